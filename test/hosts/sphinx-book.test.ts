// A book against the real Sphinx. Needs `sphinx-build` and MyST-Parser.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { pick } from '../support/hosts.js'
import { root, run, writeFiles } from '../support/project.js'
import { folderOf } from './support/build.js'

const markmoor = (cwd, ...args) =>
  execFileSync(process.execPath, [join(root, 'packages/cli/dist/markmoor.js'), ...args], {
    cwd,
    stdio: 'pipe',
  })
const toctree = (...lines) => `\`\`\`{toctree}\n${lines.join('\n')}\n\`\`\``
const things = (name) =>
  `$$a$$ (${name})\n\n\`\`\`{code-block} text\n:caption: A\n:name: code-${name}\n\na\n\`\`\``

const PAGES = {
  index: [
    '# Tides',
    things('i'),
    toctree('preface'),
    toctree(':numbered:', 'one', 'two'),
    toctree(':numbered: 1', 'end'),
  ],
  preface: ['# Preface', things('p'), '{eq}`s` {eq}`t` {numref}`code-e` {numref}`first` [](one.md#1-first)'],
  one: ['# One', things('o'), '(first)=\n## 1. First', things('f'), '# Another', '### Skipped', things('a')],
  two: [
    '# Two',
    toctree(':titlesonly:', ':glob:', 'sub*'),
    '## Last',
    things('t'),
    toctree(':hidden:', 'hidden'),
  ],
  sub: ['# Sub', things('s'), '## Deep', things('d')],
  'sub-b': ['# Sub B'],
  hidden: ['# Hidden', things('h')],
  end: ['# End', '## Unnumbered', things('e')],
}

function book(name, settings) {
  const folder = folderOf(name)
  writeFiles(folder, {
    ...Object.fromEntries(
      Object.entries(PAGES).map(([page, blocks]) => [`docs/${page}.md`, blocks.join('\n\n')]),
    ),
    'docs/conf.py': `extensions = ["myst_parser"]
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 2
html_permalinks = False
numfig = True
${settings}`,
  })
  return folder
}

test.each([0, 1, 2])(
  'numbers and contents are those of Sphinx, with numfig_secnum_depth = %i',
  async (depth) => {
    const folder = book(`sphinx-book-${depth}`, `numfig_secnum_depth = ${depth}`)
    await run(folder, ['sphinx-build', '-q', 'docs', 'theirs'])
    markmoor(folder, 'render', 'docs', '--out', 'ours')
    const shown = (page, body) => {
      const html = readFileSync(join(folder, `${page}.html`), 'utf8')
      return ['h1', 'h2', '.eqno', '.caption-number', 'a'].map((part) =>
        pick(html, part === 'h2' ? `${body} h2, ${body} h3` : `${body} ${part}`),
      )
    }
    for (const page of Object.keys(PAGES))
      expect(shown(`ours/${page}`, 'main'), page).toEqual(shown(`theirs/${page}`, '.body'))
  },
)

test('intersphinx reads our inventory', async () => {
  const folder = folderOf('sphinx-inventory')
  writeFiles(folder, {
    'ours/markmoor.config.json': '{"features": ["glossary"]}',
    'ours/guide/ä b.md':
      '# Große Flut\n\n(Set Up)=\n## Set *up*\n\n## Own {#own}\n\n```{glossary}\nEbb tide\n  Out.\n```',
    'theirs/conf.py': `extensions = ["sphinx.ext.intersphinx"]
intersphinx_mapping = {"tides": ("https://example.org/tides/", "objects.inv")}`,
    'theirs/index.rst': ':doc:`tides:guide/ä b` :ref:`tides:set up` :ref:`own` :term:`Ebb tide`',
  })
  writeFiles(folder, { 'theirs/objects.inv': markmoor(folder, 'index', 'ours', '--format', 'inv') })
  await run(folder, ['sphinx-build', '-q', '-W', 'theirs', 'built'])
  const html = readFileSync(join(folder, 'built/index.html'), 'utf8')
  expect(pick(html, '.body a')).toEqual(['Große Flut', 'Set up', 'Own', 'Ebb tide'])
  expect(pick(html, '.body a @href')).toEqual(
    ['', '#Set-Up', '#own', '#term-Ebb-tide'].map((id) => `https://example.org/tides/guide/ä%20b.html${id}`),
  )
})
