section: 4.4.11
title: System-Wide Offer Caps
wordings:
  - name: pre-RTC
    source: Nodal Protocols, April 2025
    unless: [RTC+B]
    clauses:
      - id: 4.4.11(1)
        kind: executable
        summary: The SWCAP of a day is HCAP, or LCAP in a year whose Peaker Net Margin has passed its threshold.
        not_tested: No case shows how new values for its table are approved and announced.
      - id: 4.4.11(1)(a)
        kind: executable
        summary: LCAP is $2,000.
      - id: 4.4.11(1)(b)
        kind: executable
        summary: Each year opens at HCAP. Once the Peaker Net Margin is above its threshold, LCAP holds to the year's end.
      - id: 4.4.11(1)(c)
        kind: executable
        summary: The threshold is three times the cost of new entry.
      - id: 4.4.11(2)
        kind: executable
        summary: An offer above the SWCAP is rejected.

  - name: RTC+B
    source: Nodal Protocols, April 2025, grey box
    requires: [RTC+B]
    clauses:
      - id: 4.4.11(1)
        kind: executable
        summary: The Day-Ahead and Real-Time markets have caps of their own, and VOLL follows the Day-Ahead one.
        not_tested: No case shows how new values for its table are approved and announced.
      - id: 4.4.11(1)(a)
        kind: executable
        summary: Each market's cap is its HCAP, and VOLL is the Day-Ahead HCAP, until one of two things happens.
      - id: 4.4.11(1)(a)(i)
        kind: executable
        summary: Twelve hours in any 24 at the Day-Ahead HCAP start the Emergency Pricing Program, which lowers the DASWCAP and VOLL to ECAP until the later of two times.
      - id: 4.4.11(1)(a)(i)(A)
        kind: executable
        summary: The first is 24 hours after ECAP began.
      - id: 4.4.11(1)(a)(i)(B)
        kind: executable
        summary: The second is 24 hours after the last exit from an EEA that came while the program was active.
      - id: 4.4.11(1)(a)(ii)
        kind: executable
        summary: A Peaker Net Margin above its threshold lowers the DASWCAP and VOLL as 4.4.11.1 lays down.
      - id: 4.4.11(1)(b)
        kind: attested
        summary: Operations notices announce when ECAP begins and ends.
        reason: It is a duty to publish, with no deadline. The times that the notices give are those of paragraph (a)(i).
      - id: 4.4.11(1)(c)
        kind: executable
        summary: ERCOT posts how many of the last 24 hours were priced at or above the DASWCAP.
        not_tested: Cases show the count of hours, and not that it is posted.
      - id: 4.4.11(1)(d)
        kind: executable
        summary: An initial report to the PUCT is due ten Business Days after ECAP ends.
        not_tested: Cases show the deadline, and not that the report is filed or what it holds.
      - id: 4.4.11(1)(e)
        kind: executable
        summary: A final report is due 90 days after ECAP ends.
        not_tested: Cases show the deadline, and not that the report is filed or what it holds.
      - id: 4.4.11(1)(f)
        kind: executable
        summary: The Peaker Net Margin's threshold is three times the cost of new entry.
      - id: 4.4.11(2)
        kind: executable
        summary: An offer above the cap that holds when it is submitted is rejected.
        not_tested: Only a generator's Energy Offer Curve is tried against the RTSWCAP.

interpretations:
  - id: first-day-of-lcap
    title: Before RTC+B, does LCAP begin one day or two after the Peaker Net Margin passes its threshold?
    clauses: ["4.4.11(1)(b)[pre-RTC]", "4.4.11.1(3)(b)[pre-RTC]"]
    readings: ["Two, as 4.4.11.1(3) has it.", "One, as 4.4.11(1)(b) has it."]
    taken: Two. Either cap passes on the day between.
    why: The two paragraphs disagree. The detailed schedule says two, and so does the wording of RTC+B.
  - id: next-hour-on-the-hour
    title: Which is the next Operating Hour, at a moment that is exactly on the hour?
    clauses: ["4.4.11(1)(a)(i)", "4.4.11(1)(a)(i)(A)"]
    readings: [The one that begins at that moment., The one after it.]
    taken: The one that begins at that moment. Either passes.
    why: ECAP always begins on the hour, so on the other reading its 24 hours would always be 25.
  - id: hours-at-a-cap-that-moves
    title: Against which DASWCAP is a past interval counted, when ECAP has begun or ended since?
    clauses: ["4.4.11(1)(c)[RTC+B]"]
    readings: [The one that held in that interval., The one that holds now.]
    taken: The one that held in that interval. In the cases both readings give the same count.
    why: The paragraph counts the hours in which the price has been at the cap, and hours once posted then stay counted.
  - id: notice-of-an-lcap-that-never-holds
    title: Does the Market Notice go out when Day 3 falls in the next year?
    clauses: ["4.4.11.1(3)(b)"]
    readings: ["No, since HCAP holds on that day.", "Yes, since the paragraph makes no exception."]
    taken: No notice goes out. Either passes.
    why: It would announce an LCAP that (d) withdraws before it begins.
