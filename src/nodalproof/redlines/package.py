"""Opens a Word file, and refuses quickly what is too large, too deep or not a Word file at all."""

import io
import posixpath
import zipfile
import zlib
from functools import cached_property

from lxml import etree

from nodalproof.errors import BadInput

Element = etree._Element

# A request of 45 sections has 5 MB of XML and nests 25 deep.
MAX_XML_BYTES = 100_000_000
MAX_ELEMENTS = 4_000_000
MAX_PARTS = 20_000
MAX_DEPTH = 100

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_SAVE_AS = "Open it in Word, and use File > Save As > Word Document (*.docx), which keeps tracked changes."
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": f"is an old Word file (.doc), or has a password. {_SAVE_AS}",
    b"{\\rtf": f"is Rich Text. {_SAVE_AS}",
    b"%PDF": "is a PDF, which has lost its tracked changes. Download the Word file from the request's page "
    "on ercot.com. Or convert two clean PDFs (open each in Word, and save it as .docx) and compare them.",
}
# "Strict Open XML" is the same markup under other names.
_STRICT = {
    b"http://purl.oclc.org/ooxml/%s" % strict: b"http://schemas.openxmlformats.org/%s" % usual
    for strict, usual in (
        (b"wordprocessingml/main", b"wordprocessingml/2006/main"),
        (b"officeDocument/math", b"officeDocument/2006/math"),
        (b"officeDocument/relationships", b"officeDocument/2006/relationships"),
    )
}
_TOO_DEEP = etree.XPath(f"boolean({'/*' * (MAX_DEPTH + 1)})")
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


def is_word(data: bytes, name: str) -> bool:
    """Whether to read a file as Word, not as plain text. Any other format is refused with its cure."""
    for start, cause in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise BadInput(f"{name}: {cause}")
    suffix = name.lower().rpartition(".")[2]
    if not data.startswith(b"PK\x03\x04") and suffix in ("doc", "pdf"):
        raise BadInput(
            f"{name}: {_OTHER_FORMATS[b'%PDF'] if suffix == 'pdf' else f'is no .docx. {_SAVE_AS}'}"
        )
    return data.startswith(b"PK\x03\x04") or suffix in ("docx", "docm", "dotx")


class Package:
    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _ZIP_FAULTS:
            raise self._corrupt("it is not a whole zip archive") from None
        self._parts = {info.filename.replace("\\", "/").lower(): info for info in self._zip.infolist()}
        if len(self._parts) > MAX_PARTS:
            raise BadInput(f"{name}: has more than the limit of {MAX_PARTS:,} parts.")
        main = [path for kind, path in self._relations("").values() if kind == "officeDocument"]
        self._main = main[0] if main else "word/document.xml"

    def body(self) -> Element:
        root = self._xml(self._main)
        if root is None or (body := root.find(f"{W}body")) is None:
            raise BadInput(f"{self.name}: holds no Word document. If it is an archive, unzip it first.")
        return body

    def part(self, kind: str) -> Element | None:
        """The document's `styles`, `numbering` or `footnotes`."""
        paths = [path for found, path in self._related.values() if found == kind]
        return self._xml(paths[0] if paths else f"word/{kind}.xml")

    def checksum(self, relation: str) -> int:
        """Tells one embedded picture from another, without unpacking it."""
        info = self._parts.get(self._related.get(relation, ("", ""))[1])
        return info.CRC if info else 0

    @cached_property
    def _related(self) -> dict[str, tuple[str, str]]:
        return self._relations(self._main)

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        folder, file = posixpath.split(part)
        root = self._xml(posixpath.join(folder, "_rels", f"{file}.rels"))
        return {
            link.get("Id", ""): (
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/").lower(),
            )
            for link in (() if root is None else root)
        }

    def _xml(self, part: str) -> Element | None:
        if (info := self._parts.get(part)) is None:
            return None
        if info.file_size > MAX_XML_BYTES:
            raise BadInput(
                f"{self.name}: {part} unpacks to more than the limit of {MAX_XML_BYTES // 10**6} MB."
            )
        if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise self._corrupt(f"{part} is packed in a way that Word does not use")
        try:
            with self._zip.open(info) as file:
                data = file.read(info.file_size + 1)
        except _ZIP_FAULTS:
            raise self._corrupt(f"{part} cannot be unpacked") from None
        if data.count(b"<") - data.count(b"</") > MAX_ELEMENTS:
            raise BadInput(f"{self.name}: {part} has more than the limit of {MAX_ELEMENTS:,} XML elements.")
        if b"purl.oclc.org/ooxml" in data[:5000]:
            for strict, usual in _STRICT.items():
                data = data.replace(strict, usual)
        return self._parse(data, part)

    def _parse(self, data: bytes, part: str) -> Element:
        too_deep = BadInput(f"{self.name}: {part} nests deeper than the limit of {MAX_DEPTH} levels.")
        entities = BadInput(
            f"{self.name}: {part} has a DOCTYPE, which Word never writes. Entities are not read."
        )
        if b"<!DOCTYPE" in data:
            raise entities
        parser = etree.XMLParser(
            resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
        )
        try:
            root = etree.fromstring(data, parser)
        except etree.XMLSyntaxError as error:
            raise (
                too_deep if "depth" in str(error) else self._corrupt(f"{part} is not XML ({error})")
            ) from None
        if root.getroottree().docinfo.internalDTD is not None:  # in an encoding that hid it above
            raise entities
        if _TOO_DEEP(root):
            raise too_deep
        return root

    def _corrupt(self, cause: str) -> BadInput:
        return BadInput(f"{self.name}: is corrupt: {cause}. Download it again, or save it again from Word.")
