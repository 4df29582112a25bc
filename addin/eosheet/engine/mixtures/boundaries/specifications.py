"""The two specifications that fix a tie line, and Newton's method to meet them."""

import math
from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

import numpy as np

from eosheet.engine.mixtures.boundaries.tie_line import LOG_RHO_X, LOG_RHO_Y, LOG_T, SHIFT, TieLine
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.engine.states.phase import Properties
from eosheet.errors import NoSolution, NotConverged

NEWTON_STEPS = 8  # from a good start. One that needs more is better replaced by a nearer one
SOLVED = 1e-12  # a step in X this small need not be taken
LAST_STEP = 1e-8  # one this small leaves an error of its square
# Near a critical point rounding keeps the steps from shrinking. They must then be within these.
NOISY_STEP, NOISY_RESIDUAL = 1e-5, 1e-11

# A quantity of a tie line, with its gradient in X; and such a quantity with the value it must have.
Quantity = Callable[[TieLine], tuple[float, np.ndarray]]
Specification = tuple[Quantity, float]


def log_P(tie: TieLine) -> tuple[float, np.ndarray]:
    p, gradient = tie.equations.pressures[tie.thinner]
    gradient = gradient / p
    gradient[LOG_T] += 1
    return math.log(tie.P), gradient


def element_of_X(index: int) -> Quantity:
    def quantity(tie: TieLine) -> tuple[float, np.ndarray]:
        gradient = np.zeros(len(tie.X))
        gradient[index] = 1.0
        return float(tie.X[index]), gradient

    return quantity


log_T, shift = element_of_X(LOG_T), element_of_X(SHIFT)
GIVEN_COMPOSITION: Specification = shift, 0.0  # the first phase is z itself


def along(direction: np.ndarray) -> Quantity:
    return lambda tie: (float(direction @ tie.X), direction)


def tie_length(tie: TieLine) -> tuple[float, np.ndarray]:
    """The norm of `log_ratios`. Held at a small value, it keeps a curve by the critical locus."""
    length = float(np.linalg.norm(tie.log_ratios))
    gradient = np.append(tie.log_ratios / length, [0.0] * 4)
    gradient[LOG_RHO_Y] = gradient.sum()
    gradient[LOG_RHO_X] = -gradient[LOG_RHO_Y]
    return length, gradient


class Given(NamedTuple):
    """The temperature, or the pressure."""

    name: Literal["T", "P"]
    value: float

    @property
    def specification(self) -> Specification:
        return log_T if self.name == "T" else log_P, math.log(self.value)

    @property
    def crossing(self) -> Specification:
        """For finding it on a curve. Not ln P, since a curve that is not stable may dip below 0."""

        def relative_P(tie: TieLine) -> tuple[float, np.ndarray]:
            p, gradient = tie.equations.pressures[tie.thinner]
            gradient = gradient + p * log_T(tie)[1]
            return tie.P / self.value, gradient * tie.at.pressure_unit / self.value

        return self.specification if self.name == "T" else (relative_P, 1.0)

    def other(self, state: TieLine | Properties) -> float:
        return state.P if self.name == "T" else state.T

    def state(self, other: float) -> tuple[float, float]:
        """T and P."""
        return (self.value, other) if self.name == "T" else (other, self.value)


def solve_tie_line(
    like: TieLine,
    X: np.ndarray,
    specifications: Sequence[Specification],
    max_steps: int = NEWTON_STEPS,
) -> TieLine:
    """Newton's method from X, for the same mixture and z as `like`. No unknown moves by over 1."""
    log = iteration_log("tie line")
    previous = math.inf
    try:
        tie = like.moved(X)
        for _ in range(max_steps):
            misses, gradients = [], []
            for quantity, goal in specifications:
                value, gradient = quantity(tie)
                misses.append(value - goal)
                gradients.append(gradient)
            jacobian = np.vstack([tie.equations.jacobian, *gradients])
            step = np.linalg.solve(jacobian, -np.append(tie.equations.residual, misses))
            size = float(abs(step).max())
            if log:
                log(T=tie.T, P=tie.P, residual=tie.error, step=size)
            if size < SOLVED:
                return tie
            if not size < math.inf:
                break
            is_noise = previous / 3 < size < NOISY_STEP and tie.error < NOISY_RESIDUAL
            tie, previous = tie.moved(tie.X + step / max(1.0, size)), size
            if size < LAST_STEP or is_noise:
                return tie
    except (ArithmeticError, ValueError, NoSolution):
        pass  # a step left the equation's domain, which says nothing of where the solution is
    where = like.mixture.show("T", like.T)
    raise NotConverged(f"the search for two phases in equilibrium did not converge near {where}")
