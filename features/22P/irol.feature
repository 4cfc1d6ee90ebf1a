Feature: The cap of an Interconnection Reliability Operating Limit

  @22P-3.7 @22P-3.7(A)
  Scenario: An IROL starts with the base case cap
    Given the rules in force on 2025-12-05
    And the sufficiency of the generic cap is yes
    When the IROL's cap is set
    Then the Shadow Price cap is 5,251
    And the Resource H is none

  @22P-3.7 @22P-3.7(B)
  Scenario Outline: Resource H completes the frequency bias, from the highest Shift Factor down
    # The ranges add up to 400, 400, 900 and 1,100 MW. The penalty is $5,001, or under RTC+B $11,052.01, or without
    # NPRR1268 $7,000.01. For E1 that gives (5,001 + 250) / 0.25, and without brackets 5,001 + 250 / 0.25.
    Given the rules in force on <rules>
    And the sufficiency of the generic cap is no
    And the frequency bias is <bias>
    And the Resources are:
      | Resource | Shift Factor | seasonal HSL | seasonal LSL | Mitigated Offer Floor |
      | G2       | 0.10         | 300          | 100          | -50                   |
      | G1       | 0.50         | 600          | 200          | -20                   |
      | E1       | 0.25         | 250          | -250         | -250                  |
      | G5       | 0.40         | 50           | 50           | -50                   |
      | G3       | 0.0999       | 900          | 0            | -50                   |
      | G4       | -0.60        | 900          | 0            | -50                   |
    When the IROL's cap is set
    Then the Resource H is <H>
    And the Shadow Price cap is <cap>
    But under interpretation irol-cap-brackets the Shadow Price cap may instead be <unbracketed>

    Examples:
      | case             | rules                       | bias   | H  | cap       | unbracketed |
      | the first alone  | 2025-06-10                  | -400   | G1 | 10,042    | 5,041       |
      | exactly the bias | 2025-06-10                  | -900   | E1 | 21,004    | 6,001       |
      | a MW more        | 2025-06-10                  | -901   | G2 | 50,510    | 5,501       |
      | never reached    | 2025-06-10                  | -1,500 | G2 | 50,510    | 5,501       |
      | NPRR1268         | 2025-12-05                  | 401    | E1 | 45,208.04 | 12,052.01   |
      | without NPRR1268 | 2025-12-05 without NPRR1268 | -900   | E1 | 29,000.04 | 8,000.01    |

  @22P-3.7
  Scenario Outline: Cap B cannot be set without a Resource H
    Given the rules in force on 2025-12-05
    And the sufficiency of the generic cap is no
    And the frequency bias is <bias>
    And the Resources are:
      | Resource | Shift Factor | seasonal HSL | seasonal LSL | Mitigated Offer Floor |
      | G1       | <SF>         | <HSL>        | <LSL>        | <floor>               |
      | G2       | <G2>         | 300          | 100          | -50                   |
    When the IROL's cap is set
    Then the input is rejected because of the <field>
    And no paragraph forbids it

    Examples:
      | case           | bias | SF   | HSL  | LSL  | floor | G2   | field          |
      | no bias        | none | 0.5  | 600  | 200  | -20   | 0.2  | frequency bias |
      | none at 10%    | -900 | 0.09 | 600  | 200  | -20   | 0.05 | Resources      |
      | crossed limits | -900 | 0.5  | 600  | 601  | -20   | 0.2  | Resources      |
      | no LSL         | -900 | 0.5  | 600  | none | -20   | 0.2  | Resources      |
      | no floor at H  | -400 | 0.5  | 600  | 200  | none  | 0.2  | Resources      |
      | no HSL         | -900 | 0.5  | none | 200  | -20   | 0.2  | Resources      |

  @22P-3.7 @22P-3.7(B)
  Scenario Outline: Cap B follows VOLL, and needs only what decides it
    # G2 is H, as the last at 10% or more. The penalty is 2,000 + 2,000 + 4,052.01: (8,052.01 + 50) / 0.2.
    Given the rules in force on 2026-08-20
    And the ECAP Effective Period is yes
    And the sufficiency of the generic cap is no
    And the frequency bias is <bias>
    And the Resources are:
      | Resource | Shift Factor | seasonal HSL | seasonal LSL | Mitigated Offer Floor |
      | G1       | <G1>         | 600          | 200          |                       |
      | G2       | 0.2          |              |              | -50                   |
      | G3       | 0.05         | 900          |              |                       |
      | G4       | 0.05         |              | 0            |                       |
    When the IROL's cap is set
    Then the Resource H is G2
    And the Shadow Price cap is 40,510.05
    But under interpretation irol-cap-brackets the Shadow Price cap may instead be 8,302.01

    Examples:
      | case            | bias | G1   |
      | the last of two | -900 | 0.5  |
      | the only one    | none | -0.5 |

  @22P-3.7
  Scenario Outline: A new cap has 30 days' notice, and each cap a yearly review
    Given the rules in force on 2025-12-05
    And the review day is <review>
    And the notice day is <notice>
    When a change to the IROL's cap is scheduled
    Then the earliest day is <earliest>
    And the next review is <next>

    Examples:
      | case     | review     | notice     | earliest   | next                          |
      | plain    | 2026-01-15 | 2026-02-02 | 2026-03-04 | 2027-01-15                    |
      | leap day | 2028-02-29 | 2028-03-01 | 2028-03-31 | one of 2029-02-28; 2029-03-01 |

  @22P-3.7(B)
  Scenario Outline: Cap B follows the penalty on the first day of RTC+B
    # (5,001 + 20) / 0.4, and then (11,052.01 + 20) / 0.4.
    Given the rules in force on <day>
    And the sufficiency of the generic cap is no
    And the frequency bias is -900
    And the Resources are:
      | Resource | Shift Factor | seasonal HSL | seasonal LSL | Mitigated Offer Floor |
      | G1       | 0.4          | 1,200        | 200          | -20                   |
    When the IROL's cap is set
    Then the Shadow Price cap is <cap>
    But under interpretation irol-cap-brackets the Shadow Price cap may instead be <unbracketed>

    Examples:
      | case           | day        | cap        | unbracketed |
      | the day before | 2025-12-04 | 12,552.50  | 5,051       |
      | the first day  | 2025-12-05 | 27,680.025 | 11,102.01   |
