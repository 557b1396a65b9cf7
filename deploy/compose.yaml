# Untested. Put POSTGRES_PASSWORD and any KARTOJU_* settings in deploy/.env, then: docker compose up -d
name: kartoju

services:
  kartoju:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    env_file: .env
    environment:
      KARTOJU_DATABASE_URL: postgresql://kartoju@database/kartoju
      PGPASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - data:/var/lib/kartoju
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped
    stop_grace_period: 45s

  database:
    image: postgres:15
    environment:
      POSTGRES_USER: kartoju
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=kartoju]
      interval: 5s
    restart: unless-stopped

volumes:
  data:
  database:
