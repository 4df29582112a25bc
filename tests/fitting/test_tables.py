"""Tables as people download them. The samples are methane, computed with CoolProp."""

import re

import pytest

from eosheet.cli import main
from eosheet.errors import EosWarning
from eosheet.functions import EOS_FIT
from support.reference import TESTS

SAMPLES = TESTS / "samples" / "tables"
M = 16.0428  # g/mol


def numbers(name):
    lines = (SAMPLES / name).read_text(encoding="utf-8").splitlines()[1:]
    return [[float(cell) for cell in line.split("\t")] for line in lines if line[:1].isdigit()]


STATES, SATURATION = numbers("footer.txt"), numbers("nist_sat.txt")
SINGLE, SATURATED = (-0.03832, 12), (0.01257, 21)  # w, and the count of points


def table(header, rows, footer="", between="\t"):
    lines = [line.split("|") for line in header.split("\n")] + [list(map(str, r)) for r in rows]
    return "\n".join([*map(between.join, lines), footer])


def single(header, cells=lambda T, P, rho: [T, P, rho], **options):
    return table(header, [cells(*row) for row in STATES], **options)


def saturated(header, cells=lambda *row: row, **options):
    return table(header, [cells(*row) for row in SATURATION], **options)


def by_mass(T, P, liquid, vapor):
    return [T - 273.15, 1000 * P, 1 / (liquid * M), 1 / (vapor * M)]


@pytest.fixture
def fit(tmp_path, capsys):
    def run(content, *options):
        path = SAMPLES / content if content.endswith((".txt", ".csv")) else tmp_path / "table.txt"
        if path.parent == tmp_path:
            path.write_text(content, encoding="utf-8")
        status = main(["fit", str(path), "--model=PR", "--fluid=methane", "--free=w", *options])
        out, err = capsys.readouterr()
        printed = {words[0]: words[1] for words in map(str.split, out.splitlines()) if words}
        return None if status else (float(printed["w"]), int(printed["points"])), err

    return run


def assert_fits(found, expected, words):
    result, err = found
    assert result, err
    assert result[1] == expected[1]
    assert expected[0] is None or result[0] == pytest.approx(expected[0], abs=5e-5)
    assert all(word in err for word in words)
    assert words or not [line for line in err.splitlines() if "sign of w" not in line]


