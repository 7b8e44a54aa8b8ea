groups:
  # Wake someone: the staff cannot work.
  - name: kutuk-critical
    rules:
      - alert: KutukDown
        expr: absent(up{job="kutuk-api"} == 1)
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: 'No API instance answers.'
          action: 'Read the last line of its log, where a refusal to start names its cause.'
      - alert: KutukDatabaseDown
        expr: max(kutuk_dependency_up{dependency="postgres"}) == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: 'No instance reaches PostgreSQL.'
          action: 'Check the server and its disk. Kütük reconnects by itself.'
      - alert: KutukErrorsHigh
        expr: sum(rate(kutuk_http_request_duration_seconds_count{status=~"5.."}[5m])) / sum(rate(kutuk_http_request_duration_seconds_count[5m])) > 0.05
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: 'More than 5% of requests fail.'
          action: 'Find the route on the dashboard, then its errors in the log by request id.'
      - alert: KutukJobsStuck
        expr: max by (queue) (kutuk_queue_oldest_waiting_seconds) > 1800
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: 'A job in {{ $labels.queue }} has waited for over 30 minutes.'
          action: 'Check that a worker runs. If all are busy, add one.'

  # Look today: the service works, but worse.
  - name: kutuk-warning
    rules:
      - alert: KutukInstanceDown
        expr: up{job=~"kutuk-.+"} == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} does not answer.'
          action: 'Read its log, and check its memory limit and METRICS_TOKEN.'
      - alert: KutukNoWorker
        expr: absent(kutuk_workers > 0)
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: 'No worker runs, so imports and scans wait.'
          action: 'Start `kutuk worker`. The waiting jobs are kept.'
      - alert: KutukRedisDown
        expr: min(kutuk_dependency_up{dependency="redis"}) == 0
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: 'Redis is out of reach. Jobs wait, and limits count for each instance apart.'
          action: 'Start Redis again. It may come back empty.'
      - alert: KutukSearchSlow
        expr: histogram_quantile(0.95, sum by (le) (rate(kutuk_http_request_duration_seconds_bucket{method="GET",route="/api/v1/citizens"}[10m]))) > 0.5
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: 'One search in twenty takes over half a second.'
          action: 'Check that the indexes still fit in the memory of PostgreSQL, and whether several imports run.'
      - alert: KutukPoolExhausted
        expr: sum by (instance, pool) (kutuk_database_pool_connections{state="waiting"}) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: 'Requests on {{ $labels.instance }} wait for a database connection.'
          action: 'Look for long queries in pg_stat_activity before raising DATABASE_POOL_SIZE.'
      - alert: KutukJobsStalled
        expr: time() - max(kutuk_last_job_heartbeat_timestamp_seconds) > 120
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: 'The heartbeat job has stopped, so no job runs.'
          action: 'Run `kutuk doctor`, and read the log of a worker.'
      - alert: KutukJobsFailed
        expr: max by (queue) (kutuk_queue_jobs{state="failed"}) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: 'Jobs in {{ $labels.queue }} have used up their attempts.'
          action: "Read the cause on the operator's page, mend it, and retry them there."
      - alert: KutukModelFailing
        expr: sum(rate(kutuk_model_fallbacks_total{reason=~"provider_down|bad_reply|refused"}[10m])) / sum(rate(kutuk_model_call_duration_seconds_count[10m])) > 0.25
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: 'Over a quarter of model calls fail. The rules answer meanwhile.'
          action: "Check the provider's status, key and quota."
      - alert: KutukBackupOld
        expr: time() - max(kutuk_last_backup_timestamp_seconds > 0) > 2 * 86400
        for: 1h
        labels: { severity: warning }
        annotations:
          summary: 'The last backup is over two days old.'
          action: 'Run `kutuk backup`. `kutuk doctor` says why the nightly one failed.'

  # Look this week.
  - name: kutuk-info
    rules:
      - alert: KutukNeverBackedUp
        expr: max(kutuk_last_backup_timestamp_seconds) == 0
        for: 1d
        labels: { severity: info }
        annotations:
          summary: 'No backup has ever been taken.'
          action: 'Set BACKUP_DIR, or drop this rule if PostgreSQL is backed up in another way.'
      - alert: KutukSqlRefusalsHigh
        expr: sum(increase(kutuk_sql_refusals_total[1h])) > 20
        for: 10m
        labels: { severity: info }
        annotations:
          summary: "The guard refused over 20 of the model's queries in an hour."
          action: 'Read the reasons on the dashboard: a new model may write other SQL, or a user may be probing.'
      - alert: KutukImportsRejectRows
        expr: sum(increase(kutuk_import_rows_total{outcome="rejected"}[1h])) / sum(increase(kutuk_import_rows_total[1h])) > 0.2
        for: 10m
        labels: { severity: info }
        annotations:
          summary: 'Imports rejected over a fifth of their rows.'
          action: "Ask the municipality to check the import's column mapping and row report."
      - alert: KutukMemoryHigh
        expr: process_resident_memory_bytes{job="kutuk-api"} > 1e9
        for: 30m
        labels: { severity: info }
        annotations:
          summary: '{{ $labels.instance }} holds over 1 GB.'
          action: 'Compare with open streams. If it grows without them, restart the instance and report it.'
