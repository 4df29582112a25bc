"""Set each model beside published figures: python scripts/compare_with_papers.py [PAGE]

The page is docs/validation.md unless another is named.
"""

import sys
import textwrap
import warnings
from pathlib import Path

from eosheet import EosWarning
from eosheet.hosts.files import write_atomically

ROOT = Path(__file__).parents[1]
sys.path.append(str(ROOT / "workbooks"))

from comparisons import derivations, model_fluids, real_fluids  # noqa: E402

INTRODUCTION = """\
# The models beside their papers

This page sets eosheet's results beside the numbers that the papers print, and says where they
differ. `python scripts/compare_with_papers.py` writes it, and a test fails if it is out of date.

A deviation is (eosheet − published)/published, in percent. AAD is its average size, whatever its
sign. A pair such as 1.00 / 2.00 gives the AAD and then the largest deviation. Where a paper does
not list its data, a reference equation stands in for them. That is an equation fitted so closely to
the best data for one fluid that it serves as a standard.

[Models](models.md) lists the papers and their misprints. `HEOS`, `GERG` and `PCSAFT` are
[checked against other programs](testing.md) instead, and `PRWS` [against
measurements](models.md#peng-robinson-with-wong-and-sandlers-rule). The last section lists
[what is not built](#what-is-not-built)."""
SECTIONS = (
    real_fluids.chapter_7,
    real_fluids.lee_and_kesler,
    real_fluids.benedict_webb_rubin,
    real_fluids.modified_bwr,
    real_fluids.goin_mo_starling,
    derivations.perturbation,
    real_fluids.vernick_starling,
    model_fluids.lennard_jones,
    derivations.regression,
    model_fluids.square_wells,
    derivations.table_2,
    model_fluids.hard_spheres,
    derivations.not_built,
)


def wrapped(block: str) -> str:
    return block if block.startswith("|") else textwrap.fill(block, 100, break_on_hyphens=False)


def page() -> str:
    blocks = [wrapped(block) for section in SECTIONS for block in section()]
    return "\n\n".join([INTRODUCTION, *blocks]) + "\n"


if __name__ == "__main__":
    warnings.simplefilter("ignore", EosWarning)  # some comparisons go outside a range on purpose
    target = Path(sys.argv[1]) if sys.argv[1:] else ROOT / "docs" / "validation.md"
    write_atomically(target, page().encode())
