# node docker/make-env.js && docker compose -f docker/compose.yaml up --build -d
x-confined: &confined
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  logging:
    driver: local

x-kutuk: &kutuk
  <<: *confined
  image: kutuk
  init: true
  read_only: true
  volumes:
    # Each container's own scratch space. The register itself is in PostgreSQL.
    - /data
    # In .env, BACKUP_DIR and TLS_DIR name folders of the host. Without them these are volumes.
    - ${BACKUP_DIR:-backups}:/backups
    - ${TLS_DIR:-certificates}:/tls:ro
  tmpfs: [/tmp]
  stop_grace_period: 40s
  environment:
    DATABASE_URL: postgres://kutuk:${DATABASE_PASSWORD:?run node docker/make-env.js}@postgres/kutuk
    REDIS_URL: redis://:${REDIS_PASSWORD:?run node docker/make-env.js}@redis
    MASTER_KEY: ${MASTER_KEY:?run node docker/make-env.js}
    METRICS_TOKEN: ${METRICS_TOKEN:?run node docker/make-env.js}
    PUBLIC_URL: ${PUBLIC_URL:-http://localhost:3000}
    BACKUP_DIR: /backups
    # Set any of these in .env. They are listed, so that the other passwords in that file stay out.
    TRUSTED_PROXIES: ${TRUSTED_PROXIES:-}
    TLS_CERT_FILE: ${TLS_CERT_FILE:-}
    TLS_KEY_FILE: ${TLS_KEY_FILE:-}
    BACKUP_KEEP: ${BACKUP_KEEP:-}
    BACKUP_HOUR: ${BACKUP_HOUR:-}
    BACKUP_DELAY_SECONDS: ${BACKUP_DELAY_SECONDS:-}
    DISK_RESERVE_MB: ${DISK_RESERVE_MB:-}
    TZ: ${TZ:-UTC}
    OPERATOR_EMAIL: ${OPERATOR_EMAIL:-}
    OPERATOR_PASSWORD: ${OPERATOR_PASSWORD:-}
    SMTP_URL: ${SMTP_URL:-}
    SMTP_FROM: ${SMTP_FROM:-}
    OIDC_ISSUER: ${OIDC_ISSUER:-}
    OIDC_CLIENT_ID: ${OIDC_CLIENT_ID:-}
    OIDC_CLIENT_SECRET: ${OIDC_CLIENT_SECRET:-}
    OIDC_TRUST_EMAIL: ${OIDC_TRUST_EMAIL:-}
    ANTHROPIC_API_KEY: ${ANTHROPIC_API_KEY:-}
    ANTHROPIC_BASE_URL: ${ANTHROPIC_BASE_URL:-}
    OPENAI_BASE_URL: ${OPENAI_BASE_URL:-}
    OPENAI_API_KEY: ${OPENAI_API_KEY:-}
    AI_MODEL: ${AI_MODEL:-}
    AI_PROMPT_MODELS: ${AI_PROMPT_MODELS:-}
    AI_PRICES: ${AI_PRICES:-}
    AI_TIMEOUT_MS: ${AI_TIMEOUT_MS:-}
    AI_TOTAL_TIMEOUT_MS: ${AI_TOTAL_TIMEOUT_MS:-}
    RATE_LIMIT_REQUESTS: ${RATE_LIMIT_REQUESTS:-}
    RATE_LIMIT_CHAT_MESSAGES: ${RATE_LIMIT_CHAT_MESSAGES:-}
    RATE_LIMIT_ANSWERS: ${RATE_LIMIT_ANSWERS:-}
    JOB_PRIORITY: ${JOB_PRIORITY:-}
    HEAVY_JOBS: ${HEAVY_JOBS:-}
    DATABASE_POOL_SIZE: ${DATABASE_POOL_SIZE:-}
    LOG_LEVEL: ${LOG_LEVEL:-}
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  api:
    <<: *kutuk
    build: { context: .., dockerfile: docker/Dockerfile }
    command: [api]
    ports: ['${PUBLISH:-127.0.0.1:3000}:3000']

  worker:
    <<: *kutuk
    command: [worker]
    depends_on:
      api: { condition: service_healthy }

  postgres:
    <<: *confined
    image: postgres:18-bookworm
    user: postgres
    shm_size: 1gb
    stop_grace_period: 60s
    command:
      - postgres
      - --max_connections=300
      - --shared_buffers=1GB
      - --work_mem=32MB
      - --max_wal_size=4GB
      - --random_page_cost=1.1
      - --jit=off
      - --client_connection_check_interval=1s
      # An error's text and statement can quote a resident's data.
      - --log_min_messages=log
      - --log_min_error_statement=panic
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run node docker/make-env.js}
      DATABASE_PASSWORD: ${DATABASE_PASSWORD:?run node docker/make-env.js}
    volumes:
      - postgres:/var/lib/postgresql
      - ./postgres/create-owner.sql:/docker-entrypoint-initdb.d/create-owner.sql:ro
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1]
      interval: 5s
      retries: 20

  redis:
    <<: *confined
    image: redis:7-bookworm
    user: redis
    read_only: true
    # Nothing is saved: jobs are fed again from PostgreSQL, and the rest is a cache.
    command: [redis-server, --requirepass, '${REDIS_PASSWORD}', --save, '', --maxmemory-policy, noeviction]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD}
    healthcheck:
      test: [CMD-SHELL, 'redis-cli ping | grep -q PONG']
      interval: 5s
      retries: 20

  prometheus:
    <<: *confined
    image: prom/prometheus:v3.5.0
    read_only: true
    tmpfs: [/tmp]
    # Prometheus reads a token only from a file.
    entrypoint: [sh, -c, 'printf %s "$$METRICS_TOKEN" > /tmp/metrics-token && exec prometheus "$$@"', --]
    command:
      - --config.file=/etc/prometheus/prometheus.yml
      - --storage.tsdb.path=/prometheus
      - --storage.tsdb.retention.time=30d
    environment:
      METRICS_TOKEN: ${METRICS_TOKEN}
    volumes:
      - prometheus:/prometheus
      - ./prometheus:/etc/prometheus:ro
    ports: ['127.0.0.1:9090:9090']
    healthcheck:
      test: [CMD, wget, -q, --spider, 'http://127.0.0.1:9090/-/ready']
      interval: 10s

  grafana:
    <<: *confined
    image: grafana/grafana:12.1.0
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?run node docker/make-env.js}
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/kutuk.json
      GF_ANALYTICS_REPORTING_ENABLED: 'false'
      GF_ANALYTICS_CHECK_FOR_UPDATES: 'false'
    volumes:
      - grafana:/var/lib/grafana
      - ./grafana/provisioning:/etc/grafana/provisioning:ro
      - ./grafana/dashboards:/etc/grafana/dashboards:ro
    ports: ['127.0.0.1:3001:3000']
    depends_on: [prometheus]
    healthcheck:
      test: [CMD, wget, -q, --spider, 'http://127.0.0.1:3000/api/health']
      interval: 10s

volumes:
  backups:
  certificates:
  postgres:
  prometheus:
  grafana:
