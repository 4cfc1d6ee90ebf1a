Feature: The Ancillary Service methodology

  @3.16(3)[pre-NPRR1222] @3.16(3)[NPRR1222]
  Scenario Outline: NPRR1222 makes the Board's word a recommendation, which the PUCT must approve
    Given the rules in force on <rules>
    And the inputs:
      | previous determination | <previous>    |
      | determination          | <determined>  |
      | Board action           | <Board>       |
      | PUCT approval          | <PUCT>        |
      | implementation         | <implemented> |
    When the methodology's approval is checked
    Then the earliest Operating Day is <earliest>
    And the faults are <faults>

    Examples:
      | case                             | rules      | previous   | determined | Board      | PUCT       | implemented | earliest   | faults            |
      | the Board alone without NPRR1222 | 2024-07-01 | 2023-06-02 | 2024-06-01 | 2024-06-18 | none       | 2024-07-01  | 2024-06-19 | none              |
      | the Board alone with NPRR1222    | 2024-12-02 | 2023-10-02 | 2024-10-01 | 2024-10-10 | none       | 2025-01-01  | none       | no_puct_approval  |
      | both without NPRR1222            | 2024-07-01 | 2023-06-02 | 2024-06-01 | 2024-06-18 | 2024-06-27 | 2024-06-24  | 2024-06-19 | none              |
      | both with NPRR1222               | 2024-12-02 | 2023-10-02 | 2024-10-01 | 2024-10-10 | 2024-11-21 | 2024-11-01  | 2024-11-22 | implemented_early |
      | the day before NPRR1222          | 2024-07-31 | 2023-06-02 | 2024-06-01 | 2024-06-18 | none       | 2024-07-31  | 2024-06-19 | none              |
      | its first day                    | 2024-08-01 | 2023-08-02 | 2024-07-31 | 2024-08-01 | none       | 2024-09-01  | none       | no_puct_approval  |

  @3.16(3)[NPRR1222]
  Scenario Outline: The Board comes first, then the PUCT, then implementation
    Given the rules in force on <rules>
    And the inputs:
      | previous determination | 2023-10-02    |
      | determination          | 2024-10-01    |
      | Board action           | <Board>       |
      | PUCT approval          | <PUCT>        |
      | implementation         | <implemented> |
    When the methodology's approval is checked
    Then the earliest Operating Day is <earliest>
    And the faults are <faults>

    Examples:
      | case                   | rules      | Board      | PUCT       | implemented | earliest   | faults                            |
      | the day after approval | 2024-12-02 | 2024-10-10 | 2024-11-21 | 2024-11-22  | 2024-11-22 | none                              |
      | the day of approval    | 2024-12-02 | 2024-10-10 | 2024-11-21 | 2024-11-21  | 2024-11-22 | implemented_early                 |
      | the Board at once      | 2024-12-02 | 2024-10-01 | 2024-11-21 | 2025-01-01  | 2024-11-22 | none                              |
      | both on one day        | 2024-12-02 | 2024-10-10 | 2024-10-10 | 2025-01-01  | 2024-10-11 | none                              |
      | the PUCT first         | 2024-12-02 | 2024-10-10 | 2024-10-09 | 2025-01-01  | none       | puct_before_board                 |
      | the PUCT alone         | 2024-12-02 | none       | 2024-11-21 | 2025-01-01  | none       | no_board_action                   |
      | neither                | 2024-12-02 | none       | none       | 2025-01-01  | none       | no_board_action; no_puct_approval |

  @3.16(3)[pre-NPRR1222]
  Scenario Outline: Before NPRR1222 the Board's approval was needed, and was enough
    Given the rules in force on <rules>
    And the inputs:
      | previous determination | 2023-06-02    |
      | determination          | 2024-06-01    |
      | Board action           | <Board>       |
      | PUCT approval          | <PUCT>        |
      | implementation         | <implemented> |
    When the methodology's approval is checked
    Then the earliest Operating Day is <earliest>
    And the faults are <faults>

    Examples:
      | case                   | rules      | Board      | PUCT       | implemented | earliest   | faults            |
      | the day after approval | 2024-07-01 | 2024-06-18 | none       | 2024-06-19  | 2024-06-19 | none              |
      | the day of approval    | 2024-07-01 | 2024-06-18 | none       | 2024-06-18  | 2024-06-19 | implemented_early |
      | no approval            | 2024-07-01 | none       | 2024-06-27 | 2024-07-01  | none       | no_board_action   |

  @3.16(2)
  Scenario Outline: The methodology is determined at least annually
    Given the rules in force on 2025-06-10
    And the inputs:
      | previous determination | <previous>   |
      | determination          | <determined> |
      | Board action           | 2025-10-10   |
      | PUCT approval          | 2025-11-21   |
      | implementation         | 2026-01-01   |
    When the methodology's approval is checked
    Then the faults are <faults>

    Examples:
      | previous   | determined | faults  |
      | 2024-10-01 | 2025-09-30 | none    |
      | 2024-10-01 | 2025-10-01 | none    |
      | 2023-12-01 | 2025-01-15 | overdue |
      | 2023-12-31 | 2025-01-01 | overdue |

  @3.16(2)
  Scenario Outline: A year and a day is too long
    Given the rules in force on 2025-06-10
    And the inputs:
      | previous determination | <previous>   |
      | determination          | <determined> |
      | Board action           | 2025-10-10   |
      | PUCT approval          | 2025-11-21   |
      | implementation         | 2026-01-01   |
    When the methodology's approval is checked
    Then the faults are <faults>
    But under interpretation methodology-annually the faults may instead be none

    Examples:
      | previous   | determined | faults  |
      | 2024-10-01 | 2025-10-02 | overdue |

  @3.16(2)
  Scenario Outline: Dates that run backwards are refused
    Given the rules in force on 2025-06-10
    And the inputs:
      | previous determination | <previous> |
      | determination          | 2025-10-01 |
      | Board action           | <Board>    |
      | PUCT approval          | 2025-11-21 |
      | implementation         | 2026-01-01 |
    When the methodology's approval is checked
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | previous   | Board      | field                  |
      | 2025-10-02 | 2025-10-10 | previous determination |
      | 2024-10-01 | 2025-09-30 | Board action           |

  @3.16(2) @3.16(2)(a) @3.16(2)(b) @3.16(2)(c)[pre-RTC] @3.16(2)(d)[pre-RTC]
  Scenario Outline: What ERCOT must determine
    Given the rules in force on <rules>
    And the contents are <contents>
    And the reviewed topics are none
    When the methodology's contents are checked
    Then the missing topics are <missing>

    Examples:
      | case                 | rules                    | contents                                                         | missing                                                          |
      | requirements alone   | 2025-06-10               | minimum_requirements; pfr_minimum                                | ecrs_load_limit; ffr_maximum; frrs_up_maximum; frrs_down_maximum |
      | limits alone         | 2024-07-01               | ecrs_load_limit; ffr_maximum; frrs_up_maximum; frrs_down_maximum | minimum_requirements; pfr_minimum                                |
      | no fast regulation   | 2024-07-01               | minimum_requirements; pfr_minimum; ffr_maximum; ecrs_load_limit  | frrs_up_maximum; frrs_down_maximum                               |
      | RTC+B                | 2026-01-15               | minimum_requirements; pfr_minimum                                | ecrs_load_limit; ffr_maximum                                     |
      | NPRR1128             | 2026-01-15 with NPRR1128 | minimum_requirements; pfr_minimum                                | ecrs_load_limit; ffr_maximum; ffr_priority_hours                 |
      | the day before RTC+B | 2025-12-04               | minimum_requirements; pfr_minimum; ffr_maximum; ecrs_load_limit  | frrs_up_maximum; frrs_down_maximum                               |
      | its first day        | 2025-12-05               | minimum_requirements; pfr_minimum; ffr_maximum; ecrs_load_limit  | none                                                             |

  @3.16(3)[pre-NPRR1222] @3.16(3)[NPRR1222]
  Scenario Outline: What the Board must review
    # A minimum of Non-Spin from SCED is reviewed only if there is one.
    Given the rules in force on <rules>
    And the contents are <contents>
    And the reviewed topics are <reviewed>
    When the methodology's contents are checked
    Then the unreviewed topics are <unreviewed>

    Examples:
      | case               | rules      | contents              | reviewed                                       | unreviewed                                                |
      | before NPRR1222    | 2024-07-01 | ecrs_load_limit       | frrs_up_maximum; frrs_down_maximum             | minimum_requirements; pfr_minimum; ffr_maximum            |
      | with NPRR1222      | 2024-08-01 | ecrs_load_limit       | minimum_requirements; pfr_minimum; ffr_maximum | frrs_up_maximum; frrs_down_maximum                        |
      | a Non-Spin minimum | 2024-08-01 | sced_non_spin_minimum | minimum_requirements; pfr_minimum; ffr_maximum | frrs_up_maximum; frrs_down_maximum; sced_non_spin_minimum |

  @3.16(3)[April-2025]
  Scenario: By April 2025 the Board also reviews the cap on one Resource's PFR
    Given the rules in force on 2025-04-01
    And the contents are none
    And the reviewed topics are minimum_requirements; pfr_minimum; ffr_maximum; frrs_up_maximum; frrs_down_maximum
    When the methodology's contents are checked
    Then the unreviewed topics are resource_pfr_maximum

  @3.16(3)[RTC+B] @3.16(3)[April-2025]
  Scenario: Under RTC+B it no longer reviews fast regulation
    Given the rules in force on 2026-01-15
    And the contents are none
    And the reviewed topics are minimum_requirements; pfr_minimum; ffr_maximum
    When the methodology's contents are checked
    Then the unreviewed topics are resource_pfr_maximum

  @3.16(3)[NPRR1128]
  Scenario: NPRR1128 adds the hours of FFR priority
    Given the rules in force on 2026-01-15 with NPRR1128
    And the contents are none
    And the reviewed topics are minimum_requirements; pfr_minimum; ffr_maximum; resource_pfr_maximum
    When the methodology's contents are checked
    Then the unreviewed topics are ffr_priority_hours

  @3.16(3)[NPRR1171]
  Scenario: NPRR1171 adds Non-Spin on circuits subject to Load shed
    Given the rules in force on 2026-01-15 with NPRR1171
    And the contents are none
    And the reviewed topics are minimum_requirements; pfr_minimum; ffr_maximum; resource_pfr_maximum
    When the methodology's contents are checked
    Then the unreviewed topics are distribution_non_spin_maximum

  @3.16(3)[NPRR1213]
  Scenario: NPRR1213 adds ECRS on those circuits
    Given the rules in force on 2026-01-15 with NPRR1171, NPRR1213
    And the contents are none
    And the reviewed topics are minimum_requirements; pfr_minimum; ffr_maximum; resource_pfr_maximum
    When the methodology's contents are checked
    Then the unreviewed topics are distribution_non_spin_maximum; distribution_ecrs_maximum

  @3.16(3)[NPRR1222] @3.16(3)[RTC+B]
  Scenario Outline: The review of fast regulation ends on RTC+B's first day
    Given the rules in force on <day>
    And the contents are minimum_requirements; ecrs_load_limit; ffr_maximum; frrs_up_maximum; frrs_down_maximum; pfr_minimum; resource_pfr_maximum; sced_non_spin_minimum
    And the reviewed topics are minimum_requirements; ecrs_load_limit; ffr_maximum; pfr_minimum; resource_pfr_maximum
    When the methodology's contents are checked
    Then the unreviewed topics are <unreviewed>

    Examples:
      | case           | day        | unreviewed                                                |
      | the day before | 2025-12-04 | sced_non_spin_minimum; frrs_up_maximum; frrs_down_maximum |
      | the first day  | 2025-12-05 | sced_non_spin_minimum                                     |

  @3.16(2)
  Scenario: A year that holds a leap day has 366 days
    Given the rules in force on 2024-12-02
    And the inputs:
      | previous determination | 2023-10-02 |
      | determination          | 2024-10-02 |
      | Board action           | 2024-10-10 |
      | PUCT approval          | 2024-11-21 |
      | implementation         | 2025-01-01 |
    When the methodology's approval is checked
    Then the faults are none

  @3.16(2) @3.16(3)[RTC+B]
  Scenario: A methodology with every topic, all reviewed, lacks nothing
    Given the rules in force on 2026-01-15
    And the contents are distribution_ecrs_maximum; frrs_down_maximum; ecrs_load_limit; sced_non_spin_minimum; ffr_priority_hours; minimum_requirements; resource_pfr_maximum; frrs_up_maximum; distribution_non_spin_maximum; pfr_minimum; ffr_maximum
    And the reviewed topics are distribution_ecrs_maximum; frrs_down_maximum; ecrs_load_limit; sced_non_spin_minimum; ffr_priority_hours; minimum_requirements; resource_pfr_maximum; frrs_up_maximum; distribution_non_spin_maximum; pfr_minimum; ffr_maximum
    When the methodology's contents are checked
    Then the missing topics are none
    And the unreviewed topics are none

  @3.16(3)[NPRR1128] @3.16(3)[NPRR1171] @3.16(3)[NPRR1213]
  Scenario: Once the Board has reviewed the three added topics, none is left
    Given the rules in force on 2026-01-15 with NPRR1128, NPRR1171, NPRR1213
    And the contents are none
    And the reviewed topics are minimum_requirements; pfr_minimum; ffr_maximum; resource_pfr_maximum; ffr_priority_hours; distribution_non_spin_maximum; distribution_ecrs_maximum
    When the methodology's contents are checked
    Then the unreviewed topics are none
