Feature: An ESR's State of Charge in RUC
  Where an ESR charges, the first value is that without losses, and the range reaches to an efficiency of 60%.

  Background:
    Given the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%

  @5.5.2(1)
  Scenario Outline: Before RTC+B, RUC may use the charge that an ESR's services do not need
    # Of 70 MWh, 10 are below MinSOC and 20 x 1 h back its RRS, which leaves 40.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the SOC durations are RRS: 1; Reg-Down: 1
    And the Resources:
      | Resource | kind       | LSL  | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | generation | 100  | 300 | 50  |               |                      |                 |
      | A        | generation | 20   | 100 | 70  | 1,000         | 20                   | 4               |
      | S1       | ESR        | -100 | 100 | 900 |               |                      |                 |
    And the COP:
      | resource | first hour | status | responsibilities     | HBSOC   | MinSOC | MaxSOC |
      | Base     | 1          | ON     |                      |         |        |        |
      | A        | 1          | OFF    |                      |         |        |        |
      | S1       | 1          | ON     | RRS: 20; Reg-Down: 5 | <HBSOC> | 10     | 100    |
    And the forecast:
      | hour | load   |
      | 1    | <load> |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction | MW     |
      | S1       | 1    | no          | <S1>   |
      | A        | 1    | <A>         | <A MW> |

    Examples:
      | case                | HBSOC | load | S1  | A      | A MW |
      | just enough         | 70    | 340  | 40  | no     | 0    |
      | a MW more           | 70    | 341  | 0   | commit | 41   |
      | too low for its RRS | 25    | 301  | 0   | commit | 20   |
      | a surplus that fits | 70    | 75   | -25 | no     | 0    |

  @5.5.2(1)
  Scenario: Before RTC+B, a surplus fills only the room that an ESR's Reg-Down does not need
    # Of 30 MWh below MaxSOC, 25 are for Reg-Down. At 60% they take 50 MWh from the grid.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | kind       | LSL  | HSL | MOC |
      | Base     | generation | 100  | 300 | 50  |
      | S1       | ESR        | -100 | 100 | 900 |
    And the COP:
      | resource | first hour | last hour | status | responsibilities | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          |           | ON     |                  |       |        |        |
      | S1       | 1          |           | ON     | Reg-Down: 25     | 70    | 10     | 100    |
    And the SOC durations are Reg-Down: 1
    And the forecast:
      | hour | load |
      | 1    | 60   |
    When RUC is run
    Then the MW of S1, 1 is -5
    But under interpretation ruc-state-of-charge the MW of S1, 1 may instead be between -25 and -5

  @5.5.2(1)
  Scenario: Each hour starts from its own HBSOC
    # Base leaves 60 MW unserved in hour 2. That hour has 20 MWh above MinSOC, or 50 if hour 1's are carried over.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | kind       | LSL  | HSL | MOC |
      | Base     | generation | 100  | 300 | 50  |
      | S1       | ESR        | -100 | 100 | 900 |
    And the COP:
      | resource | first hour | last hour | status | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          | 2         | ON     |       |        |        |
      | S1       | 1          |           | ON     | 60    | 10     | 100    |
      | S1       | 2          |           | ON     | 30    | 10     | 100    |
    And the forecast:
      | hour | load |
      | 1    | 300  |
      | 2    | 360  |
    When RUC is run
    Then the MW of S1, 1 is 0
    And the MW of S1, 2 is 20
    But under interpretation ruc-state-of-charge the MW of S1, 2 may instead be 50

  @5.5.2(1) @5.5.2(8) @5.5.2(19)(l) @5.5.2(16)
  Scenario Outline: Energy and expected deployments add up to the planned fall in charge
    # The plan falls by 30 MWh. With 20 MW of Reg-Up at 0.25 and 40 MW of RRS at 0.2,
    # the services take 5 + 8 MWh of that, or 5 + 2 MWh when the RRS is FFR and lasts 15 minutes.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL  | HSL | MOC | FFR   |
      | Base     | generation | 0    | 300 | 50  | no    |
      | S1       | ESR        | -100 | 100 |     | <FFR> |
    And the COP:
      | resource | first hour | status | capabilities                      | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          | ON     |                                   |       |        |        |
      | S1       | 1          | ON     | Reg-Up: 20; RRS: 40; Reg-Down: 10 | 150   | 0      | 200    |
      | S1       | 2          | ON     |                                   | 120   | 0      | 200    |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Reg-Up   | 1          | 20 | 20 @ 100     |
      | RRS      | 1          | 40 | 40 @ 100     |
      | Reg-Down | 1          | 10 | 10 @ 100     |
    And the forecast:
      | hour | load | deployment factors |
      | 1    | 200  | <factors>          |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | MW   | Reg-Up | RRS | Reg-Down |
      | S1       | 1    | <MW> | 20     | 40  | 10       |
    And the objective is <objective>

    Examples:
      | case             | FFR | factors                             | MW | objective |
      | nothing deployed | no  | Reg-Up: 0; RRS: 0; Reg-Down: 0      | 30 | 8.50      |
      | some deployed    | no  | Reg-Up: 0.25; RRS: 0.2; Reg-Down: 0 | 17 | 9.15      |
      | with FFR         | yes | Reg-Up: 0.25; RRS: 0.2; Reg-Down: 0 | 23 | 8.85      |

  @5.5.2(1) @5.5.2(8) @5.5.2(19)(l)
  Scenario: Reg-Down that is expected to be deployed puts charge back
    # The plan falls by 30 MWh, and 10 MW of Reg-Down at 0.5 put back 5 MWh.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL  | HSL | MOC |
      | Base     | generation | 0    | 300 | 50  |
      | S1       | ESR        | -100 | 100 |     |
    And the COP:
      | resource | first hour | last hour | status | capabilities | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          |           | ON     |              |       |        |        |
      | S1       | 1          |           | ON     | Reg-Down: 10 | 150   | 0      | 200    |
      | S1       | 2          |           | ON     |              | 120   | 0      | 200    |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Reg-Down | 1          | 10 | 10 @ 100     |
    And the forecast:
      | hour | load | deployment factors |
      | 1    | 200  | Reg-Down: 0.5      |
    When RUC is run
    Then the MW of S1, 1 is 35
    But under interpretation ruc-state-of-charge the MW of S1, 1 may instead be between 33 and 35
    And the Reg-Down of S1, 1 is 10

  @5.5.2(1) @5.5.2(8) @5.5.2(19)(e) @5.5.2(5) @5.5.2(6)
  Scenario Outline: An award needs 60 minutes of charge behind it, or 15 minutes for FFR
    # The plan holds the charge level, 20 MWh above MinSOC.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL  | HSL | MOC | FFR   |
      | Base     | generation | 0    | 300 | 50  | no    |
      | S1       | ESR        | -100 | 100 |     | <FFR> |
    And the COP:
      | resource | first hour | last hour | status | capabilities   | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          | 2         | ON     |                |       |        |        |
      | S1       | 1          | 2         | ON     | <service>: 100 | 30    | 10     | 45     |
    And the Ancillary Service Plan:
      | service   | first hour | MW  | demand curve |
      | <service> | 1          | 100 | 100 @ 100    |
    And the forecast:
      | hour | load | deployment factors |
      | 1    | 200  | <service>: 0       |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | MW | <service> |
      | S1       | 1    | 0  | <award>   |

    Examples:
      | case     | service  | FFR | award |
      | RRS      | RRS      | no  | 20    |
      | FFR      | RRS      | yes | 80    |
      | ECRS     | ECRS     | yes | 20    |
      | Non-Spin | Non-Spin | no  | 20    |
      | Reg-Up   | Reg-Up   | no  | 20    |

  @5.5.2(1) @5.5.2(8) @5.5.2(19)(e)
  Scenario: A Reg-Down award needs 60 minutes of room below MaxSOC
    # The plan holds the charge level, 15 MWh below MaxSOC.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL  | HSL | MOC |
      | Base     | generation | 0    | 300 | 50  |
      | S1       | ESR        | -100 | 100 |     |
    And the COP:
      | resource | first hour | last hour | status | capabilities  | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          | 2         | ON     |               |       |        |        |
      | S1       | 1          | 2         | ON     | Reg-Down: 100 | 30    | 18     | 45     |
    And the Ancillary Service Plan:
      | service  | first hour | MW  | demand curve |
      | Reg-Down | 1          | 100 | 100 @ 100    |
    And the forecast:
      | hour | load | deployment factors |
      | 1    | 200  | Reg-Down: 0        |
    When RUC is run
    Then the Reg-Down of S1, 1 is 15
    But under interpretation ruc-state-of-charge the Reg-Down of S1, 1 may instead be between 15 and 25
    And the MW of S1, 1 is 0

  @5.5.2(1)
  Scenario Outline: The planned charge gives way, at its penalty, before Load is shed
    # Base gives 100 to 300 MW, for $0 to $10. The ESR's plan is to stay level, 20 MWh above its MinSOC.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the SOC penalty is 1,000
    And the Resources:
      | Resource | kind       | LSL  | HSL | MOC |
      | Base     | generation | 100  | 300 | 50  |
      | S1       | ESR        | -100 | 100 |     |
    And the COP:
      | resource | first hour | last hour | status | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          | 2         | ON     |       |        |        |
      | S1       | 1          | 2         | ON     | 30    | 10     | 45     |
    And the forecast:
      | hour | load   |
      | 1    | <load> |
    When RUC is run
    Then the answer is feasible and optimal
    And the MW of S1, 1 is <MW>
    And the objective is <objective>

    Examples:
      | case              | load | MW | objective |
      | short             | 310  | 10 | 10,010    |
      | short past MinSOC | 321  | 20 | 5,020,010 |

  @5.5.2(1)
  Scenario: The planned charge gives way, at its penalty, before a surplus is left
    # Base cannot go below 100 MW, and the ESR's plan is to stay level.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL  | HSL | MOC |
      | Base     | generation | 100  | 300 | 50  |
      | S1       | ESR        | -100 | 100 |     |
    And the COP:
      | resource | first hour | last hour | status | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          | 2         | ON     |       |        |        |
      | S1       | 1          | 2         | ON     | 30    | 10     | 45     |
    And the SOC penalty is 1,000
    And the forecast:
      | hour | load |
      | 1    | 95   |
    When RUC is run
    Then the objective is 5,000
    But under interpretation ruc-state-of-charge the objective may instead be between 3,000 and 5,000
    And the MW of S1, 1 is -5

  @5.5.2(20)(d)
  Scenario: An HBSOC beyond the last hour's SOC limits is out of reach too
    # Hour 1 must end between 40 and 70 MWh. By the MW limits alone, as in 3.9.1(3), 30 and 90 are in reach.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL | HSL | MOC |
      | Base     | generation | 0   | 300 | 50  |
      | Up       | ESR        | -40 | 20  |     |
      | Down     | ESR        | -40 | 20  |     |
    And the COP:
      | resource | first hour | last hour | status | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          | 2         | ON     |       |        |        |
      | Up       | 1          |           | ON     | 50    | 40     | 70     |
      | Up       | 2          |           | ON     | 100   | 0      | 100    |
      | Down     | 1          |           | ON     | 50    | 40     | 70     |
      | Down     | 2          |           | ON     | 0     | 0      | 100    |
    And the forecast:
      | hour | load |
      | 1    | 200  |
      | 2    | 200  |
    When RUC is run
    Then the projections include:
      | resource | hour | HBSOC |
      | Up       | 2    | 70    |
      | Down     | 2    | 40    |
    But under interpretation ruc-state-of-charge the projections may instead be:
      | resource | hour | HBSOC             |
      | Up       | 2    | between 74 and 90 |
      | Down     | 2    | 30                |
    And the MW of Up, 1 is -20
    But under interpretation ruc-state-of-charge the MW of Up, 1 may instead be between -33.34 and -20
    And the MW of Down, 1 is 10

  @5.5.2(17) @5.5.2(19)(b)
  Scenario: Under NPRR1269 a unit without an offer is costed from the demand curve
    # At 95% of the plan the curve is $1,000.01, so the proxy offer is $1,000, and 0.1% of that is $1 for each of 20 MW.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the service scaling is 0.1%
    And the Resources:
      | Resource | LSL | HSL | MOC |
      | Base     | 100 | 300 | 50  |
    And the COP:
      | resource | first hour | last hour | status | capabilities |
      | Base     | 1          | 2         | ON     | RRS: 50      |
    And the Ancillary Service Plan:
      | service | first hour | last hour | MW | demand curve  |
      | RRS     | 1          | 2         | 20 | 20 @ 1,000.01 |
    And the forecast:
      | hour | load |
      | 1    | 100  |
    When RUC is run
    Then the answer is feasible and optimal
    And the objective is 20

  @5.5.2(20)(d) @5.5.2(1)
  Scenario: Hour by hour, an HBSOC that is out of reach moves to the nearest that is not
    # It can lose 30 MWh an hour. From 100, 50 becomes 70; 40 is then just in reach; 0 becomes 10; 5 is in reach.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL | HSL | MOC |
      | Base     | generation | 0   | 300 | 50  |
      | S1       | ESR        | -20 | 30  |     |
    And the COP:
      | resource | first hour | last hour | status | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          | 5         | ON     |       |        |        |
      | S1       | 1          |           | ON     | 100   | 0      | 100    |
      | S1       | 2          |           | ON     | 50    | 0      | 100    |
      | S1       | 3          |           | ON     | 40    | 0      | 100    |
      | S1       | 4          |           | ON     | 0     | 0      | 100    |
      | S1       | 5          | 6         | ON     | 5     | 0      | 100    |
    And the forecast:
      | hour | load |
      | 1    | 200  |
      | 2    | 200  |
      | 3    | 200  |
      | 4    | 200  |
      | 5    | 200  |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | HBSOC | MW |
      | S1       | 1    | 100   | 30 |
      | S1       | 2    | 70    | 30 |
      | S1       | 3    | 40    | 30 |
      | S1       | 4    | 10    | 5  |
      | S1       | 5    | 5     | 0  |

  @5.5.2(20)(d) @5.5.2(1)
  Scenario: Hour by hour, an HBSOC rises no faster than the ESR can charge
    # It can draw 20 MW, so from 50 a plan of 100 becomes 70, and then 90.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL | HSL | MOC |
      | Base     | generation | 0   | 300 | 50  |
      | S1       | ESR        | -20 | 30  |     |
    And the COP:
      | resource | first hour | last hour | status | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          | 3         | ON     |       |        |        |
      | S1       | 1          |           | ON     | 50    | 0      | 100    |
      | S1       | 2          | 3         | ON     | 100   | 0      | 100    |
    And the forecast:
      | hour | load |
      | 1    | 200  |
      | 2    | 200  |
      | 3    | 200  |
    When RUC is run
    Then the MW of S1, 1 is -20
    And the MW of S1, 2 is -20
    And the HBSOC of S1, 3 is 90
    But under interpretation ruc-state-of-charge the HBSOC of S1, 3 may instead be between 74 and 90

  @5.5.2(1)[pre-RTC] @5.5.2(20)(d)[RTC+B]
  Scenario Outline: Only RTC+B adjusts an HBSOC, by the limits that the COP gives for the hour before
    # In hour 1 the COP lets it move 10 MWh either way. Before RTC+B its energy is dearer than Base's.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL  | HSL | MOC |
      | Base     | generation | 0    | 300 | 50  |
      | S1       | ESR        | -100 | 100 | 900 |
    And the COP:
      | resource | first hour | last hour | status | LSL | HSL | HBSOC     | MinSOC | MaxSOC |
      | Base     | 1          | 2         | ON     |     |     |           |        |        |
      | S1       | 1          |           | ON     | -10 | 10  | 50        | 0      | 100    |
      | S1       | 2          |           | ON     |     |     | <planned> | 0      | 100    |
      | S1       | 3          |           | OUT    |     |     |           |        |        |
    And the forecast:
      | hour | load |
      | 1    | 200  |
      | 2    | 200  |
    When RUC is run
    Then the answer is feasible and optimal
    And the HBSOC of S1, 2 is <adjusted>
    And the MW of S1, 1 is <MW>

    Examples:
      | case         | day        | planned | adjusted | MW |
      | before RTC+B | 2025-06-10 | 20      | 20       | 0  |
      | falling      | 2025-12-05 | 20      | 40       | 10 |

  @5.5.2(20)(d)
  Scenario: DRUC too moves an HBSOC that is out of reach
    # It can lose 30.4 MWh an hour, so from 98.7 a plan of 50.2 becomes 68.3.
    Given the rules in force on 2026-01-15
    And the Operating Day is 2026-01-15
    And the process is DRUC
    And the Resources:
      | Resource | kind       | LSL   | HSL  | MOC |
      | Base     | generation | 0     | 300  | 50  |
      | S1       | ESR        | -20.3 | 30.4 |     |
    And the COP:
      | resource | first hour | last hour | status | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          | 2         | ON     |       |        |        |
      | S1       | 1          |           | ON     | 98.7  | 0      | 100    |
      | S1       | 2          | 3         | ON     | 50.2  | 0      | 100    |
    And the forecast:
      | hour | day ahead load |
      | 1    | 200            |
      | 2    | 200            |
    When RUC is run
    Then the HBSOC of S1, 2 is 68.3
    And the MW of S1, 1 is 30.4
