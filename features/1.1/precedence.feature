Feature: Which edition and which document govern

  @1.1(1)
  Scenario Outline: The edition in effect on the day governs
    Given the rules in force on <rules>
    And the editions are 2024-05-01; 2024-08-01; 2024-03-01
    And the action date is <acted>
    When the governing edition of the Protocols is found
    Then the governing edition is <edition>

    Examples:
      | rules      | acted      | edition    |
      | 2025-06-10 | 2024-04-30 | 2024-03-01 |
      | 2025-06-10 | 2024-05-01 | 2024-05-01 |
      | 2025-06-10 | 2024-07-31 | 2024-05-01 |
      | 2024-07-01 | 2024-04-30 | 2024-03-01 |
      | 2024-07-01 | 2024-05-01 | 2024-05-01 |

  @1.1(1)
  Scenario: An action before every edition is refused
    Given the rules in force on 2025-06-10
    And the editions are 2024-05-01
    And the action date is 2024-04-30
    When the governing edition of the Protocols is found
    Then the input is rejected because of the editions
    And no paragraph forbids it

  @1.1(2) @1.1(4)
  Scenario Outline: An Other Binding Document is revised by its own process, or else by Section 21
    Given the rules in force on 2025-06-10
    And the author is <author>
    And the internal use is <internal>
    And the own process is <own>
    When the document's standing is decided
    Then the Other Binding Document status is <binding>
    And the revision process is <process>

    Examples:
      | author                  | internal | own | binding | process    |
      | board                   | no       | yes | yes     | its_own    |
      | tac                     | no       | no  | yes     | section_21 |
      | authorized_subcommittee | no       | yes | yes     | its_own    |
      | ercot                   | no       | no  | yes     | section_21 |
      | ercot                   | yes      | yes | no      | none       |
      | other                   | no       | yes | no      | none       |

  @1.1(3)
  Scenario Outline: The list is reviewed at least every four years
    Given the rules in force on 2025-06-10
    And the last review is 2021-06-10
    And the day is <day>
    When the review of the Other Binding Documents List is scheduled
    Then the due date is 2025-06-10
    And the overdue status is <overdue>

    Examples:
      | day        | overdue |
      | 2025-06-09 | no      |
      | 2025-06-10 | no      |
      | 2025-06-11 | yes     |

  @1.1(6)
  Scenario Outline: Sections 1 to 21 and 24 to 27 prevail over an attachment
    Given the rules in force on 2025-06-10
    And the provisions are:
      | name       | document   | section   |
      | Section    | protocols  | <section> |
      | Attachment | attachment |           |
    When the conflict between documents is resolved
    Then the prevailing provisions are <prevailing>

    Examples:
      | section | prevailing          |
      | 1       | Section             |
      | 21      | Section             |
      | 22      | Section; Attachment |
      | 23      | Section; Attachment |
      | 24      | Section             |
      | 27      | Section             |

  @1.1(5) @1.1(6)
  Scenario Outline: An Other Binding Document yields to the Protocols and to an Agreement
    Given the rules in force on 2025-06-10
    And the provisions are:
      | name  | document               | section   |
      | Guide | other_binding_document |           |
      | Other | <document>             | <section> |
    When the conflict between documents is resolved
    Then the prevailing provisions are <prevailing>
    And the ineffective provisions are none

    Examples:
      | document               | section | prevailing   |
      | protocols              | 6       | Other        |
      | agreement              |         | Other        |
      | other_binding_document |         | Guide; Other |

  @1.1(5)
  Scenario: An Other Binding Document yields to an attachment
    Given the rules in force on 2025-06-10
    And the provisions are:
      | name       | document               |
      | Guide      | other_binding_document |
      | Attachment | attachment             |
    When the conflict between documents is resolved
    Then the prevailing provisions are Attachment
    But under interpretation precedence-of-attachments the prevailing provisions may instead be Attachment; Guide

  @1.1(6)
  Scenario Outline: An Agreement prevails over the Protocols only with the Board's approval
    Given the rules in force on 2025-06-10
    And the provisions are:
      | name      | document   | section   | Board approved |
      | Protocols | <document> | <section> |                |
      | Agreement | agreement  |           | <approved>     |
    When the conflict between documents is resolved
    Then the prevailing provisions are <prevailing>
    And the ineffective provisions are <ineffective>

    Examples:
      | document   | section | approved | prevailing | ineffective |
      | protocols  | 6       | yes      | Agreement  | none        |
      | protocols  | 6       | no       | Protocols  | Agreement   |
      | attachment |         | yes      | Agreement  | none        |
      | attachment |         | no       | Protocols  | Agreement   |

  @1.1(6)
  Scenario: An Agreement must say where it leaves the standard form
    Given the rules in force on 2025-06-10
    And the provisions are:
      | name     | document  | leaves standard form | says so |
      | silent   | agreement | yes                  | no      |
      | express  | agreement | yes                  | yes     |
      | standard | agreement | no                   | no      |
    When the conflict between documents is resolved
    Then the unstated deviations are silent

  @1.1(6)
  Scenario Outline: A provision that cannot be placed is refused
    Given the rules in force on 2025-06-10
    And the provisions are:
      | name   | document   | section   |
      | A      | protocols  | <section> |
      | <name> | attachment |           |
    When the conflict between documents is resolved
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case            | section | name | field      |
      | no Section      |         | B    | section    |
      | no such Section | 28      | B    | section    |
      | one name twice  | 6       | A    | provisions |
