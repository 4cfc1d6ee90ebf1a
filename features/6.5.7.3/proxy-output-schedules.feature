Feature: Proxy curves for Output Schedules and Dynamically Scheduled Resources

  The offer cap is $2,000 late in 2021 (LCAP), $5,000 from 2022, and $2,000 under RTC+B (RTSWCAP).

  @6.5.7.3(4) @6.5.7.3(4)(a)(i) @6.5.7.3(4)(a)(i)(A) @4.4.11(1) @6.5.7.3(9)[pre-RTC] @6.5.7.3(11)[RTC+B]
  Scenario Outline: An Output Schedule is priced at the floor below it and at the cap above it
    Given the rules in force on <day>
    And a Generation Resource with LSL 40 MW and HSL 200 MW
    And the Output Schedule is 120 MW
    When its proxy Energy Offer Curve is built
    Then the curve is:
      | MW  | $/MWh           |
      | 40  | -250.00         |
      | 120 | -249.99         |
      | 121 | <cap less 0.01> |
      | 200 | <cap>           |
    And the proxy marking is yes

    Examples:
      | case                | day        | cap less 0.01 | cap  |
      | last day of LCAP    | 2021-12-31 | 1999.99       | 2000 |
      | first day of $5,000 | 2022-01-01 | 4999.99       | 5000 |
      | last day before RTC | 2025-12-04 | 4999.99       | 5000 |
      | first day of RTC    | 2025-12-05 | 1999.99       | 2000 |

  @6.5.7.3(4)(a)(i)
  Scenario Outline: A schedule close to a limit still has all four points
    Given the rules in force on <day>
    And a Generation Resource with LSL 40 MW and HSL 200 MW
    And the Output Schedule is <schedule>
    When its proxy Energy Offer Curve is built
    Then the curve is <curve>

    Examples:
      | case                  | day        | schedule | curve                                                   |
      | near LSL, before RTC  | 2025-06-10 | 40.5     | 40 @ -250; 40.5 @ -249.99; 41.5 @ 4999.99; 200 @ 5000   |
      | near HSL, before RTC  | 2025-06-10 | 198.5    | 40 @ -250; 198.5 @ -249.99; 199.5 @ 4999.99; 200 @ 5000 |
      | near LSL, under RTC+B | 2026-01-15 | 40.5     | 40 @ -250; 40.5 @ -249.99; 41.5 @ 1999.99; 200 @ 2000   |
      | near HSL, under RTC+B | 2026-01-15 | 198.5    | 40 @ -250; 198.5 @ -249.99; 199.5 @ 1999.99; 200 @ 2000 |

  @6.5.7.3(4)(a)(i)
  Scenario Outline: A schedule within 1 MW of HSL leaves no room for the point above it
    Given the rules in force on <day>
    And a Generation Resource with LSL 40 MW and HSL 200 MW
    And the Output Schedule is <schedule>
    When its proxy Energy Offer Curve is built
    Then the curve is 40 @ -250; <schedule> @ -249.99; 200 @ <cap>
    # Cut off at HSL, half of a 1 MW climb reaches (-249.99 + cap - 0.01) / 2.
    But under interpretation proxy-point-does-not-fit the curve may instead be 40 @ -250; <schedule> @ -249.99; 200 @ <cut off>

    Examples:
      | case                      | day        | schedule | cap  | cut off |
      | 1 MW below, before RTC    | 2025-06-10 | 199      | 5000 | 4999.99 |
      | 0.5 MW below, before RTC  | 2025-06-10 | 199.5    | 5000 | 2375    |
      | 0.5 MW below, under RTC+B | 2026-01-15 | 199.5    | 2000 | 875     |

  @6.5.7.3(4)(a)(i)
  Scenario: A schedule at HSL keeps the whole range at the floor
    Given the rules in force on 2025-06-10
    And a Generation Resource with LSL 40 MW and HSL 200 MW
    And the Output Schedule is 200 MW
    When its proxy Energy Offer Curve is built
    Then the curve is 40 @ -250; 200 @ -249.99

  @6.5.7.3(4)(a)(i)
  Scenario: A schedule above HSL keeps the whole range within a cent of the floor
    Given the rules in force on 2025-06-10
    And a Generation Resource with LSL 40 MW and HSL 200 MW
    And the Output Schedule is 240 MW
    When its proxy Energy Offer Curve is built
    # HSL is four fifths of the way from LSL to the schedule.
    Then the curve is 40 @ -250; 200 @ -249.992
    But under interpretation output-schedule-at-a-limit the curve may instead be 40 @ -250; 200 @ -249.99

  @6.5.7.3(4)(a)(i)
  Scenario: A schedule at LSL climbs to the cap in the first MW
    Given the rules in force on 2025-06-10
    And a Generation Resource with LSL 40 MW and HSL 200 MW
    And the Output Schedule is 40 MW
    When its proxy Energy Offer Curve is built
    Then the curve is 40 @ -250; 41 @ 4999.99; 200 @ 5000
    But under interpretation output-schedule-at-a-limit the curve may instead be 40 @ -249.99; 41 @ 4999.99; 200 @ 5000

  @6.5.7.3(4)(a)(i)
  Scenario: A schedule below LSL prices all but the first MW at the cap
    Given the rules in force on 2025-06-10
    And a Generation Resource with LSL 40 MW and HSL 200 MW
    And the Output Schedule is 38 MW
    When its proxy Energy Offer Curve is built
    # The first MW depends on the interpretation output-schedule-at-a-limit, and is not compared.
    Then the curve is 41 @ 4999.99; 200 @ 5000

  @6.5.7.3(4)(a)(i)(A)
  Scenario Outline: An offer is used although there is an Output Schedule too
    Given the rules in force on <day>
    And a Generation Resource with LSL 40 MW and HSL 200 MW
    And the offer is 40 @ 20; 200 @ 60
    And the Output Schedule is 120 MW
    When its proxy Energy Offer Curve is built
    Then the curve is 40 @ 20; 200 @ 60

    Examples:
      | case        | day        |
      | before RTC  | 2025-06-10 |
      | under RTC+B | 2026-01-15 |

  @6.5.7.3(4)(a)(i)(B)
  Scenario Outline: A DSR that lacks either of its two offers is priced on its Output Schedule
    Given the rules in force on 2025-06-10
    And a DSR with LSL 10 MW and HSL 90 MW
    And the Output Schedule is 50 MW
    And the incremental offer is <incremental>
    And the decremental offer is <decremental>
    When its proxy Energy Offer Curve is built
    Then the curve is 10 @ -250; 50 @ -249.99; 51 @ 4999.99; 90 @ 5000

    Examples:
      | case             | incremental       | decremental      |
      | neither          | none              | none             |
      | only incremental | 10 @ 40; 90 @ 120 | none             |
      | only decremental | none              | 10 @ 10; 90 @ 30 |

  @6.5.7.3(4)(b)(i)[pre-RTC] @6.5.7.3(9)
  Scenario Outline: A DSR follows its decremental offer up to its schedule and its incremental offer above
    Given the rules in force on 2025-06-10
    And a DSR with LSL 10 MW and HSL 90 MW
    And the Output Schedule is <schedule>
    # The incremental offer is MW + 30 up to 70 MW, and the decremental is 7.5 + MW / 4.
    And the incremental offer is 10 @ 40; 70 @ 100; 90 @ 300
    And the decremental offer is 10 @ 10; 90 @ 30
    When its proxy Energy Offer Curve is built
    Then the curve is <curve>
    And the proxy marking is yes

    Examples:
      | case           | schedule | curve                                         |
      | mid range      | 50       | 10 @ 10; 50 @ 20; 51 @ 81; 70 @ 100; 90 @ 300 |
      | above the knee | 78       | 10 @ 10; 78 @ 27; 79 @ 190; 90 @ 300          |
      | at LSL         | 10       | 10 @ 10; 11 @ 41; 70 @ 100; 90 @ 300          |
      | 1 MW below HSL | 89       | 10 @ 10; 89 @ 29.75; 90 @ 300                 |
      | below LSL      | 5        | 10 @ 40; 70 @ 100; 90 @ 300                   |
      | above HSL      | 95       | 10 @ 10; 90 @ 30                              |
      | at HSL         | 90       | 10 @ 10; 90 @ 30                              |

  @6.5.7.3(4)(b)(i)[pre-RTC]
  Scenario: A DSR's two offers are used although it has a plain offer too
    Given the rules in force on 2025-06-10
    And a DSR with LSL 10 MW and HSL 90 MW
    And the Output Schedule is 50 MW
    And the offer is 10 @ 5; 90 @ 6
    And the incremental offer is 10 @ 40; 90 @ 120
    And the decremental offer is 10 @ 10; 90 @ 30
    When its proxy Energy Offer Curve is built
    Then the curve is 10 @ 10; 50 @ 20; 51 @ 81; 90 @ 120

  @6.5.7.3(4)(b)(i)[pre-RTC]
  Scenario: A DSR's two offers cannot make a curve that falls at its schedule
    Given the rules in force on 2025-06-10
    And a DSR with LSL 10 MW and HSL 90 MW
    And the Output Schedule is 50 MW
    And the incremental offer is 10 @ 10; 90 @ 30
    And the decremental offer is 10 @ 40; 90 @ 120
    When its proxy Energy Offer Curve is built
    Then the input is rejected because of the decremental offer
    And no paragraph forbids it

  @4.4.9.3.1(1)(c)
  Scenario Outline: No curve is built from impossible data
    # With no Output Schedule, dropping a falling offer leaves nothing to build a curve from.
    Given the rules in force on <day>
    And the inputs:
      | kind            | <kind>     |
      | LSL             | <LSL>      |
      | HSL             | 100        |
      | offer           | <offer>    |
      | Output Schedule | <schedule> |
    When its proxy Energy Offer Curve is built
    Then the input is rejected because of the <field>
    And <basis> forbids it

    Examples:
      | case                 | day        | kind    | LSL | offer            | schedule | field           | basis           |
      | crossed limits       | 2025-06-10 | non-IRR | 101 | none             | 50       | LSL             | no paragraph    |
      | no offer or schedule | 2025-06-10 | non-IRR | 10  | none             | none     | Output Schedule | no paragraph    |
      | falling price        | 2026-01-15 | non-IRR | 10  | 10 @ 30; 90 @ 29 | none     | offer           | 4.4.9.3.1(1)(c) |
      | falling MW           | 2026-01-15 | non-IRR | 10  | 90 @ 30; 10 @ 40 | none     | offer           | 4.4.9.3.1(1)(c) |
      | negative MW          | 2026-01-15 | non-IRR | 10  | -5 @ 30; 90 @ 40 | none     | offer           | no paragraph    |

  @6.5.7.3(4)(a)(i)
  Scenario: An ECAP Effective Period leaves an Output Schedule at the RTSWCAP
    Given the rules in force on 2026-08-12
    And a Generation Resource with LSL 40.66 MW and HSL 200.34 MW
    And the Output Schedule is 120.4 MW
    And the ECAP Effective Period is yes
    When its proxy Energy Offer Curve is built
    Then the curve is 40.66 @ -250; 120.4 @ -249.99; 121.4 @ 1999.99; 200.34 @ 2000
