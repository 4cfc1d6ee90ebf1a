"""The reference accepts a seeded network, and finds the same flows in it."""

import numpy as np
import pytest

from nodal_rules.network.grid import Grid
from nodal_rules.network.records import Network
from nodalproof.seeded.draws import Draws
from nodalproof.seeded.grid import Mesh


@pytest.mark.parametrize("size", [9, 10, 11, 17, 26, 40, 121])
def test_a_mesh_has_no_island_and_the_flows_of_the_reference(size: int) -> None:
    draws = Draws(size)
    mesh = Mesh(draws, size, 1000)
    injections = {bus["name"]: draws.between(0, 2000 / size) for bus in mesh.buses}
    flows = mesh.flows(injections)
    mesh.rate([flows])
    contingencies = mesh.contingencies(len(mesh.branches))
    network = {"buses": mesh.buses, "branches": mesh.branches, "contingencies": contingencies}
    grid, by_bus = Grid(Network.model_validate(network), 0.0), np.array(list(injections.values()))
    single = next(each for each in contingencies if len(each["branches"]) == 1)
    after = mesh.after_loss(flows, next(b for b in mesh.branches if [b["name"]] == single["branches"]))
    for branch in mesh.branches:
        name = branch["name"]
        base, lost = grid.limit(name), grid.limit(f"{name} after {single['name']}")
        assert base is not None
        assert lost is not None
        assert list(mesh.shift_factors(branch).values()) == pytest.approx(base.shift_factors, abs=1e-9)
        assert (flows[name], after[name]) == pytest.approx((base.flow(by_bus), lost.flow(by_bus)), abs=1e-6)
