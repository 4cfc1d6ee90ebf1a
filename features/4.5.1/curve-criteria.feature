Feature: Resources' curves that 4.4 admits to the DAM, and those that it forbids
  Without a forbidden curve, E2 alone serves the 100 MW of B2, for a gain of 100 x $30.

  @4.4.9.3.1(1)(c) @4.4.9.3.1(2) @4.4.9.3.1(3)
  Scenario Outline: Generators' curves at the edge of their criteria are cleared
    # R1 reaches the $60 of E2 at 70 MW.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | R1       | generation | 0   | 100 |
      | R2       | generation | 0   | 100 |
    And the resource offers:
      | resource | first hour | curve          |
      | R1       | 1          | <curve>        |
      | R2       | 1          | 0 @ 20; 1 @ 21 |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the resource awards are:
      | resource | hour | MW |
      | R1       | 1    | 70 |
      | R2       | 1    | 1  |

    Examples:
      | case                         | day        | curve                                                                                         |
      | ten pairs, before RTC+B      | 2025-06-10 | 10 @ -250; 20 @ 10; 30 @ 20; 40 @ 30; 50 @ 40; 60 @ 50; 70 @ 60; 80 @ 70; 90 @ 80; 99 @ 5,000 |
      | ten pairs, RTC+B             | 2025-12-05 | 10 @ -250; 20 @ 10; 30 @ 20; 40 @ 30; 50 @ 40; 60 @ 50; 70 @ 60; 80 @ 70; 90 @ 80; 99 @ 5,000 |
      | two pairs at one price or MW | 2026-08-01 | 0 @ 20; 70 @ 20; 70 @ 95; 99 @ 95                                                             |

  @4.4.9.3.1(1)(c)
  Scenario Outline: A generator's curve of a forbidden shape is not used
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | R1       | generation | 0   | 100 |
    And the resource offers:
      | resource | first hour | curve   |
      | R1       | 1          | <curve> |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the input is rejected because of the resource offers
    And 4.4.9.3.1(1)(c) forbids it
    But a system may instead drop R1 from the resource offers
    And the objective is 3,000

    Examples:
      | case                     | day        | curve                                                                           |
      | a falling price          | 2025-06-10 | 10 @ 30; 50 @ 20                                                                |
      | eleven pairs             | 2025-06-10 | 1 @ 1; 2 @ 2; 3 @ 3; 4 @ 4; 5 @ 5; 6 @ 6; 7 @ 7; 8 @ 8; 9 @ 9; 10 @ 10; 11 @ 11 |
      | three pairs at one price | 2026-08-01 | 10 @ 20; 30 @ 20; 50 @ 20                                                       |

  @4.4.9.3.1(2)
  Scenario Outline: A generator's curve priced out of range is not used
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | R1       | generation | 0   | 100 |
    And the resource offers:
      | resource | first hour | curve   |
      | R1       | 1          | <curve> |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the input is rejected because of the resource offers
    And 4.4.9.3.1(2) forbids it
    But a system may instead drop R1 from the resource offers
    And the objective is 3,000

    Examples:
      | case                          | day        | curve                  |
      | under the floor, before RTC+B | 2025-06-10 | 10 @ -250.01; 50 @ 20  |
      | over the cap, before RTC+B    | 2025-06-10 | 10 @ 20; 50 @ 5,000.01 |
      | under the floor, RTC+B        | 2025-12-05 | 10 @ -250.01; 50 @ 20  |
      | over the cap, RTC+B           | 2025-12-05 | 10 @ 20; 50 @ 5,000.01 |

  @4.4.9.3.1(3)
  Scenario Outline: A generator's curve of under 1 MW is not used
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | R1       | generation | 0   | 100 |
    And the resource offers:
      | resource | first hour | curve   |
      | R1       | 1          | <curve> |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the input is rejected because of the resource offers
    And 4.4.9.3.1(3) forbids it
    But a system may instead drop R1 from the resource offers
    And the objective is 3,000

    Examples:
      | case         | day        | curve             |
      | before RTC+B | 2025-06-10 | 0 @ 20; 0.99 @ 21 |
      | under RTC+B  | 2025-12-05 | 0 @ 20; 0.99 @ 21 |

  @4.4.9.2.1(2)
  Scenario Outline: A Startup Offer or a Minimum-Energy Offer without the other is not used
    # At $95 the curve does not clear, so a system that keeps it as a bare curve passes too.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | R1       | generation | 50  | 100 |
    And the resource offers:
      | resource | first hour | Startup Offer | Minimum-Energy Offer | curve    |
      | R1       | 1          | <start>       | <minimum>            | 100 @ 95 |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the input is rejected because of the resource offers
    And 4.4.9.2.1(2) forbids it
    But a system may instead drop R1 from the resource offers
    And the objective is 3,000

    Examples:
      | case                    | day        | start | minimum |
      | no Startup Offer        | 2025-06-10 |       | 10      |
      | no Minimum-Energy Offer | 2025-12-05 | 500   |         |

  @4.4.9.7.1(1)(c) @4.4.9.7.1(2)
  Scenario Outline: An ESR's curve at the edge of its criteria is cleared
    # R1 reaches the $60 of E2 at 70 MW.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind | LSL  | HSL |
      | R1       | ESR  | -100 | 100 |
    And the resource offers:
      | resource | first hour | curve   |
      | R1       | 1          | <curve> |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the resource awards are:
      | resource | hour | MW |
      | R1       | 1    | 70 |

    Examples:
      | case                         | day        | curve                                                                                          |
      | ten pairs                    | 2025-12-05 | -10 @ -250; 20 @ 10; 30 @ 20; 40 @ 30; 50 @ 40; 60 @ 50; 70 @ 60; 80 @ 70; 90 @ 80; 99 @ 5,000 |
      | two pairs at one price or MW | 2026-08-01 | 0 @ 20; 70 @ 20; 70 @ 95; 99 @ 95                                                              |

  @4.4.9.7.1(1)(c)
  Scenario Outline: An ESR's curve of a forbidden shape is not used
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind | LSL  | HSL |
      | R1       | ESR  | -100 | 100 |
    And the resource offers:
      | resource | first hour | curve   |
      | R1       | 1          | <curve> |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the input is rejected because of the resource offers
    And 4.4.9.7.1(1)(c) forbids it
    But a system may instead drop R1 from the resource offers
    And the objective is 3,000

    Examples:
      | case                     | day        | curve                                                                           |
      | a falling price          | 2025-12-05 | 10 @ 30; 50 @ 20                                                                |
      | eleven pairs             | 2025-12-05 | 1 @ 1; 2 @ 2; 3 @ 3; 4 @ 4; 5 @ 5; 6 @ 6; 7 @ 7; 8 @ 8; 9 @ 9; 10 @ 10; 11 @ 11 |
      | three pairs at one price | 2026-08-01 | 10 @ 20; 30 @ 20; 50 @ 20                                                       |
      | falling MW               | 2025-12-05 | 50 @ 20; 49.9 @ 30                                                              |
      | August, a falling price  | 2026-08-01 | 10 @ 30; 50 @ 29.99                                                             |
      | August, falling MW       | 2026-08-01 | 50 @ 20; 49.9 @ 30                                                              |
      | August, eleven pairs     | 2026-08-01 | 1 @ 1; 2 @ 2; 3 @ 3; 4 @ 4; 5 @ 5; 6 @ 6; 7 @ 7; 8 @ 8; 9 @ 9; 10 @ 10; 11 @ 11 |
      | three pairs at one MW    | 2026-08-01 | 50 @ 10; 50 @ 20; 50 @ 30                                                       |

  @4.4.9.7.1(2)
  Scenario Outline: An ESR's curve priced out of range is not used
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind | LSL  | HSL |
      | R1       | ESR  | -100 | 100 |
    And the resource offers:
      | resource | first hour | curve   |
      | R1       | 1          | <curve> |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the input is rejected because of the resource offers
    And 4.4.9.7.1(2) forbids it
    But a system may instead drop R1 from the resource offers
    And the objective is 3,000

    Examples:
      | case            | day        | curve                  |
      | under the floor | 2025-12-05 | 10 @ -250.01; 50 @ 20  |
      | over the cap    | 2025-12-05 | 10 @ 20; 50 @ 5,000.01 |

  @4.4.9.8.1(1)(c) @4.4.9.8.1(3) @4.4.9.8.1(4)
  Scenario Outline: CLRs' curves at the edge of their criteria are cleared
    # R1 falls to the $60 of E2 at 50 MW.
    Given the rules in force on 2026-11-06 with NPRR1188
    And the Operating Day is 2026-11-06
    And the Resources:
      | Resource | kind | LSL | HSL |
      | R1       | CLR  | 0   | 100 |
      | R2       | CLR  | 0   | 100 |
    And the resource offers:
      | resource | first hour | curve       |
      | R1       | 1          | <curve>     |
      | R2       | 1          | 0.1 @ 5,000 |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the resource awards are:
      | resource | hour | MW   |
      | R1       | 1    | -50  |
      | R2       | 1    | -0.1 |

    Examples:
      | case                   | curve                                                                                      |
      | ten pairs              | 10 @ 100; 20 @ 90; 30 @ 80; 40 @ 70; 50 @ 60; 60 @ 50; 70 @ 40; 80 @ 30; 90 @ 20; 100 @ 10 |
      | two pairs at one price | 10 @ 90; 40 @ 90; 60 @ 30                                                                  |

  @4.4.9.8.1(1)(c)
  Scenario Outline: A CLR's curve of a forbidden shape is not used
    Given the rules in force on 2026-11-06 with NPRR1188
    And the Operating Day is 2026-11-06
    And the Resources:
      | Resource | kind | LSL | HSL |
      | R1       | CLR  | 0   | 100 |
    And the resource offers:
      | resource | first hour | curve   |
      | R1       | 1          | <curve> |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the input is rejected because of the resource offers
    And 4.4.9.8.1(1)(c) forbids it
    But a system may instead drop R1 from the resource offers
    And the objective is 3,000

    Examples:
      | case                     | curve                                                                                    |
      | a rising price           | 10 @ 70; 50 @ 80                                                                         |
      | eleven pairs             | 1 @ 89; 2 @ 88; 3 @ 87; 4 @ 86; 5 @ 85; 6 @ 84; 7 @ 83; 8 @ 82; 9 @ 81; 10 @ 80; 11 @ 79 |
      | three pairs at one price | 10 @ 80; 30 @ 80; 50 @ 80                                                                |
      | falling MW               | 50 @ 80; 49.9 @ 70                                                                       |

  @4.4.9.8.1(3)
  Scenario: A CLR's curve of under 0.1 MW is not used
    Given the rules in force on 2026-11-06 with NPRR1188
    And the Operating Day is 2026-11-06
    And the Resources:
      | Resource | kind | LSL | HSL |
      | R1       | CLR  | 0   | 100 |
    And the resource offers:
      | resource | first hour | curve     |
      | R1       | 1          | 0.09 @ 80 |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the input is rejected because of the resource offers
    And 4.4.9.8.1(3) forbids it
    But a system may instead drop R1 from the resource offers
    And the objective is 3,000

  @4.4.9.8.1(4)
  Scenario: A CLR's curve priced above VOLL is not used
    Given the rules in force on 2026-11-06 with NPRR1188
    And the Operating Day is 2026-11-06
    And the Resources:
      | Resource | kind | LSL | HSL |
      | R1       | CLR  | 0   | 100 |
    And the resource offers:
      | resource | first hour | curve                  |
      | R1       | 1          | 10 @ 5,000.01; 50 @ 80 |
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the input is rejected because of the resource offers
    And 4.4.9.8.1(4) forbids it
    But a system may instead drop R1 from the resource offers
    And the objective is 3,000
