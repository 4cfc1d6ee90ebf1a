Feature: The identity and life of a REC

  @14.3.2(3)[baseline] @14.3.2(2)[NPRR1250]
  Scenario Outline: Each component has its length and range
    Given the rules in force on <rules>
    And the inputs:
      | year            | <year>     |
      | quarter         | <quarter>  |
      | resource type   | <type>     |
      | facility number | <facility> |
      | REC number      | <number>   |
      | quarter's RECs  | <awarded>  |
    When the REC's identity is checked
    Then the faults are <faults>

    Examples:
      | case                      | rules      | year  | quarter | type         | facility | number    | awarded   | faults                                     |
      | the first                 | 2025-06-10 | 2024  | 1       | Solar        | 42       | 1         | 500       | none                                       |
      | the last                  | 2025-06-10 | 2024  | 2       | landfill gas | 42       | 500       | 500       | none                                       |
      | the longest               | 2025-06-10 | 2024  | 4       | other        | 99999    | 99999999  | 100000000 | none                                       |
      | beyond the award          | 2025-06-10 | 2024  | 3       | hydro        | 42       | 501       | 500       | rec_number                                 |
      | too short                 | 2025-06-10 | 999   | 0       | wind         | 42       | 0         | 500       | year; quarter; rec_number                  |
      | too long                  | 2025-06-10 | 10000 | 5       | tidal        | 100000   | 100000000 | 100000000 | year; quarter; facility_number; rec_number |
      | not renewable             | 2025-06-10 | 2024  | 1       | coal         | 42       | 1         | 500       | resource_type                              |
      | the longest with NPRR1250 | 2026-01-15 | 2025  | 4       | geothermal   | 99999    | 99999999  | 100000000 | none                                       |
      | too long with NPRR1250    | 2026-01-15 | 10000 | 5       | biomass      | 100000   | 100000000 | 100000000 | year; quarter; facility_number; rec_number |

  @14.3.2(6)[baseline] @14.3.2(7)[pre-NPRR1218] @14.3.2(7)[NPRR1218] @14.3.2(5)[NPRR1250] @14.3.2(6)[NPRR1250]
  Scenario Outline: A REC serves three periods, and expires a Business Day after the next March 31
    # The first two rows are ERCOT's examples. March 31 is a Sunday in 2024, and a Friday in 2028.
    Given the rules in force on <rules>
    And the generation date is <generated>
    When the REC's life is worked out
    Then the issue year is <year>
    And the issue quarter is <quarter>
    And the Compliance Periods are <periods>
    And the expiry date is <expiry>

    Examples:
      | rules      | generated  | year | quarter | periods          | expiry     |
      | 2024-07-01 | 2006-12-31 | 2006 | 4       | 2006; 2007; 2008 | 2009-04-01 |
      | 2025-06-10 | 2023-12-31 | 2023 | 4       | 2023; 2024; 2025 | 2026-04-01 |
      | 2025-06-10 | 2024-01-01 | 2024 | 1       | 2024; 2025; 2026 | 2027-04-01 |
      | 2025-06-10 | 2021-03-31 | 2021 | 1       | 2021; 2022; 2023 | 2024-04-01 |
      | 2025-06-10 | 2025-04-01 | 2025 | 2       | 2025; 2026; 2027 | 2028-04-03 |
      | 2026-01-15 | 2024-12-31 | 2024 | 4       | 2024; 2025; 2026 | 2027-04-01 |
      | 2026-01-15 | 2025-09-30 | 2025 | 3       | 2025; 2026; 2027 | 2028-04-03 |
