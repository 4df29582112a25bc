"""The worked answers against other libraries, and the checks as a student meets them."""

import io
import re
from math import exp, pi

import openpyxl
import pytest
import sources
import thermo
from CoolProp.CoolProp import PropsSI
from pytest import approx
from scipy.constants import Avogadro, R
from scipy.integrate import quad
from sources.problems.layout import numbered
from sources.problems.statements import PROBLEMS

from eosheet.cli import main
from eosheet.functions import FLUID, MIX_BUBBLE_T
from eosheet.recalc import recalculate
from support import books, mixtures
from support.stored import stored_values

FILE, ANSWERS = sources.file("problems"), sources.file("problems_answers")
COOLPROP = {"carbon dioxide": "CO2"}


def cubic(fluid, **state):
    """thermo's Peng-Robinson, in SI units, on the constants of the fluid table."""
    [(Tc, Pc, w)] = mixtures.table([fluid])
    return thermo.PR(Tc=Tc, Pc=1e6 * Pc, omega=w, **state)


def saturated(fluid, T):
    return cubic(fluid, T=T, P=cubic(fluid, T=T, P=1e5).Psat(T, polish=True))


def real(fluid, output, **state):
    """CoolProp's reference equation, in SI units for a kilogram."""
    inputs = [each for pair in state.items() for each in pair]
    return PropsSI(output, *inputs, COOLPROP.get(fluid, fluid))


def flash(mixture, **state):
    none = [[0] * len(mixture)] * len(mixture)
    return mixtures.thermo_flash(mixtures.table(mixture), none).flash(
        zs=list(mixture.values()), **state
    )


def first_Z(T, P, Tc, Pc, w):
    return thermo.PR(Tc=Tc, Pc=1e6 * Pc, omega=w, T=T, P=1e6 * P).Z_g


def cylinder(fluid, T, P, size):
    gas = cubic(fluid, T=T, P=1e6 * P)
    return 1e-6 * size / getattr(gas, f"V_{gas.phase}") * FLUID(fluid, "MW")


def extinguisher(fluid, m, size, T):
    return cubic(fluid, T=T, V=1e-6 * size * FLUID(fluid, "MW") / m).P / 1e6


def water_density(fluid, T, P):
    state = {"T": T, "P": 1e6 * P}
    return 100 * (1 - 1 / cubic(fluid, **state).V_l / real(fluid, "Dmolar", **state))


def virial(epsk, sigma, T, P):
    core = 0.5
    rest, _ = quad(lambda r: (1 - exp(-4 * epsk / T * (r**-12 - r**-6))) * r**2, core, float("inf"))
    B = 2 * pi * Avogadro * (1e-10 * sigma) ** 3 * (core**3 / 3 + rest)
    return 1 + B * 1e6 * P / (R * T)


def bottle(fluid, celsius):
    return saturated(fluid, celsius + 273.15).P / 1e5


def tea(fluid, kPa):
    return real(fluid, "T", P=1e3 * kPa, Q=0) - 273.15


def stable_root(fluid, T, P):
    roots = cubic(fluid, T=T, P=1e6 * P)
    return roots.fugacity_l / roots.fugacity_g


def tank(fluid, T, m, size):
    Q = real(fluid, "Q", T=T, D=m / size)
    return 100 * (1 - Q) * m / real(fluid, "D", T=T, Q=0) / size


def vaporization(fluid, T):
    return saturated(fluid, T).Hvap(T) / FLUID(fluid, "MW")


def heater(fluid, P, Tin, Tout, Cp):
    inlet, outlet = (cubic(fluid, T=T, P=1e6 * P) for T in (Tin, Tout))
    departure = [getattr(each, f"H_dep_{each.phase}") for each in (inlet, outlet)]
    return Cp * (Tout - Tin) + departure[1] - departure[0]


def valve(fluid, T, P, Pout):
    return real(fluid, "T", P=1e6 * Pout, H=real(fluid, "H", T=T, P=1e6 * P))


def reversible_work(fluid, Pout, **inlet):
    return real(fluid, "H", P=Pout, S=real(fluid, "S", **inlet)) - real(fluid, "H", **inlet)


def compressor(fluid, T, P, Pout, eta, flow):
    return flow * reversible_work(fluid, 1e6 * Pout, T=T, P=1e6 * P) / eta / 1e3


def turbine(fluid, T, P, Pout, eta):
    inlet = {"T": T, "P": 1e6 * P}
    H = real(fluid, "H", **inlet) + eta * reversible_work(fluid, 1e6 * Pout, **inlet)
    return real(fluid, "Q", P=1e6 * Pout, H=H)


