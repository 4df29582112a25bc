"""A coarse grid of a fluid's states. The nearest one is a first guess for any pair of inputs."""

from bisect import bisect
from collections.abc import Sequence
from typing import Any, Protocol

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.model import Blend, Model
from eosheet.engine.numerics.elementary import Value, log
from eosheet.engine.pure.doubts import Doubts
from eosheet.engine.pure.shortcuts.policy import CHART, Demand
from eosheet.engine.states.equilibrium import wet_state
from eosheet.engine.states.flash import PhaseChoice
from eosheet.engine.states.phase import Matter, Properties, SinglePhase

# T/Tc and P/Pc of the single phases, and the vapor fractions. All crowd where states change fast.
TR = np.concatenate(
    [
        np.geomspace(0.18, 0.8, 18, endpoint=False),
        [0.8, 0.85, 0.89, 0.93, 0.96, 0.98, 0.995, 1.01, 1.03, 1.06, 1.1, 1.15, 1.22],
        np.geomspace(1.3, 3, 8, endpoint=False),
        np.geomspace(3, 300, 16),
    ]
)
PR = np.concatenate(
    [
        np.geomspace(1e-9, 0.01, 8),
        [0.03, 0.08, 0.18, 0.35, 0.55, 0.75, 0.9, 1.05, 1.25, 1.5, 2, 3, 5, 9, 18, 40, 90, 200],
    ]
)
QUALITIES = np.array([0, 1e-5, 1e-4, 1e-3, 0.01, 0.04, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 1])
SOUND_TR = 1.1  # an isobar is kept from here, up and down, for as long as Cv stays above 0
T_WEIGHT = 10  # ln T counts for this much in a distance, as it moves H/RT and S/R about as much
BATCH = 64  # states whose distances to the whole grid fit in the processor's cache


class PureFluid(Matter, Protocol):
    """What the shortcuts use of an `Equation`, which describes each member."""

    may_fold: bool

    @property
    def doubts(self) -> Doubts: ...
    @property
    def model(self) -> Model | Blend: ...
    @property
    def critical_or_none(self) -> Any: ...
    def at(self, T: Value, P: Value, rho: Value) -> SinglePhase: ...
    def trial(self, T: Value, P: Value, rho: Value) -> SinglePhase: ...
    def is_stable(self, T: Value, P: Value, rho: Value) -> Value: ...
    def densities(self, T: np.ndarray, P: np.ndarray, phase: PhaseChoice) -> np.ndarray | None: ...
    def saturated_states(self, T: Value, P: Value = None) -> tuple[SinglePhase, SinglePhase]: ...
    def boiling_temperatures(self, P: Value) -> Value: ...


class Chart:
    """Some states, placed by two of their properties."""

    def __init__(
        self, states: Properties, is_kept: Value, names: tuple[str, ...], RTc: float
    ) -> None:
        self.units = [RTc if name in ("H", "U") else states.R for name in names]
        places = np.array(self.place({name: getattr(states, name) for name in names}))
        is_kept = is_kept & np.isfinite(places).all(axis=0)
        self.points, (x, y) = (
            np.array([states.T, states.P, states.rho])[:, is_kept],
            places[:, is_kept],
        )
        # The squared distance from (X, Y) is (X, Y, 1) times this, plus a constant.
        self.distances = np.array([-2 * x, -2 * y, x * x + y * y])
        self.rough_distances = self.distances.astype(np.float32)  # twice as quick for arrays
        self.coldest, self.hottest = float(self.points[0].min()), float(self.points[0].max())

    def place(self, given: dict[str, Value]) -> list[Value]:
        return [
            log(value) * (T_WEIGHT if name == "T" else 1) if name in "TPV" else value / unit
            for (name, value), unit in zip(given.items(), self.units, strict=True)
        ]

    def nearest(self, given: dict[str, Value]) -> Sequence[Value]:
        """Its T, P and rho."""
        x, y = self.place(given)
        if not isinstance(x, np.ndarray):
            index = np.dot((x, y, 1.0), self.distances).argmin()
            return self.points[:, index].tolist()
        points = np.column_stack([x, y, np.ones_like(x)]).astype(np.float32)
        batches = (points[start : start + BATCH] for start in range(0, len(x), BATCH))
        indices = np.concatenate([(x @ self.rough_distances).argmin(axis=1) for x in batches])
        return list(self.points.take(indices, axis=1))


