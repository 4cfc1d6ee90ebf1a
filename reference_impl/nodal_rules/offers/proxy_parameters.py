"""The numbers in the proxy tables of 6.5.7.3."""

from nodal_rules.parameter import Parameter, Value


def _cite(wording: str, *paragraphs: str) -> tuple[str, ...]:
    return tuple(f"6.5.7.3{paragraph}[{wording}]" for paragraph in paragraphs)


_TABLES_WITH_A_FOOT = (
    *_cite("pre-RTC", "(4)(a)(i)", "(4)(c)(i)", "(4)(d)(i)", "(4)(d)(ii)", "(4)(e)(iv)"),
    *_cite("RTC+B", "(4)(a)(i)", "(4)(b)(i)", "(4)(c)(i)", "(4)(c)(ii)", "(4)(d)(iv)"),
    *_cite("NPRR1019", "(4)(d)(viii)"),
)
_NPRR1092 = (
    Value(1500.0),
    Value(75.0, revision="NPRR1092:submitted"),
    Value(200.0, revision="NPRR1092:comments"),
    Value(250.0, revision="NPRR1092:approved"),
)
_SERVICES = ("(i)", "(ii)", "(iii)", "(iv)", "(v)")

PROXY_FLOOR_PRICE = Parameter(
    "proxy_floor_price",
    "$/MWh",
    "Price of a proxy curve at LSL",
    (*_TABLES_WITH_A_FOOT, *_cite("RTC+B", "(6)(a)", "(6)(b)", "(6)(c)")),
    (Value(-250.0),),
)
PROXY_NEAR_FLOOR_PRICE = Parameter(
    "proxy_near_floor_price",
    "$/MWh",
    "Price of a proxy curve where it starts to climb",
    _TABLES_WITH_A_FOOT,
    (Value(-249.99),),
)
PROXY_STEP = Parameter(
    "proxy_step",
    "MW",
    "Width of a proxy curve's climb",
    (*_TABLES_WITH_A_FOOT, *_cite("pre-RTC", "(4)(b)(i)")),
    (Value(1.0),),
)
PROXY_CAP_MARGIN = Parameter(
    "proxy_cap_margin",
    "$/MWh",
    "How far below the offer cap the climb above an Output Schedule ends",
    ("6.5.7.3(4)(a)(i)",),
    (Value(0.01),),
)
IRR_PROXY_PRICE = Parameter(
    "irr_proxy_price",
    "$/MWh",
    "Price at HSL of an IRR that has no offer",
    (*_cite("pre-RTC", "(4)(d)(i)"), *_cite("RTC+B", "(4)(c)(i)")),
    (Value(1500.0),),
)
RUC_OFFER_FLOOR = Parameter(
    "ruc_offer_floor",
    "$/MWh",
    "Lowest price of RUC-committed capacity",
    (
        *_cite("pre-RTC", "(4)(e)(i)", "(4)(e)(ii)", "(4)(e)(iii)", "(4)(e)(iv)"),
        *_cite("RTC+B", "(4)(d)(i)", "(4)(d)(ii)", "(4)(d)(iii)", "(4)(d)(iv)"),
    ),
    _NPRR1092,
)
OUTAGE_ADJUSTMENT_PRICE = Parameter(
    "outage_adjustment_price",
    "$/MWh",
    "Price of RUC-committed capacity during an Outage Schedule Adjustment, unless VOLL is less",
    _cite("NPRR930", "(4)(d)(iii)"),
    (Value(4500.0),),
)
SWITCHABLE_OFFER_FLOOR = Parameter(
    "switchable_offer_floor",
    "$/MWh",
    "Lowest price of capacity that RUC switches into ERCOT, unless VOLL is less",
    _cite("NPRR1019", "(4)(d)(v)", "(4)(d)(vi)", "(4)(d)(vii)", "(4)(d)(viii)"),
    (Value(4500.0),),
)
RUC_ANCILLARY_OFFER_FLOOR = Parameter(
    "ruc_ancillary_offer_floor",
    "$/MW/h",
    "Lowest Ancillary Service Offer price of a RUC-committed Resource",
    _cite("RTC+B", "(5)(e)(i)", "(5)(e)(ii)(B)"),
    _NPRR1092,
)
PROXY_ANCILLARY_FLOOR_LIMIT = Parameter(
    "proxy_ancillary_floor_limit",
    "$/MW/h",
    "Highest demand curve price that a proxy Ancillary Service Offer floor follows",
    _cite("NPRR1269", *(f"(5)(c){service}(A)" for service in _SERVICES)),
    (Value(2000.0),),
)
PROXY_ANCILLARY_FLOOR_SHARE = Parameter(
    "proxy_ancillary_floor_share",
    "%",
    "Share of the Ancillary Service Plan at which the demand curve is read",
    _cite("NPRR1269", *(f"(5)(c){service}(B)" for service in _SERVICES)),
    (Value(95.0),),
)
PROXY_ANCILLARY_FLOOR_MARGIN = Parameter(
    "proxy_ancillary_floor_margin",
    "$/MW/h",
    "How far below the demand curve a proxy Ancillary Service Offer floor stands",
    _cite("NPRR1269", *(f"(5)(c){service}" for service in _SERVICES)),
    (Value(0.01),),
)
