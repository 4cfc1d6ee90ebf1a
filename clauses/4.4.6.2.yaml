# Only the paragraphs that decide a case of the DAM.
section: "4.4.6.2"
title: PTP Obligation Bid Validation
wordings:
  - name: "2025"
    source: Nodal Protocols, April 2025
    since: 2025-04-01
    clauses:
      - id: 4.4.6.2(1)
        kind: executable
        summary: A bid between Electrically Similar Settlement Points is valid, but gets no award.
        not_tested: No case validates a bid's QSE, or the Load forecast and the CRRs behind a link to an Option.
