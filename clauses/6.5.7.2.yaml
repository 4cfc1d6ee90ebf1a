section: 6.5.7.2
title: Resource Limit Calculator
wordings:
  # The earlier wording, with HASL and LASL, is not at hand. Before RTC+B, HDL and LDL are inputs.
  - name: RTC+B
    source: Nodal Protocols, Section 6, edition of 2026-11-06
    requires: [RTC+B]
    clauses:
      - id: 6.5.7.2(1)
        kind: executable
        summary: HDL and LDL are calculated within four seconds of a change in a Resource's telemetry.
        not_tested: That the system's own calculator is this quick, and that its limits also reach the Ancillary Service Capacity Monitor. The cases judge times that are given.
      - id: 6.5.7.2(2)
        kind: executable
        summary: A Generation Resource's HDL. For an IRR that can provide an Ancillary Service, or whose group can, the intra-hour forecast stands for HSL.
      - id: 6.5.7.2(2)(a)
        kind: executable
        summary: In SHUTDOWN, HDL is the output after five minutes of ramping down.
      - id: 6.5.7.2(2)(b)
        kind: executable
        summary: In any other On-Line status, HDL is the output after five minutes of ramping up, and at most HSL.
      - id: 6.5.7.2(3)
        kind: informative
        summary: Introduces a Generation Resource's LDL.
      - id: 6.5.7.2(3)(a)
        kind: executable
        summary: In STARTUP, LDL is the output after five minutes of ramping up.
      - id: 6.5.7.2(3)(b)
        kind: executable
        summary: In any other On-Line status, LDL is the output after five minutes of ramping down, and at least LSL.
      - id: 6.5.7.2(4)
        kind: informative
        summary: Introduces an ESR's HDL.
      - id: 6.5.7.2(4)(a)
        kind: executable
        summary: An ESR that is ONHOLD has an HDL of zero.
      - id: 6.5.7.2(4)(b)
        kind: executable
        summary: An ESR that is ONTEST has its output as HDL, kept between LSL and HSL.
      - id: 6.5.7.2(4)(c)
        kind: executable
        summary: Any other On-Line ESR's HDL is its output after five minutes of ramping up, and at most HSL.
      - id: 6.5.7.2(5)
        kind: informative
        summary: Introduces an ESR's LDL.
      - id: 6.5.7.2(5)(a)
        kind: executable
        summary: An ESR that is ONHOLD has an LDL of zero.
      - id: 6.5.7.2(5)(b)
        kind: executable
        summary: An ESR that is ONTEST has its output as LDL, kept between LSL and HSL.
      - id: 6.5.7.2(5)(c)
        kind: executable
        summary: Any other On-Line ESR's LDL is its output after five minutes of ramping down, and at least LSL.
      - id: 6.5.7.2(6)
        kind: executable
        summary: A Load Resource's HDL is its consumption plus five minutes at its ramp rate down, and at most HSL.
      - id: 6.5.7.2(7)
        kind: executable
        summary: A Load Resource's LDL is its consumption less five minutes at its ramp rate up, and at least LSL.
interpretations:
  - id: dispatch-limits-cross
    title: Where is a Resource dispatched when the formulas put its LDL above its HDL?
    clauses: ["6.5.7.2(2)(a)", "6.5.7.2(2)(b)", "6.5.7.2(3)(a)", "6.5.7.2(3)(b)"]
    readings:
      - At the limit that its ramp rate lets it reach, and not below zero.
      - At its sustained limit, although it cannot get there in five minutes.
    taken: The calculator reports both limits as the formulas give them, and SCED follows the first reading.
    why: They cross for a unit far outside LSL and HSL, or shutting down below LSL, and the text does not say which wins. A Base Point that cannot be reached would unbalance the system. No case depends on it.
