"""cycles.xlsx and its standalone edition, against CoolProp."""

import io
from functools import cache

import openpyxl
import sources
from CoolProp.CoolProp import AbstractState, PropsSI
from kit import SILENCE
from kit.checks import faults
from pytest import approx
from sources import cycles_standalone

from eosheet.functions import EOS_CONST
from eosheet.recalc import recalculate
from support import books
from support.lambda_engines import IronCalc
from support.standalone import Opened
from support.stored import stored_values

FILE, STANDALONE = sources.file("cycles"), sources.file("cycles_standalone")
CELSIUS = 273.15


def stored(name):
    return stored_values(FILE, name)


@cache
def changed(**inputs):
    return recalculate(FILE.read_bytes(), inputs)


def peer(fluid):
    """CoolProp in SI units."""
    return lambda output, **state: PropsSI(output, *sum(state.items(), ()), fluid)


def after_machine(prop, h, inlet_P, P, factor):
    return h + factor * (prop("H", P=P, S=prop("S", P=inlet_P, H=h)) - h)


def test_the_steam_tables():
    water = peer("Water")
    for T, P, *found in stored("saturated_by_T")[2:]:
        state = {"T": T + CELSIUS}
        expected = [1 / water("D", **state, Q=Q) for Q in (0, 1)]
        expected += [water(name, **state, Q=Q) / 1e3 for name in "UHS" for Q in (0, 1)]
        assert [P, *found] == approx(
            [water("P", **state, Q=0) / 1e6, *expected, expected[5] - expected[4]]
        )
    for P, T, *_ in stored("saturated_by_P")[1:]:
        assert T + CELSIUS == approx(water("T", P=1e6 * P, Q=0))
    for T, _, _, h, _, _ in stored("heated")[1:]:
        assert 1e3 * h == approx(water("H", T=T + CELSIUS, P=1e6))
    assert 1e3 * stored("steam_state")[1][4] == approx(water("H", P=1e6, Q=0.9))


def rankine(boiler, reheat):
    water, low, T = peer("Water"), 1e4, 550 + CELSIUS
    h1, h3, h5 = water("H", P=low, Q=0), water("H", P=boiler, T=T), water("H", P=reheat, T=T)
    h2 = after_machine(water, h1, low, boiler, 1 / 0.8)
    h4 = after_machine(water, h3, boiler, reheat, 0.87)
    h6 = after_machine(water, h5, reheat, low, 0.87)
    return [1 - (h6 - h1) / (h3 - h2 + h5 - h4), water("Q", P=low, H=h6)]


def refrigerator(fluid, cooler=None):
    prop, cold, warm = peer(fluid), CELSIUS - 10, CELSIUS + 40
    low, high = prop("P", T=cold, Q=1), cooler or prop("P", T=warm, Q=1)
    h1 = prop("H", P=low, T=cold + 5)
    h3 = prop("H", P=high, T=(warm if cooler else prop("T", P=high, Q=0)) - 3)
    return (h1 - h3) / (after_machine(prop, h1, low, high, 1 / 0.75) - h1)


def linde(fluid, T):
    prop = peer(fluid)
    leaving, liquid = prop("H", P=1e5, T=T - 3), prop("H", P=1e5, Q=0)
    return (leaving - prop("H", P=20e6, T=T)) / (leaving - liquid)


def test_the_cycles_as_shipped():
    assert [stored("thermal_efficiency"), stored("exhaust_quality")] == approx(rankine(15e6, 3e6))
    assert stored("COP") == approx(refrigerator("R134a"))
    assert stored("liquid_yield") == approx(linde("Nitrogen", 300))
    assert stored("linde")[4][-2] == approx(1 - linde("Nitrogen", 300))
    nitrogen = peer("Nitrogen")
    work = nitrogen("G", T=300, P=20e6) - nitrogen("G", T=300, P=1e5)
    assert 1e3 * stored("gas_work") == approx(work / 0.7)
    for cycle in ("rankine", "fridge", "linde"):
        assert stored(f"{cycle}_warning") == stored(f"{cycle}_status") == SILENCE


