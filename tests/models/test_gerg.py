"""GERG-2008, against NIST's check values and against teqp."""

import json
from pathlib import Path

import numpy as np
import pytest
import teqp

from eosheet import EosWarning, InputError, functions
from eosheet.functions import EOS_PROP, MIX_BUBBLE_P, MIX_PHI, MIX_PROP, MIX_V, MIX_Z
from eosheet_models.gerg import COMPONENTS

NIST = json.loads(Path(__file__).with_name("gerg_check_values.json").read_text("utf-8"))
R = 8.314472
ZERO = "T=298.15; P=0.101325"  # where GERG's ideal gases have H = S = 0


def in_teqp(names):
    theirs = [name.replace(" ", "") for name in names]
    return teqp.make_model({"kind": "GERG2008resid", "model": {"names": theirs}})


@pytest.mark.filterwarnings("error::eosheet.EosWarning")
def test_the_example_of_aga8_with_all_21_components():
    x = [0.77824, 0.02, 0.06, 0.08, 0.03, 0.0015, 0.003, 0.0005, 0.00165, 0.00215, 0.00088]
    x += [0.00024, 0.00015, 0.00009, 0.004, 0.005, 0.002, 0.0001, 0.0025, 0.007, 0.001]
    expected = {
        "rho [mol/L]": 12.79828626082062,
        "rho [kg/m3]": 12.79828626082062 * 20.5427445016,
        "Z": 1.174690666383717,
        "Cv": 39.02948218156372,
        "Cp": 58.45522051000366,
        "sound": 714.4248840596024,
        "JT": 7.155629581480913e-2,
        "d(P)/d(T)|V": 0.2359832292593096,
        "U": -2746.492901212530,
        "H": 1160.280160510973,
        "S": -38.57590392409089,
    }
    found = MIX_PROP(list(expected), "T", 400, "P", 50, x, "GERG", COMPONENTS, None, ZERO)
    found = dict(zip(expected, found, strict=True))
    for name in "UHS":  # NIST rounds each component's zero of U/R to 1e-5 K
        assert found.pop(name) == pytest.approx(expected.pop(name), abs=5e-5)
    assert found == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize("gas", NIST["gases"][:4], ids=range(1, 5))
def test_the_gases_of_iso_20765(gas):
    names, x = zip(*gas["composition"].items(), strict=True)
    outputs = ["rho [kg/m3]", "Z", "U [kJ/kg]", "H [kJ/kg]", "S [kJ/kg/K]"]
    outputs += ["Cv [kJ/kg/K]", "Cp [kJ/kg/K]", "sound", "JT"]
    for T, P, *printed in gas["states"]:
        found = MIX_PROP(outputs, "T", T, "P", P, x, "GERG-2008", names, None, ZERO)
        assert list(found) == pytest.approx(printed, rel=5e-5), (T, P)  # printed to five digits


@pytest.mark.parametrize("gas", NIST["gases"][4:], ids=(5, 6))
def test_the_two_gases_that_it_tabulates_as_one_phase_even_where_they_would_split(gas):
    names, x = zip(*gas["composition"].items(), strict=True)
    for T, P, _, Z, *_ in gas["states"]:
        assert MIX_Z(T, P, x, "GERG", names) == pytest.approx(Z, rel=5e-5), (T, P)


@pytest.mark.filterwarnings("ignore::eosheet.EosWarning")  # a few are beyond 70 MPa
def test_a_dense_state_of_each_of_the_210_pairs():
    assert len({frozenset(row[:2]) for row in NIST["binaries"]}) == 210
    for *pair, T, rho, P in NIST["binaries"]:
        V = MIX_V(T, P, [1, 1], "GERG", pair)
        assert 1000 / V == pytest.approx(rho, rel=1e-5), pair  # some are nearly critical


@pytest.mark.parametrize("name", COMPONENTS)
def test_each_component_alone(name):
    one, model = np.ones(1), in_teqp([name])
    rho = EOS_PROP("rho [mol/m3]", "T", 650, "P", 60, "GERG", name)
    assert rho * R * 650 * (1 + model.get_Ar01(650, rho, one)) == pytest.approx(60e6, rel=1e-11)


def test_a_bubble_point_of_lng_has_equal_fugacities_in_teqp():
    names, x = ["methane", "ethane", "propane", "nitrogen"], np.array([0.9, 0.06, 0.03, 0.01])
    P, *y = MIX_BUBBLE_P(115, x, "GERG", names)
    fugacities = []
    for z, phase in ((x, "liquid"), (np.array(y), "vapor")):
        rho = 1e6 / MIX_V(115, P, z, "GERG", names, None, phase)
        phi = in_teqp(names).get_fugacity_coefficients(115, rho * z)
        assert MIX_PHI(115, P, z, "GERG", names, None, phase) == pytest.approx(phi, rel=1e-8)
        fugacities.append(z * phi)
    assert fugacities[0] == pytest.approx(fugacities[1], rel=1e-7)
    assert y[3] > 0.1


def test_another_fluid_is_refused():
    with pytest.raises(InputError, match="ethylene"):
        MIX_V(300, 1, [1, 1], "GERG", ["methane", "ethylene"])


def test_beyond_the_extended_range_there_is_a_warning():
    with pytest.warns(EosWarning, match="700"):
        MIX_V(750, 1, [1, 1], "GERG", ["methane", "nitrogen"])


def test_it_has_no_family_of_functions():
    assert not hasattr(functions, "GERG_Z")
