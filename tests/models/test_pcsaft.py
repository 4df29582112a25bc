"""PCSAFT against FeOs and teqp. `python tests/sweeps/pcsaft.py` is the long form."""

import feos
import numpy as np
import pytest
import teqp
from pytest import approx

from eosheet import EosWarning, InputError, NoSolution
from eosheet import functions as f
from eosheet.cli import main
from eosheet.registry import registry
from support.pcsaft import JOULE_PER_MOL, KELVIN, MPA, PER_CM3, RESIDUAL, peer, published, state
from support.pcsaft_sweep import Isotherm, check_saturation, check_state, sweep
from support.sweep import Report


def test_a_short_sweep():
    report = sweep(["propane", "n-eicosane", "water"], isotherms=3, feeds=1, seed=3)
    assert report.faults == [] and report.checked["values"] > 100


@pytest.mark.parametrize(("name", "T"), [("n-decane", 155), ("n-eicosane", 175)])
def test_the_second_dense_branch_is_never_the_liquid(name, T):
    """At these temperatures that branch begins below close packing."""
    report, isotherm = Report(), Isotherm(name, T)
    slopes = [isotherm.at(eta).dp_drho() / (MPA / PER_CM3) for eta in np.arange(0.6, 0.74, 0.002)]
    assert min(slopes) < 0 < slopes[-1]
    check_saturation(name, isotherm, report)
    for P in (0.1, 100, 3000):
        check_state(name, isotherm, P, report)
    assert report.faults == [] and report.checked["values"] > 10


@pytest.mark.parametrize(
    "call",
    [
        lambda: f.PCSAFT_Z(50, 1e-4, "n-decane"),  # a vapor, for want of any liquid
        lambda: f.PCSAFT_CRIT(200, 4, 250),  # the top of the loop in the thin gas
        lambda: f.MIX_Z(110, 1, [0.99, 0.01], "PCSAFT", ["methane", "n-eicosane"]),
    ],
)
def test_what_a_second_loop_spoils_has_a_warning(call):
    with pytest.warns(EosWarning, match="outside the range"):
        call()


def test_no_liquid_is_denser_than_the_limit():
    with pytest.raises(NoSolution, match="rises only to"):
        f.PCSAFT_RHO(300, 1e4, "methane")


def test_each_fluid_of_the_table_has_its_own_parameters():
    """The acentric factor gives the real fluid's vapor pressure at 0.7 Tc."""
    listed = [each for each in registry().fluids.fluids if each.name in published()]
    assert len(published()) == 96 and len(listed) > 70
    for fluid in listed:
        if fluid.name == "carbon dioxide":  # which is solid there
            continue
        Tc, Pc, w = (fluid.constants[name] for name in ("Tc", "Pc", "w"))
        (P,) = feos.PhaseEquilibrium.vapor_pressure(peer([fluid.name]), 0.7 * Tc * KELVIN)
        assert P / MPA == approx(Pc * 10 ** (-1 - w), rel=0.1), fluid.name


def test_a_fluid_by_name_by_row_or_by_labels():
    expected = f.PCSAFT_Z(300, 1, 1, 3.7039, 150.03)
    assert f.PCSAFT_Z(300, 1, "CH4") == expected
    as_printed = [["m", "σ (Å)", "epsk [K]"], [1, 3.7039, 150.03]]
    for fluid in ([1, 3.7039, 150.03], [1, 3.7039, 150.03, 0, 0], as_printed):
        assert f.EOS_PROP("Z", "T", 300, "P", 1, "PCSAFT", fluid) == approx(expected, rel=1e-12)
    with pytest.raises(InputError, match="m, sigma, epsk"):
        f.PCSAFT_Z(300, 1, "helium")


def test_a_mixture_with_two_components_that_associate():
    names, x = ["water", "ethanol", "carbon dioxide"], [0.3, 0.6, 0.1]
    kij = [[0, -0.03, 0.1], [-0.03, 0, 0.05], [0.1, 0.05, 0]]
    given = 350, 20, x, "PCSAFT", names, kij
    expected = state(peer(names, kij), 350, f.MIX_V(*given), x)
    assert expected.pressure() / MPA == approx(20, rel=1e-8)
    assert np.log(f.MIX_PHI(*given)) == approx(expected.ln_phi(), rel=1e-8)
    assert f.MIX_HDEP(*given) == approx(expected.molar_enthalpy(RESIDUAL) / JOULE_PER_MOL, rel=1e-8)


def test_virial_coefficients_against_teqp():
    given = {"name": "", "BibTeXKey": "", "m": 2.002, "sigma_Angstrom": 3.6184}
    model = {"kind": "PCSAFT", "model": {"coeffs": [given | {"epsilon_over_k": 208.11}]}}
    expected = teqp.make_model(model).get_Bnvir(4, 400, np.array([1.0]))
    for n in (2, 3, 4):
        found = f.EOS_VIRIAL(n, 400, "PCSAFT", "propane")
        assert found == approx(expected[n] * 1e6 ** (n - 1), rel=1e-7)


def test_the_critical_point_and_envelope_of_a_mixture():
    names, z = ["methane", "propane"], np.array([0.5, 0.5])
    critical = feos.State.critical_point(eos := peer(names), z, tol=1e-11)
    expected = [critical.temperature / KELVIN, critical.pressure() / MPA]
    assert f.MIX_CRIT(z, "PCSAFT", names)[:2] == approx(expected, rel=1e-7)
    T, P, kind = f.MIX_ENVELOPE(z, "PCSAFT", names, None, 20)[3]
    dew = feos.PhaseEquilibrium.dew_point(eos, T * KELVIN, z).vapor.pressure() / MPA
    assert (kind, P) == ("dew", approx(dew, rel=1e-7))


def test_an_isobar_that_runs_into_the_second_loop_still_has_its_answer():
    """The search for other boundaries goes down to where n-eicosane has no liquid."""
    names, kij = ["1-butanol", "ethane", "n-eicosane"], [[0, -0.01, 0.016], [None, 0, 0.019]]
    with pytest.raises(NoSolution, match="has no dew point"):
        f.MIX_DEW_T(19.426, [0.8127, 0.1322, 0.0551], "PCSAFT", names, kij)


def test_so_has_an_isotherm_that_runs_into_the_density_limit():
    with pytest.raises(NoSolution, match="has no bubble point"):
        f.MIX_BUBBLE_P(457.679, [0.0456, 0.9544], "PCSAFT", ["methane", "water"], 0.048)


def test_a_liquid_that_splits_has_no_bubble_point():
    with pytest.raises(NoSolution, match="two liquids"):
        f.MIX_BUBBLE_P(300, [0.5, 0.5], "PCSAFT", ["n-hexane", "water"])


def test_matching_a_named_fluid_finds_its_size_and_energy():
    found = dict(f.EOS_MATCH("PCSAFT", 507.8, 3.04, "n-hexane"))
    assert f.PCSAFT_CRIT(3.0576, found["sigma"], found["epsk"])[:2] == approx([507.8, 3.04])


def test_it_cannot_go_into_a_standalone_workbook(tmp_path, capsys):
    assert main(["standalone", "--models", "PCSAFT", "-o", str(tmp_path / "a.xlsx")]) == 1
    assert "PCSAFT cannot be written as formulas" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
