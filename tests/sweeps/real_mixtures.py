"""Sweep HEOS and GERG against CoolProp and teqp: `python tests/sweeps/real_mixtures.py`.

Every answer must have the given pressure and equal fugacities in teqp, and pass a stability test
there. It is also compared with CoolProp's own flash. Where the two differ, CoolProp's phases are
tried as a way to lower the Gibbs energy. An error is false if there is such a state after all.
"""

import argparse
import sys
import warnings
from collections import Counter
from functools import lru_cache
from pathlib import Path

import numpy as np

sys.path.append(str(Path(__file__).parents[1]))

from eosheet import EosError, EosWarning, NoSolution, NotConverged
from eosheet import functions as f
from eosheet_models.heos_mixtures import refrigerant_blends
from support.mixture_peers import Peers

ROOT_ERROR, FUGACITY_ERROR, DISTANCE = 1e-8, 1e-7, -1e-7  # in ln ρ, ln f and G/RT
CALORIC_ERROR = 2e-4  # in H/RT and S/R, since CoolProp's fluids and mixtures differ in R
SAME_STATE = 1e-4  # as CoolProp's flash, whose tolerances are loose
KINDS = ("T-P", "P-H", "bubble", "dew", "T-P", "P-S", "tie line")
BLENDS = refrigerant_blends()

# The main fluid, the greatest fraction of each other one, and the ranges of T and P.
ALKANES = {"ethane": 0.1, "propane": 0.04, "isobutane": 0.01, "n-butane": 0.015}
HEAVY = {"isopentane": 0.005, "n-pentane": 0.005, "n-hexane": 0.003, "n-heptane": 0.002}
IMPURITIES = {"nitrogen": 0.06, "oxygen": 0.03, "argon": 0.02, "methane": 0.03, "hydrogen": 0.02}
FAMILIES = {
    "natural gas": (
        "methane",
        ALKANES | HEAVY | {"nitrogen": 0.1, "carbon dioxide": 0.08, "hydrogen sulfide": 0.02},
        (180, 380),
        (0.1, 30),
    ),
    "LNG": ("methane", ALKANES | {"nitrogen": 0.03, "n-pentane": 0.001}, (100, 220), (0.05, 8)),
    "CO2": ("carbon dioxide", IMPURITIES | {"carbon monoxide": 0.01}, (220, 330), (0.5, 20)),
    "air": ("nitrogen", {"oxygen": 0.6, "argon": 0.05}, (65, 160), (0.02, 6)),
    "blend": (None, None, (210, 400), (0.03, 7)),
}


class Wrong(Exception):
    pass


def require(holds, what):
    if not holds:
        raise Wrong(what)


peers_of = lru_cache(maxsize=256)(Peers)


