"""What each release made still opens, and its bundle is still graded by its own suite."""

import ast
import json
import os
import shutil
import subprocess
import sys
from contextlib import suppress
from importlib import import_module
from pathlib import Path

import pytest

from nodal_rules import Rejected
from nodal_rules.operation import all_operations
from nodalproof import __version__
from nodalproof.locations import SUITE
from nodalproof.releases.keeping import keep, release_files
from nodalproof.releases.kept import kept_releases, retired, unpacked
from nodalproof.runs.suite import shipped_cases, suite_digest
from nodalproof.signoff.bundle import open_bundle, pack
from nodalproof.signoff.keys import read_private_key
from tests.releases.evidence import HERE, VENDOR, WAIVER

RELEASES = {release.version: release for release in kept_releases()}
each_release = pytest.mark.parametrize("version", RELEASES)
CURE = "Give it a new version number, and run `make release`."


def test_the_suite_does_not_change_under_a_released_number():
    assert __version__ in RELEASES, "This version is not kept. Run `make release`."
    assert RELEASES[__version__].suite_digest == suite_digest(), f"The suite has changed. {CURE}"


def test_nor_does_the_code_that_grades_and_draws():
    kept, own = kept_releases()[-1].files(), release_files(SUITE)
    assert sorted(name for name in kept | own if kept.get(name) != own.get(name)) == [], CURE


def test_the_first_release_is_kept_as_it_was_made():
    assert RELEASES["0.1.0"].sha256 == "ba2598a2617e35b3ca8fb27c6f6da0b32ac39154461bb14e09b6f539cf00521a"


@pytest.fixture
def stored(cli, version):
    shutil.copytree(HERE / version, ".", dirs_exist_ok=True)


def verify(cli, *options, key="key.pub"):
    outcome = cli("verify", "bundle.zip", "--public-key", key, "--json", *options)
    return outcome.code, json.loads(outcome.out)


def reseal(cli, edit=lambda results: None, **files):
    """As the holder of a key could, with a program of their own."""
    cli("keygen", "forger")
    bundle = open_bundle(Path("bundle.zip"), None)
    edit(results := json.loads(bundle.files["results.json"]))
    claims = {name: results[name] for name in ("verdict", "suite_digest")}
    files = bundle.files | {"results.json": json.dumps(results).encode()} | files
    predicate = bundle.statement.predicate.model_copy(update=claims)
    Path("bundle.zip").write_bytes(pack(files, predicate, read_private_key(Path("forger"))))


@each_release
def test_its_bundle_is_graded_again(cli, stored, version):
    code, report = verify(cli, "--plan", "plan.toml")
    assert (code, report["regraded"], report["graded_by"]) == (0, True, f"nodalproof {version}")
    assert (report["since"] is None) == (version == __version__)
    assert not any("not checked" in note for note in report["notes"])


def other_answer(results):
    next(case for case in results["cases"] if case["id"].startswith("user/"))["reply"]["output"]["lmp"] = 36


@each_release
@pytest.mark.parametrize(
    ("edit", "files", "cause"),
    [
        (other_answer, {}, "its answer grades as failed"),
        (lambda results: None, {"certificate.html": b"All passed"}, "certificate.html is not"),
        (lambda results: results.update(suite_digest="0" * 64), {}, "the suite is another"),
    ],
)
def test_its_forged_bundle_is_not_verified(cli, stored, edit, files, cause):
    reseal(cli, edit, **files)
    code, report = verify(cli, key="forger.pub")
    assert (code, report["verified"]) == (1, False) and cause in " ".join(report["problems"])


@each_release
def test_its_run_is_drawn_sealed_and_compared(cli, stored):
    assert cli("report", "run").code == 0 and "Stored trial" in Path("run/certificate.html").read_text(
        "utf-8"
    )
    assert cli("compare", "bundle.zip", "run").code == 0
    cli("keygen", "new")
    assert cli("seal", "run", "--key", "new", "--out", "bundle.zip").code == 0
    assert verify(cli, key="new.pub")[0] == 0


@each_release
def test_its_plan_passes_the_same_system_and_no_waiver_is_void(cli, stored):
    outcome = cli("run", "--plan", "plan.toml", "--adapter", VENDOR, "--out", "again", "--json")
    results = json.loads(outcome.out)
    assert (outcome.code, results["problems"]) == (0, [])
    assert results["plan"]["waivers"][0]["cases"] and not results["plan"]["waivers"][0]["waived"]
    assert cli("compare", "run", "again").code == 0


@each_release
def test_its_answers_are_graded_and_the_day_that_they_answer_is_told(cli, stored, version):
    outcome = cli("run", "--answers", "answers.xlsx", "--out", "answered")
    now, asked = (
        json.loads(Path("answered/results.json").read_text()),
        RELEASES[version].do("suite")["requests"],
    )
    # Every stored answer is used and passes. A case that was added since has none, and so denies a pass.
    statuses = {(case["id"] in asked, case["status"]) for case in now["cases"]}
    assert outcome.err == "" and {(True, "passed")} <= statuses <= {(True, "passed"), (False, "unsupported")}
    assert now["verdict"] == ("passed" if len(statuses) == 1 else "incomplete")
    assert ("kept their own day" in outcome.out) == (version == "0.1.0")
    cli("keygen", "new")
    assert cli("seal", "answered", "--key", "new").code == 0
    assert verify(cli, key="new.pub")[0] == outcome.code


