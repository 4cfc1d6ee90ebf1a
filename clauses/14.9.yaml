section: 14.9
title: Allocation of the statewide requirement among Retail Entities
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 14.9(1)
        kind: executable
        summary: A Compliance Period is settled in the first quarter of the next year.
        unless: [NPRR1250]
      - id: 14.9.2(2)
        kind: informative
        summary: Introduces three conditions on the CCF.
        unless: [NPRR1250]
      - id: 14.9.2(2)(b)
        kind: executable
        summary: It is a weighted mean.
        unless: [NPRR1250]
      - id: 14.9.2(3)
        kind: attested
        summary: ERCOT keeps a list of generators with their certification dates and yearly MWh.
        reason: It is a duty to keep records, which only ERCOT's files can show.
        unless: [NPRR1250]
  - name: pre-NPRR1218
    source: NPRR1218 Board Report, with its changes rejected
    unless: [NPRR1218]
    clauses:
      - id: 14.9(1)(a)
        kind: executable
        summary: >-
          By the PUCT's date, the statewide RPS requirement is shared among all Retail Entities by their Load.
        not_tested: The date is given, so no case shows that it is the one in the PUCT's rule.
      - id: 14.9(1)(b)
        kind: attested
        summary: By the PUCT's date, each Retail Entity is told its final requirement.
        reason: The date is in the PUCT's rule, so only the notices themselves can show that it was met.
      - id: 14.9(1)(c)
        kind: attested
        summary: ERCOT may ask the PUCT to move these deadlines when reliable data would come late.
        reason: Asking is at ERCOT's discretion, and the grounds are an open list.
      - id: 14.9.1(1)
        kind: executable
        summary: >-
          The target for new capacity rises from 400 MW in 2002 to 5,000 MW from 2014, on top of 880 MW of
          existing capacity.
      - id: 14.9.1(2)
        kind: executable
        revisions: [NPRR1218]
        summary: ERCOT raises the target on two grounds, whenever it revises the Capacity Conversion Factor.
      - id: 14.9.1(2)(a)
        kind: executable
        revisions: [NPRR1218]
        summary: It adds the capacity outside Texas that earns RECs.
      - id: 14.9.1(2)(b)
        kind: executable
        revisions: [NPRR1218]
        summary: It adds what existing capacity has fallen short of 880 MW.
      - id: 14.9.1(3)
        kind: executable
        summary: A certified generator outside Texas earns RECs on two conditions.
      - id: 14.9.1(3)(a)
        kind: executable
        summary: Its output is first metered in Texas.
      - id: 14.9.1(3)(b)
        kind: executable
        summary: Nothing else is metered where it injects into the Texas grid.
      - id: 14.9.1(4)
        kind: executable
        summary: Generators outside Texas do not count as installed capacity.
      - id: 14.9.2(1)
        kind: executable
        summary: >-
          In each odd year, a facility's factor is its annualised output over capacity times 8,760 hours. The CCF
          is their mean, weighted by capacity in Texas.
        not_tested: >-
          No case shows that the work is done in the fourth quarter, or that the capacities are those of September
          30.
      - id: 14.9.2(2)(a)
        kind: executable
        summary: It rests on the last two years, for every renewable Resource with 12 months of data.
      - id: 14.9.2(2)(c)
        kind: executable
        summary: It uses all of a Resource's data but that of testing periods.
      - id: 14.9.2(4)
        kind: executable
        summary: >-
          A CCF serves the next two periods, unless the PUCT names another. ERCOT publishes that instruction
          within ten Business Days.
      - id: 14.9.3(1)
        kind: executable
        summary: >-
          The statewide requirement is the target times 8,760 hours times the CCF, plus all premiums retired in
          the period before.
      - id: 14.9.3.1(1)
        kind: executable
        summary: >-
          A preliminary requirement is the entity's share of retail sales, net of opt-outs, times the statewide
          requirement.
      - id: 14.9.3.1(2)
        kind: executable
        summary: The preliminary requirements add up to the statewide one.
      - id: 14.9.4(1)
        kind: executable
        summary: >-
          Offsets reduce a requirement, but no further than to a final requirement of zero. All reductions
          together are the TUO.
      - id: 14.9.4(2)
        kind: executable
        summary: ARR is the preliminary requirement less the usable offsets.
      - id: 14.9.4(3)
        kind: executable
        summary: TUO is the statewide requirement less the sum of the ARRs.
      - id: 14.9.5(1)
        kind: executable
        summary: >-
          The final requirement is ARR, plus the entity's share of TUO, plus or minus corrections of earlier
          years.
        not_tested: Corrections of earlier years follow the PUCT's rule, so they are given and not worked out.
      - id: 14.9.5(2)
        kind: executable
        summary: The allocation is repeated until it settles, in whole RECs.
      - id: 14.9.5(3)
        kind: attested
        summary: Each Retail Entity is told its final requirement by the date in the PUCT's rule.
        reason: The date is in the PUCT's rule, so only the notices themselves can show that it was met.
  - name: NPRR1218
    source: Nodal Protocols, April 2025
    requires: [NPRR1218]
    clauses:
      - id: 14.9(1)(a)
        kind: executable
        summary: >-
          By the PUCT's date, the statewide solar requirement is shared among all Retail Entities by their Load.
          It is met in solar RECs.
        not_tested: The date is given, so no case shows that it is the one in the PUCT's rule.
        unless: [NPRR1250]
      - id: 14.9(1)(b)
        kind: attested
        summary: By the PUCT's date, each Retail Entity is told its final requirement.
        reason: The date is in the PUCT's rule, so only the notices themselves can show that it was met.
        unless: [NPRR1250]
      - id: 14.9(1)(c)
        kind: attested
        summary: ERCOT may ask the PUCT to move these deadlines when reliable data would come late.
        reason: Asking is at ERCOT's discretion, and the grounds are an open list.
        unless: [NPRR1250]
      - id: 14.9.1(1)
        kind: executable
        summary: The solar target is 1,310 MW for 2024 and 655 MW for 2025.
        unless: [NPRR1250]
      - id: 14.9.1(2)
        kind: executable
        summary: A certified generator outside Texas earns RECs on two conditions.
        unless: [NPRR1250]
      - id: 14.9.1(2)(a)
        kind: executable
        summary: Its output is first metered in Texas.
        unless: [NPRR1250]
      - id: 14.9.1(2)(b)
        kind: executable
        summary: Nothing else is metered where it injects into the Texas grid.
        unless: [NPRR1250]
      - id: 14.9.1(3)
        kind: executable
        summary: Generators outside Texas do not count as installed capacity.
        unless: [NPRR1250]
      - id: 14.9.2(1)
        kind: executable
        summary: >-
          A solar facility's factor is its annualised output over capacity times the period's hours, 8,760 or
          5,840. The CCF is their mean, weighted by capacity in Texas.
        unless: [NPRR1250]
        not_tested: The capacities are given, so no case shows that they are those of September 30.
      - id: 14.9.2(2)(a)
        kind: executable
        summary: It rests on 2022 and 2023, for every solar Resource with 12 months of data.
        unless: [NPRR1250]
      - id: 14.9.2(2)(c)
        kind: executable
        summary: It uses all of a Resource's data but that of testing periods.
        unless: [NPRR1250]
      - id: 14.9.2(4)
        kind: executable
        summary: >-
          The CCF serves 2024 and 2025, unless the PUCT names another. ERCOT publishes that instruction within ten
          Business Days.
        unless: [NPRR1250]
      - id: 14.9.3(1)
        kind: executable
        summary: >-
          SSRR is the target times the period's hours times the CCF, plus the solar premiums retired in the period
          before.
        unless: [NPRR1250]
      - id: 14.9.3.1(1)
        kind: executable
        summary: >-
          A preliminary requirement is the entity's share of retail sales, net of opt-outs, times the statewide
          requirement.
        unless: [NPRR1250]
      - id: 14.9.3.1(2)
        kind: executable
        summary: The preliminary requirements add up to the statewide one.
        unless: [NPRR1250]
      - id: 14.9.4(1)
        kind: executable
        summary: >-
          Offsets reduce a requirement, but no further than to a final requirement of zero. All reductions
          together are the TUO.
        unless: [NPRR1250]
      - id: 14.9.4(2)
        kind: executable
        summary: ARR is the preliminary requirement less the usable offsets.
        unless: [NPRR1250]
      - id: 14.9.4(3)
        kind: executable
        summary: TUO is the statewide requirement less the sum of the ARRs.
        unless: [NPRR1250]
      - id: 14.9.5(1)
        kind: executable
        summary: >-
          The final requirement is ARR, plus the entity's share of TUO, plus or minus corrections of earlier
          years.
        not_tested: Corrections of earlier years follow the PUCT's rule, so they are given and not worked out.
        unless: [NPRR1250]
      - id: 14.9.5(2)
        kind: executable
        summary: The allocation is repeated until it settles, in whole RECs.
        unless: [NPRR1250]
      - id: 14.9.5(3)
        kind: attested
        summary: Each Retail Entity is told its final requirement by the date in the PUCT's rule.
        reason: The date is in the PUCT's rule, so only the notices themselves can show that it was met.
        unless: [NPRR1250]
  - name: NPRR1250
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR1250]
    clauses:
      - id: 14.9
        kind: informative
        summary: 'The section is reserved: there is no requirement to allocate.'
