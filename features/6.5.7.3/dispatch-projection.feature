Feature: The non-binding projection, and the monthly summary

  @6.5.7.3(11)[pre-RTC] @6.5.7.3(15)[RTC+B]
  Scenario Outline: Each five minutes has its own Load and wider dispatch limits
    # Cheap G1 gains 10 MW an interval until its HSL, and dear G3 sheds 15 MW until its LSL. G2 gives the rest,
    # at $40 plus $0.10 a MW.
    Given the rules in force on <day>
    And the GTBD is 190 MW
    And the Load forecast is 200; 220; 240
    And the buses:
      | bus   | load | Load Zone | Hubs   |
      | North | 190  | Zone      | Centre |
    And the Resources:
      | Resource | bus   | LSL | HSL | LDL | HDL | ramp up | ramp down | offer             |
      | G1       | North | 0   | 135 | 95  | 110 | 2       | 1         | 0 @ 20; 135 @ 20  |
      | G2       | North | 0   | 200 | 0   | 200 | 40      | 40        | 0 @ 40; 200 @ 60  |
      | G3       | North | 20  | 100 | 60  | 80  | 1       | 3         | 20 @ 80; 100 @ 80 |
    When the non-binding projection is calculated
    Then the intervals are:
      | minutes ahead | Base Points             | LMP at North | Hub LMP at Centre | Load Zone LMP at Zone |
      | 5             | G1: 120; G2: 35; G3: 45 | 43.50        | 43.50             | 43.50                 |
      | 10            | G1: 130; G2: 60; G3: 30 | 46           | 46                | 46                    |
      | 15            | G1: 135; G2: 85; G3: 20 | 48.50        | 48.50             | 48.50                 |
    And the answer is feasible and optimal

    Examples:
      | case    | day        |
      | pre-RTC | 2025-06-10 |
      | RTC+B   | 2026-01-15 |

  @6.5.7.3(15)
  Scenario: Awards and MCPCs are projected too, as units start, stop and shed load
    # From telemetry, the binding run has G2 at 40 MW and falling, G3 at 20 MW and rising, and C1 at 35 MW and
    # falling. GTBD loses C1's 40 MW. G1's room for RRS runs out in the last interval.
    Given the rules in force on 2026-01-15
    And the GTBD is 150 MW
    And the Load forecast is 150; 160; 170; 225
    And the Resources:
      | Resource | kind | status   | telemetered MW | LSL | HSL | ramp up | ramp down | offer             | bid           | capabilities |
      | G1       |      | ON       |                | 0   | 160 |         |           | 0 @ 20; 160 @ 20  |               | RRS: 50      |
      | G2       |      | SHUTDOWN | 55             | 0   | 100 | 1       | 3         | 0 @ 10; 100 @ 10  |               |              |
      | G3       |      | STARTUP  | 10             | 70  | 100 | 2       | 1         | 70 @ 90; 100 @ 90 |               |              |
      | C1       | CLR  | ONL      | 40             | 0   | 50  | 1       | 2         |                   | 0 @ 5; 50 @ 5 |              |
    And the Ancillary Service Plan is RRS: 30
    And the demand curves:
      | service | curve           |
      | RRS     | 0 @ 60; 30 @ 60 |
    And the Ancillary Service Offers:
      | Resource | MW | RRS |
      | G1       | 50 | 5   |
    When the non-binding projection is calculated
    Then the intervals are:
      | minutes ahead | Base Points                    | award of G1 | MCPC    | System Lambda |
      | 5             | G1: 85; G2: 25; G3: 30; C1: 30 | RRS: 30     | RRS: 5  | 20            |
      | 10            | G1: 95; G2: 10; G3: 40; C1: 25 | RRS: 30     | RRS: 5  | 20            |
      | 15            | G1: 100; G2: 0; G3: 50; C1: 20 | RRS: 30     | RRS: 5  | 20            |
      | 20            | G1: 140; G2: 0; G3: 60; C1: 15 | RRS: 20     | RRS: 60 | 75            |
    And the answer is feasible and optimal

  @6.5.7.3(15)
  Scenario: A limit beyond HSL or LSL comes back at the ramp rate
    # Each moves 10 MW an interval: cheap Over down to its HSL, dear Under up towards its LSL, and cheap Rising up.
    Given the rules in force on 2026-01-15
    And the GTBD is 300 MW
    And the Load forecast is 300; 300; 300
    And the Resources:
      | Resource | LSL | HSL | LDL | HDL | ramp up | ramp down | offer             |
      | G1       | 0   | 300 |     |     |         |           | 0 @ 40; 300 @ 40  |
      | Over     | 0   | 100 | 110 | 125 | 1       | 2         | 0 @ 10; 100 @ 10  |
      | Under    | 50  | 100 | 10  | 40  | 2       | 1         | 50 @ 90; 100 @ 90 |
      | Rising   | 0   | 100 | 0   | 20  | 2       | 1         | 0 @ 10; 100 @ 10  |
    When the non-binding projection is calculated
    Then the intervals are:
      | minutes ahead | Base Points                               |
      | 5             | G1: 135; Over: 115; Under: 20; Rising: 30 |
      | 10            | G1: 125; Over: 105; Under: 30; Rising: 40 |
      | 15            | G1: 110; Over: 100; Under: 40; Rising: 50 |

  @6.5.7.3(11)[pre-RTC] @6.5.7.3(15)[RTC+B]
  Scenario Outline: Ten minutes of forecast are too few
    Given the rules in force on <day>
    And the GTBD is 50 MW
    And the Load forecast is 55; 60
    And the Resources:
      | Resource | LSL | HSL | offer            |
      | G1       | 0   | 100 | 0 @ 20; 100 @ 20 |
    When the non-binding projection is calculated
    Then the input is rejected because of the Load forecast
    And no paragraph forbids it

    Examples:
      | case    | day        |
      | pre-RTC | 2025-06-10 |
      | RTC+B   | 2026-01-15 |

  @6.5.7.3(11)[pre-RTC] @6.5.7.3(15)[RTC+B]
  Scenario Outline: The deployed MW go back into GTBD, and the aggregated offers are read there
    # G1 and G2 give 60 MW at any price and 260 MW from $51 up, and at $36 they give 160 + 50 MW. The virtual
    # offer rises $10 a MW. Before RTC, 5 MW short at $250 and 5 MW at $300 are taken ahead of it.
    Given the rules in force on <day>
    And the inputs:
      | GTBD          | <GTBD>            |
      | deployed MW   | <deployed>        |
      | virtual offer | 0 @ 300; 40 @ 700 |
      | System Lambda | 30                |
    And the offers:
      | Resource | curve             |
      | G1       | 40 @ 24; 180 @ 38 |
      | G2       | 20 @ 21; 80 @ 51  |
    When the Reliability Deployment Price Adder is projected
    Then the estimated System Lambda is <estimate>

    Examples:
      | case                    | day        | GTBD | deployed | estimate |
      | on the offers, pre-RTC  | 2025-06-10 | 170  | 40       | 36       |
      | on the first penalty    | 2025-06-10 | 224  | 40       | 250      |
      | after two penalties     | 2025-06-10 | 235  | 40       | 350      |
      | on the last penalty     | 2025-06-10 | 400  | 40       | 5001     |
      | on the virtual offer    | 2026-01-15 | 235  | 40       | 450      |
      | just above the least MW | 2026-01-15 | 20.5 | 40       | 21.25    |
      | just below the least MW | 2026-01-15 | 69.5 | -10      | -250     |

  @6.5.7.3(15)
  Scenario Outline: The projected adder is what the estimate has above System Lambda
    # 150 MW are at $35 on the offer.
    Given the rules in force on 2026-11-06
    And the inputs:
      | GTBD          | 100      |
      | deployed MW   | 50       |
      | System Lambda | <lambda> |
    And the offers:
      | Resource | curve            |
      | G1       | 0 @ 20; 200 @ 40 |
    When the Reliability Deployment Price Adder is projected
    Then the adder is <adder>

    Examples:
      | lambda | adder |
      | 34.99  | 0.01  |
      | 35     | 0     |
      | 35.01  | 0     |

  @6.5.7.3(15)
  Scenario: With no Load Resource deployed there is no virtual offer
    # The offer rises $4 a MW, and 150.3 MW are 110.3 MW along it.
    Given the rules in force on 2026-11-06
    And the inputs:
      | GTBD          | 100.1 |
      | deployed MW   | 50.2  |
      | System Lambda | 340.4 |
    And the offers:
      | Resource | curve               |
      | G1       | 40 @ 100; 240 @ 900 |
    When the Reliability Deployment Price Adder is projected
    Then the adder is $200.80

  @6.5.7.3(15)
  Scenario: Deployments that avert a shortage are priced at its cost
    Given the rules in force on 2026-11-06
    And the inputs:
      | GTBD          | 100 |
      | deployed MW   | 150 |
      | System Lambda | 30  |
    And the offers:
      | Resource | curve            |
      | G1       | 0 @ 20; 200 @ 40 |
    When the Reliability Deployment Price Adder is projected
    Then the adder is $4,970
    But under interpretation projected-adder-above-voll the adder may instead be $11,022.01

  @6.5.7.3(15)
  Scenario: During an ECAP Effective Period that cost is lower
    # VOLL is $2,000, and the penalty 2,000 + 2,000 + 4,052.01.
    Given the rules in force on 2026-11-06
    And the inputs:
      | ECAP Effective Period | yes |
      | GTBD                  | 100 |
      | deployed MW           | 150 |
      | System Lambda         | 30  |
    And the offers:
      | Resource | curve            |
      | G1       | 0 @ 20; 200 @ 40 |
    When the Reliability Deployment Price Adder is projected
    Then the adder is $1,970
    But under interpretation projected-adder-above-voll the adder may instead be $8,022.01

  @6.5.7.3(11)
  Scenario Outline: The last penalty is $1 above the offer cap of its day
    Given the rules in force on <day>
    And the inputs:
      | GTBD          | 100 |
      | deployed MW   | 250 |
      | System Lambda | 30  |
    And the offers:
      | Resource | curve            |
      | G1       | 0 @ 20; 200 @ 40 |
    When the Reliability Deployment Price Adder is projected
    Then the estimated System Lambda is <estimate>

    Examples:
      | case                            | day        | estimate |
      | the last day of LCAP            | 2021-12-31 | 2001     |
      | the first day of the lower HCAP | 2022-01-01 | 5001     |

  @6.5.7.3(10)(c)[pre-RTC] @6.5.7.3(14)(c)[RTC+B]
  Scenario Outline: The summary has what bound or was violated in Step 2 of the month
    Given the rules in force on <year>-06-10
    And the year is <year>
    And the month is 5
    And the archive:
      | timestamp          | step | constraint | limiting element | comment         | Shadow Price | violation |
      | <year>-04-30 23:55 | 2    | Import     | Line 7           |                 | 4000         | 9         |
      | <year>-05-01 00:00 | 1    | Import     | Line 7           |                 | 3900         | 8         |
      | <year>-05-01 00:00 | 2    | Import     | Line 7           |                 | 3500         | 2.5       |
      | <year>-05-12 14:05 | 2    | Import     | Line 7           |                 | 0.01         | 0         |
      | <year>-05-12 14:10 | 2    | Import     | Line 7           |                 | 0            | -4        |
      | <year>-05-31 23:55 | 2    | Import     | Line 7           |                 | 3500         | 0.1       |
      | <year>-06-01 00:00 | 2    | Import     | Line 7           |                 | 4000         | 9         |
      | 2024-05-20 12:00   | 2    | Import     | Line 7           |                 | 4000         | 9         |
      | <year>-05-12 14:05 | 2    | Manual     |                  | Voltage support | 12           | -0.1      |
      | <year>-05-12 14:05 | 2    | Unpriced   | Line 8           |                 | 0            | 0.1       |
      | <year>-05-12 14:05 | 2    | Slack      | Line 9           |                 | 0            | 0         |
      | <year>-05-12 14:05 | 1    | Early      | Line 10          |                 | 50           | 0         |
    When the monthly summary of constraints is made
    Then the summary is:
      | constraint | description     | binding runs | violated runs | highest Shadow Price | largest violation |
      | Import     | Line 7          | 3            | 2             | 3500                 | 2.5               |
      | Manual     | Voltage support | 1            | 0             | 12                   | 0                 |
      | Unpriced   | Line 8          | 0            | 1             | 0                    | 0.1               |

    Examples:
      | year |
      | 2025 |
      | 2026 |

  @6.5.7.3(14)(c)
  Scenario: A constraint with neither an element nor a comment cannot be summarised
    Given the rules in force on 2026-06-10
    And the year is 2026
    And the month is 5
    And the archive:
      | timestamp        | step | constraint | Shadow Price | violation |
      | 2026-05-12 14:05 | 2    | Manual     | 12           | 0         |
    When the monthly summary of constraints is made
    Then the input is rejected because of the archive
    And no paragraph forbids it

  @6.5.7.3(14)(c)
  Scenario: Each row counts under its own constraint, in the month of Central time
    # The first and the last row are in the evening before the UTC date. One element limits after two
    # contingencies, and one comment serves two constraints.
    Given the rules in force on 2026-06-10
    And the year is 2026
    And the month is 5
    And the archive:
      | timestamp                 | step | constraint | limiting element | comment              | Shadow Price | violation |
      | 2026-05-01 04:55:14+00:00 | 2    | Storm      | Line 7           |                      | 3500         | 9.42      |
      | 2026-05-12 14:05:11       | 2    | Tower      | Line 7           |                      | 41.37        | 0         |
      | 2026-05-12 14:05:11       | 2    | Storm      | Line 7           |                      | 41.37        | 0         |
      | 2026-05-12 14:05:11       | 2    | Valley     |                  | Voltage support      | 12.64        | 0         |
      | 2026-05-12 14:05:11       | 2    | Coast      |                  | Voltage support      | 12.64        | 0         |
      | 2026-05-09 08:20:15       | 2    | Coast      |                  | Unit 3 held at 80 MW | 7.25         | 0         |
      | 2026-06-01 04:55:12+00:00 | 2    | Tower      | Line 7           |                      | 3500         | 2.58      |
    When the monthly summary of constraints is made
    Then the summary is:
      | constraint | description                           | binding runs | violated runs | highest Shadow Price | largest violation |
      | Coast      | Voltage support; Unit 3 held at 80 MW | 2            | 0             | 12.64                | 0                 |
      | Storm      | Line 7                                | 1            | 0             | 41.37                | 0                 |
      | Tower      | Line 7                                | 2            | 1             | 3500                 | 2.58              |
      | Valley     | Voltage support                       | 1            | 0             | 12.64                | 0                 |

  @6.5.7.3(14)(c)
  Scenario: Every run of a month is counted
    # October has 8,928 runs, and 124 constraints bind in turn from C8 on, so each binds 72 times. In the nth
    # run the Shadow Price is n × $0.37. C8 has run 8,805, C124 run 8,921, and C7 the last, with its violation.
    Given the rules in force on 2026-11-06
    And a whole market of 1,240 Resources, built from seed 7
    When the monthly summary of constraints is made
    Then the summary include:
      | constraint | description | binding runs | violated runs | highest Shadow Price | largest violation |
      | C7         | Line 7      | 72           | 1             | 3303.36              | 2.58              |
      | C8         | Line 8      | 72           | 0             | 3257.85              | 0                 |
      | C124       | Line 124    | 72           | 0             | 3300.77              | 0                 |
