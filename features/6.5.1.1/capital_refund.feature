Feature: Refunding capital contributions

  Background:
    Given the rules in force on 2025-06-10
    And the contract ends is 2025-05-31

  @6.5.1.1(4)(d) @6.5.1.1(4)(d)(i)
  Scenario: Only improvements with a tax life above one year are repaid, at their book value
    # Pump: 1,200,000 × (10 - 2.5) / 10. Seals: 8,000 × (2 - 0.5) / 2. Filters last exactly one tax year.
    Given the returns is 2025-06-01
    And the refunded is $0
    And the improvements:
      | name    | equipment  | installation | tax life | age | manufacturer life |
      | Pump    | $1,200,000 | $0           | 15       | 2.5 | 10                |
      | Seals   | $8,000     | $0           | 1.001    | 0.5 | 2                 |
      | Filters | $50,000    | $0           | 1        | 0.5 | 2                 |
      | Oil     | $9,000     | $0           | 0.5      | 0   | 2                 |
    When the capital contributions are refunded
    Then the book values are Pump: $900,000; Seals: $6,000
    And the lump sum is $906,000

  @6.5.1.1(4)(d)(i)
  Scenario Outline: Depreciation is linear, stops at zero, and uses an agreed life only for used equipment
    Given the returns is 2025-06-01
    And the refunded is $0
    And the improvements:
      | name | equipment  | installation   | tax life | age   | manufacturer life | used   | agreed life |
      | Pump | $1,200,000 | <installation> | 15       | <age> | <life>            | <used> | <agreed>    |
    When the capital contributions are refunded
    Then the lump sum is <lump sum>

    Examples:
      | case                    | installation | age | life | used | agreed | lump sum   |
      | new, with installation  | $300,000     | 0   | 10   | no   |        | $1,500,000 |
      | nearly written off      | $0           | 9.9 | 10   | no   |        | $12,000    |
      | at the end of its life  | $0           | 10  | 10   | no   |        | $0         |
      | past the end            | $0           | 12  | 10   | no   |        | $0         |
      | used, with agreed life  | $0           | 1   | 10   | yes  | 4      | $900,000   |
      | used, and undocumented  | $0           | 1   |      | yes  | 4      | $900,000   |
      | used, with no agreement | $0           | 1   | 10   | yes  |        | $1,080,000 |
      | new, despite agreement  | $0           | 1   | 10   | no   | 4      | $1,080,000 |

  @6.5.1.1(4)(d)(i)
  Scenario: Installation charges are part of the refund
    # (1,200,000 + 300,000) × 0.75, or 1,200,000 × 0.75 + 300,000
    Given the returns is 2025-06-01
    And the refunded is $0
    And the improvements:
      | name | equipment  | installation | tax life | age | manufacturer life |
      | Pump | $1,200,000 | $300,000     | 15       | 2.5 | 10                |
    When the capital contributions are refunded
    Then the lump sum is $1,125,000
    But under interpretation refund-of-installation-charges the lump sum may instead be $1,200,000

  @6.5.1.1(4)(d) @6.5.1.1(4)(d)(ii)
  Scenario Outline: The Resource waits for its refund, and ERCOT announces each stage
    # The book value is $900,000 at an age of 2.5 years.
    Given the inputs:
      | returns   | <returns>   |
      | refunded  | <refunded>  |
      | disbursed | <disbursed> |
    And the improvements:
      | name | equipment  | installation | tax life | age   | manufacturer life |
      | Pump | $1,200,000 | $0           | 15       | <age> | 10                |
    When the capital contributions are refunded
    Then the results are:
      | lump sum        | <lump sum> |
      | may participate | <may>      |
      | notices due     | <notices>  |

    Examples:
      | case                    | returns    | age | refunded    | disbursed | lump sum | may | notices                            |
      | it stays out            | none       | 2.5 | $0          | no        | $0       | no  | none                               |
      | a cent short            | 2025-07-01 | 2.5 | $899,999.99 | yes       | $900,000 | no  | return to market                   |
      | repaid, not yet paid on | 2025-07-01 | 2.5 | $900,000    | no        | $900,000 | yes | return to market                   |
      | repaid and paid on      | 2025-07-01 | 2.5 | $900,000    | yes       | $900,000 | yes | return to market; refund completed |
      | nothing left to repay   | 2025-07-01 | 10  | $0          | yes       | $0       | yes | none                               |

  @6.5.1.1(4)(d)(ii)
  Scenario: An open dispute holds the closing notice back
    Given the inputs:
      | returns       | 2025-07-01 |
      | refunded      | $900,000   |
      | disbursed     | yes        |
      | disputes open | yes        |
    And the improvements:
      | name | equipment  | installation | tax life | age | manufacturer life |
      | Pump | $1,200,000 | $0           | 15       | 2.5 | 10                |
    When the capital contributions are refunded
    Then the notices due are return to market
    But under interpretation refund-closing-notice the notices due may instead be return to market; refund completed

  @6.5.1.1(4)(d) @6.5.1.1(4)(d)(i)
  Scenario: A return on the termination date
    Given the returns is 2025-05-31
    And the refunded is $0
    And the improvements:
      | name | equipment  | installation | tax life | age | manufacturer life |
      | Pump | $1,200,000 | $0           | 15       | 2.5 | 10                |
    When the capital contributions are refunded
    Then the may participate is no
    And the lump sum is $900,000
    But under interpretation refund-before-termination the lump sum may instead be $0

  @6.5.1.1(4)(d)(i)
  Scenario Outline: An improvement that cannot be valued is rejected
    Given the returns is 2025-06-01
    And the refunded is $0
    And the improvements:
      | name   | equipment  | installation | tax life | age | manufacturer life |
      | Pump   | $1,200,000 | $0           | 15       | 2.5 | 10                |
      | <name> | $8,000     | $0           | 5        | 0.5 | <life>            |
    When the capital contributions are refunded
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case                    | name  | life | field             |
      | no estimated life       | Seals |      | manufacturer life |
      | a life of zero          | Seals | 0    | manufacturer life |
      | a component given twice | Pump  | 2    | improvements      |

  @6.5.1.1(4)(d)
  Scenario Outline: The last cent of a refund in millions decides
    # 18,765,432.16 × (8 - 1) / 8 = 16,419,753.14
    Given the returns is 2025-07-01
    And the refunded is <refunded>
    And the improvements:
      | name    | equipment      | installation | tax life | age | manufacturer life |
      | Turbine | $18,765,432.16 | $0           | 20       | 1   | 8                 |
    When the capital contributions are refunded
    Then the lump sum is $16,419,753.14
    And the may participate is <may>

    Examples:
      | case         | refunded       | may |
      | a cent short | $16,419,753.13 | no  |
      | in full      | $16,419,753.14 | yes |
