Feature: Reviewing, modeling and announcing plans and schemes

  @3.10.7.4(2)
  Scenario Outline: A proposal is posted within five Business Days
    # Received on Tuesday, June 3. The fifth Business Day after it is Tuesday, June 10.
    Given the rules in force on <rules>
    And the inputs:
      | kind     | <kind>     |
      | received | 2025-06-03 |
      | posted   | <posted>   |
    When the proposed plan is reviewed
    Then the results are:
      | covered        | <covered> |
      | posting due    | <due>     |
      | posted in time | <in time> |

    Examples:
      | case                    | rules                    | kind | posted     | covered | due        | in time |
      | on the day of receipt   | 2025-06-10               | RAS  | 2025-06-03 | yes     | 2025-06-10 | yes     |
      | on the last day         | 2025-06-10               | AMP  | 2025-06-10 | yes     | 2025-06-10 | yes     |
      | a day late              | 2025-06-10               | RAP  | 2025-06-11 | yes     | 2025-06-10 | no      |
      | not yet                 | 2025-06-10               | RAP  | none       | yes     | 2025-06-10 | none    |
      | an EAP without NPRR1198 | 2025-06-10               | EAP  | 2025-06-11 | no      | none       | none    |
      | an EAP on the last day  | 2025-06-10 with NPRR1198 | EAP  | 2025-06-10 | yes     | 2025-06-10 | yes     |
      | an EAP a day late       | 2025-06-10 with NPRR1198 | EAP  | 2025-06-11 | yes     | 2025-06-10 | no      |
      | a PCAP is not covered   | 2025-06-10 with NPRR1198 | PCAP | 2025-06-11 | no      | none       | none    |
      | nor is a TOAP           | 2025-06-10               | TOAP | none       | no      | none       | none    |

  @3.10.7.4(2)
  Scenario Outline: NPRR857 adds DCTOs to the owners that ERCOT consults
    Given the rules in force on <rules>
    And the inputs:
      | kind     | <kind>                                        |
      | received | 2025-06-03                                    |
      | owners   | T: TSP; D: DCTO; R: Resource Entity; X: other |
    When the proposed plan is reviewed
    Then the consulted is <consulted>
    And the posting due is 2025-06-10

    Examples:
      | case     | rules                             | kind | consulted |
      | neither  | 2025-06-10                        | RAP  | T; R      |
      | NPRR857  | 2025-06-10 with NPRR857           | RAP  | T; D; R   |
      | NPRR1198 | 2025-06-10 with NPRR1198          | EAP  | T; R      |
      | both     | 2025-06-10 with NPRR857, NPRR1198 | EAP  | T; D; R   |

  @3.10.7.4(2)
  Scenario: A proposal received on a Saturday
    Given the rules in force on 2025-06-10
    And the kind is RAP
    And the received is 2025-06-07
    When the proposed plan is reviewed
    Then the posting due is 2025-06-13
    But under interpretation counting-from-a-day-off the posting due may instead be 2025-06-16

  @3.10.7.4(2)
  Scenario: A posting before the receipt is rejected
    Given the rules in force on 2025-06-10
    And the inputs:
      | kind     | RAP        |
      | received | 2025-06-03 |
      | posted   | 2025-06-02 |
    When the proposed plan is reviewed
    Then the input is rejected because of the posted

  @3.10.7.4(1) @3.10.7.4(3)
  Scenario Outline: An approved plan is modeled if it can be, and otherwise recognized another way
    Given the rules in force on <rules>
    And the inputs:
      | kind           | <kind>     |
      | can be modeled | <can>      |
      | implementation | 2025-06-12 |
    When the approved plan is implemented
    Then the covered is <covered>
    And the recognized by is <recognized>

    Examples:
      | case                    | rules                    | kind            | can | covered | recognized               |
      | a RAS                   | 2025-06-10               | RAS             | yes | yes     | Network Operations Model |
      | an AMP that cannot be   | 2025-06-10               | AMP             | no  | yes     | alternative method       |
      | an EAP without NPRR1198 | 2025-06-10               | EAP             | yes | no      | none                     |
      | an EAP                  | 2025-06-10 with NPRR1198 | EAP             | yes | yes     | Network Operations Model |
      | a RAP that cannot be    | 2025-06-10 with NPRR1198 | RAP             | no  | yes     | alternative method       |
      | a Mitigation Plan       | 2025-06-10 with NPRR1198 | Mitigation Plan | yes | no      | none                     |

  @3.10.7.4(3)
  Scenario: An EAP that cannot be modeled still needs its notice
    Given the rules in force on 2025-06-10 with NPRR1198
    And the inputs:
      | kind           | EAP        |
      | can be modeled | no         |
      | implementation | 2025-06-12 |
    When the approved plan is implemented
    Then the notice due is 2025-06-10
    And the recognized by is none
    But under interpretation eap-that-cannot-be-modeled the recognized by may instead be alternative method

  @3.10.7.4(3)
  Scenario Outline: Notice comes two Business Days ahead, and says when and whether it is modeled
    # Implementation is on Tuesday, September 2, after Labor Day. Two Business Days back is Thursday, August 28.
    Given the rules in force on <rules>
    And the inputs:
      | kind                   | <kind>      |
      | can be modeled         | yes         |
      | developed in Real-Time | <Real-Time> |
      | implementation         | 2025-09-02  |
      | posted                 | <posted>    |
      | notice states          | <states>    |
    When the approved plan is implemented
    Then the notice due is <due>
    And the faults are <faults>

    Examples:
      | case                     | rules                    | kind | Real-Time | posted     | states                               | due        | faults                |
      | a day early              | 2025-06-10               | RAP  | no        | 2025-08-27 | implementation date; whether modeled | 2025-08-28 | none                  |
      | on the day               | 2025-06-10               | RAP  | no        | 2025-08-28 | implementation date; whether modeled | 2025-08-28 | none                  |
      | a day late               | 2025-06-10               | RAP  | no        | 2025-08-29 | implementation date; whether modeled | 2025-08-28 | late                  |
      | not posted               | 2025-06-10               | RAS  | no        | none       | none                                 | 2025-08-28 | not posted            |
      | no date                  | 2025-06-10               | AMP  | no        | 2025-08-28 | whether modeled                      | 2025-08-28 | implementation date   |
      | a Real-Time RAP          | 2025-06-10               | RAP  | yes       | 2025-09-02 | implementation date; whether modeled | none       | none                  |
      | an EAP on the day        | 2025-06-10 with NPRR1198 | EAP  | no        | 2025-08-28 | implementation date; whether modeled | 2025-08-28 | none                  |
      | no exception for the EAP | 2025-06-10 with NPRR1198 | EAP  | yes       | 2025-08-29 | implementation date                  | 2025-08-28 | late; whether modeled |
