"""The numbers of 4.5.1, and Attachment P's table of DAM penalty factors in its three editions."""

from datetime import date

from nodal_rules.caps.parameters import AFTER_THE_2010_EDITION
from nodal_rules.parameter import Parameter, Value

# The oldest edition at hand of 4.5.1, and of the table that ties Ancillary Service penalties to SWCAP.
KNOWN_FROM = date(2025, 4, 1)

_START = ("4.5.1(1)",)
DAM_START = Parameter("dam_start", "", "When the DAM starts, as HHMM", _START, (Value(1000),))
DELAY_COUNTS_FROM = Parameter(
    "dam_delay_counts_from", "", "When a processing delay begins to matter, as HHMM", _START, (Value(900),)
)
DELAY_ALLOWANCE = Parameter(
    "dam_delay_allowance", "minutes", "Least extension beyond the delay itself", _START, (Value(10),)
)
LONGEST_WAIT = Parameter(
    "dam_longest_wait", "h", "Latest start after a delay is resolved", _START, (Value(1.0),)
)
PTP_MARGIN = Parameter(
    "ptp_price_margin",
    "$/MW/h",
    "How far the clearing price of an awarded PTP Obligation may exceed its bid",
    ("4.5.1(14)[pre-RTC]", "4.5.1(12)[RTC+B]"),
    (Value(0.01),),
)

_TABLE_2010, _TABLE_2025 = "22P-Appendix-2-Table-2-1[2010]", "22P-Appendix-2-Table-2-1[pre-RTC]"
_TABLES = (_TABLE_2010, _TABLE_2025, "22P-Appendix-1-Table-1-1[RTC+B]")


def _penalty(name: str, what: str, amount: float, tables: tuple[str, ...] = _TABLES) -> Parameter[float]:
    return Parameter(
        f"dam_{name}_penalty", "$/MWh", f"DAM penalty factor of {what}", tables, (Value(amount),)
    )


OVER_GENERATION = _penalty("over_generation", "over-generation", 5_000_000.0)
UNDER_GENERATION = _penalty("under_generation", "under-generation", 5_000_000.0)
NON_THERMAL = _penalty("non_thermal", "a generic constraint", 1_000_000.0)

VOLTAGE_TOPS = tuple(
    Parameter(
        f"dam_band_{n}_top", "kV", f"Highest voltage of the DAM's penalty band {n}", _TABLES, (Value(kv),)
    )
    for n, kv in enumerate((10.0, 20.0, 30.0, 50.0, 100.0, 120.0, 150.0), 1)
)
BASE_CASE = tuple(
    _penalty(f"band_{n}_base_case", f"a base case constraint in voltage band {n}", amount)
    for n, amount in enumerate((350e3, 450e3, 550e3, 650e3, 750e3, 850e3, 950e3, 1050e3), 1)
)
CONTINGENCY = tuple(
    _penalty(f"band_{n}_contingency", f"a contingency constraint in voltage band {n}", amount)
    for n, amount in enumerate((300e3, 400e3, 500e3, 600e3, 700e3, 800e3, 900e3, 1000e3), 1)
)

PENALTIES_FOLLOW_SWCAP = Parameter[int](
    "dam_penalties_follow_swcap",
    "",
    "1 where the DAM's Ancillary Service penalties are tied to SWCAP, and 0 where they are fixed",
    (_TABLE_2010, _TABLE_2025),
    (Value(0), Value(None, since=AFTER_THE_2010_EDITION), Value(1, since=KNOWN_FROM)),
)
FIXED_PENALTIES = {
    "reg_down": _penalty("reg_down", "Reg-Down in 2010", 3_000_000.0, (_TABLE_2010,)),
    "reg_up": _penalty("reg_up", "Reg-Up in 2010", 3_000_000.0, (_TABLE_2010,)),
    "rrs": _penalty("rrs", "RRS in 2010", 2_000_000.0, (_TABLE_2010,)),
    "non_spin": _penalty("non_spin", "Non-Spin in 2010", 1_000_000.0, (_TABLE_2010,)),
}
RRS_BELOW_SWCAP = Parameter(
    "dam_rrs_below_swcap", "$/MWh", "SWCAP less the DAM penalty of RRS", (_TABLE_2025,), (Value(0.01),)
)
NON_SPIN_BELOW_SWCAP = Parameter(
    "dam_non_spin_below_swcap",
    "$/MWh",
    "SWCAP less the DAM penalty of Non-Spin",
    (_TABLE_2025,),
    (Value(0.03),),
)
