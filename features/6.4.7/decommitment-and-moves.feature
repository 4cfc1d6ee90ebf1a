Feature: Decommitting a QSGR, and moving an Ancillary Service to another Resource

  @6.4.7(3)
  Scenario Outline: A QSGR is free to stop only outside RUC's hours and manual overrides
    # RUC commits hours 15 and 19. Hour 15 is bought back under either wording of 5.5.2.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the hour is <hour>
    And the manual override is <override>
    And the RUC commitments:
      | Operating Day | first hour |
      | <day>         | 15         |
      | <day>         | 19         |
    And the start times:
      | warmth | hours |
      | cold   | 0.15  |
    And the COP submissions:
      | submitted   | Operating Day | first hour | status   |
      | <day> 06:00 | <day>         | 15         | ONOPTOUT |
    And the telemetry:
      | SCED run       | status   |
      | <day> 14:00:15 | ONOPTOUT |
    When the QSGR's decommitment is checked
    Then the decommitment without a request is <allowed>

    Examples:
      | case                       | day        | hour | override | allowed |
      | its own hour, at first     | 2022-05-13 | 16   | no       | yes     |
      | bought back, at first      | 2022-05-13 | 15   | no       | no      |
      | committed, at first        | 2022-05-13 | 19   | no       | no      |
      | overridden, at first       | 2022-05-13 | 16   | yes      | no      |
      | its own hour, before RTC+B | 2025-06-10 | 16   | no       | yes     |
      | bought back, before RTC+B  | 2025-06-10 | 15   | no       | no      |
      | committed, before RTC+B    | 2025-06-10 | 19   | no       | no      |
      | overridden, before RTC+B   | 2025-06-10 | 16   | yes      | no      |
      | its own hour, RTC+B        | 2026-01-15 | 14   | no       | yes     |
      | bought back, RTC+B         | 2026-01-15 | 15   | no       | no      |
      | committed, RTC+B           | 2026-01-15 | 19   | no       | no      |
      | overridden, RTC+B          | 2026-01-15 | 14   | yes      | no      |

  @6.4.7(3)
  Scenario: A QSGR with no RUC instruction is free to stop
    Given the rules in force on 2026-01-15
    And the Operating Day is 2026-01-15
    And the hour is 19
    When the QSGR's decommitment is checked
    Then the decommitment without a request is yes

  @6.4.7(5)
  Scenario Outline: A RUC-committed Resource may take a responsibility once it has opted out
    # The block is hours 15 to 18, with its snapshot at 14:00 - 2 - 2 = 10:00. The QSE asks at 14:30 for hour 18.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the hour is 18
    And the RUC commitments:
      | Operating Day | first hour | last hour |
      | <day>         | 15         | 18        |
    And the start times:
      | warmth | hours |
      | cold   | 2     |
    And the COP submissions:
      | submitted         | Operating Day | first hour | status   |
      | <day> <submitted> | <day>         | 15         | ONOPTOUT |
    And the telemetry:
      | SCED run       | status        |
      | <day> 13:55:15 | OFF           |
      | <day> 14:00:15 | <telemetered> |
      | <day> 14:25:15 | <telemetered> |
    When the move of its responsibility is checked
    Then the move is <allowed>

    Examples:
      | case                      | day        | submitted | telemetered | allowed |
      | by telemetry, at first    | 2022-05-13 | 10:30     | ONOPTOUT    | yes     |
      | by the COP, at first      | 2022-05-13 | 09:30     | ONRUC       | no      |
      | in the snapshot           | 2025-06-10 | 09:30     | ON          | yes     |
      | too late for the snapshot | 2025-06-10 | 10:30     | ONOPTOUT    | no      |

  @6.4.7(5)
  Scenario Outline: A responsibility moves between like Resources, and never from generation to Load
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the hour is 18
    And the giver is <giver>
    And the taker is <taker>
    When the move of its responsibility is checked
    Then the move is <allowed>

    Examples:
      | case                         | day        | giver      | taker      | allowed |
      | generation to Load, at first | 2022-05-13 | generation | load       | no      |
      | Load to generation, at first | 2022-05-13 | load       | generation | yes     |
      | generation to generation     | 2025-06-10 | generation | generation | yes     |
      | Load to Load                 | 2025-06-10 | load       | load       | yes     |
      | Load to generation           | 2025-06-10 | load       | generation | yes     |
      | generation to Load           | 2025-06-10 | generation | load       | no      |

  @6.4.7(5) @5.5.2(13)[pre-RTC]
  Scenario Outline: Without opting out, only a train that RUC moved up may take a responsibility
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the hour is 18
    And the larger configuration is <larger>
    And the RUC commitments:
      | Operating Day | first hour |
      | 2025-06-10    | 18         |
    When the move of its responsibility is checked
    Then the move is <allowed>

    Examples:
      | case     | larger | allowed |
      | moved up | yes    | yes     |
      | started  | no     | no      |
