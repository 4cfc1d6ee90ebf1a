"""A transmission system, as constraints with Shift Factors, as a DC network, or as both."""

from collections import Counter
from collections.abc import Iterable
from typing import Annotated

from pydantic import Field

from nodal_rules.errors import Rejected
from nodal_rules.record import AnyOrder, Record
from nodal_rules.units import MW, NUMBER, PRICE_TOLERANCE, NonNegativeMW, Ratio, Unit

Name = Annotated[str, Field(min_length=1)]
Kilovolts = Annotated[float, NUMBER, Unit("kV"), Field(gt=0)]
ShadowPrice = Annotated[float, NUMBER, Unit("$/MW", PRICE_TOLERANCE)]
ShadowPriceCap = Annotated[ShadowPrice, Field(gt=0)]


class Bus(Record):
    row_key = ("name",)

    name: Name = Field(title="bus")
    load: MW = Field(
        0.0,
        description="Load that is not dispatched. Where positive, it is the bus's weight in the distributed "
        "load reference and in its Load Zone. Where negative, it is a fixed injection.",
    )
    load_zone: Name | None = Field(None, title="Load Zone")
    hubs: Annotated[tuple[Name, ...], AnyOrder] = Field((), title="Hubs", description="The Hubs it is in.")
    hub_bus: Name | None = Field(
        None, title="Hub Bus", description="Buses that share a Hub Bus count as one in a Hub's average."
    )


class Branch(Record):
    """A line or transformer. Its limits hold in both directions."""

    row_key = ("name",)

    name: Name = Field(title="branch")
    from_bus: Name = Field(title="from")
    to_bus: Name = Field(title="to")
    reactance: Ratio = Field(description="Per unit on 100 MVA, times the tap ratio of a transformer.")
    limit: NonNegativeMW | None = Field(None, description="The base case limit. Without one it has none.")
    emergency_limit: NonNegativeMW | None = Field(
        None, description="The limit after a contingency. Without one, `limit` holds then too."
    )
    phase_shift: Annotated[float, NUMBER, Unit("degrees")] = Field(
        0.0, description="A positive angle lowers the flow from `from_bus` to `to_bus`."
    )
    kv: Kilovolts | None = Field(None, title="kV", description="Selects the generic cap after a contingency.")
    competitive: bool = Field(True, description="Whether its constraints are Competitive Constraints.")
    shadow_price_cap: ShadowPriceCap | None = Field(
        None,
        title="Shadow Price cap",
        description="In place of SCED's generic cap. The DAM and RUC use their own penalties.",
    )


class Contingency(Record):
    row_key = ("name",)

    name: Name = Field(title="contingency")
    branches: Annotated[tuple[Name, ...], AnyOrder] = Field(min_length=1, description="Lost together.")


class Constraint(Record):
    """The sum over buses of Shift Factor times dispatched injection may not exceed the limit."""

    row_key = ("name",)

    name: Name = Field(title="constraint")
    limit: MW
    shift_factors: dict[Name, Ratio] = Field(
        title="Shift Factors",
        description="By bus, against the distributed load reference. A bus that is left out has none.",
    )
    contingency: Name | None = Field(None, description="Its name. A base case constraint has none.")
    kv: Kilovolts | None = Field(None, title="kV", description="Selects the generic cap after a contingency.")
    competitive: bool = Field(True, description="Whether it is a Competitive Constraint.")
    shadow_price_cap: ShadowPriceCap | None = Field(
        None,
        title="Shadow Price cap",
        description="In place of SCED's generic cap. The DAM and RUC use their own penalties.",
    )


class Network(Record):
    """An operation's input inherits these fields, so that each is a table, or a sheet, of its own."""

    buses: tuple[Bus, ...] = Field(
        (), description="Needed for branches, Hubs and Load Zones. Otherwise any name is a bus."
    )
    branches: tuple[Branch, ...] = Field(
        (),
        description="A lossless DC network. A branch's constraint bears its name in the base case, and "
        "`BRANCH after CONTINGENCY` otherwise.",
    )
    contingencies: tuple[Contingency, ...] = ()
    n_minus_1: bool = Field(
        False,
        title="N-1 screening",
        description="Add the loss of each single branch, under the branch's name, unless it makes an island.",
    )
    constraints: tuple[Constraint, ...] = Field((), description="Constraints given as Shift Factors.")


def require_unique(field: str, names: Iterable[str]) -> None:
    for name, count in Counter(names).items():
        if count > 1:
            raise Rejected(f"{field}: the name {name} stands {count} times, and must be unique")
