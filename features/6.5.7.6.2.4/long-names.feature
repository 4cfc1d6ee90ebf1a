Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @6.5.7.6.2.4(9)
  Scenario: Load Resources are told apart when ECRS is deployed from the Load Resources
    # The figures are those of "A block that does not fit is skipped for the next Resource".
    Given the rules in force on 2025-12-05
    And the ECRS needed is 109
    And the Load Resources are:
      | name                | ECRS | block |
      | CEDAR_CREEK_LOAD_L1 | 40   | no    |
      | CEDAR_CREEK_LOAD_L2 | 70   | yes   |
      | CEDAR_CREEK_LOAD_L3 | 100  | no    |
    When ECRS is deployed from the Load Resources
    Then the instructions are CEDAR_CREEK_LOAD_L1: 40; CEDAR_CREEK_LOAD_L2: 0; CEDAR_CREEK_LOAD_L3: 69
