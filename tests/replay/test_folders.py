import csv
import socket
import zipfile

import pytest

WRONG = [[20, 5], [120, 5]]


@pytest.fixture
def days(table, resource, tmp_path, monkeypatch):
    """Three days of four hours, with a right curve and a wrong one. Small as they are, they are spread."""
    for module in ("market.survey", "replay.disclosure_work"):
        monkeypatch.setattr(f"nodalproof.{module}.LIGHT_BYTES", 100)
    for day in (10, 11, 12):
        times = [{"sced_timestamp_utc": f"2025-06-{day} {hour}:00:12+00:00"} for hour in range(12, 16)]
        rows = [resource(**time) for time in times]
        rows += [resource(**time, resource_name="=G2", sced1_offer_curve=WRONG) for time in times]
        table(f"days/{day}.csv", rows)
    return tmp_path / "days"


def test_a_folder_gives_each_day_its_counts(replay, days):
    check = replay(days, "--jobs", 1)["proxy_curve"]
    assert [(day["day"], day["compared"], day["matched"]) for day in check["days"]] == [
        (f"2025-06-{day}", 8, 4) for day in (10, 11, 12)
    ]


def test_several_processes_find_what_one_does(replay, days):
    assert replay(days, "--jobs", 2) == replay(days, "--jobs", 1)
    assert replay(days / "10.csv", "--jobs", 2) == replay(days / "10.csv", "--jobs", 1)


def test_a_dask_cluster_finds_what_one_process_does(replay, cli, days):
    distributed = pytest.importorskip("distributed")
    settings = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
    }
    with distributed.LocalCluster(**settings) as cluster:
        assert replay(days, "--scheduler", cluster.scheduler_address) == replay(days, "--jobs", 1)
        assert cluster.scheduler.n_tasks > 3
        with (days / "12.csv").open("a") as file:
            file.write("cut,short\n")
        outcome = cli("replay", days, "--scheduler", cluster.scheduler_address)
    assert outcome.code == 2 and "12.csv, row 10: has only 2" in outcome.err


def test_a_scheduler_that_does_not_answer(cli, days, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr("nodalproof.workers.CONNECT_SECONDS", 0.5)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        outcome = cli("replay", days, "--scheduler", f"tcp://127.0.0.1:{silent.getsockname()[1]}")
    assert outcome.code == 2 and "no Dask scheduler answers there" in outcome.err


def test_a_download_beside_its_own_contents_counts_once(replay, days):
    both = (days / "10.csv").read_text() + (days / "11.csv").read_text()
    with zipfile.ZipFile(days.parent / "inner.zip", "w") as inner:
        inner.writestr("both.csv", both)
        inner.writestr("loads.csv", "SCED Time Stamp,Resource Name,HDL,LDL\n06/10/2025 21:00:12,L1,1,0\n")
        inner.writestr("notes.pdf", "x")
    with zipfile.ZipFile(days / "download.zip", "w") as outer:
        outer.write(days.parent / "inner.zip", "inner.zip")
    result = replay(days, "--jobs", 1)
    assert [result["proxy_curve"][key] for key in ("compared", "matched", "repeated_rows")] == [24, 12, 16]
    assert [entry["file"].rpartition("inner.zip/")[2] for entry in result["passed_over"]] == [
        "loads.csv",
        "notes.pdf",
    ]


def test_files_that_disagree_are_refused(cli, days):
    (days / "again.csv").write_text((days / "11.csv").read_text().replace(",120,", ",121,"))
    outcome = cli("replay", days, "--jobs", 1)
    assert outcome.code == 2 and "again.csv, row 2: G1 stands twice" in outcome.err


def test_a_day_with_no_rows_is_no_pass(replay, table, resource):
    whole = table("days/a.csv", [resource()])
    whole.with_name("b.csv").write_text(whole.read_text().splitlines()[0])
    assert replay(whole)["verdict"] == "passed"
    assert replay(whole.parent)["verdict"] == replay(whole.with_name("b.csv"))["verdict"] == "incomplete"


def test_the_list_of_mismatches_is_whole_and_holds_no_formula(cli, days, tmp_path):
    outcome = cli("replay", days, "--jobs", 1, "--out", "out")
    assert "12 of 24 curves match" in outcome.out and "and 2 more" in outcome.out
    with (tmp_path / "out/mismatches.csv").open(encoding="utf-8-sig", newline="") as file:
        assert [row["subject"] for row in csv.DictReader(file)] == ["'=G2"] * 12


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["nowhere.csv"], "nowhere.csv: cannot be read"),
        (["other.csv"], "has the header of no market report"),
        (["."], "holds no market report"),
        (["other.csv", "--with", "NPRR1"], "NPRR1"),
        (["other.csv", "--ordc-mean", "900"], "Give both"),
        (["other.csv", "--out", "other.csv"], "Name a folder"),
    ],
)
def test_bad_usage(cli, table, arguments, message):
    table("other.csv", [{"a": 1, "b": 2}])
    outcome = cli("replay", *arguments)
    assert (outcome.code, outcome.out) == (2, "") and message in outcome.err
