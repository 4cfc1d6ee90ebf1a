Feature: The Capacity Conversion Factor

  @14.9.2(1) @14.9.2(2)(b) @14.2(1)(p)
  Scenario: The CCF is weighted by Participating Capacity
    # A: 12/24 × 481,800 / (100 × 8,760) = 0.275. B: 70,080 / (40 × 8,760) = 0.2. (27.5 + 10) / 150 = 0.25.
    Given the rules in force on 2025-06-10
    And the Compliance Period is 2024
    And the facilities are:
      | name | technology | participating capacity |
      | A    | solar      | 100                    |
      | B    | solar      | 50                     |
    And the performance is:
      | facility | year | months | output | capacity |
      | A        | 2022 | 12     | 219000 | 100      |
      | A        | 2023 | 12     | 262800 | 100      |
      | B        | 2023 | 12     | 70080  | 40       |
    When the Capacity Conversion Factor is set
    Then the facility factors are A: 0.275; B: 0.2
    And the CCF is 0.25
    And the year set is 2023

  @14.9.2(1) @14.9.2(4)
  Scenario: For 2025 the same data is divided by 5,840 hours
    # 0.25 × 8,760 / 5,840 = 0.375.
    Given the rules in force on 2025-06-10
    And the Compliance Period is 2025
    And the facilities are:
      | name | technology | participating capacity |
      | A    | solar      | 100                    |
      | B    | solar      | 50                     |
    And the performance is:
      | facility | year | months | output | capacity |
      | A        | 2022 | 12     | 219000 | 100      |
      | A        | 2023 | 12     | 262800 | 100      |
      | B        | 2023 | 12     | 70080  | 40       |
    When the Capacity Conversion Factor is set
    Then the CCF is 0.375
    But under interpretation ccf-hours-2025 the CCF may instead be 0.25
    And the year set is 2023

  @14.9.2(1) @14.9.2(2)(a) @14.9.2(2)(b) @14.9.2(2)(c) @14.2(1)(q)[pre-NPRR1218] @14.2(1)(p)[NPRR1218]
  Scenario Outline: A facility counts with 12 months of data, in Texas, and under NPRR1218 if it is solar
    # With wind: (0.25 × 100 + 0.35 × 300) / 400 = 0.325.
    Given the rules in force on <rules>
    And the Compliance Period is 2024
    And the facilities are:
      | name    | technology | participating capacity | in Texas |
      | A       | solar      | 100                    | yes      |
      | wind    | wind       | 300                    | yes      |
      | young   | solar      | 100                    | yes      |
      | outside | solar      | 100                    | no       |
    And the performance is:
      | facility | year | months | output | capacity |
      | A        | 2020 | 12     | 100000 | 100      |
      | A        | 2022 | 12     | 219000 | 100      |
      | wind     | 2022 | 12     | 919800 | 300      |
      | young    | 2022 | 11     | 100000 | 100      |
      | outside  | 2022 | 12     | 100000 | 100      |
    When the Capacity Conversion Factor is set
    Then the facility factors are <factors>
    And the CCF is <CCF>

    Examples:
      | case             | rules      | factors             | CCF   |
      | without NPRR1218 | 2024-07-01 | A: 0.25; wind: 0.35 | 0.325 |
      | with NPRR1218    | 2025-06-10 | A: 0.25             | 0.25  |

  @14.9.2(1) @14.9.2(2)(a) @14.9.2(2)(c)
  Scenario: All data of 2022 and 2023 is used, each month at its own capacity, and no other year's
    # 12/18 × (43,800 / 50 + 306,600 / 100) / 8,760 = 0.3.
    Given the rules in force on 2025-06-10
    And the Compliance Period is 2024
    And the facilities are:
      | name | technology | participating capacity |
      | A    | solar      | 100                    |
    And the performance is:
      | facility | year | months | output | capacity |
      | A        | 2021 | 12     | 10000  | 50       |
      | A        | 2022 | 6      | 43800  | 50       |
      | A        | 2023 | 12     | 306600 | 100      |
      | A        | 2024 | 3      | 10000  | 100      |
    When the Capacity Conversion Factor is set
    Then the CCF is 0.3

  @14.9.2(2)(c)
  Scenario: Testing is left out
    # 219,000 / (100 × 8,760) = 0.25, or 12/15 of that if the months of testing count towards n.
    Given the rules in force on 2025-06-10
    And the Compliance Period is 2024
    And the facilities are:
      | name | technology | participating capacity |
      | A    | solar      | 100                    |
    And the performance is:
      | facility | year | months | output | capacity | testing |
      | A        | 2022 | 3      | 5000   | 100      | yes     |
      | A        | 2023 | 12     | 219000 | 100      | no      |
    When the Capacity Conversion Factor is set
    Then the CCF is 0.25
    But under interpretation ccf-testing-months the CCF may instead be 0.2

  @14.9.2(2)(c)
  Scenario: Before NPRR1218 too, a facility that only tested does not count
    # If its months count without their output, its factor is zero: (0.25 + 0) / 2 = 0.125.
    Given the rules in force on 2024-07-01
    And the Compliance Period is 2024
    And the facilities are:
      | name | technology | participating capacity |
      | A    | solar      | 100                    |
      | B    | solar      | 100                    |
    And the performance is:
      | facility | year | months | output | capacity | testing |
      | A        | 2022 | 12     | 219000 | 100      | no      |
      | B        | 2022 | 12     | 87600  | 100      | yes     |
    When the Capacity Conversion Factor is set
    Then the CCF is 0.25
    But under interpretation ccf-testing-months the CCF may instead be 0.125

  @14.9.2(1) @14.9.2(4) @14.2(1)(q)
  Scenario Outline: Before NPRR1218 a CCF was set in each odd year, for the next two
    Given the rules in force on 2024-07-01
    And the Compliance Period is <period>
    And the facilities are:
      | name | technology | participating capacity |
      | A    | solar      | 100                    |
    And the performance is:
      | facility | year   | months | output | capacity |
      | A        | <data> | 12     | 219000 | 100      |
    When the Capacity Conversion Factor is set
    Then the year set is <set>
    And the CCF is 0.25

    Examples:
      | period | set  | data |
      | 2022   | 2021 | 2020 |
      | 2023   | 2021 | 2020 |
      | 2024   | 2023 | 2022 |

  @14.9.2(4)
  Scenario Outline: The PUCT's number replaces the formula's
    Given the rules in force on <rules>
    And the Compliance Period is 2024
    And the facilities are:
      | name | technology | participating capacity |
      | A    | solar      | 100                    |
      | B    | solar      | 50                     |
    And the performance is:
      | facility | year | months | output | capacity |
      | A        | 2022 | 12     | 219000 | 100      |
      | A        | 2023 | 12     | 262800 | 100      |
      | B        | 2023 | 12     | 70080  | 40       |
    And the instructed CCF is 0.31
    When the Capacity Conversion Factor is set
    Then the CCF is 0.31

    Examples:
      | case     | rules      |
      | RPS      | 2024-07-01 |
      | NPRR1218 | 2025-06-10 |

  @14.9.2(1)
  Scenario Outline: Impossible data is refused
    Given the rules in force on 2025-06-10
    And the Compliance Period is <period>
    And the facilities are:
      | name     | technology | participating capacity |
      | A        | solar      | 100                    |
      | <second> | wind       | 100                    |
    And the performance is:
      | facility   | year | months   | output | capacity |
      | A          | 2022 | <months> | 219000 | 100      |
      | <facility> | 2022 | 1        | 10000  | 100      |
    When the Capacity Conversion Factor is set
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case                | period | second | months | facility | field             |
      | 13 months in a year | 2024   | B      | 12     | A        | performance       |
      | an unknown facility | 2024   | B      | 12     | C        | performance       |
      | no facility counts  | 2024   | B      | 11     | B        | facilities        |
      | a facility twice    | 2024   | A      | 11     | A        | facilities        |
      | no such period      | 2026   | B      | 12     | B        | Compliance Period |

  @14.9.2(4)
  Scenario: The PUCT's number is used with all its digits
    Given the rules in force on 2025-08-31
    And the Compliance Period is 2025
    And the facilities are:
      | name | technology | participating capacity |
      | A    | solar      | 100                    |
    And the performance is:
      | facility | year | months | output | capacity |
      | A        | 2023 | 12     | 219000 | 100      |
    And the instructed CCF is 0.26374
    When the Capacity Conversion Factor is set
    Then the CCF is 0.26374

  @14.9.2(1) @14.9.2(2)(b)
  Scenario: The same facilities with other Participating Capacities give another CCF
    # (0.275 × 20 + 0.2 × 80) / 100 = 0.215.
    Given the rules in force on 2025-06-10
    And the Compliance Period is 2024
    And the facilities are:
      | name | technology | participating capacity |
      | A    | solar      | 20                     |
      | B    | solar      | 80                     |
    And the performance is:
      | facility | year | months | output | capacity |
      | A        | 2022 | 12     | 219000 | 100      |
      | A        | 2023 | 12     | 262800 | 100      |
      | B        | 2023 | 12     | 70080  | 40       |
    When the Capacity Conversion Factor is set
    Then the CCF is 0.215
