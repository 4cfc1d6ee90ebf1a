# Lengths
- operations: [dam_clearing, oversold_crrs]
  places: [buses.hubs]
  rows: 2
  why: A bus is in one regional Hub at most, and with it in the Bus Average Hub.
- operations: [dam_clearing, oversold_crrs]
  places: [constraints.shift_factors]
  rows: 101
  why: A generic constraint has a Shift Factor at nearly every bus.
- operations: [dam_clearing]
  places: [resources.transitions_to]
  rows: 9
  why: A large train has about ten configurations.
- operations: [dam_clearing]
  places: [plan]
  rows: 125
  why: Five services in each of 25 hours.
- operations: [dam_clearing]
  places: [plan.demand_curve]
  rows: 1601
  why: ECRS has two points for each of some 800 steps. Only Non-Spin has more, and 4.4.12's cases hold its curve.
- operations: [dam_clearing]
  places: [fixed_loads]
  rows: 25
  why: A study gives each hour's Load once, and the buses' weights spread it.
- operations: [dam_clearing]
  places: [resource_offers, energy_only_offers, energy_bids, ptp_bids, service_offers]
  rows: 201
  why: A market of a hundred Resources has hundreds of each. ERCOT's own has many times as many.
- operations: [oversold_crrs]
  places: [crrs]
  rows: 501
  why: A network of a few hundred buses carries hundreds of CRRs. ERCOT's own has many times as many.
- operations: [load_distribution_factors, de_energized_lmps]
  places: [buses]
  rows: 1001
  why: A large Load Zone has over a thousand buses. Stations are priced apart, so a longer model can come in parts.
- operations: [day_ahead_mcpc]
  places: [preceding_day_results]
  rows: 125
  why: Five services in each of 25 hours.
- operations: [proxy_ancillary_offer]
  places: [submitted_prices]
  rows: 25
  why: Five segments for each of five services.
- operations: [proxy_ancillary_floors]
  places: [services.demand_curve]
  rows: 3001
  why: The curve of Non-Spin has two points for each MW, and 95% of its plan lies some 3,000 points in.

# Faults that no real input shows
- operations: [dam_clearing, oversold_crrs]
  places: ["*.shadow_price_cap"]
  rules_out: [whole, tenths]
  why: These caps are SCED's. The DAM has penalties of its own, and the feasibility test makes no prices.
- operations: [dam_clearing]
  places: ["resources.ramp_*", resources.startup_limit, resources.shutdown_limit, resources.initial_output]
  rules_out: [whole]
  why: These serve studies. 4.5.1 states no such limit, so a case could fail a correct system.
- operations: [dam_clearing]
  places: [study_hours]
  rules_out: [one more]
  why: It serves studies. The DAM itself always clears a whole Operating Day.
- operations: [day_ahead_mcpc]
  places: [preceding_day_results]
  rules_out: [dropped]
  why: The first hour ending 2 is a fair reading of the same interval, so the repeated one need not be read.
- operations: [day_ahead_mcpc, proxy_energy_bid]
  rules_out: [remembered]
  why: No input has two answers under rules that were ever in force.
- operations: [proxy_offer_curve]
  places: [incremental_offer, decremental_offer]
  rules_out: [same mw, same price]
  why: While there were DSRs an offer had to increase, so a correct system may refuse two level pairs.
- operations: [proxy_energy_bid]
  places: [bid]
  rules_out: [same mw]
  why: The MW of a CLR's bid must increase.
