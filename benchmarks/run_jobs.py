"""The elapsed time of a whole `nodalproof run` on one core's worth of jobs, and on two."""

import subprocess
import sys
import tempfile
import time


def elapsed(jobs: int) -> float:
    with tempfile.TemporaryDirectory() as folder:
        started = time.perf_counter()
        command = [sys.executable, "-m", "nodalproof", "run", "--jobs", str(jobs)]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
        return time.perf_counter() - started


if __name__ == "__main__":
    one, two = elapsed(1), elapsed(2)
    print(f"--jobs 1  {one:.1f} s\n--jobs 2  {two:.1f} s\nTwo are {one / two:.2f} times as fast as one.")
