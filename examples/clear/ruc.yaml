# A made-up HRUC under RTC+B for an afternoon peak, with an import limit on the coast.
#   nodalproof clear ruc examples/clear/ruc.yaml
operating_day: 2026-07-15
process: HRUC
lead_time: 1
energy_scaling: 0.1
service_scaling: 0.1
cost_scaling: 100

constraints:
  - {constraint: Coast import, limit: 620, shift_factors: {Inland: 1}}

resources:
  - {name: Steam, bus: Inland, lsl: 200, hsl: 700, moc: 45, online_at_start: yes}
  - {name: Old boiler, lsl: 60, hsl: 260, moc: 70, cold_start_time: 3, min_run_time: 6,
     generic_startup_cost: 3000, generic_minimum_energy_cost: 48}
  - {name: Peaker, lsl: 30, hsl: 120, moc: 90, cold_start_time: 0.5,
     verifiable_startup_cost: 2500, verifiable_minimum_energy_cost: 70}
  - {name: Quick start, lsl: 20, hsl: 80, moc: 120}
  - {name: Battery, kind: esr, lsl: -60, hsl: 60}

cop:
  - {resource: Steam, first_hour: 13, last_hour: 24, status: ON, capabilities: {rrs: 60}}
  - {resource: Old boiler, first_hour: 13, last_hour: 24, status: OFF}
  - {resource: Peaker, first_hour: 13, last_hour: 24, status: OFF}
  - {resource: Quick start, first_hour: 13, last_hour: 24, status: OFFQS}
  - {resource: Battery, first_hour: 13, last_hour: 17, status: ON, hbsoc: 110, min_soc: 10, max_soc: 120}
  # It cannot lose 100 MWh in an hour, so RUC adjusts this HBSOC.
  - {resource: Battery, first_hour: 18, last_hour: 24, status: ON, hbsoc: 10, min_soc: 10, max_soc: 120}

plan:
  - {service: rrs, first_hour: 13, last_hour: 24, mw: 50, demand_curve: [[40, 5000], [50, 100]]}

dc_ties:
  - {tie: Example tie, first_hour: 13, last_hour: 24, export: -20}

forecast:
  - {hour: 13, load: 660}
  - {hour: 14, load: 710}
  - {hour: 15, load: 820}
  - {hour: 16, load: 930}
  - {hour: 17, load: 1060}
  - {hour: 18, load: 1050}
  - {hour: 19, load: 920}
  - {hour: 20, load: 840}
  - {hour: 21, load: 760}
  - {hour: 22, load: 690}
  - {hour: 23, load: 600}
  - {hour: 24, load: 520}