interpretations:
  - id: ccf-hours-2025
    title: Is the CCF for 2025 divided by 5,840 hours?
    clauses: ["14.9.2(1)[NPRR1218]", "14.9.2(4)[NPRR1218]"]
    readings:
      - Yes, as the table of variables says. The CCF is then half as large again as that of 2024.
      - No. The data covers whole years, and 14.9.2(4) uses one CCF for both periods.
    taken: Yes, as printed.
    why: >-
      The table names 5,840 for this very formula. It cancels the short year out of 14.9.3, which can hardly be
      meant, so both answers pass.
  - id: rec-hours-2024
    title: Does the leap year 2024 have 8,760 hours?
    clauses: ["14.9.2(1)[NPRR1218]", "14.9.3(1)[NPRR1218]"]
    readings:
      - Yes, as printed.
      - 'No: the period has 8,784.'
    taken: Yes, as printed.
    why: The text gives the figure for that very year, so no other passes.
  - id: ccf-months
    title: What does the index t count?
    clauses: ["14.9.2(1)"]
    readings:
      - Months, since the sum runs from 1 to n.
      - Compliance Periods, as the table of variables says.
    taken: Months.
    why: Only then does 12/n turn the sum into a year's output. The two agree whenever capacity is steady.
  - id: ccf-testing-months
    title: Do months of testing count towards n?
    clauses: ["14.9.2(1)", "14.9.2(2)(c)"]
    readings:
      - 'No: they are left out altogether.'
      - 'Yes: the facility was in operation, and only the output is left out.'
    taken: No.
    why: Counting the months without their output would understate the facility's performance.
  - id: ccf-two-years
    title: Before NPRR1218, which two years does a CCF rest on?
    clauses: ["14.9.2(2)(a)[pre-NPRR1218]"]
    readings:
      - The year in which it is set and the one before.
      - The 24 months to September 30 of that year.
      - The two calendar years before it.
    taken: The year in which it is set and the one before.
    why: >-
      NPRR1218 names 2022 and 2023 for the CCF that serves 2024 and 2025. Cases use only the year that all
      readings share.
  - id: rec-offset-limit
    title: How far can offsets reduce a requirement?
    clauses: ["14.9.4(1)", "14.9.4(2)", "14.9.5(2)"]
    readings:
      - >-
        Until the final requirement is zero, so that they also cover the entity's share of the TUO. ARR can then
        be negative.
      - Until ARR is zero, in one pass. The entity still owes its share of the TUO.
    taken: Until the final requirement is zero.
    why: 14.9.4(1) sets the limit by the final requirement, and only this reading needs the iteration of 14.9.5(2).
  - id: rec-whole-credits
    title: How are final requirements made whole?
    clauses: ["14.9.5(2)"]
    readings:
      - They add up to the rounded statewide requirement, and the largest fractions are rounded up.
      - Each is rounded on its own, although the sum can then miss the statewide requirement.
    taken: They add up. Of equal fractions, that of the name which sorts first is rounded up first.
    why: >-
      The two agree whenever plain rounding adds up. Otherwise it would create or lose RECs, which redistribution
      is there to prevent.
