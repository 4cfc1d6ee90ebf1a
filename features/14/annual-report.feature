Feature: The figures of the annual report

  @14.13(1)(a) @14.13(1)(b) @14.13(1)(c) @14.13(1)(g)
  Scenario Outline: Capacity is added up by technology, and apart for what is outside Texas
    Given the rules in force on 2026-04-15
    And the facilities are:
      | name   | technology | capacity | in service | in Texas | production  |
      | Dam    | hydro      | 54.9     | 1938-01-01 | yes      | 41,207.315  |
      | Ridge  | wind       | 150      | 2008-06-01 | yes      | 460,000     |
      | Mesa   | wind       | <Mesa>   | 2019-11-01 | yes      | 1,000,000.5 |
      | Border | wind       | 99.5     | 2020-01-01 | no       | 300,000     |
    And the retirements are none
    And the requirements are none
    When the annual REC report's figures are worked out
    Then the existing capacity is hydro: 54.9
    And the new capacity is wind: <new>
    And the outside capacity is wind: 99.5
    And the energy is 1,801,207.815 MWh

    Examples:
      | case     | Mesa    | new     |
      | as built | 300.25  | 450.25  |
      | enlarged | 412.125 | 562.125 |

  @14.13(1)(o) @14.13(1)(p)
  Scenario Outline: Only mandatory retirements meet a requirement
    Given the rules in force on 2025-06-10
    And the facilities are none
    And the retirements are:
      | participant | credit             | reason    | quantity |
      | A           | rec                | mandatory | 700      |
      | A           | compliance_premium | mandatory | 300      |
      | B           | rec                | voluntary | 500      |
    And the requirements are A: <A>; B: 40; C: 0
    When the annual REC report's figures are worked out
    Then the compliant entities are <compliant>
    And the deficiencies are <deficiencies>

    Examples:
      | case        | A     | compliant | deficiencies |
      | just enough | 1,000 | A; C      | B: 40        |
      | one short   | 1,001 | C         | A: 1; B: 40  |
