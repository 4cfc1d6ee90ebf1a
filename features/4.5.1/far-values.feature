Feature: Values beyond the usual range in the DAM

  @4.5.1(4)(c)(ii)(B)
  Scenario Outline: A minimum down time of nearly a day is kept to the hour
    # 22 hours lie between the peaks, which gain $48,000 each. Running through them loses $22,000, which is more than
    # a second start.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | min down time |
      | G1       | 50  | 100 | <down>        |
    And the resource offers:
      | resource | first hour | last hour | Startup Offer | Minimum-Energy Offer | curve             |
      | G1       | 1          | 24        | 18,452.34     | 20                   | 50 @ 20; 100 @ 20 |
    And the energy bids:
      | name | first hour | last hour | MW  | price |
      | Peak | 1          |           | 100 | 500   |
      | Peak | 24         |           | 100 | 500   |
      | Low  | 1          | 24        | 80  | 0     |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the resource awards include:
      | resource | hour | MW        |
      | G1       | 12   | <between> |
    And the objective is <objective>

    Examples:
      | case                    | day        | down | between | objective |
      | it can rest             | 2026-01-15 | 22   | 0       | 59,095.32 |
      | it cannot               | 2026-01-15 | 23   | 50      | 55,547.66 |
      | it cannot, before RTC+B | 2025-06-10 | 23   | 50      | 55,547.66 |

  @4.5.1(8) @4.5.1(10)
  Scenario: Congestion takes a path's DASPPs beyond the limits of an offer
    Given the rules in force on 2026-01-15
    And the inputs:
      | day ahead source price | -412.37  |
      | day ahead sink price   | 9,318.46 |
    When the CRR's path is priced
    Then the path price is 9,730.83

  @4.5.1(8)(b)(i)
  Scenario: 13.2 kV and 13.8 kV are two voltages
    Given the rules in force on 2026-01-15
    And the System Lambda is 31
    And the buses:
      | bus  | energized | station | kV   | LMP   |
      | Low  | yes       | Mill    | 13.2 | 20.14 |
      | High | yes       | Mill    | 13.8 | 26.38 |
      | Dead | no        | Mill    | 13.8 |       |
    When the de-energized buses are priced
    Then the LMPs are Dead: 26.38
