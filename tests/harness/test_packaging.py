import os
import subprocess
import sys
import zipfile

import pytest

from nodalproof.locations import SUITE


def from_a_wheel(site, tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(build, cwd=SUITE, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)


def from_a_git_url(site, tmp_path):
    if not (SUITE / ".git").exists():
        pytest.skip("needs a git clone")
    offline = [
        "--no-index",
        "--no-deps",
        "--no-build-isolation",
        "--no-compile",
        "--disable-pip-version-check",
    ]
    install = [sys.executable, "-m", "pip", "install", *offline, "--target", site, f"git+{SUITE.as_uri()}"]
    done = subprocess.run(install, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("install", [from_a_wheel, from_a_git_url])
def test_an_installed_copy_runs_in_an_empty_folder(tmp_path, install):
    site, empty = tmp_path / "site", tmp_path / "empty"
    install(site, tmp_path)
    installed = {path.name for path in site.iterdir() if path.suffix != ".dist-info"} - {"bin"}
    assert installed == {"nodal_rules", "nodalproof"}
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
