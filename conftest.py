"""Hooks for the features, and fixtures that all tests share."""

import os
import shutil
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from nodalproof.cli import main
from nodalproof.scenarios.compiling import is_clause_tag

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_bdd_apply_tag(tag, function):
    """A citation cannot be a marker's name. Select with -m "clause(id='6.5.7.3(3)')"."""
    if is_clause_tag(tag):
        pytest.mark.clause(id=tag.partition("[")[0])(function)
    return True


def pytest_bdd_before_step(request, scenario, step):
    request.node.current_step = scenario, step


@pytest.fixture(scope="session")
def corpus():
    """The folder of ERCOT documents and market data, which is not part of this project."""
    folder = os.environ.get("NODALPROOF_CORPUS")
    if not folder:
        pytest.skip("needs third-party documents and data: set NODALPROOF_CORPUS to their folder")
    return Path(folder)


class Outcome(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, monkeypatch, tmp_path):
    """Run `nodalproof ARGUMENTS` in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("NODALPROOF_DEBUG", "1")

    def invoke(*arguments):
        with pytest.raises(SystemExit) as exit:
            main([str(argument) for argument in arguments])
        return Outcome(exit.value.code or 0, *capsys.readouterr())

    return invoke


@pytest.fixture
def open_page():
    """Open a page in headless Chromium. A script error, or a request for any other file, fails the test."""
    from playwright.sync_api import sync_playwright

    names = (os.environ.get("NODALPROOF_BROWSER", "chromium"), "chromium-browser", "google-chrome", "msedge")
    if not (path := next(filter(None, map(shutil.which, names)), None)):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(
            "needs Chromium on PATH, or NODALPROOF_BROWSER"
        )
    faults = []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path)

        def open_(file):
            page, address = browser.new_page(offline=True), Path(file).absolute().as_uri()
            page.on("pageerror", faults.append)
            page.on("request", lambda sent: sent.url.startswith(address) or faults.append(sent.url))
            page.goto(address)
            return page

        yield open_
        browser.close()
    assert faults == []
