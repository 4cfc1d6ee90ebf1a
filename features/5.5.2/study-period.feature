Feature: The hours of a RUC study

  Background:
    Given the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%

  @5.5.2(12)(b)[pre-RTC] @5.5.2(20)(b)[RTC+B]
  Scenario Outline: Each hour has its own forecast and DC Tie Schedules when the clocks change
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | MOC |
      | Base     | 100 | 500 | 50  |
    And the COP:
      | resource | first hour | last hour | status |
      | Base     | 2          | 3         | ON     |
    And the forecast:
      | hour | load |
      | 3    | 90   |
      | 2    | 250  |
    And the DC Tie Schedules:
      | tie  | first hour | last hour | export |
      | East | 1          | 2         | 80     |
    When RUC is run
    Then the answer is feasible and optimal
    And the hours are:
      | hour | hour ending | repeated hour | demand | over generation |
      | 2    | 2           | no            | 330    | 0               |
      | 3    | <third>     | <repeated>    | 90     | 10              |

    Examples:
      | case              | day        | third | repeated |
      | a day of 25 hours | 2025-11-02 | 2     | yes      |
      | a day of 23 hours | 2026-03-08 | 4     | no       |

  @5.5.2(1) @5.5.2(19)(c)
  Scenario: A DC Tie Schedule flows from its own bus
    # The import of 60 MW takes that much of the limit, which leaves Remote 90 MW and the pocket 10 MW short.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the constraints:
      | constraint | limit | Shift Factors |
      | Import     | 150   | Outside: 1    |
    And the Resources:
      | Resource | bus     | LSL | HSL | MOC |
      | Remote   | Outside | 0   | 400 | 50  |
      | Local    |         | 0   | 100 | 70  |
    And the COP:
      | resource | first hour | status |
      | Remote   | 1          | ON     |
      | Local    | 1          | ON     |
    And the DC Tie Schedules:
      | tie  | bus     | first hour | export |
      | East | Outside | 1          | -60    |
    And the forecast:
      | hour | load |
      | 1    | 160  |
    When RUC is run
    Then the answer is feasible and optimal
    And the MW of Local, 1 is 10

  @5.5.2(20)(a) @5.5.2(19)(g) @5.5.2(19)(k)
  Scenario: The look-ahead holds the unit that it names, and a running unit needs no time to start
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the lead time is 1 h
    And the Resources:
      | Resource | On-Line at start | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | A        | yes              | 20  | 100 | 70  | 1,000         | 20                   | 8               |
      | B        | yes              | 20  | 100 | 70  | 1,000         | 10                   | 8               |
    And the COP:
      | resource | first hour | status |
      | A        | 1          | OFF    |
      | B        | 1          | OFF    |
    And the look ahead:
      | resource | first hour |
      | A        | 1          |
    And the forecast:
      | hour | load |
      | 1    | 50   |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections are:
      | resource | hour | instruction | MW |
      | A        | 1    | commit      | 50 |
      | B        | 1    | no          | 0  |

  @5.5.2(10) @5.5.2(19)(h)
  Scenario: Moving a train up costs the rise in its Startup Offer
    # $3,000 - $1,000 for the move, 100 x $20 at LSL, and 20 x $0.05 above it.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | train | transitions to | On-Line at start | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | 1x1      | CC1   | 2x1            | yes              | 50  | 100 | 50  | 1,000         | 0                    | 2               |
      | 2x1      | CC1   | 1x1            | no               | 100 | 200 | 50  | 3,000         | 20                   | 2               |
    And the COP:
      | resource | first hour | status |
      | 1x1      | 1          | ON     |
      | 2x1      | 1          | OFF    |
    And the forecast:
      | hour | load |
      | 1    | 120  |
    When RUC is run
    Then the projections are:
      | resource | hour | instruction | MW  |
      | 1x1      | 1    | no          | 0   |
      | 2x1      | 1    | commit      | 120 |
    And the objective is 4,001
    But under interpretation dam-start-costs the objective may instead be 5,001
