"""The revisions that wait in the grey boxes of 5.5.2."""

from nodal_rules.revision import Revision

Revision("NPRR1032", "awaiting implementation", needs=("RTC+B",))
Revision("NPRR1239", "awaiting implementation")
