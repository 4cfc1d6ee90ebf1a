Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @6.6.6.9(2)
  Scenario: MRAs are told apart when the MRA deployment event payments are settled
    # Each EDPRICE is above its fuel cost, which is $4 times MRAPSUFQ. No MRAEPRF exists yet.
    Given the rules in force on 2025-03-31 with NPRR885
    And the Operating Day is 2025-03-31
    And the FIP is 3.25
    And the MRAs:
      | MRA                 | QSE | kind             | EDPRICE | MRACEFA | MRAPSUFQ |
      | CEDAR_CREEK_UNIT_D1 | Q1  | Demand Response  | $5,000  | 0.75    | 1,000    |
      | CEDAR_CREEK_UNIT_O1 | Q1  | Other Generation | $6,500  | 0.75    | 1,500    |
    And the performance factors:
      | MRA                 | month      | MRAEPRF |
      | CEDAR_CREEK_UNIT_D1 | 2025-06-01 | 0.8     |
      | CEDAR_CREEK_UNIT_D1 | 2025-04-01 | 0.9     |
      | CEDAR_CREEK_UNIT_O1 | 2025-05-01 | 0.75    |
    And the instructed hours:
      | MRA                 | hour ending |
      | CEDAR_CREEK_UNIT_D1 | 17          |
      | CEDAR_CREEK_UNIT_O1 | 17          |
    When the MRA deployment event payments are settled
    Then the payments are:
      | MRA                 | hour ending | amount  |
      | CEDAR_CREEK_UNIT_D1 | 17          | -$5,000 |
      | CEDAR_CREEK_UNIT_O1 | 17          | -$6,500 |
