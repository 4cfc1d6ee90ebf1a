Feature: Proxy floors can differ within one Ancillary Service

  No rule says when they differ, so each case gives them. Nobody submits an Ancillary Service Offer, and G1 has
  room to spare, so each MW costs its proxy price.

  Background:
    Given the GTBD is 100 MW

  @6.5.7.3(5)(d)[NPRR1269] @6.5.7.3(5)(c)[RTC+B]
  Scenario Outline: Off-Line Non-Spin has a floor of its own
    # The cheaper of the two gives all its 30.4 MW, and the dearer gives the other 14.9 MW and sets the price.
    Given the rules in force on <rules>
    And the Resources:
      | Resource | status | LSL | HSL | offer            | capabilities   |
      | G1       | ON     | 0   | 300 | 0 @ 20; 300 @ 20 | Non-Spin: 30.4 |
      | Peaker   | OFF    | 10  | 60  |                  | Non-Spin: 30.4 |
    And the demand curves:
      | service  | curve               |
      | Non-Spin | 0 @ 400; 45.3 @ 400 |
    And the proxy floors are Non-Spin: 14.99
    And the separate floors are Off-Line Non-Spin: <Off-Line>
    When SCED runs
    Then the awards are:
      | Resource | Non-Spin |
      | G1       | <G1>     |
      | Peaker   | <Peaker> |
    And the MCPC is Non-Spin: <MCPC>
    And the answer is feasible and optimal

    Examples:
      | case             | rules                       | Off-Line | G1   | Peaker | MCPC  |
      | lower            | 2026-11-06                  | 9.37     | 14.9 | 30.4   | 14.99 |
      | higher           | 2025-12-05                  | 23.46    | 30.4 | 14.9   | 23.46 |
      | without NPRR1269 | 2026-01-15 without NPRR1269 | 23.46    | 30.4 | 14.9   | 23.46 |

  @6.5.7.3(5)(d)[NPRR1269] @6.5.7.3(5)(c)[RTC+B]
  Scenario Outline: Each sub-type of RRS has a floor of its own
    # Each Resource has 20 MW, and the dearest gives only the last 10 MW.
    Given the rules in force on <rules>
    And the Resources:
      | Resource | kind | FFR | telemetered MW | LSL | HSL | offer                                 | capabilities | SOC | MinSOC | MaxSOC |
      | G1       |      |     |                | 0   | 300 | 0 @ 20; 300 @ 20                      | RRS: 20      |     |        |        |
      | Battery  | ESR  | yes |                | -50 | 50  | -50 @ -90; 0 @ -90; 0 @ 900; 50 @ 900 | RRS: 20      | 100 | 0      | 200    |
      | Smelter  | load |     | 40             | 0   | 40  |                                       | RRS: 20      |     |        |        |
    And the demand curves:
      | service | curve             |
      | RRS     | 0 @ 400; 50 @ 400 |
    And the proxy floors are RRS: 14.99
    And the separate floors are FFR RRS: <FFR>; load RRS: <relay>
    When SCED runs
    Then the awards are:
      | Resource | RRS       |
      | G1       | <G1>      |
      | Battery  | <Battery> |
      | Smelter  | <Smelter> |
    And the MCPC is RRS: <MCPC>
    And the answer is feasible and optimal

    Examples:
      | case              | rules                       | FFR   | relay | G1 | Battery | Smelter | MCPC  |
      | both lower        | 2026-11-06                  | 6.25  | 8.13  | 10 | 20      | 20      | 14.99 |
      | FFR higher        | 2026-11-06                  | 21.47 | 8.13  | 20 | 10      | 20      | 21.47 |
      | the relays higher | 2026-11-06                  | 6.25  | 18.62 | 20 | 20      | 10      | 18.62 |
      | without NPRR1269  | 2026-01-15 without NPRR1269 | 21.47 | 18.62 | 20 | 10      | 20      | 21.47 |

  @6.5.7.3(5)(d)[NPRR1269]
  Scenario Outline: What SCED cannot dispatch has a floor of its own, beside the one from the plan
    # The curve stands at $40 at 95% of the plan, so G1 and the CLR are at $39.99. The
    # first 50 MW are worth $400, so the Smelter gives the last 10 MW of them.
    Given the rules in force on 2026-11-06
    And the Resources:
      | Resource | kind | telemetered MW | LSL | HSL | offer            | bid               | capabilities  |
      | G1       |      |                | 0   | 300 | 0 @ 20; 300 @ 20 |                   | <service>: 20 |
      | Mine     | CLR  | 40             | 0   | 40  |                  | 0 @ 300; 40 @ 300 | <service>: 20 |
      | Smelter  | load | 40             | 0   | 40  |                  |                   | <service>: 20 |
    And the Ancillary Service Plan is <service>: 100
    And the demand curves:
      | service   | curve                                |
      | <service> | 0 @ 400; 50 @ 400; 50 @ 40; 100 @ 40 |
    And the separate floors are load <service>: 52.18
    When SCED runs
    Then the awards are:
      | Resource | <service> |
      | G1       | 20        |
      | Mine     | 20        |
      | Smelter  | 10        |
    And the MCPC is <service>: 52.18
    And the answer is feasible and optimal

    Examples:
      | service  |
      | ECRS     |
      | Non-Spin |

  @6.5.7.3(5)(d)[NPRR1269]
  Scenario: A service's own floor is not needed where a separate one covers every seller
    Given the rules in force on 2026-11-06
    And the Resources:
      | Resource | status | LSL | HSL | offer            | capabilities |
      | G1       | ON     | 0   | 300 | 0 @ 20; 300 @ 20 |              |
      | Peaker   | OFF    | 10  | 60  |                  | Non-Spin: 60 |
    And the demand curves:
      | service  | curve             |
      | Non-Spin | 0 @ 400; 45 @ 400 |
    And the separate floors are Off-Line Non-Spin: 9.37
    When SCED runs
    Then the MCPC is Non-Spin: 9.37
    But no paragraph demands an answer to such an input
