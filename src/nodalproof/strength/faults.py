"""The list of faults: each Protocol parameter moved, and each mutation of the rules."""

import ast
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from nodal_rules.parameter import all_parameters
from nodalproof.strength.planting import parsed

PARAMETER = "parameter"


@dataclass(frozen=True)
class Fault:
    kind: str
    place: str
    before: str
    after: str
    touches: tuple[tuple[str, object], ...]
    """A case reaches the fault when it runs one of these lines, or reads the parameter at this value."""
    module: str = ""
    number: int = 0


def _step(amount: float | Decimal, resolution: int) -> Decimal:
    """One for a count. Otherwise 1%, or one in the last digit that is printed if that is more."""
    if isinstance(amount, int):
        return Decimal(resolution)
    number = Decimal(str(amount)).normalize()
    return max(abs(number) / 100, Decimal(1).scaleb(min(0, int(number.as_tuple().exponent))))


def parameter_faults() -> Iterator[Fault]:
    for name, parameter in sorted(all_parameters().items()):
        for amount in dict.fromkeys(value.amount for value in parameter.values if value.amount is not None):
            number = Decimal(str(amount))
            # No parameter that is zero or more could be misread as negative, and a flag is only 0 or 1.
            moves = [number + sign * _step(amount, parameter.resolution) for sign in (1, -1)]
            flag = {value.amount for value in parameter.values} - {None} == {0, 1}
            for moved in [1 - number] if flag else [move for move in moves if move >= 0 or number < 0]:
                yield Fault(
                    PARAMETER, name, f"{number.normalize():f}", f"{moved.normalize():f}", ((name, amount),)
                )


def code_faults(modules: Sequence[str]) -> Iterator[Fault]:
    for module in modules:
        for number, mutation in enumerate(parsed(module)[1]):
            node = mutation.original
            lines = tuple((module, line) for line in range(node.lineno, (node.end_lineno or node.lineno) + 1))
            place = f"{module}:{node.lineno}"
            yield Fault(mutation.kind, place, ast.unparse(node), mutation.shown, lines, module, number)
