Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @6.5.1.1(4)(d) @6.5.1.1(4)(d)(i)
  Scenario: Improvements are told apart when the capital contributions are refunded
    # The figures are those of "Only improvements with a tax life above one year are repaid, at their book value".
    Given the rules in force on 2025-06-10
    And the contract ends is 2025-05-31
    And the returns is 2025-06-01
    And the refunded is $0
    And the improvements:
      | name                                      | equipment  | installation | tax life | age | manufacturer life |
      | Cedar Creek cooling tower rebuild Pump    | $1,200,000 | $0           | 15       | 2.5 | 10                |
      | Cedar Creek cooling tower rebuild Seals   | $8,000     | $0           | 1.001    | 0.5 | 2                 |
      | Cedar Creek cooling tower rebuild Filters | $50,000    | $0           | 1        | 0.5 | 2                 |
      | Cedar Creek cooling tower rebuild Oil     | $9,000     | $0           | 0.5      | 0   | 2                 |
    When the capital contributions are refunded
    Then the book values are Cedar Creek cooling tower rebuild Pump: $900,000; Cedar Creek cooling tower rebuild Seals: $6,000
    And the lump sum is $906,000

  @6.5.1.1(4)(d)(iii)(C)
  Scenario: Entities are told apart when the capital payments are clawed back
    # The figures are those of "The cent left over follows the remainder, and not the size of the share".
    Given the rules in force on 2025-06-10
    And the received is 2025-10-01
    And the designation is operational
    And the months are 2025-06-01 @ $100 @ 2025-12-01
    And the loads are 2025-06-01 @ Lone Prairie Electric Cooperative Q1 @ 100; 2025-06-01 @ Lone Prairie Electric Cooperative Q2 @ 200
    When the capital payments are clawed back
    Then the repayments are:
      | month      | QSE                                  | amount                     |
      | 2025-06-01 | Lone Prairie Electric Cooperative Q1 | between -33.334 and -33.33 |
      | 2025-06-01 | Lone Prairie Electric Cooperative Q2 | between -66.67 and -66.666 |
