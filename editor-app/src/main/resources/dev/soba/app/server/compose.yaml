# Put POSTGRES_PASSWORD (letters and digits) and SOBA_ADMIN_KEY in a file .env, with any other setting. Then: docker compose up --build
name: "{{slug}}"
services:
  server:
    build: .
    restart: unless-stopped
    ports:
      - "8577:8577"
    env_file: .env
    environment:
      SOBA_ADMIN_KEY: ${SOBA_ADMIN_KEY:?Set it in .env}
      SOBA_DATABASE_URL: postgresql://soba:${POSTGRES_PASSWORD:?Set it in .env}@database:5432/soba
    depends_on:
      database:
        condition: service_healthy
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: soba
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "soba"]
      interval: 2s
      retries: 30
volumes:
  database:
