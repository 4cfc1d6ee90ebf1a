Feature: Fast Responding Regulation Service

  @3.16(2)(c) @3.16(11)
  Scenario Outline: FRRS-Up is limited to 65 MW, which ERCOT can lower but not raise
    Given the rules in force on 2025-06-10
    And the reduced up limit is <reduced>
    And the Resources are:
      | name | FRRS-Up | FRRS-Down | Reg-Up award | Reg-Down award |
      | A    | 20      | 0         | 100          | 0              |
      | B    | <B>     | 0         | 100          | 0              |
    When the fast regulation limits are applied
    Then the up limit is <limit> MW
    And the up excess is <excess> MW

    Examples:
      | reduced | B  | limit | excess |
      | none    | 44 | 65    | 0      |
      | none    | 45 | 65    | 0      |
      | none    | 46 | 65    | 1      |
      | 66      | 46 | 65    | 1      |
      | 64      | 46 | 64    | 2      |
      | 0       | 46 | 0     | 66     |

  @3.16(2)(d) @3.16(12)
  Scenario Outline: FRRS-Down is limited to 35 MW, which ERCOT can lower but not raise
    Given the rules in force on 2025-06-10
    And the reduced down limit is <reduced>
    And the Resources are:
      | name | FRRS-Up | FRRS-Down | Reg-Up award | Reg-Down award |
      | A    | 0       | 20        | 0            | 100            |
      | B    | 0       | <B>       | 0            | 100            |
    When the fast regulation limits are applied
    Then the down limit is <limit> MW
    And the down excess is <excess> MW

    Examples:
      | reduced | B  | limit | excess |
      | none    | 14 | 35    | 0      |
      | none    | 15 | 35    | 0      |
      | none    | 16 | 35    | 1      |
      | 36      | 16 | 35    | 1      |
      | 34      | 16 | 34    | 2      |
      | 0       | 16 | 0     | 36     |

  @3.16(13)
  Scenario: A Resource provides fast regulation only up to its own DAM award
    # What has no award behind it does not count towards the system's limits.
    Given the rules in force on 2025-06-10
    And the Resources are:
      | name         | FRRS-Up | FRRS-Down | Reg-Up award | Reg-Down award |
      | below        | 9       | 4         | 10           | 5              |
      | at           | 10      | 5         | 10           | 5              |
      | above        | 11      | 6         | 10           | 5              |
      | none awarded | 70      | 40        | 0            | 0              |
      | only up      | 10      | 10        | 10           | 0              |
    When the fast regulation limits are applied
    Then the allowances are:
      | name         | up | down |
      | below        | 9  | 4    |
      | at           | 10 | 5    |
      | above        | 10 | 5    |
      | none awarded | 0  | 0    |
      | only up      | 10 | 0    |
    And the up excess is 0 MW
    And the down excess is 0 MW

  @3.16(13)
  Scenario: A Resource given twice is refused
    Given the rules in force on 2025-06-10
    And the Resources are:
      | name | FRRS-Up | FRRS-Down | Reg-Up award | Reg-Down award |
      | A    | 9       | 4         | 10           | 5              |
      | A    | 9       | 4         | 10           | 5              |
    When the fast regulation limits are applied
    Then the input is rejected because of the Resources
    And no paragraph forbids it

  @3.16(11) @3.16(12)
  Scenario: In an hour with no reduction the full limits hold again
    Given the rules in force on 2025-12-04
    And the Resources are none
    When the fast regulation limits are applied
    Then the up limit is 65 MW
    And the down limit is 35 MW
