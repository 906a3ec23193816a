# The defaults that both services share.
server:
  address: 127.0.0.1
spring:
  lifecycle:
    timeout-per-shutdown-phase: 10s
management:
  endpoints:
    web:
      exposure:
        include: health, prometheus
  endpoint:
    health:
      probes:
        enabled: true
      group:
        readiness:
          show-components: always
logging:
  pattern:
    correlation: "%replace([run %X{run}] [job %X{job}] [trace %X{traceId}] ){'\\[\\w+ \\] ',''}"
  # A service's name on each of its own lines says nothing.
  include-application-name: false
  level:
    # The services say themselves when they wait for Kafka; its clients would say it many times a second.
    org.apache.kafka: error
