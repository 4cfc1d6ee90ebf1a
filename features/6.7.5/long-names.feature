Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @6.7.5(4) @6.7.5(7)
  Scenario: Generators are told apart when its Ancillary Service imbalance is settled
    # The figures are those of "An RMR Unit stays out, with the responsibility that it carries".
    Given the rules in force on 2022-05-13
    And the Operating Day is 2022-05-13
    And the hour is 15
    And the discount factor is 0.9
    And the SCED intervals:
      | TLMP | RTORPA | RTOFFPA | RTORDPA |
      | 300  | 30     | 6       | 12      |
      | 600  | 60     | 12      | 3       |
    And the RTASRESP is 60 MW
    And the generators:
      | Resource            | integrated HSL | RTMG | RMR Unit | COP responsibility |
      | CEDAR_CREEK_UNIT_G1 | 50             | 30   | no       | 52                 |
      | CEDAR_CREEK_UNIT_M1 | 25             | 15   | yes      | 8                  |
    When its Ancillary Service imbalance is settled
    Then the RTASIAMT is -$315.00
