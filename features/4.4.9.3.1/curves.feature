Feature: The shape, prices and size of a submitted Energy Offer Curve

  Background: An offer that is complete apart from its curve
    Given the inputs:
      | QSE                    | QSE1             |
      | Resource               | UNIT1            |
      | first hour             | 14               |
      | last hour              | 24               |
      | expiration             | 2026-12-31 00:00 |
      | Ancillary Service list | yes              |
      | designation            | inclusive        |
      | FIP percentage         | 100              |
      | FOP percentage         | 0                |

  @4.4.9.3.1(1)(c)
  Scenario Outline: A curve has at most ten pairs, and never falls
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the time received is <day> 06:00
    And the offer is <offer>
    When the Energy Offer Curve is validated
    Then the faults are <faults>
    And the validity is <valid>

    Examples:
      | case              | day        | valid | faults         | offer                                                                           |
      | ten pairs         | 2025-06-10 | yes   | none           | 1 @ 1; 2 @ 2; 3 @ 3; 4 @ 4; 5 @ 5; 6 @ 6; 7 @ 7; 8 @ 8; 9 @ 9; 10 @ 10          |
      | eleven pairs      | 2025-06-10 | no    | too many pairs | 1 @ 1; 2 @ 2; 3 @ 3; 4 @ 4; 5 @ 5; 6 @ 6; 7 @ 7; 8 @ 8; 9 @ 9; 10 @ 10; 11 @ 11 |
      | price falls       | 2025-06-10 | no    | not monotonic  | 10 @ 20; 50 @ 30; 100 @ 29.99                                                   |
      | MW fall           | 2025-06-10 | no    | not monotonic  | 10 @ 20; 9.9 @ 30; 100 @ 40                                                     |
      | RTC, ten pairs    | 2026-01-15 | yes   | none           | 1 @ 1; 2 @ 2; 3 @ 3; 4 @ 4; 5 @ 5; 6 @ 6; 7 @ 7; 8 @ 8; 9 @ 9; 10 @ 10          |
      | RTC, eleven pairs | 2026-01-15 | no    | too many pairs | 1 @ 1; 2 @ 2; 3 @ 3; 4 @ 4; 5 @ 5; 6 @ 6; 7 @ 7; 8 @ 8; 9 @ 9; 10 @ 10; 11 @ 11 |
      | RTC, price falls  | 2026-01-15 | no    | not monotonic  | 10 @ 20; 50 @ 30; 100 @ 29.99                                                   |
      | RTC, MW fall      | 2026-01-15 | no    | not monotonic  | 10 @ 20; 9.9 @ 30; 100 @ 40                                                     |

    Examples: The wording of August 2026 allows two pairs in a row at one price or MW
      | case                 | day        | valid | faults               | offer                                                                           |
      | two level pairs      | 2026-08-01 | yes   | none                 | 10 @ 20; 50 @ 20; 50 @ 30; 100 @ 30                                             |
      | three at one price   | 2026-08-01 | no    | too many level pairs | 10 @ 20; 50 @ 20; 100 @ 20                                                      |
      | three at one MW      | 2026-08-01 | no    | too many level pairs | 50 @ 20; 50 @ 30; 50 @ 40                                                       |
      | August, eleven pairs | 2026-08-01 | no    | too many pairs       | 1 @ 1; 2 @ 2; 3 @ 3; 4 @ 4; 5 @ 5; 6 @ 6; 7 @ 7; 8 @ 8; 9 @ 9; 10 @ 10; 11 @ 11 |
      | August, price falls  | 2026-08-01 | no    | not monotonic        | 10 @ 20; 50 @ 30; 100 @ 29.99                                                   |

  @4.4.9.3.1(1)(c)
  Scenario: Under the earlier wording, level pairs are an open question
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the time received is 2025-06-09 09:00
    And the offer is 10 @ 20; 50 @ 20; 100 @ 20
    When the Energy Offer Curve is validated
    Then the faults are none
    But under interpretation monotonically-increasing the faults may instead be not monotonic

  @4.4.9.3.1(2) @4.4.11(2)
  Scenario Outline: Prices lie from -$250 to the cap that holds when the offer is received
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the time received is <received>
    And the offer is 10 @ <lowest>; 100 @ <highest>
    When the Energy Offer Curve is validated
    Then the faults are <faults>
    And the cancellation is <cancelled>

    Examples: Before RTC the SWCAP is $5,000, or $2,000 late in 2021
      | case              | day        | received         | lowest  | highest | faults      | cancelled |
      | at both limits    | 2025-06-10 | 2025-06-09 16:00 | -250    | 5000    | none        | no        |
      | a cent below      | 2025-06-10 | 2025-06-09 16:00 | -250.01 | 5000    | below floor | no        |
      | a cent above      | 2025-06-10 | 2025-06-09 16:00 | -250    | 5000.01 | above cap   | no        |
      | at LCAP           | 2021-10-01 | 2021-09-30 09:00 | 20      | 2000    | none        | no        |
      | a cent above LCAP | 2021-10-01 | 2021-09-30 09:00 | 20      | 2000.01 | above cap   | no        |

    Examples: Under RTC+B the DASWCAP of $5,000 gives way at 1430 to the RTSWCAP of $2,000
      | case                        | day        | received         | lowest  | highest | faults      | cancelled |
      | morning, at RTSWCAP         | 2026-01-15 | 2026-01-14 09:00 | -250    | 2000    | none        | no        |
      | morning, above RTSWCAP      | 2026-01-15 | 2026-01-14 09:00 | 20      | 2000.01 | none        | yes       |
      | morning, at DASWCAP         | 2026-01-15 | 2026-01-14 09:00 | 20      | 5000    | none        | yes       |
      | morning, above DASWCAP      | 2026-01-15 | 2026-01-14 09:00 | 20      | 5000.01 | above cap   | no        |
      | at 1430, above RTSWCAP      | 2026-01-15 | 2026-01-14 14:30 | 20      | 2000.01 | none        | yes       |
      | at 1431, above RTSWCAP      | 2026-01-15 | 2026-01-14 14:31 | 20      | 2000.01 | above cap   | no        |
      | at 1431, at RTSWCAP         | 2026-01-15 | 2026-01-14 14:31 | 20      | 2000    | none        | no        |
      | on the day, above RTSWCAP   | 2026-01-15 | 2026-01-15 09:00 | 20      | 2000.01 | above cap   | no        |
      | RTC, a cent below the floor | 2026-01-15 | 2026-01-14 09:00 | -250.01 | 2000    | below floor | no        |

  @4.4.9.3.1(2)
  Scenario Outline: ERCOT can enter a floor and a cap for one Resource
    Given the rules in force on 2025-06-10
    And the Operating Day is 2025-06-10
    And the time received is 2025-06-09 09:00
    And the Resource floor is $0
    And the Resource cap is $300
    And the offer is 10 @ <lowest>; 100 @ <highest>
    When the Energy Offer Curve is validated
    Then the faults are <faults>

    Examples:
      | case         | lowest | highest | faults                 |
      | at both      | 0      | 300     | none                   |
      | outside both | -0.01  | 300.01  | below floor, above cap |

  @4.4.9.3.1(3)
  Scenario Outline: An offer is for 1 MW at least
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the time received is <day> 06:00
    And the offer is 0 @ 20; <MW> @ 30
    When the Energy Offer Curve is validated
    Then the faults are <faults>

    Examples:
      | case        | day        | MW  | faults               |
      | 1 MW        | 2025-06-10 | 1   | none                 |
      | 0.9 MW      | 2025-06-10 | 0.9 | below minimum amount |
      | RTC, 1 MW   | 2026-01-15 | 1   | none                 |
      | RTC, 0.9 MW | 2026-01-15 | 0.9 | below minimum amount |