def test_the_things_to_try_come_out_as_they_say():
    result = changed(reheat_P=15, gas_T=200, refrigerant="R407C")
    assert [result["thermal_efficiency"], result["exhaust_quality"]] == approx(rankine(15e6, 15e6))
    assert result["thermal_efficiency"] < stored("thermal_efficiency")
    assert "blades" in result["rankine_warning"]
    assert result["liquid_yield"] == approx(linde("Nitrogen", 200))
    assert result["liquid_yield"] > 2 * stored("liquid_yield")
    assert result["COP"] == approx(refrigerator("R407C"), rel=1e-5)
    assert result["glide"] > 6


def test_a_blend_of_reference_equations_has_its_cycle_and_its_whole_chart():
    result = changed(refrigerant="R454B", boiler_P=25, gas="methane")
    assert result["COP"] == approx(refrigerator("R454B.mix"), rel=1e-5)
    assert result["thermal_efficiency"] == approx(rankine(25e6, 3e6)[0])
    assert result["liquid_yield"] == approx(linde("Methane", 300))
    assert list(result.errors) == []


def test_a_blends_critical_point():
    [point] = [
        each for each in AbstractState("HEOS", "R454B.mix").all_critical_points() if each.stable
    ]
    found = [EOS_CONST(name, "HEOS", "R454B") for name in ("Tc", "Pc", "Vc")]
    assert found == approx([point.T, point.p / 1e6, 1e6 / point.rhomolar], rel=1e-5)


def test_what_cannot_work_says_why_and_gives_no_number():
    result = changed(refrigerant="CO2", gas="helium", reheat_P=20)
    assert "gas cooler" in result["fridge_warning"]
    assert "No liquid forms" in result["linde_warning"]
    assert "must fall" in result["rankine_warning"]
    assert [result[name].code for name in ("COP", "liquid_yield")] == ["#NUM!", "#N/A"]
    result = changed(refrigerant="CO2", cooler_P=10)
    assert result["COP"] == approx(refrigerator("CO2", 10e6))
    assert result["fridge_warning"] == result["fridge_status"] == SILENCE


def test_the_charts_lines_lie_on_the_fluids_surface():
    """On the T-s chart each point of an isobar has its P, and on the P-h chart likewise."""
    sheet = openpyxl.load_workbook(FILE, data_only=True)["Curves"]
    rows = [row[1:5] for row in sheet.values]

    def points(title, after=None):
        top = next(i for i, row in enumerate(rows) if row[0] == (after or title))
        top = next(i for i in range(top, len(rows)) if rows[i][0] == title)
        for *_, x, y in rows[top + 2 :]:
            if x is None:
                return
            yield x, y

    water, fridge = peer("Water"), peer("R134a")
    for P in (0.01, 5, 25):
        found = [water("T", P=1e6 * P, S=1e3 * s) - CELSIUS - T for s, T in points(f"{P} MPa")]
        assert found == approx([0] * 12, abs=1e-4)
    zero = 200e3 - fridge("H", T=CELSIUS, Q=0)
    found = [
        fridge("T", P=1e6 * P, H=1e3 * h - zero) for h, P in points("Its h and P", "Isotherm 3")
    ]
    assert found == approx([CELSIUS + 40] * 8)


def contents(content):
    rows = (row for sheet in openpyxl.load_workbook(io.BytesIO(content)) for row in sheet.values)
    return [getattr(cell, "text", cell) for row in rows for cell in row]


def test_the_standalone_edition_is_up_to_date_and_tidy():
    book = cycles_standalone.describe()
    result = recalculate(book.close())
    remedy = "run `python workbooks/build.py cycles_standalone`"
    assert contents(STANDALONE.read_bytes()) == approx(contents(result.content)), remedy
    assert faults(book, result) == []


def test_the_standalone_editions_own_formulas_run_the_cycles():
    """Without the steam tables and the charts' lines, which take IronCalc most of its time."""
    content = STANDALONE.read_bytes()
    for part, xml in books.parts(content).items():
        if "worksheets/sheet" in part and xml.count(b"STEAM(") > 100:
            content = books.edited(content, part, "STEAM(", "COUNT(")
    book = Opened(IronCalc, content).enter({"refrigerant": "ammonia", "gas": "argon"})
    assert book["thermal_efficiency"] == approx(rankine(15e6, 3e6)[0])
    assert book["COP"] == approx(refrigerator("Ammonia"))
    assert book["liquid_yield"] == approx(linde("Argon", 300))
