"""A vendor's service, reached by posting each message to one URL."""

import ipaddress
import ssl
import urllib.request
from dataclasses import dataclass
from http.client import HTTPException
from pathlib import Path
from urllib.parse import urlsplit

from nodalproof.errors import BadInput
from nodalproof.systems.protocol import GREETING, MAX_MESSAGE_BYTES
from nodalproof.systems.remote import Channel, Fault, Limits, Remote
from nodalproof.systems.tokens import TOKEN_VARIABLE, bearer_token
from nodalproof.systems.waiting import within


@dataclass(frozen=True)
class Certificates:
    """PEM files: one side's certificate and key, and the authority that vouches for the other side."""

    certificate: Path | None = None
    key: Path | None = None
    authority: Path | None = None

    def context(self, purpose: ssl.Purpose) -> ssl.SSLContext:
        def no_password() -> str:
            raise BadInput(f"{self.key or self.certificate}: the key has a password. Export it without one.")

        if self.key and not self.certificate:
            raise BadInput(f"{self.key}: a key needs its certificate too.")
        for path in (self.certificate, self.key, self.authority):
            if path and not path.is_file():
                raise BadInput(f"{path}: there is no such file.")
        file = self.authority
        try:
            context = ssl.create_default_context(purpose, cafile=self.authority)
            if file := self.certificate:
                context.load_cert_chain(file, self.key, no_password)
        except OSError as error:
            raise BadInput(
                f"{file}: is not a PEM certificate, or its key is missing or another's ({error}). "
                "A .pfx file must be converted to PEM first."
            ) from None
        return context


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class WebService(Remote):
    def __init__(
        self, url: str, limits: Limits | None = None, certificates: Certificates | None = None
    ) -> None:
        super().__init__(_Posts(url, certificates or Certificates()), "url", limits)


class _Posts(Channel):
    def __init__(self, url: str, certificates: Certificates) -> None:
        try:
            parts = urlsplit(url)
            if parts.scheme not in ("http", "https") or not parts.hostname or parts.port == 0:
                raise ValueError
            if not url.isascii() or not url.isprintable() or " " in url:
                raise ValueError
        except ValueError:
            raise BadInput(
                "--url: expected an address such as https://sced.example.com/nodalproof."
            ) from None
        if parts.username or parts.password:
            raise BadInput(f"--url: leave credentials out of the address. Set {TOKEN_VARIABLE} instead.")
        token, local = bearer_token(), is_loopback(parts.hostname)
        if parts.scheme == "http" and token and not local:
            raise BadInput(f"--url: {TOKEN_VARIABLE} is set, and http would send it in the clear. Use https.")
        if parts.scheme == "http" and certificates != Certificates():
            raise BadInput("--url: certificates need an https address.")
        self._url, self._log = url, b""
        self._headers = {"Content-Type": "application/json", "User-Agent": str(GREETING["harness"])}
        if token:
            self._headers["Authorization"] = f"Bearer {token}"
        # No redirect handler: a redirect could carry the token and the questions to another host.
        self._opener = urllib.request.OpenerDirector()
        self._opener.add_handler(urllib.request.ProxyHandler({} if local else None))
        self._opener.add_handler(urllib.request.HTTPHandler())
        if parts.scheme == "https":
            context = certificates.context(ssl.Purpose.SERVER_AUTH)
            self._opener.add_handler(urllib.request.HTTPSHandler(context=context))

    def open(self) -> None:
        """Each message has a connection of its own."""

    def close(self, gently: bool = False) -> None:
        """Nothing stays open."""

    def exchange(self, message: bytes, timeout: float) -> bytes:
        # The socket's own limit is per read, and would let a reply trickle in for ever.
        return within(timeout, lambda: self._post(message, timeout + 1))

    def _post(self, message: bytes, timeout: float) -> bytes:
        request = urllib.request.Request(self._url, message, self._headers)
        try:
            with self._opener.open(request, timeout=timeout) as response:
                status, body = response.status, bytes(response.read(MAX_MESSAGE_BYTES + 1))
        except OSError as error:
            raise Fault(
                f"The service cannot be reached: {getattr(error, 'reason', None) or error}."
            ) from None
        except HTTPException as error:
            raise Fault(f"The service does not speak HTTP ({type(error).__name__}).") from None
        if len(body) > MAX_MESSAGE_BYTES:
            raise Fault(f"The reply is longer than the limit of {MAX_MESSAGE_BYTES // 10**6} MB.")
        if status != 200:
            self._log = body
            cure = f" Check {TOKEN_VARIABLE} and the client certificate." if status in (401, 403) else ""
            cure = " Redirects are not followed: give the final address." if status // 100 == 3 else cure
            raise Fault(f"The service answered with HTTP status {status}, and every reply needs 200.{cure}")
        return body

    def take_log(self) -> bytes:
        log, self._log = self._log, b""
        return log
