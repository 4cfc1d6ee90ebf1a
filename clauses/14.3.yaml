section: 14.3
title: REC Accounts and the attributes of RECs
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 14.3.1(1)
        kind: attested
        summary: >-
          Anyone may have a REC Account who signs the standard agreement and names a Designated Representative
          able to bind it.
        reason: The signed agreement and the representative's authority are documents in ERCOT's files.
      - id: 14.3.2(1)
        kind: executable
        summary: A REC stands for one metered MWh of certified renewable production, and is issued by the quarter.
      - id: 14.3.2(3)
        kind: executable
        summary: >-
          A credit is identified by year, quarter, type of Resource, a five-digit facility number and an
          eight-digit number that runs up to the quarter's MWh.
        unless: [NPRR1250]
      - id: 14.3.2(4)
        kind: executable
        summary: >-
          A facility keeps its number for life, and has 30 days to file a change of name, owner or certification
          data.
        not_tested: No case shows that a facility keeps its number when its name or owner changes.
        unless: [NPRR1250]
      - id: 14.3.2(5)
        kind: executable
        summary: A facility earns nothing once its certification is revoked, unless the PUCT says otherwise.
        unless: [NPRR1250]
      - id: 14.3.2(6)
        kind: executable
        summary: A credit is dated to the Compliance Period of its generation.
        unless: [NPRR1250]
  - name: pre-NPRR1218
    source: NPRR1218 Board Report, with its changes rejected
    unless: [NPRR1218]
    clauses:
      - id: 14.3.2(2)
        kind: executable
        summary: A Compliance Premium comes with each REC that is not from wind, and counts as one REC.
      - id: 14.3.2(7)
        kind: executable
        summary: >-
          A credit serves three Compliance Periods, and expires one Business Day after the next March 31. The
          example is of 2006.
  - name: NPRR1218
    source: Nodal Protocols, April 2025
    requires: [NPRR1218]
    clauses:
      - id: 14.3.2(2)
        kind: executable
        summary: A Compliance Premium comes with each solar REC and counts as one REC. There are none after 2024.
        unless: [NPRR1250]
      - id: 14.3.2(7)
        kind: executable
        summary: >-
          A credit serves three Compliance Periods, and expires one Business Day after the next March 31. The
          example is of 2023.
        unless: [NPRR1250]
  - name: NPRR1250
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR1250]
    clauses:
      - id: 14.3.2(2)
        kind: executable
        labels: {"14.3.2(3)": Board Report on NPRR1218}
        summary: >-
          A credit is identified by year, quarter, type of Resource, a five-digit facility number and an
          eight-digit number that runs up to the quarter's MWh.
      - id: 14.3.2(3)
        kind: executable
        labels: {"14.3.2(4)": Board Report on NPRR1218}
        summary: >-
          A facility keeps its number for life, and has 30 days to file a change of name, owner or certification
          data.
        not_tested: No case shows that a facility keeps its number when its name or owner changes.
      - id: 14.3.2(4)
        kind: executable
        labels: {"14.3.2(5)": Board Report on NPRR1218}
        summary: A facility earns nothing once its certification is revoked, unless the PUCT says otherwise.
      - id: 14.3.2(5)
        kind: executable
        labels: {"14.3.2(6)": Board Report on NPRR1218}
        summary: A credit is dated to the Compliance Period of its generation.
      - id: 14.3.2(6)
        kind: executable
        labels: {"14.3.2(7)": Board Report on NPRR1218}
        summary: >-
          A credit serves three Compliance Periods, and expires one Business Day after the next March 31. No
          Compliance Premium outlasts 2027.
