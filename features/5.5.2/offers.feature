Feature: The offers that RUC works from

  Background:
    Given a Resource with LSL 50 MW and HSL 200 MW
    And the MOC is 80
    And the generic startup cost is 5,000
    And the generic minimum energy cost is 45

  @5.5.2(7)[pre-RTC] @5.5.2(12)[RTC+B] @5.5.2(8)[pre-RTC] @5.5.2(13)[RTC+B] @5.5.2(9)[pre-RTC] @5.5.2(18)[RTC+B] @5.5.2(11)(g)[pre-RTC] @5.5.2(19)(h)[RTC+B] @5.5.2(11)(h)[pre-RTC] @5.5.2(19)(i)[RTC+B]
  Scenario Outline: A candidate is costed at its offer, or at its verifiable or generic costs, scaled if it is quick
    Given the rules in force on <day>
    And the inputs:
      | status                         | OFF           |
      | energy scaling                 | 0.1%          |
      | 1HRLESSCOSTSCALING             | 20%           |
      | cold start time                | <cold>        |
      | special consideration          | <special>     |
      | Startup Offer                  | <offer>       |
      | Minimum-Energy Offer           | <offer ME>    |
      | verifiable startup cost        | <verified>    |
      | verifiable minimum energy cost | <verified ME> |
    When its offers for RUC are made
    Then the results are:
      | basis                          | <basis>      |
      | startup cost                   | <start>      |
      | minimum energy cost            | <ME>         |
      | settlement startup cost        | <settled>    |
      | settlement minimum energy cost | <settled ME> |

    Examples:
      | case                                     | day        | cold  | special | offer | offer ME | verified | verified ME | basis      | start | ME | settled | settled ME |
      | an offer, before RTC+B                   | 2025-06-10 | 1.001 | yes     | 900   | 25       | 3,000    | 30          | submitted  | 900   | 25 |         |            |
      | no offer, before RTC+B                   | 2025-06-10 | 4     | yes     |       |          | 3,000    | 30          | verifiable | 3,000 | 30 | 3,000   | 30         |
      | no offer or verified costs, before RTC+B | 2025-06-10 | 4     | yes     |       |          |          |             | generic    | 5,000 | 45 | 5,000   | 45         |
      | quick, with an offer, before RTC+B       | 2025-06-10 | 1     | yes     | 900   | 25       | 3,000    | 30          | verifiable | 600   | 6  |         |            |
      | quick, without, before RTC+B             | 2025-06-10 | 0.5   | yes     |       |          |          |             | generic    | 1,000 | 9  | 5,000   | 45         |
      | quick, but removed, before RTC+B         | 2025-06-10 | 0.5   | no      | 900   | 25       | 3,000    | 30          | submitted  | 900   | 25 |         |            |
      | removed, with no offer, before RTC+B     | 2025-06-10 | 0.5   | no      |       |          | 3,000    | 30          | verifiable | 3,000 | 30 | 3,000   | 30         |
      | an offer, RTC+B                          | 2025-12-05 | 1.001 | yes     | 900   | 25       | 3,000    | 30          | submitted  | 900   | 25 |         |            |
      | no offer, RTC+B                          | 2025-12-05 | 4     | yes     |       |          | 3,000    | 30          | verifiable | 3,000 | 30 | 3,000   | 30         |
      | no offer or verified costs, RTC+B        | 2025-12-05 | 4     | yes     |       |          |          |             | generic    | 5,000 | 45 | 5,000   | 45         |
      | quick, with an offer, RTC+B              | 2025-12-05 | 1     | yes     | 900   | 25       | 3,000    | 30          | verifiable | 600   | 6  |         |            |
      | quick, without, RTC+B                    | 2025-12-05 | 0.5   | yes     |       |          |          |             | generic    | 1,000 | 9  | 5,000   | 45         |
      | quick, but removed, RTC+B                | 2025-12-05 | 0.5   | no      | 900   | 25       | 3,000    | 30          | submitted  | 900   | 25 |         |            |
      | removed, with no offer, RTC+B            | 2025-12-05 | 0.5   | no      |       |          | 3,000    | 30          | verifiable | 3,000 | 30 | 3,000   | 30         |

  @5.5.2(8)[pre-RTC] @5.5.2(13)[RTC+B] @5.5.2(6)[pre-RTC] @5.5.2(16)[RTC+B]
  Scenario Outline: No offer is created for an EMR unit or a running one, but each has a proxy energy price
    Given the rules in force on <day>
    And the inputs:
      | status             | <status>  |
      | energy scaling     | <scaling> |
      | 1HRLESSCOSTSCALING | 100%      |
      | cold start time    | 4         |
    When its offers for RUC are made
    Then the results are:
      | basis        | none    |
      | startup cost | none    |
      | energy price | <price> |

    Examples:
      | case                  | day        | status | scaling | price |
      | EMR, before RTC+B     | 2025-06-10 | EMR    | 0.10%   | 0.08  |
      | running, before RTC+B | 2025-06-10 | ON     | 0.05%   | 0.04  |
      | EMR, RTC+B            | 2025-12-05 | EMR    | 0.10%   | 0.08  |
      | running, RTC+B        | 2025-12-05 | ON     | 0.05%   | 0.04  |

  @5.5.2(6)[pre-RTC] @5.5.2(16)[RTC+B]
  Scenario Outline: The energy constant is at most 0.10%
    Given the rules in force on <day>
    And the inputs:
      | status             | ON       |
      | energy scaling     | 0.10001% |
      | 1HRLESSCOSTSCALING | 100%     |
    When its offers for RUC are made
    Then the input is rejected because of the energy scaling
    And <basis> forbids it

    Examples:
      | case         | day        | basis     |
      | before RTC+B | 2025-06-10 | 5.5.2(6)  |
      | under RTC+B  | 2025-12-05 | 5.5.2(16) |

  @5.5.2(9)[pre-RTC] @5.5.2(18)[RTC+B]
  Scenario Outline: 1HRLESSCOSTSCALING is at most 100%
    Given the rules in force on <day>
    And the inputs:
      | status             | OFF     |
      | cold start time    | 0.5     |
      | energy scaling     | 0.1%    |
      | 1HRLESSCOSTSCALING | 100.01% |
    When its offers for RUC are made
    Then the input is rejected because of the 1HRLESSCOSTSCALING
    And <basis> forbids it

    Examples:
      | case         | day        | basis     |
      | before RTC+B | 2025-06-10 | 5.5.2(9)  |
      | under RTC+B  | 2025-12-05 | 5.5.2(18) |

  @5.5.2(17)
  Scenario: The Ancillary Service constant is at most 0.1%
    Given the rules in force on 2025-12-05
    And the inputs:
      | status             | ON       |
      | energy scaling     | 0.1%     |
      | 1HRLESSCOSTSCALING | 100%     |
      | service scaling    | 0.10001% |
      | qualified services | RRS      |
      | proxy floors       | RRS: 10  |
    When its offers for RUC are made
    Then the input is rejected because of the service scaling
    And 5.5.2(17) forbids it

  @5.5.2(17)
  Scenario: Ancillary Service Offers are scaled and extended, and a service with none takes SCED's proxy price
    # Reg-Up's proxy price is the greater of its $12 floor and the $20 offered for ECRS.
    Given the rules in force on 2025-12-05
    And the inputs:
      | status             | ON                               |
      | energy scaling     | 0.1%                             |
      | 1HRLESSCOSTSCALING | 100%                             |
      | service scaling    | 0.1%                             |
      | qualified services | Reg-Up; Reg-Down; ECRS           |
      | proxy floors       | Reg-Up: 12; Reg-Down: 7; ECRS: 3 |
    And the Ancillary Service Offers:
      | service | MW | price |
      | ECRS    | 30 | 20    |
      | ECRS    | 10 | 5     |
      | ECRS    | 15 | 8     |
    When its offers for RUC are made
    Then the proxy Ancillary Service Offers are:
      | service  | up to | price |
      | ECRS     | 10    | 0.005 |
      | ECRS     | 25    | 0.008 |
      | ECRS     | 150   | 0.02  |
      | Reg-Up   | 150   | 0.02  |
      | Reg-Down | 150   | 0.007 |

  @5.5.2(16) @5.5.2(17) @5.5.2(1)
  Scenario: An ESR costs nothing
    Given the rules in force on 2025-12-05
    And the inputs:
      | kind               | ESR  |
      | status             | ON   |
      | energy scaling     | 0.1% |
      | 1HRLESSCOSTSCALING | 100% |
      | service scaling    | 0.1% |
      | qualified services | RRS  |
    And the Ancillary Service Offers:
      | service | MW | price |
      | RRS     | 30 | 20    |
    When its offers for RUC are made
    Then the energy price is 0
    And the proxy Ancillary Service Offers are:
      | service | up to | price |
      | RRS     | 150   | 0     |

  @5.5.2(17)
  Scenario Outline: A service with an offer needs a floor only where another's proxy price rests on it
    # The proxy is the greater of its own floor and, for Reg-Up and ECRS, Non-Spin's floor and offer.
    Given the rules in force on 2025-12-05
    And the inputs:
      | status             | ON                 |
      | 1HRLESSCOSTSCALING | 100%               |
      | energy scaling     | 0.1%               |
      | service scaling    | 0.1%               |
      | qualified services | <offered>; <other> |
      | proxy floors       | <floors>           |
    And the Ancillary Service Offers:
      | service   | MW | price |
      | <offered> | 30 | 25    |
    When its offers for RUC are made
    Then the proxy Ancillary Service Offers are:
      | service   | up to | price   |
      | <offered> | 150   | 0.025   |
      | <other>   | 150   | <price> |
    But no paragraph demands an answer to such an input

    Examples:
      | case                | offered  | other    | floors                | price |
      | Reg-Down beside RRS | RRS      | Reg-Down | Reg-Down: 9           | 0.009 |
      | Non-Spin below ECRS | ECRS     | Non-Spin | Non-Spin: 4           | 0.004 |
      | ECRS above Non-Spin | Non-Spin | ECRS     | ECRS: 4; Non-Spin: 60 | 0.06  |

  @5.5.2(6)[pre-RTC] @5.5.2(16)[RTC+B]
  Scenario Outline: An ESR's energy has a proxy price until RTC+B begins
    Given the rules in force on <day>
    And the inputs:
      | kind               | ESR  |
      | status             | ON   |
      | energy scaling     | 0.1% |
      | 1HRLESSCOSTSCALING | 100% |
    When its offers for RUC are made
    Then the energy price is <price>

    Examples:
      | case           | day        | price |
      | the day before | 2025-12-04 | 0.08  |
      | the first day  | 2025-12-05 | 0     |
