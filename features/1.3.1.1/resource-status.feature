Feature: Protection of Resource status and Outages
  From the Operating Day 2025-06-10, the 60th day is August 9, the 180th December 7 and the 365th 2026-06-10.

  @1.3.1.1(1)(c)(i)(A)
  Scenario Outline: The Resource's name of a Forced Outage is protected for three days
    Given the rules in force on 2025-06-10
    And the class is outage_resource_name
    And the Operating Day is 2025-06-10
    And the kind of Outage is forced_outage
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is 2025-06-13

    Examples:
      | day        | protected |
      | 2025-06-12 | yes       |
      | 2025-06-13 | no        |

  @1.3.1.1(1)(c)(i)(B)
  Scenario Outline: The fuel type of a Forced Outage is protected for three days
    Given the rules in force on 2025-06-10
    And the class is outage_fuel_type
    And the Operating Day is 2025-06-10
    And the kind of Outage is forced_outage
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is 2025-06-13

    Examples:
      | day        | protected |
      | 2025-06-12 | yes       |
      | 2025-06-13 | no        |

  @1.3.1.1(1)(c)(i)(C)
  Scenario Outline: The type of a Forced Outage is protected for three days
    Given the rules in force on 2025-06-10
    And the class is outage_type
    And the Operating Day is 2025-06-10
    And the kind of Outage is forced_outage
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is 2025-06-13

    Examples:
      | day        | protected |
      | 2025-06-12 | yes       |
      | 2025-06-13 | no        |

  @1.3.1.1(1)(c)(i)(D)
  Scenario Outline: The timing of a Forced Outage is protected for three days
    Given the rules in force on 2025-06-10
    And the class is outage_times
    And the Operating Day is 2025-06-10
    And the kind of Outage is forced_outage
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is 2025-06-13

    Examples:
      | day        | protected |
      | 2025-06-12 | yes       |
      | 2025-06-13 | no        |

  @1.3.1.1(1)(c)(i)(E)
  Scenario Outline: The seasonal rating of a Forced Outage is protected for three days
    Given the rules in force on 2025-06-10
    And the class is outage_rating
    And the Operating Day is 2025-06-10
    And the kind of Outage is forced_outage
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is 2025-06-13

    Examples:
      | day        | protected |
      | 2025-06-12 | yes       |
      | 2025-06-13 | no        |

  @1.3.1.1(1)(c)(i)(F)
  Scenario Outline: The size of a Forced Outage is protected for three days
    Given the rules in force on 2025-06-10
    And the class is outage_mw
    And the Operating Day is 2025-06-10
    And the kind of Outage is forced_outage
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is 2025-06-13

    Examples:
      | day        | protected |
      | 2025-06-12 | yes       |
      | 2025-06-13 | no        |

  @1.3.1.1(1)(c)(i)(G)
  Scenario Outline: The cause of a Forced Outage is protected for three days
    Given the rules in force on 2025-06-10
    And the class is outage_cause
    And the Operating Day is 2025-06-10
    And the kind of Outage is forced_outage
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is 2025-06-13

    Examples:
      | day        | protected |
      | 2025-06-12 | yes       |
      | 2025-06-13 | no        |

  @1.3.1.1(1)(c) @1.3.1.1(1)(c)(i) @1.3.1.1(1)(c)(iii)
  Scenario Outline: Three days apply only to unplanned events of a generator or ESR
    Given the rules in force on 2025-06-10
    And the class is outage_mw
    And the Operating Day is 2025-06-10
    And the kind of Outage is <Outage>
    And the circumstances are <circumstances>
    And the day is 2025-06-13
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | Outage             | circumstances | protected | expiry     |
      | maintenance_outage | none          | no        | 2025-06-13 |
      | forced_derate      | none          | no        | 2025-06-13 |
      | planned_outage     | none          | yes       | 2025-08-09 |
      | forced_outage      | load_resource | yes       | 2025-08-09 |

  @1.3.1.1(1)(c)(iii)
  Scenario: A Load Resource's Outage has 60 days whatever its kind
    Given the rules in force on 2025-06-10
    And the class is outage_mw
    And the Operating Day is 2025-06-10
    And the circumstances are load_resource
    And the day is 2025-06-13
    When the information's protection is decided
    Then the expiry date is 2025-08-09
    But no paragraph demands an answer to such an input

  @1.3.1.1(1)(c)(ii)
  Scenario Outline: State officials who ask may be told at once of an Outage during an EEA
    Given the rules in force on 2025-06-10
    And the class is <class>
    And the Operating Day is 2025-06-10
    And the kind of Outage is planned_outage
    And the circumstances are <circumstances>
    And the disclosure is <disclosure>
    And the day is 2025-06-10
    When the information's protection is decided
    Then the protection is yes
    And the permission to disclose is <may disclose>

    Examples:
      | class           | circumstances | disclosure                | may disclose |
      | outage_cause    | during_eea    | state_official_on_request | yes          |
      | outage_cause    | none          | state_official_on_request | no           |
      | outage_cause    | during_eea    | public                    | no           |
      | resource_status | during_eea    | state_official_on_request | no           |

  @1.3.1.1(1)(c) @1.3.1.1(1)(c)(iii)
  Scenario Outline: Other status information is protected for 60 days
    Given the rules in force on 2025-06-10
    And the class is resource_status
    And the Operating Day is 2025-06-10
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is 2025-08-09

    Examples:
      | day        | protected |
      | 2025-08-08 | yes       |
      | 2025-08-09 | no        |

  @1.3.1.1(1)(ee)[baseline] @1.3.1.1(1)(dd)[NPRR1250]
  Scenario Outline: The status of a Settlement Only Generator is protected for 60 days
    Given the rules in force on <rules>
    And the class is <class>
    And the Operating Day is 2025-06-10
    And the day is <day>
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is 2025-08-09

    Examples:
      | rules      | class      | day        | protected |
      | 2025-06-10 | sog_status | 2025-08-08 | yes       |
      | 2025-06-10 | sog_output | 2025-08-09 | no        |
      | 2026-01-15 | sog_output | 2025-08-08 | yes       |
      | 2026-01-15 | sog_status | 2025-08-09 | no        |

  @1.3.1.1(1)(ee)[baseline] @1.3.1.1(1)(dd)[NPRR1250]
  Scenario Outline: The LSE of the Premise may be sent its output, and nothing else
    Given the rules in force on <rules>
    And the class is <class>
    And the Operating Day is 2025-06-10
    And the disclosure is lse_of_the_premise
    And the day is 2025-06-11
    When the information's protection is decided
    Then the protection is yes
    And the permission to disclose is <may disclose>

    Examples:
      | rules      | class                  | may disclose |
      | 2025-06-10 | sog_output             | yes          |
      | 2025-06-10 | sog_status             | no           |
      | 2026-01-15 | sog_output             | yes          |
      | 2026-01-15 | sog_output; sog_status | no           |

  @1.3.1.1(1)(ee)[baseline] @1.3.1.1(1)(ee)[NPRR829] @1.3.1.1(1)(dd)[NPRR829]
  Scenario Outline: NPRR829 adds telemetry for Real-Time Liability
    Given the rules in force on <rules>
    And the class is sog_liability_telemetry
    And the Operating Day is 2025-06-10
    And the day is 2025-08-08
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | rules                   | protected | expiry     |
      | 2025-06-10              | no        | none       |
      | 2025-06-10 with NPRR829 | yes       | 2025-08-09 |
      | 2026-01-15 with NPRR829 | yes       | 2025-08-09 |

  @1.3.1.1(1)(ee)[baseline] @1.3.1.1(1)(ee)[NPRR995] @1.3.1.1(1)(dd)[NPRR995]
  Scenario Outline: NPRR995 adds Settlement Only Energy Storage Systems
    Given the rules in force on <rules>
    And the class is <class>
    And the Operating Day is 2025-06-10
    And the disclosure is lse_of_the_premise
    And the day is 2025-08-08
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>
    And the permission to disclose is <may disclose>

    Examples:
      | rules                   | class                      | protected | expiry     | may disclose |
      | 2025-06-10              | soess_status; soess_output | no        | none       | yes          |
      | 2025-06-10 with NPRR995 | soess_status               | yes       | 2025-08-09 | no           |
      | 2025-06-10 with NPRR995 | soess_output               | yes       | 2025-08-09 | yes          |
      | 2026-01-15 with NPRR995 | soess_output               | yes       | 2025-08-09 | yes          |
      | 2026-01-15 with NPRR995 | soess_status               | yes       | 2025-08-09 | no           |

  @1.3.1.1(1)(w)
  Scenario Outline: RTC+B adds mothballed ESRs to mothballed generators
    Given the rules in force on <rules>
    And the class is <class>
    And the Operating Day is 2025-06-10
    And the day is 2045-06-10
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is none

    Examples:
      | rules      | class                       | protected |
      | 2025-06-10 | mothballed_generator_return | yes       |
      | 2025-06-10 | mothballed_esr_return       | no        |
      | 2026-01-15 | mothballed_generator_return | yes       |
      | 2026-01-15 | mothballed_esr_return       | yes       |

  @1.3.1.1(1)(ii)[baseline] @1.3.1.1(1)(hh)[NPRR1250]
  Scenario Outline: A gas pipeline declaration never expires, but Outage information in it does
    Given the rules in force on <rules>
    And the class is <class>
    And the Operating Day is 2025-06-10
    And the kind of Outage is forced_outage
    And the day is 2025-06-13
    When the information's protection is decided
    Then the protection is <protected>
    And the expiry date is <expiry>

    Examples:
      | rules      | class                                     | protected | expiry     |
      | 2025-06-10 | gas_pipeline_declaration                  | yes       | none       |
      | 2025-06-10 | gas_pipeline_declaration; outage_times    | no        | 2025-06-13 |
      | 2026-01-15 | gas_pipeline_declaration                  | yes       | none       |
      | 2026-01-15 | gas_pipeline_declaration; resource_status | yes       | 2025-08-09 |

  @1.3.1.1(1)(c)(ii)
  Scenario Outline: They may be told all seven details, of any kind of Outage and of a Forced Derate
    Given the rules in force on 2026-01-15
    And the class is outage_resource_name; outage_fuel_type; outage_type; outage_times; outage_rating; outage_mw; outage_cause
    And the Operating Day is 2026-01-15
    And the kind of Outage is <Outage>
    And the circumstances are <circumstances>
    And the disclosure is state_official_on_request
    And the day is 2026-01-15
    When the information's protection is decided
    Then the protection is yes
    And the permission to disclose is yes

    Examples:
      | case            | Outage             | circumstances             |
      | forced          | forced_outage      | during_eea                |
      | maintenance     | maintenance_outage | during_eea                |
      | a derate        | forced_derate      | during_eea                |
      | a Load Resource | forced_outage      | load_resource; during_eea |
