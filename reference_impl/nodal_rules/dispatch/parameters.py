"""The numbers of SCED, of the Resource Limit Calculator and of the Mitigated Offer Floor."""

from typing import Literal

from nodal_rules.parameter import Parameter, Value
from nodal_rules.services import Service

Category = Literal[
    "nuclear", "hydro", "coal", "lignite", "combined_cycle", "steam", "combustion_turbine",
    "qf", "wind", "pv", "other",
]  # fmt: skip

RAMP_MINUTES = Parameter(
    "dispatch_limit_ramp_minutes",
    "min",
    "Minutes of ramping between a Resource's output and its HDL or LDL",
    tuple(
        f"6.5.7.2{label}"
        for label in ("(2)(a)", "(2)(b)", "(3)(a)", "(3)(b)", "(4)(c)", "(5)(c)", "(6)", "(7)")
    ),
    (Value(5.0),),
)
LIMIT_CALCULATION_SECONDS = Parameter(
    "dispatch_limit_calculation_seconds",
    "s",
    "Time from a change of telemetry within which HDL and LDL are calculated",
    ("6.5.7.2(1)",),
    (Value(4.0),),
)
REGULATION_RAMP_SHARE = Parameter(
    "regulation_ramp_share",
    "",
    "Share of a Regulation award that must fit between the Base Point and HDL or LDL (5/7)",
    ("6.5.7.3(12)(a)", "6.5.7.3(12)(b)"),
    (Value(5 / 7, revision="NPRR1269"),),
)
MOST_MITIGATION_VARIABLE = Parameter(
    "most_mitigation_variable",
    "",
    "Greatest share of the MOC at LSL that is added to the Reference LMP",
    ("6.5.7.3(10)(b)(i)[pre-RTC]", "6.5.7.3(14)(b)(i)[RTC+B]", "6.5.7.3(14)(b)(ii)[RTC+B]"),
    (Value(0.01),),
)
_PROJECTION = ("6.5.7.3(11)[pre-RTC]", "6.5.7.3(15)[RTC+B]")
PROJECTION_STEP = Parameter(
    "projection_step", "min", "Time between the intervals of the projection", _PROJECTION, (Value(5),)
)
LEAST_PROJECTION = Parameter(
    "least_projection",
    "min",
    "How far ahead the projection must reach",
    _PROJECTION,
    (Value(15),),
    resolution=5,
)


def _duration(name: str, title: str, hours: float) -> Parameter[float]:
    summary = f"How long an ESR's State of Charge must sustain its award of {title}"
    return Parameter(
        f"{name}_duration", "h", summary, ("6.5.7.3(1)[RTC+B]",), (Value(hours, revision="RTC+B"),)
    )


_REGULATION = _duration("sced_regulation", "Regulation", 0.5)
DURATIONS: dict[Service, Parameter[float]] = {
    "reg_up": _REGULATION,
    "reg_down": _REGULATION,
    "rrs": _duration("sced_rrs", "RRS", 0.5),
    "ecrs": _duration("sced_ecrs", "ECRS", 1.0),
    "non_spin": _duration("sced_non_spin", "Non-Spin", 4.0),
}


def _floor(name: str, title: str, price: float, revision: str | None = None) -> Parameter[float]:
    summary, cited = (
        f"Mitigated Offer Floor of {title}",
        f"4.4.9.4.2(1)[{revision}]" if revision else "4.4.9.4.2(1)",
    )
    return Parameter(
        f"mitigated_floor_{name}", "$/MWh", summary, (cited,), (Value(price, revision=revision),)
    )


_NUCLEAR = _floor("nuclear_hydro", "nuclear and hydro units", -250.0)
_COAL = _floor("coal", "coal and lignite units", -20.0)
_GAS = _floor("gas", "gas or oil steam units and combustion turbines", -20.0)
MITIGATED_OFFER_FLOORS: dict[Category, Parameter[float]] = {
    "nuclear": _NUCLEAR,
    "hydro": _NUCLEAR,
    "coal": _COAL,
    "lignite": _COAL,
    "combined_cycle": _floor("combined_cycle", "Combined Cycle units", -20.0),
    "steam": _GAS,
    "combustion_turbine": _GAS,
    "qf": _floor("qf", "Qualifying Facilities", -50.0),
    "wind": _floor("wind", "wind", -100.0),
    "pv": _floor("pv", "photovoltaics", -50.0),
    "other": _floor("other", "any other Resource", -50.0),
}
ESR_MITIGATED_OFFER_FLOOR = _floor("esr", "an ESR", -250.0, "RTC+B")
