# Only the paragraphs that decide a case of the DAM.
section: "4.4.7.2.3"
title: Ancillary Service Only Offer Criteria
wordings:
  - name: RTC+B
    source: Nodal Protocols, Section 4, after the unboxing of 2025-12-05
    requires: [RTC+B]
    revisions: [NPRR1008]
    clauses:
      - id: 4.4.7.2.3(3)
        kind: executable
        summary: Its price lies from $0 to the DASWCAP.
        not_tested: No case has the lower floor of an FFR offer.
      - id: 4.4.7.2.3(4)
        kind: executable
        summary: It is for 0.1 MW at least.
