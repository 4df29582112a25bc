"""Typed equations as models: their names, density limits, and agreement with plugins."""

import math

import numpy as np
import pytest

from eosheet import InputError, NoSolution
from eosheet import functions as f
from eosheet.engine.derivatives.tracing import TracedModel
from eosheet.engine.pure.equation import bind
from eosheet.engine.scale import LABORATORY
from eosheet.functions.catalogue import catalogue
from eosheet.registry import registry
from eosheet.typed import typed_model, typed_potential
from support.formulas import in_cells

VDW = "b = R*Tc/(8*Pc); a = 27*(R*Tc)^2/(64*Pc); Z = 1/(1 - b*rho) - a*rho/(R*T)"
CO2 = (304.2, 7.382, 0.228)
LABELLED = "Tc=304.2; Pc=7.382; w=0.228"


def peng_robinson():
    form = registry().model("PR").cubic.form
    return [
        "P = R*T/(V - b) - a/(V^2 + 2*b*V - b^2)",
        f"a = {form.omega_a!r}*(R*Tc)^2/Pc*(1 + kappa*(1 - SQRT(T/Tc)))^2",
        None,
        f"b = {form.omega_b!r}*R*Tc/Pc; kappa = 0.37464 + 1.54226*w - 0.26992*w^2",
    ]


def test_peng_robinson_agrees_with_its_plugin_along_the_saturation_curve():
    cells = peng_robinson()
    for T in 304.2 * np.array([0.15, 0.3, 0.5, 0.7, 0.9, 0.99, 0.9999]):
        liquid, vapor = (
            np.ravel(f.EOS_PROP([["P", "V", "Hdep"]], "T", T, "Q", Q, cells, LABELLED))
            for Q in (0, 1)
        )
        found = [liquid[0], liquid[1], vapor[1], vapor[2] - liquid[2]]
        assert found == pytest.approx(np.ravel(f.PR_SAT(T, *CO2)), rel=1e-8, abs=0)


@pytest.mark.parametrize(
    "example",
    [
        each.example
        for each in catalogue().values()
        if each.name.startswith("EOS_") and '"PR"' in each.example
        if each.name != "EOS_FREEVOL"  # which needs to be told a cubic's core from its a(T)
    ],
)
def test_a_general_function_gives_what_it_gives_for_the_plugin(example):
    text = "; ".join(filter(None, peng_robinson()))
    found, expected = (
        np.ravel(np.array(in_cells(example.replace('"PR"', f'"{model}"')), dtype=object)).tolist()
        for model in (text, "PR")
    )
    assert any(isinstance(cell, float) for cell in expected)
    assert found == [
        pytest.approx(cell, rel=1e-6) if isinstance(cell, float) else cell for cell in expected
    ]


def test_a_constant_that_appears_by_cancellation_must_be_finite():
    with pytest.raises(InputError, match="equation: a part of it has no finite value"):
        f.EOS_PROP("Z", "T", 300, "P", 1, "Z = 1 + rho*LN(0*T - 1); rhomax = 1")


def test_a_thousand_cells_compile_an_equation_once(monkeypatch):
    traced, trace = [], TracedModel.__init__
    monkeypatch.setattr(TracedModel, "__init__", lambda *given: traced.append(trace(*given)))
    text, parsed = f"{VDW}; unique = 1000", typed_model.cache_info().misses
    for cell in range(1000):
        f.EOS_PROP("Z", "T", 400 + cell % 7, "P", 1 + cell / 100, text, f"Tc={300 + cell % 3};Pc=7")
    assert (len(traced), typed_model.cache_info().misses - parsed) == (1, 1)


def test_parameters_are_alphabetical_and_only_those_in_use():
    model = typed_model(("Z = 1/(1 - b*rho) + (Tc + a + A + ω)*rho; spare = q",))
    assert model.parameter_names == ("A", "a", "b", "Tc", "w")


@pytest.mark.parametrize("name", ["sigma", "epsk", "phase", "lambda", "β", "x0", "prepare"])
def test_any_other_name_is_a_parameter(name):
    P = f.EOS_PROP("Z", "T", 300, "V", 100, f"Z = V/(V - {name})", f"{name}=20")
    assert pytest.approx(1.25) == P


def test_a_fluid_s_name_supplies_known_parameters():
    Tc, Pc = f.FLUID("methane", "Tc"), f.FLUID("methane", "Pc")
    found = f.EOS_PROP("Z", "T", 300, "P", 5, f"V = 1/ρ; {VDW}", "methane")
    assert found == pytest.approx(f.VDW_Z(300, 5, Tc, Pc), rel=1e-12)


