Feature: Terms of 4.4 that decide an award

  @4.4.6.2(1) @2.1-Electrically-Similar-Settlement-Points
  Scenario Outline: A PTP bid between Electrically Similar Settlement Points is not awarded
    # Nothing is congested, so any other bid above $0 clears. All the zone's Load is at B.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the buses:
      | bus | load | Load Zone |
      | A   | 0    |           |
      | B   | 1    | Zone      |
      | C   | 0    | Zone      |
    And the branches:
      | branch | from | to | reactance   |
      | AB     | A    | B  | <reactance> |
      | BC     | B    | C  | 0.1         |
    And the PTP bids:
      | name | source   | sink   | first hour | MW | price |
      | P1   | <source> | <sink> | 1          | 10 | 2     |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards are:
      | name | hour | MW   |
      | P1   | 1    | <MW> |

    Examples:
      | case                     | day        | reactance | source | sink | MW |
      | just under the reactance | 2025-06-10 | 0.000499  | A      | B    | 0  |
      | against the branch       | 2025-12-05 | 0.000499  | B      | A    | 0  |
      | at the reactance         | 2025-06-10 | 0.0005    | A      | B    | 10 |
      | past the short branch    | 2025-12-05 | 0.000499  | A      | C    | 10 |
      | one electrical location  | 2025-12-05 | 0.1       | B      | Zone | 0  |

  @4.4.7.1.1(1)
  Scenario: Before RTC+B a negative self-arranged quantity is bought on top of the plan
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | kind | LSL | HSL |
      | L1       | load | 0   | 100 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices |
      | A1   | L1       | 1          | 100 | RRS: 5 |
    And the Ancillary Service Plan:
      | service | first hour | MW | self-arranged |
      | RRS     | 1          | 40 | -15           |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the services are:
      | service | hour | procured | shortage |
      | RRS     | 1    | 55       | 0        |

  @4.4.7.1.1(1)
  Scenario Outline: Under RTC+B a negative self-arranged quantity bids the top of the demand curve
    # 20 MW are bid at $100. The curve then falls $1 a MW, and meets the offer's $40 after 60 MW more.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Ancillary Service Offers:
      | name | first hour | MW        | prices   |
      | Only | 1          | <offered> | ECRS: 40 |
    And the Ancillary Service Plan:
      | service | first hour | MW  | self-arranged | demand curve     |
      | ECRS    | 1          | 100 | -20           | 0 @ 100; 100 @ 0 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the services are:
      | service | hour | procured   | MCPC   |
      | ECRS    | 1    | <procured> | <MCPC> |

    Examples:
      | case              | offered | procured | MCPC |
      | ample offers      | 200     | 80       | 40   |
      | it sets the price | 10      | 10       | 100  |

  @4.4.7.2.1(1)(d)
  Scenario Outline: An offer linked to a Three-Part Supply Offer clears only with it
    # G1's RRS would save 40 x ($25 - $5), which repays a start of $799 and not one of $801.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | G1       | generation | 20  | 100 |
      | L1       | load       | 0   | 100 |
    And the resource offers:
      | resource | first hour | Startup Offer | Minimum-Energy Offer | curve    |
      | G1       | 1          | <start>       | 30                   | 100 @ 35 |
    And the energy bids:
      | name | first hour | MW | price |
      | B1   | 1          | 50 | 30    |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW | prices  |
      | A1   | G1       | 1          | 50 | RRS: 5  |
      | A2   | L1       | 1          | 50 | RRS: 25 |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | RRS     | 1          | 40 | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the MW of A1, RRS, 1 in the Ancillary Service awards is <MW>

    Examples:
      | case                     | day        | curve    | start | MW |
      | struck, before RTC+B     | 2025-06-10 |          | 799   | 40 |
      | not struck, before RTC+B | 2025-06-10 |          | 801   | 0  |
      | struck, RTC+B            | 2025-12-05 | 40 @ 500 | 799   | 40 |
      | not struck, RTC+B        | 2025-12-05 | 40 @ 500 | 801   | 0  |

  @4.4.7.2.1(1)(g)(ii)
  Scenario Outline: A variable block of a service clears the same MW in all its hours
    # Past the 20 MW of hour 2, each MW would save $15 - $10 in hour 1 and waste $10 in hour 2.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | G1       | generation | 0   | 100 |
      | L1       | load       | 0   | 100 |
    And the Ancillary Service Offers:
      | name  | resource | first hour | last hour | MW | prices  | block    |
      | Block | G1       | 1          | 2         | 50 | RRS: 10 | variable |
      | A2    | L1       | 1          | 2         | 50 | RRS: 15 | no       |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | RRS     | 1          | 40 | <first>      |
      | RRS     | 2          | 20 | <second>     |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the Ancillary Service awards include:
      | name  | service | hour | MW |
      | Block | RRS     | 1    | 20 |
      | Block | RRS     | 2    | 20 |

    Examples:
      | case         | day        | first    | second   |
      | before RTC+B | 2025-06-10 |          |          |
      | under RTC+B  | 2025-12-05 | 40 @ 500 | 20 @ 500 |

  @4.4.7.2.1(1)(g)(ii)
  Scenario Outline: A Load Resource and an ESR may offer a variable block too
    # Past the 20.4 MW of hour 2, each MW would save $15 - $10 in hour 1 and waste $10 in hour 2.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | R1       | <kind>     | 0   | 100 |
      | G2       | generation | 0   | 100 |
    And the Ancillary Service Offers:
      | name  | resource | first hour | last hour | MW | prices  | block    |
      | Block | R1       | 1          | 2         | 50 | RRS: 10 | variable |
      | A2    | G2       | 1          | 2         | 50 | RRS: 15 | no       |
    And the Ancillary Service Plan:
      | service | first hour | MW   | demand curve |
      | RRS     | 1          | 40   | <first>      |
      | RRS     | 2          | 20.4 | <second>     |
    When the DAM is cleared
    Then the Ancillary Service awards include:
      | name  | service | hour | MW   |
      | Block | RRS     | 1    | 20.4 |
      | Block | RRS     | 2    | 20.4 |

    Examples:
      | case                          | day        | kind | first    | second     |
      | a Load Resource, before RTC+B | 2025-06-10 | load |          |            |
      | a Load Resource, RTC+B        | 2026-08-12 | load | 40 @ 500 | 20.4 @ 500 |
      | an ESR                        | 2026-08-12 | ESR  | 40 @ 500 | 20.4 @ 500 |

  @4.4.7.2.1(1)(d)
  Scenario Outline: What is struck of linked offers fits the Resource's capacity
    # Each MW of RRS saves $40 - $5 and gives up $50 - $30 of energy, so energy stays at LSL.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL  | HSL   |
      | G1       | generation | 20.3 | 100.4 |
      | L1       | load       | 0    | 200   |
    And the resource offers:
      | resource | first hour | Startup Offer | Minimum-Energy Offer | curve      |
      | G1       | 1          | 100           | 30                   | 100.4 @ 30 |
    And the energy bids:
      | name | first hour | MW  | price |
      | B1   | 1          | 150 | 50    |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices  |
      | A1   | G1       | 1          | 100 | RRS: 5  |
      | A2   | L1       | 1          | 150 | RRS: 40 |
    And the Ancillary Service Plan:
      | service | first hour | MW  | demand curve |
      | RRS     | 1          | 120 | <curve>      |
    When the DAM is cleared
    Then the MW of A1, RRS, 1 in the Ancillary Service awards is 80.1
    And the MW of G1, 1 in the resource awards is 20.3

    Examples:
      | case         | day        | curve     |
      | before RTC+B | 2025-06-10 |           |
      | under RTC+B  | 2026-08-12 | 120 @ 500 |
