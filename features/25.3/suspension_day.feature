Feature: Ancillary Services during a Market Suspension

  @25.3(3)(d)
  Scenario Outline: Ancillary Services may be assigned with one Island and LFC
    Given the rules in force on 2025-06-10
    And the inputs:
      | RTM suspended      | yes      |
      | single Island      | <island> |
      | LFC ready          | <LFC>    |
      | DAM results posted | yes      |
      | conditions allow   | yes      |
    When the day of the Market Suspension is assessed
    Then the may assign services is <may>

    Examples:
      | case            | island | LFC | may |
      | both            | yes    | yes | yes |
      | several Islands | no     | yes | no  |
      | no LFC          | yes    | no  | no  |

  @25.3(4)
  Scenario Outline: Without DAM results ERCOT assigns them, under RTC+B until the RTM can
    Given the rules in force on <day>
    And the inputs:
      | RTM suspended       | no       |
      | single Island       | yes      |
      | LFC ready           | yes      |
      | DAM results posted  | <posted> |
      | conditions allow    | <allow>  |
      | RTM awards services | <awards> |
    When the day of the Market Suspension is assessed
    Then the must assign services is <must>

    Examples:
      | case                                    | day        | posted | allow | awards | must |
      | no DAM results                          | 2025-12-04 | no     | yes   | none   | yes  |
      | the DAM has run                         | 2025-12-04 | yes    | yes   | none   | no   |
      | conditions do not allow                 | 2025-12-04 | no     | no    | none   | no   |
      | RTC+B, no awards yet                    | 2025-12-05 | no     | yes   | no     | yes  |
      | RTC+B, the RTM awards                   | 2025-12-05 | no     | yes   | yes    | no   |
      | RTC+B, do not allow                     | 2025-12-05 | no     | no    | no     | no   |
      | RTC+B, the DAM has run                  | 2025-12-05 | yes    | yes   | no     | no   |
      | the day before, whatever the RTM can do | 2025-12-04 | no     | yes   | yes    | yes  |
