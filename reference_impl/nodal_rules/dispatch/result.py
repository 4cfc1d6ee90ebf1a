"""The output of a SCED run."""

from pydantic import Field

from nodal_rules.network.records import ShadowPrice
from nodal_rules.record import Record
from nodal_rules.services import Service
from nodal_rules.units import MW, CapacityPrice, Price

_UNCAPPED = "Before the VOLL cap. May be null when the cap lowered no price."


class ConstraintResult(Record):
    row_key = ("name",)

    name: str = Field(title="constraint")
    flow: MW = Field(description="On a branch, from its first bus to its second.")
    limit: MW
    shadow_price: ShadowPrice = Field(
        title="Shadow Price", description="Never negative, in either direction."
    )
    violation: MW = Field(description="By how much the flow exceeds the limit, or zero.")


class ScedResult(Record):
    system_lambda: Price = Field(title="System Lambda")
    net_gtbd: MW = Field(title="net GTBD", description="GTBD less what the CLRs available to SCED consume.")
    under_generation: MW = Field(title="under-generation")
    over_generation: MW = Field(title="over-generation")
    base_points: dict[str, MW] = Field(
        title="Base Point",
        description="Of every Resource. A CLR's is its consumption. Zero if SCED does not dispatch it.",
    )
    constraints: tuple[ConstraintResult, ...] = Field(
        description="Each that was given as Shift Factors, and each of a branch that binds or is violated."
    )
    lmp: dict[str, Price] = Field(title="LMP", description="At every bus.")
    reference_lmp: dict[str, Price] = Field(title="Reference LMP", description="At every bus, from Step 1.")
    hub_lmp: dict[str, Price] | None = Field(None, title="Hub LMP")
    load_zone_lmp: dict[str, Price] | None = Field(None, title="Load Zone LMP")
    awards: dict[str, dict[Service, MW]] | None = Field(
        None,
        title="award",
        description="By Resource, of each service bought that it is qualified for, zeros too.",
    )
    mcpc: dict[Service, CapacityPrice] | None = Field(
        None, title="MCPC", description="Of each service bought."
    )
    uncapped_system_lambda: Price | None = Field(None, title="uncapped System Lambda", description=_UNCAPPED)
    uncapped_lmp: dict[str, Price] | None = Field(None, title="uncapped LMP", description=_UNCAPPED)
    uncapped_mcpc: dict[Service, CapacityPrice] | None = Field(
        None, title="uncapped MCPC", description=_UNCAPPED
    )
