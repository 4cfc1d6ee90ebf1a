section: 14.4
title: Registration of REC generators and aggregators
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 14.4(1)
        kind: executable
        summary: >-
          A generator or aggregator gets its trading account once ERCOT has the PUCT's notice of certification.
        not_tested: No case shows that each account gets a number of its own.
      - id: 14.4(2)
        kind: executable
        summary: ERCOT may close an account that has been empty for a year, on 30 days' Notice.
interpretations:
  - id: rec-closure-notice
    title: May Notice of closure run during the empty year?
    clauses: ["14.4(2)"]
    readings:
      - The 30 days may run within the year.
      - Notice can be given only once the year has passed.
    taken: They may run within it.
    why: The paragraph sets two conditions on closing, and puts them in no order.