def rankine(fluid, Plow, Phigh, T):
    """From the heat that the condenser rejects."""
    water, steam = {"P": 1e6 * Plow, "Q": 0}, {"P": 1e6 * Phigh, "T": T}
    rise = real(fluid, "H", **steam) - real(fluid, "H", **water)
    rejected = rise + reversible_work(fluid, water["P"], **steam)
    return 100 * (1 - rejected / (rise - reversible_work(fluid, steam["P"], **water)))


def refrigerator(fluid, Tcold, Thot, eta):
    work = reversible_work(fluid, real(fluid, "P", T=Thot, Q=0), T=Tcold, Q=1) / eta
    return (real(fluid, "H", T=Tcold, Q=1) - real(fluid, "H", T=Thot, Q=0)) / work


def linde(fluid, T, P, Plow, Tout):
    gas = real(fluid, "H", T=Tout, P=1e6 * Plow)
    feed, liquid = real(fluid, "H", T=T, P=1e6 * P), real(fluid, "H", P=1e6 * Plow, Q=0)
    return 100 * (gas - feed) / (gas - liquid)


def camping_gas(T, x):
    return flash(x, T=T, VF=0).P / 1e6


def separator(T, P, z):
    return flash(z, T=T, P=1e6 * P).VF


def pipeline(P, y):
    return flash(y, P=1e6 * P, VF=1).T


def volatility(T, P, z):
    split = flash(z, T=T, P=1e6 * P)
    ethane, propane, _ = (y / x for y, x in zip(split.gas.zs, split.liquid0.zs, strict=True))
    return ethane / propane


def henry(T, P, kij, x):
    liquid = mixtures.thermo_flash(mixtures.table(x), [[0, kij], [kij, 0]]).liquid
    return P * liquid.to(T=T, P=1e6 * P, zs=list(x.values())).phis()[0]


def spirit(P, x):
    """No peer has PRWS, whose own tests hold it. This goes by another function, and the y."""
    _, ethanol, water = MIX_BUBBLE_T(P, [list(x.values())], "PRWS", ", ".join(x), "published")
    return ethanol / x["ethanol"] / (water / x["water"])


def glide(fluid, P):
    return real(fluid, "T", P=1e6 * P, Q=1) - real(fluid, "T", P=1e6 * P, Q=0)


PEERS = dict(
    enumerate(
        [
            *(first_Z, cylinder, extinguisher, water_density, virial),
            *(bottle, tea, stable_root, tank, vaporization, heater, valve, compressor),
            *(turbine, rankine, refrigerator, linde, camping_gas, separator, pipeline),
            *(volatility, henry, spirit, glide),
        ],
        1,
    )
)


def worked(number):
    return stored_values(ANSWERS, f"answer_{number}")


def verdicts(content, inputs=None):
    result = recalculate(content, inputs)
    found = {number: result[f"check_{number}"] for number in PROBLEMS}
    assert result["score"] == list(found.values()).count("right")
    return found


def answered(answer):
    return verdicts(FILE.read_bytes(), {f"answer_{n}": answer(n) for n in PROBLEMS})


def with_formulas(formulas):
    """The workbook as a student saves it, after typing into the answer cells."""
    book = openpyxl.load_workbook(FILE)
    for number, formula in formulas.items():
        [(tab, cell)] = book.defined_names[f"answer_{number}"].destinations
        book[tab][cell.replace("$", "")] = numbered(formula, number)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def in_one_formula(problem, *slip):
    """The worked steps, with one piece of text replaced if there is a `slip`."""
    *steps, (_, _, formula) = problem.steps
    for name, _, step in reversed(steps):
        formula = re.sub(rf"\b{name}#", f"({step[1:]})", formula)
    assert not slip or slip[0] in formula
    return formula.replace(*slip) if slip else formula


@pytest.mark.parametrize("number", PROBLEMS)
def test_a_worked_answer_against_a_peer(number):
    given = {each.name: each.value for each in PROBLEMS[number].given}
    assert worked(number) == approx(PEERS[number](**given), rel=1e-6)


