# Only the paragraphs that decide a case of the DAM or of SCED.
section: "4.4.9.7.1"
title: Energy Bid/Offer Curve Criteria
wordings:
  - name: RTC+B
    source: Nodal Protocols, April 2025, grey box
    requires: [RTC+B]
    revisions: [NPRR1014]
    clauses:
      - id: 4.4.9.7.1(1)(c)
        kind: executable
        summary: An ESR's curve buys at negative MW and sells at positive. It has at most ten pairs that never fall.
        until: 2026-07-31
      - id: 4.4.9.7.1(2)
        kind: executable
        summary: For the DAM, its prices lie from -$250 to the DASWCAP.
        not_tested: No case has the RTSWCAP for a later curve, or a floor or cap that ERCOT has entered for one ESR.
  - name: 2026-08
    source: Nodal Protocols, Section 4 as of 2026-08-01, the first day on which this wording is known
    requires: [RTC+B]
    since: 2026-08-01
    clauses:
      - id: 4.4.9.7.1(1)(c)
        kind: executable
        summary: An ESR's curve buys at negative MW and sells at positive. It has at most ten pairs that never fall, and at most two in a row at one price or one MW.
