"""The bearer token: read from the environment, and kept out of everything that a system sends back."""

import os
import re
from functools import cache

from nodalproof.errors import BadInput

TOKEN_VARIABLE = "NODALPROOF_TOKEN"
# Anything shorter could be part of an honest answer, which hiding it would then spoil.
_SHORTEST = 6


def bearer_token() -> str:
    token = os.environ.get(TOKEN_VARIABLE, "").strip()
    if token and not re.fullmatch(rf"[!#-\[\]-~]{{{_SHORTEST},}}", token):
        raise BadInput(
            f"{TOKEN_VARIABLE}: a token is {_SHORTEST} or more ASCII characters, with no spaces, quotes or "
            'backslashes. Leave out the word "Bearer".'
        )
    return token


@cache
def _spellings(token: str) -> re.Pattern[bytes]:
    """As it is, or with any character escaped as JSON, a URL or HTML would."""
    parts = (
        rf"(?:\\?{re.escape(char)}|(?i:\\u00{ord(char):02x}|%{ord(char):02x}|&#x{ord(char):02x};))"
        for char in token
    )
    return re.compile("".join(parts).encode())


def without_token(data: bytes, token: str) -> bytes:
    return _spellings(token).sub(b"[token]", data) if token else data
