"""Puts a Python object behind the adapter protocol, in a process of its own.

That gives `--python` the same time limit and the same recovery from a crash as any other program.
"""

import importlib
import json
import os
import sys
import traceback
from collections.abc import Callable, Mapping
from datetime import date, time
from decimal import Decimal
from pathlib import Path
from typing import Any

from nodal_rules import Rejected, UnknownRules
from nodal_rules.operation import all_operations
from nodalproof.systems.protocol import PROTOCOL

Function = Callable[[dict[str, Any], dict[str, Any]], object]


def _load(target: str) -> Any:
    """`package.module:object` or `path/to/file.py:object`. With no object, the module itself."""
    source, colon, name = target.rpartition(":")
    if not colon or name.endswith(".py"):  # the colon of a Windows drive
        source, name = target, ""
    path = Path(source)
    sys.path.insert(0, str(path.absolute().parent if path.suffix == ".py" else Path.cwd()))
    found: Any = importlib.import_module(path.stem if path.suffix == ".py" else source)
    for part in filter(None, name.split(".")):
        found = getattr(found, part)
    return found() if isinstance(found, type) else found


def _member(system: Any, name: str) -> Any:
    return system.get(name) if isinstance(system, Mapping) else getattr(system, name, None)


def _plain(value: Any) -> object:
    if isinstance(value, Decimal | date | time):
        return str(value) if isinstance(value, Decimal) else value.isoformat()
    for method in ("model_dump", "tolist"):  # pydantic and NumPy
        if hasattr(value, method):
            return getattr(value, method)()
    if hasattr(value, "__dataclass_fields__"):
        return {name: getattr(value, name) for name in value.__dataclass_fields__}
    raise TypeError(f"a {type(value).__name__} cannot be written as JSON")


def _reply(request: dict[str, Any], functions: Mapping[str, Function]) -> str:
    answer: dict[str, object] = {"unsupported": "There is no such function."}
    try:
        if function := functions.get(request["operation"]):
            answer = {"output": function(request["input"], request["rules"])}
        return json.dumps({"id": request["id"], **answer}, default=_plain)
    except Rejected as error:
        answer = {"rejected": str(error)}
    except (NotImplementedError, UnknownRules) as error:
        answer = {"unsupported": str(error)}
    except Exception as error:
        traceback.print_exc()
        answer = {"error": f"The function raised {error!r}"}
    return json.dumps({"id": request["id"], **answer})


def host(target: str) -> None:
    # Whatever the vendor's code prints joins its log, and cannot be taken for a reply.
    replies = os.fdopen(os.dup(1), "w", encoding="ascii", buffering=1)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    try:
        system = _load(target)
    except Exception as error:
        sys.exit(f"{target} cannot be loaded: {error!r}")
    functions = {name: found for name in all_operations() if callable(found := _member(system, name))}
    name, version = (_member(system, key) or default for key, default in (("name", target), ("version", "")))
    handshake = {"protocol": PROTOCOL, "name": str(name), "version": str(version), "operations": [*functions]}
    for line in sys.stdin.buffer:
        message = json.loads(line)
        print(json.dumps(handshake) if "protocol" in message else _reply(message, functions), file=replies)


if __name__ == "__main__":
    host(sys.argv[1])
