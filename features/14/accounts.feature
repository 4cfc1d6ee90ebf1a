Feature: Transferring and retiring credits

  @14.7(1)
  Scenario Outline: A transfer takes effect when the receiver confirms it
    Given the rules in force on 2025-06-10
    And the holdings are:
      | account | credit | issue year | quantity |
      | A       | rec    | 2024       | 100      |
    And the requests are:
      | name | day        | action   | account | credit | issue year | quantity | receiver | confirmed on |
      | T1   | 2025-06-02 | transfer | A       | rec    | 2024       | 30       | B        | <confirmed>  |
    And the statement date is 2025-06-10
    When the REC accounts are brought up to date
    Then the outcomes are T1: <outcome>
    And the balances are <balances>
    And the retirements are none

    Examples:
      | confirmed  | outcome | balances                                 |
      | 2025-06-02 | done    | A @ rec @ 2024 @ 70; B @ rec @ 2024 @ 30 |
      | 2025-06-10 | done    | A @ rec @ 2024 @ 70; B @ rec @ 2024 @ 30 |
      | 2025-06-11 | pending | A @ rec @ 2024 @ 100                     |
      | none       | pending | A @ rec @ 2024 @ 100                     |

  @14.7(1) @14.7(2) @14.7(4) @14.10(1) @14.3.2(1)
  Scenario: Credits belong to the account that they stand in
    # T1 is confirmed on June 5. B cannot retire before then, and A cannot send the same credits again.
    Given the rules in force on 2025-06-10
    And the holdings are:
      | account | credit | issue year | quantity |
      | A       | rec    | 2024       | 100      |
    And the requests are:
      | name | day        | action    | account | credit | issue year | quantity | receiver | confirmed on |
      | R2   | 2025-06-06 | voluntary | B       | rec    | 2024       | 25       |          |              |
      | T2   | 2025-06-01 | transfer  | A       | rec    | 2024       | 41       | C        | 2025-06-06   |
      | T1   | 2025-06-02 | transfer  | A       | rec    | 2024       | 60       | B        | 2025-06-05   |
      | R1   | 2025-06-04 | voluntary | B       | rec    | 2024       | 10       |          |              |
    And the statement date is 2025-06-10
    When the REC accounts are brought up to date
    Then the outcomes are T1: done; R1: not_in_account; R2: done; T2: not_in_account
    And the balances are:
      | account | credit | issue year | quantity |
      | A       | rec    | 2024       | 40       |
      | B       | rec    | 2024       | 35       |

  @14.10(1) @14.10.2(1)[pre-NPRR1218] @14.10.2(1)[NPRR1218] @14.10.1(1)[NPRR1250] @14.2(1)(i)[pre-NPRR1218]
  @14.2(1)(h)[NPRR1218] @14.2(1)(f)[NPRR1250]
  Scenario Outline: The Designated Representative can retire what the account holds, and only once
    Given the rules in force on <rules>
    And the holdings are:
      | account | credit             | issue year | quantity |
      | A       | rec                | <issued>   | 100      |
      | A       | compliance_premium | <issued>   | 20       |
    And the requests are:
      | name       | day          | action    | account | credit             | issue year | quantity | by representative |
      | stranger   | <year>-06-02 | voluntary | A       | rec                | <issued>   | 1        | no                |
      | too many   | <year>-06-02 | voluntary | A       | rec                | <issued>   | 101      | yes               |
      | wrong year | <year>-06-02 | voluntary | A       | rec                | <earlier>  | 1        | yes               |
      | all        | <year>-06-02 | voluntary | A       | rec                | <issued>   | 100      | yes               |
      | again      | <year>-06-03 | voluntary | A       | rec                | <issued>   | 1        | yes               |
      | premiums   | <year>-06-03 | voluntary | A       | compliance_premium | <issued>   | 5        | yes               |
    And the statement date is <year>-06-10
    When the REC accounts are brought up to date
    Then the outcomes are:
      | request    | outcome                       |
      | stranger   | not_designated_representative |
      | too many   | not_in_account                |
      | wrong year | not_in_account                |
      | all        | done                          |
      | again      | not_in_account                |
      | premiums   | done                          |
    And the balances are A @ compliance_premium @ <issued> @ 15
    And the retirements are:
      | account | credit             | reason    | quantity |
      | A       | rec                | voluntary | 100      |
      | A       | compliance_premium | voluntary | 5        |

    Examples:
      | case     | rules      | year | issued | earlier |
      | RPS      | 2024-07-01 | 2024 | 2023   | 2022    |
      | NPRR1218 | 2025-06-10 | 2025 | 2024   | 2023    |
      | NPRR1250 | 2026-01-15 | 2025 | 2024   | 2023    |

  @14.10(1) @14.10.1(1)
  Scenario: Each reason for retiring is recorded, and what is unused stays
    Given the rules in force on 2025-06-10
    And the holdings are:
      | account | credit | issue year | quantity |
      | A       | rec    | 2024       | 100      |
    And the requests are:
      | name | day        | action    | account | credit | issue year | quantity |
      | R1   | 2025-03-03 | mandatory | A       | rec    | 2024       | 50       |
      | R2   | 2025-03-04 | mandatory | A       | rec    | 2024       | 10       |
      | R3   | 2025-03-05 | voluntary | A       | rec    | 2024       | 15       |
    And the statement date is 2025-06-10
    When the REC accounts are brought up to date
    Then the retirements are:
      | account | credit | reason    | quantity |
      | A       | rec    | mandatory | 60       |
      | A       | rec    | voluntary | 15       |
    And the balances are A @ rec @ 2024 @ 25

  @14.10.3(1)[baseline] @14.10.2(1)[NPRR1250] @14.2(1)(j)[pre-NPRR1218] @14.2(1)(i)[NPRR1218] @14.2(1)(g)[NPRR1250]
  Scenario Outline: Unused credits are retired on the day that they expire
    # Credits of 2022 expire on 2025-04-01, so a request of the next day comes too late.
    # Those of 2021 expired on 2024-04-01, which was a Monday.
    Given the rules in force on <rules>
    And the holdings are:
      | account | credit | issue year | quantity |
      | A       | rec    | 2024       | 100      |
      | A       | rec    | <old>      | 40       |
      | A       | rec    | <gone>     | 0        |
    And the requests are:
      | name | day          | action    | account | credit | issue year | quantity |
      | R1   | <year>-03-31 | voluntary | A       | rec    | <old>      | 10       |
      | R2   | <year>-04-02 | voluntary | A       | rec    | <old>      | 5        |
    And the statement date is <through>
    When the REC accounts are brought up to date
    Then the outcomes are R1: done; R2: <R2>
    And the balances are A @ rec @ 2024 @ 100<old balance>
    And the retirements are A @ rec @ voluntary @ 10<expired>

    Examples:
      | case           | rules      | through    | R2             | old balance           | expired                     | year | old  | gone |
      | the day before | 2025-06-10 | 2025-03-31 | pending        | ; A @ rec @ 2022 @ 30 |                             | 2025 | 2022 | 2021 |
      | the day        | 2025-06-10 | 2025-04-01 | pending        |                       | ; A @ rec @ expiration @ 30 | 2025 | 2022 | 2021 |
      | the day after  | 2025-06-10 | 2025-04-02 | not_in_account |                       | ; A @ rec @ expiration @ 30 | 2025 | 2022 | 2021 |
      | RPS            | 2024-07-01 | 2024-04-02 | not_in_account |                       | ; A @ rec @ expiration @ 30 | 2024 | 2021 | 2020 |
      | NPRR1250       | 2026-01-15 | 2025-04-02 | not_in_account |                       | ; A @ rec @ expiration @ 30 | 2025 | 2022 | 2021 |

  @14.7(1) @14.10.2(1)[NPRR1250] @14.3.2(1) @14.3.2(6)[NPRR1250] @2.1-Compliance-Premium
  Scenario: The last Compliance Premiums can be transferred, and expire in 2027 with their issue year
    # Credits of 2024 serve 2024 to 2026, and expire on 2027-04-01 wherever they then stand.
    Given the rules in force on 2026-01-15
    And the holdings are:
      | account | credit             | issue year | quantity |
      | A       | compliance_premium | 2024       | 100      |
      | A       | rec                | 2025       | 50       |
    And the requests are:
      | name | day        | action   | account | credit             | issue year | quantity | receiver | confirmed on |
      | T1   | 2027-03-01 | transfer | A       | compliance_premium | 2024       | 30       | B        | 2027-03-02   |
    And the statement date is 2027-12-31
    When the REC accounts are brought up to date
    Then the outcomes are T1: done
    And the balances are A @ rec @ 2025 @ 50
    And the retirements are:
      | account | credit             | reason     | quantity |
      | A       | compliance_premium | expiration | 70       |
      | B       | compliance_premium | expiration | 30       |

  @14.7(1)
  Scenario Outline: An impossible transfer is refused
    Given the rules in force on 2025-06-10
    And the holdings are:
      | account | credit | issue year | quantity |
      | A       | rec    | 2024       | 100      |
      | A       | rec    | <year>     | 100      |
    And the requests are:
      | name   | day        | action   | account | credit | issue year | quantity | receiver   | confirmed on |
      | T1     | 2025-06-02 | transfer | A       | rec    | 2024       | 30       | B          | 2025-06-02   |
      | <name> | 2025-06-02 | transfer | A       | rec    | 2024       | 30       | <receiver> | <confirmed>  |
    And the statement date is 2025-06-10
    When the REC accounts are brought up to date
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case               | year | name | receiver | confirmed  | field             |
      | no receiver        | 2023 | T2   |          | 2025-06-02 | receiver          |
      | confirmed too soon | 2023 | T2   | B        | 2025-06-01 | confirmation date |
      | one name twice     | 2023 | T1   | B        | 2025-06-02 | requests          |
      | one holding twice  | 2024 | T2   | B        | 2025-06-02 | holdings          |

  @14.7(3) @14.7(1)
  Scenario: Both sides are told of a transfer once it is complete
    # T2 awaits its confirmation, T3 asks for more than is left, and R1 is no transfer.
    Given the rules in force on 2025-06-10
    And the holdings are:
      | account | credit | issue year | quantity |
      | A       | rec    | 2024       | 100      |
    And the requests are:
      | name | day        | action    | account | credit | issue year | quantity | receiver | confirmed on |
      | T1   | 2025-06-02 | transfer  | A       | rec    | 2024       | 60       | B        | 2025-06-03   |
      | T2   | 2025-06-02 | transfer  | A       | rec    | 2024       | 10       | C        |              |
      | T3   | 2025-06-04 | transfer  | A       | rec    | 2024       | 41       | C        | 2025-06-04   |
      | R1   | 2025-06-05 | voluntary | A       | rec    | 2024       | 5        |          |              |
    And the statement date is 2025-06-10
    When the REC accounts are brought up to date
    Then the notices are:
      | request | account |
      | T1      | A       |
      | T1      | B       |

  @14.10.3(1)[baseline] @14.10.2(1)[NPRR1250] @14.2(1)(j)[pre-NPRR1218] @14.2(1)(i)[NPRR1218] @14.2(1)(g)[NPRR1250]
  Scenario Outline: Compliance Premiums expire as RECs do
    Given the rules in force on <day>
    And the holdings are:
      | account | credit             | issue year | quantity |
      | A       | compliance_premium | <old>      | 40       |
      | A       | compliance_premium | <young>    | 100      |
    And the requests are none
    And the statement date is <day>
    When the REC accounts are brought up to date
    Then the balances are A @ compliance_premium @ <young> @ 100
    And the retirements are A @ compliance_premium @ expiration @ 40

    Examples:
      | case     | day        | old  | young |
      | RPS      | 2024-07-01 | 2021 | 2022  |
      | NPRR1218 | 2025-06-10 | 2022 | 2023  |
      | NPRR1250 | 2026-04-15 | 2023 | 2024  |
