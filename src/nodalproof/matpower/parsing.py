"""Reads the matrices of a MATPOWER `.m` file. Nothing in the file is ever run."""

import re
from typing import NamedTuple

from nodalproof.errors import BadInput

# baseMVA is read as a matrix of one number.
TABLES = ("baseMVA", "bus", "gen", "branch", "gencost", "dcline")

_BLOCK_COMMENT = re.compile(r"^[ \t]*%\{[ \t]*$.*?(?:^[ \t]*%\}[ \t]*$|\Z)", re.MULTILINE | re.DOTALL)
_TEXT_OR_COMMENT = re.compile(r"'[^'\n]*'|[%#][^\n]*")
# Version 1 of the format has plain variables where version 2 has the fields of `mpc`.
_ASSIGNMENT = re.compile(
    rf"(?:^|;)[ \t]*(?:\w+\.)?({'|'.join(TABLES)})[ \t]*(?:([({{])|=[ \t]*(\[[^\[\]=]*\]|[^;\n]*))",
    re.MULTILINE,
)
_STATEMENT_END = re.compile(r"[ \t]*(?:[;,\n]|\Z)")


class Row(NamedTuple):
    line: int
    values: list[float]


def read_tables(text: str, name: str) -> dict[str, list[Row]]:
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    text = _TEXT_OR_COMMENT.sub("", _BLOCK_COMMENT.sub(lambda match: "\n" * match[0].count("\n"), text))
    tables: dict[str, list[Row]] = {}
    line, counted = 1, 0
    for match in _ASSIGNMENT.finditer(text):
        table, indexed, value = match.groups()
        line, counted = line + text.count("\n", counted, match.start()), match.start()
        if indexed or table in tables or not _STATEMENT_END.match(text, match.end()):
            raise BadInput(
                f"{name}, line {line}: MATLAB code changes {table}, and no code is run. "
                "Load the case in MATPOWER and write it out with savecase."
            )
        if value.startswith("[") != value.endswith("]") or (table != "baseMVA" and not value.startswith("[")):
            raise BadInput(
                f"{name}, line {line}: {table} must be numbers between [ and ]. Is the file cut short?"
            )
        tables[table] = _rows(value.strip("[]"), line, name, table)
    return tables


def _rows(body: str, first_line: int, name: str, table: str) -> list[Row]:
    rows, carried = [], ""
    for line, text in enumerate(body.replace(",", " ").split("\n"), first_line):
        text, continued, _ = (carried + text).partition("...")
        carried = f"{text} " if continued else ""
        for cells in () if continued else filter(None, map(str.split, text.split(";"))):
            try:
                rows.append(Row(line, list(map(float, cells))))
            except ValueError as error:
                found = str(error).rpartition(": ")[2][:40]
                raise BadInput(f"{name}, line {line}: {table}: expected a number, found {found}.") from None
    return rows
