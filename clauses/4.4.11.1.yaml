section: 4.4.11.1
title: Scarcity Pricing Mechanism
wordings:
  - name: base
    source: Nodal Protocols, April 2025
    clauses:
      - {id: 4.4.11.1(1), kind: informative, summary: Introduces the method behind the Peaker Net Margin.}
      - {id: 4.4.11.1(1)(a), kind: executable, summary: The margin starts afresh each calendar year.}
      - {id: 4.4.11.1(1)(b), kind: executable, summary: A day's Peaking Operating Cost is ten times its FIP.}
      - {id: 4.4.11.1(1)(c), kind: informative, summary: "Names the price to use, that of the Hub Average 345 kV Hub."}
      - id: 4.4.11.1(1)(d)
        kind: executable
        summary: Each Settlement Interval priced above that cost adds a quarter of the excess.

  - name: pre-RTC
    source: Nodal Protocols, April 2025
    unless: [RTC+B]
    clauses:
      - {id: 4.4.11.1(2), kind: executable, summary: The margin and the SWCAP are posted by the next Business Day.}
      - {id: 4.4.11.1(3), kind: executable, summary: A margin above the threshold lowers the SWCAP to LCAP.}
      - {id: 4.4.11.1(3)(a), kind: executable, summary: "HCAP stays for the rest of that day, which is Day 1."}
      - {id: 4.4.11.1(3)(b), kind: executable, summary: A Market Notice goes out on Day 2.}
      - {id: 4.4.11.1(3)(c), kind: executable, summary: LCAP holds from Day 3 to the year's end.}
      - {id: 4.4.11.1(3)(d), kind: executable, summary: HCAP returns with the new year.}

  - name: RTC+B
    source: Nodal Protocols, April 2025, grey box
    requires: [RTC+B]
    clauses:
      - {id: 4.4.11.1(2), kind: executable, summary: The margin and the DASWCAP are posted by the next Business Day.}
      - {id: 4.4.11.1(3), kind: executable, summary: A margin above the threshold lowers the DASWCAP and VOLL to LCAP.}
      - {id: 4.4.11.1(3)(a), kind: executable, summary: "HCAP stays for that day and the next, which are Days 1 and 2."}
      - {id: 4.4.11.1(3)(b), kind: executable, summary: "A Market Notice goes out on Day 2, ahead of the DAM."}
      - {id: 4.4.11.1(3)(c), kind: executable, summary: LCAP holds from Day 3 to the year's end.}
      - {id: 4.4.11.1(3)(d), kind: executable, summary: The DASWCAP and VOLL return to HCAP with the new year.}
