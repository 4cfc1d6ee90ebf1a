Feature: Protection of offers, awards and Settlement data
  From the Operating Day 2025-06-10, the 60th day is August 9, the 180th December 7 and the 365th 2026-06-10.

  @1.3.1.1(1)(a)
  Scenario Outline: Base Points are protected for 60 days
    Given the rules in force on 2025-06-10
    And the class is base_point
    And the Operating Day is 2025-06-10
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is 2025-08-09
    And the permission to disclose is <may disclose>

    Examples:
      | day        | protected | may disclose |
      | 2025-08-08 | yes       | no           |
      | 2025-08-09 | no        | yes          |
      | 2025-08-10 | no        | yes          |

  @1.3.1.1(1)(b)(i)
  Scenario Outline: Ancillary Service Offers expire after 60 days, in the markets that the rules have
    Given the rules in force on <rules>
    And the class is ancillary_offer
    And the Operating Day is 2025-06-10
    And the market is <market>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | rules      | market | day        | protected | expiry     |
      | 2025-06-10 | dam    | 2025-08-08 | yes       | 2025-08-09 |
      | 2025-06-10 | sasm   | 2025-08-09 | no        | 2025-08-09 |
      | 2025-06-10 | rtm    | 2025-08-09 | yes       | none       |
      | 2026-01-15 | dam    | 2025-08-09 | no        | 2025-08-09 |
      | 2026-01-15 | rtm    | 2025-08-08 | yes       | 2025-08-09 |
      | 2026-01-15 | sasm   | 2025-08-09 | yes       | none       |

  @1.3.1.1(1)(b)(ii)
  Scenario Outline: So do the quantities offered
    Given the rules in force on <rules>
    And the class is ancillary_offer_quantity
    And the Operating Day is 2025-06-10
    And the market is <market>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | rules      | market | day        | protected | expiry     |
      | 2025-06-10 | dam    | 2025-08-08 | yes       | 2025-08-09 |
      | 2025-06-10 | sasm   | 2025-08-09 | no        | 2025-08-09 |
      | 2025-06-10 | rtm    | 2025-08-09 | yes       | none       |
      | 2026-01-15 | dam    | 2025-08-09 | no        | 2025-08-09 |
      | 2026-01-15 | rtm    | 2025-08-08 | yes       | 2025-08-09 |
      | 2026-01-15 | sasm   | 2025-08-09 | yes       | none       |

  @1.3.1.1(1)(b)(iii)
  Scenario Outline: An Energy Offer Curve expires after 60 days, or sooner if it must be posted
    Given the rules in force on <rules>
    And the class is energy_offer_curve
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | rules                    | circumstances                              | day        | protected | expiry     |
      | 2025-06-10               | none                                       | 2025-08-08 | yes       | 2025-08-09 |
      | 2025-06-10               | none                                       | 2025-08-09 | no        | 2025-08-09 |
      | 2025-06-10               | price_spike_posting                        | 2025-06-16 | yes       | 2025-06-17 |
      | 2025-06-10               | price_spike_posting                        | 2025-06-17 | no        | 2025-06-17 |
      | 2025-06-10               | highest_offer_posting                      | 2025-06-11 | yes       | 2025-06-12 |
      | 2025-06-10               | highest_offer_posting; price_spike_posting | 2025-06-12 | no        | 2025-06-12 |
      | 2026-01-15               | none                                       | 2025-08-09 | no        | 2025-08-09 |
      | 2026-01-15               | price_spike_posting                        | 2025-06-16 | yes       | 2025-06-17 |
      | 2026-01-15               | highest_offer_posting                      | 2025-06-12 | no        | 2025-06-12 |
      | 2026-01-15 with NPRR1188 | none                                       | 2025-08-09 | no        | 2025-08-09 |
      | 2026-01-15 with NPRR1188 | price_spike_posting                        | 2025-06-16 | yes       | 2025-06-17 |
      | 2026-01-15 with NPRR1188 | highest_offer_posting                      | 2025-06-12 | no        | 2025-06-12 |

  @1.3.1.1(1)(b)(iii)
  Scenario Outline: NPRR1188 gives an Energy Bid Curve the same periods
    # Without it a bid has only the 60 days after which 3.2.5(4) has it posted.
    Given the rules in force on <rules>
    And the class is energy_bid_curve
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    # The labels are the ids by which plans already know these rows.
    Examples:
      | case     | rules                    | circumstances         | day        | protected | expiry     |
      | 35216cbd | 2026-01-15               | none                  | 2025-08-09 | no        | 2025-08-09 |
      | 1ffd6cea | 2026-01-15 with NPRR1188 | none                  | 2025-08-09 | no        | 2025-08-09 |
      | d0258fca | 2026-01-15 with NPRR1188 | price_spike_posting   | 2025-06-16 | yes       | 2025-06-17 |
      | 99157f92 | 2026-01-15 with NPRR1188 | highest_offer_posting | 2025-06-12 | no        | 2025-06-12 |

  @1.3.1.1(1)(b)
  Scenario: NPRR1188 gives other pricing no period
    Given the rules in force on 2026-01-15 with NPRR1188
    And the class is other_pricing
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is none

  @1.3.1.1(1)(b)
  Scenario Outline: Other pricing of a QSE or Resource never expires
    Given the rules in force on 2025-06-10
    And the class is other_pricing
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is none

    Examples:
      | circumstances    | protected |
      | none             | yes       |
      | not_identifiable | no        |

  @1.3.1.1(1)(b)
  Scenario Outline: An offer that cannot be traced is not protected
    Given the rules in force on 2025-06-10
    And the class is <class>
    And the Operating Day is 2025-06-10
    And the market is dam
    And the circumstances are not_identifiable
    And the day is 2025-06-10
    When the information's protection is decided
    Then the protection is no

    Examples:
      | class                                     |
      | ancillary_offer; ancillary_offer_quantity |
      | energy_offer_curve; energy_bid_curve      |

  @1.3.1.1(1)(d)
  Scenario Outline: Current Operating Plans are protected for 60 days
    Given the rules in force on 2025-06-10
    And the class is current_operating_plan
    And the Operating Day is 2025-06-10
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is 2025-08-09

    Examples:
      | day        | protected |
      | 2025-08-08 | yes       |
      | 2025-08-09 | no        |

  @1.3.1.1(1)(e)
  Scenario Outline: Trades are protected for 180 days
    Given the rules in force on 2025-06-10
    And the class is trade
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | circumstances    | day        | protected | expiry     |
      | none             | 2025-12-06 | yes       | 2025-12-07 |
      | none             | 2025-12-07 | no        | 2025-12-07 |
      | not_identifiable | 2025-06-10 | no        | none       |

  @1.3.1.1(1)(f)
  Scenario Outline: RTC+B protects Ancillary Service awards in place of Schedules
    Given the rules in force on <rules>
    And the class is <class>
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | rules      | class              | circumstances    | day        | protected | expiry     |
      | 2025-06-10 | ancillary_schedule | none             | 2025-08-08 | yes       | 2025-08-09 |
      | 2025-06-10 | ancillary_schedule | none             | 2025-08-09 | no        | 2025-08-09 |
      | 2025-06-10 | ancillary_schedule | not_identifiable | 2025-06-10 | no        | none       |
      | 2025-06-10 | ancillary_award    | none             | 2025-06-10 | no        | none       |
      | 2026-01-15 | ancillary_award    | none             | 2025-08-08 | yes       | 2025-08-09 |
      | 2026-01-15 | ancillary_award    | none             | 2025-08-09 | no        | 2025-08-09 |
      | 2026-01-15 | ancillary_award    | not_identifiable | 2025-06-10 | no        | none       |
      | 2026-01-15 | ancillary_schedule | none             | 2025-06-10 | no        | none       |

  @1.3.1.1(1)(g)
  Scenario Outline: Dispatch Instructions are protected for 180 days, but not those of RUC
    Given the rules in force on 2025-06-10
    And the class is dispatch_instruction
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | circumstances    | day        | protected | expiry     |
      | none             | 2025-12-06 | yes       | 2025-12-07 |
      | none             | 2025-12-07 | no        | 2025-12-07 |
      | ruc_commitment   | 2025-06-10 | no        | none       |
      | not_identifiable | 2025-06-10 | no        | none       |

  @1.3.1.1(1)(h) @1.3.1.1(1)(h)(i)
  Scenario Outline: The metered Load of a QSE or LSE is protected for 180 days
    Given the rules in force on 2025-06-10
    And the class is qse_or_lse_load
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | circumstances    | day        | protected | expiry     |
      | none             | 2025-12-06 | yes       | 2025-12-07 |
      | none             | 2025-12-07 | no        | 2025-12-07 |
      | not_identifiable | 2025-06-10 | no        | none       |

  @1.3.1.1(1)(h) @1.3.1.1(1)(h)(ii)
  Scenario Outline: The metered Load of a Customer never expires
    Given the rules in force on 2025-06-10
    And the class is customer_load
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is none

    Examples:
      | circumstances    | protected |
      | none             | yes       |
      | not_identifiable | no        |

  @1.3.1.1(1)(i)
  Scenario Outline: Wholesale Storage Load is protected for 60 days
    Given the rules in force on 2025-06-10
    And the class is wholesale_storage_load
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | circumstances    | day        | protected | expiry     |
      | none             | 2025-08-08 | yes       | 2025-08-09 |
      | none             | 2025-08-09 | no        | 2025-08-09 |
      | not_identifiable | 2025-06-10 | no        | none       |

  @1.3.1.1(1)(j)
  Scenario Outline: Settlement Statements and Invoices are protected for 180 days
    Given the rules in force on 2025-06-10
    And the class is statement_or_invoice
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | circumstances    | day        | protected | expiry     |
      | none             | 2025-12-06 | yes       | 2025-12-07 |
      | none             | 2025-12-07 | no        | 2025-12-07 |
      | not_identifiable | 2025-06-10 | no        | none       |

  @1.3.1.1(1)(k)
  Scenario Outline: An LSE's count of ESI IDs is protected for 365 days
    Given the rules in force on 2025-06-10
    And the class is esi_id_count
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | circumstances    | day        | protected | expiry     |
      | none             | 2026-06-09 | yes       | 2026-06-10 |
      | none             | 2026-06-10 | no        | 2026-06-10 |
      | not_identifiable | 2025-06-10 | no        | none       |

  @1.3.1.1(1)(k)
  Scenario: A leap day is one of the 365
    Given the rules in force on 2025-06-10
    And the class is esi_id_count
    And the Operating Day is 2023-06-10
    And the day is 2024-06-09
    When the information's protection is decided
    Then the protection is no
    And the expiry date is 2024-06-09

  @1.3.1.1(1)(n) @1.3.1.1(1)(n)(i)
  Scenario Outline: Who won which CRRs is protected until the auction ends
    Given the rules in force on 2025-06-10
    And the class is crr_ownership
    And the event date is <event>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | event      | day        | protected | expiry     |
      | none       | 2045-06-10 | yes       | none       |
      | 2025-07-15 | 2025-07-14 | yes       | 2025-07-15 |
      | 2025-07-15 | 2025-07-15 | no        | 2025-07-15 |

  @1.3.1.1(1)(n) @1.3.1.1(1)(n)(ii)
  Scenario Outline: Other CRR information is protected for six months after the CRR's year
    Given the rules in force on 2025-06-10
    And the class is crr_bidding
    And the year is 2024
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is 2025-07-01
    But under interpretation protection-after-a-period the expiry date may instead be 2025-06-30

    Examples:
      | day        | protected |
      | 2025-06-29 | yes       |
      | 2025-07-01 | no        |

  @1.3.1.1(1)(n)
  Scenario: CRR information that cannot be traced is not protected
    Given the rules in force on 2025-06-10
    And the class is crr_ownership; crr_bidding
    And the year is 2025
    And the circumstances are not_identifiable
    And the day is 2025-06-10
    When the information's protection is decided
    Then the protection is no

  @1.3.1.1(1)(o)
  Scenario Outline: REC balances are protected for three years after their Settlement period
    # The Settlement period of 2024 ends on 2025-03-31 (14.9(1)).
    Given the rules in force on 2025-06-10
    And the class is rec_balance
    And the year is 2024
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is 2028-04-01
    But under interpretation protection-after-a-period the expiry date may instead be 2028-03-31

    Examples:
      | day        | protected |
      | 2028-03-30 | yes       |
      | 2028-04-01 | no        |

  @1.3.1.1(1)(u)
  Scenario Outline: DC Tie Schedules are protected until ERCOT reports to the PUCT
    Given the rules in force on 2025-06-10
    And the class is dc_tie_schedule
    And the event date is <event>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | event      | day        | protected | expiry     |
      | none       | 2045-06-10 | yes       | none       |
      | 2025-07-15 | 2025-07-14 | yes       | 2025-07-15 |
      | 2025-07-15 | 2025-07-15 | no        | 2025-07-15 |

  @1.3.1.1(1)(gg)[baseline] @1.3.1.1(1)(ff)[NPRR1250]
  Scenario Outline: The reasons for overriding an HDL or LDL are protected for 60 days
    Given the rules in force on <rules>
    And the class is limit_override
    And the Operating Day is 2025-06-10
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is 2025-08-09

    Examples:
      | rules      | day        | protected |
      | 2025-06-10 | 2025-08-08 | yes       |
      | 2025-06-10 | 2025-08-09 | no        |
      | 2026-01-15 | 2025-08-08 | yes       |
      | 2026-01-15 | 2025-08-09 | no        |

  @1.3.1.1(1)(f)
  Scenario Outline: Awards take the place of Schedules on the first day of RTC+B
    Given the rules in force on <day>
    And the class is <class>
    And the Operating Day is <day>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | case                         | day        | class              | protected | expiry     |
      | a Schedule on the day before | 2025-12-04 | ancillary_schedule | yes       | 2026-02-02 |
      | an award on the first day    | 2025-12-05 | ancillary_award    | yes       | 2026-02-03 |
