import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'
import { pick } from '../../../test/support/hosts.js'
import { COMPUTED, readPython } from '../src/sphinx/python.js'

const CONF = 'extensions = ["myst_parser"]\n'
const linesOf = async (site) => (await site.findings()).map((each) => each.replace(/:\d+ .*/s, ''))

async function preview(files) {
  const site = folderOf(files)
  const { err } = await site.markmoor('render . --out _build')
  expect(err).toContain('no findings')
  return Object.assign((page, selector) => pick(site.text(`_build/${page}.html`), selector), { site })
}

test.each([
  ['a = 1  # b = 2', { a: 1 }],
  ['a: list[str] = [\n"x", # y\n\'z\' "w",\n]', { a: ['x', 'zw'] }],
  ['"""\nb = 1\n"""\na = r"\\d" + "\\n"', { a: '\\d\n' }],
  ['v = "1"\na = {"k": (f"v{v}", None), "t": True}', { v: '1', a: { k: ['v1', null], t: true } }],
  ['a = {"x"}\nif b:\n    a.extend(("y",),)\na += ["z"]', { a: ['x', 'y', 'z'] }],
  ['a = dict(x=1)\na["y"] = 2\na.update({"z": 3})', { a: { x: 1, y: 2, z: 3 } }],
  ['a = f(1)\nb = 1 if c else 2\nd = [1][0]', { a: COMPUTED, b: COMPUTED, d: COMPUTED }],
])('conf.py: %j', (source, values) => {
  expect({ ...readPython(source).values }).toEqual(values)
})

describe('a project is found', () => {
  const readAs = async (files) => /as (\w+) does, by/.exec((await folderOf(files).markmoor('check')).err)?.[1]

  test.each([
    [{ 'docs/conf.py': CONF, 'docs/a.md': '# A' }],
    [{ 'docs/conf.py': '', 'docs/index.md': '# A' }],
    [{ '_config.yml': '', '_toc.yml': 'root: a', 'a.md': '# A' }],
    [{ 'myst.yml': '{ broken', 'a.md': '# A' }],
  ])('in %j', async (files) => expect(await readAs(files)).toBe('Sphinx'))

  test.each([
    [{ 'conf.py': 'project = "a"', 'index.rst': '', 'README.md': '# A' }],
    [{ 'docs/conf.py': CONF, 'docs/index.rst': '', 'README.md': '# A' }],
    [{ '_config.yml': 'title: Hexo', 'scaffolds/post.md': '', 'index.md': '# A' }],
  ])('but not in %j', async (files) => expect(await readAs(files)).toBeUndefined())
})

test('links are followed as MyST does', async () => {
  const site = folderOf({
    'conf.py': `${CONF}myst_heading_anchors = 2\nexclude_patterns = ["old"]`,
    'index.md': `# A
[a](b) [b](/b.md) [c](b.md#1-whats-new) [d](name) [e](data.csv) {any}\`b\` {{ jinja }}
[BROKEN](b.md#2-deep)

[BROKEN](old/b.md)

{ref}\`BROKEN\`

{BROKEN}\`a\``,
    'b.md': "(name)=\n# B\n## 1. What's new\n### 2. Deep",
    'old/b.md': '(name)=\n# B\n{ref}`gone`',
    'data.csv': '',
  })
  expect(await linesOf(site)).toEqual(['index.md:3', 'index.md:5', 'index.md:7', 'index.md:9'])
})

test("an included file's paths and names count as in Sphinx", async () => {
  const site = folderOf({
    'docs/conf.py': CONF,
    'docs/index.md': '```{include} ../README.md\n```\n\n```{include} /part.txt\n```',
    'docs/a.md': '(name)=\n# A',
    'docs/part.txt': '[a](name)',
    'README.md': '{doc}`a` [a](a.md) [b](docs/a.md) [c](name)',
  })
  expect(await site.findings('docs')).toEqual([])
})

test('what cannot be read is counted as not checked', async () => {
  const site = folderOf({
    'conf.py': `extensions = ["myst_parser", "own"]
myst_enable_extensions = ["substitution"]
myst_substitutions = load()
intersphinx_mapping = {"py": ("https://example.org", None)}`,
    'index.md': `(install)=\n# A
{doc}\`api\` {ref}\`in-rst\` [a](api.rst#b) {ref}\`py:x\` {ref}\`genindex\` {own}\`a\`

{ref}\`instal\`

{doc}\`nowhere\``,
    'api.rst': '.. _in-rst:\n\nAPI\n===\n',
  })
  expect(await linesOf(site)).toEqual(['index.md:5', 'index.md:7'])
  expect((await site.markmoor('check')).err).toMatch(/computes myst_substitutions[\s\S]* 6 not checked/)
})

