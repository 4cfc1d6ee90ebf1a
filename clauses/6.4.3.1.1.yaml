# Only what decides a case of a CLR's proxy bid.
section: 6.4.3.1.1
title: RTM Energy Bid Criteria
wordings:
  - name: RTC+B
    source: Nodal Protocols, Section 6, edition of 2026-11-06
    requires: [RTC+B]
    unless: [NPRR1188]
    clauses:
      - id: 6.4.3.1.1(1)(c)
        kind: executable
        summary: A bid has at most ten pairs. Its MW climb from zero towards MPC less LPC, and its price never rises.
        not_tested: No case holds a bid to MPC less LPC, because those limits move after it is submitted.
