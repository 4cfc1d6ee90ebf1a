Feature: Where and how often ERCOT posts
  NPRR1183 is still in grey boxes on 2024-06-18, and is in force by 2025-04-01. Each month checked has ended.

  @3.16(5)[pre-NPRR1183] @3.16(5)[NPRR1183] @3.16(4)[RTC+B]
  Scenario Outline: NPRR1183 moves the PFR minimum from the MIS Secure Area to the website
    Given the rules in force on <rules>
    And the months are <first>-01; <second>-01
    And the postings are:
      | subject     | day         | place           |
      | pfr_minimum | <first>-03  | MIS Secure Area |
      | pfr_minimum | <second>-03 | ERCOT website   |
    When ERCOT's Ancillary Service postings are checked
    Then the months without a PFR minimum are <unposted>

    Examples:
      | case            | rules      | first   | second  | unposted   |
      | before NPRR1183 | 2024-06-18 | 2024-04 | 2024-05 | 2024-05-01 |
      | NPRR1183        | 2025-07-10 | 2025-05 | 2025-06 | 2025-05-01 |
      | RTC+B           | 2026-03-10 | 2026-01 | 2026-02 | 2026-01-01 |

  @3.16(8)[pre-NPRR1183] @3.16(8)[NPRR1183] @3.16(7)[RTC+B]
  Scenario Outline: NPRR1183 moves the ECRS minimum from the MIS Secure Area to the website
    Given the rules in force on <rules>
    And the months are <first>-01; <second>-01
    And the postings are:
      | subject      | day         | place           |
      | ecrs_minimum | <first>-03  | ERCOT website   |
      | ecrs_minimum | <second>-03 | MIS Secure Area |
    When ERCOT's Ancillary Service postings are checked
    Then the months without an ECRS minimum are <unposted>

    Examples:
      | case            | rules      | first   | second  | unposted   |
      | before NPRR1183 | 2024-06-18 | 2024-04 | 2024-05 | 2024-04-01 |
      | NPRR1183        | 2025-07-10 | 2025-05 | 2025-06 | 2025-06-01 |
      | RTC+B           | 2026-03-10 | 2026-01 | 2026-02 | 2026-02-01 |

  @3.16(5)[NPRR1183] @3.16(8)[NPRR1183] @3.16(4)[RTC+B] @3.16(7)[RTC+B]
  Scenario Outline: Each minimum needs its own posting in every month
    # Two postings in June do not make up for July, and the ECRS minimum of August went to the wrong place.
    Given the rules in force on <year>-09-02
    And the months are <year>-06-15; <year>-07-15; <year>-08-15
    And the postings are:
      | subject      | day          | place           |
      | pfr_minimum  | <year>-06-02 | ERCOT website   |
      | pfr_minimum  | <year>-06-20 | ERCOT website   |
      | pfr_minimum  | <year>-08-20 | ERCOT website   |
      | pfr_minimum  | <year>-08-20 | MIS Secure Area |
      | ecrs_minimum | <year>-06-20 | ERCOT website   |
      | ecrs_minimum | <year>-07-20 | ERCOT website   |
      | ecrs_minimum | <year>-08-20 | other           |
    When ERCOT's Ancillary Service postings are checked
    Then the months without a PFR minimum are <year>-07-01
    And the months without an ECRS minimum are <year>-08-01

    Examples:
      | case    | year |
      | pre-RTC | 2025 |
      | RTC+B   | 2026 |

  @3.16(3)[pre-NPRR1222] @3.16(3)[NPRR1183-posting]
  Scenario Outline: Only NPRR1183 puts the methodology on the website
    Given the rules in force on <rules>
    And the months are none
    And the postings are:
      | subject      | day      | place         |
      | methodology  | <posted> | <place>       |
      | ecrs_minimum | <posted> | ERCOT website |
    When ERCOT's Ancillary Service postings are checked
    Then the lack of a posted methodology is <lacking>

    Examples:
      | case              | rules      | posted     | place           | lacking |
      | before NPRR1183   | 2024-06-18 | 2024-06-03 | other           | no      |
      | on the website    | 2025-06-10 | 2025-04-01 | ERCOT website   | no      |
      | in the MIS        | 2025-06-10 | 2025-04-01 | MIS Secure Area | yes     |
      | RTC+B, in the MIS | 2026-02-10 | 2026-01-02 | MIS Secure Area | yes     |

  @3.16(4)[RTC+B] @3.16(7)[RTC+B]
  Scenario: A whole year of postings
    # A posting of August 2025 is none for August 2026, and one of 2025-12-31 none for January.
    Given the rules in force on 2027-01-04
    And the months:
      | month      |
      | 2026-07-01 |
      | 2026-02-01 |
      | 2026-11-01 |
      | 2026-05-01 |
      | 2026-01-01 |
      | 2026-09-01 |
      | 2026-03-01 |
      | 2026-12-01 |
      | 2026-06-01 |
      | 2026-10-01 |
      | 2026-04-01 |
      | 2026-08-01 |
    And the postings are:
      | subject      | day        | place         |
      | ecrs_minimum | 2026-08-20 | ERCOT website |
      | pfr_minimum  | 2026-04-20 | ERCOT website |
      | ecrs_minimum | 2026-04-20 | ERCOT website |
      | ecrs_minimum | 2025-12-31 | ERCOT website |
      | pfr_minimum  | 2025-08-20 | ERCOT website |
      | methodology  | 2026-01-02 | ERCOT website |
      | pfr_minimum  | 2026-10-20 | ERCOT website |
      | ecrs_minimum | 2026-10-20 | ERCOT website |
      | pfr_minimum  | 2026-06-20 | ERCOT website |
      | ecrs_minimum | 2026-06-20 | ERCOT website |
      | pfr_minimum  | 2026-12-20 | ERCOT website |
      | pfr_minimum  | 2026-03-20 | ERCOT website |
      | ecrs_minimum | 2026-03-20 | ERCOT website |
      | pfr_minimum  | 2026-09-20 | ERCOT website |
      | ecrs_minimum | 2026-09-20 | ERCOT website |
      | pfr_minimum  | 2026-01-20 | ERCOT website |
      | pfr_minimum  | 2026-05-20 | ERCOT website |
      | ecrs_minimum | 2026-05-20 | ERCOT website |
      | pfr_minimum  | 2026-11-20 | ERCOT website |
      | ecrs_minimum | 2026-11-20 | ERCOT website |
      | pfr_minimum  | 2026-02-28 | ERCOT website |
      | ecrs_minimum | 2026-02-28 | ERCOT website |
      | pfr_minimum  | 2026-07-20 | ERCOT website |
      | ecrs_minimum | 2026-07-20 | ERCOT website |
      | ecrs_minimum | 2026-12-31 | ERCOT website |
    When ERCOT's Ancillary Service postings are checked
    Then the months without a PFR minimum are 2026-08-01
    And the months without an ECRS minimum are 2026-01-01
    And the lack of a posted methodology is no

  @3.16(4)[RTC+B] @3.16(7)[RTC+B]
  Scenario: A month runs from its first day to its last
    Given the rules in force on 2026-03-10
    And the months are 2026-01-31; 2026-02-28
    And the postings are:
      | subject      | day        | place         |
      | pfr_minimum  | 2026-01-01 | ERCOT website |
      | pfr_minimum  | 2026-02-01 | ERCOT website |
      | ecrs_minimum | 2026-01-31 | ERCOT website |
      | ecrs_minimum | 2026-03-01 | ERCOT website |
    When ERCOT's Ancillary Service postings are checked
    Then the months without a PFR minimum are none
    And the months without an ECRS minimum are 2026-02-01
