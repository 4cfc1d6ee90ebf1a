# Only the paragraph that NPRR1092 changed. RTC+B deleted it, and gave its label to another.
section: 6.5.7.6.1
title: LFC Process Description
wordings:
  - name: pre-RTC
    source: NPRR1092 PUCT Report
    requires: [NPRR1092, "NPRR1092:opt-out"]
    unless: [RTC+B]
    clauses:
      - id: 6.5.7.6.1(5)
        kind: executable
        summary: >-
          A QSE shares out a Regulation signal in full, and keeps the proportion between its generators and its CLRs.
          A Resource whose opting out succeeded may carry Regulation.
        not_tested: &telemetry >-
          No case shows that the QSE telemeters its participation factors, or that the allocation agrees with the
          telemetry of 6.5.5.2, whose wording of the time is not at hand.
  - name: before-NPRR1092
    source: NPRR1092 IMM comments and PUCT Report, baseline text
    since: 2021-11-19
    unless: [RTC+B, "NPRR1092:opt-out"]
    clauses:
      - id: 6.5.7.6.1(5)
        kind: executable
        summary: >-
          A QSE shares out a Regulation signal in full, and keeps the proportion between its generators and its CLRs.
          A Resource whose telemetry shows ONOPTOUT may carry Regulation.
        not_tested: *telemetry
