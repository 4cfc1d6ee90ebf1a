Feature: RRS from Load Resources and Fast Frequency Response

  @3.16(2)(e)[pre-RTC] @3.16(2)(c)[RTC+B]
  Scenario Outline: The PFR minimum is never below 1,150 MW
    Given the rules in force on <rules>
    And the RRS requirement is 2,500 MW
    And the posted PFR minimum is <posted> MW
    And the FFR maximum is 450 MW
    And the QSEs are none
    When the RRS limits are applied
    Then the PFR minimum is <minimum> MW
    And the Load and FFR limit is <limit> MW

    Examples:
      | rules      | posted | minimum | limit |
      | 2025-06-10 | 1149   | 1150    | 1350  |
      | 2025-06-10 | 1150   | 1150    | 1350  |
      | 2025-06-10 | 1151   | 1151    | 1349  |
      | 2026-01-15 | 1149   | 1150    | 1350  |
      | 2026-01-15 | 1151   | 1151    | 1349  |

  @3.16(5)[NPRR1183] @3.16(7)[pre-RTC] @3.16(4)[RTC+B]
  Scenario Outline: Load and FFR may supply what is above the PFR minimum, up to 60%
    # With a minimum of 1,200 MW the two limits meet at a requirement of 3,000 MW.
    Given the rules in force on <rules>
    And the RRS requirement is <requirement> MW
    And the posted PFR minimum is 1,200 MW
    And the FFR maximum is 450 MW
    And the QSEs are none
    When the RRS limits are applied
    Then the Load and FFR limit is <limit> MW

    Examples:
      | rules      | requirement | limit |
      | 2025-06-10 | 1100        | 0     |
      | 2025-06-10 | 2990        | 1790  |
      | 2025-06-10 | 3000        | 1800  |
      | 2025-06-10 | 3010        | 1806  |
      | 2024-07-01 | 2990        | 1790  |
      | 2024-07-01 | 3010        | 1806  |
      | 2026-01-15 | 2990        | 1790  |
      | 2026-01-15 | 3010        | 1806  |

  @3.16(5)[pre-NPRR1183]
  Scenario Outline: The same two limits held before NPRR1183
    # 2,900 - 1,300, and 60% of 3,400.
    Given the rules in force on 2024-06-18
    And the RRS requirement is <requirement> MW
    And the posted PFR minimum is 1,300 MW
    And the FFR maximum is 450 MW
    And the QSEs are none
    When the RRS limits are applied
    Then the Load and FFR limit is <limit> MW

    Examples:
      | case      | requirement | limit |
      | the room  | 2900        | 1600  |
      | the share | 3400        | 2040  |

  @3.16(6)[pre-RTC] @3.16(5)[RTC+B]
  Scenario Outline: A QSE may self-arrange its Load Ratio Share of that limit
    # 0.1 × (2,800 − 1,200) = 160.
    Given the rules in force on <rules>
    And the RRS requirement is 2,800 MW
    And the posted PFR minimum is 1,200 MW
    And the FFR maximum is 450 MW
    And the QSEs are:
      | name  | LRS | self-arranged Load | self-arranged FFR | sold Load | sold FFR |
      | below | 0.1 | 159                | 0                 | 0         | 0        |
      | at    | 0.1 | 160                | 0                 | 0         | 0        |
      | above | 0.1 | 161                | 0                 | 0         | 0        |
      | rest  | 0.7 | 0                  | 0                 | 0         | 0        |
    When the RRS limits are applied
    Then the self-arrangements are:
      | name  | limit | excess |
      | below | 160   | 0      |
      | at    | 160   | 0      |
      | above | 160   | 1      |
      | rest  | 1120  | 0      |

    Examples:
      | rules      |
      | 2025-06-10 |
      | 2026-01-15 |

  @3.16(6)[pre-RTC] @3.16(5)[RTC+B]
  Scenario Outline: The share is of the 60% where that is less
    # 0.1 × 0.6 × 3,500 = 210, and 0.1 × (3,500 − 1,200) = 230.
    Given the rules in force on <rules>
    And the RRS requirement is 3,500 MW
    And the posted PFR minimum is 1,200 MW
    And the FFR maximum is 450 MW
    And the QSEs are:
      | name | LRS | self-arranged Load | self-arranged FFR | sold Load | sold FFR |
      | Q    | 0.1 | 0                  | 0                 | 0         | 0        |
    When the RRS limits are applied
    Then the self-arrangements are Q @ 210 @ 0
    But under interpretation rrs-load-ratio-share the self-arrangements may instead be Q @ 230 @ 0

    Examples:
      | rules      |
      | 2025-06-10 |
      | 2026-01-15 |

  @3.16(6)[pre-RTC] @3.16(5)[RTC+B]
  Scenario Outline: Self-arranged FFR counts towards the QSE's limit
    Given the rules in force on <rules>
    And the RRS requirement is 2,800 MW
    And the posted PFR minimum is 1,200 MW
    And the FFR maximum is 450 MW
    And the QSEs are:
      | name | LRS | self-arranged Load | self-arranged FFR | sold Load | sold FFR |
      | Q    | 0.1 | 170                | 30                | 0         | 0        |
    When the RRS limits are applied
    Then the self-arrangements are Q @ 160 @ 40
    But under interpretation rrs-self-arranged-ffr the self-arrangements may instead be Q @ 160 @ 10

    Examples:
      | rules      |
      | 2025-06-10 |
      | 2026-01-15 |

  @3.16(7)[pre-RTC] @3.16(6)[RTC+B]
  Scenario Outline: A QSE may sell beyond its own limit, but the total is held to ERCOT's
    # The other QSE's 600 MW and these 100 MW leave 900 of 1,600 MW, or 1,400 of 2,100 MW.
    Given the rules in force on <rules>
    And the RRS requirement is <requirement> MW
    And the posted PFR minimum is 1,200 MW
    And the FFR maximum is 450 MW
    And the QSEs are:
      | name  | LRS | self-arranged Load | self-arranged FFR | sold Load | sold FFR |
      | Q     | 0.1 | 100                | 0                 | <sold>    | 0        |
      | other | 0.9 | 300                | 120               | 100       | 80       |
    When the RRS limits are applied
    Then the Load and FFR excess is <excess> MW
    And the self-arrangements include:
      | name | excess |
      | Q    | 0      |

    Examples:
      | rules      | requirement | sold | excess |
      | 2025-06-10 | 2800        | 899  | 0      |
      | 2025-06-10 | 2800        | 900  | 0      |
      | 2025-06-10 | 2800        | 901  | 1      |
      | 2025-06-10 | 3500        | 1401 | 1      |
      | 2026-01-15 | 2800        | 901  | 1      |
      | 2026-01-15 | 3500        | 1400 | 0      |
      | 2026-01-15 | 3500        | 1401 | 1      |

  @3.16(2)(b)
  Scenario Outline: All FFR together is held to the methodology's maximum
    Given the rules in force on 2025-06-10
    And the RRS requirement is 2,800 MW
    And the posted PFR minimum is 1,200 MW
    And the FFR maximum is 450 MW
    And the QSEs are:
      | name | LRS | self-arranged Load | self-arranged FFR | sold Load | sold FFR |
      | A    | 0.5 | 100                | 200               | 100       | 0        |
      | B    | 0.5 | 0                  | 0                 | 0         | <sold>   |
    When the RRS limits are applied
    Then the FFR excess is <excess> MW

    Examples:
      | sold | excess |
      | 249  | 0      |
      | 250  | 0      |
      | 251  | 1      |

  @3.16(6)
  Scenario Outline: Impossible shares are refused
    Given the rules in force on 2025-06-10
    And the RRS requirement is 2,800 MW
    And the posted PFR minimum is 1,200 MW
    And the FFR maximum is 450 MW
    And the QSEs are:
      | name   | LRS   | self-arranged Load | self-arranged FFR | sold Load | sold FFR |
      | A      | 0.6   | 0                  | 0                 | 0         | 0        |
      | <name> | <LRS> | 0                  | 0                 | 0         | 0        |
    When the RRS limits are applied
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case                | name | LRS  | field |
      | more than the whole | B    | 0.41 | LRS   |
      | no share            | B    |      | LRS   |
      | a QSE twice         | A    | 0.4  | QSEs  |

  @3.16(2)(b)[NPRR1128]
  Scenario: NPRR1128 keeps the maximum on FFR
    Given the rules in force on 2026-01-15 with NPRR1128
    And the RRS requirement is 2,800 MW
    And the posted PFR minimum is 1,200 MW
    And the FFR maximum is 450 MW
    And the QSEs are:
      | name | LRS | self-arranged Load | self-arranged FFR | sold Load | sold FFR |
      | A    | 0.5 | 100                | 200.4             | 100       | 0        |
      | B    | 0.5 | 0                  | 0                 | 0         | 249.7    |
    When the RRS limits are applied
    Then the FFR excess is 0.1 MW
