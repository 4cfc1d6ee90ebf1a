Feature: Energy is dispatched to the last digit and the last point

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

  Rule: Every limit holds some Resource, and every slope meets the price
    The price at the Coast is near $40. That is on the last piece of Lake's offer, and before the level piece of
    Mine's bid. Each other Resource rests at one of its limits, and would in each projected interval.

    Background:
      Given the Resources:
        | Resource | kind | bus   | status  | telemetered MW | LSL   | HSL   | LDL   | HDL   | ramp up | ramp down | offer                                      |
        | Remote   |      | West  |         |                | 0     | 300.5 |       |       |         |           | 0 @ 10.37; 300.5 @ 14.62                   |
        | Twin 2   |      | Coast |         |                | 5.2   | 55.4  |       |       |         |           | 5.2 @ 12.53; 55.4 @ 12.53                  |
        | Twin 1   |      | Coast |         |                | 5.2   | 55.4  |       |       |         |           | 5.2 @ 12.53; 55.4 @ 12.53                  |
        | Peaker   |      | Coast |         |                | 12.3  | 80.6  |       |       |         |           | 12.3 @ 88.15; 80.6 @ 88.15                 |
        | Coal     |      | Coast |         |                | 90    | 400   | 150.2 | 171.6 | 0.37    | 0.45      | 90 @ 17.08; 400 @ 22.91                    |
        | Steam    |      | Coast |         |                | 20    | 300   | 95.4  | 120.7 | 0.31    | 0.45      | 20 @ 71.26; 300 @ 93.44                    |
        | Riser    |      | Coast |         | 102.437        | 30    | 250   |       |       | 1.35    | 2.1       | 30 @ 19.49; 250 @ 24.03                    |
        | Faller   |      | Coast |         | 143.281        | 30    | 250   |       |       | 2.1     | 1.35      | 30 @ 64.18; 250 @ 77.77                    |
        | Wind 2   | IRR  | Coast |         |                | 0     | 120   |       |       |         |           | 0 @ -23.45; 120 @ -21.07                   |
        | Wind 1   | IRR  | Coast |         |                | 0     | 120   |       |       |         |           | 0 @ -23.45; 120 @ -21.07                   |
        | Cogen    |      | Coast | ONOS    |                | 10    | 100   |       |       |         |           |                                            |
        | Train    |      | Coast | ONRUC   |                | 50    | 260   |       |       |         |           | 50 @ 15.61; 260 @ 25.38                    |
        | Quick 1  |      | Coast | STARTUP | 9.913          | 40    | 60    |       |       | 0.52    | 0.52      | 40 @ 95.12; 60 @ 99.87                     |
        | Quick 2  |      | Coast | STARTUP | 7.268          | 40    | 60    |       |       | 0.52    | 0.52      | 40 @ 95.12; 60 @ 99.87                     |
        | Drained  | ESR  | Coast |         |                | -99.9 | 99.9  |       |       |         |           | -99.9 @ 5.25; 99.9 @ 9.75                  |
        | Full     | ESR  | Coast |         |                | -49.9 | 49.9  |       |       |         |           | -49.9 @ 61.15; 49.9 @ 95.35                |
        | Idle     | ESR  | Coast |         |                | -9.9  | 9.9   |       |       |         |           | -9.9 @ 8.5; 0 @ 11.5; 0 @ 74.5; 9.9 @ 79.5 |
        | Mine     | CLR  | Coast |         | 33.672         | 4.3   | 64.7  |       |       |         |           |                                            |
        | Lake     |      | Coast |         |                | 40.2  | 412.7 |       |       |         |           |                                            |
      And the Resources include:
        | Resource | capabilities | IRR Group | forecast | Output Schedule | QSE-committed HSL | start       | SOC    | MinSOC | MaxSOC |
        | Wind 2   | RRS: 5.5     | Mesa      | 87.6     |                 |                   |             |        |        |        |
        | Wind 1   |              | Mesa      | 64.3     |                 |                   |             |        |        |        |
        | Cogen    |              |           |          | 60.4            |                   |             |        |        |        |
        | Train    |              |           |          |                 | 180.6             |             |        |        |        |
        | Quick 1  |              |           |          |                 |                   | quick start |        |        |        |
        | Quick 2  |              |           |          |                 |                   | quick start |        |        |        |
        | Drained  |              |           |          |                 |                   |             | 12.346 | 8.127  | 198.5  |
        | Full     |              |           |          |                 |                   |             | 89.736 | 4.5    | 89.736 |
        | Idle     |              |           |          |                 |                   |             | 10.2   | 0.5    | 19.8   |
      And the offer of Lake:
        | MW    | $/MWh |
        | 40.2  | 14.21 |
        | 71.5  | 16.09 |
        | 103.8 | 18.33 |
        | 139.1 | 20.76 |
        | 170.9 | 22.48 |
        | 204.4 | 25.12 |
        | 236.3 | 27.95 |
        | 268.7 | 30.04 |
        | 300.4 | 33.17 |
        | 412.7 | 46.83 |
      And the bid of Mine:
        | MW   | $/MWh  |
        | 0    | 940.55 |
        | 4.1  | 410.27 |
        | 9.6  | 180.93 |
        | 13.2 | 96.48  |
        | 18.7 | 71.06  |
        | 24.6 | 52.34  |
        | 38.3 | 29.26  |
        | 44.9 | 29.26  |
        | 49.5 | 18.72  |
        | 55.8 | 9.13   |

    @6.5.7.3(1)
    Scenario Outline: A market with its real digits
      Given the rules in force on 2026-11-06
      And the GTBD is 1549.283 MW
      And the energy duration is <minutes>
      When SCED runs
      Then the answer is feasible and optimal

      Examples:
        | case             | minutes |
        | a given duration | 7.5     |
        | five minutes     | none    |

    @6.5.7.3(15)
    Scenario Outline: A market with its real digits, projected
      Given the rules in force on 2026-11-06
      And the GTBD is 1549.283 MW
      And the energy duration is <minutes>
      And the Load forecast is 1561.637; 1556.452; 1556.452
      When the non-binding projection is calculated
      Then the answer is feasible and optimal

      Examples:
        | case             | minutes |
        | a given duration | 7.5     |
        | five minutes     | none    |

    @3.10.7.4(3)
    Scenario Outline: A market with its real digits, with a plan
      Given the rules in force on 2026-11-06
      And the GTBD is 1549.283 MW
      And the energy duration is <minutes>
      And the run time is 2026-11-06 17:05:13
      And the plans:
        | plan | kind | modeled | reactance of L1 | contingency |
        | P1   | AMP  | yes     | 0.0364          | K1          |
      When SCED runs with the plans
      Then the answer is feasible and optimal

      Examples:
        | case             | minutes |
        | a given duration | 7.5     |
        | five minutes     | none    |

  Rule: Each mitigated Resource meets the price on another part of its cap
    Remote alone sets the Reference LMP, near $60. Margin's cap is that plus a share of its MOC, and sets the price
    at the Coast. The MOC of Long reaches it on the last piece, that of Stepped and of Shelf on the first.

    Background:
      Given the Resources:
        | Resource | bus   | LSL | HSL | offer                     | mitigated | MOC                                               |
        | Remote   | West  | 0   | 600 | 0 @ 52.17; 600 @ 68.43    | no        |                                                   |
        | Margin   | Coast | 0   | 200 | 0 @ 480.25; 200 @ 520.75  | yes       | 0 @ 51.36                                         |
        | Stepped  | Coast | 0   | 90  | 0 @ 480.25; 90 @ 520.75   | yes       | 0 @ 20.44; 40.3 @ 71.28; 40.3 @ 96.57; 90 @ 99.12 |
        | Shelf    | Coast | 0   | 90  | 0 @ 480.25; 90 @ 520.75   | yes       | 0 @ 20.44; 30.6 @ 71.28; 70.2 @ 71.28; 90 @ 99.12 |
        | Long     | Coast | 10  | 130 | 10 @ 480.25; 130 @ 520.75 | yes       |                                                   |
      And the MOC of Long:
        | MW   | $/MWh |
        | 10   | 21.13 |
        | 18.4 | 24.58 |
        | 27.9 | 28.06 |
        | 36.1 | 31.92 |
        | 45.7 | 35.47 |
        | 54.2 | 39.81 |
        | 63.6 | 43.25 |
        | 72.8 | 47.69 |
        | 81.3 | 52.34 |
        | 130  | 77.86 |

    @6.5.7.3(14)(b)(i)
    Scenario Outline: Caps with their real digits
      Given the rules in force on 2026-11-06
      And the GTBD is 331.418 MW
      And the mitigation variable is <variable>
      When SCED runs
      Then the answer is feasible and optimal

      Examples:
        | case             | variable |
        | a given variable | 0.0075   |
        | the greatest     | none     |

    @6.5.7.3(15)
    Scenario Outline: Caps with their real digits, projected
      Given the rules in force on 2026-11-06
      And the GTBD is 331.418 MW
      And the mitigation variable is <variable>
      And the Load forecast is 334.726; 329.351; 340.094
      When the non-binding projection is calculated
      Then the answer is feasible and optimal

      Examples:
        | case             | variable |
        | a given variable | 0.0075   |
        | the greatest     | none     |

    @3.10.7.4(3)
    Scenario Outline: Caps with their real digits, with a plan
      Given the rules in force on 2026-11-06
      And the GTBD is 331.418 MW
      And the mitigation variable is <variable>
      And the run time is 2026-11-06 17:05:13
      And the plans:
        | plan | kind | modeled | reactance of L1 | contingency |
        | P1   | AMP  | yes     | 0.0364          | K1          |
      When SCED runs with the plans
      Then the answer is feasible and optimal

      Examples:
        | case             | variable |
        | a given variable | 0.0075   |
        | the greatest     | none     |

  Rule: Before RTC+B, DSRs and a given penalty curve meet the price
    The price is between the ninth and the tenth step of the penalty, or on the tenth. Up and Long move along
    their incremental offers, and Down and Deep along their decremental ones.

    Background:
      Given the Resources:
        | Resource | kind | bus   | LSL  | HSL   | Output Schedule | offer                    | decremental offer                                           | incremental offer                                           |
        | Remote   |      | West  | 0    | 300.5 |                 | 0 @ 10.37; 300.5 @ 14.62 |                                                             |                                                             |
        | Up       | DSR  | Coast | 10.2 | 150.6 | 50.3            |                          | 10.2 @ 11.16; 150.6 @ 14.38                                 | 10.2 @ 20.47; 95.4 @ 610.23; 120.8 @ 610.23; 150.6 @ 700.55 |
        | Down     | DSR  | Coast | 10.2 | 190.6 | 150.3           |                          | 10.2 @ 20.47; 95.4 @ 610.23; 120.8 @ 610.23; 190.6 @ 700.55 | 10.2 @ 810.44; 190.6 @ 900.61                               |
        | Long     | DSR  | Coast | 10.2 | 150.6 | 20.3            |                          | 10.2 @ 11.16; 150.6 @ 14.38                                 |                                                             |
        | Deep     | DSR  | Coast | 10.2 | 190.6 | 150.3           |                          |                                                             | 10.2 @ 810.44; 190.6 @ 900.61                               |
      And the incremental offer of Long is 10.2 @ 20.14; 28.1 @ 31.52; 35.7 @ 44.96; 42.2 @ 58.31; 49.9 @ 73.67; 56.5 @ 90.08; 63.8 @ 118.43; 70.6 @ 152.79; 77.4 @ 201.26; 150.6 @ 640.34
      And the decremental offer of Deep is 10.2 @ 20.14; 28.1 @ 31.52; 35.7 @ 44.96; 42.2 @ 58.31; 49.9 @ 73.67; 56.5 @ 90.08; 63.8 @ 118.43; 70.6 @ 152.79; 77.4 @ 201.26; 190.6 @ 640.34
      And the penalty curve:
        | MW   | $/MWh  |
        | 2.5  | 200.25 |
        | 5.2  | 215.75 |
        | 7.9  | 230.15 |
        | 10.3 | 245.85 |
        | 12.8 | 260.35 |
        | 15.1 | 275.65 |
        | 17.7 | 290.45 |
        | 20.6 | 305.55 |
        | 23.4 | 320.95 |
        | 100  | 480.37 |

    @6.5.7.3(1)
    Scenario Outline: DSRs and penalties with their real digits
      Given the rules in force on 2025-04-01
      And the GTBD is <GTBD> MW
      When SCED runs
      Then the answer is feasible and optimal

      Examples:
        | case              | GTBD    |
        | between two steps | 461.372 |
        | on the last step  | 568.619 |

    @6.5.7.3(11)
    Scenario Outline: DSRs and penalties with their real digits, projected
      Given the rules in force on 2025-04-01
      And the GTBD is <GTBD> MW
      And the Load forecast is <GTBD>; 463.528; 471.904
      When the non-binding projection is calculated
      Then the answer is feasible and optimal

      Examples:
        | case              | GTBD    |
        | between two steps | 461.372 |
        | on the last step  | 568.619 |

    @3.10.7.4(3)
    Scenario Outline: DSRs and penalties with their real digits, with a plan
      Given the rules in force on 2025-04-01
      And the GTBD is <GTBD> MW
      And the run time is 2025-04-01 17:05:13
      And the plans:
        | plan | kind | modeled | reactance of L1 | contingency |
        | P1   | AMP  | yes     | 0.0364          | K1          |
      When SCED runs with the plans
      Then the answer is feasible and optimal

      Examples:
        | case              | GTBD    |
        | between two steps | 461.372 |
        | on the last step  | 568.619 |

  Rule: Constraints give way at their own caps, in a shortage and in a surplus
    Export and Twin are alike but for their names, and so are K1 and Again. In the shortage each is violated,
    and adds its cap to the congestion.

    Background:
      Given the Resources:
        | Resource | bus   | status | LSL  | HSL   | offer                       | capabilities   |
        | Remote   | West  | ON     | 30.4 | 300.5 | 30.4 @ 10.37; 300.5 @ 14.62 |                |
        | Lake     | Coast | ON     | 80.2 | 212.7 | 80.2 @ 33.17; 212.7 @ 46.83 |                |
        | Peaker   | Coast | OFF    | 10   | 40.4  |                             | Non-Spin: 15.4 |
      And the branches include:
        | branch | limit | Shadow Price cap |
        | L1     | 35.6  | 412.37           |
      And the contingencies include:
        | contingency | branches |
        | Again       | L3       |
      And the constraints:
        | constraint | limit | Shift Factors                  | contingency | Shadow Price cap |
        | Voltage    | 18.7  | West: 0.14236; Coast: -0.00646 | Storm       | 871.23           |
        | Twin       | 25.4  | West: 0.31472; Coast: -0.01428 | Storm       | 1234.56          |
        | Export     | 25.4  | West: 0.31472; Coast: -0.01428 | Storm       | 1234.56          |
      And the demand curves:
        | service  | curve                       |
        | Non-Spin | 0 @ 6052.37; 20.6 @ 6052.37 |
      And the proxy floors are Non-Spin: 4.99

    @6.5.7.3(14)(b)(iv)
    Scenario Outline: Caps and violations with their real digits
      Given the rules in force on 2026-11-06
      And the GTBD is <GTBD> MW
      When SCED runs
      Then the answer is feasible and optimal

      Examples:
        | case       | GTBD    |
        | a shortage | 541.628 |
        | a surplus  | 103.257 |

    @6.5.7.3(15)
    Scenario Outline: Caps and violations with their real digits, projected
      Given the rules in force on 2026-11-06
      And the GTBD is <GTBD> MW
      And the Load forecast is <GTBD>; 503.746; 98.312
      When the non-binding projection is calculated
      Then the answer is feasible and optimal

      Examples:
        | case       | GTBD    |
        | a shortage | 541.628 |
        | a surplus  | 103.257 |

    @3.10.7.4(3)
    Scenario Outline: Caps and violations with their real digits, with a plan
      Given the rules in force on 2026-11-06
      And the GTBD is <GTBD> MW
      And the run time is 2026-11-06 17:05:13
      And the plans:
        | plan | kind | modeled | reactance of L1 | contingency |
        | P1   | AMP  | yes     | 0.0364          | K1          |
      When SCED runs with the plans
      Then the answer is feasible and optimal

      Examples:
        | case       | GTBD    |
        | a shortage | 541.628 |
        | a surplus  | 103.257 |

  Rule: The first step of the penalty meets the first piece of a bid
    At $200.25 Mine consumes about 32 MW, which leaves the system some 2 MW short.

    Background:
      Given the rules in force on 2025-04-01
      And the Resources:
        | Resource | kind | bus   | telemetered MW | LSL | HSL   | offer                    | bid                                    |
        | Lake     |      | Coast |                | 0   | 100.5 | 0 @ 10.37; 100.5 @ 14.62 |                                        |
        | Mine     | CLR  | Coast | 39.672         | 0   | 50.5  |                          | 0 @ 900.55; 40.2 @ 30.27; 50.5 @ 20.13 |
      And the penalty curve is 5.2 @ 200.25; 100 @ 480.37
      And the GTBD is 110.283 MW

    @6.5.7.3(11)
    Scenario: A small shortage, projected
      Given the Load forecast is 110.637; 110.952; 109.851
      When the non-binding projection is calculated
      Then the answer is feasible and optimal

    @3.10.7.4(3)
    Scenario: A small shortage, with a plan
      Given the run time is 2025-04-01 17:05:13
      And the plans:
        | plan | kind | modeled | reactance of L1 | contingency |
        | P1   | AMP  | yes     | 0.0364          | K1          |
      When SCED runs with the plans
      Then the System Lambda is 200.25
      And the answer is feasible and optimal
