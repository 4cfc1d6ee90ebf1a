# NPRR1198's Board Report prints EAPs throughout this section, but they were struck before approval: April 2025 has no
# grey box for them, and the edition of 2026-11-06, which holds the rest of NPRR1198, reads as before. The wordings with
# and without NPRR1198 therefore say the same.
section: 3.10.7.4
title: Remedial Action Schemes, Automatic Mitigation Plans and Remedial Action Plans
wordings:
  - name: pre-NPRR1198
    source: NPRR1198 Board Report, shown in force from the day of that report, and the Nodal Protocols of April 2025
    since: 2024-06-18
    unless: [NPRR1198]
    clauses:
      - id: 3.10.7.4(1)
        kind: executable
        summary: An approved RAS, AMP or RAP goes into the Network Operations Model if it can.
      - id: 3.10.7.4(2)
        kind: executable
        unless: [NPRR857]
        summary: >-
          ERCOT reviews each proposed RAS, AMP or RAP with the TSPs and Resource Entities concerned, and posts it within
          five Business Days.
        not_tested: >-
          No case shows the approval itself, which follows the Operating Guides and includes a check of the model.
      - id: 3.10.7.4(3)
        kind: executable
        summary: >-
          A modeled RAS, AMP or RAP counts in LMPs, and any other is recognized in another way. Notice comes two Business
          Days ahead, except for a RAP made in Real-Time.
        not_tested: >-
          No case shows the NOMCR and what it describes, the plan's place in the security analysis, or how soon a
          Real-Time RAP is announced.
  - name: NPRR857
    source: Grey box of the Nodal Protocols, April 2025
    requires: [NPRR857]
    unless: [NPRR1198]
    clauses:
      - id: 3.10.7.4(2)
        kind: executable
        summary: >-
          ERCOT reviews each proposed RAS, AMP or RAP with the TSPs, DCTOs and Resource Entities concerned, and posts it
          within five Business Days.
        not_tested: >-
          No case shows the approval itself, which follows the Operating Guides and includes a check of the model.
  - name: NPRR1198
    source: Nodal Protocols, Section 3 of 2026-11-06
    requires: [NPRR1198]
    clauses:
      - id: 3.10.7.4(1)
        kind: executable
        summary: An approved RAS, AMP or RAP goes into the Network Operations Model if it can.
      - id: 3.10.7.4(2)
        kind: executable
        unless: [NPRR857]
        summary: >-
          ERCOT reviews each proposed RAS, AMP or RAP with the TSPs and Resource Entities concerned, and posts it
          within five Business Days.
        not_tested: >-
          No case shows the approval itself, which follows the Operating Guides and includes a check of the model.
      - id: 3.10.7.4(3)
        kind: executable
        summary: >-
          A modeled RAS, AMP or RAP counts in LMPs, and any other is recognized in another way. Notice
          comes two Business Days ahead, except for a RAP made in Real-Time.
        not_tested: >-
          No case shows the NOMCR and what it describes, the plan's place in the security analysis, or how soon a
          Real-Time RAP is announced.
  - name: NPRR857+NPRR1198
    source: Nodal Protocols, Section 3 of 2026-11-06, grey box
    requires: [NPRR857, NPRR1198]
    clauses:
      - id: 3.10.7.4(2)
        kind: executable
        summary: >-
          ERCOT reviews each proposed RAS, AMP or RAP with the TSPs, DCTOs and Resource Entities concerned, and posts
          it within five Business Days.
        not_tested: >-
          No case shows the approval itself, which follows the Operating Guides and includes a check of the model.
interpretations:
  - id: counting-from-a-day-off
    title: How are Business Days counted from a day that is not one?
    clauses: ["3.10.7.4(2)", "3.10.7.4(3)", "6.5.1.1(4)(d)(iii)(A)", "6.5.1.1(4)(d)(iii)(B)"]
    readings:
      - The nearest Business Day in the direction of counting is the first.
      - The event is moved to a Business Day, and counting starts after that.
    taken: The nearest Business Day is the first, so five Business Days from a Saturday end on Friday.
    why: >-
      The input is the day of receipt. Section 1.7(3)(b) moves that of an electronic notice to the next Business Day, but
      not that of mail or a delivery, and these paragraphs do not say which is used.
