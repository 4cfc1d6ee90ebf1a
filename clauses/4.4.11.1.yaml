section: 4.4.11.1
title: Scarcity Pricing Mechanism
wordings:
  - name: base
    source: Nodal Protocols, April 2025
    clauses:
      - {id: 4.4.11.1(1), kind: informative, summary: Introduces the method behind the Peaker Net Margin.}
      - {id: 4.4.11.1(1)(a), kind: executable, summary: The margin starts afresh each calendar year.}
      - {id: 4.4.11.1(1)(b), kind: executable, summary: A day's Peaking Operating Cost is ten times its FIP.}
      - id: 4.4.11.1(1)(c)
        kind: executable
        summary: The price that counts is that of the Hub Average 345 kV Hub, the mean of North, South, Houston and West.
      - id: 4.4.11.1(1)(d)
        kind: executable
        summary: Each Settlement Interval priced above that cost adds a quarter of the excess.

  - name: pre-RTC
    source: Nodal Protocols, April 2025
    unless: [RTC+B]
    clauses:
      - id: 4.4.11.1(2)
        kind: executable
        summary: The margin and the SWCAP are posted by the next Business Day.
        not_tested: Cases show the figures and their deadline, and not that they are posted.
      - {id: 4.4.11.1(3), kind: executable, summary: A margin above the threshold lowers the SWCAP to LCAP.}
      - {id: 4.4.11.1(3)(a), kind: executable, summary: "HCAP stays for the rest of that day, which is Day 1."}
      - id: 4.4.11.1(3)(b)
        kind: executable
        summary: A Market Notice goes out on Day 2.
        not_tested: No case shows that the notice is sent, or that the operator approves the switch late on Day 2.
      - {id: 4.4.11.1(3)(c), kind: executable, summary: LCAP holds from Day 3 to the year's end.}
      - id: 4.4.11.1(3)(d)
        kind: executable
        summary: HCAP returns with the new year.
        not_tested: No case shows that the operator approves the switch late on 31 December.

  - name: RTC+B
    source: Nodal Protocols, April 2025, grey box
    requires: [RTC+B]
    clauses:
      - id: 4.4.11.1(2)
        kind: executable
        summary: The margin and the DASWCAP are posted by the next Business Day.
        not_tested: Cases show the figures and their deadline, and not that they are posted.
      - {id: 4.4.11.1(3), kind: executable, summary: A margin above the threshold lowers the DASWCAP and VOLL to LCAP.}
      - {id: 4.4.11.1(3)(a), kind: executable, summary: "HCAP stays for that day and the next, which are Days 1 and 2."}
      - id: 4.4.11.1(3)(b)
        kind: executable
        summary: "A Market Notice goes out on Day 2, ahead of the DAM."
        not_tested: Cases show the notice's day, and not that it is sent before the DAM runs.
      - id: 4.4.11.1(3)(c)
        kind: executable
        summary: LCAP holds from Day 3 to the year's end.
        not_tested: Cases show the DAM and the demand curves under LCAP, and no SCED run.
      - {id: 4.4.11.1(3)(d), kind: executable, summary: The DASWCAP and VOLL return to HCAP with the new year.}

interpretations:
  - id: hub-average-in-cents
    title: Is the Hub Average price rounded before it enters the margin?
    clauses: ["4.4.11.1(1)(c)"]
    readings: ["No, since 3.5.2.6 states no rounding.", "Yes, to the cent, as ERCOT publishes it."]
    taken: It is not rounded.
    why: The text is silent. In the cases the mean of the four Hubs is a whole number of cents.
