Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @10.3.2.1.6(1)
  Scenario: Parts are told apart when the metered generation is split
    # The figures are those of "Generation follows the signals, and net Load the fixed ownership percentages".
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the QSEs are CEDAR_CREEK_UNIT_A: Q1; CEDAR_CREEK_UNIT_B: Q2
    And the ownership is E1: 62.5%; E2: 37.5%
    And the intervals:
      | hour ending | interval | signal of CEDAR_CREEK_UNIT_A | signal of CEDAR_CREEK_UNIT_B | metered |
      | 7           | 1        | 10                           | 30                           | 44      |
      | 7           | 2        | 0.1                          | 0.3                          | -8      |
      | 7           | 3        | 0                            | 0                            | -0.4    |
      | 7           | 4        | 0                            | 0                            | 0       |
    When the metered generation is split
    Then the intervals are:
      | hour ending | interval | split of CEDAR_CREEK_UNIT_A | split of CEDAR_CREEK_UNIT_B | consumption of E1 | consumption of E2 |
      | 7           | 1        | 11                          | 33                          | 0                 | 0                 |
      | 7           | 2        | 0                           | 0                           | 5                 | 3                 |
      | 7           | 3        | 0                           | 0                           | 0.25              | 0.15              |
      | 7           | 4        | 0                           | 0                           | 0                 | 0                 |
    And the QSE totals are Q1: 11; Q2: 33
    And the ESI ID totals are E1: 5.25; E2: 3.15

  @10.3.2.1.1(1) @10.3.2.1.1(2) @10.3.2.1.4(1)
  Scenario: Parts are told apart when the Real-Time signals are integrated
    # The figures are those of "Scans become the MWh of 15 minutes".
    Given the rules in force on 2025-06-10
    And the scans:
      | part               | second | MW |
      | CEDAR_CREEK_UNIT_B | 600    | 30 |
      | CEDAR_CREEK_UNIT_A | 0      | 40 |
      | CEDAR_CREEK_UNIT_B | 0      | 30 |
      | CEDAR_CREEK_UNIT_B | 300    | 90 |
      | CEDAR_CREEK_UNIT_C | 0      | 0  |
    When the Real-Time signals are integrated
    Then the signal is CEDAR_CREEK_UNIT_A: 10; CEDAR_CREEK_UNIT_B: 12.5; CEDAR_CREEK_UNIT_C: 0

  @10.3.2.1(2) @10.3.2.1(3)
  Scenario: Parts are told apart when the split is registered
    # The figures are those of "Each condition of a split is reported".
    Given the rules in force on 2025-06-10
    And the inputs:
      | ownership           | joint        |
      | capacity            | 400 MW       |
      | documents submitted | yes          |
      | agreement approved  | yes          |
      | method              | static ratio |
    And the parts:
      | name                   | QSE | capacity share | ownership share | signed |
      | CEDAR_CREEK_UNIT_UNIT1 | Q1  | 60             | 60              | yes    |
      | CEDAR_CREEK_UNIT_UNIT2 | Q2  | 40             | 40              | yes    |
    When the split is registered
    Then the allowed is no
    And the faults are no Real-Time signals
