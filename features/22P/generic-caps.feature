Feature: Generic Shadow Price caps, and the method behind them

  @22P-3.5
  Scenario Outline: The cap follows the kind of constraint and its voltage
    Given the rules in force on <day>
    And the kind is <kind>
    And the kV is <kV>
    When its generic Shadow Price cap is found
    Then the Shadow Price cap is <cap>

    Examples:
      | case                | day        | kind        | kV    | cap   |
      | base case           | 2025-06-10 | base case   | 69    | 5,251 |
      | voltage             | 2025-06-10 | voltage     | none  | 5,251 |
      | above 200 kV        | 2025-06-10 | contingency | 200.1 | 4,500 |
      | at 200 kV           | 2025-06-10 | contingency | 200   | 3,500 |
      | at 100 kV           | 2025-06-10 | contingency | 100   | 3,500 |
      | below 100 kV        | 2025-06-10 | contingency | 99.9  | 2,800 |
      | RTC+B               | 2025-12-05 | base case   | 345   | 5,251 |
      | before OBDRR037     | 2022-03-31 | base case   | 345   | 9,251 |
      | N-1 before OBDRR037 | 2022-03-31 | contingency | 345   | 4,500 |
      | 2010, base case     | 2010-12-01 | base case   | 345   | 5,000 |
      | 2010, voltage       | 2010-12-01 | voltage     | none  | 5,000 |
      | 2010, 345 kV        | 2010-12-01 | contingency | 345   | 4,500 |
      | 2010, 138 kV        | 2010-12-01 | contingency | 138   | 3,500 |
      | 2010, 69 kV         | 2010-12-01 | contingency | 69    | 2,800 |

  @22P-3.5
  Scenario: An N-1 constraint without a voltage has no cap
    Given the rules in force on 2025-06-10
    And the kind is contingency
    When its generic Shadow Price cap is found
    Then the input is rejected because of the kV
    And no paragraph forbids it

  @22P-3.2 @22P-3.4(c)
  Scenario Outline: The cap is the largest congestion component over the efficiency threshold
    # 10% and $500 are the values that 3.2 suggests.
    Given the rules in force on <day>
    And the efficiency threshold is <threshold>
    And the congestion component is <component>
    And the Shift Factors are G1: 0.099; G2: 0.1; G3: -0.3; G4: -0.03
    When a Shadow Price cap is derived
    Then the Shadow Price cap is <cap>
    And the inefficient Resources are <inefficient>

    Examples:
      | case      | day        | threshold | component | cap    | inefficient |
      | suggested | 2025-06-10 | 10%       | $500      | 5,000  | G1; G4      |
      | other     | 2025-06-10 | 2%        | $300      | 15,000 | none        |
      | 2010      | 2010-12-01 | 10%       | $500      | 5,000  | G1; G4      |

  @22P-3.2 @22P-3.4(c)
  Scenario Outline: Each request is judged on its own Shift Factors
    Given the rules in force on 2026-01-15
    And the efficiency threshold is 8%
    And the congestion component is $500
    And the Shift Factors are <Shift Factors>
    When a Shadow Price cap is derived
    Then the Shadow Price cap is 6,250
    And the inefficient Resources are <inefficient>

    Examples:
      | case       | Shift Factors     | inefficient |
      | new values | G3: 0.02; G4: 0.3 | G3          |
      | not given  | none              | none        |
