Feature: The offers of Step 2

  @4.4.9.4.2(1) @6.5.7.3(10)(b)(i)[pre-RTC] @6.5.7.3(14)(b)(i)[RTC+B]
  Scenario Outline: Each category has its Mitigated Offer Floor
    Given the rules in force on <day>
    And the inputs:
      | category      | <category>                             |
      | offer         | 0 @ -250; 50 @ -250; 50 @ 40; 100 @ 40 |
      | LSL           | 0                                      |
      | Reference LMP | 30                                     |
    When its offer is mitigated
    Then the curve is 0 @ <floor>; 50 @ <floor>; 50 @ 40; 100 @ 40

    Examples:
      | day        | category           | floor |
      | 2025-06-10 | nuclear            | -250  |
      | 2025-06-10 | hydro              | -250  |
      | 2025-06-10 | coal               | -20   |
      | 2025-06-10 | lignite            | -20   |
      | 2025-06-10 | Combined Cycle     | -20   |
      | 2025-06-10 | steam              | -20   |
      | 2025-06-10 | combustion turbine | -20   |
      | 2025-06-10 | QF                 | -50   |
      | 2025-06-10 | wind               | -100  |
      | 2025-06-10 | PV                 | -50   |
      | 2025-06-10 | other              | -50   |
      | 2026-01-15 | nuclear            | -250  |
      | 2026-01-15 | coal               | -20   |
      | 2026-01-15 | Combined Cycle     | -20   |
      | 2026-01-15 | steam              | -20   |
      | 2026-01-15 | QF                 | -50   |
      | 2026-01-15 | wind               | -100  |
      | 2026-01-15 | PV                 | -50   |
      | 2026-01-15 | other              | -50   |
      | 2026-01-15 | lignite            | -20   |
      | 2026-01-15 | combustion turbine | -20   |

  @4.4.9.4.2(1)
  Scenario Outline: Some floors are as low as any offer can be
    # No valid offer is below -$250, so no mitigated curve shows whether such a floor is too low.
    Given the rules in force on <day>
    And the kind is <kind>
    And the category is <category>
    When its Mitigated Offer Floor is found
    Then the floor is <floor>

    Examples:
      | case           | day        | kind       | category | floor |
      | nuclear        | 2025-06-10 | generation | nuclear  | -250  |
      | hydro          | 2026-01-15 | generation | hydro    | -250  |
      | an ESR         | 2026-01-15 | ESR        | other    | -250  |
      | hydro, pre-RTC | 2025-12-04 | generation | hydro    | -250  |
      | nuclear, later | 2025-12-05 | generation | nuclear  | -250  |
      | but not coal   | 2026-01-15 | generation | coal     | -20   |

  @6.5.7.3(10)(b)(i)[pre-RTC] @6.5.7.3(14)(b)(i)[RTC+B]
  Scenario Outline: The floor is the lesser of the Reference LMP and the Mitigated Offer Floor
    # The offer rises $1 a MW, so it meets the floor at 100 MW plus the floor.
    Given the rules in force on <day>
    And the inputs:
      | category      | coal               |
      | offer         | 0 @ -100; 150 @ 50 |
      | LSL           | 0                  |
      | Reference LMP | <reference>        |
    When its offer is mitigated
    Then the curve is 0 @ <floor>; <MW> @ <floor>; 150 @ 50

    Examples:
      | case            | day        | reference | floor  | MW    |
      | a cent above    | 2025-06-10 | -19.99    | -20    | 80    |
      | equal           | 2025-06-10 | -20       | -20    | 80    |
      | a cent below    | 2025-06-10 | -20.01    | -20.01 | 79.99 |
      | far below       | 2026-01-15 | -60       | -60    | 40    |
      | below the offer | 2026-01-15 | -150      | -100   | 0     |

  @6.5.7.3(10)(b)(i)[pre-RTC] @6.5.7.3(14)(b)(i)[RTC+B]
  Scenario Outline: The cap is the greater of the MOC and the Reference LMP plus its margin
    # The MOC is $100 at LSL and rises $0.50 a MW, so the margin is 100 times the variable. The offer rises
    # $2 a MW, and crosses the MOC at 60 MW.
    Given the rules in force on <day>
    And the inputs:
      | offer               | 20 @ 40; 120 @ 240 |
      | LSL                 | 20                 |
      | mitigation flag     | <subject>          |
      | MOC                 | 0 @ 90; 120 @ 150  |
      | mitigation variable | <variable>         |
      | Reference LMP       | <reference>        |
    When its offer is mitigated
    Then the curve is <curve>

    Examples:
      | case                 | day        | subject | variable | reference | curve                                   |
      | the MOC, pre-RTC     | 2025-06-10 | yes     | 0.01     | 30        | 20 @ 40; 60 @ 120; 120 @ 150            |
      | the margin, pre-RTC  | 2025-06-10 | yes     | 0.01     | 199       | 20 @ 40; 100 @ 200; 120 @ 200           |
      | not subject, pre-RTC | 2025-06-10 | no      | 0.01     | 30        | 20 @ 40; 120 @ 240                      |
      | the MOC              | 2026-01-15 | yes     | 0.01     | 30        | 20 @ 40; 60 @ 120; 120 @ 150            |
      | each in turn         | 2026-01-15 | yes     | 0.01     | 139       | 20 @ 40; 70 @ 140; 100 @ 140; 120 @ 150 |
      | a smaller variable   | 2026-01-15 | yes     | 0.004    | 199.6     | 20 @ 40; 100 @ 200; 120 @ 200           |
      | no variable given    | 2026-01-15 | yes     |          | 199       | 20 @ 40; 100 @ 200; 120 @ 200           |
      | no margin            | 2026-01-15 | yes     | 0        | 200       | 20 @ 40; 100 @ 200; 120 @ 200           |
      | at the offer's top   | 2026-01-15 | yes     | 0.01     | 239       | 20 @ 40; 120 @ 240                      |

  @6.5.7.3(14)(b)(i)
  Scenario: Floor and cap both act on an offer with a step
    Given the rules in force on 2026-01-15
    And the inputs:
      | category        | steam                                    |
      | offer           | 0 @ -250; 40 @ -250; 40 @ 900; 100 @ 900 |
      | LSL             | 0                                        |
      | mitigation flag | yes                                      |
      | MOC             | 0 @ 60; 70 @ 60; 70 @ 80; 90 @ 80        |
      | Reference LMP   | 30                                       |
    When its offer is mitigated
    Then the curve is 0 @ -20; 40 @ -20; 40 @ 60; 70 @ 60; 70 @ 80; 100 @ 80

  @6.5.7.3(14)(b)(i)
  Scenario: An offer wholly above the MOC is replaced by it
    Given the rules in force on 2026-01-15
    And the inputs:
      | offer           | 0 @ 500; 100 @ 900 |
      | LSL             | 0                  |
      | mitigation flag | yes                |
      | MOC             | 0 @ 60; 100 @ 80   |
      | Reference LMP   | 30                 |
    When its offer is mitigated
    Then the curve is 0 @ 60; 100 @ 80

  @6.5.7.3(14)(b)(ii) @4.4.9.4.2(1)
  Scenario Outline: An ESR has its own floor, and only its offer side is capped
    # The MOC is $20 for charging and $100 for discharging. The bid of $60 stands although it is above that $20.
    Given the rules in force on 2026-01-15
    And the inputs:
      | kind                | ESR                                                         |
      | offer               | -50 @ -250; -30 @ -250; -30 @ 60; 0 @ 60; 0 @ 500; 50 @ 500 |
      | LSL                 | -50                                                         |
      | mitigation flag     | <subject>                                                   |
      | MOC                 | -50 @ 20; 0 @ 20; 0 @ 100; 50 @ 100                         |
      | mitigation variable | 0.01                                                        |
      | Reference LMP       | <reference>                                                 |
    When its offer is mitigated
    Then the curve is -50 @ -250; -30 @ -250; -30 @ 60; 0 @ 60; 0 @ <top>; 50 @ <top>

    Examples:
      | case                | subject | reference | top    |
      | at the MOC          | yes     | 30        | 100    |
      | at the margin       | yes     | 300       | 300.20 |
      | a low Reference LMP | yes     | -270      | 100    |
      | not subject         | no      | 30        | 500    |

  @6.5.7.3(14)(b)(ii)
  Scenario: An ESR's one curve is mitigated from the first day of RTC+B
    Given the rules in force on 2025-12-05
    And the inputs:
      | kind            | ESR                                                   |
      | offer           | -49.9 @ -180.25; 0 @ 21.35; 0 @ 410.65; 49.9 @ 890.15 |
      | LSL             | -49.9                                                 |
      | mitigation flag | yes                                                   |
      | MOC             | 0 @ 112.43                                            |
      | Reference LMP   | 30.18                                                 |
    When its offer is mitigated
    Then the curve is -49.9 @ -180.25; 0 @ 21.35; 0 @ 112.43; 49.9 @ 112.43

  @6.5.7.3(10)(b)(i)[pre-RTC] @6.5.7.3(14)(b)(i)[RTC+B]
  Scenario Outline: Mitigation needs an MOC, and a variable of at most 0.01
    Given the rules in force on <day>
    And the inputs:
      | offer               | 0 @ 40; 100 @ 240 |
      | LSL                 | 0                 |
      | mitigation flag     | yes               |
      | MOC                 | <MOC>             |
      | mitigation variable | <variable>        |
      | Reference LMP       | 30                |
    When its offer is mitigated
    Then the input is rejected because of the <field>
    And <basis> forbids it

    Examples:
      | case               | day        | MOC    | variable | field               | basis             |
      | too large, pre-RTC | 2025-06-10 | 0 @ 90 | 0.01001  | mitigation variable | 6.5.7.3(10)(b)(i) |
      | too large          | 2026-01-15 | 0 @ 90 | 0.01001  | mitigation variable | 6.5.7.3(14)(b)(i) |
      | no MOC             | 2026-01-15 |        | 0.01     | MOC                 | no paragraph      |
