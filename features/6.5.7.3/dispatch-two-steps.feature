Feature: The two steps of SCED

  With 300 MW to serve, a limit of 75 MW on 0.5 × Plains - 0.25 × Harbor holds Plains to 200 MW and takes 100 MW
  from Harbor. The Shadow Price is the gap between their prices over 0.75, and System Lambda is the price at
  Plains plus half of it.

  @6.5.7.3(10)(a)[pre-RTC] @6.5.7.3(10)(b)[pre-RTC] @6.5.7.3(10)(b)(i)[pre-RTC] @6.5.7.3(10)(b)(iii)[pre-RTC]
  @6.5.7.3(14)(a)[RTC+B] @6.5.7.3(14)(a)[NPRR1188] @6.5.7.3(14)(b)[RTC+B] @6.5.7.3(14)(b)(i)[RTC+B]
  @6.5.7.3(14)(b)(iv)[RTC+B] @6.5.7.3(1)
  Scenario Outline: Only a Non-Competitive Constraint lets mitigation lower a price
    # A Competitive Constraint puts the offer of $205 into the Reference LMP, and so lifts the cap above it.
    # With an MOC of $15, the cap is the Reference LMP of $25 plus 0.01 × $15.
    Given the rules in force on <rules>
    And the GTBD is 300 MW
    And the mitigation variable is 0.01
    And the Resources:
      | Resource | bus    | LSL | HSL | offer              | mitigated   | MOC       |
      | G1       | Plains | 0   | 400 | 0 @ 25; 400 @ 25   | no          |           |
      | G2       | Harbor | 0   | 150 | 0 @ 205; 150 @ 205 | <mitigated> | 0 @ <MOC> |
    And the constraints:
      | constraint | limit | Shift Factors              | competitive   |
      | Import     | 75    | Plains: 0.5; Harbor: -0.25 | <competitive> |
    When SCED runs
    Then the Reference LMP is Plains: 25; Harbor: <reference>
    And the LMP is Plains: 25; Harbor: <LMP>
    And the System Lambda is <lambda>
    And the Base Points are G1: 200; G2: 100
    And the constraints are:
      | constraint | flow | limit | Shadow Price | violation |
      | Import     | 75   | 75    | <shadow>     | 0         |
    And the answer is feasible and optimal

    Examples:
      | case                   | rules                    | competitive | mitigated | MOC | reference | LMP   | shadow | lambda |
      | at the MOC, pre-RTC    | 2025-06-10               | no          | yes       | 70  | 25        | 70    | 60     | 55     |
      | at the margin, pre-RTC | 2025-06-10               | no          | yes       | 15  | 25        | 25.15 | 0.2    | 25.1   |
      | not subject, pre-RTC   | 2025-06-10               | no          | no        | 70  | 25        | 205   | 240    | 145    |
      | competitive, pre-RTC   | 2025-06-10               | yes         | yes       | 70  | 205       | 205   | 240    | 145    |
      | at the MOC             | 2026-01-15               | no          | yes       | 70  | 25        | 70    | 60     | 55     |
      | at the margin          | 2026-01-15               | no          | yes       | 15  | 25        | 25.15 | 0.2    | 25.1   |
      | not subject            | 2026-01-15               | no          | no        | 70  | 25        | 205   | 240    | 145    |
      | competitive            | 2026-01-15               | yes         | yes       | 70  | 205       | 205   | 240    | 145    |
      | at the MOC, NPRR1188   | 2026-01-15 with NPRR1188 | no          | yes       | 70  | 25        | 70    | 60     | 55     |
      | competitive, NPRR1188  | 2026-01-15 with NPRR1188 | yes         | yes       | 70  | 205       | 205   | 240    | 145    |

  @6.5.7.3(10)(b)(i)[pre-RTC] @6.5.7.3(14)(b)(i)[RTC+B] @4.4.9.4.2(1)
  Scenario Outline: The floor holds for every Resource, subject to mitigation or not
    # Step 1 has wind at its HSL and gas at $50. Step 2 backs wind down, at its floor of -$100.
    Given the rules in force on <day>
    And the GTBD is 300 MW
    And the Resources:
      | Resource | kind | category | bus    | LSL | HSL | offer                |
      | Wind     | IRR  | wind     | Plains | 0   | 250 | 0 @ -200; 250 @ -200 |
      | Gas      |      | steam    | Harbor | 0   | 150 | 0 @ 50; 150 @ 50     |
    And the constraints:
      | constraint | limit | Shift Factors              | competitive |
      | Export     | 75    | Plains: 0.5; Harbor: -0.25 | no          |
    When SCED runs
    Then the Reference LMP is Plains: 50; Harbor: 50
    And the LMP is Plains: -100; Harbor: 50
    And the Shadow Price of Export is $200
    And the answer is feasible and optimal

    Examples:
      | case    | day        |
      | pre-RTC | 2025-06-10 |
      | RTC+B   | 2026-01-15 |

  @6.5.7.3(10)(a)[pre-RTC] @6.5.7.3(14)(a)[RTC+B] @6.5.7.3(14)(a)[NPRR1188]
  @6.5.7.3(10)(b)(ii)[pre-RTC] @6.5.7.3(14)(b)(iii)[RTC+B] @6.5.7.3(14)(b)(iii)[NPRR1188]
  Scenario Outline: A bid that ERCOT completed sets the price of both steps
    # G1 leaves 100 - 80 MW for C1. Its bid is moved up by 10 MW, so it is at $50 there.
    Given the rules in force on <rules>
    And the GTBD is 110 MW
    And the Resources:
      | Resource | kind | telemetered MW | LSL | HSL | offer            | bid             |
      | G1       |      |                | 0   | 100 | 0 @ 20; 100 @ 20 |                 |
      | C1       | CLR  | 30             | 0   | 50  |                  | 0 @ 60; 40 @ 20 |
    When SCED runs
    Then the Reference LMP at G1 is $50
    And the System Lambda is $50
    And the Base Point of C1 is 20 MW

    Examples:
      | case     | rules                    |
      | pre-RTC  | 2025-06-10               |
      | RTC+B    | 2026-11-06               |
      | NPRR1188 | 2026-11-06 with NPRR1188 |

  @6.5.7.3(10)(a)[pre-RTC] @6.5.7.3(14)(a)[RTC+B] @6.5.7.3(14)(a)[NPRR1188]
  Scenario Outline: A proxy offer or an ESR's curve sets the Reference LMP
    # R1 gives the last 75 MW: beyond the end of its offer, or seven eighths of the way along its curve.
    Given the rules in force on <rules>
    And the GTBD is 175 MW
    And the Resources:
      | Resource | kind   | LSL   | HSL | offer            | SOC   | MinSOC   | MaxSOC   |
      | G1       |        | 0     | 100 | 0 @ 20; 100 @ 20 |       |          |          |
      | R1       | <kind> | <LSL> | 100 | <offer>          | <SOC> | <MinSOC> | <MaxSOC> |
    When SCED runs
    Then the Reference LMP at G1 is <reference>

    Examples:
      | case              | rules                    | kind    | LSL  | offer               | SOC | MinSOC | MaxSOC | reference |
      | a proxy, pre-RTC  | 2025-06-10               | non-IRR | 10   | 10 @ 30; 50 @ 45    |     |        |        | 45        |
      | a proxy           | 2026-11-06               | non-IRR | 10   | 10 @ 30; 50 @ 45    |     |        |        | 45        |
      | a proxy, NPRR1188 | 2026-11-06 with NPRR1188 | non-IRR | 10   | 10 @ 30; 50 @ 45    |     |        |        | 45        |
      | an ESR            | 2026-11-06               | ESR     | -100 | -100 @ 30; 100 @ 70 | 100 | 0      | 200    | 65        |
      | an ESR, NPRR1188  | 2026-11-06 with NPRR1188 | ESR     | -100 | -100 @ 30; 100 @ 70 | 100 | 0      | 200    | 65        |

  @6.5.7.3(10)(b)(i)[pre-RTC] @6.5.7.3(14)(b)(i)[RTC+B]
  Scenario Outline: The floor and the cap hold for proxy offers too
    # In Step 1 G1 and G3 keep to their schedules, and G2 sets $40. In Step 2 G1 comes down at coal's floor, and
    # G3 goes up at its MOC.
    Given the rules in force on <day>
    And the GTBD is 300 MW
    And the Resources:
      | Resource | category | bus    | LSL | HSL | offer           | Output Schedule | mitigated | MOC    |
      | G1       | coal     | Plains | 0   | 400 |                 | 250             |           |        |
      | G2       |          | Harbor | 0   | 60  | 0 @ 40; 60 @ 40 |                 |           |        |
      | G3       |          | Harbor | 0   | 150 |                 | 20              | yes       | 0 @ 70 |
    And the constraints:
      | constraint | limit | Shift Factors              | competitive |
      | Import     | 75    | Plains: 0.5; Harbor: -0.25 | no          |
    When SCED runs
    Then the LMP is Plains: -20; Harbor: 70
    And the Base Points are G1: 200; G2: 60; G3: 40

    Examples:
      | case    | day        |
      | pre-RTC | 2025-06-10 |
      | RTC+B   | 2026-11-06 |

  @6.5.7.3(14)(b)(ii)
  Scenario: An ESR's proxy curve is capped too
    # With no curve it would ask RTSWCAP for discharging.
    Given the rules in force on 2026-11-06
    And the GTBD is 300 MW
    And the Resources:
      | Resource | kind | bus    | LSL  | HSL | offer            | mitigated | MOC    | SOC | MinSOC | MaxSOC |
      | G1       |      | Plains | 0    | 400 | 0 @ 25; 400 @ 25 |           |        |     |        |        |
      | E1       | ESR  | Harbor | -150 | 150 |                  | yes       | 0 @ 70 | 150 | 0      | 300    |
    And the constraints:
      | constraint | limit | Shift Factors              | competitive |
      | Import     | 75    | Plains: 0.5; Harbor: -0.25 | no          |
    When SCED runs
    Then the LMP at Harbor is $70

  @6.5.7.3(14)(b)(ii)
  Scenario: An ESR's offer is capped in the dispatch
    Given the rules in force on 2026-01-15
    And the GTBD is 300 MW
    And the Resources:
      | Resource | kind | bus    | LSL  | HSL | offer                                 | mitigated | MOC    | SOC | MinSOC | MaxSOC |
      | G1       |      | Plains | 0    | 400 | 0 @ 25; 400 @ 25                      |           |        |     |        |        |
      | E1       | ESR  | Harbor | -150 | 150 | -150 @ 10; 0 @ 10; 0 @ 205; 150 @ 205 | yes       | 0 @ 70 | 150 | 0      | 300    |
    And the constraints:
      | constraint | limit | Shift Factors              | competitive |
      | Import     | 75    | Plains: 0.5; Harbor: -0.25 | no          |
    When SCED runs
    Then the Base Points are G1: 200; E1: 100
    And the LMP at Harbor is $70
    And the answer is feasible and optimal

  @6.5.7.3(10)(b)(iii)[pre-RTC] @6.5.7.3(14)(b)(iv)[RTC+B]
  Scenario Outline: A constraint that cannot be met is violated at its cap
    # Harbor is at its HSL, which leaves a flow of 0.5 × 150 - 0.25 × 150 = 37.5 MW.
    Given the rules in force on <day>
    And the GTBD is 300 MW
    And the Resources:
      | Resource | bus    | LSL | HSL | offer              |
      | G1       | Plains | 0   | 400 | 0 @ 25; 400 @ 25   |
      | G2       | Harbor | 0   | 150 | 0 @ 205; 150 @ 205 |
    And the constraints:
      | constraint | limit | Shift Factors              | contingency   | kV   | Shadow Price cap |
      | Import     | 30    | Plains: 0.5; Harbor: -0.25 | <contingency> | <kV> | <own cap>        |
      | Slack      | 200   | Plains: 0.5                |               |      |                  |
    When SCED runs
    Then the constraints are:
      | constraint | flow | Shadow Price | violation |
      | Import     | 37.5 | <cap>        | 7.5       |
      | Slack      | 75   | 0            | 0         |
    And the LMP is Plains: 25; Harbor: <LMP>
    And the answer is feasible and optimal

    Examples:
      | case        | day        | contingency | kV  | own cap | cap  | LMP     |
      | its own cap | 2025-06-10 |             |     | 300     | 300  | 250     |
      | base case   | 2026-01-15 |             | 138 |         | 5251 | 3963.25 |
      | N-1, 138 kV | 2026-01-15 | Line 7      | 138 |         | 3500 | 2650    |

  @6.5.7.3(14)(b)(iv)
  Scenario: A Shift Factor counts from the cutoff up
    # The limit cannot be met, so the Shadow Price is $5,251. 0.0001 of it is $0.5251.
    Given the rules in force on 2026-01-15
    And the GTBD is 150 MW
    And the Resources:
      | Resource | LSL | HSL | offer              |
      | Stuck    | 100 | 120 | 100 @ 20; 120 @ 20 |
      | Free     | 0   | 100 | 0 @ 30; 100 @ 30   |
    And the constraints:
      | constraint | limit | Shift Factors                                            |
      | Export     | 10    | Stuck: 0.2; At: 0.0001; Below: 0.0000999; Minus: -0.0001 |
    When SCED runs
    Then the LMP is Stuck: -1020.20; Free: 30; At: 29.4749; Below: 30; Minus: 30.5251
    And the answer is feasible and optimal
