# From the root of a checkout:
#   docker build -f deploy/Dockerfile --target scheduler -t pressrun-scheduler:0.1.0 .
#   docker build -f deploy/Dockerfile --target worker -t pressrun-worker:0.1.0 .

# The jars are the same for every processor, so they are built on the builder's own.
FROM --platform=$BUILDPLATFORM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --no-transfer-progress package --projects scheduler,worker --also-make \
        -Dmaven.test.skip=true -Dmaven.javadoc.skip=true

# The scheduler needs LibreOffice and the fonts too: it converts .doc templates and checks fonts.
# A new release of Debian is a new LibreOffice, whose line and page breaks may differ.
FROM debian:bookworm-slim AS runtime
# Java's package fails to install without the folder for manual pages, which slim images lack.
RUN mkdir -p /usr/share/man/man1 && apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends \
        ca-certificates curl procps tini openjdk-17-jre-headless libreoffice-writer fontconfig \
        fonts-liberation fonts-crosextra-carlito fonts-crosextra-caladea fonts-dejavu-core \
        fonts-noto-core fonts-noto-cjk fonts-noto-color-emoji \
    && rm -rf /var/lib/apt/lists/* \
    && groupadd --gid 10001 pressrun \
    && useradd --uid 10001 --gid 10001 --no-create-home --home-dir /tmp --shell /usr/sbin/nologin pressrun
COPY deploy/fonts/ /usr/local/share/fonts/
RUN chmod -R a+rX /usr/local/share/fonts && fc-cache --system-only && mkdir -p /opt/pressrun/filters
# The services read pressrun-service.yml and their own .yml from the working directory.
WORKDIR /etc/pressrun
ENV LANG=C.UTF-8 SERVER_ADDRESS=0.0.0.0 LOGGING_STRUCTURED_FORMAT_CONSOLE=ecs LOADER_PATH=/opt/pressrun/filters
USER 10001:10001
# Nothing else is written, so the root file system can be read-only.
VOLUME /tmp
HEALTHCHECK --interval=10s --timeout=10s --start-period=2m \
    CMD curl --fail --silent --output /dev/null "http://127.0.0.1:$SERVER_PORT/actuator/health/readiness"
# tini reaps LibreOffice's orphans, and signals Java alone, so that the conversions in hand can finish.
# Most of the container's memory is left to LibreOffice.
ENTRYPOINT ["tini", "--", "java", "-XX:MaxRAMPercentage=40", "-Djava.awt.headless=true", "-jar", "/opt/pressrun/service.jar"]

FROM runtime AS scheduler
COPY --from=build /src/scheduler/target/pressrun-scheduler-*-exec.jar /opt/pressrun/service.jar
ENV SERVER_PORT=8080
EXPOSE 8080

FROM runtime AS worker
COPY --from=build /src/worker/target/pressrun-worker-*-exec.jar /opt/pressrun/service.jar
ENV SERVER_PORT=8081
EXPOSE 8081
