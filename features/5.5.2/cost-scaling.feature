Feature: When a new value of 1HRLESSCOSTSCALING applies

  @5.5.2(9)-footnote[pre-RTC] @5.5.2(18)-footnote[before-NPRR1269]
  Scenario Outline: Before NPRR1269 it applies from the month after the ERCOT Board approves it
    Given the rules in force on <rules>
    And the inputs:
      | day of the Board's vote    | <Board>    |
      | day of the PUCT's approval | <PUCT>     |
      | directed day               | <directed> |
    When the new 1HRLESSCOSTSCALING is scheduled
    Then the first day is <first day>

    Examples:
      | case                       | rules                       | Board      | PUCT       | directed   | first day  |
      | the Board alone            | 2025-06-24                  | 2025-06-24 |            |            | 2025-07-01 |
      | the PUCT does not count    | 2025-07-31                  | 2025-06-24 | 2025-07-31 |            | 2025-07-01 |
      | a day that the Board sets  | 2025-06-24                  | 2025-06-24 |            | 2025-09-15 | 2025-09-15 |
      | RTC+B without the revision | 2026-01-15 without NPRR1269 | 2025-12-09 | 2026-01-15 |            | 2026-01-01 |

  @5.5.2(18)-footnote
  Scenario Outline: Under NPRR1269 it applies from the month after the PUCT approves it
    Given the rules in force on <rules>
    And the inputs:
      | day of the Board's vote    | <Board>    |
      | day of the PUCT's approval | <PUCT>     |
      | directed day               | <directed> |
    When the new 1HRLESSCOSTSCALING is scheduled
    Then the first day is <first day>

    Examples:
      | case                       | rules      | Board      | PUCT       | directed   | first day  |
      | a month after the Board    | 2026-01-15 | 2025-12-09 | 2026-01-15 |            | 2026-02-01 |
      | on the first of a month    | 2026-04-01 | 2026-02-10 | 2026-04-01 |            | 2026-05-01 |
      | at the end of a year       | 2025-12-31 | 2025-12-09 | 2025-12-31 |            | 2026-01-01 |
      | another day is directed    | 2026-01-15 | 2025-12-09 | 2026-01-15 | 2026-03-16 | 2026-03-16 |
      | the Board alone            | 2025-12-09 | 2025-12-09 |            |            | none       |
      | the Board alone sets a day | 2025-12-09 | 2025-12-09 |            | 2026-03-16 | none       |

  @5.5.2(9)-footnote[pre-RTC] @5.5.2(18)-footnote[RTC+B]
  Scenario Outline: The approval that counts changes with NPRR1269, and its month decides
    Given the rules in force on <rules>
    And the inputs:
      | day of the Board's vote    | <Board> |
      | day of the PUCT's approval | <PUCT>  |
    When the new 1HRLESSCOSTSCALING is scheduled
    Then the first day is <first day>

    Examples:
      | case                              | rules      | Board      | PUCT       | first day  |
      | the Board on the first of a month | 2025-10-01 | 2025-10-01 |            | 2025-11-01 |
      | the Board on the last of a month  | 2025-07-31 | 2025-07-31 |            | 2025-08-01 |
      | the day before NPRR1269           | 2025-12-04 | 2025-12-02 |            | 2026-01-01 |
      | its first day                     | 2025-12-05 | 2025-11-18 | 2025-12-05 | 2026-01-01 |
      | the PUCT on the last of January   | 2026-01-31 | 2025-12-09 | 2026-01-31 | 2026-02-01 |
      | the PUCT in November              | 2026-11-30 | 2026-09-15 | 2026-11-30 | 2026-12-01 |
