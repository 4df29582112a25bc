"""Thermodynamic identities that any registered model must satisfy."""

import numpy as np
import pytest
from scipy.integrate import quad

from eosheet import Substance, functions
from eosheet.engine.model import Blend
from eosheet.registry import registry
from support.sweep import coldest, sweep

MODELS = registry().models
pytestmark = pytest.mark.filterwarnings("ignore::eosheet.EosWarning")


def slope(f, x):
    """A five-point difference, as a check on the exact derivatives."""
    h = 1e-4 * x
    return (8 * (f(x + h) - f(x - h)) - (f(x + 2 * h) - f(x - 2 * h))) / (12 * h)


@pytest.mark.parametrize("name", MODELS)
def test_identities(name):
    model, random = MODELS[name], np.random.default_rng(0)
    methane = Substance(name, "methane")
    Tc, Pc = (methane.critical.T, methane.critical.P) if model.condenses else (190.0, 4.6)
    low = coldest(methane._equation) / Tc if model.condenses else 0.5
    cold = (low + 0.5 * (1 - low), low + 0.7 * (1 - low))  # well within the model's range
    states = [(random.uniform(1.2, 2), random.uniform(0.3, 3)), (random.uniform(*cold), 0.02)]
    if model.condenses:
        states.append((random.uniform(*cold), random.uniform(1, 1.2)))
    check_ideal_gas_limit(name, methane, random.uniform(0.8, 2) * Tc)
    for Tr, Pr in states:
        state = methane.state(T=Tr * Tc, P=Pr * Pc)
        check_maxwell_relations(methane, state)
        check_round_trips(
            methane, state, ["T V", "T rho", "P V", "P rho", "P H", "P S", "T S", "U V"]
        )
    if model.condenses:
        T = random.uniform(*cold) * Tc
        check_clapeyron(methane, T)
        if not isinstance(model, Blend):  # which has no loop of its own
            check_equal_areas(methane, T)
        mixture = methane.state(T=T, Q=random.uniform(0.05, 0.95))
        check_round_trips(methane, mixture, ["T V", "P V", "P H", "P S", "T S", "U V", "P Q"])


def check_ideal_gas_limit(name, fluid, T):
    thin = fluid.state(T=T, P=1e-15)
    assert (thin.Z, thin.phi) == pytest.approx((1, 1), abs=1e-14)

    def B(T):
        return functions.EOS_VIRIAL(2, T, name, "methane")

    assert thin.Gdep / thin.P == pytest.approx(B(T), rel=1e-9, abs=1e-12)
    assert thin.Sdep / thin.P == pytest.approx(-slope(B, T), rel=1e-7, abs=1e-12)


def check_maxwell_relations(fluid, state):
    T, P, V = state.T, state.P, state.V
    phase = "liquid" if state.phase == "liquid" else "vapor"

    def at_V(name):
        return slope(lambda T: fluid.state(T=T, V=V, phase=phase)[name], T)

    def at_P(name):
        return slope(lambda T: fluid.state(T=T, P=P)[name], T)

    def at_T(name):
        return slope(lambda P: fluid.state(T=T, P=P)[name], P)

    pairs = {
        "d(S)/d(V)|T": at_V("P"),
        "d(P)/d(T)|V": at_T("S") / at_T("V"),
        "d(S)/d(P)|T": -at_P("V"),
        "d(G)/d(P)|T": V,
        "d(A)/d(V)|T": -P,
        "d(G)/d(T)|P": -state.S,
        "d(T)/d(P)|S": state["d(V)/d(S)|P"],
        "d(Cv)/d(T)|P": at_P("Cv"),
        "d(Cp)/d(P)|T": at_T("Cp"),
        "d(sound)/d(T)|P": at_P("sound"),
        "d(fug)/d(P)|T": at_T("fug"),
        "Cp": at_P("H"),
        "Cv": at_V("U"),
        "JT": -at_T("H") / at_P("H"),
        "kappaT": -at_T("V") / V,
        "alphaP": at_P("V") / V,
    }
    assert {name: state[name] for name in pairs} == pytest.approx(pairs, rel=2e-6, abs=1e-8)


def check_round_trips(fluid, state, pairs):
    for pair in pairs:
        again = fluid.state({name: state[name] for name in pair.split()})
        found, expected = ((each.T, each.P, each.V) for each in (again, state))
        assert found == pytest.approx(expected, rel=1e-9), pair
        assert again.phase == state.phase


def check_clapeyron(fluid, T):
    liquid, vapor = fluid.saturation(T=T)
    assert liquid.fug == pytest.approx(vapor.fug, rel=1e-9)
    expected = (vapor.H - liquid.H) / (T * (vapor.V - liquid.V))
    assert slope(lambda T: fluid.saturation(T=T).vapor.P, T) == pytest.approx(expected, rel=1e-7)


def check_equal_areas(fluid, T):
    liquid, vapor = fluid.saturation(T=T)
    pressure = fluid._equation.pressure
    area, _ = quad(lambda rho: pressure(T, rho) / rho**2, vapor.rho, liquid.rho, epsrel=1e-11)
    assert area == pytest.approx(vapor.P * (vapor.V - liquid.V), rel=1e-9)


# In 50 digits two are slow, and they have sweeps of their own, against CoolProp and FeOs.
# Two more have no family of functions.
@pytest.mark.parametrize("name", sorted(MODELS.keys() - {"HEOS", "PCSAFT", "GERG", "PRWS"}))
def test_a_short_sweep_against_the_sure_solver(name):
    report = sweep(name, 400 if name == "PR" else 50, per_isotherm=5)
    assert report.faults == []
    assert report.checked["values"] > 50
