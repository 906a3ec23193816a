{{- $name := include "pressrun.name" . }}
{{- with .Values.autoscaling }}
{{- if gt (int .minReplicas) (int .maxReplicas) }}
{{- fail "autoscaling.minReplicas is above autoscaling.maxReplicas" }}
{{- end }}
{{- $behavior := dict "scaleDown" (dict "stabilizationWindowSeconds" .scaleDownSeconds) }}
{{- if eq .mode "keda" }}
{{- if not (or .keda.query $.Values.monitoring.serviceMonitor.enabled) }}
{{- fail "KEDA reads the backlog from Prometheus: set monitoring.serviceMonitor.enabled, or autoscaling.keda.query" }}
{{- end }}
{{- /* Every scheduler gives the same figure, so they are not added up. */}}
{{- $backlog := printf `max(pressrun_jobs_backlog{lane="bulk",namespace="%s",service="%s-scheduler"})` $.Release.Namespace $name }}
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  {{- include "pressrun.role.metadata" (list $ "worker") | nindent 2 }}
spec:
  scaleTargetRef: { name: {{ $name }}-worker }
  minReplicaCount: {{ .minReplicas }}
  maxReplicaCount: {{ .maxReplicas }}
  advanced:
    horizontalPodAutoscalerConfig:
      {{- /* KEDA's own name for it has a prefix, which could make it too long. */}}
      name: {{ $name }}-backlog
      behavior: {{ toJson $behavior }}
  triggers:
    - type: prometheus
      metadata:
        serverAddress: {{ required "set autoscaling.keda.prometheusUrl" .keda.prometheusUrl | quote }}
        query: {{ .keda.query | default $backlog | quote }}
        threshold: {{ int .keda.jobsPerWorker | quote }}
        {{- /* An unknown backlog is not an empty one: the workers stay as they are. */}}
        ignoreNullValues: "false"
        {{- with .keda.authModes }}
        authModes: {{ quote . }}
        {{- end }}
      {{- with .keda.authenticationRef }}
      authenticationRef: {{ toJson . }}
      {{- end }}
{{- else if eq .mode "hpa" }}
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  {{- include "pressrun.role.metadata" (list $ "worker") | nindent 2 }}
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: {{ $name }}-worker }
  minReplicas: {{ .minReplicas }}
  maxReplicas: {{ .maxReplicas }}
  behavior: {{ toJson $behavior }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: {{ .hpa.cpuPercent }} }
{{- end }}
{{- end }}
