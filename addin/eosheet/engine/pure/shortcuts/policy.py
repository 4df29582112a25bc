"""The rules that every shortcut keeps, those of mixtures included.

1. It gives the general method's answer or none. It never shows that there is no such state.
2. What it stores is built only once the general method has done about as much work as building it
   takes. So a fluid that is used a few times, as in a fit, never pays for it.
3. It is tried through `shortcut`, or it asks `are_on`, so that one switch turns them all off.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from eosheet.engine.memory import forget
from eosheet.engine.numerics.attempts import attempt

Result = TypeVar("Result")

# The price of each store, in uses of the general method. What serves every fluid of a model, as a
# cubic's saturation curve does, is sure to be needed again, and so is bought sooner.
BRACKETS, SHARED_BRACKETS = 50, 5
PIECE_OF_CURVE, SHARED_PIECE_OF_CURVE = 3, 0
CHART = 3

NEAR_CRITICAL_T = 1e-4  # closer to Tc, the last digit of T moves the saturated states too much

are_on = True


class Demand:
    """How often the general method has been used, where a store would have served."""

    def __init__(self, price: int) -> None:
        self.unpaid = price

    def pays_after(self, uses: int) -> bool:
        """Count these uses, and say whether the store is now worth building."""
        self.unpaid -= uses
        return self.unpaid < 0 and are_on


def shortcut(method: Callable[..., Result | None], *arguments: Any) -> Result | None:
    """None if it fails, or if shortcuts are off."""
    return attempt(method, *arguments) if are_on else None


@contextmanager
def switched_off() -> Iterator[None]:
    """For tests of the general methods. It holds for all threads."""
    global are_on
    forget()
    are_on = False
    try:
        yield
    finally:
        are_on = True
        forget()
