# Only the paragraphs that decide a case of the DAM.
section: "4.4.7.2"
title: Ancillary Service Offers
wordings:
  - name: pre-RTC
    source: Nodal Protocols, April 2025
    since: 2025-04-01
    unless: [RTC+B]
    clauses:
      - id: 4.4.7.2(7)
        kind: executable
        summary: An On-Line offer with no Three-Part Supply Offer and no Off-Line Non-Spin offer self-commits its hour, and of 4.5.1(4)(c)(ii) only HSL then binds.
      - id: 4.4.7.2(7)(a)
        kind: executable
        summary: For a configuration, its train must have no Three-Part Supply Offer in that hour.
      - id: 4.4.7.2(7)(b)
        kind: executable
        summary: Nor may its train offer Off-Line Non-Spin then.
      - id: 4.4.7.2(7)(c)
        kind: executable
        summary: Nor may another configuration have an On-Line offer then.
  - name: RTC+B
    source: Nodal Protocols, Section 4, after the unboxing of 2025-12-05
    requires: [RTC+B]
    revisions: [NPRR1008, NPRR1014]
    clauses:
      - id: 4.4.7.2(4)
        kind: executable
        summary: An Ancillary Service Only Offer is for one service.
        not_tested: No case has the deadline of 1000, or the limits on a service's sub-categories.
      - id: 4.4.7.2(8)
        kind: executable
        summary: An On-Line offer with no Three-Part Supply Offer and no Off-Line Non-Spin offer self-commits its hour, and of 4.5.1(4)(c)(ii) only HSL then binds. An ESR that offers is On-Line, keeps both its limits, and makes no Off-Line offer.
      - id: 4.4.7.2(8)(a)
        kind: executable
        summary: For a configuration, its train must have no Three-Part Supply Offer in that hour.
      - id: 4.4.7.2(8)(b)
        kind: executable
        summary: Nor may its train offer Off-Line Non-Spin then.
      - id: 4.4.7.2(8)(c)
        kind: executable
        summary: Nor may another configuration have an On-Line offer then.
interpretations:
  - id: dam-services-without-commitment
    title: What becomes of an On-Line offer that does not self-commit, from a generator with no energy offer
    clauses: ["4.4.7.2(7)", "4.4.7.2(8)"]
    readings:
      - It gets no award, since the DAM has no offer by which to commit the generator.
      - The DAM may take the generator as On-Line at no cost, in place of whatever else it or its train offers.
    taken: It gets no award.
    why: The text says only that the hour is not self-committed. LSL then binds, and the generator has offered no energy to reach it.
  - id: dam-two-self-commitments
    title: A train with a bare curve in one configuration and an On-Line offer in another
    clauses: ["4.4.7.2(7)(a)", "4.4.7.2(8)(a)", "4.4.9.1(3)(b)"]
    readings: [The curve's configuration is self-committed., The other is., The DAM chooses one of them.]
    taken: The curve's configuration is self-committed.
    why: Each paragraph self-commits its own configuration, and a train runs in only one. 4.4.7.2 already gives way to a train's energy offer when that has three parts.
