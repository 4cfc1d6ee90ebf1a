"""Finds the files behind a user's paths: in folders, in zips, and in zips inside zips."""

import io
import os
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import IO, Literal, NamedTuple, Self

from nodalproof.errors import BadInput

# ERCOT's bulk downloads are zips of zips. A year of five-minute files has 105,120 members, the largest
# real member is under 1 GB, and the most repetitive packs about 100 to 1.
MAX_ZIP_DEPTH = 4
MAX_FILES = 1_000_000
MAX_MEMBER_BYTES = 50_000_000_000
MAX_INNER_ZIP_BYTES = 500_000_000
MAX_PACKING = 500
_PACKING_MATTERS_FROM = 50_000_000

Kind = Literal["text", "workbook", "old workbook", "other"]
_KINDS: dict[str, Kind] = {
    **dict.fromkeys((".csv", ".tsv", ".txt"), "text"),
    **dict.fromkeys((".xlsx", ".xlsm"), "workbook"),
    **dict.fromkeys((".xls", ".xlsb", ".ods"), "old workbook"),
}
_UNREADABLE = (OSError, EOFError, zipfile.BadZipFile, zlib.error, NotImplementedError)


class Source(NamedTuple):
    """One file, as a reference that another process can open."""

    path: Path
    members: tuple[str, ...]
    """The way to it through zips, outermost first."""
    name: str
    size: int
    kind: Kind
    named: bool = False
    """Whether the user named this very file, so that it may not be passed over as unrelated."""

    @property
    def stem(self) -> str:
        return PurePosixPath(self.members[-1]).stem if self.members else self.path.stem


class Opener:
    """Opens sources, and keeps the last zips open, since listing a large one for each member is slow."""

    def __init__(self) -> None:
        self._zips: list[tuple[tuple[Path, tuple[str, ...]], zipfile.ZipFile]] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._close(0)

    def _close(self, depth: int) -> None:
        while len(self._zips) > depth:
            self._zips.pop()[1].close()

    def zip(self, path: Path, members: tuple[str, ...]) -> zipfile.ZipFile:
        depth = len(members)
        if depth >= len(self._zips) or self._zips[depth][0] != (path, members):
            inner = io.BytesIO(self.zip(path, members[:-1]).read(members[-1])) if members else None
            self._close(depth)
            self._zips.append(((path, members), zipfile.ZipFile(inner or path)))
        return self._zips[depth][1]

    @contextmanager
    def open(self, source: Source) -> Iterator[IO[bytes]]:
        path, members = source.path, source.members
        with (
            _reading(source.name),
            self.zip(path, members[:-1]).open(members[-1]) if members else path.open("rb") as stream,
        ):
            yield stream


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except _UNREADABLE as error:
        if isinstance(error, OSError) and error.strerror:
            raise BadInput(f"{name}: cannot be read: {error.strerror}.") from None
        raise BadInput(
            f"{name}: cannot be unpacked ({error or 'it ends too soon'}). Download it again."
        ) from None


def find_sources(paths: Iterable[Path]) -> list[Source]:
    """Every file at or under the paths, once, by name. Hidden files and Excel's locks are left out."""
    found: dict[tuple[Path, tuple[str, ...]], Source] = {}
    with Opener() as opener:
        for path in paths:
            for file in _files(path) if path.is_dir() else [path]:
                for source in _sources(file, file == path, opener):
                    found.setdefault((source.path, source.members), source)
                    if len(found) > MAX_FILES:
                        raise BadInput(f"{path}: holds more than the limit of {MAX_FILES:,} files.")
    return list(found.values())


def _is_litter(name: str) -> bool:
    return name.startswith((".", "~$")) or name == "__MACOSX"


def _files(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        raise BadInput(f"{error.filename}: cannot be read: {error.strerror}.")

    seen = set()
    for parent, folders, files in os.walk(folder, onerror=refuse, followlinks=True):
        real = Path(parent).resolve()
        folders[:] = [] if real in seen else sorted(name for name in folders if not _is_litter(name))
        seen.add(real)
        yield from (Path(parent, name) for name in sorted(files) if not _is_litter(name))


def _sources(path: Path, named: bool, opener: Opener) -> Iterator[Source]:
    name, suffix = str(path), path.suffix.lower()
    kind = _KINDS.get(suffix, "other")
    with _reading(name):
        size, whole = path.stat().st_size, path.resolve()
        if not whole.is_file():
            if named:
                raise BadInput(f"{name}: is not a file on disk. Save it to one first.")
            return
        packed = suffix == ".zip"
        if named and kind in ("text", "other"):
            # A download may have lost its extension, so the content decides.
            with path.open("rb") as file:
                packed = packed or file.read(4) == b"PK\x03\x04"
            is_workbook = packed and "xl/workbook.xml" in opener.zip(whole, ()).namelist()
            kind, packed = "workbook" if is_workbook else "text", packed and not is_workbook
    if packed:
        yield from _members(whole, (), name, opener)
    else:
        yield Source(whole, (), name, size, kind, named)


def _members(path: Path, members: tuple[str, ...], name: str, opener: Opener) -> Iterator[Source]:
    if len(members) >= MAX_ZIP_DEPTH:
        raise BadInput(f"{name}: zips are nested deeper than the limit of {MAX_ZIP_DEPTH}.")
    with _reading(name):
        parts = sorted(opener.zip(path, members).infolist(), key=lambda part: part.filename)
    checksums: dict[str, int] = {}
    for part in parts:
        inner = PurePosixPath(part.filename.replace("\\", "/"))
        if part.is_dir() or any(_is_litter(step) for step in inner.parts if step != ".."):
            continue
        place, way, suffix = f"{name}/{inner}", (*members, part.filename), inner.suffix.lower()
        if checksums.setdefault(part.filename, part.CRC) != part.CRC:
            raise BadInput(f"{place}: the zip holds two different files of this name. Keep one.")
        if suffix == ".zip":
            _check_member(part, place, MAX_INNER_ZIP_BYTES)
            yield from _members(path, way, place, opener)
        else:
            if suffix in _KINDS:
                _check_member(part, place, MAX_MEMBER_BYTES)
            yield Source(path, way, place, part.file_size, _KINDS.get(suffix, "other"))


def _check_member(part: zipfile.ZipInfo, place: str, most: int) -> None:
    if part.flag_bits & 1:
        raise BadInput(f"{place}: is locked with a password. Unzip it first.")
    if part.file_size > most:
        raise BadInput(f"{place}: is larger than the limit of {most // 10**6:,} MB. Unzip it first.")
    if part.file_size > max(_PACKING_MATTERS_FROM, MAX_PACKING * part.compress_size):
        raise BadInput(f"{place}: unpacks to more than the limit of {MAX_PACKING} times its size.")
