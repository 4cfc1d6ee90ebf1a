Feature: Self-commitment by an On-Line Ancillary Service Offer
  The paragraph is 4.4.7.2(7), and (8) under RTC+B.

  @4.4.7.2(7)[pre-RTC] @4.4.7.2(8)[RTC+B] @4.4.7.2.1(1)(b)[pre-RTC]
  Scenario Outline: An On-Line offer alone self-commits its Resource, whatever its LSL and minimum times
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | min run time | min down time | hours in state |
      | G1       | 40  | 100 | 8            | 4             | 1              |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW | prices |
      | A1   | G1       | 1          | 50 | RRS: 6 |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | RRS     | 1          | 30 | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the resource awards are:
      | resource | hour | committed | MW | make whole |
      | G1       | 1    | yes       | 0  | no         |
    And the services are:
      | service | hour | procured | MCPC |
      | RRS     | 1    | 30       | 6    |

    Examples:
      | case         | day        | curve    |
      | before RTC+B | 2025-06-10 |          |
      | under RTC+B  | 2025-12-05 | 30 @ 500 |

  @4.4.7.2(7)[pre-RTC] @4.4.7.2(8)[RTC+B]
  Scenario Outline: An Off-Line Non-Spin offer stops self-commitment, in its own hour only
    # G1 is off in hour 1, and its $3 undercuts the $12 of L1. In hour 2 it is On-Line, and sells Reg-Up.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | G1       | generation | 30  | 90  |
      | L1       | load       | 0   | 100 |
    And the Ancillary Service Offers:
      | name | resource | first hour | last hour | MW  | prices       | Off-Line |
      | On   | G1       | 1          | 2         | 15  | Reg-Up: 4    | no       |
      | Off  | G1       | 1          |           | 90  | Non-Spin: 3  | yes      |
      | Load | L1       | 1          |           | 100 | Non-Spin: 12 | no       |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Non-Spin | 1          | 70 | <first>      |
      | Reg-Up   | 2          | 10 | <second>     |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the services are:
      | service  | hour | procured | MCPC |
      | Non-Spin | 1    | 70       | 3    |
      | Reg-Up   | 2    | 10       | 4    |

    Examples:
      | case         | day        | first    | second   |
      | before RTC+B | 2025-06-10 |          |          |
      | under RTC+B  | 2025-12-05 | 70 @ 500 | 10 @ 500 |

  @4.4.7.2(7)[pre-RTC] @4.4.7.2(8)[RTC+B]
  Scenario Outline: A generator that is not self-committed and offers no energy never sells On-Line and Off-Line at once
    # Taken as On-Line it would save 40 x $20 on RRS, against 10 x $9 on Non-Spin when off.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | G1       | generation | 30  | 90  |
      | L1       | load       | 0   | 200 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices                | Off-Line |
      | On   | G1       | 1          | 50  | RRS: 5                | no       |
      | Off  | G1       | 1          | 50  | Non-Spin: 3           | yes      |
      | Load | L1       | 1          | 200 | RRS: 25; Non-Spin: 12 | no       |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | RRS      | 1          | 40 | <RRS>        |
      | Non-Spin | 1          | 10 | <Non-Spin>   |
    When the DAM is cleared
    Then the Ancillary Service awards include:
      | name | service  | hour | MW |
      | On   | RRS      | 1    | 0  |
      | Off  | Non-Spin | 1    | 10 |
    But under interpretation dam-services-without-commitment the Ancillary Service awards may instead be:
      | name | service  | hour | MW |
      | On   | RRS      | 1    | 40 |
      | Off  | Non-Spin | 1    | 0  |

    Examples:
      | case         | day        | RRS      | Non-Spin |
      | before RTC+B | 2025-06-10 |          |          |
      | under RTC+B  | 2025-12-05 | 40 @ 500 | 10 @ 500 |

  @4.4.7.2(7)(a)[pre-RTC] @4.4.7.2(8)(a)[RTC+B]
  Scenario Outline: A Three-Part Supply Offer anywhere in the train stops self-commitment
    # In hour 1 the DAM is free to commit the 2x1. In hour 2 the 1x1's offer stands alone.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | train | LSL | HSL | transitions to |
      | 1x1      | CC1   | 60  | 120 | 2x1            |
      | 2x1      | CC1   | 130 | 260 | 1x1            |
    And the resource offers:
      | resource | first hour | Startup Offer | Minimum-Energy Offer | curve    |
      | 2x1      | 1          | 0             | 25                   | 260 @ 25 |
    And the energy bids:
      | name | first hour | MW  | price |
      | B1   | 1          | 300 | 70    |
    And the Ancillary Service Offers:
      | name | resource | first hour | last hour | MW | prices |
      | A1   | 1x1      | 1          | 2         | 20 | RRS: 5 |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | RRS     | 2          | 15 | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the resource awards are:
      | resource | hour | committed | MW  |
      | 1x1      | 1    | no        | 0   |
      | 2x1      | 1    | yes       | 260 |
      | 1x1      | 2    | yes       | 0   |

    Examples:
      | case         | day        | curve    |
      | before RTC+B | 2025-06-10 |          |
      | under RTC+B  | 2025-12-05 | 15 @ 500 |

  @4.4.7.2(7)(b)[pre-RTC] @4.4.7.2(8)(b)[RTC+B]
  Scenario Outline: Off-Line Non-Spin from another configuration stops self-commitment
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | train | LSL | HSL |
      | 1x1      | CC1   | 60  | 120 |
      | 2x1      | CC1   | 130 | 260 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices      | Off-Line |
      | On   | 2x1      | 1          | 20  | RRS: 5      | no       |
      | Off  | 1x1      | 1          | 120 | Non-Spin: 3 | yes      |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Non-Spin | 1          | 70 | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the services are:
      | service  | hour | procured | MCPC |
      | Non-Spin | 1    | 70       | 3    |

    Examples:
      | case         | day        | curve    |
      | before RTC+B | 2025-06-10 |          |
      | under RTC+B  | 2025-12-05 | 70 @ 500 |

  @4.4.7.2(7)(c)[pre-RTC] @4.4.7.2(8)(c)[RTC+B]
  Scenario Outline: Of two configurations with On-Line offers, neither is self-committed
    # The offers are lawful, and no reading awards both.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | train | LSL | HSL |
      | 1x1      | generation | CC1   | 60  | 120 |
      | 2x1      | generation | CC1   | 130 | 260 |
      | L1       | load       |       | 0   | 100 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices  |
      | A1   | 1x1      | 1          | 20  | RRS: 5  |
      | A2   | 2x1      | 1          | 20  | RRS: 4  |
      | Load | L1       | 1          | 100 | RRS: 25 |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | RRS     | 1          | 30 | <curve>      |
    When the DAM is cleared
    Then the Ancillary Service awards are:
      | name | service | hour | MW |
      | A1   | RRS     | 1    | 0  |
      | A2   | RRS     | 1    | 0  |
      | Load | RRS     | 1    | 30 |
    But under interpretation dam-services-without-commitment the Ancillary Service awards may instead be:
      | name | service | hour | MW |
      | A1   | RRS     | 1    | 0  |
      | A2   | RRS     | 1    | 20 |
      | Load | RRS     | 1    | 10 |

    Examples:
      | case         | day        | curve    |
      | before RTC+B | 2025-06-10 |          |
      | under RTC+B  | 2025-12-05 | 30 @ 500 |

  @4.4.7.2(7)(c) @4.4.9.1(3)(b) @4.4.9.1(3)(c)
  Scenario Outline: Either paragraph is enough to self-commit a configuration
    # Only a self-committed 1x1 can serve a bid below its LSL.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | train | LSL | HSL |
      | 1x1      | CC1   | 60  | 120 |
      | 2x1      | CC1   | 130 | 260 |
    And the resource offers:
      | resource | first hour   | curve    |
      | 1x1      | 1            | 120 @ 20 |
      | 2x1      | <curve hour> | 260 @ 30 |
    And the energy bids:
      | name | first hour | MW | price |
      | B1   | 1          | 35 | 70    |
    And the Ancillary Service Offers:
      | name | resource | first hour     | MW | prices |
      | A1   | 1x1      | 1              | 20 | RRS: 5 |
      | A2   | 2x1      | <service hour> | 20 | RRS: 4 |
    When the DAM is cleared
    Then the MW of B1, 1 in the awards is <MW>

    Examples:
      | case                                | curve hour | service hour | MW |
      | only its curve stands alone         | 5          | 1            | 35 |
      | only its On-Line offer stands alone | 1          | 5            | 35 |
      | neither does                        | 1          | 1            | 0  |

  @4.4.7.2(7)(a) @4.4.9.1(3)(b)
  Scenario: A curve in one configuration and an On-Line offer in another are cleared, with one of them running
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | train | LSL | HSL |
      | 1x1      | CC1   | 60  | 120 |
      | 2x1      | CC1   | 130 | 260 |
    And the resource offers:
      | resource | first hour | curve    |
      | 1x1      | 1          | 120 @ 20 |
    And the energy bids:
      | name | first hour | MW | price |
      | B1   | 1          | 35 | 70    |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW | prices |
      | A2   | 2x1      | 1          | 20 | RRS: 4 |
    When the DAM is cleared
    Then the resource awards are:
      | resource | hour | committed | MW |
      | 1x1      | 1    | yes       | 35 |
      | 2x1      | 1    | no        | 0  |
    But under interpretation dam-two-self-commitments the resource awards may instead be:
      | resource | hour | committed | MW |
      | 1x1      | 1    | no        | 0  |
      | 2x1      | 1    | yes       | 0  |

  @4.4.7.2(7)[pre-RTC] @4.4.7.2(8)[RTC+B]
  Scenario Outline: HSL binds a self-committed hour, and a Three-Part Supply Offer stops self-commitment
    # In hour 5 the start costs more than the 90.4 x ($25 - $6) that G1 would save.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL  |
      | G1       | generation | 0   | 90.4 |
      | L1       | load       | 0   | 200  |
    And the resource offers:
      | resource | first hour | Startup Offer | Minimum-Energy Offer | curve     |
      | G1       | 5          | 2,000         | 30                   | 90.4 @ 30 |
    And the Ancillary Service Offers:
      | name | resource | first hour | last hour | MW  | prices       |
      | A1   | G1       | 1          |           | 150 | Non-Spin: 6  |
      | A1   | G1       | 5          |           | 150 | Non-Spin: 6  |
      | A2   | L1       | 1          | 5         | 150 | Non-Spin: 25 |
    And the Ancillary Service Plan:
      | service  | first hour | MW  | demand curve |
      | Non-Spin | 1          | 120 | <curve>      |
      | Non-Spin | 5          | 120 | <curve>      |
    When the DAM is cleared
    Then the Ancillary Service awards include:
      | name | service  | hour | MW   |
      | A1   | Non-Spin | 1    | 90.4 |
      | A1   | Non-Spin | 5    | 0    |

    Examples:
      | case         | day        | curve     |
      | before RTC+B | 2025-06-10 |           |
      | under RTC+B  | 2026-08-12 | 120 @ 500 |
