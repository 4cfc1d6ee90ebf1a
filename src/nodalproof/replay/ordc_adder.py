"""The check `ordc_adder`: each SCED run's RTORPA and RTOFFPA, from its reserves and System Lambda."""

from typing import NamedTuple

from nodal_rules import Rulebook
from nodal_rules.errors import UnknownRules
from nodal_rules.reserves.ordc import Adders, ordc_adders
from nodal_rules.reserves.ordc_operations import KNOWN_FROM
from nodalproof.market.days import Days
from nodalproof.replay.keyed_rows import RowReader, keyed_rows
from nodalproof.replay.settings import Settings
from nodalproof.replay.tally import NO_RULES, Reason, Tally
from nodalproof.tables.cells import as_float
from nodalproof.tables.streaming import Row, Table

# Reserves are published to 0.01 MW, and on the steepest part of the ORDC 1 MW is worth a few dollars.
_SLACK = 0.02
# Means so far out that a shortage above the minimum contingency level is impossible, and certain.
_EXTREMES = ((-1e9, 1.0), (1e9, 1.0))
_COLUMNS = ("System Lambda", "RTOLCAP", "RTOFFCAP", "PRC", "RTORPA", "RTOFFPA")

_NO_SEASON = Reason("It depends on the Season's μ and σ: give --ordc-mean and --ordc-deviation", gap=True)
_ENDED = Reason("RTC+B ended the ORDC adders")
_NO_RESERVES = Reason(f"Its file lacks one of the columns {', '.join(_COLUMNS)}", gap=True)


class Run(NamedTuple):
    system_lambda: float
    rtolcap: float
    rtoffcap: float
    prc: float
    rtorpa: float
    rtoffpa: float


def check(settings: Settings, days: Days) -> Tally:
    tally = Tally()
    for time, _, run, table in keyed_rows(days, "adders", _reader, tally):
        try:
            rules = settings.rules_at(time)
            rules.require_known(KNOWN_FROM, "the ORDC")
            if run is None or rules.rtc:
                tally.skip(time, _ENDED if rules.rtc else _NO_RESERVES, table.place())
                continue
            least, most = (_adders(run, settings.ordc or season, rules) for season in _EXTREMES)
        except UnknownRules as error:
            tally.skip(time, NO_RULES, f"{table.place()}: {error}")
            continue
        for name, low, high, published in zip(_COLUMNS[-2:], least, most, run[-2:], strict=True):
            if not low - _SLACK <= published <= high + _SLACK:
                expected = low if published < low else high
                bound = "" if low == high else "at least " if published < low else "at most "
                cause = f"{name} is {published:,.2f}, and should be {bound}{expected:,.2f}"
                tally.mismatch(
                    time, {"adder": name}, "6.5.7.3(12)", cause, expected, published, table.place()
                )
                break
        else:
            tally.match(time) if least == most else tally.skip(time, _NO_SEASON, table.place())
    return tally.packed()


def _adders(run: Run, season: tuple[float, float], rules: Rulebook) -> Adders:
    return ordc_adders(
        system_lambda=run.system_lambda,
        rtolcap=run.rtolcap,
        rtoffcap=run.rtoffcap,
        prc=run.prc,
        mean=season[0],
        deviation=season[1],
        rules=rules,
    )


def _reader(table: Table) -> RowReader[str, Run | None]:
    if not all(map(table.header.has, _COLUMNS)):
        return lambda cells: ("the SCED run", None)
    columns = list(
        zip(map(table.header.require, _COLUMNS), ("$/MWh", *["MW"] * 3, "$/MWh", "$/MWh"), strict=True)
    )

    def read(cells: Row) -> tuple[str, Run]:
        return "the SCED run", Run(*(table.read(cells, column, as_float, unit) for column, unit in columns))

    return read
