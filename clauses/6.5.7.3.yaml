section: 6.5.7.3
title: Security Constrained Economic Dispatch
wordings:
  - name: pre-RTC
    source: Board Report on NPRR1268, April 2025, baseline text
    unless: [RTC+B]
    since: 2021-08-11
    clauses:
      - id: 6.5.7.3(1)
        kind: executable
        summary: Every five minutes SCED maximises bid revenue less offer cost, within power balance and the network, using telemetered statuses.
        not_tested: That SCED runs every five minutes, and takes a status from telemetry when the COP says otherwise. A case is one run, with one status.
      - id: 6.5.7.3(2)
        kind: attested
        summary: SCED tracks the Regulation that has been deployed, and works it off over time.
        reason: It gives no measure, period or formula. Deployed Regulation reaches SCED only inside the GTBD that LFC hands it, so no run's inputs and outputs can show it.
      - id: 6.5.7.3(3)
        kind: executable
        summary: GTBD is reduced by the telemetered consumption of the CLRs that SCED can dispatch.
      - id: 6.5.7.3(4)
        kind: executable
        summary: Proxy curves put the whole range of each committed Generation Resource before SCED.
      - id: 6.5.7.3(4)(a)
        kind: informative
        summary: Heading for non-IRRs and DSRs that have no offer.
      - id: 6.5.7.3(4)(a)(i)
        kind: executable
        summary: An Output Schedule is priced at the floor up to its MW, and at the offer cap from 1 MW above it.
      - id: 6.5.7.3(4)(a)(i)(A)
        kind: executable
        summary: That curve serves a non-IRR with an Output Schedule in place of an offer.
      - id: 6.5.7.3(4)(a)(i)(B)
        kind: executable
        summary: It also serves a DSR that lacks incremental and decremental offers.
      - id: 6.5.7.3(4)(b)
        kind: informative
        summary: Heading for DSRs that have offers.
      - id: 6.5.7.3(4)(b)(i)
        kind: executable
        summary: A DSR follows its decremental offer up to its Output Schedule, and its incremental offer from 1 MW above it.
      - id: 6.5.7.3(4)(c)
        kind: informative
        summary: Heading for non-IRRs with partial offers.
      - id: 6.5.7.3(4)(c)(i)
        kind: executable
        summary: A non-IRR's partial offer is held level up to HSL, and drops to the floor from 1 MW below its first point down to LSL.
      - id: 6.5.7.3(4)(d)
        kind: informative
        summary: Heading for IRRs.
      - id: 6.5.7.3(4)(d)(i)
        kind: executable
        summary: An IRR with no offer is at the floor until 1 MW below HSL, and at $1,500 at HSL.
      - id: 6.5.7.3(4)(d)(ii)
        kind: executable
        summary: An IRR's partial offer is held level up to HSL, and drops to the floor from 1 MW below its first point down to LSL.
      - id: 6.5.7.3(4)(e)
        kind: informative
        summary: Heading for RUC-committed Resources.
      - id: 6.5.7.3(4)(e)(i)
        kind: executable
        summary: With no offer, a RUC-committed Resource is priced at the RUC floor from zero to HSL.
        revisions: [NPRR1092]
      - id: 6.5.7.3(4)(e)(ii)
        kind: executable
        summary: A RUC-committed Resource's offer is stretched from zero to HSL and lifted to the RUC floor.
        revisions: [NPRR1092]
      - id: 6.5.7.3(4)(e)(iii)
        kind: executable
        summary: With no offer, a Combined Cycle configuration that RUC moved up to is priced at the RUC floor throughout.
        revisions: [NPRR1092]
      - id: 6.5.7.3(4)(e)(iv)
        kind: executable
        summary: After a RUC transition, the offer stands up to the QSE-committed HSL, and is lifted to the RUC floor above it.
        revisions: [NPRR1092]
      - id: 6.5.7.3(5)
        kind: attested
        summary: Whoever decides how a Resource is offered answers for its proxy curves too.
        reason: It assigns legal responsibility to an Entity, which no calculation reflects.
      - id: 6.5.7.3(6)
        kind: executable
        summary: A CLR's partial bid is moved up to end at MPC, and held at its first price down to LPC.
      - id: 6.5.7.3(7)
        kind: executable
        summary: A bid's price never rises with MW. The QSE answers for its bids, proxies included.
        not_tested: No case can show that the QSE answers for its bids.
      - id: 6.5.7.3(8)
        kind: executable
        summary: SCED does not dispatch a CLR whose status is OUTL. Its Ancillary Service duties stand.
        not_tested: That the QSE's other telemetry stays true, and that it still provides the Ancillary Services it owes.
      - id: 6.5.7.3(9)
        kind: executable
        summary: An offer curve with any proxy part is marked as such.
        not_tested: The cases show which curves get the mark, and not that every posting carries it.
      - id: 6.5.7.3(10)
        kind: informative
        summary: Introduces the two steps.
      - id: 6.5.7.3(10)(a)
        kind: executable
        summary: Step 1 observes only Competitive Constraints, and gives the Reference LMPs.
      - id: 6.5.7.3(10)(b)
        kind: executable
        summary: Step 2 gives Base Points, Shadow Prices and LMPs.
      - id: 6.5.7.3(10)(b)(i)
        kind: executable
        summary: Step 2 bounds each offer below by the lesser of Reference LMP and Mitigated Offer Floor, and caps a mitigated one at the greater of its MOC and Reference LMP plus a margin.
      - id: 6.5.7.3(10)(b)(ii)
        kind: executable
        summary: Bids are not mitigated. A CLR's is spread over its Load Zone, and an ESR's stands at its node.
      - id: 6.5.7.3(10)(b)(iii)
        kind: executable
        summary: Step 2 observes every constraint, competitive or not.
      - id: 6.5.7.3(10)(c)
        kind: executable
        summary: Each month ERCOT summarises the constraints that bound or were violated in Step 2.
        not_tested: That ERCOT keeps the archive, that an operator's comment gives the reason and the effects, and that the summary reaches the MIS and the IMM.
      - id: 6.5.7.3(11)
        kind: executable
        summary: Each run projects non-binding Base Points, prices and price adders in five-minute steps, at least 15 minutes ahead.
        not_tested: That ERCOT forecasts the Load, projects the two reserve price adders, and posts the results after each run.
      - id: 6.5.7.3(12)
        kind: executable
        summary: Each run prices reserves on the ORDC, with no Off-Line reserves at EEA Level 1, and the adders enter Settlement Point Prices.
        not_tested: Its cases take the reliability adder as an input, and show no Ancillary Service imbalance Settlement.
      - id: 6.5.7.3(13)
        kind: executable
        summary: The ORDC method goes through TAC to the Board, and is posted within two Business Days of approval.
        not_tested: Cases show the deadline, and not the review by TAC and the Board or the posting.
      - id: 6.5.7.3(14)
        kind: executable
        summary: A season's ORDC for next year is posted twenty days after the season ends.
        not_tested: Cases show the posting's day, and not how the ORDC is worked out or checked each year.
      - id: 6.5.7.3(15)
        kind: attested
        summary: ERCOT can override a CLR's parameters when the CLR harms reliability.
        reason: Whether to override is ERCOT's judgement, and the text gives no test for it.
      - id: 6.5.7.3(16)
        kind: executable
        summary: An ESR charges only on a bid and when SCED dispatches it, and is OUTL only in an Outage.
        not_tested: That an ESR really withdraws no more than SCED dispatched.

  - name: RTC+B
    source: NPRR1309 PRS Report, baseline text
    requires: [RTC+B]
    clauses:
      - id: 6.5.7.3(1)
        kind: executable
        summary: About every five minutes SCED co-optimises energy and Ancillary Services within power balance, the demand curves, the network and each ESR's State of Charge.
        not_tested: That SCED runs every five minutes, and takes a status from telemetry when the COP says otherwise. A case is one run, with one status.
        revisions: [NPRR1204]
        unless: [NPRR1188]
      - id: 6.5.7.3(2)
        kind: attested
        summary: SCED tracks the Regulation that has been deployed, and works it off over time.
        reason: It gives no measure, period or formula. Deployed Regulation reaches SCED only inside the GTBD that LFC hands it, so no run's inputs and outputs can show it.
      - id: 6.5.7.3(3)
        kind: executable
        summary: GTBD is reduced by the telemetered consumption of the CLRs that SCED can dispatch.
      - id: 6.5.7.3(4)
        kind: executable
        summary: Proxy curves put the whole range of each committed Generation Resource before SCED.
      - id: 6.5.7.3(4)(a)
        kind: informative
        summary: Heading for non-IRRs that have no offer.
      - id: 6.5.7.3(4)(a)(i)
        kind: executable
        summary: An Output Schedule is priced at the floor up to its MW, and at the offer cap from 1 MW above it.
      - id: 6.5.7.3(4)(a)(i)(A)
        kind: executable
        summary: That curve serves a non-IRR with an Output Schedule in place of an offer.
      - id: 6.5.7.3(4)(b)
        kind: informative
        summary: Heading for non-IRRs with partial offers.
      - id: 6.5.7.3(4)(b)(i)
        kind: executable
        summary: A non-IRR's partial offer is held level up to HSL, and drops to the floor from 1 MW below its first point down to LSL.
      - id: 6.5.7.3(4)(c)
        kind: informative
        summary: Heading for IRRs.
      - id: 6.5.7.3(4)(c)(i)
        kind: executable
        summary: An IRR with no offer is at the floor until 1 MW below HSL, and at $1,500 at HSL.
      - id: 6.5.7.3(4)(c)(ii)
        kind: executable
        summary: An IRR's partial offer is held level up to HSL, and drops to the floor from 1 MW below its first point down to LSL.
      - id: 6.5.7.3(4)(d)
        kind: informative
        summary: Heading for RUC-committed Resources.
      - id: 6.5.7.3(4)(d)(i)
        kind: executable
        summary: With no offer, a RUC-committed Resource is priced at the RUC floor from zero to HSL.
        revisions: [NPRR1092]
      - id: 6.5.7.3(4)(d)(ii)
        kind: executable
        summary: A RUC-committed Resource's offer is stretched from zero to HSL and lifted to the RUC floor.
        revisions: [NPRR1092]
      - id: 6.5.7.3(4)(d)(iii)
        kind: executable
        summary: With no offer, a Combined Cycle configuration that RUC moved up to is priced at the RUC floor throughout.
        revisions: [NPRR1092]
        labels: {"6.5.7.3(4)(d)(iv)": &grey-boxes "Board Report on NPRR1268; NPRR1092 as submitted, and its PUCT Report"}
      - id: 6.5.7.3(4)(d)(iv)
        kind: executable
        summary: After a RUC transition, the offer stands up to the QSE-committed HSL, and is lifted to the RUC floor above it.
        revisions: [NPRR1092]
        labels: {"6.5.7.3(4)(d)(v)": *grey-boxes}
      - id: 6.5.7.3(5)
        kind: executable
        summary: Every qualified Resource gets a proxy Ancillary Service Offer.
      - id: 6.5.7.3(5)(a)
        kind: executable
        summary: The proxy offer is linked across the qualified services, for HSL, for HSL less LSL (an ESR) or for MPC (a Load Resource).
      - id: 6.5.7.3(5)(b)
        kind: informative
        summary: Introduces the proxy prices of Resources that RUC has not committed.
      - id: 6.5.7.3(5)(b)(i)
        kind: executable
        summary: Reg-Up and RRS each take the greatest of four prices.
      - id: 6.5.7.3(5)(b)(i)(A)
        kind: executable
        summary: Reg-Up and RRS are priced at no less than their own floors.
      - id: 6.5.7.3(5)(b)(i)(B)
        kind: executable
        summary: Reg-Up and RRS are priced at no less than their own dearest submitted segments.
      - id: 6.5.7.3(5)(b)(i)(C)
        kind: executable
        summary: Reg-Up and RRS are priced at no less than the Resource's ECRS.
      - id: 6.5.7.3(5)(b)(i)(D)
        kind: executable
        summary: Reg-Up and RRS are priced at no less than the Resource's Non-Spin.
      - id: 6.5.7.3(5)(b)(ii)
        kind: executable
        summary: ECRS takes the greatest of three prices.
      - id: 6.5.7.3(5)(b)(ii)(A)
        kind: executable
        summary: ECRS is priced at no less than its floor.
      - id: 6.5.7.3(5)(b)(ii)(B)
        kind: executable
        summary: ECRS is priced at no less than its dearest submitted segment.
      - id: 6.5.7.3(5)(b)(ii)(C)
        kind: executable
        summary: ECRS is priced at no less than the Resource's Non-Spin.
      - id: 6.5.7.3(5)(b)(iii)
        kind: executable
        summary: Non-Spin takes the greater of two prices.
      - id: 6.5.7.3(5)(b)(iii)(A)
        kind: executable
        summary: Non-Spin is priced at no less than its floor.
      - id: 6.5.7.3(5)(b)(iii)(B)
        kind: executable
        summary: Non-Spin is priced at no less than its dearest submitted segment.
      - id: 6.5.7.3(5)(b)(iv)
        kind: executable
        summary: Reg-Down takes the greater of two prices.
      - id: 6.5.7.3(5)(b)(iv)(A)
        kind: executable
        summary: Reg-Down is priced at no less than its floor.
      - id: 6.5.7.3(5)(b)(iv)(B)
        kind: executable
        summary: Reg-Down is priced at no less than its dearest submitted segment.
      - id: 6.5.7.3(5)(c)
        kind: executable
        summary: ERCOT's systems can hold separate floors for On-Line and Off-Line supply, and for sub-types.
        unless: [NPRR1269]
        source: Board Report on NPRR1268, April 2025, grey box of 6.5.7.3
      - id: 6.5.7.3(5)(d)
        kind: attested
        summary: TAC approves the proxy floors, and ERCOT posts them.
        revisions: [NPRR1269]
        unless: [NPRR1269]
        source: Board Report on NPRR1268, April 2025, grey box of 6.5.7.3
        reason: It is a committee's approval and a posting, with no deadline or criterion.
      - id: 6.5.7.3(5)(e)
        kind: informative
        summary: Introduces the Ancillary Service Offers of RUC-committed Resources.
      - id: 6.5.7.3(5)(e)(i)
        kind: executable
        summary: A qualified service that a RUC-committed Resource did not offer is offered for it at the RUC floor, up to HSL.
        revisions: [NPRR1092]
      - id: 6.5.7.3(5)(e)(ii)
        kind: executable
        summary: A service that it did offer takes the greater of two prices, up to HSL.
        revisions: [NPRR1092]
      - id: 6.5.7.3(5)(e)(ii)(A)
        kind: executable
        summary: That price is no less than the dearest submitted segment.
      - id: 6.5.7.3(5)(e)(ii)(B)
        kind: executable
        summary: That price is no less than the RUC floor.
        revisions: [NPRR1092]
      - id: 6.5.7.3(6)
        kind: executable
        summary: Proxy curves put the whole range of each On-Line ESR before SCED.
      - id: 6.5.7.3(6)(a)
        kind: executable
        summary: "An ESR's partial curve is stretched to LSL and HSL: unoffered discharge above it at RTSWCAP, unbid charging below it at the floor, the rest level."
      - id: 6.5.7.3(6)(b)
        kind: executable
        summary: An ESR with no curve and no schedule is at the floor below zero MW, and at RTSWCAP above.
        not_tested: No case shows that ERCOT tells the QSE.
      - id: 6.5.7.3(6)(c)
        kind: executable
        summary: An ESR with an Output Schedule is at the floor below it, and at RTSWCAP above.
      - id: 6.5.7.3(7)
        kind: attested
        summary: Whoever decides how a Resource is offered answers for its proxy curves and offers too.
        reason: It assigns legal responsibility to an Entity, which no calculation reflects.
      - id: 6.5.7.3(8)
        kind: executable
        summary: A CLR's partial bid is moved up to end at MPC, and held at its first price down to LPC.
        unless: [NPRR1188]
      - id: 6.5.7.3(9)
        kind: executable
        summary: A bid's price never rises with MW. The QSE answers for its bids, proxies included.
        unless: [NPRR1188]
        labels: {"6.5.7.3(10)": &board-report "Board Report on NPRR1268"}
        not_tested: No case can show that the QSE answers for its bids.
      - id: 6.5.7.3(10)
        kind: executable
        summary: SCED does not dispatch a CLR whose status is OUTL. Its Ancillary Service duties stand.
        not_tested: That the QSE's other telemetry stays true, and that it still provides the Ancillary Services awarded.
        unless: [NPRR1188]
        labels: {"6.5.7.3(11)": *board-report}
      - id: 6.5.7.3(11)
        kind: executable
        summary: An offer curve with any proxy part is marked as such.
        labels: {"6.5.7.3(12)": *board-report}
        not_tested: The cases show which curves get the mark, and not that every posting carries it.
      - id: 6.5.7.3(12)
        kind: executable
        summary: Awards stay within each Resource's qualifications and telemetered capabilities.
        labels: {"6.5.7.3(13)": *board-report}
      - id: 6.5.7.3(13)
        kind: executable
        summary: A bid/offer curve with any proxy part is marked as such.
        labels: {"6.5.7.3(14)": *board-report}
        not_tested: The cases show which curves get the mark, and not that every posting carries it.
      - id: 6.5.7.3(14)
        kind: informative
        summary: Introduces the two steps.
        labels: {"6.5.7.3(15)": *board-report}
      - id: 6.5.7.3(14)(a)
        kind: executable
        summary: Step 1 observes Competitive Constraints, power balance and Ancillary Service constraints, and gives the Reference LMPs.
        unless: [NPRR1188]
        labels: {"6.5.7.3(15)(a)": *board-report}
      - id: 6.5.7.3(14)(b)
        kind: executable
        summary: Step 2 gives Base Points, awards, Shadow Prices, MCPCs and LMPs.
        labels: {"6.5.7.3(15)(b)": *board-report}
      - id: 6.5.7.3(14)(b)(i)
        kind: executable
        summary: Step 2 bounds each offer below by the lesser of Reference LMP and Mitigated Offer Floor, and caps a mitigated one at the greater of its MOC and Reference LMP plus a margin.
        labels: {"6.5.7.3(15)(b)(i)": *board-report}
      - id: 6.5.7.3(14)(b)(ii)
        kind: executable
        summary: An ESR's curve is bounded below in the same way, and only its offer side is capped.
        labels: {"6.5.7.3(15)(b)(ii)": *board-report}
      - id: 6.5.7.3(14)(b)(iii)
        kind: executable
        summary: Bids are not mitigated. A CLR's is spread over its Load Zone, and an ESR's stands at its node.
        unless: [NPRR1188]
        labels: {"6.5.7.3(15)(b)(iii)": *board-report}
      - id: 6.5.7.3(14)(b)(iv)
        kind: executable
        summary: Step 2 observes every constraint, competitive or not.
        labels: {"6.5.7.3(15)(b)(iv)": *board-report}
      - id: 6.5.7.3(14)(b)(v)
        kind: executable
        summary: Awards follow the Ancillary Service Offers.
        labels: {"6.5.7.3(15)(b)(v)": *board-report}
      - id: 6.5.7.3(14)(c)
        kind: executable
        summary: Each month ERCOT summarises the constraints that bound or were violated in Step 2.
        not_tested: That ERCOT keeps the archive, that an operator's comment gives the reason and the effects, and that the summary reaches the MIS and the IMM.
        labels: {"6.5.7.3(15)(c)": *board-report}
      - id: 6.5.7.3(14)(d)
        kind: executable
        summary: System Lambda and MCPCs are capped at VOLL. When the cap bites, a QSE that meets two conditions can dispute.
        requires: [NPRR1268]
        unless: [NPRR1290]
        labels: {"6.5.7.3(15)(d)": *board-report}
      - id: 6.5.7.3(14)(d)(i)
        kind: executable
        summary: "The first condition: a Base Point above LDL."
        unless: [NPRR1290]
      - id: 6.5.7.3(14)(d)(ii)
        kind: executable
        summary: "The second condition: an LMP below the Resource's offer, as capped by its MOC."
        unless: [NPRR1290]
      - id: 6.5.7.3(15)
        kind: executable
        summary: Each run projects non-binding Base Points, awards, prices and price adders in five-minute steps, at least 15 minutes ahead. A shortage is estimated at the single penalty price.
        not_tested: That ERCOT forecasts the Load, projects the adders of the Ancillary Services, and posts the results after each run.
        revisions: [NPRR1268]
        labels: {"6.5.7.3(16)": *board-report}
      - id: 6.5.7.3(16)
        kind: attested
        summary: ERCOT can override a CLR's parameters when the CLR harms reliability.
        reason: Whether to override is ERCOT's judgement, and the text gives no test for it.
        labels: {"6.5.7.3(17)": *board-report}
      - id: 6.5.7.3(17)
        kind: executable
        summary: An ESR charges only when SCED dispatches it, and is OUT only in an Outage.
        not_tested: That an ESR really withdraws no more than SCED dispatched.
        labels: {"6.5.7.3(18)": *board-report}

  - name: before-NPRR1268
    source: PUCT Report on NPRR1092, May 2022, grey box of 6.5.7.3
    evidence: inferred
    requires: [RTC+B]
    unless: [NPRR1268, NPRR1290]
    clauses:
      - id: 6.5.7.3(14)(d)
        kind: executable
        summary: Only System Lambda is capped at VOLL. The cap on MCPCs is first seen in the Board Report on NPRR1268, whose marks are lost.
        labels: {"6.5.7.3(15)(d)": *board-report}

  - name: NPRR1269
    source: NPRR1309 PRS Report, baseline text
    requires: [NPRR1269]
    clauses:
      - id: 6.5.7.3(5)(c)
        kind: executable
        summary: The proxy floors come from the demand curves and the Ancillary Service Plan.
      - id: 6.5.7.3(5)(c)(i)
        kind: executable
        summary: The Reg-Up floor is a cent under the lesser of two prices.
      - id: 6.5.7.3(5)(c)(i)(A)
        kind: executable
        summary: For Reg-Up, the first is $2,000.
      - id: 6.5.7.3(5)(c)(i)(B)
        kind: executable
        summary: For Reg-Up, the second is its demand curve at 95% of its plan.
      - id: 6.5.7.3(5)(c)(ii)
        kind: executable
        summary: The RRS floor is a cent under the lesser of two prices.
      - id: 6.5.7.3(5)(c)(ii)(A)
        kind: executable
        summary: For RRS, the first is $2,000.
      - id: 6.5.7.3(5)(c)(ii)(B)
        kind: executable
        summary: For RRS, the second is its demand curve at 95% of its plan.
      - id: 6.5.7.3(5)(c)(iii)
        kind: executable
        summary: The ECRS floor is a cent under the lesser of two prices.
      - id: 6.5.7.3(5)(c)(iii)(A)
        kind: executable
        summary: For ECRS, the first is $2,000.
      - id: 6.5.7.3(5)(c)(iii)(B)
        kind: executable
        summary: For ECRS, the second is its demand curve at 95% of its plan.
      - id: 6.5.7.3(5)(c)(iv)
        kind: executable
        summary: The Non-Spin floor is a cent under the lesser of two prices.
      - id: 6.5.7.3(5)(c)(iv)(A)
        kind: executable
        summary: For Non-Spin, the first is $2,000.
      - id: 6.5.7.3(5)(c)(iv)(B)
        kind: executable
        summary: For Non-Spin, the second is its demand curve at 95% of its plan.
      - id: 6.5.7.3(5)(c)(v)
        kind: executable
        summary: The Reg-Down floor is a cent under the lesser of two prices.
      - id: 6.5.7.3(5)(c)(v)(A)
        kind: executable
        summary: For Reg-Down, the first is $2,000.
      - id: 6.5.7.3(5)(c)(v)(B)
        kind: executable
        summary: For Reg-Down, the second is its demand curve at 95% of its plan.
      - id: 6.5.7.3(5)(d)
        kind: executable
        summary: ERCOT's systems can hold separate floors for On-Line and Off-Line supply, and for sub-types.
        labels: {"6.5.7.3(5)(c)": *grey-boxes}
      - id: 6.5.7.3(12)(a)
        kind: executable
        summary: Base Point plus 5/7 of the Reg-Up award stays within HDL.
      - id: 6.5.7.3(12)(b)
        kind: executable
        summary: Base Point less 5/7 of the Reg-Down award stays within LDL.

  - name: NPRR930
    source: NPRR1309 PRS Report, grey box
    requires: [NPRR930]
    clauses:
      - id: 6.5.7.3(4)(d)(iii)
        kind: executable
        summary: During an Outage Schedule Adjustment, each RUC-committed Resource is priced at the lesser of $4,500 and VOLL.

  - name: NPRR1019
    source: NPRR1309 PRS Report, grey box
    requires: [NPRR1019]
    clauses:
      - id: 6.5.7.3(4)(d)(v)
        kind: executable
        summary: With no offer, a Resource that RUC switches into ERCOT is priced at the lesser of $4,500 and VOLL.
        labels: {"6.5.7.3(4)(d)(vi)": *grey-boxes}
      - id: 6.5.7.3(4)(d)(vi)
        kind: executable
        summary: The offer of a Resource that RUC switches into ERCOT is lifted to that price.
        labels: {"6.5.7.3(4)(d)(vii)": *grey-boxes}
      - id: 6.5.7.3(4)(d)(vii)
        kind: executable
        summary: With no offer, a train that RUC switches a unit into is at that price throughout.
        labels: {"6.5.7.3(4)(d)(viii)": *grey-boxes}
      - id: 6.5.7.3(4)(d)(viii)
        kind: executable
        summary: Such a train's offer stands up to the QSE-committed HSL, and is lifted to that price above it.
        labels: {"6.5.7.3(4)(d)(ix)": *grey-boxes}

  - name: NPRR1188
    source: NPRR1309 PRS Report, grey box
    requires: [NPRR1188]
    clauses:
      - id: 6.5.7.3(1)
        kind: executable
        summary: SCED co-optimises as before, with Energy Bid Curves in place of RTM Energy Bids.
        not_tested: That SCED runs every five minutes, and takes a status from telemetry when the COP says otherwise. A case is one run, with one status.
      - id: 6.5.7.3(8)
        kind: executable
        summary: A CLR's partial Energy Bid Curve is moved up to end at MPC, and held at its first price down to LPC.
      - id: 6.5.7.3(9)
        kind: executable
        summary: An Energy Bid Curve's price never rises with MW. The QSE answers for its curves, proxies included.
        labels: {"6.5.7.3(10)": *board-report}
        not_tested: No case can show that the QSE answers for its bids.
      - id: 6.5.7.3(10)
        kind: executable
        summary: A CLR consumes only as SCED dispatches it. OUTL means Off-Line at zero, and a CLR that cannot follow is ONHOLD.
        not_tested: That a CLR really consumes only as dispatched, that its telemetry stays true, and that its QSE still provides the Ancillary Services awarded.
        labels: {"6.5.7.3(11)": *board-report}
      - id: 6.5.7.3(14)(a)
        kind: executable
        summary: Step 1 is as before, with Energy Bid Curves.
        labels: {"6.5.7.3(15)(a)": *board-report}
      - id: 6.5.7.3(14)(b)(iii)
        kind: executable
        summary: Bids are not mitigated. An Aggregate Load Resource's is spread over its Load Zone, and any other stands at its node.
        labels: {"6.5.7.3(15)(b)(iii)": *board-report}

  - name: NPRR1188-no-bid
    source: NPRR1309 PRS Report, grey box, which inserts a second paragraph (9)
    requires: [NPRR1188]
    clauses:
      - id: 6.5.7.3(9)
        kind: executable
        summary: A CLR with no bid is priced at VOLL from LPC to MPC.

  - name: NPRR1290
    source: Nodal Protocols, Section 6, edition of 2026-11-06
    requires: [NPRR1290]
    clauses:
      - id: 6.5.7.3(14)(d)
        kind: executable
        summary: An LMP above VOLL loses System Lambda's excess over VOLL, but stops at VOLL. Lower LMPs stand. System Lambda and MCPCs are capped, and both sets are posted.
        not_tested: That Settlement Point Prices and the prices for metered energy start from the capped LMPs, and that ERCOT posts both sets of prices.

