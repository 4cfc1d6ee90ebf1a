Feature: A whole Day-Ahead Market
  Each market has 120 Resources with curves of up to ten points, and over 1,000 bids and other offers, on a
  meshed network of 60 buses. The last row of each list changes the answer. The gap is 0.05%.

  @4.5.1(4) @4.5.1(4)(a) @4.5.1(4)(b) @4.5.1(4)(d) @4.5.1(6) @4.5.1(7) @4.5.1(9)
  @4.5.1(4)(c)(i) @4.5.1(4)(c)(i)(A) @4.5.1(4)(c)(i)(B) @4.5.1(4)(c)(i)(C)
  @4.5.1(4)(c)(ii) @4.5.1(4)(c)(ii)(A) @4.5.1(4)(c)(iii)(A)
  Scenario Outline: The DAM clears a whole day of a whole market
    Given the rules in force on <day>
    And a whole market of 120 Resources, built from seed <seed>
    When the DAM is cleared
    Then the answer is feasible and optimal

    Examples:
      | case                  | day        | seed |
      | 25 hours before RTC+B | 2025-11-02 | 7    |
      | 23 hours under RTC+B  | 2026-03-08 | 11   |
