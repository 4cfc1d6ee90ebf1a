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

  @1.1(1)
  Scenario Outline: The governing edition is found among those of fifteen years, in any order
    Given the rules in force on 2026-01-15
    And the editions are:
      | edition    |
      | 2010-12-01 |
      | 2017-05-01 |
      | 2023-10-01 |
      | 2015-03-01 |
      | 2021-08-01 |
      | 2013-01-01 |
      | 2019-06-01 |
      | 2025-11-01 |
      | 2017-04-01 |
      | 2023-09-01 |
      | 2015-02-01 |
      | 2021-07-01 |
      | 2012-12-01 |
      | 2019-05-01 |
      | 2025-10-01 |
      | 2017-03-01 |
      | 2023-08-01 |
      | 2015-01-01 |
      | 2021-06-01 |
      | 2012-11-01 |
      | 2019-04-01 |
      | 2025-09-01 |
      | 2017-02-01 |
      | 2023-07-01 |
      | 2014-12-01 |
      | 2021-05-01 |
      | 2012-10-01 |
      | 2019-03-01 |
      | 2025-08-01 |
      | 2017-01-01 |
      | 2023-06-01 |
      | 2014-11-01 |
      | 2021-04-01 |
      | 2012-09-01 |
      | 2019-02-01 |
      | 2025-07-01 |
      | 2016-12-01 |
      | 2023-05-01 |
      | 2014-10-01 |
      | 2021-03-01 |
      | 2012-08-01 |
      | 2019-01-01 |
      | 2025-06-01 |
      | 2016-11-01 |
      | 2023-04-01 |
      | 2014-09-01 |
      | 2021-02-01 |
      | 2012-07-01 |
      | 2018-12-01 |
      | 2025-05-01 |
      | 2016-10-01 |
      | 2023-03-01 |
      | 2014-08-01 |
      | 2021-01-01 |
      | 2012-06-01 |
      | 2018-11-01 |
      | 2025-04-01 |
      | 2016-09-01 |
      | 2023-02-01 |
      | 2014-07-01 |
      | 2020-12-01 |
      | 2012-05-01 |
      | 2018-10-01 |
      | 2025-03-01 |
      | 2016-08-01 |
      | 2023-01-01 |
      | 2014-06-01 |
      | 2020-11-01 |
      | 2012-04-01 |
      | 2018-09-01 |
      | 2025-02-01 |
      | 2016-07-01 |
      | 2022-12-01 |
      | 2014-05-01 |
      | 2020-10-01 |
      | 2012-03-01 |
      | 2018-08-01 |
      | 2025-01-01 |
      | 2016-06-01 |
      | 2022-11-01 |
      | 2014-04-01 |
      | 2020-09-01 |
      | 2012-02-01 |
      | 2018-07-01 |
      | 2024-12-01 |
      | 2016-05-01 |
      | 2022-10-01 |
      | 2014-03-01 |
      | 2020-08-01 |
      | 2012-01-01 |
      | 2018-06-01 |
      | 2024-11-01 |
      | 2016-04-01 |
      | 2022-09-01 |
      | 2014-02-01 |
      | 2020-07-01 |
      | 2011-12-01 |
      | 2018-05-01 |
      | 2024-10-01 |
      | 2016-03-01 |
      | 2022-08-01 |
      | 2014-01-01 |
      | 2020-06-01 |
      | 2011-11-01 |
      | 2018-04-01 |
      | 2024-09-01 |
      | 2016-02-01 |
      | 2022-07-01 |
      | 2013-12-01 |
      | 2020-05-01 |
      | 2011-10-01 |
      | 2018-03-01 |
      | 2024-08-01 |
      | 2016-01-01 |
      | 2022-06-01 |
      | 2013-11-01 |
      | 2020-04-01 |
      | 2011-09-01 |
      | 2018-02-01 |
      | 2024-07-01 |
      | 2015-12-01 |
      | 2022-05-01 |
      | 2013-10-01 |
      | 2020-03-01 |
      | 2011-08-01 |
      | 2018-01-01 |
      | 2024-06-01 |
      | 2015-11-01 |
      | 2022-04-01 |
      | 2013-09-01 |
      | 2020-02-01 |
      | 2011-07-01 |
      | 2017-12-01 |
      | 2024-05-01 |
      | 2015-10-01 |
      | 2022-03-01 |
      | 2013-08-01 |
      | 2020-01-01 |
      | 2011-06-01 |
      | 2017-11-01 |
      | 2024-04-01 |
      | 2015-09-01 |
      | 2022-02-01 |
      | 2013-07-01 |
      | 2019-12-01 |
      | 2011-05-01 |
      | 2017-10-01 |
      | 2024-03-01 |
      | 2015-08-01 |
      | 2022-01-01 |
      | 2013-06-01 |
      | 2019-11-01 |
      | 2011-04-01 |
      | 2017-09-01 |
      | 2024-02-01 |
      | 2015-07-01 |
      | 2021-12-01 |
      | 2013-05-01 |
      | 2019-10-01 |
      | 2011-03-01 |
      | 2017-08-01 |
      | 2024-01-01 |
      | 2015-06-01 |
      | 2021-11-01 |
      | 2013-04-01 |
      | 2019-09-01 |
      | 2011-02-01 |
      | 2017-07-01 |
      | 2023-12-01 |
      | 2015-05-01 |
      | 2021-10-01 |
      | 2013-03-01 |
      | 2019-08-01 |
      | 2011-01-01 |
      | 2017-06-01 |
      | 2023-11-01 |
      | 2015-04-01 |
      | 2021-09-01 |
      | 2013-02-01 |
      | 2019-07-01 |
      | 2011-09-15 |
      | 2012-09-15 |
      | 2013-09-15 |
      | 2014-09-15 |
      | 2015-09-15 |
      | 2016-09-15 |
      | 2017-09-15 |
      | 2018-09-15 |
      | 2019-09-15 |
      | 2020-09-15 |
      | 2021-09-15 |
      | 2022-09-15 |
      | 2023-09-15 |
      | 2024-09-15 |
      | 2025-09-15 |
      | 2011-03-15 |
      | 2012-03-15 |
      | 2013-03-15 |
      | 2014-03-15 |
      | 2015-03-15 |
      | 2016-03-15 |
      | 2017-03-15 |
      | 2018-03-15 |
      | 2019-03-15 |
      | 2020-03-15 |
      | 2021-03-15 |
      | 2022-03-15 |
      | 2023-03-15 |
      | 2024-03-15 |
      | 2025-03-15 |
      | 2011-06-15 |
      | 2012-06-15 |
      | 2013-06-15 |
      | 2014-06-15 |
      | 2015-06-15 |
      | 2016-06-15 |
      | 2017-06-15 |
      | 2018-06-15 |
      | 2019-06-15 |
      | 2020-06-15 |
      | 2021-06-15 |
      | 2022-06-15 |
      | 2023-06-15 |
      | 2024-06-15 |
      | 2025-06-15 |
      | 2011-12-15 |
      | 2012-12-15 |
      | 2013-12-15 |
      | 2014-12-15 |
      | 2015-12-15 |
      | 2016-12-15 |
      | 2017-12-15 |
      | 2018-12-15 |
      | 2019-12-15 |
      | 2020-12-15 |
      | 2021-12-15 |
      | 2022-12-15 |
      | 2023-12-15 |
      | 2024-12-15 |
      | 2025-12-05 |
    And the action date is <acted>
    When the governing edition of the Protocols is found
    Then the governing edition is <edition>

    Examples:
      | case                      | acted      | edition    |
      | the first day of the last | 2025-12-05 | 2025-12-05 |
      | the day before            | 2025-12-04 | 2025-11-01 |
      | a leap day                | 2024-02-29 | 2024-02-01 |

  @1.1(5) @1.1(6)
  Scenario Outline: Of ten provisions that conflict, the last can prevail
    Given the rules in force on 2026-01-15
    And the provisions are:
      | name            | document               | section | Board approved | leaves standard form | says so |
      | Settlement      | protocols              | 9       |                |                      |         |
      | Operating Guide | other_binding_document |         |                |                      |         |
      | RMR Agreement   | agreement              |         | no             | yes                  | yes     |
      | Attachment P    | attachment             |         |                |                      |         |
      | Real-Time       | protocols              | 6       |                |                      |         |
      | Planning Guide  | other_binding_document |         |                |                      |         |
      | Adjustment      | protocols              | 6       |                |                      |         |
      | MRA Agreement   | agreement              |         | no             | yes                  | yes     |
      | Attachment B    | attachment             |         |                |                      |         |
      | Black Start     | agreement              |         | <approved>     | yes                  | <says>  |
    When the conflict between documents is resolved
    Then the prevailing provisions are <prevailing>
    And the ineffective provisions are RMR Agreement; MRA Agreement<more>
    And the unstated deviations are <unstated>

    Examples:
      | case         | approved | says | prevailing                        | more          | unstated    |
      | approved     | yes      | yes  | Black Start                       |               | none        |
      | not approved | no       | no   | Settlement; Real-Time; Adjustment | ; Black Start | Black Start |

  @1.1(1)
  Scenario: Only the editions that are given count
    Given the rules in force on 2026-01-15
    And the editions are 2025-04-01; 2024-08-01
    And the action date is 2026-01-15
    When the governing edition of the Protocols is found
    Then the governing edition is 2025-04-01
