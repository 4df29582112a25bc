"""PRSV against the thermo library, which works in Pa and m³/mol."""

import pytest
from thermo import PRSV, PRSVMIX

from eosheet import functions
from eosheet.testing import check_plugin

# Tc, Pc, w and kappa1: n-hexane from thermo's manual, and two inventions to span the range.
FLUIDS = [(507.6, 3.025, 0.2975, 0.05104), (510, 8, 0.6, -0.15), (190, 4.6, 0.01, 0)]


def peer(T, P, Tc, Pc, w, kappa1):
    return PRSV(T=T, P=P * 1e6, Tc=Tc, Pc=Pc * 1e6, omega=w, kappa1=kappa1)


def test_its_thermodynamics():
    check_plugin("PRSV")


@pytest.mark.filterwarnings("ignore::eosheet.EosWarning")
@pytest.mark.parametrize("fluid", FLUIDS)
@pytest.mark.parametrize(("Tr", "Pr"), [(0.5, 1), (0.7, 0.01), (0.9, 0.3), (0.9, 5), (1.4, 2)])
def test_one_phase(fluid, Tr, Pr):
    T, P = Tr * fluid[0], Pr * fluid[1]
    theirs = peer(T, P, *fluid)
    names = {"Z": ("Z", 1), "FUG": ("fugacity", 1e-6), "HDEP": ("H_dep", 1), "SDEP": ("S_dep", 1)}
    for ours, (name, unit) in names.items():
        expected = getattr(theirs, f"{name}_{theirs.more_stable_phase}") * unit
        found = getattr(functions, f"PRSV_{ours}")(T, P, *fluid)
        assert found == pytest.approx(expected, rel=1e-10), ours


@pytest.mark.parametrize("fluid", FLUIDS)
@pytest.mark.parametrize("Tr", [0.4, 0.7, 0.9, 0.99])
def test_saturation(fluid, Tr):
    T = Tr * fluid[0]
    P = peer(T, 1, *fluid).Psat(T, polish=True) / 1e6
    theirs = peer(T, P, *fluid)
    expected = [P, theirs.V_l * 1e6, theirs.V_g * 1e6, theirs.H_dep_g - theirs.H_dep_l]
    assert functions.PRSV_SAT(T, *fluid) == pytest.approx(expected, rel=1e-9, abs=0)


def test_a_mixture():
    Tcs, Pcs, omegas, kappa1s = map(list, zip(*FLUIDS[:2], strict=True))
    kij, x = [[0, 0.05], [0.05, 0]], [0.3, 0.7]
    Pcs = [Pc * 1e6 for Pc in Pcs]
    theirs = PRSVMIX(Tcs, Pcs, omegas, x, kij, T=350, P=2e6, kappa1s=kappa1s)
    found = functions.MIX_PHI(350, 2, x, "PRSV", [list(each) for each in FLUIDS[:2]], kij)
    assert found == pytest.approx(theirs.phis_l, rel=1e-9)
