section: 6.5.7.6.2.4
title: Deployment and Recall of ERCOT Contingency Reserve Service
wordings:
  - name: pre-RTC
    source: Board Report on NPRR1224, June 2024, baseline text
    unless: [RTC+B]
    since: 2024-06-18
    clauses:
      - {id: 6.5.7.6.2.4(1), kind: informative, summary: &purposes Heads the purposes of ECRS.}
      - {id: 6.5.7.6.2.4(1)(a), kind: informative, summary: &frequency One purpose is to bring frequency back within ten minutes.}
      - {id: 6.5.7.6.2.4(1)(b), kind: informative, summary: &emergency Another is energy before or during an EEA.}
      - {id: 6.5.7.6.2.4(1)(c), kind: informative, summary: &backup Another is to stand behind Reg-Up.}
      - {id: 6.5.7.6.2.4(1)(d), kind: informative, summary: &ramps Another is energy for steep net load ramps.}
      - {id: 6.5.7.6.2.4(2), kind: informative, summary: &ways Heads the ways in which ERCOT deploys ECRS.}
      - id: 6.5.7.6.2.4(2)(a)
        kind: attested
        summary: An automatic signal hands the ECRS of generators and Controllable Load Resources to SCED.
        reason: Only a test of the live link can show that the signal is automatic. Its channel and MW are tested with the instructions.
      - id: 6.5.7.6.2.4(2)(b)
        kind: executable
        summary: &messaging Load Resources are deployed through the Messaging System.
      - id: 6.5.7.6.2.4(3)
        kind: executable
        summary: >-
          ECRS goes to SCED below 59.91 Hz when Reg-Up is not enough. A deployed QSGR lowers its ECRS schedule and
          shows OFFQS. Its decommitment after a recall is left to 3.8.3.1.
        not_tested: No case shows that a recalled QSGR goes through the decommitment process of 3.8.3.1.
      - id: 6.5.7.6.2.4(4)
        kind: attested
        summary: &by-hand ERCOT can also deploy ECRS manually in emergency operations.
        reason: &judgement It is the operator's choice under 6.5.9, and this paragraph sets no condition.
      - id: 6.5.7.6.2.4(5)
        kind: attested
        unless: [NPRR1224]
        summary: &recover ERCOT wins ECRS back through SCED and Non-Spin as soon as it can.
        reason: &practicable '"As soon as practicable" fixes no time and no quantity.'
      - id: 6.5.7.6.2.4(6)
        kind: executable
        unless: [NPRR1224]
        summary: &duty >-
          Deployed ECRS is owed until the recall. Only a SCED-dispatchable Resource is freed sooner, when its
          obligation runs out.
      - id: 6.5.7.6.2.4(7)
        kind: attested
        unless: [NPRR1224]
        summary: &schedule After a deployment or recall the QSE updates its ECRS schedule, and HASL follows it.
        reason: &hasl The update is live telemetry, and HASL's formula is in a wording of 6.5.7.2 that is not at hand.
      - id: 6.5.7.6.2.4(8)
        kind: executable
        unless: [NPRR1224]
        summary: &ramp A Resource's Emergency Ramp Rate must deliver all its ECRS in ten minutes. Base Points include that energy.
        not_tested: >-
          No case shows that Base Points include the ECRS energy. Before RTC+B that rests on HASL, whose formula is
          not at hand.
      - id: 6.5.7.6.2.4(9)
        kind: attested
        unless: [NPRR1224]
        summary: &performance Providers must meet the deployment criteria of 8.1.1.4.2.
        reason: &elsewhere It only points to Section 8, where a real Resource's metered response is scored.
      - id: 6.5.7.6.2.4(10)
        kind: executable
        unless: [NPRR1224]
        summary: &links Releases travel over ICCP and Load deployments as XML, each with its MW.
      - id: 6.5.7.6.2.4(11)
        kind: executable
        unless: [NPRR1224]
        summary: &block A Load Resource that chose block deployment is called in full, or passed over for the next.
      - id: 6.5.7.6.2.4(12)
        kind: executable
        unless: [NPRR1224]
        summary: &recall An automatic release is recalled above 59.97 Hz.
      - id: 6.5.7.6.2.4(13)
        kind: executable
        unless: [NPRR1224]
        summary: &load-recall A Load Resource is recalled when PRC is above the Operating Guides' level.
  - name: NPRR1224
    source: Board Report on NPRR1224, June 2024
    requires: [NPRR1224]
    unless: [RTC+B]
    since: 2024-06-18
    clauses:
      - id: 6.5.7.6.2.4(5)
        kind: executable
        summary: >-
          After ten minutes of power balance violation of 40 MW or more, ERCOT can release up to 500 MW manually, and
          more while it lasts, keeping 900 MW back.
        not_tested: >-
          No case shows that ERCOT goes on releasing small blocks or keeps enough for frequency, since the text gives
          no size for either.
      - {id: 6.5.7.6.2.4(6), kind: attested, summary: *recover, reason: *practicable}
      - {id: 6.5.7.6.2.4(7), kind: executable, summary: *duty}
      - {id: 6.5.7.6.2.4(8), kind: attested, summary: *schedule, reason: *hasl}
      - id: 6.5.7.6.2.4(9)
        kind: executable
        summary: *ramp
        not_tested: >-
          No case shows that Base Points include the ECRS energy. Before RTC+B that rests on HASL, whose formula is
          not at hand.
      - {id: 6.5.7.6.2.4(10), kind: attested, summary: *performance, reason: *elsewhere}
      - {id: 6.5.7.6.2.4(11), kind: executable, summary: *links}
      - {id: 6.5.7.6.2.4(12), kind: executable, summary: *block}
      - {id: 6.5.7.6.2.4(13), kind: executable, summary: *recall}
      - {id: 6.5.7.6.2.4(14), kind: executable, summary: *load-recall}
      - id: 6.5.7.6.2.4(15)
        kind: executable
        summary: A manual release can be recalled once the violation is over and frequency is steady above 59.97 Hz.
  - name: RTC+B
    source: Nodal Protocols, Section 6 as in force after RTC+B
    requires: [RTC+B]
    revisions: [NPRR1010]
    clauses:
      - {id: 6.5.7.6.2.4(1), kind: informative, summary: *purposes}
      - {id: 6.5.7.6.2.4(1)(a), kind: informative, summary: *frequency}
      - {id: 6.5.7.6.2.4(1)(b), kind: informative, summary: *emergency}
      - {id: 6.5.7.6.2.4(1)(c), kind: informative, summary: *backup}
      - {id: 6.5.7.6.2.4(1)(d), kind: informative, summary: *ramps}
      - {id: 6.5.7.6.2.4(2), kind: informative, summary: *ways}
      - {id: 6.5.7.6.2.4(2)(a), kind: executable, summary: A synchronous condenser gets its MW over ICCP.}
      - {id: 6.5.7.6.2.4(2)(b), kind: executable, summary: *messaging}
      - {id: 6.5.7.6.2.4(3), kind: attested, summary: *by-hand, reason: *judgement}
      - {id: 6.5.7.6.2.4(4), kind: attested, summary: *recover, reason: *practicable}
      - id: 6.5.7.6.2.4(5)
        kind: executable
        summary: A deployed Load Resource or synchronous condenser owes its ECRS until the recall.
      - id: 6.5.7.6.2.4(6)
        kind: executable
        summary: A Resource's ramp rate for ECRS must deliver its whole award in ten minutes. Base Points include that energy.
      - {id: 6.5.7.6.2.4(7), kind: attested, summary: *performance, reason: *elsewhere}
      - {id: 6.5.7.6.2.4(8), kind: executable, summary: "Load deployments travel as XML, with their MW."}
      - {id: 6.5.7.6.2.4(9), kind: executable, summary: *block}
      - {id: 6.5.7.6.2.4(10), kind: executable, summary: A synchronous condenser is recalled above 59.98 Hz.}
      - {id: 6.5.7.6.2.4(11), kind: executable, summary: *load-recall}
interpretations:
  - id: ecrs-release-limits
    title: Do the 500 MW and the 900 MW stand in NPRR1224's final text?
    clauses: ["6.5.7.6.2.4(5)[NPRR1224]"]
    readings:
      - Both stand. A first release is at most 500 MW, and further ones leave 900 MW.
      - Either was struck, and the sentences about keeping some ECRS and releasing small blocks took its place.
    taken: Both stand. A release after the violation has lapsed needs ten new minutes.
    why: The filing has lost its marks here, and its cover sheet names neither number. Either reading passes.
