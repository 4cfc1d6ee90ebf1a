"""Keeps this checkout as a release: `python -m nodalproof.releases.keeping [--again]`."""

import hashlib
import io
import subprocess
import sys
import tarfile
import zipfile
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from nodalproof.atomic import write_file
from nodalproof.locations import RELEASES, RETIRED, SUITE
from nodalproof.releases.kept import INDEX, Index, Release, Retired, do_job, kept_releases

_INSIDE = "nodalproof/suite/releases/"


def release_files(checkout: Path) -> dict[str, bytes]:
    """What the checkout's wheel installs, without the releases that it keeps in turn."""
    with TemporaryDirectory() as folder:
        build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder]
        subprocess.run(build, cwd=checkout, check=True, capture_output=True)
        with zipfile.ZipFile(next(Path(folder).glob("*.whl"))) as wheel:
            return {
                name: wheel.read(name)
                for name in sorted(wheel.namelist())
                if ".dist-info/" not in name
                and (not name.startswith(_INSIDE) or name == _INSIDE + RETIRED.name)
            }


def _archive(files: Mapping[str, bytes]) -> bytes:
    data = io.BytesIO()
    with tarfile.open(fileobj=data, mode="w:xz") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return data.getvalue()


def _retired(suite: dict[str, Any], before: list[dict[str, Any]]) -> Retired:
    cases, duties = (
        sorted({name for old in before for name in old[part]} - set(suite[part]))
        for part in ("requests", "duties")
    )
    changed = {
        id
        for old in before
        for id in old["requests"].keys() & suite["requests"].keys()
        if old["requests"][id] != suite["requests"][id] or set(old["clauses"][id]) - set(suite["clauses"][id])
    }
    were, are = (
        {key for s in suites for keys in s["clauses"].values() for key in keys}
        for suites in (before, [suite])
    )
    return Retired(cases=cases, duties=duties, changed=sorted(changed), tested=sorted(were - are))


def keep(checkout: Path, again: bool = False) -> Release:
    """Add the checkout's version to the index. `again` replaces the latest, if it is not on main yet."""
    suite = do_job(release_files(checkout), "suite")
    earlier = [release for release in kept_releases() if release.version != suite["version"]]
    if earlier != kept_releases() and not (again and earlier == kept_releases()[:-1]):
        sys.exit(f"{suite['version']} has been released. Give the checkout a new version number.")
    retired = _retired(suite, [release.do("suite") for release in earlier])
    write_file(RETIRED, retired.model_dump_json(indent=2) + "\n")
    files = release_files(checkout)
    suite, archive = do_job(files, "suite"), _archive(files)  # the retired names are part of the suite
    digest = hashlib.sha256(archive).hexdigest()
    release = Release(version=suite["version"], suite_digest=suite["digest"], sha256=digest)
    write_file(release.archive, archive)
    write_file(INDEX, Index(releases=[*earlier, release]).model_dump_json(indent=2) + "\n")
    return release


if __name__ == "__main__":
    print(f"Kept {keep(SUITE, again=sys.argv[1:] == ['--again']).harness} in {RELEASES}")
