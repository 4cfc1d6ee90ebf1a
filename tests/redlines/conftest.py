import pytest

from nodalproof.catalogue.loading import load_catalogue
from nodalproof.redlines.analysis import Analysis
from nodalproof.redlines.document import read_document
from nodalproof.redlines.fingerprints import by_clause, shipped_fingerprints
from tests.word_files import write_word


@pytest.fixture(scope="session")
def analyse():
    """Files as far as their parameters, with no case run."""
    known = by_clause(shipped_fingerprints())
    return lambda *paths: Analysis([read_document(path) for path in paths], load_catalogue(), known).redline()


@pytest.fixture
def redline(analyse, tmp_path):
    return lambda *blocks, **parts: analyse(write_word(tmp_path / "request.docx", *blocks, **parts))
