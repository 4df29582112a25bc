"""What the grammar reads, what it refuses, and that no text can make it slow or crash."""

import math
import time

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from eosheet import EosError, InputError
from eosheet.engine.pure.equation import bind
from eosheet.engine.scale import REDUCED
from eosheet.functions import EOS_PROP
from eosheet.typed import limits, typed_model, typed_potential

SEEDED = {"derandomize": True, "deadline": None, "database": None}
VDW = "Z = 1/(1 - b*rho) - a*rho/(R*T)"


def at(text, r=2.0):
    return typed_potential((text,))[0](r)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("u = -r^2", -4),
        ("u = (-r)^2", 4),
        ("u = r^-2*3", 0.75),
        ("u = 2^-r", 0.25),
        ("u = 8/r/r", 2),
        ("u = 8/r*r", 8),
        ("u = 1 - r - r", -3),
        ("u = 1 - -r*+3", 7),
        ("u = (r^3)^2 + r^(3^2)", 64 + 512),
        ("u = 1.5e2 + .5 + 2. + 1E-1", 152.6),
        ("u = exp(Ln(r)) + SQRT(8*r) + log10(500*r) + Pi()", 9 + math.pi),
        ("u = a - A; a = 5; A = r", 3),
        ("u = lambda*if; lambda = 3; if = r", 6),
        (";; u = r ;", 2),
        ("a = 3\r\nu = a\n  * r", 6),
        ("u = 3 − r–1", 0),
        ("u = 3·r × 2 ÷ 4", 3),
        ("u = r² + r⁻¹ + (1 + r)³", 31.5),
        ("η = r/4; u = π*η", math.pi / 2),
        ("\ufeffu\u00a0=\u200b𝑟\t", 2),
        ("u = 1,9*r + 0,228", 4.028),
    ],
)
def test_it_is_read_as_algebra(text, expected):
    assert at(text) == pytest.approx(expected, rel=1e-15, abs=0)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Z = 1 +", 'must come here, at character 8: "Z = 1 +▶"'),
        ("b = 30; Z = 1 + 4rho", "write * to multiply, at character 18"),
        ("Z = 1 + b rho", "write * to multiply"),
        ("Z = (1 + rho)(1 - rho)", "write * to multiply"),
        ("Z = 1 + a(1 - rho)", "write * before the bracket, at character 9"),
        ("Z = open(T)", "none of the functions EXP, LN"),
        ("Z = 1 + LOG(1 - rho)", "write LN or LOG10"),
        ("Z = 1 + rho**2", "write a power with ^"),
        ("Z = 1 + rho^2^3", "(a^b)^c or a^(b^c), at character 14"),
        ("Z = 1 + rho^-2^3", "needs brackets"),
        ("Z = 1 + rho²^3", "needs brackets"),
        ("Z = 1/(1 - rho", "never closed, at character 7"),
        ("Z = 1/1 - rho)", "never opened"),
        ("Z = 1/[1 - rho]", "round brackets"),
        ("Z = 1 + √T", "SQRT"),
        ("Z = 1 + 1,000*rho", "ambiguous: write 1000 or 1.000"),
        (f"a = 1, b = 2; {VDW}", "put ; between statements"),
        (f"a = 1 b = 2; {VDW}", "put ; between statements"),
        ("Z = T.real", "'.' has no meaning"),
        ("Z = __import__('os')", "none of the functions"),
        ("Z = PI(2)", "takes nothing"),
        ("Z = EXP()", "must come here"),
        ("= 1 + rho", "one name and ="),
        ("P*V = R*T", "one name and ="),
        (f"b = 1; b = 2; {VDW}", "b is defined twice, at character 8"),
        (f"a = b; b = 2*a; {VDW}", "is defined by itself"),
        ("Z = 1 + Z*rho", "Z needs Z"),
        ("z = 1/(1 - rho)", "letter case"),
        ("", "must define Z, P, V or alphar"),
        (f"{VDW}; P = Z*rho*R*T", "not both"),
        (f"R = 8.314; {VDW}", "R is built in"),
        (f"T = 300; {VDW}", "T cannot be defined"),
        (f"V = 2/rho; {VDW}", "V cannot be defined"),
        (f"unit = reduced; {VDW}", "write units = reduced"),
        (f"units = SI; {VDW}", "write units = reduced"),
        (f"rho_max = 1; {VDW}", "spelt rhomax"),
        (f"rhomax = 2*rho; {VDW}", "cannot depend on rho"),
        ("units = reduced; Z = 1/(1 - rho*sigma^3)", "sigma is 1"),
        ("Z = 1 + rho/(2 - 2)", "no finite value, at character 12"),
        ("Z = 1 + rho*1e999", "no finite value"),
        ("Z = 1 + rho*SQRT(-1)", "no finite value"),
    ],
)
def test_a_mistake_is_named(text, message):
    with pytest.raises(InputError) as caught:
        typed_model((text,))
    assert message in str(caught.value)


def chain(first, step, count):
    steps = (f"x{n + 1} = {step.replace('x', f'x{n}')}" for n in range(count))
    return f"x0 = {first}; {'; '.join(steps)}; Z = 1 + rho*x{count}; rhomax = 1"


