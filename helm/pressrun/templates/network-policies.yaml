{{- if .Values.networkPolicy.enabled }}
{{- $policy := .Values.networkPolicy }}
{{- range $role := list "scheduler" "worker" }}
{{- $isWorker := eq $role "worker" }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "pressrun.role.metadata" (list $ $role) | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "pressrun.role.selector" (list $ $role) | nindent 6 }}
  policyTypes: [Ingress, Egress]
  {{- /* A rule with no peers would let everyone in, so then there is no rule. */}}
  {{- with concat $policy.scrapers (ternary list $policy.callers $isWorker) }}
  ingress:
    - from: {{ toJson . }}
      ports: [{ port: http }]
  {{- end }}
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    {{- range concat $policy.egress.both (ternary list $policy.egress.scheduler $isWorker) }}
    - {{ toJson . }}
    {{- end }}
{{- end }}
{{- end }}
