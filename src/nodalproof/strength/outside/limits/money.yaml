- operations: [capital_claw_back, plan_review, plan_implementation]
  places: [christmas_holidays]
  rows: 2
  why: Two days are designated each year, and a count of five Business Days meets one December at most.
- operations: [capital_claw_back, plan_review, plan_implementation]
  places: [christmas_holidays]
  rules_out: [kept]
  why: Where none are given a correct system may use the real designation, so no case can forbid the last one given.
- operations: [capital_claw_back]
  places: [months]
  rows: 24
  why: A contract is made for this Season or the next. We allow two years, for extensions.
- operations: [capital_claw_back]
  places: [loads]
  rows: 1500
  why: Two Seasons have about six months. We allow for 250 QSEs with Load in each.
- operations: [emergency_capacity_contract]
  places: [board_meetings]
  rows: 12
  why: We estimate six Board meetings a year, and allow for two years.
- operations: [emergency_capacity_contract]
  places: [signed]
  rules_out: [early]
  why: It shows only for a contract signed on the day of a meeting, and the text leaves open whether that is the next one.
- operations: [emergency_procurement]
  rules_out: [wall clock in spring]
  why: Only the order of two times matters, and the skipped hour keeps it.
- operations: [esr_recharge_cost]
  places: [contracted_blocks]
  rows: 4
  why: Only the block of the injection and the next are given, and each is two rows if it passes midnight.
- operations: [esr_recharge_cost]
  places: [charging]
  rows: 232
  why: From a Friday evening to a Monday morning there are this many intervals, with the repeated hour.
- operations: [mra_standby_payment]
  places: [obligation_blocks]
  rows: 25
  why: We expect one or two blocks a day for an ESR, and allow for a dozen ESRs.
- operations: [mra_standby_payment]
  places: [telemetry]
  rows: 900
  why: The longest day has 300 readings at five minutes, and we allow for three ESRs that send them all.
- operations: [mra_variable_payment]
  places: [intervals]
  rows: 401
  why: An MRA has up to 100 in a day. We allow for more than four that serve all day.
- operations: [mra_variable_payment]
  places: [intervals.rtspp, mras.vprice]
  rules_out: [cents]
  why: Settlement Point Prices are published in cents, and an Agreement states its price in them.
- operations: [mra_variable_payment]
  places: [intervals.vssvaramt]
  rules_out: [float32]
  why: At a few dollars for each MVArh, an interval's payment stays far below the size at which a cent is lost.
- operations: [meter_splitting, split_registration, split_data_access]
  places: [qses, ownership, earlier_signals, intervals.signals, parts]
  rows: 12
  why: The text sets no limit. We estimate two to five owners, and allow for twelve.
- operations: [split_signal_integration]
  places: [scans]
  rows: 1800
  why: A part has 225 scans in an interval at four seconds, and 450 at two. We allow for five parts, three at two seconds.
- operations: [site_energization]
  places: [dsps]
  rows: 6
  why: We expect one DSP at a site, or a few where their territories meet.
- operations: [resource_id_check]
  places: [registered]
  rows: 400
  why: We estimate that a large owner or meter operator checks some hundreds of meters together.
- operations: [plan_review]
  places: [owners]
  rows: 12
  why: The text sets no limit. We expect a plan to act on the facilities of a few owners.
- operations: [service_posting_check]
  places: [months]
  rows: 12
  why: A methodology holds for a year.
- operations: [service_posting_check]
  places: [postings]
  rows: 25
  why: A year has two minimums in each month, and one methodology.
- operations: [rrs_limits, ecrs_limits]
  places: [qses]
  rows: 250
  why: We estimate that 150 to 250 QSEs have an obligation.
- operations: [ecrs_load_deployment]
  places: [load_resources]
  rows: 240
  why: We estimate that the market has several hundred Load Resources, and that a part carries ECRS in an hour.
- operations: [ecrs_release]
  places: [readings]
  rows: 300
  why: We allow for an event of twenty minutes, with a reading every four seconds.
- operations: [ecrs_release]
  rules_out: [first rules, remembered]
  why: Every real day that has a release has the same rule. Only the rejected NPRR1224 gives another answer.
- operations: [ecrs_recall]
  places: [prc_threshold]
  rules_out: [whole]
  why: The Operating Guides set their levels of PRC in whole MW.