class Case:
    """One state, which depends on the seed and its own number alone."""

    def __init__(self, seed, number, models):
        self.random = random = np.random.default_rng([seed, number])
        self.family, self.kind = list(FAMILIES)[number % len(FAMILIES)], KINDS[number % len(KINDS)]
        main, others, temperatures, pressures = FAMILIES[self.family]
        self.model, self.blend = "HEOS", None
        if main:
            self.model = str(random.choice(models))
            # Few sets of fluids, since teqp takes long to build each. The fractions all differ.
            chosen = list(others)[:: random.integers(1, 3) * random.choice([-1, 1])]
            fractions = {name: others[name] * random.random() ** 2 + 1e-5 for name in chosen}
            fractions = {main: 1 - sum(fractions.values()), **fractions}
        else:
            self.blend = str(random.choice(list(BLENDS)))
            fractions = BLENDS[self.blend]
        self.fluids, self.z = list(fractions), np.array(list(fractions.values()))
        self.z /= self.z.sum()
        self.system = self.model, self.fluids
        self.peers = peers_of(self.model, tuple(self.fluids))
        self.T, self.P = random.uniform(*temperatures), np.exp(random.uniform(*np.log(pressures)))
        if self.kind == "tie line" or random.random() < 0.4:  # few random states are in the dome
            self.move_into_dome()

    def __str__(self):
        given = f"{self.family}, {self.kind}, T = {self.T!r}, P = {float(self.P)!r}"
        return f"{given}, {self.z.tolist()}, {self.model}, {self.blend or self.fluids}"

    def move_into_dome(self):
        if found := self.peers.solved(self.z, "QT", self.random.random(), self.T):
            self.P = found[1] if 1e-4 < found[1] < 30 else self.P

    def fault(self, T, P, phases, starts=()):
        """What keeps these phases, each a share, ρ and x, from being the stable state."""
        peers, log_f = self.peers, []
        for _, rho, x in phases:
            found, slope = peers.pressure(T, rho, x)
            if not abs(found - P) < ROOT_ERROR * rho * max(slope, peers.R * T):
                return f"a phase has P = {found}"
            roots = [peers.root(T, P, x, is_liquid) for is_liquid in (False, True)]
            if not any(root and abs(root / rho - 1) < 1e-5 for root in roots):
                return f"rho = {rho} is none of the outer roots, {roots}"
            log_f.append(np.log(x) + peers.log_phi(T, P, rho, x))
        if not np.ptp(log_f, axis=0).max() < FUGACITY_ERROR:
            return f"ln f differs by {np.ptp(log_f, axis=0).max()}"
        if not abs(sum(share * x for share, _, x in phases) - self.z).max() < 1e-9:
            return "the phases do not add up to the feed"
        _, rho, x = phases[-1]
        if (distance := peers.lowest_distance(T, P, x, rho, starts)) < DISTANCE:
            return f"a further phase would form, at a distance of {distance}"
        return None

    def judge(self, T, P, phases, theirs):
        """Whether CoolProp agrees. If not, and our state is right, CoolProp has missed it."""
        starts = [(x, side) for _, _, x in theirs[2] for side in (False, True)] if theirs else []
        agrees = theirs and len(theirs[2]) == len(phases)
        if agrees:
            ours, peer = (
                np.array([T, P, sum(share / rho for share, rho, _ in each)])
                for T, P, each in [(T, P, phases), theirs]
            )
            agrees = abs(ours / peer - 1).max() < SAME_STATE
        fault = self.fault(T, P, phases, [] if agrees else starts)
        require(not fault, fault)
        return "agree" if agrees else "differ" if theirs else "fail"

    def flash(self):
        rows = f.MIX_FLASH(self.T, self.P, self.z, *self.system)
        self.phases = [(row[0], 1 / row[1], row[2:]) for row in rows]
        theirs = self.peers.solved(self.z, "PT", 1e6 * self.P, self.T)
        return self.judge(self.T, self.P, self.phases, theirs)

    def prop(self, output, *inputs):
        if self.blend:
            return f.EOS_PROP(output, *inputs, self.model, self.blend)
        return f.MIX_PROP(output, *inputs, self.z, *self.system)

    def process(self, name):
        """CoolProp's H or S of the phases at this T and P must lead back to that T."""
        verdict, at = self.flash(), "HS".index(name)
        expected = self.peers.H_and_S(self.T, self.phases, self.z)[at]
        found = self.prop(name, "T", self.T, "P", self.P)
        unit = self.peers.R * (self.T if name == "H" else 1)
        require(abs(found - expected) < CALORIC_ERROR * unit, f"{name} = {found}, not {expected}")
        T = self.prop("T", "P", self.P, name, found)
        require(abs(T / self.T - 1) < 1e-8, f"P-{name} gives T = {T}")
        return verdict

    def saturation(self, kind):
        Q, at_T = int(kind == "dew"), self.random.random() < 0.5
        theirs = self.peers.solved(
            self.z, *(("QT", Q, self.T) if at_T else ("PQ", 1e6 * self.P, Q))
        )
        try:
            T, P, phases = self.saturated(kind, at_T)
        except NoSolution as error:
            require(not isinstance(error, NotConverged), f"a false error: {error}")
            is_there = theirs and self.is_saturated(*theirs, Q)
            require(not is_there, f"a false error, as CoolProp has {theirs}: {error}")
            return "none"
        require(self.has_thinner_vapor(phases), f"the {kind} point has its phases swapped")
        return self.judge(T, P, phases, theirs)

    def saturated(self, kind, at_T, *option):
        function = getattr(f, f"MIX_{kind.upper()}_{'P' if at_T else 'T'}")
        found, *new = function(self.T if at_T else self.P, self.z, *self.system, None, *option)
        T, P = (self.T, found) if at_T else (found, self.P)
        vapor, liquid = (self.z, np.array(new)) if kind == "dew" else (np.array(new), self.z)
        phases = []
        for x, is_liquid in [(vapor, False), (liquid, True)]:
            rho = self.peers.root(T, P, x, is_liquid) or self.peers.root(T, P, x, not is_liquid)
            require(rho, f"teqp has no root at T = {T}, P = {P}")
            phases.append((float(x is self.z), rho, x))
        return T, P, phases

    def has_thinner_vapor(self, phases, margin=1.0):
        (_, thin, y), (_, dense, x) = phases
        return margin * thin * (y @ self.peers.Vc) < dense * (x @ self.peers.Vc)

    def is_saturated(self, T, P, phases, Q):
        """Whether CoolProp's point is a real one, to its own tolerance. Many are trivial."""
        peers = self.peers
        roots = [peers.root(T, P, x, side) for (_, _, x), side in zip(phases, (0, 1), strict=True)]
        if not (all(roots) and self.has_thinner_vapor(phases, 1.05)):
            return False
        vapor, liquid = (
            np.log(x) + peers.log_phi(T, P, rho, x)
            for (_, _, x), rho in zip(phases, roots, strict=True)
        )
        is_stable = peers.lowest_distance(T, P, self.z, roots[1 - Q]) > -1e-5
        return abs(vapor - liquid).max() < 1e-4 and is_stable

    def tie_line(self):
        """The liquid of a flash is at a bubble point, and the vapor at a dew point."""
        verdict, P = self.flash(), self.P
        if len(self.phases) == 2 and self.has_thinner_vapor(self.phases, 1.5):
            (_, _, y), (_, _, x) = self.phases
            bubble = f.MIX_BUBBLE_P(self.T, x, *self.system)[0]
            require(abs(bubble / P - 1) < 1e-6, f"the liquid's bubble point is at {bubble}")
            dew = f.MIX_DEW_P(self.T, y, *self.system)[0]
            if abs(dew / P - 1) > 1e-6:
                dew = f.MIX_DEW_P(self.T, y, *self.system, None, "upper")[0]
            if abs(dew / P - 1) > 1e-6:
                self.check_has_more_dew_points(y)
                return "more"
        return verdict

    def check_has_more_dew_points(self, y):
        """Just above methane's Tc a gas may have four. Both answers must then be among them."""
        self.z = y
        points = [self.saturated("dew", True, branch) for branch in ("lower", "upper")]
        lower, upper = (P for _, P, _ in points)
        require(lower < min(upper, self.P) and upper < 2 * self.P, f"dew points {lower}, {upper}")
        for point in points:
            require(not (fault := self.fault(*point)), fault)

    def run(self):
        if self.kind in ("bubble", "dew"):
            return self.saturation(self.kind)
        if self.kind in ("P-H", "P-S"):
            return self.process(self.kind[-1])
        return self.flash() if self.kind == "T-P" else self.tie_line()


