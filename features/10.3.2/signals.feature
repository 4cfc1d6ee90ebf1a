Feature: Real-Time signals of Split Generation Resources

  @10.3.2.1.1(1) @10.3.2.1.1(2) @10.3.2.1.4(1)
  Scenario: Scans become the MWh of 15 minutes
    # A is at 40 MW throughout. B is at 30, 90 and 30 MW for five minutes each: 150 / 12. Straight lines give the same.
    Given the rules in force on 2025-06-10
    And the scans:
      | part | second | MW |
      | B    | 600    | 30 |
      | A    | 0      | 40 |
      | B    | 0      | 30 |
      | B    | 300    | 90 |
      | C    | 0      | 0  |
    When the Real-Time signals are integrated
    Then the signal is A: 10; B: 12.5; C: 0

  @10.3.2.1.4(1)
  Scenario: A scan counts for as long as its cycle lasts
    # 120 MW for the last five minutes. A straight line adds 60 MW for the first ten. The mean of the scans gives 15.
    Given the rules in force on 2025-06-10
    And the scans are A @ 0 @ 0; A @ 600 @ 120
    When the Real-Time signals are integrated
    Then the signal of A is 10
    But under interpretation integrating-a-signal the signal of A may instead be 20

  @10.3.2.1.1(1)
  Scenario Outline: A signal that is negative, or leaves part of the interval unknown, is rejected
    Given the rules in force on 2025-06-10
    And the scans are <scans>
    When the Real-Time signals are integrated
    Then the input is rejected because of the scans
    And <basis> forbids it

    Examples:
      | case                  | scans                  | basis         |
      | negative              | A @ 0 @ -0.1           | 10.3.2.1.1(1) |
      | no value at the start | A @ 4 @ 40             | no paragraph  |
      | two values at once    | A @ 0 @ 40; A @ 0 @ 50 | no paragraph  |

  @10.3.2.1.1(1)
  Scenario: A negative scan among others is never integrated
    # Without it, 40 MW hold for a quarter of an hour.
    Given the rules in force on 2025-06-10
    And the scans are A @ 0 @ 40; A @ 300 @ -20; A @ 600 @ 40
    When the Real-Time signals are integrated
    Then the input is rejected because of the scans
    And 10.3.2.1.1(1) forbids it
    But a system may instead drop row 2 from the scans
    And the signal of A is 10

  @10.3.2.1.5(1)
  Scenario Outline: Each party sees only the parts that it represents
    Given the rules in force on 2025-06-10
    And the requester is <requester>
    And the parts:
      | part | QSE | Resource Entity |
      | A    | Q1  | R1              |
      | B    | Q2  | R2              |
      | C    | Q1  | R3              |
    When the split data is requested
    Then the visible is <visible>

    Examples:
      | requester | visible |
      | Q1        | A; C    |
      | R2        | B       |
      | Q3        | none    |

  @10.3.2.1.5(1)
  Scenario Outline: Among twelve parts, a party sees each of its own and none under a like name
    Given the rules in force on 2026-01-15
    And the requester is <case>
    And the parts:
      | part   | QSE | Resource Entity |
      | UNIT7  | Q1  | R7              |
      | UNIT2  | Q11 | R2              |
      | UNIT10 | Q10 | R1              |
      | UNIT5  | Q5  | R5              |
      | UNIT11 | Q1  | R7              |
      | UNIT3  | Q3  | R11             |
      | UNIT8  | Q8  | R8              |
      | UNIT1  | Q2  | R10             |
      | UNIT6  | Q6  | R6              |
      | UNIT9  | Q9  | R9              |
      | UNIT4  | Q4  | R4              |
      | UNIT12 | Q1  | R1              |
    When the split data is requested
    Then the visible is <visible>

    Examples:
      | case | visible               |
      | Q1   | UNIT7; UNIT11; UNIT12 |
      | R1   | UNIT10; UNIT12        |

  @10.3.2.1.5(1)
  Scenario: A QSE no longer sees a part that has moved to another
    Given the rules in force on 2026-01-16
    And the requester is Q1
    And the parts are UNIT7 @ Q2 @ R7; UNIT2 @ Q1 @ R2
    When the split data is requested
    Then the visible is UNIT2
