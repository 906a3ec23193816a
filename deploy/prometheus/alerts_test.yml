# promtool test rules alerts_test.yml
rule_files:
  - alerts.yml
evaluation_interval: 1m
tests:
  - name: A silent run is stalled, once for all schedulers, until it moves
    interval: 1m
    input_series:
      - series: pressrun_runs_silence_seconds{instance="a",schedule="nightly"}
        values: 0+60x15 0x5
      - series: pressrun_runs_silence_seconds{instance="b",schedule="nightly"}
        values: 0+60x15 0x5
      - series: pressrun_runs_silence_seconds{instance="a",schedule="(none)"}
        values: 4x20
    alert_rule_test:
      - {eval_time: 10m, alertname: PressrunRunStalled, exp_alerts: []}
      - eval_time: 13m
        alertname: PressrunRunStalled
        exp_alerts:
          - exp_labels: {severity: critical, schedule: nightly}
            exp_annotations:
              summary: A run of schedule nightly has not moved for over 10 minutes
              runbook: docs/runbook.md#pressrunrunstalled
      - {eval_time: 17m, alertname: PressrunRunStalled, exp_alerts: []}

  - name: A halted run alerts, and a paused one does not
    interval: 1m
    input_series:
      - series: pressrun_runs_open{state="paused"}
        values: 1x10
      - series: pressrun_runs_open{state="halted"}
        values: 0x4 1x5
    alert_rule_test:
      - {eval_time: 3m, alertname: PressrunRunHalted, exp_alerts: []}
      - eval_time: 6m
        alertname: PressrunRunHalted
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: A run has halted at its failure threshold
              runbook: docs/runbook.md#pressrunrunhalted

  - name: A run is late only if the projection stays past its deadline
    interval: 1m
    input_series:
      - series: pressrun_runs_lateness_seconds{schedule="nightly"}
        values: 0 900 900 0 0 1800x10
    alert_rule_test:
      - {eval_time: 2m, alertname: PressrunRunLate, exp_alerts: []}
      - {eval_time: 8m, alertname: PressrunRunLate, exp_alerts: []}
      - eval_time: 11m
        alertname: PressrunRunLate
        exp_alerts:
          - exp_labels: {severity: critical, schedule: nightly}
            exp_annotations:
              summary: A run of schedule nightly will miss its deadline by 30m 0s
              runbook: docs/runbook.md#pressrunrunlate

  - name: A firing without a result is a missed schedule
    interval: 1m
    input_series:
      - series: pressrun_schedule_failing{schedule="nightly"}
        values: 0x4 1x5 0x5
      - series: pressrun_schedule_failing{schedule="weekly"}
        values: 0x16
    alert_rule_test:
      - {eval_time: 4m, alertname: PressrunScheduleMissed, exp_alerts: []}
      - eval_time: 8m
        alertname: PressrunScheduleMissed
        exp_alerts:
          - exp_labels: {severity: critical, schedule: nightly}
            exp_annotations:
              summary: The schedule nightly has missed a firing, or its run has failed
              runbook: docs/runbook.md#pressrunschedulemissed
      - {eval_time: 13m, alertname: PressrunScheduleMissed, exp_alerts: []}

  - name: So is a firing that does not happen
    interval: 1m
    input_series:
      - series: pressrun_schedule_failing{schedule="nightly"}
        values: 0x10
      - series: pressrun_schedule_overdue_seconds{schedule="nightly"}
        values: 0+60x10
    alert_rule_test:
      - {eval_time: 5m, alertname: PressrunScheduleMissed, exp_alerts: []}
      - eval_time: 9m
        alertname: PressrunScheduleMissed
        exp_alerts:
          - exp_labels: {severity: critical, schedule: nightly}
            exp_annotations:
              summary: The schedule nightly has missed a firing, or its run has failed
              runbook: docs/runbook.md#pressrunschedulemissed

  - name: A tenth of the records failing alerts, however many are skipped
    interval: 1m
    input_series:
      - series: pressrun_records_total{outcome="failed"}
        values: 0+10x20
      - series: pressrun_records_total{outcome="rendered"}
        values: 0+90x20
      - series: pressrun_records_total{outcome="skipped"}
        values: 0+900x20
    alert_rule_test:
      - eval_time: 16m
        alertname: PressrunFailureRate
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: 10% of the records of the last 15 minutes have failed
              runbook: docs/runbook.md#pressrunfailurerate

  - name: Neither a small share nor a handful of failures alerts
    interval: 1m
    input_series:
      - series: pressrun_records_total{namespace="large",outcome="failed"}
        values: 0+10x20
      - series: pressrun_records_total{namespace="large",outcome="rendered"}
        values: 0+990x20
      - series: pressrun_records_total{namespace="small",outcome="failed"}
        values: 0x5 2x15
      - series: pressrun_records_total{namespace="small",outcome="rendered"}
        values: 0x21
    alert_rule_test:
      - {eval_time: 16m, alertname: PressrunFailureRate, exp_alerts: []}

  - name: One dead letter alerts for half an hour
    interval: 1m
    input_series:
      - series: pressrun_dead_letters_total{kind="job"}
        values: 0x4 1x40
      - series: pressrun_dead_letters_total{kind="event"}
        values: 7x20 0x24
    alert_rule_test:
      - {eval_time: 4m, alertname: PressrunDeadLetters, exp_alerts: []}
      - eval_time: 6m
        alertname: PressrunDeadLetters
        exp_alerts:
          - exp_labels: {severity: warning, kind: job}
            exp_annotations:
              summary: There are new dead letters of the kind job
              runbook: docs/runbook.md#pressrundeadletters
      - {eval_time: 40m, alertname: PressrunDeadLetters, exp_alerts: []}

  - name: An old job alerts only in the event lane
    interval: 1m
    input_series:
      - series: pressrun_jobs_oldest_seconds{lane="bulk"}
        values: 200x10
      - series: pressrun_jobs_oldest_seconds{lane="event"}
        values: 0x4 60+60x5
    alert_rule_test:
      - {eval_time: 4m, alertname: PressrunEventsWaiting, exp_alerts: []}
      - eval_time: 8m
        alertname: PressrunEventsWaiting
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: An event has waited for its document for over a minute
              runbook: docs/runbook.md#pressruneventswaiting

  - name: Having no workers alerts only when there is work
    interval: 1m
    input_series:
      - series: pressrun_workers
        values: 0x14 2x5
      - series: pressrun_jobs_backlog{lane="bulk"}
        values: 0x7 40x12
    alert_rule_test:
      - {eval_time: 7m, alertname: PressrunNoWorkers, exp_alerts: []}
      - {eval_time: 10m, alertname: PressrunNoWorkers, exp_alerts: []}
      - eval_time: 12m
        alertname: PressrunNoWorkers
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: Jobs are waiting and no worker is alive
              runbook: docs/runbook.md#pressrunnoworkers
      - {eval_time: 16m, alertname: PressrunNoWorkers, exp_alerts: []}

  - name: Repeated restarts of LibreOffice alert, and a single one does not
    interval: 1m
    input_series:
      - series: pressrun_office_restarts_total{instance="a",cause="crash"}
        values: 0x4 1 2x10
      - series: pressrun_office_restarts_total{instance="a",cause="timeout"}
        values: 0x7 1 2x7
      - series: pressrun_office_restarts_total{instance="b",cause="crash"}
        values: 0x4 1x11
    alert_rule_test:
      - {eval_time: 5m, alertname: PressrunOfficeRestarting, exp_alerts: []}
      - eval_time: 12m
        alertname: PressrunOfficeRestarting
        exp_alerts:
          - exp_labels: {severity: warning, instance: a}
            exp_annotations:
              summary: LibreOffice keeps crashing or hanging on a
              runbook: docs/runbook.md#pressrunofficerestarting

  - name: The loss of every scheduler alerts, and that of one does not
    interval: 1m
    input_series:
      - series: pressrun_workers{instance="a"}
        values: 2x2 stale
      - series: pressrun_workers{instance="b"}
        values: 2x9 stale
    alert_rule_test:
      - {eval_time: 8m, alertname: PressrunSchedulerDown, exp_alerts: []}
      - eval_time: 14m
        alertname: PressrunSchedulerDown
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: No scheduler is being scraped, or none can read its database
              runbook: docs/runbook.md#pressrunschedulerdown
