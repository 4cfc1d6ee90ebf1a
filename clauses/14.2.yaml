section: 14.2
title: Duties of ERCOT in the REC Trading Program
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 14.2(1)
        kind: informative
        summary: Introduces a list of ERCOT's duties, most of which later sections spell out.
      - id: 14.2(1)(a)
        kind: attested
        summary: ERCOT registers renewable generators.
        reason: Registering a party is paperwork, which only ERCOT's files can show.
      - id: 14.2.1(1)
        kind: executable
        summary: ERCOT may visit any facility. An IRR, and no other, is owed 48 hours' notice.
        not_tested: No case shows that each generator is made to name a contact for visits.
  - name: pre-NPRR1218
    source: NPRR1218 Board Report, with its changes rejected
    unless: [NPRR1218]
    clauses:
      - id: 14.2(1)(b)
        kind: attested
        revisions: [NPRR1218]
        summary: ERCOT registers offset generators.
        reason: Registering a party is paperwork, which only ERCOT's files can show.
      - id: 14.2(1)(c)
        kind: attested
        summary: ERCOT registers Retail Entities.
        reason: Registering a party is paperwork, which only ERCOT's files can show.
      - id: 14.2(1)(d)
        kind: attested
        summary: ERCOT registers anyone else who wants to take part.
        reason: Registering a party is paperwork, which only ERCOT's files can show.
      - id: 14.2(1)(e)
        kind: attested
        summary: ERCOT opens and keeps each participant's trading account.
        reason: Only ERCOT's registry can show that every participant has an account.
      - id: 14.2(1)(f)
        kind: executable
        summary: ERCOT works out each Retail Entity's yearly RPS requirement.
      - id: 14.2(1)(g)
        kind: executable
        summary: Each quarter ERCOT awards the RECs and Compliance Premiums that production has earned.
        not_tested: The production is given, so no case shows that it was verified.
      - id: 14.2(1)(h)
        kind: executable
        summary: ERCOT checks that each Retail Entity retired enough RECs.
      - id: 14.2(1)(i)
        kind: executable
        summary: ERCOT retires credits when their holder asks.
      - id: 14.2(1)(j)
        kind: executable
        summary: ERCOT retires credits that expire.
      - id: 14.2(1)(k)
        kind: executable
        summary: ERCOT publishes the state's total competitive sales each month.
        not_tested: No case shows that the total is made public each month.
      - id: 14.2(1)(l)
        kind: attested
        summary: ERCOT publishes account holders with their email, address and telephone.
        reason: Only ERCOT's website can show the list, and nothing in it is computed.
      - id: 14.2(1)(m)
        kind: attested
        summary: ERCOT keeps a list of offset generators and of who was awarded their offsets.
        reason: The list copies the PUCT's awards. Only ERCOT's files can show that it is kept up.
      - id: 14.2(1)(n)
        kind: executable
        summary: ERCOT settles the program once a year.
        not_tested: The cases judge when the Settlement takes place, and not that it was carried out.
      - id: 14.2(1)(o)
        kind: attested
        summary: ERCOT files a yearly report with the PUCT.
        reason: Only the filing can show it, and its date is in the PUCT's rule.
      - id: 14.2(1)(p)
        kind: attested
        summary: ERCOT watches whether facilities still run, and records those that retire.
        reason: It is continuous oversight of plants, with no stated test or interval.
      - id: 14.2(1)(q)
        kind: executable
        summary: ERCOT computes a new Capacity Conversion Factor every two years.
      - id: 14.2(1)(r)
        kind: attested
        summary: ERCOT audits the production that certified facilities report.
        reason: An audit is fieldwork, and the text gives it no method or threshold.
      - id: 14.2(1)(s)
        kind: executable
        summary: ERCOT audits the production of offset generators each year.
        not_tested: The cases judge the dates of the audits, and not the audits themselves.
      - id: 14.2(1)(t)
        kind: attested
        summary: ERCOT posts each facility's number, name, place, type and public certification data.
        reason: Only ERCOT's website can show the list, and nothing in it is computed.
      - id: 14.2(1)(u)
        kind: executable
        summary: ERCOT applies, and keeps confidential, the notices of Customers who opt out of the RPS.
        not_tested: No case shows how the notices are received, or how their data is kept safe.
  - name: NPRR1218
    source: Nodal Protocols, April 2025
    requires: [NPRR1218]
    clauses:
      - id: 14.2(1)(b)
        kind: attested
        summary: ERCOT registers Retail Entities.
        reason: Registering a party is paperwork, which only ERCOT's files can show.
      - id: 14.2(1)(c)
        kind: attested
        summary: ERCOT registers anyone else who wants to take part.
        reason: Registering a party is paperwork, which only ERCOT's files can show.
      - id: 14.2(1)(d)
        kind: attested
        summary: ERCOT opens and keeps each participant's trading account.
        reason: Only ERCOT's registry can show that every participant has an account.
      - id: 14.2(1)(e)
        kind: executable
        summary: ERCOT works out each Retail Entity's yearly solar requirement.
        unless: [NPRR1250]
      - id: 14.2(1)(f)
        kind: executable
        summary: Each quarter ERCOT awards the RECs and Compliance Premiums that production has earned.
        unless: [NPRR1250]
        not_tested: The production is given, so no case shows that it was verified.
      - id: 14.2(1)(g)
        kind: executable
        summary: ERCOT checks that each Retail Entity retired enough solar RECs.
        unless: [NPRR1250]
      - id: 14.2(1)(h)
        kind: executable
        summary: ERCOT retires credits when their holder asks.
        unless: [NPRR1250]
      - id: 14.2(1)(i)
        kind: executable
        summary: ERCOT retires credits that expire.
        unless: [NPRR1250]
      - id: 14.2(1)(j)
        kind: executable
        summary: ERCOT publishes the state's total competitive sales each month.
        not_tested: No case shows that the total is made public each month.
        unless: [NPRR1250]
      - id: 14.2(1)(k)
        kind: attested
        summary: ERCOT publishes account holders with their email, address and telephone.
        reason: Only ERCOT's website can show the list, and nothing in it is computed.
        unless: [NPRR1250]
      - id: 14.2(1)(l)
        kind: attested
        summary: ERCOT keeps a list of offset generators and of who was awarded their offsets.
        reason: The list copies the PUCT's awards. Only ERCOT's files can show that it is kept up.
        unless: [NPRR1250]
      - id: 14.2(1)(m)
        kind: executable
        summary: ERCOT settles the program once a year.
        not_tested: The cases judge when the Settlement takes place, and not that it was carried out.
        unless: [NPRR1250]
      - id: 14.2(1)(n)
        kind: attested
        summary: ERCOT files a yearly report with the PUCT.
        reason: Only the filing can show it, and its date is in the PUCT's rule.
        unless: [NPRR1250]
      - id: 14.2(1)(o)
        kind: attested
        summary: ERCOT watches whether facilities still run, and records those that retire.
        reason: It is continuous oversight of plants, with no stated test or interval.
        unless: [NPRR1250]
      - id: 14.2(1)(p)
        kind: executable
        summary: ERCOT computes a revised Capacity Conversion Factor.
        unless: [NPRR1250]
      - id: 14.2(1)(q)
        kind: attested
        summary: ERCOT audits the production that certified facilities report.
        reason: An audit is fieldwork, and the text gives it no method or threshold.
        unless: [NPRR1250]
      - id: 14.2(1)(r)
        kind: executable
        summary: ERCOT audits the production of offset generators each year.
        not_tested: The cases judge the dates of the audits, and not the audits themselves.
        unless: [NPRR1250]
      - id: 14.2(1)(s)
        kind: attested
        summary: ERCOT posts each facility's number, name, place, type and public certification data.
        reason: Only ERCOT's website can show the list, and nothing in it is computed.
        unless: [NPRR1250]
      - id: 14.2(1)(t)
        kind: executable
        summary: ERCOT applies, and keeps confidential, the notices of Customers who opt out of the solar standard.
        not_tested: No case shows how the notices are received, or how their data is kept safe.
        unless: [NPRR1250]
  - name: NPRR1250
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR1250]
    clauses:
      - id: 14.2(1)(e)
        kind: executable
        labels: {"14.2(1)(f)": Board Report on NPRR1218}
        summary: Each quarter ERCOT awards the RECs that production has earned, and no Compliance Premiums.
        not_tested: The production is given, so no case shows that it was verified.
      - id: 14.2(1)(f)
        kind: executable
        labels: {"14.2(1)(h)": Board Report on NPRR1218}
        summary: ERCOT retires credits when their holder asks.
      - id: 14.2(1)(g)
        kind: executable
        labels: {"14.2(1)(i)": Board Report on NPRR1218}
        summary: ERCOT retires credits that expire.
      - id: 14.2(1)(h)
        kind: executable
        labels: {"14.2(1)(j)": Board Report on NPRR1218}
        summary: ERCOT publishes the state's total competitive sales each month.
        not_tested: No case shows that the total is made public each month.
      - id: 14.2(1)(i)
        kind: attested
        labels: {"14.2(1)(k)": Board Report on NPRR1218}
        summary: ERCOT publishes account holders with their email, address and telephone.
        reason: Only ERCOT's website can show the list, and nothing in it is computed.
      - id: 14.2(1)(j)
        kind: attested
        labels: {"14.2(1)(l)": Board Report on NPRR1218}
        summary: ERCOT keeps a list of offset generators and of who was awarded their offsets.
        reason: The list copies the PUCT's awards. Only ERCOT's files can show that it is kept up.
      - id: 14.2(1)(k)
        kind: executable
        labels: {"14.2(1)(m)": Board Report on NPRR1218}
        summary: ERCOT settles the program once a year.
        not_tested: The cases judge when the Settlement takes place, and not that it was carried out.
      - id: 14.2(1)(l)
        kind: attested
        labels: {"14.2(1)(n)": Board Report on NPRR1218}
        summary: ERCOT files a yearly report with the PUCT.
        reason: Only the filing can show it, and its date is in the PUCT's rule.
      - id: 14.2(1)(m)
        kind: attested
        labels: {"14.2(1)(o)": Board Report on NPRR1218}
        summary: ERCOT watches whether facilities still run, and records those that retire.
        reason: It is continuous oversight of plants, with no stated test or interval.
      - id: 14.2(1)(n)
        kind: attested
        labels: {"14.2(1)(q)": Board Report on NPRR1218}
        summary: ERCOT audits the production that certified facilities report.
        reason: An audit is fieldwork, and the text gives it no method or threshold.
      - id: 14.2(1)(o)
        kind: executable
        labels: {"14.2(1)(r)": Board Report on NPRR1218}
        summary: ERCOT audits the production of offset generators each year.
        not_tested: The cases judge the dates of the audits, and not the audits themselves.
      - id: 14.2(1)(p)
        kind: attested
        labels: {"14.2(1)(s)": Board Report on NPRR1218}
        summary: ERCOT posts each facility's number, name, place, type and public certification data.
        reason: Only ERCOT's website can show the list, and nothing in it is computed.
interpretations:
  - id: rec-annually
    title: What does it take to do a thing annually?
    clauses: ["14.2(1)(s)[pre-NPRR1218]", "14.2(1)(r)[NPRR1218]", "14.2(1)(k)[NPRR1250]", "14.2(1)(o)[NPRR1250]"]
    readings: [Once in each calendar year., Never more than twelve months apart.]
    taken: Once in each calendar year, which is what the operation asks. In the cases both readings agree.
    why: The program runs by Compliance Periods, which are calendar years.
