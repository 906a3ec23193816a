{{- if .Values.monitoring.dashboards.enabled }}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "pressrun.role.metadata" (list $ "dashboards") | nindent 2 }}
    {{- with .Values.monitoring.dashboards.labels }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
data:
  {{- /* The sidecar writes every ConfigMap's files into one folder, hence the prefix. */}}
  {{- range $path, $content := .Files.Glob "files/dashboards/*.json" }}
  pressrun-{{ base $path }}: {{ toString $content | toJson }}
  {{- end }}
{{- end }}
