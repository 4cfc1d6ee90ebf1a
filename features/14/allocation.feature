Feature: Allocating the statewide requirement
  Unless a scenario says otherwise, the statewide requirement is 3,000,000 RECs:
  1,310 MW × 8,760 h × 0.25 + 131,100 under NPRR1218, and 850 MW × 8,760 h × 0.25 + 1,138,500 before it.

  @14.9.3(1) @14.9.1(1) @14.2(1)(f)[pre-NPRR1218] @14.2(1)(e)[NPRR1218] @14.2(1)(q)[pre-NPRR1218]
  @14.2(1)(p)[NPRR1218]
  Scenario Outline: NPRR1218 makes the target, the hours and the premiums those of solar
    # 1,310 × 8,760 × 0.25 = 2,868,900. 655 × 5,840 × 0.25 = 956,300. 5,000 × 8,760 × 0.25 = 10,950,000.
    Given the rules in force on <rules>
    And the Compliance Period is <period>
    And the CCF is 0.25
    And the retired premiums are solar: 131,100; biomass: 18,900
    And the target increase is <increase> MW
    And the Retail Entities are:
      | name | sales     | opted out | offsets | correction |
      | A    | 1,000,000 | 0         | 0       | 0          |
    When the statewide REC requirement is allocated
    Then the SSRR is <SSRR>
    And the FSRR of A is <SSRR>

    Examples:
      | case                         | rules      | period | increase | SSRR       |
      | 2024 with NPRR1218           | 2025-06-10 | 2024   | 0        | 3,000,000  |
      | 2025 with NPRR1218           | 2025-06-10 | 2025   | 0        | 1,087,400  |
      | 2024 without NPRR1218        | 2024-07-01 | 2024   | 0        | 11,100,000 |
      | an increase with NPRR1218    | 2025-06-10 | 2024   | 100      | 3,000,000  |
      | an increase without NPRR1218 | 2024-07-01 | 2024   | 100      | 11,319,000 |

  @14.9.3.1(1) @14.9.3.1(2) @14.9(1)(a)
  Scenario Outline: The requirement is shared by sales, net of opt-outs
    Given the rules in force on <rules>
    And the Compliance Period is <period>
    And the CCF is 0.25
    And the retired premiums are solar: <premiums>
    And the target increase is 0 MW
    And the Retail Entities are:
      | name | sales      | opted out  | offsets | correction |
      | A    | 60,000,000 | 10,000,000 | 0       | 0          |
      | B    | 30,000,000 | 0          | 0       | 0          |
      | C    | 20,000,000 | 0          | 0       | 0          |
    When the statewide REC requirement is allocated
    Then the requirements are:
      | name | preliminary | EO | ARR       | FSRR      |
      | A    | 1,500,000   | 0  | 1,500,000 | 1,500,000 |
      | B    | 900,000     | 0  | 900,000   | 900,000   |
      | C    | 600,000     | 0  | 600,000   | 600,000   |
    And the TUO is 0
    And the cooperatives are none

    Examples:
      | case     | rules      | period | premiums  |
      | RPS      | 2024-07-01 | 2004   | 1,138,500 |
      | NPRR1218 | 2025-06-10 | 2024   | 131,100   |

  @14.9.4(1) @14.9.4(2) @14.9.4(3) @14.9.5(1) @14.8(1) @14.8(2)
  Scenario Outline: Offsets are taken off one entity, and shared out among all
    Given the rules in force on <rules>
    And the Compliance Period is <period>
    And the CCF is 0.25
    And the retired premiums are solar: <premiums>
    And the target increase is 0 MW
    And the Retail Entities are:
      | name | sales      | opted out  | offsets | correction |
      | A    | 60,000,000 | 10,000,000 | 0       | 0          |
      | B    | 30,000,000 | 0          | 40,000  | 0          |
      | C    | 20,000,000 | 0          | 60,000  | 0          |
    When the statewide REC requirement is allocated
    Then the TUO is 100,000
    And the requirements are:
      | name | EO     | ARR       | FSRR      |
      | A    | 0      | 1,500,000 | 1,550,000 |
      | B    | 40,000 | 860,000   | 890,000   |
      | C    | 60,000 | 540,000   | 560,000   |

    Examples:
      | case     | rules      | period | premiums  |
      | RPS      | 2024-07-01 | 2004   | 1,138,500 |
      | NPRR1218 | 2025-06-10 | 2024   | 131,100   |

  @14.9.4(1) @14.9.4(2) @14.9.5(1)
  Scenario: Offsets that equal the preliminary requirement leave a share of the TUO
    Given the rules in force on 2025-06-10
    And the Compliance Period is 2024
    And the CCF is 0.25
    And the retired premiums are solar: 131,100
    And the Retail Entities are:
      | name | sales      | opted out  | offsets | correction |
      | A    | 60,000,000 | 10,000,000 | 0       | 0          |
      | B    | 30,000,000 | 0          | 0       | 0          |
      | C    | 20,000,000 | 0          | 600,000 | 0          |
    When the statewide REC requirement is allocated
    Then the results are:
      | TUO       | 600,000   |
      | FSRR of A | 1,800,000 |
      | FSRR of B | 1,080,000 |
      | FSRR of C | 120,000   |
      | ARR of C  | 0         |

  @14.9.4(1) @14.9.4(2) @14.9.5(2)
  Scenario Outline: Offsets are usable until the final requirement is zero
    # C owes 0.2 × (3,000,000 + TUO) before its offsets, and that equals the TUO at 750,000.
    Given the rules in force on 2025-06-10
    And the Compliance Period is 2024
    And the CCF is 0.25
    And the retired premiums are solar: 131,100
    And the Retail Entities are:
      | name | sales      | opted out  | offsets   | correction |
      | A    | 60,000,000 | 10,000,000 | 0         | 0          |
      | B    | 30,000,000 | 0          | 0         | 0          |
      | C    | 20,000,000 | 0          | <offsets> | 0          |
    When the statewide REC requirement is allocated
    Then the results are:
      | TUO       | <TUO> |
      | FSRR of A | <A>   |
      | FSRR of B | <B>   |
      | FSRR of C | <C>   |
    But under interpretation rec-offset-limit the results may instead be:
      | TUO       | 600,000   |
      | FSRR of A | 1,800,000 |
      | FSRR of B | 1,080,000 |
      | FSRR of C | 120,000   |

    Examples:
      | offsets | TUO     | A         | B         | C |
      | 749,990 | 749,990 | 1,874,995 | 1,124,997 | 8 |
      | 750,000 | 750,000 | 1,875,000 | 1,125,000 | 0 |
      | 750,010 | 750,000 | 1,875,000 | 1,125,000 | 0 |

  @14.9.4(1) @14.9.5(2)
  Scenario Outline: Holding one entity at zero can bring another to zero
    # With all offsets, SSRR + TUO is 8,000,000, and only C's exceed its part. With C at zero it is
    # 5,000,000 / 0.8 = 6,250,000, and B's do too. With both at zero it is 3,000,000 / 0.5 = 6,000,000.
    Given the rules in force on <rules>
    And the Compliance Period is <period>
    And the CCF is 0.25
    And the retired premiums are solar: <premiums>
    And the target increase is 0 MW
    And the Retail Entities are:
      | name | sales      | opted out  | offsets   | correction |
      | A    | 60,000,000 | 10,000,000 | 0         | 0          |
      | B    | 30,000,000 | 0          | 2,000,000 | 0          |
      | C    | 20,000,000 | 0          | 3,000,000 | 0          |
    When the statewide REC requirement is allocated
    Then the results are:
      | TUO       | 3,000,000 |
      | FSRR of A | 3,000,000 |
      | FSRR of B | 0         |
      | FSRR of C | 0         |
    But under interpretation rec-offset-limit the results may instead be:
      | TUO       | 1,500,000 |
      | FSRR of A | 2,250,000 |
      | FSRR of B | 450,000   |
      | FSRR of C | 300,000   |

    Examples:
      | case     | rules      | period | premiums  |
      | RPS      | 2024-07-01 | 2004   | 1,138,500 |
      | NPRR1218 | 2025-06-10 | 2024   | 131,100   |

  @14.9.5(2)
  Scenario Outline: Final requirements are the nearest whole RECs
    # The statewide requirement is 3,000,001.
    Given the rules in force on <rules>
    And the Compliance Period is <period>
    And the CCF is 0.25
    And the retired premiums are solar: <premiums>
    And the target increase is 0 MW
    And the Retail Entities are:
      | name | sales      | opted out | offsets | correction |
      | A    | 10,000,000 | 0         | 0       | 0          |
      | B    | 60,000,000 | 0         | 0       | 0          |
      | C    | 30,000,000 | 0         | 0       | 0          |
      | D    | 5,000,000  | 5,000,000 | 0       | 0          |
    When the statewide REC requirement is allocated
    Then the requirements are:
      | name | preliminary | FSRR      |
      | A    | 300,000.1   | 300,000   |
      | B    | 1,800,000.6 | 1,800,001 |
      | C    | 900,000.3   | 900,000   |
      | D    | 0           | 0         |

    Examples:
      | case     | rules      | period | premiums  |
      | RPS      | 2024-07-01 | 2004   | 1,138,501 |
      | NPRR1218 | 2025-06-10 | 2024   | 131,101   |

  @14.9.5(2)
  Scenario: The whole RECs add up, although no fraction reaches a half
    # Of 3,000,001 the shares are 990,000.33, 1,020,000.34 and 990,000.33.
    Given the rules in force on 2025-06-10
    And the Compliance Period is 2024
    And the CCF is 0.25
    And the retired premiums are solar: 131,101
    And the Retail Entities are:
      | name | sales      | opted out | offsets | correction |
      | A    | 33,000,000 | 0         | 0       | 0          |
      | B    | 34,000,000 | 0         | 0       | 0          |
      | C    | 33,000,000 | 0         | 0       | 0          |
    When the statewide REC requirement is allocated
    Then the results are:
      | TUO       | 0         |
      | FSRR of A | 990,000   |
      | FSRR of B | 1,020,001 |
      | FSRR of C | 990,000   |
    But under interpretation rec-whole-credits the results may instead be:
      | TUO       | 0         |
      | FSRR of A | 990,000   |
      | FSRR of B | 1,020,000 |
      | FSRR of C | 990,000   |

  @14.9.3(1) @14.9.5(2)
  Scenario Outline: The statewide requirement keeps its fraction, and a final one does not
    # 1,310 × 8,760 = 11,475,600.
    Given the rules in force on 2025-06-10
    And the Compliance Period is 2024
    And the CCF is <CCF>
    And the retired premiums are none
    And the Retail Entities are:
      | name | sales     | opted out | offsets | correction |
      | A    | 1,000,000 | 0         | 0       | 0          |
    When the statewide REC requirement is allocated
    Then the SSRR is <SSRR>
    And the FSRR of A is <FSRR>

    Examples:
      | CCF    | SSRR         | FSRR      |
      | 0.2501 | 2,870,047.56 | 2,870,048 |
      | 0.2503 | 2,872,342.68 | 2,872,343 |
      | 0.2508 | 2,878,080.48 | 2,878,080 |

  @14.9.5(1) @14.8(3)
  Scenario Outline: Corrections move one requirement, and a cooperative answers for its members' sum
    Given the rules in force on <rules>
    And the Compliance Period is <period>
    And the CCF is 0.25
    And the retired premiums are solar: <premiums>
    And the target increase is 0 MW
    And the Retail Entities are:
      | name | sales      | opted out | offsets | correction | cooperative |
      | A    | 50,000,000 | 0         | 0       | 1,200      |             |
      | B    | 30,000,000 | 0         | 0       | -700       | Example G&T |
      | C    | 20,000,000 | 0         | 0       | 0          | Example G&T |
    When the statewide REC requirement is allocated
    Then the requirements are:
      | name | FSRR      |
      | A    | 1,501,200 |
      | B    | 899,300   |
      | C    | 600,000   |
    And the cooperatives are Example G&T: 1,499,300

    Examples:
      | case     | rules      | period | premiums  |
      | RPS      | 2024-07-01 | 2004   | 1,138,500 |
      | NPRR1218 | 2025-06-10 | 2024   | 131,100   |

  @14.9.3.1(1)
  Scenario Outline: Missing or impossible input is refused
    Given the rules in force on <rules>
    And the Compliance Period is <period>
    And the CCF is <CCF>
    And the retired premiums are none
    And the Retail Entities are:
      | name   | sales | opted out | offsets   | correction |
      | A      | 100   | <A out>   | <offsets> | 0          |
      | <name> | 50    | <B out>   | 0         | 0          |
    When the statewide REC requirement is allocated
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case                       | rules      | period | CCF  | A out | offsets | name | B out | field             |
      | more opted out than sold   | 2025-06-10 | 2024   | 0.25 | 0     | 0       | B    | 51    | opted-out sales   |
      | nothing left to share by   | 2025-06-10 | 2024   | 0.25 | 100   | 0       | B    | 50    | sales             |
      | an entity twice            | 2025-06-10 | 2024   | 0.25 | 0     | 0       | A    | 0     | Retail Entities   |
      | no figure for offsets      | 2025-06-10 | 2024   | 0.25 | 0     |         | B    | 0     | offsets           |
      | a percentage for the CCF   | 2025-06-10 | 2024   | 25   | 0     | 0       | B    | 0     | CCF               |
      | no such period             | 2025-06-10 | 2026   | 0.25 | 0     | 0       | B    | 0     | Compliance Period |
      | no figure for the increase | 2024-07-01 | 2023   | 0.25 | 0     | 0       | B    | 0     | target increase   |

  @14.8(3)
  Scenario Outline: How a cooperative shares its offsets among its members does not change their sum
    # The members' half of 3,000,000 + 100,000, less the 100,000.
    Given the rules in force on <rules>
    And the Compliance Period is <period>
    And the CCF is 0.25
    And the retired premiums are solar: <premiums>
    And the target increase is 0 MW
    And the Retail Entities are:
      | name | sales      | opted out | offsets | correction | cooperative |
      | A    | 50,000,000 | 0         | 0       | 0          |             |
      | B    | 30,000,000 | 0         | <B>     | 0          | Example G&T |
      | C    | 20,000,000 | 0         | <C>     | 0          | Example G&T |
    When the statewide REC requirement is allocated
    Then the cooperatives are Example G&T: 1,450,000

    Examples:
      | case                 | rules      | period | premiums  | B       | C      |
      | RPS, all to one      | 2024-07-01 | 2004   | 1,138,500 | 100,000 | 0      |
      | RPS, shared          | 2024-07-01 | 2004   | 1,138,500 | 25,000  | 75,000 |
      | NPRR1218, all to one | 2025-06-10 | 2024   | 131,100   | 100,000 | 0      |
      | NPRR1218, shared     | 2025-06-10 | 2024   | 131,100   | 25,000  | 75,000 |

  @14.9.3.1(1)
  Scenario: Sales and opt-outs count to the kWh
    # Net of opt-outs the sales are 0.375 and 0.625 of 80,000 MWh.
    Given the rules in force on 2025-08-31
    And the Compliance Period is 2024
    And the CCF is 0.25
    And the retired premiums are solar: 131,100
    And the Retail Entities are:
      | name | sales      | opted out | offsets | correction |
      | A    | 31,204.417 | 1,204.417 | 0       | 0          |
      | B    | 50,386.293 | 386.293   | 0       | 0          |
    When the statewide REC requirement is allocated
    Then the requirements are:
      | name | preliminary | FSRR      |
      | A    | 1,125,000   | 1,125,000 |
      | B    | 1,875,000   | 1,875,000 |
