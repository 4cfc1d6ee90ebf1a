Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @6.6.6.7(6) @6.6.6.7(7)
  Scenario: MRAs are told apart when the MRA standby payments are settled
    # The figures are those of "Totals add up by QSE and by hour".
    Given the rules in force on 2026-12-01 with NPRR885, NPRR1256
    And the Operating Day is 2026-12-01
    And the resettlement is no
    And the MRAs:
      | MRA                 | QSE | kind                | MRASBPR | MRACCAP |
      | CEDAR_CREEK_UNIT_G1 | Q1  | Generation Resource | 10      | 100     |
      | CEDAR_CREEK_UNIT_D1 | Q1  | Demand Response     | 20      | 10      |
      | CEDAR_CREEK_UNIT_G2 | Q2  | Generation Resource | 7       | 50      |
      | CEDAR_CREEK_UNIT_E1 | Q2  | ESR                 | 8       | 50      |
    And the capacity tests:
      | MRA                 | month      | MRATCAP |
      | CEDAR_CREEK_UNIT_E1 | 2026-12-01 | 0       |
    And the contracted hours:
      | MRA                 | hour ending |
      | CEDAR_CREEK_UNIT_G1 | 17          |
      | CEDAR_CREEK_UNIT_G1 | 18          |
      | CEDAR_CREEK_UNIT_D1 | 18          |
      | CEDAR_CREEK_UNIT_G2 | 18          |
      | CEDAR_CREEK_UNIT_E1 | 18          |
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
