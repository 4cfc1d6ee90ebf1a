# Only the paragraphs that decide a case of the DAM.
section: "4.4.9.2.1"
title: Startup Offer and Minimum-Energy Offer Criteria
wordings:
  - name: "2025"
    source: Nodal Protocols, April 2025
    since: 2025-04-01
    clauses:
      - id: 4.4.9.2.1(2)
        kind: executable
        summary: A Startup Offer or a Minimum-Energy Offer is valid only as part of a Three-Part Supply Offer, received before 1000.
        not_tested: No case has the deadline of 1000, since the DAM is given only offers that came in time.
