Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @6.6.6.10(5) @6.6.6.10(6)
  Scenario: MRAs are told apart when the MRA variable payments are settled
    # The figures are those of "Totals net charges against payments, and keep the repeated hour apart".
    Given the rules in force on 2025-11-02 with NPRR885, NPRR1256
    And the Operating Day is 2025-11-02
    And the FIP is 3.50
    And the MRAs:
      | MRA                 | QSE | kind             | MRACCAP | VPRICE | MRACEFA | MRAPHR |
      | CEDAR_CREEK_UNIT_D1 | Q1  | Demand Response  | 8       | 50     | 0       | 0      |
      | CEDAR_CREEK_UNIT_D2 | Q2  | Demand Response  | 8       | 15     | 0       | 0      |
      | CEDAR_CREEK_UNIT_O1 | Q1  | Other Generation | 8       | 5      | 0       | 0      |
    And the contracted hours:
      | MRA                 | hour ending | repeated | deployed |
      | CEDAR_CREEK_UNIT_D1 | 2           | no       | yes      |
      | CEDAR_CREEK_UNIT_D1 | 2           | yes      | yes      |
      | CEDAR_CREEK_UNIT_D2 | 2           | no       | yes      |
      | CEDAR_CREEK_UNIT_O1 | 2           | no       | yes      |
    And the intervals:
      | MRA                 | hour ending | repeated | interval | MRAIPF | RTSPP |
      | CEDAR_CREEK_UNIT_D1 | 2           | no       | 1        | 1      |       |
      | CEDAR_CREEK_UNIT_D1 | 2           | no       | 2        | 1      |       |
      | CEDAR_CREEK_UNIT_D1 | 2           | no       | 3        | 1      |       |
      | CEDAR_CREEK_UNIT_D1 | 2           | no       | 4        | 1      |       |
      | CEDAR_CREEK_UNIT_D1 | 2           | yes      | 1        | 0.5    |       |
      | CEDAR_CREEK_UNIT_D1 | 2           | yes      | 2        | 0.5    |       |
      | CEDAR_CREEK_UNIT_D1 | 2           | yes      | 3        | 0.5    |       |
      | CEDAR_CREEK_UNIT_D1 | 2           | yes      | 4        | 0.5    |       |
      | CEDAR_CREEK_UNIT_D2 | 2           | no       | 1        | 1      |       |
      | CEDAR_CREEK_UNIT_D2 | 2           | no       | 2        | 1      |       |
      | CEDAR_CREEK_UNIT_D2 | 2           | no       | 3        | 1      |       |
      | CEDAR_CREEK_UNIT_D2 | 2           | no       | 4        | 1      |       |
      | CEDAR_CREEK_UNIT_O1 | 2           | no       | 1        | 1      | 25    |
      | CEDAR_CREEK_UNIT_O1 | 2           | no       | 2        | 1      | 25    |
      | CEDAR_CREEK_UNIT_O1 | 2           | no       | 3        | 1      | 25    |
      | CEDAR_CREEK_UNIT_O1 | 2           | no       | 4        | 1      | 25    |
    When the MRA variable payments are settled
    Then the QSE totals are:
      | QSE | hour ending | repeated | amount |
      | Q1  | 2           | no       | -$240  |
      | Q1  | 2           | yes      | -$200  |
      | Q2  | 2           | no       | -$120  |
    And the market totals are:
      | hour ending | repeated | amount |
      | 2           | no       | -$360  |
      | 2           | yes      | -$200  |
