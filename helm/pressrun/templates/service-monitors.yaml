{{- $monitor := .Values.monitoring.serviceMonitor }}
{{- if $monitor.enabled }}
{{- $key := get (default dict .Values.access.keys) "metrics" | required "the ServiceMonitor needs access.keys.metrics" }}
{{- range $role := list "scheduler" "worker" }}
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  {{- include "pressrun.role.metadata" (list $ $role) | nindent 2 }}
    {{- with $monitor.labels }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
spec:
  selector:
    matchLabels:
      {{- include "pressrun.role.selector" (list $ $role) | nindent 6 }}
  endpoints:
    - port: http
      path: /actuator/prometheus
      interval: {{ $monitor.interval }}
      {{- if eq $role "scheduler" }}
      authorization:
        credentials: {{ toJson $key.secret }}
      {{- end }}
      {{- /* The job names of the Compose file, whatever the release is called. */}}
      relabelings:
        - { action: replace, targetLabel: job, replacement: pressrun-{{ $role }} }
{{- end }}
{{- end }}
