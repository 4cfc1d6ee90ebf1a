Feature: Proxy curves for partial offers and for IRRs

  Rule: A partial offer is held level up to HSL, and drops to the floor below its first point

    @6.5.7.3(4) @6.5.7.3(4)(c)(i)[pre-RTC] @6.5.7.3(4)(b)(i)[RTC+B] @6.5.7.3(9)[pre-RTC] @6.5.7.3(11)[RTC+B]
    Scenario Outline: A non-IRR's offer from 60 to 150 MW
      Given the rules in force on <day>
      And a non-IRR with LSL <LSL> MW and HSL <HSL> MW that offers:
        | MW  | $/MWh |
        | 60  | 20    |
        | 100 | 30    |
        | 150 | 55    |
      When its proxy Energy Offer Curve is built
      Then the curve is <curve>
      And the proxy marking is <proxy>

      Examples: Before RTC
        | case                   | day        | LSL  | HSL   | proxy | curve                                                          |
        | short at both ends     | 2025-06-10 | 20   | 200   | yes   | 20 @ -250; 59 @ -249.99; 60 @ 20; 100 @ 30; 150 @ 55; 200 @ 55 |
        | exactly the range      | 2025-06-10 | 60   | 150   | no    | 60 @ 20; 100 @ 30; 150 @ 55                                    |
        | wider than the range   | 2025-06-10 | 80   | 140   | no    | 80 @ 25; 100 @ 30; 140 @ 50                                    |
        | HSL just above         | 2025-06-10 | 60   | 150.1 | yes   | 60 @ 20; 100 @ 30; 150 @ 55; 150.1 @ 55                        |
        | LSL just below         | 2025-06-10 | 59.9 | 150   | yes   | 59.9 @ -250; 60 @ 20; 100 @ 30; 150 @ 55                       |
        | LSL exactly 1 MW below | 2025-06-10 | 59   | 150   | yes   | 59 @ -250; 60 @ 20; 100 @ 30; 150 @ 55                         |
        | LSL over 1 MW below    | 2025-06-10 | 58.9 | 150   | yes   | 58.9 @ -250; 59 @ -249.99; 60 @ 20; 100 @ 30; 150 @ 55         |
        | range above the offer  | 2025-06-10 | 160  | 200   | yes   | 160 @ 55; 200 @ 55                                             |

      Examples: Under RTC+B
        | case                        | day        | LSL  | HSL   | proxy | curve                                                          |
        | RTC, short at both ends     | 2026-01-15 | 20   | 200   | yes   | 20 @ -250; 59 @ -249.99; 60 @ 20; 100 @ 30; 150 @ 55; 200 @ 55 |
        | RTC, exactly the range      | 2026-01-15 | 60   | 150   | no    | 60 @ 20; 100 @ 30; 150 @ 55                                    |
        | RTC, HSL just above         | 2026-01-15 | 60   | 150.1 | yes   | 60 @ 20; 100 @ 30; 150 @ 55; 150.1 @ 55                        |
        | RTC, LSL just below         | 2026-01-15 | 59.9 | 150   | yes   | 59.9 @ -250; 60 @ 20; 100 @ 30; 150 @ 55                       |
        | RTC, LSL exactly 1 MW below | 2026-01-15 | 59   | 150   | yes   | 59 @ -250; 60 @ 20; 100 @ 30; 150 @ 55                         |
        | RTC, LSL over 1 MW below    | 2026-01-15 | 58.9 | 150   | yes   | 58.9 @ -250; 59 @ -249.99; 60 @ 20; 100 @ 30; 150 @ 55         |

    @6.5.7.3(4)(d)(ii)[pre-RTC] @6.5.7.3(4)(c)(ii)[RTC+B] @6.5.7.3(9)[pre-RTC] @6.5.7.3(11)[RTC+B]
    Scenario Outline: An IRR's offer from 10 to 80 MW
      Given the rules in force on <day>
      And an IRR with LSL <LSL> MW and HSL <HSL> MW that offers:
        | MW | $/MWh |
        | 10 | -30   |
        | 80 | -5    |
      When its proxy Energy Offer Curve is built
      Then the curve is <curve>
      And the proxy marking is <proxy>

      Examples: Before RTC
        | case                   | day        | LSL | HSL  | proxy | curve                                              |
        | short at both ends     | 2025-06-10 | 0   | 120  | yes   | 0 @ -250; 9 @ -249.99; 10 @ -30; 80 @ -5; 120 @ -5 |
        | exactly the range      | 2025-06-10 | 10  | 80   | no    | 10 @ -30; 80 @ -5                                  |
        | HSL just above         | 2025-06-10 | 10  | 80.1 | yes   | 10 @ -30; 80 @ -5; 80.1 @ -5                       |
        | LSL just below         | 2025-06-10 | 9.9 | 80   | yes   | 9.9 @ -250; 10 @ -30; 80 @ -5                      |
        | LSL exactly 1 MW below | 2025-06-10 | 9   | 80   | yes   | 9 @ -250; 10 @ -30; 80 @ -5                        |
        | LSL over 1 MW below    | 2025-06-10 | 8.9 | 80   | yes   | 8.9 @ -250; 9 @ -249.99; 10 @ -30; 80 @ -5         |

      Examples: Under RTC+B
        | case                        | day        | LSL | HSL  | proxy | curve                                              |
        | RTC, short at both ends     | 2026-01-15 | 0   | 120  | yes   | 0 @ -250; 9 @ -249.99; 10 @ -30; 80 @ -5; 120 @ -5 |
        | RTC, exactly the range      | 2026-01-15 | 10  | 80   | no    | 10 @ -30; 80 @ -5                                  |
        | RTC, HSL just above         | 2026-01-15 | 10  | 80.1 | yes   | 10 @ -30; 80 @ -5; 80.1 @ -5                       |
        | RTC, LSL just below         | 2026-01-15 | 9.9 | 80   | yes   | 9.9 @ -250; 10 @ -30; 80 @ -5                      |
        | RTC, LSL exactly 1 MW below | 2026-01-15 | 9   | 80   | yes   | 9 @ -250; 10 @ -30; 80 @ -5                        |
        | RTC, LSL over 1 MW below    | 2026-01-15 | 8.9 | 80   | yes   | 8.9 @ -250; 9 @ -249.99; 10 @ -30; 80 @ -5         |

    @6.5.7.3(4)(c)(i)[pre-RTC] @6.5.7.3(4)(b)(i)[RTC+B]
    Scenario Outline: An offer of one pair is stretched both ways
      Given the rules in force on <day>
      And a non-IRR with LSL 0 MW and HSL 50 MW
      And the offer is 30 @ <price>
      When its proxy Energy Offer Curve is built
      Then the curve is 0 @ -250; 29 @ -249.99; 30 @ <price>; 50 @ <price>

      Examples:
        | case                   | day        | price   |
        | before RTC             | 2025-06-10 | 42      |
        | under RTC+B            | 2026-01-15 | 42      |
        | a cent above the floor | 2026-01-15 | -249.99 |

    @6.5.7.3(4)(c)(i)[pre-RTC]
    Scenario: An offer that starts at the floor stays there below its first point
      Given the rules in force on 2025-06-10
      And a non-IRR with LSL 0 MW and HSL 50 MW
      And the offer is 30 @ -250; 50 @ 10
      When its proxy Energy Offer Curve is built
      Then the curve is 0 @ -250; 30 @ -250; 50 @ 10
      But under interpretation offer-starts-at-the-floor the curve may instead be 0 @ -250; 29 @ -249.99; 30 @ -250; 50 @ 10

  Rule: An IRR with no offer runs at the floor, and its last MW climbs to $1,500

    @6.5.7.3(4) @6.5.7.3(4)(d)(i)[pre-RTC] @6.5.7.3(4)(c)(i)[RTC+B] @6.5.7.3(9)[pre-RTC] @6.5.7.3(11)[RTC+B]
    Scenario Outline: An IRR with no offer
      Given the rules in force on <rules>
      And an IRR with LSL <LSL> MW and HSL <HSL> MW
      And the Output Schedule is <schedule>
      When its proxy Energy Offer Curve is built
      Then the curve is:
        | MW           | $/MWh   |
        | <LSL>        | -250.00 |
        | <HSL less 1> | -249.99 |
        | <HSL>        | 1500    |
      And the proxy marking is yes

      Examples:
        | case                      | rules      | LSL | HSL  | HSL less 1 | schedule |
        | before NPRR1092           | 2022-05-12 | 0   | 120  | 119        | none     |
        | after NPRR1092            | 2025-06-10 | 0   | 120  | 119        | none     |
        | with an Output Schedule   | 2025-06-10 | 5   | 88.4 | 87.4       | 40       |
        | a range just over 1 MW    | 2025-06-10 | 5   | 6.1  | 5.1        | none     |
        | under RTC+B               | 2026-01-15 | 0   | 120  | 119        | none     |
        | RTC, range just over 1 MW | 2026-01-15 | 5   | 6.1  | 5.1        | none     |

    @6.5.7.3(4)(d)(i)[pre-RTC] @6.5.7.3(4)(c)(i)[RTC+B]
    Scenario Outline: An IRR with a range of 1 MW or less climbs across all of it
      Given the rules in force on <day>
      And an IRR with LSL 0 MW and HSL <HSL> MW
      When its proxy Energy Offer Curve is built
      Then the curve is 0 @ -250; <HSL> @ 1500
      # Half of the climb from -249.99 to 1,500 is at 625.005.
      But under interpretation proxy-point-does-not-fit the curve may instead be 0 @ <cut off>; <HSL> @ 1500

      Examples:
        | case                | day        | HSL | cut off |
        | 1 MW, before RTC    | 2025-06-10 | 1   | -249.99 |
        | 0.5 MW, before RTC  | 2025-06-10 | 0.5 | 625.005 |
        | 0.5 MW, under RTC+B | 2026-01-15 | 0.5 | 625.005 |

    @6.5.7.3(4)(c)(i)[RTC+B]
    Scenario: An IRR with half a MW of range above an LSL of 5 MW climbs across all of it
      Given the rules in force on 2026-01-15
      And an IRR with LSL 5 MW and HSL 5.5 MW
      When its proxy Energy Offer Curve is built
      Then the curve is 5 @ -250; 5.5 @ 1500
      But under interpretation proxy-point-does-not-fit the curve may instead be 5 @ 625.005; 5.5 @ 1500

  Rule: An offer may be a staircase

    @6.5.7.3(4)(b)(i)[RTC+B]
    Scenario: Five steps keep both pairs at each price and at each MW
      Given the rules in force on 2026-08-12
      And a non-IRR with LSL 40.66 MW and HSL 310.34 MW
      And the offer is 60.4 @ 18.37; 110.3 @ 18.37; 110.3 @ 22.64; 160.7 @ 22.64; 160.7 @ 27.43; 210.6 @ 27.43; 210.6 @ 41.26; 250.4 @ 41.26; 250.4 @ 96.84; 290.3 @ 96.84
      When its proxy Energy Offer Curve is built
      Then the curve is 40.66 @ -250; 59.4 @ -249.99; 60.4 @ 18.37; 110.3 @ 18.37; 110.3 @ 22.64; 160.7 @ 22.64; 160.7 @ 27.43; 210.6 @ 27.43; 210.6 @ 41.26; 250.4 @ 41.26; 250.4 @ 96.84; 310.34 @ 96.84
