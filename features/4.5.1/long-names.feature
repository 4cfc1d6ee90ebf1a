Feature: Long names that differ only at their end

  A system that keeps only the start of a name takes these rows for one.

  @4.5.1(4)(c)(i) @4.5.1(4)(c)(i)(A) @4.5.1(4)(c)(i)(C) @4.5.1(5) @4.5.1(6)
  Scenario: Buses, branches, contingencies and energy only offers are told apart when the DAM is cleared
    # The figures are those of "A meshed network binds in the base case, after a double contingency and during
    # outages".
    Given the rules in force on 2026-08-12
    And the Operating Day is 2026-08-12
    And the buses:
      | bus                    | load  | Load Zone | Hubs            |
      | CEDAR_CREEK_BUS1_West  | 0     |           | HB_WEST; HB_ALL |
      | CEDAR_CREEK_BUS1_South | 14.37 | LZ_EAST   | HB_ALL; HB_EAST |
      | CEDAR_CREEK_BUS1_North | 21.64 | LZ_EAST   | HB_EAST; HB_ALL |
      | CEDAR_CREEK_BUS1_Coast | 8.42  | LZ_EAST   | HB_ALL          |
    And the branches:
      | branch               | from                   | to                     | reactance | limit | emergency limit | kV  | phase shift |
      | CEDAR_CREEK_LINE_WS1 | CEDAR_CREEK_BUS1_West  | CEDAR_CREEK_BUS1_South | 0.03174   | 412.6 | 655.3           | 345 | 0           |
      | CEDAR_CREEK_LINE_WS2 | CEDAR_CREEK_BUS1_West  | CEDAR_CREEK_BUS1_South | 0.03418   | 980.4 | 1,100.7         | 345 | 0           |
      | CEDAR_CREEK_LINE_WN1 | CEDAR_CREEK_BUS1_West  | CEDAR_CREEK_BUS1_North | 0.02263   | 990.3 | 1,210.4         | 345 | 0           |
      | CEDAR_CREEK_LINE_WN2 | CEDAR_CREEK_BUS1_West  | CEDAR_CREEK_BUS1_North | 0.02446   | 970.7 | 1,150.6         | 345 | 0           |
      | CEDAR_CREEK_LINE_SN  | CEDAR_CREEK_BUS1_South | CEDAR_CREEK_BUS1_North | 0.04137   | 800.4 | 900.3           | 345 | -1.4        |
      | CEDAR_CREEK_LINE_NC  | CEDAR_CREEK_BUS1_North | CEDAR_CREEK_BUS1_Coast | 0.01874   | 700.6 | 790.4           | 138 | 0           |
      | CEDAR_CREEK_LINE_SC  | CEDAR_CREEK_BUS1_South | CEDAR_CREEK_BUS1_Coast | 0.02936   | 700.6 | 790.4           | 138 | 0           |
    And the contingencies:
      | contingency            | branches                                   |
      | CEDAR_CREEK_LOSS_Tower | CEDAR_CREEK_LINE_WS2; CEDAR_CREEK_LINE_WN2 |
      | CEDAR_CREEK_LOSS_Tie   | CEDAR_CREEK_LINE_SN                        |
    And the branch outages:
      | branch               | first hour | last hour |
      | CEDAR_CREEK_LINE_WN2 | 18         |           |
      | CEDAR_CREEK_LINE_WS2 | 16         | 17        |
      | CEDAR_CREEK_LINE_WN2 | 17         |           |
    And the energy only offers:
      | name                  | Settlement Point | first hour | last hour | MW      | price |
      | LONE_PRAIRIE_OFR_Wind | HB_WEST          | 15         | 18        | 3,000.4 | -3.27 |
      | LONE_PRAIRIE_OFR_Gas  | HB_EAST          | 15         | 18        | 3,000.4 | 41.64 |
    And the energy bids:
      | name | Settlement Point | first hour | last hour | MW      | price  |
      | B1   | LZ_EAST          | 15         | 18        | 2,400.7 | 310.43 |
    And the PTP bids:
      | name | source                | sink   | first hour | last hour | MW   | price |
      | P1   | CEDAR_CREEK_BUS1_West | HB_ALL | 15         | 18        | 45.3 | 38.26 |
    When the DAM is cleared
    Then the answer is feasible and optimal

  @4.4.7.2(8)(b)
  Scenario: Service offers are told apart when the DAM is cleared
    # The figures are those of "Off-Line Non-Spin from another configuration stops self-commitment".
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | train | LSL | HSL |
      | 1x1      | CC1   | 60  | 120 |
      | 2x1      | CC1   | 130 | 260 |
    And the Ancillary Service Offers:
      | name                 | resource | first hour | MW  | prices      | Off-Line |
      | LONE_PRAIRIE_ASO_On  | 2x1      | 1          | 20  | RRS: 5      | no       |
      | LONE_PRAIRIE_ASO_Off | 1x1      | 1          | 120 | Non-Spin: 3 | yes      |
    And the Ancillary Service Plan:
      | service  | first hour | MW | demand curve |
      | Non-Spin | 1          | 70 | 70 @ 500     |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the services are:
      | service  | hour | procured | MCPC |
      | Non-Spin | 1    | 70       | 3    |

  @4.4.9.6.1(1)(c)(iii) @4.4.9.6.1(2)
  Scenario: Energy bids are told apart when the DAM is cleared
    # The figures are those of "Energy bids at the edge of their criteria are cleared".
    Given the rules in force on 2026-08-01
    And the Operating Day is 2026-08-01
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name                   | first hour | MW | price | curve                     |
      | LONE_PRAIRIE_BID_B1    | 1          |    |       | 10 @ 90; 40 @ 90; 60 @ 30 |
      | LONE_PRAIRIE_BID_Small | 1          | 1  | 90    |                           |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards include:
      | name                   | hour | MW |
      | LONE_PRAIRIE_BID_B1    | 1    | 50 |
      | LONE_PRAIRIE_BID_Small | 1    | 1  |

  @4.5.1(4)(a) @4.5.1(12)
  Scenario: PTP bids are told apart when the DAM is cleared
    # The figures are those of "Several bids on one path clear each at its own price".
    Given the rules in force on 2026-08-12
    And the Operating Day is 2026-08-12
    And the constraints:
      | constraint | limit | kV  | Shift Factors   |
      | AB         | 100   | 345 | A: 0.5; B: -0.5 |
    And the PTP bids:
      | name                | source | sink | first hour | MW   | price |
      | LONE_PRAIRIE_PTP_P3 | A      | B    | 17         | 50.3 | 8.46  |
      | LONE_PRAIRIE_PTP_P1 | A      | B    | 17         | 30.4 | 12.37 |
      | LONE_PRAIRIE_PTP_P4 | A      | B    | 17         | 20.6 | 8.43  |
      | LONE_PRAIRIE_PTP_P2 | A      | B    | 17         | 30.4 | 12.37 |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards are:
      | name                | hour | MW   |
      | LONE_PRAIRIE_PTP_P1 | 17   | 30.4 |
      | LONE_PRAIRIE_PTP_P2 | 17   | 30.4 |
      | LONE_PRAIRIE_PTP_P3 | 17   | 39.2 |
      | LONE_PRAIRIE_PTP_P4 | 17   | 0    |
    And the Shadow Price of AB, 17 in the constraints is 8.46

  @4.5.1(4)(c)(ii)(A) @4.4.9.1(3)(b)(i)
  Scenario: Resources are told apart when the DAM is cleared
    # The figures are those of "A curve in one train does not undo the self-commitment of another".
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource           | train | LSL | HSL |
      | CEDAR_CREEK_UNIT_A | CC1   | 50  | 100 |
      | CEDAR_CREEK_UNIT_B | CC2   | 50  | 100 |
    And the resource offers:
      | resource           | first hour | curve    |
      | CEDAR_CREEK_UNIT_A | 1          | 100 @ 20 |
      | CEDAR_CREEK_UNIT_B | 1          | 100 @ 30 |
    And the energy bids:
      | name | first hour | MW | price |
      | B1   | 1          | 30 | 100   |
    When the DAM is cleared
    Then the resource awards are:
      | resource           | hour | MW |
      | CEDAR_CREEK_UNIT_A | 1    | 30 |
      | CEDAR_CREEK_UNIT_B | 1    | 0  |

  @4.5.1(8)(a) @4.5.1(8)(b)(iii)
  Scenario: Buses are told apart when the de-energized buses are priced
    # The figures are those of "A bus priced as another dead bus, or with no station, falls back on System Lambda".
    Given the rules in force on 2025-06-10
    And the System Lambda is 31
    And the buses:
      | bus                       | energized | priced as             | LMP |
      | CEDAR_CREEK_BUS1_Live     | yes       |                       | 20  |
      | CEDAR_CREEK_BUS1_Dead     | no        |                       |     |
      | CEDAR_CREEK_BUS1_Follower | no        | CEDAR_CREEK_BUS1_Dead |     |
    When the de-energized buses are priced
    Then the LMPs are CEDAR_CREEK_BUS1_Dead: 31; CEDAR_CREEK_BUS1_Follower: 31

  @4.5.1(2)
  Scenario: Buses and branches are told apart when the CRRs are tested for simultaneous feasibility
    # The figures are those of "CRRs that exactly fill a line are not oversold there, but can be after a contingency
    # or on a generic constraint".
    Given the rules in force on 2025-12-05
    And the buses:
      | bus                | load | Load Zone |
      | CEDAR_CREEK_BUS1_A | 0    |           |
      | CEDAR_CREEK_BUS1_B | 0    |           |
      | CEDAR_CREEK_BUS1_C | 1    | Zone      |
    And the branches:
      | branch              | from               | to                 | reactance | limit | emergency limit | kV  |
      | CEDAR_CREEK_LINE_AB | CEDAR_CREEK_BUS1_A | CEDAR_CREEK_BUS1_B | 0.1       |       |                 | 345 |
      | CEDAR_CREEK_LINE_BC | CEDAR_CREEK_BUS1_B | CEDAR_CREEK_BUS1_C | 0.1       |       |                 | 345 |
      | CEDAR_CREEK_LINE_AC | CEDAR_CREEK_BUS1_A | CEDAR_CREEK_BUS1_C | 0.1       | 100   | 120             | 345 |
    And the contingencies:
      | contingency | branches            |
      | Loss        | CEDAR_CREEK_LINE_AB |
    And the constraints:
      | constraint | limit | Shift Factors         |
      | Export     | 145   | CEDAR_CREEK_BUS1_A: 1 |
    And the CRRs:
      | source             | sink | first hour | MW  |
      | CEDAR_CREEK_BUS1_A | Zone | 7          | 150 |
    When the CRRs are tested for simultaneous feasibility
    Then the oversold quantities are:
      | constraint                     | hour | MW |
      | CEDAR_CREEK_LINE_AC after Loss | 7    | 30 |
      | Export                         | 7    | 5  |

  @4.5.1(5)
  Scenario: Buses are told apart when the Load distribution factors are derived
    # The figures are those of "A Load Zone's energized buses share it by their Load".
    Given the rules in force on 2025-06-10
    And the buses:
      | bus                | energized | Private Use Network | proxy day load | estimated load | forecast load | preceding day load |
      | CEDAR_CREEK_BUS1_A | yes       | no                  | 60             | 5              | 30            | 10                 |
      | CEDAR_CREEK_BUS1_B | yes       | yes                 | 90             | 20             | 20            | 40                 |
      | CEDAR_CREEK_BUS1_C | no        | no                  | 50             | 5              | 10            | 50                 |
    When the Load distribution factors are derived
    Then the factors are CEDAR_CREEK_BUS1_A: 0.75; CEDAR_CREEK_BUS1_B: 0.25; CEDAR_CREEK_BUS1_C: 0

  @4.5.1(2)
  Scenario: Contingencies are told apart when the CRRs are tested for simultaneous feasibility
    # L1 carries two fifths of 150 MW, half of it without L3, and two thirds without L2.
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
    And the CRRs:
      | source | sink | first hour | MW  |
      | West   | East | 7          | 150 |
    When the CRRs are tested for simultaneous feasibility
    Then the oversold quantities are:
      | constraint                  | hour | MW |
      | L1                          | 7    | 5  |
      | L1 after CEDAR_CREEK_LOSS_1 | 7    | 15 |
      | L1 after CEDAR_CREEK_LOSS_2 | 7    | 40 |
