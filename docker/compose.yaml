# The service, with a broker, a database, the collector and workers. docs/docker.md says how to start it.
x-steertune: &steertune
  build: {context: .., dockerfile: docker/Dockerfile, target: "${STEERTUNE_TARGET:-steertune}"}
  restart: unless-stopped
  stop_grace_period: 30s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-store: &store
  STEERTUNE_STORE: jdbc:postgresql://postgres:5432/steertune?user=steertune
  PGPASSWORD: ${STEERTUNE_DB_PASSWORD:?set it in docker/.env, as docs/docker.md shows}

x-timing: &timing {interval: 10s, timeout: 10s, retries: 6, start_period: 60s}

x-connected: &connected
  <<: *timing
  test: [CMD, healthy.sh, connected, "19092"]

services:
  kafka:
    image: ${KAFKA_IMAGE:-apache/kafka:4.4.0}
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:19093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENERS: INSIDE://0.0.0.0:19092,HOST://0.0.0.0:9092,CONTROLLER://kafka:19093
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      <<: *timing
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/19092"]

  postgres:
    image: ${POSTGRES_IMAGE:-postgres:15.14-bookworm}
    restart: unless-stopped
    environment:
      POSTGRES_USER: steertune
      POSTGRES_DB: steertune
      POSTGRES_PASSWORD: ${STEERTUNE_DB_PASSWORD:?set it in docker/.env, as docs/docker.md shows}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      <<: *timing
      # Over TCP, on which the server does not listen while the image is still setting it up.
      test: [CMD, pg_isready, -q, -h, 127.0.0.1, -p, "5432", -U, steertune]

  collector:
    <<: *steertune
    command: [collect, --kafka, "kafka:19092"]
    environment: *store
    healthcheck: *connected
    depends_on:
      kafka: {condition: service_healthy}
      postgres: {condition: service_healthy}

  worker:
    <<: *steertune
    command: [worker, --kafka, "kafka:19092", --threads, "${STEERTUNE_WORKER_THREADS:-2}"]
    healthcheck: *connected
    depends_on:
      kafka: {condition: service_healthy}

  service:
    <<: *steertune
    command: [serve, --host, 0.0.0.0, --port, "8080", --cluster, --kafka, "kafka:19092"]
    environment:
      <<: *store
      STEERTUNE_TOKEN: ${STEERTUNE_TOKEN:?set it in docker/.env, as docs/docker.md shows}
    ports: ["127.0.0.1:${STEERTUNE_PORT:-8080}:8080"]
    volumes: ["runs:/work"]
    healthcheck:
      <<: *timing
      test: [CMD, healthy.sh, serves, "8080"]
    depends_on:
      kafka: {condition: service_healthy}
      postgres: {condition: service_healthy}

volumes:
  kafka:
  postgres:
  runs:
