apiVersion: v1
kind: Service
metadata:
  {{- include "pressrun.role.metadata" (list $ "scheduler") | nindent 2 }}
  annotations: {{ toJson .Values.service.annotations }}
spec:
  type: {{ .Values.service.type }}
  selector:
    {{- include "pressrun.role.selector" (list $ "scheduler") | nindent 4 }}
  ports:
    - { name: http, port: {{ .Values.service.port }}, targetPort: http }
---
# Nothing calls a worker; this only lets Prometheus find them.
apiVersion: v1
kind: Service
metadata:
  {{- include "pressrun.role.metadata" (list $ "worker") | nindent 2 }}
spec:
  clusterIP: None
  selector:
    {{- include "pressrun.role.selector" (list $ "worker") | nindent 4 }}
  ports:
    - { name: http, port: {{ include "pressrun.role.port" (list $ "worker") }}, targetPort: http }
