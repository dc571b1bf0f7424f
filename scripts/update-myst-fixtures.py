#!/usr/bin/env python3
"""Regenerates packages/core/test/fixtures/myst-options.json: seeded option blocks, and what MyST-Parser reads in each.

Run it through .ci/with-tools, which has MyST-Parser. Blocks that it warns about are left out.
"""

import json
import random
from pathlib import Path

import myst_parser
from docutils.parsers.rst import Directive
from myst_parser.parsers.directives import parse_directive_text

FIXTURE = Path(__file__).resolve().parent.parent / "packages/core/test/fixtures/myst-options.json"
SEED, COUNT = 1, 400
NAMES = ["alt", "caption", "start-after", "end_before"]
WORDS = ["boat", "quay", "Fähre", "a:b", "C#", "it's", "50%", "<!-- x -->", "x-y", "(z)", "a,b", "$k$", "12px"]
ESCAPES = ['\\"', "\\\\", "\\n", "\\t", "\\u00e9", "\\x41"]
BODIES = [[], ["Body"], ["", "Body"], ["  Indented"], ["    k' = s k", "more"], ["", ":alt: late"], ["- item"]]

rng = random.Random(SEED)


class Probe(Directive):
    has_content = True
    option_spec = {name: lambda value: value or "" for name in NAMES}


def words(*extra):
    return " ".join(rng.choices(WORDS + list(extra) * 2, k=rng.randint(1, 3)))


def comment():
    return rng.choice(["", "", "", " # why", "   #why: 'not'", "  "])


def further(make, indent):
    """Up to two more lines of a value, each perhaps after a blank one."""
    lines = []
    for _ in range(rng.choice([0, 0, 1, 2])):
        lines += [""] * (rng.random() < 0.2) + [indent + make()]
    return lines


def value():
    """What follows a key's colon, and the lines below it."""
    indent = " " * rng.randint(1, 4)
    kind = rng.choice(["plain", "plain", "below", "empty", "single", "double", "block"])
    if kind == "empty":
        return [""]
    if kind == "block":
        line = lambda: rng.choice(["", "", "  "]) + words("# kept", "key: value", '"')
        return [" " + rng.choice(["|", ">", "|-", ">-", "|+"]) + comment(), indent + words(), *further(line, indent)]
    if kind in ("single", "double"):
        quote, extra = ("'", ['"', "\\n"]) if kind == "single" else ('"', ESCAPES)
        text = lambda: words("# kept", "key: value", *extra).replace("'", "''" if kind == "single" else "'")
        lines = [" " + quote + text(), *further(text, indent)]
        lines[-1] += quote
    elif kind == "below":
        lines = [comment(), indent + words(), *further(words, indent)]
    else:
        lines = [" " * rng.randint(1, 2) + words(), *further(words, indent)]
    lines[-1] += comment()
    return lines


def block():
    lines = []
    for name in rng.sample(NAMES, rng.randint(1, 3)):
        first, *rest = value()
        lines += ["# a remark"] * (rng.random() < 0.15) + [f"{name}:{first}", *rest] + [""] * (rng.random() < 0.1)
    indent = rng.choice(["", "", "  ", "    "])
    if rng.random() < 0.3:
        lines = ["---", *(line and indent + line for line in lines), "---"]
    else:
        lines = [rng.choice([indent, indent, indent, "\t"]) + ":" + line for line in lines]
    return "\n".join(lines + rng.choice(BODIES))


def main():
    cases = []
    while len(cases) < COUNT:
        content = block()
        read = parse_directive_text(Probe, "", content)
        if not read.warnings:
            cases.append(json.dumps([content, read.options, "\n".join(read.body)], ensure_ascii=False))
    listed = ",\n".join(cases)
    FIXTURE.write_text(f'{{"parser": "{myst_parser.__version__}", "cases": [\n{listed}\n]}}\n', encoding="utf-8")


if __name__ == "__main__":
    main()
