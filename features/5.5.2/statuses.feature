Feature: Tests, emergency units and synchronous condensers in RUC
  The statuses are those of 3.9.1(5)(b).

  Background:
    Given the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%

  @5.5.2(1) @5.5.2(11)(e)[pre-RTC] @5.5.2(19)(f)[RTC+B]
  Scenario Outline: An ONEMR unit with equal limits gives its MW, and a unit in another Control Area none
    # Base is 50 MW short. Switching Old in would be cheaper than New, but is kept for an EEA.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | 100 | 300 | 50  |               |                      |                 |
      | Old      | 50  | 50  | 60  | 100           | 20                   | 4               |
      | New      | 20  | 100 | 70  | 3,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | status   |
      | Base     | 1          | ON       |
      | Old      | 1          | <status> |
      | New      | 1          | OFF      |
    And the forecast:
      | hour | load |
      | 1    | 350  |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction | MW    |
      | Old      | 1    | no          | <Old> |
      | New      | 1    | <start>     | <New> |

    Examples:
      | case           | day        | status  | Old | start  | New |
      | ONEMR          | 2025-06-10 | ONEMR   | 50  | no     | 0   |
      | EMRSWGR        | 2025-06-10 | EMRSWGR | 0   | commit | 50  |
      | ONEMR, RTC+B   | 2025-12-05 | ONEMR   | 50  | no     | 0   |
      | EMRSWGR, RTC+B | 2025-12-05 | EMRSWGR | 0   | commit | 50  |

  @5.5.2(11)(e)[pre-RTC] @5.5.2(19)(f)[RTC+B]
  Scenario Outline: A unit on test is On-Line already, so RUC commits another
    # Base and Test together could not give 401 MW.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | 100 | 300 | 50  |               |                      |                 |
      | Test     | 20  | 100 | 80  | 100           | 20                   | 4               |
      | New      | 20  | 200 | 70  | 3,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | status |
      | Base     | 1          | ON     |
      | Test     | 1          | ONTEST |
      | New      | 1          | OFF    |
    And the forecast:
      | hour | load |
      | 1    | 401  |
    When RUC is run
    Then the projections are:
      | resource | hour | instruction | MW  |
      | Base     | 1    | no          | 300 |
      | Test     | 1    | no          | 20  |
      | New      | 1    | commit      | 81  |
    But under interpretation ruc-held-units the projections may instead be:
      | resource | hour | instruction | MW  |
      | Base     | 1    | no          | 300 |
      | Test     | 1    | no          | 0   |
      | New      | 1    | commit      | 101 |

    Examples:
      | case    | day        |
      | pre-RTC | 2025-06-10 |
      | RTC+B   | 2025-12-05 |

  @5.5.2(19)(f) @5.5.2(19)(b)
  Scenario: A Resource on test gives no Ancillary Service, whatever its capability
    # 3.9.1(9), and for an ESR 6.5.7.8(1). The ESR's plan is to stay level.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the service scaling is 0.1%
    And the Resources:
      | Resource | kind       | LSL | HSL | MOC |
      | Base     | generation | 100 | 300 | 50  |
      | Test     | generation | 20  | 100 | 80  |
      | S1       | ESR        | -50 | 50  |     |
    And the COP:
      | resource | first hour | last hour | status | capabilities | HBSOC | MinSOC | MaxSOC |
      | Base     | 1          |           | ON     | RRS: 10      |       |        |        |
      | Test     | 1          |           | ONTEST | RRS: 20      |       |        |        |
      | S1       | 1          | 2         | ONTEST | RRS: 20      | 50    | 0      | 100    |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | RRS     | 1          | 50 | 50 @ 100     |
    And the forecast:
      | hour | load | deployment factors |
      | 1    | 200  | RRS: 0             |
    When RUC is run
    Then the projections are:
      | resource | hour | instruction | RRS | MW |
      | Base     | 1    | no          | 10  |    |
      | Test     | 1    | no          | 0   |    |
      | S1       | 1    | no          | 0   | 0  |

  @5.5.2(7) @5.5.2(10) @5.5.2(11)(e)
  Scenario Outline: Before RTC+B, RUC can commit the capacity that a condenser's service leaves
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | 100 | 300 | 50  |               |                      |                 |
      | Hydro    | 20  | 100 | 70  | 0             | 20                   | 4               |
    And the COP:
      | resource | first hour | status   | responsibilities                    |
      | Base     | 1          | ON       |                                     |
      | Hydro    | 1          | <status> | RRS: <RRS>; ECRS: <ECRS>; Reg-Up: 0 |
    And the forecast:
      | hour | load   |
      | 1    | <load> |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction   | MW   | RRS   | ECRS   |
      | Hydro    | 1    | <instruction> | <MW> | <RRS> | <ECRS> |
    And the under generation of 1 is <short>

    Examples:
      | case             | status | RRS | ECRS | load | instruction | MW | short |
      | not needed       | ONRR   | 30  | 0    | 300  | no          | 0  | 0     |
      | needed           | ONRR   | 30  | 0    | 370  | commit      | 70 | 0     |
      | a MW more        | ONRR   | 30  | 0    | 371  | commit      | 70 | 1     |
      | all of it is RRS | ONRR   | 100 | 0    | 330  | no          | 0  | 30    |
      | ECRS, not needed | ONECRS | 0   | 40   | 300  | no          | 0  | 0     |
      | ECRS, needed     | ONECRS | 0   | 40   | 370  | commit      | 60 | 10    |

  @5.5.2(12) @5.5.2(5) @5.5.2(19)(f)
  Scenario Outline: Under RTC+B a condenser's HSL is shared by RRS, ECRS and, once committed, energy
    # RRS is worth the most. Non-Spin needs a commitment, whose $4,000 it is not worth.
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the service scaling is 0%
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | 100 | 300 | 50  |               |                      |                 |
      | Hydro    | 20  | 100 | 70  | 0             | 200                  | 4               |
    And the COP:
      | resource | first hour | status | capabilities                       |
      | Base     | 1          | ON     |                                    |
      | Hydro    | 1          | ONSC   | RRS: 100; ECRS: 100; Non-Spin: 100 |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | RRS      | 1          | 70 | 70 @ 100     |
      | ECRS     | 1          | 70 | 70 @ 50      |
      | Non-Spin | 1          | 10 | 10 @ 60      |
    And the forecast:
      | hour | load   |
      | 1    | <load> |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction   | MW   | RRS   | ECRS   | Non-Spin   |
      | Hydro    | 1    | <instruction> | <MW> | <RRS> | <ECRS> | <Non-Spin> |

    Examples:
      | case              | load | instruction | MW | RRS | ECRS | Non-Spin |
      | condensing        | 300  | no          | 0  | 70  | 30   | 0        |
      | committed         | 325  | commit      | 25 | 70  | 0    | 5        |
      | energy before RRS | 350  | commit      | 50 | 50  | 0    | 0        |
