# Only the paragraphs that decide a case of the DAM or of RUC.
section: "3.9.1"
title: Current Operating Plan (COP) Criteria
wordings:
  - name: "2025"
    source: Nodal Protocols, April 2025
    since: 2025-04-01
    clauses:
      - id: 3.9.1(6)(a)
        kind: executable
        summary: If the COP shows several configurations of a train On-Line in an hour, RUC keeps the one with the largest HSL.
      - id: 3.9.1(6)(b)
        kind: executable
        summary: If the COP shows several configurations of a train On-Line at the start, the longest running counts and the others are off.
        not_tested: The hours that a configuration has run are an input, so no case adds them up from its last start and its COP.
      - id: 3.9.1(6)(c)(i)
        kind: executable
        summary: Of a train's Off-Line Non-Spin offers, the DAM keeps that of the configuration with the highest HSL.
      - id: 3.9.1(6)(c)(ii)
        kind: executable
        summary: A configuration offers Off-Line Non-Spin only if the train can start in it.
        not_tested: No case shows that the configuration can ramp to all the Non-Spin that it offers.
      - id: 3.9.1(6)(d)
        kind: executable
        summary: A configuration's start or transition is costed from its hot, intermediate or cold offer, and never below zero.
      - id: 3.9.1(10)
        kind: executable
        summary: A Generation Resource is OUT in each studied hour for which it has no valid COP.
        not_tested: Only RUC is given a COP, so no case shows that the DAM withholds an award for want of one.
  - name: RTC+B
    source: Nodal Protocols, April 2025, grey box
    requires: [RTC+B]
    revisions: [NPRR1014]
    clauses:
      - id: 3.9.1(5)(c)(ii)
        kind: executable
        summary: An ESR's HSL can be below 0 MW.
      - id: 3.9.1(5)(d)(ii)
        kind: executable
        summary: An ESR's LSL can be above 0 MW.
interpretations:
  - id: dam-train-warmth
    title: How warm a configuration is when its train starts in it or moves to it
    clauses: ["3.9.1(6)(d)"]
    readings:
      - By the hours since that configuration last ran. A move is credited with the hot offer of the one that it leaves.
      - By the hours since the train last ran, so that every move is hot.
      - By the hours since that configuration last ran, with the one that it leaves taken at the same warmth.
    taken: By the hours since that configuration last ran, less the hot offer of the one that it leaves.
    why: Each configuration is a Resource with its own offers and times, and one that is running is hot. The text gives no formula.
