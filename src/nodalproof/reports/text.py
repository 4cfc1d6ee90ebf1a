"""Makes any text safe to store in XML, which has no way to write most control characters."""

import re

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_safe(text: str) -> str:
    return _FORBIDDEN.sub("\ufffd", text)
