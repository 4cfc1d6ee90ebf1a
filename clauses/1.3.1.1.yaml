section: 1.3.1.1
title: Items Considered Protected Information
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 1.3.1.1(1)
        kind: executable
        summary: >-
          Information that holds or reveals any listed class is protected, unless 1.3.1.2 excludes it or it must
          be published.
        not_tested: The class of the information is given, so no case shows that a system recognises it in a document.
      - id: 1.3.1.1(1)(a)
        kind: executable
        summary: Base Points, for 60 days.
      - id: 1.3.1.1(1)(b)
        kind: executable
        summary: >-
          Bids, offers and prices that can be traced to a QSE or Resource. Only the three kinds below expire,
          after 60 days.
      - id: 1.3.1.1(1)(c)
        kind: executable
        summary: The status of Resources, with their Outages, limits, schedules and meter data.
      - id: 1.3.1.1(1)(c)(i)
        kind: executable
        summary: >-
          Seven details of a generator's or ESR's Forced Outage, Maintenance Outage or Forced Derate, for three
          days.
      - id: 1.3.1.1(1)(c)(i)(A)
        kind: executable
        summary: The Resource's name and unit code.
      - id: 1.3.1.1(1)(c)(i)(B)
        kind: executable
        summary: Its fuel.
      - id: 1.3.1.1(1)(c)(i)(C)
        kind: executable
        summary: The kind of Outage or derate.
      - id: 1.3.1.1(1)(c)(i)(D)
        kind: executable
        summary: Its start, and its planned and actual end.
      - id: 1.3.1.1(1)(c)(i)(E)
        kind: executable
        summary: The Resource's seasonal rating.
      - id: 1.3.1.1(1)(c)(i)(F)
        kind: executable
        summary: The MW available and the MW out.
      - id: 1.3.1.1(1)(c)(i)(G)
        kind: executable
        summary: The nature of the work, and the cause.
      - id: 1.3.1.1(1)(c)(ii)
        kind: executable
        summary: >-
          For an Outage or Forced Derate during an EEA, ERCOT may give those details at once to state officials
          who ask.
      - id: 1.3.1.1(1)(c)(iii)
        kind: executable
        summary: All other status information, for 60 days.
      - id: 1.3.1.1(1)(d)
        kind: executable
        summary: Current Operating Plans, for 60 days.
      - id: 1.3.1.1(1)(e)
        kind: executable
        summary: Trades that can be traced to a QSE or Resource, for 180 days.
      - id: 1.3.1.1(1)(g)
        kind: executable
        summary: >-
          Dispatch Instructions that can be traced to a QSE or Resource, for 180 days, but not RUC commitments and
          decommitments.
      - id: 1.3.1.1(1)(h)
        kind: executable
        summary: Raw and adjusted metered Load, where it can be traced to a party.
      - id: 1.3.1.1(1)(h)(i)
        kind: executable
        summary: That of a QSE or LSE, for 180 days.
      - id: 1.3.1.1(1)(h)(ii)
        kind: executable
        summary: That of a Customer or ESI ID, for good.
      - id: 1.3.1.1(1)(i)
        kind: executable
        summary: A QSE's Wholesale Storage Load, for 60 days.
      - id: 1.3.1.1(1)(j)
        kind: executable
        summary: A QSE's Settlement Statements and Invoices, for 180 days.
      - id: 1.3.1.1(1)(k)
        kind: executable
        summary: An LSE's count of ESI IDs, for 365 days.
      - id: 1.3.1.1(1)(l)
        kind: executable
        summary: Interconnection requests that are not already public, until 1.3.1.4 releases them.
      - id: 1.3.1.1(1)(m)
        kind: executable
        summary: A Resource's costs, design and engineering data, for good.
      - id: 1.3.1.1(1)(n)
        kind: executable
        summary: CRR credit limits, bidders and bids that can be traced to an account holder.
      - id: 1.3.1.1(1)(n)(i)
        kind: executable
        summary: Who won which CRRs, until the auction ends.
      - id: 1.3.1.1(1)(n)(ii)
        kind: executable
        summary: The rest, until six months after the year in which the CRR was effective.
      - id: 1.3.1.1(1)(o)
        kind: executable
        summary: REC account balances, until three years after the Settlement period.
      - id: 1.3.1.1(1)(p)
        kind: executable
        summary: A QSE's credit limits, for good.
      - id: 1.3.1.1(1)(q)
        kind: executable
        summary: >-
          Whatever is marked as protected in writing when it is handed over, unless 1.3.1.2 or 1.3.1.4 frees it.
      - id: 1.3.1.1(1)(r)
        kind: executable
        summary: Proprietary Customer Information, unless the Customer releases it or cannot be identified from it.
      - id: 1.3.1.1(1)(s)
        kind: executable
        summary: Software and vendor information that ERCOT has agreed to keep confidential.
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(t)
        kind: executable
        summary: The backup plans of QSEs, TSPs and DSPs.
        unless: [NPRR857]
      - id: 1.3.1.1(1)(u)
        kind: executable
        summary: DC Tie Schedules, until ERCOT files its report on imports and exports.
      - id: 1.3.1.1(1)(v)
        kind: executable
        summary: An LSE's TX SET transactions, except where ERCOT must use them in three ways.
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(v)(i)
        kind: executable
        summary: It may use them to report performance measures to the PUCT.
      - id: 1.3.1.1(1)(v)(ii)
        kind: executable
        summary: It may use them to comply with the Protocols or Other Binding Documents.
      - id: 1.3.1.1(1)(v)(iii)
        kind: executable
        summary: It may use them for reports that TAC approved.
      - id: 1.3.1.1(1)(x)
        kind: executable
        summary: Reports of net generation capacity under 10.3.2.4.
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(y)
        kind: executable
        summary: Alternative fuel and firm gas information given for an OCN, Advisory or Watch.
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(z)
        kind: executable
        summary: A Counter-Party's non-public finances, and the form of a QSE's credit support.
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(bb)
        kind: executable
        summary: Emergency operations plans.
        unless: [NPRR1250]
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(cc)
        kind: executable
        summary: What a Counter-Party submits to verify its risk management.
        unless: [NPRR1250]
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(dd)
        kind: executable
        summary: >-
          An LSE's own Load response, unless ERCOT procured the service or the data is aggregated across LSEs.
        unless: [NPRR1250]
      - id: 1.3.1.1(1)(ee)
        kind: executable
        summary: >-
          The status and output of Settlement Only Generators, for 60 days. The LSE of the Premise may be sent the
          output.
        unless: [NPRR1250]
      - id: 1.3.1.1(1)(ff)
        kind: executable
        summary: >-
          Material of an ADR proceeding, until the Market Notice of its outcome, unless another class still covers
          it.
        unless: [NPRR1250]
      - id: 1.3.1.1(1)(gg)
        kind: executable
        summary: Why a Resource's HDL or LDL was or will be overridden, for 60 days.
        unless: [NPRR1250]
      - id: 1.3.1.1(1)(hh)
        kind: executable
        summary: Reports of Cybersecurity Incidents, although a Market Notice may describe one in general terms.
        unless: [NPRR1250]
      - id: 1.3.1.1(1)(ii)
        kind: executable
        summary: Declarations of gas pipeline coordination. Outage information in them expires as in item (c).
        unless: [NPRR1250]
      - id: 1.3.1.1(1)(jj)
        kind: executable
        summary: Weatherization information from which a Resource or its owner can be identified.
        unless: [NPRR1250]
      - id: 1.3.1.1(1)(kk)
        kind: informative
        summary: Introduces three classes that concern Firm Fuel Supply Service.
        unless: [NPRR1250]
      - id: 1.3.1.1(1)(kk)(i)
        kind: executable
        summary: >-
          FFSS offers. Within ten Business Days of the awards, ERCOT may disclose the Resources, prices and
          quantities offered.
        unless: [NPRR1250]
      - id: 1.3.1.1(1)(kk)(ii)
        kind: executable
        summary: What is submitted to certify an FFSS Qualified Contract.
        unless: [NPRR1250]
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(kk)(iii)
        kind: executable
        summary: FFSS reports of a Force Majeure Event.
        unless: [NPRR1250]
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(ll)
        kind: executable
        summary: Background checks of QSEs and CRR Account Holders.
        unless: [NPRR1250]
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(mm)
        kind: executable
        summary: Coal and lignite inventories.
        unless: [NPRR1250]
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
  - name: pre-NPRR1218
    source: NPRR1218 Board Report, with its changes rejected
    unless: [NPRR1218]
    clauses:
      - id: 1.3.1.1(1)(aa)
        kind: executable
        summary: The ESI ID, REP and consumption of Customers who opt out of the RPS.
  - name: NPRR1218
    source: Nodal Protocols, April 2025
    requires: [NPRR1218]
    clauses:
      - id: 1.3.1.1(1)(aa)
        kind: executable
        summary: >-
          The ESI ID, REP and consumption of Customers who opted out of the solar standard, or of the RPS before
          it.
        unless: [NPRR1250]
  - name: NPRR1250
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR1250]
    clauses:
      - id: 1.3.1.1(1)(aa)
        kind: executable
        labels: {"1.3.1.1(1)(bb)": Board Report on NPRR1218}
        summary: Emergency operations plans.
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(bb)
        kind: executable
        labels: {"1.3.1.1(1)(cc)": Board Report on NPRR1218}
        summary: What a Counter-Party submits to verify its risk management.
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(cc)
        kind: executable
        labels: {"1.3.1.1(1)(dd)": Board Report on NPRR1218}
        summary: >-
          An LSE's own Load response, unless ERCOT procured the service or the data is aggregated across LSEs.
      - id: 1.3.1.1(1)(dd)
        kind: executable
        labels: {"1.3.1.1(1)(ee)": Board Report on NPRR1218}
        summary: >-
          The status and output of Settlement Only Generators, for 60 days. The LSE of the Premise may be sent the
          output.
      - id: 1.3.1.1(1)(ee)
        kind: executable
        labels: {"1.3.1.1(1)(ff)": Board Report on NPRR1218}
        summary: >-
          Material of an ADR proceeding, until the Market Notice of its outcome, unless another class still covers
          it.
      - id: 1.3.1.1(1)(ff)
        kind: executable
        labels: {"1.3.1.1(1)(gg)": Board Report on NPRR1218}
        summary: Why a Resource's HDL or LDL was or will be overridden, for 60 days.
      - id: 1.3.1.1(1)(gg)
        kind: executable
        labels: {"1.3.1.1(1)(hh)": Board Report on NPRR1218}
        summary: Reports of Cybersecurity Incidents, although a Market Notice may describe one in general terms.
      - id: 1.3.1.1(1)(hh)
        kind: executable
        labels: {"1.3.1.1(1)(ii)": Board Report on NPRR1218}
        summary: Declarations of gas pipeline coordination. Outage information in them expires as in item (c).
      - id: 1.3.1.1(1)(ii)
        kind: executable
        labels: {"1.3.1.1(1)(jj)": Board Report on NPRR1218}
        summary: Weatherization information from which a Resource or its owner can be identified.
      - id: 1.3.1.1(1)(jj)
        kind: informative
        labels: {"1.3.1.1(1)(kk)": Board Report on NPRR1218}
        summary: Introduces three classes that concern Firm Fuel Supply Service.
      - id: 1.3.1.1(1)(jj)(i)
        kind: executable
        labels: {"1.3.1.1(1)(kk)(i)": Board Report on NPRR1218}
        summary: >-
          FFSS offers. Within ten Business Days of the awards, ERCOT may disclose the Resources, prices and
          quantities offered.
      - id: 1.3.1.1(1)(jj)(ii)
        kind: executable
        labels: {"1.3.1.1(1)(kk)(ii)": Board Report on NPRR1218}
        summary: What is submitted to certify an FFSS Qualified Contract.
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(jj)(iii)
        kind: executable
        labels: {"1.3.1.1(1)(kk)(iii)": Board Report on NPRR1218}
        summary: FFSS reports of a Force Majeure Event.
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(kk)
        kind: executable
        labels: {"1.3.1.1(1)(ll)": Board Report on NPRR1218}
        summary: Background checks of QSEs and CRR Account Holders.
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
      - id: 1.3.1.1(1)(ll)
        kind: executable
        labels: {"1.3.1.1(1)(mm)": Board Report on NPRR1218}
        summary: Coal and lignite inventories.
        not_tested: The class is given, so the case shows that it stays protected, and not what belongs to it.
  - name: pre-RTC
    source: Nodal Protocols, April 2025
    unless: [RTC+B]
    clauses:
      - id: 1.3.1.1(1)(b)(i)
        kind: executable
        summary: Ancillary Service Offers in the DAM or a SASM.
      - id: 1.3.1.1(1)(b)(ii)
        kind: executable
        summary: The quantities of Ancillary Service offered in the DAM or a SASM.
      - id: 1.3.1.1(1)(b)(iii)
        kind: executable
        summary: >-
          Energy Offer Curves. Seven days apply to those posted after a price spike, and two to the highest-priced
          offer.
      - id: 1.3.1.1(1)(f)
        kind: executable
        summary: Ancillary Service Schedules that can be traced to a QSE or Resource, for 60 days.
      - id: 1.3.1.1(1)(w)
        kind: executable
        summary: How likely and how soon a mothballed generator is to return.
  - name: RTC+B
    source: Nodal Protocols, April 2025, grey box
    requires: [RTC+B]
    clauses:
      - id: 1.3.1.1(1)(b)(i)
        kind: executable
        summary: Ancillary Service Offers in the DAM or the Real-Time Market.
        revisions: [NPRR1013]
      - id: 1.3.1.1(1)(b)(ii)
        kind: executable
        summary: The quantities of Ancillary Service offered in the DAM or the Real-Time Market.
        revisions: [NPRR1013]
      - id: 1.3.1.1(1)(b)(iii)
        kind: executable
        summary: >-
          Energy Offer Curves, by hour or SCED interval. Seven days apply to those posted after a price spike, and
          two to the highest-priced offer.
        revisions: [NPRR1013]
        unless: [NPRR1188]
      - id: 1.3.1.1(1)(f)
        kind: executable
        summary: Ancillary Service awards that can be traced to a QSE or Resource, for 60 days.
        revisions: [NPRR1013]
      - id: 1.3.1.1(1)(w)
        kind: executable
        summary: How likely and how soon a mothballed generator or ESR is to return.
        revisions: [NPRR1246]
  - name: NPRR1188
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR1188]
    clauses:
      - id: 1.3.1.1(1)(b)(iii)
        kind: executable
        summary: Energy Offer Curves and Energy Bid Curves, with the same shorter periods of seven and two days.
  - name: NPRR857
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR857]
    clauses:
      - id: 1.3.1.1(1)(t)
        kind: executable
        summary: The backup plans of QSEs, TSPs, DSPs and DC Tie Operators.
  - name: NPRR829
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR829]
    clauses:
      - id: 1.3.1.1(1)(ee)
        kind: executable
        summary: Adds the data that is telemetered to estimate Real-Time Liability.
        unless: [NPRR1250]
      - id: 1.3.1.1(1)(dd)
        kind: executable
        labels: {"1.3.1.1(1)(ee)": Board Report on NPRR1218}
        summary: Adds the data that is telemetered to estimate Real-Time Liability.
        requires: [NPRR1250]
  - name: NPRR995
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR995]
    clauses:
      - id: 1.3.1.1(1)(ee)
        kind: executable
        summary: Adds Settlement Only Energy Storage Systems, whose output and withdrawals the LSE may be sent.
        unless: [NPRR1250]
      - id: 1.3.1.1(1)(dd)
        kind: executable
        labels: {"1.3.1.1(1)(ee)": Board Report on NPRR1218}
        summary: Adds Settlement Only Energy Storage Systems, whose output and withdrawals the LSE may be sent.
        requires: [NPRR1250]
