Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @3.10.7.4(3)
  Scenario: Buses, branches, contingencies and Resources are told apart when SCED runs with the plans
    # The figures are those of "A modeled RAP or RAS is assumed to act after its contingency".
    Given the rules in force on 2026-11-06
    And the GTBD is 300 MW
    And the buses:
      | bus                | load |
      | CEDAR_CREEK_BUS1_A | 0    |
      | CEDAR_CREEK_BUS1_B | 0    |
      | CEDAR_CREEK_BUS1_C | 300  |
    And the branches:
      | branch               | from               | to                 | reactance | limit |
      | CEDAR_CREEK_LINE_AB  | CEDAR_CREEK_BUS1_A | CEDAR_CREEK_BUS1_B | 0.1       | 80    |
      | CEDAR_CREEK_LINE_BC  | CEDAR_CREEK_BUS1_B | CEDAR_CREEK_BUS1_C | 0.1       | 400   |
      | CEDAR_CREEK_LINE_AC  | CEDAR_CREEK_BUS1_A | CEDAR_CREEK_BUS1_C | 0.1       | 280   |
      | CEDAR_CREEK_LINE_AC2 | CEDAR_CREEK_BUS1_A | CEDAR_CREEK_BUS1_C | 0.1       | 280   |
    And the Resources:
      | Resource            | bus                | LSL | HSL | offer            |
      | CEDAR_CREEK_UNIT_G1 | CEDAR_CREEK_BUS1_A | 0   | 500 | 0 @ 20; 500 @ 20 |
      | CEDAR_CREEK_UNIT_G2 | CEDAR_CREEK_BUS1_C | 0   | 500 | 0 @ 50; 500 @ 50 |
    And the run time is 2026-11-06 12:00
    And the branches include:
      | branch               | kV  |
      | CEDAR_CREEK_LINE_AB  | 345 |
      | CEDAR_CREEK_LINE_AC  | 345 |
      | CEDAR_CREEK_LINE_AC2 | 345 |
      | CEDAR_CREEK_LINE_BC  | 345 |
    And the contingencies:
      | contingency         | branches             |
      | CEDAR_CREEK_LOSS_K1 | CEDAR_CREEK_LINE_AC2 |
      | CEDAR_CREEK_LOSS_K2 | CEDAR_CREEK_LINE_BC  |
    And the plans:
      | plan | kind | modeled | opens               | contingency         |
      | P1   | RAS  | yes     | CEDAR_CREEK_LINE_AB | CEDAR_CREEK_LOSS_K1 |
    When SCED runs with the plans
    Then the LMP is CEDAR_CREEK_BUS1_A: 20; CEDAR_CREEK_BUS1_B: 50; CEDAR_CREEK_BUS1_C: 50
    And the Base Point of CEDAR_CREEK_UNIT_G1 is 280

  @3.10.7.4(3) @2.1-Extended-Action-Plan
  Scenario: Plans are told apart when SCED runs with the plans
    # The figures are those of "A RAP closes the line that an EAP holds open".
    Given the rules in force on 2026-11-06
    And the GTBD is 300 MW
    And the buses:
      | bus | load |
      | A   | 0    |
      | B   | 0    |
      | C   | 300  |
    And the branches:
      | branch | from | to | reactance | limit |
      | AB     | A    | B  | 0.1       | 80    |
      | BC     | B    | C  | 0.1       | 400   |
      | AC     | A    | C  | 0.1       | 280   |
      | AC2    | A    | C  | 0.1       | 280   |
    And the Resources:
      | Resource | bus | LSL | HSL | offer            |
      | G1       | A   | 0   | 500 | 0 @ 20; 500 @ 20 |
      | G2       | C   | 0   | 500 | 0 @ 50; 500 @ 50 |
    And the run time is 2026-11-06 12:00
    And the normally open is AC2
    And the branches include:
      | branch | kV  |
      | AB     | 345 |
      | AC     | 345 |
      | AC2    | 345 |
      | BC     | 345 |
    And the contingencies are K1 @ AC
    And the plans:
      | plan                | kind | modeled | opens | closes | starts           | ends             | contingency |
      | CEDAR_CREEK_PLAN_P1 | EAP  | yes     | AB    |        | 2026-11-06 06:00 | 2026-11-16 18:00 |             |
      | CEDAR_CREEK_PLAN_P2 | RAP  | yes     |       | AB     |                  |                  | K1          |
    When SCED runs with the plans
    Then the LMP is A: 20; B: 50; C: 50
    And the Base Point of G1 is 80
