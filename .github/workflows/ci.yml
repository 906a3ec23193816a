name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    name: Tests (${{ matrix.servers }})
    runs-on: ubuntu-24.04
    # The tests are written against Debian's LibreOffice, which the images have too.
    container:
      image: debian:bookworm
      options: --init
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - { servers: embedded, arguments: "" }
          - { servers: Testcontainers, arguments: -Pcontainers }
    steps:
      - run: apt-get update && apt-get install --yes --no-install-recommends git maven openjdk-17-jdk-headless procps
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: /root/.m2/repository
          key: maven-${{ hashFiles('**/pom.xml') }}
      - run: scripts/test ${{ matrix.arguments }}
      - if: matrix.servers == 'embedded'
        uses: actions/upload-artifact@v4
        with:
          name: archive
          path: cli/target/pressrun-*.tar.gz

  images:
    name: Images and Compose
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    env:
      COMPOSE_FILE: deploy/compose.yaml
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - name: Make the secrets
        run: |
          for name in PRESSRUN_KEY METRICS_KEY STORAGE_SECRET DATABASE_PASSWORD GRAFANA_PASSWORD; do
            echo "$name=$(openssl rand -hex 32)"
          done >>"$GITHUB_ENV"
      - run: docker compose build
      - run: docker compose up --wait --scale worker=2
      - name: Send the example through
        run: ./pressrun submit examples/renewal/renewal.docx examples/renewal/members.csv --format pdf -o "$RUNNER_TEMP/out"
      - if: failure()
        run: docker compose logs
