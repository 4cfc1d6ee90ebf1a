"""10.3.2.1.1, 10.3.2.1.4 and 10.3.2.1.5: Split Generation Resources' signals, and who may see the result."""

from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Annotated

from pydantic import Field

from nodal_rules.bounded import Capacity, Name
from nodal_rules.clock import INTERVALS_PER_HOUR
from nodal_rules.errors import Rejected
from nodal_rules.operation import operation
from nodal_rules.record import AnyOrder, Record
from nodal_rules.row_checks import no_repeats
from nodal_rules.rulebook import Rulebook
from nodal_rules.units import Count, ExactMWh
from nodal_rules.working import rests_on

_APRIL_2025 = date(2025, 4, 1)
_SECONDS_PER_HOUR = 3600
_SECONDS_PER_INTERVAL = _SECONDS_PER_HOUR // INTERVALS_PER_HOUR


class Scan(Record):
    row_key = ("part", "second")

    part: Name = Field(description="A Split Generation Resource.")
    second: Annotated[Count, Field(lt=_SECONDS_PER_INTERVAL)] = Field(
        description="From the start of the Settlement Interval. Each part needs its value at second 0."
    )
    mw: Capacity = Field(title="MW", description="Its Real-Time signal, which is never negative.")


class Scans(Record):
    scans: tuple[Scan, ...] = Field(description="Those of one 15-minute Settlement Interval, in any order.")


class Integrated(Record):
    signals: dict[str, ExactMWh] = Field(title="signal", description="Each part's energy, not rounded.")


@operation("the Real-Time signals are integrated", known_from=_APRIL_2025)
def split_signal_integration(interval: Scans, rules: Rulebook) -> Integrated:
    """10.3.2.1.1(2) and 10.3.2.1.4(1): the signals that `meter_splitting` takes, from their scans.

    A scan's MW hold until the part's next scan, and the last until the interval ends.
    """
    no_repeats(interval.scans, "scans")
    signals = {}
    for part in sorted({scan.part for scan in interval.scans}):
        mw = {scan.second: scan.mw for scan in interval.scans if scan.part == part}
        if min(mw):
            raise Rejected(f"scans: {part} has no value at second 0, where the interval starts")
        if len(set(mw.values())) > 1:
            rests_on("integrating-a-signal")
        cycles = pairwise([*sorted(mw), _SECONDS_PER_INTERVAL])
        mw_seconds = sum((mw[start] * (end - start) for start, end in cycles), Decimal(0))
        signals[part] = mw_seconds / _SECONDS_PER_HOUR
    return Integrated(signals=signals)


class Represented(Record):
    row_key = ("part",)

    part: Name = Field(description="A Split Generation Resource.")
    qse: Name = Field(title="QSE", description="The QSE that represents it.")
    resource_entity: Name = Field(title="Resource Entity", description="The one that represents it.")


class DataRequest(Record):
    requester: Name = Field(description="The Market Participant that asks.")
    parts: tuple[Represented, ...] = Field(description="The parts of the Generation Resource.")


class Access(Record):
    visible: Annotated[tuple[str, ...], AnyOrder] = Field(
        description="The parts whose splits and ratios it may see."
    )


@operation("the split data is requested", known_from=_APRIL_2025)
def split_data_access(request: DataRequest, rules: Rulebook) -> Access:
    """10.3.2.1.5(1): a QSE or a Resource Entity sees only the parts that it represents."""
    no_repeats(request.parts, "parts")
    visible = (row.part for row in request.parts if request.requester in (row.qse, row.resource_entity))
    return Access(visible=tuple(sorted(visible)))
