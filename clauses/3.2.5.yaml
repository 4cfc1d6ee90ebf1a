# Only the postings that end the protection of an offer or bid sooner than 1.3.1.1(1)(b) itself does.
section: 3.2.5
title: Publication of Resource and Load Information
wordings:
  - name: pre-RTC
    source: Nodal Protocols, April 2025, which is the earliest edition at hand
    since: 2025-04-01
    unless: [RTC+B]
    clauses:
      - id: 3.2.5(4)(b)
        kind: executable
        summary: &bids Each Load Resource's bid is posted after 60 days.
        not_tested: The cases show when the posting is due, and not the posting itself.
      - id: 3.2.5(6)
        kind: executable
        summary: After an MCPC above 50 times the FIP in the DAM or a SASM, offers that high are posted in seven days.
        not_tested: The cases show when the posting is due, and not the posting itself.
      - id: 3.2.5(8)
        kind: executable
        summary: &highest The price of the highest bid that SCED took is posted after three days.
        not_tested: The cases show when the posting is due, and not how the highest price and its Entities are found.
      - id: 3.2.5(9)
        kind: executable
        summary: The price of each service's highest offer taken in the DAM or a SASM is posted after three days.
        not_tested: The cases show when the posting is due, and not how the highest price and its Entities are found.
  - name: RTC+B
    source: Grey boxes of the Nodal Protocols, April 2025
    requires: [RTC+B]
    clauses:
      - id: 3.2.5(4)(c)
        kind: executable
        summary: *bids
        not_tested: The cases show when the posting is due, and not the posting itself.
      - id: 3.2.5(7)
        kind: executable
        summary: After an MCPC above 50 times the FIP in the DAM or Real-Time, offers that high are posted in seven days.
        not_tested: The cases show when the posting is due, and not the posting itself.
        revisions: [NPRR1007]
      - id: 3.2.5(9)
        kind: executable
        summary: *highest
        not_tested: The cases show when the posting is due, and not how the highest price and its Entities are found.
      - id: 3.2.5(10)
        kind: executable
        summary: The price of each service's highest offer taken in the DAM or Real-Time is posted after three days.
        not_tested: The cases show when the posting is due, and not how the highest price and its Entities are found.
        revisions: [NPRR1007]
