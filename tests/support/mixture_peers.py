"""A multi-fluid mixture in CoolProp and in teqp, in eosheet's units: K, MPa and mol/cm³."""

import json
import math
import sys
from functools import cache

import CoolProp
import numpy as np
import teqp
from CoolProp.CoolProp import get_fluid_param_string

from eosheet import functions
from support.reference import ROOT

R = {"HEOS": 8.31446261815324, "GERG": 8.314472}
BACKENDS = {"HEOS": "HEOS", "GERG": "GERG2008"}
DENSEST, STRIDE = 3.6, 0.1  # in δ: where the search for a liquid starts, and its longest step


@cache
def coolprop_name(name):
    return get_fluid_param_string(functions.FLUID(name, "CAS"), "name")


@cache
def coolprop_tables():
    """teqp's own tables are older, so it is given CoolProp's. It needs each pair as β and γ."""
    sys.path.append(str(ROOT / "scripts"))
    from extract_heos_mixtures import pairs_in_use, table_with

    return list(pairs_in_use()), table_with("Name", "type")


@cache
def fluid_json(name):
    return json.loads(get_fluid_param_string(name, "JSON"))[0]


class Peers:
    """teqp gives the equation, which is quick there, and CoolProp its flashes and H and S."""

    def __init__(self, model, fluids):
        self.R, names = R[model], list(map(coolprop_name, fluids))
        self.flash, self.equation = (
            CoolProp.AbstractState(BACKENDS[model], "&".join(names)) for _ in range(2)
        )
        self.equation.specify_phase(CoolProp.iphase_gas)  # so that it never splits in two
        if model == "GERG":
            spelt = [name.lower().replace("n-propane", "propane") for name in names]
            self.teqp = teqp.make_model({"kind": "GERG2008resid", "model": {"names": spelt}})
        else:
            pairs, departures = coolprop_tables()
            numbers = {get_fluid_param_string(name, "CAS") for name in names}
            stated = {
                "components": list(map(fluid_json, names)),
                "BIP": [each for each in pairs if {each["CAS1"], each["CAS2"]} <= numbers],
                "departure": departures,
                "root": "",
            }
            self.teqp = teqp.make_model({"kind": "multifluid", "model": stated}, False)
        self.Tc, self.Pc, self.w = (
            np.array([functions.FLUID(name, what) for name in fluids]) for what in ("Tc", "Pc", "w")
        )
        self.own_R = np.array([self.teqp.get_R(x) for x in np.eye(len(names))])
        self.Vc = np.array([functions.FLUID(name, "Vc") for name in fluids])

    def pressure(self, T, rho, x):
        """P, and its slope by ρ."""
        z, curvature = (get(T, 1e6 * rho, x) for get in (self.teqp.get_Ar01, self.teqp.get_Ar02))
        return rho * self.R * T * (1 + z), self.R * T * (1 + 2 * z + curvature)

    def log_phi(self, T, P, rho, x):
        """teqp's R is the mean of the components', so its change with x is taken out again."""
        x, R = np.maximum(x, 1e-100), self.teqp.get_R(x)
        mu = self.teqp.build_Psir_gradient_autodiff(T, 1e6 * rho * x) / (R * T)
        mu -= self.teqp.get_Ar00(T, 1e6 * rho, x) * (self.own_R / R - 1)
        return mu - math.log(P / (rho * self.R * T))

    def root(self, T, P, x, is_liquid):
        """By short steps from that end of the isotherm. None if its branch ends first."""
        stride = STRIDE / (x @ self.Vc)
        rho = DENSEST / (x @ self.Vc) if is_liquid else min(P / (self.R * T), stride / 10)
        for _ in range(100):
            found, slope = self.pressure(T, rho, x)
            is_in_wild_loop = not is_liquid and slope > 3 * self.R * T and T < 0.8 * (x @ self.Tc)
            if not slope > 0 or is_in_wild_loop:
                return None
            step = min(max((P - found) / slope, -stride, -rho / 2), stride)
            rho += step
            if abs(step) < 1e-7 * rho:
                return rho
        return None

    def lowest_distance(self, T, P, x, rho, starts=()):
        """Michelsen's tangent-plane distance, by substitution from Wilson's K and from `starts`."""
        plane = np.log(x) + self.log_phi(T, P, rho, x)
        K = self.Pc / P * np.exp(5.373 * (1 + self.w) * (1 - self.Tc / T))
        trials = [(x * K, False), (x / K, True), (x, True), (x, False), *starts]
        trials += [(pure + 1e-6, True) for pure in np.eye(len(x))]
        lowest = 0.0
        for W, is_liquid in trials:
            for _ in range(25):
                w = W / W.sum()
                if not (root := self.root(T, P, w, is_liquid)):
                    break
                log_phi = self.log_phi(T, P, root, w)
                lowest = min(lowest, w @ (np.log(w) + log_phi - plane))
                W = np.exp(plane - log_phi) + 1e-100
                if abs(W / W.sum() - w).max() < 1e-5:
                    break
        return lowest

    def at(self, T, rho, x):
        self.equation.set_mole_fractions(list(x))
        self.equation.update(CoolProp.DmolarT_INPUTS, 1e6 * rho, T)
        return self.equation

    def H_and_S(self, T, phases, z):
        """From the unmixed ideal gases at 298.15 K and 0.1 MPa. A phase is its share, ρ and x."""
        total = np.zeros(2)
        for share, rho, x in phases:
            state = self.at(T, rho, x)
            total += share * np.array([state.hmolar(), state.smolar()])
        state = self.at(298.15, 0.1 / (self.R * 298.15), z)
        return total - [state.hmolar_idealgas(), state.smolar_idealgas() + self.R * z @ np.log(z)]

    def solved(self, z, inputs, first, second):
        """CoolProp's T, P, and each phase's share, ρ and x, thinnest first. None if it fails."""
        state = self.flash
        state.set_mole_fractions(list(z))
        try:
            state.update(getattr(CoolProp, f"{inputs}_INPUTS"), first, second)
            phases = [(1.0, state.rhomolar() / 1e6, z)]
            if 0 <= (Q := state.Q()) <= 1:
                outputs = state.saturated_vapor_keyed_output, state.saturated_liquid_keyed_output
                vapor, liquid = (output(CoolProp.iDmolar) / 1e6 for output in outputs)
                phases = [
                    (Q, vapor, np.array(state.mole_fractions_vapor())),
                    (1 - Q, liquid, np.array(state.mole_fractions_liquid())),
                ]
        except (ValueError, RuntimeError):
            return None
        is_sane = all(rho > 0 and (x > 0).all() for _, rho, x in phases) and state.p() > 0
        return (state.T(), state.p() / 1e6, phases) if is_sane else None
