Feature: An ESR's State of Charge in RUC

  Background:
    Given the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%

  @5.5.2(1)
  Scenario Outline: Before RTC+B, RUC may use the charge that an ESR's services do not need
    # Of 70 MWh, 10 are below MinSOC and 20 x 1 h back its RRS, which leaves 40. It can take 100 - 70 - 5 MWh.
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
      | a surplus fills it  | 70    | 60   | -25 | no     | 0    |

  @5.5.2(1) @5.5.2(8) @5.5.2(19)(l) @5.5.2(16)
  Scenario Outline: Energy and expected deployments add up to the planned fall in charge
    # The plan falls by 30 MWh. With 20 MW of Reg-Up at 0.25, 40 MW of RRS at 0.2, and 10 MW of Reg-Down at 0.5,
    # the services take 5 + 8 - 5 MWh of that, or 5 + 2 - 5 MWh when the RRS is FFR and lasts 15 minutes.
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
      | case             | FFR | factors                               | MW | objective |
      | nothing deployed | no  | Reg-Up: 0; RRS: 0; Reg-Down: 0        | 30 | 8.50      |
      | some deployed    | no  | Reg-Up: 0.25; RRS: 0.2; Reg-Down: 0.5 | 22 | 8.90      |
      | with FFR         | yes | Reg-Up: 0.25; RRS: 0.2; Reg-Down: 0.5 | 28 | 8.60      |

  @5.5.2(1) @5.5.2(8) @5.5.2(19)(e) @5.5.2(5) @5.5.2(6)
  Scenario Outline: An award needs 60 minutes of charge behind it, or 15 minutes for FFR
    # The plan holds the charge level, 20 MWh above MinSOC and 15 MWh below MaxSOC.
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
      | Reg-Down | Reg-Down | no  | 15    |

  @5.5.2(1)
  Scenario Outline: The planned charge gives way, at its penalty, before Load is shed or a surplus left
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
      | a surplus         | 95   | -5 | 5,000     |

  @5.5.2(20)(d)
  Scenario Outline: An HBSOC beyond the last hour's SOC limits is out of reach too
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL  | HSL | MOC |
      | Base     | generation | 0    | 300 | 50  |
      | S1       | ESR        | -100 | 100 |     |
    And the COP:
      | resource | first hour | last hour | status | HBSOC     | MinSOC | MaxSOC |
      | Base     | 1          | 2         | ON     |           |        |        |
      | S1       | 1          |           | ON     | 50        | 40     | 70     |
      | S1       | 2          |           | ON     | <planned> | 0      | 100    |
    And the forecast:
      | hour | load |
      | 1    | 200  |
      | 2    | 200  |
    When RUC is run
    Then the answer is feasible and optimal
    And the HBSOC of S1, 2 is <adjusted>

    Examples:
      | case         | planned | adjusted |
      | above MaxSOC | 90      | 70       |
      | below MinSOC | 20      | 40       |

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
    # It can gain 20 MWh an hour and lose 30. From 50, 100 becomes 70; 90 is then just in reach; 10 becomes 60; 30 is in reach.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL | HSL | MOC |
      | Base     | generation | 0   | 300 | 50  |
      | S1       | ESR        | -20 | 30  |     |
    And the COP:
      | resource | first hour | last hour | status | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          | 5         | ON     |       |        |        |
      | S1       | 1          |           | ON     | 50    | 0      | 100    |
      | S1       | 2          |           | ON     | 100   | 0      | 100    |
      | S1       | 3          |           | ON     | 90    | 0      | 100    |
      | S1       | 4          |           | ON     | 10    | 0      | 100    |
      | S1       | 5          | 6         | ON     | 30    | 0      | 100    |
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
      | resource | hour | HBSOC | MW  |
      | S1       | 1    | 50    | -20 |
      | S1       | 2    | 70    | -20 |
      | S1       | 3    | 90    | 30  |
      | S1       | 4    | 60    | 30  |
      | S1       | 5    | 30    | 0   |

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
      | case         | day        | planned | adjusted | MW  |
      | before RTC+B | 2025-06-10 | 20      | 20       | 0   |
      | falling      | 2025-12-05 | 20      | 40       | 10  |
      | rising       | 2025-12-05 | 80      | 60       | -10 |
