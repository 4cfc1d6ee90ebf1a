"""Every step that a scenario can use. Names and units come from the operation's own input and output."""

from nodalproof.cases.script import Script
from nodalproof.cases.tabular import Table
from nodalproof.scenarios.phrases import Vocabulary

vocabulary = Vocabulary()
step = vocabulary.step

_IS = r"the (?P<name>.+?) (?:is|are)"
_VALUE = r"(?P<value>.*[^:])"
_RESOURCE = (
    r"an? (?P<ruc>RUC-committed )?(?:Generation Resource|Resource|non-IRR|ESR|(?P<kind>IRR|DSR)) "
    r"with LSL (?P<lsl>\S+ MW) and HSL (?P<hsl>\S+ MW)"
)
_OTHER_READING = r"under interpretation (?P<interpretation>\S+) the (?P<name>.+?) may instead be"


@step("given", r"the rules in force on (?P<text>.+)")
def rules(script: Script, text: str) -> None:
    script.use_rules(text)


@step("given", f"{_IS} {_VALUE}")
def input_value(script: Script, name: str, value: str) -> None:
    script.give(name, value)


@step("given", r"the (?P<name>.+?)(?: is| are|(?P<more> include))?:")
def input_table(script: Script, name: str, more: str | None, table: Table) -> None:
    script.give(name, table, complete=not more)


@step("given", _RESOURCE)
def resource(script: Script, ruc: str | None, kind: str | None, lsl: str, hsl: str) -> None:
    script.give("LSL", lsl)
    script.give("HSL", hsl)
    if ruc:
        script.give("RUC-committed", "yes")
    if kind:
        script.give("kind", kind)


@step("given", f"{_RESOURCE} that offers:")
def resource_with_offer(
    script: Script, ruc: str | None, kind: str | None, lsl: str, hsl: str, table: Table
) -> None:
    resource(script, ruc, kind, lsl, hsl)
    script.give("offer", table)


@step("given", r"a whole market of (?P<resources>\d[\d,]{0,5}) Resources, built from seed (?P<seed>\d{1,18})")
def whole_market(script: Script, resources: str, seed: str) -> None:
    script.give_market(int(resources.replace(",", "")), int(seed))


@step("when", r"(?P<phrase>.+)")
def operation(script: Script, phrase: str) -> None:
    script.ask(phrase)


@step("then", f"(?!the answer is feasible and optimal$|the input is rejected){_IS} {_VALUE}")
def expected_value(script: Script, name: str, value: str) -> None:
    script.expect(name, value)


@step("then", r"the (?P<name>.+?) (?:is|are|(?P<more>includes?)):")
def expected_table(script: Script, name: str, more: str | None, table: Table) -> None:
    script.expect(name, table, complete=not more)


@step("then", f"{_OTHER_READING} {_VALUE}")
def other_value(script: Script, interpretation: str, name: str, value: str) -> None:
    script.allow(interpretation, name, value)


@step("then", f"{_OTHER_READING}:")
def other_table(script: Script, interpretation: str, name: str, table: Table) -> None:
    script.allow(interpretation, name, table)


@step("then", r"the input is rejected because of the (?P<name>.+)")
def rejection(script: Script, name: str) -> None:
    script.expect_rejection(name)


@step("then", r"(?P<basis>no paragraph|\S+) forbids it")
def basis_of_rejection(script: Script, basis: str) -> None:
    script.state_basis(basis)


@step("then", r"no paragraph demands an answer to such an input")
def answer_not_demanded(script: Script) -> None:
    script.demand_no_answer()


@step("then", r"a system may instead drop (?:the (?!.* from the )|(?P<row>.+?) from the )(?P<name>.+)")
def dropping(script: Script, row: str | None, name: str) -> None:
    script.allow_dropping(name, row)


@step("then", r"the answer is feasible and optimal")
def optimality(script: Script) -> None:
    script.expect_optimal()
