apiVersion: v2
name: pressrun
description: Renders Word templates in bulk, against your own Kafka, S3 server and PostgreSQL.
type: application
version: 0.1.0
appVersion: 0.1.0
kubeVersion: ">=1.25.0-0"
