Feature: RUC for a whole market
  Each study has 120 Resources on a meshed network of 60 buses, and needs about 15 commitments for the evening.
  The last row of each list changes the answer. The gap is 0.1%.

  @5.5.2(1) @5.5.2(11)(a) @5.5.2(11)(b) @5.5.2(11)(b)(i) @5.5.2(11)(b)(ii) @5.5.2(11)(d) @5.5.2(11)(e)
  @5.5.2(11)(g) @5.5.2(11)(i) @5.5.2(11)(j) @5.5.2(12)(b)
  Scenario: DRUC commits for a day of 25 hours before RTC+B
    Given the rules in force on 2025-11-02
    And a whole market of 120 Resources, built from seed 3
    When RUC is run
    Then the answer is feasible and optimal

  @5.5.2(1) @5.5.2(19)(a) @5.5.2(19)(b) @5.5.2(19)(c) @5.5.2(19)(c)(i) @5.5.2(19)(c)(ii) @5.5.2(19)(e)
  @5.5.2(19)(f) @5.5.2(19)(h) @5.5.2(19)(j) @5.5.2(19)(k) @5.5.2(20)(b)
  Scenario: HRUC commits for a day of 23 hours under RTC+B
    Given the rules in force on 2026-03-08
    And a whole market of 120 Resources, built from seed 5
    When RUC is run
    Then the answer is feasible and optimal
