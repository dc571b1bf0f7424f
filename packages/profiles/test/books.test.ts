import { inflateSync } from 'node:zlib'
import { indexSite } from 'markmoor/site'
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'
import { hosts, pick } from '../../../test/support/hosts.js'
import { theorems } from '../../features/src/index.js'
import { LiveIndex } from '../../integrations/src/shared/live-index.js'

const toctree = (...lines) => `\n\n\`\`\`{toctree}\n${lines.join('\n')}\n\`\`\`\n\n`
const figure = (name) => `\n\n\`\`\`{figure} https://example.org/a.png\n:name: ${name}\n\nA\n\`\`\`\n\n`

const BOOK = {
  'index.md': `# Tides${toctree(':numbered:', 'one', 'two/index')}`,
  'one.md': '# One\n\n(first)=\n## First\n\n$$a$$ (a)\n',
  'two/index.md': `# Two\n\n$$b$$ (b)${toctree('sub')}## Last\n\n$$d$$ (d)${figure('late')}`,
  'two/sub.md': `# Sub\n\n## Deep\n\n$$c$$ (c)${figure('early')}{eq}\`a\` {eq}\`d\` {numref}\`late\` {numref}\`first\``,
}

describe.each(Object.entries(hosts))('in %s', (_, host) => {
  async function book(files, options = { numberFigures: true }) {
    const site = JSON.parse(JSON.stringify(await indexSite(folderOf(files).cwd, options)))
    return (path, selector, text = files[path]) => pick(host({ ...options, site })(text, path).html, selector)
  }

  test('numbers run through a chapter and the pages that it lists', async () => {
    const page = await book(BOOK)
    expect(page('two/sub.md', 'h1, h2')).toEqual(['2.1. Sub', '2.1.1. Deep'])
    expect(page('two/index.md', 'h1, h2')).toEqual(['2. Two', '2.2. Last'])
    expect(page('two/sub.md', '.eqno, .caption-number')).toEqual(['(2.2)', 'Fig. 2.1'])
    expect(page('two/sub.md', 'p > a')).toEqual(['(1.1)', '(2.3)', 'Fig. 2.2', 'Section 1.1'])
    expect(page('index.md', 'h1')).toEqual(['Tides'])
  })

  test.each([
    [[], ['One', 'First', 'Two', 'Sub', 'Deep', 'Last']],
    [[':titlesonly:'], ['One', 'Two', 'Sub']],
    [[':maxdepth: 2'], ['One', 'First', 'Two', 'Sub', 'Last']],
    [[':numbered: 2'], ['1. One', '1.1. First', '2. Two', '2.1. Sub', 'Deep', '2.2. Last']],
  ])('a toctree with %j takes in those of its pages', async (options, expected) => {
    const page = await book({ ...BOOK, 'index.md': `# Tides${toctree(...options, 'one', 'two/index')}` })
    expect(page('index.md', 'nav a')).toEqual(expected)
  })

  test('hidden toctrees need includehidden, and a circle ends', async () => {
    const page = await book({
      'a.md': `# A${toctree('b')}${toctree(':includehidden:', 'b')}`,
      'b.md': `# B${toctree(':hidden:', 'c')}`,
      'c.md': `# C${toctree('a', 'b')}`,
    })
    expect(page('a.md', 'nav a')).toEqual(['B', 'B', 'C', 'A', 'B'])
    expect(page('b.md', 'nav')).toEqual([])
  })

  test('each page counts from 1 where no toctree is numbered', async () => {
    const page = await book({ ...BOOK, 'index.md': `# Tides${toctree('one', 'two/index')}` })
    expect(page('two/sub.md', '.eqno')).toEqual(['(1)'])
  })

  test("a feature's kinds and subequations are numbered, and numberWithin says how deep", async () => {
    const sub =
      '\\begin{subequations}\n\\begin{align}\na \\\\\nb \\label{s}\n\\end{align}\n\\end{subequations}'
    const page = await book(
      {
        ...BOOK,
        'one.md': `# One\n\n## A\n\n## B\n\n${sub}\n\n\`\`\`{lemma}\n:label: l\nIt holds.\n\`\`\``,
        'other.md': '{eq}`s` {numref}`l`',
      },
      { features: [theorems()], numberWithin: 2 },
    )
    expect(page('other.md', 'a')).toEqual(['(1.2.1b)', 'Lemma 1.2.1'])
  })

  test('a page whose title is in its front matter is one chapter', async () => {
    const page = await book({ ...BOOK, 'one.md': '---\ntitle: One\n---\n## A\n\n## B' })
    expect(page('index.md', 'nav a').slice(0, 4)).toEqual(['1. One', '1.1. A', '1.2. B', '2. Two'])
  })

  test('a page that has grown since the index was made repeats no number', async () => {
    const page = await book(BOOK)
    expect(page('one.md', '.eqno', `${BOOK['one.md']}\n$$z$$ (z)`)).toEqual(['(1.1)', '(1.2)'])
  })

  test('a page gives itself a chapter number, in a book or with no index', async () => {
    const text = '::sectnum{chapter=A}\n\n# One\n\n## First\n\n$$a$$ (a)\n\n## Second\n\n$$e$$ (e)'
    const shown = ['A One', 'A.1 First', '(A.1)', 'A.2 Second', '(A.2)']
    expect(pick(host({})(text).html, 'h1, h2, .eqno')).toEqual(shown)
    expect(pick(host({ numberWithin: 2 })(text).html, '.eqno')).toEqual(['(A.1.1)', '(A.2.1)'])
    const page = await book({ ...BOOK, 'one.md': text })
    expect(page('one.md', 'h1, h2, .eqno')).toEqual(shown)
    expect(page('two/index.md', 'h1')).toEqual(['1. Two'])
  })
})

