"""Starts a vendor's program so that it can be ended with all that it started, and keeps its log."""

import os
import secrets
import signal
import subprocess
import sys
import threading
from collections.abc import Sequence
from contextlib import suppress

_KEPT_BYTES = 64_000


class ErrorLog:
    """A pipe for standard error, always drained so that a talkative program never blocks on it."""

    def __init__(self) -> None:
        self._reading, self.writing = os.pipe()
        self._mark = secrets.token_hex(16).encode()
        self._taken, self._caught_up = b"", threading.Event()
        threading.Thread(target=self._drain, daemon=True).start()

    def _drain(self) -> None:
        kept = b""
        while chunk := os.read(self._reading, 65_536):
            before, mark, after = (kept + chunk).partition(self._mark)
            kept = (after if mark else before)[-_KEPT_BYTES:]
            if mark:
                self._taken = before
                self._caught_up.set()
        os.close(self._reading)

    def take(self) -> bytes:
        """All that was written before now. A mark sent down the same pipe shows where now is."""
        self._taken = b""
        self._caught_up.clear()
        with suppress(OSError):
            os.write(self.writing, self._mark)
            self._caught_up.wait(2)
        return self._taken

    def close(self) -> None:
        os.close(self.writing)


class ProcessTree:
    def __init__(self, command: str | Sequence[str], errors: int) -> None:
        pipe, self._watcher = subprocess.PIPE, None
        self.process = subprocess.Popen(
            command, stdin=pipe, stdout=pipe, stderr=errors, start_new_session=True
        )
        if sys.platform != "win32":
            # Its input closes when the harness ends, even by a signal that cannot be caught.
            watch = ["/bin/sh", "-c", 'read line; kill -9 "-$0"', str(self.process.pid)]
            self._watcher = subprocess.Popen(
                watch,
                stdin=pipe,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
            )

    def status(self, wait: float = 0) -> int | None:
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(wait)
        return self.process.returncode

    def kill(self) -> None:
        with suppress(OSError):
            if sys.platform == "win32":
                if self.process.poll() is None:
                    subprocess.run(
                        ["taskkill", "/F", "/T", "/PID", str(self.process.pid)], capture_output=True
                    )
            else:
                os.killpg(self.process.pid, signal.SIGKILL)
        self.process.kill()
        self.process.wait()
        if self._watcher:
            self._watcher.kill()
            self._watcher.communicate()
