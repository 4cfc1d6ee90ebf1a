Feature: The worked figures of 3.5.1 under RTC+B
  A constraint allows Cheap 100 of the 200 MW. Dear relieves it while the gap in their offers, over the gap in
  their Shift Factors, is within the cap. Otherwise the constraint is violated at its cap.

  @22P-3.5.1 @22P-3.5
  Scenario Outline: Each cap bridges its printed gap at 2%, and no cent more
    Given the rules in force on 2026-01-15
    And the GTBD is 200 MW
    And the Resources are:
      | Resource | LSL | HSL | offer                  |
      | Cheap    | 0   | 300 | 0 @ 0; 300 @ 0         |
      | Dear     | 0   | 300 | 0 @ <gap>; 300 @ <gap> |
    And the constraints are:
      | constraint | contingency   | kV   | limit | Shift Factors |
      | Line       | <contingency> | <kV> | 2     | Cheap: 0.02   |
    When SCED runs
    Then the Base Point of Dear is <Dear>
    And the violation of Line is <violation>
    And the Shadow Price of Line is <Shadow Price>

    Examples:
      | case             | contingency | kV  | gap    | Dear | violation | Shadow Price |
      | base case, under | none        | 345 | 105.01 | 100  | 0         | 5,250.50     |
      | base case, over  | none        | 345 | 105.03 | 0    | 2         | 5,251.00     |
      | 345 kV, under    | N-1         | 345 | 89.99  | 100  | 0         | 4,499.50     |
      | 345 kV, over     | N-1         | 345 | 90.01  | 0    | 2         | 4,500.00     |
      | 138 kV, under    | N-1         | 138 | 69.99  | 100  | 0         | 3,499.50     |
      | 138 kV, over     | N-1         | 138 | 70.01  | 0    | 2         | 3,500.00     |
      | 69 kV, under     | N-1         | 69  | 55.99  | 100  | 0         | 2,799.50     |
      | 69 kV, over      | N-1         | 69  | 56.01  | 0    | 2         | 2,800.00     |

  @22P-3.5.1 @22P-3.1
  Scenario: A violated base case constraint adds $2,625.50 at a node at -50%
    # Cheap is marginal at $0, so System Lambda is 2% of the cap.
    Given the rules in force on 2026-01-15
    And the GTBD is 200 MW
    And the Resources are:
      | Resource | LSL | HSL | offer                       |
      | Cheap    | 0   | 300 | 0 @ 0; 300 @ 0              |
      | Dear     | 0   | 50  | 0 @ 1,999.99; 50 @ 1,999.99 |
    And the constraints are:
      | constraint | limit | Shift Factors           |
      | Line       | 2     | Cheap: 0.02; Node: -0.5 |
    When SCED runs
    Then the System Lambda is $105.02
    And the LMP at Node is $2,730.52
