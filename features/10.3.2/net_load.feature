Feature: Sharing net Load
  A negative reading is net Load.

  @10.3.2.1.6(1)
  Scenario Outline: Generation follows the signals, and net Load the fixed ownership percentages
    # Ownership is 62.5% and 37.5%, of 8 MWh and then of 0.4 MWh. The signals would share the 8 MWh as 2 and 6.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the QSEs are A: Q1; B: Q2
    And the ownership is E1: 62.5%; E2: 37.5%
    And the intervals:
      | hour ending | interval | signal of A | signal of B | metered |
      | 7           | 1        | 10          | 30          | 44      |
      | 7           | 2        | 0.1         | 0.3         | -8      |
      | 7           | 3        | 0           | 0           | -0.4    |
      | 7           | 4        | 0           | 0           | 0       |
    When the metered generation is split
    Then the intervals are:
      | hour ending | interval | split of A | split of B | consumption of E1 | consumption of E2 |
      | 7           | 1        | 11         | 33         | 0                 | 0                 |
      | 7           | 2        | 0          | 0          | 5                 | 3                 |
      | 7           | 3        | 0          | 0          | 0.25              | 0.15              |
      | 7           | 4        | 0          | 0          | 0                 | 0                 |
    And the QSE totals are Q1: 11; Q2: 33
    And the ESI ID totals are E1: 5.25; E2: 3.15

    Examples:
      | case         | day        |
      | before RTC+B | 2025-12-04 |
      | under RTC+B  | 2025-12-05 |

  @10.3.2.1.6(1)
  Scenario: Net Load needs no signal, and no split of the Resource
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the QSEs are ESR1: Q1
    And the ownership is E1: 50%; E2: 30%; E3: 20%
    And the intervals:
      | hour ending | interval | signal of ESR1 | metered |
      | 1           | 1        | none           | -3      |
    When the metered generation is split
    Then the ESI ID totals are E1: 1.5; E2: 0.9; E3: 0.6

  @10.3.2.1.6(1)
  Scenario Outline: Net Load that the percentages do not share out is rejected
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the QSEs are A: Q1; B: Q2
    And the ownership is <ownership>
    And the intervals:
      | hour ending | interval | signal of A | signal of B | metered |
      | 1           | 1        | 0           | 0           | -3      |
    When the metered generation is split
    Then the input is rejected because of the ownership
    And no paragraph forbids it

    Examples:
      | case       | ownership        |
      | not given  | none             |
      | too little | E1: 60%; E2: 39% |
      | too much   | E1: 60%; E2: 41% |

  @10.3.2.1.6(1)
  Scenario: A site with no ESI ID and no net Load has no consumption
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the QSEs are A: Q1
    And the intervals:
      | hour ending | interval | signal of A | metered |
      | 1           | 1        | 10          | 9.8     |
    When the metered generation is split
    Then the ESI ID totals are none
    And the QSE totals are Q1: 9.8
