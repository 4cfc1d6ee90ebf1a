Feature: The applicant, its fee and its signature

  @23J-Fee
  Scenario Outline: The fee is $500, by wire or ACH, with the applicant's name and DUNS Number
    Given the rules in force on 2025-06-10
    And the legal name is Example Wires, LLC
    And the DUNS Number is 123456789
    And the emailed PDF is <PDF>
    And the payment is:
      | amount  | <amount>  |
      | method  | <method>  |
      | remarks | <remarks> |
    When the TDSP application is checked
    Then the faults of submission are <faults>

    Examples:
      | case         | PDF | amount  | method | remarks                            | faults                 |
      | by wire      | yes | $500    | wire   | Example Wires, LLC 123456789       | none                   |
      | by ACH       | yes | $500    | ach    | DUNS 123456789, EXAMPLE WIRES, LLC | none                   |
      | a cent short | yes | $499.99 | wire   | Example Wires, LLC 123456789       | amount                 |
      | on paper     | no  | $500    | other  | Example Wires, LLC 123456789       | emailed_as_pdf; method |
      | no DUNS      | yes | $500    | wire   | Example Wires, LLC                 | remarks                |
      | no name      | yes | $500    | wire   | 123456789                          | remarks                |

  @23J-Fee
  Scenario: A cent too much is not the fee either
    Given the rules in force on 2025-06-10
    And the legal name is Example Wires, LLC
    And the DUNS Number is 123456789
    And the emailed PDF is yes
    And the payment is $500.01 @ wire @ Example Wires, LLC 123456789
    When the TDSP application is checked
    Then the faults of submission are amount
    But under interpretation form-j-overpayment the faults of submission may instead be none

  @23J-Fee
  Scenario: Empty remarks name nobody, even on a form with no name
    Given the rules in force on 2025-06-10
    And the emailed PDF is yes
    And the payment is $500 @ wire
    When the TDSP application is checked
    Then the faults of submission are remarks

  @23J-I
  Scenario Outline: A DUNS Number has nine digits
    Given the rules in force on 2025-06-10
    And the inputs:
      | legal name  | Example Wires LLC |
      | address     | 1 Example Street  |
      | city        | Austin            |
      | state       | TX                |
      | zip         | 78701             |
      | type        | dsp               |
      | DUNS Number | <DUNS>            |
    When the TDSP application is checked
    Then the faults of company are <faults>

    Examples:
      | DUNS        | faults |
      | 12345678    | duns   |
      | 012345678   | none   |
      | 12-345-6789 | none   |
      | 1234567890  | duns   |
      | 12345678X   | duns   |

  @23J-I.3
  Scenario Outline: One legal structure, with its state and date unless it is an individual
    Given the rules in force on 2025-06-10
    And the inputs:
      | legal structure       | <structure> |
      | other structure       | <other>     |
      | state of organization | <state>     |
      | date of organization  | <date>      |
    When the TDSP application is checked
    Then the faults of legal_structure are <faults>

    Examples:
      | structure        | other           | state | date       | faults          |
      | corporation      |                 | Texas | 2010-03-01 | none            |
      | llc; partnership |                 | Texas | 2010-03-01 | not_one         |
      | individual       |                 |       |            | none            |
      | partnership      |                 | Texas |            | organized_on    |
      | mou              |                 |       | 2010-03-01 | organized_in    |
      | other            |                 | Texas | 2010-03-01 | other_structure |
      | other            | River authority | Texas | 2010-03-01 | none            |

  @23J-II.2
  Scenario Outline: The metering form is attached, and an MOU or cooperative gives its Customer Choice status
    Given the rules in force on 2025-06-10
    And the legal structure is <structure>
    And the metering form is <attached>
    And the Customer Choice status is <status>
    When the TDSP application is checked
    Then the faults of assets are <faults>

    Examples:
      | structure            | attached | status | faults          |
      | corporation          | yes      | none   | none            |
      | mou                  | yes      | none   | customer_choice |
      | mou                  | yes      | noie   | none            |
      | electric_cooperative | yes      | none   | customer_choice |
      | electric_cooperative | yes      | opt_in | none            |

  @23J-Signer @23J-III.1 @23J-I.2 @23J-IV
  Scenario Outline: The representative, the backup or an officer signs, and dates it
    Given the rules in force on 2025-06-10
    And the contacts are:
      | role       | name               |
      | ar         | Regulatory Manager |
      | backup_ar  | Deputy Manager     |
      | compliance | Compliance Lead    |
    And the officers are Company President; Company Secretary
    And the signature is <signed>
    And the printed name is <name>
    And the signature date is <date>
    When the TDSP application is checked
    Then the faults of signature are <faults>

    Examples:
      | signed | name               | date       | faults         |
      | yes    | Regulatory Manager | 2025-06-02 | none           |
      | yes    | DEPUTY MANAGER     | 2025-06-02 | none           |
      | yes    | Company Secretary  | 2025-06-02 | none           |
      | yes    | Compliance Lead    | 2025-06-02 | not_authorized |
      | no     | Regulatory Manager | 2025-06-02 | signed         |
      | yes    | Regulatory Manager | none       | signed_on      |
