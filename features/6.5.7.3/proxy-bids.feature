Feature: Proxy bids for Controllable Load Resources

  @6.5.7.3(6)[pre-RTC] @6.5.7.3(8)[RTC+B] @6.5.7.3(8)[NPRR1188]
  Scenario Outline: A bid for 30 MW is moved up to end at MPC, and held level down to LPC
    Given the rules in force on <rules>
    And the LPC is <LPC>
    And the MPC is 100 MW
    And the bid is:
      | MW | $/MWh |
      | 0  | 900   |
      | 10 | 400   |
      | 30 | 80    |
    When its proxy energy bid is built
    Then the curve is <curve>

    Examples:
      | case                      | rules                    | LPC  | curve                                    |
      | partial, before RTC       | 2025-06-10               | 20   | 20 @ 900; 70 @ 900; 80 @ 400; 100 @ 80   |
      | just short, before RTC    | 2025-06-10               | 69.9 | 69.9 @ 900; 70 @ 900; 80 @ 400; 100 @ 80 |
      | full, before RTC          | 2025-06-10               | 70   | 70 @ 900; 80 @ 400; 100 @ 80             |
      | partial, under RTC+B      | 2026-01-15               | 20   | 20 @ 900; 70 @ 900; 80 @ 400; 100 @ 80   |
      | just short, under RTC+B   | 2026-01-15               | 69.9 | 69.9 @ 900; 70 @ 900; 80 @ 400; 100 @ 80 |
      | full, under RTC+B         | 2026-01-15               | 70   | 70 @ 900; 80 @ 400; 100 @ 80             |
      | partial, with NPRR1188    | 2026-01-15 with NPRR1188 | 20   | 20 @ 900; 70 @ 900; 80 @ 400; 100 @ 80   |
      | just short, with NPRR1188 | 2026-01-15 with NPRR1188 | 69.9 | 69.9 @ 900; 70 @ 900; 80 @ 400; 100 @ 80 |
      | full, with NPRR1188       | 2026-01-15 with NPRR1188 | 70   | 70 @ 900; 80 @ 400; 100 @ 80             |

  @6.5.7.3(6)[pre-RTC] @6.5.7.3(8)[RTC+B] @6.5.7.3(8)[NPRR1188]
  @6.5.7.3(7)[pre-RTC] @6.5.7.3(9)[RTC+B] @6.5.7.3(9)[NPRR1188]
  Scenario Outline: A bid that starts above zero, or has a level part, gives a curve that never rises
    Given the rules in force on <rules>
    And the LPC is 20 MW
    And the MPC is 100 MW
    And the bid is 10 @ 400; 20 @ 400; 30 @ 80
    When its proxy energy bid is built
    Then the curve is 20 @ 400; 90 @ 400; 100 @ 80
    And the proxy marking is yes

    Examples:
      | case          | rules                    |
      | before RTC    | 2025-06-10               |
      | under RTC+B   | 2026-01-15               |
      | with NPRR1188 | 2026-01-15 with NPRR1188 |

  @6.5.7.3(7)[pre-RTC] @6.5.7.3(9)[RTC+B] @6.5.7.3(9)[NPRR1188] @6.4.3.1.1(1)(c)[RTC+B]
  Scenario Outline: A bid whose price rises is refused
    Given the rules in force on <rules>
    And the LPC is 20 MW
    And the MPC is 100 MW
    And the bid is 0 @ 400; 30 @ 400.01
    When its proxy energy bid is built
    Then the input is rejected because of the bid
    And <basis> forbids it
    But a system may instead drop the bid
    Then the curve is <curve>
    But under interpretation clr-with-no-bid the curve may instead be 20 @ 5000; 100 @ 5000

    Examples:
      | case          | rules                    | basis      | curve                 |
      | before RTC    | 2025-06-10               | 6.5.7.3(7) | none                  |
      | under RTC+B   | 2026-01-15               | 6.5.7.3(9) | none                  |
      | with NPRR1188 | 2026-01-15 with NPRR1188 | 6.5.7.3(9) | 20 @ 5000; 100 @ 5000 |

  @6.5.7.3(8)[RTC+B] @6.4.3.1.1(1)(c)
  Scenario: A bid for the whole range is no proxy
    Given the rules in force on 2026-01-15
    And the LPC is 70 MW
    And the MPC is 100 MW
    And the bid is 0 @ 900; 30 @ 80
    When its proxy energy bid is built
    Then the curve is 70 @ 900; 100 @ 80
    And the proxy marking is no

  @6.4.3.1.1(1)(c)
  Scenario Outline: No bid is built from impossible data
    Given the rules in force on 2026-01-15
    And the LPC is 20 MW
    And the MPC is 100 MW
    And the bid is <bid>
    When its proxy energy bid is built
    Then the input is rejected because of the bid
    And 6.4.3.1.1(1)(c) forbids it
    But a system may instead drop the bid
    Then the curve is none
    But under interpretation clr-with-no-bid the curve may instead be 20 @ 5000; 100 @ 5000

    Examples:
      | case         | bid                                                                                     |
      | negative MW  | -5 @ 900; 30 @ 80                                                                       |
      | falling MW   | 30 @ 900; 10 @ 80                                                                       |
      | eleven pairs | 0 @ 90; 1 @ 89; 2 @ 88; 3 @ 87; 4 @ 86; 5 @ 85; 6 @ 84; 7 @ 83; 8 @ 82; 9 @ 81; 10 @ 80 |

  @6.5.7.3(8)[RTC+B]
  Scenario: No bid is built between limits that cross
    Given the rules in force on 2026-01-15
    And the LPC is 101 MW
    And the MPC is 100 MW
    And the bid is 0 @ 900; 30 @ 80
    When its proxy energy bid is built
    Then the input is rejected because of the LPC
    And no paragraph forbids it

  @6.5.7.3(6)[pre-RTC] @6.5.7.3(8)[RTC+B] @6.5.7.3(9)[NPRR1188-no-bid] @4.4.11(1)[RTC+B]
  Scenario Outline: A CLR with no bid gets one at VOLL, but only with NPRR1188
    Given the rules in force on <rules>
    And the LPC is 20 MW
    And the MPC is 100 MW
    When its proxy energy bid is built
    Then the results are:
      | curve         | <curve> |
      | proxy marking | <proxy> |
    But under interpretation clr-with-no-bid the results may instead be:
      | curve         | 20 @ 5000; 100 @ 5000 |
      | proxy marking | yes                   |

    Examples:
      | case          | rules                    | curve                 | proxy |
      | before RTC    | 2025-06-10               | none                  | no    |
      | under RTC+B   | 2026-01-15               | none                  | no    |
      | with NPRR1188 | 2026-01-15 with NPRR1188 | 20 @ 5000; 100 @ 5000 | yes   |

  @6.5.7.3(9)[NPRR1188-no-bid]
  Scenario: During an ECAP Effective Period that bid is at $2,000
    Given the rules in force on 2026-01-15 with NPRR1188
    And the LPC is 20 MW
    And the MPC is 100 MW
    And the ECAP Effective Period is yes
    When its proxy energy bid is built
    Then the curve is 20 @ 2000; 100 @ 2000

  @6.5.7.3(8)[RTC+B]
  Scenario: A bid's level part stays where it was bid, in an ECAP Effective Period too
    # The bid is for 40.3 MW, so it moves up by 60.04 MW.
    Given the rules in force on 2025-12-05
    And the LPC is 20.66 MW
    And the MPC is 100.34 MW
    And the bid is 0 @ 912.43; 10.4 @ 400.26; 25.7 @ 400.26; 40.3 @ 80.84
    And the ECAP Effective Period is yes
    When its proxy energy bid is built
    Then the curve is 20.66 @ 912.43; 60.04 @ 912.43; 70.44 @ 400.26; 85.74 @ 400.26; 100.34 @ 80.84
