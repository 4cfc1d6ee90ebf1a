Feature: A modeled plan shows in LMPs
  Three buses are joined by lines of equal reactance, and all 300 MW of Load is at C. G1 at A offers at $20,
  and G2 at C at $50. A third of G1's output takes the path through B, where AB allows 80 MW. So G1 is held to
  240 MW and the Shadow Price is (50 - 20) × 3 = $90. A MW of Load at B adds a third to AB: 50 + 90 / 3 = $80.
  With a second line from A to C in service only a fifth goes through B, which is 60 MW.

  Background:
    Given the GTBD is 300 MW
    And the buses:
      | bus | load |
      | A   | 0    |
      | B   | 0    |
      | C   | 300  |
    And the branches:
      | branch | from | to | reactance | limit |
      | AB     | A    | B  | 0.1       | 80    |
      | BC     | B    | C  | 0.1       | 400   |
      | AC     | A    | C  | 0.1       | 280   |
      | AC2    | A    | C  | 0.1       | 280   |
    And the Resources:
      | Resource | bus | LSL | HSL | offer            |
      | G1       | A   | 0   | 500 | 0 @ 20; 500 @ 20 |
      | G2       | C   | 0   | 500 | 0 @ 50; 500 @ 50 |

  @2.1-Constraint-Management-Plan[pre-NPRR1198] @2.1-Extended-Action-Plan[NPRR1198]
  Scenario Outline: An EAP that opens the weak line moves the congestion, for its period only
    # With AB open, AC alone carries G1 up to 280 MW, and B hangs on C.
    Given the rules in force on <day>
    And the run time is <day> <time>
    And the normally open is AC2
    And the plans:
      | plan | kind | modeled   | opens | starts        | ends         |
      | P1   | EAP  | <modeled> | AB    | <first> 06:00 | <last> 18:00 |
    When SCED runs with the plans
    Then the LMP is <LMP>
    And the Base Point of G1 is <G1>
    And the answer is feasible and optimal

    Examples:
      | case              | day        | time  | first      | last       | modeled | LMP                 | G1  |
      | without NPRR1198  | 2025-04-01 | 12:00 | 2025-04-01 | 2025-04-11 | yes     | A: 20; B: 80; C: 50 | 240 |
      | with NPRR1198     | 2026-11-06 | 12:00 | 2026-11-06 | 2026-11-16 | yes     | A: 20; B: 50; C: 50 | 280 |
      | under RTC+B       | 2026-11-10 | 12:00 | 2026-11-06 | 2026-11-16 | yes     | A: 20; B: 50; C: 50 | 280 |
      | not modeled       | 2026-11-06 | 12:00 | 2026-11-06 | 2026-11-16 | no      | A: 20; B: 80; C: 50 | 240 |
      | before its period | 2026-11-06 | 05:59 | 2026-11-06 | 2026-11-16 | yes     | A: 20; B: 80; C: 50 | 240 |
      | as it starts      | 2026-11-06 | 06:00 | 2026-11-06 | 2026-11-16 | yes     | A: 20; B: 50; C: 50 | 280 |
      | its last minute   | 2026-11-16 | 17:59 | 2026-11-06 | 2026-11-16 | yes     | A: 20; B: 50; C: 50 | 280 |
      | as it ends        | 2026-11-16 | 18:00 | 2026-11-06 | 2026-11-16 | yes     | A: 20; B: 80; C: 50 | 240 |

  @2.1-Extended-Action-Plan
  Scenario Outline: An EAP's period is in elapsed time, to the second
    # G1 gives 280 MW while AB is open, and 240 MW otherwise.
    Given the rules in force on <day>
    And the run time is <run>
    And the normally open is AC2
    And the plans:
      | plan | kind | modeled | opens | starts   | ends   |
      | P1   | EAP  | yes     | AB    | <starts> | <ends> |
    When SCED runs with the plans
    Then the Base Point of G1 is <G1>

    Examples:
      | case                        | day        | run                       | starts              | ends                   | G1  |
      | seconds early               | 2026-11-06 | 2026-11-06 06:00:13       | 2026-11-06 06:00:30 | 2026-11-16 18:00       | 240 |
      | an evening in UTC           | 2026-11-06 | 2026-11-07 01:55:13+00:00 | 2026-11-06 06:00    | 2026-11-06 20:00       | 280 |
      | after the clocks go forward | 2027-03-14 | 2027-03-14 08:05:13+00:00 | 2027-03-14 01:30    | 2027-03-14 03:30       | 280 |
      | before the repeated hour    | 2027-11-07 | 2027-11-07 01:45:13-05:00 | 2027-11-01 06:00    | 2027-11-07 01:30-06:00 | 280 |
      | in the repeated hour        | 2027-11-07 | 2027-11-07 01:15:13-06:00 | 2027-11-01 06:00    | 2027-11-07 01:30-05:00 | 240 |

  @2.1-Extended-Action-Plan
  Scenario: An EAP that closes a normally open line clears the congestion
    Given the rules in force on 2026-11-06
    And the run time is 2026-11-06 12:00
    And the normally open is AC2
    And the plans:
      | plan | kind | modeled | closes | starts           | ends             |
      | P1   | EAP  | yes     | AC2    | 2026-11-06 06:00 | 2026-11-16 18:00 |
    When SCED runs with the plans
    Then the LMP is A: 20; B: 20; C: 20
    And the Base Point is G1: 300; G2: 0

  @2.1-Extended-Action-Plan
  Scenario: A line that an EAP has opened cannot be lost again
    # Only AC2 is left of the first contingency, and nothing of the second. After losing AC2, AC carries all of G1.
    Given the rules in force on 2026-11-06
    And the run time is 2026-11-06 12:00
    And the branches include:
      | branch | kV  |
      | AC     | 345 |
      | AC2    | 345 |
      | BC     | 345 |
    And the contingencies:
      | contingency | branches |
      | K1          | AB; AC2  |
      | K2          | AB       |
    And the plans:
      | plan | kind | modeled | opens | starts           | ends             |
      | P1   | EAP  | yes     | AB    | 2026-11-06 06:00 | 2026-11-16 18:00 |
    When SCED runs with the plans
    Then the LMP is A: 20; B: 50; C: 50
    And the Base Point of G1 is 280

  @3.10.7.4(3)
  Scenario Outline: A modeled RAP or RAS is assumed to act after its contingency
    # The loss of AC2 would overload AB. If AB is then opened, AC's 280 MW is the limit.
    Given the rules in force on <rules>
    And the run time is <rules> 12:00
    And the branches include:
      | branch | kV  |
      | AB     | 345 |
      | AC     | 345 |
      | AC2    | 345 |
      | BC     | 345 |
    And the contingencies:
      | contingency | branches |
      | K1          | AC2      |
      | K2          | BC       |
    And the plans:
      | plan | kind   | modeled   | opens | contingency |
      | P1   | <kind> | <modeled> | AB    | K1          |
    When SCED runs with the plans
    Then the LMP is <LMP>
    And the Base Point of G1 is <G1>

    Examples:
      | case        | rules      | kind | modeled | LMP                 | G1  |
      | a RAP       | 2025-04-01 | RAP  | yes     | A: 20; B: 50; C: 50 | 280 |
      | a RAS       | 2026-11-06 | RAS  | yes     | A: 20; B: 50; C: 50 | 280 |
      | not modeled | 2025-04-01 | RAP  | no      | A: 20; B: 80; C: 50 | 240 |

  @3.10.7.4(3)
  Scenario: A plan that is not modeled needs no contingency
    Given the rules in force on 2025-04-01
    And the run time is 2025-04-01 12:00
    And the normally open is AC2
    And the plans:
      | plan | kind | modeled | opens |
      | P1   | RAP  | no      | AB    |
    When SCED runs with the plans
    Then the LMP is A: 20; B: 80; C: 50
    But no paragraph demands an answer to such an input

  @3.10.7.4(3)
  Scenario Outline: A RAP that closes a line after its contingency lets more through beforehand
    # Without AC all of G1 takes AB, which holds it to 80 MW. With AC2 closed in its place, two thirds take AC2,
    # whose emergency limit holds G1 to 140 × 3/2. The Shadow Price is 30 × 3/2, and a third of it is seen at B.
    Given the rules in force on <rules>
    And the run time is <rules> 12:00
    And the normally open is AC2
    And the branches include:
      | branch | kV  | emergency limit |
      | AB     | 345 |                 |
      | AC     | 345 |                 |
      | AC2    | 345 | 140             |
      | BC     | 345 |                 |
    And the contingencies are K1 @ AC
    And the plans:
      | plan | kind | modeled   | closes | contingency |
      | P1   | RAP  | <modeled> | AC2    | K1          |
    When SCED runs with the plans
    Then the LMP is <LMP>
    And the Base Point of G1 is <G1>
    And the constraints include:
      | constraint   | Shadow Price |
      | <constraint> | <price>      |
    And the answer is feasible and optimal

    Examples:
      | case          | rules      | modeled | LMP                 | G1  | constraint   | price |
      | modeled       | 2025-04-01 | yes     | A: 20; B: 35; C: 50 | 210 | AC2 after K1 | 45    |
      | with NPRR1198 | 2026-11-06 | yes     | A: 20; B: 35; C: 50 | 210 | AC2 after K1 | 45    |
      | not modeled   | 2025-04-01 | no      | A: 20; B: 50; C: 50 | 80  | AB after K1  | 30    |

  @3.10.7.4(3) @2.1-Extended-Action-Plan
  Scenario: A RAP closes the line that an EAP holds open
    # The EAP alone would leave A an island once AC is lost. With AB closed again, its 80 MW is the limit.
    Given the rules in force on 2026-11-06
    And the run time is 2026-11-06 12:00
    And the normally open is AC2
    And the branches include:
      | branch | kV  |
      | AB     | 345 |
      | AC     | 345 |
      | AC2    | 345 |
      | BC     | 345 |
    And the contingencies are K1 @ AC
    And the plans:
      | plan | kind | modeled | opens | closes | starts           | ends             | contingency |
      | P1   | EAP  | yes     | AB    |        | 2026-11-06 06:00 | 2026-11-16 18:00 |             |
      | P2   | RAP  | yes     |       | AB     |                  |                  | K1          |
    When SCED runs with the plans
    Then the LMP is A: 20; B: 50; C: 50
    And the Base Point of G1 is 80

  @2.1-Extended-Action-Plan
  Scenario: Two EAPs act together
    # With AB open and AC2 closed, the two lines from A to C take all of G1. No contingency is listed.
    Given the rules in force on 2026-11-06
    And the run time is 2026-11-06 12:00
    And the normally open is AC2
    And the plans:
      | plan | kind | modeled | opens | closes | starts           | ends             |
      | P2   | EAP  | yes     |       | AC2    | 2026-11-06 06:00 | 2026-11-16 18:00 |
      | P1   | EAP  | yes     | AB    |        | 2026-11-06 06:00 | 2026-11-16 18:00 |
    When SCED runs with the plans
    Then the LMP is A: 20; B: 20; C: 20

  @3.10.7.4(3)
  Scenario Outline: An AMP's series reactor pushes flow off the weak line
    # After the loss of AC2, AB takes 0.1 / (0.2 + its reactance) of G1: 80 MW of 256, or 75 MW of all 300.
    Given the rules in force on 2025-04-01
    And the run time is 2025-04-01 12:00
    And the branches include:
      | branch | kV  |
      | AB     | 345 |
      | AC     | 345 |
      | AC2    | 345 |
      | BC     | 345 |
    And the contingencies are K1 @ AC2
    And the plans:
      | plan | kind | modeled | reactance of AB | contingency |
      | P1   | AMP  | yes     | <reactance>     | K1          |
    When SCED runs with the plans
    Then the LMP is <LMP>
    And the Base Point of G1 is <G1>

    Examples:
      | case        | reactance | LMP                 | G1  |
      | some relief | 0.12      | A: 20; B: 80; C: 50 | 256 |
      | full relief | 0.2       | A: 20; B: 20; C: 20 | 300 |

  @2.1-Extended-Action-Plan
  Scenario Outline: A plan that cannot be carried out is rejected
    Given the rules in force on 2026-11-06
    And the run time is 2026-11-06 12:00
    And the normally open is <open>
    And the plans:
      | plan | kind   | modeled | opens   | closes   | starts           | ends   | contingency   |
      | P1   | <kind> | yes     | <opens> | <closes> | 2026-11-06 06:00 | <ends> | <contingency> |
    When SCED runs with the plans
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case                       | open | kind | opens      | closes | ends             | contingency | field         |
      | an unknown line            | AC2  | EAP  | AX         |        | 2026-11-16 18:00 |             | opens         |
      | an unknown open line       | AX   | EAP  | AB         |        | 2026-11-16 18:00 |             | normally open |
      | closing a closed line      | AC2  | EAP  |            | AB     | 2026-11-16 18:00 |             | closes        |
      | opened and closed at once  | AC2  | EAP  | AC2        | AC2    | 2026-11-16 18:00 |             | plans         |
      | no end                     | AC2  | EAP  | AB         |        |                  |             | ends          |
      | an empty period            | AC2  | EAP  | AB         |        | 2026-11-06 06:00 |             | ends          |
      | an EAP after a contingency | AC2  | EAP  | AB         |        | 2026-11-16 18:00 | K1          | contingency   |
      | an unknown contingency     | AC2  | RAP  | AB         |        |                  | K1          | contingency   |
      | every line opened          | AC2  | EAP  | AB; BC; AC |        | 2026-11-16 18:00 |             | plans         |

  @3.10.7.4(3)
  Scenario Outline: Plans that cannot act after a contingency are rejected
    Given the rules in force on 2025-04-01
    And the run time is 2025-04-01 12:00
    And the branches include:
      | branch | kV  |
      | AB     | 345 |
      | AC     | 345 |
      | AC2    | 345 |
      | BC     | 345 |
    And the contingencies are K1 @ AC2
    And the plans:
      | plan   | kind | modeled | opens   | reactance   | contingency |
      | P1     | AMP  | yes     |         | AB: 0.2     | K1          |
      | <plan> | RAP  | yes     | <opens> | <reactance> | K1          |
    When SCED runs with the plans
    Then the input is rejected because of the plans
    And no paragraph forbids it

    Examples:
      | case             | plan | opens  | reactance |
      | given twice      | P1   | AB     |           |
      | two reactances   | P2   |        | AB: 0.3   |
      | the Load cut off | P2   | AC; BC |           |
