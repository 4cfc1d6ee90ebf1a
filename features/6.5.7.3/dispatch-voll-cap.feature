Feature: The VOLL cap

  @6.5.7.3(14)(d)
  Scenario Outline: In a shortage, LMPs lose what System Lambda loses
    # System Lambda is the penalty, 5,000 + 2,000 + 4,052.01, which is $6,052.01 above VOLL. The Shadow Price
    # is at its cap of $20,000. Under NPRR1290 no LMP is taken below VOLL, and one below it stands.
    Given the rules in force on <day>
    And the GTBD is 500 MW
    And the buses:
      | bus    | Hubs  |
      | Plains | Coast |
      | Inland |       |
      | Harbor | Coast |
    And the Resources:
      | Resource | bus    | LSL | HSL | offer            |
      | G1       | Plains | 0   | 200 | 0 @ 25; 200 @ 25 |
    And the constraints:
      | constraint | limit | Shift Factors                           | Shadow Price cap |
      | Export     | 50    | Plains: 0.5; Inland: 0.1; Harbor: -0.25 | 20000            |
    When SCED runs
    Then the System Lambda is $5,000
    And the uncapped System Lambda is $11,052.01
    And the uncapped LMP is Plains: 1052.01; Inland: 9052.01; Harbor: 16052.01
    And the LMP is Plains: <Plains>; Inland: <Inland>; Harbor: 10000
    And the Hub LMP is Coast: <Hub>
    And the under-generation is 300 MW
    And the answer is feasible and optimal

    Examples:
      | case     | day        | Plains  | Inland | Hub      |
      | RTC+B    | 2026-01-15 | -5000   | 3000   | 2500     |
      | NPRR1290 | 2026-11-06 | 1052.01 | 5000   | 5526.005 |

  @6.5.7.3(14)(d)
  Scenario Outline: System Lambda and the MCPC each stop at VOLL
    # RRS is short, so its curve sets the MCPC, and System Lambda is that plus 20 - 5.
    Given the rules in force on <day>
    And the GTBD is 90 MW
    And the Resources:
      | Resource | LSL | HSL | offer            | capabilities |
      | G1       | 0   | 100 | 0 @ 20; 100 @ 20 | RRS: 50      |
    And the Ancillary Service Plan is RRS: 30
    And the demand curves:
      | service | curve                     |
      | RRS     | 0 @ <curve>; 30 @ <curve> |
    And the Ancillary Service Offers:
      | Resource | MW | RRS |
      | G1       | 50 | 5   |
    When SCED runs
    Then the System Lambda is <lambda>
    And the LMP is G1: <lambda>
    And the MCPC is RRS: <MCPC>
    And the answer is feasible and optimal

    Examples:
      | case                | day        | curve   | lambda  | MCPC    |
      | a cent below        | 2026-01-15 | 4984.99 | 4999.99 | 4984.99 |
      | at VOLL             | 2026-01-15 | 4985    | 5000    | 4985    |
      | a cent above        | 2026-01-15 | 4985.01 | 5000    | 4985.01 |
      | both above          | 2026-01-15 | 7000    | 5000    | 5000    |
      | a cent below, later | 2026-11-06 | 4984.99 | 4999.99 | 4984.99 |
      | a cent above, later | 2026-11-06 | 4985.01 | 5000    | 4985.01 |
      | both above, later   | 2026-11-06 | 7000    | 5000    | 5000    |

    Examples: Before NPRR1268 the paragraph named only System Lambda, and NPRR1290 names MCPCs again
      | case             | day                         | curve | lambda | MCPC |
      | without NPRR1268 | 2026-01-15 without NPRR1268 | 6000  | 5000   | 6000 |
      | NPRR1290 alone   | 2026-11-06 without NPRR1268 | 6000  | 5000   | 5000 |

  @6.5.7.3(14)(d)
  Scenario Outline: Congestion alone can take an LMP above VOLL
    # System Lambda is 25 + 0.5 × 5,251, below VOLL, and Harbor is a whole Shadow Price above Plains.
    Given the rules in force on <day>
    And the GTBD is 100 MW
    And the Resources:
      | Resource | bus    | LSL | HSL | offer            |
      | G1       | Plains | 0   | 200 | 0 @ 25; 200 @ 25 |
    And the constraints:
      | constraint | limit | Shift Factors             |
      | Export     | 40    | Plains: 0.5; Harbor: -0.5 |
    When SCED runs
    Then the System Lambda is $2,650.50
    And the LMP is Plains: 25; Harbor: 5276

    Examples:
      | case     | day        |
      | RTC+B    | 2026-01-15 |
      | NPRR1290 | 2026-11-06 |

  @6.5.7.3(14)(d)
  Scenario Outline: NPRR1290 stops the fall of an LMP at VOLL from its first day
    # The shortage prices energy at $11,052.01, and the violated constraint is at its cap of $3,500. Plains is at
    # 11,052.01 - 0.8 × 3,500 = $8,252.01, and System Lambda's excess of $6,052.01 would take it to $2,200.
    Given the rules in force on <day>
    And the GTBD is 260 MW
    And the Resources:
      | Resource | bus    | LSL | HSL | offer            |
      | G1       | Plains | 0   | 150 | 0 @ 30; 150 @ 30 |
    And the constraints:
      | constraint | limit | Shift Factors | contingency | kV  |
      | Export     | 60    | Plains: 0.8   | Storm       | 138 |
    When SCED runs
    Then the System Lambda is $5,000
    And the LMP is Plains: <LMP>
    And the answer is feasible and optimal

    Examples:
      | case           | day        | LMP  |
      | the day before | 2026-08-26 | 2200 |
      | the first day  | 2026-08-27 | 5000 |

  @6.5.7.3(14)(d)
  Scenario: During an ECAP Effective Period prices stop at $2,000
    # RRS is short, so its curve sets the MCPC at $2,500, and System Lambda is that plus 20 - 5.
    Given the rules in force on 2026-01-15
    And the ECAP Effective Period is yes
    And the GTBD is 90 MW
    And the Resources:
      | Resource | LSL | HSL | offer            | capabilities |
      | G1       | 0   | 100 | 0 @ 20; 100 @ 20 | RRS: 50      |
    And the demand curves:
      | service | curve               |
      | RRS     | 0 @ 2500; 30 @ 2500 |
    And the proxy floors are RRS: 5
    When SCED runs
    Then the System Lambda is $2,000
    And the uncapped System Lambda is $2,515
    And the MCPC is RRS: 2000
    And the answer is feasible and optimal

  @6.5.7.3(14)(d)
  Scenario: During an ECAP Effective Period a shortage costs less too
    # The penalty is 2,000 + 2,000 + 4,052.01.
    Given the rules in force on 2026-11-06
    And the ECAP Effective Period is yes
    And the GTBD is 120 MW
    And the Resources:
      | Resource | LSL | HSL | offer            |
      | G1       | 0   | 100 | 0 @ 20; 100 @ 20 |
    When SCED runs
    Then the uncapped System Lambda is $8,052.01
    And the LMP is G1: 2000

  @6.5.7.3(1)
  Scenario: Before RTC+B there is no ECAP Effective Period
    Given the rules in force on 2025-06-10
    And the ECAP Effective Period is yes
    And the GTBD is 50 MW
    And the Resources:
      | Resource | LSL | HSL | offer            |
      | G1       | 0   | 100 | 0 @ 20; 100 @ 20 |
    When SCED runs
    Then the input is rejected because of the ECAP Effective Period
    And no paragraph forbids it

  @6.5.7.3(14)(d) @6.5.7.3(14)(d)(i) @6.5.7.3(14)(d)(ii)
  Scenario Outline: A Resource that the cap left under its offer may dispute
    # The offer is $200 at 100 MW.
    Given the rules in force on 2026-01-15
    And the inputs:
      | uncapped System Lambda | <lambda>           |
      | Base Point             | 100                |
      | LDL                    | <LDL>              |
      | LMP                    | <LMP>              |
      | offer                  | 0 @ 100; 200 @ 300 |
      | MOC                    | 0 @ <MOC>          |
    When its eligibility for a VOLL cap dispute is decided
    Then the eligibility is <eligible>

    Examples:
      | case                 | lambda  | LDL  | LMP    | MOC | eligible |
      | all conditions met   | 5000.01 | 99.9 | 199.99 | 500 | yes      |
      | the cap did not bite | 5000    | 99.9 | 199.99 | 500 | no       |
      | at LDL               | 5000.01 | 100  | 199.99 | 500 | no       |
      | LMP at the offer     | 5000.01 | 99.9 | 200    | 500 | no       |
      | LMP at the MOC       | 5000.01 | 99.9 | 150    | 150 | no       |
      | LMP a cent below MOC | 5000.01 | 99.9 | 149.99 | 150 | yes      |

  @6.5.7.3(14)(d)(ii)
  Scenario Outline: The price is read from ten points to the cent, on every day of the dispute
    # The curve is at $85.47 at 152.7 MW, at $145.47 at 232.7 MW and at $1,456.17 at 352.7 MW.
    Given the rules in force on <day>
    And the inputs:
      | uncapped System Lambda | 11052.01                     |
      | Base Point             | <MW>                         |
      | LDL                    | 131.26                       |
      | LMP                    | <LMP>                        |
      | <higher>               | 40.2 @ 1999.99; 400.4 @ 2000 |
    And the <lower>:
      | MW    | $/MWh   |
      | 40.2  | 14.21   |
      | 100.4 | 33.17   |
      | 200.4 | 133.17  |
      | 220.4 | 133.17  |
      | 240.4 | 153.17  |
      | 240.4 | 400.25  |
      | 262.9 | 512.08  |
      | 281.3 | 740.66  |
      | 300.4 | 933.17  |
      | 400.4 | 1933.17 |
    When its eligibility for a VOLL cap dispute is decided
    Then the eligibility is <eligible>

    Examples:
      | case                         | day        | lower | higher | MW    | LMP     | eligible |
      | below the offer's last piece | 2025-12-05 | offer | MOC    | 352.7 | 1456.16 | yes      |
      | above the offer's last piece | 2025-12-05 | offer | MOC    | 352.7 | 1456.18 | no       |
      | before the offer's level     | 2026-01-15 | offer | MOC    | 152.7 | 85.46   | yes      |
      | before the offer's step      | 2026-01-15 | offer | MOC    | 232.7 | 145.48  | no       |
      | below the MOC's last piece   | 2026-08-26 | MOC   | offer  | 352.7 | 1456.16 | yes      |
      | above the MOC's last piece   | 2026-08-26 | MOC   | offer  | 352.7 | 1456.18 | no       |
      | before the MOC's level       | 2026-01-15 | MOC   | offer  | 152.7 | 85.46   | yes      |
      | before the MOC's step        | 2026-01-15 | MOC   | offer  | 232.7 | 145.48  | no       |

  @6.5.7.3(14)(d) @6.5.7.3(14)(d)(i)
  Scenario Outline: An ESR that charges less than it could may dispute, once the effective VOLL bit
    # Its curve is above $100 throughout.
    Given the rules in force on <rules>
    And the inputs:
      | ECAP Effective Period  | <ECAP>                        |
      | uncapped System Lambda | <lambda>                      |
      | Base Point             | <MW>                          |
      | LDL                    | -49.9                         |
      | LMP                    | -312.47                       |
      | offer                  | -49.9 @ 105.25; 49.9 @ 310.75 |
      | MOC                    | 0 @ 2000                      |
    When its eligibility for a VOLL cap dispute is decided
    Then the eligibility is <eligible>

    Examples:
      | case               | rules                       | ECAP | lambda  | MW    | eligible |
      | above its LDL      | 2026-01-15                  | no   | 5000.01 | -49.8 | yes      |
      | at its LDL         | 2026-01-15                  | no   | 5000.01 | -49.9 | no       |
      | above ECAP         | 2026-01-15                  | yes  | 2000.01 | -49.8 | yes      |
      | at ECAP            | 2026-01-15                  | yes  | 2000    | -49.8 | no       |
      | outside the period | 2026-01-15                  | no   | 2000.01 | -49.8 | no       |
      | without NPRR1268   | 2026-01-15 without NPRR1268 | no   | 5000.01 | -49.8 | yes      |
