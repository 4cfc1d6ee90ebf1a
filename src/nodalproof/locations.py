"""Where the suite is: inside an installed package, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

SUITE = _PACKAGE / "suite" if (_PACKAGE / "suite").is_dir() else _PACKAGE.parents[1]
CLAUSES = SUITE / "clauses"
FEATURES = SUITE / "features"
VARIANTS = FEATURES / "variants.yaml"
WORKBOOKS = SUITE / "golden" / "workbooks"
VOCABULARY = SUITE / "steps" / "vocabulary.py"
STRENGTH = SUITE / "reports" / "strength.json"
RELEASES = SUITE / "releases"
RETIRED = RELEASES / "retired.json"
