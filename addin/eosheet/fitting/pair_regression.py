"""A binary against measurements: the pair parameters that make its deviations least."""

from collections.abc import Iterator, Sequence

import numpy as np

from eosheet.cells.reading import Grid
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.numerics.attempts import attempt
from eosheet.engine.parameters import Number
from eosheet.errors import InputError
from eosheet.fitting.fitter import Fit, Task, fit
from eosheet.fitting.free import read_free, within_bounds
from eosheet.fitting.least_squares import LeastSquares
from eosheet.fitting.tie_lines import BubblePoint, TwoLiquids, follow_tie_lines

# Tried in turn, until every point has a solution. A lower kij makes a liquid hold more gas.
KIJ_CHANGES = (-0.1, 0.1, -0.2, 0.2, -0.4, 0.4)


def free_pairs(free: Grid | None, binary: Mixture) -> list[Number]:
    if binary.size != 2:
        raise InputError(f"a kij is fitted for 2 components, but fluids has {binary.size}")
    return read_free(free or (("kij",),), binary.model.pair_labels)


def fit_pairs(
    binary: Mixture, points: Sequence[BubblePoint | TwoLiquids], free: Sequence[Number]
) -> Fit:
    names = [number.name for number in free]
    given = within_bounds(free, [binary.pair_values[name][0, 1] for name in names])

    def bind(x: np.ndarray) -> Mixture:
        return binary.with_pairs(dict(zip(names, x.tolist(), strict=True)))

    def imbalance(x: np.ndarray) -> np.ndarray:
        """How far the measured phases are from equal fugacities, which needs no search."""
        mixture = bind(x)
        return np.array([each for point in points for each in point.imbalance(mixture)])

    def starts() -> Iterator[np.ndarray]:
        yield given
        # For where the given values make no second liquid, say.
        if (balanced := attempt(LeastSquares(imbalance, free).approach, given)) is not None:
            yield balanced
        for change in KIJ_CHANGES if "kij" in names else ():
            yield within_bounds(free, given + change * (np.array(names) == "kij"))

    return fit(Task(free, bind, follow_tie_lines), points, starts())
