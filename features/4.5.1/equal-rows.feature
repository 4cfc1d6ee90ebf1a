Feature: Offers, bids and lines that are alike but for their names
  Each is its own row, with its own award.

  @4.5.1(4)(a) @4.5.1(14)[pre-RTC] @4.5.1(12)[RTC+B]
  Scenario Outline: Several bids on one path clear each at its own price
    # The line takes 100 MW: the twins' 2 x 30.4, and what is left for the next dearest, which sets the price.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the constraints:
      | constraint | limit | kV  | Shift Factors   |
      | AB         | 100   | 345 | A: 0.5; B: -0.5 |
    And the PTP bids:
      | name | source | sink | first hour | MW   | price |
      | P3   | A      | B    | 17         | 50.3 | 8.46  |
      | P1   | A      | B    | 17         | 30.4 | 12.37 |
      | P4   | A      | B    | 17         | 20.6 | 8.43  |
      | P2   | A      | B    | 17         | 30.4 | 12.37 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards are:
      | name | hour | MW   |
      | P1   | 17   | 30.4 |
      | P2   | 17   | 30.4 |
      | P3   | 17   | 39.2 |
      | P4   | 17   | 0    |
    And the Shadow Price of AB, 17 in the constraints is 8.46

    Examples:
      | case         | day        |
      | before RTC+B | 2025-12-04 |
      | under RTC+B  | 2026-08-12 |

  @4.5.1(4)(a) @4.5.1(4)(b)
  Scenario Outline: Twin offers, bids and units at one place all clear
    # The bids take 2 x 150.3 MW. The units give 2 x 60.4 and the twin offers 2 x 40.7, which leaves 98.4.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | bus | LSL  | HSL  |
      | G2       | A   | 20.3 | 60.4 |
      | G1       | A   | 20.3 | 60.4 |
    And the resource offers:
      | resource | first hour | Startup Offer | Minimum-Energy Offer | curve        |
      | G2       | 8          | 310.46        | 19.73                | 60.4 @ 21.34 |
      | G1       | 8          | 310.46        | 19.73                | 60.4 @ 21.34 |
    And the energy only offers:
      | name | Settlement Point | first hour | MW    | price |
      | E3   | A                | 8          | 300.6 | 44.87 |
      | E1   | A                | 8          | 40.7  | 18.26 |
      | E2   | A                | 8          | 40.7  | 18.26 |
    And the energy bids:
      | name | Settlement Point | first hour | MW    | price |
      | B2   | A                | 8          | 150.3 | 92.14 |
      | B1   | A                | 8          | 150.3 | 92.14 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the MW of E3, 8 in the awards is 98.4

    Examples:
      | case         | day        |
      | before RTC+B | 2025-12-04 |
      | under RTC+B  | 2026-08-12 |

  @4.5.1(4)(b) @4.5.1(4)(d)
  Scenario Outline: Twin segments of one Resource's Ancillary Service Offer both clear
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind | LSL | HSL |
      | L1       | load | 0   | 200 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW   | prices     |
      | A3   | L1       | 7          | 100  | RRS: 11.43 |
      | A1   | L1       | 7          | 25.4 | RRS: 4.27  |
      | A2   | L1       | 7          | 25.4 | RRS: 4.27  |
    And the Ancillary Service Plan:
      | service | first hour | MW   | demand curve |
      | RRS     | 7          | 80.3 | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the MW of A3, RRS, 7 in the Ancillary Service awards is 29.5

    Examples:
      | case         | day        | curve      |
      | before RTC+B | 2025-12-04 |            |
      | under RTC+B  | 2026-08-12 | 80.3 @ 500 |

  @4.5.1(4)(c)(i)(A) @4.5.1(5)
  Scenario Outline: Twin circuits share a flow, and twin buses share a Load Zone
    # Each circuit carries 60.4 MW. B and C take half of the zone each, so 120.8 MW from A serve 120.8 MW.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the buses:
      | bus | load | Load Zone |
      | A   | 0    |           |
      | B   | 12.4 | Zone      |
      | C   | 12.4 | Zone      |
    And the branches:
      | branch | from | to | reactance | limit | kV  |
      | AB1    | A    | B  | 0.0213    | 60.4  | 138 |
      | AB2    | A    | B  | 0.0213    | 60.4  | 138 |
      | BC     | B    | C  | 0.0147    |       | 138 |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | EA   | A                | 1          | 300 | 20.13 |
    And the energy bids:
      | name | Settlement Point | first hour | MW  | price |
      | B1   | Zone             | 1          | 200 | 57.64 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the MW of EA, 1 in the awards is 120.8

    Examples:
      | case         | day        |
      | before RTC+B | 2025-12-04 |
      | under RTC+B  | 2026-08-12 |

  @4.5.1(4)(c)(i) @4.5.1(4)(c)(i)(C)
  Scenario: Twin loads are both served, and twin constraints are both violated
    # 2 x 50.3 MW must come from A, against limits of 80.4 MW.
    Given the rules in force on 2026-08-12
    And the Operating Day is 2026-08-12
    And the constraints:
      | constraint | kV  | limit | Shift Factors |
      | Circuit 2  | 138 | 80.4  | A: 1          |
      | Circuit 1  | 138 | 80.4  | A: 1          |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | EA   | A                | 1          | 200 | 20    |
    And the fixed loads:
      | Settlement Point | first hour | MW   |
      | B                | 1          | 50.3 |
      | B                | 1          | 50.3 |
    When the DAM is cleared
    Then the constraints include:
      | constraint | hour | violation |
      | Circuit 1  | 1    | 20.2      |
      | Circuit 2  | 1    | 20.2      |

  @4.5.1(4)(a) @4.4.9.6.1(1)(c)(iii)
  Scenario: A bid in steps keeps both pairs at each price and at each MW
    # The first two steps clear: 40.3 x ($120.46 - $45.37) + 50.4 x ($71.23 - $45.37).
    Given the rules in force on 2026-08-12
    And the Operating Day is 2026-08-12
    And the energy only offers:
      | name | first hour | MW  | price |
      | E1   | 9          | 500 | 45.37 |
    And the energy bids:
      | name | first hour | curve                                                                              |
      | B1   | 9          | 0 @ 120.46; 40.3 @ 120.46; 40.3 @ 71.23; 90.7 @ 71.23; 90.7 @ 30.14; 130.4 @ 30.14 |
    When the DAM is cleared
    Then the MW of B1, 9 in the awards is 90.7
    And the objective is 4,329.47

  @4.5.1(8)(a) @4.5.1(8)(b)(i)
  Scenario: Two dead buses take the price of one chosen bus, and a third that of its own voltage
    # The line is full, so A has the offer's price and B the bid's.
    Given the rules in force on 2026-08-12
    And the Operating Day is 2026-08-12
    And the buses:
      | bus | load | energized | station | kV   | priced as |
      | D2  | 0    | no        | South   | 34.5 | A         |
      | D1  | 0    | no        | South   | 34.5 | A         |
      | D3  | 0    | no        | South   | 34.5 |           |
      | A   | 0    | yes       | North   | 138  |           |
      | B   | 1    | yes       | South   | 34.5 |           |
    And the branches:
      | branch | from | to | reactance | limit | kV  |
      | AB     | A    | B  | 0.0213    | 60.4  | 138 |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | EA   | A                | 1          | 300 | 20.13 |
    And the energy bids:
      | name | Settlement Point | first hour | MW  | price |
      | B1   | B                | 1          | 200 | 57.64 |
    When the DAM is cleared
    Then the prices include:
      | Settlement Point | hour | price |
      | D1               | 1    | 20.13 |
      | D2               | 1    | 20.13 |
      | D3               | 1    | 57.64 |
