"""A binary's tables as people have them. The sample is thermo's methane and ethane, at kij 0.02."""

import csv
import re
from xml.etree import ElementTree

import pytest

from eosheet.cli import main
from support.reference import TESTS

SAMPLE = TESTS / "samples" / "tables" / "binary.csv"
with SAMPLE.open(encoding="utf-8") as file:
    ROWS = [list(map(float, row[1:5])) for row in list(csv.reader(file))[1:] if row[4] != "-"]
MASSES = 16.0425, 30.069


def table(header, cells=lambda *row: row, rows=ROWS, footer=""):
    lines = header.split("\n") + ["|".join(map(str, cells(*row))) for row in rows] + [footer]
    return "\n".join(lines).replace("|", "\t")


def by_mass(x1):
    return x1 * MASSES[0] / (x1 * MASSES[0] + (1 - x1) * MASSES[1])


def isotherms(statement):
    blocks = [
        table(statement.format(T), lambda *r: r[1:], [r for r in ROWS if r[0] == T])
        for T in (200, 230, 260)
    ]
    return "p/kPa\tx1\ty1\n" + "".join(blocks)


@pytest.fixture
def fit(tmp_path, capsys):
    def run(content, *options, fluids=("--fluids", "methane", "ethane")):
        (path := tmp_path / "table.txt").write_text(content, encoding="utf-8")
        status = main(["fit", str(path), "--model=PR", *fluids, *map(str, options)])
        out, err = capsys.readouterr()
        printed = {words[0]: words[1] for words in map(str.split, out.splitlines()) if words}
        return None if status else (float(printed["kij"]), int(printed["points"])), err

    return run


TABLES = {
    "journal": table("T/K|Pexp/kPa|x1,exp|y1,exp"),
    "snake": table("temperature_K|pressure_kPa|x_CH4|y_methane"),
    "parted into words": table("T K|Pexp/K Pa|X Methane|Y Methane"),
    "words": table("T, K|Total pressure, kPa|Liquid mole fraction|Mole fraction of methane - Gas"),
    "units below": table("T|P|x₁|y₁\nK|kPa|mol·mol⁻¹|-"),
    "percent": table("T|P [kPa]|x [mol%]|y / %", lambda T, P, x, y: [T, P, 100 * x, 100 * y]),
    "percent signs": table("T|P [kPa]|x [%]", lambda T, P, x, y: [T, P, f"{100 * x:.1f}%"]),
    "percent above": table(
        "||mol % methane|\nT|P [kPa]|x|y", lambda T, P, x, y: [T, P, 100 * x, 100 * y]
    ),
    "second component": table("T|P [kPa]|x2|y(ethane)", lambda T, P, x, y: [T, P, 1 - x, 1 - y]),
    "both components": table(
        "T|P [kPa]|x1|x2|y1|y2", lambda T, P, x, y: [T, P, x, 1 - x, y, 1 - y]
    ),
    "by mass": table(
        "T|P [kPa]|w1|y2 (wt%)", lambda T, P, x, y: [T, P, by_mass(x), 100 - 100 * by_mass(y)]
    ),
    "by mass as well": table("T|P [kPa]|w1|x1", lambda T, P, x, y: [T, P, round(by_mass(x), 1), x]),
    "calculated": table("T|P/kPa|x1|y1|Pcalc/kPa|y1,calc|Δy|Year", lambda *r: [*r, 9, 1, 0, 1999]),
    "pure vapor pressures": table("T|P/kPa|x1|y1|Psat/kPa", lambda *r: [*r, 9]),
    "two temperatures": table("T/K|t/°C|P/kPa|x1", lambda T, P, x, y: [T, T - 273.15, P, x]),
    "no header": table("", lambda T, P, x, y: [T, x, P / 1000, y]),
    "a mean below": table("Set|T|P/kPa|x1", lambda *r: ["a", *r[:3]], footer="Mean|230|900|0.2"),
    "pure rows": table("T|P/kPa|x1|y1", rows=[[200, 217, 0, 0], *ROWS]),
    "no liquid in a row": table("T|P/kPa|x1|y1", rows=[*ROWS, [200, 3000, "-", 0.9]]),
    "isotherms": isotherms("T = {} K"),
    "isotherms with the unit first": isotherms("T/K = {}"),
}


