Feature: Blocks and PTP Obligations in the DAM

  @4.5.1(4)(c)(iii)(D)
  Scenario Outline: A fixed offer block clears whole or not at all, and sets no price
    # With a buyer for its last 40 MW the block gains $6,000 + $600 - $2,000, against $3,000 without it.
    # That buyer then sets $15, below the block's own price.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the energy only offers:
      | name  | first hour | MW  | price | block |
      | Block | 1          | 100 | 20    | fixed |
      | E1    | 1          | 200 | 50    | no    |
    And the energy bids:
      | name | first hour | MW     | price |
      | B1   | 1          | 60     | 100   |
      | B2   | 1          | <more> | 15    |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards include:
      | name  | hour | MW      |
      | Block | 1    | <block> |
    And the System Lambda of 1 is <price>
    And the objective is <objective>

    Examples:
      | case                               | day        | more | block | price | objective |
      | a MW too few are bid, before RTC+B | 2025-06-10 | 39   | 0     | 50    | 3,000     |
      | enough are bid, before RTC+B       | 2025-06-10 | 100  | 100   | 15    | 4,600     |
      | a MW too few are bid, RTC+B        | 2025-12-05 | 39   | 0     | 50    | 3,000     |
      | enough are bid, RTC+B              | 2025-12-05 | 100  | 100   | 15    | 4,600     |

  @4.5.1(4)(c)(iii)(D)
  Scenario Outline: A fixed bid block is judged over all its hours, and can pay more than it bid
    # Its 100 MW cost $30 on average in hour 1 and $50 in hour 2, so it breaks even at a bid of $40.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the energy only offers:
      | name | first hour | curve            |
      | E1   | 1          | 0 @ 10; 200 @ 90 |
      | E1   | 2          | 200 @ 50         |
    And the energy bids:
      | name  | first hour | last hour | MW  | price | block |
      | Block | 1          | 2         | 100 | <bid> | fixed |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards include:
      | name  | hour | MW   |
      | Block | 1    | <MW> |
      | Block | 2    | <MW> |
    And the System Lambda of 1 is <price>

    Examples:
      | case                         | day        | bid   | MW  | price      |
      | above its cost, before RTC+B | 2025-06-10 | 40.01 | 100 | 50         |
      | below its cost, before RTC+B | 2025-06-10 | 39.99 | 0   | at most 10 |
      | above its cost, RTC+B        | 2025-12-05 | 40.01 | 100 | 50         |
      | below its cost, RTC+B        | 2025-12-05 | 39.99 | 0   | at most 10 |

  @4.5.1(4)(c)(iii)(D)
  Scenario Outline: A variable block clears the same MW in all its hours
    # As a block it is marginal over both hours, so their prices add up to twice its $30.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the energy only offers:
      | name | first hour | last hour | MW  | price | block   |
      | E1   | 1          | 2         | 100 | 30    | <block> |
    And the energy bids:
      | name | first hour | MW | price |
      | B1   | 1          | 80 | 50    |
      | B1   | 2          | 40 | 50    |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards include:
      | name | hour | MW      |
      | E1   | 1    | <first> |
      | E1   | 2    | 40      |
    And the hours include:
      | hour | System Lambda |
      | 1    | <price 1>     |
      | 2    | <price 2>     |

    Examples:
      | case                       | day        | block    | first | price 1 | price 2 |
      | a block, before RTC+B      | 2025-06-10 | variable | 40    | 50      | 10      |
      | hour by hour, before RTC+B | 2025-06-10 | no       | 80    | 30      | 30      |
      | a block, RTC+B             | 2025-12-05 | variable | 40    | 50      | 10      |
      | hour by hour, RTC+B        | 2025-12-05 | no       | 80    | 30      | 30      |

  @4.5.1(4)(c)(iii)(C) @4.4.7.2.1(1)(g)(i)
  Scenario Outline: A Load Resource's block clears whole or not at all, and sets no MCPC
    # Without the block 100 MW cost 50 x $5 + 50 x $30 = $1,750. With it they cost 80 x its price + 20 x $5.
    Given the rules in force on <rules>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | L1       | load       | 0   | 80  |
      | G1       | generation | 0   | 300 |
    And the Ancillary Service Offers:
      | name  | resource | first hour | MW  | prices       | block |
      | Block | L1       | 1          | 80  | RRS: <price> | fixed |
      | A1    | G1       | 1          | 50  | RRS: 5       | no    |
      | A2    | G1       | 1          | 100 | RRS: 30      | no    |
    And the Ancillary Service Plan:
      | service | first hour | MW  | demand curve |
      | RRS     | 1          | 100 | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the Ancillary Service awards include:
      | name  | service | hour | MW   |
      | Block | RRS     | 1    | <MW> |
    And the services are:
      | service | hour | procured | MCPC   |
      | RRS     | 1    | 100      | <MCPC> |

    Examples:
      | case                | day        | rules                    | curve     | price | MW | MCPC |
      | taken, before RTC+B | 2025-06-10 | 2025-06-10               |           | 20    | 80 | 5    |
      | left, before RTC+B  | 2025-06-10 | 2025-06-10               |           | 21    | 0  | 30   |
      | taken, RTC+B        | 2025-12-05 | 2025-12-05               | 100 @ 500 | 20    | 80 | 5    |
      | left, RTC+B         | 2025-12-05 | 2025-12-05               | 100 @ 500 | 21    | 0  | 30   |
      | taken, NPRR1188     | 2025-12-05 | 2025-12-05 with NPRR1188 | 100 @ 500 | 20    | 80 | 5    |
      | left, NPRR1188      | 2025-12-05 | 2025-12-05 with NPRR1188 | 100 @ 500 | 21    | 0  | 30   |

  @4.4.7.2.1(1)(g)(i)
  Scenario: Under NPRR1188 a Controllable Load Resource has no fixed block
    Given the rules in force on 2025-12-05 with NPRR1188
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind | LSL | HSL |
      | L1       | CLR  | 0   | 80  |
    And the Ancillary Service Offers:
      | name  | resource | first hour | MW | prices  | block |
      | Block | L1       | 1          | 80 | RRS: 20 | fixed |
    And the Ancillary Service Plan:
      | service | first hour | MW  | demand curve |
      | RRS     | 1          | 100 | 100 @ 500    |
    When the DAM is cleared
    Then the input is rejected because of the Ancillary Service Offers
    And 4.4.7.2.1(1)(g)(i) forbids it
    But a system may instead drop Block from the Ancillary Service Offers
    And the services are:
      | service | hour | procured |
      | RRS     | 1    | 0        |

  @4.5.1(4)(a) @4.5.1(14)[pre-RTC] @4.5.1(12)[RTC+B]
  Scenario Outline: A PTP bid competes with energy for a constrained line
    # The line is worth $50 - $20 a MW. Energy alone gains $15,000 - $2,000 - $2,500.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the constraints:
      | constraint | limit | kV  | Shift Factors   |
      | AB         | 100   | 345 | A: 0.5; B: -0.5 |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | EA   | A                | 1          | 200 | 20    |
      | EB   | B                | 1          | 200 | 50    |
    And the energy bids:
      | name | Settlement Point | first hour | MW  | price |
      | B1   | B                | 1          | 150 | 100   |
    And the PTP bids:
      | name | source   | sink   | first hour | MW | price |
      | P1   | <source> | <sink> | 1          | 40 | <bid> |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards include:
      | name | hour | MW   |
      | P1   | 1    | <MW> |
      | EA   | 1    | <EA> |
    And the objective is <objective>

    Examples:
      | case                                  | day        | source | sink | bid   | MW | EA  | objective |
      | outbids energy, before RTC+B          | 2025-06-10 | A      | B    | 35    | 40 | 60  | 10,700    |
      | is outbid, before RTC+B               | 2025-06-10 | A      | B    | 29.98 | 0  | 100 | 10,500    |
      | is paid for counterflow, before RTC+B | 2025-06-10 | B      | A    | -25   | 40 | 140 | 10,700    |
      | outbids energy, RTC+B                 | 2025-12-05 | A      | B    | 35    | 40 | 60  | 10,700    |
      | is outbid, RTC+B                      | 2025-12-05 | A      | B    | 29.98 | 0  | 100 | 10,500    |
      | is paid for counterflow, RTC+B        | 2025-12-05 | B      | A    | -25   | 40 | 140 | 10,700    |

  @4.5.1(4)(c)(iii)(D) @4.5.1(14)[pre-RTC] @4.5.1(12)[RTC+B]
  Scenario Outline: A PTP block is not awarded at more than a cent above its bid
    # Its 40 MW cost only 30 x $10 + 10 x $30, so it would always gain. But they lift the path's price to $30.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the constraints:
      | constraint | limit | kV  | Shift Factors   |
      | AB         | 100   | 345 | A: 0.5; B: -0.5 |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | EA   | A                | 1          | 300 | 20    |
      | EB1  | B                | 1          | 50  | 30    |
      | EB2  | B                | 1          | 200 | 50    |
    And the energy bids:
      | name | Settlement Point | first hour | MW  | price |
      | B1   | B                | 1          | 120 | 100   |
    And the PTP bids:
      | name | source | sink | first hour | MW | price | block |
      | P1   | A      | B    | 1          | 40 | <bid> | fixed |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards include:
      | name | hour | MW   |
      | P1   | 1    | <MW> |
    And the prices include:
      | Settlement Point | hour | price |
      | A                | 1    | 20    |
      | B                | 1    | <B>   |

    Examples:
      | case                          | day        | bid   | MW | B  |
      | at the price, before RTC+B    | 2025-06-10 | 30    | 40 | 50 |
      | a cent under, before RTC+B    | 2025-06-10 | 29.99 | 40 | 50 |
      | two cents under, before RTC+B | 2025-06-10 | 29.98 | 0  | 30 |
      | at the price, RTC+B           | 2025-12-05 | 30    | 40 | 50 |
      | a cent under, RTC+B           | 2025-12-05 | 29.99 | 40 | 50 |
      | two cents under, RTC+B        | 2025-12-05 | 29.98 | 0  | 30 |

  @4.5.1(4)(c)(iii)(D)
  Scenario Outline: A variable block of an energy bid clears what its tightest hour allows
    # E1 has 40.3 MW in hour 2.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the energy only offers:
      | name | first hour | MW   | price |
      | E1   | 1          | 90   | 20    |
      | E1   | 2          | 40.3 | 20    |
    And the energy bids:
      | name  | first hour | last hour | MW | price | block    |
      | Block | 1          | 2         | 80 | 50    | variable |
    When the DAM is cleared
    Then the awards include:
      | name  | hour | MW   |
      | Block | 1    | 40.3 |
      | Block | 2    | 40.3 |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2026-08-12 |

  @4.4.7.2.1(1)(g)(i) @4.5.1(4)(c)(iii)(C)
  Scenario Outline: A Load Resource's block of two hours clears in both or in neither
    # At $20 the block saves 80 x ($50 - $20) in hour 1, and loses 80 x ($20 - $5) in hour 2. At $30 it loses more
    # than it saves.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | L1       | load       | 0   | 80  |
      | G1       | generation | 0   | 300 |
    And the Ancillary Service Offers:
      | name  | resource | first hour | last hour | MW  | prices             | block |
      | Block | L1       | 1          | 2         | 80  | <service>: <price> | fixed |
      | A1    | G1       | 1          |           | 150 | <service>: 50      | no    |
      | A2    | G1       | 2          |           | 150 | <service>: 5       | no    |
    And the Ancillary Service Plan:
      | service   | first hour | last hour | MW  | demand curve |
      | <service> | 1          | 2         | 100 | <curve>      |
    When the DAM is cleared
    Then the Ancillary Service awards include:
      | name  | service   | hour | MW   |
      | Block | <service> | 1    | <MW> |
      | Block | <service> | 2    | <MW> |

    Examples:
      | case               | day        | curve     | service  | price | MW |
      | both, before RTC+B | 2025-06-10 |           | ECRS     | 20    | 80 |
      | none, before RTC+B | 2025-06-10 |           | RRS      | 30    | 0  |
      | both, RTC+B        | 2026-08-12 | 100 @ 500 | Non-Spin | 20    | 80 |
      | none, RTC+B        | 2026-08-12 | 100 @ 500 | RRS      | 30    | 0  |
