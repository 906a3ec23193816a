kafka:
  bootstrapServers: kafka.example:9092
storage:
  endpoint: https://s3.example
database:
  url: jdbc:postgresql://postgres.example/pressrun
