Feature: The directory of account holders

  @14.12(1)(e)
  Scenario Outline: A full entry needs its country only outside the United States
    Given the rules in force on 2025-06-10
    And the inputs:
      | location in the United States | <in US>            |
      | name                          | Example Solar LLC  |
      | Designated Representative     | Compliance Manager |
      | address                       | 1 Example Street   |
      | city                          | Austin             |
      | state                         | TX                 |
      | postal code                   | 78701              |
      | telephone                     | 512-555-0100       |
      | fax                           | 512-555-0101       |
      | email                         | recs@example.com   |
      | website                       | example.com        |
      | participation                 | generator; trader  |
      | country                       | <country>          |
    When the REC directory entry is checked
    Then the missing details are <missing>

    Examples:
      | in US | country       | missing |
      | yes   |               | none    |
      | yes   | United States | none    |
      | no    |               | country |
      | no    | Canada        | none    |

  @14.12(1)(g)[baseline] @14.12(1)(e)
  Scenario Outline: An entry in the United States needs no country, and by August 2026 no fax number either
    Given the rules in force on <rules>
    And the inputs:
      | location in the United States | yes                |
      | name                          | Example Solar LLC  |
      | Designated Representative     | Compliance Manager |
      | address                       | 1 Example Street   |
      | city                          | Austin             |
      | state                         | TX                 |
      | postal code                   | 78701              |
      | telephone                     | 512-555-0100       |
      | fax                           | <fax>              |
      | email                         | recs@example.com   |
      | website                       | example.com        |
      | participation                 | trader             |
    When the REC directory entry is checked
    Then the missing details are <missing>

    Examples:
      | case               | rules      | missing | fax          |
      | 2025               | 2025-06-10 | fax     |              |
      | August 2026        | 2026-08-01 | none    |              |
      | given in 2025      | 2025-06-10 | none    | 512-555-0101 |
      | given all the same | 2026-08-01 | none    | 512-555-0101 |

  @14.12(2)
  Scenario Outline: An entry needs one kind of participation, and may have all seven
    Given the rules in force on 2026-01-15
    And the inputs:
      | location in the United States | yes                |
      | name                          | Example Solar LLC  |
      | Designated Representative     | Compliance Manager |
      | address                       | 1 Example Street   |
      | city                          | Austin             |
      | state                         | TX                 |
      | postal code                   | 78701              |
      | telephone                     | 512-555-0100       |
      | fax                           | 512-555-0101       |
      | email                         | recs@example.com   |
      | website                       | example.com        |
      | participation                 | <participation>    |
    When the REC directory entry is checked
    Then the missing details are <missing>

    Examples:
      | case      | participation                                                                 | missing       |
      | all seven | other; generator; retail_entity; broker; trader; trading_exchange; aggregator | none          |
      | no kind   | none                                                                          | participation |
      | one       | other                                                                         | none          |
