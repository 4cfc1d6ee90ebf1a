Feature: Run times, starts and Combined Cycle Trains in the DAM

  @4.5.1(4)(c)(ii)(B)
  Scenario Outline: A unit that starts runs for its minimum run time
    # The peak hour gains 100 x $80. Each other hour at LSL sells 50 MW for $10 that cost $20, and loses $500.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | min run time |
      | G1       | 50  | 100 | <run>        |
    And the resource offers:
      | resource | first hour | last hour | Startup Offer | Minimum-Energy Offer | curve             |
      | G1       | <first>    | <last>    | 0             | 20                   | 50 @ 20; 100 @ 20 |
    And the energy bids:
      | name | first hour | last hour | MW  | price |
      | Peak | <peak>     |           | 100 | 100   |
      | Low  | 1          | 24        | 80  | 10    |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the objective is <objective>

    Examples:
      | case                                | day        | run | first | last | peak | objective |
      | one hour, before RTC+B              | 2025-06-10 | 1   | 1     | 6    | 2    | 8,000     |
      | three hours, before RTC+B           | 2025-06-10 | 3   | 1     | 6    | 2    | 7,000     |
      | as long as its offer, before RTC+B  | 2025-06-10 | 6   | 1     | 6    | 2    | 5,500     |
      | longer than its offer, before RTC+B | 2025-06-10 | 7   | 1     | 6    | 2    | 0         |
      | one hour, RTC+B                     | 2025-12-05 | 1   | 1     | 6    | 2    | 8,000     |
      | three hours, RTC+B                  | 2025-12-05 | 3   | 1     | 6    | 2    | 7,000     |
      | as long as its offer, RTC+B         | 2025-12-05 | 6   | 1     | 6    | 2    | 5,500     |
      | longer than its offer, RTC+B        | 2025-12-05 | 7   | 1     | 6    | 2    | 0         |

  @4.5.1(4)(c)(ii)(B)
  Scenario Outline: A unit that stops stays off for its minimum down time
    # Two hours lie between the peaks. Running through them loses $500 in each.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | min down time |
      | G1       | 50  | 100 | <down>        |
    And the resource offers:
      | resource | first hour | last hour | Startup Offer | Minimum-Energy Offer | curve             |
      | G1       | 1          | 4         | 0             | 20                   | 50 @ 20; 100 @ 20 |
    And the energy bids:
      | name | first hour | last hour | MW  | price |
      | Peak | 1          |           | 100 | 100   |
      | Peak | 4          |           | 100 | 100   |
      | Low  | 1          | 4         | 80  | 10    |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the resource awards are:
      | resource | hour | MW        |
      | G1       | 1    | 100       |
      | G1       | 2    | <between> |
      | G1       | 3    | <between> |
      | G1       | 4    | 100       |
    And the objective is <objective>

    Examples:
      | case                          | day        | down | between | objective |
      | time to rest, before RTC+B    | 2025-06-10 | 2    | 0       | 16,000    |
      | no time to rest, before RTC+B | 2025-06-10 | 3    | 50      | 15,000    |
      | time to rest, RTC+B           | 2025-12-05 | 2    | 0       | 16,000    |
      | no time to rest, RTC+B        | 2025-12-05 | 3    | 50      | 15,000    |

  @4.5.1(4)(c)(ii)(B)
  Scenario Outline: Minimum times carry over from the day before
    # At a bid of $10 it would rather be off, and at $100 it would rather run.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | min run time | min down time | On-Line at start | hours in state |
      | G1       | 50  | 50  | <run>        | <down>        | <online>         | <so far>       |
    And the resource offers:
      | resource | first hour | last hour | Startup Offer | Minimum-Energy Offer | curve   |
      | G1       | 1          | 3         | 0             | 20                   | 50 @ 20 |
    And the energy bids:
      | name | first hour | last hour | MW | price |
      | B1   | 1          | 3         | 80 | <bid> |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the resource awards are:
      | resource | hour | MW       |
      | G1       | 1    | <first>  |
      | G1       | 2    | <second> |
      | G1       | 3    | <third>  |

    Examples:
      | case                                         | day        | run | down | online | so far | bid | first | second | third |
      | two hours of its run are left, before RTC+B  | 2025-06-10 | 3   | 1    | yes    | 1      | 10  | 50    | 50     | 0     |
      | its run is served, before RTC+B              | 2025-06-10 | 3   | 1    | yes    | 3      | 10  | 0     | 0      | 0     |
      | two hours of its rest are left, before RTC+B | 2025-06-10 | 1   | 3    | no     | 1      | 100 | 0     | 0      | 50    |
      | its rest is served, before RTC+B             | 2025-06-10 | 1   | 3    | no     | 3      | 100 | 50    | 50     | 50    |
      | two hours of its run are left, RTC+B         | 2025-12-05 | 3   | 1    | yes    | 1      | 10  | 50    | 50     | 0     |
      | its run is served, RTC+B                     | 2025-12-05 | 3   | 1    | yes    | 3      | 10  | 0     | 0      | 0     |
      | two hours of its rest are left, RTC+B        | 2025-12-05 | 1   | 3    | no     | 1      | 100 | 0     | 0      | 50    |
      | its rest is served, RTC+B                    | 2025-12-05 | 1   | 3    | no     | 3      | 100 | 50    | 50     | 50    |

  @4.5.1(4)(b)
  Scenario Outline: A start is paid at the offer for the unit's warmth
    # It has been off for 3 hours when the day begins. The hour gains 50 x $80, less the start.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | hours in state | hours to intermediate | hours to cold |
      | G1       | 50  | 50  | 3              | 5                     | 9             |
    And the resource offers:
      | resource | first hour | Startup Offer | intermediate startup offer | cold startup offer | Minimum-Energy Offer | curve   |
      | G1       | <hour>     | 100           | 200                        | 400                | 20                   | 50 @ 20 |
    And the energy bids:
      | name | first hour | MW | price |
      | B1   | <hour>     | 80 | 100   |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the objective is <objective>

    Examples:
      | case            | day        | hour | objective |
      | off for 4 hours | 2025-06-10 | 2    | 3,900     |
      | off for 5 hours | 2025-06-10 | 3    | 3,800     |
      | off for 8 hours | 2025-12-05 | 6    | 3,800     |
      | off for 9 hours | 2025-12-05 | 7    | 3,600     |

  @4.5.1(4)(b)
  Scenario Outline: A unit that ran earlier in the day starts warmer
    # It runs on into hour 1 with no start. Each of its two hours gains $4,000.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | LSL | HSL | On-Line at start | hours to intermediate | hours to cold |
      | G1       | 50  | 50  | yes              | 3                     | 6             |
    And the resource offers:
      | resource | first hour | Startup Offer | intermediate startup offer | cold startup offer | Minimum-Energy Offer | curve   |
      | G1       | 1          | 100           | 200                        | 400                | 20                   | 50 @ 20 |
      | G1       | <hour>     | 100           | 200                        | 400                | 20                   | 50 @ 20 |
    And the energy bids:
      | name | first hour | last hour | MW | price |
      | B1   | 1          | 8         | 80 | 100   |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the objective is <objective>

    Examples:
      | case            | hour | objective |
      | off for 1 hour  | 3    | 7,900     |
      | off for 2 hours | 4    | 7,900     |
      | off for 3 hours | 5    | 7,800     |
      | off for 5 hours | 7    | 7,800     |
      | off for 6 hours | 8    | 7,600     |

  @4.5.1(4)(b)
  Scenario: A run that joins a self-committed hour has no start to pay
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | LSL | HSL |
      | G1       | 50  | 50  |
    And the resource offers:
      | resource | first hour | last hour | Startup Offer | Minimum-Energy Offer | curve   |
      | G1       | 1          | 2         | 1,000         | 20                   | 50 @ 20 |
      | G1       | 3          |           |               |                      | 50 @ 20 |
    And the energy bids:
      | name | first hour | last hour | MW | price |
      | B1   | 1          | 3         | 80 | 100   |
    When the DAM is cleared
    Then the objective is 12,000
    But under interpretation dam-start-costs the objective may instead be 11,000

  @4.5.1(4)(c)(ii)(B)
  Scenario Outline: A train runs one configuration at a time, and moves only as it is registered to
    # The train can neither start in 2x1 nor shut down from it.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | train | LSL | HSL | transitions to | can start | can shut down |
      | 1x1      | CC1   | 50  | 100 | <up>           | yes       | yes           |
      | 2x1      | CC1   | 100 | 200 | <down>         | no        | no            |
    And the resource offers:
      | resource | first hour | last hour | Startup Offer | Minimum-Energy Offer | curve              |
      | 1x1      | 11         | 14        | 0             | 20                   | 50 @ 20; 100 @ 20  |
      | 2x1      | 11         | 14        | 0             | 20                   | 100 @ 20; 200 @ 20 |
    And the energy bids:
      | name | first hour | last hour | MW  | price |
      | B1   | 11         | 14        | 400 | 100   |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards are:
      | name | hour | MW       |
      | B1   | 11   | 100      |
      | B1   | 12   | <middle> |
      | B1   | 13   | <middle> |
      | B1   | 14   | 100      |

    Examples:
      | case                            | day        | up   | down | middle |
      | up and down again, before RTC+B | 2025-06-10 | 2x1  | 1x1  | 200    |
      | no way up, before RTC+B         | 2025-06-10 | none | 1x1  | 100    |
      | no way down, before RTC+B       | 2025-06-10 | 2x1  | none | 100    |
      | up and down again, RTC+B        | 2025-12-05 | 2x1  | 1x1  | 200    |
      | no way up, RTC+B                | 2025-12-05 | none | 1x1  | 100    |
      | no way down, RTC+B              | 2025-12-05 | 2x1  | none | 100    |

  @4.5.1(4)(c)(iii)(E)
  Scenario Outline: In the day's last hour a train is in a configuration that can shut down
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | train | LSL | HSL | transitions to | can shut down |
      | 1x1      | CC1   | 50  | 100 | 2x1            | <small>       |
      | 2x1      | CC1   | 100 | 200 | 1x1            | <large>       |
    And the resource offers:
      | resource | first hour | last hour | Startup Offer | Minimum-Energy Offer | curve              |
      | 1x1      | 23         | 24        | 0             | 20                   | 50 @ 20; 100 @ 20  |
      | 2x1      | 23         | 24        | 0             | 20                   | 100 @ 20; 200 @ 20 |
    And the energy bids:
      | name | first hour | last hour | MW  | price |
      | B1   | 23         | 24        | 400 | 100   |
    When the DAM is cleared
    Then the awards are:
      | name | hour | MW     |
      | B1   | 23   | <23rd> |
      | B1   | 24   | <24th> |
    But under interpretation dam-last-hour the awards may instead be:
      | name | hour | MW           |
      | B1   | 23   | <23rd>       |
      | B1   | 24   | <by a chain> |

    Examples:
      | case                               | day        | small | large | 23rd | 24th | by a chain |
      | both can, before RTC+B             | 2025-06-10 | yes   | yes   | 200  | 200  | 200        |
      | only the smaller can, before RTC+B | 2025-06-10 | yes   | no    | 200  | 100  | 200        |
      | both can, RTC+B                    | 2025-12-05 | yes   | yes   | 200  | 200  | 200        |
      | only the smaller can, RTC+B        | 2025-12-05 | yes   | no    | 200  | 100  | 200        |

  @4.5.1(4)(c)(iii)(E)
  Scenario Outline: A train that has no way to shut down is not committed into the last hour
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | train | LSL | HSL | can shut down |
      | 2x1      | CC1   | 100 | 200 | <can>         |
    And the resource offers:
      | resource | first hour | last hour | Startup Offer | Minimum-Energy Offer | curve              |
      | 2x1      | 24         |           | 0             | 20                   | 100 @ 20; 200 @ 20 |
    And the energy bids:
      | name | first hour | MW  | price |
      | B1   | 24         | 400 | 100   |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the resource awards are:
      | resource | hour | committed |
      | 2x1      | 24   | <can>     |

    Examples:
      | case                    | day        | can |
      | it can, before RTC+B    | 2025-06-10 | yes |
      | it cannot, before RTC+B | 2025-06-10 | no  |
      | it can, RTC+B           | 2025-12-05 | yes |
      | it cannot, RTC+B        | 2025-12-05 | no  |

  @4.5.1(4)(b) @4.5.1(4)(c)(ii)(B)
  Scenario: A move up to a larger configuration pays the rise in the Startup Offer
    # 300 MWh gain $80 each. The start costs $1,000, and the move $1,600 less that.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | train | LSL | HSL | transitions to | can start |
      | 1x1      | CC1   | 50  | 100 | 2x1            | yes       |
      | 2x1      | CC1   | 100 | 200 | 1x1            | no        |
    And the resource offers:
      | resource | first hour | last hour | Startup Offer | Minimum-Energy Offer | curve              |
      | 1x1      | 1          | 2         | 1,000         | 20                   | 50 @ 20; 100 @ 20  |
      | 2x1      | 1          | 2         | 1,600         | 20                   | 100 @ 20; 200 @ 20 |
    And the energy bids:
      | name | first hour | last hour | MW  | price |
      | B1   | 1          | 2         | 400 | 100   |
    When the DAM is cleared
    Then the objective is 22,400
    But under interpretation dam-start-costs the objective may instead be 21,400
