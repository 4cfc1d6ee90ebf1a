Feature: Resource ID

  @2.1-Resource-ID
  Scenario Outline: NPRR1212 moves the RID from the Resource to the meter
    # The SOG meter's RID is its ESI ID, which is no fault.
    Given the rules in force on <rules>
    And the registered:
      | name | kind      | RID    | ESI ID |
      | G1   | Resource  | R-1    |        |
      | G2   | Resource  | none   |        |
      | M1   | EPS Meter | R-2    |        |
      | M2   | EPS Meter | none   |        |
      | S1   | SOG meter | 100001 | 100001 |
      | S2   | SOG meter | none   | 100002 |
    When the Resource IDs are checked
    Then the results are:
      | missing     | <missing>     |
      | misassigned | <misassigned> |
      | shared      | none          |

    Examples:
      | case          | rules      | missing | misassigned |
      | before        | 2024-07-31 | G2      | M1; S1      |
      | after         | 2025-06-10 | M2; S2  | G1          |
      | its first day | 2024-08-01 | M2; S2  | G1          |

  @2.1-Resource-ID
  Scenario Outline: A RID is unique
    Given the rules in force on <day>
    And the registered:
      | name | kind   | RID |
      | A    | <kind> | R-1 |
      | B    | <kind> | R-2 |
      | C    | <kind> | R-1 |
    When the Resource IDs are checked
    Then the shared is A; C

    Examples:
      | case   | day        | kind      |
      | before | 2024-07-31 | Resource  |
      | after  | 2024-08-01 | EPS Meter |

  @2.1-Resource-ID
  Scenario: A meter is listed once
    Given the rules in force on 2025-06-10
    And the registered:
      | name | kind      | RID |
      | M1   | EPS Meter | R-1 |
      | M1   | EPS Meter | R-2 |
    When the Resource IDs are checked
    Then the input is rejected because of the registered
    And no paragraph forbids it

  @2.1-Resource-ID
  Scenario: Two meters behind one ESI ID each need a RID
    Given the rules in force on 2026-01-15
    And the registered:
      | name | kind      | RID               | ESI ID            |
      | S1   | SOG meter | none              | 10443720001234567 |
      | S2   | SOG meter | 10443720001234567 | 10443720001234567 |
      | S3   | SOG meter | 10443720001234568 | 10443720001234568 |
    When the Resource IDs are checked
    Then the missing is S1
    And the shared is none
