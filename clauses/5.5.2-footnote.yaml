# The footnote under the table of 1HRLESSCOSTSCALING. NPRR1269 also marks up the one before RTC+B, but it
# began with RTC+B, which replaced that text.
section: 5.5.2
title: Reliability Unit Commitment (RUC) Process
wordings:
  - name: pre-RTC
    source: Nodal Protocols, April 2025
    since: 2025-04-01
    unless: [RTC+B]
    clauses:
      - id: 5.5.2(9)-footnote
        kind: executable
        summary: &board >-
          The ERCOT Board approves a new 1HRLESSCOSTSCALING. It applies from the start of the next month, unless
          the Board sets another day.
        not_tested: &notice No case shows TAC's recommendation, or the Market Notice that comes before the change.
  - name: RTC+B
    source: NPRR1309 PRS Report, baseline text
    requires: [RTC+B, NPRR1269]
    clauses:
      - id: 5.5.2(18)-footnote
        kind: executable
        labels: {"5.5.2(17)-footnote": Board Report on NPRR1269}
        summary: >-
          The ERCOT Board only recommends a new 1HRLESSCOSTSCALING, and the PUCT approves it. It applies from the
          start of the month after the PUCT's approval, unless another day is set.
        not_tested: *notice
  - name: before-NPRR1269
    source: Nodal Protocols, April 2025, grey box
    requires: [RTC+B]
    unless: [NPRR1269]
    clauses:
      - {id: 5.5.2(18)-footnote, kind: executable, labels: {"5.5.2(17)-footnote": Board Report on NPRR1269}, summary: *board, not_tested: *notice}