TOO_MUCH = {
    "length": "Z = 1" + " + rho" * 5000,
    "brackets": "Z = " + "(" * 4000 + "1" + ")" * 4000,
    "open brackets": "Z = " + "(" * 9000,
    "functions": "Z = " + "EXP(" * 1500 + "T" + ")" * 1500,
    "tower": "Z = 9^(9^(9^9))",
    "exponent": "Z = 1 + rho^1000000000",
    "exponents": chain("1 + rho", "x^9", 100),
    "digits": "Z = " + "9" * 9000,
    "squares": chain("9", "x*x", 200),
    "doubling": chain("T + rho", "x*x + x", 200),
    "depth": chain("T", "LN(x)", 500),
    "circle": chain("x600", "x", 600),
    "poles": "Z = 1" + "".join(f" + rho/({n} - rho)" for n in range(1, 400)),
    "lines": "Z" + "\n" * 9000,
    "names": "Z = " + "\na" * 4000,
}


@pytest.mark.parametrize("text", TOO_MUCH.values(), ids=TOO_MUCH)
def test_what_passes_a_limit_is_refused_within_a_second(text):
    start = time.process_time()
    with pytest.raises(InputError) as caught:
        typed_model((text,))
    assert time.process_time() - start < 1
    assert len(str(caught.value)) < 300


def test_the_length_of_all_cells_counts():
    with pytest.raises(InputError, match="the limit is 10,000"):
        typed_model((VDW, *(f"x{n} = 1" for n in range(2000))))


def test_the_cache_is_bounded():
    for n in range(limits.MAX_CACHED + 5):
        typed_model((f"Z = 1/(1 - {n}*rho)",))
    assert typed_model.cache_info().currsize == limits.MAX_CACHED


@pytest.mark.parametrize(
    "tower", ["EXP(EXP(EXP(EXP(9*{0}))))", "(9*{0})^((9*{0})^((9*{0})^(9*{0})))"]
)
@pytest.mark.parametrize("one", ["T/T", "rho*V", "(T - T + 1)"])
def test_numbers_that_appear_by_cancellation_cannot_swell(tower, one):
    with pytest.raises(EosError):
        EOS_PROP("Z", "T", 300, "P", 1, f"Z = 1 + rho*{tower.format(one)}; rhomax = 1")


PIECES = [
    *"+-*/^()=;,. \n²ρ−[]'\"\\\0",
    "Z",
    "P",
    "T",
    "V",
    "R",
    "rho",
    "alphar",
    "rhomax",
    "units",
]
PIECES += [
    "reduced",
    "a",
    "u",
    "r",
    "core",
    "EXP(",
    "LN(",
    "SQRT(",
    "PI()",
    "0",
    "1",
    "2.5",
    "1e308",
]
SOUP = st.lists(st.sampled_from(PIECES) | st.characters(), max_size=25).map("".join)


@settings(max_examples=600, **SEEDED)
@given(st.sampled_from(["", "Z = ", "u = ", f"{VDW}; "]), SOUP)
def test_any_text_gives_an_equation_or_an_input_error(start, text):
    for read in (typed_model, typed_potential):
        try:
            assert read((start + text,))
        except InputError as error:
            assert str(error)


def expressions(leaves):
    """Fully bracketed, so that Python reads them alike."""
    return st.recursive(
        st.sampled_from(leaves),
        lambda inner: (
            st.builds("({}{}{})".format, inner, st.sampled_from("+-*/^"), inner)
            | st.builds("{}({})".format, st.sampled_from(["EXP", "LN", "SQRT", "0-"]), inner).map(
                "({})".format
            )
        ),
        max_leaves=8,
    )


def in_python(text, **values):
    functions = {"EXP": math.exp, "LN": math.log, "SQRT": math.sqrt}
    return eval(text.replace("^", "**"), functions | values)


@settings(max_examples=300, **SEEDED)
@given(expressions(["r", "0.7", "2.0", "3.0"]))
def test_random_expressions_have_the_value_that_python_gives(text):
    try:
        expected = float(in_python(text, r=1.3))
    except (ArithmeticError, ValueError, TypeError):
        return
    try:
        assert at(f"u = {text}", 1.3) == pytest.approx(expected, rel=1e-9, abs=1e-12)
    except InputError as error:
        assert "exponent" in str(error)


@settings(max_examples=120, **SEEDED)
@given(expressions(["rho", "V", "T", "0.7", "2.0", "1.0"]))
def test_random_equations_give_their_own_pressure_or_an_error(text):
    T, rho = 1.7, 0.03
    try:
        model = typed_model((f"units = reduced; Z = 1 + rho^2*{text}; rhomax = 0.5",))
        found = bind(model, (), REDUCED).pressure(T, rho)
    except (EosError, ArithmeticError, ValueError):
        return
    if math.isfinite(found):
        Z = 1 + rho**2 * in_python(text, T=T, rho=rho, V=1 / rho)
        assert found == pytest.approx(Z * rho * T, rel=1e-9)
