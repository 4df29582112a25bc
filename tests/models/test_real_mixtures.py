"""HEOS for mixtures, against CoolProp and teqp."""

import runpy
import subprocess
import sys

import CoolProp
import numpy as np
import pytest
from pytest import approx
from sweeps.real_mixtures import sweep

from eosheet import InputError, NoSolution
from eosheet import functions as f
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.mixtures.boundaries.sweep import Sweep
from eosheet.engine.pure.shortcuts.policy import switched_off
from eosheet.registry import registry
from eosheet.substances.mixtures import mixture_of
from eosheet_models.heos_mixtures import FOLDER, refrigerant_blends, rows_of
from support.mixture_peers import Peers, coolprop_name
from support.reference import ROOT

pytestmark = pytest.mark.filterwarnings("ignore::eosheet.EosWarning")

# A pair for each departure function and each source.
PAIRS = {(row["departure"], row["source"]): row for row in rows_of("pairs.csv")}.values()


def test_the_tables_are_what_their_script_writes(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    for file, text in runpy.run_path(ROOT / "scripts/extract_heos_mixtures.py")["files"]().items():
        assert (FOLDER / file).read_text("utf-8") == text, file


@pytest.mark.parametrize("row", PAIRS, ids=lambda row: f"{row['first']}+{row['second']}")
def test_a_pair_in_either_order(row):
    fluids, x = [row["first"], row["second"]], [0.35, 0.65]
    peer = CoolProp.AbstractState("HEOS", "&".join(map(coolprop_name, fluids)))
    peer.set_mole_fractions(x)
    peer.specify_phase(CoolProp.iphase_gas)
    T, rho = 1.4 * peer.T_reducing(), 1.2 * peer.rhomolar_reducing()
    peer.update(CoolProp.DmolarT_INPUTS, rho, T)
    P, phi = peer.p() / 1e6, [peer.fugacity_coefficient(i) for i in (0, 1)]
    assert f.MIX_V(T, P, x, "HEOS", fluids) == approx(1e6 / rho, rel=1e-10)
    assert f.MIX_HDEP(T, P, x, "HEOS", fluids) == approx(peer.hmolar_residual(), rel=1e-9)
    assert f.MIX_PHI(T, P, x[::-1], "HEOS", fluids[::-1])[::-1] == approx(phi, rel=1e-9)


def test_a_short_sweep():
    verdicts, faults = sweep(range(14), seed=2)
    assert not faults, "\n".join(faults)
    assert verdicts["agree"] >= 10


def test_a_gas_of_twelve_components_compiles_only_what_has_no_series():
    """That keeps the first call short. The statements are counted, since a time may be slow."""
    program = """
from eosheet import functions
from eosheet.engine.derivatives.program import Program
add, count = Program.add_statement, [0]
Program.add_statement = lambda *given: count.__setitem__(0, count[0] + 1) or add(*given)
gas = "CH4, N2, CO2, C2H6, C3H8, isobutane, n-butane, isopentane, n-pentane, n-hexane, He, H2"
functions.MIX_FLASH(230, 4, [85, 3, 2, 5, 2, 0.5, 1, 0.4, 0.4, 0.3, 0.2, 0.2], "HEOS", gas)
print(count[0])
"""
    run = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    )
    assert int(run.stdout) < 1500


@pytest.mark.parametrize("fluids", [["methane", "nitrogen"], ["CO2", "water"]])
def test_no_root_comes_from_a_wild_loop(fluids):
    """Each of these isotherms crosses the pressure again, near the critical density."""
    peers = Peers("HEOS", fluids)
    for x in (np.array([0.99, 0.01]), np.array([0.01, 0.99])):
        for T in np.array([0.5, 0.7, 0.85, 0.93]) * (x @ peers.Tc):
            for P in (1e-3, 0.5, 2, 20):
                for phase in ("vapor", "liquid"):
                    try:
                        V = f.MIX_V(T, P, x, "HEOS", fluids, None, phase)
                    except NoSolution:
                        assert f.MIX_V(T, P, x, "HEOS", fluids)  # the other one is stable
                        continue
                    assert 1 / V == approx(peers.root(T, P, x, phase == "liquid"), rel=1e-6)


def test_a_vapor_s_branch_that_runs_into_a_loop_is_cut():
    """Cold carbon dioxide's has no spinodal, and would go on to any pressure."""
    state = 140, 5, [0.999, 0.001], "HEOS", ["CO2", "nitrogen"], None
    assert f.MIX_V(*state) < 35
    with pytest.raises(NoSolution, match="no vapor of this mixture"):
        f.MIX_V(*state, "vapor")


def test_a_trace_far_below_its_triple_point_splits_nothing():
    """Water has no liquid's root here, and the loop below it has a fugacity of almost 0."""
    z, fluids = [1 - 1e-9, 1e-9], ["methane", "water"]
    (quick,) = f.MIX_FLASH(200, 1, z, "HEOS", fluids)
    assert quick[1] == approx(f.HEOS_V(200, 1, "methane"), rel=1e-5)
    assert "water has no liquid" in f.EOS_WHY("MIX_FLASH", 200, 1, z, "HEOS", fluids)
    with switched_off():
        assert f.MIX_FLASH(200, 1, z, "HEOS", fluids)[0] == approx(quick, rel=1e-10)


