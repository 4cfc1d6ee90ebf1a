"""Word's styles and automatic numbering. ERCOT types most labels, but its attachments let Word count."""

import re
from typing import NamedTuple

from nodalproof.redlines.blocks import Layout
from nodalproof.redlines.labels import ROMAN
from nodalproof.redlines.package import Element, W

_VAL = f"{W}val"


def whole(text: str | None, default: int = 0) -> int:
    return int(text) if text and re.fullmatch(r"-?[0-9]{1,9}", text) else default


def _value(element: Element, path: str) -> str | None:
    found = element.find(path)
    return None if found is None else found.get(_VAL)


class Styles:
    def __init__(self, root: Element | None) -> None:
        self._styles = {} if root is None else {s.get(f"{W}styleId", ""): s for s in root.iter(f"{W}style")}
        self._layouts: dict[str, Layout] = {}

    def layout(self, properties: Element | None, depth: int = 0) -> Layout:
        """From a `w:pPr`, over its style."""
        return self._over(Layout(), properties, depth)

    def _over(self, layout: Layout, properties: Element | None, depth: int) -> Layout:
        for setting in () if properties is None else properties:
            tag = setting.tag
            if tag == f"{W}pStyle":
                layout = self._style(setting.get(_VAL, ""), depth)
            elif tag == f"{W}ind" and (left := setting.get(f"{W}left") or setting.get(f"{W}start")):
                layout = layout._replace(indent=whole(left))
            elif tag == f"{W}outlineLvl":
                layout = layout._replace(heading=setting.get(_VAL) != "9")
            elif tag == f"{W}numPr":
                list_id = _value(setting, f"{W}numId") or (layout.numbering or ("0",))[0]
                level = whole(_value(setting, f"{W}ilvl"))
                layout = layout._replace(numbering=None if list_id == "0" else (list_id, level))
        return layout

    def _style(self, name: str, depth: int) -> Layout:
        if name not in self._layouts:
            layout = Layout()
            if (style := self._styles.get(name)) is not None and depth < 20:
                base = self._style(_value(style, f"{W}basedOn") or "", depth + 1)
                layout = self._over(base, style.find(f"{W}pPr"), depth + 1)
            self._layouts[name] = layout._replace(
                indent=None,  # ERCOT's list styles are used at every depth
                heading=layout.heading or bool(re.fullmatch(r"(?i)h(eading)?\d", name)),
                contents=bool(re.fullmatch(r"(?i)toc\d", name)),
            )
        return self._layouts[name]


class _Level(NamedTuple):
    start: int
    format: str
    text: str


class Numbering:
    """Counts through one reading of a document."""

    def __init__(self, root: Element | None) -> None:
        self._lists: dict[str, tuple[str, dict[int, _Level]]] = {}
        self._counts: dict[str, dict[int, int]] = {}
        if root is None:
            return
        shared = {a.get(f"{W}abstractNumId"): _levels(a) for a in root.iter(f"{W}abstractNum")}
        for entry in root.iter(f"{W}num"):
            name, abstract = entry.get(f"{W}numId", ""), _value(entry, f"{W}abstractNumId")
            levels, counter = shared.get(abstract, {}) | _levels(entry), f"shared {abstract}"
            for override in entry.iter(f"{W}lvlOverride"):
                level, start = whole(override.get(f"{W}ilvl")), _value(override, f"{W}startOverride")
                if start and level in levels:
                    levels[level], counter = levels[level]._replace(start=whole(start)), name
            self._lists[name] = counter, levels

    def label(self, list_id: str, level: int) -> str:
        """The next label of a list. A bullet has none."""
        counter, levels = self._lists.get(list_id, ("", {}))
        if level not in levels or levels[level].format in ("bullet", "none"):
            return ""
        counts = {at: count for at, count in self._counts.get(counter, {}).items() if at <= level}
        counts[level] = counts.get(level, levels[level].start - 1) + 1
        self._counts[counter] = counts

        def written(match: re.Match[str]) -> str:
            at = int(match[1]) - 1
            return written_as(counts.get(at, levels[at].start), levels[at].format) if at in levels else ""

        return re.sub(r"%([1-9])", written, levels[level].text[:100])


def _levels(parent: Element) -> dict[int, _Level]:
    return {
        whole(level.get(f"{W}ilvl")): _Level(
            whole(_value(level, f"{W}start"), 1),
            _value(level, f"{W}numFmt") or "decimal",
            _value(level, f"{W}lvlText") or "",
        )
        for level in parent.iter(f"{W}lvl")
    }


def written_as(count: int, format: str) -> str:
    text = str(count)
    if format.endswith("Letter") and 0 < count < 200:
        text = chr(ord("a") + (count - 1) % 26) * ((count + 25) // 26)
    elif format.endswith("Roman") and 0 < count <= len(ROMAN):
        text = ROMAN[count - 1]
    return text.upper() if format.startswith("upper") else text
