Feature: Clawing capital payments back

  Background:
    Given the rules in force on 2025-06-10

  @6.5.1.1(4)(d)(iii)(A) @6.5.1.1(4)(d)(iii)(B)
  Scenario Outline: More than five Business Days of notice puts the claw-back into Settlement
    # The True-Up is on Monday, December 1. Back from it, past Thanksgiving, the Business Days are November 26,
    # 25, 24, 21 and 20. Forty-five days from November 20 is January 4.
    Given the received is <received>
    And the designation is operational
    And the months:
      | month      | capital payments | True-Up    |
      | 2025-06-01 | $100,000         | 2025-12-01 |
    And the loads:
      | month      | QSE | AML |
      | 2025-06-01 | Q1  | 500 |
    When the capital payments are clawed back
    Then the charges are:
      | month      | amount   | method   | due   |
      | 2025-06-01 | $100,000 | <method> | <due> |

    Examples:
      | case               | received   | method       | due        |
      | six Business Days  | 2025-11-19 | Settlement   | 2025-12-01 |
      | five Business Days | 2025-11-20 | after notice | 2026-01-04 |
      | four Business Days | 2025-11-21 | after notice | 2026-01-05 |
      | after the True-Up  | 2026-01-30 | after notice | 2026-03-16 |

  @6.5.1.1(4)(d)(iii) @6.5.1.1(4)(d)(iii)(A) @6.5.1.1(4)(d)(iii)(B) @6.5.1.1(4)(d)(iii)(C)
  Scenario: One notice splits the term, and each month goes back by its own Load Ratio Share
    # The fifth Business Day after December 22 is December 31. Q3 had no Load in June, and Q2 none in August.
    Given the received is 2025-12-22
    And the Christmas holidays are 2025-12-24; 2025-12-25
    And the designation is operational
    And the months:
      | month      | capital payments | True-Up    |
      | 2025-09-01 | $10,000          | 2026-03-02 |
      | 2025-08-01 | $40,000          | 2026-01-28 |
      | 2025-07-01 | $60,000          | 2025-12-29 |
      | 2025-06-01 | $100,000         | 2025-12-01 |
    And the loads:
      | month      | QSE | AML   |
      | 2025-06-01 | Q1  | 7,500 |
      | 2025-06-01 | Q2  | 2,500 |
      | 2025-06-01 | Q3  | 0     |
      | 2025-07-01 | Q1  | 4,000 |
      | 2025-07-01 | Q2  | 1,000 |
      | 2025-07-01 | Q3  | 3,000 |
      | 2025-08-01 | Q1  | 1,000 |
      | 2025-08-01 | Q3  | 4,000 |
      | 2025-09-01 | Q1  | 1,000 |
    When the capital payments are clawed back
    Then the charges are:
      | month      | amount   | method       | due        |
      | 2025-06-01 | $100,000 | after notice | 2026-02-05 |
      | 2025-07-01 | $60,000  | after notice | 2026-02-05 |
      | 2025-08-01 | $40,000  | Settlement   | 2026-01-28 |
      | 2025-09-01 | $10,000  | Settlement   |            |
    And the due of 2025-09-01 in the charges is 2026-03-02
    But under interpretation claw-back-of-later-months the due of 2025-09-01 in the charges may instead be 2026-01-28
    And the repayments are:
      | month      | QSE | LRS   | amount   |
      | 2025-06-01 | Q1  | 0.75  | -$75,000 |
      | 2025-06-01 | Q2  | 0.25  | -$25,000 |
      | 2025-06-01 | Q3  | 0     | $0       |
      | 2025-07-01 | Q1  | 0.5   | -$30,000 |
      | 2025-07-01 | Q2  | 0.125 | -$7,500  |
      | 2025-07-01 | Q3  | 0.375 | -$22,500 |
      | 2025-08-01 | Q1  | 0.2   | -$8,000  |
      | 2025-08-01 | Q3  | 0.8   | -$32,000 |
      | 2025-09-01 | Q1  | 1     | -$10,000 |

  @6.5.1.1(4)(d)(iii)(C)
  Scenario: Shares that fall between cents
    # 100 × 1/7, 2/7 and 4/7 are 14.2857, 28.5714 and 57.1429. Cut to cents they leave one over, for the first.
    Given the received is 2025-10-01
    And the designation is operational
    And the months:
      | month      | capital payments | True-Up    |
      | 2025-06-01 | $100             | 2025-12-01 |
    And the loads:
      | month      | QSE | AML |
      | 2025-06-01 | Q1  | 400 |
      | 2025-06-01 | Q2  | 100 |
      | 2025-06-01 | Q3  | 200 |
    When the capital payments are clawed back
    Then the repayments are:
      | month      | QSE | amount                     |
      | 2025-06-01 | Q1  | between -57.143 and -57.14 |
      | 2025-06-01 | Q2  | between -14.29 and -14.285 |
      | 2025-06-01 | Q3  | between -28.572 and -28.57 |

  @6.5.1.1(4)(d)(iii)
  Scenario: Any other designation claws nothing back
    Given the received is 2025-10-01
    And the designation is other
    And the months:
      | month      | capital payments | True-Up    |
      | 2025-06-01 | $100,000         | 2025-12-01 |
    And the loads:
      | month      | QSE | AML |
      | 2025-06-01 | Q1  | 500 |
    When the capital payments are clawed back
    Then the charges are none
    And the repayments are none

  @6.5.1.1(4)(d)(iii)(C)
  Scenario: A month with nothing to repay needs no Load
    Given the received is 2025-06-10
    And the designation is operational
    And the months are 2025-03-01 @ $0 @ 2025-08-28; 2025-04-01 @ $0 @ 2025-09-29; 2025-05-01 @ $700 @ 2025-10-28
    And the loads are 2025-04-01 @ Q1 @ 400; 2025-05-01 @ Q1 @ 500
    When the capital payments are clawed back
    Then the repayments are:
      | month      | QSE | amount |
      | 2025-04-01 | Q1  | $0     |
      | 2025-05-01 | Q1  | -$700  |
    But no paragraph demands an answer to such an input

  @6.5.1.1(4)(d)(iii)(C)
  Scenario: A month with something to repay and no row of Load is rejected
    Given the received is 2025-06-10
    And the designation is operational
    And the months are 2025-05-01 @ $700 @ 2025-10-28
    And the loads are none
    When the capital payments are clawed back
    Then the input is rejected because of the loads
    And no paragraph forbids it

  @6.5.1.1(4)(d)(iii) @6.5.1.1(4)(d)(iii)(C)
  Scenario Outline: Money with nowhere to go, and dates that cannot be, are rejected
    Given the received is 2025-10-01
    And the designation is operational
    And the months:
      | month      | capital payments | True-Up    |
      | 2025-06-01 | $100,000         | <June>     |
      | <second>   | $60,000          | 2025-12-29 |
    And the loads:
      | month      | QSE   | AML   |
      | 2025-06-01 | Q1    | 500   |
      | 2025-07-01 | Q1    | <AML> |
      | <month>    | <QSE> | 0     |
    When the capital payments are clawed back
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case                     | June       | second     | AML | month      | QSE | field   |
      | a month with no Load     | 2025-12-01 | 2025-07-01 | 0   | 2025-07-01 | Q2  | loads   |
      | Load outside the term    | 2025-12-01 | 2025-07-01 | 500 | 2025-08-01 | Q2  | loads   |
      | a True-Up on its own day | 2025-06-01 | 2025-07-01 | 500 | 2025-07-01 | Q2  | True-Up |
      | True-Ups out of order    | 2025-12-30 | 2025-07-01 | 500 | 2025-07-01 | Q2  | True-Up |
      | a month in mid-month     | 2025-12-01 | 2025-07-15 | 500 | 2025-07-01 | Q2  | month   |

  @6.5.1.1(4)(d)(iii)
  Scenario Outline: Nothing is charged or repaid twice
    Given the received is 2025-10-01
    And the designation is operational
    And the months are <months>
    And the loads are <loads>
    When the capital payments are clawed back
    Then the input is rejected because of the <case>
    And no paragraph forbids it

    Examples:
      | case   | months                                                       | loads                                        |
      | months | 2025-06-01 @ 100 @ 2025-12-01; 2025-06-01 @ 100 @ 2025-12-01 | 2025-06-01 @ Q1 @ 500                        |
      | loads  | 2025-06-01 @ 100 @ 2025-12-01                                | 2025-06-01 @ Q1 @ 500; 2025-06-01 @ Q1 @ 300 |

  @6.5.1.1(4)(d)(iii)(A)
  Scenario: A True-Up that was put off can share its day with the next month's
    Given the received is 2025-12-01
    And the designation is operational
    And the months:
      | month      | capital payments | True-Up    |
      | 2025-06-01 | $100,000         | 2025-12-29 |
      | 2025-07-01 | $60,000          | 2025-12-29 |
    And the loads are 2025-06-01 @ Q1 @ 500; 2025-07-01 @ Q1 @ 500
    When the capital payments are clawed back
    Then the charges are:
      | month      | method     | due        |
      | 2025-06-01 | Settlement | 2025-12-29 |
      | 2025-07-01 | Settlement | 2025-12-29 |

  @6.5.1.1(4)(d)(iii)(C)
  Scenario: The cent left over follows the remainder, and not the size of the share
    # 100 × 2/3 and 1/3 are 66.667 and 33.333.
    Given the received is 2025-10-01
    And the designation is operational
    And the months are 2025-06-01 @ $100 @ 2025-12-01
    And the loads are 2025-06-01 @ Q1 @ 100; 2025-06-01 @ Q2 @ 200
    When the capital payments are clawed back
    Then the repayments are:
      | month      | QSE | amount                     |
      | 2025-06-01 | Q1  | between -33.334 and -33.33 |
      | 2025-06-01 | Q2  | between -66.67 and -66.666 |

  @6.5.1.1(4)(d)(iii)(B)
  Scenario Outline: The 45 days are calendar days, across a change of the clock or a leap day
    Given the received is <received>
    And the designation is operational
    And the months are 2025-03-01 @ $7,654,321.09 @ 2025-08-28
    And the loads are 2025-03-01 @ Q1 @ 500
    When the capital payments are clawed back
    Then the charges are 2025-03-01 @ $7,654,321.09 @ after notice @ <due>

    Examples:
      | case     | received   | due        |
      | autumn   | 2025-10-01 | 2025-11-15 |
      | leap day | 2028-02-01 | 2028-03-17 |

  @6.5.1.1(4)(d)(iii)(A) @6.5.1.1(4)(d)(iii)(B)
  Scenario: The designated days at Christmas do not count as notice
    # Past December 25 and 28, the fifth Business Day after December 22 is December 31.
    Given the received is 2026-12-22
    And the Christmas holidays are 2026-12-28; 2026-12-25
    And the designation is operational
    And the months are 2026-07-01 @ $60,000 @ 2026-12-31
    And the loads are 2026-07-01 @ Q1 @ 500
    When the capital payments are clawed back
    Then the charges are 2026-07-01 @ $60,000 @ after notice @ 2027-02-05

  @6.5.1.1(4)(d)(iii) @6.5.1.1(4)(d)(iii)(C)
  Scenario: Two months that are alike are both repaid, by Load to the kWh
    # Each month's Load adds up to 20 MWh.
    Given the received is 2025-12-01
    And the designation is operational
    And the months are 2025-06-01 @ $1,000,000 @ 2025-12-29; 2025-07-01 @ $1,000,000 @ 2025-12-29
    And the loads:
      | month      | QSE | AML    |
      | 2025-06-01 | Q1  | 12.344 |
      | 2025-06-01 | Q2  | 7.656  |
      | 2025-07-01 | Q1  | 12.344 |
      | 2025-07-01 | Q2  | 7.656  |
    When the capital payments are clawed back
    Then the repayments are:
      | month      | QSE | amount    |
      | 2025-06-01 | Q1  | -$617,200 |
      | 2025-06-01 | Q2  | -$382,800 |
      | 2025-07-01 | Q1  | -$617,200 |
      | 2025-07-01 | Q2  | -$382,800 |

  @6.5.1.1(4)(d)(iii)(A) @6.5.1.1(4)(d)(iii)(B)
  Scenario Outline: Christmas takes two days from the notice, and never three
    # With either pair, December 29 is the sixth Business Day after December 17.
    Given the received is 2025-12-17
    And the Christmas holidays are <holidays>
    And the designation is operational
    And the months are 2025-07-01 @ $60,000 @ 2025-12-29
    And the loads are 2025-07-01 @ Q1 @ 500
    When the capital payments are clawed back
    Then the charges are 2025-07-01 @ $60,000 @ Settlement @ 2025-12-29

    Examples:
      | case              | holidays               |
      | with the Eve      | 2025-12-24; 2025-12-25 |
      | with the next day | 2025-12-25; 2025-12-26 |
