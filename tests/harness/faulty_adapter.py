"""The reference, with one fault."""

import json
import sys

from nodalproof.systems.server import respond

MARKUP = '=HYPERLINK("x") <img src=x onerror="document.title=1"></script> | [a](b) \x1b[2J \x00'


def corrupted(value):
    if isinstance(value, bool):
        return not value
    if isinstance(value, int | float):
        return value + 7
    if isinstance(value, dict):
        return {key: corrupted(item) for key, item in value.items()}
    if isinstance(value, list):
        return [corrupted(item) for item in value]
    return value if value is None else f"1{value}"


fault = sys.argv[1]
for line in sys.stdin.buffer:
    request = json.loads(line)
    if fault == "old-floor" and "rules" in request:
        request["rules"]["set"] = {"ruc_offer_floor": 1500}
    reply = respond(json.dumps(request).encode())
    if fault == "corrupt" and "output" in reply:
        reply["output"] = corrupted(reply["output"])
    if fault == "markup":
        named = {**reply, "name": MARKUP}
        reply = named if "protocol" in reply else {"id": reply["id"], "rejected": MARKUP}
    print(json.dumps(reply), flush=True)
