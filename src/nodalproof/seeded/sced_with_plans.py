"""A whole market for `sced_with_plans`: that of `sced`, in which plans give back what contingencies take.

Each plan leaves the network that its contingency left in the market of `sced`, so the same limits bind.
"""

from nodalproof.seeded import sced
from nodalproof.seeded.draws import Draws
from nodalproof.seeded.grid import Row
from nodalproof.seeded.recipe import Recipe
from nodalproof.seeded.sced_congestion import spread


def build(recipe: Recipe) -> Row:
    market, draws = sced.build(recipe), Draws(recipe.seed)
    branches = {branch["name"]: branch for branch in market["branches"]}
    spares, plans = [], []
    # The last contingency binds, and so has the last plan.
    for contingency in market["contingencies"][::-12][::-1]:
        lost, name = contingency["branches"], contingency["name"]
        ends = {branches[branch][end] for branch in lost for end in ("from_bus", "to_bus")}
        beside = [
            b for b in branches.values() if b["name"] not in lost and ends & {b["from_bus"], b["to_bus"]}
        ]
        other = draws.pick(beside)
        # The contingency now takes a neighbour. The plan replaces that with a spare, and opens the rest.
        spare = other | {"name": f"S{name}", "reactance": draws.between(0.07, 0.1, 5)}
        contingency["branches"] = [other["name"]]
        plan = {"name": f"P{name}", "kind": draws.pick(("amp", "rap", "ras")), "contingency": name}
        switching = {"closes": [spare["name"]], "reactances": {spare["name"]: other["reactance"]}}
        plans.append(plan | switching | {"modeled": True, "opens": lost})
        spares.append(spare)
    unmodeled = [plan | {"name": f"{plan['name']}X", "modeled": False, "opens": []} for plan in plans[::-5]]
    return market | {
        "run_time": f"{recipe.rules.as_of}T16:35:12",
        "branches": spread(spares, market["branches"]),
        "normally_open": [spare["name"] for spare in spares],
        "plans": spread(unmodeled, plans),
    }