test('the live index names the pages whose numbers an edit moves', () => {
  const folder = folderOf({ ...BOOK, 'two/sub.md': '# Sub' })
  const live = new LiveIndex({ root: folder.cwd }, { folder: folder.cwd, urlOf: (path) => path })
  live.refresh()
  expect(live.refresh()).toEqual([])
  folder.write({ 'index.md': `# Tides${toctree(':numbered:', 'two/index', 'one')}` })
  expect(live.refresh()).toContain(folder.path('two/sub.md'))
  expect(live.index.pages['two/sub.md'].book.number).toBe('1.1')
})

test('check and render know the numbers, also of one page', async () => {
  const folder = folderOf({ ...BOOK, 'markmoor.config.json': '{"numberFigures": true}' })
  folder.write({ 'one.md': `${BOOK['one.md']}\n{numref}\`first\``, 'two/sub.md': '# Sub' })
  expect(await folder.findings()).toEqual([])
  expect(pick((await folder.markmoor('render two/sub.md')).out, 'h1')).toEqual(['2.1. Sub'])
})

test("a preview has the book's contents, and the pages before and after", async () => {
  const folder = folderOf(BOOK)
  await folder.markmoor('render . --out out')
  const sub = folder.text('out/two/sub.html')
  expect(pick(sub, '.book-contents a')).toEqual(['Tides', '1. One', '2. Two', '2.1. Sub'])
  expect(pick(sub, '[aria-current]')).toEqual(['2.1. Sub'])
  expect(pick(folder.text('out/one.html'), '.book-contents a')).toEqual(['Tides', '1. One', '2. Two'])
  expect(pick(folder.text('out/one.html'), '.book-neighbours a @href')).toEqual([
    'index.html',
    'two/index.html',
  ])
})

test('an inventory has the pages, the labels, the terms and the ids that one page writes', async () => {
  const { cwd } = folderOf({
    'markmoor.config.json': '{"features": ["glossary"]}',
    'a b.md': '# A\n\n(Set Up)=\n## Set up\n\n## X {#lone}\n\n## Y {#twice}\n\n$$a$$ (a)',
    'index.md': '# Tides\n\n## Y {#twice}\n\n```{glossary}\nEbb\n  Out.\n```',
  })
  const { main } = await import('../../cli/src/main.js')
  let bytes = Buffer.alloc(0)
  const out = (written) => {
    bytes = written
  }
  await main(['index', '.', '--format', 'inv'], { cwd, out, err() {}, showsProgress: false })
  const start = bytes.indexOf('zlib.\n') + 6
  expect(bytes.toString('utf8', 0, start)).toMatch(/^# Sphinx inventory version 2\n# Project: Tides\n/)
  expect(
    String(inflateSync(bytes.subarray(start)))
      .trimEnd()
      .split('\n'),
  ).toEqual([
    'a b std:doc -1 a%20b.html A',
    'set up std:label -1 a%20b.html#Set-Up Set up',
    'index std:doc -1 index.html Tides',
    'Ebb std:term -1 index.html#term-Ebb -',
    'lone std:label -1 a%20b.html#lone X',
  ])
})
