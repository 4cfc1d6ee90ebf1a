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
