"""The third parties' plugins behind a workbook's results, kept among its custom properties.

The record is only ever compared with what is installed. Nothing is fetched or imported by it.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from lxml import etree

from eosheet.errors import InputError
from eosheet.recalc.book import Book
from eosheet.recalc.package import Element, Package
from eosheet.registry import registry
from eosheet.registry.discovery import entry_points

PROPERTY = "eosheet plugins"  # its value is such as "eosheet-prsv 0.1.0; eosheet-cpa 2.1"
ENTRY = re.compile(r"(?:^|; )([\w.-]{1,64}) (\d[\w.+!-]{0,31})(?=;|$)", re.ASCII)
MAX_LENGTH = 1000

OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006"
USER_DEFINED = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}"  # the set of properties that users see
ODS_META = "{urn:oasis:names:tc:opendocument:xmlns:meta:1.0}"


def update_record(package: Package, book: Book) -> list[str]:
    """Record the plugins that it uses now, and give a warning for each that is not as recorded."""
    text = next(("".join(each.itertext()) for each in records_in(package)), "")
    before = dict(ENTRY.findall(text[:MAX_LENGTH]))
    installed = {origin.distribution for origin in entry_points()} if before else set()
    absent = {name: before[name] for name in before if name not in installed}
    faulty = {each.distribution for each in registry().faults} if before else set()
    # A result that cannot be worked out again may keep its stored value, and so its record.
    now = {name: before[name] for name in before if name in faulty} | absent | plugins_used(book)
    warnings = []
    for name, version in before.items():
        was = f"this workbook was calculated with the plugin {name} {version}"
        if name in absent:
            warnings.append(f"{was}, which is not installed. Ask its author where to get that")
        elif name in faulty:
            warnings.append(f"{was}, which has a fault here: run eosheet doctor")
        elif now.get(name, version) != version:
            warnings.append(f"{was}, but {now[name]} is installed, so its results may differ")
    if now != before:
        write_record(package, "; ".join(map(" ".join, sorted(now.items()))))
    return warnings


def plugins_used(book: Book) -> dict[str, str]:
    """Those with a model, potential, fluid or function that a formula or a text names."""
    foreign = [entry for entry in registry().entries if entry.origin.is_foreign]
    texts = list(book.names.values())
    for sheet in book.sheets.values() if foreign else ():
        texts += {formula.text for formula in sheet.formulas.values()}
        texts += {cell for cell in sheet.constants.values() if isinstance(cell, str)}
    whole = "\n".join(texts)
    return {
        origin.distribution: origin.version
        for origin, item in foreign
        if re.search(rf"(?<!\w)({'|'.join(spellings(item))})(?![^\W_])", whole, re.IGNORECASE)
    }


def spellings(item: Any) -> Iterator[str]:
    """Patterns for its names, however they are spaced and dashed."""
    names = [getattr(item, label, "") for label in ("name", "title", "formula", "cas")]
    for name in [*names, *getattr(item, "synonyms", ())]:
        if words := re.findall(r"[^\W_]+", name):
            yield r"[\W_]{0,3}".join(words)


def properties_part(package: Package) -> str | None:
    if package.is_ods:
        return "meta.xml"
    parts = package.related("", "custom-properties") + package.related("", "customProperties")
    return next(iter(parts), None)


def records_in(package: Package) -> Iterator[Element]:
    with suppress(InputError):  # damaged properties are no reason to refuse a workbook
        if part := properties_part(package):
            for element in package.xml(part).iter("{*}property", "{*}user-defined"):
                if PROPERTY in element.values():
                    yield element


def write_record(package: Package, text: str) -> None:
    with suppress(InputError):
        part = properties_part(package) or package.add(
            "",
            "docProps/custom.xml",
            f'<Properties xmlns="{OFFICE}/custom-properties" xmlns:vt="{OFFICE}/docPropsVTypes"/>',
            f"{OFFICE}/relationships/custom-properties",
            "application/vnd.openxmlformats-officedocument.custom-properties+xml",
        )
        root = package.edit(part)
        for old in list(records_in(package)):
            old.getparent().remove(old)
        if text and package.is_ods:
            named = {f"{ODS_META}name": PROPERTY}
            etree.SubElement(root.find("{*}meta"), f"{ODS_META}user-defined", named).text = text
        elif text:
            ids = {each.get("pid") for each in root}
            pid = next(str(n) for n in range(2, len(ids) + 3) if str(n) not in ids)
            tag = root.tag.removesuffix("Properties") + "property"
            entry = etree.SubElement(root, tag, fmtid=USER_DEFINED, pid=pid, name=PROPERTY)
            types = root.nsmap.get("vt", f"{OFFICE}/docPropsVTypes")
            etree.SubElement(entry, f"{{{types}}}lpwstr").text = text
