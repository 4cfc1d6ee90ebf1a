Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @6.5.7.3(14)(b)(iv)
  Scenario: Buses, branches, constraints and Resources are told apart when SCED runs
    # The figures are those of "Caps and violations with their real digits".
    Given the rules in force on 2026-11-06
    And the buses:
      | bus                    | load  | Load Zone | Hubs    |
      | CEDAR_CREEK_BUS1_West  | 21.7  | Inland    | Average |
      | CEDAR_CREEK_BUS1_Coast | 478.4 | Shore     | Average |
    And the branches:
      | branch              | from                   | to                     | reactance | emergency limit | kV  | competitive |
      | CEDAR_CREEK_LINE_L2 | CEDAR_CREEK_BUS1_West  | CEDAR_CREEK_BUS1_Coast | 0.0426    |                 | 345 | no          |
      | CEDAR_CREEK_LINE_L3 | CEDAR_CREEK_BUS1_Coast | CEDAR_CREEK_BUS1_West  | 0.0552    |                 | 345 | no          |
      | CEDAR_CREEK_LINE_L1 | CEDAR_CREEK_BUS1_West  | CEDAR_CREEK_BUS1_Coast | 0.0317    | 41.3            | 345 | no          |
    And the contingencies are K1 @ CEDAR_CREEK_LINE_L3
    And the Resources:
      | Resource                | bus                    | status | LSL  | HSL   | offer                       | capabilities   |
      | CEDAR_CREEK_UNIT_Remote | CEDAR_CREEK_BUS1_West  | ON     | 30.4 | 300.5 | 30.4 @ 10.37; 300.5 @ 14.62 |                |
      | CEDAR_CREEK_UNIT_Lake   | CEDAR_CREEK_BUS1_Coast | ON     | 80.2 | 212.7 | 80.2 @ 33.17; 212.7 @ 46.83 |                |
      | CEDAR_CREEK_UNIT_Peaker | CEDAR_CREEK_BUS1_Coast | OFF    | 10   | 40.4  |                             | Non-Spin: 15.4 |
    And the branches include:
      | branch              | limit | Shadow Price cap |
      | CEDAR_CREEK_LINE_L1 | 35.6  | 412.37           |
    And the contingencies include:
      | contingency | branches            |
      | Again       | CEDAR_CREEK_LINE_L3 |
    And the constraints:
      | constraint               | limit | Shift Factors                                                    | contingency | Shadow Price cap |
      | CEDAR_CREEK_FLOW_Voltage | 18.7  | CEDAR_CREEK_BUS1_West: 0.14236; CEDAR_CREEK_BUS1_Coast: -0.00646 | Storm       | 871.23           |
      | CEDAR_CREEK_FLOW_Twin    | 25.4  | CEDAR_CREEK_BUS1_West: 0.31472; CEDAR_CREEK_BUS1_Coast: -0.01428 | Storm       | 1234.56          |
      | CEDAR_CREEK_FLOW_Export  | 25.4  | CEDAR_CREEK_BUS1_West: 0.31472; CEDAR_CREEK_BUS1_Coast: -0.01428 | Storm       | 1234.56          |
    And the demand curves:
      | service  | curve                       |
      | Non-Spin | 0 @ 6052.37; 20.6 @ 6052.37 |
    And the proxy floors are Non-Spin: 4.99
    And the GTBD is 541.628 MW
    When SCED runs
    Then the answer is feasible and optimal

  @6.5.7.3(15)
  Scenario: Buses, branches, constraints and Resources are told apart when the non-binding projection is calculated
    # The figures are those of "Caps and violations with their real digits, projected".
    Given the rules in force on 2026-11-06
    And the buses:
      | bus                    | load  | Load Zone | Hubs    |
      | CEDAR_CREEK_BUS1_West  | 21.7  | Inland    | Average |
      | CEDAR_CREEK_BUS1_Coast | 478.4 | Shore     | Average |
    And the branches:
      | branch              | from                   | to                     | reactance | emergency limit | kV  | competitive |
      | CEDAR_CREEK_LINE_L2 | CEDAR_CREEK_BUS1_West  | CEDAR_CREEK_BUS1_Coast | 0.0426    |                 | 345 | no          |
      | CEDAR_CREEK_LINE_L3 | CEDAR_CREEK_BUS1_Coast | CEDAR_CREEK_BUS1_West  | 0.0552    |                 | 345 | no          |
      | CEDAR_CREEK_LINE_L1 | CEDAR_CREEK_BUS1_West  | CEDAR_CREEK_BUS1_Coast | 0.0317    | 41.3            | 345 | no          |
    And the contingencies are K1 @ CEDAR_CREEK_LINE_L3
    And the Resources:
      | Resource                | bus                    | status | LSL  | HSL   | offer                       | capabilities   |
      | CEDAR_CREEK_UNIT_Remote | CEDAR_CREEK_BUS1_West  | ON     | 30.4 | 300.5 | 30.4 @ 10.37; 300.5 @ 14.62 |                |
      | CEDAR_CREEK_UNIT_Lake   | CEDAR_CREEK_BUS1_Coast | ON     | 80.2 | 212.7 | 80.2 @ 33.17; 212.7 @ 46.83 |                |
      | CEDAR_CREEK_UNIT_Peaker | CEDAR_CREEK_BUS1_Coast | OFF    | 10   | 40.4  |                             | Non-Spin: 15.4 |
    And the branches include:
      | branch              | limit | Shadow Price cap |
      | CEDAR_CREEK_LINE_L1 | 35.6  | 412.37           |
    And the contingencies include:
      | contingency | branches            |
      | Again       | CEDAR_CREEK_LINE_L3 |
    And the constraints:
      | constraint               | limit | Shift Factors                                                    | contingency | Shadow Price cap |
      | CEDAR_CREEK_FLOW_Voltage | 18.7  | CEDAR_CREEK_BUS1_West: 0.14236; CEDAR_CREEK_BUS1_Coast: -0.00646 | Storm       | 871.23           |
      | CEDAR_CREEK_FLOW_Twin    | 25.4  | CEDAR_CREEK_BUS1_West: 0.31472; CEDAR_CREEK_BUS1_Coast: -0.01428 | Storm       | 1234.56          |
      | CEDAR_CREEK_FLOW_Export  | 25.4  | CEDAR_CREEK_BUS1_West: 0.31472; CEDAR_CREEK_BUS1_Coast: -0.01428 | Storm       | 1234.56          |
    And the demand curves:
      | service  | curve                       |
      | Non-Spin | 0 @ 6052.37; 20.6 @ 6052.37 |
    And the proxy floors are Non-Spin: 4.99
    And the GTBD is 541.628 MW
    And the Load forecast is 541.628; 503.746; 98.312
    When the non-binding projection is calculated
    Then the answer is feasible and optimal

  @6.5.7.3(15)
  Scenario: Resources are told apart when the Reliability Deployment Price Adder is projected
    # The figures are those of "The deployed MW go back into GTBD, and the aggregated offers are read there".
    Given the rules in force on 2026-01-15
    And the inputs:
      | GTBD          | 235               |
      | deployed MW   | 40                |
      | virtual offer | 0 @ 300; 40 @ 700 |
      | System Lambda | 30                |
    And the offers:
      | Resource            | curve             |
      | CEDAR_CREEK_UNIT_G1 | 40 @ 24; 180 @ 38 |
      | CEDAR_CREEK_UNIT_G2 | 20 @ 21; 80 @ 51  |
    When the Reliability Deployment Price Adder is projected
    Then the estimated System Lambda is 450

  @6.5.7.3(14)(c)
  Scenario: Constraints are told apart when the monthly summary of constraints is made
    # The figures are those of "Each row counts under its own constraint, in the month of Central time".
    Given the rules in force on 2026-06-10
    And the year is 2026
    And the month is 5
    And the archive:
      | timestamp                 | step | constraint              | limiting element | comment              | Shadow Price | violation |
      | 2026-05-01 04:55:14+00:00 | 2    | CEDAR_CREEK_FLOW_Storm  | Line 7           |                      | 3500         | 9.42      |
      | 2026-05-12 14:05:11       | 2    | CEDAR_CREEK_FLOW_Tower  | Line 7           |                      | 41.37        | 0         |
      | 2026-05-12 14:05:11       | 2    | CEDAR_CREEK_FLOW_Storm  | Line 7           |                      | 41.37        | 0         |
      | 2026-05-12 14:05:11       | 2    | CEDAR_CREEK_FLOW_Valley |                  | Voltage support      | 12.64        | 0         |
      | 2026-05-12 14:05:11       | 2    | CEDAR_CREEK_FLOW_Coast  |                  | Voltage support      | 12.64        | 0         |
      | 2026-05-09 08:20:15       | 2    | CEDAR_CREEK_FLOW_Coast  |                  | Unit 3 held at 80 MW | 7.25         | 0         |
      | 2026-06-01 04:55:12+00:00 | 2    | CEDAR_CREEK_FLOW_Tower  | Line 7           |                      | 3500         | 2.58      |
    When the monthly summary of constraints is made
    Then the summary is:
      | constraint              | description                           | binding runs | violated runs | highest Shadow Price | largest violation |
      | CEDAR_CREEK_FLOW_Coast  | Voltage support; Unit 3 held at 80 MW | 2            | 0             | 12.64                | 0                 |
      | CEDAR_CREEK_FLOW_Storm  | Line 7                                | 1            | 0             | 41.37                | 0                 |
      | CEDAR_CREEK_FLOW_Tower  | Line 7                                | 2            | 1             | 3500                 | 2.58              |
      | CEDAR_CREEK_FLOW_Valley | Voltage support                       | 1            | 0             | 12.64                | 0                 |

  @6.5.7.3(14)(b)(iv)
  Scenario: Contingencies are told apart when SCED runs
    # Without L2, L1 carries two thirds of the flow, so its 60 MW let 90 MW through.
    Given the rules in force on 2026-01-15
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
    And the GTBD is 200 MW
    And the Resources:
      | Resource | bus  | LSL | HSL | offer            |
      | Remote   | West | 0   | 300 | 0 @ 10; 300 @ 13 |
      | Local    | East | 0   | 300 | 0 @ 40; 300 @ 43 |
    When SCED runs
    Then the answer is feasible and optimal
    And the Base Point of Remote is 90 MW

  @6.5.7.3(15)
  Scenario: Contingencies are told apart when the non-binding projection is calculated
    # Without L2, L1 carries two thirds of the flow, so its 60 MW let 90 MW through.
    Given the rules in force on 2026-01-15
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
    And the GTBD is 200 MW
    And the Load forecast is 200; 210; 220
    And the Resources:
      | Resource | bus  | LSL | HSL | offer            |
      | Remote   | West | 0   | 300 | 0 @ 10; 300 @ 13 |
      | Local    | East | 0   | 300 | 0 @ 40; 300 @ 43 |
    When the non-binding projection is calculated
    Then the answer is feasible and optimal
