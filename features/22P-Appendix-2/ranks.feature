Feature: Ancillary Services against the network and power balance

  @22P-Appendix-2.2 @22P-Appendix-2.3
  Scenario Outline: A service and a network limit give way in the order of their penalties
    # Each MW of Non-Spin from G1 is a MW more from A, over the limit. In 2010 Non-Spin's $1,000,000 lies between
    # the base case penalties of 138 kV and 345 kV. At SWCAP it is below them all.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the constraints:
      | constraint | kV   | limit | Shift Factors |
      | Import     | <kV> | 50    | A: 1          |
    And the Resources:
      | Resource | LSL | HSL |
      | G1       | 0   | 50  |
    And the resource offers:
      | resource | first hour | curve   |
      | G1       | 1          | 50 @ 30 |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | EA   | A                | 1          | 200 | 20    |
    And the fixed loads:
      | first hour | MW  |
      | 1          | 100 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW | prices      |
      | A1   | G1       | 1          | 50 | Non-Spin: 1 |
    And the Ancillary Service Plan:
      | service  | first hour | MW |
      | Non-Spin | 1          | 20 |
    When the DAM is cleared
    Then the awards are:
      | name | hour | MW   |
      | EA   | 1    | <EA> |
    And the services are:
      | service  | hour | procured   |
      | Non-Spin | 1    | <procured> |

    Examples:
      | case                   | day        | kV  | EA | procured |
      | 138 kV gives way, 2010 | 2010-11-01 | 138 | 70 | 20       |
      | 345 kV holds, 2010     | 2010-11-01 | 345 | 50 | 0        |
      | 138 kV holds, 2025     | 2025-06-10 | 138 | 50 | 0        |

  @22P-Appendix-2.2 @4.5.1(4)(d)
  Scenario: Scarce capacity that is offered cheaper for a lower service may go to either
    # As Non-Spin a MW saves $4,999.97 - $1, and as Reg-Up $5,000 - $10. 4.5.2(1)(d) would keep Reg-Up first.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | LSL | HSL |
      | G1       | 0   | 300 |
    And the Ancillary Service Offers:
      | name   | resource | first hour | MW | prices                  |
      | Linked | G1       | 1          | 40 | Reg-Up: 10; Non-Spin: 1 |
    And the Ancillary Service Plan:
      | service  | first hour | MW |
      | Reg-Up   | 1          | 30 |
      | Non-Spin | 1          | 30 |
    When the DAM is cleared
    Then the services are:
      | service  | hour | procured |
      | Reg-Up   | 1    | 10       |
      | Non-Spin | 1    | 30       |
    But under interpretation dam-insufficiency-order the services may instead be:
      | service  | hour | procured |
      | Reg-Up   | 1    | 30       |
      | Non-Spin | 1    | 10       |

  @22P-Appendix-1.2
  Scenario: Under RTC+B the lowest network penalty outranks the dearest demand curve
    # Each MW of Reg-Up from G1 would be a MW more from A, over the limit.
    Given the rules in force on 2026-08-12
    And the Operating Day is 2026-08-12
    And the constraints:
      | constraint | kV | contingency | limit | Shift Factors |
      | Import     | 69 | Loss        | 50    | A: 1          |
    And the Resources:
      | Resource | LSL | HSL |
      | G1       | 0   | 50  |
    And the resource offers:
      | resource | first hour | curve   |
      | G1       | 1          | 50 @ 30 |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | EA   | A                | 1          | 200 | 20    |
    And the fixed loads:
      | first hour | MW  |
      | 1          | 100 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW | prices    |
      | A1   | G1       | 1          | 50 | Reg-Up: 1 |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | Reg-Up  | 1          | 20 | 20 @ 9,052   |
    When the DAM is cleared
    Then the MW of EA, 1 in the awards is 50
    And the procured of Reg-Up, 1 in the services is 0

  @22P-Appendix-2.3[2010] @22P-Appendix-2.3[pre-RTC] @22P-Appendix-1.2[RTC+B]
  Scenario Outline: A generic constraint and a 345 kV contingency rank alike, so the cheaper offer decides
    # 100 MW must come from A and B, each of which may send 30 MW.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the constraints:
      | constraint | kV  | contingency | limit | Shift Factors |
      | Generic    |     |             | 30    | A: 1          |
      | Line       | 345 | Loss        | 30    | B: 1          |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | EA   | A                | 1          | 200 | 20    |
      | EB   | B                | 1          | 200 | 4,000 |
      | EA   | A                | 2          | 200 | 4,000 |
      | EB   | B                | 2          | 200 | 20    |
    And the fixed loads:
      | first hour | last hour | MW  |
      | 1          | 2         | 100 |
    When the DAM is cleared
    Then the awards include:
      | name | hour | MW |
      | EA   | 1    | 70 |
      | EB   | 2    | 70 |
    And the under generation of 3 is 0

    Examples:
      | case         | day        |
      | 2010         | 2010-11-01 |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2026-08-12 |

  @22P-Appendix-2.1[2010] @22P-Appendix-2.1[pre-RTC] @22P-Appendix-1.1[RTC+B]
  @22P-Appendix-2.2[2010] @22P-Appendix-2.2[pre-RTC]
  Scenario Outline: Power balance outranks the highest network penalty, and Regulation
    # Serving the load takes all of G1, and overloads a 345 kV line in the base case.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the constraints:
      | constraint | kV  | limit | Shift Factors |
      | Import     | 345 | 30.3  | A: 1          |
    And the Resources:
      | Resource | LSL | HSL |
      | G1       | 0   | 50  |
    And the resource offers:
      | resource | first hour | curve   |
      | G1       | 1          | 50 @ 30 |
    And the energy only offers:
      | name | Settlement Point | first hour | MW   | price |
      | EA   | A                | 1          | 50.7 | 20    |
    And the fixed loads:
      | first hour | MW    |
      | 1          | 110.4 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW | prices    |
      | A1   | G1       | 1          | 50 | Reg-Up: 1 |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | Reg-Up  | 1          | 20 | <curve>      |
    When the DAM is cleared
    Then the under generation of 1 is 9.7
    And the violation of Import, 1 in the constraints is 20.4
    And the procured of Reg-Up, 1 in the services is 0

    Examples:
      | case         | day        | curve      |
      | 2010         | 2010-11-01 |            |
      | before RTC+B | 2025-06-10 |            |
      | under RTC+B  | 2026-08-12 | 20 @ 9,052 |

  @22P-Appendix-2.1[2010] @22P-Appendix-2.1[pre-RTC] @22P-Appendix-1.1[RTC+B]
  Scenario Outline: The imbalance is least over the whole day, and not in each hour
    # With the block 70.3 + 0 + 0 MW are too much. Without it 30.1 + 100.4 + 100.4 MW would be lacking.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the energy only offers:
      | name  | first hour | last hour | MW    | price | block |
      | Block | 1          | 3         | 100.4 | 20    | fixed |
    And the fixed loads:
      | first hour | last hour | MW    |
      | 2          | 3         | 100.4 |
      | 1          |           | 30.1  |
    When the DAM is cleared
    Then the hours include:
      | hour | under generation | over generation |
      | 1    | 0                | 70.3            |
      | 3    | 0                | 0               |

    Examples:
      | case         | day        |
      | 2010         | 2010-11-01 |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2026-08-12 |

  @22P-Appendix-2[2010] @22P-Appendix-2[pre-RTC] @22P-Appendix-1[RTC+B]
  Scenario Outline: The DAM gives up bids before it pays a network penalty
    # The line takes 100 MW. P1 gains $45 a MW on it and B1 only $60 - $20, so P1 has its 40 MW and G1 sends 60.
    # 40 x $45 + 60 x $60, less the start of $500, 50 x $18 at LSL and 10 x $20 above it.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the constraints:
      | constraint | kV | contingency | limit | Shift Factors   |
      | Line       | 69 | Loss        | 100   | A: 0.5; B: -0.5 |
    And the Resources:
      | Resource | bus | LSL | HSL |
      | G1       | A   | 50  | 200 |
    And the resource offers:
      | resource | first hour | Startup Offer | Minimum-Energy Offer | curve    |
      | G1       | 1          | 500           | 18                   | 200 @ 20 |
    And the energy bids:
      | name | Settlement Point | first hour | MW  | price |
      | B1   | B                | 1          | 150 | 60    |
    And the PTP bids:
      | name | source | sink | first hour | MW | price |
      | P1   | A      | B    | 1          | 40 | 45    |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the objective is 3,800

    Examples:
      | case         | day        |
      | 2010         | 2010-11-01 |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2026-08-12 |
