"""A workbook's zip file. Parts that nobody edits are written back byte for byte."""

import io
import posixpath
import zipfile
import zlib
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote

from lxml import etree

from eosheet.errors import InputError
from eosheet.recalc import limits

Element = Any  # lxml ships no types

_OLE_FILE = bytes.fromhex("D0CF11E0A1B11AE1")
_CONTENT_TYPES = "[Content_Types].xml"


class Relation(NamedTuple):
    kind: str  # such as "worksheet"
    target: str  # a part's name, or the address of something outside the file


class Package:
    def __init__(self, content: bytes) -> None:
        self.parts = _unzip(content)
        self._names = {name.lower(): name for name in self.parts}
        self._trees: dict[str, Element] = {}
        self._edited: set[str] = set()
        self._markup = 0

    @property
    def is_ods(self) -> bool:
        return self.parts.get("mimetype", b"").endswith(b"opendocument.spreadsheet")

    @property
    def workbook(self) -> str:
        """The name of the part that lists the sheets."""
        if self.is_ods:
            raise InputError("an .ods file can only be recalculated, with --engine libreoffice")
        for name in self.related("", "officeDocument"):
            if name.endswith(".bin"):
                raise InputError("this is a binary .xlsb workbook: save it as .xlsx")
            if etree.QName(self.xml(name)).localname == "workbook":
                return name
        raise InputError("this is a zip file, but not an .xlsx workbook")

    def xml(self, name: str) -> Element:
        if name not in self._trees:
            self._trees[name] = self._parse(name)
        return self._trees[name]

    def edit(self, name: str) -> Element:
        """Like `xml`, but changes to the tree are saved."""
        root = self.xml(name)
        self._edited.add(name)
        return root

    def relations(self, source: str) -> dict[str, Relation]:
        """What a part refers to, by relationship id."""
        if _relations_part(source) not in self.parts:
            return {}
        found = {}
        for element in self.xml(_relations_part(source)).iterchildren("{*}Relationship"):
            target = element.get("Target", "")
            if element.get("TargetMode") != "External":
                path = posixpath.normpath(posixpath.join("/", posixpath.dirname(source), target))
                target = self._names.get(unquote(path[1:]).lower(), path[1:])
            found[element.get("Id")] = Relation(element.get("Type", "").rpartition("/")[2], target)
        return found

    def related(self, source: str, kind: str) -> list[str]:
        return [each.target for each in self.relations(source).values() if each.kind == kind]

    def add(self, source: str, name: str, content: str, kind: str, content_type: str) -> str:
        """Add a part that `source` refers to, by the relation with the address `kind`."""
        self.parts[name] = content.encode()
        types, relations = self.edit(_CONTENT_TYPES), self.edit(_relations_part(source))
        override = {"PartName": f"/{name}", "ContentType": content_type}
        types.append(types.makeelement(types.tag.removesuffix("Types") + "Override", override))
        ids = {each.get("Id") for each in relations}
        relation = {
            "Id": next(key for n in range(1, len(ids) + 2) if (key := f"rId{n}") not in ids),
            "Type": kind,
            "Target": posixpath.relpath(f"/{name}", posixpath.dirname(f"/{source}")),
        }
        relations.append(relations.makeelement(relations.tag.removesuffix("s"), relation))
        return name

    def remove(self, source: str, name: str) -> None:
        """Remove a part that `source` refers to, and every mention of it in the indexes."""
        ids = {key for key, relation in self.relations(source).items() if relation.target == name}
        for element in list(self.edit(_relations_part(source))):
            if element.get("Id") in ids:
                element.getparent().remove(element)
        for element in list(self.edit(_CONTENT_TYPES)):
            if element.get("PartName", "").lower() == f"/{name.lower()}":
                element.getparent().remove(element)
        self.parts.pop(name, None)
        self.parts.pop(_relations_part(name), None)

    def to_bytes(self) -> bytes:
        """The same parts give the same bytes, whenever and wherever they are written."""
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for name, content in self.parts.items():
                if name in self._edited:
                    tree = self._trees[name].getroottree()
                    content = etree.tostring(tree, encoding="UTF-8", standalone=True)
                entry = zipfile.ZipInfo(name)
                entry.create_system = 0
                is_plain = name == "mimetype"  # as OpenDocument demands
                archive.writestr(entry, content, None if is_plain else zipfile.ZIP_DEFLATED)
        return buffer.getvalue()

    def _parse(self, name: str) -> Element:
        if name not in self.parts:
            raise InputError(f"the workbook is corrupt: it has no {name}")
        content = self.parts[name]
        self._markup += content.count(b"<") + content.count(b"=")
        if self._markup > limits.MARKUP:
            raise InputError(
                f"the workbook is too large: over {limits.MARKUP:,} XML tags and attributes"
            )
        entities = InputError(f"refused: {name} has a DOCTYPE, which can declare XML entities")
        if b"<!DOCTYPE" in content:
            raise entities
        parser = etree.XMLParser(resolve_entities=False, load_dtd=False, no_network=True)
        try:
            root = etree.fromstring(content, parser)
        except etree.XMLSyntaxError as error:
            cause = " ".join(str(error.msg).split())
            raise InputError(f"the workbook is corrupt: {name}: {cause}") from error
        if root.getroottree().docinfo.doctype:  # in an encoding that the search above misses
            raise entities
        return root


