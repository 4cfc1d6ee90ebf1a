Feature: How a QSE shares out a Regulation signal, before RTC+B

  @6.5.7.6.1(5)
  Scenario Outline: Regulation may go to a RUC-committed Resource only once it has opted out
    # R1's snapshot is at 14:00 - 2 - 2 = 10:00. R2 is RUC-committed too, but is given nothing.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the hour is 15
    And the signal is 30 MW
    And the resources:
      | Resource | deployment |
      | G1       | 18         |
      | R1       | 12         |
      | R2       | 0          |
    And the RUC commitments of R1:
      | Operating Day | first hour |
      | <day>         | 15         |
    And the RUC commitments of R2:
      | Operating Day | first hour |
      | <day>         | 15         |
    And the start times of R1:
      | warmth | hours |
      | cold   | 2     |
    And the COP submissions of R1:
      | submitted         | Operating Day | first hour | status   |
      | <day> <submitted> | <day>         | 15         | ONOPTOUT |
    And the telemetry of R1:
      | SCED run       | status        |
      | <day> 14:00:15 | <telemetered> |
    When its Regulation allocation is checked
    Then the barred Resources are <barred>

    Examples:
      | case                      | day        | submitted | telemetered | barred |
      | by telemetry, at first    | 2022-05-13 | 10:30     | ONOPTOUT    | none   |
      | by the COP, at first      | 2022-05-13 | 09:30     | ONRUC       | R1     |
      | in the snapshot           | 2025-06-10 | 09:30     | ON          | none   |
      | too late for the snapshot | 2025-06-10 | 10:30     | ONOPTOUT    | R1     |

  @6.5.7.6.1(5)
  Scenario Outline: The parts meet the signal, and generation keeps its share against the CLRs
    # Generation had 15 of 20 MW, or three quarters. Of 40 MW that is 30, and of 36 MW it is 27.
    Given the rules in force on <day>
    And the Operating Day is <day>
    And the hour is 15
    And the signal is 40 MW
    And the resources:
      | Resource | kind       | previous | deployment |
      | G1       | generation | 10       | 12         |
      | G2       | generation | 5        | <G2>       |
      | L1       | load       | 5        | <L1>       |
    When its Regulation allocation is checked
    Then the results are:
      | meets signal   | <meets>    |
      | constant share | <constant> |

    Examples:
      | case                    | day        | G2 | L1 | meets | constant |
      | in proportion, at first | 2022-05-13 | 18 | 10 | yes   | yes      |
      | more on Load, at first  | 2022-05-13 | 14 | 14 | yes   | no       |
      | in proportion           | 2025-06-10 | 18 | 10 | yes   | yes      |
      | more on generation      | 2025-06-10 | 22 | 6  | yes   | no       |
      | short of the signal     | 2025-06-10 | 15 | 9  | no    | yes      |

  @6.5.7.6.1(5)
  Scenario Outline: A tenth of a MW misses a large signal, and changes the share
    # Generation had 181.5 of 242 MW, or three quarters.
    Given the rules in force on 2025-12-04
    And the Operating Day is 2025-12-04
    And the hour is 24
    And the signal is 484 MW
    And the resources:
      | Resource | kind       | previous | deployment |
      | L1       | load       | 60.5     | <L1>       |
      | G2       | generation | 90.75    | 181.5      |
      | G1       | generation | 90.75    | <G1>       |
    When its Regulation allocation is checked
    Then the results are:
      | meets signal   | <meets>    |
      | constant share | <constant> |

    Examples:
      | case            | G1      | L1      | meets | constant |
      | exact           | 181.5   | 121     | yes   | yes      |
      | a tenth short   | 181.4   | 121     | no    | no       |
      | a tenth over    | 181.5   | 121.1   | no    | no       |
      | an eighth moved | 181.625 | 120.875 | yes   | no       |