interpretations:
  - id: protection-last-day
    title: Is information still protected on the day that is 60 days after the Operating Day?
    clauses: ["1.3.1.1(1)"]
    readings:
      - 'No: the status has expired on that day.'
      - Yes, until that day ends.
    taken: No, and likewise for every other count of days.
    why: >-
      3.2.5 and 1.3.1.4 have ERCOT publish on that very day, and by 1.3.1.4(1) the status ends when publication is
      due. No other answer passes.
  - id: protection-after-a-period
    title: On which day does protection end that runs from the end of a year or quarter?
    clauses: ["1.3.1.1(1)(n)(ii)", "1.3.1.1(1)(o)"]
    readings:
      - 'On the first day after the full months or years: July 1, or April 1.'
      - 'On their last day: June 30, or March 31.'
    taken: On the first day after them.
    why: A period ends at midnight, and nothing is lost by keeping a secret until then.
  - id: protection-highest-offer
    title: Does the highest-priced offer lose protection after two days or three?
    clauses: ["1.3.1.1(1)(b)(iii)"]
    readings:
      - After two, as this paragraph says.
      - After three, when 3.2.5(7) has it posted.
    taken: After two.
    why: >-
      The figures differ but do not conflict: the status can end a day before the posting. No other answer passes.
  - id: ffss-disclosure-window
    title: May ERCOT disclose FFSS offers once ten Business Days have passed?
    clauses: ["1.3.1.1(1)(kk)(i)", "1.3.1.1(1)(jj)(i)"]
    readings:
      - 'No: the permission is for those days.'
      - 'Yes: the days are a deadline for posting, after which the offers are public.'
    taken: Yes.
    why: 3.14.5(3)(e) makes the posting a duty, and by 1.3.1.4(1) what must be posted is no longer protected.
revisions:
  - id: NPRR829
    title: Telemetry of Settlement Only Generators in Real-Time Liability
    evidence: inferred
    source: Nodal Protocols, April 2025, grey box of 1.3.1.1
    note: It shares a grey box with NPRR995. Which words belong to which is inferred from their subjects.
  - id: NPRR857
    title: Direct Current Tie Operators
    evidence: read
    source: Nodal Protocols, April 2025, grey box of 1.3.1.1
    note: It also waits on funding and an interconnection agreement from Southern Cross.
  - id: NPRR995
    title: Settlement Only Energy Storage Systems
    evidence: read
    source: Nodal Protocols, April 2025, grey boxes of 1.3.1.1 and 16.5
