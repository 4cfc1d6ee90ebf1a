- operations: ["*"]
  places: [kv, "*.kv", "*_kv"]
  rules_out: [whole]
  why: A nominal voltage is a whole number of kV, or lies far from any threshold, as 34.5 kV does.
