"""Which modules of the reference state a rule. The rest are left unmutated, each for the reason given."""

import ast
from fnmatch import fnmatch
from functools import cache
from pathlib import Path

import nodal_rules

ROOT = Path(nodal_rules.__file__).parent

_FRAMEWORK = ("rulebook", "parameter", "revision", "discovery", "operation", "working", "record", "units")
LEFT_OUT = {
    "the Rulebook and the registry, which state no rule": [f"{name}.py" for name in _FRAMEWORK],
    "the judges, which grade an answer and take no part in giving it": ["*judg*.py", "*/judging/*"],
    "the solvers' drivers and their self-checks, which hold no Protocol text": [
        "optimisation/*",
        "day_ahead/tightening.py",
        *(f"commitment/{name}.py" for name in ("diving", "highs", "optimum", "solving", "tangents")),
    ],
    "PGLib's ramp limits, which the Protocols do not state": ["commitment/ramps.py"],
}


def rule_modules() -> list[str]:
    """Paths below `nodal_rules`, such as `offers/ruc.py`."""
    names = sorted(path.relative_to(ROOT).as_posix() for path in ROOT.rglob("*.py"))
    patterns = [pattern for group in LEFT_OUT.values() for pattern in group]
    return [name for name in names if not any(fnmatch(name, pattern) for pattern in patterns)]


def module_path(name: str) -> str:
    return name.removeprefix("nodal_rules.").replace(".", "/") + ".py"


@cache
def _imports(module: str) -> set[str]:
    names = set()
    for node in ast.walk(ast.parse((ROOT / module).read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            names |= {str(node.module), *(f"{node.module}.{alias.name}" for alias in node.names)}
    return {path for path in map(module_path, names) if (ROOT / path).is_file()}


@cache
def imported_by(module: str) -> frozenset[str]:
    """The module and all that it imports, at any depth. An operation can reach no other."""
    found, pending = {module}, [module]
    while pending:
        new = _imports(pending.pop()) - found
        found |= new
        pending += new
    return frozenset(found)