def test_a_mixture_that_is_colder_than_any_root_says_so():
    with pytest.raises(NoSolution, match="HEOS has no"):
        f.MIX_Z(1, 1, [1, 1], "HEOS", ["water", "methane"])


def test_an_absent_pair_has_its_fugacities_at_infinite_dilution():
    fluids = ["methane", "ethane", "propane"]
    at_zero, at_trace = (f.MIX_PHI(300, 5, [1, x, x], "HEOS", fluids) for x in (0, 1e-12))
    assert at_zero == approx(at_trace, rel=1e-9)


def test_a_pair_with_nothing_published_is_named_unless_it_is_given():
    state = 600, 1, [0.5, 0.3, 0.2], "HEOS", ["MM", "neon", "argon"]
    with pytest.raises(InputError, match=r"no published parameters for .*siloxane with neon; "):
        f.MIX_Z(*state)
    assert 0.8 < f.MIX_Z(*state, [["fluid1", "fluid2", "gammaT"], [1, 2, 1], [1, 3, 1]]) < 1.1


def test_given_values_replace_only_their_own():
    fluids, x = ["ethane", "methane"], [0.4, 0.6]
    peer = CoolProp.AbstractState("HEOS", "Ethane&Methane")
    peer.set_mole_fractions(x)
    peer.set_binary_interaction_double(0, 1, "betaT", 1.05)
    peer.update(CoolProp.PT_INPUTS, 8e6, 320)
    found = f.MIX_V(320, 8, x, "HEOS", fluids, "betaT=1.05")
    assert found == approx(1e6 / peer.rhomolar(), rel=1e-9)
    assert f.MIX_V(320, 8, x, "HEOS", fluids, 0) == f.MIX_V(320, 8, x, "HEOS", fluids)
    with pytest.raises(InputError, match="HEOS has no parameter kij"):
        f.MIX_V(320, 8, x, "HEOS", fluids, 0.1)


@pytest.mark.parametrize("function", [f.MIX_V, f.MIX_HDEP])
def test_a_fluid_that_is_listed_twice_is_one(function):
    twice = function(280, 9, [0.5, 0.1, 0.4], "HEOS", ["CO2", "nitrogen", "R744"])
    assert twice == approx(function(280, 9, [0.9, 0.1], "HEOS", ["CO2", "nitrogen"]), rel=1e-12)


def test_and_so_it_has_the_same_dew_point():
    twice = f.MIX_DEW_T(4, [0.5, 0.1, 0.4], "HEOS", ["CO2", "nitrogen", "R744"])[0]
    assert twice == approx(f.MIX_DEW_T(4, [0.9, 0.1], "HEOS", ["CO2", "nitrogen"])[0], rel=1e-9)


def test_the_range_is_the_mean_of_the_components():
    lng = [0.95, 0.05], "HEOS", ["methane", "n-butane"]  # butane freezes at 135 K
    assert "outside" not in f.EOS_WHY("MIX_V", 110, 1, *lng)
    assert "Tmin" in f.EOS_WHY("MIX_V", 85, 1, *lng)


def test_each_blend_has_the_round_mass_fractions_of_its_standard():
    for name, fractions in refrigerant_blends().items():
        masses = np.array([x * f.FLUID(fluid, "MW") for fluid, x in fractions.items()])
        permille = 1000 * masses / masses.sum()
        assert permille == approx(permille.round(), abs=0.05), name


def test_a_blend_is_no_pure_fluid():
    with pytest.raises(InputError, match="mixture of R32, R1234yf: use it in EOS_PROP"):
        f.HEOS_PSAT(280, "R-454B")


@pytest.mark.parametrize(
    ("T", "P", "z", "fluids"),
    [
        (223.6, 4.2, [0.789, 0.103, 0.054, 0.054], ["methane", "ethane", "propane", "n-butane"]),
        (260, 5.8, [0.2, 0.8], ["nitrogen", "CO2"]),
    ],
)
def test_a_feed_that_has_no_root_as_one_phase_still_splits(T, P, z, fluids):
    with pytest.raises(NoSolution, match="has no state"):
        f.MIX_Z(T, P, z, "HEOS", fluids)
    peer = CoolProp.AbstractState("HEOS", "&".join(map(coolprop_name, fluids)))
    peer.set_mole_fractions(z)
    peer.update(CoolProp.PT_INPUTS, 1e6 * P, T)
    assert f.MIX_PROP("VF", "T", T, "P", P, z, "HEOS", fluids) == approx(peer.Q(), rel=1e-5)


def test_the_sweep_of_an_isotherm_steps_over_a_pressure_with_no_root():
    """Its first pressure is the mean Pc, 6.58 MPa."""
    mixture = mixture_of(registry().models["HEOS"], (("nitrogen", "CO2"),), None)
    found = Sweep(mixture, np.array([0.2, 0.8]), Given("T", 263.0)).boundaries([])
    peer = CoolProp.AbstractState("HEOS", "Nitrogen&CO2")
    peer.set_mole_fractions([0.2, 0.8])
    peer.build_phase_envelope("")
    peer.update(CoolProp.QT_INPUTS, 0, 263)
    assert max(tie.P for tie in found) == approx(peer.p() / 1e6, rel=1e-5)
