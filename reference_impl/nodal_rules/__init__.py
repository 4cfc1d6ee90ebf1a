"""The ERCOT Nodal Protocols as code. Every rule takes a `Rulebook`."""

from nodal_rules.errors import Rejected, UnknownRules
from nodal_rules.rulebook import Rulebook

__all__ = ["Rejected", "Rulebook", "UnknownRules"]
