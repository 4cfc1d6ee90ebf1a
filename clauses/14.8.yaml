section: 14.8
title: Renewable Energy Credit Offsets
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 14.8(1)
        kind: executable
        summary: >-
          An offset needs an application by June 1, 2001 from a REP, MOU, cooperative or affiliate, and a
          generator in service before September 1999. It cannot be traded.
        unless: [NPRR1250]
  - name: pre-NPRR1218
    source: NPRR1218 Board Report, with its changes rejected
    unless: [NPRR1218]
    clauses:
      - id: 14.8(2)
        kind: executable
        summary: >-
          An offset counts towards the final RPS requirement from the PUCT's verification until its withdrawal,
          and cannot be transferred.
      - id: 14.8(3)
        kind: executable
        summary: A generation and transmission cooperative can answer for the sum of its members' RPS requirements.
        not_tested: No case shows the board's election, since each member's cooperative is given.
  - name: NPRR1218
    source: Nodal Protocols, April 2025
    requires: [NPRR1218]
    clauses:
      - id: 14.8(2)
        kind: executable
        summary: >-
          An offset counts towards the final solar requirement from the PUCT's verification until its withdrawal,
          and cannot be transferred.
        unless: [NPRR1250]
      - id: 14.8(3)
        kind: executable
        summary: >-
          A generation and transmission cooperative can answer for the sum of its members' solar requirements.
        not_tested: No case shows the board's election, since each member's cooperative is given.
        unless: [NPRR1250]
  - name: NPRR1250
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR1250]
    clauses:
      - id: 14.8
        kind: informative
        summary: 'The section is reserved: there are no offsets.'
