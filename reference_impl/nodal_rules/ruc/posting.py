"""Where ERCOT posts RUC's reports."""

from typing import Literal

from nodal_rules.rulebook import Rulebook

Site = Literal["mis_secure_area", "ercot_website"]


def posting_site(rules: Rulebook) -> Site:
    return "ercot_website" if rules.has("NPRR1239") else "mis_secure_area"
