import csv
import json

import pytest


@pytest.fixture
def table(tmp_path):
    """Write rows, given as dicts, to a CSV file."""

    def write(name, rows):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)
        return path

    return write


@pytest.fixture
def replay(cli):
    """The JSON of a replay, with its exit code and with each check under its name."""

    def run(*arguments):
        outcome = cli("replay", *arguments, "--json")
        assert outcome.code in (0, 1), outcome.err
        result = json.loads(outcome.out)
        assert outcome.code == (result["verdict"] != "passed")
        return result | {check["name"]: check for check in result["checks"]}

    return run


@pytest.fixture
def resource():
    """A row of a disclosure, in gridstatus's layout. By default its curve is right."""

    def row(**changes):
        return {
            "sced_timestamp_utc": "2025-06-11 02:00:12+00:00",
            "resource_name": "G1",
            "resource_type": "SCGT90",
            "telemetered_resource_status": "ON",
            "output_schedule": 0,
            "lsl": 20,
            "hsl": 120,
            "sced_tpo_offer_curve": [[50, 20], [100, 30]],
            "sced1_offer_curve": [[0, -250], [20, -250], [49, -249.99], [50, 20], [100, 30], [120, 30]],
        } | changes

    return row
