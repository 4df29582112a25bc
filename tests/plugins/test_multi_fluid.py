"""Mixtures of a model's own fluids: a `MultiFluid`, against the same equation traced whole."""

import numpy as np
import pytest
from pytest import approx

from eosheet import InputError, NoSolution, plugin
from eosheet import functions as f
from eosheet.plugin import (
    FluidEquation,
    MixtureEquation,
    Model,
    MultiFluid,
    Published,
    R,
    exp,
    log,
    sqrt,
    where,
)
from eosheet.testing import check_plugin
from support.plugins import installed


def van_der_waals(delta, tau):
    return -log(1 - delta / 3) - 9 / 8 * delta * tau


def with_terms(delta, tau):
    """Some that are recognised, and some that only look alike."""
    bell = exp(-2 * (delta - 1) ** 2 - (1 - tau) ** 2 / 3) * delta / tau**0.5
    others = delta * exp(-delta * tau) + delta / (1 + tau) + delta * (1 + delta + tau) ** 3 / 50
    return van_der_waals(delta, tau) + (bell - others + delta * 2**-tau) / 100


def with_a_branch(delta, tau):
    return van_der_waals(delta, where(tau > 0, tau, 1))


def fluid(residual, T_r, rho_r, Cv):
    return FluidEquation(
        alphar=lambda T, rho: residual(rho / rho_r, T_r / T),
        max_density=lambda T: 3 * rho_r,
        alpha0=lambda T, rho: log(rho) - Cv * log(T),
        T_r=T_r,
        rho_r=rho_r,
    )


def departure(delta, tau):
    return 0.05 * delta**2 * tau * exp(-delta)


def pair(xi, xj, i, j, kij):
    both = 2 * xi * xj
    weight = xi * xj * (i.T_r / j.T_r + j.T_r / i.T_r - 2)  # 0 for a fluid with itself
    return both * (1 - kij) * sqrt(i.T_r * j.T_r), both / sqrt(i.rho_r * j.rho_r), weight


def reducing(x, kij, fluids):
    totals = np.array([sum(x**2 * [each.T_r for each in fluids]), 0, 0])
    totals[1] = sum(x**2 / [each.rho_r for each in fluids])
    for i, j in zip(*np.triu_indices(len(x), 1), strict=True):
        totals = totals + pair(x[i], x[j], fluids[i], fluids[j], kij[i, j])
    return totals


def alphar(T, rho, x, kij, fluids):
    T_r, V_r, weight = reducing(x, kij, fluids)
    own = [each.alphar(T / T_r * each.T_r, rho * V_r * each.rho_r) for each in fluids]
    return x @ own + weight * departure(rho * V_r, T_r / T)


def max_density(T, x, kij, fluids):
    return 3 / reducing(x, kij, fluids)[1]


FLUIDS = {
    "CH4": fluid(van_der_waals, 190, 0.008, 3),
    "ethane": fluid(with_terms, 305, 0.005, 5),
    "propane": fluid(with_a_branch, 370, 0.004, 8),
}
PAIRS = [("methane", "ethane"), ("propane", "methane"), ("ethane", "propane")]
QUICK = Model(
    "QUICK",
    by_fluid=FLUIDS,
    mixing=MultiFluid(pair),
    published=[Published(*names, {}, departure=departure) for names in PAIRS],
    named_mixtures={"fuel 1": {"methane": 0.2, "ethane": 0.8}},
)
MODELS = [
    QUICK,
    Model("TRACED", pure=QUICK, mixing=MixtureEquation(alphar, max_density)),
    Model(
        "BORROWED",
        pure=plugin.built_in("HEOS"),
        mixing=MixtureEquation(
            alphar, lambda T, x, kij, fluids: 1.6 * max_density(T, x, kij, fluids)
        ),
    ),
]
NAMES, X = ["methane", "ethane", "propane"], [0.2, 0.3, 0.5]
KIJ = [[0, 0.01, 0.03], [0.01, 0, -0.02], [0.03, -0.02, 0]]


@pytest.fixture(scope="module", autouse=True)
def models(tmp_path_factory):
    source = "from eosheet.plugin import MODELS, hookimpl\n"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(plugin, "MODELS", MODELS, raising=False)
        source += "eosheet_models = hookimpl(lambda: MODELS)"
        with installed(tmp_path_factory.mktemp("multi"), multi=source):
            yield


@pytest.mark.parametrize(
    ("function", "state"),
    [
        ("MIX_PHI", (250, 5, X)),
        ("MIX_FLASH", (270, 3, X)),
        ("MIX_DEW_T", (2, X)),
        ("MIX_CRIT", (X,)),
        ("MIX_PROP", ("sound", "T", 250, "P", 8, X)),
        ("MIX_PROP", ("Cp", "T", 400, "P", 8, X)),
    ],
)
def test_both_ways_agree(function, state):
    quick, traced = (getattr(f, function)(*state, each, NAMES, KIJ) for each in ("QUICK", "TRACED"))
    assert quick == approx(traced, rel=1e-7 if function == "MIX_CRIT" else 1e-9)


def test_an_equation_made_of_those_of_heos_takes_no_root_from_their_loops():
    state = [1, 0], "BORROWED", ["CO2", "argon"], None
    assert f.MIX_V(280, 6, *state) == approx(f.HEOS_V(280, 6, "CO2"), rel=1e-5)
    with pytest.raises(NoSolution):
        f.MIX_V(140, 5, *state, "vapor")


def test_each_fluid_brings_its_ideal_gas():
    Cp = f.MIX_PROP("Cp", "T", 400, "P", 1e-9, X, "QUICK", NAMES)
    assert Cp == approx(R * (1 + np.dot(X, [3, 5, 8])), rel=1e-8)


@pytest.mark.parametrize("model", ["QUICK", "TRACED"])
def test_check_plugin_tries_the_mixture(model):
    assert "ok     mixtures" in check_plugin(model, "methane")


def test_check_plugin_finds_a_pair_that_depends_on_the_order():
    def lopsided(xi, xj, i, j, kij):
        return 2 * xi * xj * i.T_r, *pair(xi, xj, i, j, kij)[1:]

    with pytest.raises(AssertionError, match=r"another\s+order"):
        check_plugin(Model("M", pure=QUICK, mixing=MultiFluid(lopsided)))


def test_what_a_multi_fluid_needs():
    with pytest.raises(InputError, match="mixes the equations of by_fluid"):
        Model("M", cubic=plugin.built_in("VDW").cubic, mixing=MultiFluid(pair))
    bare = FluidEquation(alphar=FLUIDS["CH4"].alphar, max_density=lambda T: 0.024)
    with pytest.raises(AssertionError, match="needs T_r and rho_r"):
        check_plugin(Model("M", by_fluid={"methane": bare}, mixing=MultiFluid(pair)))
