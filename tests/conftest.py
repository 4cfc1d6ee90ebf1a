from functools import cache

import pytest


@pytest.fixture
def proxy_cases(monkeypatch):
    """Narrows the suite to the proxy curves, so that a command need not run every case twice."""
    from nodalproof.runs import suite

    cases = tuple(case for case in suite.shipped_cases() if case.request.operation.startswith("proxy_"))
    monkeypatch.setattr(suite, "shipped_cases", cache(lambda: cases))
    return cases
