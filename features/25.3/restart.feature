Feature: Restarting the RTM and the DAM

  @25.3(5) @25.3(5)(a) @25.3(5)(b) @25.3(5)(c) @25.3(5)(d)
  Scenario Outline: The DAM restarts after the RTM, with a model, submissions, approval and a Market Notice
    Given the rules in force on <day>
    And the inputs:
      | market               | DAM        |
      | ready                | <ready>    |
      | approved by          | <approved> |
      | Market Notice issued | <notice>   |
    When the restart is decided
    Then the may restart is <may>
    And the unmet is <unmet>

    Examples:
      | case                         | day        | ready                                                                                  | approved   | notice | may | unmet                                         |
      | all in place                 | 2025-06-10 | RTM restarted; grid model; market submissions                                          | TAC; Board | yes    | yes | none                                          |
      | before the RTM               | 2025-06-10 | grid model; market submissions                                                         | TAC; Board | yes    | no  | RTM restarted                                 |
      | no model                     | 2025-06-10 | RTM restarted; market submissions                                                      | TAC; Board | yes    | no  | grid model                                    |
      | no submissions               | 2025-06-10 | RTM restarted; grid model                                                              | TAC; Board | yes    | no  | market submissions                            |
      | no notice                    | 2025-06-10 | RTM restarted; grid model; market submissions                                          | TAC; Board | no     | no  | Market Notice                                 |
      | no approval                  | 2025-06-10 | RTM restarted; grid model; market submissions                                          | none       | yes    | no  | TAC approval; Board approval                  |
      | before, in place             | 2024-07-31 | RTM restarted; grid model; market submissions                                          | Board      | yes    | yes | none                                          |
      | before, no notice            | 2024-07-31 | RTM restarted; grid model; market submissions                                          | Board      | no     | no  | Market Notice                                 |
      | before, not ready            | 2024-07-31 | none                                                                                   | Board      | yes    | no  | RTM restarted; grid model; market submissions |
      | the RTM's systems listed too | 2026-01-15 | EMS; MMS; single Island; communications; market submissions; grid model; RTM restarted | TAC; Board | yes    | yes | none                                          |

  @25.3(3)(e) @25.3(6) @25.3(6)(a) @25.3(6)(b)[NPRR1220] @25.3(6)(b)(i)[NPRR1220]
  Scenario Outline: NPRR1220 adds TAC's approval, and drops the RTM's Market Notice
    Given the rules in force on <rules>
    And the inputs:
      | market               | RTM                                     |
      | ready                | EMS; MMS; single Island; communications |
      | approved by          | <approved>                              |
      | Market Notice issued | <notice>                                |
    When the restart is decided
    Then the may restart is <may>
    And the unmet is <unmet>

    Examples:
      | case                              | rules      | approved   | notice | may | unmet          |
      | the Board alone                   | 2025-06-10 | Board      | yes    | no  | TAC approval   |
      | the Board alone, before           | 2024-07-31 | Board      | yes    | yes | none           |
      | no notice                         | 2025-06-10 | TAC; Board | no     | yes | none           |
      | no notice, before                 | 2024-07-31 | TAC; Board | no     | no  | Market Notice  |
      | TAC alone                         | 2025-06-10 | TAC        | yes    | no  | Board approval |
      | TAC alone, before                 | 2024-07-31 | TAC        | yes    | no  | Board approval |
      | the Board alone, on the first day | 2024-08-01 | Board      | yes    | no  | TAC approval   |
      | no notice, on the first day       | 2024-08-01 | TAC; Board | no     | yes | none           |

  @25.3(6)(b) @25.3(6)(b)(ii)
  Scenario Outline: An officer approves only when the Board cannot, and never in place of TAC
    Given the rules in force on 2025-06-10
    And the inputs:
      | market                     | RTM                                        |
      | ready                      | EMS; MMS; single Island; communications    |
      | approved by                | <approved>                                 |
      | Market Notice issued       | no                                         |
      | Board approval practicable | <practicable>                              |
      | General Counsel designated | <designated>                               |
      | agreed in writing          | Board Chair; Reliability and Markets Chair |
    When the restart is decided
    Then the unmet is <unmet>

    Examples:
      | case                       | approved                         | practicable | designated | unmet          |
      | the CEO                    | TAC; CEO                         | no          | no         | none           |
      | the Board could have met   | TAC; CEO                         | yes         | no         | Board approval |
      | designated General Counsel | TAC; General Counsel             | no          | yes        | none           |
      | not designated             | TAC; General Counsel             | no          | no         | Board approval |
      | no officer has approved    | TAC                              | no          | yes        | Board approval |
      | no TAC                     | CEO                              | no          | no         | TAC approval   |
      | everyone, and TAC last     | General Counsel; CEO; Board; TAC | no          | yes        | none           |

  @25.3(6)(b)(ii) @25.3(6)(b)(ii)(A) @25.3(6)(b)(ii)(B)
  Scenario Outline: The officer needs a chair of the Board and a chair of a committee
    Given the rules in force on 2025-06-10
    And the inputs:
      | market                     | DAM                                           |
      | ready                      | RTM restarted; grid model; market submissions |
      | approved by                | TAC; CEO                                      |
      | Market Notice issued       | yes                                           |
      | Board approval practicable | no                                            |
      | Board Chair available      | <available>                                   |
      | agreed in writing          | <agreed>                                      |
    When the restart is decided
    Then the may restart is <may>

    Examples:
      | case                           | available | agreed                                                                                      | may |
      | Reliability and Markets        | yes       | Board Chair; Reliability and Markets Chair                                                  | yes |
      | Technology and Security        | yes       | Board Chair; Technology and Security Chair                                                  | yes |
      | the Vice Chair stands in       | no        | Board Vice Chair; Technology and Security Chair                                             | yes |
      | the Vice Chair cannot override | yes       | Board Vice Chair; Technology and Security Chair                                             | no  |
      | no committee chair             | yes       | Board Chair; Board Vice Chair                                                               | no  |
      | only the committee chairs      | no        | Reliability and Markets Chair; Technology and Security Chair                                | no  |
      | all four, the Board Chair last | yes       | Technology and Security Chair; Board Vice Chair; Reliability and Markets Chair; Board Chair | yes |

  @25.3(6)(b) @25.3(6)(b)(i) @25.3(6)(b)(ii)
  Scenario Outline: Before NPRR1220 the officer needs a majority of the Market Segment Directors
    # Of the first three seats two agree, so the fourth decides between three of four and a tie.
    Given the rules in force on 2024-07-31
    And the inputs:
      | market                     | RTM                                     |
      | ready                      | EMS; MMS; single Island; communications |
      | approved by                | CEO                                     |
      | Market Notice issued       | <notice>                                |
      | Board approval practicable | <practicable>                           |
    And the Segment Directors:
      | segment | director available | consulted   | agreed   |
      | Seat 1  | yes                | director    | yes      |
      | Seat 2  | yes                | director    | yes      |
      | Seat 3  | <available>        | <consulted> | no       |
      | Seat 4  | yes                | director    | <fourth> |
    When the restart is decided
    Then the unmet is <unmet>

    Examples:
      | case                            | practicable | available | consulted | fourth | notice | unmet          |
      | three of four                   | no          | yes       | director  | yes    | yes    | none           |
      | a tie                           | no          | yes       | director  | no     | yes    | Board approval |
      | an absent Director's Alternate  | no          | no        | alternate | yes    | yes    | none           |
      | a Director who was passed over  | no          | yes       | alternate | yes    | yes    | Board approval |
      | a seat that nobody was asked in | no          | no        | nobody    | yes    | yes    | Board approval |
      | no Market Notice                | no          | yes       | director  | yes    | no     | Market Notice  |
      | the Board could have met        | yes         | yes       | director  | yes    | yes    | Board approval |

  @25.3(6)(b)
  Scenario Outline: An officer's approval is not judged on missing facts
    Given the rules in force on <day>
    And the inputs:
      | market                     | RTM                                     |
      | ready                      | EMS; MMS; single Island; communications |
      | approved by                | TAC; CEO                                |
      | Market Notice issued       | yes                                     |
      | Board approval practicable | <practicable>                           |
      | agreed in writing          | <agreed>                                |
      | Segment Directors          | <seats>                                 |
    When the restart is decided
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case               | day        | practicable | seats                                              | agreed                                     | field                      |
      | could the Board    | 2025-06-10 | none        | none                                               | Board Chair; Technology and Security Chair | Board approval practicable |
      | no seats           | 2024-07-31 | no          | none                                               | none                                       | Segment Directors          |
      | a seat voted twice | 2024-07-31 | no          | A @ yes @ director @ yes; A @ yes @ director @ yes | none                                       | Segment Directors          |

  @25.3(6)(b)(ii)
  Scenario: Without the chairs' agreement it does not matter whether the Board could have met
    Given the rules in force on 2025-06-10
    And the inputs:
      | market               | RTM                                     |
      | ready                | EMS; MMS; single Island; communications |
      | approved by          | TAC; CEO                                |
      | Market Notice issued | yes                                     |
    When the restart is decided
    Then the unmet is Board approval
    But no paragraph demands an answer to such an input

  @25.3(6)(b) @25.3(6)(b)(i)
  Scenario Outline: Before NPRR1220 the last of nine seats decides, for a designated General Counsel too
    Given the rules in force on 2024-07-31
    And the inputs:
      | market                     | RTM                                     |
      | ready                      | EMS; MMS; single Island; communications |
      | approved by                | General Counsel                         |
      | General Counsel designated | <designated>                            |
      | Market Notice issued       | yes                                     |
      | Board approval practicable | no                                      |
    And the Segment Directors:
      | segment | director available | consulted | agreed |
      | Seat 9  | yes                | director  | no     |
      | Seat 2  | no                 | alternate | yes    |
      | Seat 7  | yes                | director  | no     |
      | Seat 4  | yes                | director  | yes    |
      | Seat 5  | no                 | alternate | no     |
      | Seat 6  | yes                | director  | yes    |
      | Seat 3  | yes                | director  | no     |
      | Seat 8  | yes                | director  | yes    |
      | Seat 1  | yes                | director  | <last> |
    When the restart is decided
    Then the may restart is <may>

    Examples:
      | case           | designated | last | may |
      | five of nine   | yes        | yes  | yes |
      | four of nine   | yes        | no   | no  |
      | not designated | no         | yes  | no  |

  @25.3(6)(b)(i)
  Scenario: Only the seats that are listed vote
    Given the rules in force on 2024-07-31
    And the inputs:
      | market                     | RTM                                     |
      | ready                      | EMS; MMS; single Island; communications |
      | approved by                | CEO                                     |
      | Market Notice issued       | yes                                     |
      | Board approval practicable | no                                      |
    And the Segment Directors:
      | segment | director available | consulted | agreed |
      | Seat 7  | yes                | director  | no     |
      | Seat 3  | yes                | director  | yes    |
      | Seat 5  | yes                | director  | no     |
    When the restart is decided
    Then the may restart is no

  @25.3(6)(b)(ii)
  Scenario: The CEO cannot approve alone
    Given the rules in force on 2026-01-15
    And the inputs:
      | market                     | RTM                                     |
      | ready                      | EMS; MMS; single Island; communications |
      | approved by                | TAC; CEO                                |
      | Market Notice issued       | yes                                     |
      | Board approval practicable | no                                      |
    When the restart is decided
    Then the unmet is Board approval
