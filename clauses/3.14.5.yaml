# Only the posting that 1.3.1.1 allows.
section: 3.14.5
title: Firm Fuel Supply Service
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025, which is the earliest edition at hand
    since: 2025-04-01
    clauses:
      - id: 3.14.5(3)(e)
        kind: executable
        summary: ERCOT has ten Business Days from the awards to publish the Resources, prices and quantities offered.
        not_tested: The cases show the last day, and not the posting itself.
