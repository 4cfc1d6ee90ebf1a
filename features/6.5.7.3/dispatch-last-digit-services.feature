Feature: Ancillary Services are awarded to the last digit and the last row

  Each market is asked of SCED, of its projection, and of SCED with a plan that puts a series reactor into L1.

  Background: Three lines bring Remote's power to the Coast, and L1 limits it once L3 is lost
    Given the buses:
      | bus   | load  | Load Zone | Hubs    |
      | West  | 21.7  | Inland    | Average |
      | Coast | 478.4 | Shore     | Average |
    And the branches:
      | branch | from  | to    | reactance | emergency limit | kV  | competitive |
      | L2     | West  | Coast | 0.0426    |                 | 345 | no          |
      | L3     | Coast | West  | 0.0552    |                 | 345 | no          |
      | L1     | West  | Coast | 0.0317    | 41.3            | 345 | no          |
    And the contingencies are K1 @ L3

  Rule: Given floors set the price of each service
    Nobody offers. Hill sets three prices at the services' own floors, and Peaker that of Non-Spin at its separate one.

    Background:
      Given the Resources:
        | Resource | kind | bus   | status | FFR | telemetered MW | LSL  | HSL   | offer                                 | capabilities                                          | SOC | MinSOC | MaxSOC |
        | Remote   |      | West  |        |     |                | 0    | 300.5 | 0 @ 10.37; 300.5 @ 14.62              |                                                       |     |        |        |
        | Hill     |      | Coast |        |     |                | 20.5 | 900.3 | 20.5 @ 18.26; 900.3 @ 71.54           | RRS: 90.1; Non-Spin: 90.2; ECRS: 90.4; Reg-Down: 90.5 |     |        |        |
        | Peaker   |      | Coast | OFF    |     |                | 10   | 80.4  |                                       | Non-Spin: 70.3                                        |     |        |        |
        | Battery  | ESR  | Coast |        | yes |                | -50  | 50    | -50 @ -90; 0 @ -90; 0 @ 900; 50 @ 900 | RRS: 20.6                                             | 100 | 0      | 200    |
        | Smelter  | load | Coast |        |     | 95.318         | 2.4  | 99    |                                       | RRS: 15.2; ECRS: 25.7                                 |     |        |        |
        | Pump     | load | Coast |        |     | 18.642         | 2.4  | 30    |                                       | Non-Spin: 25.1                                        |     |        |        |
      And the demand curves:
        | service  | curve                     |
        | RRS      | 0 @ 300.15; 70.4 @ 300.15 |
        | Non-Spin | 0 @ 90.27; 50.3 @ 90.27   |
        | ECRS     | 0 @ 200.19; 60.2 @ 200.19 |
        | Reg-Down | 0 @ 400.31; 40.4 @ 400.31 |
      And the proxy floors are RRS: 19.43; Non-Spin: 5.76; ECRS: 7.28; Reg-Down: 8.64

    @6.5.7.3(5)(d)
    Scenario Outline: Floors with their real digits
      Given the rules in force on 2026-11-06
      And the GTBD is 612.483 MW
      And the separate floors are load RRS: 17.52; Off-Line Non-Spin: <Off-Line>; load ECRS: 6.14; FFR RRS: 8.25; load Non-Spin: 2.81
      When SCED runs
      Then the answer is feasible and optimal

      Examples:
        | case      | Off-Line |
        | one floor | 4.37     |
        | another   | 3.52     |

    @6.5.7.3(15)
    Scenario Outline: Floors with their real digits, projected
      Given the rules in force on 2026-11-06
      And the GTBD is 612.483 MW
      And the separate floors are load RRS: 17.52; Off-Line Non-Spin: <Off-Line>; load ECRS: 6.14; FFR RRS: 8.25; load Non-Spin: 2.81
      And the Load forecast is 618.726; 609.351; 624.094
      When the non-binding projection is calculated
      Then the answer is feasible and optimal

      Examples:
        | case      | Off-Line |
        | one floor | 4.37     |
        | another   | 3.52     |

    @3.10.7.4(3)
    Scenario Outline: Floors with their real digits, with a plan
      Given the rules in force on 2026-11-06
      And the GTBD is 612.483 MW
      And the separate floors are load RRS: 17.52; Off-Line Non-Spin: <Off-Line>; load ECRS: 6.14; FFR RRS: 8.25; load Non-Spin: 2.81
      And the run time is 2026-11-06 17:05:13
      And the plans:
        | plan | kind | modeled | reactance of L1 | contingency |
        | P1   | AMP  | yes     | 0.0364          | K1          |
      When SCED runs with the plans
      Then the answer is feasible and optimal

      Examples:
        | case      | Off-Line |
        | one floor | 4.37     |
        | another   | 3.52     |

  Rule: A submitted offer sets the price of each service
    Lake's cheap segments clear in full, or as far as its capability lets them. Each MCPC is the price of
    Hill's offer, and each demand curve then buys up to where it falls to that price. Peaker offers nothing, and
    its floor is too dear.

    Background:
      Given the Resources:
        | Resource | bus   | LSL  | HSL   | offer                       | capabilities                                                          | qualified                             |
        | Remote   | West  | 0    | 300.5 | 0 @ 10.37; 300.5 @ 14.62    |                                                                       |                                       |
        | Lake     | Coast | 40.2 | 512.7 | 40.2 @ 21.17; 512.7 @ 46.83 | RRS: 60.3; Reg-Up: 12.4; Reg-Down: 14.7                               | RRS; Reg-Up; Reg-Down                 |
        | Peaker   | Coast | 10   | 80.4  |                             | Non-Spin: 20.3                                                        | Non-Spin                              |
        | Hill     | Coast | 20.5 | 900.3 | 20.5 @ 18.26; 900.3 @ 71.54 | RRS: 90.1; Non-Spin: 120.2; Reg-Up: 95.3; ECRS: 125.4; Reg-Down: 99.5 | Non-Spin; Reg-Down; ECRS; Reg-Up; RRS |
      And the status of Peaker is OFF
      And the demand curves:
        | service  | curve                                                                                                                                       |
        | RRS      | 0 @ 900.15; 30.4 @ 45.62; 120.7 @ 4.53; 120.7 @ 0.53; 140.2 @ 0.53                                                                          |
        | Non-Spin | 0 @ 60.27; 110.3 @ 0.34                                                                                                                     |
        | Reg-Up   | 0 @ 80.44; 90.6 @ 0.18                                                                                                                      |
        | ECRS     | 0 @ 700.19; 8.2 @ 512.73; 15.9 @ 340.56; 23.1 @ 211.08; 31.6 @ 140.92; 38.3 @ 96.41; 46.8 @ 63.85; 53.4 @ 47.29; 61.7 @ 35.64; 130.2 @ 0.47 |
        | Reg-Down | 0 @ 70.31; 95.4 @ 3.16; 120.8 @ 3.16; 140.3 @ 0.22                                                                                          |
      And the proxy floors are RRS: 99.99; Non-Spin: 69.99; Reg-Up: 89.99; ECRS: 79.99; Reg-Down: 74.99
      And the Ancillary Service Offers:
        | Resource | MW   | Reg-Up | Reg-Down | RRS   | ECRS | Non-Spin |
        | Lake     | 11.3 |        |          | 2.25  |      |          |
        | Hill     | 100  |        | 7.64     |       |      |          |
        | Lake     | 11.3 |        |          | 2.25  |      |          |
        | Hill     | 450  | 13.37  |          | 11.42 | 9.56 | 5.83     |
        | Lake     | 40.6 | 3.15   | 1.35     |       |      |          |

    @6.5.7.3(14)(b)(v)
    Scenario: Offers with their real digits
      Given the rules in force on 2026-11-06
      And the GTBD is 612.483 MW
      When SCED runs
      Then the answer is feasible and optimal

    @6.5.7.3(15)
    Scenario: Offers with their real digits, projected
      Given the rules in force on 2026-11-06
      And the GTBD is 612.483 MW
      And the Load forecast is 618.726; 609.351; 624.094
      When the non-binding projection is calculated
      Then the answer is feasible and optimal

    @3.10.7.4(3)
    Scenario: Offers with their real digits, with a plan
      Given the rules in force on 2026-11-06
      And the GTBD is 612.483 MW
      And the run time is 2026-11-06 17:05:13
      And the plans:
        | plan | kind | modeled | reactance of L1 | contingency |
        | P1   | AMP  | yes     | 0.0364          | K1          |
      When SCED runs with the plans
      Then the answer is feasible and optimal

  Rule: The plan gives the floor of each service
    Nobody offers, so each MCPC is a proxy price, read from a slope at 95% of the plan.

    Background:
      Given the Resources:
        | Resource | bus   | LSL  | HSL    | offer                        | capabilities                                                           |
        | Remote   | West  | 0    | 300.5  | 0 @ 10.37; 300.5 @ 14.62     |                                                                        |
        | Hill     | Coast | 20.5 | 1400.3 | 20.5 @ 18.26; 1400.3 @ 71.54 | RRS: 130.1; Non-Spin: 120.2; Reg-Up: 95.3; ECRS: 135.4; Reg-Down: 99.5 |
      And the demand curves:
        | service  | curve                   |
        | RRS      | 0 @ 65.62; 120.7 @ 0.53 |
        | Non-Spin | 0 @ 60.27; 110.3 @ 0.34 |
        | Reg-Up   | 0 @ 80.44; 90.6 @ 0.18  |
        | ECRS     | 0 @ 55.64; 130.2 @ 0.47 |
        | Reg-Down | 0 @ 70.31; 95.4 @ 3.16  |

    @6.5.7.3(5)
    Scenario Outline: A plan with its real digits, on the first day of RTC+B
      Given the rules in force on 2025-12-05
      And the GTBD is 612.483 MW
      And the Ancillary Service Plan is RRS: <RRS>; Non-Spin: 104.6; Reg-Up: 62.4; ECRS: 109.7; Reg-Down: 71.2
      When SCED runs
      Then the answer is feasible and optimal

      Examples:
        | case     | RRS  |
        | one hour | 84.3 |
        | another  | 71.9 |

    @6.5.7.3(15)
    Scenario Outline: A plan with its real digits, on the first day of RTC+B, projected
      Given the rules in force on 2025-12-05
      And the GTBD is 612.483 MW
      And the Ancillary Service Plan is RRS: <RRS>; Non-Spin: 104.6; Reg-Up: 62.4; ECRS: 109.7; Reg-Down: 71.2
      And the Load forecast is 618.726; 609.351; 624.094
      When the non-binding projection is calculated
      Then the answer is feasible and optimal

      Examples:
        | case     | RRS  |
        | one hour | 84.3 |
        | another  | 71.9 |

    @3.10.7.4(3)
    Scenario Outline: A plan with its real digits, on the first day of RTC+B, with a plan
      Given the rules in force on 2025-12-05
      And the GTBD is 612.483 MW
      And the Ancillary Service Plan is RRS: <RRS>; Non-Spin: 104.6; Reg-Up: 62.4; ECRS: 109.7; Reg-Down: 71.2
      And the run time is 2025-12-05 17:05:13
      And the plans:
        | plan | kind | modeled | reactance of L1 | contingency |
        | P1   | AMP  | yes     | 0.0364          | K1          |
      When SCED runs with the plans
      Then the answer is feasible and optimal

      Examples:
        | case     | RRS  |
        | one hour | 84.3 |
        | another  | 71.9 |
