Feature: SCED on whole markets

  Each market has Resources of every kind with ten-point curves, a meshed network with listed contingencies, and
  constraints given as Shift Factors. The last row of each table changes the answer. None rests on a point that
  the Protocols leave open.

  @6.5.7.3(1) @6.5.7.3(10)(a) @6.5.7.3(10)(b) @6.5.7.3(10)(b)(iii)
  Scenario: A market of ERCOT's size before RTC+B
    Given the rules in force on 2025-06-10
    And a whole market of 1,300 Resources, built from seed 7
    When SCED runs
    Then the answer is feasible and optimal

  @6.5.7.3(1) @6.5.7.3(14)(a) @6.5.7.3(14)(b) @6.5.7.3(14)(b)(iv) @6.5.7.3(14)(b)(v)
  Scenario: A market of ERCOT's size under RTC+B
    Given the rules in force on 2026-01-15
    And a whole market of 1,300 Resources, built from seed 11
    When SCED runs
    Then the answer is feasible and optimal

  @6.5.7.3(1) @6.5.7.3(14)(a) @6.5.7.3(14)(b) @6.5.7.3(14)(b)(iv)
  Scenario: A market of ERCOT's size that is short of reserves
    # The demand curves set prices above $1,000, and one constraint is violated at its cap.
    Given the rules in force on 2026-07-21
    And a whole market of 1,300 Resources, built from seed 8
    When SCED runs
    Then the answer is feasible and optimal

  @6.5.7.3(11)
  Scenario: A market is projected for a whole hour before RTC+B
    Given the rules in force on 2025-06-10
    And a whole market of 200 Resources, built from seed 6
    When the non-binding projection is calculated
    Then the answer is feasible and optimal

  @6.5.7.3(15)
  Scenario: A large market is projected for 15 minutes under RTC+B
    Given the rules in force on 2026-01-15
    And a whole market of 1,100 Resources, built from seed 2
    When the non-binding projection is calculated
    Then the answer is feasible and optimal

  @3.10.7.4(3)
  Scenario: A large market in which plans answer many contingencies
    Given the rules in force on 2025-04-01
    And a whole market of 1,100 Resources, built from seed 6
    When SCED runs with the plans
    Then the answer is feasible and optimal
