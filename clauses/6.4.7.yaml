# Only the paragraphs that NPRR1092 changed. RTC+B kept (3) and deleted (5).
section: 6.4.7
title: QSE-Requested Decommitment of Resources
wordings:
  - name: NPRR1092
    source: NPRR1092 PUCT Report, baseline and grey box; Nodal Protocols, Section 6, edition of 2026-11-06
    requires: [NPRR1092, "NPRR1092:opt-out"]
    clauses:
      - id: 6.4.7(3)
        kind: executable
        summary: &qsgr >-
          A QSGR may be shut down unasked during the Operating Period, except in RUC's hours, bought back or not, and
          under a manual override.
  - name: pre-RTC
    source: NPRR1092 PUCT Report
    requires: [NPRR1092, "NPRR1092:opt-out"]
    unless: [RTC+B]
    clauses:
      - id: 6.4.7(5)
        kind: executable
        summary: >-
          By its COP a QSE may ask to move a responsibility for Ancillary Services, though never from generation to
          Load. A Generation Resource whose opting out succeeded may take it. ERCOT then studies the move.
        not_tested: &study No case shows ERCOT's study of the move, or what follows when it makes a service infeasible.
  - name: before-NPRR1092
    source: NPRR1092 IMM comments and PUCT Report, baseline text
    since: 2021-11-19
    unless: ["NPRR1092:opt-out"]
    clauses:
      # NPRR1092 changed only its punctuation.
      - {id: 6.4.7(3), kind: executable, summary: *qsgr}
      - id: 6.4.7(5)
        kind: executable
        unless: [RTC+B]
        summary: >-
          By its COP a QSE may ask to move a responsibility for Ancillary Services, though never from generation to
          Load. A Generation Resource whose telemetry shows ONOPTOUT may take it. ERCOT then studies the move.
        not_tested: *study