TABLES = {
    "NIST saturation": ("nist_sat.txt", SATURATED),
    "textbook": ("textbook_vf_vg.txt", (None, 21)),
    "undefined": ("nist_undefined.txt", (None, 21), '"undefined"', "rows 4, 8, 12"),
    "references": ("reference_column.txt", (None, 7), '"Reference"'),
    "parted into words": (single("T K|P Mpa|Rho Mol L"), SINGLE),
    "pasted powers": (single("T|P|density ( mol/dm 3 )"), SINGLE),
    "snake": ("snake.txt", SINGLE),
    "T last": (saturated("rhoV [mol/L]|rhoL [mol/L]|P|T", lambda *r: r[::-1]), SATURATED),
    "T as a measurement": (single("rho [mol/L]|P|T", lambda *r: r[::-1]), (None, 12), "--columns"),
    "years in a footer": (single("T|P|Density, mol/L", footer="In 1990 2001"), SINGLE, "row 14"),
    "u": (single("T|P|rho [mol/L]|u (mol/L)", lambda *r: [*r, 0.1]), SINGLE, "u (mol/L)"),
    "footer": ("footer.txt", SINGLE, "row 15", "Source"),
    "snake by mole": (single("temperature_K|pressure_MPa|density_mol_per_L"), SINGLE),
    "snake volumes": (
        single("T_C|p_bar|v_L_mol", lambda T, P, r: [T - 273.15, 10 * P, 1 / r]),
        (None, 12),
    ),
    "snake phases": (saturated("T_K|Psat_MPa|rho_l_mol_L|rho_vap_mol_dm3"), SATURATED),
    "journal": (single("T/K|p/MPa|ρexp/(mol·dm⁻³)"), SINGLE),
    "primes": (saturated("T / K|ps / MPa|ρ′ / mol dm-3|ρ″ / mol dm-3"), SATURATED),
    "units without brackets": (single("Temp K|Pressure in MPa|Molar density, mol/L"), SINGLE),
    "uncertainties": (
        single(
            "T/K|u(T)/K|p/MPa|U(p)/kPa|ρ/(mol/L)|100 Uc(ρ)/ρ",
            lambda T, P, r: [T, 0.01, P, 2, r, 0.1],
        ),
        SINGLE,
        "u(T)/K",
        "U(p)/kPa",
        "Uc(ρ)",
    ),
    "references first": (
        single(
            "Ref.|Year|T (K)|P (MPa)|rho (mol/L)|ρcalc (mol/L)|Dev. (%)|±",
            lambda *r: [7, 1986, *r, 1, 2, 3],
        ),
        SINGLE,
        "Ref.",
        "Year",
        "ρcalc",
        "Dev.",
        "±",
    ),
    "uncertainties in the cells": (
        single("T|P|rho [mol/L]", lambda T, P, r: [f"{T}(2)", P, f"{r} ± 0.01"]),
        SINGLE,
        "uncertainties",
    ),
    "quality": (saturated("T|Q_kg/kg|P", lambda T, P, *_: [T, 0, P]), (None, 7)),
    "dashes": (
        table(
            "T|P|rho [mol/L]|Z",
            [[*row, mark] for row, mark in zip(STATES, ["-", "—", "n/a", "NaN"] * 3, strict=True)],
        ),
        SINGLE,
        '"-"',
        "2 more",
    ),
    "viscosity": (
        single("T|P|rho [mol/L]|Viscosity (uPa*s)", lambda *r: [*r, 9.5]),
        SINGLE,
        "Viscosity",
    ),
    "two temperatures": (
        single("T (K)|T (°C)|P|rho [mol/L]", lambda T, P, r: [T, T - 273.15, P, r]),
        SINGLE,
        "another unit",
    ),
    "footnotes": (
        single("T,P,rho [mol/L]", between=",", footer="Mean,4.4,9.4\na Smith, 2020, table 3, p. 7"),
        SINGLE,
        "rows 14 to 15",
    ),
    "REFPROP": (
        saturated(
            "Temperature|Pressure|Liquid Density|Vapor Density\n(K)|(MPa)|(mol/dm³)|(mol/dm³)"
        ),
        SATURATED,
    ),
    "REFPROP in three rows": (
        saturated(
            "1: methane: V/L sat. T=120 to 180 K\n||Liquid|Vapor\n"
            "Temperature|Pressure|Density|Density\n(K)|(MPa)|(mol/L)|(mol/L)"
        ),
        SATURATED,
    ),
    "phases below": (
        saturated("T|P|Density|Density\n||liquid|vapor\nK|MPa|mol/L|mol/L"),
        SATURATED,
    ),
    "aligned": (
        saturated(
            "Temperature (K)|Vapor pressure (MPa)|Liquid Density (mol/L)|Vapor Density (mol/L)",
            between="   ",
            footer="From a book of 1999",
        ),
        SATURATED,
        "footer",
    ),
    "the liquid alone": (saturated("T|P|Density (l, mol/l)", lambda *r: r[:3]), (None, 14)),
    "compressed liquid": (table("T|P|Liquid Density (mol/L)", STATES[1:4]), (None, 3)),
}
VOLUMES = {
    "words": "Temp. (°C)|Sat. pressure (kPa)|"
    "Specific volume, liquid (m3/kg)|Specific volume, vapor (m3/kg)",
    "spanning": "||Specific volume, m3/kg|\n"
    "Temp.,|Sat. press.,|Sat. liquid,|Sat. vapor,\nT °C|Psat kPa|vf|vg",
    "spanning symbols": "Temp.|Press.|Specific Volume (m³/kg)|\n°C|kPa|vf|vg",
    "subscripts": "t_C|p_kPa|v_f (m^3/kg)|v_g (m^3/kg)",
}


@pytest.mark.parametrize("case", TABLES.values(), ids=TABLES)
def test_a_table_is_read_and_what_is_skipped_is_named(fit, case):
    content, expected, *words = case
    assert_fits(fit(content), expected, words)


