# Tokens in place of API keys, Kafka with SASL and TLS, the database's own Secret, and scaling on CPU.
kafka:
  bootstrapServers: kafka.example:9093
  group: classic
  properties:
    security.protocol: SASL_SSL
    sasl.mechanism: SCRAM-SHA-512
    ssl.truststore.type: PEM
    ssl.truststore.location: /etc/kafka/ca.crt
  jaasConfig: { name: kafka-user, key: sasl.jaas.config }
storage:
  endpoint: https://s3.example
database:
  url: jdbc:postgresql://postgres.example/pressrun
  username: { name: postgres-app, key: username }
  password: { name: postgres-app, key: password }
access:
  keys: { admin: null, metrics: null }
  oidc:
    issuer: https://login.example/realms/office
    rolesClaim: realm_access.roles
scheduler:
  env:
    - name: PRESSRUN_WEBHOOKS_SECRET
      valueFrom: { secretKeyRef: { name: webhooks, key: secret } }
  volumes: &volumes
    - { name: kafka-ca, secret: { secretName: kafka-ca } }
  volumeMounts: &mounts
    - { name: kafka-ca, mountPath: /etc/kafka, readOnly: true }
worker:
  volumes: *volumes
  volumeMounts: *mounts
  disruptionBudget: { maxUnavailable: 25% }
autoscaling:
  mode: hpa
networkPolicy:
  enabled: true
  scrapers: []
