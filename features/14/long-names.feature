Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @14.9.3.1(1)
  Scenario: Entities are told apart when the statewide REC requirement is allocated
    # The figures are those of "Sales and opt-outs count to the kWh".
    Given the rules in force on 2025-08-31
    And the Compliance Period is 2024
    And the CCF is 0.25
    And the retired premiums are solar: 131,100
    And the Retail Entities are:
      | name                                | sales      | opted out | offsets | correction |
      | Lone Prairie Electric Cooperative A | 31,204.417 | 1,204.417 | 0       | 0          |
      | Lone Prairie Electric Cooperative B | 50,386.293 | 386.293   | 0       | 0          |
    When the statewide REC requirement is allocated
    Then the requirements are:
      | name                                | preliminary | FSRR      |
      | Lone Prairie Electric Cooperative A | 1,125,000   | 1,125,000 |
      | Lone Prairie Electric Cooperative B | 1,875,000   | 1,875,000 |

  @14.13(1)(a) @14.13(1)(b) @14.13(1)(c) @14.13(1)(g)
  Scenario: Facilities are told apart when the annual REC report's figures are worked out
    # The figures are those of "Capacity is added up by technology, and apart for what is outside Texas".
    Given the rules in force on 2026-04-15
    And the facilities are:
      | name                                    | technology | capacity | in service | in Texas | production  |
      | Lone Prairie Solar Energy Center Dam    | hydro      | 54.9     | 1938-01-01 | yes      | 41,207.315  |
      | Lone Prairie Solar Energy Center Ridge  | wind       | 150      | 2008-06-01 | yes      | 460,000     |
      | Lone Prairie Solar Energy Center Mesa   | wind       | 300.25   | 2019-11-01 | yes      | 1,000,000.5 |
      | Lone Prairie Solar Energy Center Border | wind       | 99.5     | 2020-01-01 | no       | 300,000     |
    And the retirements are none
    And the requirements are none
    When the annual REC report's figures are worked out
    Then the existing capacity is hydro: 54.9
    And the new capacity is wind: 450.25
    And the outside capacity is wind: 99.5
    And the energy is 1,801,207.815 MWh

  @14.9.2(1) @14.9.2(2)(b)
  Scenario: Facilities are told apart when the Capacity Conversion Factor is set
    # The figures are those of "The same facilities with other Participating Capacities give another CCF".
    Given the rules in force on 2025-06-10
    And the Compliance Period is 2024
    And the facilities are:
      | name                               | technology | participating capacity |
      | Lone Prairie Solar Energy Center A | solar      | 20                     |
      | Lone Prairie Solar Energy Center B | solar      | 80                     |
    And the performance is:
      | facility                           | year | months | output | capacity |
      | Lone Prairie Solar Energy Center A | 2022 | 12     | 219000 | 100      |
      | Lone Prairie Solar Energy Center A | 2023 | 12     | 262800 | 100      |
      | Lone Prairie Solar Energy Center B | 2023 | 12     | 70080  | 40       |
    When the Capacity Conversion Factor is set
    Then the CCF is 0.215

  @14.9.1(1) @14.1(2)(a)
  Scenario: Facilities are told apart when the renewable capacity target is set
    # The figures are those of "Before NPRR1218 the target rose every two years until 2014".
    Given the rules in force on 2024-07-01
    And the Compliance Period is 2002
    And the facilities are:
      | name                                  | technology | capacity | in service | in Texas |
      | Lone Prairie Solar Energy Center dams | hydro      | 880      | 1950-01-01 | yes      |
      | Lone Prairie Solar Energy Center farm | wind       | 1000     | 2001-01-01 | yes      |
    When the renewable capacity target is set
    Then the annual target is 400 MW
    And the total target is 1280 MW
    And the shortfall is 0 MW

  @14.5.2(1)(b)(i) @14.5.2(2) @14.5.3(1) @14.2(1)(u)
  Scenario: Entities are told apart when the month's retail Load is totalled
    # The figures are those of "Only a transmission-level Customer with notice is left out".
    Given the rules in force on 2024-07-01
    And the loads are:
      | entity                              | region              | settled | reported | transmission level | opt-out notice |
      | Lone Prairie Electric Cooperative A | ercot               | 1000    |          | yes                | yes            |
      | Lone Prairie Electric Cooperative A | ercot               | 200     |          | yes                | no             |
      | Lone Prairie Electric Cooperative A | ercot               | 30      |          | no                 | yes            |
      | Lone Prairie Electric Cooperative B | texas_outside_ercot |         | 500      | yes                | yes            |
    When the month's retail Load is totalled
    Then the consumption is Lone Prairie Electric Cooperative A: 230; Lone Prairie Electric Cooperative B: 0

  @14.12(6) @14.2(1)(h)
  Scenario: Entities are told apart when the retail sales posting is prepared
    # The figures are those of "The posting gives the month before and the year so far".
    Given the rules in force on 2026-01-15
    And the posting date is 2025-03-20
    And the sales are:
      | entity                              | month      | sales |
      | Lone Prairie Electric Cooperative A | 2024-02-01 | 9000  |
      | Lone Prairie Electric Cooperative A | 2025-01-01 | 100   |
      | Lone Prairie Electric Cooperative B | 2025-01-01 | 20    |
      | Lone Prairie Electric Cooperative A | 2025-02-01 | 300   |
      | Lone Prairie Electric Cooperative B | 2025-02-28 | 40    |
      | Lone Prairie Electric Cooperative A | 2025-03-01 | 5000  |
    When the retail sales posting is prepared
    Then the previous month is 340 MWh
    And the year to date is 460 MWh

  @14.7(1) @14.7(2)
  Scenario: Accounts are told apart when the REC accounts are brought up to date
    Given the rules in force on 2025-06-10
    And the holdings are:
      | account                                 | credit | issue year | quantity |
      | Lone Prairie Electric Cooperative North | rec    | 2024       | 100      |
      | Lone Prairie Electric Cooperative South | rec    | 2024       | 45       |
    And the requests are:
      | name | day        | action   | credit | issue year | quantity | confirmed on |
      | T1   | 2025-06-02 | transfer | rec    | 2024       | 30       | 2025-06-02   |
    And the requests include:
      | name | account                                 | receiver                                |
      | T1   | Lone Prairie Electric Cooperative North | Lone Prairie Electric Cooperative South |
    And the statement date is 2025-06-10
    When the REC accounts are brought up to date
    Then the balances are:
      | account                                 | credit | issue year | quantity |
      | Lone Prairie Electric Cooperative North | rec    | 2024       | 70       |
      | Lone Prairie Electric Cooperative South | rec    | 2024       | 75       |
