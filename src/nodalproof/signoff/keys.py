"""Ed25519 keys, as PEM files that OpenSSL reads too."""

import hashlib
import os
from pathlib import Path

from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization as pem
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

from nodalproof.errors import BadInput
from nodalproof.tables.text import read_text


def fingerprint(key: Ed25519PublicKey) -> str:
    return hashlib.sha256(key.public_bytes_raw()).hexdigest()


def public_path(path: Path) -> Path:
    return path.parent / f"{path.name}.pub"


def write_keys(path: Path) -> Ed25519PublicKey:
    """Both files or neither, and never over an existing one."""
    key = Ed25519PrivateKey.generate()
    private = key.private_bytes(pem.Encoding.PEM, pem.PrivateFormat.PKCS8, pem.NoEncryption())
    public = key.public_key().public_bytes(pem.Encoding.PEM, pem.PublicFormat.SubjectPublicKeyInfo)
    made: list[Path] = []
    file = path
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        for file, content, mode in ((path, private, 0o600), (public_path(path), public, 0o644)):
            with os.fdopen(os.open(file, os.O_WRONLY | os.O_CREAT | os.O_EXCL, mode), "wb") as stream:
                made.append(file)
                stream.write(content)
    except OSError as error:
        for written in made:
            written.unlink()
        if os.path.lexists(file):
            raise BadInput(f"{file}: exists, and a key is never overwritten. Choose another name.") from None
        raise BadInput(f"{file}: cannot be written: {error.strerror}.") from None
    return key.public_key()


def _pem(path: Path) -> bytes:
    """A key that came by e-mail has often gained a byte-order mark, indents or blank lines."""
    return "\n".join(filter(None, map(str.strip, read_text(path).splitlines()))).encode()


def read_private_key(path: Path) -> Ed25519PrivateKey:
    if b"PUBLIC KEY" in (data := _pem(path)):
        raise BadInput(f"{path}: is a public key. Sealing needs the private one, without .pub.")
    try:
        if isinstance(key := pem.load_pem_private_key(data, password=None), Ed25519PrivateKey):
            return key
    except (ValueError, TypeError, UnsupportedAlgorithm):
        pass
    raise BadInput(f"{path}: is not an Ed25519 key in PEM with no password. `nodalproof keygen` makes one.")


def read_public_key(path: Path) -> Ed25519PublicKey:
    if b"PRIVATE KEY" in (data := _pem(path)):
        raise BadInput(f"{path}: is a private key, and must not be shared. Use {public_path(path).name}.")
    try:
        if isinstance(key := pem.load_pem_public_key(data), Ed25519PublicKey):
            return key
    except (ValueError, UnsupportedAlgorithm):
        pass
    raise BadInput(f"{path}: is not an Ed25519 public key in PEM. `nodalproof keygen` writes one as KEY.pub.")
