section: 10.3.2.1.5
title: Split Generation Resource Data Made Available to Market Participants
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025, which is the earliest edition at hand
    since: 2025-04-01
    clauses:
      - {id: 10.3.2.1.5(1), kind: executable, summary: A Market Participant sees the splits and ratios of its own parts alone.}
