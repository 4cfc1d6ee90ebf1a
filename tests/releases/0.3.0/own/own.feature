Feature: The coordinator's own

  @6.6.1.1(2)(a)
  Scenario: Two units weigh by their output
    # (100 x 20 + 300 x 40) / 400
    Given the rules in force on 2026-01-15
    And the units:
      | name | output | HRL | LMP | in configuration |
      | CT1  | 100    | 200 | 20  | yes              |
      | CT2  | 300    | 400 | 40  | yes              |
    When the train's logical Resource Node is priced
    Then the LMP is 35
