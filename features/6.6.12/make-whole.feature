Feature: The Make-Whole Payment of a Switchable Generation Resource

  @6.6.12(1) @6.6.12(1)(a)
  Scenario Outline: A QSE that has opted out is not made whole
    # The snapshot is at 14:00 - 2 - 2 = 10:00. Otherwise each of four hours pays (91,000.40 - 53,000) / 4.
    Given the rules in force on <day>
    And the inputs:
      | Operating Day | <day>     |
      | complied      | yes       |
      | disputed      | yes       |
      | SWCG          | 91,000.40 |
      | SWRTREV       | 53,000    |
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
      | <day> 14:00:15 | <telemetered> |
    When its Switchable Generation Make-Whole Payment is calculated
    Then the eligibility is <eligible>
    And the SWMWAMT is <amount>

    Examples:
      | case                          | day        | submitted | telemetered | eligible | amount     |
      | by telemetry, at first        | 2022-05-13 | 10:30     | ONOPTOUT    | no       | $0.00      |
      | by the COP, at first          | 2022-05-13 | 09:30     | ONRUC       | yes      | -$9,500.10 |
      | in the snapshot, before RTC+B | 2025-06-10 | 09:30     | ON          | no       | $0.00      |
      | too late for it, before RTC+B | 2025-06-10 | 10:30     | ONOPTOUT    | yes      | -$9,500.10 |
      | in the snapshot, RTC+B        | 2026-01-15 | 09:30     | ON          | no       | $0.00      |
      | too late for it, RTC+B        | 2026-01-15 | 10:30     | ONOPTOUT    | yes      | -$9,500.10 |

  @6.6.12(1) @6.6.12(1)(b) @6.6.12(1)(c)
  Scenario Outline: The QSE must have complied and disputed, and is paid only a shortfall
    # Three of the five instructed hours are in this Operating Day: (60,000 - 42,000) / 3.
    Given the rules in force on <day>
    And the inputs:
      | Operating Day | <day>      |
      | complied      | <complied> |
      | disputed      | <disputed> |
      | SWCG          | 60,000     |
      | SWRTREV       | <revenue>  |
    And the RUC commitments:
      | Operating Day | first hour | last hour | verbal |
      | <day>         | 22         | 24        | yes    |
      | <next>        | 1          | 2         | yes    |
    When its Switchable Generation Make-Whole Payment is calculated
    Then the eligibility is <eligible>
    And the SWMWAMT is <amount>

    Examples:
      | case                | day        | next       | complied | disputed | revenue | eligible | amount     |
      | both, before RTC+B  | 2025-06-10 | 2025-06-11 | yes      | yes      | 42,000  | yes      | -$6,000.00 |
      | both, RTC+B         | 2026-01-15 | 2026-01-16 | yes      | yes      | 42,000  | yes      | -$6,000.00 |
      | it did not switch   | 2026-01-15 | 2026-01-16 | no       | yes      | 42,000  | no       | $0.00      |
      | no dispute          | 2026-01-15 | 2026-01-16 | yes      | no       | 42,000  | no       | $0.00      |
      | revenue above costs | 2026-01-15 | 2026-01-16 | yes      | yes      | 66,000  | yes      | $0.00      |

  @6.6.12(1)(a)
  Scenario: ONOPTOUT in the COP may, or may not, buy back a verbal instruction to switch
    Given the rules in force on 2026-01-15
    And the inputs:
      | Operating Day | 2026-01-15 |
      | complied      | yes        |
      | disputed      | yes        |
      | SWCG          | 60,000     |
      | SWRTREV       | 42,000     |
    And the RUC commitments:
      | Operating Day | first hour | last hour | verbal |
      | 2026-01-15    | 15         | 16        | yes    |
    And the start times:
      | warmth | hours |
      | cold   | 2     |
    And the COP submissions:
      | submitted        | Operating Day | first hour | status   |
      | 2026-01-15 09:30 | 2026-01-15    | 15         | ONOPTOUT |
    When its Switchable Generation Make-Whole Payment is calculated
    Then the SWMWAMT is -$9,000.00
    But under interpretation opting-out-of-a-verbal-switch the SWMWAMT may instead be $0.00

  @6.6.12(1)
  Scenario: A day with no instructed hour has no payment to share out
    Given the rules in force on 2026-01-15
    And the inputs:
      | Operating Day | 2026-01-15 |
      | complied      | yes        |
      | disputed      | yes        |
      | SWCG          | 60,000     |
      | SWRTREV       | 42,000     |
    When its Switchable Generation Make-Whole Payment is calculated
    Then the input is rejected because of the RUC commitments
    And no paragraph forbids it

  @6.6.12(1)(a)
  Scenario: At first, telemetry bought back a verbal instruction to switch too
    Given the rules in force on 2022-05-13
    And the inputs:
      | Operating Day | 2022-05-13 |
      | complied      | yes        |
      | disputed      | yes        |
      | SWCG          | 60,000     |
      | SWRTREV       | 42,000     |
    And the RUC commitments:
      | Operating Day | first hour | last hour | verbal |
      | 2022-05-13    | 15         | 16        | yes    |
    And the telemetry:
      | SCED run            | status   |
      | 2022-05-13 14:00:15 | ONOPTOUT |
    When its Switchable Generation Make-Whole Payment is calculated
    Then the SWMWAMT is $0.00
