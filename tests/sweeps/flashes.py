"""Seeded Peng-Robinson flashes beside thermo's: `python tests/sweeps/flashes.py`.

That runs 2,000, or as many as its argument says. The tests run the first few hundred.
"""

import sys
from collections import Counter
from itertools import permutations
from pathlib import Path

import numpy as np

sys.path.append(str(Path(__file__).parents[1]))

from eosheet import NoSolution
from eosheet.functions import MIX_FLASH
from support.mixtures import PengRobinson, table, thermo_flash

NAMES = [
    *("hydrogen", "nitrogen", "methane", "ethylene", "carbon dioxide", "ethane"),
    *("hydrogen sulfide", "propane", "n-butane", "n-pentane", "n-hexane", "benzene"),
    *("toluene", "n-octane", "n-decane", "n-hexadecane"),
]


def draw(seed):
    """Two to eight components, at a T and P that more often than not make them split."""
    random = np.random.default_rng(seed)
    size = random.integers(2, 9)
    fluids = table(random.choice(NAMES, size, replace=False).tolist())
    kij = np.triu(random.uniform(-0.02, 0.1, (size, size)), 1)
    z = random.dirichlet([1] * size)
    T = random.uniform(0.55, 1.15) * (z @ np.array(fluids)[:, 0])
    return T, 10 ** random.uniform(-1.3, 1.4), z, fluids, kij + kij.T


def thermo_phases(T, P, z, fluids, kij, liquids=1):
    """Shares and compositions, or None where thermo fails."""
    try:
        state = thermo_flash(fluids, kij, liquids).flash(T=T, P=P * 1e6, zs=z.tolist())
    except Exception:
        return None
    return np.array(state.betas), np.array([phase.zs for phase in state.phases])


def verdict(T, P, z, fluids, kij):
    """How the two compare. Raises AssertionError where ours is at fault."""
    peer = PengRobinson(fluids, kij, T)
    try:
        rows = MIX_FLASH(T, P, z, "PR", fluids, kij)
    except NoSolution as error:
        rows, refusal = None, str(error)
    if rows is None:
        assert "fourth phase" in refusal, refusal
        theirs = thermo_phases(T, P, z, fluids, kij, liquids=2)
        assert theirs is None or peer.least_distance(P, theirs[1][0]) < -1e-8
        return "four phases, and thermo's three are unstable"
    theirs = thermo_phases(T, P, z, fluids, kij, liquids=max(len(rows) - 1, 1))
    return compare(peer, P, z, rows[:, 0], rows[:, 2:], theirs)


def compare(peer, P, z, shares, x, theirs):
    np.testing.assert_allclose(shares @ x, z, rtol=1e-12)
    assert np.ptp(peer.log_fugacities(P, x), axis=0).max() < 1e-8
    assert peer.least_distance(P, x[shares.argmax()]) > -1e-8
    if theirs is None:
        return "thermo fails"
    if len(theirs[0]) == len(shares):
        ours, peers = np.column_stack([shares, x]), np.column_stack(theirs)
        if min(abs(ours - order).max() for order in permutations(peers)) < 1e-5:
            return f"agree, {len(shares)} phase{'s' * (len(shares) > 1)}"
    assert peer.gibbs(P, shares, x) < peer.gibbs(P, *theirs) + 1e-13
    return "differ, and ours has the lower Gibbs energy"


def sweep(seeds):
    """A count of each verdict, and the seeds at fault."""
    counts, faults = Counter(), []
    for seed in seeds:
        try:
            counts[verdict(*draw(seed))] += 1
        except AssertionError:
            faults.append(seed)
    return counts, faults


if __name__ == "__main__":
    counts, faults = sweep(range(int(sys.argv[1]) if sys.argv[1:] else 2000))
    for name, count in counts.most_common():
        print(f"{count:6} {name}")
    sys.exit(f"Wrong for the seeds {faults}" if faults else 0)
