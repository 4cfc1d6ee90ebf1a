section: 14.5
title: Reporting requirements of the REC Trading Program
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 14.5.1(1)
        kind: executable
        summary: A quarter's production is due by the 38th day after the quarter's last day.
        not_tested: No case shows the report's format, or that its MWh all come from the certified generator.
      - id: 14.5.1(1)(a)
        kind: executable
        summary: A generator that is interval metered for Settlement has two ways to report.
      - id: 14.5.1(1)(a)(i)
        kind: attested
        summary: ERCOT can report for it, from Settlement data.
        reason: Only ERCOT's records can show where it took the data from.
      - id: 14.5.1(1)(a)(ii)
        kind: executable
        summary: It can report for itself, from meters that meet four conditions.
        not_tested: ERCOT sets the report's format and timeline outside the Protocols, so no case shows them.
      - id: 14.5.1(1)(a)(ii)(A)
        kind: executable
        summary: The generator installs, runs and maintains those meters.
        not_tested: The cases show that self-reporting needs this, and not whether a real meter meets it.
      - id: 14.5.1(1)(a)(ii)(B)
        kind: executable
        summary: They record certified generation alone.
        not_tested: The cases show that self-reporting needs this, and not whether a real meter meets it.
      - id: 14.5.1(1)(a)(ii)(C)
        kind: executable
        summary: They meet ANSI C12.
        not_tested: The cases show that self-reporting needs this, and not whether a real meter meets it.
      - id: 14.5.1(1)(a)(ii)(D)
        kind: executable
        summary: Their accuracy is verified every six years.
      - id: 14.5.1(1)(b)
        kind: attested
        summary: An aggregator reports microgenerators without interval meters by the PUCT's method.
        reason: The method is the PUCT's and the format ERCOT's, and the Protocols give neither.
      - id: 14.5.1(1)(c)
        kind: executable
        summary: >-
          Any other generator reports Settlement quality data. One that is tied to no TDSP may use approved
          performance measures.
        not_tested: ERCOT sets the report's format and timeline outside the Protocols, so no case shows them.
      - id: 14.5.1(1)(d)
        kind: attested
        summary: Landfill gas that goes straight into an MOU's gas system is reported as equivalent MWh.
        reason: The Protocols give neither the conversion to MWh nor the timeline.
      - id: 14.5.1(2)
        kind: attested
        summary: ERCOT or the PUCT may ask for documents that back the reported quantities.
        reason: The request is at their discretion, and has no deadline or set content.
      - id: 14.5.1(3)
        kind: executable
        summary: A late report delays the award, but the credits keep the date of the quarter of generation.
        not_tested: No case shows in which later period a delayed award is made, since the text dates no such period.
      - id: 14.5.2(1)(a)
        kind: executable
        summary: Load inside ERCOT is taken from Settlement data.
        unless: [NPRR1250]
      - id: 14.5.2(1)(b)
        kind: executable
        summary: Load outside ERCOT is reported by the Entity that serves it.
        not_tested: ERCOT sets the report's format outside the Protocols, so no case shows it.
        unless: [NPRR1250]
      - id: 14.5.2(2)
        kind: executable
        summary: Each month ERCOT totals each Retail Entity's Texas Load, less what has opted out.
        unless: [NPRR1250]
  - name: pre-NPRR1218
    source: NPRR1218 Board Report, with its changes rejected
    unless: [NPRR1218]
    clauses:
      - id: 14.5.2(1)
        kind: executable
        summary: For the RPS, each month's Texas Load is due by the 38th day after the month's last day.
        not_tested: ERCOT sets the report's format outside the Protocols, so no case shows it.
      - id: 14.5.2(1)(b)(i)
        kind: executable
        summary: That report leaves out Customers who opted out of the RPS.
      - id: 14.5.2(1)(b)(ii)
        kind: executable
        summary: >-
          December's Load outside ERCOT is due by January 15, and errors wait for the next true-up under the
          PUCT's rule.
        not_tested: No case shows the true-up of December's estimate, which follows the PUCT's rule.
      - id: 14.5.2(3)
        kind: executable
        summary: Where Load goes unreported, ERCOT's estimate stands in for the RPS allocation.
        not_tested: The cases show when the estimate is used, and not how it is made, which the text leaves open.
      - id: 14.5.3(1)
        kind: executable
        summary: Load is left out of the RPS only for a transmission-level Customer that has given notice.
        not_tested: No case shows what a Customer's notice must hold, which is in the PUCT's rule.
  - name: NPRR1218
    source: Nodal Protocols, April 2025
    requires: [NPRR1218]
    clauses:
      - id: 14.5.2(1)
        kind: executable
        summary: For the solar standard, each month's Texas Load is due by the 38th day after the month's last day.
        not_tested: ERCOT sets the report's format outside the Protocols, so no case shows it.
        unless: [NPRR1250]
      - id: 14.5.2(1)(b)(i)
        kind: executable
        summary: That report leaves out Customers who opted out of the solar standard.
        unless: [NPRR1250]
      - id: 14.5.2(1)(b)(ii)
        kind: executable
        summary: >-
          December's Load outside ERCOT is due by January 15, and errors wait for the next true-up under the
          PUCT's rule.
        not_tested: No case shows the true-up of December's estimate, which follows the PUCT's rule.
        unless: [NPRR1250]
      - id: 14.5.2(3)
        kind: executable
        summary: Where Load goes unreported, ERCOT's estimate stands in for the solar allocation.
        unless: [NPRR1250]
        not_tested: The cases show when the estimate is used, and not how it is made, which the text leaves open.
      - id: 14.5.3(1)
        kind: executable
        summary: >-
          Load is left out of the solar standard only for a transmission-level Customer that has given notice.
        not_tested: No case shows what a Customer's notice must hold, which is in the PUCT's rule.
        unless: [NPRR1250]
