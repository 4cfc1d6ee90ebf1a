Feature: The cap of an irresolvable constraint

  @22P-3.6.1 @22P-3.6.1(C) @22P-3.6.1(D)
  Scenario Outline: Resources C and D relieve the constraint least and most, from a Shift Factor of 0.02
    # An ESR counts under RTC+B, and by 3.8.5(1) may count before it. A positive Shift Factor never does.
    Given the rules in force on <day>
    And the kind is base case
    And the Resources are:
      | Resource | kind                | Shift Factor | MOC      |
      | G1       | Generation Resource | <G1>         | 100 @ 50 |
      | G2       | Generation Resource | -0.05        | 100 @ 50 |
      | G3       | Generation Resource | -0.40        | 100 @ 50 |
      | G4       | Generation Resource | 0.025        | 100 @ 50 |
      | G5       | Generation Resource | 0.90         | 100 @ 50 |
      | E1       | ESR                 | -0.03        | 100 @ 50 |
      | E2       | ESR                 | -0.60        | 100 @ 50 |
    When its cap as an irresolvable constraint is set
    Then the results are:
      | Resource C | <C> |
      | Resource D | <D> |
    But under interpretation esr-as-resource-c-or-d the results may instead be:
      | Resource C | <C with ESRs> |
      | Resource D | E2            |

    Examples:
      | case           | day        | G1      | C  | D  | C with ESRs |
      | at 0.02        | 2025-06-10 | -0.02   | G1 | G3 | G1          |
      | below 0.02     | 2025-06-10 | -0.0199 | G2 | G3 | E1          |
      | RTC+B, at 0.02 | 2025-12-05 | -0.02   | G1 | E2 | G1          |
      | RTC+B, below   | 2025-12-05 | -0.0199 | E1 | E2 | E1          |

  @22P-3.6.2 @22P-3.6.2(E) @22P-3.6.2(F) @22P-3.6.2(G)
  Scenario Outline: The cap is Resource C's cost of relief, between $2,000 and the generic cap
    # F and G are the top of C's MOC over 0.04, and at least $2,000. At 138 kV, E is $3,500.
    Given the rules in force on <day>
    And the kind is contingency
    And the kV is 138
    And the Resources are:
      | Resource | Shift Factor | MOC                  |
      | G1       | -0.04        | 50 @ 30; 200 @ <MOC> |
      | G2       | -0.50        | 50 @ 30; 200 @ 900   |
    When its cap as an irresolvable constraint is set
    Then the results are:
      | E                | 3,500 |
      | F                | <F>   |
      | G                | <F>   |
      | Shadow Price cap | <cap> |
      | lowered cap      | 2,000 |

    Examples:
      | case           | day        | MOC    | F     | cap   |
      | below $2,000   | 2025-06-10 | 79.96  | 2,000 | 2,000 |
      | at $2,000      | 2025-06-10 | 80     | 2,000 | 2,000 |
      | above $2,000   | 2025-06-10 | 80.04  | 2,001 | 2,001 |
      | below E        | 2025-06-10 | 139.96 | 3,499 | 3,499 |
      | at E           | 2025-06-10 | 140    | 3,500 | 3,500 |
      | above E        | 2025-06-10 | 140.04 | 3,501 | 3,500 |
      | RTC+B, least   | 2025-12-05 | 40     | 2,000 | 2,000 |
      | RTC+B, between | 2025-12-05 | 120    | 3,000 | 3,000 |
      | RTC+B, above E | 2025-12-05 | 200    | 5,000 | 3,500 |

  @22P-3.6.1(C)
  Scenario: Without a Resource that relieves the constraint there is no cap to set
    Given the rules in force on 2025-06-10
    And the kind is base case
    And the Resources are:
      | Resource | Shift Factor | MOC      |
      | G1       | -0.01        | 100 @ 50 |
    When its cap as an irresolvable constraint is set
    Then the input is rejected because of the Resources
    And no paragraph forbids it

  @22P-3.6.2(F)
  Scenario: Only Resource C needs an MOC
    # 90 / 0.03.
    Given the rules in force on 2025-12-05
    And the kind is base case
    And the Resources are:
      | Resource | Shift Factor | MOC      |
      | G1       | -0.03        | 100 @ 90 |
      | G2       | -0.30        |          |
    When its cap as an irresolvable constraint is set
    Then the Shadow Price cap is 3,000
    But no paragraph demands an answer to such an input

  @22P-3.6.2(F)
  Scenario: Without Resource C's MOC there is no cap to set
    Given the rules in force on 2025-12-05
    And the kind is base case
    And the Resources are:
      | Resource | Shift Factor | MOC      |
      | G1       | -0.03        |          |
      | G2       | -0.30        | 100 @ 90 |
    When its cap as an irresolvable constraint is set
    Then the input is rejected because of the MOC
    And no paragraph forbids it

  @22P-3.6 @22P-3.6.2
  Scenario: A constraint that is resolvable again keeps its generic cap in later years, whatever its Resources
    Given the rules in force on 2027-02-01
    And the constraints are:
      | constraint | kind      | element | direction |
      | Trigger    | base case | Line 1  | north     |
    And the triggered constraint is Trigger
    And the trigger day is 2025-07-05
    And the resolvable day is 2025-09-10
    And the days are 2027-02-01
    When the caps are followed through the year
    Then the caps are:
      | day        | constraint | Shadow Price cap |
      | 2027-02-01 | Trigger    | 5,251            |
    But no paragraph demands an answer to such an input

  @22P-3.6 @22P-3.6.2 @22P-3.7
  Scenario Outline: The caps follow the element and direction, and fall the day after the net margin's threshold
    # F is 120 / 0.04. An IROL with a cap by 3.7 B is left alone.
    Given the rules in force on <rules>
    And the constraints are:
      | constraint | kind        | kV  | element | direction | IROL cap |
      | Trigger    | contingency | 345 | Line 1  | north     |          |
      | Sibling    | contingency | 345 | Line 1  | north     |          |
      | Reverse    | contingency | 345 | Line 1  | south     |          |
      | Other      | contingency | 345 | Line 2  | north     |          |
      | IROL       | base case   | 345 | Line 1  | north     | 19,000   |
    And the triggered constraint is Trigger
    And the trigger day is <year>-07-05
    And the threshold day is <year>-08-20
    And the Resources are:
      | Resource | Shift Factor | MOC       |
      | G1       | -0.04        | 200 @ 120 |
      | G2       | -0.50        | 200 @ 120 |
    And the days are <day>
    When the caps are followed through the year
    Then the caps are:
      | day   | constraint | Shadow Price cap |
      | <day> | Trigger    | <cap>            |
      | <day> | Sibling    | <cap>            |
      | <day> | Reverse    | 4,500            |
      | <day> | Other      | 4,500            |
      | <day> | IROL       | 19,000           |

    Examples:
      | case               | rules      | day        | cap   | year |
      | before the trigger | 2025-06-10 | 2025-07-04 | 4,500 | 2025 |
      | after the trigger  | 2025-06-10 | 2025-07-06 | 3,000 | 2025 |
      | threshold day      | 2025-06-10 | 2025-08-20 | 3,000 | 2025 |
      | the day after      | 2025-06-10 | 2025-08-21 | 2,000 | 2025 |
      | RTC+B, triggered   | 2026-07-06 | 2026-07-06 | 3,000 | 2026 |
      | RTC+B, year's end  | 2025-12-05 | 2025-12-31 | 2,000 | 2025 |

  @22P-3.6 @22P-3.6.2
  Scenario Outline: A resolvable constraint gets its generic cap back, and any other a new cap for the new year
    # At the year's end Resource C is G2, so F is 160 / 0.05 = $3,200, or with an MOC of $400 above E.
    Given the rules in force on <rules>
    And the constraints are:
      | constraint | kind        | kV  | element | direction |
      | Trigger    | contingency | 345 | Line 1  | north     |
    And the triggered constraint is Trigger
    And the trigger day is 2025-07-05
    And the threshold day is <threshold>
    And the resolvable day is <resolvable>
    And the Resources are:
      | Resource | Shift Factor | MOC       |
      | G1       | -0.04        | 200 @ 120 |
    And the year-end Resources are:
      | Resource | Shift Factor | MOC         |
      | G1       | -0.10        | 200 @ 120   |
      | G2       | -0.05        | 200 @ <MOC> |
    And the days are <day>
    When the caps are followed through the year
    Then the caps are:
      | day   | constraint | Shadow Price cap |
      | <day> | Trigger    | <cap>            |

    Examples:
      | case                 | threshold  | resolvable | MOC | day        | cap   | rules      |
      | not yet resolvable   | none       | 2025-09-10 | 160 | 2025-09-09 | 3,000 | 2025-09-09 |
      | the next month       | none       | 2025-09-10 | 160 | 2025-10-01 | 4,500 | 2025-10-01 |
      | the year's last day  | none       | none       | 160 | 2025-12-31 | 3,000 | 2025-12-05 |
      | new year             | none       | none       | 160 | 2026-02-01 | 3,200 | 2025-12-05 |
      | new year, above E    | none       | none       | 400 | 2026-02-01 | 4,500 | 2025-12-05 |
      | new year, lowered    | 2025-08-20 | none       | 160 | 2026-02-01 | 3,200 | 2025-12-05 |
      | new year, resolvable | 2025-08-20 | 2025-12-10 | 160 | 2026-02-01 | 4,500 | 2025-12-05 |

  @22P-3.6.2
  Scenario: The special cap lasts to the end of the month in which the constraint becomes resolvable
    Given the rules in force on 2025-06-10
    And the constraints are:
      | constraint | kind        | kV  | element | direction |
      | Trigger    | contingency | 345 | Line 1  | north     |
    And the triggered constraint is Trigger
    And the trigger day is 2025-07-05
    And the resolvable day is 2025-09-10
    And the Resources are:
      | Resource | Shift Factor | MOC       |
      | G1       | -0.04        | 200 @ 120 |
    And the days are 2025-09-30
    When the caps are followed through the year
    Then the caps are:
      | day        | constraint | Shadow Price cap |
      | 2025-09-30 | Trigger    | 3,000            |
    But under interpretation when-a-resolvable-cap-ends the caps may instead be:
      | day        | constraint | Shadow Price cap |
      | 2025-09-30 | Trigger    | 4,500            |

  @22P-3.6.2
  Scenario: The net margin can pass its threshold on the trigger day
    Given the rules in force on 2025-06-10
    And the constraints are:
      | constraint | kind      | element | direction |
      | Trigger    | base case | Line 1  | north     |
    And the triggered constraint is Trigger
    And the trigger day is 2025-07-05
    And the threshold day is 2025-07-05
    And the Resources are:
      | Resource | Shift Factor | MOC       |
      | G1       | -0.04        | 200 @ 120 |
    And the days are 2025-07-06
    When the caps are followed through the year
    Then the caps are:
      | day        | constraint | Shadow Price cap |
      | 2025-07-06 | Trigger    | 2,000            |

  @22P-3.6.2
  Scenario Outline: A cap that the input does not determine is not guessed
    Given the rules in force on 2025-06-10
    And the constraints are:
      | constraint | kind      | element | direction |
      | Trigger    | base case | Line 1  | north     |
    And the triggered constraint is <triggered>
    And the trigger day is 2025-07-05
    And the Resources are:
      | Resource | Shift Factor | MOC       |
      | G1       | -0.04        | 200 @ 120 |
    And the year-end Resources are:
      | Resource | Shift Factor | MOC       |
      | G1       | -0.04        | 200 @ 120 |
    And the days are <day>
    When the caps are followed through the year
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case                  | triggered | day        | field                |
      | an unknown constraint | Other     | 2025-09-30 | triggered constraint |
      | after a second reset  | Trigger   | 2027-02-01 | days                 |

  @22P-3.6.2
  Scenario Outline: Events that are out of order are rejected
    Given the rules in force on 2025-06-10
    And the constraints are:
      | constraint | kind      | element | direction |
      | Trigger    | base case | Line 1  | north     |
    And the triggered constraint is Trigger
    And the trigger day is 2025-07-05
    And the <field> is <day>
    And the Resources are:
      | Resource | Shift Factor | MOC       |
      | G1       | -0.04        | 200 @ 120 |
    And the days are 2025-09-30
    When the caps are followed through the year
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case                      | field          | day        |
      | threshold                 | threshold day  | 2025-07-04 |
      | resolvable                | resolvable day | 2025-07-04 |
      | threshold of another year | threshold day  | 2026-07-06 |

  @22P-3.6
  Scenario Outline: The market hears 30 days before a constraint is deemed resolvable
    Given the rules in force on <rules>
    And the notice day is <notice>
    When the constraint is to be deemed resolvable
    Then the earliest day is <earliest>

    Examples:
      | case        | rules      | notice     | earliest   |
      | long month  | 2025-06-10 | 2025-08-11 | 2025-09-10 |
      | short month | 2025-12-05 | 2026-02-02 | 2026-03-04 |

  @22P-3.6.2(1) @22P-3.6.2(2) @22P-3.6.2(3)
  Scenario Outline: Three reviews follow the net margin's threshold
    # Ten Business Days from 20 August skip Labor Day. The other two run in calendar days.
    Given the rules in force on 2025-06-10
    And the threshold day is <day>
    When ERCOT's reviews of the constraint are scheduled
    Then the results are:
      | Outage review | <Outages>   |
      | action plans  | <plans>     |
      | proposals     | <proposals> |

    Examples:
      | case      | day        | Outages    | plans      | proposals  |
      | Labor Day | 2025-08-20 | 2025-09-04 | 2025-09-19 | 2025-11-18 |
      | plain     | 2025-07-08 | 2025-07-22 | 2025-08-07 | 2025-10-06 |

  @22P-3.7
  Scenario: An IROL with cap B sets off nothing, though it meets a trigger
    Given the rules in force on 2025-06-10
    And the constraints are:
      | constraint | kind      | element | direction | IROL cap |
      | IROL       | base case | Line 1  | north     | 19,000   |
      | Sibling    | base case | Line 1  | north     |          |
    And the triggered constraint is IROL
    And the trigger day is 2025-07-05
    And the Resources are:
      | Resource | Shift Factor | MOC       |
      | G1       | -0.04        | 200 @ 120 |
    And the days are 2025-07-06
    When the caps are followed through the year
    Then the caps are:
      | day        | constraint | Shadow Price cap |
      | 2025-07-06 | IROL       | 19,000           |
      | 2025-07-06 | Sibling    | 5,251            |

  @22P-3.6.3(1)
  Scenario Outline: Under RTC+B an ESR's node can give the net margin's reference price
    # A quarter of Resource D's price less $30.
    Given the rules in force on <day>
    And the trigger day is 2025-06-01
    And the Resources are:
      | Resource | kind                | Shift Factor |
      | G1       | Generation Resource | -0.50        |
      | E1       | ESR                 | -0.60        |
    And the fuel prices are:
      | day          | FIP |
      | <day before> | 3   |
    And the intervals are:
      | Operating Day | hour ending | interval | binding | price of G1 | price of E1 |
      | <day>         | 17          | 1        | yes     | 430         | 830         |
    When its net margin is accumulated
    Then the net margin at <day> is <margin>
    But under interpretation esr-as-resource-c-or-d the net margin at <day> may instead be 200

    Examples:
      | case    | day        | day before | margin |
      | pre-RTC | 2025-12-04 | 2025-12-03 | 100    |
      | RTC+B   | 2025-12-05 | 2025-12-04 | 200    |

  @22P-3.6.2(1)
  Scenario Outline: The Outage review's ten Business Days leave out the days designated at Christmas
    Given the rules in force on <day>
    And the threshold day is <day>
    And the Christmas holidays are 2026-12-28; 2026-12-25
    When ERCOT's reviews of the constraint are scheduled
    Then the Outage review is <due>

    Examples:
      | case          | day        | due        |
      | just before   | 2026-12-10 | 2026-12-24 |
      | the day after | 2026-12-11 | 2026-12-29 |

  @22P-3.6.2 @22P-3.6.2(F)
  Scenario Outline: Each cap comes from the Resources of its own request, in any order
    # F is $120 over the size of Resource C's Shift Factor, and $132 over it at the year's end.
    Given the rules in force on 2026-07-06
    And the constraints are:
      | constraint | kind      | element | direction |
      | Trigger    | base case | Line 1  | north     |
    And the triggered constraint is Trigger
    And the trigger day is 2026-07-06
    And the Resources are:
      | Resource | Shift Factor | MOC       |
      | <C>      | <SF>         | 200 @ 120 |
      | G1       | -0.50        | 200 @ 90  |
    And the year-end Resources are:
      | Resource | Shift Factor | MOC       |
      | <C>      | <SF>         | 200 @ 132 |
      | G1       | -0.50        | 200 @ 90  |
    And the days are 2027-02-01; 2026-07-07
    When the caps are followed through the year
    Then the caps are:
      | day        | constraint | Shadow Price cap |
      | 2026-07-07 | Trigger    | <cap>            |
      | 2027-02-01 | Trigger    | <next year>      |

    Examples:
      | case               | C  | SF    | cap   | next year |
      | first              | G8 | -0.03 | 4,000 | 4,400     |
      | a new Shift Factor | G8 | -0.04 | 3,000 | 3,300     |
      | a new Resource     | G9 | -0.05 | 2,400 | 2,640     |

  @22P-3.6.3(1) @22P-3.6.3(2)
  Scenario: Resource D may stand anywhere among the Resources
    # A quarter of G7's price less $30.
    Given the rules in force on 2026-08-20
    And the trigger day is 2026-08-20
    And the Resources are:
      | Resource | Shift Factor |
      | G7       | -0.50        |
      | G2       | -0.49        |
    And the fuel prices are:
      | day        | FIP |
      | 2026-08-19 | 3   |
    And the intervals are:
      | Operating Day | hour ending | interval | binding | price of G7 | price of G2 |
      | 2026-08-20    | 17          | 1        | yes     | 830         | 430         |
    When its net margin is accumulated
    Then the net margin at 2026-08-20 is 200
