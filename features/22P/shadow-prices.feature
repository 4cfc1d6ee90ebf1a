Feature: Shadow Prices, LMPs and the choice between two violations

  @22P-2 @22P-3.1 @22P-Appendix-1[2010] @22P-Appendix-1[pre-RTC]
  Scenario Outline: A constraint is slack, binding or violated
    # Binding: (50 - 20) / (0.4 + 0.2) = $50, so System Lambda is 20 + 0.4 x 50. Violated: South is at its HSL,
    # the flow is 0.4 x 100 - 0.2 x 100 = 20 MW, and the cap of $400 gives 20 + 0.4 x 400.
    Given the rules in force on <day>
    And the penalty curve is <curve>
    And the GTBD is 200 MW
    And the Resources are:
      | Resource | LSL | HSL | offer            |
      | North    | 0   | 300 | 0 @ 20; 300 @ 20 |
      | South    | 0   | 100 | 0 @ 50; 100 @ 50 |
    And the constraints are:
      | constraint | limit   | Shadow Price cap | Shift Factors           |
      | Line       | <limit> | 400              | North: 0.4; South: -0.2 |
    When SCED runs
    Then the results are:
      | Base Point of North  | <North>        |
      | Shadow Price of Line | <Shadow Price> |
      | violation of Line    | <violation>    |
      | System Lambda        | <lambda>       |
      | LMP at North         | 20             |
      | LMP at South         | <South>        |

    Examples:
      | case            | day        | curve     | limit | North | Shadow Price | violation | lambda | South |
      | slack           | 2025-06-10 | none      | 81    | 200   | 0            | 0         | 20     | 20    |
      | binding         | 2025-06-10 | none      | 50    | 150   | 50           | 0         | 40     | 50    |
      | violated        | 2025-06-10 | none      | 15    | 100   | 400          | 5         | 180    | 260   |
      | RTC+B, slack    | 2025-12-05 | none      | 81    | 200   | 0            | 0         | 20     | 20    |
      | RTC+B, binding  | 2025-12-05 | none      | 50    | 150   | 50           | 0         | 40     | 50    |
      | RTC+B, violated | 2025-12-05 | none      | 15    | 100   | 400          | 5         | 180    | 260   |
      | 2010, slack     | 2010-12-01 | 1 @ 3,000 | 81    | 200   | 0            | 0         | 20     | 20    |
      | 2010, binding   | 2010-12-01 | 1 @ 3,000 | 50    | 150   | 50           | 0         | 40     | 50    |
      | 2010, violated  | 2010-12-01 | 1 @ 3,000 | 15    | 100   | 400          | 5         | 180    | 260   |

  @22P-3.2
  Scenario Outline: The cap bounds how far a unit at the threshold moves along its offer
    # With 10% and a cap of $5,000, Near's LMP falls at most $500 below System Lambda: from 600 MW to 100 MW.
    Given the rules in force on <day>
    And the penalty curve is 1 @ 3,000
    And the GTBD is 1,000 MW
    And the Resources are:
      | Resource | LSL | HSL   | offer                |
      | Near     | 0   | 1,000 | 0 @ 0; 1,000 @ 1,000 |
      | Far      | 0   | 1,000 | 0 @ 600; 1,000 @ 600 |
    And the constraints are:
      | constraint | limit | Shadow Price cap | Shift Factors |
      | Line       | 5     | 5,000            | Near: 0.1     |
    When SCED runs
    Then the Base Point of Near is 100 MW
    And the LMP at Near is $100

    Examples:
      | case | day        |
      | 2025 | 2025-06-10 |
      | 2010 | 2010-12-01 |

  @22P-3.3
  Scenario Outline: A Shift Factor below 0.0001 moves no price
    # The constraint is violated at $5,000, so 0.0001 is worth 50 cents. Far sets System Lambda at $30.
    Given the rules in force on <day>
    And the penalty curve is <curve>
    And the GTBD is 200 MW
    And the Resources are:
      | Resource | LSL | HSL | offer              |
      | Near     | 100 | 150 | 100 @ 20; 150 @ 20 |
      | Far      | 0   | 300 | 0 @ 30; 300 @ 30   |
    And the constraints are:
      | constraint | limit | Shadow Price cap | Shift Factors                                                 |
      | Line       | 40    | 5,000            | Near: 0.5; A: 0.0000995; B: 0.0001; C: -0.0000995; D: -0.0001 |
    When SCED runs
    Then the LMP include:
      | bus | LMP   |
      | A   | 30.00 |
      | B   | 29.50 |
      | C   | 30.00 |
      | D   | 30.50 |

    Examples:
      | case  | day        | curve     |
      | 2025  | 2025-06-10 | none      |
      | RTC+B | 2025-12-05 | none      |
      | 2010  | 2010-12-01 | 1 @ 3,000 |

  @22P-Appendix-1 @22P-Appendix-1(a) @22P-Appendix-1(b)
  Scenario Outline: In scarcity the cheaper violation is chosen, step by step
    # Above 100 MW each MW costs 0.5 x 4,500 plus the offer. Being short costs $2,250 from 40 to 50 MW.
    Given the rules in force on 2025-06-10
    And the GTBD is 200 MW
    And the Resources are:
      | Resource | LSL | HSL | offer                      |
      | G1       | 0   | 300 | 0 @ <offer>; 300 @ <offer> |
    And the constraints are:
      | constraint | contingency | kV  | limit | Shift Factors |
      | Line       | N-1         | 345 | 50    | G1: 0.5       |
    When SCED runs
    Then the results are:
      | Base Point of G1     | <G1>        |
      | under-generation     | <short>     |
      | violation of Line    | <violation> |
      | Shadow Price of Line | 4,500       |
      | System Lambda        | <lambda>    |
    And the answer is feasible and optimal

    Examples:
      | case       | offer | G1                  | short             | violation         | lambda |
      | moved down | 1     | 150                 | 50                | 25                | 2,251  |
      | a tie      | 0     | between 150 and 160 | between 40 and 50 | between 25 and 30 | 2,250  |
      | moved up   | -1    | 160                 | 40                | 30                | 2,249  |

  @22P-3.5.1 @22P-Appendix-1 @22P-Appendix-1(a) @22P-Appendix-1(b)
  Scenario Outline: Figure 4 of 2010 shows which gives way first at a penalty of $3,000
    # 0.60 x 4,500 + 300 and 0.66 x 4,500 + 30 are both $3,000.
    Given the rules in force on 2010-12-01
    And the penalty curve is 1 @ 3,000
    And the GTBD is 200 MW
    And the Resources are:
      | Resource | LSL | HSL | offer                      |
      | G1       | 0   | 300 | 0 @ <offer>; 300 @ <offer> |
    And the constraints are:
      | constraint | contingency | kV  | limit   | Shift Factors |
      | Line       | N-1         | 345 | <limit> | G1: <SF>      |
    When SCED runs
    Then the under-generation is <short>
    And the violation of Line is <violation>

    Examples:
      | case            | SF   | limit | offer  | short | violation |
      | 60%, under $300 | 0.60 | 60    | 299.99 | 0     | 60        |
      | 60%, over $300  | 0.60 | 60    | 300.01 | 100   | 0         |
      | 66%, under $30  | 0.66 | 66    | 29.99  | 0     | 66        |
      | 66%, over $30   | 0.66 | 66    | 30.01  | 100   | 0         |

  @22P-3.3
  Scenario Outline: A Resource below the cutoff adds nothing to the flow, whether a generator or an ESR
    # Near's 100 MW give 50 MW. Far and Store would add 0.00009 x 5,000 = 0.45 MW each.
    Given the rules in force on 2025-12-05
    And the GTBD is 10,100 MW
    And the Resources are:
      | Resource | kind | LSL    | HSL   | offer                   | SOC   | MinSOC | MaxSOC |
      | Near     |      | 100    | 150   | 100 @ 20; 150 @ 20      |       |        |        |
      | Far      |      | 0      | 6,000 | 0 @ 30; 6,000 @ 30      |       |        |        |
      | Store    | ESR  | -5,000 | 5,000 | -5,000 @ 10; 5,000 @ 10 | 5,000 | 0      | 10,000 |
    And the constraints are:
      | constraint | limit | Shadow Price cap | Shift Factors                     |
      | Line       | 40    | 5,000            | Near: 0.5; Far: <SF>; Store: <SF> |
    When SCED runs
    Then the violation of Line is <violation>

    Examples:
      | case  | SF      | violation |
      | below | 0.00009 | 10        |
      | at    | 0.0001  | 11        |
