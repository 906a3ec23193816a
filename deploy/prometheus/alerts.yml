# All schedulers report the same gauges, so rules take their maximum. Counters are each process's own, and are summed.
groups:
  - name: pressrun
    rules:
      - alert: PressrunRunStalled
        expr: max by (namespace, schedule) (pressrun_runs_silence_seconds) > 600
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: "A run of schedule {{ $labels.schedule }} has not moved for over 10 minutes"
          runbook: docs/runbook.md#pressrunrunstalled

      - alert: PressrunRunHalted
        expr: max by (namespace) (pressrun_runs_open{state="halted"}) > 0
        labels:
          severity: critical
        annotations:
          summary: "A run has halted at its failure threshold"
          runbook: docs/runbook.md#pressrunrunhalted

      - alert: PressrunRunLate
        expr: max by (namespace, schedule) (pressrun_runs_lateness_seconds) > 0
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "A run of schedule {{ $labels.schedule }} will miss its deadline by {{ $value | humanizeDuration }}"
          runbook: docs/runbook.md#pressrunrunlate

      - alert: PressrunScheduleMissed
        expr: |
          max by (namespace, schedule) (pressrun_schedule_failing) > 0
          or max by (namespace, schedule) (pressrun_schedule_overdue_seconds) > 300
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "The schedule {{ $labels.schedule }} has missed a firing, or its run has failed"
          runbook: docs/runbook.md#pressrunschedulemissed

      - alert: PressrunFailureRate
        expr: |
          sum by (namespace) (increase(pressrun_records_total{outcome="failed"}[15m]))
            / sum by (namespace) (increase(pressrun_records_total{outcome!="skipped"}[15m])) > 0.05
          and sum by (namespace) (increase(pressrun_records_total{outcome="failed"}[15m])) >= 10
        for: 2m
        labels:
          severity: warning
        annotations:
          summary: "{{ $value | humanizePercentage }} of the records of the last 15 minutes have failed"
          runbook: docs/runbook.md#pressrunfailurerate

      - alert: PressrunDeadLetters
        expr: sum by (namespace, kind) (increase(pressrun_dead_letters_total[30m])) > 0
        labels:
          severity: warning
        annotations:
          summary: "There are new dead letters of the kind {{ $labels.kind }}"
          runbook: docs/runbook.md#pressrundeadletters

      - alert: PressrunEventsWaiting
        expr: max by (namespace) (pressrun_jobs_oldest_seconds{lane="event"}) > 60
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: "An event has waited for its document for over a minute"
          runbook: docs/runbook.md#pressruneventswaiting

      - alert: PressrunNoWorkers
        expr: max by (namespace) (pressrun_workers) == 0 and max by (namespace) (pressrun_jobs_backlog) > 0
        for: 3m
        labels:
          severity: critical
        annotations:
          summary: "Jobs are waiting and no worker is alive"
          runbook: docs/runbook.md#pressrunnoworkers

      - alert: PressrunOfficeRestarting
        expr: sum by (namespace, instance) (increase(pressrun_office_restarts_total[15m])) >= 3
        labels:
          severity: warning
        annotations:
          summary: "LibreOffice keeps crashing or hanging on {{ $labels.instance }}"
          runbook: docs/runbook.md#pressrunofficerestarting

      - alert: PressrunSchedulerDown
        expr: absent(pressrun_workers)
        for: 3m
        labels:
          severity: critical
        annotations:
          summary: "No scheduler is being scraped, or none can read its database"
          runbook: docs/runbook.md#pressrunschedulerdown
