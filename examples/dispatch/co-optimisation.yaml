# Energy and Ancillary Services on a small network under N-1. It needs RTC+B: a day from 2025-12-05 on.
gtbd: 520
n_minus_1: yes
buses:
  - {name: West, load: 50, load_zone: LZ West, hubs: [HB Average]}
  - {name: North, load: 200, load_zone: LZ East, hubs: [HB Average]}
  - {name: Coast, load: 250, load_zone: LZ East, hubs: [HB Average]}
branches:
  - {name: West-North, from: West, to: North, reactance: 0.1, limit: 180, emergency_limit: 220, kv: 345}
  - {name: West-Coast, from: West, to: Coast, reactance: 0.1, limit: 180, emergency_limit: 220, kv: 345}
  - {name: North-Coast, from: North, to: Coast, reactance: 0.1, limit: 250, kv: 138}
resources:
  - {name: Mesa Wind, kind: irr, category: wind, bus: West, lsl: 0, hsl: 350, offer: [[0, -20], [350, -15]]}
  - name: River Gas
    category: combined_cycle
    bus: North
    lsl: 80
    hsl: 300
    output: 200
    ramp_up: 12
    ramp_down: 12
    offer: [[80, 22], [300, 44]]
    capabilities: {reg_up: 30, reg_down: 30, rrs: 40}
  - name: Bay Battery
    kind: esr
    bus: Coast
    lsl: -60
    hsl: 60
    soc: 50
    min_soc: 10
    max_soc: 120
    offer: [[-60, 15], [0, 15], [0, 35], [60, 80]]
    capabilities: {reg_up: 60, reg_down: 60, rrs: 60}
  - {name: Data Center, kind: clr, bus: North, lsl: 0, hsl: 20, output: 20, bid: [[0, 120], [20, 120]]}
plan: {reg_up: 30, reg_down: 25, rrs: 60}
demand_curves:
  reg_up: [[0, 5000], [30, 5000]]
  reg_down: [[0, 5000], [25, 5000]]
  rrs: [[0, 5000], [40, 5000], [60, 100]]
ancillary_offers:
  - {resource: River Gas, mw: 50, reg_up: 9, rrs: 6}
  - {resource: River Gas, mw: 30, reg_down: 4}
  - {resource: Bay Battery, mw: 60, reg_up: 3, rrs: 2}
