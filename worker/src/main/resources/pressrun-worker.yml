server:
  port: 8081
management.endpoint.health.group.readiness.include: readinessState, kafka, storage, office
