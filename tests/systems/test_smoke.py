import json
import re
import shutil
import sys
from pathlib import Path

import pytest

from nodal_rules.operation import all_operations
from nodalproof.systems.schemas import schema_files

EXAMPLES = Path(__file__).parents[2] / "examples"
ADAPTERS = [
    f'"{sys.executable}" "{EXAMPLES / "python" / "adapter.py"}"',
    pytest.param(
        f'node "{EXAMPLES / "javascript" / "adapter.mjs"}"',
        marks=pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js"),
    ),
]


@pytest.mark.parametrize(
    ("fault", "fix"),
    [
        ("banner", "Send logs to standard error"),
        ("silent", "Flush standard output"),
        ("protocol-2", "Answer the first line with"),
        ("typo", "Did you mean combined_cycle_lmp?"),
        ("nothing", "Name what it implements"),
        ("crash", "Keep reading lines"),
        ("wrong-id", 'Copy each request\'s "id"'),
        ("nan", "JSON has no NaN"),
        ("flood", "End each reply with a newline"),
        ("missing-field", "--list` shows the output's fields"),
        ("both", 'Reply with "id" and one of'),
        ("reject-all", 'Answer it with "output"'),
        ("decline-all", "take the operation out of the handshake"),
    ],
)
def test_smoke_says_what_to_fix(cli, broken, fault, fix):
    outcome = cli("smoke", "--adapter", broken(fault), "--start-timeout", 1 if fault == "silent" else 30)
    assert outcome.code == 1 and fix in outcome.out


@pytest.mark.parametrize("adapter", ADAPTERS, ids=["python", "javascript"])
def test_an_example_is_ready_and_passes_all_that_it_supports(cli, adapter):
    assert json.loads(cli("smoke", "--adapter", adapter, "--json").out)["ready"]
    scope = ("--clause", "6.5.7.3(5),6.5.7.3(6),6.5.7.3(7),6.5.7.3(8),6.5.7.3(9),6.6.1.1(2)")
    cases = json.loads(cli("run", "--adapter", adapter, *scope, "--json").out)["cases"]
    answered = [case for case in cases if case["status"] != "unsupported"]
    assert [case["message"] for case in answered if case["status"] != "passed"] == []
    assert len({case["request"]["operation"] for case in answered}) == 3
    floors = ("--clause", "6.5.7.3(5)(c)", "--operation", "proxy_ancillary_floors")
    assert cli("explore", "--adapter", adapter, *floors, "--seed", 1, "--examples", 30).code == 0


def test_the_schemas_cover_every_operation_and_their_references_resolve(cli):
    def references(value):
        if isinstance(value, dict):
            yield from [value["$ref"]] if "$ref" in value else references(list(value.values()))
        elif isinstance(value, list):
            yield from (found for item in value for found in references(item))

    assert cli("schemas").code == 0
    assert len(list(Path("schemas/operations").iterdir())) == 2 * len(all_operations())
    for path in Path("schemas").rglob("*.json"):
        document = json.loads(path.read_text())
        for reference in set(references(document)):
            target = document
            for part in reference.split("/")[1:]:
                target = target[part]
    output = json.loads(Path("schemas/operations/combined_cycle_lmp.output.json").read_text())
    assert output["properties"]["lmp"]["x-unit"] == "$/MWh" and "additionalProperties" not in output


def test_the_schemas_allow_the_times_without_an_offset_that_cases_send():
    files = dict(schema_files())
    assert not re.search(r'"format": "(date-)?time"', json.dumps(files))
    fields = files["operations/emergency_pricing.input.json"]["$defs"].values()
    pattern = next(d["properties"]["entered"]["pattern"] for d in fields if "entered" in d["properties"])
    assert re.search(pattern, "2025-12-05T02:15:00") and re.search(pattern, "2025-11-02T01:15:00-06:00")
    assert not re.search(pattern, "12/05/2025 02:15")
