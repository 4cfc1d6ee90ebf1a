section: 4.4.9.4.2
title: Mitigated Offer Floor
wordings:
  - name: pre-RTC
    source: Nodal Protocols, April 2025
    unless: [RTC+B]
    since: 2025-04-01
    clauses:
      - id: 4.4.9.4.2(1)
        kind: executable
        summary: The floor is -$250 for nuclear and hydro, -$100 for wind, -$20 for coal, lignite, gas and oil units, and -$50 for the rest.
  - name: RTC+B
    source: Nodal Protocols, April 2025, grey box of NPRR1014
    requires: [RTC+B]
    clauses:
      - id: 4.4.9.4.2(1)
        kind: executable
        summary: The floors are as before, and an ESR's is -$250.
        revisions: [NPRR1014]
