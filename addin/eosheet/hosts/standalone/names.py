"""Putting our defined names into a workbook. `recalc.links.relink` takes them out again."""

import re
from collections.abc import Iterable

from eosheet.errors import InputError
from eosheet.lambdas.notation import EXCELS_LIMIT, PREFIX, Definition
from eosheet.recalc.package import Element, Package
from eosheet.recalc.standalone_names import defined_names

BEFORE_NAMES = ("{*}sheets", "{*}functionGroups", "{*}externalReferences")  # in the schema's order
LOCAL = re.compile(r"(_xlpm\.|_xlop\.)(\w+)")
CREDIT = (  # Excel allows a text 255 characters
    "Formulas by eosheet (MIT licence). Data from CoolProp (© Ian H. Bell and others; MIT), "
    "chemicals (© Caleb Bell; MIT), ChemSep (© Harry Kooijman and Ross Taylor; Artistic 2.0), NIST "
    "and papers. eosheet's NOTICE has the terms and the changes."
)


def taken_names(package: Package) -> set[str]:
    """The workbook's own names and those of its tables, which are case-folded."""
    tables = (part for part in package.parts if re.search(r"tables/[^/]+\.xml$", part))
    return {
        *(element.get("name", "").casefold() for element in defined_names(package)),
        *(package.xml(part).get("displayName", "").casefold() for part in tables),
    }


def add_names(package: Package, definitions: Iterable[Definition]) -> None:
    root, taken = package.edit(package.workbook), taken_names(package)
    listing = child(root, "definedNames", after=BEFORE_NAMES)
    credit = Definition(f"{PREFIX}credit", CREDIT, f'LAMBDA("{CREDIT}")')
    for definition in sorted([credit, *definitions], key=lambda each: each.name.casefold()):
        attributes = {"name": definition.name, "comment": definition.comment}
        listing.append(element := listing.makeelement(listing.tag.removesuffix("s"), attributes))
        element.text = clear_of(taken, definition.stored)
        if len(element.text) > EXCELS_LIMIT:
            raise InputError(
                f"{definition.name} would be too long for Excel, to keep clear of this workbook's "
                "names: rename those that end in _"
            )
    # Excel learns the names only by calculating, and takes an outdated chain for damage.
    child(root, "calcPr", after=["{*}definedNames"]).set("fullCalcOnLoad", "1")
    for chain in package.related(package.workbook, "calcChain"):
        package.remove(package.workbook, chain)


def clear_of(taken: set[str], formula: str) -> str:
    """The formula with a _ after each local name that the workbook has too.

    Excel keeps the two apart, but another program may read the workbook's T in place of ours.
    """
    names = {name.casefold() for _, name in LOCAL.findall(formula)}
    clashes, ending = names & taken, "_"
    while any(name + ending in taken | names for name in clashes):
        ending += "_"
    return LOCAL.sub(lambda local: local[0] + ending * (local[2].casefold() in clashes), formula)


def child(root: Element, tag: str, after: Iterable[str]) -> Element:
    """The workbook's element of that name, which is put in its proper place if it is missing."""
    if (element := root.find("{*}" + tag)) is None:
        element = root.makeelement(root.tag.removesuffix("workbook") + tag)
        list(root.iterchildren(*after))[-1].addnext(element)
    return element
