Feature: NPRR1269's floor of $15
  A(r) below is the AORDC at r MW of reserves. It passes $15 between 7,862 and 7,863 MW.

  @4.4.12(9) @4.4.12(7)(b)(iv)
  Scenario: The floor holds to the last MW of the plan and no further
    # Reg-Up, RRS and ECRS hold 3,850 MW, all dearer, so Non-Spin's MW n is A(3,849 + n), give or take a MW.
    Given the rules in force on 2025-12-05
    And the plan is:
      | Reg-Up   | 400   |
      | Reg-Down | 392   |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
      | Non-Spin | 4,650 |
    And the quantities of Non-Spin are 3,951; 4,001; 4,016; 4,650; 4,651
    When the demand curves are read
    Then the prices are:
      | service  | MW    | price             |
      | Non-Spin | 3,951 | 16.99 within 0.04 |
      | Non-Spin | 4,001 | 15.38 within 0.04 |
      | Non-Spin | 4,016 | 15                |
      | Non-Spin | 4,650 | 15                |
      | Non-Spin | 4,651 | 3.86 within 0.04  |

  @4.4.12(7)(b)(iv)
  Scenario: Without NPRR1269 the planned MW follow the AORDC below $15
    Given the rules in force on 2025-12-05 without NPRR1269
    And the plan is:
      | Reg-Up   | 400   |
      | Reg-Down | 392   |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
      | Non-Spin | 4,650 |
    And the quantities of Non-Spin are 4,151; 4,650
    When the demand curves are read
    Then the prices are:
      | service  | MW    | price             |
      | Non-Spin | 4,151 | 11.35 within 0.04 |
      | Non-Spin | 4,650 | 3.87 within 0.04  |

  @4.4.12(9)
  Scenario: With NPRR1269 alone the floor lifts every service that falls below it
    # ECRS ends at 8,500 MW of reserves, where the AORDC is $3.86, and Non-Spin lies wholly beyond.
    Given the rules in force on 2025-12-05 without NPRR1268
    And the plan is:
      | Reg-Up   | 400   |
      | Reg-Down | 392   |
      | RRS      | 2,300 |
      | ECRS     | 5,800 |
      | Non-Spin | 500   |
    And the quantities are:
      | service  | MW           |
      | ECRS     | 5,300; 5,800 |
      | Non-Spin | 1; 500       |
    When the demand curves are read
    Then the prices are:
      | service  | MW    | price |
      | ECRS     | 5,300 | 15    |
      | ECRS     | 5,800 | 15    |
      | Non-Spin | 1     | 15    |
      | Non-Spin | 500   | 15    |

  @4.4.12(9)
  Scenario: A plan longer than the AORDC is worth the floor to its end
    Given the rules in force on 2025-12-05
    And the plan is:
      | Reg-Up   | 400   |
      | Reg-Down | 392   |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
      | Non-Spin | 8,000 |
    And the quantities of Non-Spin are 8,000
    When the demand curves are read
    Then the prices are:
      | service  | MW    | price |
      | Non-Spin | 8,000 | 15    |

  @4.4.12(9) @4.4.12(3)[NPRR1268]
  Scenario: In the DAM the floor moves out with a negative self-arranged quantity
    # The 100 MW join Non-Spin's 225 MW at $5,000, so the plan's last MW is the curve's 4,750th.
    Given the rules in force on 2025-12-05
    And the market is DAM
    And the plan is:
      | Reg-Up   | 400   |
      | Reg-Down | 400   |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
      | Non-Spin | 4,650 |
    And the negative self-arranged of Non-Spin is -100 MW
    And the quantities of Non-Spin are 325; 4,750; 4,751
    When the demand curves are read
    Then the prices are:
      | service  | MW    | price            |
      | Non-Spin | 325   | 5,000            |
      | Non-Spin | 4,750 | 15               |
      | Non-Spin | 4,751 | 3.86 within 0.04 |
