{{/* Short enough for the longest suffix to fit a DNS label. */}}
{{- define "pressrun.name" -}}
{{- ternary .Release.Name (printf "%s-pressrun" .Release.Name) (contains "pressrun" .Release.Name) | trunc 52 | trimSuffix "-" -}}
{{- end }}

{{- define "pressrun.selector" -}}
app.kubernetes.io/name: pressrun
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{- define "pressrun.labels" -}}
{{ include "pressrun.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
helm.sh/chart: {{ printf "%s-%s" .Chart.Name .Chart.Version | replace "+" "_" }}
{{- end }}

{{/* The rest take (list $ ROLE). */}}

{{- define "pressrun.role.selector" -}}
{{ include "pressrun.selector" (first .) }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "pressrun.role.metadata" -}}
name: {{ include "pressrun.name" (first .) }}-{{ last . }}
namespace: {{ (first .).Release.Namespace | quote }}
labels:
  {{- include "pressrun.labels" (first .) | nindent 2 }}
  app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "pressrun.role.port" -}}
{{ ternary 8080 8081 (eq (last .) "scheduler") }}
{{- end }}
