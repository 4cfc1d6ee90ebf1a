"""nodalproof serve"""

import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from nodalproof.errors import BadInput

_HOST, _PORT = "127.0.0.1", 8642


def command(
    http: Annotated[bool, typer.Option("--http", help="Listen for HTTP, not on standard input.")] = False,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = _HOST,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = _PORT,
    cert: Annotated[
        Path | None, typer.Option(metavar="PEM", help="Serve HTTPS with this certificate.")
    ] = None,
    key: Annotated[Path | None, typer.Option(metavar="PEM", help="Its key, if a separate file.")] = None,
    client_ca: Annotated[
        Path | None, typer.Option(metavar="PEM", help="Ask for a client certificate from this authority.")
    ] = None,
) -> None:
    """Answer as the reference, over the adapter protocol.

    With --http, a token in NODALPROOF_TOKEN is required of every client.
    """
    if not http:
        from nodalproof.systems.server import serve

        if (host, port, cert, key, client_ca) != (_HOST, _PORT, None, None, None):
            raise BadInput("--host, --port and the certificates need --http.")
        with suppress(BrokenPipeError):
            serve(sys.stdin.buffer, sys.stdout.buffer)
        return
    from nodalproof.systems.web import Certificates
    from nodalproof.systems.web_server import WebServer

    with WebServer(host, port, Certificates(cert, key, client_ca)) as server, suppress(KeyboardInterrupt):
        print(f"Listening on {server.url}", flush=True)
        server.serve_forever()
