global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

# Compose's DNS gives one address for each replica, so `--scale` needs no change here.
scrape_configs:
  - job_name: kutuk-api
    authorization: { credentials_file: /tmp/metrics-token }
    dns_sd_configs: [{ names: [api], type: A, port: 3000 }]
  - job_name: kutuk-worker
    authorization: { credentials_file: /tmp/metrics-token }
    dns_sd_configs: [{ names: [worker], type: A, port: 3000 }]