def test_as_shipped_nothing_is_answered_or_given_away():
    assert {stored_values(FILE, f"check_{number}") for number in PROBLEMS} == {"empty"}
    assert stored_values(FILE, "score") == 0
    sheets = [xml for part, xml in books.parts(FILE.read_bytes()).items() if "sheets/" in part]
    formulas = " ".join(re.findall(r"<f>([^<]*)", b"".join(sheets).decode()))
    called = re.findall(r"\b[A-Z]+_\w+(?=\()", re.sub(r'"[^"]*"', "", formulas))
    assert called == ["PR_Z"]  # in the example
    everything = b" ".join(books.parts(FILE.read_bytes()).values()).decode()
    written = {float(each) for each in re.findall(r"(?<![\w.])\d+\.\d{3,}", everything)}
    assert not [n for n in PROBLEMS for each in written if each == approx(worked(n), rel=1e-3)]


def test_a_variant_with_no_answer_says_why():
    result = recalculate(ANSWERS.read_bytes(), {"celsius_6": 120})
    assert [error.code for error in result.errors.values()] == ["#NUM!"]
    assert "critical" in result["why_6"]


def test_a_teacher_marks_a_file_of_right_formulas(tmp_path, capsys):
    formulas = {number: in_one_formula(problem) for number, problem in PROBLEMS.items()}
    (handed_in := tmp_path / "ann.xlsx").write_bytes(with_formulas(formulas))
    assert main(["recalc", str(handed_in), "--show", "score"]) == 0
    assert capsys.readouterr().out.strip() == "24"


# What students get wrong: the model, a unit, a phase, a sign, a term left out.
SLIPS = {
    1: ("PR_", "SRK_"),
    2: ("PR_V(T#,P#,fluid#)", "IDEAL_V(T#,P#)"),
    3: ("PR_", "VDW_"),
    4: ("100*", ""),
    5: ("1+", "1-"),
    6: ("10*", ""),
    7: ("HEOS_", "PR_"),
    8: (',"vapor"', ""),
    9: ("m#/size#-", "m#/size#-0*"),
    10: ("PR_", "SRK_"),
    11: ("=", "=-"),
    12: ('"HEOS"', '"PR"'),
    13: ("/eta#", "*eta#"),
    14: ("eta#*", ""),
    15: (")-((", ")-0*(("),
    16: ("/eta#", ""),
    17: ("Tout#", "T#"),
    18: ('"Q",0', '"Q",1'),
    19: ("=", "=1-"),
    20: ('"Q",1', '"Q",0'),
    21: ("K(", "y("),
    22: (",kij#", ""),
    23: ("K(ethanol)", "K(water)"),
    24: ('"Q",0', '"Q",0.5'),
}


def test_wrong_formulas_are_not_right():
    formulas = {n: in_one_formula(problem, *SLIPS[n]) for n, problem in PROBLEMS.items()}
    assert verdicts(with_formulas(formulas)) == dict.fromkeys(PROBLEMS, "not yet")


def test_three_digits_are_enough():
    assert set(answered(lambda n: float(f"{worked(n):.3g}")).values()) == {"right"}


@pytest.mark.parametrize(
    ("tolerances", "verdict"),
    [(-1.1, "not yet"), (-0.9, "right"), (0.9, "right"), (1.1, "not yet")],
)
def test_the_check_is_as_wide_on_either_side(tolerances, verdict):
    found = answered(lambda n: worked(n) * (1 + tolerances * PROBLEMS[n].tolerance))
    assert set(found.values()) == {verdict}


def test_text_and_errors_are_not_right():
    odd = ['="right"', '=""', "=NA()", "=1/0", "=TRUE()", "=0", "=1E+300", "=PR_Z(-1,1,2,3,0)"]
    formulas = {**dict(enumerate(odd, 1)), 9: f'="{worked(9)}"'}
    result = recalculate(with_formulas(formulas))
    assert {result[f"check_{number}"] for number in formulas} == {"not yet"}
    assert result["score"] == 0
    assert "must be a number" in result["advice_9"]
    assert "EOS_WHY" in result["advice_8"]
    assert len(result.errors) == 3  # the student's own, which spread no further


def test_a_changed_given_is_never_checked_against_the_old_answer():
    inputs = {f"answer_{number}": worked(number) for number in PROBLEMS}
    for turn in range(max(len(problem.given) for problem in PROBLEMS.values())):
        changed = {
            f"{problem.given[turn % len(problem.given)].name}_{number}": 0.5 + number
            for number, problem in PROBLEMS.items()
        }
        assert set(verdicts(FILE.read_bytes(), inputs | changed).values()) == {"data changed"}
    result = recalculate(FILE.read_bytes(), {"fluids_18": "ethane", "T_1": None})
    assert result["advice_18"].endswith("put back: T_18 = 293; propane 0.3; n-butane 0.7.")
    assert "T_1 = 250" in result["advice_1"]
