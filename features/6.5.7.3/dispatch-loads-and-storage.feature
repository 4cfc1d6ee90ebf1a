Feature: Controllable Load Resources and Energy Storage Resources in SCED

  @6.5.7.3(1) @6.5.7.3(3)
  Scenario Outline: What CLRs consume leaves GTBD, and their bids decide what comes back
    # C1 bids $40 at 20 MW. C2 would take more, but stops at its HDL. G1 gives 200 - 30 - 5 + 20 + 8 MW.
    Given the rules in force on <rules>
    And the GTBD is 200 MW
    And the Resources:
      | Resource | kind | telemetered MW | LSL | HSL | LDL | HDL | offer            | bid             |
      | G1       |      |                | 0   | 300 |     |     | 0 @ 40; 300 @ 40 |                 |
      | C1       | CLR  | 30             | 0   | 50  |     |     |                  | 0 @ 60; 50 @ 10 |
      | C2       | CLR  | 5              | 0   | 10  | 2   | 8   |                  | 0 @ 90; 10 @ 90 |
    When SCED runs
    Then the net GTBD is 165 MW
    And the Base Points are G1: 193; C1: 20; C2: 8
    And the answer is feasible and optimal

    Examples:
      | case     | rules                    |
      | pre-RTC  | 2025-06-10               |
      | RTC+B    | 2026-01-15               |
      | NPRR1188 | 2026-01-15 with NPRR1188 |

  @6.5.7.3(3) @6.5.7.3(8)[pre-RTC] @6.5.7.3(10)[RTC+B] @6.5.7.3(10)[NPRR1188]
  Scenario Outline: A CLR that is out or on hold is not dispatched
    Given the rules in force on <rules>
    And the GTBD is 200 MW
    And the Resources:
      | Resource | kind   | status   | telemetered MW | LSL | HSL | offer            | bid             |
      | G1       |        |          |                | 0   | 300 | 0 @ 40; 300 @ 40 |                 |
      | C1       | <kind> | <status> | <consumption>  | 0   | 50  |                  | 0 @ 60; 50 @ 10 |
    When SCED runs
    Then the Base Points are G1: <G1>; C1: <C1>
    And the answer is feasible and optimal

    Examples:
      | case                 | rules                    | kind | status | consumption | G1  | C1 |
      | ONCLR, pre-RTC       | 2025-06-10               | CLR  | ONCLR  | 30          | 190 | 20 |
      | OUTL, pre-RTC        | 2025-06-10               | CLR  | OUTL   | 30          | 200 | 0  |
      | ONL                  | 2026-01-15               | CLR  | ONL    | 30          | 190 | 20 |
      | OUTL                 | 2026-01-15               | CLR  | OUTL   | 30          | 200 | 0  |
      | OUTL at zero         | 2026-01-15 with NPRR1188 | CLR  | OUTL   | 0           | 200 | 0  |
      | ONHOLD and consuming | 2026-01-15 with NPRR1188 | CLR  | ONHOLD | 30          | 200 | 30 |

  @6.5.7.3(10)
  Scenario Outline: Under NPRR1188 a CLR that consumes cannot be OUTL
    Given the rules in force on 2026-01-15 with NPRR1188
    And the GTBD is 200 MW
    And the Resources:
      | Resource | kind   | status | telemetered MW | LSL | HSL | offer            | bid             |
      | G1       |        |        |                | 0   | 300 | 0 @ 40; 300 @ 40 |                 |
      | C1       | <kind> | OUTL   | 0.1            | 0   | 50  |                  | 0 @ 60; 50 @ 10 |
    When SCED runs
    Then the input is rejected because of the Resources
    And 6.5.7.3(10) forbids it
    But a system may instead drop C1 from the Resources
    Then the Base Points are G1: 200

    Examples:
      | kind |
      | CLR  |
      | ALR  |

  @6.5.7.3(3)
  Scenario Outline: A CLR with no bid is available to SCED only under NPRR1188
    # There its proxy bid at VOLL takes it to MPC.
    Given the rules in force on <rules>
    And the GTBD is 200 MW
    And the Resources:
      | Resource | kind | telemetered MW | LSL | HSL | offer            |
      | G1       |      |                | 0   | 300 | 0 @ 40; 300 @ 40 |
      | C1       | CLR  | 30             | 0   | 50  |                  |
    When SCED runs
    Then the results are:
      | net GTBD    | <net>              |
      | Base Points | G1: <G1>; C1: <C1> |
    But under interpretation clr-with-no-bid the results may instead be:
      | net GTBD    | 170             |
      | Base Points | G1: 220; C1: 50 |

    Examples:
      | case     | rules                    | net | G1  | C1 |
      | RTC+B    | 2026-01-15               | 200 | 200 | 0  |
      | NPRR1188 | 2026-01-15 with NPRR1188 | 170 | 220 | 50 |

  @6.5.7.3(10)(b)(ii)[pre-RTC] @6.5.7.3(14)(b)(iii)[RTC+B] @6.5.7.3(14)(b)(iii)[NPRR1188]
  Scenario Outline: A bid clears against its Load Zone or its node, and is never mitigated
    # The Shadow Price is (70 - 25) / 0.75 = $60, so Harbor is at $70, Inland at $40 and their zone at $62.50.
    # The bid falls $1 a MW from $100. The zone's Shift Factor is -0.125, so with 37.5 MW there,
    # 0.5 G1 - 0.25 (337.5 - G1) + 0.125 × 37.5 = 75.
    Given the rules in force on <rules>
    And the GTBD is 320 MW
    And the buses:
      | bus    | load | Load Zone |
      | Plains | 0    |           |
      | Harbor | 75   | Coast     |
      | Inland | 25   | Coast     |
    And the Resources:
      | Resource | kind   | bus    | telemetered MW | LSL | HSL | offer            | bid              | mitigated | MOC    |
      | G1       |        | Plains |                | 0   | 400 | 0 @ 25; 400 @ 25 |                  |           |        |
      | G2       |        | Harbor |                | 0   | 150 | 0 @ 70; 150 @ 70 |                  |           |        |
      | C1       | <kind> | Harbor | 20             | 0   | 50  |                  | 0 @ 100; 50 @ 50 | yes       | 0 @ 10 |
    And the constraints:
      | constraint | limit | Shift Factors                            | competitive |
      | Import     | 75    | Plains: 0.5; Harbor: -0.25; Inland: 0.25 | no          |
    When SCED runs
    Then the Load Zone LMP is Coast: 62.50
    And the Base Point of C1 is <C1>
    And the Base Point of G1 is <G1>
    And the answer is feasible and optimal

    Examples:
      | case          | rules                    | kind    | C1   | G1     |
      | CLR, pre-RTC  | 2025-06-10               | CLR     | 37.5 | 206.25 |
      | ESR, pre-RTC  | 2025-06-10               | ESR CLR | 30   | 200    |
      | CLR           | 2026-01-15               | CLR     | 37.5 | 206.25 |
      | CLR, NPRR1188 | 2026-01-15 with NPRR1188 | CLR     | 30   | 200    |
      | ALR, NPRR1188 | 2026-01-15 with NPRR1188 | ALR     | 37.5 | 206.25 |

  @6.5.7.3(14)(b)(iii)
  Scenario Outline: An ESR charges against the price at its own node
    # As above, Harbor is at $70 and its zone at $62.50. The curve passes $70 at -30 MW.
    Given the rules in force on <rules>
    And the GTBD is 300 MW
    And the buses:
      | bus    | load | Load Zone |
      | Plains | 0    |           |
      | Harbor | 75   | Coast     |
      | Inland | 25   | Coast     |
    And the Resources:
      | Resource | kind | bus    | LSL | HSL | offer              | SOC | MinSOC | MaxSOC |
      | G1       |      | Plains | 0   | 400 | 0 @ 25; 400 @ 25   |     |        |        |
      | G2       |      | Harbor | 0   | 150 | 0 @ 70; 150 @ 70   |     |        |        |
      | E1       | ESR  | Harbor | -50 | 50  | -50 @ 50; 50 @ 150 | 50  | 0      | 100    |
    And the constraints:
      | constraint | limit | Shift Factors                            |
      | Import     | 75    | Plains: 0.5; Harbor: -0.25; Inland: 0.25 |
    When SCED runs
    Then the Base Points are G1: 200; G2: 130; E1: -30

    Examples:
      | case     | rules                    |
      | RTC+B    | 2026-11-06               |
      | NPRR1188 | 2026-11-06 with NPRR1188 |

  @6.5.7.3(16)
  Scenario Outline: Before RTC an ESR charges only on a bid that clears
    Given the rules in force on 2025-06-10
    And the GTBD is 200 MW
    And the Resources:
      | Resource | kind    | status   | in Outage | telemetered MW | LSL | HSL | offer            | bid   |
      | G1       |         |          |           |                | 0   | 300 | 0 @ 40; 300 @ 40 |       |
      | E1       | ESR CLR | <status> | <outage>  | 0              | 0   | 50  |                  | <bid> |
    When SCED runs
    Then the Base Point of E1 is <MW>
    And the answer is feasible and optimal

    Examples:
      | case            | status | outage | bid                   | MW |
      | above the price | ONCLR  | no     | 0 @ 40.01; 50 @ 40.01 | 50 |
      | below the price | ONCLR  | no     | 0 @ 39.99; 50 @ 39.99 | 0  |
      | no bid          | ONCLR  | no     |                       | 0  |
      | in an Outage    | OUTL   | yes    | 0 @ 60; 50 @ 60       | 0  |

  @6.5.7.3(17) @6.5.7.3(6)
  Scenario Outline: Under RTC+B an ESR charges only as far as SCED dispatches it
    # The curve passes $40 at -25 MW. With no curve, its proxy is -$250 below zero and $2,000 above.
    Given the rules in force on 2026-01-15
    And the GTBD is 200 MW
    And the Resources:
      | Resource | kind | status   | in Outage | telemetered MW | LSL | HSL | offer            | SOC | MinSOC | MaxSOC |
      | G1       |      |          |           |                | 0   | 300 | 0 @ 40; 300 @ 40 |     |        |        |
      | E1       | ESR  | <status> | <outage>  | <output>       | -50 | 50  | <curve>          | 50  | 0      | 100    |
    When SCED runs
    Then the Base Points are G1: <G1>; E1: <E1>
    And the answer is feasible and optimal

    Examples:
      | case         | status | outage | output | curve             | E1  | G1  |
      | dispatched   | ON     | no     | -10    | -50 @ 30; 50 @ 70 | -25 | 225 |
      | no curve     | ON     | no     | -10    |                   | 0   | 200 |
      | ONHOLD       | ONHOLD | no     | -10    | -50 @ 30; 50 @ 70 | 0   | 200 |
      | ONTEST       | ONTEST | no     | 60     | -50 @ 30; 50 @ 70 | 50  | 150 |
      | in an Outage | OUT    | yes    | 0      | -50 @ 30; 50 @ 70 | 0   | 200 |

  @6.5.7.3(16)[pre-RTC] @6.5.7.3(17)[RTC+B]
  Scenario Outline: An ESR that is not in an Outage cannot be out
    Given the rules in force on <day>
    And the GTBD is 200 MW
    And the Resources:
      | Resource | kind   | status   | in Outage | LSL | HSL | offer            |
      | G1       |        |          |           | 0   | 300 | 0 @ 40; 300 @ 40 |
      | E1       | <kind> | <status> | no        | 0   | 50  |                  |
    When SCED runs
    Then the input is rejected because of the Resources
    And <basis> forbids it
    But a system may instead drop E1 from the Resources
    Then the Base Points are G1: 200

    Examples:
      | case    | day        | kind    | status | basis       |
      | pre-RTC | 2025-06-10 | ESR CLR | OUTL   | 6.5.7.3(16) |
      | RTC+B   | 2026-01-15 | ESR     | OUT    | 6.5.7.3(17) |

  @6.5.7.3(1)
  Scenario Outline: The State of Charge must sustain the Base Point
    # 5 MWh last five minutes at 60 MW.
    Given the rules in force on <rules>
    And the GTBD is 200 MW
    And the energy duration is <minutes>
    And the Resources:
      | Resource | kind | LSL  | HSL | offer                         | SOC   | MinSOC | MaxSOC |
      | G1       |      | 0    | 400 | 0 @ 40; 400 @ 40              |       |        |        |
      | E1       | ESR  | -100 | 100 | -100 @ <price>; 100 @ <price> | <SOC> | 10     | 90     |
    When SCED runs
    Then the Base Point of E1 is <MW>
    And the answer is feasible and optimal

    Examples:
      | case                | rules                    | minutes | price | SOC | MW   |
      | ample               | 2026-01-15               | 5       | 10    | 50  | 100  |
      | nearly empty        | 2026-01-15               | 5       | 10    | 15  | 60   |
      | a longer duration   | 2026-01-15               | 15      | 10    | 15  | 20   |
      | at MinSOC           | 2026-01-15               | 5       | 10    | 10  | 0    |
      | room to spare       | 2026-01-15               | 5       | 60    | 81  | -100 |
      | at MaxSOC           | 2026-01-15               | 5       | 60    | 90  | 0    |
      | nearly empty, later | 2026-01-15 with NPRR1188 | 5       | 10    | 15  | 60   |

  @6.5.7.3(1)
  Scenario Outline: The State of Charge must sustain each award for its duration
    # 20 MWh stand above MinSOC. The ESR's curve keeps its Base Point at zero.
    Given the rules in force on 2026-01-15
    And the GTBD is 200 MW
    And the Resources:
      | Resource | kind | LSL  | HSL | offer                                     | SOC | MinSOC | MaxSOC | capabilities   |
      | G1       |      | 0    | 400 | 0 @ 40; 400 @ 40                          |     |        |        |                |
      | E1       | ESR  | -100 | 100 | -100 @ -200; 0 @ -200; 0 @ 900; 100 @ 900 | 30  | 10     | 45     | <service>: 100 |
    And the Ancillary Service Plan is <service>: 100
    And the demand curves:
      | service   | curve            |
      | <service> | 0 @ 50; 100 @ 50 |
    And the Ancillary Service Offers:
      | Resource | MW  | <service> |
      | E1       | 100 | 2         |
    When SCED runs
    Then the award of E1 is <service>: <MW>
    And the MCPC is <service>: 50
    And the answer is feasible and optimal

    Examples:
      | service  | MW |
      | Reg-Up   | 40 |
      | RRS      | 40 |
      | ECRS     | 20 |
      | Non-Spin | 5  |

  @6.5.7.3(1) @6.5.7.3(14)(a)
  Scenario: Under NPRR1188 both steps still hold an award to the State of Charge
    # 20 MWh sustain 20 MW of ECRS. G1 gives the other 10 MW and is then full, so one more MW of energy costs
    # its $40 and a MW of ECRS on which it earns 50 - 2.
    Given the rules in force on 2026-11-06 with NPRR1188
    And the GTBD is 200 MW
    And the Resources:
      | Resource | kind | LSL  | HSL | offer                                     | SOC | MinSOC | MaxSOC | capabilities |
      | G1       |      | 0    | 210 | 0 @ 40; 210 @ 40                          |     |        |        | ECRS: 100    |
      | E1       | ESR  | -100 | 100 | -100 @ -200; 0 @ -200; 0 @ 900; 100 @ 900 | 30  | 10     | 45     | ECRS: 100    |
    And the demand curves:
      | service | curve            |
      | ECRS    | 0 @ 50; 100 @ 50 |
    And the proxy floors are ECRS: 2
    When SCED runs
    Then the award of E1 is ECRS: 20
    And the Reference LMP at G1 is $88

  @6.5.7.3(1)
  Scenario: Charging stops at MaxSOC
    # 4 MWh of room fill in five minutes at 48 MW, or at 80 MW if only 60% of the energy is stored.
    Given the rules in force on 2026-01-15
    And the GTBD is 200 MW
    And the energy duration is 5
    And the Resources:
      | Resource | kind | LSL  | HSL | offer               | SOC | MinSOC | MaxSOC |
      | G1       |      | 0    | 400 | 0 @ 40; 400 @ 40    |     |        |        |
      | E1       | ESR  | -100 | 100 | -100 @ 60; 100 @ 60 | 86  | 10     | 90     |
    When SCED runs
    Then the Base Point of E1 is -48 MW
    But under interpretation state-of-charge-equations the Base Point of E1 may instead be between -80 and -48
    And the System Lambda is 40

  @6.5.7.3(1)
  Scenario: The room below MaxSOC must take a Reg-Down award for half an hour
    # 15 MWh take 30 MW, or 50 MW if only 60% of the energy is stored.
    Given the rules in force on 2026-01-15
    And the GTBD is 200 MW
    And the Resources:
      | Resource | kind | LSL  | HSL | offer                                     | SOC | MinSOC | MaxSOC | capabilities  |
      | G1       |      | 0    | 400 | 0 @ 40; 400 @ 40                          |     |        |        |               |
      | E1       | ESR  | -100 | 100 | -100 @ -200; 0 @ -200; 0 @ 900; 100 @ 900 | 30  | 18     | 45     | Reg-Down: 100 |
    And the Ancillary Service Plan is Reg-Down: 100
    And the demand curves:
      | service  | curve            |
      | Reg-Down | 0 @ 50; 100 @ 50 |
    And the Ancillary Service Offers:
      | Resource | MW  | Reg-Down |
      | E1       | 100 | 2        |
    When SCED runs
    Then the award of E1 is Reg-Down: 30
    But under interpretation state-of-charge-equations the award of E1 may instead be Reg-Down: between 30 and 50
    And the Base Point of E1 is 0 MW
    And the MCPC is Reg-Down: 50

  @6.5.7.3(1)
  Scenario: Energy and reserves draw on the same State of Charge
    # ECRS holds 4 of the 6 MWh. Each MW of it costs 12 MW of energy that would earn $30 each.
    # If each product is tested alone, energy has all 6 MWh, and ECRS costs only its offer.
    Given the rules in force on 2026-01-15
    And the GTBD is 200 MW
    And the energy duration is 5
    And the Resources:
      | Resource | kind | LSL  | HSL | offer               | SOC | MinSOC | MaxSOC | capabilities |
      | G1       |      | 0    | 400 | 0 @ 40; 400 @ 40    |     |        |        |              |
      | E1       | ESR  | -100 | 100 | -100 @ 10; 100 @ 10 | 16  | 10     | 90     | ECRS: 50     |
    And the Ancillary Service Plan is ECRS: 4
    And the demand curves:
      | service | curve              |
      | ECRS    | 0 @ 1000; 4 @ 1000 |
    And the Ancillary Service Offers:
      | Resource | MW | ECRS |
      | E1       | 50 | 2    |
    When SCED runs
    Then the award of E1 is ECRS: 4
    And the results are:
      | Base Points | G1: 176; E1: 24 |
      | MCPC        | ECRS: 362       |
    But under interpretation state-of-charge-equations the results may instead be:
      | Base Points | G1: 128; E1: 72 |
      | MCPC        | ECRS: 2         |

  @6.5.7.3(1)
  Scenario Outline: An ESR needs a State of Charge and limits that make sense
    Given the rules in force on 2026-01-15
    And the GTBD is 20 MW
    And the Resources:
      | Resource | kind | LSL | HSL | offer             | SOC   | MinSOC   | MaxSOC |
      | E1       | ESR  | -50 | 50  | -50 @ 30; 50 @ 70 | <SOC> | <MinSOC> | 90     |
    When SCED runs
    Then the input is rejected because of the Resources
    And no paragraph forbids it

    Examples:
      | case           | SOC | MinSOC |
      | no SOC         |     | 10     |
      | crossed limits | 50  | 91     |
