Feature: A whole application, and the contacts that NPRR1223 adds

  @23J-I.9[NPRR1223] @23J-I @23J-IV
  Scenario Outline: An application that was complete needs three more contacts under NPRR1223
    Given the rules in force on <rules>
    And the inputs:
      | emailed PDF           | yes                                            |
      | payment               | 500 @ wire @ Example Wires LLC, DUNS 123456789 |
      | legal name            | Example Wires LLC                              |
      | address               | 1 Example Street                               |
      | city                  | Austin                                         |
      | state                 | TX                                             |
      | zip                   | 78701                                          |
      | DUNS Number           | 123456789                                      |
      | type                  | both                                           |
      | legal structure       | llc                                            |
      | state of organization | Texas                                          |
      | date of organization  | 2010-03-01                                     |
      | metering form         | yes                                            |
      | signature             | yes                                            |
      | printed name          | Regulatory Manager                             |
      | signature date        | 2024-07-15                                     |
    And the contacts are:
      | role           | name               | title | address          | city   | state | zip   | telephone    | fax          | email                      |
      | ar             | Regulatory Manager |       |                  |        |       |       | 512-555-0100 |              | ar@example.com             |
      | usa            | IT Administrator   |       |                  |        |       |       | 512-555-0100 |              | usa@example.com            |
      | cybersecurity  | Security Lead      |       |                  |        |       |       | 512-555-0100 |              | cybersecurity@example.com  |
      | control_center | Transmission Desk  |       | 1 Example Street | Austin | TX    | 78701 | 512-555-0100 | 512-555-0101 | control.center@example.com |
      | compliance     | Compliance Lead    |       |                  |        |       |       | 512-555-0100 |              | compliance@example.com     |
    When the TDSP application is checked
    Then the completeness is <complete>
    And the faults of tab are <faults>
    But under interpretation form-j-fax the faults of tab may instead be <faults><fax>
    And the faults of tar are <faults>
    But under interpretation form-j-fax the faults of tar may instead be <faults><fax>
    And the faults of tat are <faults>
    But under interpretation form-j-fax the faults of tat may instead be <faults><fax>

    Examples:
      | case             | rules      | complete | faults                                                   | fax   |
      | the day before   | 2024-07-31 | yes      | none                                                     |       |
      | with NPRR1223    | 2024-08-01 | no       | name; title; address; city; state; zip; telephone; email | ; fax |
      | without NPRR1223 | 2024-07-15 | yes      | none                                                     |       |

  @23J-I.9
  Scenario: With those contacts it is complete again
    Given the rules in force on 2025-06-10
    And the inputs:
      | emailed PDF           | yes                                            |
      | payment               | 500 @ wire @ Example Wires LLC, DUNS 123456789 |
      | legal name            | Example Wires LLC                              |
      | address               | 1 Example Street                               |
      | city                  | Austin                                         |
      | state                 | TX                                             |
      | zip                   | 78701                                          |
      | DUNS Number           | 123456789                                      |
      | type                  | both                                           |
      | legal structure       | llc                                            |
      | state of organization | Texas                                          |
      | date of organization  | 2010-03-01                                     |
      | metering form         | yes                                            |
      | signature             | yes                                            |
      | printed name          | Regulatory Manager                             |
      | signature date        | 2024-07-15                                     |
    And the contacts are:
      | role           | name               | title   | address          | city   | state | zip   | telephone    | fax          | email                      |
      | ar             | Regulatory Manager |         |                  |        |       |       | 512-555-0100 |              | ar@example.com             |
      | usa            | IT Administrator   |         |                  |        |       |       | 512-555-0100 |              | usa@example.com            |
      | cybersecurity  | Security Lead      |         |                  |        |       |       | 512-555-0100 |              | cybersecurity@example.com  |
      | control_center | Transmission Desk  |         | 1 Example Street | Austin | TX    | 78701 | 512-555-0100 | 512-555-0101 | control.center@example.com |
      | compliance     | Compliance Lead    |         |                  |        |       |       | 512-555-0100 |              | compliance@example.com     |
      | tab            | Retail Lead        | Manager | 1 Example Street | Austin | TX    | 78701 | 512-555-0100 | 512-555-0101 | tab@example.com            |
      | tar            | Regulatory Lead    | Counsel | 1 Example Street | Austin | TX    | 78701 | 512-555-0100 | 512-555-0101 | tar@example.com            |
      | tat            | Systems Lead       | Analyst | 1 Example Street | Austin | TX    | 78701 | 512-555-0100 | 512-555-0101 | tat@example.com            |
    When the TDSP application is checked
    Then the completeness is yes

  @23J-I.9
  Scenario: Each of the three is checked box by box, for a DSP too
    Given the rules in force on 2025-06-10
    And the type is dsp
    And the contacts are:
      | role | name            | title   | address          | city   | state | zip   | telephone    | fax          | email           |
      | tab  | Retail Lead     |         | 1 Example Street | Austin | TX    | 78701 | 512-555-0100 | 512-555-0101 | tab@example.com |
      | tar  | Regulatory Lead | Counsel |                  |        |       |       | 512-555-0100 | 512-555-0101 | tar@example.com |
      | tat  | Systems Lead    | Analyst | 1 Example Street | Austin | TX    | 78701 | 512-555-0100 |              | tat@example.com |
    When the TDSP application is checked
    Then the faults of tab are title
    And the faults of tar are address; city; state; zip
    And the faults of tat are none
    But under interpretation form-j-fax the faults of tat may instead be fax

  @23J-Fee @23J-I @23J-I.3 @23J-I.4 @23J-I.9 @23J-IV
  Scenario: A form with nothing but fax numbers has every fault listed at once
    Given the rules in force on 2025-06-10
    And the contacts are:
      | role | fax          |
      | tab  | 512-555-0101 |
      | tar  | 512-555-0101 |
      | tat  | 512-555-0101 |
    When the TDSP application is checked
    Then the completeness is no
    And the faults are:
      | item            | faults                                                     |
      | submission      | emailed_as_pdf; payment                                    |
      | company         | legal_name; address; city; state; zip; duns; provider_type |
      | ar              | name; telephone; email                                     |
      | backup_ar       | none                                                       |
      | legal_structure | not_one; organized_in; organized_on                        |
      | usa             | name; telephone; email                                     |
      | usa_opt_out     | none                                                       |
      | backup_usa      | none                                                       |
      | cybersecurity   | name; telephone; email                                     |
      | control_center  | none                                                       |
      | compliance      | name; telephone; email                                     |
      | tab             | name; title; address; city; state; zip; telephone; email   |
      | tar             | name; title; address; city; state; zip; telephone; email   |
      | tat             | name; title; address; city; state; zip; telephone; email   |
      | assets          | metering_form                                              |
      | affiliates      | none                                                       |
      | signature       | signed; printed_name; signed_on                            |

  @23J-Fee @23J-Signer @23J-III.1
  Scenario Outline: A large company's application is accepted only if it is completed and signed to its last line
    # One person holds three of the roles.
    Given the rules in force on 2026-01-15
    And the inputs:
      | emailed PDF           | yes                                           |
      | payment               | 500 @ ach @ Example Wires LLC, DUNS 012345678 |
      | legal name            | Example Wires LLC                             |
      | address               | 1 Example Street                              |
      | city                  | Austin                                        |
      | state                 | TX                                            |
      | zip                   | 78701                                         |
      | DUNS Number           | 012345678                                     |
      | type                  | both                                          |
      | legal structure       | llc                                           |
      | state of organization | Delaware                                      |
      | date of organization  | 1983-12-30                                    |
      | metering form         | yes                                           |
      | signature             | yes                                           |
      | printed name          | <signer>                                      |
      | signature date        | 2026-01-14                                    |
    And the contacts are:
      | role           | name               | title   | address          | city   | state | zip   | telephone    | fax          | email                    |
      | tat            | Systems Lead       | Manager | 1 Example Street | Austin | TX    | 78701 | 512-555-0100 | 512-555-0101 | systems@example.com      |
      | compliance     | Compliance Lead    |         |                  |        |       |       | 512-555-0100 |              | compliance@example.com   |
      | usa            | IT Administrator   |         |                  |        |       |       | 512-555-0100 |              | it@example.com           |
      | backup_usa     | IT Deputy          |         |                  |        |       |       | 512-555-0100 |              | it@example.com           |
      | tar            | Regulatory Lead    | Manager | 1 Example Street | Austin | TX    | 78701 | 512-555-0100 | 512-555-0101 | regulatory@example.com   |
      | control_center | Transmission Desk  | Manager | 1 Example Street | Austin | TX    | 78701 | 512-555-0100 | 512-555-0101 | transmission@example.com |
      | cybersecurity  | Regulatory Manager | Manager | 1 Example Street | Austin | TX    | 78701 | 512-555-0100 | 512-555-0101 | regulatory@example.com   |
      | ar             | Regulatory Manager | Manager | 1 Example Street | Austin | TX    | 78701 | 512-555-0100 | 512-555-0101 | regulatory@example.com   |
      | tab            | Regulatory Manager | Manager | 1 Example Street | Austin | TX    | 78701 | 512-555-0100 | 512-555-0101 | regulatory@example.com   |
      | backup_ar      | Deputy Manager     |         |                  |        |       |       | 512-555-0100 |              | deputy@example.com       |
    And the officers are:
      | officer    |
      | Officer 1  |
      | Officer 8  |
      | Officer 15 |
      | Officer 22 |
      | Officer 4  |
      | Officer 11 |
      | Officer 18 |
      | Officer 25 |
      | Officer 7  |
      | Officer 14 |
      | Officer 21 |
      | Officer 3  |
      | Officer 10 |
      | Officer 17 |
      | Officer 24 |
      | Officer 6  |
      | Officer 13 |
      | Officer 20 |
      | Officer 2  |
      | Officer 9  |
      | Officer 16 |
      | Officer 23 |
      | Officer 5  |
      | Officer 12 |
      | Officer 19 |
    And the affiliates are:
      | name               | legal structure | relationship   |
      | Example Company 1  | llc             | subsidiary     |
      | Example Company 8  | corporation     | affiliate      |
      | Example Company 15 | partnership     | subsidiary     |
      | Example Company 22 | llc             | affiliate      |
      | Example Company 29 | corporation     | parent         |
      | Example Company 36 | partnership     | affiliate      |
      | Example Company 4  | llc             | subsidiary     |
      | Example Company 11 | corporation     | affiliate      |
      | Example Company 18 | partnership     | subsidiary     |
      | Example Company 25 | llc             | affiliate      |
      | Example Company 32 | corporation     | subsidiary     |
      | Example Company 39 | partnership     | affiliate      |
      | Example Company 7  | llc             | subsidiary     |
      | Example Company 14 | corporation     | affiliate      |
      | Example Company 21 | partnership     | subsidiary     |
      | Example Company 28 | llc             | affiliate      |
      | Example Company 35 | corporation     | subsidiary     |
      | Example Company 3  | partnership     | affiliate      |
      | Example Company 10 | llc             | subsidiary     |
      | Example Company 17 | corporation     | affiliate      |
      | Example Company 24 | partnership     | subsidiary     |
      | Example Company 31 | llc             | affiliate      |
      | Example Company 38 | corporation     | subsidiary     |
      | Example Company 6  | partnership     | affiliate      |
      | Example Company 13 | llc             | subsidiary     |
      | Example Company 20 | corporation     | affiliate      |
      | Example Company 27 | partnership     | subsidiary     |
      | Example Company 34 | llc             | affiliate      |
      | Example Company 2  | corporation     | subsidiary     |
      | Example Company 9  | partnership     | affiliate      |
      | Example Company 16 | llc             | subsidiary     |
      | Example Company 23 | corporation     | affiliate      |
      | Example Company 30 | partnership     | subsidiary     |
      | Example Company 37 | llc             | affiliate      |
      | Example Company 5  | corporation     | subsidiary     |
      | Example Company 12 | partnership     | affiliate      |
      | Example Company 19 | llc             | subsidiary     |
      | Example Company 26 | corporation     | affiliate      |
      | <middle>           | llc             | affiliate      |
      | <name>             | <structure>     | <relationship> |
    When the TDSP application is checked
    Then the completeness is <complete>

    Examples:
      | case                           | signer         | name           | structure | relationship | complete | middle          |
      | the last officer signs         | Officer 19     | Example Retail | llc       | affiliate    | yes      | Example Storage |
      | the last contact signs         | Deputy Manager | Example Retail | llc       | affiliate    | yes      | Example Storage |
      | no such officer                | Officer 26     | Example Retail | llc       | affiliate    | no       | Example Storage |
      | an unnamed affiliate           | Officer 19     |                | llc       | affiliate    | no       | Example Storage |
      | one with no structure          | Officer 19     | Example Retail |           | affiliate    | no       | Example Storage |
      | one with no relationship       | Officer 19     | Example Retail | llc       |              | no       | Example Storage |
      | an unnamed one before the last | Officer 19     | Example Retail | llc       | affiliate    | no       |                 |

  @23J-Fee @23J-Signer @23J-III.1
  Scenario: An application is judged without another applicant's contacts, affiliates and officers
    Given the rules in force on 2026-01-15
    And the signature is yes
    And the printed name is Officer 19
    And the signature date is 2026-01-14
    When the TDSP application is checked
    Then the faults of ar are name; telephone; email
    And the faults of affiliates are none
    And the faults of signature are not_authorized
