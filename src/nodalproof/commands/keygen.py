"""nodalproof keygen"""

from pathlib import Path
from typing import Annotated

import typer

from nodalproof.terminal import say


def command(
    key: Annotated[Path, typer.Argument(help="The private key's file. KEY.pub goes beside it.")],
) -> None:
    """Make a key pair for sealing runs."""
    from nodalproof.signoff.keys import fingerprint, public_path, write_keys

    public = write_keys(key)
    say(f"Private key: {key} (keep it to yourself)")
    say(f"Public key:  {public_path(key)} (give it to whoever verifies)")
    say(f"Fingerprint: {fingerprint(public)}")
