apiVersion: 1
providers:
  - name: Pressrun
    folder: Pressrun
    type: file
    options:
      path: /etc/grafana/dashboards
