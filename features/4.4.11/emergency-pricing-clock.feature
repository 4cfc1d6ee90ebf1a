Feature: The Emergency Pricing Program, by the clock and to the cent

  Hours are those that pass. In 2026 the clocks skip 02:00 to 03:00 on 8 March, and repeat 01:00 to 02:00 on
  1 November.

  @4.4.11(1)(a)(i) @4.4.11(1)(c)
  Scenario Outline: The twelve hours are those that pass
    Given the rules in force on <day>
    And the prices:
      | time        | System Lambda | adder |
      | <eve> 20:15 | 5000          | 0     |
    And the end of the prices is <day> <until>
    When the Emergency Pricing Program is evaluated
    Then the hours at cap are <hours>
    And the start is <start>

    Examples:
      | case                | eve        | day        | until | hours | start            |
      | spring, 12 by clock | 2026-03-07 | 2026-03-08 | 08:15 | 11    | none             |
      | spring, 12 passed   | 2026-03-07 | 2026-03-08 | 09:15 | 12    | 2026-03-08 10:00 |
      | autumn, 12 passed   | 2026-10-31 | 2026-11-01 | 07:15 | 12    | 2026-11-01 08:00 |

  @4.4.11(1)(a)(i) @4.4.11(1)(c)
  Scenario Outline: So are the rolling 24
    # Six hours from 06:15, and six more. The last ends 24 hours after 06:15 in spring, and 25 in autumn.
    Given the rules in force on <day>
    And the prices:
      | time        | System Lambda | adder |
      | <eve> 06:15 | 5000          | 0     |
      | <eve> 12:15 | 300           | 0     |
      | <again>     | 5000          | 0     |
    And the end of the prices is <day> <until>
    When the Emergency Pricing Program is evaluated
    Then the hours at cap are <hours>
    And the start is <start>

    Examples:
      | case   | eve        | day        | again                     | until | hours | start            |
      | spring | 2026-03-07 | 2026-03-08 | 2026-03-08 00:15          | 07:15 | 12    | 2026-03-08 08:00 |
      | autumn | 2026-10-31 | 2026-11-01 | 2026-11-01T01:15:00-05:00 | 06:15 | 11    | none             |

  @4.4.11(1)(a)(i)(A) @4.4.11(1)(a)(i)(B)
  Scenario Outline: ECAP's 24 hours are those that pass
    Given the rules in force on <eve>
    And the prices:
      | time        | System Lambda | adder |
      | <eve> 06:15 | 5000          | 0     |
    And the end of the prices is <eve> 18:30
    And the alerts:
      | entered     | exited       |
      | <eve> 14:00 | <eve> <exit> |
    When the Emergency Pricing Program is evaluated
    Then the start is <eve> 19:00
    And the end is <end>
    But under interpretation next-hour-on-the-hour the end may instead be <next>

    Examples:
      | case             | eve        | exit  | end              | next             |
      | spring           | 2026-03-07 | 15:30 | 2026-03-08 20:00 | 2026-03-08 21:00 |
      | autumn           | 2026-10-31 | 15:30 | 2026-11-01 18:00 | 2026-11-01 19:00 |
      | autumn, with EEA | 2026-10-31 | 21:20 | 2026-11-01 21:00 | 2026-11-01 21:00 |

  @4.4.11(1)(a)(i)
  Scenario: ECAP can begin in the repeated hour
    Given the rules in force on 2026-11-01
    And the prices:
      | time             | System Lambda | adder |
      | 2026-10-31 13:15 | 5000          | 0     |
    And the end of the prices is 2026-11-01T01:30:00-05:00
    When the Emergency Pricing Program is evaluated
    Then the start is 2026-11-01T01:00:00-06:00

  @4.4.11(1)(c)
  Scenario Outline: A cent or a second decides whether an interval is at the cap
    # One second at $90 takes $5.46 off the interval's price.
    Given the rules in force on 2025-12-05
    And the prices:
      | time                | System Lambda | adder   |
      | 2025-12-05 17:55:14 | 90            | 0       |
      | 2025-12-05 <time>   | <lambda>      | <adder> |
    And the end of the prices is 2025-12-05 18:30
    When the Emergency Pricing Program is evaluated
    Then the hours at cap are <hours>

    Examples:
      | case          | time     | lambda  | adder  | hours |
      | at the cap    | 18:00:00 | 4200.25 | 799.75 | 0.5   |
      | a cent below  | 18:00:00 | 4200.26 | 799.73 | 0     |
      | no adder      | 18:00:00 | 4999.99 | 0      | 0     |
      | a short adder | 18:00:00 | 4200    | 799.99 | 0     |
      | a second late | 18:00:01 | 4200.25 | 799.75 | 0.25  |

  @4.4.11(1)(d)
  Scenario Outline: The initial report's ten Business Days leave out the days designated at Christmas
    # ECAP ends on the next day. Friday 25 and Monday 28 December are holidays, and so is 1 January.
    Given the rules in force on <day>
    And the Christmas holidays are 2026-12-28; 2026-12-25
    And the prices:
      | time        | System Lambda | adder |
      | <day> 06:15 | 5000          | 0     |
    And the end of the prices is <day> 18:30
    When the Emergency Pricing Program is evaluated
    Then the initial report is <due>

    Examples:
      | case          | day        | due        |
      | just before   | 2026-12-09 | 2026-12-24 |
      | the day after | 2026-12-10 | 2026-12-29 |

  @4.4.11(1)(a)(i)(A) @4.4.11(1)(a)(i)(B)
  Scenario Outline: An EEA counts only in the request that gives it
    Given the rules in force on 2026-08-20
    And the prices:
      | time             | System Lambda | adder |
      | 2026-08-20 08:15 | 5000          | 0     |
    And the end of the prices is 2026-08-20 20:30
    And the alerts are <alerts>
    When the Emergency Pricing Program is evaluated
    Then the end is 2026-08-21 <end>
    But under interpretation next-hour-on-the-hour the end may instead be 2026-08-21 <next>

    Examples:
      | case    | alerts                              | end   | next  |
      | with    | 2026-08-20 16:00 @ 2026-08-20 22:40 | 23:00 | 23:00 |
      | without | none                                | 21:00 | 22:00 |
