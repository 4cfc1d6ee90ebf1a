"""The releases that ship inside this one, and how to put a job to one of them.

A suite is more than its files: the judges, the tolerances and the choice of cases are code. So a release is
kept whole, and grades its own evidence. Only this install's archives are run, and nothing from a bundle.
"""

import base64
import hashlib
import io
import json
import subprocess
import sys
import tarfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from pydantic import BaseModel

from nodalproof.errors import BadInput
from nodalproof.locations import RELEASES, RETIRED

FORMAT = 1
INDEX = RELEASES / "index.json"
_DRIVER = Path(__file__).with_name("driver.py")


class Release(BaseModel):
    version: str
    suite_digest: str
    sha256: str
    """Of its archive."""

    @property
    def harness(self) -> str:
        return f"nodalproof {self.version}"

    @property
    def archive(self) -> Path:
        return RELEASES / f"{self.version}.tar.xz"

    def files(self) -> dict[str, bytes]:
        """By their paths in an installed copy."""
        data = self.archive.read_bytes() if self.archive.exists() else b""
        if hashlib.sha256(data).hexdigest() != self.sha256:
            raise BadInput(f"{self.archive}: is missing or damaged. Install nodalproof again.")
        with tarfile.open(fileobj=io.BytesIO(data)) as archive:
            return {entry.name: file.read() for entry in archive if (file := archive.extractfile(entry))}

    def do(self, job: str, **arguments: object) -> Any:
        return do_job(self.files(), job, **arguments)


class Index(BaseModel):
    format: int = FORMAT
    releases: list[Release] = []
    """Oldest first."""


@cache
def kept_releases() -> list[Release]:
    return Index.model_validate_json(INDEX.read_bytes()).releases if INDEX.exists() else []


def release_of(harness: str, suite_digest: str) -> Release | None:
    """The release of that name with that suite, or else the latest that has the suite."""
    found = [release for release in reversed(kept_releases()) if release.suite_digest == suite_digest]
    return next((release for release in found if release.harness == harness), found[0] if found else None)


class Retired(BaseModel):
    """What an earlier release had, and this one has not, or not in that form. A plan may still name it."""

    format: int = FORMAT
    cases: list[str] = []
    duties: list[str] = []
    """Clauses that were attested."""
    changed: list[str] = []
    """Cases that keep their ids, with another question or under other clauses."""
    tested: list[str] = []
    """Clauses that had cases."""


@cache
def retired() -> Retired:
    return Retired.model_validate_json(RETIRED.read_bytes()) if RETIRED.exists() else Retired()


@contextmanager
def unpacked(files: Mapping[str, bytes]) -> Iterator[Path]:
    with TemporaryDirectory(prefix="nodalproof-") as folder:
        for name, content in files.items():
            (path := Path(folder, name)).parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        yield Path(folder)


def do_job(files: Mapping[str, bytes], job: str, /, **arguments: object) -> Any:
    """Run a job of `driver.py` on the release that has these files, in a process of its own."""
    with unpacked(files) as folder:
        done = subprocess.run(
            [sys.executable, "-P", "-B", str(_DRIVER), str(folder), job],
            input=json.dumps(arguments).encode(),
            capture_output=True,
            cwd=folder,
            check=False,
        )
    if done.returncode:
        last = done.stderr.decode("utf-8", "replace").strip().rpartition("\n")[2]
        raise BadInput(f"The release that is kept for this evidence could not run: {last:.300}")
    return json.loads(done.stdout)


def encoded(files: Mapping[str, bytes]) -> dict[str, str]:
    return {name: base64.b64encode(content).decode() for name, content in files.items()}


def decoded(files: Mapping[str, str]) -> dict[str, bytes]:
    return {name: base64.b64decode(content) for name, content in files.items()}
