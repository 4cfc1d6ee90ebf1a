Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @3.16(9)
  Scenario: QSEs are told apart when the ECRS limits are applied
    # The figures are those of "A QSE may sell beyond its own limit, but the total is held to ERCOT's".
    Given the rules in force on 2026-01-15
    And the ECRS requirement is 2,000 MW
    And the percent limit is 40
    And the QSEs are:
      | name                                    | obligation | self-arranged Load | sold Load |
      | Lone Prairie Electric Cooperative Q     | 200        | 50                 | 301       |
      | Lone Prairie Electric Cooperative other | 1800       | 300                | 150       |
    When the ECRS limits are applied
    Then the Load excess is 1 MW
    And the self-arrangements include:
      | name                                | excess |
      | Lone Prairie Electric Cooperative Q | 0      |

  @3.16(2)(c) @3.16(11)
  Scenario: Resources are told apart when the fast regulation limits are applied
    # The figures are those of "FRRS-Up is limited to 65 MW, which ERCOT can lower but not raise".
    Given the rules in force on 2025-06-10
    And the reduced up limit is 0
    And the Resources are:
      | name               | FRRS-Up | FRRS-Down | Reg-Up award | Reg-Down award |
      | CEDAR_CREEK_UNIT_A | 20      | 0         | 100          | 0              |
      | CEDAR_CREEK_UNIT_B | 46      | 0         | 100          | 0              |
    When the fast regulation limits are applied
    Then the up limit is 0 MW
    And the up excess is 66 MW

  @3.16(6)
  Scenario: QSEs are told apart when the RRS limits are applied
    # The figures are those of "A QSE may sell beyond its own limit, but the total is held to ERCOT's".
    Given the rules in force on 2026-01-15
    And the RRS requirement is 2800 MW
    And the posted PFR minimum is 1,200 MW
    And the FFR maximum is 450 MW
    And the QSEs are:
      | name                                    | LRS | self-arranged Load | self-arranged FFR | sold Load | sold FFR |
      | Lone Prairie Electric Cooperative Q     | 0.1 | 100                | 0                 | 901       | 0        |
      | Lone Prairie Electric Cooperative other | 0.9 | 300                | 120               | 100       | 80       |
    When the RRS limits are applied
    Then the Load and FFR excess is 1 MW
    And the self-arrangements include:
      | name                                | excess |
      | Lone Prairie Electric Cooperative Q | 0      |
