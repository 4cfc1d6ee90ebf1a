"""`--url` against servers that these tests start on the loopback address."""

import datetime
import ipaddress
import json
import socket
import threading
import time
import urllib.request
from contextlib import ExitStack, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from nodalproof.systems import web, web_server
from nodalproof.systems.server import respond
from nodalproof.systems.web import Certificates
from nodalproof.systems.web_server import WebServer

TOKEN = "made/up+token=42"


@pytest.fixture
def start():
    with ExitStack() as stack:

        def serve(server):
            stack.enter_context(server)
            threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
            stack.callback(server.shutdown)
            return getattr(server, "url", f"http://127.0.0.1:{server.server_port}/")

        yield serve


@pytest.fixture
def service(start):
    """One that shakes hands, and then lets `answer(handler, request)` reply."""

    def make(answer):
        class Handler(BaseHTTPRequestHandler):
            def do_POST(self):
                body = self.rfile.read(int(self.headers["Content-Length"]))
                with suppress(OSError):
                    self.reply(json.dumps(respond(body))) if b"harness" in body else answer(
                        self, json.loads(body)
                    )

            def reply(self, text, status=200, **headers):
                self.send_response(status)
                for name, value in headers.items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(text.encode())

            def log_message(self, *arguments):
                pass

        return start(ThreadingHTTPServer(("127.0.0.1", 0), Handler))

    return make


def certificate(name):
    """A self-signed certificate, which serves as its own authority, and its key."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    hour = datetime.timedelta(hours=1)
    builder = x509.CertificateBuilder(subject, subject, key.public_key(), 1, now - hour, now + hour)
    address = x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address("127.0.0.1"))])
    signed, pem = builder.add_extension(address, False).sign(key, hashes.SHA256()), serialization.Encoding.PEM
    Path(f"{name}.pem").write_bytes(signed.public_bytes(pem))
    Path(f"{name}.key").write_bytes(
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
    return Path(f"{name}.pem"), Path(f"{name}.key")


def test_the_reference_passes_over_http_and_is_named_as_the_reference(run, start):
    code, results = run("--url", start(WebServer("127.0.0.1", 0)))
    assert (code, results["system"]["connection"]) == (0, "url")
    assert "reference only" in Path("reports/certificate.html").read_text("utf-8")


def test_the_server_describes_itself(start):
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with opener.open(start(WebServer("127.0.0.1", 0)) + "openapi.json") as response:
        assert "request.proxy_offer_curve" in json.load(response)["components"]["schemas"]


def test_serve_listens_on_loopback_unless_told_otherwise(cli, monkeypatch):
    monkeypatch.setattr(WebServer, "serve_forever", lambda server: None)
    assert cli("serve", "--http", "--port", 0).out.startswith("Listening on http://127.0.0.1:")
    monkeypatch.setattr(web_server, "is_loopback", lambda host: False)
    assert "anyone on the network" in cli("serve", "--http", "--port", 0).err


def test_the_token_is_sent_and_checked(run, start, monkeypatch):
    monkeypatch.setenv("NODALPROOF_TOKEN", TOKEN)
    url = start(WebServer("127.0.0.1", 0))
    assert run("--url", url)[0] == 0
    monkeypatch.setenv("NODALPROOF_TOKEN", "another-token")
    code, results = run("--url", url)
    assert code == 1 and "status 401" in results["problems"][0]


@pytest.mark.parametrize("form", ["rejection", "escaped", "garbage", "error page"])
def test_a_token_that_the_service_repeats_reaches_no_report(run, service, monkeypatch, form):
    def echo(handler, request):
        reply = json.dumps({"id": request["id"], "rejected": handler.headers["Authorization"]})
        escaped = reply.replace("/", "\\/").replace("+", "\\u002B")
        text = {"escaped": escaped, "garbage": "." * 70 + reply}.get(form, reply)
        handler.reply(text, 500 if form == "error page" else 200)

    monkeypatch.setenv("NODALPROOF_TOKEN", TOKEN)
    _, results = run("--url", service(echo))
    assert "[token]" in json.dumps(results)
    assert not any(TOKEN[:7].encode() in path.read_bytes() for path in Path("reports").iterdir())


def test_a_token_never_leaves_the_machine_in_the_clear(cli, service, monkeypatch):
    url = service(None)
    monkeypatch.setenv("NODALPROOF_TOKEN", TOKEN)
    assert "leave credentials out" in cli("run", "--url", url.replace("//", "//user:word@")).err
    monkeypatch.setattr(web, "is_loopback", lambda host: False)
    assert "in the clear" in cli("run", "--url", url).err


def test_a_redirect_is_not_followed(run, service):
    reached = []
    other = service(lambda handler, request: reached.append(request))
    code, results = run("--url", service(lambda handler, request: handler.reply("", 307, Location=other)))
    assert (code, reached) == (1, []) and "Redirects are not followed" in results["cases"][0]["message"]


def test_a_reply_that_trickles_in_meets_the_time_limit(run, service):
    def trickle(handler, request):
        handler.reply("")
        for _ in range(30):
            handler.wfile.write(b" ")
            time.sleep(0.1)

    assert "time limit" in run("--url", service(trickle), "--timeout", 0.3)[1]["cases"][0]["message"]


def test_a_flood_is_cut_off(run, service):
    url = service(lambda handler, request: handler.reply("x" * 9_000_000))
    assert "longer than the limit" in run("--url", url)[1]["cases"][0]["message"]


def test_a_service_that_is_down_gets_a_report(run):
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        code, results = run("--url", f"http://127.0.0.1:{ours.getsockname()[1]}/")
    assert code == 1 and "cannot be reached" in results["problems"][0]


def test_both_sides_check_certificates(run, cli, start):
    server, client, stranger = map(certificate, ("server", "client", "stranger"))
    url = start(WebServer("127.0.0.1", 0, Certificates(*server, client[0])))

    def as_(identity, authority):
        return "--url", url, "--client-cert", identity[0], "--client-key", identity[1], "--ca", authority[0]

    assert run(*as_(client, server))[0] == 0
    assert "CERTIFICATE_VERIFY_FAILED" in run(*as_(client, stranger))[1]["problems"][0]
    assert run(*as_(stranger, server))[1]["problems"]
    assert run("--url", url, "--ca", server[0])[1]["problems"]
    assert cli("run", *as_((client[0], stranger[1]), server)).code == 2
