"""Faults of the clock: the repeated hour, the days of 23 and 25 hours, time zones, and times that are off."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta, timezone
from functools import partial
from itertools import pairwise
from typing import Any

from nodal_rules.clock import CENTRAL, day_start, operating_hours
from nodalproof.cases.case import Case
from nodalproof.cases.columns import Column, all_changed, all_values, columns
from nodalproof.cases.shapes import Shape
from nodalproof.strength.outside.fault import (
    Ask,
    OutsideFault,
    Turn,
    at_a_boundary,
    bending_input,
    provoking,
    with_output,
    within,
)
from nodalproof.systems.base import Reply

CLOCK = "clock"
_HOUR, _WEEK = timedelta(hours=1), timedelta(days=7)
_REPEATED = ("repeated", "repeated_hour")
_DAY_LENGTHS = {"spring": 23, "autumn": 25}


def clock_faults(facts: Shape, answer: Shape) -> Iterator[OutsideFault]:
    for column in columns(facts, "date", "datetime", "time"):
        unit, reaches = ("a day", (10, 45, 400)) if column.shape.kind == "date" else ("an hour", (3, 24, 240))
        move = partial(_stepped, kind=column.shape.kind)
        for bug, steps in (("late", 1), ("early", -1)):
            faulty = bending_input(within(column, partial(move, steps=steps)))
            provoke = at_a_boundary(column, move, reaches)
            yield OutsideFault(CLOCK, bug, column.name, f"Read as {unit} {bug}", faulty, provoke, column)
    for column in columns(facts, "flag"):
        if column.path[-1] in _REPEATED:
            faulty = bending_input(within(column, lambda flag: False))
            says = "The repeated hour is taken for the first"
            yield OutsideFault(CLOCK, "not repeated", column.name, says, faulty, column=column)
    for column in columns(facts, "list"):
        if column.shape.item.fields.keys() & set(_REPEATED):
            faulty = bending_input(within(column, _without_repeated))
            says = "The repeated hour is dropped"
            yield OutsideFault(CLOCK, "dropped", column.name, says, faulty, column=column)
    yield from _Clock(facts, answer).faults()


def _without_repeated(rows: list[Any]) -> list[Any]:
    return [row for row in rows if not any(map(row.get, _REPEATED))]


def _local(text: str) -> datetime:
    moment = datetime.fromisoformat(text)
    return moment.astimezone(CENTRAL) if moment.tzinfo else moment.replace(tzinfo=CENTRAL)


def _utc(text: str) -> datetime:
    return _local(text).astimezone(UTC)


def _later(text: str, by: timedelta) -> str:
    return (_utc(text) + by).astimezone(CENTRAL).isoformat()


def _days_later(text: str, by: timedelta) -> str:
    return (date.fromisoformat(text) + by).isoformat()


def _on_the_wall(text: str, by: timedelta = timedelta()) -> str:
    return (_local(text).replace(tzinfo=None, fold=0) + by).isoformat()


def _stepped(text: str, steps: int, kind: str) -> str:
    if kind == "time":
        return (
            (datetime.combine(date(2026, 1, 15), time.fromisoformat(text)) + steps * _HOUR).time().isoformat()
        )
    return _days_later(text, timedelta(days=steps)) if kind == "date" else _later(text, steps * _HOUR)


def change_day(year: int, season: str) -> date:
    first = date(year, 3, 8) if season == "spring" else date(year, 11, 1)
    return first + timedelta(days=6 - first.weekday())


class _Clock:
    """The faults that touch all of an operation's times at once."""

    def __init__(self, facts: Shape, answer: Shape) -> None:
        self.times, self.days = columns(facts, "datetime"), columns(facts, "date")
        self.times_out, self.days_out = columns(answer, "datetime"), columns(answer, "date")
        counts = [c for shape in (facts, answer) for c in columns(shape, "integer", "number", "list")]
        self.hourly = any(re.search("hour|interval", column.path[-1]) for column in counts)

    def faults(self) -> Iterator[OutsideFault]:
        for season, length in _DAY_LENGTHS.items():
            if self.times:
                says = f"Hours on the clock are taken for elapsed ones, in {season}"
                faulty, provoke = (
                    partial(self._by_the_wall, season=season),
                    partial(self._across, season=season),
                )
                yield OutsideFault(CLOCK, f"wall clock in {season}", "", says, faulty, provoke)
            if self.days and self.hourly:
                says = f"The day of {length} hours is taken to have 24"
                faulty, provoke = partial(self._plain_day, season=season), partial(self._onto, season=season)
                yield OutsideFault(CLOCK, f"{length} hours", "", says, faulty, provoke)
        if not self.times:
            return
        says = "A time's offset is ignored, so the repeated hour is lost"
        repeated = partial(self._across, season="autumn")
        yield OutsideFault(CLOCK, "offset", "", says, self._without_offsets, repeated)
        evenings = provoking(*(partial(self._moved, by=hours * _HOUR) for hours in (0, 6, -6, 12)))
        yield OutsideFault(CLOCK, "utc", "", "The day and the hour are read in UTC", self._in_utc, evenings)
        seconds = provoking(*(within(c, partial(_later, by=timedelta(seconds=30))) for c in self.times))
        whole = bending_input(lambda data: all_changed(data, self.times, lambda t: f"{t[:17]}00{t[19:]}"))
        yield OutsideFault(CLOCK, "seconds", "", "Seconds are dropped", whole, seconds)

    def _moments(self, turn: Turn, ask: Ask) -> list[datetime]:
        given = all_values(turn.request.input, self.times)
        return sorted(map(_utc, {*given, *all_values(ask(turn.request).output, self.times_out)}))

    def _moved(self, data: Any, by: timedelta, days: int = 0) -> Any:
        data = all_changed(data, self.times, partial(_later, by=by))
        return all_changed(data, self.days, partial(_days_later, by=timedelta(days=days)))

    def _by_the_wall(self, turn: Turn, ask: Ask, season: str) -> Reply | None:
        """The offset of the earliest time is kept for all, as if the clocks had not changed."""
        offsets = [moment.astimezone(CENTRAL).utcoffset() or _HOUR for moment in self._moments(turn, ask)]
        if not any(o > offsets[0] if season == "spring" else o < offsets[0] for o in offsets):
            return None
        zone = timezone(offsets[0])
        data = all_changed(
            turn.request.input, self.times, lambda t: _local(t).replace(tzinfo=zone).isoformat()
        )

        def read_off(text: str) -> str:
            return _local(text).astimezone(zone).replace(tzinfo=None).isoformat()

        reply = ask(replace(turn.request, input=data))
        return with_output(reply, lambda output: all_changed(output, self.times_out, read_off))

    def _across(self, case: Case, ask: Ask, season: str) -> Iterator[Turn]:
        """The case, moved so that the clocks change between two of its times."""
        moments = self._moments(Turn(case.request), ask)
        for first, second in list(pairwise(moments + moments[-1:]))[:6]:
            day = change_day(first.year, season)
            change = day_start(day) + 2 * _HOUR
            days = (day - first.astimezone(CENTRAL).date()).days
            for by in (change - second + timedelta(minutes=1), change - first - timedelta(minutes=1)):
                yield Turn(replace(case.request, input=self._moved(case.request.input, by, days)))

    def _weeks_on(self, data: Any, days: list[Column], times: list[Column], by: timedelta) -> Any:
        data = all_changed(data, days, partial(_days_later, by=by))
        return all_changed(data, times, partial(_on_the_wall, by=by))

    def _plain_day(self, turn: Turn, ask: Ask, season: str) -> Reply | None:
        """The same question about the Sunday after."""
        days = set(map(date.fromisoformat, all_values(turn.request.input, self.days)))
        if not any(len(operating_hours(day)) == _DAY_LENGTHS[season] for day in days):
            return None
        data = self._weeks_on(turn.request.input, self.days, self.times, _WEEK)
        reply = ask(replace(turn.request, input=data))
        return with_output(
            reply, lambda output: self._weeks_on(output, self.days_out, self.times_out, -_WEEK)
        )

    def _onto(self, case: Case, ask: Ask, season: str) -> Iterator[Turn]:
        for day in map(date.fromisoformat, all_values(case.request.input, self.days)[:2]):
            by = change_day(day.year, season) - day
            data = self._weeks_on(case.request.input, self.days, self.times, by)
            yield Turn(replace(case.request, input=data))

    def _without_offsets(self, turn: Turn, ask: Ask) -> Reply:
        def bare(data: Any, times: list[Column]) -> Any:
            return all_changed(data, times, lambda text: text[:19])

        reply = ask(replace(turn.request, input=bare(turn.request.input, self.times)))
        return with_output(reply, lambda output: bare(output, self.times_out))

    def _in_utc(self, turn: Turn, ask: Ask) -> Reply | None:
        if not (given := all_values(turn.request.input, self.times)):
            return None
        behind = _local(given[0]).utcoffset() or _HOUR
        reply = ask(replace(turn.request, input=self._moved(turn.request.input, -behind)))
        return with_output(
            reply, lambda output: all_changed(output, self.times_out, partial(_later, by=behind))
        )
