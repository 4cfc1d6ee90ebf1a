Feature: The 15-minute price at a Resource Node

  @6.6.1.1(1) @6.5.7.3(12)[pre-RTC]
  Scenario: Before RTC+B each run counts for its seconds, with both adders
    # 20, 300, 300 and 280 seconds: (20 x 90 + 300 x 36 + 300 x 60 + 280 x 135) / 900. The runs that begin
    # at 13:50 and at 14:15 have no second in the interval.
    Given the rules in force on 2025-06-10
    And the inputs:
      | Operating Day | 2025-06-10 |
      | hour ending   | 15         |
      | interval      | 1          |
    And the SCED runs are:
      | timestamp           | LMP | reliability adder | RTORPA |
      | 2025-06-10 13:50:20 | 900 | 0                 | 0      |
      | 2025-06-10 13:55:20 | 90  | 0                 | 0      |
      | 2025-06-10 14:00:20 | 30  | 0                 | 6      |
      | 2025-06-10 14:05:20 | 45  | 15                | 0      |
      | 2025-06-10 14:10:20 | 100 | 5                 | 30     |
      | 2025-06-10 14:15:00 | 900 | 0                 | 0      |
      | 2025-06-10 14:20:20 | 900 | 0                 | 0      |
    When the Settlement Point Price is calculated
    Then the RTSPP is $76.00

  @6.6.1.1(1)
  Scenario: Under RTC+B only the reliability adder is added
    # (600 x 33 + 300 x 60) / 900. An RTORPA that is sent must not count.
    Given the rules in force on 2025-12-05
    And the inputs:
      | Operating Day | 2025-12-05 |
      | hour ending   | 24         |
      | interval      | 4          |
    And the SCED runs are:
      | timestamp           | LMP | reliability adder | RTORPA |
      | 2025-12-05 23:55:00 | 45  | 15                | 20     |
      | 2025-12-05 23:45:00 | 30  | 3                 |        |
    When the Settlement Point Price is calculated
    Then the RTSPP is $42.00

  @6.6.1.1(1)
  Scenario Outline: The floor of -$251 applies to the average, after the adders
    # Two runs of 450 seconds. The second is -$200, with an adder of $10.
    Given the rules in force on <day>
    And the inputs:
      | Operating Day | <day> |
      | hour ending   | 3     |
      | interval      | 2     |
    And the SCED runs are:
      | timestamp      | LMP   | reliability adder | RTORPA |
      | <day> 02:15:00 | <LMP> | 0                 | 0      |
      | <day> 02:22:30 | -200  | 10                | 0      |
    When the Settlement Point Price is calculated
    Then the RTSPP is <RTSPP>

    Examples:
      | case            | day        | LMP     | RTSPP   |
      | a cent above    | 2025-12-05 | -311.98 | -250.99 |
      | on the floor    | 2025-12-05 | -312    | -251    |
      | a cent below    | 2025-12-05 | -312.02 | -251    |
      | far below, 2025 | 2025-06-10 | -2,000  | -251    |

  @6.6.1.1(1)
  Scenario: The repeated hour of autumn begins with the last run of the first pass
    # (60 x 10 + 840 x 40) / 900. The first pass's run of 01:01 is an hour too early.
    Given the rules in force on 2024-11-03
    And the inputs:
      | Operating Day | 2024-11-03 |
      | hour ending   | 2          |
      | repeated hour | yes        |
      | interval      | 1          |
    And the SCED runs are:
      | timestamp           | repeated hour | LMP | reliability adder | RTORPA |
      | 2024-11-03 01:01:00 | no            | 500 | 0                 | 0      |
      | 2024-11-03 01:56:00 | no            | 10  | 0                 | 0      |
      | 2024-11-03 01:01:00 | yes           | 40  | 0                 | 0      |
    When the Settlement Point Price is calculated
    Then the RTSPP is $38.00

  @6.6.1.1(1)
  Scenario Outline: A price is not made from runs that cannot give one
    Given the rules in force on 2025-03-09
    And the inputs:
      | Operating Day | 2025-03-09 |
      | hour ending   | 4          |
      | interval      | 1          |
    And the SCED runs are:
      | timestamp           | repeated hour | LMP | reliability adder | RTORPA   |
      | 2025-03-09 <first>  | <repeated>    | 30  | 0                 | <RTORPA> |
      | 2025-03-09 <second> | no            | 40  | 0                 | 0        |
    When the Settlement Point Price is calculated
    Then the input is rejected because of the SCED runs
    And no paragraph forbids it

    Examples:
      | case                    | first    | second   | repeated | RTORPA |
      | first seconds uncovered | 03:00:10 | 03:05:10 | no       | 0      |
      | two runs at one time    | 03:00:00 | 03:00:00 | no       | 0      |
      | no RTORPA               | 03:00:00 | 03:05:10 | no       | none   |
      | an hour that is skipped | 02:00:00 | 03:05:10 | no       | 0      |
      | an hour that comes once | 01:55:00 | 03:05:10 | yes      | 0      |

  @6.6.1.1(2)(a) @6.6.1.1(2)(b)
  Scenario Outline: A train's logical node is weighted by output when On-Line, and by HRL when Off-Line
    # On-Line: (150 x 20 + 50 x 60) / 200, without CT2. Off-Line: (200 x 20 + 200 x 100 + 100 x 60) / 500.
    Given the rules in force on 2025-12-05
    And the units are:
      | name | LMP | HRL | in configuration | output |
      | CT1  | 20  | 200 | <On-Line>        | <CT1>  |
      | CT2  | 100 | 200 | no               | 4      |
      | ST1  | 60  | 100 | <On-Line>        | <ST1>  |
    When the train's logical Resource Node is priced
    Then the LMP is <LMP>

    Examples:
      | case     | On-Line | CT1 | ST1 | LMP |
      | On-Line  | yes     | 150 | 50  | 30  |
      | Off-Line | no      | 0   | 0   | 60  |

  @6.6.1.1(2)(b)
  Scenario: An On-Line train without output has no weights
    Given the rules in force on 2025-12-05
    And the units are:
      | name | LMP | HRL | in configuration | output |
      | CT1  | 20  | 200 | yes              | 0      |
    When the train's logical Resource Node is priced
    Then the input is rejected because of the units
    And no paragraph forbids it

  @6.6.1.1(1)
  Scenario: A timestamp with an offset needs no repeated-hour flag
    # Central Standard Time is six hours behind UTC. (300 x 10 + 600 x 40) / 900.
    Given the rules in force on 2025-12-05
    And the inputs:
      | Operating Day | 2025-12-05 |
      | hour ending   | 9          |
      | interval      | 1          |
    And the SCED runs are:
      | timestamp                 | LMP | reliability adder |
      | 2025-12-05T14:00:00+00:00 | 10  | 0                 |
      | 2025-12-05T08:05:00-06:00 | 40  | 0                 |
    When the Settlement Point Price is calculated
    Then the RTSPP is $30.00

  @6.6.1.1(2)(a)
  Scenario: A unit that is given twice is rejected
    Given the rules in force on 2025-12-05
    And the units are:
      | name | LMP | HRL | in configuration | output |
      | CT1  | 20  | 200 | yes              | 150    |
      | CT1  | 60  | 200 | yes              | 150    |
    When the train's logical Resource Node is priced
    Then the input is rejected because of the units
    And no paragraph forbids it

  @6.6.1.1(1)
  Scenario Outline: Two runs with one time on the clock are an hour apart
    # The first pass is (20 x 30 + 880 x 120) / 900, and the second (20 x 75 + 880 x 30) / 900.
    Given the rules in force on 2026-11-01
    And the inputs:
      | Operating Day | 2026-11-01 |
      | hour ending   | 2          |
      | repeated hour | <repeated> |
      | interval      | 1          |
    And the SCED runs are:
      | timestamp           | repeated hour | LMP | reliability adder |
      | 2026-11-01 00:55:20 | no            | 30  | 0                 |
      | 2026-11-01 01:00:20 | no            | 120 | 0                 |
      | 2026-11-01 01:55:20 | no            | 75  | 0                 |
      | 2026-11-01 01:00:20 | yes           | 30  | 0                 |
    When the Settlement Point Price is calculated
    Then the RTSPP is <RTSPP>

    Examples:
      | case        | repeated | RTSPP |
      | first pass  | no       | 118   |
      | second pass | yes      | 31    |

  @6.6.1.1(1)
  Scenario: Congestion takes the price above every offer cap
    # (300 x 4,871.22 + 600 x (12,406.53 + 18.45)) / 900.
    Given the rules in force on 2026-01-15
    And the inputs:
      | Operating Day | 2026-01-15 |
      | hour ending   | 8          |
      | interval      | 1          |
    And the SCED runs are:
      | timestamp           | LMP       | reliability adder |
      | 2026-01-15 06:55:14 | 4,871.22  | 0                 |
      | 2026-01-15 07:05:00 | 12,406.53 | 18.45             |
    When the Settlement Point Price is calculated
    Then the RTSPP is $9,907.06
