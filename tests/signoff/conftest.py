import json
import sys
from pathlib import Path

import pytest

# The Python example, with a fault in one operation if its command line names one.
VENDOR = """
import json, runpy, sys

example, faults = runpy.run_path(sys.argv[1]), sys.argv[2:]
for line in sys.stdin:
    message = json.loads(line)
    if "protocol" in message:
        reply = {"protocol": 1, "name": "Example", "version": "1", "operations": [*example["OPERATIONS"]]}
    else:
        reply = {"id": message["id"], **example["answer"](message)}
        if "lmp" in reply.get("output", {}):
            reply["output"]["lmp"] += 1 if "wrong" in faults else 0.001 * ("noise" in faults)
            if "crash" in faults:
                reply = {"id": message["id"], "error": "a crash"}
    print(json.dumps(reply), flush=True)
"""


@pytest.fixture
def trial(cli):
    """`trial(*options, fault="")` runs the vendor, and gives the exit code and the results."""
    Path("vendor.py").write_text(VENDOR)
    example = Path(__file__).parents[2] / "examples" / "python" / "adapter.py"

    def run(*options, fault="", out="run"):
        adapter = f'"{sys.executable}" -S vendor.py "{example}" {fault}'
        outcome = cli("run", *options, "--adapter", adapter, "--out", out, "--json")
        assert outcome.out, outcome.err
        return outcome.code, json.loads(outcome.out)

    return run
