Feature: The worked figures of 3.5.1, as dispatches
  A constraint allows Cheap 100 of the 200 MW. Dear relieves it while the gap in their offers, over the gap in
  their Shift Factors, is within the cap. Otherwise the constraint is violated at its cap. The figures leave power
  balance aside, so its penalty is set out of reach.

  Background:
    Given the GTBD is 200 MW
    And the penalty curve is 1 @ 200,000

  @22P-3.5.1 @22P-3.5
  Scenario Outline: Attachment P's gaps are bridged to the cent
    # A cent under and over each printed gap. Then $150 at each printed percentage, and at the one next to it.
    Given the rules in force on 2025-06-10
    And the Resources are:
      | Resource | LSL | HSL | offer                  |
      | Cheap    | 0   | 300 | 0 @ 0; 300 @ 0         |
      | Dear     | 0   | 300 | 0 @ <gap>; 300 @ <gap> |
    And the constraints are:
      | constraint | contingency   | kV   | limit   | Shift Factors |
      | Line       | <contingency> | <kV> | <limit> | Cheap: <SF>   |
    When SCED runs
    Then the Base Point of Dear is <Dear>
    And the violation of Line is <violation>
    And the Shadow Price of Line is <Shadow Price>

    Examples:
      | case                    | contingency | kV  | SF     | limit | gap      | Dear | violation | Shadow Price |
      | base case, 1%, under    | none        | 345 | 0.01   | 1     | 52.50    | 100  | 0         | 5,250.00     |
      | base case, 1%, over     | none        | 345 | 0.01   | 1     | 52.52    | 0    | 1         | 5,251.00     |
      | 345 kV, 1%, under       | N-1         | 345 | 0.01   | 1     | 44.99    | 100  | 0         | 4,499.00     |
      | 345 kV, 1%, over        | N-1         | 345 | 0.01   | 1     | 45.01    | 0    | 1         | 4,500.00     |
      | 138 kV, 1%, under       | N-1         | 138 | 0.01   | 1     | 34.99    | 100  | 0         | 3,499.00     |
      | 138 kV, 1%, over        | N-1         | 138 | 0.01   | 1     | 35.01    | 0    | 1         | 3,500.00     |
      | 69 kV, 1%, under        | N-1         | 69  | 0.01   | 1     | 27.99    | 100  | 0         | 2,799.00     |
      | 69 kV, 1%, over         | N-1         | 69  | 0.01   | 1     | 28.01    | 0    | 1         | 2,800.00     |
      | base case, 2%, under    | none        | 345 | 0.02   | 2     | 105.01   | 100  | 0         | 5,250.50     |
      | base case, 2%, over     | none        | 345 | 0.02   | 2     | 105.03   | 0    | 2         | 5,251.00     |
      | 345 kV, 2%, under       | N-1         | 345 | 0.02   | 2     | 89.99    | 100  | 0         | 4,499.50     |
      | 345 kV, 2%, over        | N-1         | 345 | 0.02   | 2     | 90.01    | 0    | 2         | 4,500.00     |
      | 138 kV, 2%, under       | N-1         | 138 | 0.02   | 2     | 69.99    | 100  | 0         | 3,499.50     |
      | 138 kV, 2%, over        | N-1         | 138 | 0.02   | 2     | 70.01    | 0    | 2         | 3,500.00     |
      | 69 kV, 2%, under        | N-1         | 69  | 0.02   | 2     | 55.99    | 100  | 0         | 2,799.50     |
      | 69 kV, 2%, over         | N-1         | 69  | 0.02   | 2     | 56.01    | 0    | 2         | 2,800.00     |
      | base case, 60%, under   | none        | 345 | 0.6    | 60    | 3,150.59 | 100  | 0         | 5,250.98     |
      | base case, 60%, over    | none        | 345 | 0.6    | 60    | 3,150.61 | 0    | 60        | 5,251.00     |
      | 345 kV, 60%, under      | N-1         | 345 | 0.6    | 60    | 2,699.99 | 100  | 0         | 4,499.98     |
      | 345 kV, 60%, over       | N-1         | 345 | 0.6    | 60    | 2,700.01 | 0    | 60        | 4,500.00     |
      | 138 kV, 60%, under      | N-1         | 138 | 0.6    | 60    | 2,099.99 | 100  | 0         | 3,499.98     |
      | 138 kV, 60%, over       | N-1         | 138 | 0.6    | 60    | 2,100.01 | 0    | 60        | 3,500.00     |
      | 69 kV, 60%, under       | N-1         | 69  | 0.6    | 60    | 1,679.99 | 100  | 0         | 2,799.98     |
      | 69 kV, 60%, over        | N-1         | 69  | 0.6    | 60    | 1,680.01 | 0    | 60        | 2,800.00     |
      | base case, $150 at 2.9% | none        | 345 | 0.029  | 2.9   | 150.00   | 100  | 0         | 5,172.41     |
      | base case, $150 at 2.8% | none        | 345 | 0.028  | 2.8   | 150.00   | 0    | 2.8       | 5,251.00     |
      | 345 kV, $150 at 3.4%    | N-1         | 345 | 0.034  | 3.4   | 150.00   | 100  | 0         | 4,411.76     |
      | 345 kV, $150 at 3.3%    | N-1         | 345 | 0.033  | 3.3   | 150.00   | 0    | 3.3       | 4,500.00     |
      | 138 kV, $150 at 4.3%    | N-1         | 138 | 0.043  | 4.3   | 150.00   | 100  | 0         | 3,488.37     |
      | 138 kV, $150 at 4.2%    | N-1         | 138 | 0.042  | 4.2   | 150.00   | 0    | 4.2       | 3,500.00     |
      | 69 kV, $150 at 5.36%    | N-1         | 69  | 0.0536 | 5.36  | 150.00   | 100  | 0         | 2,798.51     |
      | 69 kV, $150 at 5.35%    | N-1         | 69  | 0.0535 | 5.35  | 150.00   | 0    | 5.35      | 2,800.00     |

  @22P-3.5.1 @22P-3.5
  Scenario Outline: The gaps of 2010 are bridged to the cent
    # The same with a base case cap of $5,000, for which $150 at 3% is exactly on the cap.
    Given the rules in force on 2010-12-01
    And the Resources are:
      | Resource | LSL | HSL | offer                  |
      | Cheap    | 0   | 300 | 0 @ 0; 300 @ 0         |
      | Dear     | 0   | 300 | 0 @ <gap>; 300 @ <gap> |
    And the constraints are:
      | constraint | contingency   | kV   | limit   | Shift Factors |
      | Line       | <contingency> | <kV> | <limit> | Cheap: <SF>   |
    When SCED runs
    Then the Base Point of Dear is <Dear>
    And the violation of Line is <violation>
    And the Shadow Price of Line is <Shadow Price>

    Examples:
      | case                     | contingency | kV  | SF     | limit | gap      | Dear | violation | Shadow Price |
      | base case, 1%, under     | none        | 345 | 0.01   | 1     | 49.99    | 100  | 0         | 4,999.00     |
      | base case, 1%, over      | none        | 345 | 0.01   | 1     | 50.01    | 0    | 1         | 5,000.00     |
      | 345 kV, 1%, under        | N-1         | 345 | 0.01   | 1     | 44.99    | 100  | 0         | 4,499.00     |
      | 345 kV, 1%, over         | N-1         | 345 | 0.01   | 1     | 45.01    | 0    | 1         | 4,500.00     |
      | 138 kV, 1%, under        | N-1         | 138 | 0.01   | 1     | 34.99    | 100  | 0         | 3,499.00     |
      | 138 kV, 1%, over         | N-1         | 138 | 0.01   | 1     | 35.01    | 0    | 1         | 3,500.00     |
      | 69 kV, 1%, under         | N-1         | 69  | 0.01   | 1     | 27.99    | 100  | 0         | 2,799.00     |
      | 69 kV, 1%, over          | N-1         | 69  | 0.01   | 1     | 28.01    | 0    | 1         | 2,800.00     |
      | base case, 2%, under     | none        | 345 | 0.02   | 2     | 99.99    | 100  | 0         | 4,999.50     |
      | base case, 2%, over      | none        | 345 | 0.02   | 2     | 100.01   | 0    | 2         | 5,000.00     |
      | 345 kV, 2%, under        | N-1         | 345 | 0.02   | 2     | 89.99    | 100  | 0         | 4,499.50     |
      | 345 kV, 2%, over         | N-1         | 345 | 0.02   | 2     | 90.01    | 0    | 2         | 4,500.00     |
      | 138 kV, 2%, under        | N-1         | 138 | 0.02   | 2     | 69.99    | 100  | 0         | 3,499.50     |
      | 138 kV, 2%, over         | N-1         | 138 | 0.02   | 2     | 70.01    | 0    | 2         | 3,500.00     |
      | 69 kV, 2%, under         | N-1         | 69  | 0.02   | 2     | 55.99    | 100  | 0         | 2,799.50     |
      | 69 kV, 2%, over          | N-1         | 69  | 0.02   | 2     | 56.01    | 0    | 2         | 2,800.00     |
      | base case, 60%, under    | none        | 345 | 0.6    | 60    | 2,999.99 | 100  | 0         | 4,999.98     |
      | 345 kV, 60%, under       | N-1         | 345 | 0.6    | 60    | 2,699.99 | 100  | 0         | 4,499.98     |
      | 345 kV, 60%, over        | N-1         | 345 | 0.6    | 60    | 2,700.01 | 0    | 60        | 4,500.00     |
      | 138 kV, 60%, under       | N-1         | 138 | 0.6    | 60    | 2,099.99 | 100  | 0         | 3,499.98     |
      | 138 kV, 60%, over        | N-1         | 138 | 0.6    | 60    | 2,100.01 | 0    | 60        | 3,500.00     |
      | 69 kV, 60%, under        | N-1         | 69  | 0.6    | 60    | 1,679.99 | 100  | 0         | 2,799.98     |
      | 69 kV, 60%, over         | N-1         | 69  | 0.6    | 60    | 1,680.01 | 0    | 60        | 2,800.00     |
      | base case, $150 at 3.01% | none        | 345 | 0.0301 | 3.01  | 150.00   | 100  | 0         | 4,983.39     |
      | base case, $150 at 2.99% | none        | 345 | 0.0299 | 2.99  | 150.00   | 0    | 2.99      | 5,000.00     |
      | 345 kV, $150 at 3.4%     | N-1         | 345 | 0.034  | 3.4   | 150.00   | 100  | 0         | 4,411.76     |
      | 345 kV, $150 at 3.3%     | N-1         | 345 | 0.033  | 3.3   | 150.00   | 0    | 3.3       | 4,500.00     |
      | 138 kV, $150 at 4.3%     | N-1         | 138 | 0.043  | 4.3   | 150.00   | 100  | 0         | 3,488.37     |
      | 138 kV, $150 at 4.2%     | N-1         | 138 | 0.042  | 4.2   | 150.00   | 0    | 4.2       | 3,500.00     |
      | 69 kV, $150 at 5.36%     | N-1         | 69  | 0.0536 | 5.36  | 150.00   | 100  | 0         | 2,798.51     |
      | 69 kV, $150 at 5.35%     | N-1         | 69  | 0.0535 | 5.35  | 150.00   | 0    | 5.35      | 2,800.00     |

  @22P-3.5.1
  Scenario Outline: Exactly on a printed figure the Shadow Price is the cap, and either dispatch is right
    Given the rules in force on <day>
    And the Resources are:
      | Resource | LSL | HSL | offer                  |
      | Cheap    | 0   | 300 | 0 @ 0; 300 @ 0         |
      | Dear     | 0   | 300 | 0 @ <gap>; 300 @ <gap> |
    And the constraints are:
      | constraint | limit   | Shift Factors |
      | Line       | <limit> | Cheap: <SF>   |
    When SCED runs
    Then the Shadow Price of Line is <cap>
    And the answer is feasible and optimal

    Examples:
      | case | day        | SF   | limit | gap   | cap   |
      | 2025 | 2025-06-10 | 0.01 | 1     | 52.51 | 5,251 |
      | 2010 | 2010-12-01 | 0.03 | 3     | 150   | 5,000 |

  @22P-3.5.1 @22P-3.1
  Scenario Outline: A cap that deploys an offer at the offer cap sends a node at -50% far above it
    # Dear offers a cent under the offer cap, and is too small to clear the violation. Cheap is marginal at $0,
    # so System Lambda is 2% of the cap, and the node's congestion component is half of the cap.
    Given the rules in force on <day>
    And the Resources are:
      | Resource | LSL | HSL | offer                     |
      | Cheap    | 0   | 300 | 0 @ 0; 300 @ 0            |
      | Dear     | 0   | 50  | 0 @ <offer>; 50 @ <offer> |
    And the constraints are:
      | constraint | limit | Shadow Price cap | Shift Factors           |
      | Line       | 2     | <cap>            | Cheap: 0.02; Node: -0.5 |
    When SCED runs
    Then the Base Point of Dear is <Dear>
    And the System Lambda is <lambda>
    And the LMP at Node is <LMP>

    Examples:
      | case                | day        | offer    | cap     | Dear | lambda   | LMP        |
      | $125,000            | 2025-06-10 | 4,999.99 | 250,000 | 50   | 5,000    | 130,000    |
      | a dollar too little | 2025-06-10 | 5,000.00 | 249,999 | 0    | 4,999.98 | 129,999.48 |
      | $2,625.50           | 2025-06-10 | 4,999.99 | none    | 0    | 105.02   | 2,730.52   |
      | 2010, $75,000       | 2010-12-01 | 2,999.99 | 150,000 | 50   | 3,000    | 78,000     |
      | 2010, $2,500        | 2010-12-01 | 2,999.99 | none    | 0    | 100      | 2,600      |

  @22P-3.5.1 @22P-3.5
  Scenario: In 2010 the base case cap does not bridge a cent over $3,000 at 60%
    # Cheap offers below zero, so that Dear stays within the offer cap of $3,000.
    Given the rules in force on 2010-12-01
    And the Resources are:
      | Resource | LSL | HSL | offer                        |
      | Cheap    | 0   | 300 | 0 @ -1; 300 @ -1             |
      | Dear     | 0   | 300 | 0 @ 2,999.01; 300 @ 2,999.01 |
    And the constraints are:
      | constraint | limit | Shift Factors |
      | Line       | 60    | Cheap: 0.6    |
    When SCED runs
    Then the Base Point of Dear is 0 MW
    And the violation of Line is 60 MW
    And the Shadow Price of Line is 5,000
