section: 6.5.1.1
title: ERCOT Control Area Authority
wordings:
  - name: baseline
    source: &report NPRR1198 Board Report, shown in force from the day of that report
    since: 2024-06-18
    clauses:
      - id: 6.5.1.1(1)
        kind: executable
        summary: ERCOT may take the listed actions only to operate the grid securely.
        not_tested: Whether an action serves secure operation is given, so no case holds it against the standards.
      - id: 6.5.1.1(1)(a)
        kind: attested
        summary: It may direct how transmission equipment is operated.
        reason: >-
          It grants a power and sets no condition of its own. The limit on its purpose is tested with paragraph (1).
      - id: 6.5.1.1(1)(c)
        kind: attested
        summary: It may direct changes to voltage control equipment.
        reason: >-
          It grants a power and sets no condition of its own. The limit on its purpose is tested with paragraph (1).
      - id: 6.5.1.1(2)
        kind: executable
        summary: ERCOT keeps off the low side of the distribution transformer, unless a rule or a listed purpose allows it.
      - {id: 6.5.1.1(2)(c), kind: executable, summary: It may carry out Load shedding there.}
      - id: 6.5.1.1(3)
        kind: executable
        summary: It may still have a facility disconnected for a transmission concern, and have transmission Loads modeled.
  # By 2026-11-06 a revision that is not at hand had rewritten (4) as (4) and (5), and (2)(a) and (b) named no storage.
  # That wording is not catalogued. The day on which it took effect is not known, so that date stands for it.
  # Items (4)(d) to (f) became (5)(g), (h) and (j) with the same rules, so their answers hold on every day between.
  - name: "2024"
    source: *report
    since: 2024-06-18
    until: &rewritten 2026-11-05
    clauses:
      - id: 6.5.1.1(2)(a)
        kind: executable
        summary: >-
          It may see to the interconnection, dispatch, operation and Settlement of Resources there, and to the last two for
          other registered generators and storage.
      - {id: 6.5.1.1(2)(b), kind: executable, summary: It may gather information on any generator or storage there.}
      - id: 6.5.1.1(4)(a)
        kind: executable
        summary: A Notice of the need, with four items in it, comes before any procurement activity.
        not_tested: No case shows that the Notice goes out as soon as it can, for which the text sets no time.
      - id: 6.5.1.1(4)(a)(i)
        kind: attested
        summary: "It describes the condition, the need and the timing."
        reason: Only a reader of the Notice can tell whether it does. That each item is required is tested with (4)(a).
      - id: 6.5.1.1(4)(a)(ii)
        kind: attested
        summary: It justifies the quantity.
        reason: Only a reader of the Notice can tell whether it does. That each item is required is tested with (4)(a).
      - id: 6.5.1.1(4)(a)(iii)
        kind: attested
        summary: It names the generation or Load that could serve.
        reason: Only a reader of the Notice can tell whether it does. That each item is required is tested with (4)(a).
      - id: 6.5.1.1(4)(a)(iv)
        kind: attested
        summary: It gives a schedule.
        reason: Only a reader of the Notice can tell whether it does. That each item is required is tested with (4)(a).
      - id: 6.5.1.1(4)(b)
        kind: executable
        summary: Once ERCOT picks an Entity to negotiate with, a Notice names it, any Resource of it, and the likely term.
        not_tested: No case shows that the Notice goes out as soon as it can, for which the text sets no time.
      - {id: 6.5.1.1(4)(c), kind: informative, summary: Introduces criteria that ERCOT meets as far as it can.}
      - id: 6.5.1.1(4)(c)(i)
        kind: attested
        summary: The process is open and the contracts are published.
        reason: Only the record of the procurement and a look at ERCOT's website can show either.
      - id: 6.5.1.1(4)(c)(ii)
        kind: executable
        summary: A contract has financial terms and an end date. For a Generation Resource it follows an RMR Agreement.
        not_tested: The cases show which terms a contract needs, and not whether its wording matches an RMR Agreement's.
      - id: 6.5.1.1(4)(c)(iii)
        kind: executable
        summary: ERCOT reports to the Board at its first meeting after signing.
        not_tested: The cases show when the report is due, and not that it confirms the steps taken before signing.
      - id: 6.5.1.1(4)(c)(iv)
        kind: executable
        summary: "What the Entity submits may be protected, and the final terms may not."
        not_tested: No case shows that what was designated is then kept confidential.
      - id: 6.5.1.1(4)(d)
        kind: executable
        summary: A Resource stays out of the markets until it refunds improvements whose tax life is over one year.
      - id: 6.5.1.1(4)(d)(i)
        kind: executable
        summary: To return after the contract, it repays their whole book value at once, on straight-line depreciation.
      - id: 6.5.1.1(4)(d)(ii)
        kind: executable
        summary: ERCOT announces the return and the sum, and later that the refund and its disputes are settled.
        not_tested: >-
          The cases show when each notice is due, and not that it names the sum or reaches every Market Participant.
      - id: 6.5.1.1(4)(d)(iii)
        kind: executable
        summary: A notice that the Resource will be operational leads ERCOT to charge its QSE for the capital payments.
      - id: 6.5.1.1(4)(d)(iii)(A)
        kind: executable
        summary: With over five Business Days to a month's True-Up, that month and later ones are recovered by True-Up.
        not_tested: >-
          The cases show the last day for the claw-back, and not that ERCOT uses the first Settlement that it can.
      - {id: 6.5.1.1(4)(d)(iii)(B), kind: executable, summary: Other months are recovered within 45 days of the notice.}
      - {id: 6.5.1.1(4)(d)(iii)(C), kind: executable, summary: The money goes back to Load by each month's Load Ratio Share.}
      - id: 6.5.1.1(4)(f)
        kind: attested
        summary: No Entity can be made to sign such a contract.
        reason: Whether a party signed freely shows in how the negotiation was conducted, and in no record of the contract.
  - name: pre-RTC
    source: *report
    since: 2024-06-18
    unless: [RTC+B]
    clauses:
      - id: 6.5.1.1(1)(b)
        kind: executable
        summary: It may dispatch Resources that committed to Ancillary Services.
        not_tested: The cases show when a dispatch is allowed, and not the dispatch itself.
      - id: 6.5.1.1(4)(e)
        kind: executable
        until: *rewritten
        summary: Contracted capacity stays out of the DAM. Committed through HRUC and On-Line, it is offered at the SWCAP.
        not_tested: >-
          No case shows that ERCOT uses this capacity sparingly, chooses it through HRUC, or avoids using it only for
          local congestion.
  - name: RTC+B
    source: NPRR1198 Board Report, grey boxes
    requires: [RTC+B]
    revisions: [NPRR1010]
    clauses:
      - id: 6.5.1.1(1)(b)
        kind: executable
        summary: It may dispatch Resources that were awarded Ancillary Services.
        not_tested: The cases show when a dispatch is allowed, and not the dispatch itself.
      - id: 6.5.1.1(4)(e)
        kind: executable
        until: *rewritten
        summary: Contracted capacity stays out of the DAM. Committed through HRUC and On-Line, it is offered at the RTSWCAP.
        not_tested: >-
          No case shows that ERCOT uses this capacity sparingly, chooses it through HRUC, or avoids using it only for
          local congestion.
  - name: pre-NPRR1198
    source: *report
    since: 2024-06-18
    unless: [NPRR1198]
    clauses:
      - id: 6.5.1.1(1)(d)
        kind: executable
        summary: It may direct RMR Service, and RAPs, AMPs, RASs and switching that keep the grid within its limits.
      - id: 6.5.1.1(1)(e)
        kind: executable
        summary: &emergency It may do whatever else prevents or ends an Emergency Condition.
        not_tested: Whether the emergency really calls for the action is the operator's judgement, and is an input.
      - id: 6.5.1.1(4)
        kind: executable
        until: *rewritten
        summary: Under (1)(e), the items govern procuring existing capacity to serve Load in this Season or the next.
  - name: NPRR1198
    source: NPRR1198 Board Report
    requires: [NPRR1198]
    clauses:
      - id: 6.5.1.1(1)(d)
        kind: attested
        summary: It may direct RMR Service.
        reason: >-
          It grants a power and sets no condition of its own. The limit on its purpose is tested with paragraph (1).
      - id: 6.5.1.1(1)(e)
        kind: executable
        summary: To keep the grid within its limits it may start, disable or reverse RAPs, AMPs, RASs, PCAPs, EAPs and switching.
      - id: 6.5.1.1(1)(f)
        kind: executable
        summary: *emergency
        not_tested: Whether the emergency really calls for the action is the operator's judgement, and is an input.
      - id: 6.5.1.1(4)
        kind: executable
        until: *rewritten
        summary: Under (1)(f), the items govern procuring existing capacity to serve Load in this Season or the next.
interpretations:
  - id: refund-before-termination
    title: What does a Resource owe if it returns on or before the termination date?
    clauses: ["6.5.1.1(4)(d)(i)"]
    readings:
      - The same book value, since it may not take part until it has refunded.
      - No lump sum falls due yet, and it stays out. The formula is only for a return after that date.
    taken: The same book value.
    why: The bar on taking part has no date, and the paragraph gives no other formula.
  - id: refund-of-installation-charges
    title: Do installation charges depreciate?
    clauses: ["6.5.1.1(4)(d)(i)"]
    readings:
      - Yes. The book value is that of the equipment and its installation together.
      - No. The book value is the equipment's, and installation is repaid in full.
    taken: They depreciate with the equipment.
    why: GAAP capitalizes installation with the asset, and the words on depreciation follow both.
  - id: refund-closing-notice
    title: Is a notice due when the refund is paid out but a dispute is open?
    clauses: ["6.5.1.1(4)(d)(ii)"]
    readings:
      - No. One notice follows both the disbursement and the disputes.
      - Yes. Each of the two has a notice.
    taken: One notice follows both.
    why: The sentence speaks of a single further notice.
  - id: claw-back-of-later-months
    title: Which True-Up limits the claw-back of the later months?
    clauses: ["6.5.1.1(4)(d)(iii)(A)"]
    readings:
      - Each month's own.
      - That of the first month which had enough notice.
    taken: Each month's own True-Up, of its first Operating Day.
    why: A month's payments are corrected on that month's statements. The text names only one True-Up for all of them.
  - id: claw-back-cents
    title: How are repayments to Load rounded?
    clauses: ["6.5.1.1(4)(d)(iii)(C)"]
    readings:
      - To whole cents that add up to the charge.
      - Each to its nearest cent, or not at all.
    taken: Cents left over go to the largest remainders. Cases also accept the nearest cent, and the exact share.
    why: The text does not round, and ERCOT must pay out what it collects.
