section: 10.3.2.1.1
title: Split Generation Resource Metering Real-Time Signal
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025, which is the earliest edition at hand
    since: 2025-04-01
    clauses:
      - id: 10.3.2.1.1(1)
        kind: executable
        summary: "Each part's QSE sends its generation at every scan, in positive MW."
        not_tested: No case shows that the QSE's live signal is renewed at every scan.
      - {id: 10.3.2.1.1(2), kind: executable, summary: ERCOT turns each part's signal into MWh for every 15 minutes.}
      - {id: 10.3.2.1.1(3), kind: executable, summary: Those MWh give the percentages by which the meter's reading is shared.}
