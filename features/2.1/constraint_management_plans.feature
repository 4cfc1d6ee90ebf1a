Feature: What each kind of Constraint Management Plan allows

  @2.1-Automatic-Mitigation-Plan
  Scenario Outline: An AMP only switches series reactors, automatically and on local readings
    Given the rules in force on 2025-06-10
    And the inputs:
      | kind                    | AMP         |
      | execution               | <execution> |
      | timing                  | <timing>    |
      | actions                 | <actions>   |
      | SCED can resolve        | no          |
      | is a RAS                | no          |
      | monitors own substation | <local>     |
      | on IROL                 | <IROL>      |
    When the plan is checked against its definition
    Then the faults are <faults>
    And the forbidden actions are <forbidden>

    Examples:
      | case             | execution | timing           | actions                                          | local | IROL | faults            | forbidden                                   |
      | as defined       | automatic | post-contingency | series reactor switching                         | yes   | no   | none              | none                                        |
      | by hand          | manual    | post-contingency | series reactor switching                         | yes   | no   | execution         | none                                        |
      | ahead of time    | automatic | pre-contingency  | series reactor switching                         | yes   | no   | timing            | none                                        |
      | other switching  | automatic | post-contingency | series reactor switching; transmission switching | yes   | no   | actions           | transmission switching                      |
      | generation       | automatic | post-contingency | generation re-Dispatch; generation tripping      | yes   | no   | actions           | generation re-Dispatch; generation tripping |
      | Load shedding    | automatic | post-contingency | Load shedding                                    | yes   | no   | actions           | Load shedding                               |
      | a remote reading | automatic | post-contingency | series reactor switching                         | no    | no   | remote monitoring | none                                        |
      | on an IROL       | automatic | post-contingency | series reactor switching                         | yes   | yes  | on IROL           | none                                        |

  @2.1-Constraint-Management-Plan @2.1-Automatic-Mitigation-Plan
  Scenario Outline: Automatic actions that amount to a RAS are no CMP
    Given the rules in force on <rules>
    And the inputs:
      | kind                    | AMP                      |
      | execution               | automatic                |
      | timing                  | post-contingency         |
      | actions                 | series reactor switching |
      | SCED can resolve        | no                       |
      | is a RAS                | yes                      |
      | monitors own substation | yes                      |
      | on IROL                 | no                       |
    When the plan is checked against its definition
    Then the allowed is no
    And the faults are is a RAS

    Examples:
      | case   | rules      |
      | before | 2025-04-01 |
      | after  | 2026-11-06 |

  @2.1-Remedial-Action-Plan
  Scenario Outline: A RAP relieves in 15 minutes and restores in two hours, and SCED may rely on it
    Given the rules in force on 2025-06-10
    And the inputs:
      | kind             | RAP           |
      | execution        | <execution>   |
      | timing           | <timing>      |
      | actions          | <actions>     |
      | SCED can resolve | no            |
      | is a RAS         | no            |
      | used in SCED     | yes           |
      | relief           | <relief>      |
      | restoration      | <restoration> |
    When the plan is checked against its definition
    Then the allowed is <allowed>
    And the faults are <faults>

    Examples:
      | case               | execution | timing           | actions                  | relief | restoration | allowed | faults               |
      | inside both limits | manual    | post-contingency | series reactor switching | 14.9   | 119.9       | yes     | none                 |
      | on both limits     | manual    | post-contingency | transmission switching   | 15     | 120         | yes     | none                 |
      | relief too late    | manual    | post-contingency | transmission switching   | 15.1   | 120         | no      | relief too slow      |
      | restored too late  | manual    | post-contingency | transmission switching   | 15     | 120.1       | no      | restoration too slow |
      | re-Dispatch        | manual    | post-contingency | generation re-Dispatch   | 15     | 120         | no      | actions              |
      | Load shedding      | manual    | post-contingency | Load shedding            | 15     | 120         | no      | actions              |
      | automatic          | automatic | post-contingency | transmission switching   | 15     | 120         | no      | execution            |
      | ahead of time      | manual    | pre-contingency  | transmission switching   | 15     | 120         | no      | timing               |

  @2.1-Pre-Contingency-Action-Plan
  Scenario Outline: A PCAP switches ahead of the contingency and sheds no Load
    Given the rules in force on 2025-06-10
    And the inputs:
      | kind             | PCAP          |
      | execution        | manual        |
      | timing           | <timing>      |
      | actions          | <actions>     |
      | SCED can resolve | no            |
      | restoration      | <restoration> |
    When the plan is checked against its definition
    Then the faults are <faults>

    Examples:
      | case              | timing           | actions                               | restoration | faults               |
      | as defined        | pre-contingency  | transmission switching                | 120         | none                 |
      | restored too late | pre-contingency  | transmission switching                | 121         | restoration too slow |
      | Load shedding     | pre-contingency  | transmission switching; Load shedding | 60          | actions              |
      | after the event   | post-contingency | transmission switching                | 60          | timing               |

  @2.1-Mitigation-Plan
  Scenario Outline: A Mitigation Plan may shed Load, and manages no constraint in SCED
    Given the rules in force on 2025-06-10
    And the inputs:
      | kind             | Mitigation Plan                       |
      | execution        | manual                                |
      | timing           | <timing>                              |
      | actions          | transmission switching; Load shedding |
      | SCED can resolve | no                                    |
      | restoration      | <restoration>                         |
      | implementable    | <implementable>                       |
      | used in SCED     | <in SCED>                             |
      | during Outage    | no                                    |
    When the plan is checked against its definition
    Then the faults are <faults>

    Examples:
      | case              | timing           | restoration | implementable | in SCED | faults               |
      | as defined        | post-contingency | 120         | yes           | no      | none                 |
      | restored too late | post-contingency | 121         | yes           | no      | restoration too slow |
      | cannot be done    | post-contingency | 60          | no            | no      | not implementable    |
      | used in SCED      | post-contingency | 60          | yes           | yes     | used in SCED         |
      | ahead of time     | pre-contingency  | 60          | yes           | no      | timing               |

  @2.1-Temporary-Outage-Action-Plan
  Scenario Outline: A TOAP is the same for the time of an Outage
    Given the rules in force on 2025-06-10
    And the inputs:
      | kind             | TOAP                                  |
      | execution        | manual                                |
      | timing           | <timing>                              |
      | actions          | transmission switching; Load shedding |
      | SCED can resolve | no                                    |
      | restoration      | <restoration>                         |
      | implementable    | <implementable>                       |
      | used in SCED     | <in SCED>                             |
      | during Outage    | <Outage>                              |
    When the plan is checked against its definition
    Then the faults are <faults>

    Examples:
      | case              | timing           | restoration | implementable | in SCED | Outage | faults                                  |
      | as defined        | post-contingency | 120         | yes           | no      | yes    | none                                    |
      | restored too late | post-contingency | 121         | yes           | no      | yes    | restoration too slow                    |
      | no Outage         | post-contingency | 60          | yes           | no      | no     | no Outage                               |
      | several faults    | pre-contingency  | 60          | no            | yes     | yes    | timing; not implementable; used in SCED |

  @2.1-Constraint-Management-Plan
  Scenario Outline: NPRR1198 allows an economic EAP for congestion that SCED can resolve
    Given the rules in force on <rules>
    And the inputs:
      | kind                    | EAP                      |
      | execution               | manual                   |
      | timing                  | pre-contingency          |
      | actions                 | transmission switching   |
      | SCED can resolve        | yes                      |
      | restoration             | 120                      |
      | fixed period            | yes                      |
      | reason                  | economic                 |
      | meets economic criteria | yes                      |
      | managed by              | NOMCR; Outage scheduling |
    When the plan is checked against its definition
    Then the allowed is <allowed>
    And the faults are <faults>

    Examples:
      | case     | rules      | allowed | faults           |
      | with     | 2026-11-09 | yes     | none             |
      | in force | 2026-11-06 | yes     | none             |
      | without  | 2025-04-01 | no      | kind not defined |

  @2.1-Extended-Action-Plan
  Scenario Outline: Each condition of an EAP is reported
    Given the rules in force on 2026-11-06
    And the inputs:
      | kind                    | EAP           |
      | execution               | manual        |
      | timing                  | <timing>      |
      | actions                 | <actions>     |
      | SCED can resolve        | <SCED>        |
      | restoration             | <restoration> |
      | fixed period            | <period>      |
      | reason                  | <reason>      |
      | meets economic criteria | <criteria>    |
      | managed by              | <managed>     |
    When the plan is checked against its definition
    Then the faults are <faults>

    Examples:
      | case                  | timing           | actions                | SCED | restoration | period | reason      | criteria | managed                  | faults               |
      | for reliability       | pre-contingency  | transmission switching | no   | 120         | yes    | reliability | no       | NOMCR; Outage scheduling | none                 |
      | reliability, SCED can | pre-contingency  | transmission switching | yes  | 119         | yes    | reliability | no       | NOMCR; Outage scheduling | none                 |
      | criteria not met      | pre-contingency  | transmission switching | yes  | 120         | yes    | economic    | no       | NOMCR; Outage scheduling | economic criteria    |
      | restored too late     | pre-contingency  | transmission switching | no   | 121         | yes    | reliability | none     | NOMCR; Outage scheduling | restoration too slow |
      | Load shedding         | pre-contingency  | Load shedding          | no   | 120         | yes    | reliability | none     | NOMCR; Outage scheduling | actions              |
      | open-ended            | pre-contingency  | transmission switching | no   | 120         | no     | reliability | none     | NOMCR; Outage scheduling | no fixed period      |
      | by NOMCR alone        | pre-contingency  | transmission switching | no   | 120         | yes    | reliability | none     | NOMCR                    | management           |
      | by an Outage alone    | pre-contingency  | transmission switching | no   | 120         | yes    | reliability | none     | Outage scheduling        | management           |
      | after the event       | post-contingency | transmission switching | no   | 120         | yes    | reliability | none     | NOMCR; Outage scheduling | timing               |

  @2.1-Pre-Contingency-Action-Plan
  Scenario: A PCAP that acts on generation
    Given the rules in force on 2025-06-10
    And the inputs:
      | kind             | PCAP                   |
      | execution        | manual                 |
      | timing           | pre-contingency        |
      | actions          | generation re-Dispatch |
      | SCED can resolve | no                     |
      | restoration      | 60                     |
    When the plan is checked against its definition
    Then the faults are none
    But under interpretation cmp-generation-actions the faults may instead be actions

  @2.1-Constraint-Management-Plan
  Scenario: Under NPRR1198 any plan may address what SCED can resolve
    Given the rules in force on 2026-11-06
    And the inputs:
      | kind             | PCAP                   |
      | execution        | manual                 |
      | timing           | pre-contingency        |
      | actions          | transmission switching |
      | SCED can resolve | yes                    |
      | restoration      | 60                     |
    When the plan is checked against its definition
    Then the faults are none

  @2.1-Constraint-Management-Plan
  Scenario: Before NPRR1198 a plan is for what SCED may not resolve
    Given the rules in force on 2025-04-01
    And the inputs:
      | kind             | PCAP                   |
      | execution        | manual                 |
      | timing           | pre-contingency        |
      | actions          | transmission switching |
      | SCED can resolve | yes                    |
      | restoration      | 60                     |
    When the plan is checked against its definition
    Then the faults are SCED can resolve
    But under interpretation cmp-where-sced-can-resolve the faults may instead be none

  @2.1-Remedial-Action-Plan
  Scenario Outline: A missing time is never read as zero
    Given the rules in force on 2025-06-10
    And the inputs:
      | kind             | RAP                    |
      | execution        | manual                 |
      | timing           | post-contingency       |
      | actions          | transmission switching |
      | SCED can resolve | no                     |
      | relief           | <relief>               |
      | restoration      | <restoration>          |
    When the plan is checked against its definition
    Then the input is rejected because of the <case>
    And no paragraph forbids it

    Examples:
      | case        | relief | restoration |
      | relief      | none   | 60          |
      | restoration | 10     | none        |

  @2.1-Automatic-Mitigation-Plan
  Scenario: A missing answer is never read as no
    Given the rules in force on 2025-06-10
    And the inputs:
      | kind                    | AMP                      |
      | execution               | automatic                |
      | timing                  | post-contingency         |
      | actions                 | series reactor switching |
      | SCED can resolve        | no                       |
      | is a RAS                | no                       |
      | monitors own substation | yes                      |
    When the plan is checked against its definition
    Then the input is rejected because of the on IROL
    And no paragraph forbids it

  @2.1-Pre-Contingency-Action-Plan
  Scenario: A PCAP is carried out by hand
    Given the rules in force on 2025-06-10
    And the inputs:
      | kind             | PCAP                   |
      | execution        | automatic              |
      | is a RAS         | no                     |
      | timing           | pre-contingency        |
      | actions          | transmission switching |
      | SCED can resolve | no                     |
      | restoration      | 60                     |
    When the plan is checked against its definition
    Then the faults are execution

  @2.1-Mitigation-Plan
  Scenario: A Mitigation Plan is carried out by hand
    Given the rules in force on 2025-06-10
    And the inputs:
      | kind             | Mitigation Plan        |
      | execution        | automatic              |
      | is a RAS         | no                     |
      | timing           | post-contingency       |
      | actions          | transmission switching |
      | SCED can resolve | no                     |
      | restoration      | 60                     |
      | implementable    | yes                    |
      | used in SCED     | no                     |
    When the plan is checked against its definition
    Then the faults are execution

  @2.1-Temporary-Outage-Action-Plan
  Scenario: A TOAP is carried out by hand
    Given the rules in force on 2025-06-10
    And the inputs:
      | kind             | TOAP                   |
      | execution        | automatic              |
      | is a RAS         | no                     |
      | timing           | post-contingency       |
      | actions          | transmission switching |
      | SCED can resolve | no                     |
      | restoration      | 60                     |
      | implementable    | yes                    |
      | used in SCED     | no                     |
      | during Outage    | yes                    |
    When the plan is checked against its definition
    Then the faults are execution

  @2.1-Extended-Action-Plan
  Scenario: An EAP is carried out by hand
    Given the rules in force on 2026-11-06
    And the inputs:
      | kind             | EAP                      |
      | execution        | automatic                |
      | is a RAS         | no                       |
      | timing           | pre-contingency          |
      | actions          | transmission switching   |
      | SCED can resolve | no                       |
      | restoration      | 60                       |
      | fixed period     | yes                      |
      | reason           | reliability              |
      | managed by       | NOMCR; Outage scheduling |
    When the plan is checked against its definition
    Then the faults are execution

  @2.1-Remedial-Action-Plan
  Scenario: Each forbidden action is found among all five
    Given the rules in force on 2026-11-06
    And the inputs:
      | kind             | RAP                                                                                                          |
      | execution        | manual                                                                                                       |
      | timing           | post-contingency                                                                                             |
      | actions          | series reactor switching; transmission switching; generation re-Dispatch; generation tripping; Load shedding |
      | SCED can resolve | no                                                                                                           |
      | relief           | 15.02                                                                                                        |
      | restoration      | 120.02                                                                                                       |
    When the plan is checked against its definition
    Then the faults are actions; relief too slow; restoration too slow
    And the forbidden actions are generation re-Dispatch; generation tripping; Load shedding
    But under interpretation cmp-generation-actions the forbidden actions may instead be generation re-Dispatch; Load shedding
