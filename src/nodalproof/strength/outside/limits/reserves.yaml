- operations: [irresolvable_shadow_price_cap, irresolvable_cap_timeline, constraint_net_margin, irol_shadow_price_cap, derived_shadow_price_cap]
  places: [resources, year_end_resources, shift_factors]
  rows: 1300
  why: A SCED run has about 1,300 Resources, and each has a Shift Factor on a constraint.
- operations: [system_wide_offer_caps, irresolvable_cap_timeline, constraint_net_margin]
  places: [days, fuel_prices]
  rows: 366
  why: Both margins, and the caps that follow from them, run for a calendar year.
- operations: [system_wide_offer_caps]
  places: [days.hub_prices]
  rows: 100
  why: The longest day has 100 Settlement Intervals.
- operations: [constraint_net_margin]
  places: [intervals]
  rows: 676
  why: The sum is carried forward each day, so a request holds a day or, at most, a week of intervals.
- operations: [emergency_pricing]
  places: [prices]
  rows: 576
  why: Two days of SCED runs hold any rolling 24 hours and the day before them.
- operations: [emergency_pricing]
  places: [alerts]
  rows: 4
  why: An event of a few days enters EEA about once a day.
- operations: [real_time_settlement_point_price]
  places: [sced_runs]
  rows: 300
  why: A system may be sent the whole day's SCED runs, and the longest day has 300.
- operations: [irresolvable_trigger]
  places: [violations]
  rows: 241
  why: Trigger B takes 241 SCED runs of five minutes.
- operations: [combined_cycle_lmp]
  places: [units]
  rows: 8
  why: A large Combined Cycle Train has six combustion turbines and two steam turbines.
- operations: [reserve_pricing_outcomes, aordc_regression]
  places: [history]
  rows: 1001
  why: The real history is eleven years of SCED intervals, which no workbook can ship. This is a sample of it.
- operations: [system_wide_offer_caps, emergency_pricing, constraint_net_margin, irresolvable_reviews, ordc_methodology_posting]
  places: [christmas_holidays]
  rows: 2
  why: Two days are designated each year.
- operations: [irol_shadow_price_cap]
  places: [resources.mitigated_offer_floor]
  rules_out: [whole, tenths]
  why: Every Mitigated Offer Floor of 4.4.9.4.2 is a whole number of dollars.
- operations: [irresolvable_shadow_price_cap, constraint_net_margin]
  places: [resources]
  rules_out: [twins]
  why: It shows only where two Resources tie for C or D, and the text breaks no tie.
- operations: [irresolvable_shadow_price_cap, constraint_net_margin]
  places: ["2025-12-05"]
  rules_out: [a day early, a month early]
  why: RTC+B only lets an ESR be Resource C or D, and by one fair reading it could be before.
- operations: [irresolvable_cap_timeline]
  places: [resolvable_day]
  rules_out: [early]
  why: It shows only on the days to the month's end, and by one fair reading the special cap has ended by then.
- operations: [aordc_regression]
  places: [mean, deviation, history.system_lambda, answer.aordc_mean, answer.aordc_deviation]
  rules_out: [whole, tenths]
  why: The text names no method of fitting and ERCOT's own fit is in whole MW, so cases allow half a MW. This moves it by less.
- operations: [emergency_pricing]
  rules_out: [23 hours, 25 hours]
  why: Its only dates are the days at Christmas. Its times are tried by the faults of the wall clock.
- operations: [system_wide_offer_caps, emergency_pricing, constraint_net_margin, irresolvable_reviews, ordc_methodology_posting]
  places: [christmas_holidays]
  rules_out: [kept]
  why: With no days given, the text does not say which are holidays, so no case can count Business Days at Christmas.
- operations: [ancillary_service_demand_curves, demand_curve_prices]
  places: [plan.reg_up, plan.rrs, plan.ecrs, plan.non_spin]
  rules_out: [whole]
  why: These curves are cut in whole 1 MW segments, and the text does not say what a part of a MW in the plan gets.
- operations: [demand_curve_prices]
  places: [answer.point_count]
  rules_out: [last]
  why: Only the wording before NPRR1268 fixes a number of points, and it was never in force.
- operations: [ancillary_service_demand_curves, demand_curve_prices]
  rules_out: [first rules, remembered]
  why: The curves have had one set of rules since they began. Only a draft gives another answer.
