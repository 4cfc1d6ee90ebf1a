section: 14.11
title: Penalties and enforcement in the REC Trading Program
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 14.11(1)
        kind: executable
        summary: >-
          Penalties are for the PUCT. ERCOT tells it of Retail Entities that retire too little, and of offset
          generators that produce too little.
        not_tested: No case shows that other anomalies are reported, since the text does not say what they are.
