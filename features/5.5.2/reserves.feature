Feature: What limits a reserve in RUC

  Background:
    Given the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%

  @5.5.2(6) @5.5.2(19)(g)
  Scenario: An Off-Line train gives Non-Spin from one configuration
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the service scaling is 0.1%
    And the proxy floors are Non-Spin: 10
    And the Resources:
      | Resource | train | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | 1x1      | CC1   | 50  | 100 | 50  | 90,000        | 20                   | 2               |
      | 2x1      | CC1   | 100 | 200 | 50  | 90,000        | 20                   | 2               |
    And the COP:
      | resource | first hour | status | capabilities |
      | 1x1      | 1          | OFF    | Non-Spin: 40 |
      | 2x1      | 1          | OFF    | Non-Spin: 80 |
    And the Ancillary Service Plan:
      | service  | first hour | MW  | demand curve |
      | Non-Spin | 1          | 200 | 200 @ 100    |
    And the forecast:
      | hour | load |
      | 1    | 0    |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections are:
      | resource | hour | Non-Spin |
      | 1x1      | 1    | 0        |
      | 2x1      | 1    | 80       |

  @5.5.2(2) @5.5.2(19)(b)
  Scenario: RUC buys no Non-Spin beyond the plan, however cheap it is
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the service scaling is 0.1%
    And the proxy floors are Non-Spin: 1
    And the Resources:
      | Resource | LSL | HSL   | MOC |
      | Base     | 0   | 3,000 | 50  |
    And the COP:
      | resource | first hour | status | capabilities    |
      | Base     | 1          | ON     | Non-Spin: 2,500 |
    And the Ancillary Service Plan:
      | service  | first hour | MW    |
      | Reg-Up   | 1          | 400   |
      | Reg-Down | 1          | 392   |
      | RRS      | 1          | 2,300 |
      | ECRS     | 1          | 1,150 |
      | Non-Spin | 1          | 1,878 |
    And the forecast:
      | hour | load |
      | 1    | 100  |
    When RUC is run
    Then the Non-Spin of Base, 1 is 1,878

  @5.5.2(7)
  Scenario: A Load Resource's range holds its Reg-Down and its upward services together
    # Of 30 MW between LPC and MPC, RRS is worth the more and takes 20.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the service scaling is 0.1%
    And the proxy floors are RRS: 10; Reg-Down: 10
    And the Resources:
      | Resource | kind | LSL | HSL |
      | L1       | CLR  | 5   | 35  |
    And the COP:
      | resource | first hour | status | capabilities          |
      | L1       | 1          | ONL    | RRS: 20; Reg-Down: 20 |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | RRS      | 1          | 30 | 30 @ 100     |
      | Reg-Down | 1          | 30 | 30 @ 50      |
    And the forecast:
      | hour | load |
      | 1    | 0    |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections are:
      | resource | hour | On-Line | RRS | Reg-Down |
      | L1       | 1    | yes     | 20  | 10       |

  @5.5.2(1) @5.5.2(8) @5.5.2(19)(e) @5.5.2(19)(l)
  Scenario: An ESR's energy and its reserve draw on the same charge
    # The plan falls by 30 of the 50 MWh above MinSOC: MW + 0.5 x ECRS = 30, and MW + ECRS = 50 at most.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL  | HSL | MOC |
      | Base     | generation | 0    | 300 | 50  |
      | S1       | ESR        | -100 | 100 |     |
    And the COP:
      | resource | first hour | status | capabilities | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          | ON     |              |       |        |        |
      | S1       | 1          | ON     | ECRS: 90     | 60    | 10     | 60     |
      | S1       | 2          | ON     |              | 30    | 30     | 60     |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | ECRS    | 1          | 90 | 90 @ 100     |
    And the forecast:
      | hour | load | deployment factors |
      | 1    | 200  | ECRS: 0.5          |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | MW | ECRS |
      | S1       | 1    | 10 | 40   |

  @5.5.2(1) @5.5.2(10)
  Scenario: Taking back an ESR's service frees no charge that it does not have
    # The pocket needs 20 MW more than it can import, and the ESR holds 5 MWh above MinSOC.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the SOC durations are RRS: 1
    And the constraints:
      | constraint | limit | Shift Factors |
      | Import     | 150   | Outside: 1    |
    And the Resources:
      | Resource | kind       | bus     | LSL | HSL | MOC |
      | Remote   | generation | Outside | 0   | 400 | 50  |
      | S1       | ESR        |         | -50 | 50  | 900 |
    And the COP:
      | resource | first hour | status | responsibilities | HBSOC | MinSOC | MaxSOC |
      | Remote   | 1          | ON     |                  |       |        |        |
      | S1       | 1          | ON     | RRS: 20          | 15    | 10     | 100    |
    And the forecast:
      | hour | load |
      | 1    | 170  |
    When RUC is run
    Then the MW of S1, 1 is 5

  @5.5.2(6) @5.5.2(17) @5.5.2(1)
  Scenario: A reserve can span all of an Off-Line unit, and all of a charging ESR's range
    # The ESR's plan has it charge at its LSL, which is 80 MW below its HSL.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the service scaling is 0.1%
    And the proxy floors are Non-Spin: 10
    And the Resources:
      | Resource | kind       | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | generation | 0   | 300 | 50  |               |                      |                 |
      | G1       | generation | 40  | 100 | 70  | 90,000        | 20                   | 4               |
      | S1       | ESR        | -30 | 50  |     |               |                      |                 |
    And the COP:
      | resource | first hour | status | capabilities  | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          | ON     |               |       |        |        |
      | G1       | 1          | OFF    | Non-Spin: 100 |       |        |        |
      | S1       | 1          | ON     | Non-Spin: 100 | 100   | 0      | 200    |
      | S1       | 2          | ON     |               | 130   | 0      | 200    |
    And the Ancillary Service Plan:
      | service  | first hour | MW  | demand curve |
      | Non-Spin | 1          | 300 | 300 @ 100    |
    And the forecast:
      | hour | load | deployment factors |
      | 1    | 100  | Non-Spin: 0        |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | MW  | Non-Spin |
      | G1       | 1    | 0   | 100      |
      | S1       | 1    | -30 | 80       |

  @5.5.2(6) @5.5.2(9)
  Scenario: Off-Line Non-Spin needs the status OFF, which a decommitted unit's COP does not show
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the service scaling is 0.1%
    And the proxy floors are Non-Spin: 10
    And the constraints:
      | constraint | limit | Shift Factors |
      | Export     | 40    | A: 1          |
    And the Resources:
      | Resource | bus | LSL | HSL | MOC |
      | Base     |     | 0   | 300 | 50  |
      | Steam    | A   | 50  | 100 | 10  |
    And the COP:
      | resource | first hour | status | capabilities |
      | Base     | 1          | ON     |              |
      | Steam    | 1          | ON     | Non-Spin: 30 |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Non-Spin | 1          | 30 | 30 @ 100     |
    And the forecast:
      | hour | load |
      | 1    | 200  |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction | Non-Spin |
      | Steam    | 1    | decommit    | 0        |
