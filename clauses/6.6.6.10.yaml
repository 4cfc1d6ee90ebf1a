section: 6.6.6.10
title: MRA Variable Payment for Deployment
wordings:
  - name: NPRR885
    source: NPRR1256 Board Report, baseline of the grey box, which includes the portions of NPRR1010 and NPRR1014
    requires: [NPRR885]
    clauses:
      - id: 6.6.6.10(1)
        kind: executable
        summary: >-
          A deployed Generation Resource is paid for its energy up to its contract capacity, less its Real-Time
          revenue. Undeployed, it only gives back revenue above that payment. Other hours settle as usual.
        not_tested: >-
          Outside its contracted hours the cases show no MRA payment, and not the ordinary Settlement that applies
          there.
      - id: 6.6.6.10(2)
        kind: executable
        unless: [NPRR1256]
        summary: &other >-
          Other Generation settles in the same two ways, on a quantity from its performance factor and on revenue
          calculated at the Settlement Point Price.
      - id: 6.6.6.10(3)
        kind: executable
        unless: [NPRR1256]
        summary: &demand Deployed Demand Response is paid on a quantity from its performance factor, with no revenue offset.
  # Before NPRR1256 renumbered them, the totals bore the labels (2) and (3) a second time.
  - name: NPRR885-totals
    source: NPRR1256 Board Report, baseline of the grey box, which uses the labels (2) and (3) twice
    evidence: inferred
    requires: [NPRR885]
    unless: [NPRR1256]
    clauses:
      - {id: 6.6.6.10(2), kind: executable, summary: &qse A QSE's hourly total adds the variable payments of its MRAs.}
      - {id: 6.6.6.10(3), kind: executable, summary: &market The market's hourly total adds the QSE totals.}
  - name: NPRR1256
    source: NPRR1256 Board Report, and the grey box of Section 6 as effective on 2026-11-06
    requires: [NPRR1256]
    clauses:
      - {id: 6.6.6.10(2), kind: informative, summary: Introduces the variable payment of an ESR.}
      - id: 6.6.6.10(2)(a)
        kind: executable
        summary: >-
          An ESR is paid for recharging after a deployment or a required test, cheapest energy first, and not for a
          re-test. It must charge outside its contracted hours, and be ready by their next block.
        not_tested: No case shows that the QSE tries its best to recharge cheaply, or bids with later prices in mind.
      - id: 6.6.6.10(2)(b)
        kind: executable
        summary: >-
          An ESR settles like a Generation Resource, at the greater of its variable price and its average recharge
          cost. Outside its contracted hours it settles as any ESR does.
        not_tested: >-
          Outside its contracted hours the cases show no MRA payment, and not the ordinary Settlement that applies
          there.
      - {id: 6.6.6.10(3), kind: executable, summary: *other}
      - {id: 6.6.6.10(4), kind: executable, summary: *demand}
      - {id: 6.6.6.10(5), kind: executable, summary: *qse}
      - {id: 6.6.6.10(6), kind: executable, summary: *market}
interpretations:
  - id: mra-charging-in-contracted-hours
    title: Is energy that an ESR consumes in an MRA Contracted Hour part of its recharge cost?
    clauses: ["6.6.6.10(2)(a)"]
    readings:
      - No. The paragraph forbids that charging, so it does not pay for it.
      - Yes. The charging is a breach, but the paragraph withholds payment only for a re-test.
    taken: It is left out of the cost, and the breach is reported.
    why: Paying for it would reward the ESR for adding Load in the hours when it is meant to relieve the grid.
  - id: mra-late-recharge
    title: Is an ESR paid for energy that it consumes once its next block has begun?
    clauses: ["6.6.6.10(2)(a)"]
    readings:
      - No. The recharge is due before that block, so later energy is no part of it.
      - Yes. Being late is a breach, but the paragraph withholds payment only for a re-test.
    taken: It is left out of the cost.
    why: Otherwise an ESR could wait for a cheaper day, and the period of the average would have no end.
  - id: mra-energy-needed
    title: How much of the consumed energy is the recharge?
    clauses: ["6.6.6.10(2)(a)"]
    readings:
      - What restores the contracted capability, losses included.
      - As much as the ESR injected.
    taken: The amount is an input, so either reading can be tested.
    why: The paragraph orders the energy from the cheapest up, and gives no formula for where to stop.
