Feature: How a QSE opts out, before and after NPRR1092
  NPRR1092 lowered the RUC offer floor on 2022-05-13, but on that day a QSE still opted out by telemetry.

  @2.1-Reliability-Unit-Commitment-Buy-Back-Hour
  @5.5.2(14)[before-NPRR1092] @5.5.2(14)[pre-RTC] @5.5.2(21)[RTC+B]
  Scenario Outline: NPRR1092 moves the choice from telemetry to the COP, and ends it for verbal instructions
    # The COP is submitted at 06:00, and the snapshot is at 14:00 - 2 - 2 = 10:00.
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | last hour | verbal   |
      | <day>         | 15         | 16        | <verbal> |
    And the start times:
      | warmth | hours |
      | cold   | 2     |
    And the COP submissions:
      | submitted   | Operating Day | first hour | status |
      | <day> 06:00 | <day>         | 15         | <COP>  |
    And the telemetry:
      | SCED run       | status        |
      | <day> 14:00:15 | <telemetered> |
    When its opting out of RUC Settlement is decided
    Then the hours are:
      | Operating Day | hour | buy back | RUC Settlement |
      | <day>         | 15   | <bought> | <settled>      |
      | <day>         | 16   | <bought> | <settled>      |

    Examples:
      | case                    | day        | verbal | COP      | telemetered | bought | settled |
      | telemetry, at first     | 2022-05-13 | no     | ONRUC    | ONOPTOUT    | yes    | no      |
      | the COP, at first       | 2022-05-13 | no     | ONOPTOUT | ONRUC       | no     | yes     |
      | verbal, at first        | 2022-05-13 | yes    | ONOPTOUT | ONOPTOUT    | yes    | no      |
      | telemetry, before RTC+B | 2025-06-10 | no     | ONRUC    | ONOPTOUT    | no     | yes     |
      | the COP, before RTC+B   | 2025-06-10 | no     | ONOPTOUT | ONRUC       | yes    | no      |
      | verbal, before RTC+B    | 2025-06-10 | yes    | ONOPTOUT | ONOPTOUT    | no     | yes     |
      | telemetry, RTC+B        | 2026-01-15 | no     | ONRUC    | ONOPTOUT    | no     | yes     |
      | the COP, RTC+B          | 2026-01-15 | no     | ONOPTOUT | ONRUC       | yes    | no      |
      | verbal, RTC+B           | 2026-01-15 | yes    | ONOPTOUT | ONOPTOUT    | no     | yes     |

  @2.1-Reliability-Unit-Commitment-Buy-Back-Hour
  Scenario Outline: An RMR Unit has no RUC Buy-Back Hour
    Given the rules in force on <day>
    And the RMR Unit is yes
    And the RUC commitments:
      | Operating Day | first hour |
      | <day>         | 15         |
    And the start times:
      | warmth | hours |
      | cold   | 2     |
    And the COP submissions:
      | submitted   | Operating Day | first hour | status   |
      | <day> 06:00 | <day>         | 15         | ONOPTOUT |
    And the telemetry:
      | SCED run       | status   |
      | <day> 14:00:15 | ONOPTOUT |
    When its opting out of RUC Settlement is decided
    Then the buy back of <day>, 15 is no

    Examples:
      | case         | day        |
      | at first     | 2022-05-13 |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2026-01-15 |

  @5.5.2(14)[before-NPRR1092]
  Scenario Outline: At first, the first SCED run On-Line in the block's first hour decided
    Given the rules in force on 2022-05-13
    And the RUC commitments:
      | Operating Day | first hour | last hour |
      | 2022-05-13    | 15         | 16        |
    And the telemetry:
      | SCED run            | status   |
      | 2022-05-13 15:00:15 | ONOPTOUT |
      | 2022-05-13 14:05:15 | <second> |
      | 2022-05-13 14:00:15 | <first>  |
      | 2022-05-13 13:55:15 | <early>  |
    When its opting out of RUC Settlement is decided
    Then the hours are:
      | Operating Day | hour | buy back |
      | 2022-05-13    | 15   | <bought> |
      | 2022-05-13    | 16   | <bought> |

    Examples:
      | case                       | early    | first    | second   | bought |
      | in the first run only      | ON       | ONOPTOUT | ON       | yes    |
      | a run too late             | ONOPTOUT | ONRUC    | ONOPTOUT | no     |
      | once it comes On-Line      | OFF      | OFF      | ONOPTOUT | yes    |
      | On-Line in the second hour | OFF      | OFF      | OFF      | no     |

  @5.5.2(14)[before-NPRR1092]
  Scenario Outline: At first, each Operating Day's part of a block was bought back apart
    Given the rules in force on 2022-05-12
    And the RUC commitments:
      | Operating Day | first hour | last hour |
      | 2022-05-12    | 23         | 24        |
      | 2022-05-13    | 1          | 2         |
    And the telemetry:
      | SCED run            | status   |
      | 2022-05-12 22:00:15 | <first>  |
      | 2022-05-13 00:00:15 | <second> |
    When its opting out of RUC Settlement is decided
    Then the buy back of 2022-05-12, 24 is <first day>
    And the buy back of 2022-05-13, 2 is <second day>

    Examples:
      | case           | first    | second   | first day | second day |
      | the first day  | ONOPTOUT | ONRUC    | yes       | no         |
      | the second day | ONRUC    | ONOPTOUT | no        | yes        |

  @5.5.2(15)[before-NPRR1092]
  Scenario Outline: At first, another Resource's outage during the block let the QSE opt out by a dispute
    # The block runs from 14:00 to 16:00. After an earlier outage the QSE had to opt out by telemetry.
    Given the rules in force on 2022-05-13
    And the RUC commitments:
      | Operating Day | first hour | last hour |
      | 2022-05-13    | 15         | 16        |
    And the telemetry:
      | SCED run            | status |
      | 2022-05-13 14:00:15 | ONRUC  |
    And the disputed outage is 2022-05-13 <time>
    When its opting out of RUC Settlement is decided
    Then the hours are:
      | Operating Day | hour | RUC Settlement |
      | 2022-05-13    | 15   | <settled>      |
      | 2022-05-13    | 16   | <settled>      |

    Examples:
      | case                | time  | settled |
      | as the block begins | 14:00 | yes     |
      | just after that     | 14:01 | no      |
      | in its last minute  | 15:59 | no      |
      | after the block     | 16:01 | yes     |

  @5.5.2(14)[pre-RTC] @5.5.2(21)[RTC+B]
  Scenario Outline: After NPRR1092 a dispute over another Resource's outage buys nothing back
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour |
      | <day>         | 15         |
    And the start times:
      | warmth | hours |
      | cold   | 2     |
    And the disputed outage is <day> 14:20
    When its opting out of RUC Settlement is decided
    Then the hours are:
      | Operating Day | hour | buy back | RUC Settlement |
      | <day>         | 15   | no       | yes            |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2026-01-15 |

  @5.5.2(17)[before-NPRR1092] @5.5.2(16)[pre-RTC] @5.5.2(23)[RTC+B]
  Scenario Outline: SCED sees ONOPTOUT in an hour with a DAM award, which keeps its RUC Settlement
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | last hour |
      | <day>         | 15         | 16        |
    And the start times:
      | warmth | hours |
      | cold   | 2     |
    And the DAM awards:
      | Operating Day | first hour | last hour |
      | <day>         | 12         | 15        |
    When its opting out of RUC Settlement is decided
    Then the hours are:
      | Operating Day | hour | SCED status | RUC Settlement |
      | <day>         | 15   | ONOPTOUT    | yes            |
      | <day>         | 16   | ONRUC       | yes            |

    Examples:
      | case         | day        |
      | at first     | 2022-05-13 |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2026-01-15 |

  @5.5.2(14)[before-NPRR1092] @5.5.2(14)[pre-RTC] @5.5.2(21)[RTC+B]
  Scenario Outline: A running train that RUC moves up buys back its block of two configurations
    # The snapshot is at 14:00 - 2 - 2 = 10:00.
    Given the rules in force on <day>
    And the larger configuration is yes
    And the RUC commitments:
      | Operating Day | first hour | configuration |
      | <day>         | 15         | 2x1           |
      | <day>         | 16         | 3x1           |
    And the start times:
      | configuration | warmth | hours |
      | 2x1           | cold   | 2     |
    And the COP submissions:
      | submitted   | Operating Day | first hour | configuration | status   |
      | <day> 09:30 | <day>         | 15         | 2x1           | ONOPTOUT |
    And the telemetry:
      | SCED run       | status   |
      | <day> 14:00:15 | ONOPTOUT |
      | <day> 15:00:15 | ONRUC    |
    When its opting out of RUC Settlement is decided
    Then the hours are:
      | Operating Day | hour | buy back | RUC Settlement |
      | <day>         | 15   | yes      | no             |
      | <day>         | 16   | yes      | no             |

    Examples:
      | case         | day        |
      | at first     | 2022-05-13 |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2026-01-15 |

  @5.5.2(14)[before-NPRR1092]
  Scenario Outline: At first too, an RMR Unit or one under an Outage Schedule Adjustment could not buy back
    Given the rules in force on 2022-05-13
    And the RMR Unit is <RMR>
    And the Outage Schedule Adjustment is <OSA>
    And the RUC commitments:
      | Operating Day | first hour |
      | 2022-05-13    | 15         |
    And the telemetry:
      | SCED run            | status   |
      | 2022-05-13 14:00:15 | ONOPTOUT |
    When its opting out of RUC Settlement is decided
    Then the buy back of 2022-05-13, 15 is no
    But under interpretation ruc-opt-out-exclusions the buy back of 2022-05-13, 15 may instead be <literally>

    Examples:
      | case | RMR | OSA | literally |
      | RMR  | yes | no  | no        |
      | OSA  | no  | yes | yes       |
      | both | yes | yes | no        |

  @5.5.2(15)[before-NPRR1092]
  Scenario Outline: At first, an evening's outage bought back a block only where the QSE disputed it
    # On this day of 23 hours, hours 20 to 23 run from 20:00 to midnight.
    Given the rules in force on 2022-03-13
    And the RUC commitments:
      | Operating Day | first hour | last hour |
      | 2022-03-13    | 20         | 23        |
    And the disputed outage is <outage>
    When its opting out of RUC Settlement is decided
    Then the RUC Settlement of 2022-03-13, 23 is <settled>

    Examples:
      | case                     | outage              | settled |
      | seconds before the block | 2022-03-13 19:59:40 | yes     |
      | seconds into it          | 2022-03-13 20:00:20 | no      |
      | seconds before midnight  | 2022-03-13 23:59:40 | no      |
      | no dispute               | none                | yes     |

  @2.1-Reliability-Unit-Commitment-Buy-Back-Hour
  Scenario: ONOPTOUT buys nothing back where RUC committed nothing
    Given the rules in force on 2026-01-15
    And the COP submissions:
      | submitted        | Operating Day | first hour | status   |
      | 2026-01-15 06:00 | 2026-01-15    | 15         | ONOPTOUT |
    When its opting out of RUC Settlement is decided
    Then the hours are none