@each_release
def test_its_questions_are_sent_as_it_sent_them_and_no_case_is_lost_unrecorded(version):
    """A new input field with its default written out would break strict adapters, and stored answers."""
    suite, today = RELEASES[version].do("suite"), {case.id for case in shipped_cases()}
    requests = suite["requests"]
    assert sorted(requests.keys() - today - set(retired().cases)) == []
    for id in requests.keys() - set(suite["refusals"]):
        with suppress(Rejected):  # a correction may refuse what was once accepted
            read = all_operations()[requests[id]["operation"]].read(requests[id]["input"])
            assert read.model_dump(mode="json") == requests[id]["input"], id


@each_release
def test_each_public_name_of_its_rules_is_still_there(version):
    lost = []
    for path, source in RELEASES[version].files().items():
        if path.startswith("nodal_rules/") and path.endswith(".py"):
            module = import_module(path.removesuffix(".py").removesuffix("/__init__").replace("/", "."))
            for node in ast.parse(source).body:
                targets = getattr(node, "targets", None) or [getattr(node, "target", node)]
                names = [getattr(target, "id", None) or getattr(target, "name", "_") for target in targets]
                named = () if isinstance(node, ast.For) else (name for name in names if name[0] != "_")
                lost += [f"{module.__name__}.{name}" for name in named if not hasattr(module, name)]
    assert lost == []


def test_a_waiver_outlives_a_case_that_now_passes_on_a_real_day_or_has_left_the_scope(cli):
    """Release 0.1.0 asked about EAPs with NPRR1198 forced on, which this system declines."""
    scope = '[scope]\nclauses = ["2.1-Extended-Action-Plan", "6.6.1.1(2)"]\n'
    trial = ("run", "--plan", "plan.toml", "--adapter", VENDOR, "--out", "run", "--json")
    Path("plan.toml").write_text(scope)
    with unpacked(RELEASES["0.1.0"].files()) as site:
        cases = json.loads(in_release(site, *trial).stdout)["cases"]
    declined = [case["id"] for case in cases if case["status"] == "unsupported"]
    moved = "features/6.5.7.3/proxy-bids/no-bid-is-built-from-impossible-data/negative-mw"
    Path("plan.toml").write_text(scope + WAIVER.format(json.dumps([*declined, moved])))
    results = json.loads(cli(*trial).out)
    assert (results["verdict"], results["problems"]) == ("passed", [])
    assert {case["status"] for case in results["cases"] if case["id"] in declined} == {"passed"}


def test_a_released_number_is_not_kept_twice():
    with pytest.raises(SystemExit, match="has been released"):
        keep(SUITE)


def in_release(site, *arguments):
    command, environment = [sys.executable, "-m", "nodalproof", *arguments], {"PYTHONPATH": str(site)}
    return subprocess.run(command, env=os.environ | environment, capture_output=True, text=True)


def test_a_plan_that_the_first_release_let_the_reference_pass_is_not_passed(cli):
    Path("plan.toml").write_text('[scope]\nclauses = ["6.6.1.1(2)"]\n')
    cli("keygen", "key")
    with unpacked(RELEASES["0.1.0"].files()) as site:
        assert in_release(site, "run", "--plan", "plan.toml", "--out", "run").returncode == 0
        assert in_release(site, "seal", "run", "--key", "key").returncode == 0
    code, report = verify(cli)
    assert (code, report["verified"], report["verdict"]) == (1, True, "incomplete")
    assert cli("report", "run").code == 1 and cli("seal", "run", "--key", "key").code == 2


def test_the_first_releases_pass_of_nprr1092_stands_with_what_it_lacked(cli):
    cli("keygen", "key")
    with unpacked(RELEASES["0.1.0"].files()) as site:
        in_release(site, "run", "--revision", "NPRR1092", "--out", "run")
        in_release(site, "seal", "run", "--key", "key")
    code, report = verify(cli)
    assert (code, report["verdict"]) == (0, "passed")
    assert "5.5.2" in report["since"]["partial"]["NPRR1092"] and report["since"]["added"]


@pytest.mark.parametrize("version", [__version__])
def test_a_later_correction_is_told_apart_from_the_verdict(cli, stored):
    """An install with a comment in a stylesheet, one more scenario, and one expected value changed."""
    with unpacked(release_files(SUITE)) as site:
        shutil.copytree(SUITE / "releases", site / "nodalproof/suite/releases", dirs_exist_ok=True)
        style = site / "nodalproof/reports/templates/layout.css"
        style.write_text(style.read_text("utf-8") + "\n/* It's a comment. */\n", "utf-8")
        assert in_release(site, "verify", "bundle.zip", "--public-key", "key.pub").returncode == 0

        features = site / "nodalproof/suite/features"
        shutil.copy("own/own.feature", features / "new.feature")
        path = features / "6.5.7.3/proxy-ruc.feature"
        path.write_text(path.read_text("utf-8").replace("| 250 ", "| 251 "), "utf-8")
        done = in_release(site, "verify", "bundle.zip", "--public-key", "key.pub", "--json")
    report = json.loads(done.stdout)
    assert (done.returncode, report["verdict"], report["regraded"]) == (0, "passed", True)
    assert report["since"]["added"] == ["features/new/two-units-weigh-by-their-output"]
    touched = report["since"]["corrected"]
    assert touched and all(
        "proxy-ruc" in entry["case"] and "it failed" in entry["effect"] for entry in touched
    )
