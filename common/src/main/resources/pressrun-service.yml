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
          include: readinessState, kafka, storage
logging:
  pattern:
    correlation: "%replace([run %X{run} job %X{job}] ){'\\[run  job \\] | job (?=\\])',''}"
  level:
    # The services say themselves when they wait for Kafka; its clients would say it many times a second.
    org.apache.kafka: error
