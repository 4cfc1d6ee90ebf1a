Feature: The Aggregate Operating Reserve Demand Curve
  Q(z) below is the upper tail of the standard normal distribution, the Protocols' 1 - pnorm.

  @4.4.12(5)(a)[RTC+B] @4.4.12(6)(a)[NPRR1268]
  Scenario Outline: A historical interval is priced from its reserves and its System Lambda
    # With 3,450 MW and 450 MW both chances are Q(0) = 0.5, so the price is half of 5,000 - min(lambda, 250).
    # Both kinds:     (Q(550 / 848.4) + Q(1,200 / 1,200)) / 2 = (0.258402 + 0.158655) / 2, times 4,900.
    # Below the MCL:  (Q(-950 / 848.4) + Q(-1,400 / 1,200)) / 2 = (0.868591 + 0.878327) / 2, times 4,750.
    Given the rules in force on <rules>
    And the mean is 900 MW
    And the deviation is 1,200 MW
    And the history is:
      | Operating Day | RTOLCAP   | RTOFFCAP   | System Lambda |
      | 2023-08-17    | <On-Line> | <Off-Line> | <lambda>      |
    When the historical reserve prices are averaged
    Then the outcomes are:
      | reserve level | price   |
      | <level>       | <price> |

    Examples:
      | case              | rules                       | On-Line | Off-Line | lambda | level | price    |
      | lambda under 250  | 2025-12-05                  | 3,450   | 450      | 249    | 3,900 | 2,375.50 |
      | lambda at 250     | 2025-12-05                  | 3,450   | 450      | 250    | 3,900 | 2,375.00 |
      | lambda over 250   | 2025-12-05                  | 3,450   | 450      | 251    | 3,900 | 2,375.00 |
      | negative lambda   | 2025-12-05                  | 3,450   | 450      | -100   | 3,900 | 2,550.00 |
      | both kinds        | 2025-12-05                  | 4,000   | 1,100    | 100    | 5,100 | 1,021.79 |
      | below the MCL     | 2025-12-05                  | 2,500   | 0        | 3,000  | 2,500 | 4,148.93 |
      | first wording     | 2025-12-05 without NPRR1268 | 4,000   | 1,100    | 100    | 5,100 | 1,021.79 |
      | first wording cap | 2025-12-05 without NPRR1268 | 2,500   | 0        | 3,000  | 2,500 | 4,148.93 |

  @4.4.12(5)[RTC+B] @4.4.12(5)(a)[RTC+B] @4.4.12(6)[NPRR1268] @4.4.12(6)(a)[NPRR1268]
  Scenario Outline: Only intervals of the study period with under 10,000 MW count
    # The two days at the ends of the period give 2,475 and 2,425. At 9,999 MW only the On-Line half is left.
    Given the rules in force on <rules>
    And the mean is 900 MW
    And the deviation is 1,200 MW
    And the history is:
      | Operating Day | RTOLCAP | RTOFFCAP | System Lambda |
      | 2014-05-31    | 3,450   | 450      | -200          |
      | 2014-06-01    | 3,450   | 450      | 50            |
      | 2025-08-31    | 3,450   | 450      | 150           |
      | 2025-09-01    | 3,450   | 450      | 240           |
      | 2020-07-01    | 3,450   | 6,549    | 50            |
      | 2020-07-01    | 3,450   | 6,550    | 50            |
      | 2020-07-01    | 3,450   | 6,551    | 50            |
    When the historical reserve prices are averaged
    Then the outcomes are:
      | reserve level | price    |
      | 3,900         | 2,450.00 |
      | 9,999         | 1,237.50 |

    Examples:
      | case          | rules                       |
      | NPRR1268      | 2025-12-05                  |
      | first wording | 2025-12-05 without NPRR1268 |

  @4.4.12(5)(b)[RTC+B] @4.4.12(6)(b)[NPRR1268]
  Scenario Outline: Intervals at one reserve level are averaged before the fit
    # 4,000 + 1,100 MW gives 1,021.79, and 5,100 + 0 MW gives (0.025897 + 0.158655) / 2 x 4,900 = 452.15.
    Given the rules in force on <rules>
    And the mean is 900 MW
    And the deviation is 1,200 MW
    And the history is:
      | Operating Day | RTOLCAP | RTOFFCAP | System Lambda |
      | 2023-08-17    | 4,000   | 1,100    | 100           |
      | 2023-08-25    | 5,100   | 0        | 100           |
    When the historical reserve prices are averaged
    Then the price at 5,100 is $736.97

    Examples:
      | case          | rules                       |
      | NPRR1268      | 2025-12-05                  |
      | first wording | 2025-12-05 without NPRR1268 |

  @4.4.12(6)(b)[NPRR1268]
  Scenario: The fitted curve passes through the averages of two reserve levels
    # 2,475 / 5,000 = Q(0.012533) at 3,900 MW, and 736.97 / 5,000 = Q(1.047674) at 5,100 MW.
    # σ* = 1,200 / (1.047674 - 0.012533) and μ* = 900 - 0.012533 σ*. A numerical fit may stop within 0.5 MW.
    Given the rules in force on 2025-12-05
    And the mean is 900 MW
    And the deviation is 1,200 MW
    And the history is:
      | Operating Day | RTOLCAP | RTOFFCAP | System Lambda |
      | 2019-08-13    | 3,450   | 450      | 50            |
      | 2023-08-17    | 4,000   | 1,100    | 100           |
      | 2023-08-25    | 5,100   | 0        | 100           |
      | 2024-01-10    | 9,000   | 2,000    | 20            |
    When the AORDC is fitted
    Then the AORDC mean is 885.47 within 0.5
    And the AORDC deviation is 1,159.26 within 0.5

  @4.4.12(6)(b)[NPRR1268]
  Scenario: One reserve level cannot fix two parameters
    Given the rules in force on 2025-12-05
    And the mean is 900 MW
    And the deviation is 1,200 MW
    And the history is:
      | Operating Day | RTOLCAP | RTOFFCAP | System Lambda |
      | 2019-08-13    | 3,450   | 450      | 50            |
    When the AORDC is fitted
    Then the input is rejected because of the history
    And no paragraph forbids it

  @4.4.12(5)(c)[RTC+B] @4.4.12(6)(c)[NPRR1268]
  Scenario Outline: The points run in whole MW from 3,000 MW until the price is a cent
    # 5,000 Q(0) and 5,000 Q(1). The price is $0.01 at Q(4.6114), which is 7,611.4 MW.
    Given the rules in force on <rules>
    And the AORDC mean is 0 MW
    And the AORDC deviation is 1,000 MW
    And the reserve levels are 2,999; 3,000; 3,000.5; 4,000; 7,611; 7,612
    When the AORDC's points are calculated
    Then the points are:
      | reserve level | price    |
      | 3,000         | 2,500.00 |
      | 4,000         | 793.28   |
      | 7,611         | 0.01     |
    And the last reserve level is 7,611 MW

    Examples:
      | case          | rules                       |
      | NPRR1268      | 2025-12-05                  |
      | first wording | 2025-12-05 without NPRR1268 |

  @4.4.12(6)(b)[NPRR1268] @4.4.12(6)(c)[NPRR1268]
  Scenario: ERCOT's own fit gives the price that it publishes at 3,002 MW
    # Half of VOLL at 3,000 + 675 MW, and 5,000 Q(1) at 1,524 MW more. A cent is at 3,675 + 4.6114 x 1,524 MW.
    Given the rules in force on 2025-12-05
    And the reserve levels are 3,002; 3,675; 5,199
    When the AORDC's points are calculated
    Then the points are:
      | reserve level | price    |
      | 3,002         | 3,353.06 |
      | 3,675         | 2,500.00 |
      | 5,199         | 793.28   |
    And the last reserve level is 10,702 MW

  @4.4.12(8)[RTC+B] @4.4.12(2)[NPRR1268]
  Scenario Outline: The AORDC falls with VOLL when the low cap is in effect
    # The Emergency Offer Cap makes VOLL $2,000. A cent is then at Q(4.4172).
    Given the rules in force on <rules>
    And the ECAP Effective Period is yes
    And the AORDC mean is 0 MW
    And the AORDC deviation is 1,000 MW
    And the reserve levels are 3,000
    When the AORDC's points are calculated
    Then the price at 3,000 is $1,000
    And the last reserve level is 7,417 MW

    Examples:
      | case          | rules                       |
      | NPRR1268      | 2026-08-20                  |
      | first wording | 2026-08-20 without NPRR1268 |

  @4.4.12(6)(c)[NPRR1268]
  Scenario Outline: A shape that is given holds for that request alone
    # The price is 5,000 Q(1) at 3,000 MW plus μ* and σ*.
    Given the rules in force on 2026-08-20
    And the AORDC mean is <mean>
    And the AORDC deviation is <deviation>
    And the reserve levels are <level>
    When the AORDC's points are calculated
    Then the price at <level> is $793.28

    Examples:
      | case    | mean | deviation | level |
      | given   | 800  | 1,400     | 5,200 |
      | ERCOT's | none | none      | 5,199 |
