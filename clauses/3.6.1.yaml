# Only what decides a case of SCED.
section: 3.6.1
title: Load Resource Participation
wordings:
  - name: "2025"
    source: Nodal Protocols, April 2025
    since: 2025-04-01
    clauses:
      - id: 3.6.1(1)(a)
        kind: executable
        summary: A Load Resource regulates only as a CLR. One that is no CLR never gives Non-Spin and RRS at once in Real-Time.
        not_tested: The frequency response and the relays that each service asks of a Load Resource, which come in as its qualifications.
      - id: 3.6.1(1)(b)
        kind: executable
        summary: Among Load Resources, it is a CLR that gives energy through SCED.
