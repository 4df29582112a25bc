"""The .oxt: an interface, help for the Function Wizard and Basic functions, from the catalogue."""

import io
import json
import re
import textwrap
import zipfile
from collections.abc import Mapping, Sequence
from importlib import metadata
from pathlib import Path
from xml.sax.saxutils import escape

from eosheet.cells.declarations import Function
from eosheet.functions.catalogue import catalogue, fingerprint
from eosheet.hosts.libreoffice import worker
from eosheet.hosts.libreoffice.component.names import (
    BRIDGE,
    COMMANDS,
    EVENTS,
    MENU,
    OPENED,
    SAVED,
    SERVICE,
)

IDENTIFIER = "org.eosheet.calc"
PACKAGE = "pythonpath/eosheet_calc"
SETTINGS = f"{PACKAGE}/settings.json"
COMPONENT = Path(__file__).with_name("component")

# Calc takes a parameter of this type for required, and one of type `any` for optional.
CELLS = "sequence< sequence< any > >"
MEDIA_TYPES = {
    ".idl": "application/vnd.sun.star.uno-typelibrary;type=RDB",
    ".components": "application/vnd.sun.star.uno-components",
    ".xcu": "application/vnd.sun.star.configuration-data",
    "script.xlb": "application/vnd.sun.star.basic-library",
}
IN_CALC = '<prop oor:name="Context"><value>com.sun.star.sheet.SpreadsheetDocument</value></prop>'
NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def build() -> bytes:
    """The extension for this environment and its plugins."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files(list(catalogue().values()), worker.command()).items():
            archive.writestr(name, text)
    return content.getvalue()


def files(
    functions: Sequence[Function], command: Sequence[str], events: Sequence[str] = OPENED + SAVED
) -> dict[str, str]:
    code = {path.name: path.read_text(encoding="utf-8") for path in COMPONENT.glob("*.py")}
    code["settings.json"] = json.dumps(
        {
            "command": command,
            "version": metadata.version("eosheet"),
            "fingerprint": fingerprint(),
            "functions": {function.name: result_kind(function) for function in functions},
            "common": common_functions(functions),
        }
    )
    return packaged(
        IDENTIFIER,
        {
            "functions.idl": interfaces(functions),
            "services.py": "from eosheet_calc.services import g_ImplementationHelper\n",
            "services.components": components("services.py", [SERVICE, BRIDGE, EVENTS, COMMANDS]),
            "CalcAddIns.xcu": wizard_help(functions),
            "Events.xcu": macros_on_events(OnStartApp="eosheetLend", OnCloseApp="eosheetWithdraw"),
            "Addons.xcu": menu(),
            "Jobs.xcu": job_on_events(events),
            **basic_library(functions),
            **{f"{PACKAGE}/{name}": text for name, text in code.items()},
        },
    )


def packaged(identifier: str, parts: Mapping[str, str]) -> dict[str, str]:
    """The parts, with the manifest and description that make an extension of them."""
    entries = "".join(
        f'<manifest:file-entry manifest:full-path="{name.removesuffix("script.xlb")}" '
        f'manifest:media-type="{kind}"/>'
        for name in parts
        for ending, kind in MEDIA_TYPES.items()
        if name.endswith(ending)
    )
    return {
        **parts,
        "META-INF/manifest.xml": '<manifest:manifest xmlns:manifest="http://openoffice.org/2001'
        f'/manifest">{entries}</manifest:manifest>',
        "description.xml": '<description xmlns="http://openoffice.org/extensions/description/2006">'
        f'<identifier value="{identifier}"/><version value="{metadata.version("eosheet")}"/>'
        '<display-name><name lang="en">eosheet</name></display-name></description>',
    }


def components(script: str, services: Sequence[str]) -> str:
    listed = "".join(
        f'<implementation name="{name}"><service name="{name}"/></implementation>'
        for name in services
    )
    return (
        '<components xmlns="http://openoffice.org/2010/uno-components">'
        f'<component loader="com.sun.star.loader.Python" uri="./{script}">{listed}</component>'
        "</components>"
    )


def interfaces(functions: Sequence[Function]) -> str:
    return (
        "module org { module eosheet {\n"
        f"interface XBridge {{ {CELLS} forward([in] string name, [in] sequence< any > cells); }};\n"
        f"{holder('XCells', 'any')}{holder('XTexts', 'string')}"
        f"interface XFunctions {{\n{''.join(map(method, functions))}}};\n"
        "}; };\n"
    )


def holder(name: str, cell: str) -> str:
    """For `Carrier`, in component/results.py."""
    rows = f"sequence< sequence< {cell} > >"
    methods = f"void hold([in] {rows} rows); {rows} getMaterial(); any getIntrospection();"
    return f"interface {name} {{ {methods} }};\n"


def method(function: Function) -> str:
    """Parameters go by number, since an argument's name may be a keyword of the IDL."""
    parameters = ", ".join(
        f"[in] {'any' if argument.optional else CELLS} a{number:02}"
        for number, argument in enumerate(function.arguments)
    )
    result = "any" if result_kind(function) == "any" else CELLS
    return f"{result} {function.name}({parameters});\n"


