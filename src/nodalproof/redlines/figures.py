"""The numbers in a passage, each with its unit, apart from citations, dates and labels."""

import re
from decimal import Decimal
from typing import NamedTuple

from nodalproof.redlines.blocks import CELL
from nodalproof.redlines.equations import UNREAD
from nodalproof.redlines.greyboxes import DATE, REVISION

_SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
    "seventeen eighteen nineteen"
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_WORDS = {word: n for n, word in enumerate(_SMALL.split())} | {
    w: 10 * n for n, w in enumerate(_TENS.split(), 2)
}
_SCALES = {"million": 10**6, "billion": 10**9}

_AMOUNT = r"[MkG]Wh?|MVA[rR]?h?|MMBtu|kV|m?Hz"
_TIMES = ("second", "minute", "hour", "day", "week", "month", "year")
_PERIOD = rf"(?:(?:Retail |Bank )?Business |Operating |calendar )?(?i:{'|'.join(_TIMES)})s?"
_UNIT = rf"(?:%|(?:percent|{_AMOUNT}|{_PERIOD}|cycles?|degrees?|(?:Settlement )?Intervals?|RECs?)(?![^\W_]))"
_PER = rf"(?: ?/ ?| per )(?:{_AMOUNT}|{_PERIOD}|hr|h|min)(?:-(?:year|hour|month))?(?![^\W_])"
_SPELT = rf"(?i:(?:{'|'.join(_TENS.split())})-(?:{'|'.join(_SMALL.split()[1:10])})|{'|'.join(_WORDS)})\b"
_TOKEN = re.compile(
    rf"(?P<mark>{UNREAD.pattern}|{DATE}|\d{{1,2}}:\d\d)"
    rf"|(?P<citation>{REVISION}|(?<=Section )\d+(?:\.\d+)*|(?<=Sections )\d+(?:\.\d+)*|\d+(?:\.\d+){{2,}}"
    r"|\((?:\d{1,2}|([a-z])\3?|[ivxl]{2,6}|[A-Z])\))"
    r"|(?P<sign>(?<![\w)\]%])[-−–](?=[$\d.])|negative )?(?P<dollar>\$ ?)?(?P<inner>(?<=\$)[-−–])?"
    rf"(?:(?P<digits>\d{{1,3}}(?:,\d{{3}}){{1,5}}(?!\d)(?:\.\d{{1,12}})?|\d{{1,18}}(?:\.\d{{1,12}})?|(?<!\w)\.\d{{1,12}})(?![\d_])"
    rf"|(?P<spelt>{_SPELT})(?: \((?P<again>\d{{1,3}})\))?)"
    rf"(?: (?P<scale>million|billion))?(?:[ -]?(?P<unit>{_UNIT}))?(?P<per>(?:{_PER}){{0,2}})"
    r"|\w+|\S"
)
_OPERATOR = "[*\u2217/+=^<>×÷√≤≥]"
_UNIT_CELL = re.compile(rf"(?:\$|{_UNIT})(?:{_PER}){{0,2}}", re.IGNORECASE)
_KINDS = {
    "money": r"\$",
    "share": "%|percent",
    "power": "[mkg]wh?",
    "voltage": "kv",
    "frequency": "m?hz",
    **{period: f"(?:[a-z]+ )*{period}s?" for period in _TIMES},
    "minute": "min|minutes?",
    "hour": "h|(?:[a-z]+ )*hours?",
}


class Token(NamedTuple):
    text: str
    start: int
    line: int
    citation: bool = False
    value: Decimal | None = None
    unit: str = ""

    @property
    def end(self) -> int:
        return self.start + len(self.text)


def tokens_of(text: str) -> list[Token]:
    """Words, marks and numbers. A number is one token, with its sign and unit."""
    tokens, start = [], 0
    header: list[str] = []
    for number, line in enumerate(text.split("\n")):
        cells = line.split(CELL)
        header = [] if len(cells) == 1 else header if len(header) == len(cells) else cells
        for match in _TOKEN.finditer(line):
            cites = bool(match["citation"]) and not _is_operand(match)
            token = Token(match[0], start + match.start(), number, cites)
            # "Ten (15)" is no one number.
            if match["digits"] or (match["spelt"] and int(match["again"] or _spelt(match)) == _spelt(match)):
                unit = _unit(match)
                if header and unit in ("", "$"):
                    unit = _unit_in_table(unit, cells, header, line.count(CELL, 0, match.start()))
                token = token._replace(value=_value(match), unit=unit)
            tokens.append(token)
        start += len(line) + 1
    return tokens


def _is_operand(match: re.Match[str]) -> bool:
    """The (4) of `X / (4)` and the (i) of `MW(i)` cite no paragraph."""
    before, after = match.string[max(match.start() - 2, 0) : match.start()], match.string[match.end() :][:2]
    return match[0][0] == "(" and bool(
        re.search(rf"(?:{_OPERATOR} ?|[A-Za-z_])$", before) or re.match(rf" ?{_OPERATOR}", after)
    )


def _spelt(match: re.Match[str]) -> int:
    return sum(_WORDS.get(word, 0) for word in match["spelt"].lower().split("-"))


def _value(match: re.Match[str]) -> Decimal:
    value = Decimal(match["digits"].replace(",", "") if match["digits"] else _spelt(match))
    return value * _SCALES.get(match["scale"], 1) * (-1 if match["sign"] or match["inner"] else 1)


def _unit(match: re.Match[str]) -> str:
    unit = (match["unit"] or "").replace("percent", "%")
    if re.fullmatch(_PERIOD, unit):
        unit = f"{unit.removesuffix('s')}s"
    per = re.sub(r" ?/ ?| per ", "/", match["per"])
    return f"{'$' * bool(match['dollar'])}{unit}{re.sub(r'/(?:hour|hr)', '/h', per)}"


def _unit_in_table(unit: str, cells: list[str], header: list[str], column: int) -> str:
    """A table states a unit once: in a column of units, or in the heading."""
    if stated := next((cell for cell in cells if _UNIT_CELL.fullmatch(cell) and cells != header), ""):
        return stated if stated.startswith(unit) else unit
    heading = header[min(column, len(header) - 1)]
    # A price that is quoted in another column is in the unit of the prices.
    if per := re.search(
        rf"(?:per |\$/)((?:{_AMOUNT})(?:{_PER})?)", " ".join([heading, *header]) if unit else heading
    ):
        return "$/" + per[1].replace(" per hour", "/h") if unit or "$" in heading else unit
    named = re.search(rf"(?:^|\()({_UNIT})\)?$", heading)
    return named[1] if named and not unit else unit


def same_kind(one: str, other: str) -> bool:
    """False when two units plainly measure different things, or the same thing on different scales."""

    def kind(unit: str) -> str | None:
        head = unit.partition("/")[0].strip().lower()
        found = next((name for name, pattern in _KINDS.items() if re.fullmatch(pattern, head)), None)
        return head[0] if found == "power" else found

    return kind(one) == kind(other) or None in (kind(one), kind(other))
