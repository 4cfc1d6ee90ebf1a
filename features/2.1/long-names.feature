Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @2.1-Resource-ID
  Scenario: Meters are told apart when the Resource IDs are checked
    # The figures are those of "Two meters behind one ESI ID each need a RID".
    Given the rules in force on 2026-01-15
    And the registered:
      | name                | kind      | RID               | ESI ID            |
      | CEDAR_CREEK_SITE_S1 | SOG meter | none              | 10443720001234567 |
      | CEDAR_CREEK_SITE_S2 | SOG meter | 10443720001234567 | 10443720001234567 |
      | CEDAR_CREEK_SITE_S3 | SOG meter | 10443720001234568 | 10443720001234568 |
    When the Resource IDs are checked
    Then the missing is CEDAR_CREEK_SITE_S1
    And the shared is none
