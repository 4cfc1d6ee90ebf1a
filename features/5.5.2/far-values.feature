Feature: Values beyond the usual range in RUC

  @5.5.2(19)(g)
  Scenario Outline: A minimum down time of three days is kept to the hour
    # Base falls 30 MW short of the Load.
    Given the rules in force on 2026-01-15
    And the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%
    And the Operating Day is 2026-01-15
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time | min down time | hours in state |
      | Base     | 0   | 400 | 50  |               |                      |                 |               |                |
      | Steam    | 10  | 100 | 70  | 1,000         | 20                   | 4               | 72            | <off>          |
    And the COP:
      | resource | first hour | status |
      | Base     | 1          | ON     |
      | Steam    | 1          | OFF    |
    And the forecast:
      | hour | load |
      | 1    | 430  |
    When RUC is run
    Then the answer is feasible and optimal
    And the instruction of Steam, 1 is <Steam>

    Examples:
      | case          | off | Steam  |
      | rested        | 72  | commit |
      | an hour short | 71  | no     |
