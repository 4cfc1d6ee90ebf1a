"""The options that name a system under test, which `run`, `smoke` and `explore` share."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from nodalproof.errors import BadInput

if TYPE_CHECKING:
    from nodalproof.systems.remote import Remote

TIMEOUT = 30.0

Adapter = Annotated[str | None, typer.Option("--adapter", metavar="COMMAND", help="Test this program.")]
Url = Annotated[
    str | None,
    typer.Option("--url", metavar="URL", help="Test this service. NODALPROOF_TOKEN holds its bearer token."),
]
Python = Annotated[
    str | None,
    typer.Option(
        "--python", metavar="MODULE:OBJECT", help="Test this object, with a function per operation."
    ),
]
Timeout = Annotated[
    float,
    typer.Option(
        "--timeout", metavar="SECONDS", help="The time limit for one case, and as much again per 50 kB of it."
    ),
]
StartTimeout = Annotated[
    float | None,
    typer.Option(
        "--start-timeout",
        metavar="SECONDS",
        help="The time limit for the handshake. By default --timeout, and at least 10.",
    ),
]
KeepGoing = Annotated[
    bool, typer.Option("--keep-going", help="Ask every case, however often the system hangs or crashes.")
]
ClientCert = Annotated[
    Path | None, typer.Option("--client-cert", metavar="PEM", help="With --url: your certificate.")
]
ClientKey = Annotated[
    Path | None, typer.Option("--client-key", metavar="PEM", help="Its key, if that is a separate file.")
]
Ca = Annotated[
    Path | None, typer.Option("--ca", metavar="PEM", help="With --url: the authority behind the service.")
]


def remote_of(
    adapter: str | None,
    url: str | None,
    python: str | None,
    timeout: float = TIMEOUT,
    start_timeout: float | None = None,
    certificates: tuple[Path | None, Path | None, Path | None] = (None, None, None),
    keep_going: bool = False,
) -> "Remote | None":
    """The system that the options name, not yet started, or None when they name none."""
    from nodalproof.systems import adapter as programs
    from nodalproof.systems.remote import Limits

    if sum(way is not None for way in (adapter, url, python)) > 1:
        raise BadInput("Name one system: --adapter, --url or --python.")
    if any(certificates) and url is None:
        raise BadInput("--client-cert, --client-key and --ca need --url.")
    limits = Limits(timeout, max(timeout, 10) if start_timeout is None else start_timeout, keep_going)
    for option, seconds in (("--timeout", limits.timeout), ("--start-timeout", limits.start_timeout)):
        if not 0 < seconds <= 86_400:
            raise BadInput(f"{option}: expected seconds, above 0 and up to a day, found {seconds:g}.")
    if url is not None:
        from nodalproof.systems.web import Certificates, WebService

        return WebService(url, limits, Certificates(*certificates))
    if python is not None:
        # -P: a vendor's json.py or types.py must not shadow the modules that the host itself needs.
        return programs.Adapter(
            [sys.executable, "-P", "-m", "nodalproof.systems.hosting", python], limits, "python"
        )
    return None if adapter is None else programs.Adapter(adapter, limits)
