section: 6.4.4.3
title: Energy Offer Curve for On-Line ERCOT Contingency Reserve Capacity
revisions:
  - id: NPRR1058
    title: Resource Offer Modernization
    evidence: read
    source: Board Report on NPRR1224, grey boxes; Market Notice M-A072324-01
    note: The Market Notice of 2024-07-23 announces it for 2024-08-22. The Protocols of April 2025 have no grey box for it.
wordings:
  - name: NPRR1224
    source: Board Report on NPRR1224, June 2024
    requires: [NPRR1224]
    unless: [RTC+B]
    since: 2024-06-18
    clauses:
      - id: 6.4.4.3(1)
        kind: executable
        summary: The section binds a Resource that carries On-Line ECRS, whether awarded or self-arranged, and no other.
        not_tested: The ECRS is given as one figure, so no case shows that awards and self-arranged MW both enter it.
      - id: 6.4.4.3(1)(a)
        kind: executable
        unless: [NPRR1058]
        summary: A generator has an offer or Output Schedule in before the Adjustment Period ends, with its ECRS at $750 or more.
      - id: 6.4.4.3(1)(b)
        kind: executable
        unless: [NPRR1058]
        summary: A Controllable Load Resource has a bid in before the Adjustment Period ends, with its ECRS at $750 or more.
      - id: 6.4.4.3(1)(c)
        kind: executable
        summary: When a generator also carries RRS or Reg-Up, the floor covers those MW too, and its NFRC above HASL.
        not_tested: >-
          The NFRC that counts is given, so no case shows which of it lies above HASL and is used after ECRS.
      - id: 6.4.4.3(1)(d)
        kind: executable
        summary: When a Controllable Load Resource also carries RRS or Reg-Up, the floor covers those MW too.
  - name: NPRR1058
    source: Board Report on NPRR1224, June 2024, grey boxes
    requires: [NPRR1224, NPRR1058]
    unless: [RTC+B]
    since: 2024-06-18
    clauses:
      - id: 6.4.4.3(1)(a)
        kind: executable
        summary: A generator has an offer or Output Schedule for the hour, with no deadline here, and its ECRS at $750 or more.
      - id: 6.4.4.3(1)(b)
        kind: executable
        summary: A Controllable Load Resource has a bid for the hour, with no deadline here, and its ECRS at $750 or more.
interpretations:
  - id: ecrs-capacity-under-the-floor
    title: Which MW of a curve are "the capacity assigned to ECRS"?
    clauses: ["6.4.4.3(1)(a)", "6.4.4.3(1)(b)", "6.4.4.3(1)(c)", "6.4.4.3(1)(d)"]
    readings:
      - Those that SCED would use last, which are a generator's up to HSL and a Load's down to its LPC.
      - Any stretch of the curve of that size.
    taken: Those used last. MW that the submitted curve does not reach are not judged.
    why: >-
      They are the MW that HASL holds back. They are also the dearest, so the readings agree for a curve that spans
      the Resource's limits. The filing fuses $1,000 and $750, and its cover sheet confirms $750.
