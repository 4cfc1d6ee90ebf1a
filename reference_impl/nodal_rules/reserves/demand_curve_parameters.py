"""The numbers of 4.4.12. NPRR1268 renumbered its paragraphs, so most are cited in two wordings."""

from datetime import date

from nodal_rules.parameter import Parameter, Value


def _fixed(name: str, unit: str, summary: str, clauses: tuple[str, ...], amount: float) -> Parameter[float]:
    return Parameter(name, unit, summary, clauses, (Value(float(amount), revision="RTC+B"),))


def _blended(name: str, unit: str, summary: str, paragraph: str, amount: float) -> Parameter[float]:
    return Parameter(
        name, unit, summary, (f"4.4.12{paragraph}",), (Value(float(amount), revision="NPRR1268"),)
    )


_OUTCOMES = ("4.4.12(5)(a)[RTC+B]", "4.4.12(6)(a)[NPRR1268]")
_FIT = ("4.4.12(6)(b)[NPRR1268]",)
_POINTS = ("4.4.12(5)(c)[RTC+B]", "4.4.12(6)(c)[NPRR1268]")

# A parameter holds only numbers, and these two days are fixed by the text of both wordings.
HISTORY_FROM, HISTORY_TO = date(2014, 6, 1), date(2025, 8, 31)

MCL = _fixed("mcl", "MW", "Minimum Contingency Level", (*_OUTCOMES, *_POINTS, "4.4.12(7)(a)"), 3000)
HISTORY_RESERVE_LIMIT = _fixed(
    "aordc_reserve_limit",
    "MW",
    "SCED intervals with less reserve than this shape the AORDC",
    _OUTCOMES,
    10000,
)
HISTORY_LAMBDA_LIMIT = _fixed(
    "aordc_lambda_limit", "$/MWh", "Most System Lambda that a pricing outcome takes off VOLL", _OUTCOMES, 250
)
HISTORY_ON_LINE_WEIGHT = _fixed(
    "aordc_on_line_weight", "", "Weight of On-Line reserves in a pricing outcome", _OUTCOMES, 0.5
)
HISTORY_TOTAL_WEIGHT = _fixed(
    "aordc_total_weight", "", "Weight of all reserves in a pricing outcome", _OUTCOMES, 0.5
)
HISTORY_MEAN_SCALE = _fixed("aordc_mean_scale", "", "Share of μ for On-Line reserves", _OUTCOMES, 0.5)
HISTORY_DEVIATION_SCALE = _fixed(
    "aordc_deviation_scale", "", "Share of σ for On-Line reserves", _OUTCOMES, 0.707
)
# The Protocols print neither. These are second-hand, and give the ECRS prices that ERCOT publishes.
AORDC_MEAN = _fixed("aordc_mean", "MW", "μ*, as ERCOT fitted it", _FIT, 675)
AORDC_DEVIATION = _fixed("aordc_deviation", "MW", "σ*, as ERCOT fitted it", _FIT, 1524)
AORDC_LOWEST_PRICE = _fixed(
    "aordc_lowest_price",
    "$/MWh",
    "The AORDC ends where it falls to this",
    (*_POINTS, "4.4.12(7)(b)(iv)"),
    0.01,
)
APPROXIMATION_POINTS = Parameter(
    "asdc_points",
    "",
    "Points in a demand curve's linear approximation",
    ("4.4.12(7)[RTC+B]",),
    (Value(100, revision="RTC+B"),),
)

RUPCT = _blended("rupct", "%", "Share of Reg-Up inside the MCL", "(7)(a)", 90)
RRSPCTMAX = _blended("rrspctmax", "%", "Largest share of RRS inside the MCL", "(7)(a)", 90)
ECRSPCTMAX = _blended("ecrspctmax", "%", "Largest share of ECRS inside the MCL", "(7)(a)", 30)
ECRSMWMIN = _blended("ecrsmwmin", "MW", "Least ECRS inside the MCL", "(7)(a)", 40)
NSMWMIN = _blended("nsmwmin", "MW", "Least Non-Spin inside the MCL", "(7)(a)", 10)
RRS_SHARE_OF_EXCESS = _blended(
    "rrs_share_of_excess",
    "",
    "Share of an excess over the MCL that RRS gives up; ECRS the rest",
    "(7)(a)",
    0.5,
)
REG_UP_ABOVE_VOLL = _blended("reg_up_above_voll", "$/MWh", "Reg-Up's highest price less VOLL", "(7)(a)", 4052)
RRS_ABOVE_VOLL = _blended("rrs_above_voll", "$/MWh", "RRS's highest price less VOLL", "(7)(a)", 2051)
ECRS_ABOVE_VOLL = _blended("ecrs_above_voll", "$/MWh", "ECRS's highest price less VOLL", "(7)(a)", 50)
REG_UP_MIN_PRICE = _blended("reg_up_min_price", "$/MWh", "Reg-Up's lowest price", "(7)(b)(i)", 250)
RRS_MIN_PRICE = _blended("rrs_min_price", "$/MWh", "RRS's lowest price", "(7)(b)(ii)", 100)

ASDC_FLOOR = Parameter(
    "asdc_floor",
    "$/MW/h",
    "Lowest price of a demand curve within the Ancillary Service Plan",
    ("4.4.12(9)",),
    (Value(15.0, revision="NPRR1269"),),
)