def result_kind(function: Function) -> str:
    """Calc mishandles the texts in an add-in's arrays: see results.py."""
    is_a_number = getattr(function.compute, "__annotations__", {}).get("return") is float
    return "any" if function.returns == "value" and not is_a_number else "array"


def basic_library(functions: Sequence[Function]) -> dict[str, str]:
    listed = "".join(f'    names = names & " {function.name}"\n' for function in functions)
    source = Path(__file__).with_name("plain_names.bas").read_text(encoding="utf-8") + (
        f"\nFunction eosheetNames()\n    Dim names As String\n{listed}"
        "    eosheetNames = names\nEnd Function\n"
    )
    index = (
        '<library:library xmlns:library="http://openoffice.org/2000/library" '
        'library:name="eosheet" library:readonly="true" library:passwordprotected="false">'
        "{}</library:library>"
    )
    return {
        "eosheet/script.xlb": index.format('<library:element library:name="PlainNames"/>'),
        "eosheet/dialog.xlb": index.format(""),  # LibreOffice complains at each start without it
        "eosheet/PlainNames.xba": '<script:module xmlns:script="http://openoffice.org/2000/script" '
        f'script:name="PlainNames" script:language="StarBasic">{escape(source)}</script:module>',
    }


def wizard_help(functions: Sequence[Function]) -> str:
    """Declared here and not by the component, so that Calc need not load it until a call."""
    listed = group("AddInFunctions", *map(described, functions))
    return configuration(
        "org.openoffice.Office.CalcAddIns", group("AddInInfo", node(SERVICE, listed))
    )


def described(function: Function) -> str:
    parameters = (
        node(f"a{number:02}", text("DisplayName", each.name), text("Description", each.help))
        for number, each in enumerate(function.arguments)
    )
    names = text("DisplayName", function.name) + text("CompatibilityName", function.name)
    if function.returns == "table":
        # Calc cannot compare or look up the labels in an add-in's table, but can in Basic's. With
        # a space after its name the add-in still gives help, and the formula goes to Basic.
        names = text("DisplayName", f"{function.name} ")
    return node(
        function.name,
        names,
        text("Description", f"{function.summary} {function.credit}".strip()),
        setting("Category", "Add-In"),
        group("Parameters", *parameters),
    )


def menu() -> str:
    items = (
        node(f"m{number}", text("Title", title), setting("URL", f"service:{COMMANDS}?{command}"))
        for number, (command, title) in enumerate(MENU.items())
    )
    ours = node(IDENTIFIER, text("Title", "eosheet"), IN_CALC, group("Submenu", *items))
    return configuration(
        "org.openoffice.Office.Addons", group("AddonUI", group("OfficeMenuBar", ours))
    )


def common_functions(functions: Sequence[Function]) -> list[str]:
    """For the menu, since Calc's wizard sorts by name, and lets an add-in name no category."""
    common = [
        f"{textwrap.shorten(each.signature, 120)}\n{each.summary}\n{each.example}".strip()
        for each in sorted(functions, key=lambda each: each.returns != "value")
        if each.common
    ]
    others = f"The other {len(functions) - len(common)} are in the Function Wizard, under Add-in."
    return [f"These are the functions that a course needs. {others}", *common]


def macros_on_events(**macros: str) -> str:
    bindings = (
        node(event, setting("BindingURL", f"macro:///eosheet.PlainNames.{macro}"))
        for event, macro in macros.items()
    )
    return configuration(
        "org.openoffice.Office.Events", group("ApplicationEvents", group("Bindings", *bindings))
    )


def job_on_events(events: Sequence[str]) -> str:
    """Unlike a macro, a job shares its event with whatever else the user has bound to it."""
    job = node(EVENTS, setting("Service", EVENTS), IN_CALC)
    listed = group("JobList", node(EVENTS))
    bindings = (f'<node oor:name="{event}" oor:op="fuse">{listed}</node>' for event in events)
    return configuration(
        "org.openoffice.Office.Jobs", group("Jobs", job) + group("Events", *bindings)
    )


def configuration(component: str, content: str) -> str:
    package, _, name = component.rpartition(".")
    return (
        '<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" '
        f'oor:name="{name}" oor:package="{package}">{content}</oor:component-data>'
    )


def group(name: str, *children: str) -> str:
    return f'<node oor:name="{name}">{"".join(children)}</node>'


def node(name: str, *children: str) -> str:
    return f'<node oor:name="{name}" oor:op="replace">{"".join(children)}</node>\n'


def setting(name: str, value: str) -> str:
    return f'<prop oor:name="{name}"><value>{value}</value></prop>'


def text(name: str, value: str) -> str:
    """Every language falls back on en-US."""
    safe = escape(NOT_XML.sub(" ", value))
    return f'<prop oor:name="{name}"><value xml:lang="en-US">{safe}</value></prop>'
