Feature: Deadlines of the REC Trading Program

  @14.3.2(4)[baseline] @14.3.2(3)[NPRR1250]
  Scenario Outline: A change of name or owner is filed within 30 days
    Given the rules in force on <rules>
    And the duty is facility_change
    And the event date is <event>
    And the completion date is <done>
    When the REC program's deadline is worked out
    Then the due date is <due>
    And the timeliness is <on time>

    Examples:
      | rules      | event      | done       | due        | on time |
      | 2025-06-10 | 2025-05-01 | 2025-05-31 | 2025-05-31 | yes     |
      | 2025-06-10 | 2025-05-01 | 2025-06-01 | 2025-05-31 | no      |
      | 2026-01-15 | 2026-02-01 | 2026-03-02 | 2026-03-03 | yes     |
      | 2026-01-15 | 2026-02-01 | none       | 2026-03-03 | none    |
      | 2025-08-31 | 2025-08-01 | 2025-08-31 | 2025-08-31 | yes     |
      | 2025-09-01 | 2025-08-01 | 2025-09-01 | 2025-08-31 | no      |

  @14.5.1(1)
  Scenario Outline: Production is reported by the 38th day after the quarter
    Given the rules in force on <rules>
    And the duty is production_report
    And the event date is <event>
    And the completion date is <done>
    When the REC program's deadline is worked out
    Then the due date is <due>
    And the timeliness is <on time>

    Examples:
      | rules      | event      | done       | due        | on time |
      | 2025-06-10 | 2025-01-01 | 2025-05-08 | 2025-05-08 | yes     |
      | 2025-06-10 | 2025-03-31 | 2025-05-09 | 2025-05-08 | no      |
      | 2025-06-10 | 2025-04-01 | 2025-08-06 | 2025-08-07 | yes     |
      | 2025-06-10 | 2024-11-15 | 2025-02-08 | 2025-02-07 | no      |
      | 2026-01-15 | 2025-09-30 | 2025-11-07 | 2025-11-07 | yes     |

  @14.5.2(1)
  Scenario Outline: Load is reported by the 38th day after the month
    Given the rules in force on <rules>
    And the duty is load_report
    And the event date is <event>
    And the completion date is <done>
    When the REC program's deadline is worked out
    Then the due date is <due>
    And the timeliness is <on time>

    Examples:
      | rules      | event      | done       | due        | on time |
      | 2025-06-10 | 2025-01-15 | 2025-03-10 | 2025-03-10 | yes     |
      | 2025-06-10 | 2025-01-15 | 2025-03-11 | 2025-03-10 | no      |
      | 2025-06-10 | 2024-12-15 | 2025-02-06 | 2025-02-07 | yes     |
      | 2024-07-01 | 2023-04-15 | 2023-06-07 | 2023-06-07 | yes     |
      | 2024-07-01 | 2024-02-01 | 2024-04-09 | 2024-04-07 | no      |
      | 2025-08-31 | 2025-07-31 | 2025-09-07 | 2025-09-07 | yes     |

  @14.5.2(1)(b)(ii)
  Scenario Outline: Outside ERCOT, December's Load is due by January 15
    Given the rules in force on <rules>
    And the duty is load_report_outside_ercot
    And the event date is <event>
    And the completion date is <done>
    When the REC program's deadline is worked out
    Then the due date is <due>
    And the timeliness is <on time>

    Examples:
      | rules      | event      | done       | due        | on time |
      | 2025-06-10 | 2024-12-01 | 2025-01-15 | 2025-01-15 | yes     |
      | 2025-06-10 | 2024-12-31 | 2025-01-16 | 2025-01-15 | no      |
      | 2025-06-10 | 2024-11-30 | 2025-01-08 | 2025-01-07 | no      |
      | 2025-06-10 | 2025-01-01 | 2025-03-10 | 2025-03-10 | yes     |
      | 2024-07-01 | 2018-12-15 | 2019-01-15 | 2019-01-15 | yes     |
      | 2024-07-01 | 2018-12-15 | 2019-01-16 | 2019-01-15 | no      |

  @14.6(1)
  Scenario Outline: RECs are credited by the Business Day after the data is in
    # 2025-05-26 is Memorial Day.
    Given the rules in force on <rules>
    And the duty is award
    And the event date is <event>
    And the Christmas holidays are 2025-12-25; 2025-12-26
    And the completion date is <done>
    When the REC program's deadline is worked out
    Then the due date is <due>
    And the timeliness is <on time>

    Examples:
      | rules      | event      | done       | due        | on time |
      | 2025-06-10 | 2025-05-07 | 2025-05-08 | 2025-05-08 | yes     |
      | 2025-06-10 | 2025-05-07 | 2025-05-09 | 2025-05-08 | no      |
      | 2025-06-10 | 2025-05-23 | 2025-05-27 | 2025-05-27 | yes     |
      | 2026-01-15 | 2025-12-23 | 2025-12-26 | 2025-12-24 | no      |
      | 2026-01-15 | 2025-12-24 | 2025-12-29 | 2025-12-29 | yes     |

  @14.9.2(4)
  Scenario Outline: The PUCT's instruction on the CCF is published within ten Business Days
    Given the rules in force on <rules>
    And the duty is ccf_instruction
    And the event date is <event>
    And the Christmas holidays are 2024-12-25; 2024-12-26
    And the completion date is <done>
    When the REC program's deadline is worked out
    Then the due date is <due>
    And the timeliness is <on time>

    Examples:
      | rules      | event      | done       | due        | on time |
      | 2025-06-10 | 2025-05-16 | 2025-06-02 | 2025-06-02 | yes     |
      | 2025-06-10 | 2025-05-16 | 2025-06-03 | 2025-06-02 | no      |
      | 2025-06-10 | 2024-12-10 | 2024-12-23 | 2024-12-24 | yes     |
      | 2024-07-01 | 2024-06-03 | 2024-06-17 | 2024-06-17 | yes     |
      | 2024-07-01 | 2024-06-03 | 2024-06-18 | 2024-06-17 | no      |

  @14.9(1) @14.2(1)(n)[pre-NPRR1218] @14.2(1)(m)[NPRR1218]
  Scenario Outline: A period is settled in the next year's first quarter
    Given the rules in force on <rules>
    And the duty is settlement
    And the event date is <event>
    And the completion date is <done>
    When the REC program's deadline is worked out
    Then the due date is <due>
    And the timeliness is <on time>

    Examples:
      | rules      | event      | done       | due        | on time |
      | 2025-06-10 | 2024-01-01 | 2025-03-31 | 2025-03-31 | yes     |
      | 2025-06-10 | 2024-12-31 | 2025-04-01 | 2025-03-31 | no      |
      | 2024-07-01 | 2023-06-30 | 2024-03-30 | 2024-03-31 | yes     |

  @14.6(1)
  Scenario: The two days at Christmas may be given in either order
    Given the rules in force on 2026-01-15
    And the duty is award
    And the event date is 2025-12-23
    And the Christmas holidays are 2025-12-25; 2025-12-24
    When the REC program's deadline is worked out
    Then the due date is 2025-12-26

  @14.6(1)
  Scenario: With other days designated, Christmas Eve is a Business Day
    Given the rules in force on 2026-01-15
    And the duty is award
    And the event date is 2025-12-23
    And the Christmas holidays are 2025-12-26; 2025-12-25
    When the REC program's deadline is worked out
    Then the due date is 2025-12-24

  @14.9(1)(a)
  Scenario Outline: The statewide requirement is allocated by the PUCT's date
    Given the rules in force on <rules>
    And the duty is allocation
    And the event date is 2024-12-31
    And the PUCT date is 2025-01-31
    And the completion date is <done>
    When the REC program's deadline is worked out
    Then the timeliness is <on time>

    Examples:
      | rules      | done       | on time |
      | 2025-06-10 | 2025-01-31 | yes     |
      | 2025-06-10 | 2025-02-01 | no      |
      | 2024-07-01 | 2025-01-31 | yes     |
      | 2024-07-01 | 2025-02-01 | no      |

  @14.9(1)(a)
  Scenario Outline: The allocation needs a PUCT date that follows its period
    Given the rules in force on 2025-06-10
    And the duty is allocation
    And the event date is 2024-12-31
    And the PUCT date is <date>
    When the REC program's deadline is worked out
    Then the input is rejected because of the PUCT date
    And no paragraph forbids it

    Examples:
      | case          | date       |
      | none given    | none       |
      | in the period | 2024-01-31 |
