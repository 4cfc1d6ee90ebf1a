section: "25.3"
title: Market Restart Processes
wordings:
  - name: baseline
    source: NPRR1220 Board Report, shown in force from the day of that report, and Section 25 of 2025-12-05
    since: 2024-06-18
    clauses:
      - {id: 25.3(1), kind: informative, summary: The event that caused the suspension may change how the markets restart.}
      - id: 25.3(2)
        kind: attested
        summary: A restart works alongside Black Start and other emergency procedures, and never overrides them.
        reason: It ranks control room procedures that stand outside the Protocols, and names no fact that would decide a case.
      - {id: 25.3(3), kind: informative, summary: Introduces what ERCOT does to restart the RTM.}
      - id: 25.3(3)(a)
        kind: attested
        summary: When SCED resumes depends on four things being available and working.
        reason: ERCOT weighs this in choosing the interval, and the text gives no test of it.
      - id: 25.3(3)(a)(i)
        kind: attested
        summary: The first is the EMS.
        reason: ERCOT weighs this in choosing the interval, and the text gives no test of it.
      - id: 25.3(3)(a)(ii)
        kind: attested
        summary: The second is the MMS.
        reason: ERCOT weighs this in choosing the interval, and the text gives no test of it.
      - id: 25.3(3)(a)(iii)
        kind: attested
        summary: The third is a system that runs as one Island.
        reason: ERCOT weighs this in choosing the interval, and the text gives no test of it.
      - id: 25.3(3)(a)(iv)
        kind: attested
        summary: The fourth is electronic communication with Market Participants.
        reason: ERCOT weighs this in choosing the interval, and the text gives no test of it.
      - id: 25.3(3)(b)
        kind: attested
        summary: Section 25.5 takes the place of RTM Settlement.
        reason: It follows from ERCOT's declaration alone, and only the Settlements of such a day can show it.
      - id: 25.3(3)(c)
        kind: attested
        summary: A day whose RTM was suspended has no DAM Settlement either.
        reason: It follows from ERCOT's declaration alone, and only the Settlements of such a day can show it.
      - {id: 25.3(3)(d), kind: executable, summary: Ancillary Services may be assigned once there is one Island and LFC is ready.}
      - {id: 25.3(3)(e), kind: executable, summary: The RTM waits for the approvals of paragraph (6).}
      - {id: 25.3(5), kind: executable, summary: The DAM restarts when all four of its conditions hold.}
      - {id: 25.3(5)(a), kind: executable, summary: The RTM must be running first.}
      - id: 25.3(5)(b)
        kind: executable
        summary: ERCOT must be able to model the next day's grid.
        not_tested: The cases show that the DAM waits for this, and not how ERCOT finds that it is so.
      - id: 25.3(5)(c)
        kind: executable
        summary: ERCOT must be able to take in market submissions.
        not_tested: The cases show that the DAM waits for this, and not how ERCOT finds that it is so.
      - {id: 25.3(7), kind: informative, summary: Points to Section 25.4 for the relaxing of credit constraints.}
  - name: pre-RTC
    source: NPRR1220 Board Report, shown in force from the day of that report
    since: 2024-06-18
    unless: [RTC+B]
    clauses:
      - id: 25.3(4)
        kind: executable
        summary: On a day with no DAM results ERCOT assigns Ancillary Services by capacity, if conditions allow.
        not_tested: No case shows how much each QSE is assigned, since the text gives no formula.
  - name: RTC+B
    source: Section 25 of 2025-12-05
    requires: [RTC+B]
    revisions: [NPRR1013]
    clauses:
      - id: 25.3(4)
        kind: executable
        summary: >-
          On a day with no DAM results ERCOT assigns Ancillary Services by capacity, if conditions allow, until the RTM
          can award them.
        not_tested: No case shows how much each QSE is assigned, since the text gives no formula.
  - name: pre-NPRR1220
    source: NPRR1220 Board Report, baseline text, shown in force from the day of that report
    evidence: inferred
    since: 2024-06-18
    unless: [NPRR1220]
    clauses:
      - {id: 25.3(5)(d), kind: executable, summary: "The DAM waits for paragraph (6), which includes a Market Notice."}
      - {id: 25.3(6), kind: executable, summary: Neither market restarts until one of two ways of approval is complete.}
      - {id: 25.3(6)(a), kind: executable, summary: "The Board approves, and a Market Notice says so."}
      - id: 25.3(6)(b)
        kind: executable
        summary: If the Board cannot practicably act in time, the CEO or a designated General Counsel approves.
        not_tested: >-
          Whether the Board could act in time is given, so no case shows that an urgent meeting was weighed.
      - id: 25.3(6)(b)(i)
        kind: executable
        summary: That officer consults each Market Segment Director, or an absent one's Alternate, and most agree in writing.
      - id: 25.3(6)(b)(ii)
        kind: executable
        revisions: [NPRR1220]
        summary: A Market Notice of that agreement comes before the restart.
  - name: NPRR1220
    source: Section 25 of 2025-12-05
    requires: [NPRR1220]
    clauses:
      - {id: 25.3(5)(d), kind: executable, summary: The DAM waits for the approvals of paragraph (6) and a Market Notice of them.}
      - {id: 25.3(6), kind: executable, summary: Neither market restarts without both of two approvals.}
      - {id: 25.3(6)(a), kind: executable, summary: TAC approves.}
      - {id: 25.3(6)(b), kind: executable, summary: "The Board approves, or an officer does in its place."}
      - {id: 25.3(6)(b)(i), kind: executable, summary: The Board's approval needs no other agreement.}
      - id: 25.3(6)(b)(ii)
        kind: executable
        summary: >-
          If the Board cannot practicably act in time, the CEO or a designated General Counsel approves, with two written
          agreements.
        not_tested: >-
          Whether the Board could act in time is given, so no case shows that an urgent meeting was weighed.
      - id: 25.3(6)(b)(ii)(A)
        kind: executable
        summary: One is the Board Chair's, or the Vice Chair's when there is no Chair at hand.
      - {id: 25.3(6)(b)(ii)(B), kind: executable, summary: The other is that of either of two committee chairs.}
interpretations:
  - id: restart-systems
    title: Must all four items of 25.3(3)(a) be in place before the RTM restarts?
    clauses: ["25.3(3)(a)"]
    readings:
      - Yes. Each is a condition.
      - No. They are what ERCOT weighs in choosing the interval.
    taken: Each is a condition. No case tests it.
    why: SCED cannot run, or be followed, without any one of them. But the text only bases the choice on them.
