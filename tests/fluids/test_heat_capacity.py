"""A named fluid's ideal-gas Cp, inside the range of its quartic and beyond."""

import chemicals
import numpy as np
import pytest
from chemicals import heat_capacity
from CoolProp import CoolProp

from eosheet import EosWarning, NoSolution, Substance
from eosheet.errors import collect_warnings
from eosheet.fluids.table import continuation_of, shipped_fluids
from eosheet.functions import EOS_PROP, EOS_WHY, FLUID
from eosheet.plugin import R
from eosheet.registry import registry
from eosheet.substances.binding import bind_fluid

NOBLE = {"helium", "neon", "argon", "krypton", "xenon"}
FLUIDS = [fluid for fluid in shipped_fluids() if fluid.name not in NOBLE]
COOLPROP = {
    registry().fluids.find(name).name: name
    for name in CoolProp.FluidsList()
    if name != "Dichloroethane"  # See docs/fluids.md.
}


def Cp(name, T):
    with collect_warnings():
        return EOS_PROP("Cp", "T", T, "P", 1, "IDEAL", name)


def published(fluid):
    """Each curve of Cp, with the range that its source states."""
    if fluid.name in COOLPROP:
        state = CoolProp.AbstractState("HEOS", COOLPROP[fluid.name])
        state.specify_phase(CoolProp.iphase_gas)

        def coolprop(T):
            state.update(CoolProp.DmolarT_INPUTS, 1e-6, T)
            return state.cp0molar()

        yield coolprop, state.Tmin(), state.Tmax()
    # These two follow CoolProp, which the others do not join.
    if fluid.cas in heat_capacity.TRC_gas_data.index and fluid.name not in ("R13I1", "R1132a"):
        row = heat_capacity.TRC_gas_data.loc[fluid.cas]
        terms = [row[f"a{n}"] for n in range(8)]
        yield lambda T: heat_capacity.TRCCp(T, *terms), row["Tmin"], row["Tmax"]


def test_every_fluid_is_within_5_percent_of_its_source_from_the_triple_point_to_2000_K():
    compared = 0
    for fluid in FLUIDS:
        curves = list(published(fluid))
        triple = curves[0][1] if fluid.name in COOLPROP else chemicals.Tt(fluid.cas)
        T = np.geomspace(triple, 900 if fluid.name == "SES36" else 2000, 25)
        found = Cp(fluid.name, T)
        atoms = sum(chemicals.simple_formula_parser(fluid.formula).values()) or np.inf
        assert 2.49 * R < min(found) <= max(found) < (3 * atoms - 1) * R, fluid.name
        for each, value in zip(T, found, strict=True):
            is_polings = "Cp: Poling" in fluid.source and fluid.name not in COOLPROP
            if is_polings and fluid.constants["CpTmin"] <= each <= fluid.constants["CpTmax"]:
                continue
            if cp := next((cp for cp, low, high in curves if low <= each <= high), None):
                assert value == pytest.approx(cp(each), rel=0.05), (fluid.name, each)
                compared += 1
    assert compared > 15 * len(FLUIDS)


@pytest.mark.filterwarnings("ignore:T is in kelvin")
def test_inside_its_range_the_quartic_is_used_as_it_stands():
    for fluid in FLUIDS[::8]:
        own = {name: value for name, value in fluid.constants.items() if name.startswith("Cp")}
        T = np.linspace(own["CpTmin"], own["CpTmax"], 4)
        named, typed = (
            EOS_PROP(["H", "S", "Cp"], "T", T, "P", 1, "IDEAL", each) for each in (fluid.name, own)
        )
        assert named == pytest.approx(typed, rel=1e-10), fluid.name


def test_h_and_s_are_the_integrals_of_a_continuous_cp():
    for fluid in FLUIDS:
        ideal = bind_fluid(registry().model("IDEAL"), ((fluid.name,),)).ideal
        _, below, above, _ = continuation_of(fluid)
        knots = np.array(ideal.knots_and_pieces[0])
        low, high = knots * (1 - 1e-7), knots * (1 + 1e-7)
        cp = ideal.Cp(knots)
        assert np.allclose(ideal.Cp(high), ideal.Cp(low), rtol=1e-5), fluid.name
        assert np.allclose(ideal.H(high) - ideal.H(low), cp * 2e-7 * knots, rtol=1e-4)
        assert np.allclose(ideal.S(high, 1) - ideal.S(low, 1), cp * 2e-7, rtol=1e-4)
        assert ideal.H(float(knots[-1])) == ideal.H(knots)[-1]
        # A stale table would start somewhere else than the quartic ends.
        assert below[0][0] < fluid.constants["CpTmin"] < fluid.constants["CpTmax"] < above[0][0]


def test_a_derivative_and_a_search_beyond_the_quartic():
    hot = Substance("PR", "hydrogen").state(T=1400, P=1)
    assert hot["d(H)/d(T)|P"] == pytest.approx(hot.Cp, rel=1e-12)
    assert Substance("PR", "hydrogen").state(P=1, S=hot.S).T == pytest.approx(1400, rel=1e-12)


@pytest.mark.filterwarnings("ignore:T is in kelvin")
def test_an_estimate_warns_and_then_ends():
    def why(output, T, fluid="R1234yf", reference=None):
        return EOS_WHY("EOS_PROP", output, "T", T, "P", 1e-9, "IDEAL", fluid, None, reference)

    assert why("Cp", 400) == why("Z", 5000) == why("H", 1900, "CO2") == "OK"
    assert "121.6 to 410 K, so Cp is an estimate" in why("H", 2000)
    with pytest.raises(NoSolution, match="and of its estimate, 60 to 2000 K"):
        EOS_PROP("S", "T", 59, "P", 1, "IDEAL", "R1234yf")
    with pytest.raises(NoSolution, match="estimate"):
        EOS_PROP("T", "H", 1e6, "P", 1, "PR", "R1234yf")
    assert "and of its estimate" in why("H", 300, reference="T=2500")


def test_ones_own_coefficients_are_used_as_given():
    own = {name: FLUID("H2", name) for name in ("CpA", "CpB", "CpC", "CpD", "CpE", "CpTmax")}
    quartic = sum(own[f"Cp{letter}"] * 1200**n for n, letter in enumerate("ABCDE"))
    with pytest.warns(EosWarning, match="0 to 1000 K"):
        assert EOS_PROP("Cp", "T", 1200, "P", 1, "IDEAL", own) == pytest.approx(quartic)
