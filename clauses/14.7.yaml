section: 14.7
title: Transfer of RECs and Compliance Premiums
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 14.7(1)
        kind: executable
        summary: Credits move between accounts on request, with effect from the receiver's confirmation.
      - id: 14.7(2)
        kind: executable
        summary: ERCOT gives the reason when a transfer cannot be made.
        not_tested: The cases show the reason, and not that it is sent to the parties.
      - id: 14.7(3)
        kind: executable
        summary: ERCOT emails the Designated Representatives once a transfer is complete.
        not_tested: The cases show who is to be told, and not that an email is sent.
      - id: 14.7(4)
        kind: executable
        summary: Credits belong to the holder of the account that they stand in.
      - id: 14.7(5)
        kind: attested
        summary: ERCOT supports automatic quarterly transfers where it can.
        reason: What is practicable is ERCOT's own judgement.
