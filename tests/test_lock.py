"""The tests run with locked versions, so that no one else's release can fail them."""

import re

import tomlkit
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from support.reference import ROOT, TESTS


def test_the_lock_has_all_that_eosheet_and_its_tests_ask_for():
    text = (TESTS / "constraints.txt").read_text()
    locked = re.findall(r"^([\w-]+)==(\S+)", text, re.M)
    assert len(locked) == len(re.findall(r"^[^#]", text, re.M)) and "://" not in text
    project = tomlkit.parse((ROOT / "pyproject.toml").read_text("utf-8")).unwrap()["project"]
    extras = [each for extra in project["optional-dependencies"].values() for each in extra]
    for wanted in map(Requirement, project["dependencies"] + extras):
        versions = [version for name, version in locked if name == canonicalize_name(wanted.name)]
        is_locked = versions and all(version in wanted.specifier for version in versions)
        assert is_locked, f"for {wanted}, run: python tests/run.py --lock"
