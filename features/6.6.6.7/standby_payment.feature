Feature: MRA Standby Payment
  A payment to a QSE is negative.

  Background:
    Given the rules in force on 2026-12-01 with NPRR885, NPRR1256
    And the Operating Day is 2026-12-01

  @6.6.6.7(2)
  Scenario Outline: A Generation Resource is paid on its latest test, as adjusted
    # $10 × 100 MW × (MRATCAP + MRATCAPA) / 100 MW. G2's test is no concern of G1's.
    Given the resettlement is no
    And the MRAs:
      | MRA | QSE | kind                | MRASBPR | MRACCAP | MRATCAPA   |
      | G1  | Q1  | Generation Resource | 10      | 100     | <MRATCAPA> |
      | G2  | Q1  | Generation Resource | 10      | 100     |            |
    And the capacity tests:
      | MRA | month      | MRATCAP   |
      | G1  | <month>    | <MRATCAP> |
      | G1  | <other>    | 70        |
      | G2  | 2026-12-01 | 50        |
    And the contracted hours:
      | MRA | hour ending |
      | G1  | 17          |
    When the MRA standby payments are settled
    Then the payments are:
      | MRA | hour ending | amount   |
      | G1  | 17          | <amount> |

    Examples:
      | case                   | month      | MRATCAP | other      | MRATCAPA | amount  |
      | this month's test      | 2026-12-01 | 90      | 2026-10-01 |          | -$900   |
      | adjusted               | 2026-12-01 | 90      | 2026-10-01 | 6        | -$960   |
      | the latest of two      | 2026-09-01 | 90      | 2026-10-01 |          | -$700   |
      | no test yet            | 2027-01-01 | 90      | 2027-02-01 |          | -$1,000 |
      | more than it contracts | 2026-12-01 | 104     | 2026-10-01 |          | -$1,040 |

  @6.6.6.7(3)
  Scenario Outline: An ESR's payment falls with the charge that it brings to its block
    # It tested at 45 MW: $8 × 50 MW × 45 / 50 = $360. Four hours at the contract's 50 MW need 200 MWh.
    Given the resettlement is no
    And the MRAs:
      | MRA | QSE | kind | MRASBPR | MRACCAP |
      | E1  | Q1  | ESR  | 8       | 50      |
    And the capacity tests:
      | MRA | month      | MRATCAP |
      | E1  | 2026-11-01 | 45      |
    And the obligation blocks:
      | MRA | start            | MRABHO |
      | E1  | 2026-12-01 16:00 | 4      |
    And the telemetry:
      | MRA | time             | SOC   |
      | E1  | <time>           | <SOC> |
      | E1  | 2026-12-01 15:00 | 100   |
    And the contracted hours:
      | MRA | hour ending |
      | E1  | 17          |
      | E1  | 20          |
    When the MRA standby payments are settled
    Then the payments are:
      | MRA | hour ending | amount   |
      | E1  | 17          | <amount> |
      | E1  | 20          | <amount> |

    Examples:
      | case                      | time             | SOC | amount   |
      | more than enough          | 2026-12-01 15:55 | 240 | -$360    |
      | just enough               | 2026-12-01 15:55 | 200 | -$360    |
      | a MWh short               | 2026-12-01 15:55 | 199 | -$358.20 |
      | empty                     | 2026-12-01 15:55 | 0   | $0       |
      | a reading at the start    | 2026-12-01 16:00 | 150 | -$270    |
      | a reading after the start | 2026-12-01 16:01 | 150 | -$180    |

  @6.6.6.7(3) @6.6.6.7(5)
  Scenario: Each block of an ESR has its own factor, and availability counts on top
    # 90 of 100 hours makes MRAARF 0.9, so a full hour is $8 × 50 × 0.9 = $360.
    # E1's blocks need 100 and 150 MWh, and have 50 and 120. E2's needs 50 MWh, and has 10.
    Given the resettlement is yes
    And the MRAs:
      | MRA | QSE | kind | MRASBPR | MRACCAP | MRATA |
      | E1  | Q1  | ESR  | 8       | 50      | 1     |
      | E2  | Q1  | ESR  | 8       | 50      | 1     |
    And the availability:
      | MRA | planned | telemetered | hours |
      | E1  | yes     | yes         | 90    |
      | E1  | no      | no          | 10    |
      | E2  | yes     | yes         | 31    |
    And the obligation blocks:
      | MRA | block | start            | MRABHO |
      | E1  | 1     | 2026-12-01 06:00 | 2      |
      | E1  | 2     | 2026-12-01 17:00 | 3      |
      | E2  | 1     | 2026-12-01 17:00 | 1      |
    And the telemetry:
      | MRA | time             | SOC |
      | E1  | 2026-12-01 05:58 | 50  |
      | E1  | 2026-12-01 16:58 | 120 |
      | E2  | 2026-12-01 16:59 | 10  |
    And the contracted hours:
      | MRA | hour ending | block |
      | E1  | 7           |       |
      | E1  | 18          | 2     |
      | E2  | 18          | 1     |
    When the MRA standby payments are settled
    Then the payments are:
      | MRA | hour ending | amount |
      | E1  | 7           | -$180  |
      | E1  | 18          | -$288  |
      | E2  | 18          | -$80   |

  @6.6.6.7(2) @6.6.6.7(5)
  Scenario Outline: A resettlement holds the hours that plan and telemetry both show against the target
    # The month has 500 hours at $1,000 each. The target of 0.8 puts the steps at 0.76 and 0.68.
    Given the resettlement is <resettlement>
    And the MRAs:
      | MRA | QSE | kind                | MRASBPR | MRACCAP | MRATA |
      | G1  | Q1  | Generation Resource | 10      | 100     | 0.8   |
    And the availability:
      | MRA | planned | telemetered | hours     |
      | G1  | yes     | yes         | <both>    |
      | G1  | yes     | no          | 15        |
      | G1  | no      | yes         | 10        |
      | G1  | no      | no          | <neither> |
    And the contracted hours:
      | MRA | hour ending |
      | G1  | 17          |
    When the MRA standby payments are settled
    Then the payments are:
      | MRA | hour ending | amount   |
      | G1  | 17          | <amount> |

    Examples:
      | case                   | resettlement | both | neither | amount  |
      | the initial Settlement | no           | 250  | 225     | -$1,000 |
      | at 95% of the target   | yes          | 380  | 95      | -$1,000 |
      | an hour below that     | yes          | 379  | 96      | -$758   |
      | at 85% of the target   | yes          | 340  | 135     | -$680   |
      | well below that        | yes          | 250  | 225     | -$250   |

  @6.6.6.7(4) @6.6.6.7(5)
  Scenario Outline: Other Generation and Demand Response are paid on their performance and availability
    # $20 × 50 MW is $1,000. D1's latest MRAEPRF is 0.8. O1 has none, and so has 1. The target is 1.
    Given the resettlement is <resettlement>
    And the MRAs:
      | MRA | QSE | kind             | MRASBPR | MRACCAP | MRATA   | MRACMAF   |
      | D1  | Q1  | Demand Response  | 20      | 50      | <MRATA> | <MRACMAF> |
      | O1  | Q1  | Other Generation | 20      | 50      | <MRATA> | <MRACMAF> |
    And the performance factors:
      | MRA | month      | MRAEPRF |
      | D1  | 2026-11-01 | 0.8     |
      | D1  | 2026-08-01 | 0.9     |
    And the contracted hours:
      | MRA | hour ending |
      | D1  | 17          |
      | O1  | 17          |
    When the MRA standby payments are settled
    Then the payments are:
      | MRA | hour ending | amount |
      | D1  | 17          | <D1>   |
      | O1  | 17          | <O1>   |

    Examples:
      | case                   | resettlement | MRATA | MRACMAF | D1       | O1       |
      | the initial Settlement | no           |       |         | -$800    | -$1,000  |
      | at 95%                 | yes          | 1     | 0.95    | -$800    | -$1,000  |
      | just below 95%         | yes          | 1     | 0.9499  | -$759.92 | -$949.90 |
      | at 85%                 | yes          | 1     | 0.85    | -$680    | -$850    |
      | below 85%              | yes          | 1     | 0.84    | -$564.48 | -$705.60 |

  @6.6.6.7(6) @6.6.6.7(7)
  Scenario: Totals add up by QSE and by hour
    # An hour earns G1 $1,000, D1 $200 and G2 $350. Tested at 0 MW, E1 earns nothing whatever its charge.
    Given the resettlement is no
    And the MRAs:
      | MRA | QSE | kind                | MRASBPR | MRACCAP |
      | G1  | Q1  | Generation Resource | 10      | 100     |
      | D1  | Q1  | Demand Response     | 20      | 10      |
      | G2  | Q2  | Generation Resource | 7       | 50      |
      | E1  | Q2  | ESR                 | 8       | 50      |
    And the capacity tests:
      | MRA | month      | MRATCAP |
      | E1  | 2026-12-01 | 0       |
    And the contracted hours:
      | MRA | hour ending |
      | G1  | 17          |
      | G1  | 18          |
      | D1  | 18          |
      | G2  | 18          |
      | E1  | 18          |
    When the MRA standby payments are settled
    Then the QSE totals are:
      | QSE | hour ending | amount  |
      | Q1  | 17          | -$1,000 |
      | Q1  | 18          | -$1,200 |
      | Q2  | 18          | -$350   |
    And the market totals are:
      | hour ending | amount  |
      | 17          | -$1,000 |
      | 18          | -$1,550 |

  @6.6.6.7(3) @6.6.6.7(5)
  Scenario Outline: A missing or impossible fact is never read as zero
    Given the resettlement is yes
    And the MRAs:
      | MRA | QSE | kind   | MRASBPR | MRACCAP | MRATA   |
      | M1  | Q1  | <kind> | 8       | 50      | <MRATA> |
    And the availability:
      | MRA | planned | telemetered | hours   |
      | M1  | yes     | yes         | <hours> |
    And the obligation blocks:
      | MRA | block   | start            | MRABHO |
      | M1  | <block> | 2026-12-01 16:00 | 4      |
    And the telemetry:
      | MRA | time              | SOC |
      | M1  | 2026-12-01 <time> | 200 |
    And the contracted hours:
      | MRA | hour ending | repeated   |
      | M1  | 17          | <repeated> |
    When the MRA standby payments are settled
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case                  | kind            | MRATA | hours | block | time  | repeated | field             |
      | no target             | ESR             |       | 100   | 1     | 16:00 | no       | MRATA             |
      | no hours              | ESR             | 0.9   | 0     | 1     | 16:00 | no       | availability      |
      | no MRACMAF            | Demand Response | 0.9   | 100   | 1     | 16:00 | no       | MRACMAF           |
      | no such block         | ESR             | 0.9   | 100   | 2     | 16:00 | no       | obligation blocks |
      | no reading in time    | ESR             | 0.9   | 100   | 1     | 17:00 | no       | telemetry         |
      | an hour the day lacks | ESR             | 0.9   | 100   | 1     | 16:00 | yes      | contracted hours  |

  @6.6.6.7(2)
  Scenario Outline: A row that is repeated, or that names no known MRA, is rejected
    Given the resettlement is no
    And the MRAs:
      | MRA | QSE | kind                | MRASBPR | MRACCAP |
      | G1  | Q1  | Generation Resource | 10      | 100     |
    And the capacity tests:
      | MRA      | month      | MRATCAP |
      | G1       | 2026-12-01 | 90      |
      | <tested> | 2026-12-01 | 80      |
    And the contracted hours:
      | MRA | hour ending |
      | G1  | 17          |
    When the MRA standby payments are settled
    Then the input is rejected because of the capacity tests
    And no paragraph forbids it

    Examples:
      | case                 | tested |
      | two tests in a month | G1     |
      | an unknown MRA       | G9     |

  @6.6.6.7(2) @6.6.6.7(6) @6.6.6.7(7)
  Scenario: A large plant that is contracted for a few peak hours keeps its cents
    # $231.45 × 1,287.4 MW
    Given the resettlement is no
    And the MRAs:
      | MRA | QSE | kind                | MRASBPR | MRACCAP |
      | G1  | Q1  | Generation Resource | 231.45  | 1,287.4 |
    And the contracted hours are G1 @ 19
    When the MRA standby payments are settled
    Then the amount of G1, 19 in the payments is -$297,968.73
    And the amount of Q1, 19 in the QSE totals is -$297,968.73
    And the amount of 19 in the market totals is -$297,968.73
