Feature: Offsets, and meeting a requirement

  @14.8(1)
  Scenario Outline: An offset needs a timely application and an old generator
    Given the rules in force on <rules>
    And the inputs:
      | day               | 2025-01-15         |
      | applicant         | <applicant>        |
      | application date  | <application date> |
      | in-service date   | <in-service date>  |
      | verification date | 2001-12-01         |
      | withdrawal date   | none               |
      | transfer          | no                 |
      | offset            | 5000               |
      | production        | 5000               |
    When the REC offset is checked
    Then the faults are <faults>
    And the valid offset is <valid>
    And the report to the PUCT is no

    Examples:
      | rules      | applicant                               | application date | in-service date | faults            | valid |
      | 2025-06-10 | rep                                     | 2001-06-01       | 1999-08-31      | none              | 5000  |
      | 2025-06-10 | distribution_cooperative                | 2001-06-02       | 1999-08-31      | applied_late      | 0     |
      | 2025-06-10 | affiliate                               | 2001-05-31       | 1999-09-01      | generator_too_new | 0     |
      | 2025-06-10 | other                                   | 2001-05-31       | 1999-08-31      | applicant         | 0     |
      | 2024-07-01 | generation_and_transmission_cooperative | 2001-06-01       | 1999-08-31      | none              | 5000  |

  @14.8(2) @14.8(1)
  Scenario Outline: An offset is valid from verification until withdrawal, and cannot be transferred
    Given the rules in force on <rules>
    And the inputs:
      | day               | 2025-01-15          |
      | applicant         | mou                 |
      | application date  | 2001-05-01          |
      | in-service date   | 1985-01-01          |
      | verification date | <verification date> |
      | withdrawal date   | <withdrawal date>   |
      | transfer          | <transfer>          |
      | offset            | 5000                |
      | production        | 5000                |
    When the REC offset is checked
    Then the faults are <faults>
    And the valid offset is <valid>
    And the report to the PUCT is no

    Examples:
      | rules      | verification date | withdrawal date | transfer | faults       | valid |
      | 2025-06-10 | 2025-01-15        | none            | no       | none         | 5000  |
      | 2025-06-10 | 2025-01-16        | none            | no       | not_verified | 0     |
      | 2025-06-10 | none              | none            | no       | not_verified | 0     |
      | 2025-06-10 | 2001-12-01        | 2025-01-16      | no       | none         | 5000  |
      | 2025-06-10 | 2001-12-01        | 2025-01-15      | no       | withdrawn    | 0     |
      | 2025-06-10 | 2001-12-01        | none            | yes      | transferred  | 0     |
      | 2024-07-01 | 2025-01-15        | 2025-01-16      | no       | none         | 5000  |
      | 2024-07-01 | 2001-12-01        | 2025-01-15      | no       | withdrawn    | 0     |
      | 2024-07-01 | 2025-01-16        | none            | no       | not_verified | 0     |
      | 2024-07-01 | 2001-12-01        | none            | yes      | transferred  | 0     |
      | 2025-08-31 | 2001-12-01        | none            | no       | none         | 5000  |
      | 2025-08-31 | none              | none            | no       | not_verified | 0     |

  @14.11(1)
  Scenario Outline: An offset generator that produces too little is reported
    Given the rules in force on <rules>
    And the inputs:
      | day               | 2025-01-15   |
      | applicant         | mou          |
      | application date  | 2001-05-01   |
      | in-service date   | 1985-01-01   |
      | verification date | 2001-12-01   |
      | withdrawal date   | none         |
      | transfer          | no           |
      | offset            | 5000         |
      | production        | <production> |
    When the REC offset is checked
    Then the faults are <faults>
    And the valid offset is <valid>
    And the report to the PUCT is <report>

    Examples:
      | rules      | production | faults | valid | report |
      | 2025-06-10 | 4999       | none   | 5000  | yes    |
      | 2025-06-10 | 5000       | none   | 5000  | no     |
      | 2025-06-10 | 5001       | none   | 5000  | no     |

  @14.10.1(1) @14.10.1(2) @14.11(1) @14.3.2(2) @14.2(1)(h)[pre-NPRR1218] @14.2(1)(g)[NPRR1218] @14.6.2(1)
  @2.1-Compliance-Premium
  Scenario Outline: RECs and premiums count alike, and a deficiency is reported
    Given the rules in force on <rules>
    And the Compliance Period is 2024
    And the FSRR is <FSRR>
    And the retirements are:
      | day        | reason    | credit             | technology | issue year | quantity |
      | 2025-03-03 | mandatory | rec                | solar      | 2024       | 700      |
      | 2025-03-03 | mandatory | compliance_premium | solar      | 2024       | 300      |
    When the Retail Entity's REC compliance is checked
    Then the credits counted are 1000
    And the deficiency is <deficiency>
    And the report to the PUCT is <report>

    Examples:
      | rules      | FSRR | deficiency | report |
      | 2025-06-10 | 999  | 0          | no     |
      | 2025-06-10 | 1000 | 0          | no     |
      | 2025-06-10 | 1001 | 1          | yes    |
      | 2024-07-01 | 1000 | 0          | no     |
      | 2024-07-01 | 1001 | 1          | yes    |

  @14.10.1(1) @14.10.1(2) @14.10.2(1) @14.3.2(7)
  Scenario Outline: A credit does not count if it is late, voluntary or outside its life
    # Only the first two rows count: 1 + 2.
    Given the rules in force on <rules>
    And the Compliance Period is 2024
    And the FSRR is 63
    And the retirements are:
      | day        | reason    | credit | technology | issue year | quantity |
      | 2025-03-31 | mandatory | rec    | solar      | 2024       | 1        |
      | 2025-03-30 | mandatory | rec    | solar      | 2022       | 2        |
      | 2025-04-01 | mandatory | rec    | solar      | 2024       | 4        |
      | 2025-03-30 | voluntary | rec    | solar      | 2024       | 8        |
      | 2025-03-30 | mandatory | rec    | solar      | 2021       | 16       |
      | 2025-03-30 | mandatory | rec    | solar      | 2025       | 32       |
    When the Retail Entity's REC compliance is checked
    Then the credits counted are 3
    And the deficiency is 60

    Examples:
      | case     | rules      |
      | RPS      | 2024-07-01 |
      | NPRR1218 | 2025-06-10 |

  @14.10.1(1) @14.10.1(2) @14.9(1)(a) @14.2(1)(h)[pre-NPRR1218] @14.2(1)(g)[NPRR1218]
  @2.1-Solar-Renewable-Energy-Credit[NPRR1218]
  Scenario Outline: Under NPRR1218 only solar RECs meet the requirement
    Given the rules in force on <rules>
    And the Compliance Period is <period>
    And the FSRR is 1000
    And the retirements are:
      | day   | reason    | credit | technology | issue year | quantity |
      | <day> | mandatory | rec    | solar      | <period>   | 400      |
      | <day> | mandatory | rec    | wind       | <period>   | 600      |
    When the Retail Entity's REC compliance is checked
    Then the deficiency is <deficiency>

    Examples:
      | case             | rules      | period | day        | deficiency |
      | without NPRR1218 | 2024-07-01 | 2023   | 2024-03-04 | 0          |
      | with NPRR1218    | 2025-06-10 | 2024   | 2025-03-03 | 600        |

  @14.10.1(1)
  Scenario: The solar standard has no period after 2025 to comply with
    Given the rules in force on 2025-06-10
    And the Compliance Period is 2026
    And the FSRR is 1000
    And the retirements are none
    When the Retail Entity's REC compliance is checked
    Then the input is rejected because of the Compliance Period
    And no paragraph forbids it
