"""The generic Shadow Price caps of transmission constraints."""

from typing import Literal

from nodal_rules.caps import parameters as p
from nodal_rules.errors import Rejected
from nodal_rules.rulebook import Rulebook

ConstraintKind = Literal["base_case", "voltage", "contingency"]


def generic_cap(kind: ConstraintKind, kv: float | None, rules: Rulebook) -> float:
    """22P-3.5: the cap in $/MW. Only an N-1 constraint needs `kv`, the voltage of its overloaded element."""
    if kind != "contingency":
        return rules[p.BASE_CASE_CAP]
    if kv is None:
        raise Rejected("kv: is missing, and the cap of an N-1 constraint depends on its voltage")
    if kv > rules[p.MIDDLE_VOLTAGE_TO]:
        return rules[p.HIGH_VOLTAGE_CAP]
    if kv >= rules[p.MIDDLE_VOLTAGE_FROM]:
        return rules[p.MIDDLE_VOLTAGE_CAP]
    return rules[p.LOW_VOLTAGE_CAP]
