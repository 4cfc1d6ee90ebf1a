section: "2.1"
title: Definitions
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025, which is the earliest edition at hand
    since: 2025-04-01
    clauses:
      - id: 2.1-Business-Day
        kind: executable
        summary: A weekday on which none of the listed holidays is observed.
      - {id: 2.1-Business-Day(a), kind: executable, summary: New Year's Day is no Business Day.}
      - {id: 2.1-Business-Day(b), kind: executable, summary: "Martin Luther King, Jr. Day is no Business Day."}
      - {id: 2.1-Business-Day(c), kind: executable, summary: Memorial Day is no Business Day.}
      - {id: 2.1-Business-Day(d), kind: executable, summary: Independence Day is no Business Day.}
      - {id: 2.1-Business-Day(e), kind: executable, summary: Labor Day is no Business Day.}
      - {id: 2.1-Business-Day(f), kind: executable, summary: Thanksgiving and the Friday after it are no Business Days.}
      - {id: 2.1-Business-Day(g), kind: executable, summary: The ERCOT CEO names two days at Christmas that are no Business Days.}
interpretations:
  - id: holiday-on-a-weekend
    title: On which day is a holiday observed when it falls on a weekend?
    clauses: [2.1-Business-Day(a), 2.1-Business-Day(d)]
    readings:
      - On the nearest weekday, so on Friday for a Saturday and on Monday for a Sunday.
      - On the Monday after, for both days.
      - A Saturday's holiday is not moved, as with NERC's off-peak days.
    taken: On the nearest weekday.
    why: The definition speaks of observed holidays and gives no rule for them. This is the federal custom.
  - id: two-days-at-christmas
    title: Which are the two days at Christmas when the designation is not given?
    clauses: [2.1-Business-Day(g)]
    readings:
      - Christmas Day as observed, and the weekday before it.
      - Any other two days that the ERCOT CEO has named for that year.
    taken: The days given in the input. Where it gives none, Christmas Day as observed and the weekday before it.
    why: The designation is made outside the Protocols, so a case that spans Christmas states the two days.
