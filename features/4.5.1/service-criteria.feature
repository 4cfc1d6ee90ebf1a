Feature: Ancillary Service Offers that 4.4.7.2 admits to the DAM, and those that it forbids
  Without a forbidden offer, A2 alone is awarded.

  @4.4.7.2.1(1)(g)(i)
  Scenario Outline: A fixed block of 150 MW is cleared
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | R1       | load       | 0   | 200 |
      | G2       | generation | 0   | 300 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices        | block | Off-Line |
      | A1   | R1       | 1          | 150 | <service>: 5  | fixed | no       |
      | A2   | G2       | 1          | 300 | <service>: 30 | no    | no       |
    And the Ancillary Service Plan:
      | service   | first hour | MW  | demand curve |
      | <service> | 1          | 200 | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the Ancillary Service awards include:
      | name | service   | hour | MW  |
      | A1   | <service> | 1    | 150 |

    Examples:
      | case     | day        | curve       | service  |
      | RRS      | 2025-06-10 |             | RRS      |
      | Non-Spin | 2025-06-10 |             | Non-Spin |
      | ECRS     | 2025-12-05 | 200 @ 9,000 | ECRS     |

  @4.4.7.2.1(1)(g)(i)
  Scenario Outline: A fixed block that is too big, of Regulation, or from another kind of Resource is not used
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | R1       | <kind>     | 0   | 200 |
      | G2       | generation | 0   | 300 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW   | prices        | block | Off-Line |
      | A1   | R1       | 1          | <MW> | <service>: 5  | fixed | no       |
      | A2   | G2       | 1          | 300  | <service>: 30 | no    | no       |
    And the Ancillary Service Plan:
      | service   | first hour | MW  | demand curve |
      | <service> | 1          | 200 | <curve>      |
    When the DAM is cleared
    Then the input is rejected because of the Ancillary Service Offers
    And 4.4.7.2.1(1)(g)(i) forbids it
    But a system may instead drop A1 from the Ancillary Service Offers
    And the Ancillary Service awards include:
      | name | service   | hour | MW  |
      | A2   | <service> | 1    | 200 |

    Examples:
      | case                  | day        | curve       | kind       | MW    | service  |
      | too big, before RTC+B | 2025-06-10 |             | load       | 150.1 | RRS      |
      | too big, RTC+B        | 2025-12-05 | 200 @ 9,000 | load       | 150.1 | RRS      |
      | Reg-Up                | 2025-06-10 |             | load       | 50    | Reg-Up   |
      | Reg-Down              | 2025-12-05 | 200 @ 9,000 | load       | 50    | Reg-Down |
      | a generator           | 2025-06-10 |             | generation | 50    | RRS      |
      | a CLR                 | 2025-12-05 | 200 @ 9,000 | CLR        | 50    | RRS      |
      | a CLR, before RTC+B   | 2025-06-10 |             | CLR        | 50    | RRS      |
      | a generator, RTC+B    | 2025-12-05 | 200 @ 9,000 | generation | 50    | RRS      |

  @4.4.7.2.1(3) @4.4.7.2.1(4)
  Scenario Outline: A Resource's offers at the edge of their criteria are cleared
    # Before RTC+B an offer at the cap ties with the penalty.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | R1       | generation | 0   | 200 |
      | G2       | generation | 0   | 300 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices        | block | Off-Line |
      | A1   | R1       | 1          | 0.1 | Reg-Up: 0     | no    | no       |
      | A2   | G2       | 1          | 50  | Reg-Up: 5,000 | no    | no       |
    And the Ancillary Service Plan:
      | service | first hour | MW  | demand curve |
      | Reg-Up  | 1          | 200 | <curve>      |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the Ancillary Service awards include:
      | name | service | hour | MW   |
      | A1   | Reg-Up  | 1    | 0.1  |
      | A2   | Reg-Up  | 1    | <A2> |

    Examples:
      | case         | day        | curve       | A2               |
      | before RTC+B | 2025-06-10 |             | between 0 and 50 |
      | under RTC+B  | 2025-12-05 | 200 @ 9,000 | 50               |

  @4.4.7.2.1(3)
  Scenario Outline: A Resource's offer priced out of range is not used
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | R1       | generation | 0   | 200 |
      | G2       | generation | 0   | 300 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices       | block | Off-Line |
      | A1   | R1       | 1          | 50  | RRS: <price> | no    | no       |
      | A2   | G2       | 1          | 150 | RRS: 30      | no    | no       |
    And the Ancillary Service Plan:
      | service | first hour | MW  | demand curve |
      | RRS     | 1          | 200 | <curve>      |
    When the DAM is cleared
    Then the input is rejected because of the Ancillary Service Offers
    And 4.4.7.2.1(3) forbids it
    But a system may instead drop A1 from the Ancillary Service Offers
    And the services are:
      | service | hour | procured |
      | RRS     | 1    | 150      |

    Examples:
      | case                       | day        | curve       | price    |
      | below $0, before RTC+B     | 2025-06-10 |             | -0.01    |
      | over the cap, before RTC+B | 2025-06-10 |             | 5,000.01 |
      | below $0, RTC+B            | 2025-12-05 | 200 @ 9,000 | -0.01    |
      | over the cap, RTC+B        | 2025-12-05 | 200 @ 9,000 | 5,000.01 |

  @4.4.7.2.1(4)
  Scenario Outline: A Resource's offer of under 0.1 MW is not used
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | R1       | generation | 0   | 200 |
      | G2       | generation | 0   | 300 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW   | prices  | block | Off-Line |
      | A1   | R1       | 1          | 0.09 | RRS: 5  | no    | no       |
      | A2   | G2       | 1          | 300  | RRS: 30 | no    | no       |
    And the Ancillary Service Plan:
      | service | first hour | MW  | demand curve |
      | RRS     | 1          | 200 | <curve>      |
    When the DAM is cleared
    Then the input is rejected because of the Ancillary Service Offers
    And 4.4.7.2.1(4) forbids it
    But a system may instead drop A1 from the Ancillary Service Offers
    And the Ancillary Service awards include:
      | name | service | hour | MW  |
      | A2   | RRS     | 1    | 200 |

    Examples:
      | case         | day        | curve       |
      | before RTC+B | 2025-06-10 |             |
      | under RTC+B  | 2025-12-05 | 200 @ 9,000 |

  @4.4.7.2(4) @4.4.7.2.3(3) @4.4.7.2.3(4)
  Scenario: Ancillary Service Only Offers at the edge of their criteria are cleared
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices     | block | Off-Line |
      | A1   |          | 1          | 0.1 | RRS: 0     | no    | no       |
      | A2   |          | 1          | 50  | RRS: 5,000 | no    | no       |
    And the Ancillary Service Plan:
      | service | first hour | MW  | demand curve |
      | RRS     | 1          | 200 | 200 @ 9,000  |
    When the DAM is cleared
    Then the answer is feasible and optimal
    And the Ancillary Service awards include:
      | name | service | hour | MW  |
      | A1   | RRS     | 1    | 0.1 |
      | A2   | RRS     | 1    | 50  |

  @4.4.7.2.3(3)
  Scenario Outline: An Ancillary Service Only Offer priced out of range is not used
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | G2       | generation | 0   | 300 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices       | block | Off-Line |
      | A1   |          | 1          | 50  | RRS: <price> | no    | no       |
      | A2   | G2       | 1          | 150 | RRS: 30      | no    | no       |
    And the Ancillary Service Plan:
      | service | first hour | MW  | demand curve |
      | RRS     | 1          | 200 | 200 @ 9,000  |
    When the DAM is cleared
    Then the input is rejected because of the Ancillary Service Offers
    And 4.4.7.2.3(3) forbids it
    But a system may instead drop A1 from the Ancillary Service Offers
    And the services are:
      | service | hour | procured |
      | RRS     | 1    | 150      |

    Examples:
      | case         | price    |
      | below $0     | -0.01    |
      | over the cap | 5,000.01 |

  @4.4.7.2.3(4)
  Scenario: An Ancillary Service Only Offer of under 0.1 MW is not used
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | G2       | generation | 0   | 300 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW   | prices  | block | Off-Line |
      | A1   |          | 1          | 0.09 | RRS: 5  | no    | no       |
      | A2   | G2       | 1          | 300  | RRS: 30 | no    | no       |
    And the Ancillary Service Plan:
      | service | first hour | MW  | demand curve |
      | RRS     | 1          | 200 | 200 @ 9,000  |
    When the DAM is cleared
    Then the input is rejected because of the Ancillary Service Offers
    And 4.4.7.2.3(4) forbids it
    But a system may instead drop A1 from the Ancillary Service Offers
    And the Ancillary Service awards include:
      | name | service | hour | MW  |
      | A2   | RRS     | 1    | 200 |

  @4.4.7.2(4)
  Scenario: An Ancillary Service Only Offer of two services is not used
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL | HSL |
      | G2       | generation | 0   | 300 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices          | block | Off-Line |
      | A1   |          | 1          | 50  | RRS: 5; ECRS: 5 | no    | no       |
      | A2   | G2       | 1          | 300 | RRS: 30         | no    | no       |
    And the Ancillary Service Plan:
      | service | first hour | MW  | demand curve |
      | RRS     | 1          | 200 | 200 @ 9,000  |
    When the DAM is cleared
    Then the input is rejected because of the Ancillary Service Offers
    And 4.4.7.2(4) forbids it
    But a system may instead drop A1 from the Ancillary Service Offers
    And the Ancillary Service awards include:
      | name | service | hour | MW  |
      | A2   | RRS     | 1    | 200 |

  @4.4.7.2(8)
  Scenario: An ESR's Off-Line offer is not used
    Given the rules in force on 2025-12-05
    And the Operating Day is 2025-12-05
    And the Resources:
      | Resource | kind       | LSL  | HSL |
      | R1       | ESR        | -100 | 100 |
      | G2       | generation | 0    | 300 |
    And the Ancillary Service Offers:
      | name | resource | first hour | MW  | prices       | block | Off-Line |
      | A1   | R1       | 1          | 50  | Non-Spin: 5  | no    | yes      |
      | A2   | G2       | 1          | 300 | Non-Spin: 30 | no    | no       |
    And the Ancillary Service Plan:
      | service  | first hour | MW  | demand curve |
      | Non-Spin | 1          | 200 | 200 @ 9,000  |
    When the DAM is cleared
    Then the input is rejected because of the Ancillary Service Offers
    And 4.4.7.2(8) forbids it
    But a system may instead drop A1 from the Ancillary Service Offers
    And the Ancillary Service awards include:
      | name | service  | hour | MW  |
      | A2   | Non-Spin | 1    | 200 |
