# Only the conditions of the payment. The costs and revenues of 6.6.12.1 are inputs.
section: 6.6.12
title: Make-Whole Payment for Switchable Generation Resources Committed for Energy Emergency Alert (EEA)
wordings:
  - name: baseline
    source: NPRR1092 IMM comments and PUCT Report; Nodal Protocols, Section 6, edition of 2026-11-06
    since: 2021-11-19
    clauses:
      - id: 6.6.12(1)
        kind: executable
        summary: An SWGR that ERCOT calls over for an EEA is paid its shortfall, evenly by instructed hour, on three conditions.
        not_tested: The cost guarantee and the revenue of 6.6.12.1 are given to the system, which is not asked to work them out.
      - id: 6.6.12(1)(b)
        kind: executable
        summary: It must have switched and started as instructed.
        not_tested: The cases say whether it complied, and none works that out from the instruction and the telemetry.
      - id: 6.6.12(1)(c)
        kind: executable
        summary: Its QSE must have filed a complete dispute in time.
        not_tested: The cases say whether such a dispute was filed, and none asks if one is timely or has every item.
  - name: NPRR1092
    source: NPRR1092 PUCT Report; Nodal Protocols, Section 6, edition of 2026-11-06
    requires: [NPRR1092, "NPRR1092:opt-out"]
    clauses:
      - {id: 6.6.12(1)(a), kind: executable, summary: Its QSE must not have bought the instruction back in the Opt Out Snapshot.}
  - name: before-NPRR1092
    source: NPRR1092 IMM comments and PUCT Report, baseline text
    since: 2021-11-19
    unless: ["NPRR1092:opt-out"]
    clauses:
      - {id: 6.6.12(1)(a), kind: executable, summary: Its QSE must not have bought the instruction back by telemetry.}
interpretations:
  - id: opting-out-of-a-verbal-switch
    title: Whether a verbal instruction to switch can be bought back
    clauses: ["6.6.12(1)(a)[NPRR1092]"]
    readings:
      - It cannot, so ONOPTOUT in the COP does not cost the QSE its payment.
      - It can, by the COP, as if HRUC had given it.
    taken: It cannot. Either passes.
    why: NPRR1092 struck verbal instructions from 5.5.2 and from the RUC Buy-Back Hour, but left them in this item.
