section: 4.5.1
title: DAM Clearing Process
revisions:
  - id: NPRR1004
    title: Load distribution factors from the Load forecast
    evidence: read
    source: Nodal Protocols, April 2025, grey box of 4.5.1(5)
    note: Still in a grey box in the edition of Section 4 that follows RTC+B.
wordings:
  # Paragraphs that RTC+B left alone. Older editions are not at hand, so they are dated from the one that shows them.
  - name: "2025"
    source: &april Nodal Protocols, April 2025
    since: 2025-04-01
    clauses:
      - id: 4.5.1(1)
        kind: executable
        summary: The DAM starts at 1000. A processing delay after 0900 moves that by its length and ten minutes or more, to within an hour of its end.
        not_tested: No case shows where and how soon the Notice is posted, only that one is due.
      - {id: 4.5.1(2), kind: executable, summary: All CRRs are laid on the day's network to find what is oversold in each hour.}
      - {id: 4.5.1(3), kind: informative, summary: The DAM exists to clear the offers and bids of 4.4 together and economically.}
      - id: 4.5.1(5)
        kind: executable
        unless: [NPRR1004]
        summary: A Load Zone is spread over its energized Load buses, by a proxy day's Load or a Private Use Network's estimate.
        not_tested: The Loads are inputs, so no case shows how ERCOT picks or adjusts the proxy day, estimates a Private Use Network, or has its method approved.
      - {id: 4.5.1(6), kind: executable, summary: A Hub is spread over its buses as its definition says.}
      - {id: 4.5.1(7), kind: executable, summary: A cleared Three-Part Supply Offer opens the way to a Make-Whole Payment.}
      - id: 4.5.1(8)
        kind: executable
        summary: The DAM settles on hourly awards and DASPPs. A dead bus takes its LMP from the first rule below that applies.
      - {id: 4.5.1(8)(a), kind: executable, summary: An LMP that ERCOT has chosen for that bus comes first.}
      - {id: 4.5.1(8)(b), kind: executable, summary: "Without one, three fallbacks apply in order."}
      - {id: 4.5.1(8)(b)(i), kind: executable, summary: The mean of the station's buses at the same voltage.}
      - {id: 4.5.1(8)(b)(ii), kind: executable, summary: The mean of all the station's buses.}
      - {id: 4.5.1(8)(b)(iii), kind: executable, summary: System Lambda.}
      - {id: 4.5.1(9), kind: executable, unless: [NPRR1268], summary: A service's MCPC is its Shadow Price in that hour.}
  - name: pre-RTC
    source: *april
    since: 2025-04-01
    unless: [RTC+B]
    clauses:
      - id: 4.5.1(4)
        kind: executable
        summary: One mixed-integer program over the day maximises bid revenues less offer costs, and buys the Ancillary Services required.
      - {id: 4.5.1(4)(a), kind: executable, summary: Revenues come from energy bids and PTP Obligation bids.}
      - {id: 4.5.1(4)(b), kind: executable, summary: "Costs come from the three parts of a supply offer, energy-only offers and Ancillary Service Offers."}
      - {id: 4.5.1(4)(c), kind: informative, summary: &security Heads the list of constraints.}
      - {id: 4.5.1(4)(c)(i), kind: executable, summary: &transfer Flows are limited on the intact network and after the listed contingencies.}
      - {id: 4.5.1(4)(c)(i)(A), kind: executable, summary: &thermal Thermal ratings limit single elements.}
      - {id: 4.5.1(4)(c)(i)(B), kind: executable, summary: &generic Generic constraints stand for stability and voltage limits.}
      - {id: 4.5.1(4)(c)(i)(C), kind: executable, summary: &balance Energy balances at the buses.}
      - {id: 4.5.1(4)(c)(ii), kind: executable, summary: A Resource with a Three-Part Supply Offer is held to its physical limits.}
      - {id: 4.5.1(4)(c)(ii)(A), kind: executable, summary: &output Its output stays between LSL and HSL.}
      - {id: 4.5.1(4)(c)(ii)(B), kind: executable, summary: &times "Minimum run and down times, and a train's configurations, are respected."}
      - {id: 4.5.1(4)(c)(iii), kind: informative, summary: &other Heads the remaining constraints.}
      - id: 4.5.1(4)(c)(iii)(A)
        kind: executable
        summary: &linked No MW is sold twice, though a Resource may be split among products. Off-Line Non-Spin excludes energy in the same hour.
      - id: 4.5.1(4)(c)(iii)(B)
        kind: executable
        summary: &limits "A Resource's Ancillary Services together fit its COP, 3.18 and its parameters."
        not_tested: A Resource's limit on each single service is an input, so no case derives it from the COP, 3.18 and the Resource Parameters.
      - id: 4.5.1(4)(c)(iii)(C)
        kind: executable
        summary: &load-block A Load Resource's block clears whole or not at all, sets no MCPC, and may be paid less than it asked.
      - id: 4.5.1(4)(c)(iii)(D)
        kind: executable
        summary: &blocks An energy or PTP block clears over all its hours, or all its MW, or not at all. A quantity block sets no price and may clear against its own.
      - id: 4.5.1(4)(c)(iii)(E)
        kind: executable
        summary: &last-hour A Combined Cycle configuration is committed in the day's last hour only if it can shut down.
      - id: 4.5.1(4)(d)
        kind: executable
        summary: The DAM buys the plan less what is self-arranged, co-optimised with energy, and never one service in place of another.
      - {id: 4.5.1(10), kind: executable, summary: "No MCPC exceeds SWCAP, and no offer above its service's penalty factor is awarded."}
      - {id: 4.5.1(11), kind: executable, summary: An MCPC that cannot be calculated is taken from the same hour of the day before.}
      - {id: 4.5.1(12), kind: executable, summary: &no-prices "Without DASPPs, CRRs settle on Real-Time prices and the Real-Time statement."}
      - id: 4.5.1(13)
        kind: executable
        summary: A constraint between a generator's connection and its Resource Node can leave its award at odds with its price.
      - {id: 4.5.1(14), kind: executable, summary: &ptp No PTP Obligation is awarded at a price more than $0.01 above its bid.}
  - name: RTC+B
    source: &later Nodal Protocols, Section 4, after the unboxing of 2025-12-05
    requires: [RTC+B]
    revisions: [NPRR1008, NPRR1014]
    clauses:
      - id: 4.5.1(4)
        kind: executable
        summary: One mixed-integer program over the day maximises bid revenues, those of the demand curves among them, less offer costs.
      - id: 4.5.1(4)(a)
        kind: executable
        unless: [NPRR1188]
        summary: Revenues come from demand curves, energy bids, the buying side of an ESR's curve and PTP Obligation bids.
      - id: 4.5.1(4)(b)
        kind: executable
        summary: Costs come from supply offers, energy-only offers, the selling side of an ESR's curve, and both kinds of Ancillary Service offer.
      - {id: 4.5.1(4)(c), kind: informative, summary: *security}
      - {id: 4.5.1(4)(c)(i), kind: executable, summary: *transfer}
      - {id: 4.5.1(4)(c)(i)(A), kind: executable, summary: *thermal}
      - {id: 4.5.1(4)(c)(i)(B), kind: executable, summary: *generic}
      - {id: 4.5.1(4)(c)(i)(C), kind: executable, summary: *balance}
      - {id: 4.5.1(4)(c)(ii), kind: executable, summary: A Resource with a Three-Part Supply Offer or a bid/offer curve is held to its physical limits.}
      - {id: 4.5.1(4)(c)(ii)(A), kind: executable, summary: *output}
      - {id: 4.5.1(4)(c)(ii)(B), kind: executable, summary: *times}
      - {id: 4.5.1(4)(c)(iii), kind: informative, summary: *other}
      - {id: 4.5.1(4)(c)(iii)(A), kind: executable, summary: *linked}
      - id: 4.5.1(4)(c)(iii)(B)
        kind: executable
        summary: *limits
        not_tested: A Resource's limit on each single service is an input, so no case derives it from the COP, 3.18 and the Resource Parameters.
      - {id: 4.5.1(4)(c)(iii)(C), kind: executable, unless: [NPRR1188], summary: *load-block}
      - {id: 4.5.1(4)(c)(iii)(D), kind: executable, summary: *blocks}
      - {id: 4.5.1(4)(c)(iii)(E), kind: executable, summary: *last-hour}
      - {id: 4.5.1(4)(c)(iii)(F), kind: executable, summary: An ESR's award is negative when it buys and positive when it sells.}
      - id: 4.5.1(4)(d)
        kind: executable
        summary: Self-arranged MW fill each demand curve first. Offers fill the rest while they cost no more than it is worth, and never for another service.
      # The filing prints these three before RTC+B renumbered them.
      - {id: 4.5.1(10), kind: executable, summary: *no-prices, labels: {"4.5.1(12)": &filing Board Report on NPRR1268}}
      - id: 4.5.1(11)
        kind: executable
        labels: {"4.5.1(13)": *filing}
        summary: A constraint between any Resource's connection and its Resource Node can leave its award at odds with its price.
      - {id: 4.5.1(12), kind: executable, summary: *ptp, labels: {"4.5.1(14)": *filing}}
  # Against the text of April 2025, NPRR1268 adds one sentence to (9) and changes no other paragraph.
  - name: NPRR1268
    source: Board Report of NPRR1268, April 2025
    requires: [NPRR1268]
    clauses:
      - {id: 4.5.1(9), kind: executable, summary: "A service's MCPC is its Shadow Price in that hour, capped at VOLL."}
  - name: NPRR1188
    source: Nodal Protocols, Section 4, grey boxes after 2025-12-05
    requires: [NPRR1188]
    clauses:
      - {id: 4.5.1(4)(a), kind: executable, summary: Revenues also come from a Controllable Load Resource's Energy Bid Curve.}
      - {id: 4.5.1(4)(c)(iii)(C), kind: executable, summary: The block rule holds for Load Resources other than CLRs.}
  - name: NPRR1004
    source: Nodal Protocols, April 2025, grey box
    since: 2025-04-01
    requires: [NPRR1004]
    clauses:
      - id: 4.5.1(5)
        kind: executable
        summary: A Load Zone is spread over its energized Load buses by the forecast's factors, or without them by the latest day's.
        not_tested: The forecast Loads are inputs, so no case shows that they follow the method of 3.12.
interpretations:
  - id: dam-delay-limits
    title: A delay whose least extension passes the latest start
    clauses: ["4.5.1(1)"]
    readings:
      - The hour after the delay's end prevails, and the start is then.
      - The delay plus ten minutes prevails.
    taken: The start is an hour after the delay ends.
    why: That limit is said to hold in every event. The two cross for any delay that begins before 0910.
  - id: dam-mcpc-after-the-repeated-hour
    title: Which MCPC stands in for hour ending 2, on the day after that hour was repeated
    clauses: ["4.5.1(11)[pre-RTC]"]
    readings: [That of the first hour ending 2., That of the second.]
    taken: That of the first. Either passes.
    why: The text asks for the same interval of the day before, and that day had two.
  - id: dam-start-costs
    title: What a start or a transition costs in the DAM and in RUC
    clauses: ["4.5.1(4)(b)", "5.5.2(1)", "3.9.1(6)(d)"]
    readings:
      - A transition costs the rise in the Startup Offer, and a run that joins a self-committed hour has no start.
      - Each configuration, and each run, pays its whole Startup Offer.
    taken: A transition costs the rise in the Startup Offer, and a run that joins a self-committed hour has no start.
    why: Neither section says. 3.9.1(6)(d) charges a positive transition cost, and leaves ERCOT to say from which state. 4.6.2.3 treats such a run as having had no cost to start in the DAM.
  - id: dam-last-hour
    title: When a Combined Cycle configuration "can transition to a shutdown condition"
    clauses: ["4.5.1(4)(c)(iii)(E)"]
    readings:
      - The train can go Off-Line straight from that configuration.
      - Some chain of transitions leads from it to Off-Line.
    taken: The train must be able to go Off-Line straight from that configuration.
    why: Every configuration has some chain, so the second reading would never bar one. No hour is left for a chain either.
  - id: dam-move-to-own-hour
    title: Whether the move into a self-committed configuration must be a registered one
    clauses: ["4.5.1(4)(c)(ii)(B)"]
    readings:
      - It must, where the DAM chose the configuration of the hour before.
      - It need not, since configuration constraints are set aside for a self-committed offer.
    taken: The DAM commits a configuration only if the train can move from it to the self-committed one that follows.
    why: 4.4.9.1(3)(c) frees the self-committed offer, and says nothing of the DAM's own commitment beside it.
  - id: dam-off-line-configurations
    title: Whose Off-Line Non-Spin offer counts when two configurations share the highest HSL
    clauses: ["4.5.1(4)(c)(iii)(A)", "3.9.1(6)(c)(i)"]
    readings: [That of the one listed first., That of any one of them.]
    taken: That of the one listed first.
    why: 3.9.1(6)(c)(i) keeps the highest HSL and breaks no tie. No shipped case has one.
  - id: dam-insufficiency-order
    title: Which service goes short when scarce capacity could serve either
    clauses: ["4.5.1(4)(d)[pre-RTC]", "22P-Appendix-2.2"]
    readings:
      - The DAM weighs each offer's price against the penalty factors.
      - The plan is first cut in the order of 4.5.2(1)(d), whatever the offers' prices.
    taken: The DAM weighs the penalty factors. A plan that ERCOT has cut under 4.5.2 is an input.
    why: The penalties of 2025 are cents apart, and equal for Reg-Up and Reg-Down, so prices can overturn the order. 4.5.2 acts before the DAM, and only once ERCOT declares an insufficiency.
  - id: dam-ptp-block-price
    title: The clearing price of a PTP Obligation bid that is a block of several hours
    clauses: ["4.5.1(14)[pre-RTC]", "4.5.1(12)[RTC+B]"]
    readings: [The mean over its hours., Each hour's own.]
    taken: A block's clearing price is the mean over its hours.
    why: A block is bought as a whole, at one bid price for all its hours.
  - id: dam-ptp-withdrawal
    title: Which PTP Obligation bids go when several would pay too much
    clauses: ["4.5.1(14)[pre-RTC]", "4.5.1(12)[RTC+B]"]
    readings: ["The worst goes, and the DAM is run again.", All go at once., The set that costs the least welfare goes.]
    taken: The bid that would overpay most is withdrawn first.
    why: The text gives the outcome and no method. No shipped case has two such bids.
