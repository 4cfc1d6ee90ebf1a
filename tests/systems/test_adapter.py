"""Whatever an adapter does, the run ends promptly, tells the truth and leaves nothing running."""

import multiprocessing
import os
import signal
import sys
import time
from pathlib import Path

import pytest

from nodalproof.cases.case import Request
from nodalproof.cases.script import read_rules
from nodalproof.cli import main
from nodalproof.systems.adapter import Adapter
from nodalproof.systems.remote import Limits

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")


def statuses(results):
    return [case["status"] for case in results["cases"]]


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.02)
    return condition()


def started():
    return Path("pids").read_text().split() if Path("pids").exists() else []


def all_ended():
    def ended(pid):
        try:
            return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2].startswith("Z")
        except OSError:
            return True

    return all(map(ended, started()))


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("crash", "exited with status 1"),
        ("hang", "time limit of 0.5 s"),
        ("log-flood", "time limit of 0.5 s"),
        ("garbage", "not JSON"),
        ("flood", "longer than the limit of 8 MB"),
        ("blank-flood", "longer than the limit of 8 MB"),
        ("wrong-id", "for the id 2"),
        ("nan", "output.lmp is NaN"),
        ("nan-text", "finite number"),
        ("overflow", "Infinity"),
        ("surrogate", "surrogate"),
        ("deep", "nested deeper"),
        ("missing-field", "lmp: Field required"),
        ("both", "exactly one of"),
    ],
)
def test_a_fault_is_an_error_even_where_a_rejection_is_expected(run, broken, fault, cause):
    code, results = run("--adapter", broken(fault), "--timeout", 0.5 if "0.5" in cause else 30)
    assert (code, results["verdict"], set(statuses(results))) == (1, "failed", {"error"})
    assert cause in results["cases"][0]["message"]
    assert 'id="verdict">failed<' in Path("reports/report.html").read_text("utf-8")
    assert sys.platform != "linux" or eventually(all_ended)


def test_rejecting_everything_fails(run, broken):
    code, results = run("--adapter", broken("reject-all"))
    assert (code, results["verdict"]) == (1, "failed")
    assert {clause["status"] for clause in results["clauses"] if clause["cases"]} == {"failed"}


@pytest.mark.parametrize("fault", ["nothing", "decline-all"])
def test_supporting_nothing_is_incomplete(run, broken, fault):
    code, results = run("--adapter", broken(fault))
    assert (code, results["verdict"], set(statuses(results))) == (1, "incomplete", {"unsupported"})


@pytest.mark.parametrize("fault", ["crash", "hang", "garbage", "wrong-id", "child-then-crash"])
def test_one_fault_costs_one_case(run, broken, fault):
    _, results = run("--adapter", broken(f"{fault} 2"), "--timeout", 3 if fault == "hang" else 60)
    first, second, *rest = statuses(results)
    assert (first, second, set(rest)) == ("passed", "error", {"passed"})
    assert ("time limit" in results["cases"][1]["message"]) == (fault == "hang")


def test_standard_error_is_kept_with_its_own_case_and_cut_short(run, broken):
    code, results = run("--adapter", broken("chatty"))
    logs = [case["reply"]["log"] for case in results["cases"]]
    assert code == 0
    assert [log.split()[-1] for log in logs] == [str(n + 1) for n in range(len(logs))]
    assert max(map(len, logs)) <= 4001
    assert "boom at 2" in run("--adapter", broken("crash 2"))[1]["cases"][1]["reply"]["log"]


def test_a_byte_order_mark_and_windows_line_ends_are_fine(run, broken):
    assert run("--adapter", broken("windows"))[0] == 0


@pytest.mark.parametrize(
    ("fault", "cause", "starts"),
    [
        ("no-start", "the licence server is down", 3),
        ("banner", "Welcome to SCED", 3),
        ("protocol-2", "protocol 2", 3),
        ("silent", "No handshake came within 2 s", 1),
        ("starts-once", "could not be started again", 4),
        ("renamed", "A run tests one system", 4),
    ],
)
def test_a_system_that_cannot_start_stops_the_run_with_the_cause(run, broken, fault, cause, starts):
    code, results = run("--adapter", broken(fault), "--start-timeout", 2 if fault == "silent" else 30)
    assert (code, results["verdict"], set(statuses(results))) == (1, "failed", {"error"})
    assert cause in results["problems"][0]
    assert len(started()) == starts


def test_a_missing_program_gets_a_report_too(run):
    code, results = run("--adapter", "./no-such-program")
    assert code == 1 and "cannot be run" in results["problems"][0]


@pytest.mark.parametrize(("keep_going", "starts"), [(False, 9), (True, 12)])
def test_a_system_that_only_hangs_is_given_up(broken, tmp_path, monkeypatch, keep_going, starts):
    monkeypatch.chdir(tmp_path)
    operations = ["combined_cycle_lmp", "proxy_energy_bid", "proxy_ancillary_floors"]
    requests = [Request(name, read_rules("2026-01-15"), {}) for name in operations for _ in range(4)]
    with Adapter(broken("log-flood"), Limits(0.05, 30, keep_going)) as system:
        replies = [system.ask(request) for request in requests]
    assert {reply.kind for reply in replies} == {"error"}
    assert (len(started()), bool(system.stopped)) == (starts, not keep_going)


@linux_only
def test_what_a_good_adapter_started_is_ended_too(run, broken):
    assert run("--adapter", broken("child 1"))[0] == 0
    assert len(started()) == 2 and eventually(all_ended)


@linux_only
@pytest.mark.parametrize("name", ["SIGINT", "SIGKILL"])
def test_an_interrupted_run_leaves_the_previous_one_and_no_process(run, broken, name):
    run()
    before = {path: path.read_bytes() for path in Path("reports").iterdir()}

    def hanging_run():
        signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job inherits it ignored
        main(["run", "--clause", "6.6.1.1(2)", "--adapter", broken("hang 2")])

    # Forked, so that it need not load the suite again.
    harness = multiprocessing.get_context("fork").Process(target=hanging_run)
    harness.start()
    try:
        assert eventually(lambda: len(started()) == 2)
    finally:
        os.kill(harness.pid, getattr(signal, name))
    assert eventually(lambda: not harness.is_alive())
    assert harness.exitcode == {"SIGINT": 130, "SIGKILL": -9}[name]
    assert {path: path.read_bytes() for path in Path("reports").iterdir()} == before
    assert eventually(all_ended)


def test_the_token_does_not_reach_a_report_through_a_log(run, broken, monkeypatch):
    monkeypatch.setenv("NODALPROOF_TOKEN", "made-up-token")
    _, results = run("--adapter", broken("prints-environment"))
    assert results["cases"][0]["reply"]["log"].strip() == "[token]"


@pytest.mark.parametrize(
    "arguments",
    [
        ("--adapter", " "),
        ("--adapter", "a", "--python", "b"),
        ("--adapter", "a", "--answers", "b"),
        ("--adapter", "a", "--timeout", "0"),
        ("--adapter", "a", "--timeout", "nan"),
        ("--ca", "a.pem"),
        ("--url", "nonsense"),
        ("--out", __file__),
    ],
)
def test_bad_usage_runs_nothing(cli, arguments):
    outcome = cli("run", *arguments)
    assert (outcome.code, outcome.out) == (2, "") and outcome.err
    assert not Path("reports").exists()