@pytest.mark.parametrize("content", TABLES.values(), ids=TABLES)
def test_every_layout_gives_the_same_kij(fit, content):
    result, err = fit(content)
    assert result == (pytest.approx(0.02, abs=2e-5), len(ROWS)), err


def test_what_is_passed_over_is_named(fit):
    result, err = fit(SAMPLE.read_text(encoding="utf-8"), fluids=["--fluid", "methane,ethane"])
    assert result == (pytest.approx(0.02, abs=2e-5), 12)
    assert all(word in err for word in ("Source", "u(P)/kPa", "γ1", '"-"', "rows 3, 7, 11"))


def test_a_heading_names_its_component_in_either_order_of_the_fluids(fit):
    result, _ = fit(TABLES["snake"], fluids=["--fluids", "ethane", "methane"])
    assert result[0] == pytest.approx(0.02, abs=2e-5)


def test_a_name_cannot_be_checked_against_bare_constants(fit):
    fluids = ["--fluids", "Tc=190.6; Pc=4.6; w=0.011", "Tc=305.3; Pc=4.87; w=0.099"]
    result, err = fit(TABLES["snake"], fluids=fluids)
    assert result[0] == pytest.approx(0.02, abs=2e-3)
    assert "taken to be of the first component" in err
    assert "must give each MW" in fit(TABLES["by mass"], fluids=fluids)[1]


def test_chosen_columns(fit):
    content = table("T|P/kPa|x1|x1|y1", lambda T, P, x, y: [T, P, 0.5, x, y])
    assert fit(content, "--columns", "T,P,4,y1")[0] == (pytest.approx(0.02, abs=2e-5), len(ROWS))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (table("T|P/kPa|x_propane|y_propane"), "neither of the fluids"),
        (table("T|P/kPa|x [ppm]|y"), "neither of the fluids"),
        (table("T|P/kPa|100 x1|y1"), "none for x1"),
        (table("T|P/kPa|10^3 x1|y1"), "factor"),
        (table("T|P/kPa|x1|x2"), "cannot both be of one phase"),
        (table("T|P/kPa|P/kPa|x1"), "more than one column for P"),
        (table("T*|P|x1|y1"), "is reduced"),
        (table("P/kPa|x1|y1", lambda *r: r[1:]), "none for T"),
        (table("T|P/kPa|x1", lambda T, P, x, y: [T, P, 100 * x]), "row 2, column 3.*at most 1"),
        (table("T|P|x1|y1"), "100% off on average"),
        (table("T|P|x1|y1", rows=[]), "no measurements"),
    ],
    ids=lambda value: value[:20],
)
def test_what_is_ambiguous_is_refused_with_its_cause(fit, content, cause):
    result, err = fit(content)
    assert result is None
    assert re.search(cause, err.splitlines()[-1])


def test_a_pure_fit_points_to_the_option_for_a_binary(fit):
    assert "--fluids" in fit(TABLES["journal"], "--free=w", fluids=["--fluid=methane"])[1]
    assert "--fluids" in fit("T,Psat\n120,0.19", "--kij=0.1", fluids=["--fluid=methane"])[1]


def test_the_diagram_goes_through_the_points(fit, tmp_path):
    from matplotlib import rc_context

    plot = tmp_path / "diagram.svg"
    with rc_context({"svg.fonttype": "none"}):
        assert fit(table("T|P/kPa|x1|y1", rows=ROWS[:3]), "--plot", plot)[0]
    picture = ElementTree.parse(plot)
    assert {"T = 200 K", "P [MPa]", "mole fraction of methane"} <= set(picture.getroot().itertext())
    lines = [each.get("d", "").count("L") for each in picture.iterfind(".//{*}path")]
    assert sum(count > 10 for count in lines) == 2  # the bubble curve and the dew curve
