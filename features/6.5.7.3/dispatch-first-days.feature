Feature: Each rule of SCED begins on its own day

  Each market is asked of SCED, of its projection, and of SCED with a plan that puts a series reactor into L1.
  The plans are known only from June 2024.

  Background: Three lines bring Remote's power to the Coast, and L1 limits it once L3 is lost
    Given the buses:
      | bus   | load  | Load Zone | Hubs    |
      | West  | 21.7  | Inland    | Average |
      | Coast | 478.4 | Shore     | Average |
    And the branches:
      | branch | from  | to    | reactance | emergency limit | kV  | competitive |
      | L2     | West  | Coast | 0.0426    |                 | 345 | no          |
      | L3     | Coast | West  | 0.0552    |                 | 345 | no          |
      | L1     | West  | Coast | 0.0317    | 41.3            | 345 | no          |
    And the contingencies are K1 @ L3

  Rule: A shortage is priced by the rules of its day
    More than 100 MW are short. Before RTC+B that costs $1 more than the offer cap. Under it the penalty of
    $11,052.01 is capped at VOLL, and the LMP in the West falls with it: under NPRR1290 only as far as VOLL.

    Background:
      Given the Resources:
        | Resource | bus   | LSL  | HSL   | offer                       |
        | Remote   | West  | 0    | 300.5 | 0 @ 10.37; 300.5 @ 14.62    |
        | Lake     | Coast | 40.2 | 212.7 | 40.2 @ 33.17; 212.7 @ 46.83 |

    @6.5.7.3(1) @6.5.7.3(14)(d)[RTC+B] @6.5.7.3(14)(d)[NPRR1290]
    Scenario Outline: One shortage
      Given the rules in force on <day>
      And the GTBD is 663.472 MW
      When SCED runs
      Then the System Lambda is <lambda>
      And the answer is feasible and optimal

      Examples:
        | case                            | day        | lambda |
        | the last day of LCAP            | 2021-12-31 | 2001   |
        | the first day of the lower HCAP | 2022-01-01 | 5001   |
        | the day before RTC+B            | 2025-12-04 | 5001   |
        | the first day of RTC+B          | 2025-12-05 | 5000   |
        | the day before NPRR1290         | 2026-08-26 | 5000   |
        | the first day of NPRR1290       | 2026-08-27 | 5000   |

    @6.5.7.3(11)[pre-RTC] @6.5.7.3(15)[RTC+B]
    Scenario Outline: One shortage, projected
      Given the rules in force on <day>
      And the GTBD is 663.472 MW
      And the Load forecast is 668.315; 671.928; 659.637
      When the non-binding projection is calculated
      Then the intervals include:
        | minutes ahead | System Lambda |
        | 15            | <lambda>      |
      And the answer is feasible and optimal

      Examples:
        | case                            | day        | lambda |
        | the last day of LCAP            | 2021-12-31 | 2001   |
        | the first day of the lower HCAP | 2022-01-01 | 5001   |
        | the day before RTC+B            | 2025-12-04 | 5001   |
        | the first day of RTC+B          | 2025-12-05 | 5000   |
        | the day before NPRR1290         | 2026-08-26 | 5000   |
        | the first day of NPRR1290       | 2026-08-27 | 5000   |

    @3.10.7.4(3)
    Scenario Outline: One shortage, with a plan
      Given the rules in force on <day>
      And the GTBD is 663.472 MW
      And the run time is <day> 17:05:13
      And the plans:
        | plan | kind | modeled | reactance of L1 | contingency |
        | P1   | AMP  | yes     | 0.0364          | K1          |
      When SCED runs with the plans
      Then the System Lambda is <lambda>
      And the answer is feasible and optimal

      Examples:
        | case                      | day        | lambda |
        | the day before RTC+B      | 2025-12-04 | 5001   |
        | the first day of RTC+B    | 2025-12-05 | 5000   |
        | the day before NPRR1290   | 2026-08-26 | 5000   |
        | the first day of NPRR1290 | 2026-08-27 | 5000   |

  Rule: NPRR1092 lowers the price of a RUC-committed Resource
    Reserve is needed for some 200 MW, and is priced at the RUC floor.

    Background:
      Given the Resources:
        | Resource | bus   | status | LSL  | HSL   | offer                       |
        | Remote   | West  | ON     | 0    | 50.5  | 0 @ 10.37; 50.5 @ 14.62     |
        | Reserve  | Coast | ONRUC  | 40.2 | 312.7 | 40.2 @ 33.17; 312.7 @ 46.83 |

    @6.5.7.3(4)
    Scenario Outline: One RUC commitment
      Given the rules in force on <day>
      And the GTBD is 263.472 MW
      When SCED runs
      Then the System Lambda is <floor>
      And the answer is feasible and optimal

      Examples:
        | case           | day        | floor |
        | the day before | 2022-05-12 | 1500  |
        | the first day  | 2022-05-13 | 250   |

    @6.5.7.3(11)
    Scenario Outline: One RUC commitment, projected
      Given the rules in force on <day>
      And the GTBD is 263.472 MW
      And the Load forecast is 268.315; 271.928; 259.637
      When the non-binding projection is calculated
      Then the intervals include:
        | minutes ahead | System Lambda |
        | 15            | <floor>       |
      And the answer is feasible and optimal

      Examples:
        | case           | day        | floor |
        | the day before | 2022-05-12 | 1500  |
        | the first day  | 2022-05-13 | 250   |
