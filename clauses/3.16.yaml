section: 3.16
title: Standards for Determining Ancillary Service Quantities
wordings:
  - name: baseline
    source: Nodal Protocols, April 2025
    clauses:
      - id: 3.16(1)
        kind: attested
        summary: ERCOT sets Ancillary Service quantities as the Protocols and Operating Guides require.
        reason: It is a general duty to comply, and adds no test to those of the documents that it names.
      - id: 3.16(2)
        kind: executable
        summary: At least once a year ERCOT sets the methodology for each service's quantity.
        not_tested: No case shows that the methodology is backed by data.
      - id: 3.16(2)(a)
        kind: executable
        summary: The methodology limits ECRS from Load Resources, as a percentage or in MW.
      - id: 3.16(2)(b)
        kind: executable
        summary: It caps RRS from Fast Frequency Response.
        unless: [NPRR1128]
  - name: pre-NPRR1222
    source: NPRR1222 Board Report, from its description of the change
    evidence: inferred
    unless: [NPRR1222]
    clauses:
      - id: 3.16(3)
        kind: executable
        summary: >-
          The ERCOT Board approves the methodology, with its minimums and its caps on FFR and fast regulation.
  - name: NPRR1222
    source: Nodal Protocols, April 2025
    requires: [NPRR1222]
    clauses:
      - id: 3.16(3)
        kind: executable
        summary: >-
          The ERCOT Board only recommends the methodology, with its minimums and caps. The PUCT must approve it
          before it is used.
  - name: April-2025
    source: Nodal Protocols, April 2025
    since: 2025-04-01
    clauses:
      - id: 3.16(3)
        kind: executable
        summary: >-
          Adds the cap on RRS from one Resource's Primary Frequency Response to what the Board reviews. It
          appears to come from NPRR1257, approved on 2025-03-13, whose text is not at hand.
  - name: pre-NPRR1183
    source: NPRR1222 Board Report, baseline text
    unless: [NPRR1183, RTC+B]
    clauses:
      - id: 3.16(5)
        kind: executable
        summary: >-
          Each month ERCOT posts a PFR minimum to the MIS Secure Area. Relay Load and FFR may supply the rest of
          RRS, up to 60% of it.
        not_tested: No case shows ERCOT raising a minimum that it has posted, which rests on its own judgement.
      - id: 3.16(8)
        kind: executable
        summary: >-
          Each month ERCOT posts an ECRS minimum to the MIS Secure Area. Load Resources other than CLRs may supply
          up to 50% of ECRS.
  - name: NPRR1183
    source: Nodal Protocols, April 2025
    requires: [NPRR1183]
    clauses:
      - id: 3.16(3)
        kind: attested
        summary: The approved methodology can be found on ERCOT's website.
        reason: Only a look at the live website shows that. The record of its posting is tested apart.
      - id: 3.16(5)
        kind: executable
        summary: >-
          Each month ERCOT posts a PFR minimum on its website. Relay Load and FFR may supply the rest of RRS, up
          to 60% of it.
        unless: [RTC+B]
        not_tested: No case shows ERCOT raising a minimum that it has posted, which rests on its own judgement.
      - id: 3.16(8)
        kind: executable
        summary: >-
          Each month ERCOT posts an ECRS minimum on its website. Load Resources other than CLRs may supply up to
          50% of ECRS.
        unless: [RTC+B]
  - name: NPRR1183-posting
    source: Nodal Protocols, April 2025
    requires: [NPRR1183]
    clauses:
      - id: 3.16(3)
        kind: executable
        summary: Adds that ERCOT posts the approved methodology, and that the place is its website.
  - name: pre-RTC
    source: Nodal Protocols, April 2025
    unless: [RTC+B]
    clauses:
      - id: 3.16(2)(c)
        kind: executable
        summary: It caps Reg-Up from FRRS-Up.
      - id: 3.16(2)(d)
        kind: executable
        summary: It caps Reg-Down from FRRS-Down.
      - id: 3.16(2)(e)
        kind: executable
        summary: The minimum of RRS from Primary Frequency Response is at least 1,150 MW.
      - id: 3.16(4)
        kind: attested
        summary: If ERCOT needs more of a service after posting its plan, it announces a SASM and gives the reason.
        reason: The need is an operator's judgement, and the notice has no deadline or set form.
      - id: 3.16(6)
        kind: executable
        summary: >-
          A QSE may self-arrange RRS from relay Load and FFR up to its Load Ratio Share of what they may supply.
      - id: 3.16(7)
        kind: executable
        summary: >-
          It may offer more for sale. What ERCOT buys stays within the lesser of 60% and the room above the PFR
          minimum.
      - id: 3.16(9)
        kind: executable
        summary: A QSE may self-arrange ECRS from such Load up to the lower of two limits.
      - id: 3.16(9)(a)
        kind: executable
        summary: One is 50% of its obligation.
      - id: 3.16(9)(b)
        kind: executable
        summary: The other is the smaller share of its obligation that ERCOT's own limit implies.
      - id: 3.16(10)
        kind: executable
        summary: It may offer more for sale. What ERCOT buys stays within the lesser of 50% and ERCOT's own limit.
      - id: 3.16(11)
        kind: executable
        summary: FRRS-Up is limited to 65 MW, or to less if ERCOT says so.
      - id: 3.16(12)
        kind: executable
        summary: FRRS-Down is limited to 35 MW, or to less if ERCOT says so.
      - id: 3.16(13)
        kind: executable
        summary: A Resource provides fast regulation only up to its own DAM award of Regulation.
  - name: RTC+B
    source: Nodal Protocols, April 2025, grey box
    requires: [RTC+B]
    revisions: [NPRR1007]
    clauses:
      - id: 3.16(2)(c)
        kind: executable
        summary: The minimum of RRS from Primary Frequency Response is at least 1,150 MW.
      - id: 3.16(3)
        kind: executable
        summary: Takes fast regulation out of what the Board reviews.
      - id: 3.16(4)
        kind: executable
        revisions: [NPRR1183]
        summary: >-
          Each month ERCOT posts a PFR minimum on its website. Relay Load and FFR may supply the rest of RRS, up
          to 60% of it.
        not_tested: No case shows ERCOT raising a minimum that it has posted, which rests on its own judgement.
      - id: 3.16(5)
        kind: executable
        summary: >-
          A QSE may self-arrange RRS from relay Load and FFR up to its Load Ratio Share of what they may supply.
      - id: 3.16(6)
        kind: executable
        summary: >-
          It may offer more for sale. What ERCOT buys stays within the lesser of 60% and the room above the PFR
          minimum.
      - id: 3.16(7)
        kind: executable
        revisions: [NPRR1183]
        summary: >-
          Each month ERCOT posts an ECRS minimum on its website. Load Resources other than CLRs may supply up to
          50% of ECRS.
      - id: 3.16(8)
        kind: executable
        summary: A QSE may self-arrange ECRS from such Load up to the lower of two limits.
      - id: 3.16(8)(a)
        kind: executable
        summary: One is 50% of its obligation.
      - id: 3.16(8)(b)
        kind: executable
        summary: The other is the smaller share of its obligation that ERCOT's own limit implies.
      - id: 3.16(9)
        kind: executable
        summary: It may offer more for sale. What ERCOT buys stays within the lesser of 50% and ERCOT's own limit.
  - name: NPRR1128
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR1128]
    clauses:
      - id: 3.16(2)(b)
        kind: executable
        summary: It caps RRS from Fast Frequency Response, and names the hours in which FFR is bought first.
        not_tested: >-
          The cases show that the methodology must name those hours, and not that FFR helps reliability in them.
      - id: 3.16(3)
        kind: executable
        summary: Adds the hours in which FFR is bought first to what the Board reviews.
      - id: 3.16(5)
        kind: attested
        summary: Adds that ERCOT may buy FFR first in more hours of low inertia, with an operations notice.
        reason: It turns on what ERCOT believes of inertia, for which the text gives no measure.
        unless: [RTC+B]
      - id: 3.16(4)
        kind: attested
        summary: Adds that ERCOT may buy FFR first in more hours of low inertia, with an operations notice.
        reason: It turns on what ERCOT believes of inertia, for which the text gives no measure.
        requires: [RTC+B]
  - name: NPRR1171
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR1171]
    clauses:
      - id: 3.16(3)
        kind: executable
        summary: Adds the cap on Non-Spin from DGRs and DESRs on circuits subject to Load shed.
  - name: NPRR1213
    source: Nodal Protocols, April 2025, grey box
    requires: [NPRR1213]
    clauses:
      - id: 3.16(3)
        kind: executable
        summary: Adds the cap on ECRS from DGRs and DESRs on circuits subject to Load shed.
