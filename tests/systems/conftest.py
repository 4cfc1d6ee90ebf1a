import json
import sys
from pathlib import Path

import pytest


@pytest.fixture
def broken():
    return lambda fault: f'"{sys.executable}" -S "{Path(__file__).with_name("broken_adapter.py")}" {fault}'


@pytest.fixture
def run(cli):
    """Run a few cases of one operation. Gives the exit code and the results."""

    def invoke(*arguments):
        outcome = cli("run", "--clause", "6.6.1.1(2)", "--json", *arguments)
        assert outcome.out, outcome.err
        assert outcome.out == Path("reports/results.json").read_text()
        return outcome.code, json.loads(outcome.out)

    return invoke
