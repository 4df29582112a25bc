"""Compare the standalone formulas with the add-in: `python tests/sweeps/standalone [NAME…]`."""

import argparse
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2]))

from sweeps.standalone.calls import covered, seeded_calls, workbook
from sweeps.standalone.comparison import sweep
from sweeps.standalone.rows import try_reference_rows

from support import plugins
from support.lambda_engines import ENGINES
from support.reference import ROOT

EXAMPLE = (ROOT / "plugins" / "example" / "eosheet_prsv.py").read_text("utf-8")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help="models or potentials; else all")
    parser.add_argument("--states", type=int, default=1000, help="for each; 1000 by default")
    parser.add_argument("--only", default="", help='such as "family" or "EOS_PROP,STEAM,MIX_Z"')
    parser.add_argument("--rows", action="store_true", help="try the reference rows instead")
    arguments, failures = parser.parse_args(), 0
    if arguments.rows:
        return int(try_reference_rows(arguments.only.split(",")) > 0)
    with tempfile.TemporaryDirectory() as folder, plugins.installed(Path(folder), prsv=EXAMPLE):
        for name in arguments.names or covered():
            content = workbook(name)
            for kind, calls in seeded_calls(name, arguments.states).items():
                if not arguments.only or kind in arguments.only.split(","):
                    failures += compare(f"{name:9} {kind:9}", content, calls)
    return int(failures > 0)


def compare(title, content, calls):
    failures = 0
    for engine in ENGINES:
        wrong, declined, seconds = sweep(engine, content, calls)
        print(
            f"{title} {engine.__name__:9} {len(calls)} calls, {len(wrong)} wrong, "
            f"{declined} not covered, {1000 * seconds / len(calls):.2f} ms a cell",
            flush=True,
        )
        for formula, ours, theirs in wrong[:5]:
            print(f"    {formula} gives {ours}, and the add-in {theirs}")
        failures += len(wrong)
    return failures


if __name__ == "__main__":
    sys.exit(main())
