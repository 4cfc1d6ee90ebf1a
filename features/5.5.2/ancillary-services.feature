Feature: Ancillary Services in RUC under RTC+B

  Background:
    Given the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%
    And the service scaling is 0.1%
    And the proxy floors are Reg-Up: 10; Reg-Down: 10; RRS: 10; ECRS: 10; Non-Spin: 10

  @5.5.2(5) @5.5.2(6) @5.5.2(17) @5.5.2(19)(b)
  Scenario Outline: A generator gives the services that its status allows, up to its COP's capability
    # 30 MW of each are wanted, and it is capable of 20 MW of each. A start would cost more than they are worth.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | 100 | 300 | 50  |               |                      |                 |
      | G1       | 10  | 200 | 70  | 50,000        | 20                   | 4               |
    And the COP:
      | resource | first hour | status   | capabilities                                |
      | Base     | 1          | ON       |                                             |
      | G1       | 1          | <status> | Reg-Up: 20; RRS: 20; ECRS: 20; Non-Spin: 20 |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Reg-Up   | 1          | 30 | 30 @ 100     |
      | RRS      | 1          | 30 | 30 @ 100     |
      | ECRS     | 1          | 30 | 30 @ 100     |
      | Non-Spin | 1          | 30 | 30 @ 100     |
    And the forecast:
      | hour | load |
      | 1    | 200  |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction | Reg-Up     | RRS        | ECRS   | Non-Spin   |
      | G1       | 1    | no          | <spinning> | <spinning> | <ECRS> | <Non-Spin> |
      | Base     | 1    | no          | 0          | 0          | 0      | 0          |

    Examples:
      | status | spinning | ECRS | Non-Spin |
      | ON     | 20       | 20   | 20       |
      | OFFQS  | 0        | 20   | 20       |
      | OFF    | 0        | 0    | 20       |
      | EMR    | 0        | 0    | 0        |

  @5.5.2(7)
  Scenario Outline: An ONL Load Resource gives services, and no energy even when the system is short
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL | HSL   | MOC |
      | Base     | generation | 100 | 300   | 50  |
      | L1       | <kind>     | 5   | <MPC> |     |
    And the COP:
      | resource | first hour | status   | capabilities |
      | Base     | 1          | ON       |              |
      | L1       | 1          | <status> | RRS: 20      |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | RRS     | 1          | 30 | 30 @ 100     |
    And the forecast:
      | hour | load |
      | 1    | 310  |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | MW | RRS   |
      | L1       | 1    | 0  | <RRS> |
    And the under generation of 1 is 10

    Examples:
      | case                 | kind | status | MPC | RRS |
      | up to its capability | load | ONL    | 60  | 20  |
      | up to its range      | CLR  | ONL    | 20  | 15  |
      | unavailable          | load | OUTL   | 60  | 0   |

  @5.5.2(1) @5.5.2(19)(b) @5.5.2(17)
  Scenario Outline: A unit is committed for a demand curve only if the reserve is worth its cost
    # Base is full. With G1 at its LSL, Base still has no capability, and G1's 20 MW of RRS save $2,000.
    # The commitment costs the start, 10 x $20 less 10 x $0.05, and 20 x $0.01 for the proxy offer.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | 100 | 300 | 50  |               |                      |                 |
      | G1       | 10  | 200 | 70  | <start>       | 20                   | 4               |
    And the COP:
      | resource | first hour | status | capabilities |
      | Base     | 1          | ON     |              |
      | G1       | 1          | OFF    | RRS: 20      |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | RRS     | 1          | 20 | 20 @ 100     |
    And the forecast:
      | hour | load |
      | 1    | 300  |
    When RUC is run
    Then the answer is feasible and optimal
    And the instruction of G1, 1 is <G1>
    And the objective is <objective>

    Examples:
      | case         | start | G1     | objective |
      | worth it     | 1,800 | commit | 2,009.70  |
      | not worth it | 1,801 | no     | 2,010     |

  @5.5.2(6) @5.5.2(19)(g)
  Scenario: A train that is running gives no Off-Line Non-Spin from its other configurations
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | train | On-Line at start | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | 1x1      | CC1   | yes              | 50  | 100 | 50  | 0             | 20                   | 2               |
      | 2x1      | CC1   | no               | 100 | 200 | 50  | 0             | 20                   | 2               |
    And the COP:
      | resource | first hour | status | capabilities |
      | 1x1      | 1          | ON     |              |
      | 2x1      | 1          | OFF    | Non-Spin: 80 |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Non-Spin | 1          | 80 | 80 @ 100     |
    And the forecast:
      | hour | load |
      | 1    | 60   |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | Non-Spin |
      | 2x1      | 1    | 0        |

  @5.5.2(1) @5.5.2(6)
  Scenario: A committed unit's Non-Spin takes room from its energy
    # G1 must give 60 MW of its 100 MW.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | 100 | 300 | 50  |               |                      |                 |
      | G1       | 10  | 100 | 70  | 1,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | status | capabilities |
      | Base     | 1          | ON     |              |
      | G1       | 1          | OFF    | Non-Spin: 80 |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Non-Spin | 1          | 80 | 80 @ 100     |
    And the forecast:
      | hour | load |
      | 1    | 360  |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction | MW | Non-Spin |
      | G1       | 1    | commit      | 60 | 40       |

  @5.5.2(1) @5.5.2(16) @5.5.2(17)
  Scenario: An ESR's services cost nothing, and the generators' go in the order of their scaled offers
    # 100 MW of RRS: 30 from the ESR, 40 from G2 at $0.004, and 30 from G1 at $0.009. Energy costs 100 x $0.05.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL | HSL | MOC |
      | G1       | generation | 0   | 300 | 50  |
      | G2       | generation | 0   | 300 | 60  |
      | S1       | ESR        | -50 | 50  | 900 |
    And the COP:
      | resource | first hour | last hour | status | capabilities | HBSOC | MinSOC | MaxSOC |
      | G1       | 1          | 2         | ON     | RRS: 100     |       |        |        |
      | G2       | 1          | 2         | ON     | RRS: 40      |       |        |        |
      | S1       | 1          | 2         | ON     | RRS: 30      | 80    | 0      | 100    |
    And the Ancillary Service Offers:
      | resource | service | MW | price |
      | G1       | RRS     | 10 | 9     |
      | G2       | RRS     | 10 | 4     |
      | S1       | RRS     | 30 | 500   |
    And the Ancillary Service Plan:
      | service | first hour | MW  | demand curve |
      | RRS     | 1          | 100 | 100 @ 100    |
    And the forecast:
      | hour | load | deployment factors |
      | 1    | 100  | RRS: 0             |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections are:
      | resource | hour | MW  | RRS |
      | G1       | 1    | 100 | 30  |
      | G2       | 1    | 0   | 40  |
      | S1       | 1    | 0   | 30  |
    And the objective is 5.43
