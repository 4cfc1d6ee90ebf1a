Feature: Reviewing, modeling and announcing plans and schemes
  The section covers no EAP, with NPRR1198 or without: the approved revision left it as it was.

  @3.10.7.4(2)
  Scenario Outline: A proposal is posted within five Business Days
    # The fifth Business Day after Tuesday, April 1 is April 8, and after Friday, November 6 it is November 13.
    Given the rules in force on <received>
    And the inputs:
      | kind     | <kind>     |
      | received | <received> |
      | posted   | <posted>   |
    When the proposed plan is reviewed
    Then the results are:
      | covered        | <covered> |
      | posting due    | <due>     |
      | posted in time | <in time> |

    Examples:
      | case                    | received   | kind | posted     | covered | due        | in time |
      | on the day of receipt   | 2025-04-01 | RAS  | 2025-04-01 | yes     | 2025-04-08 | yes     |
      | on the last day         | 2025-04-01 | AMP  | 2025-04-08 | yes     | 2025-04-08 | yes     |
      | a day late              | 2025-04-01 | RAP  | 2025-04-09 | yes     | 2025-04-08 | no      |
      | not yet                 | 2025-04-01 | RAP  | none       | yes     | 2025-04-08 | none    |
      | an EAP without NPRR1198 | 2025-04-01 | EAP  | 2025-04-09 | no      | none       | none    |
      | a RAP on the last day   | 2026-11-06 | RAP  | 2026-11-13 | yes     | 2026-11-13 | yes     |
      | a RAP three days late   | 2026-11-06 | RAP  | 2026-11-16 | yes     | 2026-11-13 | no      |
      | an EAP on the last day  | 2026-11-06 | EAP  | 2026-11-13 | no      | none       | none    |
      | an EAP a day late       | 2026-11-06 | EAP  | 2026-11-14 | no      | none       | none    |
      | a PCAP is not covered   | 2026-11-06 | PCAP | 2026-11-16 | no      | none       | none    |
      | nor is a TOAP           | 2025-04-01 | TOAP | none       | no      | none       | none    |

  @3.10.7.4(2)
  Scenario Outline: NPRR857 adds DCTOs to the owners that ERCOT consults
    Given the rules in force on <rules>
    And the inputs:
      | kind     | RAP                                           |
      | received | <received>                                    |
      | owners   | T: TSP; D: DCTO; R: Resource Entity; X: other |
    When the proposed plan is reviewed
    Then the consulted is <consulted>
    And the posting due is <due>

    Examples:
      | case     | rules                   | received   | due        | consulted |
      | neither  | 2025-04-01              | 2025-04-01 | 2025-04-08 | T; R      |
      | NPRR857  | 2025-04-01 with NPRR857 | 2025-04-01 | 2025-04-08 | T; D; R   |
      | NPRR1198 | 2026-11-06              | 2026-11-06 | 2026-11-13 | T; R      |
      | both     | 2026-11-06 with NPRR857 | 2026-11-06 | 2026-11-13 | T; D; R   |

  @3.10.7.4(2)
  Scenario: A proposal received on a Saturday
    Given the rules in force on 2025-03-29
    And the kind is RAP
    And the received is 2025-03-29
    When the proposed plan is reviewed
    Then the posting due is 2025-04-04
    But under interpretation counting-from-a-day-off the posting due may instead be 2025-04-07

  @3.10.7.4(2)
  Scenario: A posting before the receipt is rejected
    Given the rules in force on 2025-04-01
    And the inputs:
      | kind     | RAP        |
      | received | 2025-04-01 |
      | posted   | 2025-03-31 |
    When the proposed plan is reviewed
    Then the input is rejected because of the posted
    And no paragraph forbids it

  @3.10.7.4(1) @3.10.7.4(3)
  Scenario Outline: An approved plan is modeled if it can be, and otherwise recognized another way
    Given the rules in force on <rules>
    And the inputs:
      | kind           | <kind>  |
      | can be modeled | <can>   |
      | implementation | <rules> |
    When the approved plan is implemented
    Then the covered is <covered>
    And the recognized by is <recognized>

    Examples:
      | case                    | rules      | kind            | can | covered | recognized               |
      | a RAS                   | 2025-04-01 | RAS             | yes | yes     | Network Operations Model |
      | an AMP that cannot be   | 2025-04-01 | AMP             | no  | yes     | alternative method       |
      | an EAP without NPRR1198 | 2025-04-01 | EAP             | yes | no      | none                     |
      | an EAP                  | 2026-11-06 | EAP             | yes | no      | none                     |
      | a RAP that cannot be    | 2026-11-06 | RAP             | no  | yes     | alternative method       |
      | a Mitigation Plan       | 2026-11-06 | Mitigation Plan | yes | no      | none                     |
      | a RAP                   | 2026-11-06 | RAP             | yes | yes     | Network Operations Model |
      | an AMP                  | 2025-04-01 | AMP             | yes | yes     | Network Operations Model |
      | a RAP without NPRR1198  | 2025-04-01 | RAP             | yes | yes     | Network Operations Model |
      | a RAS with NPRR1198     | 2026-11-06 | RAS             | yes | yes     | Network Operations Model |
      | an AMP with NPRR1198    | 2026-11-06 | AMP             | yes | yes     | Network Operations Model |

  @3.10.7.4(3)
  Scenario: An EAP is owed neither another method nor this notice
    Given the rules in force on 2026-11-06
    And the inputs:
      | kind           | EAP        |
      | can be modeled | no         |
      | implementation | 2026-11-10 |
    When the approved plan is implemented
    Then the notice due is none
    And the recognized by is none
    And the faults are none

  @3.10.7.4(3)
  Scenario Outline: Notice comes two Business Days ahead, and says when and whether it is modeled
    # Two Business Days back from Tuesday, January 21, past Martin Luther King, Jr. Day, is Thursday, January 16.
    # From Tuesday, November 10 it is Friday, November 6.
    Given the rules in force on <day>
    And the inputs:
      | kind                   | <kind>      |
      | can be modeled         | yes         |
      | developed in Real-Time | <Real-Time> |
      | implementation         | <day>       |
      | posted                 | <posted>    |
      | notice states          | <states>    |
    When the approved plan is implemented
    Then the notice due is <due>
    And the faults are <faults>

    Examples:
      | case                    | day        | kind | Real-Time | posted     | states                               | due        | faults                |
      | a day early             | 2025-01-21 | RAP  | no        | 2025-01-15 | implementation date; whether modeled | 2025-01-16 | none                  |
      | on the day              | 2025-01-21 | RAP  | no        | 2025-01-16 | implementation date; whether modeled | 2025-01-16 | none                  |
      | a day late              | 2025-01-21 | RAP  | no        | 2025-01-17 | implementation date; whether modeled | 2025-01-16 | late                  |
      | not posted              | 2025-01-21 | RAS  | no        | none       | none                                 | 2025-01-16 | not posted            |
      | no date                 | 2025-01-21 | AMP  | no        | 2025-01-16 | whether modeled                      | 2025-01-16 | implementation date   |
      | a Real-Time RAP         | 2025-01-21 | RAP  | yes       | 2025-01-21 | implementation date; whether modeled | none       | none                  |
      | an EAP on the day       | 2026-11-10 | EAP  | no        | 2026-11-06 | implementation date; whether modeled | none       | none                  |
      | no exception for an AMP | 2026-11-10 | AMP  | yes       | 2026-11-09 | implementation date                  | 2026-11-06 | late; whether modeled |

  @3.10.7.4(2)
  Scenario: Twelve owners are sorted out, and the posting waits for the designated days at Christmas
    # Past December 25 and 28, the Business Days after Tuesday, December 22 are December 23, 24, 29, 30 and 31.
    Given the rules in force on 2026-12-22
    And the inputs:
      | kind               | RAS                    |
      | received           | 2026-12-22             |
      | posted             | 2026-12-31             |
      | Christmas holidays | 2026-12-28; 2026-12-25 |
    And the owners:
      | owner   | kind            |
      | OWNER4  | TSP             |
      | OWNER9  | Resource Entity |
      | OWNER1  | other           |
      | OWNER7  | TSP             |
      | OWNER11 | DCTO            |
      | OWNER2  | TSP             |
      | OWNER10 | Resource Entity |
      | OWNER5  | other           |
      | OWNER8  | Resource Entity |
      | OWNER3  | TSP             |
      | OWNER6  | Resource Entity |
      | OWNER12 | TSP             |
    When the proposed plan is reviewed
    Then the consulted is OWNER2; OWNER3; OWNER4; OWNER6; OWNER7; OWNER8; OWNER9; OWNER10; OWNER12
    And the posting due is 2026-12-31
    And the posted in time is yes

  @3.10.7.4(3)
  Scenario: Notice is counted back past the designated days at Christmas
    # From Tuesday, December 29, past December 28 and 25, the Business Days are December 24 and 23.
    Given the rules in force on 2026-12-29
    And the inputs:
      | kind               | RAS                                  |
      | can be modeled     | yes                                  |
      | implementation     | 2026-12-29                           |
      | posted             | 2026-12-24                           |
      | notice states      | implementation date; whether modeled |
      | Christmas holidays | 2026-12-28; 2026-12-25               |
    When the approved plan is implemented
    Then the notice due is 2026-12-23
    And the faults are late

  @3.10.7.4(2)
  Scenario: A proposal that names no owner has nobody to consult
    Given the rules in force on 2026-11-09
    And the kind is RAP
    And the received is 2026-11-09
    When the proposed plan is reviewed
    Then the consulted is none

  @3.10.7.4(2)
  Scenario: Each proposal goes by its own owners and its own designated days
    # Past December 24 and 25, the Business Days after Friday, December 18 are December 21, 22, 23, 28 and 29.
    Given the rules in force on 2026-12-18
    And the inputs:
      | kind               | AMP                        |
      | received           | 2026-12-18                 |
      | owners             | OWNER1: TSP; OWNER2: other |
      | Christmas holidays | 2026-12-24; 2026-12-25     |
    When the proposed plan is reviewed
    Then the consulted is OWNER1
    And the posting due is 2026-12-29

  @3.10.7.4(3)
  Scenario: Other designated days move the notice
    # From Wednesday, December 30, the Business Days are December 29 and 28, which is no holiday here.
    Given the rules in force on 2026-12-30
    And the inputs:
      | kind               | RAS                    |
      | can be modeled     | yes                    |
      | implementation     | 2026-12-30             |
      | Christmas holidays | 2026-12-24; 2026-12-25 |
    When the approved plan is implemented
    Then the notice due is 2026-12-28

  @3.10.7.4(3)
  Scenario: A notice that states nothing lacks both items
    Given the rules in force on 2026-11-16
    And the inputs:
      | kind           | RAS        |
      | can be modeled | yes        |
      | implementation | 2026-11-18 |
      | posted         | 2026-11-16 |
      | notice states  | none       |
    When the approved plan is implemented
    Then the faults are implementation date; whether modeled
