Feature: RUC with the digits of real inputs
  Each fraction of a MW, and each cent, moves an award or the objective.

  Background:
    Given the energy scaling is 0.0975%
    And the 1HRLESSCOSTSCALING is 22.5%

  @5.5.2(1) @5.5.2(6)[pre-RTC] @5.5.2(16)[RTC+B] @5.5.2(8)[pre-RTC] @5.5.2(13)[RTC+B] @5.5.2(9)[pre-RTC] @5.5.2(18)[RTC+B]
  @5.5.2(11)(f)[pre-RTC] @5.5.2(19)(g)[RTC+B] @5.5.2(11)(g)[pre-RTC] @5.5.2(19)(h)[RTC+B]
  Scenario Outline: Every candidate is needed, at its own kind of cost and its own warmth
    # In hour 19 they give 1,287.4 + 3 x 410.7 + 233.9 + 187.2 + 48.3 = 2,988.9 MW, and Slow cannot be there.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the process is <process>
    And the lead time is 1.6 h
    And the balance penalty is 5,000,001.37
    And the Resources:
      | Resource | LSL   | HSL     | MOC    | cold start time | start time | hours in state | hours to intermediate | hours to cold |
      | Warm     | 120.3 | 410.7   | 71.34  | 8               | 1.55       | 8              | 8                     | 24            |
      | Hot      | 120.3 | 410.7   | 71.34  | 8               | 1.25       | 7              | 8                     | 24            |
      | Cold     | 120.3 | 410.7   | 71.34  | 1.5             |            | 24             | 8                     | 24            |
      | Verified | 61.4  | 233.9   | 88.23  | 1.25            |            |                |                       |               |
      | Slow     | 20.4  | 95.6    | 93.44  | 1.7             |            |                |                       |               |
      | Generic  | 44.6  | 187.2   | 96.14  | 1.25            |            |                |                       |               |
      | Quick    | 17.3  | 48.3    | 131.62 | 0.25            |            |                |                       |               |
      | Base     | 402.6 | 1,311.8 | 43.24  |                 |            |                |                       |               |
    And the Resources include:
      | Resource | Startup Offer | intermediate startup offer | cold startup offer | Minimum-Energy Offer |
      | Warm     | 18,204.37     | 24,911.42                  | 33,087.29          | 31.43                |
      | Hot      | 18,204.37     | 24,911.42                  | 33,087.29          | 31.43                |
      | Cold     | 18,204.37     | 24,911.42                  | 33,087.29          | 31.43                |
      | Slow     | 2,118.26      |                            |                    | 40.12                |
    And the Resources include:
      | Resource | verifiable startup cost | verifiable minimum energy cost | generic startup cost | generic minimum energy cost |
      | Verified | 9,377.41                | 52.64                          | 7,200                | 58.11                       |
      | Generic  |                         |                                | 5,013.38             | 61.83                       |
      | Quick    | 3,118.26                | 74.32                          |                      |                             |
    And the COP:
      | resource | first hour | last hour | status | LSL   | HSL     |
      | Warm     | 19         | 19        | OFF    |       |         |
      | Hot      | 19         | 19        | OFF    |       |         |
      | Cold     | 19         | 19        | OFF    |       |         |
      | Verified | 19         | 19        | OFF    |       |         |
      | Slow     | 19         | 20        | OFF    |       |         |
      | Generic  | 19         | 19        | OFF    |       |         |
      | Quick    | 19         | 19        | OFF    |       |         |
      | Base     | 21         | 21        | ON     | 431.4 |         |
      | Base     | 19         | 20        | ON     |       | 1,287.4 |
    And the forecast:
      | hour | load    | day ahead load |
      | 21   | 455.3   | 452.4          |
      | 19   | 3,052.6 | 3,049.7        |
      | 20   | 1,402.7 | 1,399.8        |
    And the DC Tie Schedules:
      | tie   | first hour | last hour | export |
      | North | 19         | 21        | -37.4  |
    When RUC is run
    Then the answer is feasible and optimal
    And the hours are:
      | hour | under generation | over generation |
      | 19   | <short>          | 0               |
      | 20   | 0                | 0               |
      | 21   | 0                | <surplus>       |

    Examples:
      | case               | day        | process | short | surplus |
      | DRUC, before RTC+B | 2025-12-04 | DRUC    | 23.4  | 16.4    |
      | HRUC, before RTC+B | 2025-12-04 | HRUC    | 26.3  | 13.5    |
      | DRUC, under RTC+B  | 2026-08-18 | DRUC    | 23.4  | 16.4    |
      | HRUC, under RTC+B  | 2026-08-18 | HRUC    | 26.3  | 13.5    |

  @5.5.2(11)(a)[pre-RTC] @5.5.2(19)(a)[RTC+B] @5.5.2(11)(b)(i)[pre-RTC] @5.5.2(19)(c)(i)[RTC+B]
  @5.5.2(11)(b)(ii)[pre-RTC] @5.5.2(19)(c)(ii)[RTC+B] @5.5.2(11)(c)[pre-RTC] @5.5.2(19)(d)[RTC+B]
  Scenario Outline: Twin circuits, contingencies and constraints each carry their own overload
    # Local is full and Remote must serve the rest, so every flow is settled. The outage ends with hour 2.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the transmission penalty is 4,500.37
    And the buses:
      | bus | load |
      | C   | 75.4 |
      | A   | 3.3  |
      | B   | 21.6 |
    And the branches:
      | branch | from | to | reactance | limit | emergency limit | phase shift |
      | AC2    | A    | C  | 0.0873    | 100.4 | 121.3           |             |
      | AC1    | A    | C  | 0.0873    | 100.4 | 121.3           |             |
      | BC     | B    | C  | 0.0416    | 310.7 | 340.2           |             |
      | AB     | A    | B  | 0.0562    | 280.6 | 305.8           | 2.37        |
    And the branch outages:
      | branch | first hour | last hour |
      | BC     | 1          | 2         |
    And the contingencies:
      | contingency | branches |
      | Storm       | <lost>   |
      | Fault       | <lost>   |
      | Arc         | <other>  |
    And the constraints:
      | constraint | limit | Shift Factors         |
      | West       | 250.3 | C: -0.1432; A: 0.6147 |
      | North      | 250.3 | C: -0.1432; A: 0.6147 |
      | East       | 271.4 | A: 0.6147             |
    And the Resources:
      | Resource | bus | LSL | HSL   | MOC   |
      | Remote   | A   | 0   | 900.3 | 51.27 |
      | Local    | C   | 0   | 96.4  | 73.81 |
    And the COP:
      | resource | first hour | last hour | status |
      | Remote   | 1          | 3         | ON     |
      | Local    | 1          | 3         | ON     |
    And the forecast:
      | hour | load  |
      | 1    | 512.3 |
      | 2    | 547.6 |
      | 3    | 588.4 |
    When RUC is run
    Then the answer is feasible and optimal
    And the MW of Remote, 3 is 492

    Examples:
      | case         | day        | lost | other |
      | before RTC+B | 2025-12-04 | AC1  | AC2   |
      | under RTC+B  | 2026-08-18 | AC2  | AC1   |

  @5.5.2(1) @5.5.2(10)
  Scenario: Before RTC+B, five services each keep their MW and their charge
    # Base has 700.4 - 130.7 MW. S1 has 83.4 - 4.3 MWh, less 3.3 + 0.5 x 10.6 + 2 x 5.2 + 4 x 7.4 = 48.6.
    Given the rules in force on 2025-12-04
    And the Operating Day is 2025-12-04
    And the SOC durations are RRS: 0.5; Reg-Down: 1; Non-Spin: 4; Reg-Up: 1; ECRS: 2
    And the Resources:
      | Resource | kind       | LSL   | HSL   | MOC      |
      | S1       | ESR        | -99.6 | 99.6  | 4,321.87 |
      | Base     | generation | 210.3 | 700.4 | 43.24    |
    And the COP:
      | resource | first hour | status | responsibilities                                                    | HBSOC | MinSOC | MaxSOC |
      | Base     | 20         | ON     | Non-Spin: 41.2; RRS: 50.4; Reg-Down: 30.3; Reg-Up: 12.7; ECRS: 26.4 |       |        |        |
      | S1       | 20         | ON     | RRS: 10.6; Reg-Down: 6.1; Non-Spin: 7.4; Reg-Up: 3.3; ECRS: 5.2     | 83.4  | 4.3    | 197.8  |
    And the forecast:
      | hour | load  |
      | 20   | 611.3 |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections are:
      | resource | hour | MW    |
      | Base     | 20   | 569.7 |
      | S1       | 20   | 30.5  |

  @5.5.2(17) @5.5.2(19)(b) @5.5.2(19)(f)
  Scenario: Under RTC+B, five services are bought along their offers, floors and demand curves
    # G1 is held by its capabilities, but for RRS, which it gives up to the last step of the demand curve.
    Given the rules in force on 2026-08-18
    And the Operating Day is 2026-08-18
    And the service scaling is 0.0925%
    And the proxy floors are RRS: 17.52; Non-Spin: 11.34; Reg-Down: 9.41; Reg-Up: 21.63; ECRS: 14.94
    And the Resources:
      | Resource | LSL   | HSL     | MOC   |
      | G1       | 402.6 | 2,711.8 | 43.24 |
    And the COP:
      | resource | first hour | last hour | status | capabilities                                                             |
      | G1       | 17         | 20        | ON     | Non-Spin: 612.4; RRS: 450.6; Reg-Down: 130.3; Reg-Up: 112.7; ECRS: 326.4 |
    And the Ancillary Service Offers:
      | resource | service | MW    | price    |
      | G1       | RRS     | 150.4 | 873.19   |
      | G1       | RRS     | 75.2  | 6.34     |
      | G1       | RRS     | 75.2  | 6.34     |
      | G1       | RRS     | 60.3  | 1,406.22 |
    And the Ancillary Service Plan:
      | service  | first hour | last hour | MW  | demand curve                                                                                                                                                 |
      | Non-Spin | 17         | 20        | 700 | 700 @ 15.43                                                                                                                                                  |
      | Reg-Up   | 17         | 20        | 120 | 120 @ 52.34                                                                                                                                                  |
      | RRS      | 17         | 20        | 420 | 42.3 @ 7,051; 84.1 @ 3,353.06; 126.4 @ 1,893.12; 168.2 @ 977.43; 210.3 @ 512.84; 252.1 @ 260.31; 294.4 @ 131.62; 336.2 @ 66.93; 378.3 @ 33.14; 420.4 @ 16.72 |
      | Reg-Down | 17         | 20        | 140 | 140 @ 5,000                                                                                                                                                  |
      | ECRS     | 17         | 20        | 350 | 350 @ 28.13                                                                                                                                                  |
    And the forecast:
      | hour | load  |
      | 17   | 902.3 |
      | 18   | 931.4 |
      | 19   | 977.6 |
      | 20   | 948.2 |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | Reg-Up | Reg-Down | RRS   | ECRS  | Non-Spin |
      | G1       | 20   | 112.7  | 130.3    | 420.4 | 326.4 | 612.4    |

  @5.5.2(1) @5.5.2(8) @5.5.2(19)(l)
  Scenario Outline: Under RTC+B, an ESR's plan is shared by energy and five deployment factors
    # The plan falls by 60.3 MWh, of which services take 4.1923 + 0.6042 + 0.7524 + 0.2528 = 5.8017.
    # With 784.7 MW of Load the ESR must give 84.3 MW, and pays for missing its plan.
    Given the rules in force on 2026-08-18
    And the Operating Day is 2026-08-18
    And the SOC penalty is 10.37
    And the Resources:
      | Resource | kind       | LSL    | HSL   | MOC   |
      | S1       | ESR        | -199.6 | 199.6 |       |
      | Base     | generation | 210.3  | 700.4 | 43.24 |
    And the COP:
      | resource | first hour | status | capabilities                                                      | HBSOC | MinSOC | MaxSOC |
      | Base     | 20         | ON     |                                                                   |       |        |        |
      | S1       | 21         | ON     |                                                                   | 223.1 | 4.3    | 397.8  |
      | S1       | 20         | ON     | RRS: 26.5; Reg-Down: 6.1; Non-Spin: 7.9; Reg-Up: 11.3; ECRS: 15.2 | 283.4 | 4.3    | 397.8  |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Reg-Up   | 20         | 30 | 30 @ 100     |
      | Reg-Down | 20         | 30 | 30 @ 100     |
      | RRS      | 20         | 30 | 30 @ 100     |
      | ECRS     | 20         | 30 | 30 @ 100     |
      | Non-Spin | 20         | 30 | 30 @ 100     |
    And the forecast:
      | hour | load   | deployment factors                                                     |
      | 20   | <load> | RRS: 0.0228; Reg-Down: 0; Non-Spin: 0.032; Reg-Up: 0.371; ECRS: 0.0495 |
    When RUC is run
    Then the answer is feasible and optimal
    And the MW of S1, 20 is <MW>

    Examples:
      | case                 | load  | MW      |
      | it keeps to its plan | 611.3 | 54.4983 |
      | it cannot            | 784.7 | 84.3    |

  @5.5.2(1) @5.5.2(8)
  Scenario: Under RTC+B, Reg-Down fits the last tenth of a MWh below MaxSOC
    # 97.4 - 71.8 MWh of room. Losses in charging would make room for more.
    Given the rules in force on 2026-08-18
    And the Operating Day is 2026-08-18
    And the Resources:
      | Resource | kind | LSL   | HSL  |
      | S1       | ESR  | -99.6 | 99.6 |
    And the COP:
      | resource | first hour | last hour | status | capabilities   | HBSOC | MinSOC | MaxSOC |
      | S1       | 20         | 21        | ON     | Reg-Down: 80.3 | 71.8  | 4.3    | 97.4   |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Reg-Down | 20         | 90 | 90 @ 100     |
    And the forecast:
      | hour | load | deployment factors |
      | 20   | 0    | Reg-Down: 0        |
    When RUC is run
    Then the Reg-Down of S1, 20 is 25.6
    But under interpretation ruc-state-of-charge the Reg-Down of S1, 20 may instead be between 25.6 and 42.67

  @5.5.2(3)[pre-RTC] @5.5.2(10)[RTC+B] @5.5.2(11)(f)[pre-RTC] @5.5.2(19)(g)[RTC+B]
  Scenario Outline: A train of ten configurations moves up to the last that it can reach
    # $34,344.15 - $8,502.31 for the move, 522.7 x $27.43 at LSL, and 351.9 x 0.0975% x $43.24 above it.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | train | transitions to                                        | On-Line at start | LSL   | HSL     | MOC   | Startup Offer | Minimum-Energy Offer | cold start time |
      | 1x0      | CC1   | 1x1                                                   | no               | 90.3  | 181.4   | 43.24 | 5,750.75      | 27.43                | 4               |
      | 1x1      | CC1   | 1x0; 2x0; 2x1; 2x1 duct; 3x0; 3x1; 3x1 duct; 4x0; 4x1 | yes              | 131.7 | 268.2   | 43.24 | 8,502.31      | 27.43                | 4               |
      | 2x0      | CC1   | 1x1                                                   | no               | 180.6 | 362.8   | 43.24 | 11,501.13     | 27.43                | 4               |
      | 2x1      | CC1   | 1x1                                                   | no               | 262.4 | 541.3   | 43.24 | 17,159.58     | 27.43                | 4               |
      | 2x1 duct | CC1   | 1x1                                                   | no               | 262.4 | 583.9   | 43.24 | 18,510.00     | 27.43                | 4               |
      | 3x0      | CC1   | 1x1                                                   | no               | 270.9 | 544.2   | 43.24 | 17,251.51     | 27.43                | 4               |
      | 3x1      | CC1   | 1x1                                                   | no               | 391.8 | 812.6   | 43.24 | 25,759.79     | 27.43                | 4               |
      | 3x1 duct | CC1   | 1x1                                                   | no               | 391.8 | 874.5   | 43.24 | 27,722.02     | 27.43                | 4               |
      | 4x0      | CC1   | 1x1                                                   | no               | 361.2 | 725.6   | 43.24 | 23,001.89     | 27.43                | 4               |
      | 4x1      | CC1   | 1x1                                                   | no               | 522.7 | 1,083.4 | 43.24 | 34,344.15     | 27.43                | 4               |
    And the COP:
      | resource | first hour | status |
      | 1x0      | 18         | OFF    |
      | 1x1      | 18         | ON     |
      | 2x0      | 18         | OFF    |
      | 2x1      | 18         | OFF    |
      | 2x1 duct | 18         | OFF    |
      | 3x0      | 18         | OFF    |
      | 3x1      | 18         | OFF    |
      | 3x1 duct | 18         | OFF    |
      | 4x0      | 18         | OFF    |
      | 4x1      | 18         | OFF    |
    And the forecast:
      | hour | load  |
      | 18   | 874.6 |
    When RUC is run
    Then the MW of 4x1, 18 is 874.6
    And the objective is 40,194.34
    But under interpretation dam-start-costs the objective may instead be 48,696.65

    Examples:
      | case         | day        |
      | before RTC+B | 2025-12-04 |
      | under RTC+B  | 2026-08-18 |

  @5.5.2(17)
  Scenario Outline: A proxy floor that is not given comes from the demand curve
    # 300 MW cost 0.1% of the floor, which from this curve is $99.99. Base is at its LSL.
    Given the rules in force on 2026-08-18
    And the Operating Day is 2026-08-18
    And the service scaling is 0.1%
    And the proxy floors are <floors>
    And the Resources:
      | Resource | LSL   | HSL   | MOC   |
      | Base     | 210.3 | 700.4 | 43.24 |
    And the COP:
      | resource | first hour | status | capabilities  |
      | Base     | 20         | ON     | Non-Spin: 300 |
    And the Ancillary Service Plan:
      | service  | first hour | MW  | demand curve |
      | Non-Spin | 20         | 300 | 300 @ 100    |
    And the forecast:
      | hour | load  |
      | 20   | 210.3 |
    When RUC is run
    Then the objective is <objective>

    Examples:
      | case      | floors          | objective |
      | given     | Non-Spin: 11.34 | 3.402     |
      | not given | none            | 29.997    |
