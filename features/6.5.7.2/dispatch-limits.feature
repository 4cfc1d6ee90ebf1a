Feature: The Resource Limit Calculator

  In each case the Resource ramps up 4 MW a minute and down 6, which is 20 MW and 30 MW in five minutes.

  @6.5.7.2(2) @6.5.7.2(2)(b) @6.5.7.2(3)(b)
  Scenario Outline: A Generation Resource can ramp for five minutes, within LSL and HSL
    Given the rules in force on 2026-11-06
    And the inputs:
      | telemetered MW | <output> |
      | LSL            | 50       |
      | HSL            | 200      |
      | ramp up        | 4        |
      | ramp down      | 6        |
    When its dispatch limits are calculated
    Then the HDL is <HDL>
    And the LDL is <LDL>

    Examples:
      | case              | output | HDL   | LDL   |
      | in the middle     | 120    | 140   | 90    |
      | just short of HSL | 179.9  | 199.9 | 149.9 |
      | reaching HSL      | 180    | 200   | 150   |
      | stopped by HSL    | 180.1  | 200   | 150.1 |
      | just short of LSL | 80.1   | 100.1 | 50.1  |
      | reaching LSL      | 80     | 100   | 50    |
      | stopped by LSL    | 79.9   | 99.9  | 50    |

  @6.5.7.2(2)(b) @6.5.7.2(3)(b)
  Scenario Outline: The other On-Line statuses of a Generation Resource ramp alike, from the first day
    Given the rules in force on 2025-12-05
    And the inputs:
      | status         | <status> |
      | telemetered MW | 120      |
      | LSL            | 50       |
      | HSL            | 200      |
      | ramp up        | 4        |
      | ramp down      | 6        |
    When its dispatch limits are calculated
    Then the HDL is 140 MW
    And the LDL is 90 MW

    Examples:
      | status   |
      | ONRUC    |
      | ONOS     |
      | ONOPTOUT |
      | ONEMR    |

  @6.5.7.2(2)(a) @6.5.7.2(3)(b)
  Scenario Outline: A unit in SHUTDOWN must keep coming down, below LSL too
    Given the rules in force on 2026-11-06
    And the inputs:
      | status         | SHUTDOWN |
      | telemetered MW | <output> |
      | LSL            | 50       |
      | HSL            | 200      |
      | ramp up        | 4        |
      | ramp down      | 6        |
    When its dispatch limits are calculated
    Then the HDL is <HDL>
    And the LDL is <LDL>

    Examples:
      | output | HDL | LDL |
      | 120    | 90  | 90  |
      | 60     | 30  | 50  |

  @6.5.7.2(3)(a) @6.5.7.2(2)(b)
  Scenario Outline: A unit in STARTUP must keep coming up
    Given the rules in force on 2026-11-06
    And the inputs:
      | status         | STARTUP  |
      | telemetered MW | <output> |
      | LSL            | 50       |
      | HSL            | 200      |
      | ramp up        | 4        |
      | ramp down      | 6        |
    When its dispatch limits are calculated
    Then the HDL is <HDL>
    And the LDL is <LDL>

    Examples:
      | output | HDL | LDL |
      | 10     | 30  | 30  |
      | 190    | 200 | 210 |

  @6.5.7.2(2)
  Scenario Outline: The forecast stands for the HSL of an IRR that can provide an Ancillary Service
    Given the rules in force on 2026-11-06
    And the inputs:
      | kind             | <kind>       |
      | group capability | <capability> |
      | forecast         | <forecast>   |
      | telemetered MW   | 100          |
      | LSL              | 0            |
      | HSL              | 110          |
      | ramp up          | 4            |
      | ramp down        | 6            |
    When its dispatch limits are calculated
    Then the HDL is <HDL>

    Examples:
      | case              | kind    | capability | forecast | HDL |
      | no capability     | IRR     | 0          | 104      | 110 |
      | a lower forecast  | IRR     | 0.1        | 104      | 104 |
      | a higher forecast | IRR     | 0.1        | 115      | 115 |
      | not an IRR        | non-IRR | 10         | 104      | 110 |

  @6.5.7.2(4)(a) @6.5.7.2(5)(a)
  Scenario: An ESR that is ONHOLD is at zero
    Given the rules in force on 2026-11-06
    And the inputs:
      | kind           | ESR    |
      | status         | ONHOLD |
      | telemetered MW | -12    |
      | LSL            | -50    |
      | HSL            | 60     |
      | ramp up        | 4      |
      | ramp down      | 6      |
    When its dispatch limits are calculated
    Then the HDL is 0 MW
    And the LDL is 0 MW

  @6.5.7.2(4)(b) @6.5.7.2(5)(b)
  Scenario Outline: An ESR that is ONTEST stays at its output, within LSL and HSL
    Given the rules in force on 2026-11-06
    And the inputs:
      | kind           | ESR      |
      | status         | ONTEST   |
      | telemetered MW | <output> |
      | LSL            | -50      |
      | HSL            | 60       |
      | ramp up        | 4        |
      | ramp down      | 6        |
    When its dispatch limits are calculated
    Then the HDL is <limit>
    And the LDL is <limit>

    Examples:
      | output | limit |
      | -50.1  | -50   |
      | -50    | -50   |
      | -49.9  | -49.9 |
      | 59.9   | 59.9  |
      | 60     | 60    |
      | 60.1   | 60    |

  @6.5.7.2(4)(c) @6.5.7.2(5)(c)
  Scenario Outline: Any other ESR can ramp for five minutes, through zero
    Given the rules in force on 2026-11-06
    And the inputs:
      | kind           | ESR      |
      | telemetered MW | <output> |
      | LSL            | -50      |
      | HSL            | 60       |
      | ramp up        | 4        |
      | ramp down      | 6        |
    When its dispatch limits are calculated
    Then the HDL is <HDL>
    And the LDL is <LDL>

    Examples:
      | output | HDL  | LDL   |
      | -20.1  | -0.1 | -50   |
      | -20    | 0    | -50   |
      | -19.9  | 0.1  | -49.9 |
      | 39.9   | 59.9 | 9.9   |
      | 40     | 60   | 10    |
      | 40.1   | 60   | 10.1  |

  @6.5.7.2(4)(c) @6.5.7.2(5)(c)
  Scenario Outline: An ESR on a schedule or in an emergency ramps too
    Given the rules in force on 2025-12-05
    And the inputs:
      | kind           | ESR      |
      | status         | <status> |
      | telemetered MW | 10       |
      | LSL            | -50      |
      | HSL            | 60       |
      | ramp up        | 4        |
      | ramp down      | 6        |
    When its dispatch limits are calculated
    Then the HDL is 30 MW
    And the LDL is -20 MW

    Examples:
      | status |
      | ONOS   |
      | ONEMR  |

  @6.5.7.2(6) @6.5.7.2(7)
  Scenario Outline: A Load Resource consumes more at its ramp rate down, and less at its ramp rate up
    Given the rules in force on 2026-11-06
    And the inputs:
      | kind           | load     |
      | status         | ONL      |
      | telemetered MW | <output> |
      | LSL            | 10       |
      | HSL            | 100      |
      | ramp up        | 4        |
      | ramp down      | 6        |
    When its dispatch limits are calculated
    Then the HDL is <HDL>
    And the LDL is <LDL>

    Examples:
      | output | HDL  | LDL  |
      | 29.9   | 59.9 | 10   |
      | 30     | 60   | 10   |
      | 30.1   | 60.1 | 10.1 |
      | 69.9   | 99.9 | 49.9 |
      | 70     | 100  | 50   |
      | 70.1   | 100  | 50.1 |

  @6.5.7.2(2)(b)
  Scenario Outline: What no formula covers is refused
    Given the rules in force on 2026-11-06
    And the inputs:
      | kind             | IRR          |
      | status           | <status>     |
      | group capability | <capability> |
      | telemetered MW   | 0            |
      | LSL              | <LSL>        |
      | HSL              | 100          |
      | ramp up          | 4            |
      | ramp down        | 6            |
    When its dispatch limits are calculated
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | field    | status | capability | LSL |
      | status   | OUT    | 0          | 0   |
      | status   | ONL    | 0          | 0   |
      | status   | ONREG  | 0          | 0   |
      | forecast | ON     | 5          | 0   |
      | LSL      | ON     | 0          | 101 |

  @6.5.7.2(1) @6.5.7.2(2) @6.5.7.2(2)(b) @6.5.7.2(3)(b) @6.5.7.2(6)
  Scenario: SCED dispatches within the calculated limits
    # W1 can provide RRS, so its group's forecasts stand for HSL. W3 is in no group.
    Given the rules in force on 2026-11-06
    And the GTBD is 700 MW
    And the Resources:
      | Resource | kind | telemetered MW | LSL | HSL | ramp up | ramp down | offer            | bid              | capabilities | IRR Group | forecast |
      | Marginal |      |                | 0   | 400 |         |           | 0 @ 40; 400 @ 40 |                  |              |           |          |
      | Cheap    |      | 120            | 0   | 200 | 4       | 6         | 0 @ 10; 200 @ 10 |                  |              |           |          |
      | Dear     |      | 120            | 0   | 200 | 4       | 6         | 0 @ 90; 200 @ 90 |                  |              |           |          |
      | W1       | IRR  | 100            | 0   | 110 | 4       | 6         | 0 @ 0; 110 @ 0   |                  | RRS: 5       | Mesa      | 104      |
      | W2       | IRR  | 100            | 0   | 110 | 4       | 6         | 0 @ 0; 110 @ 0   |                  |              | Mesa      | 102      |
      | W3       | IRR  | 100            | 0   | 110 | 4       | 6         | 0 @ 0; 110 @ 0   |                  | RRS: 0       |           | 101      |
      | C1       | CLR  | 40             | 0   | 100 | 4       | 6         |                  | 0 @ 90; 100 @ 90 |              |           |          |
    When SCED runs
    Then the Base Points are Marginal: 184; Cheap: 140; Dear: 90; W1: 104; W2: 102; W3: 110; C1: 70
    And the answer is feasible and optimal

  @6.5.7.2(2)(b) @6.5.7.2(3)(b)
  Scenario: The limit that is not given is calculated
    # W1's group can provide no service, so its HSL stands.
    Given the rules in force on 2026-11-06
    And the GTBD is 400 MW
    And the Resources:
      | Resource | kind | telemetered MW | LSL | HSL | LDL | HDL | ramp up | ramp down | offer            | IRR Group | forecast |
      | Marginal |      |                | 0   | 400 |     |     |         |           | 0 @ 40; 400 @ 40 |           |          |
      | Cheap    |      | 120            | 0   | 200 | 100 |     | 4       | 6         | 0 @ 10; 200 @ 10 |           |          |
      | Dear     |      | 120            | 0   | 200 |     | 130 | 4       | 6         | 0 @ 90; 200 @ 90 |           |          |
      | W1       | IRR  | 100            | 0   | 110 |     |     | 4       | 6         | 0 @ 0; 110 @ 0   | Mesa      | 104      |
    When SCED runs
    Then the Base Points are Marginal: 60; Cheap: 140; Dear: 90; W1: 110

  @6.5.7.2(2)
  Scenario: An IRR in no group needs both qualification and capability for its forecast to count
    Given the rules in force on 2026-11-06
    And the GTBD is 300 MW
    And the Resources:
      | Resource | kind | telemetered MW | LSL | HSL | ramp up | ramp down | offer            | capabilities    | qualified | forecast |
      | Marginal |      |                | 0   | 400 |         |           | 0 @ 40; 400 @ 40 |                 |           |          |
      | W1       | IRR  | 100            | 0   | 110 | 4       | 6         | 0 @ 0; 110 @ 0   | RRS: 5          | RRS       | 104      |
      | W2       | IRR  | 100            | 0   | 110 | 4       | 6         | 0 @ 0; 110 @ 0   | RRS: 5; ECRS: 0 | ECRS      | 102      |
    When SCED runs
    Then the Base Points are Marginal: 86; W1: 104; W2: 110

  @6.5.7.2(1)
  Scenario Outline: The limits follow a change in telemetry within four seconds
    Given the rules in force on 2026-11-06
    And the telemetry change is 2026-11-06 14:29:58
    And the calculation is 2026-11-06 <time>
    When the timing of the limit calculation is checked
    Then the timely flag is <timely>

    Examples:
      | time           | timely |
      | 14:29:58       | yes    |
      | 14:30:02       | yes    |
      | 14:30:02.001   | no     |
      | 14:30:03       | no     |
      | 20:30:02+00:00 | yes    |

  @6.5.7.2(1)
  Scenario: A calculation before the change does not answer it
    Given the rules in force on 2026-11-06
    And the telemetry change is 2026-11-06 14:29:58
    And the calculation is 2026-11-06 14:29:57
    When the timing of the limit calculation is checked
    Then the input is rejected because of the calculation
    And no paragraph forbids it

  @6.5.7.2(1)
  Scenario Outline: The four seconds are elapsed ones, whatever the clock shows
    Given the rules in force on <day>
    And the telemetry change is <day> <change>
    And the calculation is <calculation>
    When the timing of the limit calculation is checked
    Then the timely flag is <timely>

    Examples:
      | case                     | day        | change         | calculation               | timely |
      | the first day            | 2025-12-05 | 00:00:01       | 2025-12-05 00:00:05       | yes    |
      | across midnight          | 2026-11-06 | 23:59:58       | 2026-11-07 00:00:02       | yes    |
      | a day late               | 2026-11-06 | 19:29:58       | 2026-11-07 19:30:00       | no     |
      | as the clocks go forward | 2026-03-08 | 01:59:58       | 2026-03-08 03:00:02       | yes    |
      | as the clocks go back    | 2026-11-01 | 01:59:58-05:00 | 2026-11-01 01:00:02-06:00 | yes    |
      | in the repeated hour     | 2026-11-01 | 01:29:58-05:00 | 2026-11-01 01:30:00-06:00 | no     |
