Feature: The network in the DAM
  Three equal lines join A, B and C. Line AC carries 2/3 of what A sends to C, and 1/3 of what B does.

  @4.5.1(4)(c)(i) @4.5.1(4)(c)(i)(A) @4.5.1(4)(c)(i)(C)
  Scenario Outline: A thermal limit holds, on the network that is planned for each hour
    # Hour 1: 2/3 of 150 MW fill the line, and $30 / (2/3) is its Shadow Price. In hour 2 line AB is open.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the buses:
      | bus | load |
      | A   | 0    |
      | B   | 0    |
      | C   | 1    |
    And the branches:
      | branch | from | to | reactance | limit | emergency limit | kV  |
      | AB     | A    | B  | 0.1       |       |                 | 345 |
      | BC     | B    | C  | 0.1       |       |                 | 345 |
      | AC     | A    | C  | 0.1       | 100   | 120             | 345 |
    And the branch outages:
      | branch | first hour |
      | AB     | 2          |
    And the energy only offers:
      | name | Settlement Point | first hour | last hour | MW  | price |
      | EA   | A                | 1          | 2         | 300 | 20    |
      | EC   | C                | 1          | 2         | 300 | 50    |
    And the energy bids:
      | name | Settlement Point | first hour | last hour | MW  | price |
      | B1   | C                | 1          | 2         | 240 | 100   |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards include:
      | name | hour | MW  |
      | EA   | 1    | 150 |
      | EC   | 1    | 90  |
      | EA   | 2    | 100 |
    And the prices include:
      | Settlement Point | hour | price |
      | A                | 1    | 20    |
      | B                | 1    | 35    |
      | C                | 1    | 50    |
      | B                | 2    | 50    |
    And the constraints include:
      | constraint | hour | flow | violation | Shadow Price |
      | AC         | 1    | 100  | 0         | 45           |
      | AC         | 2    | 100  | 0         | 30           |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @4.5.1(4)(c)(i) @4.5.1(4)(c)(i)(A)
  Scenario Outline: The emergency limit holds after a contingency
    # Without AB, all that A sends crosses AC.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the buses:
      | bus | load |
      | A   | 0    |
      | B   | 0    |
      | C   | 1    |
    And the branches:
      | branch | from | to | reactance | limit | emergency limit | kV  |
      | AB     | A    | B  | 0.1       |       |                 | 345 |
      | BC     | B    | C  | 0.1       |       |                 | 345 |
      | AC     | A    | C  | 0.1       | 100   | 120             | 345 |
    And the contingencies:
      | contingency | branches |
      | Loss        | AB       |
    And the energy only offers:
      | name | Settlement Point | first hour | last hour | MW  | price |
      | EA   | A                | 1          | 2         | 300 | 20    |
      | EC   | C                | 1          | 2         | 300 | 50    |
    And the energy bids:
      | name | Settlement Point | first hour | last hour | MW  | price |
      | B1   | C                | 1          | 2         | 240 | 100   |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards include:
      | name | hour | MW  |
      | EA   | 1    | 120 |
    And the constraints include:
      | constraint    | hour | flow | Shadow Price |
      | AC after Loss | 1    | 120  | 30           |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @4.5.1(4)(c)(i) @4.5.1(4)(c)(i)(B)
  Scenario Outline: A generic constraint holds before the thermal limit is reached
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the buses:
      | bus | load |
      | A   | 0    |
      | B   | 0    |
      | C   | 1    |
    And the branches:
      | branch | from | to | reactance | limit | emergency limit | kV  |
      | AB     | A    | B  | 0.1       |       |                 | 345 |
      | BC     | B    | C  | 0.1       |       |                 | 345 |
      | AC     | A    | C  | 0.1       | 100   | 120             | 345 |
    And the constraints:
      | constraint | limit | Shift Factors |
      | Export     | 90    | A: 1          |
    And the energy only offers:
      | name | Settlement Point | first hour | last hour | MW  | price |
      | EA   | A                | 1          | 2         | 300 | 20    |
      | EC   | C                | 1          | 2         | 300 | 50    |
    And the energy bids:
      | name | Settlement Point | first hour | last hour | MW  | price |
      | B1   | C                | 1          | 2         | 240 | 100   |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards include:
      | name | hour | MW |
      | EA   | 1    | 90 |
    And the constraints include:
      | constraint | hour | flow | Shadow Price |
      | Export     | 1    | 90   | 30           |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @4.5.1(5) @4.5.1(6) @4.5.1(8) @4.5.1(8)(b)(i) @4.5.1(4)(c)(i)(C)
  Scenario Outline: A Load Zone's bid and a Hub's offer are spread over their energized buses
    # D is dead, so the zone takes 60 MW at B and 180 MW at C. The Hub gives 15 MW at each of A and B.
    # On AC, 2/3 x (157.5 + 15) + 1/3 x (15 - 60) = 100.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the buses:
      | bus | load | Load Zone | Hubs | energized | station | kV  |
      | A   | 0    |           | Hub  | yes       |         |     |
      | B   | 100  | Zone      | Hub  | yes       | South   | 138 |
      | C   | 300  | Zone      |      | yes       |         |     |
      | D   | 400  | Zone      | Hub  | no        | South   | 138 |
    And the branches:
      | branch | from | to | reactance | limit | emergency limit | kV  |
      | AB     | A    | B  | 0.1       |       |                 | 345 |
      | BC     | B    | C  | 0.1       |       |                 | 345 |
      | AC     | A    | C  | 0.1       | 100   | 120             | 345 |
      | CD     | C    | D  | 0.1       |       |                 | 345 |
    And the energy only offers:
      | name | Settlement Point | first hour | MW  | price |
      | EA   | A                | 1          | 300 | 20    |
      | EC   | C                | 1          | 300 | 50    |
      | EH   | Hub              | 1          | 30  | 0     |
    And the energy bids:
      | name | Settlement Point | first hour | MW  | price |
      | B1   | Zone             | 1          | 240 | 100   |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards are:
      | name | hour | MW    |
      | EA   | 1    | 157.5 |
      | EC   | 1    | 52.5  |
      | EH   | 1    | 30    |
      | B1   | 1    | 240   |
    And the prices include:
      | Settlement Point | hour | price |
      | Zone             | 1    | 46.25 |
      | Hub              | 1    | 27.50 |
      | D                | 1    | 35    |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @4.5.1(13)[pre-RTC] @4.5.1(11)[RTC+B]
  Scenario Outline: A limit between a unit and its Resource Node holds it back although the price is above its offer
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the constraints:
      | constraint | limit | kV  | Shift Factors |
      | Step-up    | 60    | 138 | Terminal: 1   |
    And the Resources:
      | Resource | kind   | bus      | LSL | HSL |
      | G1       | <kind> | Terminal | 0   | 200 |
    And the resource offers:
      | resource | first hour | curve            |
      | G1       | 1          | 0 @ 20; 200 @ 20 |
    And the energy bids:
      | name | Settlement Point | first hour | MW  | price |
      | B1   | Node             | 1          | 100 | 50    |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the resource awards are:
      | resource | hour | MW |
      | G1       | 1    | 60 |
    And the prices include:
      | Settlement Point | hour | price |
      | Node             | 1    | 50    |

    Examples:
      | case        | day        | kind       |
      | a generator | 2025-06-10 | generation |
      | an ESR      | 2025-12-05 | ESR        |

  @4.5.1(2)
  Scenario Outline: CRRs are oversold by what they put on a line beyond its limit
    # Hour 1 has 2/3 of the first CRR. In hour 2 an Obligation the other way takes 2/3 x 30 MW off; an Option does not.
    Given the rules in force on 2025-06-10
    And the buses:
      | bus | load |
      | A   | 0    |
      | B   | 0    |
      | C   | 1    |
    And the branches:
      | branch | from | to | reactance | limit | emergency limit | kV  |
      | AB     | A    | B  | 0.1       |       |                 | 345 |
      | BC     | B    | C  | 0.1       |       |                 | 345 |
      | AC     | A    | C  | 0.1       | 100   | 120             | 345 |
    And the CRRs:
      | kind      | source   | sink     | first hour | last hour | MW  |
      | <kind>    | <source> | <sink>   | 1          | 2         | 195 |
      | <counter> | <sink>   | <source> | 2          |           | 30  |
    When the CRRs are tested for simultaneous feasibility
    Then the oversold quantities are:
      | constraint | hour | MW       |
      | AC         | 1    | 30       |
      | AC         | 2    | <second> |

    Examples:
      | case                         | kind       | source | sink | counter    | second |
      | Obligations net              | obligation | A      | C    | obligation | 10     |
      | an Option gives no relief    | obligation | A      | C    | option     | 30     |
      | an Option loads the line     | option     | A      | C    | obligation | 10     |
      | against the line's direction | option     | C      | A    | option     | 30     |

  @4.5.1(2)
  Scenario: CRRs that exactly fill a line are not oversold there, but can be after a contingency or on a generic constraint
    Given the rules in force on 2025-12-05
    And the buses:
      | bus | load | Load Zone |
      | A   | 0    |           |
      | B   | 0    |           |
      | C   | 1    | Zone      |
    And the branches:
      | branch | from | to | reactance | limit | emergency limit | kV  |
      | AB     | A    | B  | 0.1       |       |                 | 345 |
      | BC     | B    | C  | 0.1       |       |                 | 345 |
      | AC     | A    | C  | 0.1       | 100   | 120             | 345 |
    And the contingencies:
      | contingency | branches |
      | Loss        | AB       |
    And the constraints:
      | constraint | limit | Shift Factors |
      | Export     | 145   | A: 1          |
    And the CRRs:
      | source | sink | first hour | MW  |
      | A      | Zone | 7          | 150 |
    When the CRRs are tested for simultaneous feasibility
    Then the oversold quantities are:
      | constraint    | hour | MW |
      | AC after Loss | 7    | 30 |
      | Export        | 7    | 5  |
