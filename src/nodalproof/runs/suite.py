"""Gathers every case: the shipped features and workbooks, and a user's own."""

import hashlib
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache, partial
from itertools import chain
from pathlib import Path

from nodalproof.cases.case import Case
from nodalproof.cases.sheets import read_golden
from nodalproof.cases.variants import with_variants
from nodalproof.catalogue.loading import load_catalogue, natural_order
from nodalproof.catalogue.model import Catalogue, Clause
from nodalproof.errors import BadInput, Problem, Problems
from nodalproof.locations import CLAUSES, FEATURES, RETIRED, SUITE, VARIANTS, VOCABULARY, WORKBOOKS
from nodalproof.scenarios.compiling import compile_feature
from nodalproof.tables.text import read_text

Reader = Callable[[Path, str, Catalogue], list[Case]]
_FEATURES, _WORKBOOKS = (".feature",), (".xlsx", ".xlsm")
_OTHER_WORKBOOKS = (".xls", ".xlsb", ".ods")
_TAGGED_ID = re.compile(r"@§?([^\s@\[]+)")


def _files(folder: Path, suffixes: Sequence[str]) -> list[Path]:
    # Excel's lock files begin with ~$, and macOS's shadow files with a dot.
    paths = (
        p for p in folder.rglob("*") if p.suffix.lower() in suffixes and not p.name.startswith(("~$", "."))
    )
    return sorted(paths, key=lambda path: natural_order(path.as_posix()))


def _shipped() -> Iterator[tuple[Reader, Path, str]]:
    for path in _files(FEATURES, _FEATURES):
        yield compile_feature, path, f"features/{path.relative_to(FEATURES).as_posix()}"
    for path in _files(WORKBOOKS, _WORKBOOKS):
        yield read_golden, path, f"golden/{path.relative_to(WORKBOOKS).as_posix()}"


def _users(reader: Reader, folder: Path, suffixes: Sequence[str]) -> Iterator[tuple[Reader, Path, str]]:
    if not folder.exists():
        raise BadInput(f"{folder}: there is no such folder.")
    paths = [folder] if folder.is_file() else _files(folder, suffixes)
    # Notepad adds .txt, and Windows hides it.
    saved_as_text = [path for path in _files(folder, (".txt",)) if Path(path.stem).suffix.lower() in suffixes]
    if misnamed := saved_as_text or [path for path in paths if path.suffix.lower() not in suffixes]:
        raise BadInput(f"{misnamed[0]}: is not named as a {suffixes[0]} file. Make its name end in that.")
    if not paths:
        raise BadInput(f"{folder}: holds no {suffixes[0]} file.")
    top = folder.absolute().parent
    for path in paths:
        # The prefix keeps a user's case from ever taking the id of a shipped one.
        yield reader, path, f"user/{path.absolute().relative_to(top).as_posix()}"


def read_cases(files: Iterator[tuple[Reader, Path, str]]) -> tuple[Case, ...]:
    catalogue = load_catalogue()
    cases: dict[str, Case] = {}
    problems: list[Problem] = []
    for reader, path, name in files:
        try:
            for case in chain.from_iterable(map(with_variants, reader(path, name, catalogue))):
                if (first := cases.setdefault(case.id, case)) is not case:
                    problems.append(
                        Problem(case.origin, f"duplicate of the case at {first.origin}. Rename one.")
                    )
        except Problems as error:
            problems += error.problems
    if problems:
        raise Problems(problems)
    return tuple(cases.values())


@cache
def shipped_cases() -> tuple[Case, ...]:
    return read_cases(_shipped())


def shipped_cases_of(clauses: Collection[Clause]) -> tuple[Case, ...]:
    """At least the cases of these clauses. A feature or a sheet that never names one is not compiled."""
    if len(clauses) > len(load_catalogue().clauses) / 2 or shipped_cases.cache_info().currsize:
        return shipped_cases()
    ids = {clause.id for clause in clauses}
    return read_cases(
        (reader if reader is compile_feature else partial(read_golden, only=ids), path, name)
        for reader, path, name in _shipped()
        if reader is not compile_feature or ids.intersection(_TAGGED_ID.findall(read_text(path)))
    )


def users_files(features: Sequence[Path], golden: Sequence[Path]) -> list[tuple[Reader, Path, str]]:
    files = [file for folder in features for file in _users(compile_feature, folder, _FEATURES)]
    files += [
        file for folder in golden for file in _users(read_golden, folder, _WORKBOOKS + _OTHER_WORKBOOKS)
    ]
    return files


def users_cases(features: Sequence[Path] = (), golden: Sequence[Path] = ()) -> tuple[Case, ...]:
    return read_cases(iter(users_files(features, golden)))


def load_cases(features: Sequence[Path] = (), golden: Sequence[Path] = ()) -> tuple[Case, ...]:
    """The whole suite, linted. Any fault raises `Problems`: no case is ever skipped."""
    own = users_cases(features, golden)
    return shipped_cases() + own


@cache
def suite_digests() -> dict[str, str]:
    """The SHA-256 of each shipped file that decides what is asked and expected."""
    paths = [*_files(CLAUSES, (".yaml",)), *(path for _, path, _ in _shipped()), VARIANTS, VOCABULARY]
    paths += [RETIRED] * RETIRED.exists()
    return {
        path.relative_to(SUITE).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest() for path in paths
    }


def suite_digest() -> str:
    lines = (f"{digest}  {name}\n" for name, digest in sorted(suite_digests().items()))
    return hashlib.sha256("".join(lines).encode()).hexdigest()
