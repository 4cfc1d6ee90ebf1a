"""The revisions that wait in grey boxes of 1.3.1.1."""

from nodal_rules.revision import Revision

Revision("NPRR829", "awaiting implementation")
Revision("NPRR857", "awaiting implementation")
Revision("NPRR995", "awaiting implementation")
