Feature: Demand curves in RUC

  @5.5.2(2)
  Scenario: RUC has the Real-Time curves, with Non-Spin's cut off at its plan
    # In Real-Time this Non-Spin curve runs on to 6,853 MW.
    Given the rules in force on 2025-12-05
    And the market is RUC
    And the plan is:
      | Reg-Up   | 400   |
      | Reg-Down | 392   |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
      | Non-Spin | 1,878 |
    And the quantities are:
      | service  | MW       |
      | Reg-Up   | 360      |
      | Reg-Down | 392      |
      | RRS      | 2,070    |
      | ECRS     | 345; 346 |
      | Non-Spin | 225; 226 |
    When the demand curves are read
    Then the prices are:
      | service  | MW    | price    |
      | Reg-Up   | 360   | 9,052    |
      | Reg-Down | 392   | 5,000    |
      | RRS      | 2,070 | 7,051    |
      | ECRS     | 345   | 5,050    |
      | ECRS     | 346   | 3,353.06 |
      | Non-Spin | 225   | 5,000    |
      | Non-Spin | 226   | 3,351.87 |
    And the last MW is:
      | service  | MW    |
      | Reg-Up   | 400   |
      | Reg-Down | 392   |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
      | Non-Spin | 1,878 |

  @5.5.2(2)
  Scenario Outline: Non-Spin ends at its plan, at the price that it has there in Real-Time
    # A plan of 100 MW ends inside Non-Spin's 225 MW of the MCL. One of 4,650 MW ends on the floor.
    Given the rules in force on <rules>
    And the market is RUC
    And the plan is:
      | Reg-Up   | 400        |
      | Reg-Down | 392        |
      | RRS      | 2,300      |
      | ECRS     | 1,150      |
      | Non-Spin | <Non-Spin> |
    And the quantities of Non-Spin are <Non-Spin>
    When the demand curves are read
    Then the prices are:
      | service  | MW         | price   |
      | Non-Spin | <Non-Spin> | <price> |
    And the last MW of Non-Spin is <Non-Spin>

    Examples:
      | case           | rules                       | Non-Spin | price |
      | inside the MCL | 2025-12-05                  | 100      | 5,000 |
      | on the floor   | 2025-12-05                  | 4,650    | 15    |
      | NPRR1269 alone | 2025-12-05 without NPRR1268 | 4,650    | 15    |
