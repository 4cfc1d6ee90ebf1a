"""Writes a page and its JSON as one set."""

import json
from pathlib import Path

from pydantic import BaseModel

from nodalproof.reports.staging import write_together


def write_report(folder: Path, name: str, report: BaseModel, page: str) -> tuple[str, Path]:
    """Returns the JSON, and where the page is."""
    data = json.dumps(report.model_dump(), default=str, indent=1) + "\n"
    files = {f"{name}.json": data, f"{name}.html": page}
    write_together(folder, {file: text.encode("utf-8", "backslashreplace") for file, text in files.items()})
    return data, folder / f"{name}.html"
