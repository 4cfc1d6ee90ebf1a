# Only the paragraphs that decide a case of the DAM.
section: "4.4.9.8.1"
title: Energy Bid Curve Criteria
wordings:
  - name: NPRR1188
    source: Nodal Protocols, Section 4, grey boxes after 2025-12-05
    requires: [NPRR1188]
    clauses:
      - id: 4.4.9.8.1(1)(c)
        kind: executable
        summary: A CLR's curve has at most ten pairs, along which price never rises, and at most two in a row at one price.
        not_tested: No case holds a bid to MPC less LPC, because those limits move after it is submitted.
      - id: 4.4.9.8.1(3)
        kind: executable
        summary: It is for 0.1 MW at least.
      - id: 4.4.9.8.1(4)
        kind: executable
        summary: Its prices are at most VOLL.
