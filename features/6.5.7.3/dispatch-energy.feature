Feature: SCED meets GTBD at least cost

  @6.5.7.3(1) @6.5.7.3(10)(b)[pre-RTC] @6.5.7.3(14)(b)[RTC+B]
  Scenario Outline: Sloped offers are loaded to one price
    # At $36, G1 gives (36 - 20) / 0.1 = 160 MW and G2 gives 50 + (36 - 30) / 0.2 = 80 MW.
    Given the rules in force on <rules>
    And the GTBD is 240 MW
    And the Resources:
      | Resource | LSL | HSL | offer             |
      | G1       | 0   | 200 | 0 @ 20; 200 @ 40  |
      | G2       | 50  | 150 | 50 @ 30; 150 @ 50 |
    When SCED runs
    Then the System Lambda is $36
    And the Base Points are G1: 160; G2: 80
    And the LMP is G1: 36; G2: 36
    And the answer is feasible and optimal

    Examples:
      | case     | rules                    |
      | pre-RTC  | 2025-06-10               |
      | RTC+B    | 2026-01-15               |
      | NPRR1188 | 2026-01-15 with NPRR1188 |

  @6.5.7.3(1) @6.5.7.3(10)(b)[pre-RTC] @6.5.7.3(14)(b)[RTC+B]
  Scenario Outline: A cheap Resource stops at its HDL and a dear one at its LDL
    # G2 gives the other 250 - 120 - 40 = 90 MW, at 30 + 90 × 0.1.
    Given the rules in force on <day>
    And the GTBD is 250 MW
    And the Resources:
      | Resource | LSL | HSL | LDL | HDL | offer             |
      | G1       | 0   | 200 | 80  | 120 | 0 @ 10; 200 @ 10  |
      | G2       | 0   | 200 | 0   | 200 | 0 @ 30; 200 @ 50  |
      | G3       | 10  | 100 | 40  | 60  | 10 @ 90; 100 @ 90 |
    When SCED runs
    Then the Base Points are G1: 120; G2: 90; G3: 40
    And the System Lambda is $39
    And the answer is feasible and optimal

    Examples:
      | case    | day        |
      | pre-RTC | 2025-06-10 |
      | RTC+B   | 2026-01-15 |

  @6.5.7.3(1)
  Scenario Outline: Where one offer ends and the next begins, any price between them is right
    Given the rules in force on 2025-06-10
    And the GTBD is <GTBD>
    And the Resources:
      | Resource | LSL | HSL | offer            |
      | G1       | 0   | 100 | 0 @ 20; 100 @ 20 |
      | G2       | 0   | 100 | 0 @ 30; 100 @ 30 |
    When SCED runs
    Then the System Lambda is <price>
    And the answer is feasible and optimal

    Examples:
      | case       | GTBD  | price             |
      | just below | 99.9  | 20                |
      | on it      | 100   | between 20 and 30 |
      | just above | 100.1 | 30                |

  @6.5.7.3(1)
  Scenario: Tied offers may share their MW in any way, but one cent breaks the tie
    Given the rules in force on 2026-01-15
    And the GTBD is 200 MW
    And the Resources:
      | Resource | LSL | HSL | offer                  |
      | G1       | 0   | 100 | 0 @ 25; 100 @ 25       |
      | G2       | 0   | 300 | 0 @ 25; 300 @ 25       |
      | G3       | 0   | 300 | 0 @ 25.01; 300 @ 25.01 |
    When SCED runs
    Then the System Lambda is $25
    And the Base Point of G2 is between 100 and 200
    And the Base Point of G3 is 0 MW
    And the answer is feasible and optimal

  @6.5.7.3(1)
  Scenario Outline: Power balance gives way at its penalty price
    # Attachment P before RTC: $300 from 5 to 10 MW short, and HCAP + $1 beyond 100 MW.
    Given the rules in force on <day>
    And the GTBD is <GTBD>
    And the Resources:
      | Resource | LSL | HSL | offer             |
      | G1       | 50  | 100 | 50 @ 20; 100 @ 30 |
    When SCED runs
    Then the results are:
      | System Lambda    | <price> |
      | Base Point of G1 | <MW>    |
      | under-generation | <under> |
      | over-generation  | <over>  |
    And the answer is feasible and optimal

    Examples:
      | case             | day        | GTBD | price | MW  | under | over |
      | a little short   | 2025-06-10 | 107  | 300   | 100 | 7     | 0    |
      | far short        | 2025-06-10 | 250  | 5001  | 100 | 150   | 0    |
      | long             | 2025-06-10 | 42   | -250  | 50  | 0     | 8    |
      | long under RTC+B | 2026-01-15 | 42   | -250  | 50  | 0     | 8    |

  @6.5.7.3(1)
  Scenario: A shortage is taken where its penalty is below the next offer
    # The first 10 MW short cost $250 and $300, and the next would cost $400.
    Given the rules in force on 2025-06-10
    And the GTBD is 60 MW
    And the Resources:
      | Resource | LSL | HSL | offer              |
      | G1       | 0   | 100 | 0 @ 350; 100 @ 350 |
    When SCED runs
    Then the Base Point of G1 is 50 MW
    And the under-generation is 10 MW
    And the System Lambda is $350

  @6.5.7.3(1) @6.4.6(2)(a)[RTC+B]
  Scenario Outline: The telemetered status decides whether a Resource is dispatched
    Given the rules in force on <day>
    And the GTBD is 150 MW
    And the Resources:
      | Resource | status   | telemetered MW | LSL | HSL | offer            |
      | G1       | ON       |                | 0   | 200 | 0 @ 30; 200 @ 30 |
      | G2       | <status> | <output>       | 0   | 100 | 0 @ 10; 100 @ 10 |
    When SCED runs
    Then the Base Points are G1: <G1>; G2: <G2>
    And the answer is feasible and optimal

    Examples:
      | case           | day        | status   | output | G1  | G2  |
      | ONREG          | 2025-06-10 | ONREG    | 30     | 50  | 100 |
      | ONHOLD pre-RTC | 2025-06-10 | ONHOLD   | 30     | 120 | 30  |
      | ONRR           | 2025-06-10 | ONRR     | 0      | 150 | 0   |
      | ONECRS         | 2025-06-10 | ONECRS   | 0      | 150 | 0   |
      | OFFNS          | 2025-06-10 | OFFNS    | 0      | 150 | 0   |
      | ONOPTOUT       | 2026-01-15 | ONOPTOUT | 30     | 50  | 100 |
      | OFFQS          | 2026-01-15 | OFFQS    | 0      | 50  | 100 |
      | ONHOLD         | 2026-01-15 | ONHOLD   | 30     | 120 | 30  |
      | ONTEST         | 2026-01-15 | ONTEST   | 30     | 120 | 30  |
      | ONSC           | 2026-01-15 | ONSC     | 2      | 148 | 2   |
      | OFF            | 2026-01-15 | OFF      | 0      | 150 | 0   |
      | OUT            | 2026-01-15 | OUT      | 0      | 150 | 0   |
      | EMR            | 2026-01-15 | EMR      | 0      | 150 | 0   |
      | EMRSWGR        | 2026-01-15 | EMRSWGR  | 0      | 150 | 0   |

  @6.5.7.3(1) @6.5.7.3(4)
  Scenario Outline: Proxy curves bring each committed Resource into the dispatch
    # At $40 the schedule is 290 / (cap - 0.01 + 249.99) MW into its 1 MW climb, and the IRR 290 / 1,750 MW
    # into its last MW. The partial offer is stretched to HSL, and the RUC floor keeps the last at LSL.
    Given the rules in force on <day>
    And the GTBD is 400 MW
    And the Resources:
      | Resource  | kind | status | LSL | HSL | offer            | Output Schedule |
      | Marginal  |      | ON     | 0   | 300 | 0 @ 40; 300 @ 40 |                 |
      | Scheduled |      | ONOS   | 10  | 100 |                  | 60              |
      | Wind      | IRR  | ON     | 0   | 80  |                  |                 |
      | Partial   |      | ON     | 10  | 90  | 30 @ 15; 50 @ 25 |                 |
      | Committed |      | ONRUC  | 20  | 100 | 20 @ 5; 100 @ 5  |                 |
    When SCED runs
    Then the System Lambda is $40
    And the Base Points include:
      | Resource  | MW          |
      | Scheduled | <scheduled> |
      | Wind      | 79.166      |
      | Partial   | 90          |
      | Committed | 20          |
    And the answer is feasible and optimal

    Examples:
      | case     | day                      | scheduled |
      | pre-RTC  | 2025-06-10               | 60.055    |
      | RTC+B    | 2026-01-15               | 60.129    |
      | NPRR1188 | 2026-01-15 with NPRR1188 | 60.129    |

  @4.4.9.3.1(1)(c)
  Scenario Outline: A Resource that cannot be dispatched as given is refused
    # Without its offer G1 has nothing to be priced on, so dropping it is no way out. Where LDL equals HDL the
    # offer is never read, and no paragraph makes SCED look at it.
    Given the rules in force on 2026-01-15
    And the GTBD is 50 MW
    And the Resources:
      | Resource | status   | LSL   | HSL | LDL   | HDL | offer   |
      | G1       | <status> | <LSL> | 100 | <LDL> | 80  | <offer> |
    When SCED runs
    Then the input is rejected because of the Resources
    And <basis> forbids it

    Examples:
      | case                     | status | LSL | LDL | offer            | basis           |
      | LSL above HSL            | ON     | 101 | 0   | 0 @ 20; 100 @ 30 | no paragraph    |
      | LDL above HDL            | ON     | 0   | 81  | 0 @ 20; 100 @ 30 | no paragraph    |
      | a falling offer          | ON     | 0   | 0   | 0 @ 30; 100 @ 20 | 4.4.9.3.1(1)(c) |
      | a fixed, falling offer   | ON     | 0   | 80  | 0 @ 30; 100 @ 20 | no paragraph    |
      | held with no telemetry   | ONHOLD | 0   | 0   | 0 @ 20; 100 @ 30 | no paragraph    |
      | a Load Resource's status | OUTL   | 0   | 0   | 0 @ 20; 100 @ 30 | no paragraph    |

  @6.5.7.3(1)
  Scenario: What SCED does not dispatch needs no Outage, Load Zone or State of Charge
    # The held unit stays at its telemetry whatever its limits. G1 gives 100 - 30 - 5 MW.
    Given the rules in force on 2026-01-15 with NPRR1188
    And the GTBD is 100 MW
    And the Resources:
      | Resource | kind | status | in Outage | telemetered MW | LSL | HSL | LDL | HDL | offer            |
      | G1       |      | ON     |           |                | 0   | 100 |     |     | 0 @ 20; 100 @ 20 |
      | G2       |      | OUT    | no        | 0              | 0   | 100 |     |     |                  |
      | G3       |      | ONHOLD |           | 30             | 0   | 100 | 40  | 40  |                  |
      | E1       | ESR  | ONTEST |           | 5              | -10 | 10  |     |     |                  |
      | A1       | ALR  | OUTL   |           | 0              | 0   | 10  |     |     |                  |
      | L1       | load | OUTL   |           | 8              | 0   | 10  |     |     |                  |
    And the constraints:
      | constraint | limit | Shift Factors |
      | Export     | 90    | G1: 0.5       |
    When SCED runs
    Then the Base Points are G1: 65; G2: 0; G3: 30; E1: 5; A1: 0; L1: 0
