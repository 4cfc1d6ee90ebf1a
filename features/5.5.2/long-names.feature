Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @5.5.2(19)(a) @5.5.2(19)(c) @5.5.2(19)(c)(i)
  Scenario: Branches and Resources are told apart when RUC is run
    # The figures are those of "A unit is committed for a thermal limit, by where the Load is".
    Given the rules in force on 2025-12-05
    And the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%
    And the Operating Day is 2025-12-05
    And the buses:
      | bus | load |
      | A   | 0    |
      | B   | 0    |
      | C   | 75   |
    And the branches:
      | branch              | from | to | reactance | limit | emergency limit |
      | CEDAR_CREEK_LINE_AB | A    | B  | 0.1       |       |                 |
      | CEDAR_CREEK_LINE_BC | B    | C  | 0.1       |       |                 |
      | CEDAR_CREEK_LINE_AC | A    | C  | 0.1       | 100   | 120             |
    And the Resources:
      | Resource                | bus | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | CEDAR_CREEK_UNIT_Remote | A   | 0   | 400 | 50  |               |                      |                 |
      | CEDAR_CREEK_UNIT_Local  | C   | 10  | 100 | 70  | 1,000         | 20                   | 4               |
    And the COP:
      | resource                | first hour | status |
      | CEDAR_CREEK_UNIT_Remote | 1          | ON     |
      | CEDAR_CREEK_UNIT_Local  | 1          | OFF    |
    And the forecast:
      | hour | load |
      | 1    | 150  |
    When RUC is run
    Then the answer is feasible and optimal
    And the instruction of CEDAR_CREEK_UNIT_Local, 1 is no

  @5.5.2(1) @5.5.2(20)(b)
  Scenario: DC Ties are told apart when RUC is run
    # The figures are those of "Each process serves its own forecast, with the DC Tie Schedules".
    Given the rules in force on 2025-12-05
    And the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%
    And the Operating Day is 2025-12-05
    And the process is DRUC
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
      | tie                      | first hour | last hour | export | rating |
      | CEDAR_CREEK_DC_TIE_East  | 1          | 2         | 80     | 60     |
      | CEDAR_CREEK_DC_TIE_North | 1          | 2         | -50    | 45     |
    When RUC is run
    Then the answer is feasible and optimal
    And the demand of 1 is 230
    And the MW of Base, 1 is 230

  @5.5.2(9)
  Scenario: Buses are told apart when RUC is run
    # The figures are those of "Decommitment never trades an overload for unserved Load, and takes only the hours that
    # need it".
    Given the rules in force on 2025-12-05
    And the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%
    And the Operating Day is 2025-12-05
    And the buses:
      | bus                | load |
      | CEDAR_CREEK_BUS1_A | 0    |
      | CEDAR_CREEK_BUS1_C | 1    |
    And the branches:
      | branch | from               | to                 | reactance | limit |
      | CA     | CEDAR_CREEK_BUS1_C | CEDAR_CREEK_BUS1_A | 0.1       | 40    |
    And the Resources:
      | Resource | bus                | LSL | HSL | MOC | On-Line at start |
      | Base     | CEDAR_CREEK_BUS1_C | 0   | 300 | 50  | yes              |
      | Steam    | CEDAR_CREEK_BUS1_A | 50  | 100 | 10  | yes              |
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

  @5.5.2(19)(c) @5.5.2(19)(c)(i)
  Scenario: Contingencies are told apart when RUC is run
    # Without L2, L1 carries two thirds of the flow, so its 60 MW let 90 MW through.
    Given the rules in force on 2026-01-15
    And the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%
    And the Operating Day is 2026-01-15
    And the buses:
      | bus  | load |
      | West | 0    |
      | East | 200  |
    And the branches:
      | branch | from | to   | reactance | limit | emergency limit | kV  |
      | L1     | West | East | 0.1       | 55    | 60              | 345 |
      | L2     | West | East | 0.1       |       |                 | 345 |
      | L3     | West | East | 0.2       |       |                 | 345 |
    And the contingencies:
      | contingency        | branches |
      | CEDAR_CREEK_LOSS_1 | L3       |
      | CEDAR_CREEK_LOSS_2 | L2       |
      | CEDAR_CREEK_LOSS_3 | L1       |
    And the Resources:
      | Resource | bus  | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Remote   | West | 0   | 400 | 50  |               |                      |                 |
      | Local    | East | 10  | 100 | 70  | 1,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | status |
      | Remote   | 1          | ON     |
      | Local    | 1          | OFF    |
    And the forecast:
      | hour | load |
      | 1    | 100  |
    When RUC is run
    Then the answer is feasible and optimal
    And the instruction of Local, 1 is commit

  @5.5.2(19)(c)(ii)
  Scenario: Constraints are told apart when RUC is run
    # Only the second keeps Remote from serving the whole Load.
    Given the rules in force on 2026-01-15
    And the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%
    And the Operating Day is 2026-01-15
    And the buses:
      | bus  | load |
      | West | 0    |
      | East | 200  |
    And the constraints:
      | constraint         | limit | Shift Factors |
      | CEDAR_CREEK_FLOW_1 | 150   | West: 1       |
      | CEDAR_CREEK_FLOW_2 | 90    | West: 1       |
      | CEDAR_CREEK_FLOW_3 | 130   | West: 1       |
    And the Resources:
      | Resource | bus  | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | Remote   | West | 0   | 400 | 50  |               |                      |                 |
      | Local    | East | 10  | 100 | 70  | 1,000         | 20                   | 4               |
    And the COP:
      | resource | first hour | status |
      | Remote   | 1          | ON     |
      | Local    | 1          | OFF    |
    And the forecast:
      | hour | load |
      | 1    | 100  |
    When RUC is run
    Then the answer is feasible and optimal
    And the instruction of Local, 1 is commit

  @5.5.2(1)
  Scenario: Candidates are told apart when RUC is run
    # One of the three is needed, and the second is the cheapest to start.
    Given the rules in force on 2026-01-15
    And the energy scaling is 0.1%
    And the 1HRLESSCOSTSCALING is 50%
    And the Operating Day is 2026-01-15
    And the Resources:
      | Resource           | LSL | HSL | MOC | Startup Offer | Minimum-Energy Offer | cold start time |
      | CEDAR_CREEK_UNIT_1 | 10  | 100 | 70  | 3,000         | 20                   | 4               |
      | CEDAR_CREEK_UNIT_2 | 10  | 100 | 70  | 1,000         | 20                   | 4               |
      | CEDAR_CREEK_UNIT_3 | 10  | 100 | 70  | 2,000         | 20                   | 4               |
    And the COP:
      | resource           | first hour | status |
      | CEDAR_CREEK_UNIT_1 | 1          | OFF    |
      | CEDAR_CREEK_UNIT_2 | 1          | OFF    |
      | CEDAR_CREEK_UNIT_3 | 1          | OFF    |
    And the forecast:
      | hour | load |
      | 1    | 60   |
    When RUC is run
    Then the answer is feasible and optimal
    And the instruction of CEDAR_CREEK_UNIT_2, 1 is commit