class Atlas:
    """The charts of one fluid, each drawn when first needed, within the range its model states."""

    def __init__(self, equation: PureFluid) -> None:
        self.equation, self.demand = equation, Demand(CHART)
        self.charts: dict[tuple[object, ...], Chart | None] = {}
        self.domes: dict[str, Sequence[list[float]]] = {}
        critical, ideal = equation.critical_or_none, equation.ideal
        self.Tc: float = critical.T if critical else ideal.T0
        self.Pc: float = critical.P if critical else ideal.P0

    def chart(self, given: dict[str, Value], is_wet: bool = False) -> Chart | None:
        key = (is_wet, *given)
        if key not in self.charts:
            if not self.demand.pays_after(np.size(next(iter(given.values())))):
                return None
            self.charts[key] = None  # which stays if the chart cannot be drawn
            with np.errstate(all="ignore"):
                if found := self.two_phases() if is_wet else self.single_phases(given):
                    self.charts[key] = Chart(*found, tuple(given), self.equation.R * self.Tc)
        return self.charts[key]

    def is_beside_dome(self, P: float, name: str, value: float) -> bool:
        """Going by the nearest saturated states of the grid, once the fluid has a chart."""
        if not self.charts.get((False, "P", name)):
            return False
        if name not in self.domes:
            self.domes[name] = [], [], []  # which stays if there is no dome
            temperatures = self.temperatures()
            with np.errstate(all="ignore"):
                liquid, vapor = self.equation.saturated_states(temperatures[temperatures < self.Tc])
                rows = np.array([vapor.P, getattr(liquid, name), getattr(vapor, name)])
            self.domes[name] = rows[:, np.isfinite(rows).all(axis=0)].tolist()
        pressures, liquids, vapors = self.domes[name]
        if not 0 < (at := bisect(pressures, P)) < len(pressures):
            return P > self.Pc
        return value < liquids[at - 1] or value > max(vapors[at - 1], vapors[at])

    def temperatures(self) -> np.ndarray:
        T, (low, high) = self.Tc * TR, self.equation.doubts.limits.temperatures
        return np.unique(T.clip(low * (1 - 1e-9), high * (1 + 1e-9)))

    def single_phases(self, given: dict[str, Value]) -> tuple[Properties, Value] | None:
        temperatures = self.temperatures()
        T, P = (each.ravel() for each in np.meshgrid(temperatures, self.Pc * PR))
        if (rho := self.equation.densities(T, P, "stable")) is None:
            return None
        states = self.equation.trial(T, P, rho)
        if not given.keys() & {"H", "U", "S"}:
            return states, True
        # Past a stretch of negative Cv, an extrapolated equation repeats its values of H and S.
        is_wild = (states.unchecked_Cv <= 0).reshape(len(PR), -1)
        start = temperatures.searchsorted(SOUND_TR * self.Tc)
        for side in (is_wild[:, :start][:, ::-1], is_wild[:, start:]):
            side[:] = np.logical_or.accumulate(side, axis=1)
        return states, ~is_wild.ravel()

    def two_phases(self) -> tuple[Properties, Value]:
        temperatures = self.temperatures()
        T, Q = (
            each.ravel() for each in np.meshgrid(temperatures[temperatures < self.Tc], QUALITIES)
        )
        return wet_state(*self.equation.saturated_states(T), Q), True


atlas_of = kept(64)(Atlas)
