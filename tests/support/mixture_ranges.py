"""Compares one phase of a mixture on arrays with its cells."""

import numpy as np

from support.shortcuts import TOLERANCE, outcome

SIZES = {"MIX_HDEP": 0.1, "MIX_SDEP": 1e-3}  # what an error in a value near 0 is measured against


def random_states(random, count, temperatures):
    """Columns of T and P. The T lie in clusters, since scattered ones are solved one by one."""
    T = random.choice(temperatures, count) * random.uniform(0.98, 1.02, count)
    P = np.where(
        random.random(count) < 0.7,
        random.uniform(0, 9, count),
        10 ** random.uniform(-6, 3.2, count),
    )
    return T[:, None].tolist(), P[:, None].tolist()


def faults_of_range(name, *arguments):
    (array, warning), (cells, expected) = (outcome(arguments, on, name) for on in (True, False))
    faults = [f"warns {warning}, not {expected}"] * (warning != expected)
    for (one,), (other,), T, P in zip(array, cells, *arguments[:2], strict=True):
        if isinstance(one, float) and isinstance(other, float):
            is_same = abs(one - other) <= TOLERANCE * max(abs(other), SIZES.get(name, 0))
        else:
            is_same = repr(one) == repr(other)
        faults += [f"at {T} and {P}: {one!r}, not {other!r}"] * (not is_same)
    return faults
