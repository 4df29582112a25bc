"""The parameters that belong to a pair of components, such as kij, and tables of them."""

from collections.abc import Callable, Mapping, Sequence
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


class PairValues:
    """A mixture's `matrices` by name, and the `published` rows that went into them."""

    def __init__(self, pairs: Sequence[Pair], size: int) -> None:
        self.pairs = pairs
        self.matrices = {pair.name: np.full((size, size), float(pair.default)) for pair in pairs}
        self.published = np.full((size, size), None)

    def put(self, first: int, second: int, values: Mapping[str, float]) -> None:
        for pair in self.pairs:
            matrix = self.matrices[pair.name]
            for label, place in zip(pair.labels, [(first, second), (second, first)], strict=False):
                matrix[place] = values.get(label, matrix[place])
            if pair.symmetric and pair.name in values:
                value = values[pair.name]
                matrix[second, first] = pair.reverse(value) if pair.reverse else value

    def take(self, first: int, second: int, row: Published) -> None:
        self.put(first, second, row.values)
        self.published[first, second] = self.published[second, first] = row

    def are_alike(self, i: int, j: int) -> bool:
        """Whether these two components have the same values with every other one."""
        return all(
            (matrix[i] == matrix[j]).all() and (matrix[:, i] == matrix[:, j]).all()
            for matrix in self.matrices.values()
        )

    def among(self, indices: Sequence[int]) -> "PairValues":
        """A copy, for these components."""
        part, places = PairValues(self.pairs, 0), np.ix_(indices, indices)
        part.matrices = {name: matrix[places] for name, matrix in self.matrices.items()}
        part.published = self.published[places]
        return part
