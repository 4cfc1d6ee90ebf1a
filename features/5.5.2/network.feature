Feature: The network in RUC, and its last resorts
  Where three equal lines join A, B and C, line AC carries 2/3 of what A sends to C, and 1/3 of what A sends to B.

  Background:
    Given the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%

  @5.5.2(11)(a)[pre-RTC] @5.5.2(19)(a)[RTC+B] @5.5.2(11)(b)[pre-RTC] @5.5.2(19)(c)[RTC+B] @5.5.2(11)(b)(i)[pre-RTC] @5.5.2(19)(c)(i)[RTC+B]
  Scenario Outline: A unit is committed for a thermal limit, by where the Load is
    # With all Load at C the line is full at 150 MW. With half at B it is full at 200 MW.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the buses:
      | bus | load      |
      | A   | 0         |
      | B   | <share B> |
      | C   | 75        |
    And the branches:
      | branch | from | to | reactance | limit | emergency limit |
      | AB     | A    | B  | 0.1       |       |                 |
      | BC     | B    | C  | 0.1       |       |                 |
      | AC     | A    | C  | 0.1       | 100   | 120             |
    And the Resources:
      | Resource | bus | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Remote   | A   | 0   | 400 | 50  |               |                      |                 |
      | Local    | C   | 10  | 100 | 70  | 1,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | status |
      | Remote   | 1          | ON     |
      | Local    | 1          | OFF    |
    And the forecast:
      | hour | load   |
      | 1    | <load> |
    When RUC is run
    Then the answer is feasible and optimal
    And the instruction of Local, 1 is <Local>

    Examples:
      | case                               | day        | share B | load | Local  |
      | at the limit, before RTC+B         | 2025-06-10 | 0       | 150  | no     |
      | over it, before RTC+B              | 2025-06-10 | 0       | 151  | commit |
      | spread, at the limit, before RTC+B | 2025-06-10 | 75      | 200  | no     |
      | spread, over it, before RTC+B      | 2025-06-10 | 75      | 201  | commit |
      | at the limit, RTC+B                | 2025-12-05 | 0       | 150  | no     |
      | over it, RTC+B                     | 2025-12-05 | 0       | 151  | commit |
      | spread, at the limit, RTC+B        | 2025-12-05 | 75      | 200  | no     |
      | spread, over it, RTC+B             | 2025-12-05 | 75      | 201  | commit |

  @5.5.2(11)(b)[pre-RTC] @5.5.2(19)(c)[RTC+B] @5.5.2(11)(b)(i)[pre-RTC] @5.5.2(19)(c)(i)[RTC+B]
  Scenario Outline: A unit is committed for a contingency
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the buses:
      | bus | load |
      | A   | 0    |
      | B   | 0    |
      | C   | 75   |
    And the branches:
      | branch | from | to | reactance | limit | emergency limit |
      | AB     | A    | B  | 0.1       |       |                 |
      | BC     | B    | C  | 0.1       |       |                 |
      | AC     | A    | C  | 0.1       | 100   | 120             |
    And the Resources:
      | Resource | bus | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Remote   | A   | 0   | 400 | 50  |               |                      |                 |
      | Local    | C   | 10  | 100 | 70  | 1,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | status |
      | Remote   | 1          | ON     |
      | Local    | 1          | OFF    |
    And the contingencies:
      | contingency | branches |
      | Loss        | AB       |
    And the forecast:
      | hour | load   |
      | 1    | <load> |
    When RUC is run
    Then the answer is feasible and optimal
    And the instruction of Local, 1 is <Local>

    Examples:
      | case                                 | day        | load | Local  |
      | at the emergency limit, before RTC+B | 2025-06-10 | 120  | no     |
      | over it, before RTC+B                | 2025-06-10 | 121  | commit |
      | at the emergency limit, RTC+B        | 2025-12-05 | 120  | no     |
      | over it, RTC+B                       | 2025-12-05 | 121  | commit |

  @5.5.2(11)(b)(ii)[pre-RTC] @5.5.2(19)(c)(ii)[RTC+B]
  Scenario Outline: A unit is committed for a generic constraint
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the buses:
      | bus | load |
      | A   | 0    |
      | B   | 0    |
      | C   | 75   |
    And the branches:
      | branch | from | to | reactance | limit | emergency limit |
      | AB     | A    | B  | 0.1       |       |                 |
      | BC     | B    | C  | 0.1       |       |                 |
      | AC     | A    | C  | 0.1       | 100   | 120             |
    And the Resources:
      | Resource | bus | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Remote   | A   | 0   | 400 | 50  |               |                      |                 |
      | Local    | C   | 10  | 100 | 70  | 1,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | status |
      | Remote   | 1          | ON     |
      | Local    | 1          | OFF    |
    And the constraints:
      | constraint | limit | Shift Factors |
      | Export     | 90    | A: 1          |
    And the forecast:
      | hour | load   |
      | 1    | <load> |
    When RUC is run
    Then the answer is feasible and optimal
    And the instruction of Local, 1 is <Local>

    Examples:
      | case                       | day        | load | Local  |
      | at the limit, before RTC+B | 2025-06-10 | 90   | no     |
      | over it, before RTC+B      | 2025-06-10 | 91   | commit |
      | at the limit, RTC+B        | 2025-12-05 | 90   | no     |
      | over it, RTC+B             | 2025-12-05 | 91   | commit |

  @5.5.2(11)(c)[pre-RTC] @5.5.2(19)(d)[RTC+B] @5.5.2(12)(a)[pre-RTC] @5.5.2(20)(a)[RTC+B]
  Scenario Outline: A planned outage counts in its own hours
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the buses:
      | bus | load |
      | A   | 0    |
      | B   | 0    |
      | C   | 75   |
    And the branches:
      | branch | from | to | reactance | limit | emergency limit |
      | AB     | A    | B  | 0.1       |       |                 |
      | BC     | B    | C  | 0.1       |       |                 |
      | AC     | A    | C  | 0.1       | 100   | 120             |
    And the Resources:
      | Resource | bus | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Remote   | A   | 0   | 400 | 50  |               |                      |                 |
      | Local    | C   | 10  | 100 | 70  | 1,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | status |
      | Remote   | 1          | ON     |
      | Local    | 1          | OFF    |
    And the branch outages:
      | branch | first hour |
      | AB     | <outage>   |
    And the forecast:
      | hour | load   |
      | 1    | <load> |
    When RUC is run
    Then the answer is feasible and optimal
    And the instruction of Local, 1 is <Local>

    Examples:
      | case                | day        | outage | load | Local  |
      | later, before RTC+B | 2025-06-10 | 2      | 101  | no     |
      | now, before RTC+B   | 2025-06-10 | 1      | 101  | commit |
      | later, RTC+B        | 2025-12-05 | 2      | 101  | no     |
      | now, RTC+B          | 2025-12-05 | 1      | 101  | commit |

  @5.5.2(1)
  Scenario Outline: An overload that nothing can clear pays its penalty
    # Local gives its 100 MW, and Remote's 180 MW put 120 MW on the line: 20 x $1,000, and $1,200 + $6.30 + $9.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the buses:
      | bus | load |
      | A   | 0    |
      | B   | 0    |
      | C   | 75   |
    And the branches:
      | branch | from | to | reactance | limit | emergency limit |
      | AB     | A    | B  | 0.1       |       |                 |
      | BC     | B    | C  | 0.1       |       |                 |
      | AC     | A    | C  | 0.1       | 100   | 120             |
    And the Resources:
      | Resource | bus | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Remote   | A   | 0   | 400 | 50  |               |                      |                 |
      | Local    | C   | 10  | 100 | 70  | 1,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | status |
      | Remote   | 1          | ON     |
      | Local    | 1          | OFF    |
    And the transmission penalty is 1,000
    And the forecast:
      | hour | load |
      | 1    | 280  |
    When RUC is run
    Then the answer is feasible and optimal
    And the constraints include:
      | constraint | hour | flow | violation |
      | AC         | 1    | 120  | 20        |
    And the objective is 21,215.30

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @5.5.2(2)[pre-RTC] @5.5.2(9)[RTC+B]
  Scenario Outline: Decommitment never trades an overload for unserved Load, and takes only the hours that need it
    # Steam overloads the line in every hour that it runs. Base alone can serve hours 1 and 3, and not hour 2.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the buses:
      | bus | load |
      | A   | 0    |
      | C   | 1    |
    And the branches:
      | branch | from | to | reactance | limit |
      | CA     | C    | A  | 0.1       | 40    |
    And the Resources:
      | Resource | bus | LSL | HSL | MOC | On-Line at start |
      | Base     | C   | 0   | 300 | 50  | yes              |
      | Steam    | A   | 50  | 100 | 10  | yes              |
    And the COP:
      | resource | first hour | last hour | status |
      | Base     | 1          | 3         | ON     |
      | Steam    | 1          | 3         | ON     |
    And the forecast:
      | hour | load |
      | 1    | 200  |
      | 2    | 320  |
      | 3    | 200  |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction | MW |
      | Steam    | 1    | decommit    | 0  |
      | Steam    | 2    | no          | 50 |
      | Steam    | 3    | decommit    | 0  |
    And the constraints include:
      | constraint | hour | flow | violation |
      | CA         | 2    | -50  | 10        |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @5.5.2(2)[pre-RTC] @5.5.2(9)[RTC+B]
  Scenario Outline: A unit is decommitted only for an overload that nothing else clears, and a QF last
    # Behind the limit, the QF's LSL is 60 MW and the other unit's 50 MW. Losing the QF would be the cheaper.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the constraints:
      | constraint | limit   | Shift Factors |
      | Export     | <limit> | A: 1          |
    And the Resources:
      | Resource | bus | QF  | LSL | HSL | MOC |
      | Base     |     | no  | 0   | 300 | 50  |
      | Cogen    | A   | yes | 60  | 100 | 90  |
      | Steam    | A   | no  | 50  | 100 | 10  |
    And the COP:
      | resource | first hour | status |
      | Base     | 1          | ON     |
      | Cogen    | 1          | ON     |
      | Steam    | 1          | ON     |
    And the forecast:
      | hour | load   |
      | 1    | <load> |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections are:
      | resource | hour | instruction |
      | Base     | 1    | no          |
      | Cogen    | 1    | <Cogen>     |
      | Steam    | 1    | <Steam>     |

    Examples:
      | case                                   | day        | limit | load | Cogen    | Steam    |
      | both fit, before RTC+B                 | 2025-06-10 | 110   | 200  | no       | no       |
      | a MW too much, before RTC+B            | 2025-06-10 | 109   | 200  | no       | decommit |
      | the QF alone is too much, before RTC+B | 2025-06-10 | 59    | 200  | decommit | no       |
      | a surplus is no reason, before RTC+B   | 2025-06-10 | 110   | 80   | no       | no       |
      | both fit, RTC+B                        | 2025-12-05 | 110   | 200  | no       | no       |
      | a MW too much, RTC+B                   | 2025-12-05 | 109   | 200  | no       | decommit |
      | the QF alone is too much, RTC+B        | 2025-12-05 | 59    | 200  | decommit | no       |
      | a surplus is no reason, RTC+B          | 2025-12-05 | 110   | 80   | no       | no       |

  @5.5.2(1) @5.5.2(10)
  Scenario Outline: Before RTC+B, capacity that carries a service is not there for energy
    # Of Base's 100 to 300 MW, 50 MW of RRS and 30 MW of Reg-Down leave 130 to 250 MW. Spare is held for Non-Spin.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | 100 | 300 | 50  |               |                      |                 |
      | Spare    | 20  | 100 | 70  | 1             | 1                    | 4               |
      | A        | 20  | 100 | 70  | 1,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | status | responsibilities      |
      | Base     | 1          | ON     | RRS: 50; Reg-Down: 30 |
      | Spare    | 1          | OFFNS  | Non-Spin: 100         |
      | A        | 1          | OFF    |                       |
    And the forecast:
      | hour | load   |
      | 1    | <load> |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections are:
      | resource | hour | instruction | MW     | RRS | Non-Spin |
      | Base     | 1    | no          | <Base> | 50  | 0        |
      | Spare    | 1    | no          | 0      | 0   | 100      |
      | A        | 1    | <A>         | <A MW> | 0   | 0        |

    Examples:
      | case               | load | Base | A      | A MW |
      | below its Reg-Down | 120  | 130  | no     | 0    |
      | just enough        | 250  | 250  | no     | 0    |
      | a MW more          | 251  | 231  | commit | 20   |

  @5.5.2(10)
  Scenario Outline: That capacity is taken back only for an overload that no commitment clears
    # The pocket holds all the Load and can import 150 MW. Local has 50 MW free of its RRS.
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the constraints:
      | constraint | limit | Shift Factors |
      | Import     | 150   | Outside: 1    |
    And the Resources:
      | Resource | bus     | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Remote   | Outside | 0   | 400 | 50  |               |                      |                 |
      | Local    |         | 0   | 100 | 70  |               |                      |                 |
      | Dear     |         | 10  | 100 | 70  | 90,000        | 20                   | 4               |
    And the COP:
      | resource | first hour | status   | responsibilities |
      | Remote   | 1          | ON       |                  |
      | Local    | 1          | ON       | RRS: 50          |
      | Dear     | 1          | <status> | <held>           |
    And the forecast:
      | hour | load   |
      | 1    | <load> |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction | RRS   |
      | Local    | 1    | no          | <RRS> |
      | Dear     | 1    | <Dear>      | 0     |

    Examples:
      | case                            | status | held          | load | RRS | Dear   |
      | no overload                     | OUT    |               | 200  | 50  | no     |
      | a unit can be committed         | OFF    |               | 220  | 50  | commit |
      | none can                        | OUT    |               | 220  | 30  | no     |
      | Off-Line Non-Spin is needed too | OFFNS  | Non-Spin: 100 | 260  | 50  | commit |
