"""Decodes a user's text file, however Windows or a spreadsheet saved it."""

import codecs
from pathlib import Path

from nodalproof.errors import BadInput

# For files that are read whole. The largest real one, the Protocols as text, is under 10 MB.
MAX_BYTES = 200_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _as_windows_text(error: UnicodeError) -> tuple[str, int]:
    """What "ANSI" means on Windows in Texas. Digits and ERCOT's names are the same in every code page."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


_STRAY_BYTES = "nodalproof-cp1252"
codecs.register_error(_STRAY_BYTES, _as_windows_text)


def read_bytes(path: Path) -> bytes:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise BadInput(f"{path}: is larger than the limit of {MAX_BYTES // 10**6} MB.")
        return path.read_bytes()
    except OSError as error:
        raise BadInput(f"{path}: cannot be read: {error.strerror}.") from None


def encoding_of(start: bytes) -> tuple[str, str]:
    """The encoding that the first bytes of a file mark or betray, and the handler of its errors."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding, "strict"
    head = start[:200]
    if head[1::2].count(0) > len(head) // 4:
        return "utf-16-le", "strict"
    if head[::2].count(0) > len(head) // 4:
        return "utf-16-be", "strict"
    # Each stray byte is read on its own, so that one pasted from Windows does not garble the rest.
    return "utf-8", _STRAY_BYTES


def decode(data: bytes, name: str) -> str:
    encoding, errors = encoding_of(data)
    try:
        # A binary file is mostly stray bytes, which are slow to read.
        text = "\0" if errors == _STRAY_BYTES and b"\0" in data else data.decode(encoding, errors)
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise BadInput(f"{name}: is not a text file in a known encoding. Save it as UTF-8.")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))
