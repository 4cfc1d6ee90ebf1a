"""The protocol and every operation, as JSON Schemas and as one OpenAPI document."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from pydantic.json_schema import models_json_schema

from nodal_rules.operation import all_operations
from nodalproof import __version__
from nodalproof.cases.shapes import Shape, record_shape
from nodalproof.systems.protocol import PROTOCOL, Handshake

Schema = dict[str, Any]
_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
_COMPONENT = "#/components/schemas/{model}"
_TEXT: Schema = {"type": "string"}
_ID: Schema = {"type": "integer"}
_CLOCK = r"\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?$"
# JSON Schema's own formats demand an offset, and a generated client would refuse a time without one.
_LOCAL_TIMES = {"datetime": rf"^\d{{4}}-\d\d-\d\d[T ]{_CLOCK}", "time": f"^{_CLOCK}"}


def _object(required: Schema, optional: Schema | None = None) -> Schema:
    return {"type": "object", "required": [*required], "properties": required | (optional or {})}


_NAMES = {"type": "array", "items": _TEXT}
_GREETING = _object({"protocol": {"const": PROTOCOL}, "harness": _TEXT})
_RULES = _object(
    {"as_of": _TEXT | {"format": "date", "description": "The Operating Day."}},
    {
        "with": _NAMES | {"description": "Revisions forced on. A version follows a colon."},
        "without": _NAMES | {"description": "Revisions forced off."},
        "set": {"type": "object", "additionalProperties": _TEXT, "description": "Overridden parameters."},
    },
)


def _request(operation: Schema, input: Schema, rules: Schema = _RULES) -> Schema:
    return _object({"id": _ID, "operation": operation, "rules": rules, "input": input})


def _reply(output: Schema) -> Schema:
    answers = {"output": output, "rejected": _TEXT, "unsupported": _TEXT, "error": _TEXT}
    return {"oneOf": [_object({"id": _ID, key: schema}) for key, schema in answers.items()]}


def _annotate(schema: Schema, shape: Shape, definitions: Schema, answer: bool) -> None:
    """Adds units and tolerances, and for an answer what `read_output` really asks: all but null fields."""
    if "$ref" in schema:
        return _annotate(definitions[schema["$ref"].rpartition("/")[2]], shape, definitions, answer)
    if shape.kind in _LOCAL_TIMES:
        text = schema.get("anyOf", [schema])[0]
        text.pop("format", None)
        text["pattern"] = _LOCAL_TIMES[shape.kind]
    elif shape.scalar:
        schema |= {"x-unit": shape.unit, "x-tolerance": shape.tolerance} if shape.unit else {}
    elif "anyOf" in schema:
        _annotate(schema["anyOf"][0], shape, definitions, answer)
    elif shape.positional:
        for part, field in zip(schema["prefixItems"], shape.fields.values(), strict=True):
            _annotate(part, field.shape, definitions, answer)
    elif shape.kind == "record":
        for name, field in shape.fields.items():
            _annotate(schema["properties"][name], field.shape, definitions, answer)
        if answer:
            schema.pop("additionalProperties", None)
            schema["required"] = [n for n, f in shape.fields.items() if f.required or f.default is not None]
    elif isinstance(inner := schema.get("items") or schema.get("additionalProperties"), dict):
        _annotate(inner, shape.item, definitions, answer)
    return None


def schema_files() -> Iterator[tuple[str, Schema]]:
    """Each file's path and content. Every schema stands alone."""
    yield "openapi.json", openapi()
    yield "greeting.json", _DIALECT | _GREETING
    yield "handshake.json", _DIALECT | Handshake.model_json_schema()
    yield "request.json", _DIALECT | _request({"enum": sorted(all_operations())}, {"type": "object"})
    yield "reply.json", _DIALECT | _reply({"type": "object"})
    for name, operation in sorted(all_operations().items()):
        for side, model in (("input", operation.input), ("output", operation.output)):
            schema = model.model_json_schema()
            _annotate(schema, record_shape(model), schema.get("$defs", {}), side == "output")
            yield f"operations/{name}.{side}.json", _DIALECT | schema | {"description": operation.summary}


@cache
def openapi() -> Schema:
    def ref(name: str) -> Schema:
        return {"$ref": _COMPONENT.format(model=name)}

    def body(*names: str) -> Schema:
        return {"content": {"application/json": {"schema": {"anyOf": [ref(name) for name in names]}}}}

    operations = dict(sorted(all_operations().items()))
    models = dict.fromkeys(model for op in operations.values() for model in (op.input, op.output))
    found, top = models_json_schema([(model, "validation") for model in models], ref_template=_COMPONENT)
    schemas, refs = top.get("$defs", {}), {model: found[model, "validation"] for model in models}
    for name, operation in operations.items():
        _annotate(refs[operation.input], record_shape(operation.input), schemas, answer=False)
        _annotate(refs[operation.output], record_shape(operation.output), schemas, answer=True)
        request = _request({"const": name}, refs[operation.input], ref("message.rules"))
        schemas[f"request.{name}"] = request | {
            "description": operation.summary,
            "x-output": refs[operation.output],
        }
    schemas |= {
        "message.greeting": _GREETING,
        "message.handshake": Handshake.model_json_schema(),
        "message.rules": _RULES,
        "message.request": {"oneOf": [ref(f"request.{name}") for name in operations]},
        "message.reply": _reply({"anyOf": [refs[operation.output] for operation in operations.values()]}),
    }
    post = {
        "operationId": "exchange",
        "summary": "Answer the greeting with a handshake, or a request with a reply.",
        "description": "Some requests break their own schema on purpose, and must be rejected in a reply.",
        "security": [{}, {"bearer": []}],
        "requestBody": {"required": True, **body("message.greeting", "message.request")},
        "responses": {
            "200": {
                "description": "Any reply, even a rejection.",
                **body("message.handshake", "message.reply"),
            },
            "401": {"description": "The bearer token is missing or wrong."},
        },
    }
    return {
        "openapi": "3.1.0",
        "info": {"title": f"nodalproof adapter protocol {PROTOCOL}", "version": __version__},
        "paths": {"/": {"post": post}},
        "components": {
            "schemas": schemas,
            "securitySchemes": {"bearer": {"type": "http", "scheme": "bearer"}},
        },
    }
