section: 10.3.2.1
title: Generation Resource Meter Splitting
wordings:
  - name: pre-NPRR1212
    source: NPRR1212 Board Report, baseline text, shown in force from the day of that report
    since: 2024-06-18
    unless: [NPRR1212]
    clauses:
      - id: 10.3.2.1(1)
        kind: executable
        summary: >-
          A Generation Resource's meter has one QSE. A jointly owned unit, an IRR, San Miguel or Gibbons Creek may be
          split in two or more, each with its own QSE.
  - name: NPRR1212
    source: Nodal Protocols, April 2025
    requires: [NPRR1212]
    clauses:
      - id: 10.3.2.1(1)
        kind: executable
        summary: >-
          A Generation Resource has one QSE. A jointly owned unit, an IRR, San Miguel or Gibbons Creek may be split in
          two or more, each with its own QSE.
  - name: baseline
    source: NPRR1212 Board Report, shown in force from the day of that report, and the Nodal Protocols of April 2025
    since: 2024-06-18
    clauses:
      - id: 10.3.2.1(2)
        kind: executable
        summary: The parts submit percentages, which set the capacity of each.
      - id: 10.3.2.1(3)
        kind: executable
        summary: >-
          A split needs its registration documents, an approved agreement that every owner signed and that fixes their
          shares, and Real-Time signals in place of a static ratio.
