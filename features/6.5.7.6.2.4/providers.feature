Feature: The Resources that provide ECRS

  @6.5.7.6.2.4(6)[pre-RTC] @6.5.7.6.2.4(7)[NPRR1224] @6.5.7.6.2.4(5)[RTC+B]
  Scenario Outline: Only a SCED-dispatchable Resource is freed when its obligation expires
    Given the rules in force on <rules>
    And the inputs:
      | kind               | <kind>     |
      | obligation expires | 30         |
      | recalled           | <recalled> |
    When the end of its duty to deliver ECRS is found
    Then the end of duty is <until>

    # A day under RTC+B comes first, so that a system which keeps the first rules that it met fails a later row.
    Examples:
      | case                     | rules                    | kind                  | recalled | until    |
      | RTC+B, Load              | 2025-12-05               | Load Resource         | none     | none     |
      | recalled first           | 2025-06-10               | SCED-dispatchable     | 20       | 20       |
      | expires first            | 2025-06-10               | SCED-dispatchable     | 45       | 30       |
      | not recalled             | 2025-06-10               | SCED-dispatchable     | none     | 30       |
      | Load                     | 2025-06-10               | Load Resource         | 45       | 45       |
      | condenser                | 2025-06-10               | synchronous condenser | none     | none     |
      | NPRR1224                 | 2025-06-10 with NPRR1224 | SCED-dispatchable     | 45       | 30       |
      | NPRR1224, Load           | 2025-06-10 with NPRR1224 | Load Resource         | 45       | 45       |
      | RTC+B, condenser         | 2025-12-05               | synchronous condenser | 45       | 45       |
      | the day before RTC+B     | 2025-12-04               | SCED-dispatchable     | 45       | 30       |
      | recalled between minutes | 2025-12-04               | SCED-dispatchable     | 29.9333  | 29.9333  |
      | RTC+B, between minutes   | 2025-12-05               | Load Resource         | 187.2667 | 187.2667 |

  @6.5.7.6.2.4(8)[pre-RTC] @6.5.7.6.2.4(9)[NPRR1224] @6.5.7.6.2.4(6)[RTC+B]
  Scenario Outline: At 8 MW a minute a Resource can carry 80 MW
    Given the rules in force on <rules>
    And the ramp rate is 8
    And the ECRS is <ECRS>
    When its ramp rate is held against its ECRS
    Then the ability to deliver is <deliverable>

    Examples:
      | case           | rules                    | ECRS | deliverable |
      | less           | 2025-06-10               | 79.9 | yes         |
      | exactly        | 2025-06-10               | 80   | yes         |
      | more           | 2025-06-10               | 80.1 | no          |
      | NPRR1224       | 2025-06-10 with NPRR1224 | 80   | yes         |
      | NPRR1224, more | 2025-06-10 with NPRR1224 | 80.1 | no          |
      | RTC+B          | 2025-12-05               | 80   | yes         |
      | RTC+B, more    | 2025-12-05               | 80.1 | no          |

  @6.5.7.6.2.4(11)[pre-RTC] @6.5.7.6.2.4(12)[NPRR1224] @6.5.7.6.2.4(9)[RTC+B]
  Scenario Outline: A block that does not fit is skipped for the next Resource
    # After L1's 40 MW, L2's block of 70 MW fits only if 110 MW or more are needed.
    Given the rules in force on <rules>
    And the ECRS needed is <needed>
    And the Load Resources are:
      | name | ECRS | block |
      | L1   | 40   | no    |
      | L2   | 70   | yes   |
      | L3   | 100  | no    |
    When ECRS is deployed from the Load Resources
    Then the instructions are L1: 40; L2: <L2>; L3: <L3>

    Examples:
      | case           | rules                    | needed | L2 | L3 |
      | skipped        | 2025-06-10               | 109    | 0  | 69 |
      | fits exactly   | 2025-06-10               | 110    | 70 | 0  |
      | fits           | 2025-06-10               | 130    | 70 | 20 |
      | NPRR1224       | 2025-06-10 with NPRR1224 | 109    | 0  | 69 |
      | RTC+B          | 2025-12-05               | 109    | 0  | 69 |
      | RTC+B, fits    | 2025-12-05               | 110    | 70 | 0  |
      | NPRR1224, fits | 2025-06-10 with NPRR1224 | 110    | 70 | 0  |

  @6.5.7.6.2.4(13)[pre-RTC] @6.5.7.6.2.4(14)[NPRR1224] @6.5.7.6.2.4(11)[RTC+B]
  Scenario Outline: A Load Resource is recalled by PRC, whatever the frequency
    Given the rules in force on <rules>
    And the inputs:
      | kind          | Load Resource |
      | frequency     | <frequency>   |
      | PRC           | <PRC>         |
      | PRC threshold | 3,000         |
    When its recall from ECRS is decided
    Then the recall is <recalled>

    Examples:
      | case            | rules                    | frequency | PRC   | recalled |
      | below           | 2025-06-10               | 60.00     | 2,999 | no       |
      | at              | 2025-06-10               | 60.00     | 3,000 | no       |
      | above           | 2025-06-10               | 59.96     | 3,001 | yes      |
      | NPRR1224, at    | 2025-06-10 with NPRR1224 | 60.00     | 3,000 | no       |
      | NPRR1224, above | 2025-06-10 with NPRR1224 | 59.96     | 3,001 | yes      |
      | RTC+B, at       | 2025-12-05               | 60.00     | 3,000 | no       |
      | RTC+B, above    | 2025-12-05               | 59.96     | 3,001 | yes      |

  @6.5.7.6.2.4(10)
  Scenario Outline: Under RTC+B a synchronous condenser is recalled above 59.98 Hz, whatever the PRC
    Given the rules in force on 2025-12-05
    And the inputs:
      | kind          | synchronous condenser |
      | frequency     | <frequency>           |
      | PRC           | <PRC>                 |
      | PRC threshold | 3,000                 |
    When its recall from ECRS is decided
    Then the recall is <recalled>

    Examples:
      | case  | frequency | PRC   | recalled |
      | below | 59.975    | 4,000 | no       |
      | at    | 59.980    | 4,000 | no       |
      | above | 59.981    | 2,000 | yes      |

  @6.5.7.6.2.4(3)[pre-RTC]
  Scenario Outline: A deployed QSGR lowers its schedule by the instruction, and shows OFFQS
    # It carries 50 MW of Off-Line ECRS.
    Given the rules in force on <rules>
    And the inputs:
      | ECRS          | 50         |
      | deployment    | <deployed> |
      | ECRS schedule | <schedule> |
      | status        | <status>   |
    When the QSGR's answer to an ECRS deployment is checked
    Then the faults are <faults>

    Examples:
      | case                     | rules                    | deployed | schedule | status | faults                           |
      | in full                  | 2025-06-10               | 50       | 0        | OFFQS  | none                             |
      | in part                  | 2025-06-10               | 20       | 30       | OFFQS  | none                             |
      | too little freed         | 2025-06-10               | 20       | 31       | OFFQS  | schedule_not_adjusted            |
      | too much freed           | 2025-06-10               | 20       | 29       | OFFQS  | schedule_not_adjusted            |
      | still OFF                | 2025-06-10               | 50       | 0        | OFF    | not_offqs                        |
      | NPRR1224, neither        | 2025-06-10 with NPRR1224 | 50       | 50       | OFF    | schedule_not_adjusted; not_offqs |
      | the day before RTC+B     | 2025-12-04               | 20.4     | 29.6     | OFFQS  | none                             |
      | a tenth too little freed | 2025-12-04               | 20.4     | 29.7     | OFFQS  | schedule_not_adjusted            |

  @6.5.7.6.2.4(3)[pre-RTC]
  Scenario: No more can be deployed from a QSGR than it carries
    Given the rules in force on 2025-06-10
    And the inputs:
      | ECRS          | 50    |
      | deployment    | 51    |
      | ECRS schedule | 0     |
      | status        | OFFQS |
    When the QSGR's answer to an ECRS deployment is checked
    Then the input is rejected because of the deployment
    And no paragraph forbids it

  @6.5.7.6.2.4(2)(b) @6.5.7.6.2.4(10)[pre-RTC] @6.5.7.6.2.4(11)[NPRR1224] @6.5.7.6.2.4(8)[RTC+B]
  Scenario Outline: A Load Resource is instructed in XML, with its MW
    Given the rules in force on <rules>
    And the inputs:
      | kind         | <kind>    |
      | channel      | <channel> |
      | MW requested | <MW>      |
    When its ECRS instruction is checked
    Then the faults are <faults>

    # A day under RTC+B comes first, so that a system which keeps the first rules that it met fails a later row.
    Examples:
      | case               | rules                    | kind          | channel | MW   | faults               |
      | RTC+B, in order    | 2025-12-05               | Load Resource | XML     | 25   | none                 |
      | in order           | 2025-06-10               | Load Resource | XML     | 25   | none                 |
      | over ICCP          | 2025-06-10               | Load Resource | ICCP    | 25   | wrong_channel        |
      | no MW              | 2025-06-10               | Load Resource | XML     | none | no_mw                |
      | NPRR1224, in order | 2025-06-10 with NPRR1224 | Load Resource | XML     | 25   | none                 |
      | NPRR1224, neither  | 2025-06-10 with NPRR1224 | Load Resource | other   | none | wrong_channel; no_mw |
      | RTC+B, neither     | 2025-12-05               | Load Resource | ICCP    | none | wrong_channel; no_mw |
      | the least MW       | 2025-12-05               | Load Resource | XML     | 0.1  | none                 |

  @6.5.7.6.2.4(10)[pre-RTC] @6.5.7.6.2.4(11)[NPRR1224] @6.5.7.6.2.4(2)(a)[RTC+B]
  Scenario Outline: A release to SCED, or under RTC+B a condenser's deployment, goes over ICCP with its MW
    Given the rules in force on <rules>
    And the inputs:
      | kind         | <kind>    |
      | channel      | <channel> |
      | MW requested | <MW>      |
    When its ECRS instruction is checked
    Then the faults are <faults>

    Examples:
      | case                 | rules                    | kind                  | channel | MW   | faults               |
      | in order             | 2025-06-10               | SCED-dispatchable     | ICCP    | 40   | none                 |
      | in XML               | 2025-06-10               | SCED-dispatchable     | XML     | 40   | wrong_channel        |
      | NPRR1224, no MW      | 2025-06-10 with NPRR1224 | SCED-dispatchable     | ICCP    | none | no_mw                |
      | RTC+B, in order      | 2025-12-05               | synchronous condenser | ICCP    | 40   | none                 |
      | RTC+B, neither       | 2025-12-05               | synchronous condenser | XML     | none | wrong_channel; no_mw |
      | the day before RTC+B | 2025-12-04               | SCED-dispatchable     | ICCP    | 40.3 | none                 |

  @6.5.7.6.2.4(2)(a)
  Scenario: Under RTC+B nothing is released to SCED
    Given the rules in force on 2025-12-05
    And the inputs:
      | kind         | SCED-dispatchable |
      | channel      | ICCP              |
      | MW requested | 40                |
    When its ECRS instruction is checked
    Then the input is rejected because of the kind
    And no paragraph forbids it

  @6.5.7.6.2.4(10)[RTC+B]
  Scenario: A synchronous condenser's recall needs no PRC
    Given the rules in force on 2025-12-05
    And the kind is synchronous condenser
    And the frequency is 59.99
    When its recall from ECRS is decided
    Then the recall is yes
    But no paragraph demands an answer to such an input

  @6.5.7.6.2.4(11)[RTC+B]
  Scenario: A Load Resource's recall needs no frequency
    Given the rules in force on 2025-12-05
    And the kind is Load Resource
    And the PRC is 3,200 MW
    And the PRC threshold is 3,100 MW
    When its recall from ECRS is decided
    Then the recall is yes
    But no paragraph demands an answer to such an input

  @6.5.7.6.2.4(10)[RTC+B] @6.5.7.6.2.4(11)[RTC+B]
  Scenario Outline: A recall is not decided without its own measure
    Given the rules in force on 2025-12-05
    And the kind is <kind>
    And the PRC is <PRC>
    And the PRC threshold is <threshold>
    When its recall from ECRS is decided
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case         | kind                  | PRC   | threshold | field         |
      | no frequency | synchronous condenser | 3,200 | 3,100     | frequency     |
      | no PRC       | Load Resource         | none  | 3,100     | PRC           |
      | no threshold | Load Resource         | 3,200 | none      | PRC threshold |

  @6.5.7.6.2.4(5)[RTC+B]
  Scenario: A Load Resource's duty ends with its recall, with no need of its obligation's end
    Given the rules in force on 2025-12-05
    And the kind is Load Resource
    And the recalled is 70
    When the end of its duty to deliver ECRS is found
    Then the end of duty is 70
    But no paragraph demands an answer to such an input

  @6.5.7.6.2.4(6)[pre-RTC]
  Scenario: A SCED-dispatchable Resource's duty is not found without its obligation's end
    Given the rules in force on 2025-06-10
    And the kind is SCED-dispatchable
    And the recalled is 70
    When the end of its duty to deliver ECRS is found
    Then the input is rejected because of the obligation expires
    And no paragraph forbids it

  @6.5.7.6.2.4(6)[RTC+B]
  Scenario Outline: Under RTC+B the energy from capacity that carried ECRS is in the Base Point
    # G2 is full at 200 MW. G1 holds 30 MW of ECRS, worth $500, until the energy is needed.
    Given the rules in force on 2026-01-15
    And the GTBD is <GTBD> MW
    And the Resources:
      | Resource | LSL | HSL | offer            | capabilities |
      | G1       | 0   | 100 | 0 @ 50; 100 @ 50 | ECRS: 30     |
      | G2       | 0   | 200 | 0 @ 20; 200 @ 20 |              |
    And the Ancillary Service Plan is ECRS: 30
    And the demand curves:
      | service | curve             |
      | ECRS    | 0 @ 500; 30 @ 500 |
    And the Ancillary Service Offers:
      | Resource | MW | ECRS |
      | G1       | 30 | 5    |
    When SCED runs
    Then the Base Point of G1 is <Base Point> MW
    And the award of G1 is ECRS: <award>

    Examples:
      | case        | GTBD  | Base Point | award |
      | held back   | 260   | 60         | 30    |
      | partly used | 288.4 | 88.4       | 11.6  |

  @6.5.7.6.2.4(6)[pre-RTC]
  Scenario: An obligation can run out between two minutes
    Given the rules in force on 2025-12-04
    And the inputs:
      | kind               | SCED-dispatchable |
      | obligation expires | 142.7333          |
      | recalled           | 142.8667          |
    When the end of its duty to deliver ECRS is found
    Then the end of duty is 142.7333

  @6.5.7.6.2.4(8)[pre-RTC] @6.5.7.6.2.4(9)[NPRR1224] @6.5.7.6.2.4(6)[RTC+B]
  Scenario Outline: The last digit of a telemetered ramp rate decides
    Given the rules in force on <rules>
    And the ramp rate is <rate>
    And the ECRS is <ECRS>
    When its ramp rate is held against its ECRS
    Then the ability to deliver is <deliverable>

    Examples:
      | case                | rules                    | rate   | ECRS    | deliverable |
      | short               | 2025-12-04               | 12.338 | 123.4   | no          |
      | enough              | 2025-12-04               | 12.342 | 123.4   | yes         |
      | NPRR1224, short     | 2025-12-04 with NPRR1224 | 12.338 | 123.4   | no          |
      | RTC+B, short        | 2025-12-05               | 12.338 | 123.4   | no          |
      | RTC+B, enough       | 2025-12-05               | 12.344 | 123.427 | yes         |
      | RTC+B, a fine award | 2025-12-05               | 12.341 | 123.424 | no          |

  @6.5.7.6.2.4(13)[pre-RTC] @6.5.7.6.2.4(11)[RTC+B]
  Scenario Outline: A fraction of a MW of PRC decides a recall
    Given the rules in force on <rules>
    And the inputs:
      | kind          | Load Resource |
      | frequency     | 59.993        |
      | PRC           | <PRC>         |
      | PRC threshold | 3,000         |
    When its recall from ECRS is decided
    Then the recall is <recalled>

    Examples:
      | case         | rules      | PRC      | recalled |
      | above        | 2025-12-04 | 3,000.04 | yes      |
      | RTC+B, above | 2025-12-05 | 3,000.04 | yes      |
      | RTC+B, below | 2025-12-05 | 2,999.96 | no       |

  @6.5.7.6.2.4(3)[pre-RTC]
  Scenario: A QSGR's schedule is due to the tenth of a MW
    Given the rules in force on 2025-12-04
    And the inputs:
      | ECRS          | 47.4  |
      | deployment    | 18.7  |
      | ECRS schedule | 28.7  |
      | status        | OFFQS |
    When the QSGR's answer to an ECRS deployment is checked
    Then the faults are none
