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
      | August, MW fall      | 2026-08-01 | no    | not monotonic        | 10 @ 20; 9.9 @ 30; 100 @ 40                                                     |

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

  @4.4.9.3.1(2) @4.4.11(2)
  Scenario Outline: Each cap holds from its first day
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the time received is <day> 06:00
    And the offer is 10 @ 20; 100 @ 2000.01
    When the Energy Offer Curve is validated
    Then the faults are <faults>

    Examples:
      | case                     | day        | faults    |
      | last day of LCAP         | 2021-12-31 | above cap |
      | first day of $5,000      | 2022-01-01 | none      |
      | last day before RTC+B    | 2025-12-04 | none      |
      | first day of the RTSWCAP | 2025-12-05 | above cap |

  @4.4.9.3.1(2) @4.4.11(2)
  Scenario Outline: 1430 in the Day-Ahead is found by the Central clock, to the second
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the time received is <received>
    And the offer is 10 @ 20; 100 @ 2000.01
    When the Energy Offer Curve is validated
    Then the faults are <faults>

    Examples:
      | case                             | day        | received            | faults    |
      | a second before                  | 2026-08-12 | 2026-08-11 14:29:59 | none      |
      | a second after                   | 2026-08-12 | 2026-08-11 14:30:01 | above cap |
      | the evening before the Day-Ahead | 2026-08-12 | 2026-08-10 21:15    | none      |
      | the evening of the Day-Ahead     | 2026-08-12 | 2026-08-11 21:15    | above cap |
      | on the day of 23 hours, before   | 2026-03-09 | 2026-03-08 14:29    | none      |
      | on the day of 23 hours, after    | 2026-03-09 | 2026-03-08 14:31    | above cap |
      | on the day of 25 hours, before   | 2026-11-02 | 2026-11-01 14:29    | none      |
      | on the day of 25 hours, after    | 2026-11-02 | 2026-11-01 14:31    | above cap |

  @4.4.9.3.1(2) @4.4.11(2)
  Scenario Outline: In an ECAP Effective Period the DASWCAP is $2,000
    Given the rules in force on 2026-08-12
    And the Operating Day is 2026-08-12
    And the time received is 2026-08-11 09:00
    And the ECAP Effective Period is yes
    And the offer is 10 @ 20; 100 @ <highest>
    When the Energy Offer Curve is validated
    Then the faults are <faults>

    Examples:
      | case         | highest | faults    |
      | at it        | 2000    | none      |
      | a cent above | 2000.01 | above cap |

  @4.4.9.3.1(1)(c)
  Scenario Outline: The tenth pair is held against the ninth
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the time received is <day> 06:00
    And the offer is 120.4 @ -12.37; 165.3 @ 14.06; 210.7 @ 18.43; 255.6 @ 21.74; 301.3 @ 24.16; 346.4 @ 27.83; 391.7 @ 33.54; 436.6 @ 48.27; 481.3 @ 96.64; <tenth>
    When the Energy Offer Curve is validated
    Then the faults are <faults>

    Examples:
      | case                       | day        | tenth          | faults        |
      | both rise, before RTC+B    | 2025-12-04 | 481.4 @ 96.65  | none          |
      | a cent lower, before RTC+B | 2025-12-04 | 520.6 @ 96.63  | not monotonic |
      | both rise                  | 2026-08-12 | 481.4 @ 96.65  | none          |
      | a cent lower               | 2026-08-12 | 520.6 @ 96.63  | not monotonic |
      | a tenth of a MW lower      | 2026-08-12 | 481.2 @ 140.37 | not monotonic |

  @4.4.9.3.1(2)
  Scenario Outline: A Resource's own floor and cap hold to the cent, up to the tenth pair
    Given the rules in force on 2025-12-04
    And the Operating Day is 2025-12-04
    And the time received is 2025-12-03 09:00
    And the Resource floor is <floor>
    And the Resource cap is <cap>
    And the offer is 120.4 @ -12.37; 165.3 @ 14.06; 210.7 @ 18.43; 255.6 @ 21.74; 301.3 @ 24.16; 346.4 @ 27.83; 391.7 @ 33.54; 436.6 @ 48.27; 481.3 @ 96.64; 520.6 @ 312.43
    When the Energy Offer Curve is validated
    Then the faults are <faults>

    Examples:
      | case                | floor  | cap    | faults                 |
      | at both             | -12.37 | 312.43 | none                   |
      | a cent outside both | -12.36 | 312.42 | below floor, above cap |
      | without them        | none   | none   | none                   |
