"""Reads an operation's input from JSON, YAML, a workbook or CSV files."""

import json
import sys
from pathlib import Path
from typing import Any

import yaml

from nodalproof.cases.shapes import Shape
from nodalproof.cases.values import read_scalar
from nodalproof.errors import BadInput
from nodalproof.input_sheets import input_from
from nodalproof.tables.grids import read_grids
from nodalproof.tables.text import MAX_BYTES, decode, read_text

# Real inputs nest five deep.
MAX_NESTING = 50
_TABLES = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".csv", ".tsv", ".zip")


def read_input(path: Path, shape: Shape) -> Any:
    """The JSON form of the input in `path`, or on standard input when that is `-`."""
    if path.suffix.lower() in _TABLES or path.is_dir():
        return input_from(read_grids(path), shape)
    if str(path) == "-":
        name = "standard input"
        return tidy(parse_document(decode(sys.stdin.buffer.read(MAX_BYTES), name), name), shape)
    return tidy(parse_document(read_text(path), str(path)), shape)


def parse_document(text: str, name: str) -> Any:
    """JSON or YAML. A key that stands twice is refused, since one of its values would be lost."""
    if not text.strip():
        raise BadInput(f"{name}: is empty.")

    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        data: dict[str, Any] = {}
        for key, value in pairs:
            if data.setdefault(key, value) is not value and data[key] != value:
                raise BadInput(f'{name}: the key "{key}" stands twice, with different values.')
        return data

    def build(node: yaml.Node) -> Any:
        # Scalars stay text, for `tidy` to read by the field's type: YAML's own guesses turn ON into true.
        if isinstance(node, yaml.MappingNode):
            return unique([(str(key.value), build(value)) for key, value in node.value])
        if isinstance(node, yaml.SequenceNode):
            return [build(item) for item in node.value]
        return None if node.tag.endswith(":null") else node.value

    try:
        return json.loads(text, object_pairs_hook=unique)
    except RecursionError:
        raise BadInput(f"{name}: nests deeper than the limit of {MAX_NESTING} levels.") from None
    except ValueError as error:
        if name.lower().endswith(".json"):
            raise BadInput(f"{name}: is not JSON: {error}") from None
    try:
        _check_yaml(text, name)
        node = yaml.compose(text, yaml.SafeLoader)
        return None if node is None else build(node)
    except yaml.YAMLError as error:
        raise BadInput(f"{name}: is neither JSON nor YAML: {' '.join(str(error).split())}") from None


def _check_yaml(text: str, name: str) -> None:
    depth = 0
    for event in yaml.parse(text, yaml.SafeLoader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > MAX_NESTING:
            raise BadInput(f"{name}: nests deeper than the limit of {MAX_NESTING} levels.")
        if isinstance(event, yaml.AliasEvent):
            raise BadInput(f"{name}: the alias *{event.anchor} is not read. Write its value out.")


def tidy(data: Any, shape: Shape) -> Any:
    """Field names, numbers and dates as people write them, put into the schema's form.

    What cannot be read is left as it is, for the operation to reject with the field's name.
    """
    if isinstance(data, dict) and shape.kind == "record":
        tidied = {}
        for key, value in data.items():
            field = shape.fields.get(key) or shape.field_named(key)
            taken = field is not None and field.name != key and (field.name in data or field.name in tidied)
            tidied[key if taken or not field else field.name] = tidy(value, field.shape) if field else value
        return tidied
    if isinstance(data, dict) and shape.kind == "map":
        return {key: tidy(value, shape.item) for key, value in data.items()}
    if isinstance(data, list) and shape.positional and len(data) == len(shape.fields):
        return [tidy(value, field.shape) for value, field in zip(data, shape.fields.values(), strict=True)]
    if isinstance(data, list) and shape.kind in ("list", "curve"):
        return [tidy(value, shape.item) for value in data]
    if shape.scalar and (isinstance(data, str) or (shape.kind == "text" and type(data) is int)):
        try:
            return read_scalar(data, shape)
        except ValueError:
            return data
    return data
