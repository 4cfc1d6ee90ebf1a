"""What every check is told, apart from its files."""

from datetime import date, datetime
from functools import lru_cache
from typing import NamedTuple

from nodal_rules import Rulebook
from nodal_rules.clock import operating_day


class Settings(NamedTuple):
    with_: tuple[str, ...] = ()
    without: tuple[str, ...] = ()
    overrides: tuple[tuple[str, str], ...] = ()
    ordc: tuple[float, float] | None = None
    """The Season's shifted μ and σ, which ERCOT's adder report does not carry."""

    def rules_at(self, moment: datetime) -> Rulebook:
        return _rules(self, operating_day(moment))


@lru_cache(maxsize=64)
def _rules(settings: Settings, day: date) -> Rulebook:
    return Rulebook(day, settings.with_, settings.without, dict(settings.overrides))
