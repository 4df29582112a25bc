"""Sphinx's settings. The pages are the README and docs/*.md, just as the repository shows them."""

import re
import shutil
from pathlib import Path

from docutils import nodes
from latex2mathml.converter import convert
from sphinx.util import logging

ROOT = Path(__file__).resolve().parents[2]

project = "eosheet"
root_doc = "README"
include_patterns = ["README.md", "docs/*.md"]
exclude_patterns = [path.name for path in ROOT.iterdir() if path.is_dir() and path.name != "docs"]

extensions = ["myst_parser"]
myst_enable_extensions = ["dollarmath"]
myst_fence_as_directive = ["math"]
myst_heading_anchors = 3
highlight_language = "none"
smartquotes = False  # a quotation mark may be copied into a formula

html_theme = "furo"
html_title = "eosheet"
html_static_path = ["static"]
html_css_files = ["manual.css"]
html_math_renderer = "mathml"
html_copy_source = html_show_copyright = html_use_index = False
html_theme_options = {"top_of_page_buttons": []}


def add_navigation(app, name, source):
    """The README's table of pages is the menu: a row in bold starts each reader's pages."""
    if name != root_doc:
        return
    table = source[0].partition("\n## Manual\n")[2]
    for reader, rows in re.findall(r"^\| \*\*(.+?)\*\*.*\n((?:\| \[.*\n)+)", table, re.M):
        links = re.findall(r"\[([^]]+)\]\((docs/[\w-]+)\.md\)", rows)
        pages = "".join(f"{title} <{page}>\n" for title, page in links)
        source[0] += f"\n```{{toctree}}\n:hidden:\n:caption: {reader}\n{pages}```\n"


def name_folders(app, name, source):
    """The site has a copy of each file that a page links to. For a folder it gives the path."""

    def link_or_path(link):
        target = (ROOT / name).parent.joinpath(link[1]).resolve()
        return f"`{target.relative_to(ROOT).as_posix()}/`" if target.is_dir() else link[0]

    source[0] = re.sub(r"\[[^]]+\]\(([\w./-]+)\)", link_or_path, source[0])


def index_functions(app, name, source):
    """So that a search for a function's name leads straight to its entry."""
    source[0] = re.sub(r"^### `(\w+)\(", r"```{index} !\1\n```\n\g<0>", source[0], flags=re.M)


def mathml(node, display):
    """Browsers typeset MathML themselves, so an equation needs no script and no network."""
    tex = node.astext().strip("`")  # GitHub's inline form is $`…`$
    tex = tex.replace("{aligned}", "{split}")  # the converter knows only the second
    tex = re.sub(r"(?<=[\w)}]) ?(?=\\(ln|exp)\b)", r"\\,", tex)  # nor does it space these
    tex = re.sub(r"\\ln ", r"\\ln\\,", tex)
    markup = convert(tex, display=display)
    if "\\" in markup:
        logging.getLogger(__name__).warning("cannot typeset %s", tex, location=node)
    # A browser would space a slash, and a minus sign after a bracket, as it does a plus.
    markup = markup.replace("<mo>&#x0002F;</mo>", "<mi>/</mi>")
    return re.sub(r"(&#x000(?:28|5B|3D);</mo><mo)(?=>&#x02212;)", r'\1 form="prefix"', markup)


def write_inline_math(writer, node):
    writer.body.append(mathml(node, "inline"))
    raise nodes.SkipNode


def write_block_math(writer, node):
    writer.body.append(mathml(node, "block"))
    raise nodes.SkipNode


def add_front_page(app, error):
    if not error:
        shutil.copyfile(app.outdir / "README.html", app.outdir / "index.html")


def setup(app):
    app.connect("source-read", add_navigation)
    app.connect("source-read", name_folders)
    app.connect("source-read", index_functions)
    app.connect("build-finished", add_front_page)
    app.add_html_math_renderer("mathml", (write_inline_math, None), (write_block_math, None))
