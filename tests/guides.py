"""Follows a guide as its reader would, so that no command in it can go stale.

In a page of Markdown:

- A `console` block holds commands, each after `$ `. A command must exit 0, or as its trailing comment says:
  `# exits 1`. A line that ends in a backslash runs on. No shell reads it, so it works the same on Windows.
- The lines under a command must appear in its output, in order. Spacing is free, and `...` is any text.
- A block with `title="NAME"` is saved as that file. A `diff` block with a title edits that file.
- Any other block is only shown.
"""

import io
import os
import re
import shlex
import subprocess
import sys
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import pytest

from nodalproof.cli import main

ROOT = Path(__file__).parents[1]

_BLOCK = re.compile(r"^```(\w*)([^\n]*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
_COMMAND = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
_EXITS = re.compile(r"(.*?)(?:\s+# exits (\d))?")


class Ran(NamedTuple):
    command: str
    output: str


def follow_guide(page, folder, before=lambda command: None):
    """Run `page`, a path from the project's root, in `folder`. Returns each command with its output.

    `before(command)` stands in for what the reader does by hand, such as filling in a workbook.
    """
    ran = []
    for language, info, body in _BLOCK.findall((ROOT / page).read_text("utf-8")):
        if title := re.search(r'title="(.+?)"', info):
            path = folder / title[1]
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(_edited(path, body) if language == "diff" else body, "utf-8")
        elif language == "console":
            for line, shown in _COMMAND.findall(re.sub(r" *\\\n\s*", " ", body)):
                command, code = _EXITS.fullmatch(line).groups()
                before(command)
                ran.append(Ran(command, _run(command, int(code or 0), folder)))
                _check_output(ran[-1], shown)
    assert ran, f"{page} has no command"
    return ran


def _edited(path, diff):
    def side(other):
        return "".join(f"{line[1:]}\n" for line in diff.splitlines() if not line.startswith(other))

    text = path.read_text("utf-8")
    assert text.count(side("+")) == 1, f"the diff does not fit {path.name}:\n{diff}"
    return text.replace(side("+"), side("-"))


def _run(command, code, folder):
    program, *arguments = shlex.split(command)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    with chdir(folder), mock.patch.dict(os.environ, PATH=path):
        exited, output = _nodalproof(arguments) if program == "nodalproof" else _other(program, arguments)
    assert exited == code, f"$ {command}\nexited {exited}, not {code}:\n{output}"
    return output


def _nodalproof(arguments):
    """In this process, which has loaded the suite already."""
    output = io.StringIO()
    with redirect_stdout(output), redirect_stderr(output), pytest.raises(SystemExit) as exit:
        main(arguments)
    return exit.value.code or 0, output.getvalue()


def _other(program, arguments):
    command = [sys.executable if program == "python" else program, *arguments]
    done = subprocess.run(command, input="", capture_output=True, text=True, errors="replace", timeout=600)
    return done.returncode, done.stdout + done.stderr


def _check_output(ran, shown):
    lines = (" ".join(line.split()) for line in ran.output.splitlines())
    for wanted in shown.splitlines():
        if wanted.strip() not in ("", "..."):
            pattern = re.compile(".*".join(map(re.escape, " ".join(wanted.split()).split("..."))))
            assert any(map(pattern.fullmatch, lines)), f"$ {ran.command}\nlacks: {wanted}\nin:\n{ran.output}"
