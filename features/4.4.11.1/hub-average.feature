Feature: The price behind the Peaker Net Margin

  By 3.5.2.6 the Hub Average 345 kV price is the mean of the North, South, Houston and West Hubs.

  @4.4.11.1(1)(c) @4.4.11.1(1)(d)
  Scenario Outline: The mean of four Hubs counts, and neither the Panhandle nor the Bus Average does
    # The means are $240 and $35, against a cost of $40. Houston's $110 earns nothing by itself.
    Given the rules in force on <day>
    And the opening margin is 1000
    And the days:
      | day   | FIP | hub prices |
      | <day> | 4   | none       |
    And the intervals:
      | Operating Day | hour ending | interval | price                                                                                   |
      | <day>         | 20          | 1        | HB_PAN: 12; HB_BUSAVG: 262; HB_WEST: 100; HB_NORTH: 250; HB_SOUTH: 210; HB_HOUSTON: 400 |
      | <day>         | 20          | 2        | HB_PAN: 95; HB_BUSAVG: 46; HB_WEST: -20; HB_NORTH: 30; HB_SOUTH: 20; HB_HOUSTON: 110    |
    When the System-Wide Offer Caps are determined
    Then the margin at <day> is 1050

    Examples:
      | case       | day        |
      | before RTC | 2025-06-10 |
      | RTC+B      | 2026-06-10 |

  @4.4.11.1(1)(c)
  Scenario Outline: No margin is made from prices that cannot give one
    Given the rules in force on 2026-06-10
    And the opening margin is 1000
    And the days:
      | day        | FIP | hub prices |
      | 2026-06-10 | 4   | <RTEP>     |
    And the intervals:
      | Operating Day | hour ending | interval   | price                                                   |
      | 2026-06-10    | 20          | 1          | HB_NORTH: 50; HB_SOUTH: 50; HB_HOUSTON: 50; HB_WEST: 50 |
      | <day>         | 20          | <interval> | HB_NORTH: 50; HB_SOUTH: 50; HB_HOUSTON: 50; <Hub>: 50   |
    When the System-Wide Offer Caps are determined
    Then the input is rejected because of the intervals
    And no paragraph forbids it

    Examples:
      | case               | RTEP | day        | interval | Hub     |
      | no West Hub        | none | 2026-06-10 | 2        | HB_PAN  |
      | an interval twice  | none | 2026-06-10 | 1        | HB_WEST |
      | a day with no FIP  | none | 2026-06-11 | 2        | HB_WEST |
      | a day priced twice | 50   | 2026-06-10 | 2        | HB_WEST |

  @4.4.11.1(1)(c)
  Scenario: Corrected prices take the place of those sent before
    # The mean is now $440.
    Given the rules in force on 2026-06-10
    And the opening margin is 1000
    And the days:
      | day        | FIP | hub prices |
      | 2026-06-10 | 4   | none       |
    And the intervals:
      | Operating Day | hour ending | interval | price                                                       |
      | 2026-06-10    | 20          | 1        | HB_NORTH: 450; HB_SOUTH: 410; HB_HOUSTON: 600; HB_WEST: 300 |
    When the System-Wide Offer Caps are determined
    Then the margin at 2026-06-10 is 1100
