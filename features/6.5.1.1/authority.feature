Feature: ERCOT's authority as Control Area Operator

  @6.5.1.1(1)
  Scenario Outline: ERCOT directs equipment only to operate the grid securely
    Given the rules in force on 2025-06-10
    And the action is operate equipment
    And the for secure operation is <secure>
    When ERCOT's directive is checked
    Then the expressly authorized is <secure>

    Examples:
      | case            | secure |
      | for security    | yes    |
      | for another end | no     |

  @6.5.1.1(1)
  Scenario Outline: The same holds for voltage control
    Given the rules in force on 2025-06-10
    And the action is change voltage control
    And the for secure operation is <secure>
    When ERCOT's directive is checked
    Then the expressly authorized is <secure>

    Examples:
      | case            | secure |
      | for security    | yes    |
      | for another end | no     |

  @6.5.1.1(1) @6.5.1.1(1)(d)[pre-NPRR1198]
  Scenario Outline: The same holds for RMR Service
    Given the rules in force on <rules>
    And the action is implement RMR Service
    And the for secure operation is <secure>
    When ERCOT's directive is checked
    Then the expressly authorized is <secure>

    Examples:
      | case            | rules      | secure |
      | before          | 2025-04-01 | yes    |
      | after           | 2026-11-06 | yes    |
      | for another end | 2026-11-06 | no     |

  @6.5.1.1(1)(b)
  Scenario Outline: Under RTC+B a dispatch follows the award, and not a commitment
    Given the rules in force on <day>
    And the inputs:
      | action               | dispatch Ancillary Service |
      | for secure operation | yes                        |
      | Ancillary Service    | <standing>                 |
    When ERCOT's directive is checked
    Then the expressly authorized is <authorized>

    Examples:
      | case                 | day        | standing  | authorized |
      | committed            | 2025-12-04 | committed | yes        |
      | neither              | 2025-12-04 | neither   | no         |
      | RTC+B, awarded       | 2025-12-05 | awarded   | yes        |
      | RTC+B, with no award | 2025-12-05 | committed | no         |

  @6.5.1.1(1)(d)[pre-NPRR1198] @6.5.1.1(1)(e)[NPRR1198]
  Scenario Outline: NPRR1198 lists PCAPs and EAPs, and disabling and reversing
    Given the rules in force on <rules>
    And the inputs:
      | action               | <action>   |
      | plan                 | <plan>     |
      | prevents violation   | <prevents> |
      | for secure operation | yes        |
    When ERCOT's directive is checked
    Then the expressly authorized is <authorized>

    # The labels are the ids by which plans already know these rows.
    Examples:
      | case              | rules      | action    | plan                   | prevents | authorized |
      | 1fe38319          | 2025-04-01 | implement | RAP                    | yes      | yes        |
      | 961a0164          | 2025-04-01 | implement | AMP                    | yes      | yes        |
      | 6bdd45d9          | 2025-04-01 | implement | RAS                    | yes      | yes        |
      | fcf2611d          | 2025-04-01 | implement | transmission switching | yes      | yes        |
      | 11771269          | 2025-04-01 | implement | RAP                    | no       | no         |
      | a2ca8549          | 2025-04-01 | implement | EAP                    | yes      | no         |
      | cc026e60          | 2025-04-01 | disable   | RAS                    | yes      | no         |
      | d5bad92f          | 2026-11-06 | implement | EAP                    | yes      | yes        |
      | 7c496cfe          | 2026-11-06 | implement | PCAP                   | yes      | yes        |
      | ffd31f8f          | 2026-11-06 | disable   | RAS                    | yes      | yes        |
      | 381d766c          | 2026-11-06 | reverse   | EAP                    | yes      | yes        |
      | 63a0d734          | 2026-11-06 | reverse   | EAP                    | no       | no         |
      | 24839231          | 2026-11-06 | implement | TOAP                   | yes      | no         |
      | a PCAP, before    | 2025-04-01 | implement | PCAP                   | yes      | no         |
      | reversing, before | 2025-04-01 | reverse   | RAP                    | yes      | no         |
      | a RAP, after      | 2026-11-06 | implement | RAP                    | yes      | yes        |
      | an AMP, after     | 2026-11-06 | disable   | AMP                    | yes      | yes        |
      | switching, after  | 2026-11-06 | reverse   | transmission switching | yes      | yes        |

  @6.5.1.1(1)(e)[pre-NPRR1198] @6.5.1.1(1)(f)[NPRR1198]
  Scenario Outline: An Emergency Condition allows what is not listed
    Given the rules in force on <rules>
    And the inputs:
      | action               | other       |
      | for secure operation | yes         |
      | emergency            | <emergency> |
    When ERCOT's directive is checked
    Then the expressly authorized is <authorized>

    # The labels are the ids by which plans already know these rows.
    Examples:
      | case              | rules      | emergency | authorized |
      | 994f0c0b          | 2025-04-01 | imminent  | yes        |
      | fcd77841          | 2025-04-01 | neither   | no         |
      | 0130629e          | 2026-11-06 | in effect | yes        |
      | fc46cfd4          | 2026-11-06 | neither   | no         |
      | in effect, before | 2025-04-01 | in effect | yes        |
      | imminent, after   | 2026-11-06 | imminent  | yes        |

  @6.5.1.1(1) @6.5.1.1(1)(e)
  Scenario Outline: One fact can settle an action on a plan, and the others are then not needed
    Given the rules in force on 2026-11-06
    And the inputs:
      | action               | reverse     |
      | plan                 | <plan>      |
      | prevents violation   | <prevents>  |
      | for secure operation | <secure>    |
      | emergency            | <emergency> |
    When ERCOT's directive is checked
    Then the expressly authorized is <authorized>
    But no paragraph demands an answer to such an input

    Examples:
      | case               | plan | prevents | secure | emergency | authorized |
      | for another end    |      |          | no     | neither   | no         |
      | in an emergency    |      |          | yes    | in effect | yes        |
      | an unlisted plan   | TOAP |          | yes    | neither   | no         |
      | nothing to prevent |      | no       | yes    | neither   | no         |

  @6.5.1.1(1)(e)
  Scenario: A listed plan is not authorized on a missing fact
    Given the rules in force on 2026-11-06
    And the inputs:
      | action               | implement |
      | plan                 | RAP       |
      | for secure operation | yes       |
    When ERCOT's directive is checked
    Then the input is rejected because of the prevents violation
    And no paragraph forbids it

  @6.5.1.1(2)
  Scenario Outline: The limit holds on the low side, unless a rule says otherwise
    Given the rules in force on 2025-06-10
    And the inputs:
      | facility           | Load        |
      | purpose            | other       |
      | low voltage side   | <low>       |
      | provided elsewhere | <elsewhere> |
    When ERCOT's reach into distribution is checked
    Then the barred is <barred>

    Examples:
      | case              | low | elsewhere | barred |
      | the low side      | yes | no        | yes    |
      | the high side     | no  | no        | no     |
      | allowed elsewhere | yes | yes       | no     |

  @6.5.1.1(2)(a)
  Scenario Outline: Resources are open to four purposes, and other registered plant to two
    Given the rules in force on 2024-06-18
    And the inputs:
      | facility         | <facility> |
      | purpose          | <purpose>  |
      | low voltage side | yes        |
    When ERCOT's reach into distribution is checked
    Then the barred is <barred>

    Examples:
      | facility                   | purpose         | barred |
      | Generation Resource        | interconnection | no     |
      | ESR                        | dispatch        | no     |
      | Load Resource              | operation       | no     |
      | ERS Resource               | Settlement      | no     |
      | other registered generator | operation       | no     |
      | other registered ESS       | Settlement      | no     |
      | other registered generator | dispatch        | yes    |
      | other registered ESS       | interconnection | yes    |
      | unregistered generator     | operation       | yes    |
      | Load                       | Settlement      | yes    |
      | Generation Resource        | dispatch        | no     |
      | Generation Resource        | operation       | no     |
      | Generation Resource        | Settlement      | no     |
      | ESR                        | interconnection | no     |
      | ESR                        | operation       | no     |
      | ESR                        | Settlement      | no     |
      | Load Resource              | interconnection | no     |
      | Load Resource              | dispatch        | no     |
      | Load Resource              | Settlement      | no     |
      | ERS Resource               | interconnection | no     |
      | ERS Resource               | dispatch        | no     |
      | ERS Resource               | operation       | no     |
      | other registered generator | Settlement      | no     |
      | other registered ESS       | operation       | no     |

  @6.5.1.1(2)(b)
  Scenario Outline: Information may be gathered on any generator or storage
    Given the rules in force on 2024-06-18
    And the inputs:
      | facility         | <facility>  |
      | purpose          | information |
      | low voltage side | yes         |
    When ERCOT's reach into distribution is checked
    Then the barred is <barred>

    Examples:
      | facility                   | barred |
      | unregistered generator     | no     |
      | unregistered ESS           | no     |
      | other registered ESS       | no     |
      | Generation Resource        | no     |
      | ESR                        | no     |
      | Load                       | yes    |
      | other registered generator | no     |

  @6.5.1.1(2)(c)
  Scenario Outline: Ordinary Load may be shed, and not dispatched
    Given the rules in force on 2025-06-10
    And the inputs:
      | facility         | Load      |
      | purpose          | <purpose> |
      | low voltage side | yes       |
    When ERCOT's reach into distribution is checked
    Then the barred is <barred>

    Examples:
      | purpose       | barred |
      | Load shedding | no     |
      | dispatch      | yes    |

  @6.5.1.1(3)
  Scenario Outline: A disconnection needs a concern on the transmission grid
    Given the rules in force on 2025-06-10
    And the inputs:
      | facility            | Load      |
      | purpose             | <purpose> |
      | low voltage side    | yes       |
      | reliability concern | <concern> |
    When ERCOT's reach into distribution is checked
    Then the barred is <barred>

    Examples:
      | purpose                    | concern | barred |
      | disconnection              | yes     | no     |
      | disconnection              | no      | yes    |
      | transmission Load modeling | no      | no     |

  @6.5.1.1(1)
  Scenario Outline: The purpose limits every item, and is not enough alone
    Given the rules in force on 2026-11-06
    And the inputs:
      | action               | <action>    |
      | for secure operation | <secure>    |
      | Ancillary Service    | awarded     |
      | plan                 | RAP         |
      | prevents violation   | yes         |
      | emergency            | <emergency> |
    When ERCOT's directive is checked
    Then the expressly authorized is no

    Examples:
      | case            | action                     | secure | emergency |
      | a dispatch      | dispatch Ancillary Service | no     | neither   |
      | a plan          | implement                  | no     | neither   |
      | in an emergency | other                      | no     | in effect |
      | nothing listed  | other                      | yes    | neither   |

  @6.5.1.1(1) @6.5.1.1(1)(b)
  Scenario Outline: A commitment or an award allows a dispatch only for secure operation
    Given the rules in force on <day>
    And the inputs:
      | action               | dispatch Ancillary Service |
      | for secure operation | no                         |
      | Ancillary Service    | <standing>                 |
    When ERCOT's directive is checked
    Then the expressly authorized is no

    Examples:
      | case      | day        | standing  |
      | committed | 2025-12-04 | committed |
      | awarded   | 2025-12-05 | awarded   |
