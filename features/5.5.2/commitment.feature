Feature: What RUC commits
  The unit Base is On-Line in its COP, and each MWh above its LSL costs 0.1% of its $50 MOC.

  Background:
    Given the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%

  @5.5.2(1) @5.5.2(6)[pre-RTC] @5.5.2(16)[RTC+B] @5.5.2(11)(d)[pre-RTC] @5.5.2(19)(e)[RTC+B] @5.5.2(11)(g)[pre-RTC] @5.5.2(19)(h)[RTC+B]
  Scenario Outline: RUC adds the cheapest units that cover the forecast
    # To start and reach LSL costs $3,500 for A and $3,400 for B. Above LSL they cost $0.06 and $0.07 a MWh.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | 100 | 300 | 50  |               |                      |                 |
      | A        | 50  | 150 | 60  | 2,000         | 30                   | 4               |
      | B        | 20  | 100 | 70  | 3,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | status |
      | Base     | 1          | ON     |
      | A        | 1          | OFF    |
      | B        | 1          | OFF    |
    And the forecast:
      | hour | load   |
      | 1    | <load> |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections are:
      | resource | hour | instruction | MW     |
      | Base     | 1    | no          | <Base> |
      | A        | 1    | <start A>   | <A>    |
      | B        | 1    | <start B>   | <B>    |
    And the under generation of 1 is <short>
    And the objective is <objective>

    Examples:
      | case                                 | day        | load | Base | start A | A   | start B | B   | short | objective    |
      | the COP is just enough, before RTC+B | 2025-06-10 | 300  | 300  | no      | 0   | no      | 0   | 0     | 10           |
      | a MW more, before RTC+B              | 2025-06-10 | 301  | 281  | no      | 0   | commit  | 20  | 0     | 3,409.05     |
      | more than B can add, before RTC+B    | 2025-06-10 | 401  | 300  | commit  | 101 | no      | 0   | 0     | 3,513.06     |
      | more than all can give, before RTC+B | 2025-06-10 | 551  | 300  | commit  | 150 | commit  | 100 | 1     | 5,006,921.60 |
      | the COP is just enough, RTC+B        | 2025-12-05 | 300  | 300  | no      | 0   | no      | 0   | 0     | 10           |
      | a MW more, RTC+B                     | 2025-12-05 | 301  | 281  | no      | 0   | commit  | 20  | 0     | 3,409.05     |
      | more than B can add, RTC+B           | 2025-12-05 | 401  | 300  | commit  | 101 | no      | 0   | 0     | 3,513.06     |
      | more than all can give, RTC+B        | 2025-12-05 | 551  | 300  | commit  | 150 | commit  | 100 | 1     | 5,006,921.60 |

  @5.5.2(1) @5.5.2(11)(e)[pre-RTC] @5.5.2(19)(f)[RTC+B] @5.5.2(11)(i)[pre-RTC] @5.5.2(19)(j)[RTC+B] @5.5.2(8)[pre-RTC] @5.5.2(13)[RTC+B] @5.5.2(3)[pre-RTC] @5.5.2(10)[RTC+B]
  Scenario Outline: A unit counts by its COP status and limits, and not at all on Forced Outage
    # 50 MW are missing. Old is the cheaper to commit, where RUC may.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | 100 | 300 | 50  |               |                      |                 |
      | Old      | 20  | 100 | 60  | 100           | 20                   | 4               |
      | New      | 20  | 100 | 70  | 3,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | last hour | status   | HSL   |
      | Base     | 1          | 2         | ON       |       |
      | Old      | 1          | 2         | <status> | <HSL> |
      | New      | 1          | 2         | OFF      |       |
    And the Forced Outages:
      | resource | first hour |
      | Old      | <outage>   |
    And the forecast:
      | hour | load |
      | 1    | 350  |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | On-Line      | instruction |
      | Old      | 1    | <online>     | <Old>       |
      | New      | 1    | <New online> | <New>       |

    Examples:
      | case                   | day        | status   | HSL | outage | online | Old    | New online | New    |
      | self-committed         | 2025-06-10 | ON       | 50  | 2      | yes    | no     | no         | no     |
      | derated                | 2025-06-10 | ON       | 49  | 2      | yes    | no     | yes        | commit |
      | from an earlier RUC    | 2025-06-10 | ONRUC    |     | 2      | yes    | no     | no         | no     |
      | regulating             | 2025-06-10 | ONREG    |     | 2      | yes    | no     | no         | no     |
      | for emergencies        | 2025-06-10 | EMR      |     | 2      | no     | no     | yes        | commit |
      | forced out             | 2025-06-10 | ON       |     | 1      | no     | no     | yes        | commit |
      | derated, RTC+B         | 2025-12-05 | ON       | 49  | 2      | yes    | no     | yes        | commit |
      | Output Schedule, RTC+B | 2025-12-05 | ONOS     |     | 2      | yes    | no     | no         | no     |
      | bought back, RTC+B     | 2025-12-05 | ONOPTOUT |     | 2      | yes    | no     | no         | no     |
      | available, RTC+B       | 2025-12-05 | OFF      |     | 2      | yes    | commit | no         | no     |
      | for emergencies, RTC+B | 2025-12-05 | EMR      |     | 2      | no     | no     | yes        | commit |
      | out, RTC+B             | 2025-12-05 | OUT      |     | 2      | no     | no     | yes        | commit |
      | forced out, RTC+B      | 2025-12-05 | OFF      |     | 1      | no     | no     | yes        | commit |

  @5.5.2(1)[pre-RTC] @5.5.2(4)[RTC+B]
  Scenario Outline: A quick start unit counts as On-Line from 0 MW, and is not committed
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | 100 | 300 | 50  |               |                      |                 |
      | Quick    | 40  | 80  | 100 | 500           | 90                   | 0.15            |
      | A        | 20  | 100 | 70  | 100           | 20                   | 4               |
    And the COP:
      | resource | first hour | status |
      | Base     | 1          | ON     |
      | Quick    | 1          | OFFQS  |
      | A        | 1          | OFF    |
    And the forecast:
      | hour | load |
      | 1    | 310  |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction | MW |
      | Quick    | 1    | no          | 10 |
      | A        | 1    | no          | 0  |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @5.5.2(7)[pre-RTC] @5.5.2(12)[RTC+B] @5.5.2(8)[pre-RTC] @5.5.2(13)[RTC+B] @5.5.2(9)[pre-RTC] @5.5.2(18)[RTC+B] @5.5.2(11)(h)[pre-RTC] @5.5.2(19)(i)[RTC+B]
  Scenario Outline: A unit competes at its generic costs without an offer, and at half of them if it starts within an hour
    # A costs $2,000 + 20 x $20. B's generic costs come to $2,600 + 20 x $30, and its own offer is ignored when it is quick.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time | generic startup cost | generic minimum energy cost |
      | Base     | 100 | 300 | 50  |               |                      |                 |                      |                             |
      | A        | 20  | 100 | 70  | <A start>     | 20                   | 4               |                      |                             |
      | B        | 20  | 100 | 70  | <offer>       | <offer>              | <cold>          | 2,600                | 30                          |
    And the COP:
      | resource | first hour | status |
      | Base     | 1          | ON     |
      | A        | 1          | OFF    |
      | B        | 1          | OFF    |
    And the forecast:
      | hour | load |
      | 1    | 320  |
    When RUC is run
    Then the answer is feasible and optimal
    And the instruction of B, 1 is <B>
    And the objective is <objective>

    Examples:
      | case                                | day        | A start | offer | cold | B      | objective |
      | no offer, and dearer, before RTC+B  | 2025-06-10 | 2,000   |       | 4    | no     | 2,410     |
      | no offer, and cheaper, before RTC+B | 2025-06-10 | 2,900   |       | 4    | commit | 3,210     |
      | quick, before RTC+B                 | 2025-06-10 | 2,000   | 1,900 | 1    | commit | 1,610     |
      | no offer, and dearer, RTC+B         | 2025-12-05 | 2,000   |       | 4    | no     | 2,410     |
      | no offer, and cheaper, RTC+B        | 2025-12-05 | 2,900   |       | 4    | commit | 3,210     |
      | quick, RTC+B                        | 2025-12-05 | 2,000   | 1,900 | 1    | commit | 1,610     |

  @5.5.2(11)(f)[pre-RTC] @5.5.2(19)(g)[RTC+B]
  Scenario Outline: A commitment respects the unit's start time and minimum run time
    # Hour 14 is 10 MW short, and the study starts there. Slow is far the cheaper, if it can be there.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the lead time is 2 h
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time | start time | min run time |
      | Base     | 100 | 300 | 50  |               |                      |                 |            |              |
      | Slow     | 20  | 100 | 70  | 100           | 20                   | <cold>          | <warm>     | 2            |
      | Fast     | 20  | 100 | 70  | 5,000         | 20                   | 1.5             |            | 1            |
    And the COP:
      | resource | first hour | last hour | status |
      | Base     | 1          | 24        | ON     |
      | Slow     | 1          | 24        | OFF    |
      | Fast     | 1          | 24        | OFF    |
    And the forecast:
      | hour | load   |
      | 14   | <14th> |
      | 15   | <15th> |
      | 16   | 200    |
      | 17   | 200    |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction |
      | Slow     | 15   | <Slow>      |
      | Slow     | 17   | no          |
    And the objective is <objective>

    Examples:
      | case                        | day        | cold | warm | 14th | 15th | Slow   | objective |
      | just in time                | 2025-06-10 | 2    |      | 310  | 200  | commit | 923.50    |
      | too slow                    | 2025-06-10 | 2.1  |      | 310  | 200  | no     | 5,424.50  |
      | just in time when warm      | 2025-12-05 | 8    | 2    | 310  | 200  | commit | 923.50    |
      | too slow, RTC+B             | 2025-12-05 | 2.1  |      | 310  | 200  | no     | 5,424.50  |
      | in time for the second hour | 2025-12-05 | 3    |      | 200  | 310  | commit | 923.50    |

  @5.5.2(12)(a)[pre-RTC] @5.5.2(20)(a)[RTC+B] @5.5.2(11)(f)[pre-RTC] @5.5.2(19)(g)[RTC+B]
  Scenario Outline: HRUC starts from each unit's present status
    # A unit that is running now needs no start, and one that has just stopped must rest for 3 hours.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time | min down time | On-Line at start | hours in state |
      | Base     | 100 | 300 | 50  |               |                      |                 | 1             | yes              |                |
      | A        | 20  | 100 | 70  | 1,000         | 20                   | 4               | 3             | <online>         | <so far>       |
      | B        | 20  | 100 | 70  | 5,000         | 20                   | 4               | 1             | no               |                |
    And the COP:
      | resource | first hour | status |
      | Base     | 1          | ON     |
      | A        | 1          | OFF    |
      | B        | 1          | OFF    |
    And the forecast:
      | hour | load |
      | 1    | 320  |
    When RUC is run
    Then the answer is feasible and optimal
    And the objective is <objective>

    Examples:
      | case                  | day        | online | so far | objective |
      | running, before RTC+B | 2025-06-10 | yes    | 5      | 410       |
      | rested, before RTC+B  | 2025-06-10 | no     | 3      | 1,410     |
      | resting, before RTC+B | 2025-06-10 | no     | 2      | 5,410     |
      | running, RTC+B        | 2025-12-05 | yes    | 5      | 410       |
      | rested, RTC+B         | 2025-12-05 | no     | 3      | 1,410     |
      | resting, RTC+B        | 2025-12-05 | no     | 2      | 5,410     |

  @5.5.2(11)(f)[pre-RTC] @5.5.2(19)(g)[RTC+B]
  Scenario Outline: A commitment leaves a unit time to rest before its own planned start
    # A is needed in hour 1, and its COP starts it in hour 4. With no time to rest it runs through, at $400 an hour.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time | min down time |
      | Base     | 100 | 300 | 50  |               |                      |                 | 1             |
      | A        | 20  | 100 | 70  | 0             | 20                   | 4               | <down>        |
    And the COP:
      | resource | first hour | last hour | status |
      | Base     | 1          | 4         | ON     |
      | A        | 1          | 3         | OFF    |
      | A        | 4          | 4         | ON     |
    And the forecast:
      | hour | load |
      | 1    | 320  |
      | 2    | 200  |
      | 3    | 200  |
      | 4    | 200  |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction |
      | A        | 1    | commit      |
      | A        | 2    | <between>   |
      | A        | 3    | <between>   |

    Examples:
      | case                 | day        | down | between |
      | two hours are enough | 2025-06-10 | 2    | no      |
      | they are not         | 2025-12-05 | 3    | commit  |

  @5.5.2(11)(j)[pre-RTC] @5.5.2(19)(k)[RTC+B]
  Scenario Outline: The look-ahead keeps a unit On-Line that this study alone would not need
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Base     | 100 | 300 | 50  |               |                      |                 |
      | A        | 20  | 100 | 70  | 1,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | last hour | status |
      | Base     | 1          | 2         | ON     |
      | A        | 1          | 2         | OFF    |
    And the look ahead:
      | resource | first hour |
      | A        | 2          |
    And the forecast:
      | hour | load |
      | 1    | 200  |
      | 2    | 200  |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections include:
      | resource | hour | instruction | MW |
      | A        | 1    | no          | 0  |
      | A        | 2    | commit      | 20 |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @5.5.2(3)[pre-RTC] @5.5.2(10)[RTC+B] @5.5.2(3)[NPRR1239] @5.5.2(10)[NPRR1239]
  Scenario Outline: RUC can move a running train up to a larger configuration, and never down
    Given the rules in force on <rules>
    And the Operating Day is <day>
    And the Resources:
      | Resource | train | transitions to | On-Line at start | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | 1x0      | CC1   | 1x1            | no               | 10  | 50  | 50  | 0             | 0                    | 2               |
      | 1x1      | CC1   | 1x0; 2x1       | yes              | 50  | 100 | 50  | 0             | 20                   | 2               |
      | 2x1      | CC1   | 1x1            | no               | 100 | 200 | 50  | 0             | 20                   | 2               |
    And the COP:
      | resource | first hour | status |
      | 1x0      | 1          | OFF    |
      | 1x1      | 1          | ON     |
      | 2x1      | 1          | OFF    |
    And the forecast:
      | hour | load   |
      | 1    | <load> |
    When RUC is run
    Then the answer is feasible and optimal
    And the projections are:
      | resource | hour | instruction | MW    |
      | 1x0      | 1    | no          | 0     |
      | 1x1      | 1    | no          | <1x1> |
      | 2x1      | 1    | <move>      | <2x1> |

    Examples:
      | case                           | rules                    | day        | load | 1x1 | move   | 2x1 |
      | enough                         | 2025-06-10               | 2025-06-10 | 100  | 100 | no     | 0   |
      | a MW short                     | 2025-06-10               | 2025-06-10 | 101  | 0   | commit | 101 |
      | too much                       | 2025-12-05               | 2025-12-05 | 40   | 50  | no     | 0   |
      | a MW short, RTC+B              | 2025-12-05               | 2025-12-05 | 101  | 0   | commit | 101 |
      | enough, NPRR1239               | 2025-06-10 with NPRR1239 | 2025-06-10 | 100  | 100 | no     | 0   |
      | too much, NPRR1239             | 2025-06-10 with NPRR1239 | 2025-06-10 | 40   | 50  | no     | 0   |
      | too much, RTC+B and NPRR1239   | 2025-12-05 with NPRR1239 | 2025-12-05 | 40   | 50  | no     | 0   |
      | a MW short, NPRR1239           | 2025-06-10 with NPRR1239 | 2025-06-10 | 101  | 0   | commit | 101 |
      | a MW short, RTC+B and NPRR1239 | 2025-12-05 with NPRR1239 | 2025-12-05 | 101  | 0   | commit | 101 |

  @5.5.2(1) @5.5.2(12)(b)[pre-RTC] @5.5.2(20)(b)[RTC+B] @5.5.2(20)(b)[NPRR1032]
  Scenario Outline: Each process serves its own forecast, with the DC Tie Schedules
    # The ties' schedules net to 80 - 50 MW of export, and to 60 - 45 MW within their ratings.
    Given the rules in force on <rules>
    And the Operating Day is <day>
    And the process is <process>
    And the Resources:
      | Resource | LSL | HSL | MOC |
      | Base     | 100 | 500 | 50  |
    And the COP:
      | resource | first hour | last hour | status |
      | Base     | 1          | 24        | ON     |
    And the forecast:
      | hour | load | day ahead load |
      | 1    | 250  | 200            |
    And the DC Tie Schedules:
      | tie   | first hour | last hour | export | rating |
      | East  | 1          | 2         | 80     | 60     |
      | North | 1          | 2         | -50    | 45     |
    When RUC is run
    Then the answer is feasible and optimal
    And the demand of 1 is <demand>
    And the MW of Base, 1 is <demand>

    Examples:
      | case           | rules                    | day        | process | demand |
      | DRUC           | 2025-06-10               | 2025-06-10 | DRUC    | 230    |
      | HRUC           | 2025-06-10               | 2025-06-10 | HRUC    | 280    |
      | DRUC, RTC+B    | 2025-12-05               | 2025-12-05 | DRUC    | 230    |
      | HRUC, RTC+B    | 2025-12-05               | 2025-12-05 | HRUC    | 280    |
      | DRUC, NPRR1032 | 2025-12-05 with NPRR1032 | 2025-12-05 | DRUC    | 265    |
      | HRUC, NPRR1032 | 2025-12-05 with NPRR1032 | 2025-12-05 | HRUC    | 265    |
