"""Bounded least squares on residuals that are of order one at most, and may not exist everywhere.

SciPy's trust region finds the minimum, but stops once the sum of squares is flat, which leaves
half the digits. Gauss-Newton steps supply the rest, and show whether it is a minimum at all.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from eosheet.engine.numerics.iterations import iteration_log
from eosheet.engine.parameters import Number
from eosheet.errors import InputError, NoSolution, NotConverged

ResidualFunction = Callable[[np.ndarray], np.ndarray]

MAX_TRIALS = 300
ROUNDING = 1e-11  # in a residual
LAST_DIGITS = 1e-14  # of a parameter. Near a critical point, residuals move far more than it does
DEPENDENT = 1e-7  # a singular value, of unit columns, that differences cannot tell from 0
INVOLVED = 1e-3  # a parameter with a smaller share in a dependent direction is not to blame for it
OUTLIER = 0.3  # a relative deviation that no sound fit leaves
# The fit has converged when a further step would gain only this part of the scatter (Bates and
# Watts, Technometrics 23, 179, 1981).
RELATIVE_OFFSET = 1e-5
SETTLED = 1e-8  # and it goes on until the gain is this part, unless rounding stops it
# The trust region stops when the sum of squares changes by less than these fractions.
ROUGH_TOLERANCE, FINE_TOLERANCE = 1e-4, 1e-9
MAX_POLISHING_STEPS = 40
SHORTEST_FRACTION = 0.2  # if a Gauss-Newton step must be cut to less, it is following rounding
NO_GAIN = 1e-15  # a change in the residuals that floats cannot show
# What a finite difference should move the residuals by, to balance rounding against curvature.
DIFFERENCE = 1e-5
MAX_RESIZINGS, MAX_RESIZE = 10, 1e4  # how often, and by what factor, its step may change to do so
STEP_FROM_ZERO = 1e-10  # the first step for a parameter that is 0
SMALLEST_STEP = 1e-12  # residuals that still move too much for this relative step have a jump


class Estimate(NamedTuple):
    """Where there is no standard error, `error` says why."""

    name: str
    value: float
    error: float | NoSolution


class Minimum(NamedTuple):
    """With the Gauss-Newton step that remains, and the residuals r."""

    x: np.ndarray
    step: np.ndarray
    jacobian: np.ndarray
    r: np.ndarray


class LeastSquares:
    """`residuals` raises NoSolution for parameters at which some point has no solution.

    `nudged` may give them more quickly, right beside the parameters of their latest call.
    """

    def __init__(
        self,
        residuals: ResidualFunction,
        parameters: Sequence[Number],
        nudged: ResidualFunction | None = None,
    ) -> None:
        self.residuals, self.parameters, self.nudged = residuals, parameters, nudged or residuals
        self.low, self.high = np.array([number.interval for number in parameters]).T
        self.low, self.high = np.nextafter(self.low, np.inf), np.nextafter(self.high, -np.inf)
        self.steps = np.zeros(len(parameters))
        self.obstacle: InputError | NoSolution | None = None

    def minimize(self, start: np.ndarray) -> Minimum:
        return self.polish(self.descend(start))

    def estimates(self, minimum: Minimum) -> list[Estimate]:
        """It is an error unless that is a minimum, and the only one nearby."""
        x, step, jacobian, r = minimum
        if rms(jacobian @ step) > RELATIVE_OFFSET * rms(r) + ROUNDING:
            self.require_distinct(jacobian, x)
            self.try_residuals(x + step / 1000)
            cause = f"a step further, {self.obstacle}" if self.obstacle else "try another start"
            raise NotConverged(f"the fit did not converge, and stopped at {self.show(x)}: {cause}")
        self.require_distinct(jacobian, x)
        return self.with_errors(x, jacobian, r)

    def approach(self, start: np.ndarray) -> np.ndarray:
        """Come near the minimum, giving less weight to points that are far off."""
        return self.descend(start, roughly=True)

    def descend(self, start: np.ndarray, roughly: bool = False) -> np.ndarray:
        from scipy.optimize import least_squares

        log = iteration_log("trust region")
        r = self.residuals(start)
        first, latest = self.jacobian(start), {}
        # In these variables the first trial changes the residuals by about their own size.
        unit = max(min(rms(r), OUTLIER), ROUNDING) * math.sqrt(len(r)) / column_norms(first)

        def to_x(u: np.ndarray) -> np.ndarray:
            return np.clip(start + (u - 1) * unit, self.low, self.high)

        def trial(u: np.ndarray) -> np.ndarray:
            latest["r"] = found = self.try_residuals(to_x(u))
            if log:
                log(at=self.show(to_x(u)), rms=self.obstacle if found is None else rms(found))
            return np.full_like(r, np.inf) if found is None else found.copy()  # inf shortens a step

        def slopes(u: np.ndarray) -> np.ndarray:
            """SciPy asks for them where it made its latest trial."""
            return (first if (u == 1).all() else self.jacobian(to_x(u), latest["r"])) * unit

        with np.errstate(all="ignore"):
            low, high = (
                np.where(abs(bound) < 1e300, 1 + (bound - start) / unit, bound * np.inf)
                for bound in (self.low, self.high)
            )
            result = least_squares(
                trial,
                np.ones_like(start),
                slopes,
                bounds=(low, high),
                x_scale="jac",
                loss="soft_l1" if roughly else "linear",
                f_scale=OUTLIER / 3,
                ftol=ROUGH_TOLERANCE if roughly else FINE_TOLERANCE,
                xtol=SMALLEST_STEP,
                gtol=NO_GAIN,
                max_nfev=MAX_TRIALS // 5 if roughly else MAX_TRIALS,
            )
        return to_x(result.x)

    def polish(self, x: np.ndarray) -> Minimum:
        r, jacobian = self.residuals(x), self.jacobian(x)
        log = iteration_log("Gauss-Newton")
        step, fraction = self.gauss_newton(x, jacobian, r), 1.0
        for _ in range(MAX_POLISHING_STEPS):
            gain = rms(jacobian @ step)
            if log:
                log(at=self.show(x), rms=rms(r), gain=gain)
            moved = np.clip(x + fraction * step, self.low, self.high)
            if (
                gain <= SETTLED * rms(r) + NO_GAIN
                or (abs(step) <= LAST_DIGITS * abs(x)).all()
                or fraction < SHORTEST_FRACTION
            ):
                break
            moved_r = self.try_residuals(moved)
            if moved_r is not None and rms(moved_r) <= rms(r) + ROUNDING:
                moved_jacobian = self.jacobian(moved)
                moved_step = self.gauss_newton(moved, moved_jacobian, moved_r)
                if rms(moved_jacobian @ moved_step) < gain:
                    x, step, jacobian, r = moved, moved_step, moved_jacobian, moved_r
                    continue
            fraction /= 2
        return Minimum(x, step, jacobian, r)

    def gauss_newton(self, x: np.ndarray, jacobian: np.ndarray, r: np.ndarray) -> np.ndarray:
        """The step to the minimum of the linearized problem, within the bounds."""
        from scipy.optimize import lsq_linear

        size = column_norms(jacobian)
        with np.errstate(all="ignore"):
            bounds = (self.low - x) * size, (self.high - x) * size
            return lsq_linear(jacobian / size, -r, bounds, method="bvls", tol=NO_GAIN).x / size

    def try_residuals(self, x: np.ndarray, is_nudge: bool = False) -> np.ndarray | None:
        """The residuals, or else None, with the reason in `obstacle`.

        A step that fails is shortened, whatever the reason. That cannot lead to a false result,
        since `estimates` checks the minimum that it ends at.
        """
        self.obstacle = None
        try:
            for number, value in zip(self.parameters, x.tolist(), strict=True):
                number.check(value)
            return self.nudged(x) if is_nudge else self.residuals(x)
        except (InputError, NoSolution) as error:  # the fault is this trial's, not the user's
            self.obstacle = error
            return None

    def blocked(self, message: str) -> NoSolution:
        """An error that the obstacle has caused, and which is therefore of the same kind."""
        return (NotConverged if isinstance(self.obstacle, NotConverged) else NoSolution)(message)

    def jacobian(self, x: np.ndarray, r: np.ndarray | None = None) -> np.ndarray:
        """By central differences or, given the residuals r at x, by quicker forward ones."""
        return np.column_stack([self.column(x, r, index) for index in range(len(x))])

    def column(self, x: np.ndarray, r: np.ndarray | None, index: int) -> np.ndarray:
        """The step is sized by its effect, as a parameter at 0 has no size to go by."""
        step = self.steps[index] or DIFFERENCE * abs(x[index]) or STEP_FROM_ZERO
        slopes, is_growing = None, False
        for _ in range(MAX_RESIZINGS):
            if (found := self.difference(x, r, index, step)) is None:
                if is_growing and isinstance(self.obstacle, NotConverged):
                    raise self.obstacle  # which does not show that the slope is 0
                if is_growing:
                    break
                step /= 1000
                continue
            slopes, change = found, rms(found) * step
            if DIFFERENCE / 10 <= change <= DIFFERENCE * 10:
                self.steps[index] = step
                break
            is_growing = change < DIFFERENCE
            if not is_growing and step < SMALLEST_STEP * abs(x[index]):
                raise NotConverged(
                    f"the fit did not converge, and stopped at {self.show(x)}, where a calculated "
                    "value jumps, as when a root appears: try another start, or leave that row out"
                )
            step *= min(max(DIFFERENCE / (change or 1e-300), 1 / MAX_RESIZE), MAX_RESIZE)
        else:
            self.steps[index] = 0.0
        if slopes is None:
            name = self.parameters[index].name
            raise self.blocked(f"the fit cannot vary {name} from {self.show(x)}: {self.obstacle}")
        return slopes if change > DIFFERENCE / 1000 else np.zeros_like(slopes)

    def difference(
        self, x: np.ndarray, r: np.ndarray | None, index: int, step: float
    ) -> np.ndarray | None:
        """A central difference, or else one of the same order on the side that has solutions."""
        if r is not None:  # a forward difference is at its best with a shorter step
            along = shift(x, index, step / 300)
            if (ahead := self.try_residuals(x + along, True)) is not None:
                return (ahead - r) / along[index]
        along = shift(x, index, step)
        step = along[index]
        ahead, behind = self.try_residuals(x + along, True), self.try_residuals(x - along, True)
        if ahead is not None and behind is not None:
            return (ahead - behind) / (2 * step)
        near, sign = (behind, -1) if ahead is None else (ahead, 1)
        if near is None or (far := self.try_residuals(x + 2 * sign * along, True)) is None:
            return None
        here = self.residuals(x)
        return sign * (4 * (near - here) - (far - here)) / (2 * step)

    def require_distinct(self, jacobian: np.ndarray, x: np.ndarray) -> None:
        names = np.array([number.name for number in self.parameters])
        if len(idle := names[~jacobian.any(axis=0)]):
            raise NoSolution(
                f"the data cannot determine {', '.join(idle)}: "
                f"no calculated value depends on that at {self.show(x)}"
            )
        _, singular, directions = np.linalg.svd(
            jacobian / column_norms(jacobian), full_matrices=False
        )
        if len(tied := names[(abs(directions[singular < DEPENDENT]) > INVOLVED).any(axis=0)]):
            raise NoSolution(
                f"the data cannot tell {', '.join(tied)} apart: fix one, or add other data"
            )

    def with_errors(self, x: np.ndarray, jacobian: np.ndarray, r: np.ndarray) -> list[Estimate]:
        """The covariance is s²(JᵀJ)⁻¹, among the parameters that no bound holds."""
        size = column_norms(jacobian)
        nearest = np.where(x / 2 - self.low / 2 < self.high / 2 - x / 2, self.low, self.high)
        is_held = abs(x - nearest) <= ROUNDING / size
        spare = len(r) - np.count_nonzero(~is_held)
        spread = np.zeros_like(x)
        spread[~is_held] = np.linalg.norm(np.linalg.pinv((jacobian / size)[:, ~is_held]), axis=1)
        estimates = []
        for index, number in enumerate(self.parameters):
            value = float(x[index])
            error: float | NoSolution = NoSolution("as many parameters as points leave no scatter")
            if is_held[index]:
                value = float(nearest[index])
                if value not in (number.at_least, number.at_most):
                    limit = number.above if value == self.low[index] else number.below
                    raise NotConverged(
                        f"the fit did not converge: {number.name} runs to its limit, {limit:g}"
                    )
                error = NoSolution(f"{number.name} is held at its limit, {value:g}")
            elif spare:
                error = float(spread[index] / size[index] * math.sqrt(r @ r / spare))
            estimates.append(Estimate(number.name, value, error))
        return estimates

    def show(self, x: np.ndarray) -> str:
        return show(self.parameters, x)


def show(parameters: Sequence[Number], x: np.ndarray) -> str:
    pairs = zip(parameters, x, strict=True)
    return ", ".join(f"{number.name} = {value:.6g}" for number, value in pairs)


def shift(x: np.ndarray, index: int, step: float) -> np.ndarray:
    """A move along one parameter that adds to it without rounding."""
    along = np.zeros_like(x)
    along[index] = (x[index] + step) - x[index] or math.ulp(x[index])
    return along


def rms(values: np.ndarray) -> float:
    return math.hypot(*values.tolist()) / math.sqrt(len(values))


def column_norms(matrix: np.ndarray) -> np.ndarray:
    """A column of zeros gets 1, so that the norms can be divided by."""
    norms = np.linalg.norm(matrix, axis=0)
    return np.where(norms > 0, norms, 1.0)
