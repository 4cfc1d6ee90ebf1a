Feature: Releasing ECRS to SCED and recalling it, before RTC+B

  @6.5.7.6.2.4(3) @6.5.7.6.2.4(12)[pre-RTC] @6.5.7.6.2.4(13)[NPRR1224]
  Scenario Outline: Low frequency releases ECRS when Reg-Up is short, until frequency is above 59.97 Hz
    Given the rules in force on <rules>
    And the SCED-dispatchable ECRS is 1,500 MW
    And the readings are:
      | minute | frequency | Reg-Up sufficient | violation |
      | 0      | 59.910    | no                | 0         |
      | 1      | 59.900    | yes               | 0         |
      | 2      | 59.909    | no                | 0         |
      | 3      | 59.950    | yes               | 0         |
      | 4      | 59.970    | yes               | 0         |
      | 5      | 59.971    | no                | 0         |
      | 6      | 59.950    | no                | 0         |
    When ECRS is released and recalled
    Then the states are:
      | minute | automatic release | manual release |
      | 0      | no                | 0              |
      | 1      | no                | 0              |
      | 2      | yes               | 0              |
      | 3      | yes               | 0              |
      | 4      | yes               | 0              |
      | 5      | no                | 0              |
      | 6      | no                | 0              |

    Examples:
      | case     | rules                    |
      | in force | 2025-06-10               |
      | NPRR1224 | 2025-06-10 with NPRR1224 |

  @6.5.7.6.2.4(3) @6.5.7.6.2.4(5)[NPRR1224]
  Scenario Outline: A lasting power balance violation allows a release only with NPRR1224
    Given the rules in force on <rules>
    And the SCED-dispatchable ECRS is 1,500 MW
    And the readings are:
      | minute | frequency | violation | asked release |
      | 0      | 59.98     | 200       | 0             |
      | 15     | 59.98     | 200       | 300           |
    When ECRS is released and recalled
    Then the states are:
      | minute | automatic release | manual release |
      | 0      | no                | 0              |
      | 15     | no                | <released>     |

    Examples:
      | case     | rules                    | released |
      | in force | 2025-06-10               | 0        |
      | NPRR1224 | 2025-06-10 with NPRR1224 | 300      |

  @6.5.7.6.2.4(5)
  Scenario: The violation must be 40 MW or more for ten minutes without a break
    # The count starts at minute 0, is broken at minute 5, and starts again at minute 10.
    Given the rules in force on 2025-06-10 with NPRR1224
    And the SCED-dispatchable ECRS is 1,500 MW
    And the readings are:
      | minute | frequency | violation | asked release |
      | 0      | 59.98     | 60        | 100           |
      | 5      | 59.98     | 39.9      | 100           |
      | 10     | 59.98     | 40        | 100           |
      | 15     | 59.98     | 40        | 100           |
      | 19.95  | 59.98     | 40        | 100           |
      | 20     | 59.98     | 40        | 100           |
      | 25     | 59.98     | 45        | 50            |
      | 30     | 59.98     | 39.9      | 50            |
    When ECRS is released and recalled
    Then the states are:
      | minute | manual release |
      | 0      | 0              |
      | 5      | 0              |
      | 10     | 0              |
      | 15     | 0              |
      | 19.95  | 0              |
      | 20     | 100            |
      | 25     | 150            |
      | 30     | 150            |

  @6.5.7.6.2.4(5)
  Scenario: The first release is at most 500 MW
    Given the rules in force on 2025-06-10 with NPRR1224
    And the SCED-dispatchable ECRS is 2,000 MW
    And the readings are:
      | minute | frequency | violation | asked release |
      | 0      | 59.98     | 80        | 0             |
      | 10     | 59.98     | 80        | 700           |
    When ECRS is released and recalled
    Then the manual release at 10 is 500 MW
    But under interpretation ecrs-release-limits the manual release at 10 may instead be 700 MW

  @6.5.7.6.2.4(5)
  Scenario Outline: Further releases leave 900 MW
    # 400 MW go first. Then 1,500 - 900 = 600 MW may be out in all. With 1,200 MW, nothing more may go.
    Given the rules in force on 2025-06-10 with NPRR1224
    And the SCED-dispatchable ECRS is <ECRS>
    And the readings are:
      | minute | frequency | violation | asked release |
      | 0      | 59.98     | 80        | 0             |
      | 10     | 59.98     | 80        | 400           |
      | 15     | 59.98     | 80        | 1,200         |
    When ECRS is released and recalled
    Then the manual release at 15 is <released>
    But under interpretation ecrs-release-limits the manual release at 15 may instead be <ECRS>

    Examples:
      | case      | ECRS  | released |
      | some room | 1,500 | 600      |
      | no room   | 1,200 | 400      |

  @6.5.7.6.2.4(5)
  Scenario: No more is released than there is
    Given the rules in force on 2025-06-10 with NPRR1224
    And the SCED-dispatchable ECRS is 300 MW
    And the readings are:
      | minute | frequency | violation | asked release |
      | 0      | 59.98     | 80        | 0             |
      | 10     | 59.98     | 80        | 400           |
    When ECRS is released and recalled
    Then the manual release at 10 is at most 300 MW

  @6.5.7.6.2.4(15)
  Scenario: A manual release is recalled only after the violation, at a steady frequency above 59.97 Hz
    # ERCOT may recall and need not, so minute 30 changes nothing.
    Given the rules in force on 2025-06-10 with NPRR1224
    And the SCED-dispatchable ECRS is 1,500 MW
    And the readings are:
      | minute | frequency | steady state | violation | asked release | asked recall |
      | 0      | 59.960    | yes          | 80        | 0             | no           |
      | 10     | 59.960    | yes          | 80        | 300           | no           |
      | 15     | 60.000    | yes          | 40        | 0             | yes          |
      | 20     | 59.970    | yes          | 0         | 0             | yes          |
      | 25     | 60.000    | no           | 0         | 0             | yes          |
      | 30     | 60.000    | yes          | 0         | 0             | no           |
      | 35     | 59.971    | yes          | 39        | 0             | yes          |
    When ECRS is released and recalled
    Then the states are:
      | minute | manual release |
      | 0      | 0              |
      | 10     | 300            |
      | 15     | 300            |
      | 20     | 300            |
      | 25     | 300            |
      | 30     | 300            |
      | 35     | 0              |

  @6.5.7.6.2.4(3)
  Scenario: Two readings at one minute are rejected
    Given the rules in force on 2025-06-10
    And the SCED-dispatchable ECRS is 1,500 MW
    And the readings are:
      | minute | frequency | violation |
      | 5      | 60.00     | 0         |
      | 5      | 59.90     | 0         |
    When ECRS is released and recalled
    Then the input is rejected because of the readings
    And no paragraph forbids it

  @6.5.7.6.2.4(3)
  Scenario Outline: An automatic release needs no quantity of ECRS, and only NPRR1224 needs the violation
    Given the rules in force on <rules>
    And the readings are:
      | minute | frequency | Reg-Up sufficient | violation   |
      | 0      | 59.95     | no                | <violation> |
      | 15     | 59.88     | no                | <violation> |
    When ECRS is released and recalled
    Then the states are:
      | minute | automatic release | manual release |
      | 0      | no                | 0              |
      | 15     | yes               | 0              |
    But no paragraph demands an answer to such an input

    Examples:
      | case     | rules                    | violation |
      | in force | 2025-06-10               | none      |
      | NPRR1224 | 2025-06-10 with NPRR1224 | 80        |

  @6.5.7.6.2.4(5)
  Scenario Outline: A manual release is not decided without the violation and the quantity of ECRS
    Given the rules in force on 2025-06-10 with NPRR1224
    And the SCED-dispatchable ECRS is <ECRS>
    And the readings are:
      | minute | frequency | violation   | asked release |
      | 0      | 59.98     | <violation> | 0             |
      | 10     | 59.98     | 80          | 400           |
    When ECRS is released and recalled
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case         | ECRS  | violation | field                  |
      | no violation | 1,500 | none      | readings               |
      | no ECRS      | none  | 80        | SCED-dispatchable ECRS |

  @6.5.7.6.2.4(5)
  Scenario: What is left above 900 MW is released to the tenth of a MW
    Given the rules in force on 2025-12-04 with NPRR1224
    And the SCED-dispatchable ECRS is 1,537.4 MW
    And the readings are:
      | minute | frequency | violation | asked release |
      | 0      | 59.982    | 83.417    | 0             |
      | 10     | 59.976    | 91.052    | 412.6         |
      | 15     | 59.979    | 64.738    | 300.2         |
    When ECRS is released and recalled
    Then the manual release at 15 is 637.4 MW
    But under interpretation ecrs-release-limits the manual release at 15 may instead be 712.8 MW

  @6.5.7.6.2.4(3) @6.5.7.6.2.4(12)[pre-RTC]
  Scenario: Readings that are alike have different states, and a second dip releases ECRS again
    Given the rules in force on 2025-06-10
    And the SCED-dispatchable ECRS is 1,500 MW
    And the readings are:
      | minute | frequency | Reg-Up sufficient | violation |
      | 0      | 59.942    | no                | 0         |
      | 1      | 59.897    | no                | 0         |
      | 2      | 59.942    | no                | 0         |
      | 3      | 59.984    | no                | 0         |
      | 4      | 59.942    | no                | 0         |
      | 5      | 59.897    | no                | 0         |
      | 6      | 59.984    | no                | 0         |
    When ECRS is released and recalled
    Then the states are:
      | minute | automatic release |
      | 0      | no                |
      | 1      | yes               |
      | 2      | yes               |
      | 3      | no                |
      | 4      | no                |
      | 5      | yes               |
      | 6      | no                |
