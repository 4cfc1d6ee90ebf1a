"""nodalproof smoke"""

import typer

from nodalproof.commands import _options as options
from nodalproof.commands import _systems as systems
from nodalproof.errors import BadInput
from nodalproof.terminal import say, say_json


def command(
    adapter: systems.Adapter = None,
    url: systems.Url = None,
    python: systems.Python = None,
    timeout: systems.Timeout = systems.TIMEOUT,
    start_timeout: systems.StartTimeout = None,
    client_cert: systems.ClientCert = None,
    client_key: systems.ClientKey = None,
    ca: systems.Ca = None,
    json: options.Json = False,
) -> None:
    """Check that a system speaks the adapter protocol, and say what to fix.

    Whether its answers are right is for `run` to say.
    """
    from nodalproof.runs.suite import shipped_cases
    from nodalproof.systems.smoke import smoke

    system = systems.remote_of(adapter, url, python, timeout, start_timeout, (client_cert, client_key, ca))
    if system is None:
        raise BadInput('Name a system, such as --adapter "python adapter.py", or --url or --python.')
    cases, checks = shipped_cases(), []
    with system:
        for check in smoke(system, cases):
            checks.append(check)
            if not json:
                lines = [check.name, *check.found.splitlines(), *([f"Fix: {check.fix}"] if check.fix else [])]
                say(("FAIL " if check.fix else "ok   ") + "\n     ".join(lines))
    ready = not any(check.fix for check in checks)
    if json:
        rows = [{"passed": not check.fix, **check._asdict()} for check in checks]
        say_json({"format": 1, "ready": ready, "checks": rows})
    else:
        say("Ready for `nodalproof run`, which grades the answers." if ready else "Not ready.")
    raise typer.Exit(0 if ready else 1)
