Feature: Energy offers and bids that 4.4 admits to the DAM, and those that it forbids
  Without a forbidden offer, E2 alone serves the 100 MW of B2. Without a forbidden bid, B2 is all that E2 serves.

  @4.4.9.5.1(1)(c)(iii) @4.4.9.5.1(2) @4.4.9.5.1(3)
  Scenario Outline: Energy-only offers at the edge of their criteria are cleared
    # E1 reaches the $60 of E2 at 70 MW.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the energy only offers:
      | name  | first hour | MW  | price | curve   |
      | E1    | 1          |     |       | <curve> |
      | Small | 1          | 1   | 20    |         |
      | E2    | 1          | 200 | 60    |         |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards include:
      | name  | hour | MW |
      | E1    | 1    | 70 |
      | Small | 1    | 1  |

    Examples:
      | case                         | day        | curve                                                                                         |
      | ten pairs, before RTC+B      | 2025-06-10 | 10 @ -250; 20 @ 10; 30 @ 20; 40 @ 30; 50 @ 40; 60 @ 50; 70 @ 60; 80 @ 70; 90 @ 80; 99 @ 5,000 |
      | ten pairs, RTC+B             | 2025-12-05 | 10 @ -250; 20 @ 10; 30 @ 20; 40 @ 30; 50 @ 40; 60 @ 50; 70 @ 60; 80 @ 70; 90 @ 80; 99 @ 5,000 |
      | two pairs at one price or MW | 2026-08-01 | 0 @ 20; 70 @ 20; 70 @ 95; 99 @ 95                                                             |

  @4.4.9.5.1(1)(c)(iii)
  Scenario Outline: An energy-only offer whose curve has a forbidden shape is not used
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the energy only offers:
      | name | first hour | MW  | price | curve   |
      | E1   | 1          |     |       | <curve> |
      | E2   | 1          | 200 | 60    |         |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the input is rejected because of the energy only offers
    And 4.4.9.5.1(1)(c)(iii) forbids it
    But a system may instead drop E1 from the energy only offers
    And the objective is 3,000

    Examples:
      | case                     | day        | curve                                                                           |
      | a falling price          | 2025-06-10 | 10 @ 30; 50 @ 20                                                                |
      | eleven pairs             | 2025-06-10 | 1 @ 1; 2 @ 2; 3 @ 3; 4 @ 4; 5 @ 5; 6 @ 6; 7 @ 7; 8 @ 8; 9 @ 9; 10 @ 10; 11 @ 11 |
      | three pairs at one price | 2026-08-01 | 10 @ 20; 30 @ 20; 50 @ 20                                                       |
      | three pairs at one MW    | 2026-08-01 | 50 @ 10; 50 @ 20; 50 @ 30                                                       |
      | falling MW               | 2025-06-10 | 50 @ 20; 49.9 @ 30                                                              |
      | August, a falling price  | 2026-08-01 | 10 @ 30; 50 @ 29.99                                                             |
      | August, falling MW       | 2026-08-01 | 50 @ 20; 49.9 @ 30                                                              |
      | August, eleven pairs     | 2026-08-01 | 1 @ 1; 2 @ 2; 3 @ 3; 4 @ 4; 5 @ 5; 6 @ 6; 7 @ 7; 8 @ 8; 9 @ 9; 10 @ 10; 11 @ 11 |

  @4.4.9.5.1(2)
  Scenario Outline: An energy-only offer priced out of range is not used
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the energy only offers:
      | name | first hour | MW  | price | curve   |
      | E1   | 1          |     |       | <curve> |
      | E2   | 1          | 200 | 60    |         |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the input is rejected because of the energy only offers
    And 4.4.9.5.1(2) forbids it
    But a system may instead drop E1 from the energy only offers
    And the objective is 3,000

    Examples:
      | case                          | day        | curve                  |
      | under the floor, before RTC+B | 2025-06-10 | 10 @ -250.01; 50 @ 20  |
      | over the cap, before RTC+B    | 2025-06-10 | 10 @ 20; 50 @ 5,000.01 |
      | under the floor, RTC+B        | 2025-12-05 | 10 @ -250.01; 50 @ 20  |
      | over the cap, RTC+B           | 2025-12-05 | 10 @ 20; 50 @ 5,000.01 |

  @4.4.9.5.1(3)
  Scenario Outline: An energy-only offer of under 1 MW is not used
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the energy only offers:
      | name | first hour | MW  | price | curve   |
      | E1   | 1          |     |       | <curve> |
      | E2   | 1          | 200 | 60    |         |
    And the energy bids:
      | name | first hour | MW  | price |
      | B2   | 1          | 100 | 90    |
    When the DAM is cleared
    Then the input is rejected because of the energy only offers
    And 4.4.9.5.1(3) forbids it
    But a system may instead drop E1 from the energy only offers
    And the objective is 3,000

    Examples:
      | case         | day        | curve     |
      | before RTC+B | 2025-06-10 | 0.99 @ 20 |
      | under RTC+B  | 2025-12-05 | 0.99 @ 20 |

  @4.4.9.6.1(1)(c)(iii) @4.4.9.6.1(2)
  Scenario Outline: Energy bids at the edge of their criteria are cleared
    # B1 falls to the $60 of E2 at 50 MW.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name  | first hour | MW | price | curve   |
      | B1    | 1          |    |       | <curve> |
      | Small | 1          | 1  | 90    |         |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards include:
      | name  | hour | MW |
      | B1    | 1    | 50 |
      | Small | 1    | 1  |

    Examples:
      | case                   | day        | curve                                                                                      |
      | ten pairs              | 2025-06-10 | 10 @ 100; 20 @ 90; 30 @ 80; 40 @ 70; 50 @ 60; 60 @ 50; 70 @ 40; 80 @ 30; 90 @ 20; 100 @ 10 |
      | two pairs at one price | 2026-08-01 | 10 @ 90; 40 @ 90; 60 @ 30                                                                  |

  @4.4.9.6.1(1)(c)(iii)
  Scenario Outline: An energy bid whose curve has a forbidden shape is not used
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name | first hour | MW  | price | curve   |
      | B1   | 1          |     |       | <curve> |
      | B2   | 1          | 100 | 90    |         |
    When the DAM is cleared
    Then the input is rejected because of the energy bids
    And 4.4.9.6.1(1)(c)(iii) forbids it
    But a system may instead drop B1 from the energy bids
    And the objective is 3,000

    Examples:
      | case                     | day        | curve                                                                                    |
      | a rising price           | 2025-06-10 | 10 @ 70; 50 @ 80                                                                         |
      | eleven pairs             | 2025-06-10 | 1 @ 89; 2 @ 88; 3 @ 87; 4 @ 86; 5 @ 85; 6 @ 84; 7 @ 83; 8 @ 82; 9 @ 81; 10 @ 80; 11 @ 79 |
      | three pairs at one price | 2026-08-01 | 10 @ 80; 30 @ 80; 50 @ 80                                                                |
      | falling MW               | 2025-06-10 | 50 @ 80; 49.9 @ 70                                                                       |
      | August, a rising price   | 2026-08-01 | 10 @ 70; 50 @ 70.01                                                                      |
      | August, falling MW       | 2026-08-01 | 50 @ 80; 49.9 @ 70                                                                       |
      | August, eleven pairs     | 2026-08-01 | 1 @ 89; 2 @ 88; 3 @ 87; 4 @ 86; 5 @ 85; 6 @ 84; 7 @ 83; 8 @ 82; 9 @ 81; 10 @ 80; 11 @ 79 |
      | three pairs at one MW    | 2026-08-01 | 50 @ 85; 50 @ 80; 50 @ 75                                                                |

  @4.4.9.6.1(2)
  Scenario Outline: An energy bid of under 1 MW is not used
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the energy only offers:
      | name | first hour | MW  | price |
      | E2   | 1          | 200 | 60    |
    And the energy bids:
      | name | first hour | MW  | price | curve   |
      | B1   | 1          |     |       | <curve> |
      | B2   | 1          | 100 | 90    |         |
    When the DAM is cleared
    Then the input is rejected because of the energy bids
    And 4.4.9.6.1(2) forbids it
    But a system may instead drop B1 from the energy bids
    And the objective is 3,000

    Examples:
      | case         | day        | curve     |
      | before RTC+B | 2025-06-10 | 0.99 @ 80 |
      | under RTC+B  | 2025-12-05 | 0.99 @ 80 |

  @4.4.6.1(9)
  Scenario Outline: A PTP bid of 1 MW is cleared
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the PTP bids:
      | name | source | sink | first hour | MW | price |
      | P1   | A      | B    | 1          | 1  | 20    |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the awards include:
      | name | hour | MW |
      | P1   | 1    | 1  |

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @4.4.6.1(9)
  Scenario Outline: A PTP bid of under 1 MW is not used
    # P2 alone gains 10 x $20.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the PTP bids:
      | name | source | sink | first hour | MW   | price |
      | P1   | A      | B    | 1          | 0.99 | 20    |
      | P2   | A      | B    | 1          | 10   | 20    |
    When the DAM is cleared
    Then the input is rejected because of the PTP bids
    And 4.4.6.1(9) forbids it
    But a system may instead drop P1 from the PTP bids
    And the objective is 200

    Examples:
      | case         | day        |
      | before RTC+B | 2025-06-10 |
      | under RTC+B  | 2025-12-05 |

  @4.4.6.1(9)
  Scenario: A PTP bid of 0.1 MW is cleared if it is linked to an Option
    Given the rules in force on 2026-08-12
    And the Operating Day is 2026-08-12
    And the PTP bids:
      | name | source | sink | first hour | MW  | price | linked to an Option |
      | P1   | A      | B    | 1          | 0.1 | 20    | yes                 |
    When the DAM is cleared
    Then the awards are:
      | name | hour | MW  |
      | P1   | 1    | 0.1 |

  @4.4.6.1(9)
  Scenario: A linked PTP bid of under 0.1 MW is not used
    # P2 alone gains 10 x $20.
    Given the rules in force on 2026-08-12
    And the Operating Day is 2026-08-12
    And the PTP bids:
      | name | source | sink | first hour | MW   | price | linked to an Option |
      | P1   | A      | B    | 1          | 0.09 | 20    | yes                 |
      | P2   | A      | B    | 1          | 10   | 20    | no                  |
    When the DAM is cleared
    Then the input is rejected because of the PTP bids
    And 4.4.6.1(9) forbids it
    But a system may instead drop P1 from the PTP bids
    And the objective is 200

  @4.4.11(2)
  Scenario Outline: The offer cap holds for energy-only offers and for services too
    # E1 would have served the bid, and A1 the plan.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind | LSL | HSL |
      | L1       | load | 0   | 100 |
    And the energy only offers:
      | name | first hour | curve                  |
      | E1   | 1          | 50 @ 20; 60 @ <energy> |
    And the energy bids:
      | name | first hour | MW | price |
      | B1   | 1          | 10 | 50    |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW | prices                      |
      | A1   | L1       | 1          | 50 | RRS: 5; Non-Spin: <service> |
    And the Ancillary Service Plan:
      | service | first hour | MW | demand curve |
      | RRS     | 1          | 20 | <curve>      |
    When the DAM is cleared
    Then the input is rejected because of the <field>
    And 4.4.11(2) forbids it
    But a system may instead drop <row> from the <field>
    And the MW of B1, 1 in the awards is <bought>
    And the procured of RRS, 1 in the services is <procured>

    Examples:
      | case                    | day        | curve    | energy   | service  | field                    | row | bought | procured |
      | energy, before RTC+B    | 2025-12-04 |          | 5,000.01 | 9        | energy only offers       | E1  | 0      | 20       |
      | a service, before RTC+B | 2025-12-04 |          | 30       | 5,000.01 | Ancillary Service Offers | A1  | 10     | 0        |
      | energy, RTC+B           | 2025-12-05 | 20 @ 500 | 5,000.01 | 9        | energy only offers       | E1  | 0      | 20       |
      | a service, RTC+B        | 2025-12-05 | 20 @ 500 | 30       | 5,000.01 | Ancillary Service Offers | A1  | 10     | 0        |
