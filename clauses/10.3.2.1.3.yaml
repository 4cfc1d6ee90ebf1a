section: 10.3.2.1.3
title: Processing for Missing Dynamic Split Generation Resource Signal
wordings:
  - name: pre-NPRR1212
    source: NPRR1212 Board Report, baseline text, shown in force from the day of that report
    since: 2024-06-18
    unless: [NPRR1212]
    clauses:
      - id: 10.3.2.1.3(1)
        kind: executable
        summary: When any one signal is missing, all parts keep the last valid ratio. Example 2 is headed by RID.
  - name: NPRR1212
    source: Nodal Protocols, April 2025
    requires: [NPRR1212]
    clauses:
      - id: 10.3.2.1.3(1)
        kind: executable
        summary: When any one signal is missing, all parts keep the last valid ratio. Example 2 is headed by unit.
