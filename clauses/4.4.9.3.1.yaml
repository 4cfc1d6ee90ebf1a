section: 4.4.9.3.1
title: Energy Offer Curve Criteria
wordings:
  - name: pre-RTC
    source: Nodal Protocols, April 2025
    unless: [RTC+B]
    clauses:
      - id: 4.4.9.3.1(1)
        kind: executable
        summary: An offer is valid only with all of the listed information.
      - id: 4.4.9.3.1(1)(a)
        kind: executable
        summary: It names the selling QSE.
      - id: 4.4.9.3.1(1)(b)
        kind: executable
        summary: It names the Resource.
      - id: 4.4.9.3.1(1)(c)
        kind: executable
        summary: It has at most ten pairs, and neither price nor MW falls along them.
      - id: 4.4.9.3.1(1)(d)
        kind: executable
        summary: It gives its first and last hour.
      - id: 4.4.9.3.1(1)(e)
        kind: executable
        summary: It gives its expiration.
      - id: 4.4.9.3.1(1)(f)
        kind: executable
        summary: It lists the Resource's Ancillary Service Offers.
      - id: 4.4.9.3.1(1)(g)
        kind: executable
        summary: It says whether it is inclusive or exclusive of other DAM offers.
      - id: 4.4.9.3.1(1)(h)
        kind: executable
        summary: Its percentages of FIP and FOP add up to 100% at most.
      - id: 4.4.9.3.1(1)(i)
        kind: executable
        summary: Once the Adjustment Period has ended, it gives a reason.
      - id: 4.4.9.3.1(2)
        kind: executable
        summary: Its prices lie from -$250 to the SWCAP, and within any limits entered for the Resource.

  - name: RTC+B
    source: Nodal Protocols, April 2025, grey box
    requires: [RTC+B]
    clauses:
      - id: 4.4.9.3.1(1)
        kind: executable
        summary: An offer is valid only with all of the listed information.
      - id: 4.4.9.3.1(1)(a)
        kind: executable
        summary: It names the selling QSE.
      - id: 4.4.9.3.1(1)(b)
        kind: executable
        summary: It names the Resource.
      - id: 4.4.9.3.1(1)(c)
        kind: executable
        summary: It has at most ten pairs, and neither price nor MW falls along them.
        until: 2026-07-31
      - id: 4.4.9.3.1(1)(d)
        kind: executable
        summary: It gives its first and last hour.
      - id: 4.4.9.3.1(1)(e)
        kind: executable
        summary: It gives its expiration.
      - id: 4.4.9.3.1(1)(f)
        kind: executable
        summary: It says whether it is inclusive or exclusive of other DAM offers.
        not_tested: No case shows that Real-Time takes an exclusive offer as inclusive, since an offer to SCED has no such mark.
      - id: 4.4.9.3.1(1)(g)
        kind: executable
        summary: Its percentages of FIP and FOP add up to 100% at most.
      - id: 4.4.9.3.1(1)(h)
        kind: executable
        summary: Once the Adjustment Period has ended, it gives a reason.
      - id: 4.4.9.3.1(2)
        kind: executable
        summary: Its prices lie from -$250 to the DASWCAP. After 1430 in the Day-Ahead the RTSWCAP holds, and dearer offers are cancelled.
        not_tested: No case shows the message that tells the QSE of a cancellation.

  - name: 2026-08
    source: Nodal Protocols, Section 4 as of 2026-08-01, the first day on which this wording is known
    evidence: quoted
    requires: [RTC+B]
    since: 2026-08-01
    clauses:
      - id: 4.4.9.3.1(1)(c)
        kind: executable
        summary: It has at most ten pairs that never fall, and at most two in a row at one price or one MW.

  - name: base
    source: Nodal Protocols, April 2025
    clauses:
      - id: 4.4.9.3.1(3)
        kind: executable
        summary: An offer is for 1 MW at least.

interpretations:
  - id: monotonically-increasing
    title: May two pairs of an offer share a price or a quantity?
    clauses: ["4.4.9.3.1(1)(c)[pre-RTC]", "4.4.9.3.1(1)(c)[RTC+B]"]
    readings:
      - Each pair is strictly above the one before it, in both price and MW.
      - Neither price nor MW falls.
    taken: Neither falls. Either answer passes for an offer with level pairs.
    why: ERCOT's disclosures hold accepted offers with level pairs, and the later wording says non-decreasing.
  - id: minimum-offer-amount
    title: Which MW of an offer must reach one MW?
    clauses: ["4.4.9.3.1(3)"]
    readings: [Its highest., Its lowest., The difference between them.]
    taken: Its highest. The cases pass the difference too, but not the lowest, which ERCOT's practice rules out.
    why: ERCOT's disclosures hold accepted offers that start at 0 MW, and offers of a single pair.
