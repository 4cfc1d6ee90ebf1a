Feature: The information that an Energy Offer Curve must carry

  @4.4.9.3.1(1) @4.4.9.3.1(1)(a) @4.4.9.3.1(1)(b) @4.4.9.3.1(1)(c) @4.4.9.3.1(1)(d) @4.4.9.3.1(1)(e)
  @4.4.9.3.1(1)(f) @4.4.9.3.1(1)(g) @4.4.9.3.1(1)(h)[pre-RTC]
  Scenario Outline: An offer with nothing in it has every fault
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the time received is <received>
    When the Energy Offer Curve is validated
    Then the validity is no
    And the faults are no QSE, no Resource, no curve, no hours, no expiration, no designation, <others>

    Examples:
      | case        | day        | received         | others                                         |
      | before RTC  | 2025-06-10 | 2025-06-09 09:00 | no fuel percentages, no Ancillary Service list |
      | under RTC+B | 2026-01-15 | 2026-01-14 09:00 | no fuel percentages                            |

  @4.4.9.3.1(1) @4.4.9.3.1(1)(a) @4.4.9.3.1(1)(b) @4.4.9.3.1(1)(d) @4.4.9.3.1(1)(e) @4.4.9.3.1(1)(f)
  @4.4.9.3.1(1)(g)[pre-RTC]
  Scenario Outline: Each missing item is a fault of its own
    Given the rules in force on <day>
    And the inputs:
      | Operating Day          | <day>             |
      | time received          | <day> 06:00       |
      | QSE                    | <QSE>             |
      | Resource               | <Resource>        |
      | offer                  | 10 @ 20; 100 @ 35 |
      | first hour             | <first>           |
      | last hour              | <last>            |
      | expiration             | <expiration>      |
      | Ancillary Service list | <list>            |
      | designation            | <designation>     |
      | FIP percentage         | 100               |
      | FOP percentage         | 0                 |
    When the Energy Offer Curve is validated
    Then the faults are <faults>
    And the validity is <valid>

    Examples:
      | case                                 | day        | QSE  | Resource | first | last | expiration       | list | designation | valid | faults                    |
      | complete                             | 2025-06-10 | QSE1 | UNIT1    | 14    | 14   | 2025-06-11 00:00 | yes  | inclusive   | yes   | none                      |
      | no QSE                               | 2025-06-10 |      | UNIT1    | 14    | 24   | 2025-06-11 00:00 | yes  | inclusive   | no    | no QSE                    |
      | no Resource                          | 2025-06-10 | QSE1 |          | 14    | 24   | 2025-06-11 00:00 | yes  | inclusive   | no    | no Resource               |
      | no first hour                        | 2025-06-10 | QSE1 | UNIT1    |       | 24   | 2025-06-11 00:00 | yes  | inclusive   | no    | no hours                  |
      | no last hour                         | 2025-06-10 | QSE1 | UNIT1    | 14    |      | 2025-06-11 00:00 | yes  | inclusive   | no    | no hours                  |
      | no expiration                        | 2025-06-10 | QSE1 | UNIT1    | 14    | 24   |                  | yes  | inclusive   | no    | no expiration             |
      | no list                              | 2025-06-10 | QSE1 | UNIT1    | 14    | 24   | 2025-06-11 00:00 | no   | exclusive   | no    | no Ancillary Service list |
      | no designation                       | 2025-06-10 | QSE1 | UNIT1    | 14    | 24   | 2025-06-11 00:00 | yes  |             | no    | no designation            |
      | RTC, needs no list                   | 2026-01-15 | QSE1 | UNIT1    | 14    | 24   | 2026-01-16 00:00 | no   | exclusive   | yes   | none                      |
      | RTC, no QSE                          | 2026-01-15 |      | UNIT1    | 14    | 24   | 2026-01-16 00:00 | no   | inclusive   | no    | no QSE                    |
      | RTC, no Resource                     | 2026-01-15 | QSE1 |          | 14    | 24   | 2026-01-16 00:00 | no   | inclusive   | no    | no Resource               |
      | RTC, no last hour                    | 2026-01-15 | QSE1 | UNIT1    | 14    |      | 2026-01-16 00:00 | no   | inclusive   | no    | no hours                  |
      | RTC, no designation                  | 2026-01-15 | QSE1 | UNIT1    | 14    | 24   | 2026-01-16 00:00 | no   |             | no    | no designation            |
      | RTC, no expiration                   | 2026-01-15 | QSE1 | UNIT1    | 14    | 24   |                  | no   | inclusive   | no    | no expiration             |
      | no list on the last day before RTC+B | 2025-12-04 | QSE1 | UNIT1    | 14    | 24   | 2025-12-05 00:00 | no   | inclusive   | no    | no Ancillary Service list |
      | no list on the first day of RTC+B    | 2025-12-05 | QSE1 | UNIT1    | 14    | 24   | 2025-12-06 00:00 | no   | inclusive   | yes   | none                      |
      | RTC, no first hour                   | 2026-01-15 | QSE1 | UNIT1    |       | 24   | 2026-01-16 00:00 | no   | inclusive   | no    | no hours                  |

  @4.4.9.3.1(1)(d)
  Scenario Outline: Impossible hours are refused
    Given the rules in force on 2026-03-08
    And the inputs:
      | Operating Day | 2026-03-08       |
      | time received | 2026-03-07 09:00 |
      | first hour    | <first>          |
      | last hour     | <last>           |
    When the Energy Offer Curve is validated
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case            | first | last | field      |
      | hour ending 0   | 0     | 24   | first hour |
      | hour ending 25  | 1     | 25   | last hour  |
      | the wrong order | 15    | 14   | last hour  |

  @4.4.9.3.1(1)(i)[pre-RTC] @4.4.9.3.1(1)(h)[RTC+B]
  Scenario Outline: The hour before the first hour is found across midnight and across a change of the clocks
    Given the rules in force on <day>
    And the inputs:
      | Operating Day          | <day>             |
      | time received          | <received>        |
      | QSE                    | QSE1              |
      | Resource               | UNIT1             |
      | offer                  | 10 @ 20; 100 @ 35 |
      | first hour             | <hour>            |
      | last hour              | <hour>            |
      | expiration             | <day> 23:00       |
      | Ancillary Service list | yes               |
      | designation            | inclusive         |
      | FIP percentage         | 100               |
      | FOP percentage         | 0                 |
    When the Energy Offer Curve is validated
    Then the faults are <faults>

    # On 8 March 2026 the hour before hour ending 4 begins at 01:00.
    Examples:
      | case                  | day        | hour | received         | faults    |
      | hour ending 1, before | 2025-06-10 | 1    | 2025-06-09 22:59 | none      |
      | hour ending 1, after  | 2025-06-10 | 1    | 2025-06-09 23:01 | no reason |
      | spring, before        | 2026-03-08 | 4    | 2026-03-08 00:59 | none      |
      | spring, after         | 2026-03-08 | 4    | 2026-03-08 01:01 | no reason |

  @4.4.9.3.1(1)(i)[pre-RTC] @4.4.9.3.1(1)(h)[RTC+B]
  Scenario Outline: The Adjustment Period ends to the second, in the evening and around the repeated hour
    # In autumn the hour before hour ending 3 is the second hour ending 2, which begins at 01:00 standard time.
    Given the rules in force on <day>
    And the inputs:
      | Operating Day          | <day>             |
      | time received          | <day> <time>      |
      | QSE                    | QSE1              |
      | Resource               | UNIT1             |
      | offer                  | 10 @ 20; 100 @ 35 |
      | first hour             | <hour>            |
      | last hour              | 24                |
      | expiration             | <day> 23:59       |
      | Ancillary Service list | yes               |
      | designation            | inclusive         |
      | FIP percentage         | 100               |
      | FOP percentage         | 0                 |
    When the Energy Offer Curve is validated
    Then the faults are <faults>

    Examples:
      | case                           | day        | hour | time           | faults    |
      | evening, a second before       | 2026-08-12 | 24   | 21:59:59       | none      |
      | evening, a second after        | 2026-08-12 | 24   | 22:00:01       | no reason |
      | the first 01:30, before RTC+B  | 2025-11-02 | 3    | 01:30:00-05:00 | none      |
      | the second 01:30, before RTC+B | 2025-11-02 | 3    | 01:30:00-06:00 | no reason |
      | the first 01:30                | 2026-11-01 | 3    | 01:30:00-05:00 | none      |
      | the second 01:30               | 2026-11-01 | 3    | 01:30:00-06:00 | no reason |
      | a 25-hour day, before          | 2026-11-01 | 24   | 21:59          | none      |
      | a 25-hour day, after           | 2026-11-01 | 24   | 22:01          | no reason |

  Rule: An offer that is complete but for its fuel and its reason

    Background:
      Given the inputs:
        | QSE                    | QSE1              |
        | Resource               | UNIT1             |
        | offer                  | 10 @ 20; 100 @ 35 |
        | first hour             | 14                |
        | last hour              | 14                |
        | Ancillary Service list | yes               |
        | designation            | inclusive         |

    @4.4.9.3.1(1)(h)[pre-RTC] @4.4.9.3.1(1)(g)[RTC+B]
    Scenario Outline: The percentages of FIP and FOP add up to 100% at most
      Given the rules in force on <day>
      And the inputs:
        | Operating Day  | <day>       |
        | time received  | <day> 06:00 |
        | expiration     | <day> 23:00 |
        | FIP percentage | <FIP>       |
        | FOP percentage | <FOP>       |
      When the Energy Offer Curve is validated
      Then the faults are <faults>

      Examples:
        | case                   | day        | FIP  | FOP  | faults              |
        | under 100%             | 2025-06-10 | 60   | 30   | none                |
        | exactly 100%           | 2025-06-10 | 66.7 | 33.3 | none                |
        | over 100%              | 2025-06-10 | 66.7 | 33.4 | fuel over limit     |
        | no FOP                 | 2025-06-10 | 100  |      | no fuel percentages |
        | RTC, exactly 100%      | 2026-01-15 | 66.7 | 33.3 | none                |
        | RTC, over 100%         | 2026-01-15 | 66.7 | 33.4 | fuel over limit     |
        | RTC, no FIP            | 2026-01-15 |      | 100  | no fuel percentages |
        | over by a tenth of FIP | 2026-08-12 | 60.1 | 40   | fuel over limit     |
        | over by a tenth of FOP | 2026-08-12 | 60   | 40.1 | fuel over limit     |

    @4.4.9.3.1(1)(i)[pre-RTC] @4.4.9.3.1(1)(h)[RTC+B]
    Scenario Outline: After the Adjustment Period an offer needs a reason
      # Hour ending 14 begins at 13:00, so its Adjustment Period ends at 12:00.
      Given the rules in force on <day>
      And the inputs:
        | Operating Day  | <day>        |
        | time received  | <day> <time> |
        | expiration     | <day> 23:00  |
        | FIP percentage | 100          |
        | FOP percentage | 0            |
        | reason         | <reason>     |
      When the Energy Offer Curve is validated
      Then the faults are <faults>

      Examples:
        | case                  | day        | time  | reason     | faults    |
        | a minute before       | 2025-06-10 | 11:59 |            | none      |
        | at its end            | 2025-06-10 | 12:00 |            | none      |
        | a minute after        | 2025-06-10 | 12:01 |            | no reason |
        | after, with a reason  | 2025-06-10 | 12:01 | Fuel price | none      |
        | RTC, a minute before  | 2026-01-15 | 11:59 |            | none      |
        | RTC, a minute after   | 2026-01-15 | 12:01 |            | no reason |
        | RTC, with a reason    | 2026-01-15 | 12:01 | Fuel price | none      |
        | a 23-hour day, before | 2026-03-08 | 11:59 |            | none      |
        | a 23-hour day, after  | 2026-03-08 | 12:01 |            | no reason |
