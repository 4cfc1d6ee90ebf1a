"""14.9.4 and 14.9.5: how far offsets can be used, and how requirements become whole RECs.

Shares are exact fractions, so that no rounding error can decide who owes a REC.
"""

from collections.abc import Mapping
from fractions import Fraction
from math import floor


def usable_offsets(
    statewide: Fraction, shares: Mapping[str, Fraction], offsets: Mapping[str, Fraction]
) -> dict[str, Fraction]:
    """14.9.4(1), 14.9.5(2): EO = min(offsets, share × (SSRR + TUO)), where TUO is the sum of every EO.

    Each round finds more entities whose offsets exceed what they could owe, and solves for SSRR + TUO with
    those held to a final requirement of zero. That total only falls, so the rounds end at the exact solution.
    """
    held: set[str] = set()
    while True:
        free = [name for name in shares if name not in held]
        gross = (statewide + sum(offsets[name] for name in free)) / sum(shares[name] for name in free)
        more = {name for name in free if offsets[name] > shares[name] * gross}
        if not more:
            return {name: min(offsets[name], share * gross) for name, share in shares.items()}
        held |= more


def nearest(amount: Fraction) -> int:
    return floor(amount + Fraction(1, 2))


def whole_recs(amounts: Mapping[str, Fraction]) -> dict[str, int]:
    """14.9.5(2): whole numbers that add up to the rounded total, with the largest fractions rounded up."""
    whole = {name: floor(amount) for name, amount in amounts.items()}
    left = nearest(sum(amounts.values(), Fraction())) - sum(whole.values())
    for name in sorted(amounts, key=lambda name: (whole[name] - amounts[name], name))[:left]:
        whole[name] += 1
    return whole
