Feature: The Peaker Net Margin, and the fall from HCAP to LCAP

  The threshold is $315,000 per MW-year. With FIP at $4 the Peaking Operating Cost is $40.

  @4.4.11.1(1)(b) @4.4.11.1(1)(d)
  Scenario: Only prices above ten times the day's FIP add to the margin
    Given the rules in force on 2025-06-10
    And the opening margin is 1000
    And the days:
      | day        | FIP | hub prices                 |
      | 2025-06-10 | 4   | 240; 40.04; 40; 39.96; -20 |
      | 2025-06-11 | 6.5 | 240; 64; 105               |
    When the System-Wide Offer Caps are determined
    # (200 + 0.04) / 4 = 50.01, then (175 + 40) / 4 = 53.75.
    Then the caps are:
      | day        | margin  | cap  |
      | 2025-06-10 | 1050.01 | 5000 |
      | 2025-06-11 | 1103.76 | 5000 |
    And the notices are none

  @4.4.11(1)
  Scenario Outline: Below the threshold the cap is that year's HCAP
    # HCAP fell from $9,000 to $5,000 on 2022-01-01. The margin is 1,000 + (240 - 40) / 4.
    Given the rules in force on <day>
    And the opening margin is 1000
    And the days:
      | day   | FIP | hub prices |
      | <day> | 4   | 240        |
    When the System-Wide Offer Caps are determined
    Then the caps are:
      | day   | margin | cap   |
      | <day> | 1050   | <cap> |

    Examples:
      | case | day        | cap  |
      | 2021 | 2021-12-30 | 9000 |
      | 2022 | 2022-01-03 | 5000 |

  @4.4.11.1(1)(b) @4.4.11.1(1)(d)
  Scenario: Under RTC+B too, only prices above ten times the day's FIP add to the margin
    Given the rules in force on 2026-01-15
    And the opening margin is 1000
    And the days:
      | day        | FIP | hub prices        |
      | 2026-01-15 | 5   | 250; 50.08; 49.96 |
    When the System-Wide Offer Caps are determined
    # (200 + 0.08) / 4 = 50.02.
    Then the caps are:
      | day        | margin  | cap  |
      | 2026-01-15 | 1050.02 | 5000 |

  @4.4.11(1) @4.4.11(1)(a) @4.4.11(1)(b)[pre-RTC] @4.4.11.1(1)(a)
  @4.4.11.1(3) @4.4.11.1(3)(a) @4.4.11.1(3)(b) @4.4.11.1(3)(c) @4.4.11.1(3)(d)
  Scenario: Before RTC, LCAP holds from the third day to the end of the year
    Given the rules in force on 2024-12-27
    And the opening margin is 314000
    And the days:
      | day        | FIP | hub prices |
      | 2024-12-27 | 4   | 4040       |
      | 2024-12-28 | 4   | 40.04      |
      | 2024-12-29 | 4   | 440        |
      | 2024-12-30 | 4   | 30         |
      | 2024-12-31 | 4   | 30         |
      | 2025-01-01 | 4   | 140        |
    When the System-Wide Offer Caps are determined
    # The margin is exactly at the threshold on the 27th, and a cent above it on the 28th.
    Then the caps are:
      | day        | margin    | cap  |
      | 2024-12-27 | 315000    | 5000 |
      | 2024-12-28 | 315000.01 | 5000 |
      | 2024-12-29 | 315100.01 | 5000 |
      | 2024-12-30 | 315100.01 | 2000 |
      | 2024-12-31 | 315100.01 | 2000 |
      | 2025-01-01 | 25        | 5000 |
    But under interpretation first-day-of-lcap the caps may instead be:
      | day        | margin    | cap  |
      | 2024-12-27 | 315000    | 5000 |
      | 2024-12-28 | 315000.01 | 5000 |
      | 2024-12-29 | 315100.01 | 2000 |
      | 2024-12-30 | 315100.01 | 2000 |
      | 2024-12-31 | 315100.01 | 2000 |
      | 2025-01-01 | 25        | 5000 |
    And the notices are 2024-12-29

  @4.4.11(1) @4.4.11(1)(a) @4.4.11(1)(a)(ii) @4.4.11.1(1)(a) @4.4.12(2)[NPRR1268]
  @4.4.11.1(3) @4.4.11.1(3)(a) @4.4.11.1(3)(b) @4.4.11.1(3)(c) @4.4.11.1(3)(d)
  Scenario: Under RTC+B the DASWCAP and VOLL fall together, and the RTSWCAP stays
    Given the rules in force on 2026-12-28
    And the opening margin is 314000
    And the days:
      | day        | FIP | hub prices |
      | 2026-12-28 | 4   | 4040       |
      | 2026-12-29 | 4   | 40.04      |
      | 2026-12-30 | 4   | 30         |
      | 2026-12-31 | 4   | 30         |
      | 2027-01-01 | 4   | 140        |
    When the System-Wide Offer Caps are determined
    Then the caps are:
      | day        | margin    | cap  | RTSWCAP | VOLL |
      | 2026-12-28 | 315000    | 5000 | 2000    | 5000 |
      | 2026-12-29 | 315000.01 | 5000 | 2000    | 5000 |
      | 2026-12-30 | 315000.01 | 5000 | 2000    | 5000 |
      | 2026-12-31 | 315000.01 | 2000 | 2000    | 2000 |
      | 2027-01-01 | 25        | 5000 | 2000    | 5000 |
    And the notices are 2026-12-30

  @4.4.11.1(3)(c) @4.4.11.1(3)(d)
  Scenario: A threshold passed on 30 December leaves no day for LCAP
    Given the rules in force on 2026-12-30
    And the opening margin is 315000
    And the days:
      | day        | FIP | hub prices |
      | 2026-12-30 | 4   | 440        |
      | 2026-12-31 | 4   | 30         |
      | 2027-01-01 | 4   | 30         |
    When the System-Wide Offer Caps are determined
    Then the caps are:
      | day        | cap  |
      | 2026-12-30 | 5000 |
      | 2026-12-31 | 5000 |
      | 2027-01-01 | 5000 |
    And the notices are none
    But under interpretation notice-of-an-lcap-that-never-holds the notices may instead be 2026-12-31

  @4.4.11(1)(c)[pre-RTC] @4.4.11(1)(f)[RTC+B]
  Scenario Outline: The threshold is three times the cost of new entry
    Given the rules in force on <year>-08-04
    And the cost of new entry is 140000
    And the opening margin is 419000
    And the days:
      | day          | FIP | hub prices |
      | <year>-08-04 | 4   | <price>    |
      | <year>-08-05 | 4   | 30         |
      | <year>-08-06 | 4   | 30         |
    When the System-Wide Offer Caps are determined
    # A price of $4,040 brings the margin to 3 x 140,000 exactly.
    Then the caps include:
      | day          | cap   |
      | <year>-08-06 | <cap> |

    Examples:
      | case              | year | price   | cap  |
      | at it             | 2025 | 4040    | 5000 |
      | a cent above      | 2025 | 4040.04 | 2000 |
      | RTC, at it        | 2026 | 4040    | 5000 |
      | RTC, a cent above | 2026 | 4040.04 | 2000 |

  @4.4.11.1(2)
  Scenario Outline: A day's margin is posted by the next Business Day
    Given the rules in force on <day>
    And the opening margin is 0
    And the days:
      | day   | FIP | hub prices |
      | <day> | 4   | 30         |
    When the System-Wide Offer Caps are determined
    Then the caps are:
      | day   | posting day |
      | <day> | <posting>   |

    Examples:
      | case                        | day        | posting    |
      | a Tuesday                   | 2025-06-10 | 2025-06-11 |
      | the Friday before Labor Day | 2025-08-29 | 2025-09-02 |
      | RTC, a Thursday             | 2026-06-11 | 2026-06-12 |
      | RTC, a Saturday             | 2026-06-13 | 2026-06-15 |

  @4.4.11.1(1)(d) @4.4.11.1(3)
  Scenario Outline: No cap is given when days that decide it are missing
    Given the rules in force on 2026-08-04
    And the opening margin is <opening>
    And the days:
      | day        | FIP | hub prices |
      | 2026-08-04 | 4   | 30         |
      | <second>   | 4   | 30         |
    When the System-Wide Offer Caps are determined
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case                        | opening   | second     | field          |
      | a gap                       | 0         | 2026-08-06 | days           |
      | already above the threshold | 315000.01 | 2026-08-05 | opening margin |

  @4.4.11(1)
  Scenario Outline: The caps change on their first day, and not on the day before
    Given the rules in force on <day>
    And the opening margin is 0
    And the days:
      | day   | FIP | hub prices |
      | <day> | 4   | 240        |
    When the System-Wide Offer Caps are determined
    Then the caps are:
      | day   | margin | cap   | RTSWCAP   | VOLL   |
      | <day> | 50     | <cap> | <RTSWCAP> | <VOLL> |

    Examples:
      | case               | day        | cap  | RTSWCAP | VOLL |
      | last day of 2021   | 2021-12-31 | 9000 | none    | none |
      | first day of 2022  | 2022-01-01 | 5000 | none    | none |
      | eve of RTC+B       | 2025-12-04 | 5000 | none    | none |
      | first day of RTC+B | 2025-12-05 | 5000 | 2000    | 5000 |

  @4.4.11(1)(f)
  Scenario Outline: The cost of new entry counts to the cent
    # Three times $113,412.37 is $340,237.11. The first day adds a quarter of its price less $40.
    Given the rules in force on 2026-08-04
    And the cost of new entry is 113412.37
    And the opening margin is 340137.11
    And the days:
      | day        | FIP | hub prices |
      | 2026-08-04 | 4   | <price>    |
      | 2026-08-05 | 4   | 30         |
      | 2026-08-06 | 4   | 30         |
    When the System-Wide Offer Caps are determined
    Then the cap at 2026-08-06 is <cap>

    Examples:
      | case         | price  | cap  |
      | a cent below | 439.96 | 5000 |
      | a cent above | 440.04 | 2000 |

  @4.4.11.1(2)
  Scenario: The posting waits for the two days that were designated at Christmas
    Given the rules in force on 2026-12-23
    And the opening margin is 0
    And the Christmas holidays are 2026-12-28; 2026-12-25
    And the days:
      | day        | FIP | hub prices |
      | 2026-12-23 | 4   | 30         |
      | 2026-12-24 | 4   | 30         |
    When the System-Wide Offer Caps are determined
    Then the caps are:
      | day        | posting day |
      | 2026-12-23 | 2026-12-24  |
      | 2026-12-24 | 2026-12-29  |

  @4.4.11.1(2)
  Scenario: With other days designated, the posting waits for those
    Given the rules in force on 2026-12-23
    And the opening margin is 0
    And the Christmas holidays are 2026-12-24; 2026-12-25
    And the days:
      | day        | FIP | hub prices |
      | 2026-12-23 | 4   | 30         |
    When the System-Wide Offer Caps are determined
    Then the posting day at 2026-12-23 is 2026-12-28
