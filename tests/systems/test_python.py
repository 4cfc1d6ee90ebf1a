from pathlib import Path

import pytest

VENDOR = """
import os
from decimal import Decimal
from pathlib import Path

from nodal_rules import Rejected

print("loading")
name = "Example Pricing"


def combined_cycle_lmp(train, rules):
    print("pricing", len(train["units"]))
    weighted = [(u["output"], u["lmp"]) for u in train["units"] if u["in_configuration"]]
    weighted = weighted or [(u["hrl"], u["lmp"]) for u in train["units"]]
    total = sum(weight for weight, _ in weighted)
    if total <= 0 or len({u["name"] for u in train["units"]}) < len(train["units"]):
        raise Rejected("units")
    return {"lmp": Decimal(sum(weight * lmp for weight, lmp in weighted) / total)}


table = {"combined_cycle_lmp": combined_cycle_lmp}


class Raises:
    def combined_cycle_lmp(self, train, rules):
        raise ValueError("a bug")


class Unfinished:
    def combined_cycle_lmp(self, train, rules):
        raise NotImplementedError


class Dies:
    def combined_cycle_lmp(self, train, rules):
        Path("died").exists() or Path("died").touch() or os._exit(3)
        return combined_cycle_lmp(train, rules)
"""


@pytest.mark.parametrize(
    ("target", "status"),
    [
        ("vendor", "passed"),
        ("./vendor.py:table", "passed"),
        ("vendor:Raises", "error"),
        ("vendor:Unfinished", "unsupported"),
    ],
)
def test_an_object_is_graded_like_any_adapter(run, target, status):
    Path("vendor.py").write_text(VENDOR)
    code, results = run("--python", target)
    assert (code, {case["status"] for case in results["cases"]}) == (int(status != "passed"), {status})
    if target == "vendor":
        assert results["system"] == {"name": "Example Pricing", "version": "", "connection": "python"}
        assert results["cases"][0]["reply"]["log"].startswith("pricing")


def test_an_object_that_ends_its_process_costs_one_case(run):
    Path("vendor.py").write_text(VENDOR)
    first, *rest = (case["status"] for case in run("--python", "vendor:Dies")[1]["cases"])
    assert (first, set(rest)) == ("error", {"passed"})


def test_an_object_that_cannot_be_loaded_gets_a_report(run):
    code, results = run("--python", "missing:system")
    assert code == 1 and "No module named 'missing'" in results["problems"][0]
