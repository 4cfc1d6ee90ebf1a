Feature: After a RUC run

  @5.5.2(3)[pre-RTC] @5.5.2(10)[RTC+B] @5.5.2(11)[RTC+B] @5.5.2(3)[NPRR1239] @5.5.2(10)[NPRR1239] @5.5.2(11)[NPRR1239]
  Scenario Outline: ERCOT instructs the units that it keeps, and posts the capacity that it deselects
    Given the rules in force on <rules>
    And the day of the review is 2025-12-31
    And the recommendations:
      | resource | first hour | last hour | HSL | deselected |
      | A        | 14         | 15        | 100 | yes        |
      | B        | 15         | 15        | 40  | yes        |
      | C        | 15         | 16        | 300 | no         |
    When the RUC recommendations are reviewed
    Then the results are:
      | instructed Resources     | C                       |
      | deselected capacity      | 14: 100; 15: 140; 16: 0 |
      | last day to post changes | 2026-01-01              |
      | posting site             | <site>                  |

    Examples:
      | rules                    | site            |
      | 2025-06-10               | MIS Secure Area |
      | 2025-12-05               | MIS Secure Area |
      | 2025-06-10 with NPRR1239 | ERCOT website   |
      | 2025-12-05 with NPRR1239 | ERCOT website   |

  @5.5.2(3)[pre-RTC] @5.5.2(11)[RTC+B]
  Scenario Outline: Without a change there is nothing to explain
    Given the rules in force on <day>
    And the day of the review is <day>
    And the recommendations:
      | resource | first hour | HSL | deselected |
      | C        | 15         | 300 | no         |
    When the RUC recommendations are reviewed
    Then the last day to post changes is none

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @5.5.2(4)(a)[pre-RTC] @5.5.2(14)(a)[RTC+B] @5.5.2(5)[pre-RTC] @5.5.2(15)[RTC+B]
  Scenario Outline: A late start is excused by seven days' notice, or by a limitation that ERCOT could already see
    Given the rules in force on <day>
    And the inputs:
      | Operating Day       | 2025-12-20  |
      | first hour          | 14          |
      | last hour           | 18          |
      | hour it reaches LSL | 16          |
      | min run time        | 1           |
      | last needed hour    | 18          |
      | reflected           | <reflected> |
      | day of notice       | <notice>    |
    When its late start is assessed
    Then the excused hours are <excused>
    And the unexcused hours are <unexcused>

    Examples:
      | case                           | day        | reflected | notice     | excused | unexcused |
      | eight days, before RTC+B       | 2025-06-10 | no        | 2025-12-12 | 14; 15  | none      |
      | seven days, before RTC+B       | 2025-06-10 | no        | 2025-12-13 | 14; 15  | none      |
      | six days, before RTC+B         | 2025-06-10 | no        | 2025-12-14 | none    | 14; 15    |
      | no notice, before RTC+B        | 2025-06-10 | no        | none       | none    | 14; 15    |
      | shown in its COP, before RTC+B | 2025-06-10 | yes       | none       | 14; 15  | none      |
      | eight days, RTC+B              | 2025-12-05 | no        | 2025-12-12 | 14; 15  | none      |
      | seven days, RTC+B              | 2025-12-05 | no        | 2025-12-13 | 14; 15  | none      |
      | six days, RTC+B                | 2025-12-05 | no        | 2025-12-14 | none    | 14; 15    |
      | no notice, RTC+B               | 2025-12-05 | no        | none       | none    | 14; 15    |
      | shown in its COP, RTC+B        | 2025-12-05 | yes       | none       | 14; 15  | none      |

  @5.5.2(4)(b)[pre-RTC] @5.5.2(14)(b)[RTC+B]
  Scenario Outline: A notified delay extends the instruction to the minimum run time, unless ERCOT cancels one that is too late
    Given the rules in force on <day>
    And the inputs:
      | Operating Day       | 2025-12-20 |
      | first hour          | 14         |
      | last hour           | 18         |
      | hour it reaches LSL | <ready>    |
      | min run time        | 4          |
      | last needed hour    | 17         |
      | reflected           | no         |
      | day of notice       | <notice>   |
    When its late start is assessed
    Then the last instructed hour is <last>
    And the right to cancel is <cancel>

    Examples:
      | case                                  | day        | ready | notice     | last | cancel |
      | on time, before RTC+B                 | 2025-06-10 | 14    | 2025-12-20 | 18   | no     |
      | its run still fits, before RTC+B      | 2025-06-10 | 15    | 2025-12-20 | 18   | no     |
      | its run is cut short, before RTC+B    | 2025-06-10 | 16    | 2025-12-20 | 19   | no     |
      | there for the last hour, before RTC+B | 2025-06-10 | 17    | 2025-12-20 | 20   | no     |
      | too late to help, before RTC+B        | 2025-06-10 | 18    | 2025-12-20 | 21   | yes    |
      | no notice, before RTC+B               | 2025-06-10 | 18    | none       | 18   | no     |
      | on time, RTC+B                        | 2025-12-05 | 14    | 2025-12-20 | 18   | no     |
      | its run still fits, RTC+B             | 2025-12-05 | 15    | 2025-12-20 | 18   | no     |
      | its run is cut short, RTC+B           | 2025-12-05 | 16    | 2025-12-20 | 19   | no     |
      | there for the last hour, RTC+B        | 2025-12-05 | 17    | 2025-12-20 | 20   | no     |
      | too late to help, RTC+B               | 2025-12-05 | 18    | 2025-12-20 | 21   | yes    |
      | no notice, RTC+B                      | 2025-12-05 | 18    | none       | 18   | no     |

  @5.5.2(13)
  Scenario: Services that RUC commits add to the QSE's responsibility
    Given the rules in force on 2025-06-10
    And the Supply Responsibility is RRS: 100; Reg-Up: 20
    And the RUC-committed Resources:
      | resource | services              | larger configuration | deployed     |
      | A        | RRS: 30; Non-Spin: 50 | no                   | Non-Spin: 35 |
      | B        | RRS: 5                | no                   | none         |
      | C        | none                  | yes                  | none         |
      | D        | none                  | no                   | none         |
    When its Supply Responsibility is updated for RUC
    Then the Supply Responsibility is RRS: 135; Reg-Up: 20; Non-Spin: 50
    And the usable Resources are A; B; C
    And the schedules are:
      | resource | service  | responsibility | schedule |
      | A        | RRS      | 30             | 30       |
      | A        | Non-Spin | 50             | 15       |
      | B        | RRS      | 5              | 5        |

  @5.5.2(3)(b) @5.5.2(3)(c)
  Scenario: Deployment factors are projected by 0600 of the day before, and summed up by service and hour
    Given the rules in force on 2026-03-01
    And the Operating Day is 2026-03-01
    And the factors:
      | service | hour ending | factor |
      | Reg-Up  | 7           | 0.2    |
      | Reg-Up  | 7           | 0.1    |
      | Reg-Up  | 7           | 0.6    |
      | Reg-Up  | 8           | 0.4    |
      | ECRS    | 7           | 0.05   |
    When the deployment factors are posted
    Then the deadline is 2026-02-28 06:00
    And the monthly figures are:
      | service | hour ending | average | minimum | maximum |
      | Reg-Up  | 7           | 0.3     | 0.1     | 0.6     |
      | Reg-Up  | 8           | 0.4     | 0.4     | 0.4     |
      | ECRS    | 7           | 0.05    | 0.05    | 0.05    |

  @5.5.2(4)(b)[pre-RTC] @5.5.2(14)(b)[RTC+B]
  Scenario Outline: A notice never shortens an instruction, and extends it only for a delay
    Given the rules in force on <day>
    And the inputs:
      | Operating Day       | 2025-12-20 |
      | first hour          | 14         |
      | last hour           | 18         |
      | hour it reaches LSL | <ready>    |
      | min run time        | <run>      |
      | last needed hour    | 18         |
      | reflected           | no         |
      | day of notice       | 2025-12-01 |
    When its late start is assessed
    Then the last instructed hour is 18

    Examples:
      | case        | day        | ready | run |
      | a short run | 2025-06-10 | 15    | 2   |
      | no delay    | 2025-12-05 | 14    | 6   |

  @5.5.2(3)(b)
  Scenario Outline: The projection is due at 0600 by the clock, from the first day of RTC+B
    Given the rules in force on <day>
    And the Operating Day is <day>
    When the deployment factors are posted
    Then the deadline is <eve> 06:00
    And the monthly figures are none

    Examples:
      | case               | day        | eve        |
      | the first day      | 2025-12-05 | 2025-12-04 |
      | a new year         | 2026-01-01 | 2025-12-31 |
      | a day of 23 hours  | 2026-03-08 | 2026-03-07 |
      | the day after that | 2026-03-09 | 2026-03-08 |
      | a day of 25 hours  | 2026-11-01 | 2026-10-31 |
      | the day after it   | 2026-11-02 | 2026-11-01 |

  @5.5.2(13)
  Scenario: A QSE owes only the services that it had, or that RUC commits
    Given the rules in force on 2025-06-10
    And the Supply Responsibility is ECRS: 41.7
    And the RUC-committed Resources:
      | resource | services                  | deployed   |
      | B        | ECRS: 12.6; Reg-Down: 8.3 | ECRS: 12.5 |
      | A        | ECRS: 12.6                | none       |
    When its Supply Responsibility is updated for RUC
    Then the Supply Responsibility is ECRS: 66.9; Reg-Down: 8.3
    And the usable Resources are A; B
    And the schedules are:
      | resource | service  | responsibility | schedule |
      | B        | ECRS     | 12.6           | 0.1      |
      | B        | Reg-Down | 8.3            | 8.3      |
      | A        | ECRS     | 12.6           | 12.6     |

  @5.5.2(4)(a)[pre-RTC] @5.5.2(14)(a)[RTC+B] @5.5.2(4)(b)[pre-RTC] @5.5.2(14)(b)[RTC+B]
  Scenario Outline: A whole day's instruction is missed but for its last hour, when the clocks change
    # Notice counts in days, however many hours they have. The minimum run of 36 hours goes on for two more days.
    Given the rules in force on <day>
    And the inputs:
      | Operating Day       | <day>    |
      | first hour          | 1        |
      | last hour           | <hours>  |
      | hour it reaches LSL | <hours>  |
      | min run time        | 36       |
      | last needed hour    | <needed> |
      | reflected           | no       |
      | day of notice       | <notice> |
    When its late start is assessed
    Then the <missed> hours are 1; 2; 3; 4; 5; 6; 7; 8; 9; 10; 11; 12; 13; 14; 15; 16; 17; 18; 19; 20; 21; <rest>
    And the last instructed hour is <last>
    And the right to cancel is <cancel>

    Examples:
      | case                     | day        | hours | needed | notice     | missed    | rest       | last | cancel |
      | 25 hours, before RTC+B   | 2025-11-02 | 25    | 25     | 2025-10-26 | excused   | 22; 23; 24 | 60   | no     |
      | 23 hours                 | 2026-03-08 | 23    | 22     | 2026-03-01 | excused   | 22         | 58   | yes    |
      | seven days across spring | 2026-03-09 | 24    | 24     | 2026-03-02 | excused   | 22; 23     | 59   | no     |
      | 25 hours                 | 2026-11-01 | 25    | 24     | 2026-10-26 | unexcused | 22; 23; 24 | 60   | yes    |
      | six days across autumn   | 2026-11-02 | 24    | 24     | 2026-10-27 | unexcused | 22; 23     | 59   | no     |

  @5.5.2(3)[pre-RTC] @5.5.2(11)[RTC+B]
  Scenario Outline: A change is posted by the next calendar day, even when it is the last of the recommendations
    Given the rules in force on <day>
    And the day of the review is <day>
    And the recommendations:
      | resource | first hour | HSL   | deselected |
      | B        | 20         | 300.4 | no         |
      | A        | 20         | 48.3  | yes        |
    When the RUC recommendations are reviewed
    Then the last day to post changes is <next>
    And the deselected capacity is 20: 48.3

    Examples:
      | case                | day        | next       |
      | a day of 25 hours   | 2025-11-02 | 2025-11-03 |
      | a Friday            | 2026-07-31 | 2026-08-01 |
      | the end of February | 2026-02-28 | 2026-03-01 |

  @5.5.2(5)[pre-RTC] @5.5.2(15)[RTC+B]
  Scenario Outline: An instruction for one hour is missed for that hour alone
    Given the rules in force on <day>
    And the inputs:
      | Operating Day       | <day> |
      | first hour          | 14    |
      | hour it reaches LSL | 17    |
      | min run time        | 4     |
      | last needed hour    | 14    |
      | reflected           | yes   |
    When its late start is assessed
    Then the excused hours are 14

    Examples:
      | case         | day        |
      | before RTC+B | 2025-12-04 |
      | under RTC+B  | 2025-12-05 |
