{{/* Takes (list NAME VALUE). Kubernetes would expand $(NAME) in a value, and reads $$ as one dollar. */}}
{{- define "pressrun.variable" }}
- name: {{ first . }}
  value: {{ last . | toString | replace "$" "$$" | quote }}
{{- end }}

{{/* Takes (list NAME { name, key }). */}}
{{- define "pressrun.secret" }}
{{- if and (last .) (last .).name }}
- name: {{ first . }}
  valueFrom:
    secretKeyRef: {{ last . | toJson }}
{{- end }}
{{- end }}

{{/* Takes (list $ ROLE). */}}
{{- define "pressrun.environment" }}
{{- $values := (first .).Values }}
{{- $own := get $values (last .) }}
{{- include "pressrun.variable" (list "SERVER_ADDRESS" "0.0.0.0") }}
{{- include "pressrun.variable" (list "SERVER_PORT" (include "pressrun.role.port" .)) }}
{{- with $values.kafka }}
{{- include "pressrun.variable" (list "PRESSRUN_KAFKA_BOOTSTRAP_SERVERS" (required "set kafka.bootstrapServers" .bootstrapServers)) }}
{{- include "pressrun.variable" (list "PRESSRUN_KAFKA_PREFIX" .prefix) }}
{{- include "pressrun.variable" (list "PRESSRUN_KAFKA_GROUP" .group) }}
{{- include "pressrun.secret" (list "PRESSRUN_KAFKA_PROPERTIES_SASL_JAAS_CONFIG" .jaasConfig) }}
{{- end }}
{{- with $values.storage }}
{{- include "pressrun.variable" (list "PRESSRUN_STORAGE_ENDPOINT" (required "set storage.endpoint" .endpoint)) }}
{{- include "pressrun.variable" (list "PRESSRUN_STORAGE_BUCKET" .bucket) }}
{{- include "pressrun.variable" (list "PRESSRUN_STORAGE_REGION" .region) }}
{{- include "pressrun.secret" (list "PRESSRUN_STORAGE_ACCESS_KEY" .accessKey) }}
{{- include "pressrun.secret" (list "PRESSRUN_STORAGE_SECRET_KEY" .secretKey) }}
{{- end }}
{{- include (printf "pressrun.environment.%s" (last .)) $values }}
{{- $settings := mergeOverwrite (deepCopy (default dict $values.settings)) (default dict $own.settings) }}
{{- range $name, $value := $values.kafka.properties }}
{{- $_ := set $settings (printf "pressrun.kafka.properties.%s" $name) $value }}
{{- end }}
{{- include "pressrun.variable" (list "SPRING_APPLICATION_JSON" (toJson $settings)) }}
{{- with $own.env }}
{{ toYaml . }}
{{- end }}
{{- end }}

{{- define "pressrun.environment.scheduler" }}
{{- include "pressrun.variable" (list "PRESSRUN_DATABASE_URL" (required "set database.url" .database.url)) }}
{{- include "pressrun.secret" (list "PRESSRUN_DATABASE_USERNAME" .database.username) }}
{{- include "pressrun.secret" (list "PRESSRUN_DATABASE_PASSWORD" .database.password) }}
{{- if not (or .access.keys .access.oidc.issuer) }}
{{- fail "set access.keys or access.oidc.issuer: without credentials a scheduler serves only its own pod" }}
{{- end }}
{{- range $name, $key := .access.keys }}
{{- $_ := required (printf "set access.keys.%s.secret.name" $name) $key.secret.name }}
{{- include "pressrun.variable" (list (printf "PRESSRUN_ACCESS_KEYS_%s_ROLE" (upper $name)) $key.role) }}
{{- include "pressrun.secret" (list (printf "PRESSRUN_ACCESS_KEYS_%s_SECRET" (upper $name)) $key.secret) }}
{{- end }}
{{- if .access.oidc.issuer }}
{{- include "pressrun.variable" (list "PRESSRUN_ACCESS_OIDC_ISSUER" .access.oidc.issuer) }}
{{- include "pressrun.variable" (list "PRESSRUN_ACCESS_OIDC_AUDIENCE" .access.oidc.audience) }}
{{- include "pressrun.variable" (list "PRESSRUN_ACCESS_OIDC_ROLESCLAIM" .access.oidc.rolesClaim) }}
{{- end }}
{{- end }}

{{- define "pressrun.environment.worker" }}
{{- include "pressrun.variable" (list "PRESSRUN_WORKER_THREADS" (int .worker.threads)) }}
{{- include "pressrun.variable" (list "PRESSRUN_WORKER_DRAIN" (printf "%ds" (int .worker.drainSeconds))) }}
{{- end }}
