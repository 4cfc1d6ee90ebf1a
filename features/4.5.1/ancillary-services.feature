Feature: Ancillary Services in the DAM
  Under RTC+B most cases give a flat demand curve that is worth more than any offer.

  @4.5.1(4)(b) @4.5.1(4)(c)(iii)(A) @4.5.1(4)(d) @4.5.1(9)
  Scenario Outline: Capacity held for a service is not sold as energy, and the MCPC pays for the loss
    # 10 of the 30 MW are self-arranged. Each of the rest gives up $50 - $20 of energy, on top of its $5.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL |
      | G1       | 10  | 100 |
    And the resource offers:
      | resource | first hour | Startup Offer | Minimum-Energy Offer | curve             |
      | G1       | 1          | 0             | 20                   | 10 @ 20; 100 @ 20 |
    And the energy bids:
      | name | first hour | MW  | price |
      | B1   | 1          | 150 | 50    |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices    |
      | A1   | G1       | 1          | 100 | Reg-Up: 5 |
    And the Ancillary Service Plan:
      | service | first hour | MW | self-arranged | demand curve |
      | Reg-Up  | 1          | 30 | 10            | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the resource awards are:
      | resource | hour | MW |
      | G1       | 1    | 80 |
    And the services are:
      | service | hour | procured | shortage | MCPC |
      | Reg-Up  | 1    | 20       | 0        | 35   |

    Examples:
      | case         | day        | curve    |
      | before RTC+B | 2025-06-10 |          |
      | under RTC+B  | 2025-12-05 | 30 @ 500 |

  @4.5.1(4)(c)(iii)(A) @4.5.1(9)
  Scenario Outline: A linked offer's MW go to one service each, where they save the most
    # Its RRS saves $19 and its Reg-Up $8. One more MW of RRS costs $1, and the $8 that its Reg-Up saved.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL |
      | G1       | 0   | 300 |
      | G2       | 0   | 300 |
    And the Ancillary Service Offers:
      | name   | resource | first hour | MW  | prices            |
      | Linked | G1       | 1          | 50  | Reg-Up: 2; RRS: 1 |
      | A2     | G2       | 1          | 100 | Reg-Up: 10        |
      | A3     | G2       | 1          | 100 | RRS: 20           |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | Reg-Up  | 1          | 40 | <curve>      |
      | RRS     | 1          | 40 | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the Ancillary Service awards are:
      | name   | service | hour | MW |
      | Linked | Reg-Up  | 1    | 10 |
      | Linked | RRS     | 1    | 40 |
      | A2     | Reg-Up  | 1    | 30 |
      | A3     | RRS     | 1    | 0  |
    And the services are:
      | service | hour | MCPC |
      | Reg-Up  | 1    | 10   |
      | RRS     | 1    | 9    |

    Examples:
      | case         | day        | curve    |
      | before RTC+B | 2025-06-10 |          |
      | under RTC+B  | 2025-12-05 | 40 @ 500 |

  @4.5.1(4)(c)(iii)(A)
  Scenario Outline: A unit sells energy or Off-Line Non-Spin in an hour, and never both
    # Energy gains 60 x $10. Off-Line Non-Spin saves 40 MW times the other offer's price less $2.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | G1       | generation | 20  | 100 |
      | L1       | load       | 0   | 100 |
    And the resource offers:
      | resource | first hour | Startup Offer | Minimum-Energy Offer | curve             |
      | G1       | 1          | 0             | 30                   | 20 @ 30; 100 @ 30 |
    And the energy bids:
      | name | first hour | MW | price |
      | B1   | 1          | 60 | 40    |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices            | Off-Line |
      | A1   | G1       | 1          | 100 | Non-Spin: 2       | yes      |
      | A2   | L1       | 1          | 100 | Non-Spin: <other> | no       |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Non-Spin | 1          | 40 | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the resource awards include:
      | resource | hour | MW       |
      | G1       | 1    | <energy> |
    And the Ancillary Service awards include:
      | name | service  | hour | MW         |
      | A1   | Non-Spin | 1    | <Non-Spin> |

    Examples:
      | case                   | day        | curve    | other | energy | Non-Spin |
      | energy, before RTC+B   | 2025-06-10 |          | 16    | 60     | 0        |
      | Non-Spin, before RTC+B | 2025-06-10 |          | 18    | 0      | 40       |
      | energy, RTC+B          | 2025-12-05 | 40 @ 500 | 16    | 60     | 0        |
      | Non-Spin, RTC+B        | 2025-12-05 | 40 @ 500 | 18    | 0      | 40       |

  @4.5.1(4)(c)(iii)(B) @4.5.1(9)
  Scenario Outline: Reg-Down needs a committed unit that runs that far above its LSL
    # G1 must run at 80 MW, and each MW costs $60 - $40 more than the energy it displaces.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL |
      | G1       | 50  | 200 |
    And the resource offers:
      | resource | first hour | Startup Offer | Minimum-Energy Offer | curve             |
      | G1       | 1          | 100           | 60                   | 50 @ 60; 200 @ 60 |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E1   | 1          | 300 | 40    |
    And the energy bids:
      | name | first hour | MW  | price |
      | B1   | 1          | 200 | 100   |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices      |
      | A1   | G1       | 1          | 100 | Reg-Down: 3 |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Reg-Down | 1          | 30 | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the resource awards are:
      | resource | hour | committed | MW |
      | G1       | 1    | yes       | 80 |
    And the services are:
      | service  | hour | procured | MCPC |
      | Reg-Down | 1    | 30       | 23   |

    Examples:
      | case         | day        | curve    |
      | before RTC+B | 2025-06-10 |          |
      | under RTC+B  | 2025-12-05 | 30 @ 500 |

  @4.5.1(4)(c)(iii)(B) @3.18(1) @3.18(2)
  Scenario Outline: A Resource's services fit within its limits, however much it offers
    # 3.18 holds On-Line services to HSL less LSL, and Off-Line Non-Spin to HSL.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL | service limits |
      | G1       | generation | 40  | 100 | none           |
      | G2       | generation | 40  | 100 | RRS: 20        |
      | G3       | generation | 40  | 100 | none           |
      | G4       | generation | 40  | 100 | Non-Spin: 25   |
      | L1       | load       | 5   | 50  | none           |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices      | Off-Line |
      | A1   | G1       | 1          | 50  | Reg-Down: 1 | no       |
      | A2   | G1       | 1          | 50  | RRS: 2      | no       |
      | A3   | G2       | 1          | 150 | RRS: 2      | no       |
      | A4   | G3       | 1          | 150 | Non-Spin: 2 | yes      |
      | A5   | G4       | 1          | 150 | Non-Spin: 2 | yes      |
      | A6   | L1       | 1          | 150 | RRS: 2      | no       |
    And the Ancillary Service Plan:
      | service  | first hour | MW  | demand curve |
      | Reg-Down | 1          | 500 | <curve>      |
      | RRS      | 1          | 500 | <curve>      |
      | Non-Spin | 1          | 500 | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the Ancillary Service awards are:
      | name | service  | hour | MW  |
      | A1   | Reg-Down | 1    | 50  |
      | A2   | RRS      | 1    | 10  |
      | A3   | RRS      | 1    | 20  |
      | A4   | Non-Spin | 1    | 100 |
      | A5   | Non-Spin | 1    | 25  |
      | A6   | RRS      | 1    | 45  |

    Examples:
      | case         | day        | curve     |
      | before RTC+B | 2025-06-10 |           |
      | under RTC+B  | 2025-12-05 | 500 @ 500 |

  @4.5.1(4)(d)
  Scenario Outline: A cheap service is not bought in place of a dear one
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL |
      | G1       | 0   | 500 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices       |
      | A1   | G1       | 1          | 200 | Reg-Up: 1    |
      | A2   | G1       | 1          | 200 | Non-Spin: 90 |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Reg-Up   | 1          | 40 | <curve>      |
      | Non-Spin | 1          | 40 | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the services are:
      | service  | hour | procured | MCPC |
      | Reg-Up   | 1    | 40       | 1    |
      | Non-Spin | 1    | 40       | 90   |

    Examples:
      | case         | day        | curve    |
      | before RTC+B | 2025-06-10 |          |
      | under RTC+B  | 2025-12-05 | 40 @ 500 |

  @4.5.1(4) @4.5.1(4)(a) @4.5.1(4)(b) @4.5.1(4)(d) @4.5.1(9) @22P-Appendix-1
  Scenario Outline: Offers fill a demand curve, after the self-arranged MW, while they cost no more than it is worth
    # The curve falls $1 a MW, and so meets an offer of $40 at 60 MW. The objective is the area between the two.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Ancillary Service Offers:
      | name | first hour | MW        | prices   |
      | Only | 1          | <offered> | ECRS: 40 |
    And the Ancillary Service Plan:
      | service | first hour | MW  | self-arranged | demand curve     |
      | ECRS    | 1          | 100 | <own>         | 0 @ 100; 100 @ 0 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the services are:
      | service | hour | procured   | shortage   | MCPC   |
      | ECRS    | 1    | <procured> | <shortage> | <MCPC> |
    And the objective is <objective>

    Examples:
      | case                            | offered | own | procured | shortage | MCPC       | objective |
      | nothing self-arranged           | 200     | 0   | 60       | 40       | 40         | 1,800     |
      | some self-arranged              | 200     | 20  | 40       | 40       | 40         | 800       |
      | the curve sets the price        | 10      | 20  | 10       | 70       | 70         | 350       |
      | more self-arranged than planned | 200     | 120 | 0        | 0        | at most 40 | 0         |

  @4.4.7.2.1(1)(b)
  Scenario: Before RTC+B an Ancillary Service Offer needs a Resource
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Ancillary Service Offers:
      | name | first hour | MW | prices   |
      | Only | 1          | 10 | ECRS: 40 |
    And the Ancillary Service Plan:
      | service | first hour | MW |
      | ECRS    | 1          | 10 |
    When the DAM is cleared
    Then the input is rejected because of the Ancillary Service Offers
    And 4.4.7.2.1(1)(b) forbids it
    But a system may instead drop Only from the Ancillary Service Offers
    And the services are:
      | service | hour | procured |
      | ECRS    | 1    | 0        |

  @4.5.1(9)
  Scenario Outline: NPRR1268 caps a scarce service's MCPC at VOLL
    Given the rules in force on <rules>
    And the Operating Day is 2025-12-05
    And the Ancillary Service Offers:
      | name | first hour | MW  | prices     |
      | Only | 1          | 100 | Reg-Up: 10 |
    And the Ancillary Service Plan:
      | service | first hour | MW  | demand curve |
      | Reg-Up  | 1          | 400 | 400 @ 9,052  |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the services are:
      | service | hour | procured | shortage | MCPC   |
      | Reg-Up  | 1    | 100      | 300      | <MCPC> |

    Examples:
      | case       | rules                       | MCPC  |
      | with it    | 2025-12-05                  | 5,000 |
      | without it | 2025-12-05 without NPRR1268 | 9,052 |

  @4.5.1(4)(d) @4.5.1(9)
  Scenario: Without a demand curve of its own, a service takes that of 4.4.12
    # Reg-Down is worth VOLL up to its plan. Reg-Up is worth $250 or more up to its plan, and nothing beyond.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Ancillary Service Offers:
      | name | first hour | MW  | prices       |
      | Up   | 1          | 500 | Reg-Up: 200  |
      | Down | 1          | 300 | Reg-Down: 10 |
    And the Ancillary Service Plan:
      | service  | first hour | MW    |
      | Reg-Up   | 1          | 400   |
      | Reg-Down | 1          | 392   |
      | RRS      | 1          | 2,300 |
      | ECRS     | 1          | 1,150 |
      | Non-Spin | 1          | 1,878 |
    When the DAM is cleared
    Then the services include:
      | service  | hour | procured | shortage | MCPC  |
      | Reg-Up   | 1    | 400      | 0        | 200   |
      | Reg-Down | 1    | 300      | 92       | 5,000 |

  @3.18(1) @4.5.1(4)(c)(iii)(B)
  Scenario Outline: All five services count towards what fits between LSL and HSL
    # Four cheap services take 4 x 10.3 of G1's 60.4 MW, which leaves the dear one 19.2.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL  | HSL   |
      | G1       | 40.2 | 100.6 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW   | prices      |
      | A1   | G1       | 1          | 10.3 | Reg-Up: 1   |
      | A2   | G1       | 1          | 10.3 | Reg-Down: 1 |
      | A3   | G1       | 1          | 10.3 | RRS: 1      |
      | A4   | G1       | 1          | 10.3 | ECRS: 1     |
      | A5   | G1       | 1          | 50   | Non-Spin: 9 |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Reg-Up   | 1          | 50 | <curve>      |
      | Reg-Down | 1          | 50 | <curve>      |
      | RRS      | 1          | 50 | <curve>      |
      | ECRS     | 1          | 50 | <curve>      |
      | Non-Spin | 1          | 50 | <curve>      |
    When the DAM is cleared
    Then the procured of Non-Spin, 1 in the services is 19.2

    Examples:
      | case         | day        | curve    |
      | before RTC+B | 2025-06-10 |          |
      | under RTC+B  | 2026-08-12 | 50 @ 500 |
