"""The command line. Each module of `nodalproof.commands` is a command, with its heavy imports inside it."""

import gc
import importlib
import io
import os
import pkgutil
import sys
from typing import Annotated

import typer

from nodal_rules.errors import Rejected, UnknownRules
from nodalproof import __version__, commands
from nodalproof.errors import BadInput
from nodalproof.terminal import printable

# A run builds millions of small objects that live to its end, so frequent collections find nothing.
OBJECTS_PER_COLLECTION = 100_000


def _show_version(asked: bool) -> None:
    if asked:
        print(f"nodalproof {__version__}")
        raise typer.Exit


def _top(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Conformance and regression tests for the ERCOT Nodal Protocols.

    Every command exits 0 when all is well, 1 on a failure or an incomplete result, and 2 on bad input.
    """


def build_app() -> typer.Typer:
    app = typer.Typer(
        add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
    )
    app.callback()(_top)
    for module in pkgutil.iter_modules(commands.__path__):
        if not module.name.startswith("_"):
            command = importlib.import_module(f"{commands.__name__}.{module.name}").command
            app.command(module.name.replace("_", "-"))(command)
    return app


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a Windows code page lacks λ and Σ
    gc.set_threshold(OBJECTS_PER_COLLECTION)
    try:
        build_app()(arguments, prog_name="nodalproof")
    except (BadInput, Rejected, UnknownRules) as error:
        print(printable(str(error)), file=sys.stderr)
        sys.exit(2)
    except Exception as error:
        if os.environ.get("NODALPROOF_DEBUG"):
            raise
        print(f"nodalproof has a fault of its own: {printable(repr(error))}", file=sys.stderr)
        print("Set NODALPROOF_DEBUG=1 to see where, and please report it.", file=sys.stderr)
        sys.exit(1)
