"""Work that is spread over this machine's cores."""

import subprocess
import sys

SOLVES_THEN_SPREADS = """
import highspy
from nodalproof.workers import Workers

def solve(most):
    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("threads", 2)
    highs.setOptionValue("presolve", "off")
    x, y = highs.addIntegral(0, 100), highs.addIntegral(0, 100)
    highs.addConstr(2 * x + 2 * y <= most)
    highs.maximize(x + y)
    return round(highs.getObjectiveValue())

if __name__ == "__main__":
    solve(3)
    with Workers(jobs=2) as workers:
        print(*workers.map(solve, [5, 7, 9], "Solving"))
"""


def test_a_worker_can_solve_after_its_parent_has(tmp_path):
    """A fork would leave each worker waiting for threads that only the parent's HiGHS has."""
    (script := tmp_path / "script.py").write_text(SOLVES_THEN_SPREADS)
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, timeout=120)
    assert done.stdout.split() == ["2", "3", "4"], done.stderr
