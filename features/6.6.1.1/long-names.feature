Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @6.6.1.1(2)(a) @6.6.1.1(2)(b)
  Scenario: Units are told apart when the train's logical Resource Node is priced
    # The figures are those of "A train's logical node is weighted by output when On-Line, and by HRL when Off-Line".
    Given the rules in force on 2025-12-05
    And the units are:
      | name                 | LMP | HRL | in configuration | output |
      | CEDAR_CREEK_UNIT_CT1 | 20  | 200 | no               | 0      |
      | CEDAR_CREEK_UNIT_CT2 | 100 | 200 | no               | 4      |
      | CEDAR_CREEK_UNIT_ST1 | 60  | 100 | no               | 0      |
    When the train's logical Resource Node is priced
    Then the LMP is 60
