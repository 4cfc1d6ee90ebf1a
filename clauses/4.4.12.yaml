section: 4.4.12
title: Determination of Ancillary Service Demand Curves for the Day-Ahead Market and Real-Time Market
wordings:
  - name: RTC+B
    source: Nodal Protocols, April 2025, grey box of 4.4.12
    requires: [RTC+B]
    revisions: [NPRR1008, NPRR1245]
    clauses:
      - id: 4.4.12(1)
        kind: informative
        summary: The section shapes the five demand curves of the DAM and Real-Time, and leaves RUC's to 5.5.2.
      - id: 4.4.12(2)
        kind: executable
        unless: [NPRR1268]
        summary: &day-ahead The DAM starts from the Real-Time curves, and widens them for negative self-arranged quantities.
      - id: 4.4.12(3)
        kind: executable
        unless: [NPRR1268]
        summary: &reg-down Every planned MW of Reg-Down is worth VOLL.
      - id: 4.4.12(4)
        kind: informative
        unless: [NPRR1268]
        summary: &outline Announces that the other four curves are cut from one aggregate curve, the AORDC.
      - id: 4.4.12(5)
        kind: executable
        unless: [NPRR1268]
        summary: &period The AORDC rests on SCED history from 2014-06-01 to 2025-08-31.
      - id: 4.4.12(5)(a)
        kind: executable
        unless: [NPRR1268]
        summary: &outcomes >-
          Each interval with under 10,000 MW of reserves is priced: the mean of two chances of falling to 3,000 MW,
          times VOLL less a System Lambda of at most $250.
        not_tested: Each case gives its own μ and σ, so none shows that those published for Summer 2026 are used.
      - id: 4.4.12(5)(b)
        kind: executable
        unless: [NPRR1268]
        summary: Those prices are averaged by reserve level, and a curve of no stated form is fitted to the averages.
        not_tested: No case shows the fit, since this wording gives the curve no form.
      - id: 4.4.12(5)(c)
        kind: executable
        unless: [NPRR1268]
        summary: &points The AORDC is the fitted curve at each MW from 3,000 on, for as long as it is above $0.01.
      - {id: 4.4.12(6), kind: informative, unless: [NPRR1268], summary: &heads Heads the split of the AORDC among the services.}
      - {id: 4.4.12(6)(a), kind: executable, unless: [NPRR1268], revisions: [NPRR1268], summary: Reg-Up's plan takes the dearest MW of the AORDC.}
      - {id: 4.4.12(6)(b), kind: executable, unless: [NPRR1268], revisions: [NPRR1268], summary: RRS's plan takes the next MW.}
      - {id: 4.4.12(6)(c), kind: executable, unless: [NPRR1268], revisions: [NPRR1268], summary: ECRS's plan takes the MW after those.}
      - {id: 4.4.12(6)(d), kind: executable, unless: [NPRR1268], revisions: [NPRR1268], summary: "Non-Spin takes all the rest, whatever its plan."}
      - id: 4.4.12(7)
        kind: executable
        unless: [NPRR1268]
        summary: A curve is 100 points joined by straight lines, or fewer where that loses nothing.
      - id: 4.4.12(8)
        kind: executable
        unless: [NPRR1268]
        revisions: [NPRR1268]
        labels: {"4.4.12(9)": Board Report on NPRR1269}
        summary: The AORDC moves with VOLL.
  - name: NPRR1268
    source: NPRR1309 PRS Report, baseline text
    requires: [RTC+B, NPRR1268]
    clauses:
      - {id: 4.4.12(2), kind: executable, summary: "VOLL is that of 4.4.11, so the curves fall when LCAP or ECAP takes effect."}
      - {id: 4.4.12(3), kind: executable, revisions: &first [NPRR1008, NPRR1245], summary: *day-ahead}
      - {id: 4.4.12(4), kind: executable, revisions: *first, summary: *reg-down}
      - {id: 4.4.12(5), kind: informative, summary: *outline}
      - {id: 4.4.12(6), kind: executable, revisions: *first, summary: *period}
      - id: 4.4.12(6)(a)
        kind: executable
        revisions: *first
        summary: *outcomes
        not_tested: Each case gives its own μ and σ, so none shows that those published for Summer 2026 are used.
      - id: 4.4.12(6)(b)
        kind: executable
        summary: VOLL times a normal tail beyond 3,000 MW is fitted to the average prices, which gives μ* and σ*.
        not_tested: No case fits averages that lie off the curve, since the text names no method.
      - {id: 4.4.12(6)(c), kind: executable, revisions: *first, summary: *points}
      - {id: 4.4.12(7), kind: informative, summary: *heads}
      - id: 4.4.12(7)(a)
        kind: executable
        summary: >-
          The 3,000 MW of the MCL go to 90% of Reg-Up, up to 90% of RRS, up to 30% of ECRS and Non-Spin, by three
          branches. They are priced $4,052, $2,051, $50 and $0 above VOLL.
      - id: 4.4.12(7)(b)
        kind: executable
        summary: Past the MCL each 1 MW segment goes to one service. Reg-Up's stop at $250, and RRS's at $100.
      - {id: 4.4.12(7)(b)(i), kind: executable, summary: "Reg-Up picks first, at even gaps from the MCL down to its lowest price."}
      - {id: 4.4.12(7)(b)(ii), kind: executable, summary: "RRS picks next, in the same way."}
      - {id: 4.4.12(7)(b)(iii), kind: executable, summary: ECRS and Non-Spin take turns at what is left until both plans are filled.}
      - {id: 4.4.12(7)(b)(iv), kind: executable, summary: Non-Spin gets every segment above $0.01 that is still free.}
      - {id: 4.4.12(8), kind: executable, summary: A curve follows its part of the AORDC in straight pieces.}
  - name: NPRR1269
    source: NPRR1309 PRS Report, baseline text
    requires: [RTC+B, NPRR1269]
    clauses:
      - id: 4.4.12(9)
        kind: executable
        labels: {"4.4.12(8)": Board Report on NPRR1269}
        summary: No planned MW of any service is worth less than $15.
interpretations:
  - id: aordc-regression-method
    title: How is the AORDC fitted, and what are μ* and σ*?
    clauses: ["4.4.12(5)(b)[RTC+B]", "4.4.12(6)(b)[NPRR1268]"]
    readings:
      - Least squares in price, over the averages at each whole MW of RTOLCAP + RTOFFCAP.
      - Another weighting, wider bins or a fit on the probit scale. Before NPRR1268, also another form of curve.
    taken: >-
      Least squares in price, with NPRR1268's form in both wordings. Unless a case gives its own, the curves use
      μ* = 675 and σ* = 1,524, which are second-hand and reproduce the ECRS prices that ERCOT publishes.
    why: The text names no method and prints neither value. In the cases the averages lie on one curve, so all methods agree.
  - id: aordc-below-the-mcl
    title: What is the AORDC below 3,000 MW, in the split before NPRR1268?
    clauses: ["4.4.12(6)(a)[RTC+B]", "4.4.12(6)(b)[RTC+B]", "4.4.12(6)(c)[RTC+B]", "4.4.12(6)(d)[RTC+B]"]
    readings:
      - The first 3,000 MW are worth VOLL, and Reg-Up starts at 0 MW of reserves.
      - The AORDC has no such part, and Reg-Up starts at its first point, 3,000 MW.
    taken: The first 3,000 MW are worth VOLL.
    why: >-
      The ORDC that it replaces is at VOLL there, and NPRR1268 speaks of the AORDC's linear part inside the MCL.
      Paragraph (5)(c) defines no point below 3,000 MW, so either reading passes.
  - id: mcl-sum-exactly-at-the-mcl
    title: Which branch holds for a sum exactly at the MCL?
    clauses: ["4.4.12(7)(a)"]
    readings:
      - The last, as the catch-all.
      - The first, as in the Board Report, which prints "at most".
    taken: The last. The jump in ECRSMW between the last two branches is kept as written.
    why: >-
      The text in force tests only for less and for more. Both readings give the same MW unless 30% of ECRS is under
      40 MW, and at 90% and 30% no plan in decimal MW lands on either boundary.
  - id: asdc-whole-mw
    title: Is a service's share of the MCL rounded?
    clauses: ["4.4.12(7)(a)"]
    readings: [The curve's first block ends at a whole MW., It ends at the formula's exact MW.]
    taken: In a curve it is rounded to the nearest MW, halves up. RUMW and the others are reported unrounded.
    why: ERCOT's published curves use whole MW, and the text states no rounding. No case reads the MW in doubt.
  - id: asdc-evenly-spaced
    title: Which segments are "evenly spaced"?
    clauses: ["4.4.12(7)(b)(i)", "4.4.12(7)(b)(ii)"]
    readings:
      - Equal gaps among the free segments, from the first to the last at the minimum price, rounded to the nearest.
      - The same gaps rounded up or down, or measured in MW of reserves.
    taken: Rounded to the nearest. A segment is priced at the AORDC's point where it starts.
    why: >-
      That gives 3,000 MW to Reg-Up, 3,001 MW to RRS and 3,002 MW to ECRS, as ERCOT's published price shows. Cases
      allow an inner segment to be its neighbour, which is worth up to $1.31 more or less.
  - id: asdc-alternation
    title: Do the turns go on once Non-Spin's plan is filled?
    clauses: ["4.4.12(7)(b)(iii)"]
    readings:
      - ECRS then takes every segment until its own plan is filled.
      - The two keep taking turns until ECRS is filled as well.
    taken: >-
      ECRS takes every segment. It also has the first turn, as ERCOT's published curves show. Under either reading
      ECRS stops at its own plan, since only Non-Spin is given a remainder.
    why: Paragraph (iv) is what gives Non-Spin more than its plan. The words allow both, so either passes.
  - id: asdc-linear-approximation
    title: Which straight pieces make a demand curve?
    clauses: ["4.4.12(7)[RTC+B]", "4.4.12(8)[NPRR1268]"]
    readings:
      - Under NPRR1268 a flat step for each 1 MW segment. Before it, points at even gaps.
      - Lines that join the prices at whole MW, as ERCOT's report lists them. Before NPRR1268, points at other gaps.
    taken: Flat steps, and even gaps.
    why: Steps and lines agree at every whole MW, which is where cases read them. Before NPRR1268 cases allow $2.
  - id: asdc-plan-beyond-the-aordc
    title: What is a planned MW worth once the AORDC has run out?
    clauses: ["4.4.12(7)(b)(iii)", "4.4.12(9)"]
    readings: [Nothing but for the floor., The curve ends short of the plan.]
    taken: Nothing, which NPRR1269 lifts to its floor.
    why: The floor covers the whole plan, so the curve has to reach that far. It takes a plan above 10,700 MW.
  - id: ruc-demand-curves-before-nprr1269
    title: Which demand curves does RUC use without NPRR1269?
    clauses: ["5.5.2(2)[before-NPRR1269]"]
    readings: [Those of 4.4.12., Any that ERCOT chooses.]
    taken: Those of 4.4.12, with the whole of Non-Spin's.
    why: That wording gives them no shape, so no case tests one.
