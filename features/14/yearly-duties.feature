Feature: What ERCOT does once a year

  @14.2(1)(s)[pre-NPRR1218] @14.2(1)(r)[NPRR1218] @14.2(1)(o)[NPRR1250]
  Scenario Outline: Each offset generator is audited every year
    Given the rules in force on <day>
    And the year is 2023
    And the offset generators:
      | name     | audits                             |
      | Dam      | 2022-05-02; 2023-05-02; 2024-05-02 |
      | Ridge    | 2022-12-31; 2024-01-01             |
      | Landfill | none                               |
    When the year's REC duties are checked
    Then the unaudited generators are Ridge; Landfill

    Examples:
      | case            | day        |
      | before NPRR1218 | 2024-07-01 |
      | NPRR1218        | 2025-06-10 |
      | NPRR1250        | 2025-09-01 |

  @14.2(1)(k)
  Scenario Outline: Under NPRR1250 the program is still settled every year
    Given the rules in force on 2027-01-04
    And the year is 2026
    And the settlements are <days>
    When the year's REC duties are checked
    Then the yearly Settlement is <done>

    Examples:
      | case          | days                   | done |
      | a year apart  | 2025-03-31; 2026-03-31 | yes  |
      | a year missed | 2025-03-31; 2027-01-02 | no   |
