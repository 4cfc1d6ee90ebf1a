Feature: The triggers for an irresolvable constraint

  @22P-3.6.1 @22P-3.6.1(A)
  Scenario Outline: Trigger A needs over two unbroken hours on five days in a row
    # The third day's violation comes in two periods, and an operator has overridden SCED in the second.
    Given the rules in force on <rules>
    And the violations are:
      | start                 | end                | overridden |
      | <year>-07-01 14:00    | <year>-07-01 16:01 | no         |
      | <year>-07-02 09:00    | <year>-07-02 09:30 | no         |
      | <year>-07-02 14:00    | <year>-07-02 16:01 | no         |
      | <year>-07-03 14:00    | <year>-07-03 15:00 | no         |
      | <year>-07-03 <resume> | <year>-07-03 <end> | yes        |
      | <year>-07-04 14:00    | <year>-07-04 16:01 | no         |
      | <last> 14:00          | <last> 16:01       | no         |
    When the triggers for an irresolvable constraint are tested
    Then the trigger day is <trigger>
    And the conditions are <conditions>

    Examples:
      | case              | rules      | resume | end   | last       | trigger    | conditions | year |
      | met               | 2025-06-10 | 15:00  | 16:01 | 2025-07-05 | 2025-07-05 | A          | 2025 |
      | met under RTC+B   | 2026-07-05 | 15:00  | 16:01 | 2026-07-05 | 2026-07-05 | A          | 2026 |
      | exactly two hours | 2025-06-10 | 15:00  | 16:00 | 2025-07-05 | none       | none       | 2025 |
      | a break           | 2025-06-10 | 15:05  | 17:00 | 2025-07-05 | none       | none       | 2025 |
      | only four days    | 2025-06-10 | 15:00  | 16:01 | 2025-07-06 | none       | none       | 2025 |

  @22P-3.6.1 @22P-3.6.1(B)
  Scenario Outline: Trigger B needs over 20 hours within thirty days
    # 9 and 9 hours, and then two hours or a minute more. The thirtieth day from 1 July is the 30th.
    Given the rules in force on 2025-06-10
    And the violations are:
      | start            | end              | overridden |
      | 2025-07-01 08:00 | 2025-07-01 17:00 | no         |
      | 2025-07-15 08:00 | 2025-07-15 17:00 | yes        |
      | <last> 18:00     | <last> <end>     | no         |
    When the triggers for an irresolvable constraint are tested
    Then the trigger day is <trigger>
    And the conditions are <conditions>

    Examples:
      | case             | last       | end   | trigger    | conditions |
      | met              | 2025-07-29 | 20:01 | 2025-07-29 | B          |
      | exactly 20 hours | 2025-07-29 | 20:00 | none       | none       |
      | thirty-one days  | 2025-07-31 | 20:01 | none       | none       |

  @22P-3.6.1(B)
  Scenario: Hours on the first and the thirtieth day add up
    Given the rules in force on 2025-06-10
    And the violations are:
      | start            | end              |
      | 2025-07-01 08:00 | 2025-07-01 19:00 |
      | 2025-07-30 08:00 | 2025-07-30 18:00 |
    When the triggers for an irresolvable constraint are tested
    Then the trigger day is 2025-07-30

  @22P-3.6.1(B)
  Scenario: A violation through midnight meets the trigger on its second day
    # 12 hours fall on the first day, and 9 on the second. The period inside it adds nothing.
    Given the rules in force on 2025-06-10
    And the violations are:
      | start            | end              |
      | 2025-07-01 12:00 | 2025-07-02 09:00 |
      | 2025-07-01 13:00 | 2025-07-01 23:00 |
    When the triggers for an irresolvable constraint are tested
    Then the trigger day is 2025-07-02
    And the conditions are B

  @22P-3.6.1
  Scenario: A violation that ends before it starts is rejected
    Given the rules in force on 2025-06-10
    And the violations are:
      | start            | end              |
      | 2025-07-01 12:00 | 2025-07-01 11:00 |
    When the triggers for an irresolvable constraint are tested
    Then the input is rejected because of the violations
    And no paragraph forbids it

  @22P-3.6.1(A) @22P-3.6.1(B)
  Scenario: Both triggers can be met on one day
    # Five days of four hours, and a minute more on the last.
    Given the rules in force on 2025-12-05
    And the violations are:
      | start            | end              |
      | 2025-12-29 14:00 | 2025-12-29 18:00 |
      | 2025-12-30 14:00 | 2025-12-30 18:00 |
      | 2025-12-31 14:00 | 2025-12-31 18:00 |
      | 2026-01-01 14:00 | 2026-01-01 18:00 |
      | 2026-01-02 14:00 | 2026-01-02 18:01 |
    When the triggers for an irresolvable constraint are tested
    Then the trigger day is 2026-01-02
    And the conditions are A; B

  @22P-3.6.1(B)
  Scenario Outline: Hours are those that pass, on the days when the clocks change
    # From midnight, 20 hours have passed at 21:00 in spring and at 19:00 in autumn.
    Given the rules in force on 2025-12-05
    And the violations are:
      | start       | end         |
      | <day> 00:00 | <day> <end> |
    When the triggers for an irresolvable constraint are tested
    Then the trigger day is <trigger>

    Examples:
      | case   | day        | end   | trigger    |
      | spring | 2026-03-08 | 21:00 | none       |
      | autumn | 2026-11-01 | 19:01 | 2026-11-01 |

  @22P-3.6.1(A)
  Scenario Outline: Trigger A's two hours are those that pass, to the second
    # The first four days each have over two hours. In spring 01:00 to 03:30 is an hour and a half. In autumn
    # 00:30 to the second 01:45 is two and a quarter.
    Given the rules in force on <fifth>
    And the violations are:
      | start          | end               |
      | <third> 18:00  | <third> 20:00:01  |
      | <start>        | <end>             |
      | <first> 18:00  | <first> 20:05     |
      | <fourth> 18:00 | <fourth> 20:05    |
      | <second> 18:00 | <second> 20:00:20 |
    When the triggers for an irresolvable constraint are tested
    Then the trigger day is <trigger>

    Examples:
      | case   | first      | second     | third      | fourth     | fifth      | start            | end                       | trigger    |
      | spring | 2026-03-04 | 2026-03-05 | 2026-03-06 | 2026-03-07 | 2026-03-08 | 2026-03-08 01:00 | 2026-03-08 03:30          | none       |
      | autumn | 2026-10-28 | 2026-10-29 | 2026-10-30 | 2026-10-31 | 2026-11-01 | 2026-11-01 00:30 | 2026-11-01T01:45:00-06:00 | 2026-11-01 |

  @22P-3.6.1 @22P-3.6.1(B)
  Scenario: An override within a violation counts once, and takes nothing from it
    # 10 hours, and 10 hours and a minute. The second day's last hour is on the next day in UTC.
    Given the rules in force on 2026-07-15
    And the violations are:
      | start            | end              | overridden |
      | 2026-07-01 08:00 | 2026-07-01 18:00 | no         |
      | 2026-07-01 08:00 | 2026-07-01 09:00 | yes        |
      | 2026-07-15 10:00 | 2026-07-15 20:01 | no         |
      | 2026-07-15 17:00 | 2026-07-15 20:01 | yes        |
    When the triggers for an irresolvable constraint are tested
    Then the trigger day is 2026-07-15
    And the conditions are B
