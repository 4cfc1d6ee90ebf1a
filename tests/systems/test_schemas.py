"""The published schemas, held against the standard validator."""

import json
import re
from datetime import date
from decimal import Decimal
from functools import cache
from itertools import product
from typing import Annotated

import pytest
from jsonschema import Draft202012Validator
from jsonschema_specifications import REGISTRY
from pydantic import AfterValidator, Field, TypeAdapter, ValidationError

from nodal_rules.operation import Operation, all_operations
from nodal_rules.record import Record, added
from nodal_rules.units import Count, Dollars, NonNegativeMW
from nodalproof.cases.bounds import Bound, Bounds
from nodalproof.cases.grading import read_output
from nodalproof.cases.shapes import NUMERIC, record_shape
from nodalproof.explore.spots import put, spots
from nodalproof.runs.suite import shipped_cases
from nodalproof.systems.number_patterns import number_pattern
from nodalproof.systems.protocol import GREETING, read_handshake, reply_message
from nodalproof.systems.reference import Reference
from nodalproof.systems.schemas import openapi, operation_schemas, schema_files
from nodalproof.worked import field_rows

STANDARD = {
    keyword
    for uri in REGISTRY
    if "2020-12/meta/" in uri
    for keyword in REGISTRY.contents(uri).get("properties", ())
}
# The demand curves have tens of thousands of points, which the validator takes seconds to read.
MOST_ROWS = 200


def validator(schema):
    return Draft202012Validator(schema, format_checker=Draft202012Validator.FORMAT_CHECKER)


@cache
def files():
    return json.loads(json.dumps(dict(schema_files())))


def component(reference):
    return validator({"components": files()["openapi.json"]["components"], "$ref": reference})


def named(name):
    return component(f"#/components/schemas/{name}")


def both(operation, side):
    """The schema of an input or an output as a file of its own, and as the OpenAPI document has it."""
    request = files()["openapi.json"]["components"]["schemas"][f"request.{operation}"]
    inside = request["properties"]["input"] if side == "input" else request["x-output"]
    return validator(files()[f"operations/{operation}.{side}.json"]), component(inside["$ref"])


def keywords(schema):
    yield from schema
    inner = [schema.get(key) for key in ("items", "additionalProperties", "propertyNames")]
    inner += [part for key in ("anyOf", "oneOf", "allOf", "prefixItems") for part in schema.get(key, ())]
    inner += [part for key in ("properties", "$defs") for part in schema.get(key, {}).values()]
    for part in inner:
        if isinstance(part, dict):
            yield from keywords(part)


def test_every_schema_is_standard():
    alone = {name: schema for name, schema in files().items() if name != "openapi.json"}
    for name, schema in (alone | openapi()["components"]["schemas"]).items():
        Draft202012Validator.check_schema(schema)
        assert not {key for key in keywords(schema) if not key.startswith("x-")} - STANDARD, name


def test_calc_lists_the_same_schemas(cli):
    listed = json.loads(cli("calc", "esr_recharge_cost", "--list", "--json").out)
    assert listed == {
        side: files()[f"operations/esr_recharge_cost.{side}.json"] for side in ("input", "output")
    }


def shortened(value):
    if isinstance(value, dict):
        return {key: shortened(member) for key, member in value.items()}
    return [shortened(row) for row in value[:MOST_ROWS]] if isinstance(value, list) else value


def as_strings(output, shape):
    for spot in spots(output, shape):
        if spot.is_number:
            output = put(output, spot.path, str(spot.value))
    return output


@pytest.mark.parametrize(
    "name", sorted(all_operations().keys() - {"rec_annual_report", "rec_facility_entry"})
)
def test_the_shipped_requests_and_the_references_replies_fit(name):
    operation = all_operations()[name]
    requests = [c.request for c in shipped_cases() if c.request.operation == name and not c.rejects]
    # More rows show a schema nothing new, and the validator is slow.
    requests = [request for request in requests if len(str(request.input)) < 20_000] or requests[:1]
    (inputs, _), (outputs, in_openapi) = both(name, "input"), both(name, "output")
    message = named(f"request.{name}")
    for request in requests:
        message.validate({"id": 1, **request.to_json()})
        inputs.validate(request.input)
        reply = Reference().ask(request)
        validator(files()["reply.json"]).validate(reply_message(reply, 1))
        outputs.validate(output := shortened(reply.output))
        in_openapi.validate(output)
    named("message.request").validate({"id": 1, **requests[0].to_json()})
    # Each freedom that the protocol gives an answer.
    loose = as_strings(output, shape := record_shape(operation.output))
    loose = {key: value for key, value in loose.items() if value is not None or shape.fields[key].required}
    read_output(operation, loose := loose | {"own": 1})
    outputs.validate(loose)
    named("message.reply").validate({"id": 1, "output": loose, "error": None})


def test_the_greeting_and_a_handshake_fit():
    handshake = {"protocol": 1, "name": "Vendor", "version": 2.1, "operations": ["sced"]}
    read_handshake(json.dumps(handshake).encode())
    for name, message in (("greeting", GREETING), ("handshake", handshake)):
        validator(files()[f"{name}.json"]).validate(message)
        named(f"message.{name}").validate(message)


def accepts(adapter, value):
    try:
        adapter.validate_python(value)
    except ValidationError:
        return False
    return True


def numbers_in(schema, shape, annotation):
    """Each numeric field's schema, shape and type."""
    for name, info in annotation.model_fields.items():
        if shape.fields[name].shape.kind in NUMERIC:
            yield schema["properties"][name], shape.fields[name].shape, Annotated[info.annotation, info]


def records(base=Record):
    for record in base.__subclasses__():
        yield record
        yield from records(record)


