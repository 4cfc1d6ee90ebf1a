section: "2.1"
title: Definitions
wordings:
  - name: pre-NPRR1212
    source: NPRR1212 Board Report, baseline text, shown in force from the day of that report
    evidence: inferred
    since: 2024-06-18
    unless: [NPRR1212]
    clauses:
      - {id: 2.1-Resource-ID, kind: executable, summary: Each Resource has an identifier of its own.}
  - name: NPRR1212
    source: Nodal Protocols, April 2025
    requires: [NPRR1212]
    clauses:
      - id: 2.1-Resource-ID
        kind: executable
        summary: Each EPS Meter and SOG meter has an identifier of its own. A SOG meter's may be its ESI ID.
