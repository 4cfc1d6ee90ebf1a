section: 10.3.2.1.2
title: Allocating EPS Metered Data to Split Generation Resource Meters
wordings:
  - name: baseline
    source: NPRR1212 Board Report, shown in force from the day of that report, and the Nodal Protocols of April 2025
    since: 2024-06-18
    clauses:
      - id: 10.3.2.1.2(1)
        kind: executable
        summary: The netted 15-minute reading is shared by the parts' ratios, and each share is settled with its QSE.
        not_tested: >-
          The reading is an input, so no case shows how it is polled, checked, corrected for losses and netted, or
          that later charges use the shares.
  - name: pre-NPRR1212
    source: NPRR1212 Board Report, baseline text, shown in force from the day of that report
    since: 2024-06-18
    unless: [NPRR1212]
    clauses:
      - {id: 10.3.2.1.2(2), kind: executable, summary: "Example 1 splits 52 MWh three ways, with columns headed by RID."}
  - name: NPRR1212
    source: Nodal Protocols, April 2025
    requires: [NPRR1212]
    clauses:
      - {id: 10.3.2.1.2(2), kind: executable, summary: "Example 1 splits 52 MWh three ways, with columns headed by unit."}
interpretations:
  - id: splitting-with-zero-signals
    title: How is generation split when every signal is zero?
    clauses: ["10.3.2.1.2(1)", "10.3.2.1.3(1)"]
    readings:
      - By the last valid ratio, as if a signal were missing.
      - By the fixed ownership percentages, as net Load is.
    taken: By the last valid ratio.
    why: The ratio would be zero over zero. The text covers only a signal that was not received, and it forbids a static ratio.
