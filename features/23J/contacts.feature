Feature: The contacts of Form J

  @23J-I.2
  Scenario Outline: A backup representative is optional, but is given in full
    Given the rules in force on 2025-06-10
    And the contacts are:
      | role      | name   | telephone   | email   |
      | backup_ar | <name> | <telephone> | <email> |
    When the TDSP application is checked
    Then the faults of backup_ar are <faults>

    Examples:
      | case         | name            | telephone    | email               | faults           |
      | complete     | Example Contact | 512-555-0100 | contact@example.com | none             |
      | a name alone | Example Contact |              |                     | telephone; email |
      | no name      |                 | 512-555-0100 | contact@example.com | name             |
      | left blank   |                 |              |                     | none             |

  @23J-I.4
  Scenario Outline: A User Security Administrator is required
    Given the rules in force on 2025-06-10
    And the contacts are:
      | role | name   | telephone   | email   |
      | usa  | <name> | <telephone> | <email> |
    When the TDSP application is checked
    Then the faults of usa are <faults>

    Examples:
      | case         | name            | telephone    | email               | faults                 |
      | complete     | Example Contact | 512-555-0100 | contact@example.com | none                   |
      | a name alone | Example Contact |              |                     | telephone; email       |
      | no name      |                 | 512-555-0100 | contact@example.com | name                   |
      | left blank   |                 |              |                     | name; telephone; email |

  @23J-I.5
  Scenario Outline: A backup administrator is optional, but is given in full
    Given the rules in force on 2025-06-10
    And the contacts are:
      | role       | name   | telephone   | email   |
      | backup_usa | <name> | <telephone> | <email> |
    When the TDSP application is checked
    Then the faults of backup_usa are <faults>

    Examples:
      | case         | name            | telephone    | email               | faults           |
      | complete     | Example Contact | 512-555-0100 | contact@example.com | none             |
      | a name alone | Example Contact |              |                     | telephone; email |
      | no name      |                 | 512-555-0100 | contact@example.com | name             |
      | left blank   |                 |              |                     | none             |

  @23J-I.4a @23J-I.4a(a) @23J-I.4
  Scenario Outline: Only an MOU or cooperative that is a DSP or LSE can do without an administrator
    Given the rules in force on 2025-06-10
    And the inputs:
      | USA opt-out                  | <ticked>    |
      | legal structure              | <structure> |
      | type                         | <type>      |
      | LSE registration             | <LSE>       |
      | Transmission Operator status | <TO>        |
      | opt-out refusal              | <refused>   |
    When the TDSP application is checked
    Then the faults of usa_opt_out are <opt-out>
    And the faults of usa are <USA>
    And the faults of cybersecurity are name; telephone; email

    Examples:
      | ticked | structure            | type | LSE | TO | refused | opt-out                | USA                    |
      | yes    | mou                  | dsp  | no  | no | no      | none                   | none                   |
      | yes    | electric_cooperative | both | no  | no | no      | none                   | none                   |
      | yes    | mou                  | tsp  | yes | no | no      | none                   | none                   |
      | yes    | mou                  | tsp  | no  | no | no      | not_dsp_or_lse         | name; telephone; email |
      | yes    | corporation          | dsp  | no  | no | no      | not_mou_or_cooperative | name; telephone; email |
      | no     | mou                  | dsp  | no  | no | no      | none                   | name; telephone; email |

  @23J-I.4a(b) @23J-I.4a(e)
  Scenario Outline: A Transmission Operator, or an applicant that ERCOT refuses, must name one
    Given the rules in force on 2025-06-10
    And the inputs:
      | USA opt-out                  | <ticked>    |
      | legal structure              | <structure> |
      | type                         | <type>      |
      | LSE registration             | <LSE>       |
      | Transmission Operator status | <TO>        |
      | opt-out refusal              | <refused>   |
    When the TDSP application is checked
    Then the faults of usa_opt_out are <opt-out>
    And the faults of usa are <USA>
    And the faults of cybersecurity are name; telephone; email

    Examples:
      | ticked | structure | type | LSE | TO  | refused | opt-out               | USA                    |
      | yes    | mou       | both | no  | yes | no      | transmission_operator | name; telephone; email |
      | yes    | mou       | both | no  | no  | yes     | none                  | name; telephone; email |

  @23J-I.7
  Scenario Outline: Only a TSP needs a control center
    Given the rules in force on 2025-06-10
    And the type is <type>
    And the contacts are:
      | role           | name              | fax          |
      | control_center | Transmission Desk | 512-555-0101 |
    When the TDSP application is checked
    Then the faults of control_center are <faults>

    Examples:
      | type | faults                                      |
      | tsp  | address; city; state; zip; telephone; email |
      | both | address; city; state; zip; telephone; email |
      | dsp  | none                                        |

  @23J-Signer
  Scenario: One role given twice is refused
    Given the rules in force on 2025-06-10
    And the contacts are:
      | role | name               |
      | ar   | Regulatory Manager |
      | ar   | Compliance Lead    |
    When the TDSP application is checked
    Then the input is rejected because of the contacts
    And no paragraph forbids it
