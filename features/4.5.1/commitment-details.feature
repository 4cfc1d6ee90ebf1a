Feature: Initial states, warmth and trains at the edges of a commitment

  @4.5.1(4)(c)(ii)(B)
  Scenario: A self-committed hour stands though the unit has not rested from the day before
    # 4.4.9.1(3) sets its minimum down time aside. 50 MWh gain $80 each.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | LSL | HSL | min down time | hours in state |
      | G1       | 50  | 50  | 4             | 1              |
    And the resource offers:
      | resource | first hour | curve   |
      | G1       | 1          | 50 @ 20 |
    And the energy bids:
      | name | first hour | MW | price |
      | B1   | 1          | 80 | 100   |
    When the DAM is cleared
    Then the objective is 4,000

  @4.5.1(4)(b)
  Scenario Outline: Only an hour of running warms a unit
    # It is cold. Its start is free in hours 1 and 2, but an hour's run would lose $1,000 to save $300.
    # Hour 3 gains 50 x $80, less the cold start.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | LSL | HSL | min run time | min down time | hours to cold |
      | G1       | 50  | 50  | <least>      | <least>       | 4             |
    And the resource offers:
      | resource | first hour | last hour | Startup Offer | cold startup offer | Minimum-Energy Offer | curve   |
      | G1       | 1          | 2         | 0             | 0                  | 20                   | 50 @ 20 |
      | G1       | 3          |           | 100           | 400                | 20                   | 50 @ 20 |
    And the energy bids:
      | name | first hour | last hour | MW | price |
      | B1   | 1          | 2         | 80 | 0     |
      | B1   | 3          |           | 80 | 100   |
    When the DAM is cleared
    Then the objective is 3,600

    Examples:
      | case                | least |
      | no minimum times    | 0     |
      | minimums of an hour | 1     |

  @4.5.1(4)(b)
  Scenario: A cold start in the first hour is not warmed by the stop that follows it
    # 50 x $80, less the cold start.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | LSL | HSL | hours in state | hours to intermediate | hours to cold |
      | G1       | 50  | 50  | 10             | 3                     | 6             |
    And the resource offers:
      | resource | first hour | Startup Offer | intermediate startup offer | cold startup offer | Minimum-Energy Offer | curve   |
      | G1       | 1          | 100           | 200                        | 400                | 20                   | 50 @ 20 |
    And the energy bids:
      | name | first hour | MW | price |
      | B1   | 1          | 80 | 100   |
    When the DAM is cleared
    Then the objective is 3,600

  @4.5.1(4)(b)
  Scenario: A unit cannot be cold before it has stopped being hot
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | LSL | HSL | hours to intermediate | hours to cold |
      | G1       | 50  | 50  | 6                     | 3             |
    And the resource offers:
      | resource | first hour | Startup Offer | intermediate startup offer | cold startup offer | Minimum-Energy Offer | curve   |
      | G1       | 1          | 100           | 200                        | 400                | 20                   | 50 @ 20 |
    When the DAM is cleared
    Then the input is rejected because of the resource offers
    And no paragraph forbids it

  @4.5.1(4)(c)(ii)(B)
  Scenario: A train stops where its QSE's plan ends, though the DAM could not stop it there
    # Hour 1 would lose money. The self-committed hour gains 100 x $80.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | train | LSL | HSL | can shut down |
      | 2x1      | CC1   | 50  | 100 | no            |
    And the resource offers:
      | resource | first hour | Startup Offer | Minimum-Energy Offer | curve    |
      | 2x1      | 1          | 0             | 20                   | 100 @ 20 |
      | 2x1      | 2          |               |                      | 100 @ 20 |
    And the energy bids:
      | name | first hour | MW  | price |
      | B1   | 1          | 400 | 10    |
      | B1   | 2          | 400 | 100   |
    When the DAM is cleared
    Then the objective is 8,000

  @4.5.1(4)(c)(ii)(B)
  Scenario: A train that was On-Line and offers nothing does not hold up the market
    # 80 MWh of another seller gain $70 each.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | train | LSL | HSL | can shut down | On-Line at start |
      | 2x1      | CC1   | 50  | 100 | no            | yes              |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E1   | 1          | 100 | 30    |
    And the energy bids:
      | name | first hour | MW | price |
      | B1   | 1          | 80 | 100   |
    When the DAM is cleared
    Then the objective is 5,600

  @4.5.1(4)(c)(iii)(A) @3.9.1(6)(c)(i)
  Scenario: A configuration's Off-Line Non-Spin is held to the HSL of its own hour
    # In hour 1 the 2x1 has the higher HSL, 100 MW, so its offer counts and meets the whole plan: 80 x $2.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | train | LSL | HSL |
      | 1x1      | CC1   | 20  | 70  |
      | 2x1      | CC1   | 20  | 60  |
    And the resource offers:
      | resource | first hour | HSL | Startup Offer | Minimum-Energy Offer | curve    |
      | 2x1      | 1          | 100 | 0             | 20                   | 100 @ 20 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices      | Off-Line |
      | A1   | 1x1      | 1          | 40  | Non-Spin: 1 | yes      |
      | A2   | 2x1      | 1          | 100 | Non-Spin: 2 | yes      |
    And the Ancillary Service Plan:
      | service  | first hour | MW |
      | Non-Spin | 1          | 80 |
    When the DAM is cleared
    Then the objective is -160

  @4.5.1(4)(c)(ii)(B)
  Scenario: A train of ten configurations takes the last of its registered moves
    # It is On-Line in the 3x1, and can start in none of the others. Each MW gains $80.
    Given the rules in force on 2026-08-12
    And the Operating Day is 2026-08-12
    And the Resources:
      | Resource | train | LSL   | HSL    | can start | On-Line at start | transitions to                                       |
      | 1x0      | CC1   | 60.4  | 170.3  | no        | no               | 3x1                                                  |
      | 2x0      | CC1   | 120.8 | 340.6  | no        | no               | 3x1                                                  |
      | 3x0      | CC1   | 181.2 | 510.9  | no        | no               | 3x1                                                  |
      | 1x1      | CC1   | 140.3 | 255.4  | no        | no               | 3x1                                                  |
      | 1x1-DB   | CC1   | 140.3 | 281.7  | no        | no               | 3x1                                                  |
      | 2x1      | CC1   | 280.6 | 512.3  | no        | no               | 3x1                                                  |
      | 2x1-DB   | CC1   | 280.6 | 566.4  | no        | no               | 3x1                                                  |
      | 3x1      | CC1   | 420.9 | 770.6  | no        | yes              | 1x0; 2x0; 3x0; 1x1; 1x1-DB; 2x1; 2x1-DB; 3x1-DB; 4x1 |
      | 3x1-DB   | CC1   | 420.9 | 851.3  | no        | no               | 3x1                                                  |
      | 4x1      | CC1   | 561.2 | 1028.4 | no        | no               | 3x1                                                  |
    And the resource offers:
      | resource | first hour | Startup Offer | Minimum-Energy Offer | curve        |
      | 3x1      | 1          | 0             | 20                   | 770.6 @ 20   |
      | 3x1-DB   | 1          | 0             | 20                   | 851.3 @ 20   |
      | 4x1      | 1          | 0             | 20                   | 1,028.4 @ 20 |
    And the energy bids:
      | name | first hour | MW    | price |
      | B1   | 1          | 1,500 | 100   |
    When the DAM is cleared
    Then the MW of 4x1, 1 in the resource awards is 1,028.4
