- operations: [capital_claw_back, plan_review, plan_implementation]
  places: [christmas_holidays]
  rows: 2
  why: Two days are designated each year, and a count of five Business Days meets one December at most.
- operations: [capital_claw_back]
  places: [months]
  rows: 24
  why: A contract is made for this Season or the next. Two years leave room for extensions.
- operations: [capital_claw_back]
  places: [loads]
  rows: 960
  why: Two Seasons have six months, each with a row for some 160 QSEs with Load.
- operations: [emergency_capacity_contract]
  places: [board_meetings]
  rows: 12
  why: The Board meets about six times a year.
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
  why: An ESR has one or two blocks in a day, and only a few MRAs are ESRs.
- operations: [mra_standby_payment]
  places: [telemetry]
  rows: 289
  why: A reading every five minutes passes 288 on the longest day.
- operations: [mra_variable_payment]
  places: [intervals]
  rows: 401
  why: Each MRA has four for each of its hours, so four MRAs fill 400 in a day.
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
  why: A jointly owned Resource usually has two to five owners.
- operations: [split_signal_integration]
  places: [scans]
  rows: 900
  why: A part has 225 scans in an interval at four seconds, and 450 at two.
- operations: [site_energization]
  places: [dsps]
  rows: 6
  why: A site is served by one DSP, or by a few where their territories meet.
- operations: [resource_id_check]
  places: [registered]
  rows: 400
  why: A large owner or meter operator checks some hundreds of meters together.
- operations: [plan_review]
  places: [owners]
  rows: 12
  why: A plan acts on a few facilities, which have a few owners.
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
  why: The market has some 150 to 250 QSEs with an obligation.
- operations: [ecrs_load_deployment]
  places: [load_resources]
  rows: 240
  why: Of several hundred Load Resources, only a part carries ECRS in an hour.
- operations: [ecrs_release]
  places: [readings]
  rows: 300
  why: An event of twenty minutes has this many readings at four seconds.
- operations: [ecrs_release]
  rules_out: [first rules, remembered]
  why: Every real day that has a release has the same rule. Only the rejected NPRR1224 gives another answer.
- operations: [ecrs_recall]
  places: [prc_threshold]
  rules_out: [whole]
  why: The Operating Guides set their levels of PRC in whole MW.
