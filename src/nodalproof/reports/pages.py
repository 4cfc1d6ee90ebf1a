"""Renders self-contained pages. Each extends `layout.html`, and everything put into one is escaped."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from nodalproof import __version__
from nodalproof.terminal import shown

TEMPLATES = Path(__file__).parent / "templates"


def _asset(name: str) -> Markup:
    return Markup((TEMPLATES / name).read_text("utf-8"))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(asset=_asset, version=__version__)
    environment.filters.update(shown=shown, thousands="{:,}".format)
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "default": str}
    return environment


def render(template: str, **context: object) -> str:
    return _environment().get_template(template).render(context)
