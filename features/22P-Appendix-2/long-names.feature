Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @22P-Appendix-1.2
  Scenario: Constraints are told apart when the DAM is cleared
    # The figures are those of "Of two constraints, the one with the lower rank gives way".
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the constraints:
      | constraint              | kV  | contingency | limit | Shift Factors |
      | CEDAR_CREEK_FLOW_Lower  | 138 |             | 30    | A: 1          |
      | CEDAR_CREEK_FLOW_Higher |     |             | 30    | B: 1          |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | EA   | A                | 1          | 200 | 4,000 |
      | EB   | B                | 1          | 200 | 20    |
    And the fixed loads:
      | first hour | MW  |
      | 1          | 100 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards are:
      | name | hour | MW |
      | EA   | 1    | 70 |
      | EB   | 1    | 30 |
