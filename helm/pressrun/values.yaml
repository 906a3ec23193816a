# A { name, key } pair points into an existing Secret; with an empty name the setting is left out.
# The chart makes no Secret, and takes no secret as a value.

kafka:
  # Required: host:port,host:port
  bootstrapServers: ""
  prefix: pressrun
  # auto, share or classic
  group: auto
  # Kafka's own client properties, such as security.protocol: SASL_SSL
  properties: {}
  # sasl.jaas.config
  jaasConfig: { name: "", key: kafka-jaas-config }

storage:
  # Required: the S3 server's URL
  endpoint: ""
  bucket: pressrun
  region: us-east-1
  accessKey: { name: pressrun, key: storage-access-key }
  secretKey: { name: pressrun, key: storage-secret-key }

# Only schedulers are given the database.
database:
  # Required: jdbc:postgresql://host/database
  url: ""
  username: { name: pressrun, key: database-username }
  password: { name: pressrun, key: database-password }

# At least one key or an issuer is required. Set a key to null to drop it.
access:
  keys:
    admin:
      role: admin
      secret: { name: pressrun, key: admin-key }
    # The ServiceMonitor scrapes the schedulers with the key of this name.
    metrics:
      role: read
      secret: { name: pressrun, key: metrics-key }
  oidc:
    issuer: ""
    audience: pressrun
    rolesClaim: roles

# Any other setting of both services, by its full name. ${NAME} stands for a variable from env or envFrom.
settings: {}

# A volume with your own fonts, such as { persistentVolumeClaim: { claimName: fonts } }
fonts: {}

scheduler:
  image: { repository: pressrun-scheduler, tag: "", pullPolicy: IfNotPresent }
  replicas: 2
  resources:
    requests: { cpu: 500m, memory: 2Gi }
    limits: { memory: 2Gi }
  # The size of /tmp, which holds uploads and the files of a run that is being sliced or finished.
  scratchSize: 10Gi
  disruptionBudget: { enabled: true, maxUnavailable: 1 }
  settings: {}
  env: []
  envFrom: []
  volumes: []
  volumeMounts: []
  podAnnotations: {}
  podLabels: {}
  priorityClassName: ""
  nodeSelector: {}
  tolerations: []
  affinity: {}

worker:
  image: { repository: pressrun-worker, tag: "", pullPolicy: IfNotPresent }
  # Used only without autoscaling.
  replicas: 2
  # Render threads and LibreOffice processes. Keep it equal to the CPU request.
  threads: 2
  # How long the jobs in hand may take after SIGTERM. The pod's grace period is 30 s more.
  drainSeconds: 30
  resources:
    requests: { cpu: "2", memory: 3Gi }
    limits: { memory: 3Gi }
  scratchSize: 2Gi
  disruptionBudget: { enabled: true, maxUnavailable: 1 }
  settings: {}
  env: []
  envFrom: []
  volumes: []
  volumeMounts: []
  podAnnotations: {}
  podLabels: {}
  priorityClassName: ""
  nodeSelector: {}
  tolerations: []
  affinity: {}

# Of the workers.
autoscaling:
  # none, keda (on the backlog) or hpa (on CPU)
  mode: none
  minReplicas: 1
  maxReplicas: 10
  # How long the need must have been lower before workers are taken away.
  scaleDownSeconds: 300
  keda:
    # Required for keda: the Prometheus that scrapes the schedulers
    prometheusUrl: ""
    # One worker is asked for for each so many unfinished jobs.
    jobsPerWorker: 20
    # Replaces the chart's query, which relies on the labels that the ServiceMonitor gives.
    query: ""
    # Such as { name: prometheus-credentials }; authModes then names its kind, such as bearer.
    authenticationRef: {}
    authModes: ""
  hpa:
    cpuPercent: 70

service:
  type: ClusterIP
  port: 8080
  annotations: {}

ingress:
  enabled: false
  className: ""
  host: ""
  tlsSecret: ""
  # Raise the controller's limit on a request's size here: records are uploaded.
  annotations: {}

networkPolicy:
  enabled: false
  # Who may reach the schedulers, and who may scrape both services, as NetworkPolicy peers.
  callers:
    - namespaceSelector: {}
  scrapers:
    - namespaceSelector:
        matchLabels: { kubernetes.io/metadata.name: monitoring }
  # NetworkPolicy egress rules. DNS is always allowed. Narrow each with "to".
  egress:
    # Kafka, the S3 server, a collector of traces
    both:
      - ports: [{ port: 9092 }, { port: 9093 }, { port: 443 }]
    # PostgreSQL, SQL sources, the identity provider, webhooks
    scheduler:
      - ports: [{ port: 5432 }]

# The first two need the Prometheus Operator, and the third Grafana's dashboard sidecar.
monitoring:
  serviceMonitor: { enabled: false, interval: 15s, labels: {} }
  rules: { enabled: false, labels: {} }
  dashboards:
    enabled: false
    labels: { grafana_dashboard: "1" }

serviceAccountName: ""
imagePullSecrets: []

podSecurityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  fsGroup: 10001
  seccompProfile: { type: RuntimeDefault }

securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities: { drop: [ALL] }
