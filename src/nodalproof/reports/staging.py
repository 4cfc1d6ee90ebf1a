"""Replaces a folder's files as one set, so that an interruption leaves the old run or the new one."""

import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from nodalproof.errors import BadInput


def check_folder(folder: Path) -> None:
    """Before a long run, so that its results are not lost to a mistyped --out."""
    nearest = next(path for path in (folder, *folder.absolute().parents) if os.path.lexists(path))
    if not nearest.is_dir():
        raise BadInput(f"--out {folder}: {nearest} is a file. Name a folder.")
    if not os.access(nearest, os.W_OK):
        raise BadInput(f"--out {folder}: cannot be written. Name another folder.")


def write_together(folder: Path, files: Mapping[str, bytes | Iterable[bytes]]) -> None:
    """All are on disk before any takes its place, in the order given. If one cannot, the rest go back."""
    target = folder
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".unfinished-", dir=folder) as scratch:
            new, old = (
                {name: Path(scratch, f"{number}.{age}") for number, name in enumerate(files)}
                for age in ("new", "old")
            )
            for name, content in files.items():
                target = folder / name
                with new[name].open("wb") as file:
                    file.writelines([content] if isinstance(content, bytes) else content)
                    file.flush()
                    os.fsync(file.fileno())
                if target.exists():
                    shutil.copy2(target, old[name])
            with _uninterrupted():
                placed = []
                try:
                    for name in files:
                        new[name].replace(target := folder / name)
                        placed.append(name)
                except BaseException:
                    for name in placed:
                        with suppress(OSError):
                            old[name].replace(folder / name) if old[name].exists() else (
                                folder / name
                            ).unlink()
                    raise
    except OSError as error:
        cure = " If it is open in Excel, close it." if isinstance(error, PermissionError) else ""
        raise BadInput(f"{target}: cannot be written: {error.strerror}.{cure}") from error


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Ctrl+C and a request to end take effect when the block is over."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    held: list[int] = []
    handlers = {
        number: signal.signal(number, lambda number, frame: held.append(number))
        for number in (signal.SIGINT, signal.SIGTERM)
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for caught in held:
            signal.raise_signal(caught)
