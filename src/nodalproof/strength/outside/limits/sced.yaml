- operations: &engines [sced, sced_projection, sced_with_plans]
  places: [resources]
  rows: 1001
  why: A SCED run of 2025 had 1,306 Resources, about a thousand of them On-Line.
- operations: *engines
  places: [buses, branches, contingencies, ancillary_offers]
  rows: 201
  why: A study network has hundreds of each, and ERCOT's own has thousands. Hundreds of Resources offer services.
- operations: *engines
  places: [constraints.shift_factors]
  rows: 201
  why: A constraint has a Shift Factor at most of the buses.
- operations: *engines
  places: [buses.hubs]
  rows: 3
  why: A bus is in one regional Hub at most, and with it in the two averages.
- operations: *engines
  places: [resources.bid, resources.incremental_offer, resources.decremental_offer]
  rules_out: [same mw]
  why: By 6.4.3.1.1(1)(c) and 4.4.9.3.1(1)(c), the MW of a submitted bid or offer rise from point to point.
- operations: [sced_with_plans]
  places: [plans, normally_open]
  rows: 21
  why: A network of hundreds of buses has a few dozen plans, and as many open ties.
- operations: [sced_with_plans]
  places: [plans.opens, plans.closes, plans.reactances]
  rows: 5
  why: A plan switches a handful of elements.
- operations: [sced_projection]
  places: [load_forecast]
  rows: 12
  why: The text asks for 15 minutes, and an hour is as far as a projection usually reaches.
- operations: [projected_deployment_adder]
  places: [offers]
  rows: 1001
  why: About a thousand Resources are On-Line.
- operations: [projected_deployment_adder, mitigated_offer_curve]
  places: [offers.each, offer]
  rows: 14
  why: Ten submitted points and a proxy's four. No curve of a disclosed run of 2025 is longer.
- operations: [projected_deployment_adder]
  places: [virtual_offer]
  rows: 2
  why: 6.5.7.3.1 prices deployed Load Resources on one straight line.
- operations: [projected_deployment_adder]
  places: [virtual_offer, virtual_offer.price]
  rules_out: [same price, whole, tenths]
  why: That line rises from $300 to $700.
- operations: [mitigated_offer_floor]
  places: [answer.floor]
  rules_out: [whole, tenths]
  why: Every floor of 4.4.9.4.2 is a whole number of dollars.
- operations: [monthly_constraint_summary]
  places: [archive]
  rows: 8928
  why: A month of 31 days has that many SCED runs, and some constraint binds in nearly every one.
