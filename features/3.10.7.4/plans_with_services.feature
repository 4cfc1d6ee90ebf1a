Feature: Modeled plans where energy and Ancillary Services are co-optimised

  @3.10.7.4(3)
  Scenario: A market with plans and hundreds of Ancillary Service Offers
    Given the rules in force on 2026-11-06
    And a whole market of 300 Resources, built from seed 3
    When SCED runs with the plans
    Then the answer is feasible and optimal
