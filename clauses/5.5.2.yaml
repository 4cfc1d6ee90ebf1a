section: 5.5.2
title: Reliability Unit Commitment (RUC) Process
revisions:
  - id: NPRR1032
    title: Physical limits of DC Ties in RUC
    evidence: read
    source: NPRR1309 PRS Report, grey box of 5.5.2
    note: Still in a grey box in December 2025. Its text is at hand only on top of the RTC+B wording.
  - id: NPRR1239
    title: Reports that move from the MIS Secure Area to the public website
    evidence: read
    source: NPRR1309 PRS Report, grey boxes of 5.5.2
    note: Still in grey boxes in December 2025.
wordings:
  # Older editions are not at hand, so this wording is dated from the edition that shows it.
  - name: pre-RTC
    source: &april Nodal Protocols, April 2025
    since: 2025-04-01
    unless: [RTC+B]
    clauses:
      - id: 5.5.2(1)
        kind: executable
        summary: >-
          RUC adds the cheapest commitments that cover the Load forecast and DC Tie Schedules, on top of what COPs
          and earlier RUCs hold, with penalties on violations. An OFFQS unit counts as running from 0 MW. An ESR
          gives only the charge that its Ancillary Services do not need.
        not_tested: &quick-start No case shows the Operator committing an OFFQS unit for a need that SCED cannot meet.
      - id: 5.5.2(2)
        kind: executable
        summary: &decommit A Resource is decommitted only for an overload that nothing else clears, and a QF last of all.
        not_tested: &advice No case shows the advice that HRUC gives when a QSE asks to decommit a Resource.
      - id: 5.5.2(3)
        kind: executable
        unless: [NPRR1239]
        summary: >-
          ERCOT reviews the recommendations, may move a running train to a larger configuration, and may put off a
          start that a later HRUC can make. Hourly deselected MW, and within a day its changes, go to the MIS Secure
          Area. An On-Line COP hour is self-committed.
        not_tested: &review-and-reasons >-
          No case shows ERCOT's judgement of what to change or put off, its explanation of a change, or the snapshot
          that Settlement uses.
      - id: 5.5.2(4)
        kind: attested
        summary: &limitation A QSE tells the Operator of any obstacle to starting that its COP and parameters do not show.
        reason: &limitation-why Only the QSE knows of an obstacle that it has not reported. What a notice leads to is tested in (a) and (b).
      - id: 5.5.2(4)(a)
        kind: executable
        summary: &notice Notice of a limitation, given seven days or more before the Operating Day, excuses the part of an instruction that it prevents.
        not_tested: &best-effort No case shows that the QSE tells the Operator when it cannot comply, or that it does what it can.
      - id: 5.5.2(4)(b)
        kind: executable
        summary: &extension A notified late start extends the instruction to keep the minimum run time. ERCOT may cancel one that comes too late to help.
      - id: 5.5.2(5)
        kind: executable
        summary: &reflected A limitation that the COP or the Resource's timing parameters already showed needs no notice to excuse.
        not_tested: &only-starts The cases ask only about a late start, and are told whether the limitation was already shown.
      - id: 5.5.2(6)
        kind: executable
        summary: Energy between LSL and HSL is costed at the MOC times a constant of at most 0.10%.
      - id: 5.5.2(7)
        kind: executable
        summary: &candidates Any available Off-Line Resource is a candidate. The submitted offer of one that starts cold within an hour is set aside.
      - id: 5.5.2(8)
        kind: executable
        summary: &created An available Resource without an offer, unless EMR, gets one at 100% of its verifiable costs, or else generic costs. Settlement uses those costs too.
      - id: 5.5.2(9)
        kind: executable
        summary: &scaling A Resource that starts cold within an hour is costed at its verifiable or generic costs times 1HRLESSCOSTSCALING, at most 100%.
      - id: 5.5.2(10)
        kind: executable
        summary: Capacity that carries Ancillary Services is out of RUC's reach, unless an overload cannot be cleared without it.
        not_tested: No case shows the Operator's decision that a service is infeasible, or the message that tells the QSE.
      - id: 5.5.2(10)(a)
        kind: attested
        summary: A QSE may move an infeasible Ancillary Service to its other Resources.
        reason: &remedy It is a choice that the QSE makes under 6.4.9.1.2, and no input decides which remedy it picks.
      - {id: 5.5.2(10)(b), kind: attested, summary: It may cover the service by a trade with another QSE., reason: *remedy}
      - {id: 5.5.2(10)(c), kind: attested, summary: It may have ERCOT replace the service., reason: *remedy}
      - {id: 5.5.2(11), kind: informative, summary: &factors Heads the list of what RUC takes into account.}
      - {id: 5.5.2(11)(a), kind: executable, summary: &forecast The hourly Load forecast is spread over the Load buses.}
      - {id: 5.5.2(11)(b), kind: executable, summary: &transfer Flows on the network are limited.}
      - {id: 5.5.2(11)(b)(i), kind: executable, summary: &thermal Thermal ratings limit single elements.}
      - {id: 5.5.2(11)(b)(ii), kind: executable, summary: &generic Generic constraints stand for stability and voltage limits.}
      - {id: 5.5.2(11)(c), kind: executable, summary: &topology The network is the one planned for each hour.}
      - {id: 5.5.2(11)(d), kind: executable, summary: Supply must cover the forecast in every hour.}
      - {id: 5.5.2(11)(e), kind: executable, summary: &cop Statuses and limits come from the COP.}
      - {id: 5.5.2(11)(f), kind: executable, summary: &parameters "Resource Parameters apply, such as start, run and down times."}
      - {id: 5.5.2(11)(g), kind: executable, summary: &offers Submitted Startup and Minimum-Energy Offers are the cost of a commitment.}
      - {id: 5.5.2(11)(h), kind: executable, summary: &no-offer An available unit is a candidate even without an offer.}
      - {id: 5.5.2(11)(i), kind: executable, summary: &forced A unit on Forced Outage gives nothing.}
      - {id: 5.5.2(11)(j), kind: executable, summary: &look-ahead The eight-day look-ahead can hold a unit On-Line so that it is there when needed later.}
      - {id: 5.5.2(12), kind: informative, summary: &processes Heads the differences between HRUC and DRUC.}
      - id: 5.5.2(12)(a)
        kind: executable
        summary: &initial HRUC starts from each Resource's present status, and follows the COP and the Outage Scheduler from there.
      - id: 5.5.2(12)(b)
        kind: executable
        summary: &which-forecast DRUC uses the Day-Ahead Load forecast and HRUC the current one, each with DC Tie Schedules.
      - id: 5.5.2(12)(c)
        kind: attested
        summary: &weather DRUC uses the Day-Ahead weather forecast, and HRUC the forecast for its remaining hours.
        reason: &weather-why The text does not say what the weather changes. It reaches RUC only through ratings and forecasts that are inputs here.
      - id: 5.5.2(13)
        kind: executable
        summary: >-
          Ancillary Services that RUC commits add to the QSE's Supply Responsibility. A RUC-committed Resource may
          carry that responsibility only if it was committed for it, or moved to a larger configuration.
        not_tested: Cases show each responsibility and schedule, and not that the QSE's telemetry and COP carry them.
      - id: 5.5.2(15)
        kind: executable
        unless: [NPRR1239]
        summary: &report Each Resource's RUC Buy-Back Hours are reported in the MIS Secure Area.
        not_tested: &prompt No case shows that the report names the Resource, or how soon it is posted.
  - name: pre-RTC
    source: NPRR1092 PUCT Report; Nodal Protocols, April 2025
    requires: &part [NPRR1092, "NPRR1092:opt-out"]
    unless: [RTC+B]
    clauses:
      - id: 5.5.2(14)
        kind: executable
        summary: &buy-back >-
          ONOPTOUT in the Opt Out Snapshot for a block's first hour buys back the whole block that DRUC or HRUC
          committed, across days and across a train's configurations. RMR Units and Resources under an OSA cannot.
        not_tested: &available No case shows that the QSE then keeps the Resource available to SCED.
      # NPRR1092 struck the word "telemetered" here. The April 2025 edition still prints it.
      - id: 5.5.2(16)
        kind: executable
        summary: &dam-award In an hour with both a DAM award and a RUC commitment, SCED and the reliability adder treat the Resource as ONOPTOUT.
      - id: 5.5.2(17)
        kind: executable
        summary: >-
          Self-committing between the RUC Snapshot and the instruction makes the whole block ONOPTOUT, for SCED, the
          adders, the ORDC and RUC Settlement. ERCOT tells the QSE which block that was.
        not_tested: >-
          Cases show the status that the ORDC is given and the block to be notified, and not the reserves that follow,
          the notice itself, or that the QSE keeps the Resource available to SCED.
  # The grey box of that report had the same words under RTC, and was rewritten before RTC+B began.
  - name: before-NPRR1092
    source: NPRR1092 IMM comments and PUCT Report, baseline text
    since: 2021-11-19
    unless: [RTC+B, "NPRR1092:opt-out"]
    clauses:
      - id: 5.5.2(14)
        kind: executable
        summary: >-
          Telemetering ONOPTOUT in the first SCED run On-Line of a block's first hour buys back that Operating Day's
          part of the block, even after a verbal instruction. RMR Units and Resources under an OSA cannot.
        not_tested: *available
      - id: 5.5.2(15)
        kind: executable
        revisions: [NPRR1092]
        labels: {"5.5.2(19)": "PUCT Report on NPRR1092, grey box"}
        summary: If another of the QSE's committed Resources fails once the block has begun, the QSE may still opt out, by a dispute.
      - {id: 5.5.2(17), kind: executable, summary: *dam-award}
  # NPRR1282 added (8) after the Board Report on NPRR1269, which numbers each later paragraph one lower.
  - name: RTC+B
    source: &december NPRR1309 PRS Report, baseline text
    requires: [RTC+B]
    clauses:
      - id: 5.5.2(1)
        kind: executable
        revisions: [NPRR1009, NPRR1204]
        summary: >-
          RUC adds the cheapest commitments against the Load forecast, DC Tie Schedules and its demand curves, with
          penalties on violations. An ESR costs nothing, stays inside its SOC limits, and follows its planned SOC as
          closely as it can.
      - id: 5.5.2(2)
        kind: executable
        requires: [NPRR1269]
        summary: RUC uses the demand curves of 4.4.12, with that of Non-Spin cut off at the Ancillary Service Plan.
        not_tested: No case shows that the curves are posted after each run.
      - {id: 5.5.2(3), kind: informative, revisions: [NPRR1204], summary: Heads the postings of Ancillary Service Deployment Factors.}
      - id: 5.5.2(3)(a)
        kind: attested
        revisions: [NPRR1204]
        summary: Each RUC run's hourly factors are posted after it.
        reason: The factors are posted as they were given, with no time limit. Only the website shows that it was done.
      - id: 5.5.2(3)(b)
        kind: executable
        revisions: [NPRR1204]
        summary: The projected factors are posted by 0600 of the day before.
        not_tested: Cases show the deadline, and not that the factors are projected or posted.
      - id: 5.5.2(3)(c)
        kind: executable
        revisions: [NPRR1204]
        summary: Each month's mean, lowest and highest factor is posted, by service and hour of the day.
        not_tested: Cases show the figures, and not that they are posted.
      - id: 5.5.2(4)
        kind: executable
        summary: An OFFQS unit counts as running from 0 MW, so RUC need not commit it.
        not_tested: *quick-start
      - {id: 5.5.2(5), kind: executable, summary: "ECRS comes from On-Line units, ESRs and OFFQS units, up to the COP's capability."}
      - {id: 5.5.2(6), kind: executable, summary: "Non-Spin comes from those and from OFF units too, up to the COP's capability."}
      - {id: 5.5.2(7), kind: executable, summary: "An ONL Load Resource gives Ancillary Services up to the COP's capability, and never energy."}
      - id: 5.5.2(8)
        kind: executable
        revisions: [NPRR1282]
        summary: An ESR backs energy and each service for 60 minutes, and FFR for 15. With the deployment factors, those times lead to the next hour's HBSOC.
      - {id: 5.5.2(9), kind: executable, labels: {"5.5.2(8)": &board Board Report on NPRR1269}, summary: *decommit, not_tested: *advice}
      - id: 5.5.2(10)
        labels: {"5.5.2(9)": *board}
        kind: executable
        unless: [NPRR1239]
        summary: >-
          ERCOT reviews the recommendations, may move a running train to a larger configuration, and may put off a
          start that a later HRUC can make. Hourly deselected MW go to the MIS Secure Area. An On-Line COP hour is
          self-committed.
        not_tested: &review No case shows ERCOT's judgement of what to change or put off, or the snapshot that Settlement uses.
      - id: 5.5.2(11)
        labels: {"5.5.2(10)": *board}
        kind: executable
        unless: [NPRR1239]
        summary: ERCOT instructs the QSEs, and within a day explains its changes in the MIS Secure Area.
        not_tested: &reasons No case shows the explanation that goes with a change.
      - {id: 5.5.2(12), kind: executable, labels: {"5.5.2(11)": *board}, summary: *candidates}
      - {id: 5.5.2(13), kind: executable, labels: {"5.5.2(12)": *board}, summary: *created}
      - {id: 5.5.2(14), kind: attested, labels: {"5.5.2(13)": *board}, summary: *limitation, reason: *limitation-why}
      - {id: 5.5.2(14)(a), kind: executable, labels: {"5.5.2(13)(a)": *board}, summary: *notice, not_tested: *best-effort}
      - {id: 5.5.2(14)(b), kind: executable, labels: {"5.5.2(13)(b)": *board}, summary: *extension}
      - {id: 5.5.2(15), kind: executable, labels: {"5.5.2(14)": *board}, summary: *reflected, not_tested: *only-starts}
      - id: 5.5.2(16)
        labels: {"5.5.2(15)": *board}
        kind: executable
        summary: A generator's energy between LSL and HSL is costed at the MOC times a constant of at most 0.10%. An ESR's costs nothing.
      - id: 5.5.2(17)
        labels: {"5.5.2(16)": *board}
        kind: executable
        summary: >-
          Ancillary Service Offers, or SCED's proxies for them, are scaled by a constant of at most 0.1% and cover the
          whole range. The COP's capability still limits the award. An ESR's cost nothing.
      - {id: 5.5.2(18), kind: executable, labels: {"5.5.2(17)": *board}, summary: *scaling}
      - {id: 5.5.2(19), kind: informative, labels: {"5.5.2(18)": *board}, summary: *factors}
      - {id: 5.5.2(19)(a), kind: executable, labels: {"5.5.2(18)(a)": *board}, summary: *forecast}
      - {id: 5.5.2(19)(b), kind: executable, labels: {"5.5.2(18)(b)": *board}, summary: The Ancillary Service Plan enters as demand curves.}
      - {id: 5.5.2(19)(c), kind: executable, labels: {"5.5.2(18)(c)": *board}, summary: *transfer}
      - {id: 5.5.2(19)(c)(i), kind: executable, labels: {"5.5.2(18)(c)(i)": *board}, summary: *thermal}
      - {id: 5.5.2(19)(c)(ii), kind: executable, labels: {"5.5.2(18)(c)(ii)": *board}, summary: *generic}
      - {id: 5.5.2(19)(d), kind: executable, labels: {"5.5.2(18)(d)": *board}, summary: *topology}
      - {id: 5.5.2(19)(e), kind: executable, labels: {"5.5.2(18)(e)": *board}, summary: "Supply must cover the forecast in every hour, and last as long as RUC's durations ask."}
      - {id: 5.5.2(19)(f), kind: executable, labels: {"5.5.2(18)(f)": *board}, summary: *cop}
      - {id: 5.5.2(19)(g), kind: executable, labels: {"5.5.2(18)(g)": *board}, summary: *parameters}
      - {id: 5.5.2(19)(h), kind: executable, labels: {"5.5.2(18)(h)": *board}, summary: *offers}
      - {id: 5.5.2(19)(i), kind: executable, labels: {"5.5.2(18)(i)": *board}, summary: *no-offer}
      - {id: 5.5.2(19)(j), kind: executable, labels: {"5.5.2(18)(j)": *board}, summary: *forced}
      - {id: 5.5.2(19)(k), kind: executable, labels: {"5.5.2(18)(k)": *board}, summary: *look-ahead}
      - {id: 5.5.2(19)(l), kind: executable, revisions: [NPRR1204], labels: {"5.5.2(18)(l)": *board}, summary: Deployment factors say how much of each award drains or fills an ESR.}
      - {id: 5.5.2(20), kind: informative, labels: {"5.5.2(19)": *board}, summary: *processes}
      - {id: 5.5.2(20)(a), kind: executable, labels: {"5.5.2(19)(a)": *board}, summary: *initial}
      - {id: 5.5.2(20)(b), kind: executable, unless: [NPRR1032], labels: {"5.5.2(19)(b)": *board}, summary: *which-forecast}
      - {id: 5.5.2(20)(c), kind: attested, labels: {"5.5.2(19)(c)": *board}, summary: *weather, reason: *weather-why}
      - id: 5.5.2(20)(d)
        labels: {"5.5.2(19)(d)": *board}
        kind: executable
        revisions: [NPRR1204]
        summary: Hour by hour, an HBSOC that cannot be reached from the one before moves to the nearest value that can.
        not_tested: The cases ask this of HRUC and DRUC, and not of the weekly process.
      - {id: 5.5.2(21), kind: executable, requires: *part, labels: {"5.5.2(20)": *board, "5.5.2(18)": &puct "PUCT Report on NPRR1092, grey box"}, summary: *buy-back, not_tested: *available}
      - {id: 5.5.2(22), kind: executable, unless: [NPRR1239], labels: {"5.5.2(21)": *board}, summary: *report, not_tested: *prompt}
      - {id: 5.5.2(23), kind: executable, revisions: [NPRR1092], labels: {"5.5.2(22)": *board, "5.5.2(20)": *puct}, summary: *dam-award}
      - id: 5.5.2(24)
        labels: {"5.5.2(23)": *board, "5.5.2(21)": *puct}
        requires: *part
        kind: executable
        summary: >-
          Self-committing between the RUC Snapshot and the instruction makes the whole block ONOPTOUT, for SCED, the
          reliability adder and RUC Settlement. ERCOT tells the QSE which block that was.
        not_tested: Cases show the block to be notified, and not the notice itself, or that the QSE keeps the Resource available to SCED.
  - name: before-NPRR1269
    source: Nodal Protocols, April 2025, grey box
    requires: [RTC+B]
    unless: [NPRR1269]
    clauses:
      - id: 5.5.2(2)
        kind: attested
        summary: ERCOT makes and posts a RUC demand curve for each Ancillary Service.
        reason: This wording gives the curves no shape, so any curve would meet it.
  - name: NPRR1032
    source: NPRR1309 PRS Report, grey box
    requires: [RTC+B, NPRR1032]
    clauses:
      - id: 5.5.2(20)(b)
        labels: {"5.5.2(19)(b)": *board}
        kind: executable
        summary: DRUC and HRUC both use the current Load forecast, and count a DC Tie Schedule only up to the tie's rating.
  - name: NPRR1239
    source: Nodal Protocols, April 2025, grey boxes
    since: 2025-04-01
    requires: [NPRR1239]
    unless: [RTC+B]
    clauses:
      - {id: 5.5.2(3), kind: executable, summary: "The same review of the recommendations, with deselected MW and changes on the public website.", not_tested: *review-and-reasons}
      - {id: 5.5.2(15), kind: executable, summary: &public-report Each Resource's RUC Buy-Back Hours are reported on the public website., not_tested: *prompt}
  - name: NPRR1239
    source: NPRR1309 PRS Report, grey boxes
    requires: [RTC+B, NPRR1239]
    clauses:
      - {id: 5.5.2(10), kind: executable, labels: {"5.5.2(9)": *board}, summary: "The same review of the recommendations, with deselected MW on the public website.", not_tested: *review}
      - {id: 5.5.2(11), kind: executable, labels: {"5.5.2(10)": *board}, summary: "ERCOT instructs the QSEs, and within a day explains its changes on the public website.", not_tested: *reasons}
      - {id: 5.5.2(22), kind: executable, labels: {"5.5.2(21)": *board}, summary: *public-report, not_tested: *prompt}
interpretations:
  - id: ruc-cross-references
    title: Cross-references of 5.5.2 that point at old paragraph numbers
    clauses: ["5.5.2(1)[RTC+B]", "5.5.2(12)[RTC+B]", "5.5.2(13)[RTC+B]", "5.5.2(14)(a)[RTC+B]"]
    readings:
      - Each means the paragraph that has the subject named, which is (12) to (18) for costs, (18) for scaling and (14) for limitations.
      - Each means the number printed.
    taken: The paragraph that has the subject.
    why: The printed numbers lead to paragraphs about something else, such as ECRS for a physical limitation.
  - id: ruc-penalties
    title: How large RUC's penalty factors are
    clauses: ["5.5.2(1)"]
    readings: [They are the DAM's., They are ERCOT's to set.]
    taken: They are inputs of each case.
    why: The text asks for penalties and prints none.
  - id: ruc-last-resorts
    title: The order of RUC's last resorts, and how much of each it takes
    clauses: ["5.5.2(2)[pre-RTC]", "5.5.2(10)[pre-RTC]", "5.5.2(9)[RTC+B]"]
    readings:
      - Ancillary Service capacity is released before any unit is decommitted.
      - Units are decommitted before any Ancillary Service capacity is released.
    taken: Release comes first. RUC takes the fewest QF hours, then the fewest other hours, then the least capacity.
    why: Each paragraph calls its own measure the last. No shipped case could be settled by either measure.
  - id: ruc-state-of-charge
    title: The equations behind an ESR's State of Charge in RUC
    clauses: ["5.5.2(1)", "5.5.2(8)[RTC+B]", "5.5.2(20)(d)[RTC+B]"]
    readings:
      - Charging is lossless, and every hour starts from its own adjusted HBSOC.
      - Charging counts at the Round Trip Efficiency.
      - An hour starts from where the last one's dispatch ended.
      - An HBSOC is achievable if the MW limits allow it, whatever the MinSOC and MaxSOC of the hour before.
    taken: Charging is lossless, and every hour starts from its own HBSOC, which must be achievable within both kinds of limit. The others pass too, with any efficiency from 60% up. Before RTC+B, the hours of charge that a service needs are an input.
    why: The section names no efficiency, though 3.7.1.3 has one, and compares each hour's dispatch with the difference of two COP values. It does not define achievable. Dispatch must respect MinSOC and MaxSOC, but 3.9.1(3) holds a QSE's plan only to the rates of charge and discharge.
  - id: ruc-held-units
    title: What RUC counts on from a Resource that is ONTEST or ONEMR
    clauses: ["5.5.2(11)(e)[pre-RTC]", "5.5.2(19)(f)[RTC+B]"]
    readings:
      - An ONTEST unit gives its LSL, or 0 MW if an ESR. An ONEMR unit moves between its limits.
      - Both give their LSL, or both move between their limits.
      - An ONTEST unit gives nothing.
    taken: The first. In the cases any of them passes.
    why: The COP has no MW for a test, and 3.9.1 blocks the unit from SCED. It keeps ONEMR for emergencies, yet its paragraph (14) has SCED move such a unit unless its limits are equal.
  - id: ruc-condenser-start
    title: What it takes for RUC to commit a synchronous condenser
    clauses: ["5.5.2(7)[pre-RTC]", "5.5.2(12)[RTC+B]"]
    readings:
      - The costs and the start time of an Off-Line Resource.
      - No start, since it is already synchronised.
    taken: Those of an Off-Line Resource. In the cases its start is free and in time.
    why: 3.9.1 makes ONRR, ONECRS and ONSC available to RUC, and 5.5.2 costs only Off-Line Resources.
  - id: ruc-opt-out-exclusions
    title: Who may not buy back a RUC commitment
    clauses: ["5.5.2(14)[pre-RTC]", "5.5.2(14)[before-NPRR1092]", "5.5.2(21)[RTC+B]"]
    readings:
      - Neither an RMR Unit nor a Resource under an Outage Schedule Adjustment.
      - Only a Resource that is both, as the "or" between the two negatives has it.
    taken: Neither may. The literal reading passes too, except for an RMR Unit, to which 2.1 denies a RUC Buy-Back Hour.
    why: The two exclusions have nothing to do with each other, and the literal reading would leave both without effect.
  - id: ruc-opt-out-across-days
    title: Which hour buys back a block that runs into a second Operating Day
    clauses: ["5.5.2(14)[pre-RTC]", "5.5.2(21)[RTC+B]"]
    readings:
      - The block's first hour, which lies in the first Operating Day.
      - Hour ending 1 of the first Operating Day, as printed, even where the block starts later.
    taken: The block's first hour.
    why: ONOPTOUT marks a RUC Buy-Back Hour, and an hour before the block is not one.
  - id: ruc-posting-day
    title: When "within one day" ends
    clauses: ["5.5.2(3)[pre-RTC]", "5.5.2(3)[NPRR1239]", "5.5.2(11)[RTC+B]", "5.5.2(11)[NPRR1239]"]
    readings: [At the end of the next calendar day., Twenty-four hours after the change.]
    taken: The deadline is given as a date, the day after the change.
    why: Both readings end on that date.
