"""The two ways in which a rule declines to answer."""


class Rejected(ValueError):
    """The input is missing, impossible, or one that no rule covers. The message names the field."""


class UnknownRules(ValueError):
    """The wording of the day is not known, or the set of revisions cannot exist."""