def test_a_missing_parameter_is_named():
    with pytest.raises(InputError, match="the typed equation needs a,"):
        f.EOS_PROP("Z", "T", 300, "P", 1, "P = RT/(V - b) - a/V^2", "b=30")


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("Z = 1/(1 - 30*rho)", 1 / 30),
        ("Z = V/(V - 3e-7)", 1 / 3e-7),
        ("Z = V/(V - 3e7)", 1 / 3e7),
        ("Z = (1 - 30*rho)^-2", 1 / 30),
        ("Z = 1/(30*rho - 1)^4", 1 / 30),
        ("Z = 1/((1 - 30*rho)*(1 - 31*rho)*(1 + 90*rho))", 1 / 31),
        ("Z = 1/(1 - 61*rho + 930*rho^2)", 1 / 31),
        ("Z = 1 + rho/(1 - 2*rho) + rho/(1 - 5*rho) + rho/(1 - 3*rho)", 1 / 5),
        ("Z = 1/(1 - rho/(1 - rho))", 1 / 2),
        ("Z = 1/(1 - rho*SQRT(T))", 1 / 20),
        ("Z = 1/(2 - EXP(rho))", math.log(2)),
        ("Z = 1/LN(EXP(1) - rho)", math.e - 1),
        ("Z = 1/SQRT(1 - rho^2)", 1),
        ("Z = (1 - rho)^(-T/400)", 1),
        ("alphar = -LN(1 - 30*rho)", 1 / 30),
        ("alphar = LN(V) - LN(V - 30)", 1 / 30),
        ("P = R*T/(V - 30) - 1e5/(V^2 + 60*V - 900)", 1 / 30),
        ("Z = 1/(1 - 30*rho); rhomax = 0.01", 0.01),
        ("Z = 1/(1 - 30*rho); rhomax = 1", 1 / 30),
        ("Z = 1 + rho; rhomax = 40/T", 0.1),
    ],
)
def test_the_density_limit_is_the_first_pole(text, limit):
    assert typed_model((text,)).max_density(400.0) == pytest.approx(limit, rel=1e-12)


@pytest.mark.parametrize(
    ("power", "multiplied_out"),
    [(2, "1 - 2*y + y^2"), (3, "1 - 3*y + 3*y^2 - y^3"), (4, "1 - 4*y + 6*y^2 - 4*y^3 + y^4")],
)
def test_a_multiple_pole_may_be_multiplied_out(power, multiplied_out):
    texts = [
        f"y = 31.7*rho; Z = 1/({each}) - 5e4*rho/T" for each in (f"(1 - y)^{power}", multiplied_out)
    ]
    assert 0.97 / 31.7 < typed_model((texts[1],)).max_density(300.0) < 1 / 31.7
    expected, found = (f.EOS_PROP("P", "T", 100, "Q", 0, text) for text in texts)
    assert found == pytest.approx(expected, rel=1e-9)


def test_a_denominator_that_never_vanishes_needs_rhomax():
    with pytest.raises(InputError, match="add rhomax"):
        f.EOS_PROP("Z", "T", 300, "P", 1, "Z = 1/(1 - b*rho)", "b=-30")


def test_no_state_lies_past_the_pole():
    with pytest.raises(NoSolution, match="V = 30"):
        f.EOS_PROP("P", "T", 300, "V", 29, "P = R*T/(V - 30)")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Z = 30*rho/(1 - 30*rho)", "Z tends to 0 "),
        ("Z = 1.001/(1 - 30*rho)", "Z tends to 1.001 "),
        ("Z = 1/(1 - 30*rho) + V", "Z has no limit"),
        ("Z = 1/(1 - 30*rho) + 0.01*LN(rho)", "at zero density"),
        ("P = 8.314*T/(V - 30)", "with the built-in R"),
        ("P = R*T/(V - 30) - 100/V", "Z tends to"),
        ("P = R*T/(V - 30) + 1", "Z has no limit"),
        ("alphar = 1 - LN(1 - 30*rho)", "alphar tends to 1 "),
        ("alphar = -LN(V - 30)", "at zero density"),
    ],
)
@pytest.mark.parametrize(
    "call",
    [
        lambda text: f.EOS_PROP("Z", "T", 300, "P", 1, text),
        lambda text: f.EOS_PROP("Hdep", "T", 300, "V", 1000, text),
        lambda text: bind(typed_model((text,)), (), LABORATORY).virial(2, 300.0),
    ],
    ids=["T-P", "T-V", "virial"],
)
def test_an_equation_without_an_ideal_gas_is_refused(call, text, message):
    with pytest.raises(InputError, match=message):
        call(text)


def test_a_potential_takes_floats_and_arrays():
    u, core = typed_potential(("s = 1/r^6", "u = 4*(s^2 - s)"))
    assert (u(1.0), u(2 ** (1 / 6)), core) == pytest.approx((0, -1, 0))
    assert u(np.array([[1.0, 2.0]])) == pytest.approx(np.array([[0, -63 / 1024]]))
    u, core = typed_potential(("core = 1.5; u = 0",))
    assert (u(np.ones(3)).tolist(), core) == ([0, 0, 0], 1.5)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("core = 1; U = 1/r", "must define u"),
        ("u = -eps/r^6", "eps has no value"),
        ("u = -1/R^6", "R has no value"),
        ("u = 0; core = r", "core must be a number"),
        ("u = 0; core = -1", "core must be a number"),
        ("u = 0; Core = 1", "spelt core"),
        ("u = r; r = 1", "r cannot be defined"),
    ],
)
def test_a_potential_s_mistake_is_named(text, message):
    with pytest.raises(InputError, match=message):
        typed_potential((text,))
