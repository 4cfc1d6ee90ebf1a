"""A trial plan: what a coordinator asks to be run, what is waived, and who attests to the rest."""

import tomllib
from datetime import date
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    StrictBool,
    StringConstraints,
    ValidationError,
    model_validator,
)

from nodal_rules import UnknownRules
from nodal_rules.parameter import find_parameter
from nodal_rules.record import describe
from nodalproof.errors import BadInput
from nodalproof.runs.selection import Scope
from nodalproof.tables.cells import as_date, as_number
from nodalproof.tables.text import read_text

FORMAT = 1


def _day(value: object) -> date:
    if not isinstance(value, str | date):
        raise ValueError("expected a date such as 2025-06-10")
    return as_date(value)


def _listed(value: object) -> object:
    values = value if isinstance(value, list | tuple) else [value]
    if any(isinstance(item, int | float) for item in values):
        raise ValueError("put it in quotes, or 3.10 would be read as 3.1")
    return values


Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Names = Annotated[tuple[Text, ...], BeforeValidator(_listed)]
Day = Annotated[date, BeforeValidator(_day)]


class _Table(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", serialize_by_alias=True)


class PlanScope(_Table):
    as_of: Day | None = None
    clauses: Names = ()
    revisions: Names = ()
    with_: Names = Field(default=(), alias="with")
    without: Names = ()
    overrides: dict[str, str | float] = Field(default={}, alias="set")
    features: Names = ()
    """Folders of the coordinator's own scenarios, relative to the plan."""
    golden: Names = ()
    input_checks: StrictBool = False
    """Count the input checks as cases."""
    whole_markets: StrictBool = True

    def selected(self) -> Scope:
        overrides = {}
        for name, value in self.overrides.items():
            parameter = find_parameter(name)
            overrides[parameter.name] = format(as_number(value, parameter.unit), "f")
        return Scope.model_validate(self.model_dump(exclude={"features", "golden"}) | {"set": overrides})


class Waiver(_Table):
    cases: Names = ()
    """Ids, in which `*` stands for any run of characters."""
    clauses: Names = ()
    reason: Text
    approver: Text
    expires: Day
    """The last day on which it holds."""

    @model_validator(mode="after")
    def _names_something(self) -> Self:
        if not self.cases and not self.clauses:
            raise ValueError("name the cases or the clauses that it waives")
        return self


class Attestation(_Table):
    clauses: Annotated[Names, Field(min_length=1)]
    by: Text
    date: Day
    statement: Text


class Plan(_Table):
    format: int = FORMAT
    title: str = ""
    participant: str = ""
    coordinator: str = ""
    scope: PlanScope = PlanScope()
    waiver: tuple[Waiver, ...] = ()
    attestation: tuple[Attestation, ...] = ()


class AppliedWaiver(Waiver):
    waived: tuple[str, ...] = ()
    """The cases, and the clauses without a case, that it waived in this run."""
    fault: str = ""


class AppliedAttestation(Attestation):
    attested: tuple[str, ...] = ()
    fault: str = ""


class PlanResult(BaseModel):
    """A plan as a run applied it."""

    title: str
    participant: str
    coordinator: str
    text: str
    waivers: list[AppliedWaiver]
    attestations: list[AppliedAttestation]


class PlanFile:
    def __init__(self, text: str, name: str) -> None:
        self.text = text
        try:
            data: dict[str, Any] = tomllib.loads(text)
        except (tomllib.TOMLDecodeError, RecursionError) as error:
            pasted = {"“", "”", "\xa0"} & set(text)
            cure = " Word's curly quotes and no-break spaces must be plain ones." if pasted else ""
            raise BadInput(f"{name}: is not TOML: {error}.{cure}") from None
        if not data:
            raise BadInput(f"{name}: is empty. docs/sign-off.md shows a plan.")
        if str(data.get("format", FORMAT)) != str(FORMAT):
            raise BadInput(f"{name}: has format {data['format']!r}, and this release reads format {FORMAT}.")
        try:
            self.plan = Plan.model_validate(data)
            self.scope = self.plan.scope.selected()
        except ValidationError as error:
            raise BadInput(f"{name}: {describe(error)}. docs/sign-off.md lists a plan's fields.") from None
        except (UnknownRules, ValueError) as error:
            raise BadInput(f"{name}: scope.set: {error}") from None

    @classmethod
    def read(cls, path: Path) -> Self:
        return cls(read_text(path), str(path))

    def folders(self, path: Path) -> tuple[list[Path], list[Path]]:
        """Those of its own scenarios and of its own workbooks, for the plan that stands at `path`."""
        scope = self.plan.scope
        return [path.parent / name for name in scope.features], [path.parent / name for name in scope.golden]
