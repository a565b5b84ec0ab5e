# The API and workers as separate processes, on PostgreSQL and Redis. See docs/deployment.md.
name: indexdesk

x-indexdesk: &indexdesk
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 40s
  environment:
    DATABASE_URL: postgresql://indexdesk:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}@postgres/indexdesk
    REDIS_URL: redis://redis
    # A name with no value takes that of the shell or of .env, and is otherwise left unset.
    INDEXDESK_ADMIN_KEY:
    INDEXDESK_ENCRYPTION_KEY:
    INDEXDESK_ENCRYPTION_KEY_FILE:
    INDEXDESK_EXCHANGE_DIR:
    INDEXDESK_JOB_LOCK_SECONDS:
    INDEXDESK_LOG_LEVEL:
    INDEXDESK_MAIL_FROM:
    INDEXDESK_OIDC_CLIENT_ID:
    INDEXDESK_OIDC_CLIENT_SECRET:
    INDEXDESK_OIDC_ISSUER:
    INDEXDESK_OIDC_ROLES:
    INDEXDESK_OIDC_ROLES_CLAIM:
    INDEXDESK_OIDC_SCOPES:
    INDEXDESK_OIDC_TRUST_EMAIL:
    INDEXDESK_POOL_SIZE:
    INDEXDESK_PROXY_COUNT:
    INDEXDESK_PUBLIC_URL:
    INDEXDESK_REQUESTS_PER_MINUTE:
    INDEXDESK_SMTP_URL:
    INDEXDESK_SWEEP_SECONDS:
    INDEXDESK_TOTP_ROLES:
    INDEXDESK_TRANSFER_TIMEOUT_SECONDS:
    INDEXDESK_WEBHOOK_ALLOW_PRIVATE:
    INDEXDESK_WEBHOOK_TIMEOUT_SECONDS:
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  api:
    <<: *indexdesk
    command: [api, --host, 0.0.0.0]
    ports: ['127.0.0.1:8420:8420']
    healthcheck:
      test:
        - CMD
        - node
        - --eval
        - "fetch('http://127.0.0.1:8420/health/ready').then((r) => process.exit(r.ok ? 0 : 1))"
      interval: 10s

  worker:
    <<: *indexdesk
    command: [worker]
    deploy: { replicas: 2 }

  postgres:
    image: postgres:18
    restart: unless-stopped
    command: [postgres, -c, shared_buffers=256MB]
    shm_size: 512mb
    environment:
      POSTGRES_USER: indexdesk
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, indexdesk]
      interval: 5s

  # The queue is rebuilt from PostgreSQL, so Redis saves nothing.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, '', --maxmemory-policy, noeviction]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  postgres:
