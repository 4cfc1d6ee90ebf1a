"""nodalproof lint"""

from nodalproof.commands._options import Features, Golden
from nodalproof.terminal import say


def command(features: Features = None, golden: Golden = None) -> None:
    """Check scenarios and workbooks without running them."""
    from nodalproof.runs.suite import load_cases, users_cases

    cases = users_cases(features or (), golden or ()) if features or golden else load_cases()
    say(f"{len(cases):,} cases, no faults.")
