# Only the paragraphs that NPRR1092 changed. RTC+B replaced the whole section, which became 6.7.2.
section: 6.7.5
title: Real-Time Ancillary Service Imbalance Payment or Charge
wordings:
  - name: pre-RTC
    source: NPRR1092 PUCT Report
    requires: [NPRR1092, "NPRR1092:opt-out"]
    unless: [RTC+B]
    clauses:
      - id: 6.7.5(4)
        kind: executable
        unless: [NPRR885]
        summary: RMR Units, and Resources that run because RUC committed them, stay out of the imbalance, with four exceptions.
      - {id: 6.7.5(4)(a), kind: executable, summary: A RUC Resource with a DAM award for the hour stays in.}
      - {id: 6.7.5(4)(b), kind: executable, summary: So does an SWGR that another operator let go for an EEA.}
      - {id: 6.7.5(4)(c), kind: executable, summary: So does a running train that RUC moved to a larger configuration.}
      - {id: 6.7.5(4)(d), kind: executable, summary: So does a Resource that was bought back in the Opt Out Snapshot.}
      - id: 6.7.5(7)
        kind: executable
        # No edition of Section 6 from between NPRR1092's implementation and RTC+B is at hand.
        source: >-
          NPRR1092 PUCT Report, with its grey boxes of NPRR863, NPRR987 and NPRR1093; Market Notice M-A072324-01,
          for the determinants that NPRR1131 retired
        evidence: inferred
        summary: &imbalance >-
          A QSE is paid the time-weighted adders on its On-Line and Off-Line reserves beyond its responsibility, and
          charged them on a shortfall. What RUC awarded in hours not bought back, and what RMR Units carry, is no
          part of that responsibility.
      - id: 6.7.5(8)
        kind: executable
        summary: &reserves >-
          In a RUC Buy-Back Hour, the Ancillary Services that RUC awarded earn the On-Line reserve price and the
          reliability deployment price, with no discount.
  - name: NPRR885
    source: NPRR1092 PUCT Report, grey box
    requires: [NPRR885, NPRR1092, "NPRR1092:opt-out"]
    unless: [RTC+B]
    clauses:
      - {id: 6.7.5(4), kind: executable, summary: "MRAs stay out of the imbalance too, beside RMR Units and RUC's Resources. The exceptions are the same."}
  - name: before-NPRR1092
    source: NPRR1092 IMM comments and PUCT Report, baseline text
    since: 2021-11-19
    unless: [RTC+B, "NPRR1092:opt-out"]
    clauses:
      - id: 6.7.5(4)
        kind: executable
        summary: >-
          RMR Units and RUC's Resources stay out of the imbalance, unless bought back by telemetry, awarded in the
          DAM, let go by another operator for an EEA, or moved to a larger configuration.
      - {id: 6.7.5(7), kind: executable, summary: *imbalance}
      - {id: 6.7.5(8), kind: executable, summary: *reserves}
interpretations:
  - id: self-commitment-as-opting-out
    title: Whether a self-commitment that overtook its RUC instruction counts as opting out
    clauses:
      - "6.4.7(5)[pre-RTC]"
      - "6.5.7.6.1(5)[pre-RTC]"
      - "6.6.12(1)(a)[NPRR1092]"
      - "6.7.5(4)(d)"
      - "6.7.5(7)[pre-RTC]"
      - "6.7.5(8)[pre-RTC]"
    readings:
      - It does, since 5.5.2 treats its block as ONOPTOUT for RUC Settlement, and before RTC+B for the ORDC.
      - It does not, since these paragraphs speak of the QSE's own opting out, and most cite only that paragraph.
    taken: It does. Either passes.
    why: Otherwise the Resource would lose its RUC Settlement and still be held to the limits of a RUC commitment.
  - id: esr-output-above-its-hsl
    title: Whether an ESR's metered output is cut off at its HSL
    clauses: ["6.7.5(7)"]
    readings:
      - It is, since RTESRCAPR uses the same RTMGA that the paragraph caps.
      - It is not, since the cap stands under RTMGQ, which leaves ESRs out.
    taken: It is. Either passes.
    why: One determinant should have one value throughout the paragraph.
  - id: ruc-award-in-a-bought-back-hour
    title: Whether a RUC Buy-Back Hour has an RTRUCASA
    clauses: ["6.7.5(8)"]
    readings:
      - It has what RUC awarded for the hour.
      - It has none, since RTRUCASA is defined for RUC-Committed Hours, and 2.1 leaves bought-back hours out of those.
    taken: What RUC awarded. No other answer passes.
    why: The paragraph pays only for bought-back hours, so on the literal reading it would never pay anything.
  - id: imbalance-rounding
    title: Where the imbalance amounts and the payment of an SWGR are rounded
    clauses: ["6.7.5(7)", "6.7.5(8)", "6.6.12(1)"]
    readings:
      - Each amount is rounded to the cent, and nothing before it.
      - The 15-minute prices are rounded to the cent first.
      - Nothing is rounded.
    taken: Each amount, with halves away from zero. Where the readings differ in a case, each passes.
    why: The formulas do not round.
