# Only what decides a case of SCED.
section: 4.4.9.3
title: Energy Offer Curve
wordings:
  - name: base
    source: Nodal Protocols, April 2025
    since: 2025-04-01
    clauses:
      - id: 4.4.9.3(7)
        kind: executable
        summary: An On-Line Resource that has neither a valid offer nor an Output Schedule is scheduled at its telemetered output.
        not_tested: That ERCOT notifies the QSE, and takes the output at the end of the Adjustment Period. A case has one telemetered output.
