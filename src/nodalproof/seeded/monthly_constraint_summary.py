"""A market's archive of the month before: a plain pattern, so that its summary can be worked out by hand."""

from datetime import timedelta
from typing import Any

from nodal_rules.clock import CENTRAL, day_start
from nodalproof.seeded.recipe import Recipe

_RUN = timedelta(minutes=5)
_RESOURCES_PER_CONSTRAINT = 10


def build(recipe: Recipe) -> dict[str, Any]:
    """One constraint binds in each run. They take turns, and the seed says which is first.

    In the nth run its Shadow Price is n times $0.37, and in the last it is violated by 2.58 MW.
    """
    if not (constraints := recipe.resources // _RESOURCES_PER_CONSTRAINT):
        raise ValueError(f"it needs {_RESOURCES_PER_CONSTRAINT} Resources for each constraint")
    after = recipe.rules.as_of.replace(day=1)
    first = (after - timedelta(days=1)).replace(day=1)
    runs = (day_start(after) - day_start(first)) // _RUN
    archive = [
        {
            "timestamp": (day_start(first) + run * _RUN + timedelta(seconds=12))
            .astimezone(CENTRAL)
            .isoformat(),
            "step": 2,
            "name": f"C{(number := (recipe.seed + run) % constraints + 1)}",
            "limiting_element": f"Line {number}",
            "shadow_price": (run + 1) * 37 / 100,
            "violation": 2.58 if run == runs - 1 else 0,
        }
        for run in range(runs)
    ]
    return {"year": first.year, "month": first.month, "archive": archive}
