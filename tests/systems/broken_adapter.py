"""The Python example with one fault: `broken_adapter.py FAULT [ID]`, at every request or only at that id."""

import json
import os
import runpy
import subprocess
import sys
import time
from pathlib import Path

example = runpy.run_path(str(Path(__file__).parents[2] / "examples" / "python" / "adapter.py"))
fault, only = sys.argv[1], [int(word) for word in sys.argv[2:]]
with Path("pids").open("a") as pids:
    print(os.getpid(), file=pids)


def handshake():
    starts = len(Path("pids").read_text().split())
    if fault == "no-start" or (fault == "starts-once" and starts > 1):
        sys.exit("the licence server is down")
    if fault == "silent":
        time.sleep(600)
    if fault == "banner":
        print("Welcome to SCED")
    return {
        "protocol": 2 if fault == "protocol-2" else 1,
        "name": "Broken",
        "version": str(starts) if fault == "renamed" else "1",
        "operations": {"nothing": [], "typo": ["combined_cycle_lmps"]}.get(fault, [*example["OPERATIONS"]]),
    }


def broken(reply):
    if fault in ("hang", "child-then-crash", "child"):
        child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(600)"])
        with Path("pids").open("a") as pids:
            print(child.pid, file=pids)
    if fault in ("crash", "child-then-crash", "starts-once", "renamed"):
        sys.exit(f"boom at {reply['id']}")
    if fault == "hang":
        time.sleep(600)
    while fault in ("flood", "blank-flood", "log-flood"):
        stream = sys.stderr if fault == "log-flood" else sys.stdout
        stream.write((" " * 999 + "\n" if fault == "blank-flood" else "x" * 1000) * 100)
    if fault == "chatty":
        print("." * 200_000, f"working on {reply['id']}", file=sys.stderr)
    if fault == "prints-environment":
        print(os.environ["NODALPROOF_TOKEN"], file=sys.stderr)
    id = reply["id"]
    return {
        "garbage": "Segmentation fault?",
        "wrong-id": json.dumps(reply | {"id": id + 1}),
        "nan": json.dumps({"id": id, "output": {"lmp": float("nan")}}),
        "nan-text": json.dumps({"id": id, "output": {"lmp": "NaN"}}),
        "overflow": f'{{"id": {id}, "output": {{"lmp": 1e999}}}}',
        "surrogate": f'{{"id": {id}, "rejected": "\\ud800"}}',
        "deep": f'{{"id": {id}, "output": {{"lmp": 1, "x": {"[" * 400}{"]" * 400}}}}}',
        "missing-field": json.dumps({"id": id, "output": {}}),
        "both": json.dumps({"id": id, "output": {"lmp": 1}, "rejected": "or else"}),
        "reject-all": json.dumps({"id": id, "rejected": "no"}),
        "decline-all": json.dumps({"id": id, "unsupported": "no"}),
        "windows": f"\ufeff{json.dumps(reply)}\r\n\r",
    }.get(fault, json.dumps(reply))


sys.stdout.reconfigure(encoding="utf-8")
for line in sys.stdin:
    message = json.loads(line)
    if "protocol" in message:
        print(json.dumps(handshake()), flush=True)
    else:
        reply = {"id": message["id"], **example["answer"](message)}
        print(broken(reply) if not only or message["id"] in only else json.dumps(reply), flush=True)
