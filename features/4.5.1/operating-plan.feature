Feature: What the DAM and RUC take from the COP and the Resource Parameters

  @3.9.1(6)(b)
  Scenario Outline: Of two configurations shown On-Line at the start, the longer running one is so
    # CC1 has no moves, so it runs on as it is, at $80 a MWh. The other three run on too, for 3 x 10 x $80,
    # which would not repay a start.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | train | LSL | HSL | On-Line at start | hours in state |
      | 1x1      | CC1   | 50  | 100 | yes              | <1x1>          |
      | 2x1      | CC1   | 100 | 200 | yes              | <2x1>          |
      | 3x1      | CC1   | 150 | 300 | no               | 50             |
      | Other    | CC2   | 10  | 10  | yes              | 20             |
      | G1       |       | 10  | 10  | yes              | 3              |
      | G2       |       | 10  | 10  | yes              | 30             |
    And the resource offers:
      | resource | first hour | Startup Offer | Minimum-Energy Offer | curve    |
      | 1x1      | 1          | 1,000         | 20                   | 100 @ 20 |
      | 2x1      | 1          | 1,500         | 20                   | 200 @ 20 |
      | Other    | 1          | 1,000         | 20                   | 10 @ 20  |
      | G1       | 1          | 1,000         | 20                   | 10 @ 20  |
      | G2       | 1          | 1,000         | 20                   | 10 @ 20  |
    And the energy bids:
      | name | first hour | MW  | price |
      | B1   | 1          | 400 | 100   |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the objective is <objective>

    Examples:
      | case        | day        | 1x1 | 2x1 | objective |
      | the smaller | 2025-06-10 | 9   | 8   | 10,400    |
      | the larger  | 2025-12-05 | 8   | 9   | 18,400    |

  @3.9.1(6)(b)
  Scenario: Two configurations that have run equally long cannot both be On-Line at the start
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | train | LSL | HSL | On-Line at start | hours in state |
      | 1x1      | CC1   | 50  | 100 | yes              | 8              |
      | 2x1      | CC1   | 100 | 200 | yes              | 8              |
    When the DAM is cleared
    Then the input is rejected because of the Resources
    And no paragraph forbids it

  @3.9.1(6)(c)(ii)
  Scenario Outline: Off-Line Non-Spin cannot come from a configuration in which the train cannot start
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | train | LSL | HSL | transitions to | can start |
      | 1x1      | CC1   | 60  | 120 | 2x1            | yes       |
      | 2x1      | CC1   | 130 | 260 | 1x1            | no        |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices      | Off-Line |
      | A2   | 2x1      | 1          | 260 | Non-Spin: 2 | yes      |
      | A1   | 1x1      | 1          | 120 | Non-Spin: 7 | yes      |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Non-Spin | 1          | 70 | <curve>      |
    When the DAM is cleared
    Then the input is rejected because of the Ancillary Service Offers
    And 3.9.1(6)(c)(ii) forbids it
    But a system may instead drop A2 from the Ancillary Service Offers
    # Whether the 1x1's offer then counts depends on which of (i) and (ii) is applied first.
    And the services are:
      | service  | hour | procured     |
      | Non-Spin | 1    | one of 0; 70 |
    And the objective is one of <objective>

    # With the 1x1: 70 x $7, from a worth of 70 x $500 under RTC+B. Without it, 70 x $4,999.97 or nothing.
    Examples:
      | case         | day        | curve    | objective         |
      | before RTC+B | 2025-06-10 |          | -490; -349,997.90 |
      | under RTC+B  | 2025-12-05 | 70 @ 500 | 34,510; 0         |

  @3.9.1(6)(c)(ii)
  Scenario: A train offers Off-Line Non-Spin where it can start, and On-Line services where it cannot
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | train | LSL | HSL | transitions to | can start |
      | 1x1      | CC1   | 60  | 120 | 2x1            | yes       |
      | 2x1      | CC1   | 130 | 260 | 1x1            | no        |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices      | Off-Line |
      | A1   | 1x1      | 1          | 120 | Non-Spin: 7 | yes      |
      | A2   | 2x1      | 5          | 100 | Non-Spin: 2 | no       |
    And the Ancillary Service Plan:
      | service  | first hour | MW |
      | Non-Spin | 1          | 70 |
      | Non-Spin | 5          | 70 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the services are:
      | service  | hour | procured | MCPC |
      | Non-Spin | 1    | 70       | 7    |
      | Non-Spin | 5    | 70       | 2    |

  @3.9.1(6)(d)
  Scenario Outline: A train starts at the offer for its warmth
    # It has been off for 3 hours when the day begins. The hour gains 100 x $80, less the start.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | train | LSL | HSL | hours in state | hours to intermediate | hours to cold |
      | 1x1      | CC1   | 50  | 100 | 3              | 5                     | 9             |
    And the resource offers:
      | resource | first hour | Startup Offer | intermediate startup offer | cold startup offer | Minimum-Energy Offer | curve    |
      | 1x1      | <hour>     | 1,000         | 1,300                      | 1,900              | 20                   | 100 @ 20 |
    And the energy bids:
      | name | first hour | MW  | price |
      | B1   | <hour>     | 400 | 100   |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the objective is <objective>

    Examples:
      | case         | day        | hour | objective |
      | hot          | 2025-06-10 | 2    | 7,000     |
      | intermediate | 2025-06-10 | 3    | 6,700     |
      | cold         | 2025-12-05 | 7    | 6,100     |

  @3.9.1(6)(d)
  Scenario: A move to a cold configuration pays the rise to its cold offer
    # 200 x $80, less $2,500 - $1,000. Both hot, the move costs $600, and both cold $1,300. The whole offer is
    # $2,500 cold or $1,600 hot.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | train | LSL | HSL | transitions to | On-Line at start | hours in state | hours to cold |
      | 1x1      | CC1   | 50  | 100 | 2x1            | yes              | 6              | 9             |
      | 2x1      | CC1   | 100 | 200 | 1x1            | no               | 20             | 9             |
    And the resource offers:
      | resource | first hour | Startup Offer | cold startup offer | Minimum-Energy Offer | curve    |
      | 1x1      | 1          | 1,000         | 1,200              | 20                   | 100 @ 20 |
      | 2x1      | 1          | 1,600         | 2,500              | 20                   | 200 @ 20 |
    And the energy bids:
      | name | first hour | MW  | price |
      | B1   | 1          | 400 | 100   |
    When the DAM is cleared
    Then the objective is 14,500
    But under interpretation dam-train-warmth the objective may instead be one of 15,400; 14,700
    But under interpretation dam-start-costs the objective may instead be one of 13,500; 14,400

  @3.9.1(6)(d)
  Scenario: A train that stays in its configuration pays for no start, hot or cold
    # Each hour gains 100 x $80.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | train | LSL | HSL | On-Line at start | hours to cold |
      | 1x1      | CC1   | 50  | 100 | yes              | 9             |
    And the resource offers:
      | resource | first hour | last hour | Startup Offer | cold startup offer | Minimum-Energy Offer | curve    |
      | 1x1      | 1          | 2         | 1,000         | 1,200              | 20                   | 100 @ 20 |
    And the energy bids:
      | name | first hour | last hour | MW  | price |
      | B1   | 1          | 2         | 400 | 100   |
    When the DAM is cleared
    Then the objective is 16,000

  @3.9.1(5)(c)(ii) @3.9.1(5)(d)(ii) @4.4.7.2(8)
  Scenario: An ESR whose limits lie on one side of 0 MW is held to them, even at a loss
    # It must sell 10 MW that it offers at $40 for $30, and then buy 20 MW that it bids $25 for at $30.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind | LSL | HSL |
      | S1       | ESR  | -50 | 50  |
    And the resource offers:
      | resource | first hour | LSL | HSL | curve                             |
      | S1       | 1          | 10  | 50  | -50 @ 25; 0 @ 25; 0 @ 40; 50 @ 40 |
      | S1       | 2          | -50 | -20 | -50 @ 25; 0 @ 25; 0 @ 40; 50 @ 40 |
    And the energy bids:
      | name | first hour | MW  | price |
      | B1   | 1          | 100 | 30    |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E1   | 2          | 100 | 30    |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the resource awards are:
      | resource | hour | MW  |
      | S1       | 1    | 10  |
      | S1       | 2    | -20 |
    And the objective is -200

  @3.9.1(5)(c)(ii) @3.18(1)
  Scenario: An ESR that can only charge, and has no curve, offers the MW between its limits
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind | LSL | HSL |
      | S1       | ESR  | -50 | -20 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices |
      | A1   | S1       | 1          | 100 | RRS: 1 |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | RRS     | 1          | 90 | 90 @ 500     |
    When the DAM is cleared
    Then the procured of RRS, 1 in the services is 30

  @3.18(1)
  Scenario: A CLR with no curve offers Reg-Down up to the MW between its limits
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | kind | LSL | HSL |
      | L1       | CLR  | 0   | 45  |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices      |
      | A1   | L1       | 1          | 100 | Reg-Down: 1 |
    And the Ancillary Service Plan:
      | service  | first hour | MW |
      | Reg-Down | 1          | 90 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the procured of Reg-Down, 1 in the services is 45

  @3.9.1(6)(d)
  Scenario Outline: RUC too starts a train at the offer for its warmth
    # The start, 100 x $20 at LSL, and 20 x $0.05 above it.
    Given the rules in force on 2026-08-12
    And the Operating Day is 2026-08-12
    And the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%
    And the Resources:
      | Resource | train | LSL | HSL | MOC | hours in state | hours to intermediate | hours to cold | Startup Offer | intermediate startup offer | cold startup offer | Minimum-Energy Offer | cold start time |
      | 1x1      | CC1   | 100 | 200 | 50  | <off>          | 5                     | 9             | 1,000.37      | 1,300.64                   | 1,900.43           | 20                   | 2               |
    And the COP:
      | resource | first hour | status |
      | 1x1      | 1          | OFF    |
    And the forecast:
      | hour | load |
      | 1    | 120  |
    When RUC is run
    Then the objective is <objective>

    Examples:
      | case         | off | objective |
      | hot          | 4   | 3,001.37  |
      | intermediate | 5   | 3,301.64  |
      | cold         | 9   | 3,901.43  |
