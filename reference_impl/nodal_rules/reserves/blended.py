"""NPRR1268's split: every service has a share of the MCL, and of the AORDC's slope beyond it."""

from collections.abc import Mapping, Sequence
from itertools import chain
from math import ceil

from nodal_rules.curves import Pairs
from nodal_rules.errors import Rejected
from nodal_rules.reserves import demand_curve_parameters as p
from nodal_rules.reserves.aordc import Aordc, nearest_mw
from nodal_rules.rulebook import Rulebook
from nodal_rules.services import Service
from nodal_rules.working import note, rests_on


def _exact(mw: float) -> float:
    """Drops binary noise, which would otherwise choose the branch for a sum exactly at the MCL."""
    return round(mw, 9)


def mcl_quantities(plan: Mapping[Service, float], rules: Rulebook) -> dict[Service, float]:
    """4.4.12(7)(a): RUMW, RRSMW, ECRSMW and NSMW, the MW of each service inside the MCL."""
    mcl, least_ecrs, non_spin = rules[p.MCL], rules[p.ECRSMWMIN], rules[p.NSMWMIN]
    reg_up = rules[p.RUPCT] * plan["reg_up"] / 100
    rrs = rules[p.RRSPCTMAX] * plan["rrs"] / 100
    ecrs = rules[p.ECRSPCTMAX] * plan["ecrs"] / 100
    excess = _exact(reg_up + rrs + ecrs + non_spin - mcl)
    if excess < 0:
        non_spin = mcl - reg_up - rrs - ecrs
    elif _exact(reg_up + rrs + least_ecrs + non_spin) > mcl:
        ecrs = least_ecrs
        rrs = mcl - reg_up - ecrs - non_spin
    else:
        rrs -= rules[p.RRS_SHARE_OF_EXCESS] * excess
        ecrs -= (1 - rules[p.RRS_SHARE_OF_EXCESS]) * excess
    if _exact(rrs) < 0:
        raise Rejected(f"plan: its Reg-Up and ECRS would leave {rrs:g} MW of RRS inside the MCL")
    return {
        "reg_up": note("4.4.12(7)(a)", "RUMW", _exact(reg_up), "MW"),
        "rrs": note("4.4.12(7)(a)", "RRSMW", _exact(rrs), "MW"),
        "ecrs": note("4.4.12(7)(a)", "ECRSMW", _exact(ecrs), "MW"),
        "non_spin": note("4.4.12(7)(a)", "NSMW", _exact(non_spin), "MW"),
    }


def blended_curves(plan: Mapping[Service, float], curve: Aordc, rules: Rulebook) -> dict[Service, Pairs]:
    """4.4.12(7): a block at each service's highest price, and then its 1 MW segments of the AORDC."""
    exact = mcl_quantities(plan, rules)
    inside = {service: float(nearest_mw(mw)) for service, mw in exact.items()}
    if inside != exact:
        rests_on("asdc-whole-mw")
    rests_on("asdc-linear-approximation")
    wanted = {service: max(ceil(plan[service] - mw), 0) for service, mw in inside.items()}

    reg_up, left = _evenly_spaced(curve.points, wanted["reg_up"], rules[p.REG_UP_MIN_PRICE], "reg_up")
    rrs, left = _evenly_spaced(left, wanted["rrs"], rules[p.RRS_MIN_PRICE], "rrs")
    ecrs, non_spin = _alternately(left, wanted["ecrs"], wanted["non_spin"])

    def steps(service: Service, above_voll: float, prices: Sequence[float], end: float) -> Pairs:
        return _steps(inside[service], curve.voll + above_voll, prices, end)

    non_spin_end = max(inside["non_spin"] + len(non_spin), plan["non_spin"])
    return {
        "reg_up": steps("reg_up", rules[p.REG_UP_ABOVE_VOLL], reg_up, plan["reg_up"]),
        "rrs": steps("rrs", rules[p.RRS_ABOVE_VOLL], rrs, plan["rrs"]),
        "ecrs": steps("ecrs", rules[p.ECRS_ABOVE_VOLL], ecrs, plan["ecrs"]),
        "non_spin": steps("non_spin", 0.0, non_spin, non_spin_end),
    }


def _evenly_spaced(
    prices: Sequence[float], wanted: int, lowest: float, service: Service
) -> tuple[list[float], list[float]]:
    """4.4.12(7)(b)(i), (ii): `wanted` segments from the first to the last at `lowest`, and the rest."""
    last = sum(price >= lowest for price in prices) - 1
    if wanted > last + 1:
        raise Rejected(
            f"plan: {service} needs {wanted} segments of the AORDC, which has only {last + 1} for it"
        )
    if wanted:
        rests_on("asdc-evenly-spaced")
    taken = {nearest_mw(n * last / max(wanted - 1, 1)) for n in range(wanted)}
    return [prices[n] for n in sorted(taken)], [price for n, price in enumerate(prices) if n not in taken]


def _alternately(prices: Sequence[float], ecrs: int, non_spin: int) -> tuple[list[float], list[float]]:
    """4.4.12(7)(b)(iii), (iv): turns until one plan is met; then the other's plan; the rest to Non-Spin."""
    if ecrs > non_spin:
        rests_on("asdc-alternation")
    turns = 2 * min(ecrs, non_spin)
    ecrs_end = ecrs + min(ecrs, non_spin)
    return [*prices[:turns:2], *prices[turns:ecrs_end]], [*prices[1:turns:2], *prices[ecrs_end:]]


def _steps(block: float, top: float, prices: Sequence[float], end: float) -> Pairs:
    starts = [block + number for number in range(len(prices))]
    ends = [*starts[1:], min(block + len(prices), end)]
    corners = zip(zip(starts, prices, strict=True), zip(ends, prices, strict=False), strict=True)
    points = [(0.0, top), (block, top), *chain.from_iterable(corners)]
    if points[-1][0] < end:
        rests_on("asdc-plan-beyond-the-aordc")
        points += [(points[-1][0], 0.0), (end, 0.0)]
    return points
