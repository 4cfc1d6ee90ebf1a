Feature: Proxy curves for Energy Storage Resources under RTC+B

  Negative MW is charging. RTSWCAP is $2,000.

  Background:
    Given the rules in force on 2026-01-15

  @6.5.7.3(6) @6.5.7.3(6)(a) @6.5.7.3(13)
  Scenario Outline: A partial curve is stretched up to HSL
    Given an ESR with LSL -100 MW and HSL <HSL> MW
    And the offer is -100 @ 10; <highest> @ 40
    When its proxy Energy Bid/Offer Curve is built
    Then the curve is -100 @ 10; <rest>
    And the proxy marking is <proxy>

    Examples:
      | case                             | highest | HSL | proxy | rest                                    |
      | both discharging                 | 60      | 100 | yes   | 60 @ 40; 60 @ 2000; 100 @ 2000          |
      | the curve ends at zero           | 0       | 100 | yes   | 0 @ 40; 0 @ 2000; 100 @ 2000            |
      | the curve ends charging          | -20     | 100 | yes   | -20 @ 40; 0 @ 40; 0 @ 2000; 100 @ 2000  |
      | the curve ends just below zero   | -0.1    | 100 | yes   | -0.1 @ 40; 0 @ 40; 0 @ 2000; 100 @ 2000 |
      | HSL is zero                      | -20     | 0   | yes   | -20 @ 40; 0 @ 40                        |
      | HSL is just above zero           | -20     | 0.1 | yes   | -20 @ 40; 0 @ 40; 0 @ 2000; 0.1 @ 2000  |
      | HSL is charging                  | -20     | -5  | yes   | -20 @ 40; -5 @ 40                       |
      | the curve ends at HSL            | 100     | 100 | no    | 100 @ 40                                |
      | the curve ends at a charging HSL | -20     | -20 | no    | -20 @ 40                                |
      | the curve ends just below HSL    | 99.9    | 100 | yes   | 99.9 @ 40; 99.9 @ 2000; 100 @ 2000      |
      | the curve passes HSL             | 200     | 100 | no    | 100 @ 30                                |

  @6.5.7.3(6) @6.5.7.3(6)(a) @6.5.7.3(13)
  Scenario Outline: A partial curve is stretched down to LSL
    Given an ESR with LSL <LSL> MW and HSL 100 MW
    And the offer is <lowest> @ 10; 100 @ 40
    When its proxy Energy Bid/Offer Curve is built
    Then the curve is <start>; 100 @ 40
    And the proxy marking is <proxy>

    Examples:
      | case                                  | lowest | LSL  | proxy | start                                   |
      | both discharging                      | 30     | 5    | yes   | 5 @ 10; 30 @ 10                         |
      | LSL is zero                           | 30     | 0    | yes   | 0 @ 10; 30 @ 10                         |
      | LSL is just below zero                | 30     | -0.1 | yes   | -0.1 @ -250; 0 @ -250; 0 @ 10; 30 @ 10  |
      | the curve starts discharging          | 30     | -100 | yes   | -100 @ -250; 0 @ -250; 0 @ 10; 30 @ 10  |
      | the curve starts just above zero      | 0.1    | -100 | yes   | -100 @ -250; 0 @ -250; 0 @ 10; 0.1 @ 10 |
      | the curve starts at zero              | 0      | -100 | yes   | -100 @ -250; 0 @ -250; 0 @ 10           |
      | both charging                         | -60    | -100 | yes   | -100 @ -250; -60 @ -250; -60 @ 10       |
      | the curve starts just above LSL       | -99.9  | -100 | yes   | -100 @ -250; -99.9 @ -250; -99.9 @ 10   |
      | the curve starts at a discharging LSL | 30     | 30   | no    | 30 @ 10                                 |
      | the curve passes LSL                  | -200   | -100 | no    | -100 @ 20                               |

  @6.5.7.3(6)(a) @4.4.9.7.1(1)(c)
  Scenario: A curve that is short at both ends keeps its own steps
    Given an ESR with LSL -100 MW and HSL 100 MW that offers:
      | MW  | $/MWh |
      | -40 | 12    |
      | 0   | 18    |
      | 0   | 45    |
      | 50  | 90    |
    When its proxy Energy Bid/Offer Curve is built
    Then the curve is:
      | MW   | $/MWh |
      | -100 | -250  |
      | -40  | -250  |
      | -40  | 12    |
      | 0    | 18    |
      | 0    | 45    |
      | 50   | 90    |
      | 50   | 2000  |
      | 100  | 2000  |

  @6.5.7.3(6) @6.5.7.3(6)(b) @6.5.7.3(13)
  Scenario Outline: With no curve and no schedule, charging is at the floor and discharging at the cap
    Given an ESR with LSL <LSL> MW and HSL <HSL> MW
    When its proxy Energy Bid/Offer Curve is built
    Then the curve is <curve>
    And the proxy marking is yes

    Examples:
      | case             | LSL  | HSL | curve                                      |
      | both ways        | -100 | 80  | -100 @ -250; 0 @ -250; 0 @ 2000; 80 @ 2000 |
      | only discharging | 10   | 80  | 10 @ 2000; 80 @ 2000                       |
      | only charging    | -100 | -10 | -100 @ -250; -10 @ -250                    |

  @6.5.7.3(6) @6.5.7.3(6)(c) @6.5.7.3(13)
  Scenario Outline: An Output Schedule splits the range between the floor and the cap
    Given an ESR with LSL -100 MW and HSL 80 MW
    And the Output Schedule is <schedule>
    When its proxy Energy Bid/Offer Curve is built
    Then the curve is <curve>
    And the proxy marking is yes

    Examples:
      | case        | schedule | curve                                          |
      | discharging | 30       | -100 @ -250; 30 @ -250; 30 @ 2000; 80 @ 2000   |
      | charging    | -45      | -100 @ -250; -45 @ -250; -45 @ 2000; 80 @ 2000 |
      | at LSL      | -100     | -100 @ 2000; 80 @ 2000                         |
      | at HSL      | 80       | -100 @ -250; 80 @ -250                         |
      | above HSL   | 90       | -100 @ -250; 80 @ -250                         |

  @6.5.7.3(6)(c)
  Scenario: A curve is used although there is an Output Schedule too
    Given an ESR with LSL -100 MW and HSL 80 MW
    And the offer is -100 @ 10; 80 @ 40
    And the Output Schedule is 30 MW
    When its proxy Energy Bid/Offer Curve is built
    Then the curve is -100 @ 10; 80 @ 40

  @6.5.7.3(6)
  Scenario Outline: No curve is built from impossible data
    Given an ESR with LSL <LSL> MW and HSL 80 MW
    And the offer is <offer>
    When its proxy Energy Bid/Offer Curve is built
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case           | LSL | offer | field |
      | crossed limits | 81  | none  | LSL   |

  @4.4.9.7.1(1)(c)
  Scenario: A curve that falls is no valid curve
    Given an ESR with LSL -100 MW and HSL 80 MW
    And the offer is -100 @ 40; 80 @ 10
    When its proxy Energy Bid/Offer Curve is built
    Then the input is rejected because of the offer
    And 4.4.9.7.1(1)(c) forbids it
    But a system may instead drop the offer
    Then the curve is -100 @ -250; 0 @ -250; 0 @ 2000; 80 @ 2000

  @6.5.7.3(6)(b)
  Scenario: With no curve and no schedule, the range runs to the last digit of its telemetered limits
    Given an ESR with LSL -203.34 MW and HSL 198.34 MW
    When its proxy Energy Bid/Offer Curve is built
    Then the curve is -203.34 @ -250; 0 @ -250; 0 @ 2000; 198.34 @ 2000
