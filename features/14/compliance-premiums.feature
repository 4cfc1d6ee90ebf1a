Feature: Compliance Premiums

  @14.6.2(1) @14.3.2(2) @2.1-Compliance-Premium @14.2(1)(g)[pre-NPRR1218] @14.2(1)(f)[NPRR1218]
  Scenario Outline: A premium needs a Resource that is not wind, installed and certified after September 1, 2005
    Given the rules in force on <rules>
    And the inputs:
      | year               | 2024         |
      | quarter            | 2            |
      | technology         | <technology> |
      | installation date  | <installed>  |
      | certification date | <certified>  |
      | production         | 1000         |
    When the quarter's RECs are awarded
    Then the RECs are 1000
    And the Compliance Premiums are <premiums>

    Examples:
      | rules      | technology | installed  | certified  | premiums |
      | 2025-06-10 | solar      | 2005-09-02 | 2005-09-02 | 1000     |
      | 2025-06-10 | solar      | 2005-09-01 | 2006-01-10 | 0        |
      | 2025-06-10 | solar      | 2005-09-02 | 2005-09-01 | 0        |
      | 2025-06-10 | wind       | 2015-03-01 | 2015-04-01 | 0        |
      | 2024-07-01 | biomass    | 2005-09-02 | 2005-09-02 | 1000     |
      | 2024-07-01 | solar      | 2005-09-01 | 2006-01-10 | 0        |
      | 2024-07-01 | wind       | 2015-03-01 | 2015-04-01 | 0        |
      | 2024-07-01 | solar      | 2005-09-02 | 2005-09-01 | 0        |

  @14.6.2(2)[pre-NPRR1218] @14.6.2(2)[NPRR1218] @14.3.2(2)[pre-NPRR1218] @14.3.2(2)[NPRR1218] @14.2(1)(e)[NPRR1250]
  @2.1-Compliance-Premium
  Scenario Outline: Premiums began after 2007, and NPRR1218 ends them with 2024
    Given the rules in force on <rules>
    And the inputs:
      | year               | <year>     |
      | quarter            | <quarter>  |
      | technology         | solar      |
      | installation date  | 2006-03-01 |
      | certification date | 2006-04-01 |
      | production         | 1000       |
    When the quarter's RECs are awarded
    Then the RECs are 1000
    And the Compliance Premiums are <premiums>

    Examples:
      | case                                     | rules      | year | quarter | premiums |
      | 2007                                     | 2024-07-01 | 2007 | 4       | 0        |
      | 2008                                     | 2024-07-01 | 2008 | 1       | 1000     |
      | 2024                                     | 2025-06-10 | 2024 | 3       | 1000     |
      | 2025 without NPRR1218                    | 2024-07-01 | 2025 | 1       | 1000     |
      | 2025 with NPRR1218                       | 2025-06-10 | 2025 | 1       | 0        |
      | 2025 with NPRR1250                       | 2026-01-15 | 2025 | 3       | 0        |
      | a late report of 2024 with NPRR1250      | 2026-01-15 | 2024 | 3       | 0        |
      | a late report on the day before NPRR1250 | 2025-08-31 | 2024 | 3       | 1000     |
      | a late report on its first day           | 2025-09-01 | 2024 | 3       | 0        |

  @14.6.2(2) @14.3.2(2)
  Scenario: The last quarter of 2024 still earns premiums
    Given the rules in force on 2025-06-10
    And the inputs:
      | year               | 2024       |
      | quarter            | 4          |
      | technology         | solar      |
      | installation date  | 2015-03-01 |
      | certification date | 2015-04-01 |
      | production         | 1000       |
    When the quarter's RECs are awarded
    Then the Compliance Premiums are 1000
    But under interpretation premium-last-quarter the Compliance Premiums may instead be 0
    And the RECs are 1000

  @14.3.2(2) @14.6.2(1)
  Scenario: Under NPRR1218 biomass earns RECs but no premiums
    Given the rules in force on 2025-06-10
    And the inputs:
      | year               | 2024       |
      | quarter            | 2          |
      | technology         | biomass    |
      | installation date  | 2015-03-01 |
      | certification date | 2015-04-01 |
      | production         | 1000       |
    When the quarter's RECs are awarded
    Then the Compliance Premiums are 0
    But under interpretation premium-technologies the Compliance Premiums may instead be 1000
    And the RECs are 1000
