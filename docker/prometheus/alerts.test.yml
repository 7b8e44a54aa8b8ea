# promtool test rules docker/prometheus/alerts.test.yml
rule_files: [alerts.yml]

tests:
  - name: a healthy installation raises nothing
    interval: 1m
    input_series:
      - { series: 'up{job="kutuk-api", instance="a"}', values: 1x60 }
      - { series: 'kutuk_workers{instance="w"}', values: 1x60 }
      - { series: 'kutuk_dependency_up{dependency="postgres"}', values: 1x60 }
      - { series: 'kutuk_http_request_duration_seconds_count{status="200"}', values: 0+100x60 }
      - { series: 'kutuk_http_request_duration_seconds_count{status="500"}', values: 0+1x60 }
    promql_expr_test:
      - { expr: ALERTS, eval_time: 50m, exp_samples: [] }

  - name: an outage raises its alerts, and one lost instance of two is only a warning
    interval: 1m
    input_series:
      - { series: 'up{job="kutuk-api", instance="a"}', values: 1x60 }
      - { series: 'up{job="kutuk-api", instance="b"}', values: 0x60 }
      - { series: 'kutuk_workers{instance="a"}', values: 0x60 }
      - { series: 'kutuk_dependency_up{dependency="postgres"}', values: 0x60 }
      - { series: 'kutuk_http_request_duration_seconds_count{status="200"}', values: 0+100x60 }
      - { series: 'kutuk_http_request_duration_seconds_count{status="503"}', values: 0+20x60 }
    promql_expr_test:
      - expr: count by (alertname, severity) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples:
          - { labels: '{alertname="KutukDatabaseDown", severity="critical"}', value: 1 }
          - { labels: '{alertname="KutukErrorsHigh", severity="critical"}', value: 1 }
          - { labels: '{alertname="KutukInstanceDown", severity="warning"}', value: 1 }
          - { labels: '{alertname="KutukNoWorker", severity="warning"}', value: 1 }
