# What ERCOT's published Step 1 curves do where the text is silent. They were read off one SCED run, that of
# 2025-06-10 21:00, and only `nodalproof replay` relies on them.
interpretations:
  - id: published-curve-beyond-the-range
    title: What may a Step 1 curve hold below LSL and above HSL?
    clauses: ["6.5.7.3(4)", "6.5.7.3(6)[RTC+B]"]
    readings:
      - It runs from LSL to HSL and no further.
      - It starts at 0 MW and the floor price, and keeps the whole of the submitted offer.
    taken: >-
      Either. The prices from LSL to HSL must be the table's, and so must each published point as far as the
      table's own curve reaches. A lead-in at the floor price is allowed, and the curve may stop anywhere from HSL on.
    why: >-
      ERCOT starts every curve but a RUC curve at 0 MW, does not cut it off at HSL, and drops the points after the
      first one at the offer cap. None of this prices any MW that SCED can use.
  - id: published-curve-of-an-idle-resource
    title: Does a Resource that is off line, or whose HSL equals its LSL, have a proxy curve?
    clauses: ["6.5.7.3(4)", "6.5.7.3(6)[RTC+B]"]
    readings: ["No, since it has no committed capacity.", "Yes, by the same tables."]
    taken: A curve that is published for it is held to the same tables. An off-line Resource may have none.
    why: ERCOT publishes a curve for every Resource, whatever its status, and they follow the tables.
  - id: published-limits-are-rounded
    title: Which limits does a table use, when the disclosure rounds them and the curve does not?
    clauses: ["6.5.7.3(4)", "6.5.7.3(6)[RTC+B]"]
    readings: [The figures in the disclosure's columns., Any figures that round to those.]
    taken: >-
      A point may stand 0.05 MW from where the columns put it. Where that decides whether a 1 MW point fits, the
      LSL, HSL and Output Schedule are taken from the published curve, if they round to the columns'.
    why: The columns hold tenths of a MW, and SCED builds the curve from the telemetry as it was received.
  - id: table-from-type-and-status
    title: Which table does a disclosed Resource fall under?
    clauses: ["6.5.7.3(4)", "6.5.7.3(6)[RTC+B]"]
    readings:
      - Its registration and its RUC instruction decide, and the disclosure holds neither.
      - Its Resource Type and its telemetered status stand in for them.
    taken: >-
      WIND and PVGR are IRRs, ESR is an ESR, and the status ONRUC means RUC-committed. An offer comes before an
      Output Schedule. A curve that fits only a Combined Cycle transition, or any other curve of a DSR, cannot be judged.
    why: The QSE-committed HSL of a transition and a DSR's two offers are not disclosed. All else is.
