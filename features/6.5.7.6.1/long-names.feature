Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @6.5.7.6.1(5)
  Scenario: Resources are told apart when its Regulation allocation is checked
    # The figures are those of "The parts meet the signal, and generation keeps its share against the CLRs".
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the hour is 15
    And the signal is 40 MW
    And the resources:
      | Resource            | kind       | previous | deployment |
      | CEDAR_CREEK_UNIT_G1 | generation | 10       | 12         |
      | CEDAR_CREEK_UNIT_G2 | generation | 5        | 22         |
      | CEDAR_CREEK_UNIT_L1 | load       | 5        | 6          |
    When its Regulation allocation is checked
    Then the results are:
      | meets signal   | yes |
      | constant share | no  |
