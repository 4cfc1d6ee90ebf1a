Feature: The Power Balance Penalty

  @22P-4.3
  Scenario Outline: Before RTC+B each step of the curve includes its last MW
    Given the rules in force on 2025-06-10
    And the violation is <MW>
    When the Power Balance Penalty is found
    Then the penalty is <penalty>

    Examples:
      | case      | MW     | penalty |
      | 0.1 MW    | 0.1    | 250     |
      | 5 MW      | 5      | 250     |
      | 5.01 MW   | 5.01   | 300     |
      | 10 MW     | 10     | 300     |
      | 10.01 MW  | 10.01  | 400     |
      | 20 MW     | 20     | 400     |
      | 20.01 MW  | 20.01  | 500     |
      | 30 MW     | 30     | 500     |
      | 30.01 MW  | 30.01  | 1,000   |
      | 40 MW     | 40     | 1,000   |
      | 40.01 MW  | 40.01  | 2,250   |
      | 50 MW     | 50     | 2,250   |
      | 50.01 MW  | 50.01  | 4,500   |
      | 100 MW    | 100    | 4,500   |
      | 100.01 MW | 100.01 | 5,001   |
      | over      | -0.1   | -250    |
      | far over  | -5,000 | -250    |

  @22P-4.3
  Scenario Outline: While LCAP is in effect the curve stops at $2,001
    Given the rules in force on 2021-12-01
    And the violation is <MW>
    When the Power Balance Penalty is found
    Then the penalty is <penalty>

    Examples:
      | case           | MW    | penalty |
      | below the cap  | 40    | 1,000   |
      | first step cut | 40.01 | 2,001   |
      | last step      | 500   | 2,001   |

  @22P-4.3
  Scenario: In 2010 over-generation is priced at the offer floor
    Given the rules in force on 2010-12-01
    And the violation is -10 MW
    When the Power Balance Penalty is found
    Then the penalty is -$250

  @22P-4.1
  Scenario Outline: A curve may have ten steps
    Given the rules in force on <day>
    And the penalty curve is 1 @ 100; 2 @ 200; 3 @ 300; 4 @ 400; 5 @ 500; 6 @ 600; 7 @ 700; 8 @ 700; 9 @ 900; 10 @ 3,000
    And the violation is <MW>
    When the Power Balance Penalty is found
    Then the penalty is <penalty>

    Examples:
      | case         | day        | MW  | penalty |
      | 2010         | 2010-12-01 | 2.5 | 300     |
      | 2010, beyond | 2010-12-01 | 50  | 3,000   |
      | 2025         | 2025-06-10 | 9   | 900     |
      | 2025, first  | 2025-06-10 | 0.6 | 100     |

  @22P-4.1
  Scenario Outline: A curve that the text does not allow is rejected
    Given the rules in force on <day>
    And the penalty curve is <curve>
    And the violation is 1 MW
    When the Power Balance Penalty is found
    Then the input is rejected because of the penalty curve
    And <basis> forbids it

    Examples:
      | case            | basis        | day        | curve                                                                           |
      | eleven steps    | 22P-4.1      | 2010-12-01 | 1 @ 1; 2 @ 2; 3 @ 3; 4 @ 4; 5 @ 5; 6 @ 6; 7 @ 7; 8 @ 8; 9 @ 9; 10 @ 10; 11 @ 11 |
      | one MW twice    | no paragraph | 2010-12-01 | 5 @ 250; 5 @ 300                                                                |
      | a falling price | no paragraph | 2010-12-01 | 5 @ 300; 10 @ 250                                                               |
      | under RTC+B     | no paragraph | 2025-12-05 | 5 @ 250                                                                         |

  @22P-4.1 @22P-2
  Scenario Outline: Under RTC+B one price holds for a violation of any size
    # VOLL + RTSWCAP + $4,052.01, or + $0.01 without NPRR1268. VOLL is $5,000, or $2,000 under ECAP.
    Given the rules in force on <rules>
    And the ECAP Effective Period is <ECAP>
    And the violation is <MW>
    When the Power Balance Penalty is found
    Then the penalty is <penalty>

    Examples:
      | case                   | rules                       | ECAP | MW    | penalty   |
      | small                  | 2025-12-05                  | no   | 0.1   | 11,052.01 |
      | large                  | 2025-12-05                  | no   | 5,000 | 11,052.01 |
      | over                   | 2025-12-05                  | no   | -0.1  | -250      |
      | low cap                | 2026-08-20                  | yes  | 10    | 8,052.01  |
      | without NPRR1268       | 2025-12-05 without NPRR1268 | no   | 10    | 7,000.01  |
      | without NPRR1268, over | 2025-12-05 without NPRR1268 | no   | -10   | -250      |

  @22P-2 @22P-4.1 @22P-4.2 @22P-Appendix-1
  Scenario Outline: The curve acts as an offer, and SCED takes it where it is cheaper
    # G1 ends at 100 MW. The first 30 MW short cost $500 or less, and G2 asks $600 for 50 MW.
    Given the rules in force on <day>
    And the penalty curve is <curve>
    And the GTBD is <GTBD>
    And the Resources are:
      | Resource | LSL | HSL | offer             |
      | G1       | 50  | 100 | 50 @ 20; 100 @ 20 |
      | G2       | 0   | 50  | 0 @ 600; 50 @ 600 |
    When SCED runs
    Then the results are:
      | Base Point of G1    | <G1>     |
      | Base Point of G2    | <G2>     |
      | under-generation    | <under>  |
      | over-generation     | <over>   |
      | System Lambda       | <lambda> |
      | Reference LMP at G1 | <lambda> |

    Examples:
      | case        | day        | curve                | GTBD | G1  | G2 | under | over | lambda |
      | short       | 2025-06-10 | none                 | 115  | 100 | 0  | 15    | 0    | 400    |
      | G2 cheaper  | 2025-06-10 | none                 | 140  | 100 | 10 | 30    | 0    | 600    |
      | all used    | 2025-06-10 | none                 | 300  | 100 | 50 | 150   | 0    | 5,001  |
      | surplus     | 2025-06-10 | none                 | 40   | 50  | 0  | 0     | 10   | -250   |
      | 2010, short | 2010-12-01 | 30 @ 500; 31 @ 3,000 | 115  | 100 | 0  | 15    | 0    | 500    |
      | 2010, G2    | 2010-12-01 | 30 @ 500; 31 @ 3,000 | 140  | 100 | 10 | 30    | 0    | 600    |
      | 2010, over  | 2010-12-01 | 30 @ 500; 31 @ 3,000 | 40   | 50  | 0  | 0     | 10   | -250   |

  @22P-4.1 @22P-2
  Scenario Outline: Under RTC+B SCED uses every offer before it falls short
    Given the rules in force on <rules>
    And the GTBD is 152 MW
    And the Resources are:
      | Resource | LSL | HSL | offer                 |
      | G1       | 50  | 100 | 50 @ 20; 100 @ 20     |
      | G2       | 0   | 50  | 0 @ 2,000; 50 @ 2,000 |
    When SCED runs
    Then the results are:
      | Base Point of G2       | 50        |
      | under-generation       | 2         |
      | uncapped System Lambda | <penalty> |

    Examples:
      | case             | rules                       | penalty   |
      | NPRR1268         | 2025-12-05                  | 11,052.01 |
      | without NPRR1268 | 2025-12-05 without NPRR1268 | 7,000.01  |

  @22P-4.1
  Scenario Outline: The single price takes the curve's place on the first day of RTC+B
    Given the rules in force on <day>
    And the violation is 47.3 MW
    When the Power Balance Penalty is found
    Then the penalty is <penalty>

    Examples:
      | case           | day        | penalty   |
      | the day before | 2025-12-04 | 2,250     |
      | the first day  | 2025-12-05 | 11,052.01 |

  @22P-4.3
  Scenario Outline: The curve's top follows the offer cap into 2022
    Given the rules in force on <day>
    And the violation is 1,250.4 MW
    When the Power Balance Penalty is found
    Then the penalty is <penalty>

    Examples:
      | case | day        | penalty |
      | 2021 | 2021-12-31 | 2,001   |
      | 2022 | 2022-01-01 | 5,001   |

  @22P-4.1
  Scenario Outline: Each of ten steps counts to its tenth of a MW and its cent
    Given the rules in force on 2025-06-10
    And the penalty curve is:
      | MW    | $/MWh    |
      | 4.6   | 250.25   |
      | 10.4  | 300.17   |
      | 20.3  | 400.43   |
      | 30.7  | 400.43   |
      | 40.2  | 1,000.81 |
      | 50.9  | 2,250.36 |
      | 75.1  | 3,100.74 |
      | 100.8 | 4,500.19 |
      | 150.4 | 4,750.62 |
      | 200.5 | 5,000.99 |
    And the violation is <MW>
    When the Power Balance Penalty is found
    Then the penalty is <penalty>

    Examples:
      | case              | MW    | penalty  |
      | past the first    | 4.7   | 300.17   |
      | end of the ninth  | 150.4 | 4,750.62 |
      | start of the last | 150.5 | 5,000.99 |

  @22P-4.1
  Scenario: Under RTC+B SCED weighs Ancillary Services too, and gives them up before power balance
    # A MW of RRS is worth $7,051, and a MW short costs $11,052.01. So G1 keeps only the 20 MW that Load leaves.
    Given the rules in force on 2026-01-15
    And the GTBD is 130 MW
    And the Resources are:
      | Resource | kind | LSL | HSL | offer               | capabilities | SOC | MinSOC | MaxSOC |
      | G1       |      | 0   | 100 | 0 @ 20; 100 @ 20    | RRS: 30      |     |        |        |
      | E1       | ESR  | -50 | 50  | -50 @ 900; 50 @ 900 |              | 100 | 0      | 200    |
    And the Ancillary Service Plan is RRS: 30
    And the demand curves:
      | service | curve                 |
      | RRS     | 0 @ 7,051; 30 @ 7,051 |
    And the Ancillary Service Offers:
      | Resource | MW | RRS |
      | G1       | 30 | 5   |
    When SCED runs
    Then the Base Points are G1: 80; E1: 50
    And the award of G1 is RRS: 20
    And the under-generation is 0 MW

  @22P-4.2 @22P-Appendix-1
  Scenario Outline: A shortage of ramp is priced on the curve, though there is capacity to spare
    Given the rules in force on <day>
    And the penalty curve is <curve>
    And the GTBD is <GTBD>
    And the Resources are:
      | Resource | LSL | HSL | LDL | HDL | offer             |
      | G1       | 50  | 300 | 80  | 120 | 50 @ 20; 300 @ 20 |
    When SCED runs
    Then the Base Point of G1 is <G1>
    And the System Lambda is <lambda>

    Examples:
      | case | day        | curve                | GTBD | G1  | lambda |
      | up   | 2025-06-10 | none                 | 135  | 120 | 400    |
      | down | 2025-06-10 | none                 | 70   | 80  | -250   |
      | 2010 | 2010-12-01 | 30 @ 500; 31 @ 3,000 | 135  | 120 | 500    |

  @22P-4.2
  Scenario: An offer is mitigated to the Reference LMP that the penalty sets
    # Step 1 is 25 MW short, at $500, and leaves G2's $600 alone. Mitigated to $500, or by 6.5.7.3 up to 1% of its
    # MOC more, G2 is cheaper than the $1,000 of a shortage past 30 MW. Step 2 needs 40 MW, since G1 is held back.
    Given the rules in force on 2025-06-10
    And the GTBD is 125 MW
    And the Resources are:
      | Resource | LSL | HSL | offer             | mitigated | MOC    |
      | G1       | 50  | 100 | 50 @ 20; 100 @ 20 |           |        |
      | G2       | 0   | 50  | 0 @ 600; 50 @ 600 | yes       | 0 @ 50 |
    And the constraints are:
      | constraint | limit | Shift Factors | competitive |
      | Line       | 42.5  | G1: 0.5       | no          |
    When SCED runs
    Then the Reference LMP at G2 is $500
    And the LMP at G2 is between 500 and 500.50
