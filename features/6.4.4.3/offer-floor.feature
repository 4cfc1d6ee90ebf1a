Feature: NPRR1224's floor of $750 on capacity that carries ECRS
  NPRR1058 began on 2024-08-22.

  @6.4.4.3(1) @6.4.4.3(1)(a)
  Scenario Outline: A generator's top 50 MW are held to the floor
    # The offer steps up from $30. NFRC counts only beside RRS or Reg-Up.
    Given the rules in force on <day> with NPRR1224
    And the inputs:
      | kind                                  | Generation Resource |
      | low limit                             | 100                 |
      | high limit                            | 300                 |
      | ECRS                                  | <ECRS>              |
      | RRS                                   | 0                   |
      | Reg-Up                                | 0                   |
      | NFRC                                  | 20                  |
      | accepted within the Adjustment Period | yes                 |
    And the curve is:
      | MW     | $/MWh   |
      | 100    | 30      |
      | <step> | 30      |
      | <step> | <price> |
      | 300    | 1,000   |
    When its ECRS offer is checked
    Then the faults are <faults>

    Examples:
      | case              | day        | ECRS | step  | price  | faults      |
      | on the floor      | 2024-08-01 | 50   | 250   | 750    | none        |
      | a cent above      | 2024-08-01 | 50   | 250   | 750.01 | none        |
      | a cent below      | 2024-08-01 | 50   | 250   | 749.99 | below_floor |
      | steps up too late | 2024-08-01 | 50   | 250.1 | 750    | below_floor |
      | no ECRS           | 2024-08-01 | 0    | 250   | 40     | none        |
      | NPRR1058, on      | 2025-06-10 | 50   | 250   | 750    | none        |
      | NPRR1058, below   | 2025-06-10 | 50   | 250   | 749.99 | below_floor |

  @6.4.4.3(1)(b)
  Scenario Outline: A Controllable Load Resource's last 20 MW are held to the floor
    # The bid slopes through $750 at the stated MW, and ECRS covers 10 to 30 MW.
    Given the rules in force on <day> with NPRR1224
    And the inputs:
      | kind                                  | Controllable Load Resource |
      | low limit                             | 10                         |
      | high limit                            | 100                        |
      | ECRS                                  | 20                         |
      | RRS                                   | 0                          |
      | Reg-Up                                | 0                          |
      | accepted within the Adjustment Period | yes                        |
    And the curve is 10 @ 1,000; <MW> @ 750; <MW> @ 700; 100 @ 50
    When its ECRS offer is checked
    Then the faults are <faults>

    Examples:
      | case            | day        | MW   | faults      |
      | exactly         | 2024-08-01 | 30   | none        |
      | further         | 2024-08-01 | 31   | none        |
      | short           | 2024-08-01 | 29.9 | below_floor |
      | NPRR1058        | 2025-06-10 | 30   | none        |
      | NPRR1058, short | 2025-06-10 | 29.9 | below_floor |

  @6.4.4.3(1)(a)
  Scenario Outline: A generator needs an offer or an Output Schedule, and until NPRR1058 needs it in time
    Given the rules in force on <day> with NPRR1224
    And the inputs:
      | kind                                  | Generation Resource |
      | low limit                             | 100                 |
      | high limit                            | 300                 |
      | ECRS                                  | <ECRS>              |
      | RRS                                   | 0                   |
      | Reg-Up                                | 0                   |
      | Output Schedule                       | <schedule>          |
      | accepted within the Adjustment Period | <in time>           |
    And the curve is <curve>
    When its ECRS offer is checked
    Then the faults are <faults>

    Examples:
      | case                          | day        | ECRS | schedule | curve                | in time | faults            |
      | a schedule alone              | 2024-08-01 | 50   | yes      | none                 | yes     | none              |
      | nothing                       | 2024-08-01 | 50   | no       | none                 | yes     | nothing_submitted |
      | nothing, no ECRS              | 2024-08-01 | 0    | no       | none                 | yes     | none              |
      | late                          | 2024-08-01 | 50   | no       | 100 @ 800; 300 @ 800 | no      | late              |
      | late and low                  | 2024-08-01 | 50   | no       | 100 @ 30; 300 @ 30   | no      | late; below_floor |
      | all its range                 | 2024-08-01 | 200  | no       | 100 @ 800; 300 @ 800 | yes     | none              |
      | NPRR1058, late                | 2025-06-10 | 50   | no       | 100 @ 800; 300 @ 800 | no      | none              |
      | NPRR1058, nothing             | 2025-06-10 | 50   | no       | none                 | yes     | nothing_submitted |
      | late, the day before NPRR1058 | 2024-08-21 | 50   | no       | 100 @ 800; 300 @ 800 | no      | late              |
      | late, on its first day        | 2024-08-22 | 50   | no       | 100 @ 800; 300 @ 800 | no      | none              |
      | nothing, the day before RTC+B | 2025-12-04 | 50   | no       | none                 | yes     | nothing_submitted |

  @6.4.4.3(1)(b)
  Scenario Outline: A Controllable Load Resource needs a bid, and until NPRR1058 needs it in time
    Given the rules in force on <day> with NPRR1224
    And the inputs:
      | kind                                  | Controllable Load Resource |
      | low limit                             | 10                         |
      | high limit                            | 100                        |
      | ECRS                                  | 20                         |
      | RRS                                   | 0                          |
      | Reg-Up                                | 0                          |
      | Output Schedule                       | yes                        |
      | accepted within the Adjustment Period | <in time>                  |
    And the curve is <curve>
    When its ECRS offer is checked
    Then the faults are <faults>

    Examples:
      | case                          | day        | curve                     | in time | faults            |
      | a schedule is no bid          | 2024-08-01 | none                      | yes     | nothing_submitted |
      | late                          | 2024-08-01 | 10 @ 800; 100 @ 800       | no      | late              |
      | NPRR1058, late                | 2025-06-10 | 10 @ 800; 100 @ 800       | no      | none              |
      | late, the day before NPRR1058 | 2024-08-21 | 10 @ 800; 100 @ 800       | no      | late              |
      | late, on its first day        | 2024-08-22 | 10 @ 800; 100 @ 800       | no      | none              |
      | NPRR1058, nothing             | 2025-06-10 | none                      | yes     | nothing_submitted |
      | a cent below                  | 2024-08-01 | 10 @ 749.99; 100 @ 749.99 | yes     | below_floor       |
      | NPRR1058, a cent below        | 2025-06-10 | 10 @ 749.99; 100 @ 749.99 | yes     | below_floor       |

  @6.4.4.3(1)(c)
  Scenario Outline: RRS, Reg-Up and NFRC widen a generator's floor
    # The floor starts at 300 - (50 + RRS + Reg-Up + 20) MW.
    Given the rules in force on 2025-06-10 with NPRR1224
    And the inputs:
      | kind                                  | Generation Resource |
      | low limit                             | 100                 |
      | high limit                            | 300                 |
      | ECRS                                  | 50                  |
      | RRS                                   | <RRS>               |
      | Reg-Up                                | <Reg-Up>            |
      | NFRC                                  | 20                  |
      | accepted within the Adjustment Period | yes                 |
    And the curve is 100 @ 30; <step> @ 30; <step> @ 750; 300 @ 750
    When its ECRS offer is checked
    Then the faults are <faults>

    Examples:
      | case                | RRS | Reg-Up | step | faults      |
      | both                | 30  | 10     | 190  | none        |
      | both, short         | 30  | 10     | 191  | below_floor |
      | RRS alone, short    | 30  | 0      | 201  | below_floor |
      | Reg-Up alone        | 0   | 10     | 220  | none        |
      | Reg-Up alone, short | 0   | 10     | 221  | below_floor |

  @6.4.4.3(1)(d)
  Scenario Outline: RRS and Reg-Up widen a Controllable Load Resource's floor
    # The floor ends at 10 + 20 + 30 + 5 MW.
    Given the rules in force on 2025-06-10 with NPRR1224
    And the inputs:
      | kind                                  | Controllable Load Resource |
      | low limit                             | 10                         |
      | high limit                            | 100                        |
      | ECRS                                  | 20                         |
      | RRS                                   | 30                         |
      | Reg-Up                                | 5                          |
      | accepted within the Adjustment Period | yes                        |
    And the curve is 10 @ 750; <step> @ 750; <step> @ 50; 100 @ 50
    When its ECRS offer is checked
    Then the faults are <faults>

    Examples:
      | case    | step | faults      |
      | exactly | 65   | none        |
      | short   | 64   | below_floor |

  @6.4.4.3(1)(c)
  Scenario Outline: An offer that cannot be judged is rejected
    # The input is what ERCOT has accepted. The paragraphs on what it may accept have cases of their own.
    Given the rules in force on 2025-06-10 with NPRR1224
    And the inputs:
      | kind                                  | Generation Resource |
      | low limit                             | 100                 |
      | high limit                            | 300                 |
      | ECRS                                  | <ECRS>              |
      | RRS                                   | 30                  |
      | Reg-Up                                | 0                   |
      | NFRC                                  | <NFRC>              |
      | accepted within the Adjustment Period | yes                 |
    And the curve is 100 @ 800; 300 @ <last>
    When its ECRS offer is checked
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case                | ECRS | NFRC | last | field |
      | NFRC left out       | 50   | none | 800  | NFRC  |
      | more than its range | 171  | 0    | 800  | ECRS  |
      | a falling offer     | 50   | 0    | 760  | curve |

  @6.4.4.3(1)(a) @6.4.4.3(1)(c)
  Scenario: Under NPRR1058 an Output Schedule complies, whatever its time and the NFRC
    Given the rules in force on 2024-09-03 with NPRR1224
    And the inputs:
      | kind            | Generation Resource |
      | low limit       | 100                 |
      | high limit      | 300                 |
      | ECRS            | 50                  |
      | RRS             | 30                  |
      | Reg-Up          | 0                   |
      | Output Schedule | yes                 |
      | curve           | none                |
    When its ECRS offer is checked
    Then the faults are none
    But no paragraph demands an answer to such an input

  @6.4.4.3(1)(a)
  Scenario: Before NPRR1058 an offer cannot be judged without its time
    Given the rules in force on 2024-08-01 with NPRR1224
    And the inputs:
      | kind       | Generation Resource  |
      | low limit  | 100                  |
      | high limit | 300                  |
      | ECRS       | 50                   |
      | RRS        | 0                    |
      | Reg-Up     | 0                    |
      | curve      | 100 @ 800; 300 @ 800 |
    When its ECRS offer is checked
    Then the input is rejected because of the accepted within the Adjustment Period
    And no paragraph forbids it

  @6.4.4.3(1)(c)
  Scenario: A generator with RRS and Reg-Up too must have submitted something
    Given the rules in force on 2025-06-10 with NPRR1224
    And the inputs:
      | kind                                  | Generation Resource |
      | low limit                             | 10                  |
      | high limit                            | 100                 |
      | ECRS                                  | 20                  |
      | RRS                                   | 30                  |
      | Reg-Up                                | 5                   |
      | NFRC                                  | 0                   |
      | accepted within the Adjustment Period | yes                 |
      | curve                                 | none                |
    When its ECRS offer is checked
    Then the faults are nothing_submitted

  @6.4.4.3(1)(d)
  Scenario: A Controllable Load Resource with RRS and Reg-Up too must have submitted something
    Given the rules in force on 2025-06-10 with NPRR1224
    And the inputs:
      | kind                                  | Controllable Load Resource |
      | low limit                             | 10                         |
      | high limit                            | 100                        |
      | ECRS                                  | 20                         |
      | RRS                                   | 30                         |
      | Reg-Up                                | 5                          |
      | accepted within the Adjustment Period | yes                        |
      | curve                                 | none                       |
    When its ECRS offer is checked
    Then the faults are nothing_submitted

  @6.4.4.3(1)(a) @6.4.4.3(1)(c)
  Scenario Outline: The last stretch of a ten-point offer decides
    # The floor starts at 612.4 - (18.3 + 6.4 + 4.2 + 2.3) = 581.2 MW. The offer rises $10 a MW from 576.2 MW.
    Given the rules in force on 2025-12-04 with NPRR1224
    And the inputs:
      | kind                                  | Generation Resource |
      | low limit                             | 148.6               |
      | high limit                            | 612.4               |
      | ECRS                                  | 18.3                |
      | RRS                                   | 6.4                 |
      | Reg-Up                                | 4.2                 |
      | NFRC                                  | 2.3                 |
      | accepted within the Adjustment Period | yes                 |
    And the curve is:
      | MW    | $/MWh   |
      | 148.6 | 17.42   |
      | 201.3 | 18.09   |
      | 263.8 | 19.77   |
      | 322.1 | 21.35   |
      | 388.9 | 24.61   |
      | 441.7 | 28.13   |
      | 497.4 | 33.86   |
      | 538.6 | 47.28   |
      | 576.2 | <ninth> |
      | 612.4 | <tenth> |
    When its ECRS offer is checked
    Then the faults are <faults>

    Examples:
      | case         | ninth  | tenth    | faults      |
      | a cent above | 700.01 | 1,062.01 | none        |
      | a cent below | 699.99 | 1,061.99 | below_floor |

  @6.4.4.3(1)(b) @6.4.4.3(1)(d)
  Scenario Outline: The last stretch of a ten-point bid decides
    # The floor ends at 12.4 + 48.3 + 21.4 + 9.2 = 91.3 MW. The bid falls $10 a MW from 86.3 MW.
    Given the rules in force on 2025-12-04 with NPRR1224
    And the inputs:
      | kind                                  | Controllable Load Resource |
      | low limit                             | 12.4                       |
      | high limit                            | 118.7                      |
      | ECRS                                  | 48.3                       |
      | RRS                                   | 21.4                       |
      | Reg-Up                                | 9.2                        |
      | accepted within the Adjustment Period | yes                        |
    And the curve is:
      | MW    | $/MWh    |
      | 12.4  | 4,870.25 |
      | 20.9  | 3,912.60 |
      | 31.2  | 3,105.48 |
      | 38.7  | 2,440.19 |
      | 49.6  | 1,876.33 |
      | 57.1  | 1,422.07 |
      | 66.8  | 1,130.94 |
      | 78.4  | 918.51   |
      | 86.3  | <ninth>  |
      | 118.7 | <tenth>  |
    When its ECRS offer is checked
    Then the faults are <faults>

    Examples:
      | case         | ninth  | tenth  | faults      |
      | a cent above | 800.01 | 476.01 | none        |
      | a cent below | 799.99 | 475.99 | below_floor |
