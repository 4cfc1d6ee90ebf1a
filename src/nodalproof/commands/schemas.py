"""nodalproof schemas"""

import json
from pathlib import Path
from typing import Annotated

import typer

from nodalproof.terminal import say


def command(
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where the files go.")] = Path("schemas"),
) -> None:
    """Write the JSON Schemas of the adapter protocol and of each operation, and an OpenAPI file."""
    from nodalproof.atomic import write_file
    from nodalproof.systems.schemas import schema_files

    files = dict(schema_files())
    for name, schema in files.items():
        write_file(out / name, json.dumps(schema, indent=2) + "\n")
    say(f"Wrote {len(files):,} files to {out.absolute()}")
