"""How a solver reports its iterations, to a user who has set the logger "eosheet" to DEBUG.

    log = iteration_log("bubble point")
    for _ in range(MAX_STEPS):
        ...
        if log:
            log(T=T, residual=residual)

While nobody listens, this costs one call for each solve and one `if` for each iteration. Since
every solver begins so, this is also where a search that has run out of time is stopped.
"""

import sys
from collections.abc import Callable
from functools import cache
from itertools import count
from typing import TYPE_CHECKING

from eosheet.engine.numerics.deadline import check_deadline

if TYPE_CHECKING:
    import logging

DEBUG = 10  # logging.DEBUG


@cache
def logger() -> "logging.Logger":
    import logging

    return logging.getLogger("eosheet.solvers")


def iteration_log(solver: str) -> Callable[..., None] | None:
    """A function that logs its keywords as the solver's next iteration, or None if logs are off."""
    check_deadline()
    # Whoever wants a log has imported `logging`. Everyone else is spared that import at start-up.
    if "logging" not in sys.modules or not logger().isEnabledFor(DEBUG):
        return None
    iterations = count(1)

    def log(**values: object) -> None:
        shown = ", ".join(f"{name} = {value}" for name, value in values.items())
        logger().debug("%s, iteration %d: %s", solver, next(iterations), shown, stacklevel=2)

    return log
