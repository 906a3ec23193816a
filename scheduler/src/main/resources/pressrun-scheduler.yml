pressrun:
  upload-limit: 2GB
server:
  port: 8080
spring:
  datasource:
    url: ${pressrun.database.url:}
    username: ${pressrun.database.username:}
    password: ${pressrun.database.password:}
    hikari:
      maximum-pool-size: 20
      minimum-idle: 2
      connection-timeout: 5000
      data-source-properties:
        # The server's detail on an error quotes the row, and with it a record's values.
        logServerErrorDetail: false
        tcpKeepAlive: true
  batch:
    job:
      enabled: false
    jdbc:
      initialize-schema: never
      # The owner of a run holds its lock, so no two schedulers create the same execution.
      isolation-level-for-create: read_committed
  jackson:
    default-property-inclusion: non_null
  servlet:
    multipart:
      max-file-size: ${pressrun.upload-limit}
      max-request-size: ${pressrun.upload-limit}
      file-size-threshold: 256KB
      resolve-lazily: true
management.endpoint.health.group.readiness.include: readinessState, kafka, storage, db
springdoc:
  api-docs:
    enabled: true
    path: /api/v1/openapi.json
  default-produces-media-type: application/json
  writer-with-order-by-keys: true
logging:
  level:
    org.flywaydb: warn
    org.springdoc: error
    com.zaxxer.hikari: error
    # Its lines quote exceptions, which may quote a record. The slicer logs failures itself.
    org.springframework.batch: "off"
