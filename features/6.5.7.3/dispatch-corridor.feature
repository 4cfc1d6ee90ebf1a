Feature: A corridor of many circuits

  The loss of a station takes eleven circuits at once, and L1 then limits what Remote can send. Each circuit
  that is left carries a share, and a phase shifter moves some of it. The two Ports are alike but for their names.

  Background:
    Given the rules in force on 2026-11-06
    And the GTBD is 620.718 MW
    And the buses:
      | bus    | load  | Load Zone | Hubs                            | Hub Bus |
      | West   | 21.7  | Inland    | Bus Average; Hub Average; West  |         |
      | Port 2 | 60.3  | Shore     | Bus Average; Hub Average; South | Harbor  |
      | Port 1 | 60.3  | Shore     | Bus Average; Hub Average; South | Harbor  |
      | Coast  | 478.4 | Shore     |                                 |         |
    And the branches:
      | branch  | from  | to     | reactance | phase shift | emergency limit | kV  |
      | L1      | West  | Coast  | 0.0317    |             | 141.3           | 345 |
      | Shifter | West  | Coast  | 0.0552    | -1.37       |                 | 345 |
      | Spur 1  | Coast | Port 1 | 0.0113    |             |                 | 138 |
      | Spur 2  | Coast | Port 2 | 0.0113    |             |                 | 138 |
      | C1      | West  | Coast  | 0.1264    |             |                 | 345 |
      | C2      | West  | Coast  | 0.1264    |             |                 | 345 |
      | C3      | West  | Coast  | 0.1264    |             |                 | 345 |
      | C4      | West  | Coast  | 0.1264    |             |                 | 345 |
      | C5      | West  | Coast  | 0.1264    |             |                 | 345 |
      | C6      | West  | Coast  | 0.1264    |             |                 | 345 |
      | C7      | West  | Coast  | 0.1264    |             |                 | 345 |
      | C8      | West  | Coast  | 0.1264    |             |                 | 345 |
      | C9      | West  | Coast  | 0.1264    |             |                 | 345 |
      | C10     | West  | Coast  | 0.1264    |             |                 | 345 |
      | C11     | West  | Coast  | 0.1264    |             |                 | 345 |
      | D1      | West  | Coast  | 0.3418    |             |                 | 345 |
      | D2      | West  | Coast  | 0.3418    |             |                 | 345 |
      | D3      | West  | Coast  | 0.3418    |             |                 | 345 |
      | D4      | West  | Coast  | 0.3418    |             |                 | 345 |
      | D5      | West  | Coast  | 0.3418    |             |                 | 345 |
    And the contingencies:
      | contingency | branches                                     |
      | Station     | C1; C2; C3; C4; C5; C6; C7; C8; C9; C10; C11 |
      | K1          | Shifter                                      |
    And the Resources:
      | Resource | bus   | LSL  | HSL   | offer                       |
      | Remote   | West  | 0    | 700.5 | 0 @ 10.37; 700.5 @ 14.62    |
      | Lake     | Coast | 40.2 | 512.7 | 40.2 @ 33.17; 512.7 @ 46.83 |

  @6.5.7.3(14)(b)(iv)
  Scenario: Eleven circuits are lost together
    When SCED runs
    Then the answer is feasible and optimal

  @6.5.7.3(15)
  Scenario: Eleven circuits are lost together, projected
    Given the Load forecast is 628.726; 619.351; 634.094
    When the non-binding projection is calculated
    Then the answer is feasible and optimal

  @3.10.7.4(3) @2.1-Extended-Action-Plan
  Scenario: Two EAPs share a period, and two RAPs a contingency
    Given the run time is 2026-11-06 17:05:13
    And the branches include:
      | branch | from | to    | reactance | kV  |
      | S1     | West | Coast | 0.2146    | 345 |
      | S2     | West | Coast | 0.2146    | 345 |
      | S3     | West | Coast | 0.2146    | 345 |
      | S4     | West | Coast | 0.2146    | 345 |
      | S5     | West | Coast | 0.2146    | 345 |
    And the normally open is S1; S2; S3; S4; S5
    And the plans:
      | plan     | kind | modeled | opens              | closes             | reactance                                                  | contingency | starts           | ends             |
      | Trip     | RAP  | yes     | D1; D2; D3; D4; D5 |                    |                                                            | Station     |                  |                  |
      | Transfer | RAP  | yes     |                    | S1; S2; S3; S4; S5 | S1: 0.2537; S2: 0.2781; S3: 0.3049; S4: 0.3312; S5: 0.3658 | Station     |                  |                  |
      | Reactor  | EAP  | yes     |                    |                    | L1: 0.0364                                                 |             | 2026-11-06 06:00 | 2026-11-16 18:00 |
      | Bypass   | EAP  | yes     |                    |                    | Shifter: 0.0493                                            |             | 2026-11-06 06:00 | 2026-11-16 18:00 |
    When SCED runs with the plans
    Then the answer is feasible and optimal
