# For compose.yaml. The chart gives its targets the same job names.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: pressrun-scheduler
    metrics_path: /actuator/prometheus
    authorization:
      credentials_file: /run/secrets/metrics-key
    static_configs:
      - targets: ["scheduler:8080"]

  # Docker's DNS has an address for each worker.
  - job_name: pressrun-worker
    metrics_path: /actuator/prometheus
    dns_sd_configs:
      - names: [worker]
        type: A
        port: 8081
        refresh_interval: 10s
