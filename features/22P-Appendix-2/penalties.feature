Feature: The DAM's penalty factors
  A DAM can always clear nothing, so these cases force its hand with load that has no price.

  @22P-Appendix-2-Table-2-1[2010] @22P-Appendix-2-Table-2-1[pre-RTC] @22P-Appendix-1-Table-1-1[RTC+B]
  @22P-Appendix-2[2010] @22P-Appendix-2[pre-RTC] @22P-Appendix-1[RTC+B]
  Scenario Outline: A violated constraint's Shadow Price is the penalty of its voltage and kind
    # Every constraint limits the same import. Together they cost more than shedding load, so each sees only
    # a tenth of it. Base case rows stand at the top of each band, and contingency rows at its foot.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the constraints:
      | constraint | kV    | contingency | limit | Shift Factors |
      | Base 10    | 10    |             | 6     | A: 0.1        |
      | Base 20    | 20    |             | 6     | A: 0.1        |
      | Base 30    | 30    |             | 6     | A: 0.1        |
      | Base 50    | 50    |             | 6     | A: 0.1        |
      | Base 100   | 100   |             | 6     | A: 0.1        |
      | Base 120   | 120   |             | 6     | A: 0.1        |
      | Base 150   | 150   |             | 6     | A: 0.1        |
      | Base 345   | 345   |             | 6     | A: 0.1        |
      | Post 1     | 1     | Loss        | 6     | A: 0.1        |
      | Post 10.1  | 10.1  | Loss        | 6     | A: 0.1        |
      | Post 20.1  | 20.1  | Loss        | 6     | A: 0.1        |
      | Post 30.1  | 30.1  | Loss        | 6     | A: 0.1        |
      | Post 50.1  | 50.1  | Loss        | 6     | A: 0.1        |
      | Post 100.1 | 100.1 | Loss        | 6     | A: 0.1        |
      | Post 120.1 | 120.1 | Loss        | 6     | A: 0.1        |
      | Post 150.1 | 150.1 | Loss        | 6     | A: 0.1        |
      | Generic    |       |             | 6     | A: 0.1        |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | E1   | A                | 1          | 200 | 20    |
    And the fixed loads:
      | first hour | MW  |
      | 1          | 100 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the constraints include:
      | constraint | hour | violation | Shadow Price |
      | Base 10    | 1    | 4         | 350,000      |
      | Base 20    | 1    | 4         | 450,000      |
      | Base 30    | 1    | 4         | 550,000      |
      | Base 50    | 1    | 4         | 650,000      |
      | Base 100   | 1    | 4         | 750,000      |
      | Base 120   | 1    | 4         | 850,000      |
      | Base 150   | 1    | 4         | 950,000      |
      | Base 345   | 1    | 4         | 1,050,000    |
      | Post 1     | 1    | 4         | 300,000      |
      | Post 10.1  | 1    | 4         | 400,000      |
      | Post 20.1  | 1    | 4         | 500,000      |
      | Post 30.1  | 1    | 4         | 600,000      |
      | Post 50.1  | 1    | 4         | 700,000      |
      | Post 100.1 | 1    | 4         | 800,000      |
      | Post 120.1 | 1    | 4         | 900,000      |
      | Post 150.1 | 1    | 4         | 1,000,000    |
      | Generic    | 1    | 4         | 1,000,000    |

    Examples:
      | case         | day        |
      | 2010         | 2010-11-01 |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @22P-Appendix-2.3[2010] @22P-Appendix-2.3[pre-RTC] @22P-Appendix-1.2[RTC+B]
  Scenario Outline: Of two constraints, the one with the lower rank gives way
    # 100 MW must come from A and B, each of which may send 30 MW. A is the dearer, so only rank can favour it.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the constraints:
      | constraint | kV          | contingency    | limit | Shift Factors |
      | Lower      | <lower kV>  | <lower state>  | 30    | A: 1          |
      | Higher     | <higher kV> | <higher state> | 30    | B: 1          |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | EA   | A                | 1          | 200 | 4,000 |
      | EB   | B                | 1          | 200 | 20    |
    And the fixed loads:
      | first hour | MW  |
      | 1          | 100 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards are:
      | name | hour | MW |
      | EA   | 1    | 70 |
      | EB   | 1    | 30 |

    Examples:
      | case                                          | day        | lower kV | lower state | higher kV | higher state |
      | 69 kV before 138 kV, 2010                     | 2010-11-01 | 69       |             | 138       | Loss         |
      | 138 kV before generic, 2010                   | 2010-11-01 | 138      |             |           |              |
      | contingency before base case, 2010            | 2010-11-01 | 345      | Loss        | 345       |              |
      | generic before 345 kV base case, 2010         | 2010-11-01 |          |             | 345       |              |
      | 69 kV before 138 kV, before RTC+B             | 2025-06-10 | 69       |             | 138       | Loss         |
      | 138 kV before generic, before RTC+B           | 2025-06-10 | 138      |             |           |              |
      | contingency before base case, before RTC+B    | 2025-06-10 | 345      | Loss        | 345       |              |
      | generic before 345 kV base case, before RTC+B | 2025-06-10 |          |             | 345       |              |
      | 69 kV before 138 kV, RTC+B                    | 2025-12-05 | 69       |             | 138       | Loss         |
      | 138 kV before generic, RTC+B                  | 2025-12-05 | 138      |             |           |              |
      | contingency before base case, RTC+B           | 2025-12-05 | 345      | Loss        | 345       |              |
      | generic before 345 kV base case, RTC+B        | 2025-12-05 |          |             | 345       |              |

  @22P-Appendix-2-Table-2-1[2010] @22P-Appendix-2-Table-2-1[pre-RTC] @22P-Appendix-1-Table-1-1[RTC+B]
  @22P-Appendix-2.1[2010] @22P-Appendix-2.1[pre-RTC] @22P-Appendix-1.1[RTC+B]
  Scenario Outline: A lumpy offer leaves the least imbalance, at $5,000,000 a MW
    # Against 100 MW of load, a block of 199 MW is 99 MW too much, and one of 201 MW would be 101 MW too much.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the energy only offers:
      | name  | first hour | MW      | price | block |
      | Block | 1          | <block> | 20    | fixed |
    And the fixed loads:
      | first hour | MW  |
      | 1          | 100 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the hours include:
      | hour | under generation | over generation | System Lambda |
      | 1    | <under>          | <over>          | <price>       |

    Examples:
      | case                | day        | block | under | over | price      |
      | over, 2010          | 2010-11-01 | 199   | 0     | 99   | -5,000,000 |
      | under, 2010         | 2010-11-01 | 201   | 100   | 0    | 5,000,000  |
      | over, before RTC+B  | 2025-06-10 | 199   | 0     | 99   | -5,000,000 |
      | under, before RTC+B | 2025-06-10 | 201   | 100   | 0    | 5,000,000  |
      | over, RTC+B         | 2025-12-05 | 199   | 0     | 99   | -5,000,000 |
      | under, RTC+B        | 2025-12-05 | 201   | 100   | 0    | 5,000,000  |

  @22P-Appendix-2-Table-2-1 @22P-Appendix-2.2 @4.5.1(4)(d)[pre-RTC]
  Scenario Outline: A need that cannot be met is cut, and the last MW awarded sets the MCPC
    # The offers cost 30 x $5 + 40 x $12 = $630, and 1,000 MW pay the penalty.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL |
      | G1       | 0   | 300 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW | prices        |
      | A1   | G1       | 1          | 30 | <service>: 5  |
      | A2   | G1       | 1          | 40 | <service>: 12 |
    And the Ancillary Service Plan:
      | service   | first hour | MW    |
      | <service> | 1          | 1,070 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the services are:
      | service   | hour | procured | shortage | MCPC |
      | <service> | 1    | 70       | 1,000    | 12   |
    And the objective is <objective>

    Examples:
      | case           | day        | service  | objective      |
      | Reg-Up, 2010   | 2010-11-01 | Reg-Up   | -3,000,000,630 |
      | Reg-Down, 2010 | 2010-11-01 | Reg-Down | -3,000,000,630 |
      | RRS, 2010      | 2010-11-01 | RRS      | -2,000,000,630 |
      | Non-Spin, 2010 | 2010-11-01 | Non-Spin | -1,000,000,630 |
      | Reg-Up, 2025   | 2025-06-10 | Reg-Up   | -5,000,630     |
      | Reg-Down, 2025 | 2025-06-10 | Reg-Down | -5,000,630     |
      | RRS, 2025      | 2025-06-10 | RRS      | -5,000,620     |
      | Non-Spin, 2025 | 2025-06-10 | Non-Spin | -5,000,600     |

  @22P-Appendix-2.2
  Scenario Outline: Scarce capacity goes to Regulation, then RRS, and Non-Spin last
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL |
      | G1       | 0   | 300 |
    And the Ancillary Service Offers:
      | name   | resource | first hour | MW   | prices                         |
      | Linked | G1       | 1          | <MW> | Reg-Up: 1; RRS: 1; Non-Spin: 1 |
    And the Ancillary Service Plan:
      | service  | first hour | MW |
      | Non-Spin | 1          | 30 |
      | RRS      | 1          | 30 |
      | Reg-Up   | 1          | 30 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the services are:
      | service  | hour | procured   |
      | Reg-Up   | 1    | 30         |
      | RRS      | 1    | <RRS>      |
      | Non-Spin | 1    | <Non-Spin> |

    Examples:
      | case                    | day        | MW | RRS | Non-Spin |
      | RRS is short, 2010      | 2010-11-01 | 50 | 20  | 0        |
      | Non-Spin is short, 2010 | 2010-11-01 | 70 | 30  | 10       |
      | RRS is short, 2025      | 2025-06-10 | 50 | 20  | 0        |
      | Non-Spin is short, 2025 | 2025-06-10 | 70 | 30  | 10       |

  @4.5.1(10) @22P-Appendix-2-Table-2-1
  Scenario Outline: An offer above its service's penalty is not awarded
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | LSL | HSL |
      | G1       | 0   | 300 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices             |
      | A1   | G1       | 1          | 10  | <service>: 5       |
      | A2   | G1       | 1          | 100 | <service>: <price> |
    And the Ancillary Service Plan:
      | service   | first hour | MW |
      | <service> | 1          | 50 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the services are:
      | service   | hour | procured   | MCPC   |
      | <service> | 1    | <procured> | <MCPC> |

    Examples:
      | case                     | service  | price    | procured | MCPC     |
      | RRS a cent under         | RRS      | 4,999.98 | 50       | 4,999.98 |
      | RRS a cent over          | RRS      | 5,000    | 10       | 5        |
      | Non-Spin a cent under    | Non-Spin | 4,999.96 | 50       | 4,999.96 |
      | Non-Spin a cent over     | Non-Spin | 4,999.98 | 10       | 5        |
      | ECRS under every penalty | ECRS     | 4,999.96 | 50       | 4,999.96 |
