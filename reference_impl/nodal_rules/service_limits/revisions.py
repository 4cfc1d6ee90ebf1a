"""The revisions that the grey boxes of 3.16 name."""

from datetime import date

from nodal_rules.revision import Revision

Revision("NPRR1128", "awaiting implementation")
Revision("NPRR1171", "awaiting implementation")
Revision("NPRR1213", "awaiting implementation", needs=("NPRR1171",))
# The earliest edition known to hold its text. ERCOT may have implemented it sooner.
Revision("NPRR1183", "in force", date(2025, 4, 1))
