services:
  - type: web
    name: "{{slug}}"
    runtime: docker
    healthCheckPath: /health
    envVars:
      - key: SOBA_ADMIN_KEY
        generateValue: true
      - key: SOBA_DATABASE_URL
        fromDatabase:
          name: "{{slug}}-database"
          property: connectionString

databases:
  - name: "{{slug}}-database"
