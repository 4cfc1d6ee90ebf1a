# Only the paragraphs that decide a case of the DAM.
section: "4.4.7.2.1"
title: Ancillary Service Offer Criteria
wordings:
  - name: pre-RTC
    source: Nodal Protocols, April 2025
    since: 2025-04-01
    unless: [RTC+B]
    clauses:
      - id: 4.4.7.2.1(1)(b)
        kind: executable
        summary: An offer names the Resource that would supply it.
      - id: 4.4.7.2.1(1)(d)
        kind: executable
        summary: Where the COP has it Off-Line, a Resource's linked offer clears only with its Three-Part Supply Offer.
      - id: 4.4.7.2.1(1)(g)(i)
        kind: executable
        summary: A fixed block is for 150 MW at most, of RRS, ECRS or Non-Spin, from a Load Resource that is not a CLR.
      - id: 4.4.7.2.1(1)(g)(ii)
        kind: executable
        summary: A variable block clears up to its MW, in all its hours together.
      - id: 4.4.7.2.1(3)
        kind: executable
        summary: Its price lies from $0 to the SWCAP.
      - id: 4.4.7.2.1(4)
        kind: executable
        summary: A Resource offers at least 0.1 MW of each service that it offers.
  - name: RTC+B
    source: Nodal Protocols, Section 4, after the unboxing of 2025-12-05
    requires: [RTC+B]
    revisions: [NPRR1008]
    clauses:
      - id: 4.4.7.2.1(1)(d)
        kind: executable
        summary: Where the COP has it Off-Line, a Resource's linked offer clears only with its Three-Part Supply Offer.
      - id: 4.4.7.2.1(1)(g)(i)
        kind: executable
        summary: A fixed block is for 150 MW at most, of RRS, ECRS or Non-Spin, from a Load Resource that is not a CLR.
        not_tested: No case shows that Real-Time ignores the block, since an offer to SCED has no such mark.
      - id: 4.4.7.2.1(1)(g)(ii)
        kind: executable
        summary: A variable block clears up to its MW, in all its hours together.
        not_tested: No case shows that Real-Time ignores the block, since an offer to SCED has no such mark.
      - id: 4.4.7.2.1(3)
        kind: executable
        summary: For the DAM, its price lies from $0 to the DASWCAP.
        not_tested: No case has the RTSWCAP and the cancellations that follow 1430, or the lower floor of an FFR offer.
      - id: 4.4.7.2.1(4)
        kind: executable
        summary: A Resource offers at least 0.1 MW of each service that it offers.
