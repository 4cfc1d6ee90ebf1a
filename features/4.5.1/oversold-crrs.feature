Feature: CRRs on twin circuits
  Each of two equal circuits carries half of the 150.6 MW from A to B, and all of them without the other.

  Background:
    Given the rules in force on 2026-08-12
    And the buses:
      | bus | load |
      | B   | 1    |
      | A   | 0    |
    And the branches:
      | branch | from | to | reactance | limit | emergency limit |
      | AB2    | A    | B  | 0.0213    | 70.4  | 160.3           |
      | AB1    | A    | B  | 0.0213    | 70.4  | 160.3           |

  @4.5.1(2)
  Scenario: Both circuits are oversold, and so is a generic constraint over them
    Given the constraints:
      | constraint | limit | Shift Factors |
      | Export     | 140.3 | A: 1          |
    And the CRRs:
      | source | sink | first hour | MW    |
      | A      | B    | 17         | 150.6 |
    When the CRRs are tested for simultaneous feasibility
    Then the oversold quantities are:
      | constraint | hour | MW   |
      | AB1        | 17   | 4.9  |
      | AB2        | 17   | 4.9  |
      | Export     | 17   | 10.3 |

  @4.5.1(2)
  Scenario: Each outage holds in its own hours and in no others
    Given the branch outages:
      | branch | first hour | last hour |
      | AB2    | 19         |           |
      | AB1    | 18         |           |
      | AB2    | 15         | 16        |
    And the CRRs:
      | source | sink | first hour | last hour | MW    |
      | A      | B    | 14         | 20        | 150.6 |
    When the CRRs are tested for simultaneous feasibility
    Then the oversold quantities are:
      | constraint | hour | MW   |
      | AB1        | 14   | 4.9  |
      | AB2        | 14   | 4.9  |
      | AB1        | 15   | 80.2 |
      | AB1        | 16   | 80.2 |
      | AB1        | 17   | 4.9  |
      | AB2        | 17   | 4.9  |
      | AB2        | 18   | 80.2 |
      | AB1        | 19   | 80.2 |
      | AB1        | 20   | 4.9  |
      | AB2        | 20   | 4.9  |

  @4.5.1(2)
  Scenario Outline: Each contingency has its own oversold quantity, though another loses the same circuit
    # A second CRR brings the flow to 170.9 MW.
    Given the contingencies:
      | contingency | branches |
      | Line        | <lost>   |
      | Breaker     | <lost>   |
    And the CRRs:
      | source | sink | first hour | MW    |
      | A      | B    | 17         | 150.6 |
      | A      | B    | 17         | 20.3  |
    When the CRRs are tested for simultaneous feasibility
    Then the oversold quantities are:
      | constraint           | hour | MW    |
      | AB1                  | 17   | 15.05 |
      | AB2                  | 17   | 15.05 |
      | <left> after Line    | 17   | 10.6  |
      | <left> after Breaker | 17   | 10.6  |

    Examples:
      | case               | lost | left |
      | the first circuit  | AB1  | AB2  |
      | the second circuit | AB2  | AB1  |

  @4.5.1(2)
  Scenario: N-1 screening loses each circuit in turn
    Given the N-1 screening is yes
    And the CRRs:
      | source | sink | first hour | MW    |
      | B      | A    | 17         | 170.9 |
    When the CRRs are tested for simultaneous feasibility
    Then the oversold quantities are:
      | constraint    | hour | MW    |
      | AB1           | 17   | 15.05 |
      | AB2           | 17   | 15.05 |
      | AB1 after AB2 | 17   | 10.6  |
      | AB2 after AB1 | 17   | 10.6  |
