{{- range $role := list "scheduler" "worker" }}
{{- $own := get $.Values $role }}
{{- $isWorker := eq $role "worker" }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "pressrun.role.metadata" (list $ $role) | nindent 2 }}
spec:
  {{- if or (not $isWorker) (eq $.Values.autoscaling.mode "none") }}
  replicas: {{ $own.replicas }}
  {{- end }}
  selector:
    matchLabels:
      {{- include "pressrun.role.selector" (list $ $role) | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "pressrun.role.selector" (list $ $role) | nindent 8 }}
        {{- with $own.podLabels }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
      annotations: {{ toJson $own.podAnnotations }}
    spec:
      automountServiceAccountToken: false
      {{- /* A Service named pressrun-worker would add PRESSRUN_WORKER_* variables, which read as settings. */}}
      enableServiceLinks: false
      terminationGracePeriodSeconds: {{ ternary (add $.Values.worker.drainSeconds 30) 60 $isWorker }}
      securityContext: {{ toJson $.Values.podSecurityContext }}
      imagePullSecrets: {{ toJson $.Values.imagePullSecrets }}
      {{- with $.Values.serviceAccountName }}
      serviceAccountName: {{ quote . }}
      {{- end }}
      {{- with $own.priorityClassName }}
      priorityClassName: {{ quote . }}
      {{- end }}
      nodeSelector: {{ toJson $own.nodeSelector }}
      tolerations: {{ toJson $own.tolerations }}
      affinity: {{ toJson $own.affinity }}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "pressrun.role.selector" (list $ $role) | nindent 14 }}
      containers:
        - name: {{ $role }}
          image: "{{ $own.image.repository }}:{{ $own.image.tag | default $.Chart.AppVersion }}"
          imagePullPolicy: {{ $own.image.pullPolicy }}
          securityContext: {{ toJson $.Values.securityContext }}
          resources: {{ toJson $own.resources }}
          ports:
            - { name: http, containerPort: {{ include "pressrun.role.port" (list $ $role) }} }
          env:
            {{- include "pressrun.environment" (list $ $role) | trim | nindent 12 }}
          envFrom: {{ toJson $own.envFrom }}
          {{- /* Liveness asks no other server, so that an outage restarts nothing. */}}
          startupProbe:
            httpGet: { path: /actuator/health/liveness, port: http }
            periodSeconds: 3
            timeoutSeconds: 3
            failureThreshold: 100
          livenessProbe:
            httpGet: { path: /actuator/health/liveness, port: http }
            timeoutSeconds: 10
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /actuator/health/readiness, port: http }
            timeoutSeconds: 10
          {{- if not $isWorker }}
          {{- /* Requests still arrive for a moment after a pod has left its Service. */}}
          lifecycle:
            preStop:
              exec: { command: [sleep, "5"] }
          {{- end }}
          volumeMounts:
            - { name: scratch, mountPath: /tmp }
            {{- if $.Values.fonts }}
            - { name: fonts, mountPath: /usr/local/share/fonts/mounted, readOnly: true }
            {{- end }}
            {{- range $own.volumeMounts }}
            - {{ toJson . }}
            {{- end }}
      volumes:
        - { name: scratch, emptyDir: { sizeLimit: {{ $own.scratchSize }} } }
        {{- with $.Values.fonts }}
        - {{ merge (dict "name" "fonts") . | toJson }}
        {{- end }}
        {{- range $own.volumes }}
        - {{ toJson . }}
        {{- end }}
{{- end }}
