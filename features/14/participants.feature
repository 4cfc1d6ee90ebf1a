Feature: Opening and closing a REC Account, and visiting a facility

  @14.4(1)
  Scenario Outline: A generator or aggregator needs the PUCT's certification
    Given the rules in force on <rules>
    And the inputs:
      | role                      | <role>           |
      | agreement                 | <agreement>      |
      | Designated Representative | <representative> |
      | certification             | <certified>      |
    When a REC Account is applied for
    Then the missing prerequisites are <missing>

    Examples:
      | rules      | role          | agreement | representative | certified | missing                                             |
      | 2025-06-10 | generator     | yes       | yes            | yes       | none                                                |
      | 2025-06-10 | generator     | yes       | yes            | no        | certification                                       |
      | 2025-06-10 | aggregator    | no        | no             | no        | agreement; designated_representative; certification |
      | 2025-06-10 | aggregator    | yes       | yes            | yes       | none                                                |
      | 2025-06-10 | retail_entity | yes       | yes            | no        | none                                                |
      | 2026-01-15 | aggregator    | yes       | yes            | no        | certification                                       |
      | 2026-01-15 | other         | yes       | yes            | no        | none                                                |

  @14.4(2)
  Scenario Outline: An account can be closed after an empty year and 30 days' Notice
    Given the rules in force on 2025-06-10
    And the date emptied is <emptied>
    And the Notice date is <notice>
    When the REC Account's closing is considered
    Then the earliest closing date is <earliest>

    Examples:
      | case                    | emptied    | notice     | earliest   |
      | Notice as the year ends | 2024-05-01 | 2025-05-01 | 2025-05-31 |
      | later Notice            | 2024-05-01 | 2025-06-10 | 2025-07-10 |
      | no Notice               | 2024-05-01 | none       | none       |
      | not empty               | none       | 2025-05-01 | none       |

  @14.4(2)
  Scenario Outline: Early Notice does not shorten the empty year
    Given the rules in force on 2025-06-10
    And the date emptied is 2024-05-01
    And the Notice date is <notice>
    When the REC Account's closing is considered
    Then the earliest closing date is <earliest>
    But under interpretation rec-closure-notice the earliest closing date may instead be none

    Examples:
      | notice     | earliest   |
      | 2024-05-01 | 2025-05-01 |
      | 2025-04-01 | 2025-05-01 |
      | 2025-04-02 | 2025-05-02 |

  @14.4(2)
  Scenario: An account that was emptied on a leap day can be closed too
    Given the rules in force on 2025-06-10
    And the date emptied is 2024-02-29
    And the Notice date is 2025-03-03
    When the REC Account's closing is considered
    Then the earliest closing date is 2025-04-02

  @14.2.1(1)
  Scenario Outline: Only an IRR is owed 48 hours' notice of a visit
    # Clocks go forward on 2026-03-08 and back on 2025-11-02.
    Given the rules in force on 2025-06-10
    And the IRR status is <IRR>
    And the notice time is <notice>
    And the visit time is <visit>
    When the site visit's notice is checked
    Then the permission is <allowed>

    Examples:
      | case                               | IRR | notice                 | visit               | allowed |
      | a minute short                     | yes | 2025-06-08 09:01       | 2025-06-10 09:00    | no      |
      | exactly                            | yes | 2025-06-08 09:00       | 2025-06-10 09:00    | yes     |
      | a week                             | yes | 2025-06-03 09:00       | 2025-06-10 09:00    | yes     |
      | no notice                          | yes | none                   | 2025-06-10 09:00    | no      |
      | two days of 47 hours               | yes | 2026-03-07 09:00       | 2026-03-09 09:00    | no      |
      | 48 hours in autumn                 | yes | 2025-11-01 10:00       | 2025-11-03 09:00    | yes     |
      | notice timed in UTC                | yes | 2025-06-08T14:00+00:00 | 2025-06-10 09:00    | yes     |
      | no IRR, no notice                  | no  | none                   | 2025-06-10 09:00    | yes     |
      | no IRR, short notice               | no  | 2025-06-10 08:00       | 2025-06-10 09:00    | yes     |
      | a second short                     | yes | 2025-06-08 09:00:31    | 2025-06-10 09:00:30 | no      |
      | 48 hours in spring                 | yes | 2026-03-07 08:00       | 2026-03-09 09:00    | yes     |
      | an evening visit                   | yes | 2025-06-08 18:30       | 2025-06-10 19:30    | yes     |
      | in the first of the repeated hours | yes | 2025-11-02T01:30-05:00 | 2025-11-04 00:45    | yes     |
      | in the second of them              | yes | 2025-11-02T01:30-06:00 | 2025-11-04 00:45    | no      |
