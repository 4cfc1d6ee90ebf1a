"""The Resource Statuses of 3.9.1, by what they mean to SCED."""

from typing import Literal

from nodal_rules.services import SERVICES, Service

Status = Literal[
    "ON", "ONRUC", "ONOS", "ONOPTOUT", "ONEMR", "OFFQS", "STARTUP", "SHUTDOWN",
    "ONREG", "ONOSREG", "ONDSR", "ONDSRREG", "ONFFRRRS", "FRRSUP",
    "ONTEST", "ONHOLD", "ONSC", "ONRR", "ONECRS",
    "OFF", "OFFNS", "OUT", "EMR", "EMRSWGR",
    "ONL", "ONCLR", "ONRGL", "OUTL",
]  # fmt: skip
Start = Literal["non_spin_deployment", "quick_start"]

# On-Line, but at its telemetered output whatever the price.
HELD = frozenset({"ONTEST", "ONHOLD", "ONSC", "ONRR", "ONECRS"})
OFF_LINE = frozenset({"OFF", "OFFNS", "OUT", "EMR", "EMRSWGR", "OUTL"})
DELETED_BY_RTC = frozenset({
    "ONREG", "ONOSREG", "ONDSR", "ONDSRREG", "ONFFRRRS", "FRRSUP",
    "ONRR", "ONECRS", "OFFNS", "ONCLR", "ONRGL",
})  # fmt: skip
_LOADS_ONLY = frozenset({"ONL", "ONCLR", "ONRGL", "OUTL"})
_OF_LOADS = _LOADS_ONLY | {"ON", "ONTEST", "ONHOLD"}
_OF_ESRS = frozenset({"ON", "ONOS", "ONTEST", "ONEMR", "ONHOLD", "OUT", "EMR", "EMRSWGR"})

_SOME_SERVICES: dict[Status, tuple[Service, ...]] = {
    "OFF": ("non_spin",),
    "OFFQS": ("ecrs", "non_spin"),
    "ONSC": ("rrs", "ecrs"),
    "STARTUP": (),
    "SHUTDOWN": (),
}


def eligible_services(status: Status, start: Start | None = None) -> tuple[Service, ...]:
    """The services that SCED may award to a qualified Resource in this status."""
    if status == "STARTUP" and start:
        # 6.4.9.1.1(4), (5): a unit that ERCOT started keeps what it could give while Off-Line.
        status = "OFFQS" if start == "quick_start" else "OFF"
    return _SOME_SERVICES.get(status, () if status in HELD or status in OFF_LINE else SERVICES)


def fits(status: Status, load: bool, esr: bool, rtc: bool = False) -> bool:
    """Whether a Load Resource, an ESR or else a Generation Resource can have this status."""
    if rtc and status in DELETED_BY_RTC:
        return False
    if load:
        return status in _OF_LOADS
    return status in _OF_ESRS if esr else status not in _LOADS_ONLY
