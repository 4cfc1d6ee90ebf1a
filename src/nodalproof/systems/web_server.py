"""The reference behind HTTP: a model of a vendor's service, and something to try a client against."""

import hmac
import json
import socket
import ssl
import sys
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any

from nodalproof.errors import BadInput
from nodalproof.systems.protocol import MAX_MESSAGE_BYTES, encode
from nodalproof.systems.schemas import openapi
from nodalproof.systems.server import respond
from nodalproof.systems.tokens import TOKEN_VARIABLE, bearer_token
from nodalproof.systems.web import Certificates, is_loopback


class WebServer(ThreadingHTTPServer):
    def __init__(self, host: str, port: int, certificates: Certificates | None = None) -> None:
        certificates = certificates or Certificates()
        self.token, self._context = bearer_token(), None
        if not (is_loopback(host) or self.token or certificates.authority):
            raise BadInput(
                f"--host {host}: anyone on the network could use it. Set {TOKEN_VARIABLE} or --client-ca."
            )
        if certificates != Certificates():
            if not certificates.certificate:
                raise BadInput("--key and --client-ca need --cert, the server's own certificate.")
            self._context = certificates.context(ssl.Purpose.CLIENT_AUTH)
            self._context.verify_mode = ssl.CERT_REQUIRED if certificates.authority else ssl.CERT_NONE
        self.address_family = socket.AF_INET6 if ":" in host else socket.AF_INET
        try:
            super().__init__((host, port), _Handler)
        except OSError as error:
            raise BadInput(f"Cannot listen on {host}, port {port}: {error.strerror}. Try --port 0.") from None
        scheme = "https" if self._context else "http"
        self.url = f"{scheme}://{f'[{host}]' if ':' in host else host}:{self.server_port}/"

    def get_request(self) -> tuple[socket.socket, Any]:
        connection, address = super().get_request()
        if self._context:
            # The TLS handshake then happens in the request's own thread, where it holds up no other.
            connection = self._context.wrap_socket(
                connection, server_side=True, do_handshake_on_connect=False
            )
        return connection, address

    def handle_error(self, request: Any, client_address: Any) -> None:
        print(f"A connection failed: {sys.exception()!r}", file=sys.stderr)


class _Handler(BaseHTTPRequestHandler):
    server: WebServer
    timeout = 30

    def do_GET(self) -> None:
        if self.path == "/openapi.json":
            self._send(HTTPStatus.OK, json.dumps(openapi()).encode())
        else:
            self._refuse(HTTPStatus.NOT_FOUND, "POST each message to /. /openapi.json describes them.")

    def do_POST(self) -> None:
        length, token = self.headers.get("Content-Length", ""), self.server.token
        if not length.isdecimal():
            return self._refuse(HTTPStatus.LENGTH_REQUIRED, "A message needs its Content-Length.")
        if len(length) > 12 or int(length) > MAX_MESSAGE_BYTES:
            return self._refuse(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, "The message is too long.")
        message, offered = self.rfile.read(int(length)), self.headers.get("Authorization", "")
        if token and not hmac.compare_digest(offered.encode(), f"Bearer {token}".encode()):
            return self._refuse(HTTPStatus.UNAUTHORIZED, "The bearer token is missing or wrong.")
        return self._send(HTTPStatus.OK, encode(respond(message)))

    def _refuse(self, status: HTTPStatus, why: str) -> None:
        self._send(status, encode({"error": why}))

    def _send(self, status: HTTPStatus, body: bytes) -> None:
        self.send_response(status)
        if status == HTTPStatus.UNAUTHORIZED:
            self.send_header("WWW-Authenticate", "Bearer")
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *arguments: Any) -> None:
        """A run is thousands of requests, and none is worth a line."""
