Feature: Reporting production and Load

  @14.5.1(1)(a)
  Scenario: ERCOT reports for an interval metered generator with no meters of its own
    Given the rules in force on 2025-06-10
    And the day is 2025-06-10
    And the kind is interval_metered
    When the ways to report REC production are listed
    Then the routes are by_ercot

  @14.5.1(1)(a) @14.5.1(1)(a)(ii) @14.5.1(1)(a)(ii)(A) @14.5.1(1)(a)(ii)(B) @14.5.1(1)(a)(ii)(C)
  Scenario Outline: It may report for itself only from meters that meet every condition
    Given the rules in force on 2025-06-10
    And the day is 2025-06-10
    And the kind is interval_metered
    And the own meters:
      | run by generator      | <run>      |
      | certified energy only | <only>     |
      | ANSI C12              | <C12>      |
      | verified on           | <verified> |
    When the ways to report REC production are listed
    Then the routes are <routes>

    Examples:
      | run | only | C12 | verified   | routes               |
      | yes | yes  | yes | 2024-01-01 | by_ercot; own_meters |
      | no  | yes  | yes | 2024-01-01 | by_ercot             |
      | yes | no   | yes | 2024-01-01 | by_ercot             |
      | yes | yes  | no  | 2024-01-01 | by_ercot             |

  @14.5.1(1)(a)(ii)(D)
  Scenario Outline: A test of accuracy lasts six years
    Given the rules in force on 2025-06-10
    And the day is 2025-06-10
    And the kind is interval_metered
    And the own meters:
      | run by generator      | <run>      |
      | certified energy only | <only>     |
      | ANSI C12              | <C12>      |
      | verified on           | <verified> |
    When the ways to report REC production are listed
    Then the routes are <routes>

    Examples:
      | run | only | C12 | verified   | routes               |
      | yes | yes  | yes | 2019-06-11 | by_ercot; own_meters |
      | yes | yes  | yes | 2019-06-10 | by_ercot; own_meters |
      | yes | yes  | yes | 2019-06-09 | by_ercot             |

  @14.5.1(1)(c)
  Scenario Outline: Any other generator reports Settlement quality data, whatever its meters
    Given the rules in force on 2025-06-10
    And the day is 2025-06-10
    And the kind is other
    And the own meters:
      | run by generator      | <run>      |
      | certified energy only | <only>     |
      | ANSI C12              | <C12>      |
      | verified on           | <verified> |
    When the ways to report REC production are listed
    Then the routes are <routes>

    Examples:
      | run | only | C12 | verified   | routes                  |
      | yes | yes  | yes | 2024-01-01 | settlement_quality_data |

  @14.5.1(1)(c)
  Scenario: A generator that is tied to no TDSP may use performance measures
    Given the rules in force on 2025-06-10
    And the day is 2025-06-10
    And the kind is not_interconnected
    When the ways to report REC production are listed
    Then the routes are settlement_quality_data; performance_measures

  @14.5.2(1) @14.5.2(1)(a) @14.5.2(1)(b) @14.5.2(2) @14.5.2(3)
  Scenario Outline: Load in ERCOT is settled, and elsewhere in Texas reported or else estimated
    Given the rules in force on <rules>
    And the loads are:
      | entity | region              | settled | reported | estimated |
      | A      | ercot               | 1000    | 900      | 800       |
      | A      | texas_outside_ercot |         | 200      | 250       |
      | A      | outside_texas       |         | 70       |           |
      | B      | texas_outside_ercot |         |          | 300       |
      | C      | texas_outside_ercot |         | 0        | 40        |
    When the month's retail Load is totalled
    Then the consumption is A: 1200; B: 300; C: 0

    Examples:
      | case     | rules      |
      | RPS      | 2024-07-01 |
      | NPRR1218 | 2025-06-10 |

  @14.5.2(1)(b)(i) @14.5.2(2) @14.5.3(1) @14.2(1)(u)[pre-NPRR1218] @14.2(1)(t)[NPRR1218]
  Scenario Outline: Only a transmission-level Customer with notice is left out
    Given the rules in force on <rules>
    And the loads are:
      | entity | region              | settled | reported | transmission level | opt-out notice |
      | A      | ercot               | 1000    |          | yes                | yes            |
      | A      | ercot               | 200     |          | yes                | no             |
      | A      | ercot               | 30      |          | no                 | yes            |
      | B      | texas_outside_ercot |         | 500      | yes                | yes            |
    When the month's retail Load is totalled
    Then the consumption is A: 230; B: 0

    Examples:
      | case     | rules      |
      | RPS      | 2024-07-01 |
      | NPRR1218 | 2025-06-10 |

  @14.5.2(2)
  Scenario Outline: Load with no figure is refused, and not read as zero
    Given the rules in force on 2025-06-10
    And the loads are:
      | entity | region   |
      | A      | <region> |
    When the month's retail Load is totalled
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | region              | field          |
      | ercot               | settled Load   |
      | texas_outside_ercot | estimated Load |

  @14.12(6) @14.2(1)(k)[pre-NPRR1218] @14.2(1)(j)[NPRR1218] @14.2(1)(h)[NPRR1250]
  Scenario Outline: The posting gives the month before and the year so far
    Given the rules in force on <rules>
    And the posting date is 2025-03-20
    And the sales are:
      | entity | month      | sales |
      | A      | 2024-02-01 | 9000  |
      | A      | 2025-01-01 | 100   |
      | B      | 2025-01-01 | 20    |
      | A      | 2025-02-01 | 300   |
      | B      | 2025-02-28 | 40    |
      | A      | 2025-03-01 | 5000  |
    When the retail sales posting is prepared
    Then the previous month is 340 MWh
    And the year to date is 460 MWh

    Examples:
      | case     | rules      |
      | RPS      | 2024-07-01 |
      | NPRR1218 | 2025-06-10 |
      | NPRR1250 | 2026-01-15 |

  @14.12(6)
  Scenario: January's posting closes the year before
    Given the rules in force on 2025-06-10
    And the posting date is 2025-01-20
    And the sales are:
      | entity | month      | sales |
      | A      | 2024-01-01 | 10    |
      | A      | 2024-02-01 | 20    |
      | A      | 2024-03-01 | 30    |
      | A      | 2024-04-01 | 40    |
      | A      | 2024-05-01 | 50    |
      | A      | 2024-06-01 | 60    |
      | A      | 2024-07-01 | 70    |
      | A      | 2024-08-01 | 80    |
      | A      | 2024-09-01 | 90    |
      | A      | 2024-10-01 | 100   |
      | A      | 2024-11-01 | 110   |
      | A      | 2024-12-01 | 120   |
    When the retail sales posting is prepared
    Then the previous month is 120 MWh
    And the year to date is 780 MWh
    But under interpretation rec-sales-in-january the year to date may instead be 0 MWh

  @14.12(6)
  Scenario Outline: A month that is missing or given twice is refused
    Given the rules in force on 2025-06-10
    And the posting date is <posted>
    And the sales are:
      | entity | month      | sales |
      | A      | 2025-01-01 | 100   |
      | A      | <month>    | 300   |
    When the retail sales posting is prepared
    Then the input is rejected because of the sales
    And no paragraph forbids it

    Examples:
      | case    | posted     | month      |
      | missing | 2025-04-20 | 2025-03-01 |
      | twice   | 2025-02-20 | 2025-01-31 |

  @14.5.1(1)(a)(ii) @14.5.1(1)(a)(ii)(D)
  Scenario Outline: Today too, a generator reports for itself only if it has such meters
    Given the rules in force on 2026-01-15
    And the day is 2026-01-15
    And the kind is interval_metered
    And the own meters are <meters>
    When the ways to report REC production are listed
    Then the routes are <routes>

    Examples:
      | case                 | meters                       | routes               |
      | tested on a leap day | yes @ yes @ yes @ 2020-02-29 | by_ercot; own_meters |
      | none of its own      | none                         | by_ercot             |

  @14.12(6)
  Scenario Outline: A posting on a month's first day gives the month just ended
    Given the rules in force on 2026-04-15
    And the posting date is <posted>
    And the sales are:
      | entity   | month      | sales          |
      | <entity> | 2026-02-01 | 30,118,204.375 |
      | <entity> | 2026-01-01 | 35,402,117.250 |
    When the retail sales posting is prepared
    Then the previous month is <month> MWh
    And the year to date is <year> MWh

    Examples:
      | case           | entity | posted     | month          | year           |
      | the day before | A      | 2026-02-28 | 35,402,117.250 | 35,402,117.250 |
      | the first day  | B      | 2026-03-01 | 30,118,204.375 | 65,520,321.625 |
