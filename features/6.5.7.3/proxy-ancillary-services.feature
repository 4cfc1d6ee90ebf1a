Feature: Proxy Ancillary Service Offers under RTC+B

  @6.5.7.3(5) @6.5.7.3(5)(a)
  Scenario Outline: The proxy offer covers the Resource's whole capacity, for its qualified services only
    Given the rules in force on 2026-01-15
    And the inputs:
      | kind               | <kind>                                                   |
      | HSL                | <HSL>                                                    |
      | LSL                | <LSL>                                                    |
      | MPC                | <MPC>                                                    |
      | qualified services | Reg-Down, Non-Spin                                       |
      | floors             | Reg-Up: 50; Reg-Down: 7; RRS: 40; ECRS: 30; Non-Spin: 20 |
    When its proxy Ancillary Service Offer is built
    Then the quantity is <quantity>
    And the prices are Reg-Down: 7; Non-Spin: 20

    Examples:
      | case                      | kind       | HSL | LSL | MPC | quantity |
      | Generation Resource       | generation | 200 | 50  |     | 200      |
      | ESR                       | ESR        | 100 | -80 |     | 180      |
      | Load Resource             | load       |     |     | 65  | 65       |
      | Load Resource with an LSL | load       |     | 10  | 45  | 45       |

  @6.5.7.3(5)(a)
  Scenario Outline: A missing limit is not read as zero
    Given the rules in force on 2026-01-15
    And the inputs:
      | kind               | <kind>       |
      | HSL                | 100          |
      | qualified services | Non-Spin     |
      | floors             | Non-Spin: 20 |
    When its proxy Ancillary Service Offer is built
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case          | kind | field |
      | ESR           | ESR  | LSL   |
      | Load Resource | load | MPC   |

  @6.5.7.3(5)(a)
  Scenario Outline: Limits that cross give no proxy offer
    Given the rules in force on 2026-01-15
    And the inputs:
      | kind               | <kind>       |
      | HSL                | <HSL>        |
      | LSL                | <LSL>        |
      | qualified services | Non-Spin     |
      | floors             | Non-Spin: 20 |
    When its proxy Ancillary Service Offer is built
    Then the input is rejected because of the LSL
    And no paragraph forbids it

    Examples:
      | case                | kind       | HSL | LSL   |
      | Generation Resource | generation | 100 | 100.1 |
      | ESR                 | ESR        | -20 | -10   |
      | HSL below zero      | generation | -1  |       |

  Rule: A Resource that RUC has not committed, and that is qualified for all five services

    Background:
      Given the rules in force on 2026-01-15
      And the HSL is 200 MW
      And the qualified services are Reg-Up, Reg-Down, RRS, ECRS, Non-Spin
      And the floors are Reg-Up: 50; Reg-Down: 7; RRS: 40; ECRS: 30; Non-Spin: 20

    @6.5.7.3(5)(b)(i) @6.5.7.3(5)(b)(ii) @6.5.7.3(5)(b)(iii) @6.5.7.3(5)(b)(iv)
    @6.5.7.3(5)(b)(i)(A) @6.5.7.3(5)(b)(ii)(A) @6.5.7.3(5)(b)(iii)(A) @6.5.7.3(5)(b)(iv)(A)
    Scenario Outline: The floors hold over cheaper offers, or none
      Given the submitted prices are <submitted>
      When its proxy Ancillary Service Offer is built
      Then the prices are Reg-Up: 50; Reg-Down: 7; RRS: 40; ECRS: 30; Non-Spin: 20

      Examples:
        | case         | submitted                                                                    |
        | no offer     | none                                                                         |
        | a cent below | Reg-Up @ 49.99; Reg-Down @ 6.99; RRS @ 39.99; ECRS @ 29.99; Non-Spin @ 19.99 |

    @6.5.7.3(5)(b)(i) @6.5.7.3(5)(b)(ii) @6.5.7.3(5)(b)(iii) @6.5.7.3(5)(b)(iv)
    @6.5.7.3(5)(b)(i)(B) @6.5.7.3(5)(b)(ii)(B) @6.5.7.3(5)(b)(iii)(B) @6.5.7.3(5)(b)(iv)(B)
    Scenario: Each service's dearest submitted segment holds over its floor
      Given the submitted prices:
        | service  | price |
        | Reg-Up   | 50.01 |
        | Reg-Up   | 5     |
        | RRS      | 3     |
        | RRS      | 75    |
        | ECRS     | 30.01 |
        | ECRS     | 2     |
        | Non-Spin | 20.01 |
        | Non-Spin | 1     |
        | Reg-Down | 4     |
        | Reg-Down | 90    |
      When its proxy Ancillary Service Offer is built
      # Neither RRS nor Reg-Down lifts Reg-Up.
      Then the prices are Reg-Up: 50.01; Reg-Down: 90; RRS: 75; ECRS: 30.01; Non-Spin: 20.01

    @6.5.7.3(5)(b)(i)(C)
    Scenario: A dear ECRS offer lifts Reg-Up and RRS, and not Non-Spin
      Given the submitted prices are ECRS @ 60
      When its proxy Ancillary Service Offer is built
      Then the prices are Reg-Up: 60; Reg-Down: 7; RRS: 60; ECRS: 60; Non-Spin: 20

    @6.5.7.3(5)(b)(ii)(C)
    Scenario: A dear Non-Spin offer lifts ECRS, and whatever else is cheaper
      Given the submitted prices are Non-Spin @ 45
      When its proxy Ancillary Service Offer is built
      Then the prices are Reg-Up: 50; Reg-Down: 7; RRS: 45; ECRS: 45; Non-Spin: 45

  Rule: The proxy price of a lesser service counts like a submitted one

    @6.5.7.3(5)(b)(i)(C) @6.5.7.3(5)(b)(ii)(C)
    Scenario: Floors that are out of order are put in order
      Given the rules in force on 2026-01-15
      And the HSL is 200 MW
      And the qualified services are Reg-Up, RRS, ECRS, Non-Spin
      And the floors are Reg-Up: 5; RRS: 6; ECRS: 12; Non-Spin: 25
      When its proxy Ancillary Service Offer is built
      Then the prices are Reg-Up: 25; RRS: 25; ECRS: 25; Non-Spin: 25

    @6.5.7.3(5)(b)(i)(C)
    Scenario: The floor of ECRS lifts Reg-Up and RRS although nothing was offered
      Given the rules in force on 2026-01-15
      And the HSL is 200 MW
      And the qualified services are Reg-Up, RRS, ECRS, Non-Spin
      And the floors are Reg-Up: 5; RRS: 6; ECRS: 32; Non-Spin: 25
      When its proxy Ancillary Service Offer is built
      Then the prices are Reg-Up: 32; RRS: 32; ECRS: 32; Non-Spin: 25

    @6.5.7.3(5)(b)(i)(D)
    Scenario Outline: Non-Spin lifts Reg-Up and RRS directly when the Resource has no ECRS
      Given the rules in force on 2026-01-15
      And the HSL is 200 MW
      And the qualified services are Reg-Up, RRS, Non-Spin
      And the floors are Reg-Up: 5; RRS: 6; Non-Spin: 25
      And the submitted prices are <submitted>
      When its proxy Ancillary Service Offer is built
      Then the prices are Reg-Up: <price>; RRS: <price>; Non-Spin: <price>

      Examples:
        | case      | submitted     | price |
        | proxy     | none          | 25    |
        | submitted | Non-Spin @ 70 | 70    |

  Rule: A RUC-committed Resource offers at the RUC floor or above

    @6.5.7.3(5)(e)(i)
    Scenario Outline: A service that it did not offer is offered for it
      Given the rules in force on <rules>
      And a RUC-committed Resource with LSL 50 MW and HSL 200 MW
      And the qualified services are Reg-Down, ECRS
      And the floors are Reg-Down: 1999.99; ECRS: 30
      When its proxy Ancillary Service Offer is built
      Then the quantity is 200 MW
      And the prices are Reg-Down: <floor>; ECRS: <floor>

      Examples:
        | case                 | rules                              | floor |
        | as approved          | 2026-01-15                         | 250   |
        | as submitted         | 2026-01-15 with NPRR1092:submitted | 75    |
        | as in later comments | 2026-01-15 with NPRR1092:comments  | 200   |
        | without NPRR1092     | 2026-01-15 without NPRR1092        | 1500  |

    @6.5.7.3(5)(e)(ii) @6.5.7.3(5)(e)(ii)(A) @6.5.7.3(5)(e)(ii)(B)
    Scenario Outline: A service that it offered takes the greater of its dearest segment and the floor
      Given the rules in force on <rules>
      And a RUC-committed Resource with LSL 50 MW and HSL 200 MW
      And the qualified services are RRS
      And the submitted prices are RRS @ <dearest>; RRS @ 10
      When its proxy Ancillary Service Offer is built
      Then the quantity is 200 MW
      And the prices are RRS: <price>

      Examples:
        | case             | rules                              | dearest | price  |
        | a cent below     | 2026-01-15                         | 249.99  | 250    |
        | a cent above     | 2026-01-15                         | 250.01  | 250.01 |
        | far above        | 2026-01-15                         | 900     | 900    |
        | as submitted     | 2026-01-15 with NPRR1092:submitted | 60      | 75     |
        | without NPRR1092 | 2026-01-15 without NPRR1092        | 900     | 1500   |

  Rule: With NPRR1269 a floor is a cent under the demand curve at 95% of the plan, and under $2,000

    Background:
      Given the rules in force on 2026-01-15

    @6.5.7.3(5)(c) @6.5.7.3(5)(c)(i) @6.5.7.3(5)(c)(ii) @6.5.7.3(5)(c)(iii) @6.5.7.3(5)(c)(iv) @6.5.7.3(5)(c)(v)
    @6.5.7.3(5)(c)(i)(B) @6.5.7.3(5)(c)(ii)(B) @6.5.7.3(5)(c)(iii)(B) @6.5.7.3(5)(c)(iv)(B) @6.5.7.3(5)(c)(v)(B)
    Scenario: Each service's demand curve is read at 95% of its own plan
      # Each curve falls in a line to its plan, so one twentieth of its fall is left at 95%.
      Given the services:
        | service  | plan | demand curve                  |
        | Reg-Up   | 400  | 0 @ 9000; 400 @ 1000          |
        | RRS      | 2500 | 0 @ 6500; 2500 @ 500          |
        | ECRS     | 1000 | 0 @ 4200; 1000 @ 200          |
        | Non-Spin | 2000 | 0 @ 1020; 2000 @ 20; 5000 @ 0 |
        | Reg-Down | 300  | 0 @ 5000; 300 @ 0             |
      When the proxy Ancillary Service Offer floors are derived
      Then the floors are Reg-Up: 1399.99; RRS: 799.99; ECRS: 399.99; Non-Spin: 69.99; Reg-Down: 249.99

    @6.5.7.3(5)(c) @6.5.7.3(5)(c)(i) @6.5.7.3(5)(c)(ii) @6.5.7.3(5)(c)(iii) @6.5.7.3(5)(c)(iv) @6.5.7.3(5)(c)(v)
    @6.5.7.3(5)(c)(i)(B) @6.5.7.3(5)(c)(ii)(B) @6.5.7.3(5)(c)(iii)(B) @6.5.7.3(5)(c)(iv)(B) @6.5.7.3(5)(c)(v)(B)
    Scenario: Demand curves below $2,000 set the floors
      # 95% of the plans: 380, 2,375, 950, 1,900 and 285 MW.
      Given the services:
        | service  | plan | demand curve                                |
        | Reg-Up   | 400  | 0 @ 5000; 379 @ 5000; 379 @ 600; 400 @ 600  |
        | RRS      | 2500 | 0 @ 1800; 2376 @ 1800; 2376 @ 90; 2500 @ 90 |
        | ECRS     | 1000 | 0 @ 1015; 1000 @ 15                         |
        | Non-Spin | 2000 | 0 @ 200; 2000 @ 0; 6000 @ 0                 |
        | Reg-Down | 300  | 0 @ 1999.99; 300 @ 1999.99                  |
      When the proxy Ancillary Service Offer floors are derived
      Then the floors are:
        | service  | floor   |
        | Reg-Up   | 599.99  |
        | RRS      | 1799.99 |
        | ECRS     | 64.99   |
        | Non-Spin | 9.99    |
        | Reg-Down | 1999.98 |

    @6.5.7.3(5)(c) @6.5.7.3(5)(c)(i) @6.5.7.3(5)(c)(ii) @6.5.7.3(5)(c)(iii) @6.5.7.3(5)(c)(iv) @6.5.7.3(5)(c)(v)
    @6.5.7.3(5)(c)(i)(A) @6.5.7.3(5)(c)(ii)(A) @6.5.7.3(5)(c)(iii)(A) @6.5.7.3(5)(c)(iv)(A) @6.5.7.3(5)(c)(v)(A)
    Scenario: Demand curves at or above $2,000 leave the floors at $1,999.99
      Given the services:
        | service  | plan | demand curve                |
        | Reg-Up   | 400  | 0 @ 9052; 400 @ 9052        |
        | RRS      | 2500 | 0 @ 7051; 2500 @ 2500       |
        | ECRS     | 1000 | 0 @ 2000.01; 1000 @ 2000.01 |
        | Non-Spin | 2000 | 0 @ 2000; 2000 @ 2000       |
        | Reg-Down | 300  | 0 @ 5000; 300 @ 5000        |
      When the proxy Ancillary Service Offer floors are derived
      Then the floors are Reg-Up: 1999.99; RRS: 1999.99; ECRS: 1999.99; Non-Spin: 1999.99; Reg-Down: 1999.99

    @6.5.7.3(5)(c)(iii)(B)
    Scenario: A step exactly at 95% of the plan leaves the floor open between its two prices
      Given the services:
        | service | plan | demand curve                          |
        | ECRS    | 1000 | 0 @ 80; 950 @ 80; 950 @ 15; 1000 @ 15 |
      When the proxy Ancillary Service Offer floors are derived
      Then the floors are ECRS: 79.99
      But under interpretation proxy-floor-on-a-step the floors may instead be ECRS: between 14.99 and 79.99

    @6.5.7.3(5)(c)
    Scenario Outline: A demand curve that stops short of 95% of the plan gives no floor
      Given the services:
        | service | plan | demand curve |
        | ECRS    | 1000 | <curve>      |
      When the proxy Ancillary Service Offer floors are derived
      Then the input is rejected because of the demand curve
      And no paragraph forbids it

      Examples:
        | case    | curve            |
        | by 1 MW | 0 @ 80; 949 @ 15 |
        | empty   | none             |

    @6.5.7.3(5)(c)(i) @6.5.7.3(5)(c)(v)
    Scenario: Two services with one plan and one curve each get their floor
      # 95% of the plan is 380.38 MW, where one twentieth of the fall is left.
      Given the services:
        | service  | plan  | demand curve                |
        | Reg-Down | 400.4 | 0 @ 4250.36; 400.4 @ 250.36 |
        | Reg-Up   | 400.4 | 0 @ 4250.36; 400.4 @ 250.36 |
      When the proxy Ancillary Service Offer floors are derived
      Then the floors are Reg-Up: 450.35; Reg-Down: 450.35
