section: 6.6.1.1
title: Real-Time Settlement Point Price for a Resource Node
wordings:
  - name: pre-RTC
    source: Nodal Protocols, Section 6 before RTC+B, as a third party quotes it
    evidence: quoted
    unless: [RTC+B]
    since: 2021-08-11
    clauses:
      - id: 6.6.1.1(1)
        kind: executable
        summary: >-
          The 15-minute price weights each SCED run's LMP, RTORPA and reliability adder by its seconds in the
          interval, and is at least -$251.
  - name: RTC+B
    source: Nodal Protocols, Section 6 as in force after RTC+B
    requires: [RTC+B]
    clauses:
      - id: 6.6.1.1(1)
        kind: executable
        summary: >-
          The 15-minute price weights each SCED run's LMP and reliability adder by its seconds in the interval, and
          is at least -$251.
      - {id: 6.6.1.1(2), kind: informative, summary: Introduces the LMP of a Combined Cycle Train's logical Resource Node.}
      - id: 6.6.1.1(2)(a)
        kind: executable
        summary: That LMP is a weighted sum over the running configuration's units, or over all units when Off-Line.
      - id: 6.6.1.1(2)(b)
        kind: executable
        summary: A unit's weight is its share of the output when On-Line, and its share of HRL when Off-Line.
interpretations:
  - id: ordc-numbers
    title: Where do the ORDC's numbers come from?
    clauses: ["6.5.7.3(12)[pre-RTC]"]
    readings:
      - From the methodology and the EEA levels that the paragraph refers to.
      - From the paragraph alone, which prints none.
    taken: >-
      The formulas are those of ERCOT's ORDC methodology. X is 2,000 MW, and 3,000 MW from 2022-01-01. The floors of
      $20 and $10 hold from 2023-11-01, by ERCOT's ORDC report of 2024. EEA Level 1 is at 2,300 MW, and at 2,500 MW
      from 2023-11-01, a date that is second-hand.
    why: The paragraph binds ERCOT to that methodology. Each case gives the Season's μ and σ as inputs.
  - id: ordc-floor-above-voll
    title: Does the floor of RTORPA hold when it would lift the price above VOLL?
    clauses: ["6.5.7.3(12)[pre-RTC]"]
    readings: [The floor depends on RTOLCAP alone., System Lambda plus RTORPA never passes VOLL.]
    taken: The floor depends on RTOLCAP alone.
    why: The sources at hand state no exception. No case tests it.
