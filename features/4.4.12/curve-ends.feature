Feature: Each demand curve, to its last MW
  A(r) below is the AORDC at r MW of reserves: 5,000 x (1 - pnorm(r - 3,000, 675, 1,524)).

  @4.4.12(7)(b)(i) @4.4.12(7)(b)(ii) @4.4.12(8)[NPRR1268]
  Scenario Outline: Reg-Up and RRS end on the last segment at their lowest price
    # This steep AORDC has 18 segments down to $250 and 22 down to $100. Each service needs them all, so no
    # spacing is left to choose: 5,000 x (1 - pnorm(17 and 21; 0.4, 10.4)).
    Given the rules in force on 2026-01-15
    And the AORDC mean is 0.4 MW
    And the AORDC deviation is 10.4 MW
    And the plan is:
      | Reg-Up   | <Reg-Up> |
      | Reg-Down | 400      |
      | RRS      | <RRS>    |
      | ECRS     | 10       |
      | Non-Spin | 100      |
    When the demand curves are built
    Then the <service> is <from> @ <last>; <to> @ <last>
    But under interpretation asdc-linear-approximation the <service> may instead be <from> @ <before>; <to> @ <last>

    Examples:
      | case   | service | Reg-Up | RRS | from | to  | before | last   |
      | Reg-Up | Reg-Up  | 180    | 0   | 179  | 180 | 334.04 | 276.14 |
      | RRS    | RRS     | 0      | 220 | 219  | 220 | 148.70 | 119.04 |

  @4.4.12(7)(b)(iii) @4.4.12(8)[NPRR1268] @4.4.12(9)
  Scenario: Non-Spin falls through thousands of segments, from $3,351.87 to the floor
    # Its first is A(3,003). The other plans hold 3,850 MW, so it is below $15 from about its 4,014th MW.
    Given the rules in force on 2026-01-15
    And the plan is:
      | Reg-Up   | 400   |
      | Reg-Down | 392   |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
      | Non-Spin | 4,650 |
    When the demand curves are built
    Then the Non-Spin is 4,020 @ 15; 4,650 @ 15
    And the Non-Spin is 225 @ 3,351.87; 226 @ 3,351.87
    But under interpretation asdc-linear-approximation the Non-Spin may instead be 225 @ 5,000; 226 @ 3,351.87

  @4.4.12(9) @5.5.2(2)
  Scenario: On a summer plan ECRS and RUC's Non-Spin both end on the floor
    # The four plans hold 9,900 MW. The AORDC is below $15 from 7,863 MW, which leaves each about 1,000 MW to go.
    Given the rules in force on 2026-08-20
    And the market is RUC
    And the plan is:
      | Reg-Up   | 500   |
      | Reg-Down | 392   |
      | RRS      | 2,900 |
      | ECRS     | 3,250 |
      | Non-Spin | 3,250 |
    When the demand curves are built
    Then the ECRS is 2,500 @ 15; 3,250 @ 15
    And the Non-Spin is 2,500 @ 15; 3,250 @ 15

  @4.4.12(3)[NPRR1268] @4.4.12(4)[NPRR1268]
  Scenario: In the DAM each curve grows by its negative quantity, to the tenth of a MW
    # With μ* = 675.4 and σ* = 1,523.6, the AORDC at 3,002 MW is $3,353.74.
    Given the rules in force on 2026-01-15
    And the market is DAM
    And the AORDC mean is 675.4 MW
    And the AORDC deviation is 1,523.6 MW
    And the plan is:
      | Reg-Up   | 400   |
      | Reg-Down | 392.3 |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
      | Non-Spin | 1,878 |
    And the negative self-arranged is RRS: -120.3; Non-Spin: -215.4; Reg-Up: -12.3; ECRS: -60.4; Reg-Down: -35.1
    And the quantities are ECRS: 406.4; Non-Spin: 440.4
    When the demand curves are read
    Then the prices are:
      | service  | MW    | price    |
      | ECRS     | 406.4 | 3,353.74 |
      | Non-Spin | 440.4 | 5,000    |
    And the last MW include:
      | service  | MW      |
      | Reg-Up   | 412.3   |
      | Reg-Down | 427.4   |
      | RRS      | 2,420.3 |
      | ECRS     | 1,210.4 |

  @4.4.12(3)[NPRR1268]
  Scenario: With no negative quantity the DAM's curves end at their plans
    Given the rules in force on 2026-01-15
    And the market is DAM
    And the plan is:
      | Reg-Up   | 400   |
      | Reg-Down | 392   |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
      | Non-Spin | 1,878 |
    When the demand curves are read
    Then the prices are none
    And the last MW include:
      | service  | MW    |
      | Reg-Up   | 400   |
      | Reg-Down | 392   |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
