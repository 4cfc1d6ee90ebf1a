"""A change of rules, as the two rulebooks that it makes of any one."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date

from nodal_rules import Rulebook, UnknownRules
from nodal_rules.parameter import all_parameters
from nodal_rules.revision import all_revisions, find_revision
from nodal_rules.working import Working


@dataclass(frozen=True)
class Switch:
    revisions: tuple[str, ...] = ()
    """Off before and on after. Each may name a version."""
    before: Mapping[str, str] = field(default_factory=dict)
    """Parameters as a redline's baseline has them."""
    after: Mapping[str, str] = field(default_factory=dict)

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(name.partition(":")[0] for name in self.revisions)

    def both(self, rules: Rulebook) -> tuple[Rulebook, Rulebook]:
        """Raises `UnknownRules` where the change cannot apply, as when it needs a revision that is absent."""
        # What needs one of these revisions goes out with it, even where a case forces it on.
        dependants = [name for name in self._dependants() if rules.has(name) and name not in self.names]
        before = rules.changed(without=[*self.names, *dependants], overrides=self.before)
        return before, rules.changed(with_=self.revisions, overrides=self.after)

    def _dependants(self) -> Iterator[str]:
        known = all_revisions()
        return (
            name for name in known if not known[name].part_of and set(known[name].needs) & set(self.names)
        )


def could_differ(working: Working, other: Rulebook) -> bool:
    """Whether other rules disagree on anything that a calculation read."""
    parameters = all_parameters()
    try:
        return any(other.has(name) != present for name, present in working.revisions.items()) or any(
            other[parameters[name]] != amount for name, amount in working.parameters.items()
        )
    except UnknownRules:
        return True


@dataclass(frozen=True)
class Baseline:
    """The rules that a change is laid over: those of each Operating Day, unless a day is given."""

    as_of: date | None = None
    with_: tuple[str, ...] = ()
    without: tuple[str, ...] = ()

    def on(self, day: date, switch: Switch) -> Rulebook:
        """With whatever the change needs, so that it can be tried on a day before that was in force."""
        known, waiting = all_revisions(), list(switch.names)
        needed: list[str] = []
        while waiting:
            needs = known[waiting.pop()].needs
            needed += needs
            waiting += needs
        dated = Rulebook(self.as_of or day)
        named = {find_revision(name)[0].id for name in (*self.with_, *self.without)}
        absent = [name for name in needed if name not in named and not dated.has(name)]
        return Rulebook(dated.as_of, [*self.with_, *absent], self.without)
