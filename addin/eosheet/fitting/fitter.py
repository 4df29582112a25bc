"""The one fitter, for pure fluids and for mixtures.

To solve a state from nothing is slow, and a fit tries dozens of parameters. So each state is solved
once, and then followed as the parameters move. That shows neither that it is stable nor that it is
on the right root, so at the end the engine's general solvers confirm each one.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple, Protocol

import numpy as np

from eosheet.engine.numerics.attempts import attempt
from eosheet.engine.numerics.deadline import check_deadline
from eosheet.engine.parameters import Number
from eosheet.errors import NoSolution, collect_warnings, warn
from eosheet.fitting.headers import located, name_rows
from eosheet.fitting.least_squares import OUTLIER, Estimate, LeastSquares, show

SAME_RESULT = 1e-6  # relative. A followed state that differs by more is on another root
SCOUTS = 8  # for each parameter: how many rows of a long table find the way for the rest
FAR_FRACTION = 0.15  # as bad a miss in a mole fraction as OUTLIER is in a ratio
EXACT = 1e-9  # with smaller deviations the data came from the model, and standard errors are noise

System = Any  # an Equation or a Mixture


class Solution(NamedTuple):
    """The model's state, and how it compares with what was measured there."""

    state: Any
    ratios: list[float]  # calculated/measured
    misses: Sequence[float] = ()  # calculated − measured, of a vapor's mole fraction


class Experiment(Protocol):
    """A state at which something was measured. Each method may raise NoSolution."""

    @property
    def row(self) -> int: ...

    def solve(self, system: System, others: dict[Any, Solution]) -> Solution:
        """With no earlier solution to go by, but those of other experiments."""

    def confirm(self, system: System, last: Solution | None) -> Solution:
        """The solution that a worksheet function would give, with its warnings."""


class Task(NamedTuple):
    """`bind` gives the system for values of the `free` parameters.

    `follow(system, solved, is_nudge)` yields each experiment's solution from the one that it had
    with other values, which in a nudge differ only by a hair.
    """

    free: Sequence[Number]
    bind: Callable[[np.ndarray], System]
    follow: Callable[[System, dict[Any, Solution], bool], Iterator[Solution]]


class Fit(NamedTuple):
    estimates: list[Estimate]
    system: System
    solutions: list[Solution]

    @property
    def deviations(self) -> np.ndarray:
        return deviations_of(self.solutions)


class Follower:
    """The residuals of some experiments, as a function of the parameters."""

    def __init__(self, task: Task, x: np.ndarray, solved: dict[Experiment, Solution]) -> None:
        self.task, self.x, self.latest = task, x, solved
        self.accept()
        self.wayward: set[Experiment] = set()  # once followed to a wrong root, and now not trusted

    def accept(self) -> None:
        """Trials start from here, so that one that is rejected leads none astray."""
        self.accepted_x, self.accepted = self.x, self.latest

    def moved(self, x: np.ndarray, is_nudge: bool) -> dict[Experiment, Solution]:
        system, found = self.task.bind(x), {}
        solutions = self.task.follow(system, self.accepted, is_nudge)
        for each in self.accepted:
            check_deadline()
            with located(each.row):
                found[each] = next(solutions)
                if each in self.wayward and not is_nudge:
                    found[each] = each.confirm(system, found[each])
        return found

    def at(self, x: np.ndarray) -> dict[Experiment, Solution]:
        if np.array_equal(x, self.accepted_x):
            self.latest, self.x = self.accepted, x
        elif not np.array_equal(x, self.x):
            self.latest, self.x = self.moved(x, False), x
        return self.latest

    def beside(self, x: np.ndarray) -> dict[Experiment, Solution]:
        """For a slope, which is wanted only at a trial that has been accepted."""
        self.accept()
        return self.moved(x, True)

    @contextmanager
    def blaming_the_data(self) -> Iterator[None]:
        """A fit that breaks down while it is far off has most likely been given a wrong unit."""
        try:
            yield
        except NoSolution:
            judge(self.accepted, show(self.task.free, self.accepted_x))
            raise

    def problem(self, by_logarithms: bool = False) -> LeastSquares:
        has_logarithm = by_logarithms & (ratios_of(self.latest.values()) > 0)

        def residuals(solved: dict[Experiment, Solution]) -> np.ndarray:
            ratios = ratios_of(solved.values())
            relative = np.where(has_logarithm, np.log(np.maximum(ratios, 1e-300)), ratios - 1)
            return np.append(relative, [miss for each in solved.values() for miss in each.misses])

        return LeastSquares(
            lambda x: residuals(self.at(x)), self.task.free, lambda x: residuals(self.beside(x))
        )


def ratios_of(solutions: Iterable[Solution]) -> np.ndarray:
    return np.array([ratio for each in solutions for ratio in each.ratios])


def deviations_of(solutions: Iterable[Solution]) -> np.ndarray:
    """(calculated − measured)/measured."""
    return ratios_of(solutions) - 1


