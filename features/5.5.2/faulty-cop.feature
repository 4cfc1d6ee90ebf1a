Feature: A COP that RUC corrects
  3.9.1(6) and (10) say what RUC makes of a COP that leaves an hour out, or has two configurations On-Line.

  Background:
    Given the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%

  @5.5.2(11)(e)[pre-RTC] @5.5.2(19)(f)[RTC+B] @3.9.1(10)
  Scenario Outline: A unit is OUT in an hour that its COP leaves out
    # In hour 2 Gap is neither still On-Line nor a candidate, so the dearer A covers 350 - 300 MW.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | 100 | 300 | 50  |               |                      |                 |
      | Gap      | 20  | 100 | 60  | 0             | 10                   | 4               |
      | A        | 20  | 100 | 70  | 3,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | last hour | status |
      | Base     | 1          | 2         | ON     |
      | Gap      | 1          | 1         | ON     |
      | A        | 1          | 2         | OFF    |
    And the forecast:
      | hour | load |
      | 1    | 350  |
      | 2    | 350  |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction | MW |
      | Gap      | 1    | no          | 50 |
      | Gap      | 2    | no          | 0  |
      | A        | 2    | commit      | 50 |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @5.5.2(11)(e)[pre-RTC] @5.5.2(19)(f)[RTC+B] @3.9.1(6)(a)
  Scenario Outline: Of two On-Line configurations, the one with the larger HSL stands
    # The COP's HSL of the hour decides. Only that configuration runs, so the rest of the 250 MW goes unserved.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | train | transitions to | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | 1x1      | CC1   | 2x1            | 50  | 120 | 50  | 0             | 20                   | 2               |
      | 2x1      | CC1   | 1x1            | 80  | 200 | 50  | 0             | 20                   | 2               |
    And the COP:
      | resource | first hour | status | HSL   |
      | 1x1      | 1          | ON     |       |
      | 2x1      | 1          | ON     | <HSL> |
    And the forecast:
      | hour | load |
      | 1    | 250  |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections are:
      | resource | hour | instruction | MW    |
      | 1x1      | 1    | no          | <1x1> |
      | 2x1      | 1    | no          | <2x1> |
    And the under generation of 1 is <short>

    Examples:
      | case                   | day        | HSL | 1x1 | 2x1 | short |
      | before RTC+B           | 2025-06-10 | 200 | 0   | 200 | 50    |
      | under RTC+B            | 2025-12-05 | 200 | 0   | 200 | 50    |
      | the larger one derated | 2025-12-05 | 110 | 120 | 0   | 130   |

  @5.5.2(11)(e)[pre-RTC] @5.5.2(19)(f)[RTC+B] @3.9.1(6)(b)
  Scenario Outline: DRUC starts a train from the configuration that has been On-Line for longest
    # Only 1x1 can move on to 2x1. From 1x0 the train stays there, at 50 MW.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the process is DRUC
    And the Resources:
      | Resource | train | transitions to | can start | On-Line at start | hours in state | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | 1x0      | CC1   |                | yes       | yes              | <1x0 on>       | 10  | 50  | 50  | 0             | 20                   | 2               |
      | 1x1      | CC1   | 2x1            | no        | yes              | 6              | 50  | 100 | 50  | 0             | 20                   | 2               |
      | 2x1      | CC1   |                | no        | no               |                | 100 | 200 | 50  | 0             | 20                   | 2               |
    And the COP:
      | resource | first hour | status |
      | 1x0      | 1          | OFF    |
      | 1x1      | 1          | OFF    |
      | 2x1      | 1          | OFF    |
    And the forecast:
      | hour | day ahead load |
      | 1    | 150            |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections are:
      | resource | hour | MW    |
      | 1x0      | 1    | <1x0> |
      | 1x1      | 1    | 0     |
      | 2x1      | 1    | <2x1> |

    Examples:
      | case                     | day        | 1x0 on | 1x0 | 2x1 |
      | the larger, before RTC+B | 2025-06-10 | 5      | 0   | 150 |
      | the smaller, under RTC+B | 2025-12-05 | 7      | 50  | 0   |

  @5.5.2(20)(a)
  Scenario: HRUC starts from the present status, which cannot be two configurations
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the process is HRUC
    And the Resources:
      | Resource | train | On-Line at start | hours in state | LSL | HSL | MOC |
      | 1x0      | CC1   | yes              | 5              | 10  | 50  | 50  |
      | 1x1      | CC1   | yes              | 6              | 50  | 100 | 50  |
    And the COP:
      | resource | first hour | status |
      | 1x0      | 1          | OUT    |
      | 1x1      | 1          | ON     |
    And the forecast:
      | hour | load |
      | 1    | 80   |
    When RUC is run
    Then the input is rejected because of the Resources
    And no paragraph forbids it

  @5.5.2(11)(e)[pre-RTC] @5.5.2(19)(f)[RTC+B] @3.9.1(6)(a)
  Scenario Outline: The configuration that is overruled cannot be committed
    # In place of 2x1, whose LSL is 40 MW over the limit, 1x1 would serve the Load with no overload.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the constraints:
      | constraint | limit | Shift Factors |
      | Export     | 60    | A: 1          |
    And the Resources:
      | Resource | bus | train | transitions to | On-Line at start | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     |     |       |                | yes              | 0   | 100 | 40  |               |                      |                 |
      | 1x1      | A   | CC1   | 2x1            | no               | 50  | 100 | 50  | 0             | 20                   | 2               |
      | 2x1      | A   | CC1   | 1x1            | yes              | 100 | 200 | 50  | 0             | 20                   | 2               |
    And the COP:
      | resource | first hour | status |
      | Base     | 1          | ON     |
      | 1x1      | 1          | ON     |
      | 2x1      | 1          | ON     |
    And the forecast:
      | hour | load |
      | 1    | 155  |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction | MW  |
      | 1x1      | 1    | no          | 0   |
      | 2x1      | 1    | no          | 100 |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |
