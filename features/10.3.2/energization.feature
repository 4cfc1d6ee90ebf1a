Feature: When a Resource site may energize

  @10.3.2[pre-NPRR1212] @10.3.2(2)[NPRR1212] @10.3.2(2)(a)[NPRR1212]
  Scenario Outline: Only a site with ordinary Load outside a NOIE needs an ESI ID, and only under NPRR1212
    Given the rules in force on <rules>
    And the inputs:
      | day                   | <rules> |
      | consumes other Load   | <load>  |
      | behind NOIE tie meter | <NOIE>  |
    And the DSPs:
      | DSP   | requested   | received by ERCOT | received by Resource Entity | entered in RIOO | established |
      | DSP-A | <requested> | none              | none                        | none            | none        |
    When the site's energization is checked
    Then the may energize is <may>

    Examples:
      | case                  | rules      | load | NOIE | may | requested  |
      | ordinary Load         | 2025-06-10 | yes  | no   | no  | 2025-05-01 |
      | without the NPRR      | 2024-07-31 | yes  | no   | yes | 2024-06-03 |
      | only WSL              | 2025-06-10 | no   | no   | yes | 2025-05-01 |
      | behind a NOIE's meter | 2025-06-10 | yes  | yes  | yes | 2025-05-01 |

  @10.3.2(2)(a)
  Scenario Outline: The site waits until the last of its ESI IDs is established
    Given the rules in force on 2025-06-10
    And the inputs:
      | day                   | <day> |
      | consumes other Load   | yes   |
      | behind NOIE tie meter | no    |
    And the DSPs:
      | DSP   | requested  | received by ERCOT | received by Resource Entity | entered in RIOO | established |
      | DSP-A | 2025-05-01 | 2025-05-12        | 2025-05-12                  | 2025-05-13      | 2025-05-20  |
      | DSP-B | 2025-05-01 | 2025-06-02        | 2025-06-02                  | 2025-06-03      | 2025-06-10  |
    When the site's energization is checked
    Then the may energize is <may>
    And the open duties are none

    Examples:
      | case                         | day        | may |
      | received but not established | 2025-06-09 | no  |
      | the day it is established    | 2025-06-10 | yes |
      | the day after                | 2025-06-11 | yes |

  @10.3.2(2)(b) @10.3.2(2)(c) @10.3.2(2)(d)
  Scenario: Each open duty is listed for its DSP
    # A step on the day is done. One dated the day after is not.
    Given the rules in force on 2025-06-10
    And the inputs:
      | day                   | 2025-06-10 |
      | consumes other Load   | yes        |
      | behind NOIE tie meter | no         |
    And the DSPs:
      | DSP   | requested  | received by ERCOT | received by Resource Entity | entered in RIOO | established |
      | DSP-A | none       | none              | none                        | none            | none        |
      | DSP-B | 2025-06-10 | 2025-06-10        | 2025-06-11                  | none            | none        |
      | DSP-C | 2025-05-01 | none              | 2025-06-02                  | 2025-06-10      | none        |
      | DSP-D | 2025-05-01 | 2025-06-02        | 2025-06-02                  | 2025-06-11      | none        |
    When the site's energization is checked
    Then the open duties are:
      | DSP   | duty                       |
      | DSP-A | request                    |
      | DSP-A | provide to ERCOT           |
      | DSP-A | provide to Resource Entity |
      | DSP-A | enter in RIOO              |
      | DSP-B | provide to Resource Entity |
      | DSP-B | enter in RIOO              |
      | DSP-C | provide to ERCOT           |
      | DSP-D | enter in RIOO              |

  @10.3.2(2)(a)
  Scenario Outline: ERCOT can have the ESI ID from the DSP or through RIOO
    Given the rules in force on 2025-06-10
    And the inputs:
      | day                   | 2025-06-10 |
      | consumes other Load   | yes        |
      | behind NOIE tie meter | no         |
    And the DSPs:
      | DSP   | requested  | received by ERCOT | received by Resource Entity | entered in RIOO | established |
      | DSP-A | 2025-05-01 | <from DSP>        | 2025-05-12                  | <in RIOO>       | 2025-05-20  |
    When the site's energization is checked
    Then the may energize is yes

    Examples:
      | case         | from DSP   | in RIOO    |
      | from the DSP | 2025-05-20 | none       |
      | through RIOO | none       | 2025-05-20 |

  @10.3.2(2)(a)
  Scenario Outline: A record that cannot be true is rejected
    Given the rules in force on 2025-06-10
    And the inputs:
      | day                   | 2025-06-10 |
      | consumes other Load   | yes        |
      | behind NOIE tie meter | no         |
    And the DSPs:
      | DSP   | requested  | received by ERCOT | received by Resource Entity | entered in RIOO | established |
      | DSP-A | 2025-05-01 | 2025-05-12        | 2025-05-12                  | none            | 2025-05-20  |
      | <DSP> | 2025-05-01 | <received>        | 2025-05-12                  | none            | 2025-05-20  |
    When the site's energization is checked
    Then the input is rejected because of the DSPs
    And no paragraph forbids it

    Examples:
      | case                           | DSP   | received   |
      | established before it was sent | DSP-B | 2025-05-21 |
      | a DSP given twice              | DSP-A | 2025-05-12 |

  @10.3.2(2)(a)
  Scenario: A site with Load and no DSP has no ESI ID, and may not energize
    Given the rules in force on 2025-06-10
    And the inputs:
      | day                   | 2025-06-10 |
      | consumes other Load   | yes        |
      | behind NOIE tie meter | no         |
      | DSPs                  | none       |
    When the site's energization is checked
    Then the may energize is no

  @10.3.2(2) @10.3.2(2)(a) @10.3.2(2)(b) @10.3.2(2)(c) @10.3.2(2)(d)
  Scenario Outline: The duties bind only a site with ordinary Load outside a NOIE, from NPRR1212's first day
    Given the rules in force on 2024-08-01
    And the inputs:
      | day                   | 2024-08-01 |
      | consumes other Load   | <load>     |
      | behind NOIE tie meter | <NOIE>     |
    And the DSPs:
      | DSP | requested | received by ERCOT | received by Resource Entity | entered in RIOO | established |
      | D   | none      | none              | none                        | none            | none        |
    When the site's energization is checked
    Then the open duties are <duties>
    And the may energize is <may>

    Examples:
      | case                  | load | NOIE | may | duties                                                                               |
      | ordinary Load         | yes  | no   | no  | D @ request; D @ provide to ERCOT; D @ provide to Resource Entity; D @ enter in RIOO |
      | only WSL              | no   | no   | yes | none                                                                                 |
      | behind a NOIE's meter | yes  | yes  | yes | none                                                                                 |

  @10.3.2(2)(a) @10.3.2(2)(d)
  Scenario: The last of six DSPs holds the site back
    Given the rules in force on 2026-01-15
    And the inputs:
      | day                   | 2026-01-15 |
      | consumes other Load   | yes        |
      | behind NOIE tie meter | no         |
    And the DSPs:
      | DSP   | requested  | received by ERCOT | received by Resource Entity | entered in RIOO | established |
      | DSP-3 | 2025-10-03 | 2025-11-13        | 2025-11-13                  | 2025-11-23      | 2025-12-03  |
      | DSP-1 | 2025-10-01 | 2025-11-11        | 2025-11-11                  | 2025-11-21      | 2025-12-01  |
      | DSP-4 | 2025-10-04 | 2025-11-14        | 2025-11-14                  | 2025-11-24      | 2025-12-04  |
      | DSP-2 | 2025-10-02 | 2025-11-12        | 2025-11-12                  | 2025-11-22      | 2025-12-02  |
      | DSP-6 | 2025-10-02 | 2025-11-12        | 2025-11-12                  | 2025-11-22      | 2025-12-02  |
      | DSP-5 | 2025-12-31 | 2026-01-15        | 2026-01-15                  | 2026-01-16      | 2026-01-16  |
    When the site's energization is checked
    Then the may energize is no
    And the open duties are DSP-5 @ enter in RIOO

  @10.3.2(2)(b) @10.3.2(2)(c) @10.3.2(2)(d)
  Scenario: Two DSPs whose steps all come a day later each have every duty open
    Given the rules in force on 2026-01-15
    And the inputs:
      | day                   | 2026-01-15 |
      | consumes other Load   | yes        |
      | behind NOIE tie meter | no         |
    And the DSPs:
      | DSP   | requested  | received by ERCOT | received by Resource Entity | entered in RIOO | established |
      | DSP-A | 2026-01-16 | 2026-01-16        | 2026-01-16                  | 2026-01-16      | 2026-01-16  |
      | DSP-B | 2026-01-16 | 2026-01-16        | 2026-01-16                  | 2026-01-16      | 2026-01-16  |
    When the site's energization is checked
    Then the open duties are:
      | DSP   | duty                       |
      | DSP-A | request                    |
      | DSP-A | provide to ERCOT           |
      | DSP-A | provide to Resource Entity |
      | DSP-A | enter in RIOO              |
      | DSP-B | request                    |
      | DSP-B | provide to ERCOT           |
      | DSP-B | provide to Resource Entity |
      | DSP-B | enter in RIOO              |
