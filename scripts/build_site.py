"""Build the manual as a site, in build/site: python scripts/build_site.py

It installs its own tools, which need Python 3.11. A broken link or equation fails the build.
"""

import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SETTINGS = ROOT / "docs" / "site"
SITE = ROOT / "build" / "site"
TOOLS = ROOT / "build" / "site-tools"
PYTHON = TOOLS / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def run(*arguments):
    if status := subprocess.run([PYTHON, "-m", *arguments]).returncode:
        sys.exit(status)


if __name__ == "__main__":
    if not PYTHON.exists():
        venv.create(TOOLS, with_pip=True)
    run("pip", "install", "--quiet", "--no-compile", "-r", SETTINGS / "requirements.txt")
    shutil.rmtree(SITE, ignore_errors=True)
    strictly = ["--fail-on-warning", "--nitpicky", "--fresh-env"]
    folders = ["--conf-dir", SETTINGS, "--doctree-dir", TOOLS / "doctrees", ROOT, SITE]
    run("sphinx", "--quiet", *strictly, *folders)
    print("Open", SITE / "index.html")
