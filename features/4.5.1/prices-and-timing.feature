Feature: The DAM's start, its distribution factors and its fallback prices

  @4.5.1(1)
  Scenario Outline: A processing delay puts the start off
    Given the rules in force on 2025-06-10
    And the inputs:
      | delay began    | <began>    |
      | delay resolved | <resolved> |
    When the start of the DAM is set
    Then the results are:
      | earliest start  | <earliest> |
      | latest start    | <latest>   |
      | Notice required | <notice>   |

    Examples:
      | case                | began | resolved | earliest | latest | notice |
      | no delay            | none  | none     | 10:00    | 10:00  | no     |
      | over before 0900    | 08:00 | 08:59    | 10:00    | 10:00  | no     |
      | over at 0900        | 08:00 | 09:00    | 10:00    | 10:00  | no     |
      | the two limits meet | 09:10 | 09:30    | 10:30    | 10:30  | yes    |
      | fifteen minutes     | 09:30 | 09:45    | 10:25    | 10:45  | yes    |
      | past 1000           | 09:50 | 11:20    | 11:40    | 12:20  | yes    |

  @4.5.1(1)
  Scenario Outline: The start is never more than an hour after the delay ends
    Given the rules in force on 2025-12-05
    And the delay began is <began>
    And the delay resolved is <resolved>
    When the start of the DAM is set
    Then the latest start is <latest>
    But under interpretation dam-delay-limits the latest start may instead be <by length>
    And the earliest start is <latest>
    But under interpretation dam-delay-limits the earliest start may instead be <by length>

    Examples:
      | case               | began | resolved | latest | by length |
      | a minute past 0900 | 08:30 | 09:01    | 10:01  | 10:11     |
      | from 0905          | 09:05 | 09:35    | 10:35  | 10:40     |

  @4.5.1(1)
  Scenario: A delay cannot end before it begins
    Given the rules in force on 2025-06-10
    And the delay began is 09:30
    And the delay resolved is 09:20
    When the start of the DAM is set
    Then the input is rejected because of the delay resolved
    And no paragraph forbids it

  @4.5.1(5)
  Scenario Outline: A Load Zone's energized buses share it by their Load
    Given the rules in force on <rules>
    And the buses:
      | bus | energized | Private Use Network | proxy day load | estimated load | forecast load | preceding day load |
      | A   | yes       | no                  | 60             | 5              | <A>           | 10                 |
      | B   | yes       | yes                 | 90             | 20             | <B>           | 40                 |
      | C   | no        | no                  | 50             | 5              | <C>           | 50                 |
    When the Load distribution factors are derived
    Then the factors are A: <share A>; B: <share B>; C: 0

    Examples:
      | case                           | rules                    | A  | B  | C  | share A | share B |
      | the proxy day and the estimate | 2025-06-10               | 30 | 20 | 10 | 0.75    | 0.25    |
      | NPRR1004, the forecast         | 2025-12-05 with NPRR1004 | 30 | 20 | 10 | 0.6     | 0.4     |
      | NPRR1004, no forecast          | 2025-12-05 with NPRR1004 |    |    |    | 0.2     | 0.8     |

  @4.5.1(8) @4.5.1(8)(a) @4.5.1(8)(b) @4.5.1(8)(b)(i) @4.5.1(8)(b)(ii) @4.5.1(8)(b)(iii)
  Scenario: A de-energized bus takes its LMP from the first rule that applies
    Given the rules in force on 2025-06-10
    And the System Lambda is 31
    And the buses:
      | bus     | energized | station | kV  | priced as | LMP |
      | N1      | yes       | North   | 345 |           | 20  |
      | N2      | yes       | North   | 345 |           | 30  |
      | N3      | yes       | North   | 138 |           | 70  |
      | S1      | yes       | South   | 345 |           | 55  |
      | Chosen  | no        | North   | 345 | S1        |     |
      | Voltage | no        | North   | 345 |           |     |
      | Station | no        | North   | 69  |           |     |
      | Alone   | no        | West    | 345 |           |     |
    When the de-energized buses are priced
    Then the LMPs are:
      | bus     | LMP |
      | Chosen  | 55  |
      | Voltage | 25  |
      | Station | 40  |
      | Alone   | 31  |

  @4.5.1(9) @4.5.1(10)[pre-RTC]
  Scenario Outline: The MCPC is the Shadow Price, up to the day's cap
    Given the rules in force on <rules>
    And the Shadow Price is <shadow price>
    And the preceding day's MCPC is 7
    When the Day-Ahead MCPC is set
    Then the MCPC is <MCPC>

    Examples:
      | case                    | rules                       | shadow price | MCPC     |
      | under VOLL              | 2025-12-05                  | 4,999.99     | 4,999.99 |
      | at VOLL                 | 2025-12-05                  | 5,000        | 5,000    |
      | over VOLL               | 2025-12-05                  | 5,000.01     | 5,000    |
      | zero                    | 2025-06-10                  | 0            | 0        |
      | under SWCAP             | 2025-06-10                  | 4,999.99     | 4,999.99 |
      | at SWCAP                | 2025-06-10                  | 5,000        | 5,000    |
      | over SWCAP              | 2025-06-10                  | 5,000.01     | 5,000    |
      | no cap without NPRR1268 | 2025-12-05 without NPRR1268 | 5,000.01     | 5,000.01 |

  @4.5.1(11)[pre-RTC]
  Scenario: An MCPC that cannot be calculated is the preceding day's
    Given the rules in force on 2025-06-10
    And the preceding day's MCPC is 7.25
    When the Day-Ahead MCPC is set
    Then the MCPC is 7.25

  @4.5.1(9)
  Scenario: RTC+B removes that fallback
    Given the rules in force on 2025-12-05
    And the preceding day's MCPC is 7.25
    When the Day-Ahead MCPC is set
    Then the input is rejected because of the Shadow Price
    And no paragraph forbids it

  @4.5.1(8) @4.5.1(12)[pre-RTC] @4.5.1(10)[RTC+B]
  Scenario Outline: CRRs settle on Real-Time prices only when there are no DASPPs
    Given the rules in force on <day>
    And the inputs:
      | day ahead source price | <source> |
      | day ahead sink price   | <sink>   |
      | real time source price | 18       |
      | real time sink price   | 43       |
    When the CRR's path is priced
    Then the path price is <price>
    And the statement is <statement>

    Examples:
      | case                       | day        | source | sink | price | statement |
      | with DASPPs, before RTC+B  | 2025-06-10 | 20     | 32   | 12    | Day-Ahead |
      | without them, before RTC+B | 2025-06-10 | none   | none | 25    | Real-Time |
      | with DASPPs, RTC+B         | 2025-12-05 | 20     | 32   | 12    | Day-Ahead |
      | without them, RTC+B        | 2025-12-05 | none   | none | 25    | Real-Time |

  @4.5.1(1)
  Scenario Outline: A delay's first and last seconds count
    # It lasts 1 h 46 min 49 s, and the start moves by that and ten minutes.
    Given the rules in force on <day>
    And the delay began is 09:41:23
    And the delay resolved is 11:28:12
    When the start of the DAM is set
    Then the results are:
      | earliest start  | 11:56:49 |
      | latest start    | 12:28:12 |
      | Notice required | yes      |

    Examples:
      | case                | day        |
      | before RTC+B        | 2025-12-04 |
      | under RTC+B         | 2026-08-12 |
      | the day of 23 hours | 2026-03-08 |
      | the day of 25 hours | 2026-11-01 |

  @4.5.1(1)
  Scenario: A delay into the evening is still counted on the Day-Ahead's clock
    Given the rules in force on 2026-08-12
    And the delay began is 09:55
    And the delay resolved is 19:20
    When the start of the DAM is set
    Then the earliest start is 19:35
    And the latest start is 20:20

  @4.5.1(9) @4.5.1(11)[pre-RTC]
  Scenario Outline: The preceding day's MCPC is used up to the last day before RTC+B, and only for want of a Shadow Price
    Given the rules in force on 2025-12-04
    And the Shadow Price is <shadow price>
    And the preceding day's MCPC is 1,874.36
    When the Day-Ahead MCPC is set
    Then the MCPC is <MCPC>

    Examples:
      | case                   | shadow price | MCPC     |
      | a Shadow Price         | 3,127.43     | 3,127.43 |
      | a Shadow Price of zero | 0            | 0        |
      | none                   | none         | 1,874.36 |
