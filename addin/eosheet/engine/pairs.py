"""The parameters that belong to a pair of components, such as kij, and tables of them."""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np

from eosheet.engine.parameters import Number


@dataclass(frozen=True, kw_only=True)
class Pair(Number):
    """A model gets it as a matrix, with the default on its diagonal.

    If it is not `symmetric`, each order has a value of its own, as τ12 and τ21 have. With
    `reverse`, the value is given for one order, and that function turns it into the other's.
    """

    default: Any = 0
    symmetric: bool = True
    reverse: Callable[[float], float] | None = None

    @property
    def labels(self) -> tuple[str, ...]:
        """What users and tables call it, where 1 and 2 are the pair's two fluids."""
        return (self.name,) if self.symmetric else (f"{self.name}12", f"{self.name}21")

    def defaults(self, size: int) -> np.ndarray:
        return np.full((size, size), float(self.default))

    def put(self, matrix: np.ndarray, label: str, first: int, second: int, value: float) -> None:
        if self.symmetric:
            matrix[first, second] = value
            matrix[second, first] = self.reverse(value) if self.reverse else value
        elif label == self.labels[0]:
            matrix[first, second] = value
        else:
            matrix[second, first] = value


KIJ = Pair("kij", "binary interaction parameter", at_most=1)


@dataclass(frozen=True, eq=False)
class Published:
    """One pair's `values` by label, from data in the range `T`. 1 is `first`, and 2 is `second`.

    A `MultiFluid` may also have the pair's `departure(delta, tau)`.
    """

    first: str
    second: str
    values: Mapping[str, float]
    _: KW_ONLY
    T: tuple[float, float] | None = None
    departure: Callable[[Any, Any], Any] | None = None
