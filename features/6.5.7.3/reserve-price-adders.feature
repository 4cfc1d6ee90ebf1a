Feature: ORDC price adders before RTC+B
  With v = VOLL - System Lambda, RTOFFPA is v / 2 times the chance that all reserves fall short, and RTORPA adds
  v / 2 times the chance that On-Line reserves do. A chance is 0.5 at X + 450 MW On-Line, and at X + 900 MW in all.

  @6.5.7.3(12)
  Scenario Outline: The adders follow reserves and System Lambda
    # On the slope the chances are 0.258402 and 0.158655. One MW above X they are 0.701678 and 0.773122.
    Given the rules in force on 2025-06-10
    And the inputs:
      | mean          | 900        |
      | deviation     | 1,200      |
      | PRC           | 3,000      |
      | RTOLCAP       | <RTOLCAP>  |
      | RTOFFCAP      | <RTOFFCAP> |
      | System Lambda | <lambda>   |
    When the ORDC adders are calculated
    Then the RTORPA is <RTORPA>
    And the RTOFFPA is <RTOFFPA>

    Examples:
      | case                | RTOLCAP | RTOFFCAP | lambda | RTORPA   | RTOFFPA  |
      | even chances        | 3,450   | 450      | 50     | 2,475.00 | 1,237.50 |
      | negative lambda     | 3,450   | 450      | -50    | 2,525.00 | 1,262.50 |
      | on the slope        | 4,000   | 1,100    | 100    | 1,021.79 | 388.71   |
      | On-Line at X        | 3,000   | 900      | 100    | 3,675.00 | 1,225.00 |
      | On-Line just over X | 3,001   | 899      | 100    | 2,944.11 | 1,225.00 |
      | all at X            | 2,000   | 1,000    | 100    | 4,900.00 | 2,450.00 |
      | all just over X     | 2,000   | 1,001    | 100    | 4,344.15 | 1,894.15 |

  @6.5.7.3(12)
  Scenario: A System Lambda above VOLL leaves no adder, and never a negative one
    Given the rules in force on 2023-09-06
    And the inputs:
      | mean          | 900   |
      | deviation     | 1,200 |
      | PRC           | 2,100 |
      | RTOLCAP       | 2,000 |
      | RTOFFCAP      | 0     |
      | System Lambda | 5,001 |
    When the ORDC adders are calculated
    Then the RTORPA is $0
    And the RTOFFPA is $0

  @6.5.7.3(12)
  Scenario Outline: Off-Line reserves count for nothing from EEA Level 1 down
    # Without its 450 MW Off-Line, the chance that all reserves fall short is 0.646170 and not 0.5.
    Given the rules in force on <day>
    And the inputs:
      | mean          | 900   |
      | deviation     | 1,200 |
      | PRC           | <PRC> |
      | RTOLCAP       | 3,450 |
      | RTOFFCAP      | 450   |
      | System Lambda | 50    |
    When the ORDC adders are calculated
    Then the RTORPA is <RTORPA>
    And the RTOFFPA is <RTOFFPA>

    Examples:
      | case           | day        | PRC     | RTORPA   | RTOFFPA  |
      | above 2,500 MW | 2023-11-01 | 2,500.1 | 2,475.00 | 1,237.50 |
      | at 2,500 MW    | 2023-11-01 | 2,500   | 2,836.77 | 1,599.27 |
      | below 2,500 MW | 2023-11-01 | 2,499.9 | 2,836.77 | 1,599.27 |
      | above 2,300 MW | 2023-10-31 | 2,300.1 | 2,475.00 | 1,237.50 |
      | at 2,300 MW    | 2023-10-31 | 2,300   | 2,836.77 | 1,599.27 |

  @6.5.7.3(12)
  Scenario Outline: X rose to 3,000 MW with the year 2022
    # At the end of 2021 X was 2,000 MW and VOLL the low cap of $2,000. Both chances are 0.5 in each row.
    Given the rules in force on <day>
    And the inputs:
      | mean          | 900       |
      | deviation     | 1,200     |
      | PRC           | 3,000     |
      | RTOLCAP       | <RTOLCAP> |
      | RTOFFCAP      | 450       |
      | System Lambda | 50        |
    When the ORDC adders are calculated
    Then the RTORPA is <RTORPA>
    And the RTOFFPA is <RTOFFPA>

    Examples:
      | case | day        | RTOLCAP | RTORPA | RTOFFPA  |
      | 2021 | 2021-12-31 | 2,450   | 975    | 487.50   |
      | 2022 | 2022-01-01 | 3,450   | 2,475  | 1,237.50 |

  @6.5.7.3(12)
  Scenario Outline: RTORPA has floors of $20 and $10 from November 2023
    # The curve alone gives $0.41 at 6,500 MW and $0.04 at 7,000 MW. RTOFFPA has no floor.
    Given the rules in force on <day>
    And the inputs:
      | mean          | 900       |
      | deviation     | 1,200     |
      | PRC           | 6,000     |
      | RTOLCAP       | <RTOLCAP> |
      | RTOFFCAP      | 3,000     |
      | System Lambda | 30        |
    When the ORDC adders are calculated
    Then the RTORPA is <RTORPA>
    And the RTOFFPA is $0.00

    Examples:
      | case             | day        | RTOLCAP | RTORPA |
      | at 6,500 MW      | 2023-11-01 | 6,500   | 20     |
      | above 6,500 MW   | 2023-11-01 | 6,500.1 | 10     |
      | at 7,000 MW      | 2023-11-01 | 7,000   | 10     |
      | above 7,000 MW   | 2023-11-01 | 7,000.1 | 0.036  |
      | before, 6,500 MW | 2023-10-31 | 6,500   | 0.407  |
      | before, 7,000 MW | 2023-10-31 | 7,000   | 0.036  |

  @6.5.7.3(13)
  Scenario Outline: The methodology is posted within two Business Days of the Board's approval
    Given the rules in force on <approved>
    And the Board approval is <approved>
    When the posting of the ORDC methodology is scheduled
    Then the posting day is <posted>

    Examples:
      | case              | approved   | posted     |
      | midweek           | 2025-06-24 | 2025-06-26 |
      | over a weekend    | 2025-06-26 | 2025-06-30 |
      | over Thanksgiving | 2024-11-26 | 2024-12-02 |

  @6.5.7.3(14)
  Scenario Outline: Next year's ORDC is posted twenty days after the Season ends
    Given the rules in force on <day>
    And the Operating Day is <day>
    When the posting of next year's ORDC is scheduled
    Then the posting day is <posted>
    And the Season start is <for>

    Examples:
      | case                | day        | posted     | for        |
      | last day of spring  | 2024-05-31 | 2024-06-20 | 2025-03-01 |
      | first day of summer | 2024-06-01 | 2024-09-20 | 2025-06-01 |
      | fall                | 2024-11-30 | 2024-12-20 | 2025-09-01 |
      | December            | 2023-12-01 | 2024-03-20 | 2024-12-01 |
      | leap day            | 2024-02-29 | 2024-03-20 | 2024-12-01 |

  @6.5.7.3(13)
  Scenario Outline: The two Business Days leave out the days designated at Christmas
    Given the rules in force on <approved>
    And the Board approval is <approved>
    And the Christmas holidays are 2024-12-26; 2024-12-25
    When the posting of the ORDC methodology is scheduled
    Then the posting day is <posted>

    Examples:
      | case          | approved   | posted     |
      | just before   | 2024-12-20 | 2024-12-24 |
      | the day after | 2024-12-23 | 2024-12-27 |

  @6.5.7.3(13)
  Scenario: The methodology's deadline still holds on the eve of RTC+B
    Given the rules in force on 2025-12-04
    And the Board approval is 2025-12-02
    When the posting of the ORDC methodology is scheduled
    Then the posting day is 2025-12-04

  @6.5.7.3(14)
  Scenario: The Season's deadline still holds on the eve of RTC+B
    Given the rules in force on 2025-12-04
    And the Operating Day is 2025-08-31
    When the posting of next year's ORDC is scheduled
    Then the posting day is 2025-09-20
