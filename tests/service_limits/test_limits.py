"""The QSEs' limits together are the system's, and the system's leave room for the other Resources."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nodal_rules import Rejected, Rulebook
from nodal_rules.operation import all_operations

RULES = Rulebook("2025-06-10")
MW = st.floats(1, 5000)
SHARES = st.lists(st.integers(1, 100), min_size=1, max_size=6).map(
    lambda parts: [p / sum(parts) for p in parts]
)


@given(MW, MW, SHARES)
def test_rrs_shares_add_up_and_leave_room_for_primary_frequency_response(requirement, posted, shares):
    idle = dict.fromkeys(("self_arranged_load", "self_arranged_ffr", "sold_load", "sold_ffr"), 0)
    qses = [{"name": f"Q{n}", "load_ratio_share": share, **idle} for n, share in enumerate(shares)]
    hour = {"requirement": requirement, "posted_pfr_minimum": posted, "ffr_maximum": 450, "qses": qses}
    limits = all_operations()["rrs_limits"](hour, RULES)
    assert sum(row.limit for row in limits.self_arrangements) == pytest.approx(limits.limit)
    assert requirement - limits.limit >= max(min(requirement, max(posted, 1150)), 0.4 * requirement) - 1e-9


@given(MW, st.none() | st.floats(0, 100), st.none() | MW, SHARES)
def test_ecrs_shares_add_up_to_no_more_than_half(requirement, percent, mw, shares):
    qses = [
        {"name": f"Q{n}", "obligation": share * requirement, "self_arranged_load": 0, "sold_load": 0}
        for n, share in enumerate(shares)
    ]
    hour = {"requirement": requirement, "percent_limit": percent, "mw_limit": mw, "qses": qses}
    limits = all_operations()["ecrs_limits"](hour, RULES)
    assert sum(row.limit for row in limits.self_arrangements) == pytest.approx(limits.limit)
    assert limits.limit <= requirement / 2


def test_fast_regulation_ends_with_rtc():
    with pytest.raises(Rejected, match="ended FRRS"):
        all_operations()["fast_regulation_limits"]({"resources": []}, Rulebook("2025-12-05"))
