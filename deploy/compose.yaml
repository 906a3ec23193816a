# The whole system on one host. It needs the secrets in deploy/.env that docs/deployment.md describes.
name: pressrun

x-service: &service
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # A worker drains for 30 s.
  stop_grace_period: 60s

x-servers: &servers
  PRESSRUN_KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  PRESSRUN_STORAGE_ENDPOINT: http://s3:9000
  PRESSRUN_STORAGE_ACCESS_KEY: pressrun
  PRESSRUN_STORAGE_SECRET_KEY: ${STORAGE_SECRET:?see docs/deployment.md}

services:
  scheduler:
    <<: *service
    image: pressrun-scheduler:0.1.0
    build: { context: .., dockerfile: deploy/Dockerfile, target: scheduler }
    environment:
      <<: *servers
      PRESSRUN_DATABASE_URL: jdbc:postgresql://postgres:5432/pressrun
      PRESSRUN_DATABASE_USERNAME: pressrun
      PRESSRUN_DATABASE_PASSWORD: ${DATABASE_PASSWORD:?see docs/deployment.md}
      PRESSRUN_ACCESS_KEYS_ADMIN_SECRET: ${PRESSRUN_KEY:?see docs/deployment.md}
      PRESSRUN_ACCESS_KEYS_ADMIN_ROLE: admin
      PRESSRUN_ACCESS_KEYS_METRICS_SECRET: ${METRICS_KEY:?see docs/deployment.md}
    ports: ["127.0.0.1:8080:8080"]
    mem_limit: 2g
    depends_on:
      kafka: { condition: service_started }
      s3: { condition: service_started }
      postgres: { condition: service_healthy }

  # It publishes no port and has no name of its own, so --scale worker=N works.
  worker:
    <<: *service
    image: pressrun-worker:0.1.0
    build: { context: .., dockerfile: deploy/Dockerfile, target: worker }
    environment:
      <<: *servers
      # Otherwise each worker would start a LibreOffice for every core of the host.
      PRESSRUN_WORKER_THREADS: "2"
    mem_limit: 3g
    depends_on:
      kafka: { condition: service_started }
      s3: { condition: service_started }

  kafka:
    image: apache/kafka:4.4.0
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      # One node can keep only one copy of Kafka's own topics.
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_MIN_ISR: "1"
    volumes: ["kafka:/var/lib/kafka/data"]

  s3:
    image: andrewgaul/s3proxy:4.1.1
    restart: unless-stopped
    environment:
      S3PROXY_ENDPOINT: http://0.0.0.0:9000
      S3PROXY_AUTHORIZATION: aws-v4
      S3PROXY_IDENTITY: pressrun
      S3PROXY_CREDENTIAL: ${STORAGE_SECRET:?see docs/deployment.md}
      # Objects are files, and their names are not all ASCII.
      LC_ALL: C.UTF-8
    volumes: ["objects:/data"]

  postgres:
    image: postgres:18
    restart: unless-stopped
    # A failed statement's details quote the row, which may hold a record's values.
    command: [postgres, -c, log_error_verbosity=terse]
    environment:
      POSTGRES_USER: pressrun
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?see docs/deployment.md}
    healthcheck:
      # Over TCP, because the server that first sets up the database listens only on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=pressrun]
      interval: 2s
      retries: 60
    volumes: ["postgres:/var/lib/postgresql"]

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    secrets: [metrics-key]
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./prometheus:/etc/prometheus:ro
      - prometheus:/prometheus

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?see docs/deployment.md}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - ./grafana/provisioning:/etc/grafana/provisioning:ro
      - ./grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana

secrets:
  metrics-key: { environment: METRICS_KEY }

volumes:
  kafka:
  objects:
  postgres:
  prometheus:
  grafana:
