Feature: Opening and closing a REC Account, and visiting a facility

  @14.3.1(1) @14.1(3) @14.4(1) @14.2(1)(a)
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
      | rules      | role       | agreement | representative | certified | missing                                             |
      | 2025-06-10 | generator  | yes       | yes            | yes       | none                                                |
      | 2025-06-10 | generator  | yes       | yes            | no        | certification                                       |
      | 2025-06-10 | aggregator | no        | no             | no        | agreement; designated_representative; certification |

  @14.3.1(1) @14.1(3) @14.2(1)(c)[pre-NPRR1218] @14.2(1)(b)[NPRR1218]
  Scenario Outline: A Retail Entity needs the agreement and a representative
    Given the rules in force on <rules>
    And the inputs:
      | role                      | <role>           |
      | agreement                 | <agreement>      |
      | Designated Representative | <representative> |
      | certification             | <certified>      |
    When a REC Account is applied for
    Then the missing prerequisites are <missing>

    Examples:
      | rules      | role          | agreement | representative | certified | missing                   |
      | 2025-06-10 | retail_entity | yes       | yes            | no        | none                      |
      | 2025-06-10 | retail_entity | no        | yes            | no        | agreement                 |
      | 2024-07-01 | retail_entity | yes       | no             | no        | designated_representative |

  @14.3.1(1) @14.1(3) @14.2(1)(d)[pre-NPRR1218] @14.2(1)(c)[NPRR1218] @14.2(1)(e)[pre-NPRR1218]
  @14.2(1)(d)[NPRR1218]
  Scenario Outline: Anyone else may hold an account on the same terms
    Given the rules in force on <rules>
    And the inputs:
      | role                      | <role>           |
      | agreement                 | <agreement>      |
      | Designated Representative | <representative> |
      | certification             | <certified>      |
    When a REC Account is applied for
    Then the missing prerequisites are <missing>

    Examples:
      | rules      | role  | agreement | representative | certified | missing                   |
      | 2025-06-10 | other | yes       | yes            | no        | none                      |
      | 2025-06-10 | other | yes       | no             | no        | designated_representative |
      | 2024-07-01 | other | yes       | yes            | no        | none                      |
      | 2024-07-01 | other | yes       | no             | no        | designated_representative |

  @14.3.1(1) @14.1(3) @14.2(1)(b)[pre-NPRR1218]
  Scenario Outline: Before NPRR1218 offset generators registered too
    Given the rules in force on <rules>
    And the inputs:
      | role                      | <role>           |
      | agreement                 | <agreement>      |
      | Designated Representative | <representative> |
      | certification             | <certified>      |
    When a REC Account is applied for
    Then the missing prerequisites are <missing>

    Examples:
      | rules      | role             | agreement | representative | certified | missing   |
      | 2024-07-01 | offset_generator | yes       | yes            | no        | none      |
      | 2024-07-01 | offset_generator | no        | yes            | no        | agreement |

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
      | case                 | IRR | notice                 | visit            | allowed |
      | a minute short       | yes | 2025-06-08 09:01       | 2025-06-10 09:00 | no      |
      | exactly              | yes | 2025-06-08 09:00       | 2025-06-10 09:00 | yes     |
      | a week               | yes | 2025-06-03 09:00       | 2025-06-10 09:00 | yes     |
      | no notice            | yes | none                   | 2025-06-10 09:00 | no      |
      | two days of 47 hours | yes | 2026-03-07 09:00       | 2026-03-09 09:00 | no      |
      | 48 hours in autumn   | yes | 2025-11-01 10:00       | 2025-11-03 09:00 | yes     |
      | notice timed in UTC  | yes | 2025-06-08T14:00+00:00 | 2025-06-10 09:00 | yes     |
      | no IRR, no notice    | no  | none                   | 2025-06-10 09:00 | yes     |
      | no IRR, short notice | no  | 2025-06-10 08:00       | 2025-06-10 09:00 | yes     |
