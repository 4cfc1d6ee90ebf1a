Feature: The markets under LCAP

  @4.4.11.1(3)(c) @4.4.11(1)(a)
  Scenario: On the last day of 2021 SCED prices a shortage a dollar above LCAP
    Given the rules in force on 2021-12-31
    And the GTBD is 300 MW
    And the Resources are:
      | Resource | LSL | HSL | offer            |
      | G1       | 0   | 100 | 0 @ 20; 100 @ 20 |
    When SCED runs
    Then the System Lambda is $2,001

  @4.4.11.1(3)(c) @4.4.11(1)(a)[pre-RTC] @4.4.11(2)
  Scenario Outline: An offer of energy or of a service above LCAP is not used
    # E1 would have served the bid, and A1 the plan.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the LCAP period is yes
    And the Resources:
      | Resource | kind | LSL | HSL |
      | L1       | load | 0   | 100 |
    And the energy only offers:
      | name | first hour | curve                  |
      | E1   | 1          | 50 @ 20; 60 @ <energy> |
    And the energy bids:
      | name | first hour | MW | price |
      | B1   | 1          | 10 | 50    |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW | prices                      |
      | A1   | L1       | 1          | 50 | RRS: 5; Non-Spin: <service> |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | RRS     | 1          | 20 | <curve>      |
    When the DAM is cleared
    Then the input is rejected because of the <field>
    And 4.4.11(2) forbids it
    But a system may instead drop <row> from the <field>
    And the MW of B1, 1 in the awards is <bought>
    And the procured of RRS, 1 in the services is <procured>

    Examples:
      | case                    | day        | curve    | energy   | service  | field                    | row | bought | procured |
      | energy, before RTC+B    | 2025-11-12 |          | 2,000.01 | 2,000    | energy only offers       | E1  | 0      | 20       |
      | a service, before RTC+B | 2025-11-12 |          | 2,000    | 2,000.01 | Ancillary Service Offers | A1  | 10     | 0        |
      | energy, RTC+B           | 2026-08-20 | 20 @ 500 | 2,000.01 | 2,000    | energy only offers       | E1  | 0      | 20       |
      | a service, RTC+B        | 2026-08-20 | 20 @ 500 | 2,000    | 2,000.01 | Ancillary Service Offers | A1  | 10     | 0        |

  @4.4.11(1)(a) @22P-Appendix-2-Table-2-1
  Scenario Outline: The DAM's penalty on a service follows the SWCAP down to LCAP
    # RRS's penalty is a cent below the SWCAP, so an offer at LCAP is lawful, but too dear while LCAP holds.
    Given the rules in force on 2025-11-12
    And the Operating Day is 2025-11-12
    And the LCAP period is <LCAP>
    And the Resources:
      | Resource | LSL | HSL |
      | G1       | 0   | 300 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW | prices        |
      | A1   | G1       | 1          | 10 | RRS: 1,999.98 |
      | A2   | G1       | 1          | 90 | RRS: 2,000    |
    And the Ancillary Service Plan:
      | service | first hour | MW |
      | RRS     | 1          | 50 |
    When the DAM is cleared
    Then the procured of RRS, 1 in the services is <procured>

    Examples:
      | case | LCAP | procured |
      | LCAP | yes  | 10       |
      | HCAP | no   | 50       |

  Rule: Under RTC+B the demand curves fall with VOLL

    Background:
      Given the rules in force on 2026-08-20

    @4.4.11.1(3)(c) @4.4.12(2)
    Scenario: The AORDC starts at half of LCAP when its mean is zero
      Given the LCAP period is yes
      And the AORDC mean is 0 MW
      And the AORDC deviation is 1,000 MW
      And the reserve levels are 3,000
      When the AORDC's points are calculated
      Then the price at 3,000 is $1,000

    @4.4.11.1(3)(c) @4.4.12(2)
    Scenario: Each service's MW inside the MCL stand their usual distance above LCAP
      Given the LCAP period is yes
      And the plan is:
        | Reg-Up   | 400   |
        | Reg-Down | 392   |
        | RRS      | 2,300 |
        | ECRS     | 1,150 |
        | Non-Spin | 1,878 |
      When the demand curves are built
      Then the Reg-Up is 0 @ 6,052; 360 @ 6,052
      And the Reg-Down is 0 @ 2,000; 392 @ 2,000
      And the RRS is 0 @ 4,051; 2,070 @ 4,051
      And the ECRS is 0 @ 2,050; 345 @ 2,050
      And the Non-Spin is 0 @ 2,000; 225 @ 2,000

    @4.4.11.1(3)(c) @4.4.12(2)
    Scenario: The DAM's curves are read at LCAP too
      Given the LCAP period is yes
      And the market is DAM
      And the plan is:
        | Reg-Up   | 400   |
        | Reg-Down | 392   |
        | RRS      | 2,300 |
        | ECRS     | 1,150 |
        | Non-Spin | 1,878 |
      And the quantities are Reg-Down: 392; RRS: 2,070
      When the demand curves are read
      Then the prices are:
        | service  | MW    | price |
        | Reg-Down | 392   | 2,000 |
        | RRS      | 2,070 | 4,051 |

    @4.4.11.1(3)(c) @4.5.1(9)[NPRR1268]
    Scenario Outline: The DAM caps a scarce service's MCPC at the VOLL of the day
      Given the Operating Day is 2026-08-20
      And the LCAP period is <LCAP>
      And the Ancillary Service Offers:
        | name | first hour | MW  | prices     |
        | Only | 1          | 100 | Reg-Up: 10 |
      And the Ancillary Service Plan:
        | service | first hour | MW  | demand curve  |
        | Reg-Up  | 1          | 360 | 360 @ <curve> |
      When the DAM is cleared
      Then the answer is feasible and optimal
      And the MCPC of Reg-Up, 1 in the services is <MCPC>

      Examples:
        | case | LCAP | curve | MCPC  |
        | LCAP | yes  | 6,052 | 2,000 |
        | HCAP | no   | 9,052 | 5,000 |
