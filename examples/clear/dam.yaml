# A made-up summer day under RTC+B: three buses, a Combined Cycle Train, a battery and a PTP bid.
#   nodalproof clear dam examples/clear/dam.yaml
operating_day: 2026-07-15

buses:
  - {bus: West, hubs: [HB_EXAMPLE]}
  - {bus: North, load: 40, load_zone: LZ_EXAMPLE, hubs: [HB_EXAMPLE]}
  - {bus: Coast, load: 60, load_zone: LZ_EXAMPLE}
branches:
  - {branch: West-North, from: West, to: North, reactance: 0.1, limit: 400, kv: 345}
  - {branch: North-Coast, from: North, to: Coast, reactance: 0.1, limit: 400, kv: 345}
  - {branch: West-Coast, from: West, to: Coast, reactance: 0.1, limit: 220, emergency_limit: 300, kv: 138}
contingencies:
  - {contingency: Loss of West-North, branches: [West-North]}

resources:
  - {name: Wind, bus: West, lsl: 0, hsl: 350, online_at_start: yes}
  - {name: Steam, bus: North, lsl: 150, hsl: 400, min_run_time: 8, min_down_time: 6, online_at_start: yes}
  - {name: CC 1x1, bus: Coast, lsl: 90, hsl: 180, min_run_time: 2, train: CC, transitions_to: [CC 2x1]}
  - {name: CC 2x1, bus: Coast, lsl: 180, hsl: 380, min_run_time: 3, train: CC, transitions_to: [CC 1x1],
     can_start: no, can_shut_down: no}
  - {name: Peaker, bus: Coast, lsl: 30, hsl: 150}
  - {name: Battery, kind: esr, bus: North, lsl: -60, hsl: 60}
  - {name: Pumps, kind: load, bus: Coast, lsl: 0, hsl: 40}

resource_offers:
  - {resource: Steam, first_hour: 1, last_hour: 24, startup_offer: 9000, minimum_energy_offer: 24,
     curve: [[150, 20], [400, 32]]}
  - {resource: CC 1x1, first_hour: 1, last_hour: 24, startup_offer: 3000, minimum_energy_offer: 36,
     curve: [[90, 30], [180, 36]]}
  - {resource: CC 2x1, first_hour: 1, last_hour: 24, startup_offer: 5500, minimum_energy_offer: 35,
     curve: [[180, 30], [380, 42]]}
  - {resource: Peaker, first_hour: 1, last_hour: 24, startup_offer: 900, minimum_energy_offer: 85,
     curve: [[30, 70], [150, 110]]}
  - {resource: Battery, first_hour: 1, last_hour: 24, curve: [[-60, 16], [0, 24], [0, 55], [60, 120]]}
  # A curve alone is self-committed. Its HSL follows the forecast.
  - {resource: Wind, first_hour: 1, hsl: 300, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 2, hsl: 310, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 3, hsl: 320, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 4, hsl: 310, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 5, hsl: 300, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 6, hsl: 280, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 7, hsl: 240, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 8, hsl: 200, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 9, hsl: 160, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 10, hsl: 130, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 11, hsl: 110, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 12, hsl: 100, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 13, hsl: 90, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 14, hsl: 90, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 15, hsl: 100, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 16, hsl: 110, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 17, hsl: 120, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 18, hsl: 140, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 19, hsl: 170, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 20, hsl: 210, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 21, hsl: 250, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 22, hsl: 280, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 23, hsl: 300, curve: [[350, -5]]}
  - {resource: Wind, first_hour: 24, hsl: 310, curve: [[350, -5]]}

energy_bids:
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 1, mw: 520, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 2, mw: 490, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 3, mw: 470, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 4, mw: 465, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 5, mw: 480, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 6, mw: 530, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 7, mw: 600, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 8, mw: 660, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 9, mw: 700, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 10, mw: 740, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 11, mw: 790, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 12, mw: 850, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 13, mw: 910, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 14, mw: 960, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 15, mw: 1000, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 16, mw: 1040, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 17, mw: 1070, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 18, mw: 1060, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 19, mw: 1020, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 20, mw: 960, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 21, mw: 880, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 22, mw: 770, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 23, mw: 660, price: 300}
  - {name: Retail, settlement_point: LZ_EXAMPLE, first_hour: 24, mw: 570, price: 300}

energy_only_offers:
  - {name: Peak block, settlement_point: HB_EXAMPLE, first_hour: 15, last_hour: 18, mw: 50, price: 45, block: fixed}

ptp_bids:
  - {name: Wind hedge, source: West, sink: LZ_EXAMPLE, first_hour: 1, last_hour: 6, mw: 25, price: 12, block: variable}

plan:
  - {service: reg_up, first_hour: 1, last_hour: 24, mw: 20, demand_curve: [[15, 5000], [20, 250]]}
  - {service: rrs, first_hour: 1, last_hour: 24, mw: 80, self_arranged: 10, demand_curve: [[70, 5000], [80, 100]]}

service_offers:
  - {name: Steam reserve, resource: Steam, first_hour: 1, last_hour: 24, mw: 60, prices: {reg_up: 8, rrs: 5}}
  - {name: Battery reserve, resource: Battery, first_hour: 1, last_hour: 24, mw: 30, prices: {reg_up: 3, rrs: 2}}
  - {name: Pump relays, resource: Pumps, first_hour: 1, last_hour: 24, mw: 40, prices: {rrs: 4}, block: fixed}
