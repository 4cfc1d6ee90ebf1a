Feature: An ESR's recharge around midnight and the repeated hour

  Background:
    Given the rules in force on 2026-11-01 with NPRR885, NPRR1256

  @6.6.6.10(2)(a)
  Scenario: Energy from the repeated hour is too early if the ESR was still injecting then
    # Only hour ending 3 counts: 12.5 MWh at $31.2468.
    Given the cause is capacity test
    And the last injection is 2026-11-01 @ 2 @ yes
    And the energy needed is 12.5 MWh
    And the contracted blocks are 2026-11-01 @ 18 @ 21
    And the charging:
      | Operating Day | hour ending | repeated | interval | energy | price   |
      | 2026-11-01    | 2           | yes      | 1        | 5      | 8.15    |
      | 2026-11-01    | 3           | no       | 1        | 12.5   | 31.2468 |
    When the ESR's recharge cost is determined
    Then the cost is $390.585
    And the ESRARCOST is 31.2468

  @6.6.6.10(2)(a)
  Scenario: Two blocks that pass midnight are four rows, in any order
    # The next block starts with hour ending 23. The energy taken then is a breach, and too dear to count anyway.
    Given the cause is deployment
    And the last injection is 2026-11-01 @ 1 @ no
    And the energy needed is 20 MWh
    And the contracted blocks:
      | Operating Day | first hour ending | last hour ending |
      | 2026-11-02    | 1                 | 3                |
      | 2026-10-31    | 22                | 24               |
      | 2026-11-01    | 1                 | 1                |
      | 2026-11-01    | 23                | 24               |
    And the charging:
      | Operating Day | hour ending | repeated | interval | energy | price |
      | 2026-11-01    | 2           | yes      | 4        | 10     | 18.40 |
      | 2026-11-01    | 22          | no       | 4        | 10     | 26.15 |
      | 2026-11-01    | 23          | no       | 1        | 10     | 44.07 |
    When the ESR's recharge cost is determined
    Then the results are:
      | cost                        | $445.50 |
      | recharged in time           | yes     |
      | charged in contracted hours | yes     |

  @6.6.6.10(2)(a)
  Scenario: Each block keeps its own hours when the later one is listed first
    Given the cause is deployment
    And the last injection is 2026-11-01 @ 9 @ no
    And the energy needed is 10 MWh
    And the contracted blocks are 2026-11-02 @ 18 @ 21; 2026-11-01 @ 7 @ 9
    And the charging:
      | Operating Day | hour ending | interval | energy | price |
      | 2026-11-02    | 8           | 1        | 10     | 18.40 |
    When the ESR's recharge cost is determined
    Then the results are:
      | cost                        | $184 |
      | recharged in time           | yes  |
      | charged in contracted hours | no   |
