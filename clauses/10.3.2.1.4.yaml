section: 10.3.2.1.4
title: Calculating the Split Generation Resource Ratio
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025, which is the earliest edition at hand
    since: 2025-04-01
    clauses:
      - {id: 10.3.2.1.4(1), kind: executable, summary: An interval's MWh add up the MW of its scan cycles over time.}
      - {id: 10.3.2.1.4(2), kind: executable, summary: A part's ratio is its integrated signal over the sum of them all.}
interpretations:
  - id: integrating-a-signal
    title: What is a signal's value between two scans?
    clauses: ["10.3.2.1.1(2)", "10.3.2.1.4(1)"]
    readings:
      - That of the earlier scan.
      - It runs in a straight line from one to the other.
    taken: That of the earlier scan.
    why: The text gives a scan cycle one value, but asks only for a standard way of integrating.
