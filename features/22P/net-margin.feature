Feature: The net margin of an irresolvable constraint

  Background:
    Given the Resources are:
      | Resource | Shift Factor |
      | G1       | -0.04        |
      | G2       | -0.50        |

  @22P-3.6.3(1) @22P-3.6.3(2) @22P-3.6.3(3)
  Scenario Outline: Binding intervals earn a quarter of Resource D's price above ten times the FIP
    # The trigger day uses the FIP of its eve: (1,030 - 30) / 4. The later day uses that of the trigger day, past a
    # weekend and a holiday: (2,040 - 40) / 4. A price under the POC, a slack interval and the eve earn nothing.
    Given the rules in force on <rules>
    And the trigger day is <trigger>
    And the fuel prices are:
      | day       | FIP |
      | <earlier> | 2   |
      | <eve>     | 3   |
      | <trigger> | 4   |
      | <holiday> | 5   |
      | <Sunday>  | 6   |
      | <later>   | 7   |
    And the intervals are:
      | Operating Day | hour ending | interval | binding | price of G1 | price of G2 |
      | <eve>         | 17          | 1        | yes     | 100         | 900         |
      | <trigger>     | 17          | 1        | yes     | 100         | 1,030       |
      | <trigger>     | 17          | 2        | yes     | 100         | 10          |
      | <trigger>     | 17          | 3        | no      | 100         | 900         |
      | <later>       | 17          | 1        | yes     | 100         | 2,040       |
    When its net margin is accumulated
    Then the days are:
      | day       | net margin |
      | <trigger> | 250        |
      | <later>   | 750        |
    And the threshold day is none

    Examples:
      | case    | rules      | earlier    | eve        | trigger    | holiday    | Sunday     | later      |
      | pre-RTC | 2025-06-10 | 2025-07-01 | 2025-07-02 | 2025-07-03 | 2025-07-04 | 2025-07-06 | 2025-07-07 |
      | RTC+B   | 2026-05-26 | 2026-05-20 | 2026-05-21 | 2026-05-22 | 2026-05-25 | 2026-05-24 | 2026-05-26 |

  @22P-3.6.2 @22P-3.6.3(2)
  Scenario Outline: The threshold is passed above $95,000 and not at it
    # $94,750 so far, and a quarter of the price less $30.
    Given the rules in force on <rules>
    And the trigger day is 2025-07-03
    And the opening margin is 94,750
    And the fuel prices are:
      | day   | FIP |
      | <eve> | 3   |
    And the intervals are:
      | Operating Day | hour ending | interval | binding | price of G2 |
      | <day>         | 17          | 1        | yes     | <price>     |
    When its net margin is accumulated
    Then the net margin at <day> is <margin>
    And the threshold day is <threshold>

    Examples:
      | case         | rules      | price    | margin    | threshold  | eve        | day        |
      | below        | 2025-06-10 | 1,029.96 | 94,999.99 | none       | 2025-08-19 | 2025-08-20 |
      | at           | 2025-06-10 | 1,030.00 | 95,000.00 | none       | 2025-08-19 | 2025-08-20 |
      | above        | 2025-06-10 | 1,030.04 | 95,000.01 | 2025-08-20 | 2025-08-19 | 2025-08-20 |
      | RTC+B, above | 2025-12-05 | 1,030.04 | 95,000.01 | 2025-12-05 | 2025-12-04 | 2025-12-05 |

  @22P-3.6.3(4) @22P-3.6.2
  Scenario Outline: The sum starts again with the year, and with the IMM's re-evaluation
    # Each interval earns $250.
    Given the rules in force on 2025-12-05
    And the trigger day is 2025-07-03
    And the opening margin is 1,000
    And the re-evaluation day is <re-evaluation>
    And the fuel prices are:
      | day        | FIP |
      | 2025-12-08 | 3   |
      | 2025-12-15 | 3   |
      | 2025-12-30 | 3   |
      | 2025-12-31 | 3   |
    And the intervals are:
      | Operating Day | hour ending | interval | binding | price of G2 |
      | 2025-12-09    | 8           | 1        | yes     | 1,030       |
      | 2025-12-16    | 8           | 1        | yes     | 1,030       |
      | 2025-12-31    | 24          | 4        | yes     | 1,030       |
      | 2026-01-01    | 1           | 1        | yes     | 1,030       |
    When its net margin is accumulated
    Then the days are:
      | day        | net margin |
      | 2025-12-09 | 1,250      |
      | 2025-12-16 | <16th>     |
      | 2025-12-31 | <31st>     |
      | 2026-01-01 | 250        |

    Examples:
      | case         | re-evaluation | 16th  | 31st  |
      | new year     | none          | 1,500 | 1,750 |
      | re-evaluated | 2025-12-16    | 250   | 500   |
      | a day later  | 2025-12-17    | 1,500 | 250   |

  @22P-3.6.3(2) @22P-3.6.3(3)
  Scenario Outline: What is missing or given twice is never guessed
    Given the rules in force on 2025-06-10
    And the trigger day is 2025-07-03
    And the fuel prices are:
      | day        | FIP |
      | <fuel day> | 3   |
    And the intervals are:
      | Operating Day | hour ending | interval   | binding | price      |
      | 2025-08-20    | 17          | 1          | yes     | G2: 500    |
      | 2025-08-20    | 17          | <interval> | yes     | <who>: 500 |
    When its net margin is accumulated
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case              | fuel day   | interval | who | field       |
      | the same day's    | 2025-08-20 | 2        | G2  | fuel prices |
      | no price at D     | 2025-08-19 | 2        | G1  | intervals   |
      | an interval twice | 2025-08-19 | 1        | G2  | intervals   |

  @22P-3.6.3(3)
  Scenario: Two FIPs for one day are rejected
    Given the rules in force on 2025-06-10
    And the trigger day is 2025-07-03
    And the fuel prices are:
      | day        | FIP |
      | 2025-08-19 | 3   |
      | 2025-08-19 | 4   |
    And the intervals are:
      | Operating Day | hour ending | interval | binding | price of G2 |
      | 2025-08-20    | 17          | 1        | yes     | 500         |
    When its net margin is accumulated
    Then the input is rejected because of the fuel prices
    And no paragraph forbids it

  @22P-3.6.3(2)
  Scenario: An interval that does not bind earns nothing, and needs no price
    Given the rules in force on 2025-08-20
    And the trigger day is 2025-07-03
    And the opening margin is 400
    And the intervals are:
      | Operating Day | hour ending | interval | binding |
      | 2025-08-20    | 17          | 1        | no      |
    When its net margin is accumulated
    Then the net margin at 2025-08-20 is 400
