import sys
from pathlib import Path

import pytest


@pytest.fixture
def adapter():
    """The command of a program that answers as the reference does, apart from the named fault."""
    return lambda fault: f'"{sys.executable}" "{Path(__file__).with_name("faulty_adapter.py")}" {fault}'
