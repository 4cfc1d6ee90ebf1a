section: 22P
title: "Attachment P: Methodology for Setting Maximum Shadow Prices for Network and Power Balance Constraints"
wordings:
  # The Business Practice became Attachment P, and shares its numbering.
  - name: "2010"
    source: ERCOT Business Practice on Shadow Price caps, 2010
    until: 2010-12-01
    clauses:
      - {id: 22P-1, kind: informative, summary: "Says what the caps are for, and that the ERCOT Board approves them."}
      - id: 22P-2
        kind: executable
        summary: &background >-
          A slack constraint has no Shadow Price, a binding one has a positive price, and one that reaches its cap
          is violated at that price.
      - {id: 22P-3, kind: informative, summary: &network Heads the caps of transmission constraints.}
      - id: 22P-3.1
        kind: executable
        summary: &lmp An LMP is System Lambda less each Shift Factor times its Shadow Price, and a marginal offer equals its LMP.
      - id: 22P-3.2
        kind: executable
        summary: &efficiency >-
          A unit below a threshold Shift Factor, such as 10%, relieves congestion poorly. The cap is the largest
          congestion component over that threshold, and bounds how far a unit moves along its offer.
      - id: 22P-3.3
        kind: executable
        summary: &cutoff SCED treats a Shift Factor smaller than 0.0001 as zero.
      - {id: 22P-3.4, kind: informative, summary: &outline Heads five steps by which a cap could be chosen.}
      - {id: 22P-3.4(a), kind: informative, summary: &step-a Choose the efficiency threshold. No value is set.}
      - {id: 22P-3.4(b), kind: informative, summary: &step-b Choose the largest congestion component. No value is set.}
      - {id: 22P-3.4(c), kind: executable, summary: &step-c Divide the component by the threshold to get the cap.}
      - {id: 22P-3.4(d), kind: informative, summary: &step-d Choose the Shift Factor cutoff. No value is set here.}
      - id: 22P-3.4(e)
        kind: attested
        summary: &step-e Try the settings on saved SCED cases.
        reason: &study It is a study on ERCOT's own saved cases, with no stated test of success.
      - id: 22P-3.5
        kind: executable
        summary: The caps are $5,000 in the base case, and $4,500, $3,500 and $2,800 for N-1 at 345, 138 and 69 kV.
      - id: 22P-3.5.1
        kind: executable
        summary: >-
          Worked figures: the gaps in offer price and Shift Factor that each cap can bridge, the prices at a violated
          constraint, and when power balance gives way first.
        not_tested: No case shows the steps that operators may take once a constraint is violated at its cap.
      - {id: 22P-4, kind: informative, summary: &balance Heads the cap on the Shadow Price of power balance.}
      - id: 22P-4.1
        kind: executable
        summary: &steps SCED gives up power balance where that is cheaper than redispatch, on a curve of up to ten steps.
      - id: 22P-4.2
        kind: executable
        summary: &factors >-
          Explains the curve's shape. It acts as a virtual offer, so that the penalty sets System Lambda, and in
          Step 1 the Reference LMP.
        not_tested: No case of 2010 shows an offer that is mitigated against the penalty.
      - id: 22P-4.3
        kind: executable
        summary: Over-generation is priced at the offer floor. The under-generation curve is a figure that is lost.
      - id: 22P-Appendix-1
        kind: executable
        summary: &program >-
          SCED minimises offer cost plus both penalties, within power balance, the constraints and the dispatch
          limits. In scarcity a Resource that loads a violated constraint goes the cheaper way.
      - id: 22P-Appendix-1(a)
        kind: executable
        summary: &up Moving it up costs its offer, plus its Shift Factor times the constraint's cap.
      - {id: 22P-Appendix-1(b), kind: executable, summary: &down Moving it down costs the Power Balance Penalty.}

  - name: "2021"
    source: ERCOT's description of OBDRR037, which replaced this value
    evidence: inferred
    since: 2021-07-01
    until: 2022-03-31
    clauses:
      - {id: 22P-3.5, kind: executable, summary: "The base case cap is $9,251, with the N-1 caps of the other editions."}

  - name: "2025"
    source: &edition Nodal Protocols, Section 22, Attachment P, 2025-04-01
    since: 2025-04-01
    clauses:
      - {id: 22P-1, kind: informative, summary: "Says what the caps are for, and that the PUCT approves them."}
      - {id: 22P-3, kind: informative, summary: *network}
      - {id: 22P-3.1, kind: executable, summary: *lmp}
      - {id: 22P-3.2, kind: executable, summary: *efficiency}
      - {id: 22P-3.4, kind: informative, summary: *outline}
      - {id: 22P-3.4(a), kind: informative, summary: *step-a}
      - {id: 22P-3.4(b), kind: informative, summary: *step-b}
      - {id: 22P-3.4(c), kind: executable, summary: *step-c}
      - {id: 22P-3.4(d), kind: informative, summary: *step-d}
      - {id: 22P-3.4(e), kind: attested, summary: *step-e, reason: *study}
      - id: 22P-3.5
        kind: executable
        since: 2022-04-01
        summary: >-
          The generic caps are $5,251 in the base case, and for N-1 $4,500 above 200 kV, $3,500 from 100 to 200 kV
          and $2,800 below.
      - id: 22P-3.5.1
        kind: executable
        summary: >-
          Worked figures: the gaps in offer price and Shift Factor that each cap can bridge, and the prices at a
          violated constraint, which can pass the offer cap.
        not_tested: No case shows the steps that operators may take once a constraint is violated at its cap.
      - id: 22P-3.6.1(A)
        kind: executable
        summary: One trigger is an unbroken violation of over two hours on each of five or more days in a row.
      - {id: 22P-3.6.1(B), kind: executable, summary: The other is over 20 hours of violation within thirty days.}
      - {id: 22P-3.6.2(E), kind: executable, summary: E is the generic cap.}
      - id: 22P-3.6.2(1)
        kind: executable
        summary: Outages that add to the overload are reviewed within ten Business Days.
        not_tested: Cases show the deadline, and not the review or the recall of Outages.
      - id: 22P-3.6.2(2)
        kind: executable
        summary: Action plans are worked out within thirty days.
        not_tested: Cases show the deadline, and not that a plan is made and put to use.
      - id: 22P-3.6.2(3)
        kind: executable
        summary: Protection systems or transmission are proposed within ninety days.
        not_tested: Cases show the deadline, and not that a proposal is made or lessens congestion.
      - id: 22P-3.6.2(4)
        kind: attested
        summary: The next Regional Transmission Plan names projects against a recurrence.
        reason: It is a planning study, and neither its content nor its date is fixed here.
      - {id: 22P-3.6.3, kind: informative, summary: Heads the net margin of a constraint that has met a trigger.}
      - id: 22P-3.6.3(2)
        kind: executable
        summary: From the trigger day on, each binding interval adds a quarter of the reference price's excess over the POC.
      - {id: 22P-3.6.3(3), kind: executable, summary: The POC is ten times the previous Business Day's FIP.}
      - {id: 22P-3.6.3(4), kind: executable, summary: The sum starts again from zero each year.}
      - id: 22P-3.7
        kind: executable
        summary: >-
          An IROL has cap A, or B if ERCOT finds A too low, and is then outside 3.6. Resource H completes the frequency
          bias among Shift Factors of 10% and more. Reviews are yearly, and a change has 30 days' notice.
        not_tested: No case shows the cap in the posted GTC Methodology, or that a review or a notice takes place.
      - {id: 22P-3.7(A), kind: executable, summary: A is the generic base case cap.}
      - id: 22P-3.7(B)
        kind: executable
        unless: [NPRR1268]
        summary: B is the top of the penalty curve less Resource H's Mitigated Offer Floor, over H's Shift Factor.
      - {id: 22P-4, kind: informative, summary: *balance}

  - name: pre-RTC
    source: *edition
    unless: [RTC+B]
    since: 2025-04-01
    clauses:
      - {id: 22P-2, kind: executable, summary: *background}
      - {id: 22P-3.3, kind: executable, summary: *cutoff}
      - id: 22P-3.6
        kind: executable
        summary: &special >-
          A constraint that SCED cannot resolve has a cap of its own, until ERCOT deems it resolvable on 30 days'
          notice.
        not_tested: Cases show the end of the notice period, and not that the market is told.
      - id: 22P-3.6.1
        kind: executable
        summary: &triggers >-
          Either trigger is enough, and overridden intervals count. Resources C and D have Shift Factors of at least
          0.02 in size.
      - {id: 22P-3.6.1(C), kind: executable, summary: Resource C is the generator whose negative Shift Factor is smallest in size.}
      - {id: 22P-3.6.1(D), kind: executable, summary: Resource D is the generator whose negative Shift Factor is largest in size.}
      - id: 22P-3.6.2
        kind: executable
        summary: &cap >-
          The cap is the lesser of E and F, also for constraints on the same element and direction. After a net margin
          above $95,000 it is the lesser of $2,000 and G for the rest of the year. Each January it is set anew, and
          the IMM's re-evaluation resets the margin.
        not_tested: &new-d Cases choose Resource C again at the year's end, and none chooses Resource D again.
      - id: 22P-3.6.2(F)
        kind: executable
        summary: &f F is Resource C's highest MOC over the size of its Shift Factor, and at least $2,000.
      - {id: 22P-3.6.2(G), kind: executable, summary: &g "G is the same quotient, and at least LCAP."}
      - {id: 22P-3.6.3(1), kind: executable, summary: &reference The reference price is that at Resource D's node.}
      - {id: 22P-4.1, kind: executable, since: 2021-07-01, summary: *steps}
      - id: 22P-4.2
        kind: executable
        summary: *factors
      - id: 22P-4.3
        kind: executable
        since: 2021-07-01
        summary: >-
          Under-generation climbs in eight steps from $250 to HCAP plus $1, and stops at LCAP plus $1 when that cap is
          in effect. Over-generation is -$250.
      - {id: 22P-Appendix-1, kind: executable, summary: *program}
      - {id: 22P-Appendix-1(a), kind: executable, summary: *up}
      - {id: 22P-Appendix-1(b), kind: executable, summary: *down}

  - name: RTC+B
    source: Nodal Protocols, Section 22, Attachment P, 2025-04-01, grey boxes
    requires: [RTC+B]
    clauses:
      # This one grey box is OBDRR020's alone.
      - {id: 22P-2, kind: executable, summary: "As before RTC+B, but the cap on power balance is a single value."}
      - {id: 22P-3.3, kind: executable, revisions: [NPRR1246], summary: "SCED treats a Shift Factor smaller than 0.0001 as zero, an ESR's too."}
      - id: 22P-3.6
        kind: executable
        revisions: [NPRR1246]
        summary: *special
        not_tested: Cases show the end of the notice period, and not that the market is told.
      - {id: 22P-3.6.1, kind: executable, revisions: [NPRR1246], summary: *triggers}
      - {id: 22P-3.6.1(C), kind: executable, revisions: [NPRR1246], summary: Resource C is the generator or ESR whose negative Shift Factor is smallest in size.}
      - {id: 22P-3.6.1(D), kind: executable, revisions: [NPRR1246], summary: Resource D is the generator or ESR whose negative Shift Factor is largest in size.}
      - {id: 22P-3.6.2, kind: executable, revisions: [NPRR1246], summary: *cap, not_tested: *new-d}
      - {id: 22P-3.6.2(F), kind: executable, revisions: [NPRR1246], summary: *f}
      - {id: 22P-3.6.2(G), kind: executable, revisions: [NPRR1246], summary: *g}
      - {id: 22P-3.6.3(1), kind: executable, revisions: [NPRR1246], summary: *reference}
      - id: 22P-4.1
        kind: executable
        unless: [NPRR1268]
        revisions: [NPRR1246]
        summary: Under-generation costs VOLL plus RTSWCAP plus a cent, whatever its size. Over-generation is -$250.

  - name: NPRR1268
    source: Nodal Protocols, Section 22, Attachment P, as in force with RTC+B
    requires: [RTC+B, NPRR1268]
    clauses:
      - id: 22P-3.7(B)
        kind: executable
        summary: B is the penalty price less Resource H's Mitigated Offer Floor, over H's Shift Factor.
      - id: 22P-4.1
        kind: executable
        revisions: [NPRR1246]
        summary: Under-generation costs VOLL plus RTSWCAP plus $4,052.01, whatever its size. Over-generation is -$250.
