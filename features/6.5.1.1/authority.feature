Feature: ERCOT's authority as Control Area Operator

  @6.5.1.1(1) @6.5.1.1(1)(a)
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

  @6.5.1.1(1)(c)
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

  @6.5.1.1(1)(d)
  Scenario Outline: The same holds for RMR Service
    Given the rules in force on <rules>
    And the action is implement RMR Service
    And the for secure operation is <secure>
    When ERCOT's directive is checked
    Then the expressly authorized is <secure>

    Examples:
      | case            | rules                    | secure |
      | before          | 2025-06-10               | yes    |
      | after           | 2025-06-10 with NPRR1198 | yes    |
      | for another end | 2025-06-10 with NPRR1198 | no     |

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
    Given the rules in force on 2025-06-10 <switch> NPRR1198
    And the inputs:
      | action               | <action>   |
      | plan                 | <plan>     |
      | prevents violation   | <prevents> |
      | for secure operation | yes        |
    When ERCOT's directive is checked
    Then the expressly authorized is <authorized>

    Examples:
      | switch  | action    | plan                   | prevents | authorized |
      | without | implement | RAP                    | yes      | yes        |
      | without | implement | AMP                    | yes      | yes        |
      | without | implement | RAS                    | yes      | yes        |
      | without | implement | transmission switching | yes      | yes        |
      | without | implement | RAP                    | no       | no         |
      | without | implement | EAP                    | yes      | no         |
      | without | disable   | RAS                    | yes      | no         |
      | with    | implement | EAP                    | yes      | yes        |
      | with    | implement | PCAP                   | yes      | yes        |
      | with    | disable   | RAS                    | yes      | yes        |
      | with    | reverse   | EAP                    | yes      | yes        |
      | with    | reverse   | EAP                    | no       | no         |
      | with    | implement | TOAP                   | yes      | no         |

  @6.5.1.1(1)(e)[pre-NPRR1198] @6.5.1.1(1)(f)[NPRR1198]
  Scenario Outline: An Emergency Condition allows what is not listed
    Given the rules in force on 2025-06-10 <switch> NPRR1198
    And the inputs:
      | action               | other       |
      | for secure operation | yes         |
      | emergency            | <emergency> |
    When ERCOT's directive is checked
    Then the expressly authorized is <authorized>

    Examples:
      | switch  | emergency | authorized |
      | without | imminent  | yes        |
      | without | neither   | no         |
      | with    | in effect | yes        |
      | with    | neither   | no         |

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
    Given the rules in force on 2025-06-10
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

  @6.5.1.1(2)(b)
  Scenario Outline: Information may be gathered on any generator or storage
    Given the rules in force on 2025-06-10
    And the inputs:
      | facility         | <facility>  |
      | purpose          | information |
      | low voltage side | yes         |
    When ERCOT's reach into distribution is checked
    Then the barred is <barred>

    Examples:
      | facility               | barred |
      | unregistered generator | no     |
      | unregistered ESS       | no     |
      | other registered ESS   | no     |
      | Generation Resource    | no     |
      | ESR                    | no     |
      | Load                   | yes    |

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
