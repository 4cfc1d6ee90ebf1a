Feature: Procuring capacity to prevent an Emergency Condition
  Items (a) to (c) were later rewritten, on a day that is not known. Their cases take the day of the filing.

  @6.5.1.1(4)
  Scenario Outline: The paragraph covers existing capacity for Load in this Season or the next
    Given the rules in force on 2024-06-18
    And the inputs:
      | day                    | <day>       |
      | emergency expected     | <expected>  |
      | for serving Load       | <Load>      |
      | existing capacity      | <existing>  |
      | otherwise provided for | <otherwise> |
      | notice issued          | none        |
      | activity began         | none        |
      | notice states          | none        |
    When the emergency procurement is checked
    Then the applies is <applies>
    And the faults are none

    Examples:
      | case                       | day        | expected   | Load | existing | otherwise | applies |
      | that very day              | 2024-06-18 | 2024-06-18 | yes  | yes      | no        | yes     |
      | the last day of fall       | 2024-06-01 | 2024-11-30 | yes  | yes      | no        | yes     |
      | winter, seen from summer   | 2024-08-31 | 2024-12-01 | yes  | yes      | no        | no      |
      | winter, seen from fall     | 2024-09-01 | 2025-02-28 | yes  | yes      | no        | yes     |
      | spring, seen from fall     | 2024-11-30 | 2025-03-01 | yes  | yes      | no        | no      |
      | spring, seen from December | 2024-12-01 | 2025-05-31 | yes  | yes      | no        | yes     |
      | not about serving Load     | 2024-06-18 | 2024-08-01 | no   | yes      | no        | no      |
      | new capacity               | 2024-06-18 | 2024-08-01 | yes  | no       | no        | no      |
      | an RMR Agreement would do  | 2024-06-18 | 2024-08-01 | yes  | yes      | yes       | no      |

  @6.5.1.1(4)
  Scenario Outline: NPRR1198 leaves the two Seasons as they were
    # No day is known that had both NPRR1198 and this wording.
    Given the rules in force on 2024-06-18 with NPRR1198
    And the inputs:
      | day                    | 2024-06-18 |
      | emergency expected     | <expected> |
      | for serving Load       | yes        |
      | existing capacity      | yes        |
      | otherwise provided for | no         |
      | notice issued          | none       |
      | activity began         | none       |
      | notice states          | none       |
    When the emergency procurement is checked
    Then the applies is <applies>

    Examples:
      | case   | expected   | applies |
      | fall   | 2024-11-30 | yes     |
      | winter | 2024-12-01 | no      |

  @6.5.1.1(4)
  Scenario: An anticipated emergency is not in the past
    Given the rules in force on 2024-06-18
    And the inputs:
      | day                    | 2024-06-18 |
      | emergency expected     | 2024-06-17 |
      | for serving Load       | yes        |
      | existing capacity      | yes        |
      | otherwise provided for | no         |
      | notice issued          | none       |
      | activity began         | none       |
      | notice states          | none       |
    When the emergency procurement is checked
    Then the input is rejected because of the emergency expected
    And no paragraph forbids it

  @6.5.1.1(4)(a)
  Scenario Outline: The Notice comes before any procurement activity
    Given the rules in force on 2024-06-18
    And the inputs:
      | day                    | 2024-06-18                                                                  |
      | emergency expected     | 2024-08-01                                                                  |
      | for serving Load       | yes                                                                         |
      | existing capacity      | yes                                                                         |
      | otherwise provided for | no                                                                          |
      | notice issued          | <issued>                                                                    |
      | activity began         | 2024-06-18 14:00                                                            |
      | notice states          | condition and timing; quantity justification; potential providers; schedule |
    When the emergency procurement is checked
    Then the faults are <faults>

    Examples:
      | case             | issued           | faults          |
      | a minute before  | 2024-06-18 13:59 | none            |
      | at the same time | 2024-06-18 14:00 | no prior notice |
      | a minute after   | 2024-06-18 14:01 | no prior notice |
      | never            | none             | no prior notice |

  @6.5.1.1(4)(a)
  Scenario Outline: Each item that the Notice lacks is reported
    Given the rules in force on 2024-06-18
    And the inputs:
      | day                    | 2024-06-18       |
      | emergency expected     | 2024-08-01       |
      | for serving Load       | yes              |
      | existing capacity      | yes              |
      | otherwise provided for | no               |
      | notice issued          | 2024-06-18 09:00 |
      | activity began         | none             |
      | notice states          | <states>         |
    When the emergency procurement is checked
    Then the faults are <faults>

    Examples:
      | case          | states                                       | faults                                       |
      | the first two | condition and timing; quantity justification | potential providers; schedule                |
      | the last two  | potential providers; schedule                | condition and timing; quantity justification |

  @6.5.1.1(4)(b)
  Scenario Outline: A Notice names the Entity that ERCOT negotiates with, and its Resource if it has one
    Given the rules in force on 2024-06-18
    And the inputs:
      | day                    | 2024-06-18                                                                  |
      | emergency expected     | 2024-08-01                                                                  |
      | for serving Load       | yes                                                                         |
      | existing capacity      | yes                                                                         |
      | otherwise provided for | no                                                                          |
      | notice issued          | 2024-06-18 09:00                                                            |
      | activity began         | 2024-06-19 09:00                                                            |
      | notice states          | condition and timing; quantity justification; potential providers; schedule |
      | negotiating with       | <with>                                                                      |
      | Entity notice states   | <states>                                                                    |
    When the emergency procurement is checked
    Then the faults are <faults>

    Examples:
      | case                | with         | states                                                                        | faults                                                 |
      | nobody yet          | nobody       | none                                                                          | none                                                   |
      | no Resource to name | other Entity | Entity name; duration                                                         | none                                                   |
      | no Notice           | other Entity | none                                                                          | Entity name; duration                                  |
      | Resource left out   | Resource     | Entity name; duration                                                         | Resource mnemonic; Seasonal MW rating; Resource Entity |
      | only the Resource   | Resource     | Resource mnemonic; Seasonal MW rating; Resource Entity                        | Entity name; duration                                  |
      | complete            | Resource     | Entity name; duration; Resource mnemonic; Seasonal MW rating; Resource Entity | none                                                   |

  @6.5.1.1(4)(c)(ii)
  Scenario Outline: A contract is open, published and complete, and a generator's follows RMR terms
    Given the rules in force on 2024-06-18
    And the inputs:
      | Generation Resource | <generator> |
      | features            | <features>  |
      | signed              | 2024-06-18  |
      | Board meetings      | 2024-07-02  |
      | Board told          | none        |
    When the emergency capacity contract is checked
    Then the faults are <faults>

    Examples:
      | case             | generator | features                                                              | faults                                       |
      | complete         | yes       | open process; published; financial terms; termination date; RMR terms | none                                         |
      | Load             | no        | open process; published; financial terms; termination date            | none                                         |
      | made in private  | yes       | financial terms; termination date; RMR terms                          | open process; published                      |
      | without any term | yes       | open process; published                                               | financial terms; termination date; RMR terms |

  @6.5.1.1(4)(c)(iii)
  Scenario Outline: The Board hears of it at its next meeting
    Given the rules in force on 2024-06-18
    And the inputs:
      | Generation Resource | no                                                         |
      | features            | open process; published; financial terms; termination date |
      | signed              | <signed>                                                   |
      | Board meetings      | 2024-09-23; 2024-04-08; 2024-07-02                         |
      | Board told          | <told>                                                     |
    When the emergency capacity contract is checked
    Then the Board notice due is <due>
    And the faults are <faults>

    Examples:
      | case                   | signed     | told       | due        | faults                 |
      | at the next meeting    | 2024-07-01 | 2024-07-02 | 2024-07-02 | none                   |
      | the day after it       | 2024-07-01 | 2024-07-03 | 2024-07-02 | Board not told in time |
      | signed after a meeting | 2024-07-03 | 2024-09-23 | 2024-09-23 | none                   |

  @6.5.1.1(4)(c)(iii)
  Scenario: Notice on the day of signing is in time
    Given the rules in force on 2024-06-18
    And the inputs:
      | Generation Resource | no                                                         |
      | features            | open process; published; financial terms; termination date |
      | signed              | 2024-07-02                                                 |
      | Board meetings      | 2024-07-02; 2024-09-23                                     |
      | Board told          | 2024-07-02                                                 |
    When the emergency capacity contract is checked
    Then the faults are none

  @6.5.1.1(4)(c)(iii)
  Scenario Outline: Dates that cannot settle the question are rejected
    Given the rules in force on 2024-06-18
    And the inputs:
      | Generation Resource | no         |
      | features            | none       |
      | signed              | 2024-06-18 |
      | Board meetings      | <meetings> |
      | Board told          | <told>     |
    When the emergency capacity contract is checked
    Then the input is rejected because of the <case>
    And no paragraph forbids it

    Examples:
      | case           | meetings   | told       |
      | Board meetings | 2024-04-08 | none       |
      | Board told     | 2024-07-02 | 2024-06-17 |

  @6.5.1.1(4)(c)(iv)
  Scenario Outline: What was submitted may be protected, and the final terms may not
    Given the rules in force on 2024-06-18
    And the inputs:
      | Generation Resource  | no                                                         |
      | features             | open process; published; financial terms; termination date |
      | signed               | 2024-06-18                                                 |
      | Board meetings       | 2024-07-02                                                 |
      | Board told           | 2024-07-02                                                 |
      | designated protected | <case>                                                     |
    When the emergency capacity contract is checked
    Then the faults are <faults>

    Examples:
      | case                  | faults               |
      | submitted information | none                 |
      | final terms           | final terms withheld |

  @6.5.1.1(4)(e)
  Scenario Outline: Committed and On-Line, it is offered at the cap
    Given the rules in force on <day>
    And a Generation Resource with LSL <LSL> MW and HSL 200 MW
    And the inputs:
      | market              | RTM |
      | Generation Resource | yes |
      | committed           | yes |
      | On-Line             | yes |
    When the emergency capacity's proxy offer is built
    Then the curve is <LSL> @ <cap>; 200 @ <cap>

    Examples:
      | case              | day        | LSL | cap  |
      | SWCAP             | 2025-12-04 | 50  | 5000 |
      | RTSWCAP           | 2025-12-05 | 50  | 2000 |
      | block-loaded unit | 2025-12-05 | 200 | 2000 |

  @6.5.1.1(4)(e)
  Scenario Outline: Otherwise it has no offer
    Given the rules in force on <day>
    And a Resource with LSL 50 MW and HSL 200 MW
    And the inputs:
      | market              | <market>    |
      | Generation Resource | <generator> |
      | committed           | <committed> |
      | On-Line             | <On-Line>   |
    When the emergency capacity's proxy offer is built
    Then the curve is none

    Examples:
      | case              | day        | market | generator | committed | On-Line |
      | in the DAM        | 2025-12-04 | DAM    | yes       | yes       | yes     |
      | in the DAM, RTC+B | 2025-12-05 | DAM    | yes       | yes       | yes     |
      | contracted Load   | 2025-12-04 | RTM    | no        | yes       | yes     |
      | not committed     | 2025-12-04 | RTM    | yes       | no        | yes     |
      | still Off-Line    | 2025-12-05 | RTM    | yes       | yes       | no      |

  @6.5.1.1(4)(e)
  Scenario: Limits that cross are rejected
    Given the rules in force on 2025-06-10
    And a Generation Resource with LSL 201 MW and HSL 200 MW
    And the inputs:
      | market              | RTM |
      | Generation Resource | yes |
      | committed           | yes |
      | On-Line             | yes |
    When the emergency capacity's proxy offer is built
    Then the input is rejected because of the LSL
    And no paragraph forbids it

  @6.5.1.1(4)(a)
  Scenario Outline: The Notice's time is an instant, whatever the clock shows
    # On 2024-11-03 the hour from 01:00 came twice, first at -05:00 and then at -06:00.
    Given the rules in force on 2024-06-18
    And the inputs:
      | day                    | <day>                                                                       |
      | emergency expected     | <expected>                                                                  |
      | for serving Load       | yes                                                                         |
      | existing capacity      | yes                                                                         |
      | otherwise provided for | no                                                                          |
      | notice issued          | <issued>                                                                    |
      | activity began         | <began>                                                                     |
      | notice states          | condition and timing; quantity justification; potential providers; schedule |
    When the emergency procurement is checked
    Then the faults are <faults>

    Examples:
      | case                    | day        | expected   | issued                 | began                  | faults          |
      | in the first 01:00 hour | 2024-11-03 | 2025-01-15 | 2024-11-03 01:40-05:00 | 2024-11-03 01:10-06:00 | none            |
      | in the repeated hour    | 2024-11-03 | 2025-01-15 | 2024-11-03 01:10-06:00 | 2024-11-03 01:40-05:00 | no prior notice |
      | across the skipped hour | 2024-03-10 | 2024-08-01 | 2024-03-10 01:59:50    | 2024-03-10 03:00:10    | none            |
      | ten seconds before      | 2024-06-18 | 2024-08-01 | 2024-06-18 21:30:10    | 2024-06-18 21:30:20    | none            |
      | before, written in UTC  | 2024-06-18 | 2024-08-01 | 2024-06-19 02:20+00:00 | 2024-06-18 21:30       | none            |
      | after, activity in UTC  | 2024-06-18 | 2024-08-01 | 2024-06-18 21:40       | 2024-06-19 02:30+00:00 | no prior notice |

  @6.5.1.1(4)(c)(iii)
  Scenario: The next meeting is found among two years of them
    Given the rules in force on 2024-06-18
    And the inputs:
      | Generation Resource  | yes                                                                   |
      | features             | open process; published; financial terms; termination date; RMR terms |
      | signed               | 2024-06-19                                                            |
      | Board told           | 2024-08-21                                                            |
      | designated protected | submitted information; final terms                                    |
    And the Board meetings:
      | day        |
      | 2024-12-03 |
      | 2023-02-28 |
      | 2024-06-18 |
      | 2023-10-17 |
      | 2024-10-10 |
      | 2023-04-18 |
      | 2024-02-27 |
      | 2023-12-19 |
      | 2023-08-31 |
      | 2024-04-23 |
      | 2023-06-20 |
      | 2024-08-20 |
    When the emergency capacity contract is checked
    Then the Board notice due is 2024-08-20
    And the faults are Board not told in time; final terms withheld

  @6.5.1.1(4)(c)(iii) @6.5.1.1(4)(c)(iv)
  Scenario: A contract that is still to be reported, with nothing protected, has no fault
    Given the rules in force on 2024-06-18
    And the inputs:
      | Generation Resource | no                                                         |
      | features            | open process; published; financial terms; termination date |
      | signed              | 2024-06-18                                                 |
      | Board meetings      | 2024-06-19; 2024-08-20                                     |
      | Board told          | none                                                       |
    When the emergency capacity contract is checked
    Then the Board notice due is 2024-06-19
    And the faults are none

  @6.5.1.1(4)(a)
  Scenario: No Notice is late while nothing has begun
    Given the rules in force on 2024-06-18
    And the inputs:
      | day                    | 2024-06-18 |
      | emergency expected     | 2024-08-01 |
      | for serving Load       | yes        |
      | existing capacity      | yes        |
      | otherwise provided for | no         |
      | notice issued          | none       |
      | activity began         | none       |
      | notice states          | none       |
    When the emergency procurement is checked
    Then the faults are none