revisions:
  - id: NPRR1290
    title: Capping of Real-Time LMPs at VOLL, among other changes for RTC+B
    evidence: read
    source: NPRR1309 PRS Report, grey box of 6.5.7.3; Nodal Protocols, Section 6, edition of 2026-11-06
    note: Its paragraph (14)(d) was in a grey box in December 2025, and is in force in the edition of 2026-11-06. Its first day, 2026-08-27, is second-hand, from gridstatus pull request 940. NPRR1323 began with it, and has no switch of its own because its text is not at hand. Other parts of NPRR1290 came with RTC+B.

interpretations:
  - id: state-of-charge-equations
    title: How does an ESR's State of Charge limit its Base Point and awards?
    clauses: ["6.5.7.3(1)[RTC+B]", "6.5.7.3(1)[NPRR1188]"]
    readings:
      - The Base Point and all awards are sustained together, each for its own duration, without losses.
      - Charging counts at the Round Trip Efficiency.
      - Each product is tested alone.
    taken: The first. The others pass too, with any efficiency from 60% up. The energy duration is an input, and five minutes unless given.
    why: The paragraph demands feasibility and gives no equations. 3.7.1.3 makes the efficiency a Resource Parameter, but does not say where it enters, and the cases give none. Only sustaining all at once is feasible whatever is deployed. The durations are 30 minutes for Regulation and RRS, one hour for ECRS and, as quoted by a third party, four hours for Non-Spin.
  - id: ramp-sharing-before-nprr1269
    title: Without NPRR1269, how much of a Regulation award must fit within HDL and LDL?
    clauses: ["6.5.7.3(12)[RTC+B]"]
    readings: [All of it., A share that ERCOT would have set.]
    taken: All of it.
    why: The factor of 5/7 came with NPRR1269, and the earlier text has none. No case depends on it.
  - id: esr-bid-above-the-cap
    title: What becomes of a mitigated ESR's bid that is priced above its capped offer?
    clauses: ["6.5.7.3(14)(b)(ii)"]
    readings:
      - The bid is lowered to the cap at zero MW, so that the curve never falls.
      - The bid stands, and the curve falls at zero MW.
    taken: The first.
    why: Only the offer side is capped, but a curve that falls cannot be dispatched at one price. No case depends on it.
  - id: mcpc-cap-under-nprr1290
    title: Are MCPCs still capped at VOLL under NPRR1290?
    clauses: ["6.5.7.3(14)(d)[NPRR1290]"]
    readings:
      - They are, as the edition of 2026-11-06 says.
      - They are not, since the grey box of December 2025 names only System Lambda and LMPs.
    taken: The first. Cases that test it are dated in that edition.
    why: It is the text in force, and the paragraph that it replaced capped them too.
  - id: projected-dispatch-limits
    title: From where does a Resource ramp in each interval of the projection?
    clauses: ["6.5.7.3(11)[pre-RTC]", "6.5.7.3(15)[RTC+B]"]
    readings:
      - From its limits in the binding run, for all the minutes since.
      - From its projected Base Point of the interval before.
    taken: The first. In the cases both readings give the same dispatch.
    why: The text speaks of ramp capability over the study period, and keeps all other inputs the same.
  - id: projected-adder-above-voll
    title: Does the System Lambda that is estimated for the projected adder stop at VOLL?
    clauses: ["6.5.7.3(15)[RTC+B]"]
    readings:
      - It does, like the System Lambda of any Step 2.
      - It can reach the power balance penalty price.
    taken: The first. Either passes.
    why: It estimates the result of a SCED run, which (14)(d) caps, but the paragraph names only the penalty price.
  - id: offer-price-on-a-step
    title: Which price of an offer is held against the LMP when the Base Point is on a step?
    clauses: ["6.5.7.3(14)(d)(ii)"]
    readings: [That of the last MW dispatched., That of the next MW.]
    taken: That of the last MW dispatched.
    why: The text names no point on the curve, and a Resource loses nothing on MW that it does not produce. No case depends on it.