def fit(task: Task, experiments: Sequence[Experiment], starts: Iterable[np.ndarray]) -> Fit:
    """Every experiment counts, or else it is an error. `starts` are tried in turn."""
    free = task.free
    with collect_warnings():  # and drop them, since they are about trial values
        follower = reach_all(task, experiments, starts)
    problem, x = follower.problem(), follower.x
    if (count := len(problem.residuals(x))) < len(free):
        few, names = f"{count} point{'s' * (count > 1)}", ", ".join(each.name for each in free)
        raise NoSolution(f"{few} cannot determine the {len(free)} parameters {names}")
    while True:
        with collect_warnings(), follower.blaming_the_data():
            minimum = problem.minimize(x)
            x, followed = minimum.x, follower.at(minimum.x)
        with collect_warnings() as doubts:
            try:
                confirmed = confirm_all(task.bind(x), experiments, followed)
            except NoSolution:
                judge(followed, show(free, x))  # which may give the deeper cause
                raise
        strays = {each for each in experiments if differ(confirmed[each], followed[each])}
        if strays <= follower.wayward:
            break
        follower.wayward |= strays
        follower.latest = confirmed
        follower.accept()
    judge(confirmed, show(free, x))
    with collect_warnings():
        estimates = problem.estimates(minimum)
    is_exact = abs(deviations_of(confirmed.values())).max() < EXACT
    for name, value, error in estimates:
        if isinstance(error, float) and error > abs(value) and not is_exact:
            warn(f"the data leave even the sign of {name} in doubt: {value:.3g} ± {error:.3g}")
    for doubt in doubts:
        warn(doubt)
    return Fit(estimates, task.bind(x), list(confirmed.values()))


def reach_all(
    task: Task, experiments: Sequence[Experiment], starts: Iterable[np.ndarray]
) -> Follower:
    """Parameters with which every experiment has a solution, and is not far off if it can help."""
    free, attempts = task.free, []
    for start in scouted(task, experiments, starts):
        attempts.append(follower := approach(task, experiments, start))
        if len(follower.latest) == len(experiments):
            return follower
    best = max(attempts, key=lambda each: bool(each.latest))  # the first that reached any
    missing = [each for each in experiments if each not in best.latest]
    try:
        solved = best.latest | confirm_all(task.bind(best.x), missing, {})
    except NoSolution as error:
        others = f". It misses {name_rows(each.row for each in missing)}" if missing[1:] else ""
        raise type(error)(
            "the fit cannot reach every point from this start. "
            f"At {show(free, best.x)}, {error}{others}"
        ) from None
    return Follower(task, best.x, {each: solved[each] for each in experiments})


def scouted(
    task: Task, experiments: Sequence[Experiment], starts: Iterable[np.ndarray]
) -> Iterator[np.ndarray]:
    """Each start, after the place that a few rows of a long table lead to from it."""
    stride = len(experiments) // (SCOUTS * len(task.free))
    for start in starts:
        scouts = attempt(approach, task, experiments[::stride], start) if stride > 2 else None
        if scouts and scouts.latest:
            near = attempt(scouts.problem().approach, scouts.x)
            yield scouts.x if near is None else near
        yield start


def approach(task: Task, experiments: Sequence[Experiment], start: np.ndarray) -> Follower:
    """Points that the start misses, say above its critical point, join as the others lead there."""
    follower = Follower(task, start, {})
    while len(follower.latest) < len(experiments):
        system, solved = task.bind(follower.x), dict(follower.latest)
        for each in experiments:
            check_deadline()
            with suppress(NoSolution):  # one that stays unsolved ends in an error
                solved[each] = solved.get(each) or each.solve(system, solved)
        if len(solved) == len(follower.latest):
            break
        follower = Follower(task, follower.x, solved)
        if len(solved) < len(experiments) or abs(deviations_of(solved.values())).max() > OUTLIER:
            # From afar a ratio of 0.01 is as bad as one of 100.
            problem = follower.problem(by_logarithms=True)
            with follower.blaming_the_data():
                follower.at(problem.approach(follower.x))
    return follower


def confirm_all(
    system: System, experiments: Sequence[Experiment], followed: dict[Experiment, Solution]
) -> dict[Experiment, Solution]:
    """Of each kind of warning, whatever its numbers, the first is given, with all their rows."""
    confirmed = {}
    kinds: dict[str, tuple[str, list[int]]] = {}
    for each in experiments:
        check_deadline()
        with located(each.row), collect_warnings() as doubts:
            confirmed[each] = each.confirm(system, followed.get(each))
        for doubt in doubts:
            kinds.setdefault(re.sub(r"[-+.\de]+", "", doubt), (doubt, []))[1].append(each.row)
    for doubt, rows in kinds.values():
        warn(f"{name_rows(rows)}: {doubt}")
    return confirmed


def differ(one: Solution, other: Solution) -> bool:
    pairs = zip([*one.ratios, *one.misses], [*other.ratios, *other.misses], strict=True)
    return any(abs(a - b) > SAME_RESULT * max(1, abs(a)) for a, b in pairs)


def judge(solved: dict[Experiment, Solution], values: str) -> None:
    """A cell shows no warning, so a fit that is far off on the whole is an error."""
    relative = [(abs(ratio - 1), each.row) for each in solved for ratio in solved[each].ratios]
    in_y = [(abs(miss), each.row) for each in solved for miss in solved[each].misses]
    for errors, far, off in [
        (relative, OUTLIER, "{:.0%} off".format),
        (in_y, FAR_FRACTION, "{:.2f} off in y1".format),
    ]:
        worst, row = max(errors, default=(0.0, 0))
        if worst > far and (mean := sum(error for error, _ in errors) / len(errors)) > far:
            raise NoSolution(
                f"the fit ends at {values}, still {off(mean)} on average and {off(worst)} in "
                f"row {row}: check what each column holds, its unit, the fluid and the start, "
                "or free other parameters"
            )
        if worst > far:
            warn(
                f"the fit is {off(worst)} in row {row}: "
                "check that row and the units, or try another start"
            )


def summary(relative: np.ndarray) -> list[tuple[str, float]]:
    percent = 100 * relative
    return [
        ("AAD %", abs(percent).mean()),
        ("bias %", percent.mean()),
        ("max %", abs(percent).max()),
        ("points", len(percent)),
    ]
