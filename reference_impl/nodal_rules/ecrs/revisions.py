"""The revision that NPRR1224's new section has a grey box for."""

from datetime import date

from nodal_rules.revision import Revision

Revision("NPRR1058", "in force", date(2025, 4, 1))
