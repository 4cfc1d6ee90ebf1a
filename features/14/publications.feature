Feature: The directory, the list of facilities and the annual report

  @14.12(1) @14.12(1)(e) @14.12(2)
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

  @14.12(1) @14.12(1)(a) @14.12(1)(b) @14.12(2)
  Scenario: An entry names the holder, its representative and its part in the program
    Given the rules in force on 2025-06-10
    And the inputs:
      | location in the United States | yes              |
      | address                       | 1 Example Street |
      | city                          | Austin           |
      | state                         | TX               |
      | postal code                   | 78701            |
      | telephone                     | 512-555-0100     |
      | fax                           | 512-555-0101     |
      | email                         | recs@example.com |
      | website                       | example.com      |
    When the REC directory entry is checked
    Then the missing details are name; designated_representative; participation

  @14.12(1)(c) @14.12(1)(d) @14.12(1)(f) @14.2(1)(l)[pre-NPRR1218] @14.2(1)(k)[NPRR1218] @14.2(1)(i)[NPRR1250]
  Scenario Outline: An entry has a full address and a telephone
    Given the rules in force on <rules>
    And the inputs:
      | location in the United States | yes                |
      | name                          | Example Solar LLC  |
      | Designated Representative     | Compliance Manager |
      | fax                           | 512-555-0101       |
      | email                         | recs@example.com   |
      | website                       | example.com        |
      | participation                 | generator; trader  |
    When the REC directory entry is checked
    Then the missing details are address; city; state; postal_code; telephone

    Examples:
      | case     | rules      |
      | RPS      | 2024-07-01 |
      | NPRR1218 | 2025-06-10 |
      | NPRR1250 | 2026-01-15 |

  @14.12(1)(g)[baseline] @14.12(1)(h)[baseline] @14.12(1)(i)[baseline] @14.12(1)(g)[August-2026]
  @14.12(1)(h)[August-2026]
  Scenario Outline: An entry has an email address and a website, and once had a fax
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
      | participation                 | generator; trader  |
    When the REC directory entry is checked
    Then the missing details are <missing>

    Examples:
      | rules      | missing             |
      | 2025-06-10 | fax; email; website |
      | 2026-08-01 | email; website      |

  @14.12(1)
  Scenario: An entry may still give a fax number that is no longer asked for
    Given the rules in force on 2026-08-01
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
      | participation                 | generator; trader  |
    When the REC directory entry is checked
    Then the missing details are none

  @14.13(1)(a) @14.13(1)(b) @14.13(1)(c) @14.13(1)(d) @14.13(1)(e) @14.13(1)(f) @14.13(1)(g) @14.13(1)(h)
  @14.13(1)(i)
  Scenario: The report covers capacity, facilities, energy and participants
    Given the rules in force on 2025-06-10
    And the contents are:
      | item               |
      | offsets_used       |
      | offset_generators  |
      | offsets_awarded    |
      | offset_production  |
      | recs_mandatory     |
      | recs_voluntary     |
      | recs_expired       |
      | recs_total         |
      | premiums_mandatory |
      | premiums_expired   |
      | premiums_total     |
      | final_requirements |
      | compliant_entities |
      | deficient_entities |
      | deficiencies       |
    When the annual REC report is checked
    Then the missing items are:
      | item                  |
      | existing_capacity     |
      | new_capacity          |
      | non_texas_capacity    |
      | aggregator_activities |
      | owners                |
      | start_dates           |
      | energy_generated      |
      | unit_retirements      |
      | retail_entities       |

  @14.13(1)(k)[baseline] @14.13(1)(l)[baseline] @14.13(1)(m)[baseline] @14.13(1)(n)[baseline] @14.13(1)(j)[NPRR1250]
  @14.13(1)(k)[NPRR1250] @14.13(1)(l)[NPRR1250] @14.13(1)(m)[NPRR1250]
  Scenario Outline: The report covers offsets, and retirements by category
    Given the rules in force on <rules>
    And the contents are:
      | item                  |
      | existing_capacity     |
      | new_capacity          |
      | non_texas_capacity    |
      | aggregator_activities |
      | owners                |
      | start_dates           |
      | energy_generated      |
      | unit_retirements      |
      | retail_entities       |
      | final_requirements    |
      | compliant_entities    |
      | deficient_entities    |
      | deficiencies          |
    When the annual REC report is checked
    Then the missing items are:
      | item               |
      | offsets_used       |
      | offset_generators  |
      | offsets_awarded    |
      | offset_production  |
      | recs_mandatory     |
      | recs_voluntary     |
      | recs_expired       |
      | recs_total         |
      | premiums_mandatory |
      | premiums_expired   |
      | premiums_total     |

    Examples:
      | case     | rules      |
      | RPS      | 2024-07-01 |
      | NPRR1218 | 2025-06-10 |
      | NPRR1250 | 2026-01-15 |

  @14.13(1) @14.13(1)(j)[pre-NPRR1218] @14.13(1)(o)[pre-NPRR1218] @14.13(1)(p)[pre-NPRR1218] @14.13(1)(j)[NPRR1218]
  @14.13(1)(o)[NPRR1218] @14.13(1)(p)[NPRR1218]
  Scenario Outline: The report covers requirements and compliance until NPRR1250
    Given the rules in force on <rules>
    And the contents are:
      | item                  |
      | existing_capacity     |
      | new_capacity          |
      | non_texas_capacity    |
      | aggregator_activities |
      | owners                |
      | start_dates           |
      | energy_generated      |
      | unit_retirements      |
      | retail_entities       |
      | offsets_used          |
      | offset_generators     |
      | offsets_awarded       |
      | offset_production     |
      | recs_mandatory        |
      | recs_voluntary        |
      | recs_expired          |
      | recs_total            |
      | premiums_mandatory    |
      | premiums_expired      |
      | premiums_total        |
    When the annual REC report is checked
    Then the missing items are <missing>

    Examples:
      | case     | rules      | missing                                                                  |
      | RPS      | 2024-07-01 | final_requirements; compliant_entities; deficient_entities; deficiencies |
      | NPRR1218 | 2025-08-31 | final_requirements; compliant_entities; deficient_entities; deficiencies |
      | NPRR1250 | 2025-09-01 | none                                                                     |

  @14.12(7) @14.2(1)(t)[pre-NPRR1218] @14.2(1)(s)[NPRR1218] @14.2(1)(p)[NPRR1250]
  Scenario Outline: A posted facility has its number, name, location, type and certification data
    Given the rules in force on <day>
    And the inputs:
      | Facility Identification Number | <number>   |
      | name                           | <name>     |
      | location                       | <location> |
      | technology                     | <type>     |
      | certification data             | <data>     |
    When the posted REC facility is checked
    Then the missing details are <missing>

    Examples:
      | case                  | day        | number | name          | location | type  | data   | missing              |
      | complete, 2024        | 2024-07-01 | F00123 | Example Solar | Pecos    | solar | 150 MW | none                 |
      | unnamed, 2024         | 2024-07-01 |        |               | Pecos    | solar | 150 MW | facility_id; name    |
      | complete, NPRR1218    | 2025-06-10 | F00123 | Example Solar | Pecos    | solar | 150 MW | none                 |
      | undescribed, NPRR1218 | 2025-06-10 | F00123 | Example Solar |          |       | 150 MW | location; technology |
      | complete, NPRR1250    | 2025-09-01 | F00123 | Example Solar | Pecos    | solar | 150 MW | none                 |
      | uncertified, NPRR1250 | 2025-09-01 | F00123 | Example Solar | Pecos    | solar |        | certification_data   |
