"""nodalproof seal"""

import zipfile
from pathlib import Path
from typing import Annotated

import typer

from nodalproof.commands import _options as options
from nodalproof.errors import BadInput
from nodalproof.terminal import say, say_json


def command(
    run_dir: Annotated[Path, typer.Argument(help="The folder that `run --out` wrote.")],
    key: Annotated[
        Path, typer.Option("--key", metavar="KEY", help="A private key from `nodalproof keygen`.")
    ],
    out: Annotated[Path, typer.Option(metavar="BUNDLE.zip", help="The bundle to write.")] = Path(
        "bundle.zip"
    ),
    json: options.Json = False,
) -> None:
    """Sign a run's results, answers, plan and reports into one bundle, whatever its verdict."""
    from nodalproof.atomic import write_file
    from nodalproof.runs.results import read_results
    from nodalproof.runs.suite import suite_digest
    from nodalproof.signoff.bundle import seal
    from nodalproof.signoff.envelope import sha256
    from nodalproof.signoff.keys import fingerprint, read_private_key

    if out.exists() and not (out.suffix.lower() == ".zip" and zipfile.is_zipfile(out)):
        raise BadInput(f"--out {out}: exists and is no bundle, so it is left alone. Name a new .zip file.")
    private, results = read_private_key(key), read_results(run_dir)
    if results.suite_digest != suite_digest():
        raise BadInput(
            f"{run_dir}: was run against another suite, of {results.harness}. Seal it where it was run, or "
            "run it again."
        )
    write_file(out, bundle := seal(results, private))
    signer = fingerprint(private.public_key())
    if json:
        facts = {"bundle": str(out), "sha256": sha256(bundle), "key": signer, "verdict": results.verdict}
        say_json({"format": 1, **facts})
    else:
        say(f"Sealed {len(results.cases):,} cases in {out}, with the verdict {results.verdict.upper()}.")
        say(f"Key: {signer}")