def read_file(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            chunks = iter(lambda: file.read(1 << 20), b"")
            content = bytearray()
            for chunk in chunks:
                content += chunk
                if len(content) > limits.UNPACKED_BYTES:
                    raise InputError(f"the file is over {limits.UNPACKED_BYTES:,} bytes")
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror or error}") from error
    return bytes(content)


def check_same_format(source: Path, target: Path) -> None:
    """Excel will not open a workbook whose suffix belies its content."""
    suffixes = {source.suffix.lower(), target.suffix.lower()}
    if len(suffixes) > 1 and suffixes <= {
        ".xlsx",
        ".xlsm",
        ".xltx",
        ".xltm",
        ".xls",
        ".ods",
        ".csv",
    }:
        raise InputError(f"the output keeps the input's format, so it must end in {source.suffix}")


def relation_id(element: Element) -> str:
    """The `r:id` attribute, whose namespace differs in Strict Open XML."""
    return next((value for key, value in element.items() if key.endswith("}id")), "")


def _relations_part(source: str) -> str:
    folder, name = posixpath.split(source)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _unzip(content: bytes) -> dict[str, bytes]:
    if content.startswith(_OLE_FILE):
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise InputError("the workbook is encrypted: save a copy without the password")
        raise InputError("this is an old .xls workbook: save it as .xlsx")
    if not content.startswith(b"PK"):
        raise InputError("this is not an .xlsx workbook" if content else "the file is empty")
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            entries = archive.infolist()
            _check(entries)
            # Asking for the declared size, and no more, defeats an entry that lies about it.
            return {each.filename: archive.open(each).read(each.file_size) for each in entries}
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError) as error:
        raise InputError(f"the workbook is corrupt: {error or 'it is cut short'}") from error


def _check(entries: list[zipfile.ZipInfo]) -> None:
    if len(entries) > limits.PARTS:
        raise InputError(f"the workbook is too large: over {limits.PARTS:,} parts")
    if sum(entry.file_size for entry in entries) > limits.UNPACKED_BYTES:
        raise InputError(
            f"the workbook is too large: over {limits.UNPACKED_BYTES:,} bytes unzipped"
        )
    if any(entry.flag_bits & 1 for entry in entries):
        raise InputError("the workbook is encrypted: save a copy without the password")
    if {entry.compress_type for entry in entries} - {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
        raise InputError("the workbook is corrupt: no spreadsheet compresses a file this way")
    if len({entry.filename for entry in entries}) < len(entries):
        raise InputError("the workbook is corrupt: two of its parts have the same name")
