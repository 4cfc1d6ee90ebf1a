Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @22P-3.2 @22P-3.4(c)
  Scenario: Resources are told apart when a Shadow Price cap is derived
    # The figures are those of "Each request is judged on its own Shift Factors".
    Given the rules in force on 2026-01-15
    And the efficiency threshold is 8%
    And the congestion component is $500
    And the Shift Factors are CEDAR_CREEK_UNIT_G3: 0.02; CEDAR_CREEK_UNIT_G4: 0.3
    When a Shadow Price cap is derived
    Then the Shadow Price cap is 6,250
    And the inefficient Resources are CEDAR_CREEK_UNIT_G3

  @22P-3.7 @22P-3.7(B)
  Scenario: Resources are told apart when the IROL's cap is set
    # The figures are those of "Cap B follows VOLL, and needs only what decides it".
    Given the rules in force on 2026-08-20
    And the ECAP Effective Period is yes
    And the sufficiency of the generic cap is no
    And the frequency bias is none
    And the Resources are:
      | Resource            | Shift Factor | seasonal HSL | seasonal LSL | Mitigated Offer Floor |
      | CEDAR_CREEK_UNIT_G1 | -0.5         | 600          | 200          |                       |
      | CEDAR_CREEK_UNIT_G2 | 0.2          |              |              | -50                   |
      | CEDAR_CREEK_UNIT_G3 | 0.05         | 900          |              |                       |
      | CEDAR_CREEK_UNIT_G4 | 0.05         |              | 0            |                       |
    When the IROL's cap is set
    Then the Resource H is CEDAR_CREEK_UNIT_G2
    And the Shadow Price cap is 40,510.05
    But under interpretation irol-cap-brackets the Shadow Price cap may instead be 8,302.01

  @22P-3.6.1 @22P-3.6.1(C) @22P-3.6.1(D)
  Scenario: Resources are told apart when its cap as an irresolvable constraint is set
    # The figures are those of "Resources C and D relieve the constraint least and most, from a Shift Factor of 0.02".
    Given the rules in force on 2025-12-05
    And the kind is base case
    And the Resources are:
      | Resource            | kind                | Shift Factor | MOC      |
      | CEDAR_CREEK_UNIT_G1 | Generation Resource | -0.02        | 100 @ 50 |
      | CEDAR_CREEK_UNIT_G2 | Generation Resource | -0.05        | 100 @ 50 |
      | CEDAR_CREEK_UNIT_G3 | Generation Resource | -0.40        | 100 @ 50 |
      | CEDAR_CREEK_UNIT_G4 | Generation Resource | 0.025        | 100 @ 50 |
      | CEDAR_CREEK_UNIT_G5 | Generation Resource | 0.90         | 100 @ 50 |
      | CEDAR_CREEK_UNIT_E1 | ESR                 | -0.03        | 100 @ 50 |
      | CEDAR_CREEK_UNIT_E2 | ESR                 | -0.60        | 100 @ 50 |
    When its cap as an irresolvable constraint is set
    Then the results are:
      | Resource C | CEDAR_CREEK_UNIT_G1 |
      | Resource D | CEDAR_CREEK_UNIT_E2 |
    But under interpretation esr-as-resource-c-or-d the results may instead be:
      | Resource C | CEDAR_CREEK_UNIT_G1 |
      | Resource D | CEDAR_CREEK_UNIT_E2 |

  @22P-3.6.2 @22P-3.6.3(2)
  Scenario: Resources are told apart when its net margin is accumulated
    # The figures are those of "The threshold is passed above $95,000 and not at it".
    Given the rules in force on 2025-12-05
    And the Resources are:
      | Resource            | Shift Factor |
      | CEDAR_CREEK_UNIT_G1 | -0.04        |
      | CEDAR_CREEK_UNIT_G2 | -0.50        |
    And the trigger day is 2025-07-03
    And the opening margin is 94,750
    And the fuel prices are:
      | day        | FIP |
      | 2025-12-04 | 3   |
    And the intervals are:
      | Operating Day | hour ending | interval | binding | price of CEDAR_CREEK_UNIT_G2 |
      | 2025-12-05    | 17          | 1        | yes     | 1,030.04                     |
    When its net margin is accumulated
    Then the net margin at 2025-12-05 is 95,000.01
    And the threshold day is 2025-12-05
