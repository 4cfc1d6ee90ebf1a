"""The instruction at the top of a grey box: its action, its target, the revisions and the trigger."""

import re
from contextlib import suppress
from datetime import date, datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict

REVISION = r"\b[A-Z]{1,6}(?:RR|PR|IR|CR) ?\d{2,4}\b"
DATE = r"(?:Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec)[a-z]*\.?\s+\d{1,2},?\s+\d{4}"

_START = re.compile(rf"\[\s*{REVISION}")
_PARTS = re.compile(
    r"\[(?P<revisions>[^:]*?):? ?\b(?P<action>Replace|Insert|Delete|Add|Remove) (?P<target>.+?)"
    rf"(?: with the following\b[a-z ]*?)?,? (?P<trigger>(?:upon|(?:on|effective|after)(?: on)? (?={DATE})"
    r"|no (?:earlier|later|sooner) than|when|once|at the)\b.*?)[:.;]? ?\]?[:.]?"
)
_INTERPRETATION = re.compile(
    r"\[(?P<revisions>[^:]*): ERCOT Protocol Interpretation of (?P<target>.+?):? ?\]"
)
_RENUMBER = re.compile(r"[,;]? (?:and )?renumber(?: \w+)*? accordingly")
_KINDS = (
    "paragraph|item|section|definition|acronym|variable|formula|figure|description|table|row|equation"
    "|language|text"
)
_ACTIONS = {"add": "insert", "remove": "delete"}
MAX_LENGTH = 3000


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True)


class Target(Frozen):
    kind: str
    """`paragraph`, `section`, `definition`, `variable` and so on. ERCOT's "item" is a paragraph."""
    names: tuple[str, ...] = ()
    """Labels, section numbers or quoted names. A range gives its two ends."""
    range: bool = False
    partial: bool = False
    """The instruction says "applicable portions": each revision brings its own part."""


class Trigger(Frozen):
    kind: Literal["system implementation", "project", "date", "condition"]
    text: str
    revisions: tuple[str, ...] = ()
    """Of the box's revisions, those that this trigger is for."""
    day: date | None = None
    project: str | None = None
    awaits: tuple[str, ...] = ()
    """Other revisions that must be implemented first."""
    conditions: tuple[str, ...] = ()


class Instruction(Frozen):
    text: str
    revisions: tuple[str, ...]
    action: Literal["replace", "insert", "delete", "interpret"] | None = None
    """None when the instruction could not be parsed."""
    target: Target | None = None
    triggers: tuple[Trigger, ...] = ()
    renumber: bool = False


def is_instruction(text: str) -> bool:
    return text.startswith("[") and bool(_START.match(text))


def revisions_in(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name.replace(" ", "") for name in re.findall(REVISION, text)))


def day_in(text: str) -> date | None:
    """The first date in the text, written as ERCOT writes them."""
    if match := re.search(DATE, text):
        month, day, year = re.findall(r"\w+", match[0])
        with suppress(ValueError):
            return datetime.strptime(f"{month[:3]} {day} {year}", "%b %d %Y").date()
    if match := re.search(r"\b(\d{1,2})/(\d{1,2})/(\d{4}|\d\d)\b", text):
        with suppress(ValueError):
            return date(int(match[3]) % 2000 + 2000, int(match[1]), int(match[2]))
    return None


def parse_instruction(written: str) -> Instruction:
    text = " ".join(written.split())
    short = text[:MAX_LENGTH]
    if match := _INTERPRETATION.fullmatch(short):
        subject = _target(match["target"]) or Target(kind="subject", names=(match["target"],))
        return Instruction(
            text=text, revisions=revisions_in(match["revisions"]), action="interpret", target=subject
        )
    match = _PARTS.fullmatch(_RENUMBER.sub("", short))
    if not match or not (target := _target(match["target"])):
        return Instruction(text=text, revisions=revisions_in(short.partition(":")[0]))
    revisions, action = revisions_in(match["revisions"]), match["action"].lower()
    return Instruction.model_validate(
        {
            "text": text,
            "revisions": revisions,
            "action": _ACTIONS.get(action, action),
            "target": target,
            "triggers": _triggers(match["trigger"], revisions),
            "renumber": bool(_RENUMBER.search(short)),
        }
    )


def _target(text: str) -> Target | None:
    if not (match := re.search(rf"(?i)\b(?:sub)?({_KINDS})s?\b", text)):
        return None
    kind, rest = match[1].lower().replace("item", "paragraph"), text[match.end() :]
    if kind == "paragraph":
        names = [name.strip("()") for name in re.findall(r"(?:\(\w{1,7}\))+", rest.partition(" of ")[0])]
        names = [name.rpartition("(")[2] for name in names]
    elif kind == "section":
        names = re.findall(r"\d+(?:\.\d+)*", rest)
    else:
        names = [name.strip(" ,") for name in re.findall(r"[“”\"]([^“”\"]+)(?:[“”\"]|$)", rest)]
    spans = kind in ("paragraph", "section") and bool(re.search(r"[)\d] ?(?:-|–|through|to) ?[(\d]", rest))
    return Target(kind=kind, names=tuple(names), range=spans, partial="applicable" in text)


def _triggers(text: str, revisions: tuple[str, ...]) -> list[Trigger]:
    """Alternatives are set apart by "; or upon". Each says which revisions it is for, or is for all."""
    parts = re.split(rf"(?:;(?: or| and)?|,? or) (?=upon |on {DATE})", text.removesuffix(", respectively"))
    in_turn = text.endswith("respectively") and len(parts) == len(revisions)
    triggers = []
    for place, part in enumerate(parts):
        when, _, terms = part.partition(" the following conditions:")
        whose = re.search(rf" for (?={REVISION})", when)
        event = when[: whose.start()] if whose else when
        own = (
            revisions_in(when[whose.start() :])
            if whose
            else revisions[place : place + 1]
            if in_turn
            else revisions
        )
        project = re.search(
            rf"(?:implementation|completion) of (?:the )?((?!{REVISION})[A-Z].*?)(?: [Pp]roject|,|$)", event
        )
        day = day_in(event)
        kind: Literal["system implementation", "project", "date", "condition"] = "condition"
        if "system implementation" in event:
            kind = "system implementation"
        elif day or "project" in event:
            kind = "date" if day else "project"
        conditions = (term.strip(" ;,").removesuffix("; and") for term in re.split(r" \(\d\) ", terms))
        triggers.append(
            Trigger(
                kind=kind,
                text=part,
                revisions=own,
                day=day,
                project=project[1] if project else None,
                awaits=tuple(name for name in revisions_in(event) if name not in own),
                conditions=tuple(filter(None, conditions)),
            )
        )
    return triggers