interpretations:
  - id: methodology-annually
    title: What does at least annually mean?
    clauses: ["3.16(2)"]
    readings:
      - No more than 12 months after the last time.
      - Once in each calendar year.
    taken: No more than 12 months after the last time.
    why: It is the stricter reading, and a methodology that meets it meets both.
  - id: minimums-monthly
    title: What does a monthly posting mean?
    clauses: ["3.16(5)[pre-NPRR1183]", "3.16(5)[NPRR1183]", "3.16(8)[pre-NPRR1183]", "3.16(8)[NPRR1183]", "3.16(4)[RTC+B]", "3.16(7)[RTC+B]"]
    readings:
      - One in each calendar month.
      - No more than a month after the last.
    taken: One in each calendar month.
    why: The text sets no day. In the cases both readings find the same months.
  - id: rrs-self-arranged-ffr
    title: Does FFR count towards a QSE's limit on self-arranged RRS?
    clauses: ["3.16(6)[pre-RTC]", "3.16(5)[RTC+B]"]
    readings:
      - 'Yes: the limit is on Load Resources other than CLRs, and on FFR.'
      - 'No: both CLRs and FFR are excluded from it.'
    taken: Yes.
    why: The limit is a share of the capacity that relay Load and FFR hold together in the paragraph before.
  - id: rrs-load-ratio-share
    title: Is the Load Ratio Share taken before or after the 60% limit?
    clauses: ["3.16(6)[pre-RTC]", "3.16(5)[RTC+B]"]
    readings:
      - 'After: it is a share of the lesser of 60% and the room above the PFR minimum.'
      - 'Before: it is a share of that room, and 60% limits only the total.'
    taken: After.
    why: Otherwise the QSEs' limits together could exceed 60%.
  - id: ecrs-reduced-share
    title: What is the limit that ERCOT establishes for ECRS from Load?
    clauses: ["3.16(9)(b)", "3.16(10)", "3.16(8)(b)", "3.16(9)[RTC+B]"]
    readings:
      - The percentage or MW limit of paragraph (2)(a), as a share of the ECRS requirement.
      - Something derived from the monthly ECRS minimum, by a formula that is not given.
    taken: That of paragraph (2)(a), which is an input.
    why: The cross-references lead to a paragraph whose only limit is the 50% itself.
  - id: fast-regulation-direction
    title: Which award allows fast regulation?
    clauses: ["3.16(13)"]
    readings:
      - Reg-Up for FRRS-Up, and Reg-Down for FRRS-Down.
      - Any award of Regulation Service.
    taken: The award in the same direction.
    why: >-
      Paragraphs (2)(c) and (d) make each a way of providing Regulation in its own direction. No other answer
      passes.
revisions:
  - id: NPRR1128
    title: Priority for Fast Frequency Response in hours of low inertia
    evidence: read
    source: Grey boxes of 3.16, April 2025 and November 2026
  - id: NPRR1171
    title: Ancillary Services from DGRs and DESRs on circuits subject to Load shed
    evidence: inferred
    source: Grey boxes of 3.16, April 2025 and November 2026
    note: It shares a grey box with NPRR1213, whose title shows which words are whose.
  - id: NPRR1183
    title: Postings move from the MIS Secure Area to the ERCOT website
    evidence: inferred
    source: NPRR1222 Board Report; Nodal Protocols, April 2025
    note: The Board Report of 2024-06-18 has it in grey boxes, and the edition of 2025-04-01 in force. Its own day is not known.
  - id: NPRR1213
    title: Allow DGRs and DESRs on Circuits Subject to Load Shed to Provide ECRS
    evidence: read
    source: NPRR1222 Board Report
