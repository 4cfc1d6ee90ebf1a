section: 14.1
title: Overview of the REC Trading Program
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 14.1(2)
        kind: informative
        summary: Introduces the program's purposes.
        unless: [NPRR1250]
      - id: 14.1(2)(c)
        kind: informative
        summary: Every Customer should be able to buy renewable energy.
        unless: [NPRR1250]
      - id: 14.1(3)
        kind: attested
        summary: A participant must register and sign ERCOT's agreements.
        reason: Only ERCOT's files can show that each participant has registered and signed.
  - name: pre-NPRR1218
    source: NPRR1218 Board Report, with its changes rejected
    unless: [NPRR1218]
    clauses:
      - id: 14.1(1)
        kind: informative
        summary: The PUCT made ERCOT the Program Administrator in 2000.
      - id: 14.1(2)(a)
        kind: executable
        summary: >-
          Total renewable capacity is to rise in steps from 2,280 MW to 5,880 MW. No calculation uses the further
          goals of 500 MW without wind and 10,000 MW.
        not_tested: The goals of 500 MW without wind and of 10,000 MW enter no calculation.
      - id: 14.1(2)(b)
        kind: informative
        summary: Trading is meant to meet the statute's renewable goal at least cost, and to favour the best sites.
  - name: NPRR1218
    source: Nodal Protocols, April 2025
    requires: [NPRR1218]
    clauses:
      - id: 14.1(1)
        kind: informative
        summary: >-
          The PUCT confirmed ERCOT as Program Administrator in 2023, with a solar standard that ends by September
          2025 and lasting voluntary trade.
        unless: [NPRR1250]
      - id: 14.1(2)(a)
        kind: executable
        summary: New solar capacity in Texas is to reach 1,310 MW by the first day of 2024, and 655 MW by that of 2025.
        unless: [NPRR1250]
      - id: 14.1(2)(b)
        kind: informative
        summary: >-
          Trading is meant to serve voluntary buyers, to meet the solar requirement at least cost, and to favour
          the best sites.
        unless: [NPRR1250]
  - name: NPRR1250
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR1250]
    clauses:
      - id: 14.1(1)
        kind: informative
        summary: ERCOT is Program Administrator of a trading program that is now wholly voluntary.
      - id: 14.1(2)
        kind: informative
        summary: Introduces the program's purposes.
      - id: 14.1(2)(b)
        kind: informative
        labels: {"14.1(2)(c)": Board Report on NPRR1218}
        summary: Every Customer should be able to buy renewable energy.
      - id: 14.1(2)(a)
        kind: informative
        labels: {"14.1(2)(b)": Board Report on NPRR1218}
        summary: The program is meant to make voluntary trading efficient.
revisions:
  - id: NPRR1218
    title: REC Program Changes Per P.U.C. Subst. R. 25.173, Renewable Energy Credit Program
    evidence: read
    source: Board Reports of June 2024; Nodal Protocols, April 2025
    note: >-
      The PUCT approved it on 2024-07-25, by Grid Monitor's summary of the next TAC meeting (second-hand). Its day
      of implementation is not known. 2025-04-01 is the earliest day on which its text can be shown in force.
      For an earlier day, such as one in the settlement of the 2024 Compliance Period, add --with NPRR1218.
  - id: NPRR1250
    title: The end of the Solar Renewable Portfolio Standard
    evidence: read
    source: Grey boxes of the Nodal Protocols, April 2025
    note: >-
      Deletes the allocation, offsets, Load reporting and mandatory retirement on 2025-09-01. To settle the 2025
      Compliance Period on a later day, add --without NPRR1250. By August 2026 Section 14 had gained Energy
      Attribute Certificates, and 14.10(1) had lost mandatory retirement of RECs. Neither change is catalogued.
