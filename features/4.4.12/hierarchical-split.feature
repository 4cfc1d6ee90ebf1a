Feature: Splitting the AORDC in order of rank, as written before NPRR1268
  A(r) below is the AORDC at r MW of reserves: 5,000 x (1 - pnorm(r - 3,000, 675, 1,524)).
  The text does not place the 100 points, so a price on the slope may be $2 from the AORDC.

  Background:
    Given the rules in force on 2025-12-05 without NPRR1268, NPRR1269
    And the AORDC mean is 675 MW
    And the AORDC deviation is 1,524 MW

  @4.4.12(6)(a) @4.4.12(6)(b) @4.4.12(6)(c) @4.4.12(6)(d)
  Scenario: ECRS crosses the MCL in an everyday plan
    # RRS ends at 2,700 MW of reserves and ECRS at 3,850. Non-Spin's 1,000th MW is A(4,850).
    Given the plan is:
      | Reg-Up   | 400   |
      | Reg-Down | 392   |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
      | Non-Spin | 1,878 |
    And the quantities are:
      | service  | MW              |
      | Reg-Up   | 400             |
      | RRS      | 2,300           |
      | ECRS     | 290; 500; 1,150 |
      | Non-Spin | 1,000           |
    When the demand curves are read
    Then the prices are:
      | service  | MW    | price             |
      | Reg-Up   | 400   | 5,000             |
      | RRS      | 2,300 | 5,000             |
      | ECRS     | 290   | 5,000             |
      | ECRS     | 500   | 3,111.79 within 2 |
      | ECRS     | 1,150 | 2,271.45 within 2 |
      | Non-Spin | 1,000 | 1,101.77 within 2 |
    But under interpretation aordc-below-the-mcl the prices may instead be:
      | service  | MW    | price             |
      | Reg-Up   | 400   | 2,857.99 within 2 |
      | RRS      | 2,300 | 459.83 within 2   |
      | ECRS     | 290   | 321.89 within 2   |
      | ECRS     | 500   | 243.89 within 2   |
      | ECRS     | 1,150 | 93.05 within 2    |
      | Non-Spin | 1,000 | 15.38 within 2    |
    And the last MW include:
      | service | MW    |
      | Reg-Up  | 400   |
      | RRS     | 2,300 |
      | ECRS    | 1,150 |

  @4.4.12(6)(a) @4.4.12(6)(b) @4.4.12(6)(c) @4.4.12(6)(d)
  Scenario: Each service starts where the one before it ends
    # A plan large enough to put all four on the slope: A(3,200), A(3,500), A(3,700) and A(4,000).
    # Non-Spin runs past its plan, from 3,700 MW of reserves to the AORDC's end at 10,702.
    Given the plan is:
      | Reg-Up   | 3,200 |
      | Reg-Down | 400   |
      | RRS      | 300   |
      | ECRS     | 200   |
      | Non-Spin | 100   |
    And the quantities are Reg-Up: 3,200; RRS: 300; ECRS: 200; Non-Spin: 300
    When the demand curves are read
    Then the results are:
      | price at Reg-Up, 3200  | 3,111.79 within 2 |
      | price at RRS, 300      | 2,728.55 within 2 |
      | price at ECRS, 200     | 2,467.28 within 2 |
      | price at Non-Spin, 300 | 2,077.82 within 2 |
      | last MW of Non-Spin    | 7,002 within 1    |
    But under interpretation aordc-below-the-mcl the results may instead be:
      | price at Reg-Up, 3200  | 243.89 within 2 |
      | price at RRS, 300      | 159.46 within 2 |
      | price at ECRS, 200     | 117.89 within 2 |
      | price at Non-Spin, 300 | 72.82 within 2  |
      | last MW of Non-Spin    | 4,002 within 1  |

  @4.4.12(7)
  Scenario: A curve on the slope has 100 points, and a flat one may have fewer
    Given the plan is:
      | Reg-Up   | 400   |
      | Reg-Down | 392   |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
      | Non-Spin | 1,878 |
    When the demand curves are read
    Then the point count is:
      | service  | points      |
      | Reg-Up   | at most 100 |
      | Reg-Down | at most 100 |
      | RRS      | at most 100 |
      | ECRS     | 100         |
      | Non-Spin | 100         |

  @4.4.12(3)
  Scenario: Reg-Down is worth VOLL to the end of its plan
    Given the plan is:
      | Reg-Up   | 400   |
      | Reg-Down | 392   |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
      | Non-Spin | 1,878 |
    When the demand curves are built
    Then the Reg-Down is:
      | MW  | $/MW/h |
      | 0   | 5,000  |
      | 392 | 5,000  |

  @4.4.12(6)(c) @4.4.12(7)
  Scenario: A curve that crosses the MCL is level up to it
    Given the plan is:
      | Reg-Up   | 400   |
      | Reg-Down | 392   |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
      | Non-Spin | 1,878 |
    When the demand curves are built
    Then the ECRS is 0 @ 5,000; 290 @ 5,000
    But under interpretation aordc-below-the-mcl the ECRS may instead be 0 @ 459.83

  @4.4.12(6)(a)
  Scenario: A curve that ends inside the MCL is level throughout
    Given the plan is:
      | Reg-Up   | 400   |
      | Reg-Down | 392   |
      | RRS      | 2,300 |
      | ECRS     | 1,150 |
      | Non-Spin | 1,878 |
    When the demand curves are built
    Then the Reg-Up is 0 @ 5,000; 400 @ 5,000
    But under interpretation aordc-below-the-mcl the Reg-Up may instead be 0 @ 3,355.43
