Feature: What ends or prevents protection in every class

  @1.3.1.1(1)
  Scenario: What 1.3.1.2 excludes is never protected
    Given the rules in force on 2025-06-10
    And the class is resource_status
    And the Operating Day is 2025-06-10
    And the circumstances are excluded
    And the day is 2025-06-10
    When the information's protection is decided
    Then the protection is no
    And the expiry date is none
    And the permission to disclose is yes

  @1.3.1.1(1) @1.3.1.4(1)
  Scenario Outline: Protection ends when a posting is due, if that comes first
    Given the rules in force on 2025-06-10
    And the class is base_point
    And the Operating Day is 2025-06-10
    And the required posting date is <posting>
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | posting    | day        | protected | expiry     |
      | 2025-06-20 | 2025-06-19 | yes       | 2025-06-20 |
      | 2025-06-20 | 2025-06-20 | no        | 2025-06-20 |
      | 2025-09-01 | 2025-08-09 | no        | 2025-08-09 |

  @1.3.1.1(1)
  Scenario Outline: Information of several classes is protected until the last expires
    Given the rules in force on 2025-06-10
    And the class is <class>
    And the Operating Day is 2025-06-10
    And the day is 2025-09-01
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is <expiry>

    Examples:
      | class                     | expiry     |
      | base_point; trade         | 2025-12-07 |
      | customer_load; base_point | none       |

  @1.3.1.1(1)
  Scenario: An exception of one class does not free another
    Given the rules in force on 2025-06-10
    And the class is vendor_software
    And the circumstances are not_identifiable; ruc_commitment; customer_released
    And the day is 2025-06-10
    When the information's protection is decided
    Then the protection is yes

  @1.3.1.1(1)
  Scenario: Once protection has expired, any disclosure is allowed
    Given the rules in force on 2025-06-10
    And the class is outage_cause
    And the Operating Day is 2025-06-10
    And the kind of Outage is forced_outage
    And the disclosure is state_official_on_request
    And the day is 2025-06-13
    When the information's protection is decided
    Then the permission to disclose is yes

  @1.3.1.1(1)
  Scenario Outline: A fact that the class needs is required
    Given the rules in force on 2025-06-10
    And the inputs:
      | class         | <class>         |
      | Operating Day | <Operating Day> |
      | day           | 2025-06-10      |
    When the information's protection is decided
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | class           | Operating Day | field          |
      | base_point      |               | Operating Day  |
      | ancillary_offer | 2025-06-10    | market         |
      | outage_cause    | 2025-06-10    | kind of Outage |
      | crr_bidding     | 2025-06-10    | year           |
      | rec_balance     | 2025-06-10    | year           |

  @1.3.1.1(1)
  Scenario: In a file of many classes the last one protects longest, and the last circumstance decides
    # The RUC instruction is not protected. Otherwise it would last 180 days.
    Given the rules in force on 2026-01-15
    And the class is:
      | class                    |
      | outage_cause             |
      | outage_mw                |
      | dispatch_instruction     |
      | outage_times             |
      | outage_rating            |
      | energy_offer_curve       |
      | outage_type              |
      | outage_fuel_type         |
      | ancillary_offer          |
      | outage_resource_name     |
      | ancillary_offer_quantity |
      | base_point               |
    And the Operating Day is 2026-01-15
    And the market is rtm
    And the kind of Outage is forced_outage
    And the circumstances are during_eea; price_spike_posting; highest_offer_posting; ruc_commitment
    And the day is 2026-03-15
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is 2026-03-16

  @1.3.1.1(1)
  Scenario: Of ten circumstances in one file, the last decides
    # Each class but the Base Point is freed. Without the last circumstance, the designation would never expire.
    Given the rules in force on 2026-01-15
    And the class is base_point; dispatch_instruction; proprietary_customer; load_response; trade; designated_in_writing
    And the Operating Day is 2026-01-15
    And the circumstances are:
      | circumstance          |
      | during_eea            |
      | ruc_commitment        |
      | price_spike_posting   |
      | customer_released     |
      | load_resource         |
      | procured_by_ercot     |
      | highest_offer_posting |
      | not_identifiable      |
      | publicly_available    |
      | designated_late       |
    And the day is 2026-03-15
    When the information's protection is decided
    Then the protection is yes
    And the expiry date is 2026-03-16
