import os
import subprocess
import sys
import zipfile

from nodalproof.locations import SUITE


def test_the_wheel_runs_in_an_empty_folder(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(build, cwd=SUITE, check=True, capture_output=True)
    site, empty = tmp_path / "site", tmp_path / "empty"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    assert sorted(p.name for p in site.iterdir() if p.suffix != ".dist-info") == ["nodal_rules", "nodalproof"]
    empty.mkdir()

    def python(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(site)}
        done = subprocess.run(
            [sys.executable, *arguments], cwd=empty, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    assert python("-c", "from nodalproof.locations import SUITE; print(SUITE)").startswith(
        str(site.resolve())
    )
    assert "Verdict: PASSED" in python("-m", "nodalproof", "run", "--revision", "NPRR1092")
    assert (empty / "reports" / "report.html").exists()
