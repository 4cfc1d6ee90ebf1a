Feature: Protection of what Market Participants submit

  @1.3.1.1(1)(l)
  Scenario Outline: An interconnection request is protected until a Full Interconnection Study is requested
    Given the rules in force on 2025-06-10
    And the class is interconnection_request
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

  @1.3.1.1(1)(l)
  Scenario Outline: One that is already public is not protected
    Given the rules in force on 2025-06-10
    And the class is interconnection_request
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is none

    Examples:
      | circumstances      | protected |
      | none               | yes       |
      | publicly_available | no        |

  @1.3.1.1(1)(l) @1.3.1.1(1)(m) @1.3.1.1(1)(q) @1.3.1.4(4)
  Scenario Outline: The study request frees a designated request, but not the Resource's design
    # 1.3.1.4(4) spares only item (m), and item (q) yields to 1.3.1.4.
    Given the rules in force on 2025-06-10
    And the class is <class>
    And the event date is 2025-07-15
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | class                                            | day        | protected | expiry     |
      | interconnection_request; designated_in_writing   | 2025-07-14 | yes       | 2025-07-15 |
      | interconnection_request; designated_in_writing   | 2025-07-15 | no        | 2025-07-15 |
      | interconnection_request; resource_cost_or_design | 2025-07-15 | yes       | none       |
      | adr_material; designated_in_writing              | 2025-07-15 | yes       | none       |

  @1.3.1.1(1)(m)
  Scenario: A Resource's costs and design never expire
    Given the rules in force on 2025-06-10
    And the class is resource_cost_or_design
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is none

  @1.3.1.1(1)(p)
  Scenario Outline: A QSE's credit limits never expire
    Given the rules in force on 2025-06-10
    And the class is qse_credit_limit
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

  @1.3.1.1(1)(q)
  Scenario Outline: A designation protects if it is made in time, of what may be protected
    Given the rules in force on 2025-06-10
    And the class is designated_in_writing
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is none

    Examples:
      | circumstances   | protected |
      | none            | yes       |
      | designated_late | no        |
      | excluded        | no        |

  @1.3.1.1(1)(r)
  Scenario Outline: Customer information is protected unless it is released or anonymous
    Given the rules in force on 2025-06-10
    And the class is proprietary_customer
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is none

    Examples:
      | circumstances     | protected |
      | none              | yes       |
      | customer_released | no        |
      | not_identifiable  | no        |

  @1.3.1.1(1)(s)
  Scenario: Vendor software never expires
    Given the rules in force on 2025-06-10
    And the class is vendor_software
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is none

  @1.3.1.1(1)(t)
  Scenario Outline: NPRR857 adds the backup plans of DC Tie Operators
    Given the rules in force on <rules>
    And the class is <class>
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is none

    Examples:
      | rules                   | class            | protected |
      | 2025-06-10              | backup_plan      | yes       |
      | 2025-06-10              | dcto_backup_plan | no        |
      | 2025-06-10 with NPRR857 | backup_plan      | yes       |
      | 2025-06-10 with NPRR857 | dcto_backup_plan | yes       |

  @1.3.1.1(1)(v)
  Scenario: TX SET transactions are not for the public
    Given the rules in force on 2025-06-10
    And the class is tx_set_transaction
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the permission to disclose is no

  @1.3.1.1(1)(v)(i)
  Scenario Outline: ERCOT may use TX SET transactions to report performance to the PUCT
    Given the rules in force on 2025-06-10
    And the class is <class>
    And the disclosure is puct_performance_report
    And the day is 2045-06-10
    When the information's protection is decided
    Then the permission to disclose is <may disclose>

    Examples:
      | class              | may disclose |
      | tx_set_transaction | yes          |
      | customer_load      | no           |

  @1.3.1.1(1)(v)(ii)
  Scenario Outline: ERCOT may use TX SET transactions to comply with the Protocols
    Given the rules in force on 2025-06-10
    And the class is <class>
    And the disclosure is protocol_compliance
    And the day is 2045-06-10
    When the information's protection is decided
    Then the permission to disclose is <may disclose>

    Examples:
      | class              | may disclose |
      | tx_set_transaction | yes          |
      | customer_load      | no           |

  @1.3.1.1(1)(v)(iii)
  Scenario Outline: ERCOT may use TX SET transactions for reports that TAC approved
    Given the rules in force on 2025-06-10
    And the class is <class>
    And the disclosure is tac_report
    And the day is 2045-06-10
    When the information's protection is decided
    Then the permission to disclose is <may disclose>

    Examples:
      | class              | may disclose |
      | tx_set_transaction | yes          |
      | customer_load      | no           |

  @1.3.1.1(1)(x)
  Scenario: Reports of net generation capacity never expire
    Given the rules in force on 2025-06-10
    And the class is net_generation_capacity
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is none

  @1.3.1.1(1)(y)
  Scenario: Information on alternative fuel and firm gas never expires
    Given the rules in force on 2025-06-10
    And the class is fuel_availability
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is none

  @1.3.1.1(1)(z)
  Scenario: A Counter-Party's finances never expire
    Given the rules in force on 2025-06-10
    And the class is counter_party_finances
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is none

  @1.3.1.1(1)(aa) @14.2(1)(u)[pre-NPRR1218] @14.2(1)(t)[NPRR1218]
  Scenario Outline: NPRR1218 protects opt-outs from the solar standard, and keeps those from the RPS protected
    Given the rules in force on <rules>
    And the class is <class>
    And the Operating Day is <rules>
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is none

    # The labels are the ids by which plans already know these rows.
    Examples:
      | case     | rules      | class        | protected |
      | 7730a13f | 2024-07-01 | rps_opt_out  | yes       |
      | 8616894c | 2024-07-01 | srps_opt_out | no        |
      | 73c7b5db | 2025-06-10 | rps_opt_out  | yes       |
      | e87d86ed | 2025-06-10 | srps_opt_out | yes       |

  @1.3.1.1(1)
  Scenario Outline: NPRR1250 ends the class of opt-outs
    Given the rules in force on <rules>
    And the class is rps_opt_out; srps_opt_out
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is none

    Examples:
      | rules      | protected |
      | 2025-08-31 | yes       |
      | 2025-09-01 | no        |

  @1.3.1.1(1)(h)(ii)
  Scenario: Under NPRR1250 an opted-out Customer's consumption is still protected, as its metered Load
    Given the rules in force on 2025-09-01
    And the class is srps_opt_out; customer_load
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the permission to disclose is no

  @1.3.1.1(1)(bb)[baseline] @1.3.1.1(1)(aa)[NPRR1250]
  Scenario Outline: Emergency operations plans never expire
    Given the rules in force on <rules>
    And the class is emergency_operations_plan
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is none

    Examples:
      | rules      |
      | 2025-06-10 |
      | 2026-01-15 |

  @1.3.1.1(1)(cc)[baseline] @1.3.1.1(1)(bb)[NPRR1250]
  Scenario Outline: Verification of risk management never expires
    Given the rules in force on <rules>
    And the class is risk_management
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is none

    Examples:
      | rules      |
      | 2025-06-10 |
      | 2026-01-15 |

  @1.3.1.1(1)(dd)[baseline] @1.3.1.1(1)(cc)[NPRR1250]
  Scenario Outline: An LSE's Load response is protected unless it is procured by ERCOT or aggregated
    Given the rules in force on <rules>
    And the class is load_response
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is none

    Examples:
      | rules      | circumstances     | protected |
      | 2025-06-10 | none              | yes       |
      | 2025-06-10 | procured_by_ercot | no        |
      | 2025-06-10 | not_identifiable  | no        |
      | 2026-01-15 | none              | yes       |
      | 2026-01-15 | procured_by_ercot | no        |
      | 2026-01-15 | not_identifiable  | no        |

  @1.3.1.1(1)(ff)[baseline] @1.3.1.1(1)(ee)[NPRR1250]
  Scenario Outline: ADR material is protected until the Market Notice of the outcome
    Given the rules in force on <rules>
    And the class is adr_material
    And the event date is <event>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | rules      | event      | day        | protected | expiry     |
      | 2025-06-10 | none       | 2045-06-10 | yes       | none       |
      | 2025-06-10 | 2025-07-15 | 2025-07-14 | yes       | 2025-07-15 |
      | 2025-06-10 | 2025-07-15 | 2025-07-15 | no        | 2025-07-15 |
      | 2026-01-15 | 2025-07-15 | 2025-07-15 | no        | 2025-07-15 |
      | 2026-01-15 | 2025-07-15 | 2025-07-14 | yes       | 2025-07-15 |
      | 2026-01-15 | none       | 2045-06-10 | yes       | none       |

  @1.3.1.1(1)(ff)[baseline] @1.3.1.1(1)(ee)[NPRR1250]
  Scenario Outline: ADR material stays protected while another class covers it
    Given the rules in force on <rules>
    And the class is adr_material; statement_or_invoice
    And the Operating Day is 2025-06-10
    And the event date is 2025-07-15
    And the day is 2025-07-15
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is 2025-12-07

    Examples:
      | rules      |
      | 2025-06-10 |
      | 2026-01-15 |

  @1.3.1.1(1)(hh)[baseline] @1.3.1.1(1)(gg)[NPRR1250]
  Scenario Outline: A Cybersecurity Incident may be described only in a general Market Notice
    Given the rules in force on <rules>
    And the class is cybersecurity_incident
    And the disclosure is <disclosure>
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the permission to disclose is <may disclose>

    Examples:
      | rules      | disclosure            | may disclose |
      | 2025-06-10 | public                | no           |
      | 2025-06-10 | general_market_notice | yes          |
      | 2026-01-15 | public                | no           |
      | 2026-01-15 | general_market_notice | yes          |

  @1.3.1.1(1)(jj)[baseline] @1.3.1.1(1)(ii)[NPRR1250]
  Scenario Outline: Weatherization is protected if it shows whose it is
    Given the rules in force on <rules>
    And the class is weatherization
    And the Operating Day is 2025-06-10
    And the circumstances are <circumstances>
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is none

    Examples:
      | rules      | circumstances    | protected |
      | 2025-06-10 | none             | yes       |
      | 2025-06-10 | not_identifiable | no        |
      | 2026-01-15 | none             | yes       |
      | 2026-01-15 | not_identifiable | no        |

  @1.3.1.1(1)(kk)(i)[baseline] @1.3.1.1(1)(jj)(i)[NPRR1250] @3.14.5(3)(e)
  Scenario Outline: FFSS offers may be posted within ten Business Days of the awards
    # 2026-09-07 is Labor Day.
    Given the rules in force on <rules>
    And the class is ffss_offer
    And the disclosure is ffss_offer_posting
    And the event date is <event>
    And the day is <day>
    When the information's protection is decided
    Then the protection is yes
    And the permission to disclose is <may disclose>
    And the last day to disclose is <last day>

    Examples:
      | rules      | event      | day        | may disclose | last day   |
      | 2025-06-10 | none       | 2025-09-15 | no           | none       |
      | 2025-06-10 | 2025-09-30 | 2025-09-29 | no           | 2025-10-14 |
      | 2025-06-10 | 2025-09-30 | 2025-09-30 | yes          | 2025-10-14 |
      | 2025-06-10 | 2025-09-30 | 2025-10-14 | yes          | 2025-10-14 |
      | 2026-01-15 | 2026-08-31 | 2026-09-15 | yes          | 2026-09-15 |

  @1.3.1.1(1)(kk)(i)[baseline] @1.3.1.1(1)(jj)(i)[NPRR1250] @3.14.5(3)(e) @1.3.1.4(1)
  Scenario Outline: After those ten days what was due to be posted is public
    Given the rules in force on <rules>
    And the class is ffss_offer
    And the disclosure is ffss_offer_posting
    And the event date is 2025-09-30
    And the day is 2025-10-15
    When the information's protection is decided
    Then the permission to disclose is yes
    But under interpretation ffss-disclosure-window the permission to disclose may instead be no
    And the last day to disclose is 2025-10-14

    Examples:
      | rules      |
      | 2025-06-10 |
      | 2026-01-15 |

  @1.3.1.1(1)(kk)(i)[baseline] @1.3.1.1(1)(jj)(i)[NPRR1250]
  Scenario Outline: The permission covers only that posting, and only the offers
    Given the rules in force on <rules>
    And the class is <class>
    And the event date is 2025-09-30
    And the disclosure is <disclosure>
    And the day is 2025-10-01
    When the information's protection is decided
    Then the permission to disclose is no
    And the last day to disclose is <last day>

    Examples:
      | rules      | class                               | disclosure         | last day   |
      | 2025-06-10 | ffss_offer                          | public             | none       |
      | 2025-06-10 | ffss_force_majeure                  | ffss_offer_posting | none       |
      | 2026-01-15 | ffss_offer; resource_cost_or_design | ffss_offer_posting | 2025-10-14 |

  @1.3.1.1(1)(kk)(ii)[baseline] @1.3.1.1(1)(jj)(ii)[NPRR1250]
  Scenario Outline: The certification of an FFSS contract never expires
    Given the rules in force on <rules>
    And the class is ffss_contract_certification
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is none

    Examples:
      | rules      |
      | 2025-06-10 |
      | 2026-01-15 |

  @1.3.1.1(1)(kk)(iii)[baseline] @1.3.1.1(1)(jj)(iii)[NPRR1250]
  Scenario Outline: An FFSS report of Force Majeure never expires
    Given the rules in force on <rules>
    And the class is ffss_force_majeure
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is none

    Examples:
      | rules      |
      | 2025-06-10 |
      | 2026-01-15 |

  @1.3.1.1(1)(ll)[baseline] @1.3.1.1(1)(kk)[NPRR1250]
  Scenario Outline: Background checks never expire
    Given the rules in force on <rules>
    And the class is background_check
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is none

    Examples:
      | rules      |
      | 2025-06-10 |
      | 2026-01-15 |

  @1.3.1.1(1)(mm)[baseline] @1.3.1.1(1)(ll)[NPRR1250]
  Scenario Outline: Coal and lignite inventories never expire
    Given the rules in force on <rules>
    And the class is coal_inventory
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is none

    Examples:
      | rules      |
      | 2025-06-10 |
      | 2026-01-15 |

  @1.3.1.1(1)(jj)(i)[NPRR1250] @3.14.5(3)(e)
  Scenario Outline: The two days designated at Christmas are not among the ten
    # December 26, 2025 is a Friday. From the 10th, the tenth weekday is the 24th.
    Given the rules in force on 2026-01-15
    And the class is ffss_offer
    And the disclosure is ffss_offer_posting
    And the event date is <event>
    And the Christmas holidays are <holidays>
    And the day is <event>
    When the information's protection is decided
    Then the last day to disclose is <last day>

    Examples:
      | case               | event      | holidays               | last day   |
      | ending before them | 2025-12-10 | 2025-12-25; 2025-12-26 | 2025-12-24 |
      | across them        | 2025-12-11 | 2025-12-26; 2025-12-25 | 2025-12-29 |
      | with Christmas Eve | 2025-12-10 | 2025-12-25; 2025-12-24 | 2025-12-26 |
