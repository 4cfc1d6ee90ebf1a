"""The revisions that touch only SCED."""

from datetime import date

from nodal_rules.revision import Revision

# The earliest edition at hand that has its wording outside a grey box. It may have gone live before.
Revision("NPRR1290", "in force", date(2026, 11, 6), needs=("RTC+B",))
