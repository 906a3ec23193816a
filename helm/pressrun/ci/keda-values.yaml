# A cluster with the Prometheus Operator, KEDA and an ingress controller, and a nightly run.
kafka:
  bootstrapServers: kafka.example:9092
  properties:
    client.rack: zone-a
storage:
  endpoint: https://s3.example
database:
  url: jdbc:postgresql://postgres.example/pressrun
fonts:
  persistentVolumeClaim: { claimName: fonts }
scheduler:
  settings:
    pressrun.runs.retention: 30d
    pressrun.schedules:
      nightly:
        cron: "0 2 * * *"
        zone: Europe/London
        template: reminder
        dataKey: inputs/reminders/{date}.csv
worker:
  threads: 1
  drainSeconds: 120
  resources:
    requests: { cpu: "1" }
autoscaling:
  mode: keda
  maxReplicas: 40
  keda:
    prometheusUrl: http://prometheus-operated.monitoring:9090
ingress:
  enabled: true
  className: traefik
  host: pressrun.example
  tlsSecret: pressrun-tls
networkPolicy:
  enabled: true
monitoring:
  serviceMonitor: { enabled: true, labels: { release: monitoring } }
  rules: { enabled: true, labels: { release: monitoring } }
  dashboards: { enabled: true }