def sweep(numbers, seed=1, models=("HEOS", "HEOS", "GERG"), report=None):
    """How often each verdict was reached, and a line for each fault."""
    verdicts, faults = Counter(), []
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", EosWarning)
        for number in numbers:
            case = Case(seed, number, models)
            try:
                verdicts[case.run()] += 1
            except (Wrong, EosError) as error:
                faults.append(f"WRONG {number}: {error}\n    {case}")
                if report:
                    report(faults[-1], flush=True)
    return verdicts, faults


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("numbers", nargs="*", type=int, help="only these states")
    parser.add_argument("--states", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--models", nargs="+", default=["HEOS", "HEOS", "GERG"])
    arguments = parser.parse_args()
    numbers = arguments.numbers or range(arguments.states)
    verdicts, faults = sweep(numbers, arguments.seed, arguments.models, print)
    print(f"{len(numbers):,} states: {len(faults)} wrong values or false errors")
    print(f"{verdicts['agree']:,} hold in teqp, and agree with CoolProp's flash")
    print(
        f"{verdicts['differ'] + verdicts['fail']:,} hold in teqp, where CoolProp's flash", end=" "
    )
    print(f"fails ({verdicts['fail']}) or gives another state ({verdicts['differ']})")
    print(f"{verdicts['none']:,} have no such bubble or dew point, and CoolProp finds none either")
    print(
        f"{verdicts['more']:,} have a vapor with over two dew points, of which we give two others"
    )
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
