"""A run that ends while it is writing leaves a whole run in the folder, and never a mixture."""

import signal
from pathlib import Path

import pytest

from nodalproof.reports import folder, staging

LMP = ("run", "--clause", "6.6.1.1(2)")
OTHER = ("run", "--clause", "6.5.7.3(5)(c)")


def contents():
    return {path.name: path.read_bytes() for path in Path("reports").iterdir()}


def on_call(number, real, trouble):
    calls = []

    def call(*arguments):
        calls.append(arguments)
        if len(calls) == number:
            trouble()
        return real(*arguments)

    return call


def raising(error):
    def trouble():
        raise error

    return trouble


@pytest.mark.parametrize("previous", [True, False])
@pytest.mark.parametrize(
    ("owner", "name", "number", "error"),
    [
        (folder, "junit_xml", 1, KeyboardInterrupt()),
        (staging.os, "fsync", 3, KeyboardInterrupt()),
        (staging.os, "fsync", 6, OSError(28, "No space left on device")),
        (Path, "replace", 3, PermissionError(13, "open in Excel")),
        (Path, "replace", 6, PermissionError(13, "open in an editor")),
    ],
)
def test_trouble_in_writing_leaves_the_folder_as_it_was(
    cli, monkeypatch, previous, owner, name, number, error
):
    cli(*LMP) if previous else Path("reports").mkdir()
    before = contents()
    monkeypatch.setattr(owner, name, on_call(number, getattr(owner, name), raising(error)))
    outcome = cli(*OTHER)
    assert outcome.code != 0 and "PASSED" not in outcome.out
    assert contents() == before


def test_a_signal_between_two_files_waits_for_the_last(cli, monkeypatch):
    cli(*LMP)
    before, seen = contents(), []
    monkeypatch.setattr(
        Path, "replace", on_call(2, Path.replace, lambda: signal.raise_signal(signal.SIGTERM))
    )
    handler = signal.signal(signal.SIGTERM, lambda *_: seen.append(Path("reports/results.json").read_bytes()))
    try:
        cli(*OTHER)
    finally:
        signal.signal(signal.SIGTERM, handler)
    assert seen == [contents()["results.json"]] != [before["results.json"]]
