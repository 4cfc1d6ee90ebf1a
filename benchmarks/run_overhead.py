"""The cost per case of `nodalproof run`, against bare pytest-bdd on the same features.

Bare pytest-bdd matches each step to one definition that does nothing. `nodalproof run` also lints, reads the
workbooks, compares, and writes every report. The reference's own time is taken off it.
Times are CPU time.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from nodalproof.cases.case import Case
from nodalproof.cases.grading import grade
from nodalproof.locations import FEATURES
from nodalproof.runs.suite import shipped_cases
from nodalproof.systems.reference import Reference

BARE = f"""
from pytest_bdd import parsers, scenarios, step

@step(parsers.re(".+"))
def nothing():
    pass

scenarios({str(FEATURES)!r})
"""
CONFTEST = "def pytest_bdd_apply_tag(tag, function):\n    return True\n"


def cpu_seconds(folder: str, *arguments: str) -> float:
    before = os.times()
    subprocess.run([sys.executable, "-m", *arguments], cwd=folder, check=True, capture_output=True)
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def reference_seconds(cases: Sequence[Case]) -> tuple[float, float]:
    """The time in the rules, and in their judges, which solve an optimisation again to grade it."""
    rules = judges = 0.0
    for case in cases:
        started = time.process_time()
        reply = Reference().ask(case.request)
        answered = time.process_time()
        if case.judged:
            grade(case, reply)
        rules, judges = rules + answered - started, judges + time.process_time() - answered
    return rules, judges


def main() -> None:
    cases = shipped_cases()
    scenarios = sum(bool(case.steps) for case in cases)
    rules, judges = reference_seconds(cases)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "test_bare.py").write_text(BARE)
        Path(folder, "conftest.py").write_text(CONFTEST)
        bare = cpu_seconds(folder, "pytest", "-q", "--disable-plugin-autoload", "-p", "pytest_bdd.plugin")
        started = time.perf_counter()
        whole = cpu_seconds(folder, "nodalproof", "run")
        elapsed = time.perf_counter() - started
    print(f"bare pytest-bdd  {bare:.1f} s for {scenarios:,} cases")
    print(f"nodalproof run   {whole:.1f} s for {len(cases):,} cases ({elapsed:.1f} s elapsed)")
    print(f"of which         {rules:.1f} s in the rules and {judges:.1f} s in their judges")
    for name, seconds in {"rules": whole - rules, "rules and judges": whole - rules - judges}.items():
        print(
            f"less the {name}: {seconds / len(cases) / (bare / scenarios):.2f} times bare pytest-bdd a case"
        )


if __name__ == "__main__":
    main()