@pytest.mark.parametrize("header", VOLUMES.values(), ids=VOLUMES)
def test_a_textbooks_volumes(fit, header):
    expected, _ = fit(saturated("T [degC]|Psat [kPa]|VL [m3/kg]|VV [m3/kg]", by_mass))
    assert_fits(fit(saturated(header, by_mass)), expected, [])
    assert_fits(fit("textbook_vf_vg.txt"), expected, [])


def test_a_table_by_pressure(fit):
    expected, _ = fit(saturated("P|Tsat|rhoL [mol/L]", lambda T, P, rho, _: [P, T, rho]))
    assert_fits(fit(saturated("P|T|ρf [mol/L]", lambda T, P, rho, _: [P, T, rho])), expected, [])


@pytest.mark.parametrize(
    ("content", "columns", "expected"),
    [
        ("nist_full.txt", "T,P,rho", SINGLE),
        ("nist_full.txt", "pressure, Temperature (K), Density", SINGLE),
        ("nist_full.txt", "1,2,3", SINGLE),
        ("nist_sat.txt", "T,P,rho", SATURATED),
        ("nist_sat.txt", "T,Psat,Density (l, mol/l),rhoV", SATURATED),
        ("nist_sat.txt", "T,P", (None, 7)),
        (saturated("T|P", lambda *r: r[:2]), "T,Psat", (None, 7)),
        (single("rho|x|P|T", lambda T, P, r: [r, 1, P, T]), "T,P,rho [mol/L]", SINGLE),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_chosen_columns(fit, content, columns, expected):
    assert_fits(fit(content, "--columns", columns), expected, [])


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        ("nist_full.txt", [], "reference state.*Sound Spd.*--columns"),
        ("nist_full.txt", ["--columns=T,P,Viscosity"], "not a property that can be fitted"),
        ("footer.txt", ["--columns=T,P,Cp"], 'no column is "Cp".*Density'),
        ("footer.txt", ["--columns=T,P,rho [kg/m3]"], "no column"),
        (
            single("T|P|rho [mol/L]|rho [kg/m3]", lambda *r: [*r, 1]),
            ["--columns=T,P,rho"],
            "may be",
        ),
        (single("T|x1|P|rho", lambda T, P, r: [T, 0.5, P, r]), [], "column 2.*--columns"),
        (single("T_r|P|rho"), [], "T_r"),
        (single("T|P|v (m3/kg)|h (kJ/kg)", lambda *r: [*r, 1]), [], "reference state"),
        (saturated("T|P|Liquid Density", lambda *r: r[:3]), [], "saturated phase, or at the given"),
        (saturated("T|Psat|Density", lambda *r: r[:3]), [], "the liquid's or the vapor's"),
        (saturated("T|P|vf × 10³ (m3/kg)|vg (m3/kg)"), [], "factor"),
        (table("T|P|rho", [*STATES[:3], ["Ethane"], *STATES[3:]]), [], "row 5"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_what_is_ambiguous_is_refused_with_its_cause(fit, content, options, cause):
    result, err = fit(content, *options)
    assert result is None
    assert re.search(cause, err.splitlines()[-1])


@pytest.mark.parametrize("options", [["--columns=1,2"], []])
@pytest.mark.parametrize(("fluid", "w"), [("propane", 0.154398), ("ethanol", 0.652733)])
def test_citations_with_bare_commas(fit, fluid, w, options):
    result, err = fit(f"citations_{fluid}.csv", f"--fluid={fluid}", *options)
    assert result[0] == pytest.approx(w, abs=1e-6), err


def test_bare_commas_that_shift_the_numbers_are_refused(fit):
    result, err = fit("Source,T,Psat,Note\nLee,120,0.19,new\nKim, 1990,140,0.64,old\n")
    assert result is None
    assert "row 3, column 5" in err


def test_a_cell_reads_the_same_tables():
    header = [
        "Temperature (K)",
        "Pressure (MPa)",
        "Density (l, mol/l)",
        "Density (v, mol/l)",
        "Ref.",
    ]
    data = [header, *([*row, 3] for row in SATURATION)]
    with pytest.warns(EosWarning, match="Ref"):
        assert EOS_FIT(data, "PR", "methane", "w")[0][1] == pytest.approx(SATURATED[0], abs=1e-5)
