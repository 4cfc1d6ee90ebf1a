import zipfile
from datetime import UTC, date, datetime

import pytest

from nodalproof.errors import BadInput
from nodalproof.market.days import by_days
from nodalproof.market.disclosures import sced_runs
from nodalproof.market.survey import survey
from nodalproof.workers import Workers

HEADER = (
    "SCED Time Stamp,Repeated Hour Flag,Resource Name,Resource Type,Telemetered Resource Status,"
    "Output Schedule,LSL,HSL,HDL,LDL,Base Point,Telemetered Net Output ,"
    "Submitted TPO-MW1,Submitted TPO-Price1,"
    + ",".join(f"SCED1 Curve-MW{n},SCED1 Curve-Price{n}" for n in range(1, 11))
)


def line(time="06/10/2025 21:00:12", name="G1", flag="N", hsl="100", curve="0,-250,100,.5", pad=""):
    padding = f",{pad}" * (19 - curve.count(","))
    return f"{time},{flag},{name},SCGT90,ON,,10,{hsl},60,40,50,49.5,100,.5,{curve}{padding}"


def text(*lines):
    return "\n".join([HEADER, *lines]) + "\n"


def runs(*paths):
    with Workers() as workers:
        return [run for days in by_days(survey(paths, workers).of("disclosure")) for run in sced_runs(days)]


def runs_of(tmp_path, *lines):
    (tmp_path / "a.csv").write_text(text(*lines))
    return runs(tmp_path / "a.csv")


def test_a_row_is_read_whole(tmp_path):
    ((time, day, (row,)),) = runs_of(tmp_path, line(hsl='"1,100.5"'))
    assert (time, day) == (datetime(2025, 6, 11, 2, 0, 12, tzinfo=UTC), date(2025, 6, 10))
    assert row[1:7] == ("G1", "SCGT90", "ON", 10, 1100.5, None)
    assert row[7:] == (((100, 0.5),), ((0, -250), (100, 0.5)), 60, 40, 50, 49.5)


@pytest.mark.parametrize(
    ("curve", "pad", "points"),
    [
        ("0,-250,100,5", "0", ((0, -250), (100, 5))),
        ("0,0", "0", ()),
        ("-10,-5,0,0", "", ((-10, -5), (0, 0))),
        ("-10,-5,0,0", "0", ((-10, -5), (0, 0))),
        ('0,(250.00),100,"$1,234.50"', " ", ((0, -250), (100, 1234.5))),
    ],
)
def test_padding_is_no_part_of_a_curve(tmp_path, curve, pad, points):
    written = line(curve=curve, pad=pad) + (f",{pad}" if '"' in curve else "")
    assert runs_of(tmp_path, written)[0].resources[0].curve == points


def test_runs_are_whole_across_files_zips_and_any_order(tmp_path):
    first, second, tomorrow = "06/10/2025 21:00:12", "06/10/2025 21:05:12", "06/11/2025 00:00:09"
    (tmp_path / "a.csv").write_text(text(line(second), line(tomorrow), line(first), line(second, "G2")))
    with zipfile.ZipFile(tmp_path / "b.zip", "w") as archive:
        archive.writestr("esr.csv", text(line(first, "E1"), line(first), line(second, "E1")))
        archive.writestr("loads.csv", "SCED Time Stamp,Resource Name,HDL,LDL\n06/10/2025 21:00:12,L1,1,0\n")
    found = {run.time.strftime("%H:%M"): sorted(row.name for row in run.resources) for run in runs(tmp_path)}
    assert found == {"02:00": ["E1", "G1"], "02:05": ["E1", "G1", "G2"], "05:00": ["G1"]}


def test_the_repeated_hour_is_another_run(tmp_path):
    first, second = runs_of(tmp_path, *(line("11/02/2025 01:30:00", flag=flag) for flag in "NY"))
    assert (second.time - first.time).total_seconds() == 3600


@pytest.mark.parametrize(
    ("bad", "message"),
    [
        (line(name="G2", hsl="n/a"), 'row 3, column H ("HSL"): expected a number, found "n/a"'),
        (line(name="G2", curve="0,-250,100"), 'row 3, column R ("SCED1 Curve-Price2"): expected a number'),
        (line(name="G2", curve="0,NaN"), 'row 3, column P ("SCED1 Curve-Price1")'),
        (line(hsl="101"), "row 3: G1 stands twice in the SCED run of 2025-06-10T21:00:12-05:00"),
        (line("03/09/2025 02:30:00"), "the clocks skip that hour"),
        (line(flag="Y"), "is not in the repeated hour"),
        (line("11/02/2025 01:30:00", flag=""), "comes twice that day"),
        (line()[:40], "row 3: has only 8 of the header's 34 cells"),
    ],
)
def test_a_doubtful_row_is_refused_with_its_place(tmp_path, bad, message):
    with pytest.raises(BadInput) as error:
        runs_of(tmp_path, line(), bad)
    assert "a.csv" in str(error.value) and message in str(error.value)


def test_a_disclosure_in_a_folder_that_lacks_a_column_is_not_passed_over(tmp_path):
    (tmp_path / "a.csv").write_text(text(line()).replace(",HSL,", ",High,"))
    with pytest.raises(BadInput, match='no column "HSL"'):
        runs(tmp_path)


def test_the_real_layouts(corpus):
    found = runs(corpus / "market-data")
    assert [(run.day.isoformat(), len(run.resources)) for run in found] == [
        ("2014-03-02", 3),
        ("2025-06-10", 1306),
        ("2026-07-08", 6),
    ]
    assert found[0].resources[2].curve == ((0, -250), (0, 5000))
