section: 14.10
title: Retiring of RECs and Compliance Premiums
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 14.10(1)
        kind: executable
        summary: >-
          Only the Designated Representative can retire credits, and only those in the account. A retired credit
          is gone for good, and its reason is recorded.
        not_tested: >-
          Credits are counted by issue year, so no case shows that each serial number is retired and archived.
      - id: 14.10.3(1)
        kind: executable
        summary: Unused credits are retired when they expire.
        unless: [NPRR1250]
  - name: pre-NPRR1218
    source: NPRR1218 Board Report, with its changes rejected
    unless: [NPRR1218]
    clauses:
      - id: 14.10.1(1)
        kind: executable
        summary: >-
          By the PUCT's date a Retail Entity names the credits that meet its final RPS requirement. The rest stay
          in its account.
      - id: 14.10.1(2)
        kind: executable
        summary: Too few credits by that date is a failure, which ERCOT reports to the PUCT.
      - id: 14.10.2(1)
        kind: executable
        summary: A holder may retire credits voluntarily, and they do not count towards the RPS.
  - name: NPRR1218
    source: Nodal Protocols, April 2025
    requires: [NPRR1218]
    clauses:
      - id: 14.10.1(1)
        kind: executable
        summary: >-
          By the PUCT's date a Retail Entity names the credits that meet its FSRR. The rest stay in its account.
        unless: [NPRR1250]
      - id: 14.10.1(2)
        kind: executable
        summary: Too few credits by that date is a failure, which ERCOT reports to the PUCT.
        unless: [NPRR1250]
      - id: 14.10.2(1)
        kind: executable
        summary: A holder may retire credits voluntarily, and they do not count towards the solar standard.
        unless: [NPRR1250]
  - name: NPRR1250
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR1250]
    clauses:
      - id: 14.10.1(1)
        kind: executable
        labels: {"14.10.2(1)": Board Report on NPRR1218}
        summary: A holder may retire credits voluntarily.
      - id: 14.10.2(1)
        kind: executable
        summary: Unused credits are retired when they expire.
interpretations:
  - id: rec-solar-compliance
    title: Under NPRR1218, can a credit that is not solar meet the FSRR?
    clauses: ["14.10.1(1)[NPRR1218]", "14.9(1)(a)[NPRR1218]"]
    readings:
      - 'No: the requirement is one of solar RECs.'
      - 'Yes: 14.10.1 speaks of RECs of any kind.'
    taken: No.
    why: >-
      14.9(1)(a) and 14.2(1)(g) both state the requirement in SRECs, and a solar standard that wind could meet
      would have no effect. No other answer passes.
