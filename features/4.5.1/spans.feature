Feature: Blocks of several hours, the last hour, and places of several buses

  @4.5.1(4)(c)(iii)(D)
  Scenario Outline: A PTP block that does not fit in one of its hours clears in none
    # In hour 2 energy worth $80 a MW takes 70 MW of the line. The bid's $10 in each hour cannot displace it.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the constraints:
      | constraint | limit | kV  | Shift Factors   |
      | AB         | 100   | 345 | A: 0.5; B: -0.5 |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | EA   | A                | 2          | 200 | 20    |
    And the energy bids:
      | name | Settlement Point | first hour | MW | price |
      | B1   | B                | 2          | 70 | 100   |
    And the PTP bids:
      | name | source | sink | first hour | last hour | MW | price | block |
      | P1   | A      | B    | 1          | 2         | 40 | 10    | fixed |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards include:
      | name | hour | MW |
      | P1   | 1    | 0  |
      | P1   | 2    | 0  |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @4.5.1(4)(c)(iii)(C) @4.4.7.2.1(1)(g)(i)
  Scenario Outline: A Load Resource's block is judged over all its hours
    # Each MW loses $10 - $4 in hour 2, so the block breaks even where the other offer of hour 1 is $16.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | L1       | load       | 0   | 80  |
      | G1       | generation | 0   | 300 |
    And the Ancillary Service Offers:
      | name  | resource | first hour | last hour | MW  | prices       | block |
      | Block | L1       | 1          | 2         | 50  | RRS: 10      | fixed |
      | A1    | G1       | 1          |           | 200 | RRS: <first> | no    |
      | A1    | G1       | 2          |           | 200 | RRS: 4       | no    |
    And the Ancillary Service Plan:
      | service | first hour | last hour | MW  |
      | RRS     | 1          | 2         | 100 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the Ancillary Service awards include:
      | name  | service | hour | MW   |
      | Block | RRS     | 1    | <MW> |
      | Block | RRS     | 2    | <MW> |

    Examples:
      | case                  | first | MW |
      | a cent cheaper in all | 16.01 | 50 |
      | a cent dearer in all  | 15.99 | 0  |

  @4.5.1(4)(c)(iii)(E)
  Scenario Outline: The last hour is the 23rd or the 25th when the clocks change
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | train | LSL | HSL | can shut down |
      | 2x1      | CC1   | 100 | 200 | no            |
    And the resource offers:
      | resource | first hour | Startup Offer | Minimum-Energy Offer | curve    |
      | 2x1      | <last>     | 0             | 20                   | 200 @ 20 |
    And the energy bids:
      | name | first hour | MW  | price |
      | B1   | <last>     | 400 | 100   |
    When the DAM is cleared
    Then the objective is 0

    Examples:
      | case   | day        | last |
      | autumn | 2025-11-02 | 25   |
      | spring | 2026-03-08 | 23   |

  @4.5.1(4)(d) @4.5.1(9)
  Scenario Outline: An offer is bought up to the demand curve's value, and not a cent above it
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Ancillary Service Offers:
      | name | first hour | MW  | prices       |
      | Only | 1          | 100 | RRS: <price> |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | RRS     | 1          | 40 | 40 @ 500     |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the services are:
      | service | hour | procured   | MCPC   |
      | RRS     | 1    | <procured> | <MCPC> |

    Examples:
      | case         | price  | procured         | MCPC                   |
      | a cent under | 499.99 | 40               | 499.99                 |
      | at it, a tie | 500    | between 0 and 40 | 500                    |
      | a cent over  | 500.01 | 0                | between 500 and 500.01 |

  @4.5.1(6)
  Scenario: A Hub is spread evenly over its Hub Buses, and each of those over its own buses
    # 3.5.2 gives A and B a quarter each and C a half, so 30 MW from A hold the Hub's offer to 120 MW.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the buses:
      | bus | load | Hubs | Hub Bus |
      | A   | 0    | Hub  | West    |
      | B   | 0    | Hub  | West    |
      | C   | 1    | Hub  | East    |
    And the branches:
      | branch | from | to | reactance | limit | kV  |
      | AC     | A    | C  | 0.1       | 30    | 345 |
      | BC     | B    | C  | 0.1       |       | 345 |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | EH   | Hub              | 1          | 300 | 20    |
    And the energy bids:
      | name | Settlement Point | first hour | MW  | price |
      | B1   | C                | 1          | 300 | 50    |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards include:
      | name | hour | MW  |
      | EH   | 1    | 120 |
    And the prices include:
      | Settlement Point | hour | price |
      | Hub              | 1    | 20    |
      | A                | 1    | -70   |

  @4.5.1(4)(c)(i)(B) @4.5.1(8)(b)(iii)
  Scenario: A de-energized bus drops out of the network and of a generic constraint
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the buses:
      | bus | load | energized |
      | A   | 0    | yes       |
      | C   | 1    | yes       |
      | D   | 0    | no        |
    And the branches:
      | branch | from | to | reactance |
      | AC     | A    | C  | 0.1       |
      | DC     | D    | C  | 0.1       |
    And the constraints:
      | constraint | limit | Shift Factors |
      | Export     | 90    | A: 1; D: 1    |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | EA   | A                | 1          | 300 | 20    |
    And the energy bids:
      | name | Settlement Point | first hour | MW  | price |
      | B1   | C                | 1          | 300 | 50    |
    When the DAM is cleared
    Then the awards include:
      | name | hour | MW |
      | EA   | 1    | 90 |
    And the prices include:
      | Settlement Point | hour | price |
      | A                | 1    | 20    |
      | D                | 1    | 50    |

  @4.5.1(2)
  Scenario: Obligations oversell a line against its direction too
    Given the rules in force on 2025-06-10
    And the buses:
      | bus | load |
      | A   | 0    |
      | C   | 1    |
    And the branches:
      | branch | from | to | reactance | limit | kV  |
      | AC     | A    | C  | 0.1       | 100   | 345 |
    And the CRRs:
      | source | sink | first hour | MW  |
      | C      | A    | 1          | 130 |
    When the CRRs are tested for simultaneous feasibility
    Then the oversold quantities are:
      | constraint | hour | MW |
      | AC         | 1    | 30 |

  @4.5.1(4)(d)
  Scenario: Nothing is bought of a service that is wholly self-arranged
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | LSL | HSL |
      | G1       | 0   | 300 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices |
      | A1   | G1       | 1          | 100 | RRS: 5 |
    And the Ancillary Service Plan:
      | service | first hour | MW | self-arranged |
      | RRS     | 1          | 40 | 40            |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the services are:
      | service | hour | procured | shortage |
      | RRS     | 1    | 0        | 0        |
