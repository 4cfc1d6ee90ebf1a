# NPRR1198 changes no entry of Section 2.2. The acronym EAP appears only in its definition here.
section: "2.1"
title: Definitions
wordings:
  - name: baseline
    source: NPRR1198 Board Report, shown in force from the day of that report, and the Nodal Protocols of April 2025
    since: 2024-06-18
    clauses:
      - id: 2.1-Automatic-Mitigation-Plan
        kind: executable
        summary: >-
          After a contingency it automatically switches series reactors, on readings from their own substation. It is no
          RAS, leaves generation and Load alone, and is never used on an IROL.
        not_tested: Only a study of the grid shows that the steps cure the overload or the voltage problem.
      - id: 2.1-Mitigation-Plan
        kind: executable
        summary: >-
          Manual steps after a contingency that can be carried out, may switch and shed Load, restore normal conditions
          in two hours, and manage no constraint in SCED.
        not_tested: Only a study of the grid shows that the steps cure the overload or the voltage problem.
      - id: 2.1-Pre-Contingency-Action-Plan
        kind: executable
        summary: Manual steps before a contingency that may switch, shed no Load, and restore normal conditions in two hours.
        not_tested: >-
          No case shows that the steps cure the overload or the voltage problem, or that a plan for an Outage enters
          the Outage Scheduler.
      - id: 2.1-Remedial-Action-Plan
        kind: executable
        summary: >-
          Manual steps after a contingency that relieve it in 15 minutes and restore normal conditions in two hours, with
          no re-Dispatch or Load shedding. SCED may rely on them.
        not_tested: >-
          The times are inputs, so no case shows that the steps are dependable and bring loading below each rating.
      - id: 2.1-Temporary-Outage-Action-Plan
        kind: executable
        summary: Like a Mitigation Plan, but only for the time of a specified Outage.
        not_tested: Only a study of the grid shows that the steps cure the overload or the voltage problem.
  - name: pre-NPRR1198
    source: NPRR1198 Board Report, shown in force from the day of that report, and the Nodal Protocols of April 2025
    since: 2024-06-18
    unless: [NPRR1198]
    clauses:
      - id: 2.1-Constraint-Management-Plan
        kind: executable
        summary: Actions set in advance, other than a RAS, for a security violation that SCED may be unable to resolve.
        not_tested: No case shows that ERCOT uses its plans as the Operating Guides and NERC's standards require.
  - name: NPRR1198
    source: Grey boxes of the Nodal Protocols, April 2025, and Section 2 of 2026-11-06
    requires: [NPRR1198]
    clauses:
      - id: 2.1-Constraint-Management-Plan
        kind: executable
        summary: Actions set in advance, other than a RAS, that secure or optimize the grid, whether or not SCED could.
        not_tested: No case shows that ERCOT uses its plans as the Operating Guides and NERC's standards require.
      - id: 2.1-Extended-Action-Plan
        kind: executable
        summary: >-
          Manual steps before a contingency that stay for a set period, shed no Load and restore normal conditions in two
          hours. An economic one meets the Operating Guide's criteria. NOMCRs and Outage scheduling manage it.
        not_tested: >-
          No case shows who may propose one, or applies the Operating Guide's economic criteria, whose result is an
          input.
interpretations:
  - id: cmp-where-sced-can-resolve
    title: Before NPRR1198, may a plan address a constraint that SCED can resolve?
    clauses: ["2.1-Constraint-Management-Plan[pre-NPRR1198]"]
    readings:
      - No. The cases in which the definition lets a plan be developed are the only ones.
      - Yes. Those cases are examples, and the definition also speaks of optimizing the grid.
    taken: No.
    why: The Board Report describes that sentence as a limit, and NPRR1198 as removing it.
  - id: cmp-generation-actions
    title: May a plan act on generation where its definition is silent?
    clauses: [2.1-Extended-Action-Plan, 2.1-Mitigation-Plan, 2.1-Pre-Contingency-Action-Plan,
              2.1-Remedial-Action-Plan, 2.1-Temporary-Outage-Action-Plan]
    readings:
      - What a definition does not exclude is allowed.
      - A plan may only do what its definition names.
    taken: It is allowed, except that tripping a unit counts as the re-Dispatch that a RAP may not include.
    why: The definitions of an AMP and a RAP exclude generation in so many words, and the others do not.
