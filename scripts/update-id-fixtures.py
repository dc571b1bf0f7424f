#!/usr/bin/env python3
"""Regenerates packages/slug/fixtures/ids.json by running the real tools.

Needs pandoc, Hugo, Ruby with kramdown, and Python with docutils, Markdown 3.6 or later, pymdown-extensions and
markdown2. The JavaScript tools need no fixtures, since the tests run them.
"""

import json
import re
import subprocess
import sys
import tempfile
import unicodedata
from pathlib import Path

import docutils
import markdown
import markdown2
import pymdownx
from docutils import nodes
from docutils.core import publish_doctree
from markdown.extensions import toc
from pymdownx import slugs

FIXTURES = Path(__file__).resolve().parent.parent / "packages/slug/fixtures"
PYMDOWNX_SLUGIFY = slugs.slugify(case="lower")


def run(*command, stdin=None):
    return subprocess.run(command, input=stdin, capture_output=True, encoding="utf-8", check=True).stdout


def heading_ids(html):
    return re.findall(r'<h1 id="(.*?)"', html)


def python_markdown(headings, slugify, separator="-"):
    taken = set()
    return [toc.unique(slugify(heading, separator), taken) for heading in headings]


def docutils_ids(headings, auto_id_prefix, id_prefix=""):
    document = publish_doctree("", settings_overrides={"auto_id_prefix": auto_id_prefix, "id_prefix": id_prefix})
    return [document.set_id(nodes.section(names=[nodes.fully_normalize_name(heading)])) for heading in headings]


def markdown2_ids(headings, prefix=None):
    converter = markdown2.Markdown(extras=["header-ids"])
    converter.convert("")
    ids = [converter.header_id_from_text(heading, prefix, 1) for heading in headings]
    # Releases before 2.5.6 can repeat an id, and the older of them drop all but ASCII: no answer from those.
    if markdown2.__version_info__ < (2, 5, 6):
        letters = re.findall(r"[\w\s]", unicodedata.normalize("NFKD", "".join(headings)))
        if len(set(ids)) < len(ids) or not "".join(letters).isascii():
            return None
    return ids


def pandoc(source):
    output = run("pandoc", "--from", "markdown-smart", "--to", "json", stdin=source)
    return [block["c"][1][0] for block in json.loads(output)["blocks"] if block["t"] == "Header"]


def pandoc_ids(headings):
    as_entities = ("".join(f"&#{ord(character)};" for character in heading) for heading in headings)
    return pandoc("".join(f"# {heading}\n\n" for heading in as_entities))


def as_markdown(headings):
    """A page for the tools that make ids from the Markdown itself."""
    return "".join(f"# {heading}\n\n" for heading in headings)


def kramdown(source):
    script = "print Kramdown::Document.new(STDIN.read).to_html"
    return heading_ids(run("ruby", "-Eutf-8", "-rkramdown", "-e", script, stdin=source))


def kramdown_ids(headings):
    ids = kramdown(as_markdown(headings))
    # kramdown can give one id twice, which a slugger never does: no answer for such a page.
    return ids if len(set(ids)) == len(ids) else None


def hugo(source):
    files = {
        "config.toml": 'disableKinds = ["taxonomy", "term"]',
        "layouts/index.html": "{{ .Content }}",
        "content/_index.md": f"---\ntitle: Page\n---\n{source}",
    }
    with tempfile.TemporaryDirectory() as site:
        for name, text in files.items():
            Path(site, name).parent.mkdir(exist_ok=True)
            Path(site, name).write_text(text, "utf-8")
        run("hugo", "--quiet", "--source", site)
        return heading_ids(Path(site, "public/index.html").read_text("utf-8"))


# The options of createSlugger, and the tool that they must agree with.
TOOLS = [
    ({"style": "python-markdown"}, lambda page: python_markdown(page, toc.slugify)),
    ({"style": "python-markdown-unicode"}, lambda page: python_markdown(page, toc.slugify_unicode)),
    ({"style": {"name": "python-markdown", "separator": "_"}}, lambda page: python_markdown(page, toc.slugify, "_")),
    (
        {"style": {"name": "python-markdown-unicode", "separator": ""}},
        lambda page: python_markdown(page, toc.slugify_unicode, ""),
    ),
    ({"style": "docutils"}, lambda page: docutils_ids(page, "%")),
    ({"style": "docutils", "prefix": "du-"}, lambda page: docutils_ids(page, "%", "du-")),
    ({"style": "sphinx"}, lambda page: docutils_ids(page, "id")),
    ({"style": "sphinx", "prefix": "du-"}, lambda page: docutils_ids(page, "id", "du-")),
    ({"style": "markdown2"}, markdown2_ids),
    ({"style": "markdown2", "prefix": "doc-"}, lambda page: markdown2_ids(page, "doc")),
    ({"style": "pandoc"}, pandoc_ids),
    ({"style": "pymdownx"}, lambda page: python_markdown(page, PYMDOWNX_SLUGIFY)),
    ({"style": {"name": "pymdownx", "separator": "_"}}, lambda page: python_markdown(page, PYMDOWNX_SLUGIFY, "_")),
    ({"style": "kramdown"}, kramdown_ids),
    ({"style": "hugo"}, lambda page: hugo(as_markdown(page))),
]


def ids_of_markup(heading):
    """What the tools that read Markdown make of a heading with markup in it."""
    source = f"# {heading}\n\n[^note]: A note.\n\n[^7]: Another.\n"

    def toc_id(slugify):
        return heading_ids(markdown.markdown(source, extensions=[toc.TocExtension(slugify=slugify), "footnotes"]))[0]

    return {
        "python-markdown": toc_id(toc.slugify),
        "markdown2": heading_ids(markdown2.markdown(source, extras=["header-ids", "footnotes"]))[0],
        "pandoc": pandoc(source)[0],
        "pymdownx": toc_id(PYMDOWNX_SLUGIFY),
        "kramdown": kramdown(source)[0],
        "hugo": hugo(source)[0],
    }


def json_lines(rows):
    return "[\n" + ",\n".join(json.dumps(row, ensure_ascii=False) for row in rows) + "\n]"


def main():
    if markdown.__version_info__ < (3, 6):
        sys.exit(f"Markdown {markdown.__version__} reads headings in an older way. Install 3.6 or later.")
    headings = json.loads((FIXTURES / "headings.json").read_text("utf-8"))
    versions = {
        "Python": sys.version.split()[0],
        "Markdown": markdown.__version__,
        "markdown2": markdown2.__version__,
        "pymdown-extensions": pymdownx.__version__,
        "docutils": docutils.__version__,
        "pandoc": run("pandoc", "--version").split()[1],
        "kramdown": run("ruby", "-rkramdown", "-e", "print Kramdown::VERSION"),
        "Hugo": re.search(r"v([\d.]+)", run("hugo", "version"))[1],
    }
    pages = [
        {"page": name, "options": options, "ids": ids}
        for name, page in headings["pages"].items()
        for options, tool in TOOLS
        if (ids := tool(page)) is not None
    ]
    markup = [{"heading": heading, "ids": ids_of_markup(heading)} for heading in headings["markup"]]
    text = f'{{\n"versions": {json.dumps(versions)},\n"pages": {json_lines(pages)},\n"markup": {json_lines(markup)}\n}}\n'
    (FIXTURES / "ids.json").write_text(text, "utf-8")


if __name__ == "__main__":
    main()
