Feature: Paragraphs of other sections that decide a dispatch

  @4.4.9.3(7)
  Scenario Outline: A Resource with no offer and no Output Schedule is scheduled at its output
    # At $40 it is 290 / (cap - 0.01 + 249.99) MW into the 1 MW climb above its 60 MW.
    Given the rules in force on <day>
    And the GTBD is 200 MW
    And the Resources:
      | Resource | telemetered MW | LSL | HSL | offer            |
      | G1       |                | 0   | 300 | 0 @ 40; 300 @ 40 |
      | G2       | 60             | 10  | 100 |                  |
    When SCED runs
    Then the Base Point of G2 is <MW>
    And the answer is feasible and optimal

    Examples:
      | case    | day        | MW     |
      | pre-RTC | 2025-06-10 | 60.055 |
      | RTC+B   | 2026-01-15 | 60.129 |

  @6.4.2.1(2)(a)
  Scenario: Only a QF's Output Schedule gives way to its output
    # At $40 each is 290 / 2,249.98 MW into the 1 MW climb above its schedule. An offer stands, and so does
    # a schedule where no telemetry is given.
    Given the rules in force on 2026-11-06
    And the GTBD is 350 MW
    And the Resources:
      | Resource | category | telemetered MW | LSL | HSL | offer             | Output Schedule |
      | G1       |          |                | 0   | 300 | 0 @ 40; 300 @ 40  |                 |
      | Host     | QF       | 45             | 10  | 100 |                   | 70              |
      | Offered  | QF       | 45             | 10  | 100 | 10 @ 50; 100 @ 50 |                 |
      | Plain    | coal     | 45             | 10  | 100 |                   | 70              |
      | Silent   | QF       |                | 10  | 100 |                   | 70              |
    When SCED runs
    Then the Base Points include:
      | Resource | MW     |
      | Host     | 45.129 |
      | Offered  | 10     |
      | Plain    | 70.129 |
      | Silent   | 70.129 |

  @4.4.9.3.1(1)(c)
  Scenario: An offer that falls is not dispatched on
    # Without it G2 is scheduled at its 30 MW, and is 290 / 2,249.98 MW into the climb above them.
    Given the rules in force on 2026-01-15
    And the GTBD is 200 MW
    And the Resources:
      | Resource | telemetered MW | LSL | HSL | offer            |
      | G1       |                | 0   | 300 | 0 @ 40; 300 @ 40 |
      | G2       | 30             | 0   | 100 | 0 @ 25; 100 @ 15 |
    When SCED runs
    Then the input is rejected because of the Resources
    And 4.4.9.3.1(1)(c) forbids it
    But a system may instead drop the offer of G2
    Then the Base Point of G2 is at most 30.14
    And the System Lambda is $40

  @3.6.1(1)(a)
  Scenario: A Load Resource that is no CLR gives no Reg-Down, though it could consume more
    # L1 would undercut G1's $30 by 5 MW.
    Given the rules in force on 2026-01-15
    And the GTBD is 50 MW
    And the Resources:
      | Resource | kind | telemetered MW | LSL | HSL | offer            | capabilities |
      | G1       |      |                | 0   | 100 | 0 @ 20; 100 @ 20 | Reg-Down: 30 |
      | L1       | load | 10             | 0   | 20  |                  | Reg-Down: 5  |
    And the demand curves:
      | service  | curve             |
      | Reg-Down | 0 @ 100; 20 @ 100 |
    And the proxy floors are Reg-Down: 1
    And the Ancillary Service Offers:
      | Resource | MW | Reg-Down |
      | G1       | 30 | 30       |
    When SCED runs
    Then the input is rejected because of the Resources
    And 3.6.1(1)(a) forbids it
    But a system may instead drop the capabilities of L1
    Then the award of G1 is Reg-Down: 20

  Rule: A unit that ERCOT started stays eligible for what lies between its Base Point and HSL

    Background: G2 is held at 30 MW, and ECRS is worth more than Non-Spin
      Given the rules in force on 2026-11-06
      And the GTBD is 100 MW
      And the demand curves:
        | service  | curve             |
        | RRS      | 0 @ 120; 90 @ 120 |
        | ECRS     | 0 @ 100; 90 @ 100 |
        | Non-Spin | 0 @ 80; 90 @ 80   |
      And the proxy floors are RRS: 1; ECRS: 1; Non-Spin: 1

    @6.4.9.1.1(4)
    Scenario Outline: After a manual deployment of Non-Spin, for Non-Spin
      Given the Resources:
        | Resource | status   | start               | LSL | HSL | LDL | HDL | offer            | capabilities                    |
        | G1       | ON       |                     | 0   | 300 |     |     | 0 @ 20; 300 @ 20 |                                 |
        | G2       | <status> | Non-Spin deployment | 40  | 100 | 30  | 30  |                  | RRS: 25; ECRS: 25; Non-Spin: 90 |
      When SCED runs
      Then the award of G2 is RRS: 0; ECRS: 0; Non-Spin: <MW>
      And the answer is feasible and optimal

      Examples:
        | case           | status   | MW |
        | starting       | STARTUP  | 70 |
        | stopping again | SHUTDOWN | 0  |

    @6.4.9.1.1(5)
    Scenario: After a quick start, for ECRS and Non-Spin
      # ECRS takes its 25 MW of the 100 - 30 first.
      Given the Resources:
        | Resource | status  | start       | LSL | HSL | LDL | HDL | offer            | capabilities                    |
        | G1       | ON      |             | 0   | 300 |     |     | 0 @ 20; 300 @ 20 |                                 |
        | G2       | STARTUP | quick start | 40  | 100 | 30  | 30  |                  | RRS: 25; ECRS: 25; Non-Spin: 90 |
      When SCED runs
      Then the award of G2 is RRS: 0; ECRS: 25; Non-Spin: 45
      And the answer is feasible and optimal
