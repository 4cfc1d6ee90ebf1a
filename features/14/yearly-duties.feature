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

  @14.2(1)(o)[NPRR1250]
  Scenario: The audits of forty offset generators
    Given the rules in force on 2026-07-01
    And the year is 2025
    And the offset generators:
      | name         | audits                 |
      | Generator 1  | 2025-01-15; 2024-01-15 |
      | Generator 8  | 2025-01-01             |
      | Generator 15 | 2025-12-31             |
      | Generator 22 | 2026-04-15; 2025-04-15 |
      | Generator 29 | 2025-05-15; 2024-05-15 |
      | Generator 36 | 2024-06-03; 2026-06-01 |
      | Generator 4  | 2025-07-15; 2024-07-15 |
      | Generator 11 | 2025-08-15; 2024-08-15 |
      | Generator 18 | 2025-09-15; 2024-09-15 |
      | Generator 25 | 2025-10-15; 2024-10-15 |
      | Generator 32 | 2025-11-15; 2024-11-15 |
      | Generator 39 | 2025-12-15; 2024-12-15 |
      | Generator 7  | 2025-01-15; 2024-01-15 |
      | Generator 14 | 2025-02-15; 2024-02-15 |
      | Generator 21 | 2025-03-15; 2024-03-15 |
      | Generator 28 | 2026-04-15; 2025-04-15 |
      | Generator 35 | 2025-05-15; 2024-05-15 |
      | Generator 3  | 2025-06-15; 2024-06-15 |
      | Generator 10 | 2024-06-03; 2026-06-01 |
      | Generator 17 | 2025-08-15; 2024-08-15 |
      | Generator 24 | 2025-09-15; 2024-09-15 |
      | Generator 31 | 2025-10-15; 2024-10-15 |
      | Generator 38 | 2025-11-15; 2024-11-15 |
      | Generator 6  | 2025-12-15; 2024-12-15 |
      | Generator 13 | 2025-01-15; 2024-01-15 |
      | Generator 20 | 2025-02-15; 2024-02-15 |
      | Generator 27 | 2025-03-15; 2024-03-15 |
      | Generator 34 | 2026-04-15; 2025-04-15 |
      | Generator 2  | 2025-05-15; 2024-05-15 |
      | Generator 9  | 2025-06-15; 2024-06-15 |
      | Generator 16 | 2025-07-15; 2024-07-15 |
      | Generator 23 | 2024-06-03; 2026-06-01 |
      | Generator 30 | 2025-09-15; 2024-09-15 |
      | Generator 37 | 2025-10-15; 2024-10-15 |
      | Generator 5  | 2025-11-15; 2024-11-15 |
      | Generator 12 | 2025-12-15; 2024-12-15 |
      | Generator 19 | 2025-01-15; 2024-01-15 |
      | Generator 26 | 2025-02-15; 2024-02-15 |
      | Generator 33 | 2025-03-15; 2024-03-15 |
      | Landfill     | 2024-12-31; 2026-01-01 |
    When the year's REC duties are checked
    Then the unaudited generators are Generator 36; Generator 10; Generator 23; Landfill

  @14.2(1)(o)[NPRR1250]
  Scenario: The last audit of a generator's whole history is the year's
    Given the rules in force on 2026-07-01
    And the year is 2025
    And the offset generators:
      | name | audits                                                                                                                                                                                                                                                                                         |
      | Dam  | 2002-05-15; 2007-05-15; 2012-05-15; 2017-05-15; 2022-05-15; 2004-05-15; 2009-05-15; 2014-05-15; 2019-05-15; 2024-05-15; 2006-05-15; 2011-05-15; 2016-05-15; 2021-05-15; 2003-05-15; 2008-05-15; 2013-05-15; 2018-05-15; 2023-05-15; 2005-05-15; 2010-05-15; 2015-05-15; 2020-05-15; 2025-05-15 |
    When the year's REC duties are checked
    Then the unaudited generators are none

  @14.2(1)(n)[pre-NPRR1218] @14.2(1)(m)[NPRR1218] @14.2(1)(k)[NPRR1250]
  Scenario Outline: The last Settlement on record decides, and those of other years do not
    Given the rules in force on <rules>
    And the year is <year>
    And the settlements are:
      | day        |
      | 2002-03-31 |
      | 2007-03-31 |
      | 2012-03-31 |
      | 2017-03-31 |
      | 2022-03-31 |
      | 2006-03-31 |
      | 2011-03-31 |
      | 2016-03-31 |
      | 2021-03-31 |
      | 2005-03-31 |
      | 2010-03-31 |
      | 2015-03-31 |
      | 2020-03-31 |
      | 2004-03-31 |
      | 2009-03-31 |
      | 2014-03-31 |
      | 2019-03-31 |
      | 2003-03-31 |
      | 2008-03-31 |
      | 2013-03-31 |
      | 2018-03-31 |
      | <earlier>  |
      | <before>   |
      | <last>     |
    When the year's REC duties are checked
    Then the yearly Settlement is <done>

    Examples:
      | case                         | rules      | year | earlier    | before     | last       | done |
      | RPS                          | 2024-07-01 | 2023 | 2024-03-28 | 2022-06-30 | 2023-03-31 | yes  |
      | NPRR1218                     | 2025-08-31 | 2024 | 2025-03-31 | 2023-03-31 | 2024-03-28 | yes  |
      | on the year's first day      | 2026-07-01 | 2025 | 2023-03-31 | 2024-03-28 | 2025-01-01 | yes  |
      | on the next year's first day | 2026-07-01 | 2025 | 2023-03-31 | 2024-03-28 | 2026-01-01 | no   |
      | on the year's last day       | 2026-07-01 | 2025 | 2023-03-31 | 2024-03-28 | 2025-12-31 | yes  |

  @14.2(1)(k)[NPRR1250] @14.2(1)(o)[NPRR1250]
  Scenario Outline: A record may give its latest day first, or be empty
    Given the rules in force on 2026-07-01
    And the year is 2025
    And the settlements are <settlements>
    And the offset generators are <generators>
    When the year's REC duties are checked
    Then the yearly Settlement is <done>
    And the unaudited generators are <unaudited>

    Examples:
      | case         | settlements            | generators         | done | unaudited |
      | latest first | 2026-03-31; 2025-03-31 | Ridge @ 2024-05-02 | yes  | Ridge     |
      | empty        | none                   | none               | no   | none      |
