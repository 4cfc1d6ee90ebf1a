# Lengths
- operations: &histories
    - ruc_opt_out
    - ruc_buy_back
    - ruc_reliability_deployment
    - qsgr_decommitment
    - responsibility_move
    - regulation_allocation
    - switchable_make_whole
    - ancillary_service_imbalance
  places: ["*commitments", "*qse_committed", "*dam_awards"]
  rows: 25
  why: One Resource has at most a row for each hour of an Operating Day.
- operations: *histories
  places: ["*start_times"]
  rows: 30
  why: A large train has about ten configurations, each with three warmths.
- operations: *histories
  places: ["*cop_submissions"]
  rows: 121
  why: A train's three usable configurations are sent again each hour, for the 40 hours since the Day-Ahead began.
- operations: *histories
  places: ["*telemetry"]
  rows: 301
  why: A day has 288 SCED runs, and a few more off the cycle.
- operations: [ruc_buy_back]
  places: [opt_out_snapshot]
  rows: 75
  why: A train's three usable configurations, in each of 25 hours.
- operations: [ancillary_service_imbalance]
  places: [sced_intervals]
  rows: 15
  why: A Settlement Interval overlaps four SCED runs, and in an emergency up to one a minute.
- operations: [ruc_offers]
  places: [service_offers]
  rows: 25
  why: Five steps for each of five services.
- operations: [deployment_factor_postings]
  places: [factors]
  rows: 3720
  why: Five services in each of the 744 hours of a long month, where each hour's factor is listed once.
- operations: [ruc_commitment]
  places: [forecast]
  rows: 33
  why: Once DRUC has run, an HRUC studies the rest of its own day and all of the next.
- operations: [ruc_commitment]
  places: [dc_ties]
  rows: 132
  why: Four DC Ties, in each of those 33 hours.
- operations: [ruc_commitment]
  places: [resources.transitions_to]
  rows: 9
  why: A large train has about ten configurations.
- operations: [ruc_commitment]
  places: [plan]
  rows: 125
  why: Five services in each of 25 hours.
- operations: [ruc_commitment]
  places: [plan.demand_curve]
  rows: 1601
  why: ECRS has two points for each of some 800 steps. RUC cuts off the longer curve of Non-Spin.
- operations: [ruc_commitment]
  places: [constraints.shift_factors]
  rows: 101
  why: A generic constraint has a Shift Factor at nearly every bus.

# Faults that no real input shows
- operations: *histories
  places: ["*telemetry"]
  rules_out: [same sced_run]
  why: A Resource telemeters one status in a SCED run.
- operations: [qsgr_decommitment]
  places: ["start_times*", "qse_committed*", "cop_submissions*", "telemetry*", "dam_awards*", "self_commitments*", commitments.snapshot_taken, commitments.communicated]
  rules_out: &unread [first, last, cut, newest, twins, same operating_day, same configuration, same made_at, sorted, reversed, one more, late, early]
  why: These only tell whether an hour is bought back, and 6.4.7(3) bars a RUC hour either way.
- operations: [responsibility_move, regulation_allocation, switchable_make_whole]
  places: ["*dam_awards*"]
  rules_out: *unread
  why: A DAM award changes only what SCED, the adder and the imbalance see.
- operations: [responsibility_move, regulation_allocation, switchable_make_whole, ancillary_service_imbalance]
  places: ["*self_commitments"]
  rules_out: [first, last, cut, newest]
  why: To lose a self-commitment gives the other reading of self-commitment-as-opting-out, which passes.
- operations: [ancillary_service_imbalance]
  places: [rtasresp, generators.rtrucasa, generators.cop_responsibility]
  rules_out: [cents]
  why: Ancillary Services are awarded, traded and planned in tenths of a MW.
- operations: [ruc_buy_back]
  rules_out: [wall clock in spring]
  why: It only asks which of two times is the later, and the lost hour leaves their order alone.
- operations: [ruc_commitment]
  places: ["resources.ramp_*", resources.startup_limit, resources.shutdown_limit, resources.initial_output]
  rules_out: [whole]
  why: These serve studies. 5.5.2 does not say how RUC models a ramp, so a case could fail a correct system.
- operations: [ruc_commitment]
  places: [buses.hubs, "*.shadow_price_cap"]
  rules_out: [first, last, cut, newest, whole, tenths]
  why: RUC makes no prices, and has penalties of its own.
- operations: [ruc_commitment]
  places: [cop.hbsoc, cop.min_soc, cop.max_soc]
  rules_out: [cents]
  why: The loss is half the tolerance of a MWh, and a COP is not that fine.
- operations: [ruc_commitment]
  places: [plan.mw]
  rules_out: [whole]
  why: The Ancillary Service Plan is in whole MW.
- operations: [ruc_review]
  rules_out: [first rules]
  why: All the rules that were ever in force give one answer. Only NPRR1239 changes it.
- operations: [ancillary_service_imbalance]
  places: [loads]
  rules_out: [kept]
  why: A request always carries this record, with zeros where the QSE has no Load Resource.
