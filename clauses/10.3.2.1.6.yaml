# The loss compensation and netting of 10.3.2.2 and 10.3.2.3 are not catalogued: their result is the metered input.
section: 10.3.2.1.6
title: Allocating EPS Metered Data to Generator Owners When It Is Net Load
wordings:
  - name: pre-RTC
    source: Nodal Protocols, April 2025, which is the earliest edition at hand
    since: 2025-04-01
    unless: [RTC+B]
    clauses:
      - id: 10.3.2.1.6(1)
        kind: executable
        summary: When a netted Generation Resource site consumes, fixed ownership percentages share that among its ESI IDs.
        not_tested: >-
          The reading is an input, so no case shows how it is polled, checked, corrected for losses and netted, or
          that later charges use the shares.
  - name: RTC+B
    source: Grey box of the Nodal Protocols, April 2025
    requires: [RTC+B]
    revisions: [NPRR1246]
    clauses:
      - id: 10.3.2.1.6(1)
        kind: executable
        summary: When a netted Generation Resource or ESR site consumes, fixed ownership percentages share that among its ESI IDs.
        not_tested: >-
          The reading is an input, so no case shows how it is polled, checked, corrected for losses and netted, or
          that later charges use the shares.
