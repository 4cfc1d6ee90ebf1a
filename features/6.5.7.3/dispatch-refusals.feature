Feature: SCED refuses what it cannot dispatch

  @6.4.6(2)(a)
  Scenario Outline: A Resource's status and curve must suit its kind
    # 3.9.1(5)(b) lists the statuses of each kind. Against G1's $20 R1 would clear in full, or be held at 5 MW.
    Given the rules in force on 2026-01-15
    And the GTBD is 50 MW
    And the Resources:
      | Resource | kind   | status   | telemetered MW | LSL | HSL | offer            | bid   | SOC | MinSOC | MaxSOC |
      | G1       |        |          |                | 0   | 100 | 0 @ 20; 100 @ 20 |       |     |        |        |
      | R1       | <kind> | <status> | 5              | 0   | 10  | <offer>          | <bid> | 5   | 0      | 10     |
    When SCED runs
    Then the input is rejected because of the Resources
    And 6.4.6(2)(a) forbids it
    But a system may instead drop R1 from the Resources
    Then the Base Points are G1: 50

    Examples:
      | case                    | kind    | status  | offer           | bid             |
      | an ESR in STARTUP       | ESR     | STARTUP | 0 @ 10; 10 @ 10 |                 |
      | a CLR that is OFFQS     | CLR     | OFFQS   |                 | 0 @ 30; 10 @ 30 |
      | a CLR ONHOLD too soon   | CLR     | ONHOLD  |                 | 0 @ 30; 10 @ 30 |
      | a generator that is ONL | non-IRR | ONL     | 0 @ 10; 10 @ 10 |                 |

  @3.6.1(1)(b)
  Scenario: A Load Resource that is no CLR is not dispatched on a bid
    # Against G1's $20, the bid would clear in full.
    Given the rules in force on 2026-01-15
    And the GTBD is 50 MW
    And the Resources:
      | Resource | kind | status | telemetered MW | LSL | HSL | offer            | bid             |
      | G1       |      |        |                | 0   | 100 | 0 @ 20; 100 @ 20 |                 |
      | L1       | load | ONL    | 0              | 0   | 10  |                  | 0 @ 30; 10 @ 30 |
    When SCED runs
    Then the input is rejected because of the Resources
    And 3.6.1(1)(b) forbids it
    But a system may instead drop L1 from the Resources
    Then the Base Points are G1: 50

  @6.5.7.3(1)
  Scenario Outline: A Resource must be given as these rules model it
    Given the rules in force on <day>
    And the GTBD is 50 MW
    And the Resources:
      | Resource | kind   | status   | telemetered MW | LSL | HSL | offer            | bid   | SOC | MinSOC | MaxSOC |
      | G1       |        |          |                | 0   | 100 | 0 @ 20; 100 @ 20 |       |     |        |        |
      | R1       | <kind> | <status> | 0              | 0   | 10  | <offer>          | <bid> | 5   | 0      | 10     |
    When SCED runs
    Then the input is rejected because of the Resources
    And no paragraph forbids it

    Examples:
      | case                 | day        | kind    | status | offer           | bid             |
      | a single ESR pre-RTC | 2025-06-10 | ESR     | ON     | 0 @ 30; 10 @ 30 |                 |
      | half an ESR          | 2026-01-15 | ESR CLR | ONL    |                 | 0 @ 30; 10 @ 30 |
      | a CLR with an offer  | 2026-01-15 | CLR     | ONL    | 0 @ 30; 10 @ 30 |                 |

  @6.5.7.3(1)
  Scenario Outline: An ESR's State of Charge needs both its limits
    Given the rules in force on 2026-01-15
    And the GTBD is 20 MW
    And the Resources:
      | Resource | kind | LSL | HSL | offer             | SOC | MinSOC   | MaxSOC   |
      | E1       | ESR  | -50 | 50  | -50 @ 30; 50 @ 70 | 50  | <MinSOC> | <MaxSOC> |
    When SCED runs
    Then the input is rejected because of the Resources
    And no paragraph forbids it

    Examples:
      | case      | MinSOC | MaxSOC |
      | no MinSOC |        | 90     |
      | no MaxSOC | 10     |        |

  @3.6.1(1)(a)
  Scenario Outline: Only a CLR among Load Resources regulates, or joins Non-Spin to another service
    # L1 would undercut G1's $30 by 5 MW. It gains more from RRS, so a system that chooses between its two
    # services also leaves all 20 MW to G1.
    Given the rules in force on 2026-01-15
    And the GTBD is 50 MW
    And the Resources:
      | Resource | kind | telemetered MW | LSL | HSL | offer            | capabilities         |
      | G1       |      |                | 0   | 100 | 0 @ 20; 100 @ 20 | <service>: 30        |
      | L1       | load | 10             | 0   | 10  |                  | RRS: 5; <service>: 5 |
    And the demand curves:
      | service   | curve             |
      | RRS       | 0 @ 100; 20 @ 100 |
      | <service> | 0 @ 100; 20 @ 100 |
    And the proxy floors are RRS: 1; <service>: 1
    And the Ancillary Service Offers:
      | Resource | MW | <service> |
      | G1       | 30 | 30        |
    When SCED runs
    Then the input is rejected because of the Resources
    And 3.6.1(1)(a) forbids it
    But a system may instead drop the capabilities of L1
    Then the award of G1 is <service>: 20

    Examples:
      | service  |
      | Reg-Up   |
      | Non-Spin |

  @6.5.7.3(1)
  Scenario Outline: Ancillary Services need RTC+B, a whole demand curve, a floor and a known Resource
    Given the rules in force on <rules>
    And the GTBD is 50 MW
    And the Resources:
      | Resource | LSL | HSL | offer            | capabilities |
      | G1       | 0   | 100 | 0 @ 20; 100 @ 20 | RRS: 10      |
    And the demand curves:
      | service | curve                  |
      | RRS     | <from> @ 100; 20 @ 100 |
    And the Ancillary Service Plan is <planned>: 20
    And the Ancillary Service Offers:
      | Resource | MW | RRS |
      | <seller> | 10 | 5   |
    When SCED runs
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case                     | rules                       | from | planned | seller | field                    |
      | before RTC+B             | 2025-06-10                  | 0    | RRS     | G1     | Ancillary Service Plan   |
      | a curve from 5 MW        | 2026-01-15                  | 5    | RRS     | G1     | demand curves            |
      | no plan for the floor    | 2026-01-15                  | 0    | ECRS    | G1     | Ancillary Service Plan   |
      | no formula for the floor | 2026-01-15 without NPRR1269 | 0    | RRS     | G1     | proxy floors             |
      | an unknown Resource      | 2026-01-15                  | 0    | RRS     | G9     | Ancillary Service Offers |

  @6.5.7.3(14)(b)(v)
  Scenario: Ancillary Service Offers need something to clear against
    Given the rules in force on 2026-01-15
    And the GTBD is 50 MW
    And the Resources:
      | Resource | LSL | HSL | offer            | capabilities |
      | G1       | 0   | 100 | 0 @ 20; 100 @ 20 | RRS: 10      |
    And the Ancillary Service Offers:
      | Resource | MW | RRS |
      | G1       | 10 | 5   |
    When SCED runs
    Then the input is rejected because of the Ancillary Service Plan
    And no paragraph forbids it

  @6.5.7.3(1)
  Scenario Outline: Each element of a network must have its place in it
    Given the rules in force on 2026-01-15
    And the GTBD is 50 MW
    And the buses:
      | bus | load | Load Zone   |
      | A   | 0    | <zone of A> |
      | B   | 50   | <zone of B> |
    And the branches:
      | branch | from   | to | reactance |
      | L1     | A      | B  | 0.1       |
      | L2     | <from> | B  | 0.1       |
    And the contingencies:
      | contingency | branches |
      | Storm       | <lost>   |
    And the Resources:
      | Resource | kind | bus   | telemetered MW | LSL | HSL | offer            | bid             |
      | G1       |      | <bus> |                | 0   | 100 | 0 @ 20; 100 @ 20 |                 |
      | C1       | CLR  | B     | 0              | 0   | 10  |                  | 0 @ 30; 10 @ 30 |
    When SCED runs
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case                      | zone of A | zone of B | from | lost   | bus | field         |
      | a Load Zone with no load  | West      | East      | A    | L1     | A   | buses         |
      | a CLR in no Load Zone     |           |           | A    | L1     | A   | Resources     |
      | a Resource at no bus      |           | East      | A    | L1     | C   | Resources     |
      | a branch to its own bus   |           | East      | B    | L2     | A   | branches      |
      | the loss of no branch     |           | East      | A    | L3     | A   | contingencies |
      | a loss that makes islands |           | East      | A    | L1; L2 | A   | contingencies |

  @6.5.7.3(1)
  Scenario Outline: A name stands once, and a limit is not calculated from one ramp rate
    Given the rules in force on 2026-01-15
    And the GTBD is 50 MW
    And the Resources:
      | Resource | telemetered MW | LSL | HSL | ramp up | ramp down | offer            |
      | G1       | 50             | 0   | 100 | <up>    | <down>    | 0 @ 20; 100 @ 20 |
    And the buses:
      | bus | load |
      | G1  | 50   |
      | B   | 0    |
    And the branches:
      | branch | from | to | reactance |
      | L1     | G1   | B  | 0.1       |
    And the constraints:
      | constraint | limit | Shift Factors |
      | <name>     | 90    | G1: 0.5       |
    When SCED runs
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case            | up | down | name   | field       |
      | no ramp down    | 4  |      | Export | Resources   |
      | no ramp up      |    | 6    | Export | Resources   |
      | a branch's name | 4  | 6    | L1     | constraints |

  @6.5.7.3(14)(b)(iii)
  Scenario: Against a constraint, a CLR's bid needs its Load Zone
    Given the rules in force on 2026-01-15
    And the GTBD is 50 MW
    And the Resources:
      | Resource | kind | telemetered MW | LSL | HSL | offer            | bid             |
      | G1       |      |                | 0   | 100 | 0 @ 20; 100 @ 20 |                 |
      | C1       | CLR  | 0              | 0   | 10  |                  | 0 @ 30; 10 @ 30 |
    And the constraints:
      | constraint | limit | Shift Factors |
      | Export     | 90    | G1: 0.5       |
    When SCED runs
    Then the input is rejected because of the Resources
    And no paragraph forbids it

  @6.4.6(2)(a)
  Scenario Outline: A status that RTC+B deleted is refused from its first day
    # Against G1's $20 R1 would clear in full, or be held at 5 MW.
    Given the rules in force on 2025-12-05
    And the GTBD is 50 MW
    And the Resources:
      | Resource | kind   | status   | telemetered MW | LSL | HSL | offer            | bid   |
      | G1       |        |          |                | 0   | 100 | 0 @ 20; 100 @ 20 |       |
      | R1       | <kind> | <status> | 5              | 0   | 10  | <offer>          | <bid> |
    When SCED runs
    Then the input is rejected because of the Resources
    And no paragraph forbids it

    Examples:
      | case  | kind    | status | offer           | bid             |
      | ONREG | non-IRR | ONREG  | 0 @ 10; 10 @ 10 |                 |
      | ONRR  | non-IRR | ONRR   | 0 @ 10; 10 @ 10 |                 |
      | OFFNS | non-IRR | OFFNS  | 0 @ 10; 10 @ 10 |                 |
      | ONCLR | CLR     | ONCLR  |                 | 0 @ 30; 10 @ 30 |
