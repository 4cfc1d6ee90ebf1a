Feature: Buying back a RUC commitment

  @5.5.2(14)[pre-RTC] @5.5.2(21)[RTC+B]
  Scenario Outline: ONOPTOUT for a block's first hour buys back that block, and no other
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | last hour |
      | <day>         | 14         | 15        |
      | <day>         | 17         | 17        |
    And the Opt Out Snapshot:
      | Operating Day | first hour | status   |
      | <day>         | <hour>     | <status> |
    When its RUC-Committed Hours are classified
    Then the hours are:
      | Operating Day | hour | buy back | RUC Settlement | SCED status |
      | <day>         | 14   | <bought> | <settled>      | <SCED>      |
      | <day>         | 15   | <bought> | <settled>      | <SCED>      |
      | <day>         | 17   | no       | yes            | ONRUC       |

    Examples:
      | case                          | day        | hour | status   | bought | settled | SCED     |
      | the first hour, before RTC+B  | 2025-06-10 | 14   | ONOPTOUT | yes    | no      | ONOPTOUT |
      | the second hour, before RTC+B | 2025-06-10 | 15   | ONOPTOUT | no     | yes     | ONRUC    |
      | the hour before, before RTC+B | 2025-06-10 | 13   | ONOPTOUT | no     | yes     | ONRUC    |
      | another status, before RTC+B  | 2025-06-10 | 14   | ON       | no     | yes     | ONRUC    |
      | the first hour, RTC+B         | 2025-12-05 | 14   | ONOPTOUT | yes    | no      | ONOPTOUT |
      | the second hour, RTC+B        | 2025-12-05 | 15   | ONOPTOUT | no     | yes     | ONRUC    |
      | the hour before, RTC+B        | 2025-12-05 | 13   | ONOPTOUT | no     | yes     | ONRUC    |
      | another status, RTC+B         | 2025-12-05 | 14   | ON       | no     | yes     | ONRUC    |

  @5.5.2(14)[pre-RTC] @5.5.2(21)[RTC+B]
  Scenario Outline: A block runs across midnight and across a train's configurations
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour  | configuration |
      | <first>       | <last hour> | 1x1           |
      | <second>      | 1           | 2x1           |
    And the Opt Out Snapshot:
      | Operating Day | first hour | configuration | status   |
      | <opted>       | <hour>     | 2x1           | ONOPTOUT |
    When its RUC-Committed Hours are classified
    Then the buy back of <first>, <last hour> is <bought>
    And the buy back of <second>, 1 is <bought>
    But under interpretation ruc-opt-out-across-days the buy back of <second>, 1 may instead be no

    Examples:
      | case                          | day        | first      | last hour | second     | opted      | hour | bought |
      | from the first day            | 2025-06-10 | 2025-06-10 | 24        | 2025-06-11 | 2025-06-10 | 24   | yes    |
      | only on the second day        | 2025-06-10 | 2025-06-10 | 24        | 2025-06-11 | 2025-06-11 | 1    | no     |
      | after a day of 25 hours       | 2025-11-02 | 2025-11-02 | 25        | 2025-11-03 | 2025-11-02 | 25   | yes    |
      | after a day of 23 hours       | 2026-03-08 | 2026-03-08 | 23        | 2026-03-09 | 2026-03-08 | 23   | yes    |
      | only on the second day, RTC+B | 2026-03-08 | 2026-03-08 | 23        | 2026-03-09 | 2026-03-09 | 1    | no     |

  @5.5.2(14)[pre-RTC] @5.5.2(21)[RTC+B]
  Scenario Outline: An RMR Unit, or one under an Outage Schedule Adjustment, cannot buy back
    Given the rules in force on <day>
    And the RMR Unit is <RMR>
    And the Outage Schedule Adjustment is <OSA>
    And the RUC commitments:
      | Operating Day | first hour |
      | <day>         | 14         |
    And the Opt Out Snapshot:
      | Operating Day | first hour | status   |
      | <day>         | 14         | ONOPTOUT |
    When its RUC-Committed Hours are classified
    Then the buy back of <day>, 14 is no
    But under interpretation ruc-opt-out-exclusions the buy back of <day>, 14 may instead be <literally>

    Examples:
      | case               | day        | RMR | OSA | literally |
      | RMR, before RTC+B  | 2025-06-10 | yes | no  | no        |
      | OSA, before RTC+B  | 2025-06-10 | no  | yes | yes       |
      | both, before RTC+B | 2025-06-10 | yes | yes | no        |
      | RMR, RTC+B         | 2025-12-05 | yes | no  | no        |
      | OSA, RTC+B         | 2025-12-05 | no  | yes | yes       |
      | both, RTC+B        | 2025-12-05 | yes | yes | no        |

  @5.5.2(15)[pre-RTC] @5.5.2(22)[RTC+B] @5.5.2(15)[NPRR1239] @5.5.2(22)[NPRR1239]
  Scenario Outline: RUC Buy-Back Hours are reported, and NPRR1239 makes the report public
    Given the rules in force on <rules>
    And the RUC commitments:
      | Operating Day | first hour |
      | 2025-12-05    | 14         |
    And the Opt Out Snapshot:
      | Operating Day | first hour | status   |
      | 2025-12-05    | 14         | ONOPTOUT |
    When its RUC-Committed Hours are classified
    Then the buy back of 2025-12-05, 14 is yes
    And the posting site is <site>

    Examples:
      | rules                    | site            |
      | 2025-06-10               | MIS Secure Area |
      | 2025-12-05               | MIS Secure Area |
      | 2025-06-10 with NPRR1239 | ERCOT website   |
      | 2025-12-05 with NPRR1239 | ERCOT website   |

  @5.5.2(16)[pre-RTC] @5.5.2(23)[RTC+B]
  Scenario Outline: An hour with a DAM award is ONOPTOUT for SCED, so its offer escapes the RUC floor
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | last hour |
      | <day>         | 14         | 15        |
    And the DAM awards:
      | Operating Day | first hour | last hour |
      | <day>         | 12         | 14        |
    And the energy offer is:
      | LSL   | 50                |
      | HSL   | 200               |
      | offer | 50 @ 30; 200 @ 45 |
    When its RUC-Committed Hours are classified
    Then the hours are:
      | Operating Day | hour | buy back | SCED status | SCED curve          |
      | <day>         | 14   | no       | ONOPTOUT    | 50 @ 30; 200 @ 45   |
      | <day>         | 15   | no       | ONRUC       | 50 @ 250; 200 @ 250 |
    And the RUC Settlement of <day>, 14 is yes

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @5.5.2(17)[pre-RTC] @5.5.2(24)[RTC+B]
  Scenario Outline: Self-committing between the snapshot and the instruction makes that process's block ONOPTOUT
    # The 1000 process commits hours 14, 15 and 18. A later one adds hour 16.
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | last hour | snapshot taken | communicated |
      | <day>         | 14         | 15        | <day> 10:00    | <day> 10:40  |
      | <day>         | 18         | 18        | <day> 10:00    | <day> 10:40  |
      | <day>         | 16         | 16        | <day> 11:00    | <day> 11:40  |
    And the self commitments:
      | Operating Day | first hour | made at      |
      | <day>         | <hour>     | <day> <time> |
    When its RUC-Committed Hours are classified
    Then the hours are:
      | Operating Day | hour | RUC Settlement | SCED status |
      | <day>         | 14   | <settled>      | <SCED>      |
      | <day>         | 15   | <settled>      | <SCED>      |
      | <day>         | 16   | yes            | ONRUC       |
      | <day>         | 18   | yes            | ONRUC       |

    Examples:
      | case                                  | day        | hour | time  | settled | SCED     |
      | with the snapshot, before RTC+B       | 2025-06-10 | 15   | 10:00 | yes     | ONRUC    |
      | just after it, before RTC+B           | 2025-06-10 | 15   | 10:01 | no      | ONOPTOUT |
      | just before the message, before RTC+B | 2025-06-10 | 14   | 10:39 | no      | ONOPTOUT |
      | with the message, before RTC+B        | 2025-06-10 | 15   | 10:40 | yes     | ONRUC    |
      | outside the block, before RTC+B       | 2025-06-10 | 13   | 10:20 | yes     | ONRUC    |
      | with the snapshot, RTC+B              | 2025-12-05 | 15   | 10:00 | yes     | ONRUC    |
      | just after it, RTC+B                  | 2025-12-05 | 15   | 10:01 | no      | ONOPTOUT |
      | just before the message, RTC+B        | 2025-12-05 | 14   | 10:39 | no      | ONOPTOUT |
      | with the message, RTC+B               | 2025-12-05 | 15   | 10:40 | yes     | ONRUC    |
      | outside the block, RTC+B              | 2025-12-05 | 13   | 10:20 | yes     | ONRUC    |

  @5.5.2(14)[pre-RTC] @5.5.2(21)[RTC+B]
  Scenario Outline: ONOPTOUT for the first hour of the first Operating Day buys back the second day too
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | last hour |
      | <day>         | 1          | 24        |
      | <next>        | 1          | 2         |
    And the Opt Out Snapshot:
      | Operating Day | first hour | status   |
      | <day>         | 1          | ONOPTOUT |
    When its RUC-Committed Hours are classified
    Then the hours include:
      | Operating Day | hour | buy back | RUC Settlement |
      | <day>         | 24   | yes      | no             |
      | <next>        | 2    | yes      | no             |

    Examples:
      | case         | day        | next       |
      | before RTC+B | 2025-06-10 | 2025-06-11 |
      | under RTC+B  | 2025-12-05 | 2025-12-06 |

  @5.5.2(14)[pre-RTC] @5.5.2(21)[RTC+B]
  Scenario Outline: Any configuration of a train buys back the block that two others make up
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | configuration |
      | <day>         | 14         | 1x1           |
      | <day>         | 15         | 2x1           |
    And the Opt Out Snapshot:
      | Operating Day | first hour | configuration | status   |
      | <day>         | 14         | 1x0           | ONOPTOUT |
    When its RUC-Committed Hours are classified
    Then the hours are:
      | Operating Day | hour | buy back |
      | <day>         | 14   | yes      |
      | <day>         | 15   | yes      |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @5.5.2(17)[pre-RTC] @5.5.2(24)[RTC+B]
  Scenario Outline: An overtaken block escapes the RUC floor, is ONOPTOUT for the ORDC, and is notified
    # The QSE commits hour 15 alone. RTC+B ended the ORDC.
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | last hour | snapshot taken | communicated |
      | <day>         | 14         | 16        | <day> 10:00    | <day> 10:40  |
      | <day>         | 19         | 19        | <day> 10:00    | <day> 10:40  |
    And the self commitments:
      | Operating Day | first hour | made at     |
      | <day>         | 15         | <day> 10:20 |
    And the energy offer is:
      | LSL   | 50.4                         |
      | HSL   | 200.7                        |
      | offer | 50.4 @ 30.17; 200.7 @ 245.43 |
    When its RUC-Committed Hours are classified
    Then the hours are:
      | Operating Day | hour | ORDC status | SCED curve                   |
      | <day>         | 14   | <overtaken> | 50.4 @ 30.17; 200.7 @ 245.43 |
      | <day>         | 15   | <overtaken> | 50.4 @ 30.17; 200.7 @ 245.43 |
      | <day>         | 16   | <overtaken> | 50.4 @ 30.17; 200.7 @ 245.43 |
      | <day>         | 19   | <other>     | 50.4 @ 250; 200.7 @ 250      |
    And the notified blocks are:
      | Operating Day | first hour | last hour |
      | <day>         | 14         | 16        |

    Examples:
      | case                      | day        | overtaken | other |
      | the last day before RTC+B | 2025-12-04 | ONOPTOUT  | ONRUC |
      | its first day             | 2025-12-05 | none      | none  |

  @5.5.2(17)[pre-RTC] @5.5.2(24)[RTC+B]
  Scenario Outline: A block that is bought back, or self-committed too late, is not notified
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | last hour | snapshot taken | communicated |
      | <day>         | 14         | 16        | <day> 10:00    | <day> 10:40  |
      | <day>         | 19         | 19        | <day> 10:00    | <day> 10:40  |
    And the Opt Out Snapshot:
      | Operating Day | first hour | status   |
      | <day>         | 19         | ONOPTOUT |
    And the self commitments:
      | Operating Day | first hour | made at     |
      | <day>         | 15         | <day> 10:41 |
    When its RUC-Committed Hours are classified
    Then the hours include:
      | Operating Day | hour | RUC Settlement | ORDC status |
      | <day>         | 15   | yes            | <late>      |
      | <day>         | 19   | no             | <bought>    |
    And the notified blocks are none

    Examples:
      | case         | day        | late  | bought   |
      | before RTC+B | 2025-06-10 | ONRUC | ONOPTOUT |
      | under RTC+B  | 2026-01-15 |       |          |

  @5.5.2(17)[pre-RTC] @5.5.2(24)[RTC+B]
  Scenario Outline: A RUC process that runs while the clocks change is judged in elapsed time
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | last hour | snapshot taken   | communicated |
      | <day>         | 20         | <last>    | <day> <snapshot> | <day> <sent> |
    And the self commitments:
      | Operating Day | first hour | made at      |
      | <day>         | <last>     | <day> <made> |
    When its RUC-Committed Hours are classified
    Then the hours include:
      | Operating Day | hour   | RUC Settlement | SCED curve |
      | <day>         | 20     | <settled>      | none       |
      | <day>         | <last> | <settled>      | none       |

    Examples:
      | case                      | day        | last | snapshot    | made        | sent        | settled |
      | in the repeated hour      | 2025-11-02 | 25   | 01:50-05:00 | 01:05-06:00 | 01:20-06:00 | no      |
      | an hour after the message | 2026-11-01 | 25   | 01:00-05:00 | 01:20-06:00 | 01:40-05:00 | yes     |
      | across the lost hour      | 2026-03-08 | 23   | 01:50       | 03:05       | 03:20       | no      |

  @5.5.2(14)[pre-RTC] @5.5.2(21)[RTC+B]
  Scenario Outline: A bought-back Resource's own offer is extended to its limits like any other
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour |
      | <day>         | 14         |
    And the Opt Out Snapshot:
      | Operating Day | first hour | status   |
      | <day>         | 14         | ONOPTOUT |
    And the energy offer is:
      | LSL   | 50.6                        |
      | HSL   | 200.4                       |
      | offer | 70.3 @ 30.17; 180.8 @ 45.62 |
    When its RUC-Committed Hours are classified
    Then the SCED curve of <day>, 14 is 50.6 @ -250; 69.3 @ -249.99; 70.3 @ 30.17; 180.8 @ 45.62; 200.4 @ 45.62

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2026-01-15 |

  @5.5.2(14)[pre-RTC] @5.5.2(21)[RTC+B]
  Scenario Outline: Two blocks of one day are each bought back by their own first hour
    Given the rules in force on <day>
    And the RUC commitments:
      | Operating Day | first hour | last hour |
      | <day>         | 19         | 24        |
      | <day>         | 6          | 8         |
    And the Opt Out Snapshot:
      | Operating Day | first hour | status   |
      | <day>         | 19         | ONOPTOUT |
      | <day>         | 6          | ONOPTOUT |
    When its RUC-Committed Hours are classified
    Then the buy back of <day>, 8 is yes
    And the buy back of <day>, 24 is yes

    Examples:
      | case         | day        |
      | before RTC+B | 2025-12-04 |
      | under RTC+B  | 2026-08-18 |
