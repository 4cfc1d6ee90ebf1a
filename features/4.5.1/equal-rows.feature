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