test("a preview follows conf.py's settings", async () => {
  const page = await preview({
    'conf.py': `${CONF}myst_enable_extensions = ["deflist", "tasklist", "substitution", "dollarmath", "attrs_block"]
myst_substitutions = {"sea": "*North*"}
myst_heading_anchors = 2
numfig = True
numfig_format = {"table": "Tab. %s"}
math_eqref_format = "Eq. {number}"
extlinks = {"issue": ("https://example.org/%s", "bug %s")}`,
    'index.rst': 'Tides\n=====\n\n.. toctree::\n\n   a\n   b\n',
    'a.md': "# A\n## 1. What's new\n$$a$$ (a)\n\n{#own}\nText",
    'b.md': `# B
{{ sea }} {issue}\`7\` [](a.md#1-whats-new) {eq}\`b\` {numref}\`t\` [top](index) {ref}\`x <own>\`

Ebb
: Out.

- [x] Done

$$b$$ (b)

\`\`\`{csv-table} T
:name: t
a,b
\`\`\``,
  })
  expect(page('b', 'main p a')).toEqual(['bug 7', '1. What’s new', 'Eq. 2', 'Tab. 1', 'top', 'x'])
  expect(page('b', 'main p a @href')).toEqual(
    expect.arrayContaining(['a.html#what-s-new', 'index.html', 'a.html#own']),
  )
  expect(page('b', 'em, dt')).toEqual(['North', 'Ebb'])
  expect(page('b', 'input @type')).toEqual(['checkbox'])
  expect(page('index', '.book-contents a')).toEqual(['Tides', 'A', 'B'])
})

test('without numfig, a numbered book counts equations on each page', async () => {
  const page = await preview({
    'conf.py': CONF,
    'index.md': '# T\n```{toctree}\n:numbered:\na\n```',
    'a.md': '# A\n```{math}\n:label: a\na\n```',
  })
  expect(page('a', 'h1, .eqno')).toEqual(['1. A', '(1)'])
})

const PAGES = {
  'intro.md': '# Intro\n\n```{tableofcontents}\n```',
  'a.md': '# A\n\n## Own',
  'sub.md': '# Sub\n\n$$a$$ (a)',
  'b.ipynb': JSON.stringify({ cells: [{ cell_type: 'markdown', source: ['# B'] }] }),
  'c.md': '# C',
  'draft.md': '# Draft',
}

test.each([
  [
    '_toc.yml',
    {
      '_config.yml': 'only_build_toc_files: true',
      '_toc.yml': `root: intro
defaults: { numbered: true }
parts:
- { caption: First, chapters: [{ file: a, sections: [{ file: sub }] }] }
- { caption: Second, chapters: [{ file: b }, { file: c, title: Sea }] }`,
    },
  ],
  [
    'myst.yml',
    {
      'myst.yml': `project:
  numbering: { titles: true, headings: true }
  toc:
  - file: intro.md
  - { title: First, children: [{ file: a.md, children: [{ file: sub.md }] }] }
  - { title: Second, children: [{ file: b.ipynb }, { file: c.md, title: Sea }] }`,
    },
  ],
])("%s gives the book's order", async (_, config) => {
  const page = await preview({ ...PAGES, ...config })
  expect(page('sub', 'h1, .eqno')).toEqual(['1.2. Sub', '(1.1)'])
  expect(page('sub', '.book-contents p, .book-contents li > a')).toEqual([
    'Intro',
    'First',
    '1. A',
    '1.2. Sub',
    'Second',
    '2. B',
    '3. Sea',
  ])
  expect(page('intro', 'main nav a')).toEqual(['1. A', '2. B', '3. Sea'])
  expect(existsSync(page.site.path('_build/draft.html'))).toBe(false)
  expect(await page.site.findings()).toEqual([])
})

test('definition lists and task lists are read with no generator too', async () => {
  const { out } = await folderOf().markmoor('render -', 'Ebb\n: Out.\n\n- [ ] Sail')
  expect(pick(out, 'dt, dd, li:has(input)')).toEqual(['Ebb', 'Out.', 'Sail'])
})
