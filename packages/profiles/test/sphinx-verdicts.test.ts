// The verdicts are those of Sphinx 9.1 with MyST-Parser 5.0.
import { expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'
import { pick } from '../../../test/support/hosts.js'

const conf = (more = '', extensions = '') => ({
  'conf.py': `extensions = ["myst_parser", ${extensions}]\n${more}`,
})

/** Each line that says BROKEN must have a finding, and no other. */
async function expectVerdicts(files) {
  const broken = Object.entries(files).flatMap(([path, text]) =>
    text.split('\n').flatMap((line, index) => (line.includes('BROKEN') ? `${path}:${index + 1}` : [])),
  )
  const found = (await folderOf(files).findings()).map((each) => each.replace(/:\d+ .*/s, ''))
  expect(found).toEqual(broken)
}

async function rendered(files, page = 'index') {
  const site = folderOf(files)
  await site.markmoor('render . --out _build')
  return (selector) => pick(site.text(`_build/${page}.html`), selector)
}

test('a built page is reached by a reference or raw HTML, and by no Markdown link', () =>
  expectVerdicts({
    ...conf('myst_enable_extensions = ["attrs_inline"]\nhtml_static_path = ["_static"]'),
    'index.md': `# A
[BROKEN](b.html)
[BROKEN](b#c)
[BROKEN](genindex.html)
[BROKEN](sec:gone)
[a](sec:b) <mailto:a@example.org>
<img alt="BROKEN" src="a.svg">
[a](#name) [a](name) {doc}\`b\` [a](b.html){.external} <a href="b.html#c">a</a> [a](own.html)
![](a.svg) <img src="_static/s.svg">`,
    'b.md': '(sec:b)=\n# B\n(name)=\n## C',
    'own.html': '',
    'a.svg': '',
    '_static/s.svg': '',
  }))

test("html_image copies a raw image's file", () =>
  expectVerdicts({
    ...conf('myst_enable_extensions = ["html_image"]'),
    'index.md': '# A\n\n<img src="a.svg">\n\n<img alt="BROKEN" src="b.svg">',
    'a.svg': '',
  }))

const USES = '# A\n## Use\n## Use\n## Use\n## A -- b\n'

test('a repeated slug grows, unless the style names Sphinx 5', async () => {
  const config = conf('myst_heading_anchors = 2')
  await expectVerdicts({
    ...config,
    'index.md': `${USES}[a](#use-1-2) [a](b.md#use-1-2) [a](#a----b)\n[BROKEN](#use-2)`,
    'b.md': USES,
  })
  await expectVerdicts({
    ...config,
    'markmoor.config.json': '{ "style": { "name": "sphinx", "version": 5 } }',
    'index.md': `${USES}[BROKEN](#use-1-2)\n[a](#use-2)`,
  })
})

test('a label outranks a slug', async () => {
  const page = await rendered({
    ...conf('myst_heading_anchors = 2'),
    'index.md': '# A\n(use)=\nText\n## Use\n[a](#use)',
  })
  expect(page('main p a @href')).toEqual(['#use'])
})

test('autosectionlabel takes a prefix and a depth', () =>
  expectVerdicts({
    ...conf(
      'autosectionlabel_prefix_document = True\nautosectionlabel_maxdepth = 2',
      '"sphinx.ext.autosectionlabel"',
    ),
    'index.md': "# A\n{ref}`sub/b:What's new`\n{ref}`BROKEN <What's new>`\n{ref}`BROKEN <sub/b:Deep>`",
    'sub/b.md': "# B\n## What's new\n### Deep",
  }))

test('what autodoc may describe is not checked', () =>
  expectVerdicts({
    ...conf('', '"sphinx.ext.autodoc"'),
    'index.md': '# A\n[](#Boat.row)\n```{eval-rst}\n.. autoclass:: Boat\n```',
    'b.md': '# B\n[BROKEN](#row)',
  }))

test("a page's front matter changes how it alone is read", async () => {
  const text = '# A\n## 1. B\n[a](#1-b) $x$ [c]{.loud} *{{ d }}*\n\nEbb\n: Out.'
  const files = {
    ...conf(),
    'a.md': text.replace('[a]', '[BROKEN]'),
    'index.md': `---\nmyst:\n  heading_anchors: 2\n  enable_extensions: [deflist, dollarmath, attrs_inline, substitution]\n  substitutions: { d: e }\n---\n${text}`,
    'z.md': text.replace('[a]', '[BROKEN]'),
  }
  await expectVerdicts(files)
  const selector = 'dt, .loud, .katex annotation, .math-inline:not(:has(.katex))'
  expect((await rendered(files))(selector)).toEqual(['x', 'c', 'Ebb'])
  expect((await rendered(files))('em')).toEqual(['e'])
  expect((await rendered(files, 'z'))(selector)).toEqual([])
})

test.each([
  ['', '“It’s” – so… (c) --a'],
  ['smartquotes = False', '"It\'s" -- so... (c) --a'],
  ['language = "de"\nsmartquotes_action = "q"', '„It’s“ -- so... (c) --a'],
])('punctuation under %j', async (settings, text) => {
  const page = await rendered({ ...conf(settings), 'index.md': '# A\n"It\'s" -- so... (c) `--a`' })
  expect(page('main > p')).toEqual([text])
})

test('a book has appendices, its own separator and a shared count', async () => {
  const chapter = '# T\n$$a$$ (LABEL)\n\n```{prf:theorem}\na\n```\n```{prf:lemma}\nb\n```'
  const files = {
    '_config.yml': 'sphinx: { config: { math_numsep: "-", prf_realtyp_to_countertyp: { lemma: theorem } } }',
    '_toc.yml': `root: index
defaults: { numbered: true }
parts: [{ chapters: [{ file: a }] }, { style: alphaupper, chapters: [{ file: b }] }]`,
    'index.md': '# Book',
    'a.md': chapter.replace('LABEL', 'a'),
    'b.md': chapter.replace('LABEL', 'b'),
  }
  const selector = 'h1, .eqno, .markmoor-statement-title'
  expect((await rendered(files, 'a'))(selector)).toEqual(['1. T', '(1-1)', 'Theorem 1.1', 'Lemma 1.2'])
  expect((await rendered(files, 'b'))(selector)).toEqual(['A. T', '(A-1)', 'Theorem A.1', 'Lemma A.2'])
})

test('a part may count from the start again, and have a style for each level', async () => {
  const site = folderOf({
    '_config.yml': '',
    '_toc.yml': `root: index
defaults: { numbered: true }
parts:
  - chapters: [{ file: a }]
  - { restart_numbering: true, chapters: [{ file: b }] }
  - { style: [romanlower, alphalower], chapters: [{ file: c }] }`,
    ...Object.fromEntries(['index', 'a', 'b', 'c'].map((name) => [`${name}.md`, '# T\n## S'])),
  })
  await site.markmoor('render . --out _build')
  const numbers = (name) => pick(site.text(`_build/${name}.html`), 'main h2')
  expect(['a', 'b', 'c'].flatMap(numbers)).toEqual(['1.1. S', '1.1. S', 'i.a. S'])
})

test('a myst.yml takes its contents from the files that it extends, and its links as mystmd does', () =>
  expectVerdicts({
    'myst.yml':
      'extends: [parts/toc.yml]\nproject: { error_rules: [{ rule: link-resolves, severity: ignore, keys: [/robots.txt] }] }',
    'parts/toc.yml':
      'extends: ../myst.yml\nproject: { toc: [{ file: index.md }, { file: b.md }, { file: c.ipynb }] }',
    'index.md': '# A\n[a](b.md#code:one) [](#img:two) [a](/robots.txt) [a](#page) [](#b)\n[BROKEN](draft.md)',
    'b.md': '---\nlabel: page\n---\n# B\n(code:one)=\n````{note}\n```{tip}\nText\n````',
    'c.ipynb': JSON.stringify({ cells: [{ cell_type: 'code', source: ['#| label: img:two\n'] }] }),
    'draft.md': '# Draft',
  }))

test("a page's title may come from its front matter, and a pattern has sets", async () => {
  const page = await rendered({
    ...conf('exclude_patterns = ["c[!1].md"]'),
    'index.md':
      '---\ntitle: Tides\nmyst: { title_to_header: true }\n---\n```{toctree}\n:glob:\nc[0-9]\n```\n{doc}`../c1`',
    'c1.md': '# One',
    'c2.md': '# Two',
    'cx.md': '# Other',
  })
  expect([page('main h1 @id'), page('main li a, main > p a')]).toEqual([['tides'], ['One', 'One']])
})

test('a fragment may name a page', async () => {
  const files = { ...conf(), 'index.md': '# A\n[a](#b)\n\n[BROKEN](#c)', 'b.md': '# Other' }
  await expectVerdicts(files)
  expect((await rendered(files))('main p a @href')).toEqual(['b.html', '#c'])
})

test('a fence ends where MyST ends it, and is a fault only if it takes a heading with it', async () => {
  const files = {
    ...conf('myst_enable_extensions = ["colon_fence"]'),
    'index.md': [
      '# A',
      '```{note}\n```{tip}\none\n```',
      '## B',
      ':::{note}\n```python\ntwo\n:::',
      '## C',
      '````{note}\n```{tip}\nthree\n````',
      ':::{note}\n:::{tip}\nfour\n:::\n:::',
      '- ```{tip}\n  five',
      ':::wide\nsix\n:::',
      '```{note} BROKEN\n## D',
    ].join('\n\n'),
  }
  await expectVerdicts(files)
  const page = await rendered(files)
  expect([page('main > h2 @id'), page('main > p')]).toEqual([['b', 'c'], ['six']])
})

test("markup of the project's own may have a name of ours", async () => {
  const example = '```{example}\n:reverse:\na\n```'
  await expectVerdicts({
    ...conf(
      'def setup(app):\n    app.add_crossref_type("role", "team")\n    # app.add_role("terms", a)',
      '"sphinx_examples"',
    ),
    'index.md': `# A\n\`\`\`{role} First Mate\n\`\`\`\n{team}\`a\`\n{terms}\`BROKEN\`\n${example}
\`\`\`{prf:example}\n:reverse: BROKEN\na\n\`\`\``,
  })
  await expectVerdicts({ ...conf(), 'index.md': example.replace(':reverse:', ':reverse: BROKEN') })
})

// mystmd 1.8 follows each of these links, but for those that say BROKEN.
test.each([
  '[](#boats-b)',
  '[a](#boats-b)',
  '[@boats-a]',
  '{numref}`boats-a`',
  '{ref}`Ebb`',
  '[a](#ebb)',
  '[a](b.md#EBB)',
  '[a](c.md#ebb)',
  '[a](c.md#boats)',
  '```{list-table}\n* - a\n  - b\n* - c\n```',
  '[BROKEN](c.md#flood)',
  '[BROKEN](#ebb-a)',
])('in a myst.yml project, %j has the verdict of mystmd', (source) =>
  expectVerdicts({
    'myst.yml': 'project: {}',
    'index.md': `# A\n\n${source}`,
    'b.md': '# B\n## Ebb\n:::{figure}\n:label: boats\n![](a.svg)\n![](a.svg)\n\nBoats\n:::',
    'c.md': '# C',
    'a.svg': '',
  }),
)

test('a page of a myst.yml project ends with what it cites', async () => {
  const site = folderOf({
    'myst.yml': 'project: {}',
    'a.bib': '@misc{a, title = {Ebb}}\n@misc{b, title = {Flood}}\n@misc{c, title = {Neap}}',
    'index.md': '# A\n\n[@b] and @a',
    'own.md': '# B\n\n```{bibliography}\n```\n\n{cite}`c`',
    'none.md': '# C\n\nAsk @someone.',
  })
  await site.markmoor('render . --out _build')
  const shown = (page) => pick(site.text(`_build/${page}.html`), '.markmoor-bibliography :is(.rubric, dd)')
  expect(['index', 'own', 'none'].map(shown)).toEqual([['References', 'Flood.', 'Ebb.'], ['Neap.'], []])
})
