"""The last day of the wording of 6.5.1.1 that the filings show."""

from datetime import date

from nodal_rules.errors import UnknownRules
from nodal_rules.rulebook import Rulebook

_LAST_DAY = date(2026, 11, 5)


def require_filed_wording(rules: Rulebook, paragraph: str) -> None:
    """The edition of 2026-11-06 asks other things in these paragraphs, so an answer would mislead."""
    if rules.as_of > _LAST_DAY:
        raise UnknownRules(
            f"The wording of {paragraph} is known until {_LAST_DAY}, and was rewritten by {rules.as_of}. "
            "Give an earlier day with --as-of."
        )
