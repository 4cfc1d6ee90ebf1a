Feature: A DAM in tenths of a MW and in cents
  Every limit and price here binds in some hour, so a lost digit or a lost pair changes an award or the objective.

  @4.5.1(4)(b) @4.5.1(4)(c)(ii)(A) @22P-Appendix-2[pre-RTC] @22P-Appendix-1[RTC+B]
  Scenario Outline: A Three-Part Supply Offer of ten pairs runs at each of its limits, and starts at each warmth
    # The unit starts cold in hour 1, hot in hour 4 and intermediate in hour 10. It clears on its last segment
    # in hour 1, at HSL in hour 2, and at LSL in hour 5. Its COP sets the limits of hours 10 and 11.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL   | HSL   | min run time | hours in state | hours to intermediate | hours to cold |
      | G1       | 151.4 | 612.3 | 2            | 30             | 3                     | 12            |
    And the resource offers:
      | resource | first hour | last hour | LSL   | HSL   | Startup Offer | intermediate startup offer | cold startup offer | Minimum-Energy Offer | curve                                                                                                                                                |
      | G1       | 10         | 11        | 163.7 | 587.6 | 4,182.37      | 6,917.44                   | 9,356.61           | 24.37                | 150.2 @ 18.34; 620.4 @ 41.87                                                                                                                         |
      | G1       | 1          | 2         |       |       | 4,182.37      | 6,917.44                   | 9,356.61           | 24.37                | 150.2 @ 18.34; 201.7 @ 19.06; 255.3 @ 20.93; 310.6 @ 21.47; 362.4 @ 23.84; 418.9 @ 26.16; 470.1 @ 29.53; 521.8 @ 33.77; 566.3 @ 41.24; 620.4 @ 87.66 |
      | G1       | 4          | 5         |       |       | 4,182.37      | 6,917.44                   | 9,356.61           | 24.37                | 150.2 @ 18.34; 620.4 @ 41.87                                                                                                                         |
    And the energy bids:
      | name | first hour | MW    | price  |
      | B1   | 1          | 900.6 | 64.23  |
      | B1   | 2          | 900.6 | 140.57 |
      | B1   | 4          | 900.6 | 97.14  |
      | B1   | 5          | 900.6 | 12.46  |
      | B1   | 10         | 900.6 | 118.33 |
      | B1   | 11         | 900.6 | 9.74   |
    When the DAM is cleared
    Then the answer is feasible and optimal

    Examples:
      | case         | day        |
      | before RTC+B | 2025-12-04 |
      | under RTC+B  | 2026-08-12 |

  @4.5.1(4)(a) @4.5.1(4)(b) @4.4.9.5.1(1)(c)(iii) @4.4.9.6.1(1)(c)(iii)
  Scenario Outline: An offer and a bid of ten pairs cross on their last segments
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the energy only offers:
      | name | first hour | MW   | price  | curve                                                                                                                                             |
      | E2   | 18         | 37.4 | -12.63 |                                                                                                                                                   |
      | E1   | 18         |      |        | 10.3 @ -24.17; 52.6 @ -3.44; 97.4 @ 8.06; 133.7 @ 14.93; 180.2 @ 19.38; 226.9 @ 22.74; 271.4 @ 27.56; 318.6 @ 31.13; 355.3 @ 36.87; 410.7 @ 78.44 |
    And the energy bids:
      | name | first hour | MW   | price  | curve                                                                                                                                                     |
      | B2   | 18         | 21.7 | 250.34 |                                                                                                                                                           |
      | B1   | 18         |      |        | 15.4 @ 940.26; 60.7 @ 512.83; 101.3 @ 305.14; 148.6 @ 221.57; 190.4 @ 174.33; 233.7 @ 140.96; 280.3 @ 118.44; 322.6 @ 96.17; 370.4 @ 81.63; 431.6 @ 20.36 |
    When the DAM is cleared
    Then the answer is feasible and optimal

    Examples:
      | case         | day        |
      | before RTC+B | 2025-12-04 |
      | under RTC+B  | 2026-08-12 |

  @4.5.1(4)(a) @4.5.1(4)(b) @4.5.1(4)(c)(iii)(F) @4.4.9.7.1(1)(c)
  Scenario: An ESR's ten pairs buy on their first segment and sell on their last
    Given the rules in force on 2026-08-12
    And the Operating Day is 2026-08-12
    And the Resources:
      | Resource | kind | LSL    | HSL   |
      | S1       | ESR  | -203.4 | 198.7 |
    And the resource offers:
      | resource | first hour | last hour | curve                                                                                                                                          |
      | S1       | 13         | 20        | -200.3 @ -4.63; -150.6 @ 9.27; -101.4 @ 14.84; -48.7 @ 18.36; 0 @ 21.53; 0 @ 44.17; 52.3 @ 61.74; 99.6 @ 88.46; 147.4 @ 130.93; 196.7 @ 412.37 |
    And the energy only offers:
      | name | first hour | MW    | price |
      | E1   | 13         | 500.4 | 2.34  |
    And the energy bids:
      | name | first hour | MW    | price  |
      | B1   | 20         | 500.4 | 277.66 |
    When the DAM is cleared
    Then the answer is feasible and optimal

  @4.5.1(4)(c)(iii)(A) @4.5.1(4)(c)(iii)(B) @4.5.1(4)(d) @4.5.1(9)
  Scenario Outline: One linked offer is split among all five services, up to the Resource's limit on each
    # The services stand in a different order in each list. L1 is the marginal seller of all five.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL   | HSL   | service limits                                                      |
      | G1       | generation | 100.3 | 480.6 | Non-Spin: 61.4; ECRS: 48.7; RRS: 72.3; Reg-Down: 33.6; Reg-Up: 27.4 |
      | L1       | CLR        | 0     | 900.4 | none                                                                |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW    | prices                                                                  |
      | A2   | L1       | 19         | 800.3 | RRS: 17.84; Reg-Up: 23.16; Non-Spin: 9.43; Reg-Down: 12.67; ECRS: 14.26 |
      | A3   | L1       | 19         | 10.4  | RRS: 0.37                                                               |
      | A1   | G1       | 19         | 300.7 | Non-Spin: 1.34; Reg-Down: 2.76; ECRS: 3.43; Reg-Up: 6.17; RRS: 4.64     |
    And the Ancillary Service Plan:
      | service  | first hour | MW    | self-arranged | demand curve |
      | Non-Spin | 19         | 187.8 | 41.4          | <Non-Spin>   |
      | Reg-Up   | 19         | 94.3  | 12.6          | <Reg-Up>     |
      | ECRS     | 19         | 115.4 | 8.7           | <ECRS>       |
      | Reg-Down | 19         | 89.6  | -7.3          | <Reg-Down>   |
      | RRS      | 19         | 230.7 | 66.4          | <RRS>        |
    When the DAM is cleared
    Then the answer is feasible and optimal

    Examples:
      | case         | day        | Non-Spin      | Reg-Up        | ECRS          | Reg-Down     | RRS            |
      | before RTC+B | 2025-12-04 |               |               |               |              |                |
      | under RTC+B  | 2026-08-12 | 187.8 @ 15.36 | 94.3 @ 250.43 | 115.4 @ 15.36 | 89.6 @ 5,000 | 230.7 @ 100.27 |

  @4.5.1(4)(d) @4.5.1(9)
  Scenario Outline: A service that is short is short by tenths of a MW
    # Under RTC+B the offers end on the last segment of the demand curve, which then sets the MCPC.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind | LSL | HSL     |
      | L1       | load | 0   | 1,200.4 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW    | prices         |
      | A1   | L1       | 20         | 600.3 | Non-Spin: 3.46 |
      | A2   | L1       | 20         | 500.4 | Non-Spin: 7.83 |
    And the Ancillary Service Plan:
      | service  | first hour | MW      | self-arranged | demand curve |
      | Non-Spin | 20         | 1,150.6 | 12.3          | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the shortage of Non-Spin, 20 in the services is 37.6

    Examples:
      | case         | day        | curve                                                                                                                                                             |
      | before RTC+B | 2025-12-04 |                                                                                                                                                                   |
      | under RTC+B  | 2026-08-12 | 0 @ 5,050; 345.3 @ 5,050; 345.3 @ 3,353.06; 480.6 @ 2,214.73; 610.4 @ 1,408.16; 735.7 @ 851.34; 860.3 @ 477.87; 975.6 @ 260.43; 1,080.4 @ 141.26; 1,150.6 @ 15.34 |

  @4.5.1(4)(c)(i) @4.5.1(4)(c)(i)(A) @4.5.1(4)(c)(i)(C) @4.5.1(5) @4.5.1(6)
  Scenario Outline: A meshed network binds in the base case, after a double contingency and during outages
    # The second circuits of WN and WS fail together. WS1 has the least rating in the base case.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the buses:
      | bus   | load  | Load Zone | Hubs            |
      | West  | 0     |           | HB_WEST; HB_ALL |
      | South | 14.37 | LZ_EAST   | HB_ALL; HB_EAST |
      | North | 21.64 | LZ_EAST   | HB_EAST; HB_ALL |
      | Coast | 8.42  | LZ_EAST   | HB_ALL          |
    And the branches:
      | branch | from  | to    | reactance | limit | emergency limit | kV  | phase shift |
      | WS1    | West  | South | 0.03174   | 412.6 | 655.3           | 345 | 0           |
      | WS2    | West  | South | 0.03418   | 980.4 | 1,100.7         | 345 | 0           |
      | WN1    | West  | North | 0.02263   | 990.3 | 1,210.4         | 345 | 0           |
      | WN2    | West  | North | 0.02446   | 970.7 | 1,150.6         | 345 | 0           |
      | SN     | South | North | 0.04137   | 800.4 | 900.3           | 345 | -1.4        |
      | NC     | North | Coast | 0.01874   | 700.6 | 790.4           | 138 | 0           |
      | SC     | South | Coast | 0.02936   | 700.6 | 790.4           | 138 | 0           |
    And the contingencies:
      | contingency | branches |
      | Tower       | WS2; WN2 |
      | Tie         | SN       |
    And the branch outages:
      | branch | first hour | last hour |
      | WN2    | 18         |           |
      | WS2    | 16         | 17        |
      | WN2    | 17         |           |
    And the energy only offers:
      | name | Settlement Point | first hour | last hour | MW      | price |
      | Wind | HB_WEST          | 15         | 18        | 3,000.4 | -3.27 |
      | Gas  | HB_EAST          | 15         | 18        | 3,000.4 | 41.64 |
    And the energy bids:
      | name | Settlement Point | first hour | last hour | MW      | price  |
      | B1   | LZ_EAST          | 15         | 18        | 2,400.7 | 310.43 |
    And the PTP bids:
      | name | source | sink   | first hour | last hour | MW   | price |
      | P1   | West   | HB_ALL | 15         | 18        | 45.3 | 38.26 |
    When the DAM is cleared
    Then the answer is feasible and optimal

    Examples:
      | case         | day        |
      | before RTC+B | 2025-12-04 |
      | under RTC+B  | 2026-08-12 |

  @4.5.1(4)(c)(i)(B)
  Scenario Outline: Generic constraints bind with Shift Factors of four decimals
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the constraints:
      | constraint  | limit   | Shift Factors                             |
      | West export | 1,210.4 | Wind: 0.8734; Solar: 0.6417; Gas: -0.0462 |
      | Panhandle   | 402.7   | Wind: 0.4163; Gas: -0.0138                |
    And the energy only offers:
      | name | Settlement Point | first hour | MW      | price  |
      | E1   | Wind             | 14         | 2,000.3 | -21.46 |
      | E2   | Solar            | 14         | 2,000.3 | 0.37   |
      | E3   | Gas              | 14         | 2,000.3 | 33.84  |
    And the energy bids:
      | name | first hour | MW      | price  |
      | B1   | 14         | 2,600.6 | 180.23 |
    When the DAM is cleared
    Then the answer is feasible and optimal

    Examples:
      | case         | day        |
      | before RTC+B | 2025-12-04 |
      | under RTC+B  | 2026-08-12 |

  @4.5.1(4)(c)(i)(C)
  Scenario: Each of 25 hours balances its own fixed load
    Given the rules in force on 2026-11-01
    And the Operating Day is 2026-11-01
    And the energy only offers:
      | name | first hour | last hour | MW       | price |
      | E1   | 1          | 25        | 45,000.3 | 23.46 |
      | E2   | 1          | 25        | 15,000.4 | 61.83 |
    And the fixed loads:
      | first hour | MW       |
      | 1          | 41,210.4 |
      | 2          | 40,133.7 |
      | 3          | 39,480.6 |
      | 4          | 39,102.3 |
      | 5          | 39,377.4 |
      | 6          | 40,688.6 |
      | 7          | 42,915.3 |
      | 8          | 44,560.7 |
      | 9          | 45,821.4 |
      | 10         | 46,930.6 |
      | 11         | 47,815.3 |
      | 12         | 48,402.7 |
      | 13         | 48,977.4 |
      | 14         | 49,410.6 |
      | 15         | 49,866.3 |
      | 16         | 50,318.7 |
      | 17         | 51,204.4 |
      | 18         | 52,873.6 |
      | 19         | 53,641.3 |
      | 20         | 52,490.7 |
      | 21         | 50,806.4 |
      | 22         | 48,733.6 |
      | 23         | 46,201.3 |
      | 24         | 43,958.7 |
      | 25         | 42,044.4 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the MW of E1, 25 in the awards is 42,044.4
