"""The readings that the reference takes of a COP status. No scenario holds a vendor to them."""

import pytest

from nodal_rules import Rulebook
from nodal_rules.ruc.operations import ruc_commitment
from nodal_rules.ruc.records import RucCase
from nodal_rules.working import show_working


@pytest.mark.parametrize(
    ("status", "mw", "costs", "interpretation"),
    [
        ("ONTEST", 20, 0, "ruc-held-units"),
        ("ONEMR", 100, 0, "ruc-held-units"),
        ("ONSC", 100, 500 + 20 * 10, "ruc-condenser-start"),
    ],
)
def test_in_a_shortage_a_unit_gives_what_its_reading_allows(status, mw, costs, interpretation):
    offer = {"moc": 0, "startup_offer": 500, "minimum_energy_offer": 10, "cold_start_time": 4}
    case = {
        "operating_day": "2025-12-05",
        "energy_scaling": 0.1,
        "cost_scaling": 50,
        "balance_penalty": 1000,
        "resources": [{"name": "G", "lsl": 20, "hsl": 100, **offer}],
        "cop": [{"resource": "G", "first_hour": 1, "status": status}],
        "forecast": [{"hour": 1, "load": 110}],
    }
    with show_working() as working:
        result = ruc_commitment(RucCase.model_validate(case), Rulebook("2025-12-05"))
    assert (result.projections[0].mw, result.objective) == (mw, costs + 1000 * (110 - mw))
    assert working.interpretations == [interpretation]
