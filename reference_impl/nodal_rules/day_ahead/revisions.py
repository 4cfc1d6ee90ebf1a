"""The revision that waits in a grey box of 4.5.1(5)."""

from nodal_rules.revision import Revision

Revision("NPRR1004", "awaiting implementation")
