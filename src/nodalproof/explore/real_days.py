"""Keeps a question to rules that really held: moving a date or a branch must not part them from its day."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date, datetime

from nodal_rules import Rulebook, UnknownRules
from nodal_rules.clock import CENTRAL
from nodal_rules.parameter import all_parameters
from nodal_rules.working import Working
from nodalproof.explore.spots import Spot

_OWN_DAYS = (("day",), ("operating_day",))


def is_real(rules: Rulebook, working: Working, spots: Sequence[Spot]) -> bool:
    """Whether all that the answer rests on is known for the rules' day, and held on the input's day too."""
    if any(map(_is_ambiguous, spots)):
        return False
    values = (value for name in working.parameters for value in all_parameters()[name].values)
    if rules.unsure.keys() & {*working.revisions, *(value.revision for value in values)}:
        return False
    own = [spot for spot in spots if spot.shape.kind == "date" and spot.column in _OWN_DAYS]
    # Other dates, and the rows of a history, may rightly lie under earlier rules.
    moments = [spot for spot in spots if spot.shape.kind == "datetime" and spot.column[0] != "history"]
    days = {spot.value[:10] for spot in own or moments if spot.value}
    return not days or any(_agree(rules, date.fromisoformat(day), working) for day in days)


def _is_ambiguous(spot: Spot) -> bool:
    """With no offset, a moment at a clock change could mean two instants, or none."""
    if (
        spot.shape.kind != "datetime"
        or not spot.value
        or (moment := datetime.fromisoformat(spot.value)).tzinfo
    ):
        return False
    return len({moment.replace(tzinfo=CENTRAL, fold=fold).utcoffset() for fold in (0, 1)}) > 1


def _agree(rules: Rulebook, day: date, working: Working) -> bool:
    if day == rules.as_of:
        return True
    with suppress(UnknownRules):
        other, known = Rulebook(day, rules.with_, rules.without, rules.overrides), all_parameters()
        return all(other.has(name) == held for name, held in working.revisions.items()) and all(
            other[known[name]] == amount for name, amount in working.parameters.items()
        )
    return False
