{{- range $role := list "scheduler" "worker" }}
{{- $budget := (get $.Values $role).disruptionBudget }}
{{- if $budget.enabled }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "pressrun.role.metadata" (list $ $role) | nindent 2 }}
spec:
  maxUnavailable: {{ toJson $budget.maxUnavailable }}
  selector:
    matchLabels:
      {{- include "pressrun.role.selector" (list $ $role) | nindent 6 }}
{{- end }}
{{- end }}
