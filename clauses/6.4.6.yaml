# Only what decides a case of SCED.
section: 6.4.6
title: Resource Status
wordings:
  - name: RTC+B
    source: Nodal Protocols, Section 6, edition of 2026-11-06
    requires: [RTC+B]
    clauses:
      - id: 6.4.6(2)(a)
        kind: executable
        summary: ERCOT checks that a telemetered status is one that 3.9.1 gives to that kind of Resource.
        not_tested: No case shows that a QSE telemeters a status for each of its Resources.
