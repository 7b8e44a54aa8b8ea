apiVersion: 1
providers:
  - name: kutuk
    type: file
    options:
      path: /etc/grafana/dashboards