def schemas_of(model):
    return operation_schemas(Operation("trial", "it is tried", "", model, model, lambda facts, rules: facts))


def test_each_fields_schema_takes_just_the_numbers_that_its_record_takes():
    all_operations()
    tried = set()
    for model in (record for record in records() if record.__module__.startswith("nodal_rules")):
        for side, whole in schemas_of(model).items():
            for schema, shape, annotation in numbers_in(whole, record_shape(model), model):
                adapter, published = TypeAdapter(annotation), validator(schema)
                ends = [end.value for end in (shape.bounds.low, shape.bounds.high) if end]
                step = 1 if shape.kind == "integer" else Decimal("0.001")
                near = {n + way * step for n in (*ends, 0, -(10**13), 10**13) for way in (-1, 0, 1)}
                for number in near - {end for end in ends if end % 1}:  # binary may not hold such a bound
                    forms = [int(number) if shape.kind == "integer" else float(number)]
                    forms += [str(number)] * (side == "output" or shape.kind == "decimal")
                    for value in forms:
                        assert published.is_valid(value) == accepts(adapter, value), (model, schema, value)
                tried |= set(keywords(schema))
    assert tried >= {"minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "pattern"}


class Row(Record):
    hour: Annotated[Count, Field(gt=0, lt=25)]
    shares: dict[str, Annotated[Dollars, Field(gt=0, le=Decimal("1.5"))] | None]
    day: Annotated[date, AfterValidator(lambda day: day), Field(ge=date(2010, 1, 1))]


class Trial(Record):
    rows: tuple[Row, ...] = Field(min_length=1)
    limits: tuple[NonNegativeMW, ...] = ()
    spare: NonNegativeMW | None = Field(default=None, le=50)
    newer: NonNegativeMW = added(0.0, description="A later release's field")


TRIAL = {"rows": [{"hour": 24, "shares": {"Q": "1.50"}, "day": "2026-01-15"}], "limits": [0], "spare": 50}


@pytest.mark.parametrize("side", ["input", "output"])
@pytest.mark.parametrize(
    ("path", "value"),
    [
        (("rows",), []),
        (("rows", 0, "hour"), 0),
        (("rows", 0, "hour"), 25),
        (("rows", 0, "hour"), "25"),
        (("rows", 0, "hour"), "1.5"),
        (("rows", 0, "shares", "Q"), 0),
        (("rows", 0, "shares", "Q"), "0.00"),
        (("rows", 0, "shares", "Q"), "1.5000001"),
        (("rows", 0, "shares", "Q"), "1e3"),
        (("rows", 0, "shares", "Q"), "n/a"),
        (("rows", 0, "day"), "15 January"),
        (("limits", 0), -0.01),
        (("limits", 0), "-0.01"),
        (("limits", 0), True),
        (("spare",), 50.01),
        (("spare",), -1),
    ],
)
def test_a_new_fields_bounds_hold_at_any_depth(side, path, value):
    schema, valid = schemas_of(Trial)[side], TRIAL | {"newer": 1}
    assert not {key for key in keywords(schema) if not key.startswith("x-")} - STANDARD
    validator(schema).validate(valid)
    assert not validator(schema).is_valid(put(valid, path, value))


def test_an_added_field_is_optional_and_says_when_it_is_sent():
    schema = schemas_of(Trial)["input"]
    validator(schema).validate(TRIAL)
    meaning = "A later release's field. Sent only when it is not its default."
    assert schema["properties"]["newer"]["description"] == meaning
    assert list(field_rows(record_shape(Trial)))[-1] == ("newer", "number, MW, at least 0", "0", meaning)


def test_a_page_shows_each_fields_bounds():
    kinds = {name: kind for name, kind, _, _ in field_rows(record_shape(Trial))}
    assert kinds["rows"] == "non-empty list of record"
    assert kinds["rows[].hour"] == "integer, above 0 and below 25"
    assert kinds["rows[].shares"] == "map to decimal, $, above 0 and at most 1.5"
    assert kinds["spare"] == "number, MW, 0 to 50"


def test_a_record_that_inputs_and_outputs_share_is_strict_only_as_an_input():
    assert not named("Point").is_valid(["10", "25"]) and named("Point.answer").is_valid(["10", "25"])


ENDS = [Decimal(text) for text in ("-250", "-1.5", "0", "0.001", "0.25", "1", "24", "99.95", "10000000")]


@pytest.mark.parametrize("whole", [False, True])
def test_a_pattern_takes_just_the_strings_within_its_bounds(whole):
    steps = [Decimal(text) * sign for text in ("0", "0.0001", "0.05", "1", "10", "900") for sign in (1, -1)]
    numbers = {sign * end + step for end, step, sign in product(ENDS, steps, (1, -1))}
    ends = [None, *(Bound(end, open) for end, open in product(ENDS, (False, True)))]
    for low, high in product(ends, ends):
        if low and high and low.value + whole >= high.value:
            continue
        pattern = re.compile(number_pattern(Bounds(low, high), whole))
        assert "(?" not in pattern.pattern
        assert not any(pattern.search(text) for text in ("", ".", "-", "e5", "NaN", "1.2.3", "1,0", "--1"))
        for n in numbers:
            above = not low or n > low.value or (n == low.value and not low.open)
            below = not high or n < high.value or (n == high.value and not high.open)
            inside = above and below and not (whole and n % 1)
            spellings = [f"{n:f}", f"{n.normalize():+f}", f"{n:020.6f}"]
            spellings += [] if whole else [re.sub(r"\b0\.", ".", f"{n:f}")]
            for text in spellings:
                assert bool(pattern.search(text)) == inside, (low, high, text)
            if inside and not whole:
                assert pattern.search(f"{n:e}") and pattern.search(f"{n / 1000:f}E+3"), (low, high, n)
