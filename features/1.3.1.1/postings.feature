Feature: Offers and bids that 3.2.5 has ERCOT post
  Protection ends when a posting is due, also where item (b) of 1.3.1.1 gives a longer period or none.
  The 60th day from 2025-06-10 is August 9, and from 2026-01-15 it is March 16.

  @3.2.5(4)(b)[pre-RTC] @3.2.5(4)(c)[RTC+B] @1.3.1.4(1)
  Scenario Outline: A Load Resource's bid is posted after 60 days, and no sooner for a price spike
    Given the rules in force on <day>
    And the class is energy_bid_curve
    And the Operating Day is <day>
    And the circumstances are price_spike_posting
    And the day is <day>
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is <expiry>

    Examples:
      | case         | day        | expiry     |
      | before RTC+B | 2025-06-10 | 2025-08-09 |
      | under RTC+B  | 2026-01-15 | 2026-03-16 |

  @3.2.5(8)[pre-RTC] @3.2.5(9)[RTC+B] @1.3.1.4(1)
  Scenario Outline: The highest-priced bid is posted after three days
    Given the rules in force on <day>
    And the class is energy_bid_curve
    And the Operating Day is <day>
    And the circumstances are highest_offer_posting
    And the day is <day>
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is <expiry>

    Examples:
      | case         | day        | expiry     |
      | before RTC+B | 2025-06-10 | 2025-06-13 |
      | under RTC+B  | 2026-01-15 | 2026-01-18 |

  @3.2.5(6)[pre-RTC] @3.2.5(7)[RTC+B] @1.3.1.4(1)
  Scenario Outline: An Ancillary Service Offer is posted seven days after a price spike
    Given the rules in force on <day>
    And the class is <class>
    And the Operating Day is <day>
    And the market is <market>
    And the circumstances are price_spike_posting
    And the day is <day>
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is <expiry>

    Examples:
      | case              | day        | class                    | market | expiry     |
      | a SASM offer      | 2025-06-10 | ancillary_offer          | sasm   | 2025-06-17 |
      | its quantity      | 2025-06-10 | ancillary_offer_quantity | dam    | 2025-06-17 |
      | a Real-Time offer | 2026-01-15 | ancillary_offer          | rtm    | 2026-01-22 |

  @3.2.5(9)[pre-RTC] @3.2.5(10)[RTC+B] @1.3.1.4(1)
  Scenario Outline: The highest-priced Ancillary Service Offer is posted after three days, without its quantity
    Given the rules in force on <day>
    And the class is <class>
    And the Operating Day is <day>
    And the market is <market>
    And the circumstances are highest_offer_posting
    And the day is <day>
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is <expiry>

    Examples:
      | case              | day        | class                    | market | expiry     |
      | a DAM offer       | 2025-06-10 | ancillary_offer          | dam    | 2025-06-13 |
      | its quantity      | 2025-06-10 | ancillary_offer_quantity | dam    | 2025-08-09 |
      | a Real-Time offer | 2026-01-15 | ancillary_offer          | rtm    | 2026-01-18 |

  @3.2.5(6)[pre-RTC] @3.2.5(7)[RTC+B] @1.3.1.4(1)
  Scenario Outline: A spike is an MCPC above 50 times the FIP, and frees what was offered at that level or more
    # 50 × 3.1274 = 156.37, and 50 × 3.1266 = 156.33.
    Given the rules in force on <day>
    And the class is ancillary_offer
    And the Operating Day is <day>
    And the market is dam
    And the prices:
      | MCPC    | <MCPC>    |
      | FIP     | <FIP>     |
      | offered | <offered> |
    And the day is <day>
    When the information's protection is decided
    Then the expiry date is <expiry>

    Examples:
      | case                         | day        | MCPC     | FIP    | offered  | expiry     |
      | a cent above                 | 2025-06-10 | 156.38   | 3.1274 | 156.37   | 2025-06-17 |
      | an MCPC at the level         | 2025-06-10 | 156.37   | 3.1274 | 156.37   | 2025-08-09 |
      | an offer a cent below        | 2025-06-10 | 4,999.99 | 3.1274 | 156.36   | 2025-08-09 |
      | RTC+B, a cent above          | 2026-01-15 | 156.34   | 3.1266 | 156.33   | 2026-01-22 |
      | RTC+B, an MCPC at the level  | 2026-01-15 | 156.33   | 3.1266 | 156.33   | 2026-03-16 |
      | RTC+B, an offer a cent below | 2026-01-15 | 4,999.99 | 3.1266 | 156.32   | 2026-03-16 |
      | RTC+B, both at the cap       | 2026-01-15 | 5,000.00 | 3.1266 | 2,000.00 | 2026-01-22 |

  @3.2.5(7)[RTC+B] @1.3.1.1(1)(b)(i)
  Scenario: With no spike, an offer waits its 60 days
    Given the rules in force on 2026-01-15
    And the class is ancillary_offer
    And the Operating Day is 2026-01-15
    And the market is rtm
    And the day is 2026-01-22
    When the information's protection is decided
    Then the expiry date is 2026-03-16
