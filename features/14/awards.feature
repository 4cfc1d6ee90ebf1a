Feature: Awarding RECs for a quarter's production

  @14.6(1) @14.3.2(1)
  Scenario Outline: Each MWh earns a REC, and a half is rounded up
    Given the rules in force on 2025-06-10
    And the inputs:
      | year               | 2024       |
      | quarter            | 2          |
      | technology         | wind       |
      | installation date  | 2015-03-01 |
      | certification date | 2015-04-01 |
      | production         | <MWh>      |
    When the quarter's RECs are awarded
    Then the RECs are <RECs>
    And the eligible energy is <MWh>

    Examples:
      | MWh      | RECs |
      | 0        | 0    |
      | 1000     | 1000 |
      | 1000.499 | 1000 |
      | 1000.5   | 1001 |
      | 1001.5   | 1002 |

  @14.6(1) @14.3.2(5)[baseline] @14.3.2(4)[NPRR1250]
  Scenario Outline: Production after decertification earns nothing, unless the PUCT directs it
    Given the rules in force on <rules>
    And the inputs:
      | year               | 2024       |
      | quarter            | 2          |
      | technology         | wind       |
      | installation date  | 2015-03-01 |
      | certification date | 2015-04-01 |
      | production         | 1000       |
    And the decertified production is <after> MWh
    And the PUCT direction is <directed>
    When the quarter's RECs are awarded
    Then the RECs are <RECs>

    Examples:
      | rules      | after | directed | RECs |
      | 2025-06-10 | 300   | no       | 700  |
      | 2025-06-10 | 300   | yes      | 1000 |
      | 2025-06-10 | 1000  | no       | 0    |
      | 2026-01-15 | 300   | no       | 700  |
      | 2026-01-15 | 300   | yes      | 1000 |

  @14.6(1) @14.3.2(1)
  Scenario Outline: A generator earns nothing for a quarter that ended before it was certified
    Given the rules in force on 2025-06-10
    And the inputs:
      | year               | 2024        |
      | quarter            | 2           |
      | technology         | solar       |
      | installation date  | 2024-03-01  |
      | certification date | <certified> |
      | production         | 100         |
    When the quarter's RECs are awarded
    Then the RECs are <credits>
    And the Compliance Premiums are <credits>

    Examples:
      | certified  | credits |
      | 2024-06-30 | 100     |
      | 2024-07-01 | 0       |

  @14.5.1(3) @14.5.1(1)
  Scenario Outline: A late report delays the award but not the date of issue
    # The 38th day after December 31 is February 7.
    Given the rules in force on 2025-06-10
    And the inputs:
      | year               | 2024       |
      | quarter            | 4          |
      | technology         | wind       |
      | installation date  | 2015-03-01 |
      | certification date | 2015-04-01 |
      | production         | 1000       |
    And the report date is <reported>
    When the quarter's RECs are awarded
    Then the delay is <delayed>
    And the issue year is 2024
    And the issue quarter is 4
    And the RECs are 1000

    Examples:
      | reported   | delayed |
      | 2025-02-06 | no      |
      | 2025-02-07 | no      |
      | 2025-02-08 | yes     |
      | none       | none    |

  @14.6.1(1)(a)(i) @14.6.1(1)(a)(ii) @14.6.1(1)
  Scenario Outline: A co-fired generator earns on its renewable part
    # 2,400 MMBtu at 12 MMBtu/MWh generate 200 MWh. The share is the year's, and the input the quarter's.
    Given the rules in force on <rules>
    And the inputs:
      | year               | 2024       |
      | quarter            | 2          |
      | technology         | biomass    |
      | installation date  | 2003-03-01 |
      | certification date | 2003-04-01 |
      | production         | 1000       |
    And the fossil share is <share>
    And the fossil input is <MMBtu> MMBtu
    And the heat rate is 12 MMBtu/MWh
    When the quarter's RECs are awarded
    Then the RECs are <RECs>

    Examples:
      | rules      | share  | MMBtu | RECs |
      | 2025-06-10 | 1.99%  | 2400  | 1000 |
      | 2025-06-10 | 2%     | 2400  | 1000 |
      | 2025-06-10 | 2.01%  | 2400  | 800  |
      | 2025-06-10 | 25%    | 2400  | 800  |
      | 2025-06-10 | 25.01% | 2400  | 0    |
      | 2025-06-10 | 20%    | 12000 | 0    |
      | 2024-07-01 | 2%     | 2400  | 1000 |
      | 2024-07-01 | 2.01%  | 2400  | 800  |

  @14.6.1(1)(b)(i)[pre-NPRR1218] @14.6.1(1)(b)(ii)[pre-NPRR1218] @14.6.1(1)
  Scenario Outline: NPRR1218 ends the limit on a Repowered Facility
    # 60,000 MWh × 150 / 151 = 59,602.65, and × 150 / 200 = 45,000.
    Given the rules in force on <rules>
    And the inputs:
      | year               | 2024       |
      | quarter            | 2          |
      | technology         | wind       |
      | installation date  | 2015-03-01 |
      | certification date | 2015-04-01 |
      | production         | 60000      |
    And the repowered nameplate is <MW> MW
    When the quarter's RECs are awarded
    Then the RECs are <RECs>

    Examples:
      | case              | rules      | MW  | RECs  |
      | below 150 MW      | 2024-07-01 | 149 | 60000 |
      | at 150 MW         | 2024-07-01 | 150 | 60000 |
      | just above 150 MW | 2024-07-01 | 151 | 59603 |
      | without NPRR1218  | 2024-07-01 | 200 | 45000 |
      | with NPRR1218     | 2025-06-10 | 200 | 60000 |

  @14.6.1(1)(c)[pre-NPRR1218] @14.6.1(1)(b)[NPRR1218] @14.6.1(1)
  Scenario Outline: An aggregator's estimate earns one REC for each 1.25 MWh
    Given the rules in force on <rules>
    And the inputs:
      | year               | 2024       |
      | quarter            | 2          |
      | technology         | wind       |
      | installation date  | 2015-03-01 |
      | certification date | 2015-04-01 |
      | production         | <MWh>      |
    And the estimation is <estimated>
    When the quarter's RECs are awarded
    Then the eligible energy is <energy>
    And the RECs are <RECs>

    Examples:
      | rules      | MWh  | estimated | energy | RECs |
      | 2025-06-10 | 1000 | yes       | 800    | 800  |
      | 2025-06-10 | 1002 | yes       | 801.6  | 802  |
      | 2025-06-10 | 1003 | yes       | 802.4  | 802  |
      | 2025-06-10 | 1000 | no        | 1000   | 1000 |
      | 2024-07-01 | 1000 | yes       | 800    | 800  |

  @14.9.1(3)[pre-NPRR1218] @14.9.1(3)(a)[pre-NPRR1218] @14.9.1(3)(b)[pre-NPRR1218] @14.9.1(2)[NPRR1218]
  @14.9.1(2)(a)[NPRR1218] @14.9.1(2)(b)[NPRR1218]
  Scenario Outline: A generator outside Texas must be first metered in Texas, and alone
    Given the rules in force on <rules>
    And the inputs:
      | year               | 2024       |
      | quarter            | 2          |
      | technology         | wind       |
      | installation date  | 2015-03-01 |
      | certification date | 2015-04-01 |
      | production         | 1000       |
    And the location in Texas is no
    And the first meter in Texas is <first>
    And the sole injection is <alone>
    When the quarter's RECs are awarded
    Then the RECs are <RECs>

    Examples:
      | rules      | first | alone | RECs |
      | 2025-06-10 | yes   | yes   | 1000 |
      | 2025-06-10 | no    | yes   | 0    |
      | 2025-06-10 | yes   | no    | 0    |
      | 2024-07-01 | yes   | yes   | 1000 |
      | 2024-07-01 | no    | yes   | 0    |
      | 2024-07-01 | yes   | no    | 0    |

  @14.9.1(2)[NPRR1218]
  Scenario Outline: A generator outside Texas must state both conditions
    Given the rules in force on 2025-06-10
    And the inputs:
      | year                 | 2024       |
      | quarter              | 2          |
      | technology           | wind       |
      | installation date    | 2015-03-01 |
      | certification date   | 2015-04-01 |
      | production           | 1000       |
      | location in Texas    | no         |
      | first meter in Texas | <first>    |
      | sole injection       | <alone>    |
    When the quarter's RECs are awarded
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | first | alone | field                |
      |       | yes   | first meter in Texas |
      | yes   |       | sole injection       |

  @14.9.1(2)[NPRR1218]
  Scenario Outline: One condition that fails is enough
    Given the rules in force on 2025-06-10
    And the inputs:
      | year                 | 2025       |
      | quarter              | 1          |
      | technology           | wind       |
      | installation date    | 2015-03-01 |
      | certification date   | 2015-04-01 |
      | production           | 1000       |
      | location in Texas    | no         |
      | first meter in Texas | <first>    |
      | sole injection       | <alone>    |
    When the quarter's RECs are awarded
    Then the RECs are 0
    But no paragraph demands an answer to such an input

    Examples:
      | case              | first | alone |
      | metered elsewhere | no    |       |
      | not alone         |       | no    |

  @14.6.1(1)(a)(ii)
  Scenario Outline: Missing or impossible fuel data is refused
    Given the rules in force on 2025-06-10
    And the inputs:
      | year               | 2024       |
      | quarter            | 2          |
      | technology         | biomass    |
      | installation date  | 2003-03-01 |
      | certification date | 2003-04-01 |
      | production         | 1000       |
      | fossil share       | <share>    |
      | fossil input       | <MMBtu>    |
      | heat rate          | <rate>     |
    When the quarter's RECs are awarded
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case                   | share | MMBtu | rate | field        |
      | no share               |       | 2400  | 12   | fossil share |
      | no input               | 10    |       | 12   | fossil input |
      | no heat rate           | 10    | 2400  |      | heat rate    |
      | more than was produced | 10    | 12001 | 12   | fossil input |

  @14.6.1(1)(a)(ii)
  Scenario Outline: Fuel data that cannot change the award is not needed
    # With no fossil heat in the quarter all 1,000 MWh are renewable. With no production there is nothing to reduce.
    Given the rules in force on 2025-06-10
    And the inputs:
      | year               | 2025       |
      | quarter            | 1          |
      | technology         | biomass    |
      | installation date  | 2003-03-01 |
      | certification date | 2003-04-01 |
      | production         | <MWh>      |
      | fossil share       | <share>    |
      | fossil input       | <MMBtu>    |
    When the quarter's RECs are awarded
    Then the RECs are <MWh>
    But no paragraph demands an answer to such an input

    Examples:
      | case                  | MWh  | share | MMBtu |
      | no fossil fuel burned | 1000 | 10    | 0     |
      | nothing produced      | 0    |       | 50    |

  @14.6(1) @14.6.1(1)(a)(ii)
  Scenario: A co-fired generator that was decertified all quarter earns nothing, whatever it burned
    Given the rules in force on 2025-06-10
    And the inputs:
      | year                   | 2024       |
      | quarter                | 2          |
      | technology             | biomass    |
      | installation date      | 2003-03-01 |
      | certification date     | 2003-04-01 |
      | production             | 1000       |
      | decertified production | 1000       |
      | fossil share           | 10         |
      | fossil input           | 0          |
      | heat rate              | 12         |
    When the quarter's RECs are awarded
    Then the RECs are 0

  @14.6(1)
  Scenario: More decertified production than production is refused
    Given the rules in force on 2025-06-10
    And the inputs:
      | year               | 2024       |
      | quarter            | 2          |
      | technology         | wind       |
      | installation date  | 2015-03-01 |
      | certification date | 2015-04-01 |
      | production         | 1000       |
    And the decertified production is 1001 MWh
    When the quarter's RECs are awarded
    Then the input is rejected because of the decertified production
    And no paragraph forbids it

  @14.6(1)
  Scenario: Production from before a facility was installed is refused
    Given the rules in force on 2025-06-10
    And the inputs:
      | year               | 2024       |
      | quarter            | 2          |
      | technology         | wind       |
      | installation date  | 2024-07-01 |
      | certification date | 2024-04-01 |
      | production         | 1000       |
    When the quarter's RECs are awarded
    Then the input is rejected because of the installation date
    And no paragraph forbids it

  @14.6(1)
  Scenario: A facility that is not yet installed, and reports nothing, earns nothing
    Given the rules in force on 2025-06-10
    And the inputs:
      | year               | 2024       |
      | quarter            | 2          |
      | technology         | wind       |
      | installation date  | 2024-07-01 |
      | certification date | 2024-07-01 |
      | production         | 0          |
    When the quarter's RECs are awarded
    Then the RECs are 0

  @2.1-Solar-Renewable-Energy-Credit[NPRR1218]
  Scenario: A solar generator earns one credit for each MWh
    Given the rules in force on 2025-06-10
    And the inputs:
      | year               | 2025        |
      | quarter            | 1           |
      | technology         | solar       |
      | installation date  | 2021-03-01  |
      | certification date | 2021-04-01  |
      | production         | 118,204.375 |
    When the quarter's RECs are awarded
    Then the RECs are 118,204
