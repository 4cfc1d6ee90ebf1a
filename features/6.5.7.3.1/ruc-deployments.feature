Feature: RUC commitments in the Reliability Deployment Price Adder

  @6.5.7.3.1(1)(a)
  Scenario Outline: A commitment counts for the adder unless it was bought back
    # The snapshot of hours 15 and 16 is at 14:00 - 2 - 2 = 10:00. Hour 20 is another block.
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | last hour |
      | <day>         | 15         | 16        |
      | <day>         | 20         | 20        |
    And the start times:
      | warmth | hours |
      | cold   | 2     |
    And the COP submissions:
      | submitted         | Operating Day | first hour | status   |
      | <day> <submitted> | <day>         | 15         | ONOPTOUT |
    And the telemetry:
      | SCED run       | status        |
      | <day> 14:00:15 | <telemetered> |
    When its hours of reliability deployment are found
    Then the hours are:
      | Operating Day | hour | reliability deployment |
      | <day>         | 15   | <counts>               |
      | <day>         | 16   | <counts>               |
      | <day>         | 20   | yes                    |

    Examples:
      | case                          | day        | submitted | telemetered | counts |
      | by telemetry, at first        | 2022-05-13 | 10:30     | ONOPTOUT    | no     |
      | by the COP, at first          | 2022-05-13 | 09:30     | ONRUC       | yes    |
      | in the snapshot, before RTC+B | 2025-06-10 | 09:30     | ONOPTOUT    | no     |
      | too late for it, before RTC+B | 2025-06-10 | 10:30     | ONOPTOUT    | yes    |
      | in the snapshot, RTC+B        | 2026-01-15 | 09:30     | ONOPTOUT    | no     |
      | too late for it, RTC+B        | 2026-01-15 | 10:30     | ONOPTOUT    | yes    |

  @6.5.7.3.1(1)(a) @5.5.2(17)[before-NPRR1092] @5.5.2(16)[pre-RTC] @5.5.2(23)[RTC+B]
  Scenario Outline: An hour with a DAM award does not count for the adder
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | last hour |
      | <day>         | 15         | 16        |
    And the DAM awards:
      | Operating Day | first hour | last hour |
      | <day>         | 12         | 15        |
    When its hours of reliability deployment are found
    Then the hours are:
      | Operating Day | hour | reliability deployment |
      | <day>         | 15   | no                     |
      | <day>         | 16   | yes                    |

    Examples:
      | case         | day        |
      | at first     | 2022-05-13 |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2026-01-15 |

  @6.5.7.3.1(1)(a) @5.5.2(17)[pre-RTC] @5.5.2(24)[RTC+B]
  Scenario Outline: Since NPRR1092 a block that a self-commitment overtook does not count for the adder
    # Hour 20 comes from another process, whose times are not needed.
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | last hour | snapshot taken | communicated |
      | <day>         | 15         | 16        | <day> 10:00    | <day> 10:40  |
      | <day>         | 20         | 20        |                |              |
    And the self commitments:
      | Operating Day | first hour | made at     |
      | <day>         | 16         | <day> 10:20 |
    When its hours of reliability deployment are found
    Then the hours are:
      | Operating Day | hour | reliability deployment |
      | <day>         | 15   | <counts>               |
      | <day>         | 16   | <counts>               |
      | <day>         | 20   | yes                    |

    Examples:
      | case         | day        | counts |
      | at first     | 2022-05-13 | yes    |
      | before RTC+B | 2025-06-10 | no     |
      | under RTC+B  | 2026-01-15 | no     |

  @6.5.7.3.1(1)(a) @5.5.2(17)[pre-RTC] @5.5.2(24)[RTC+B]
  Scenario Outline: A self-commitment overtakes neither a commitment already sent nor a verbal instruction
    # At 10:50 the QSE commits hours 15 to 22. Only the message for hour 18 is still to come.
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | verbal | snapshot taken | communicated |
      | <day>         | 15         | no     | <day> 10:00    | <day> 10:40  |
      | <day>         | 18         | no     | <day> 10:00    | <day> 10:55  |
      | <day>         | 22         | yes    |                |              |
    And the self commitments:
      | Operating Day | first hour | last hour | made at     |
      | <day>         | 15         | 22        | <day> 10:50 |
    When its hours of reliability deployment are found
    Then the hours are:
      | Operating Day | hour | reliability deployment |
      | <day>         | 15   | yes                    |
      | <day>         | 18   | no                     |
      | <day>         | 22   | yes                    |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2026-01-15 |

  @6.5.7.3.1(1)(a)
  Scenario: A Resource that only its QSE committed is no reliability deployment
    Given the rules in force on 2026-01-15
    And the QSE-committed hours:
      | Operating Day | first hour | last hour |
      | 2026-01-15    | 15         | 22        |
    When its hours of reliability deployment are found
    Then the hours are none
