// Where the generator is not known, nothing is reported or written that rests on a guess.
import { execFileSync } from 'node:child_process'
import { existsSync, rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'

const ZOLA = { 'site/config.toml': 'base_url = "https://example.org"' }
const PAGES = {
  'site/content/FAQ.md': '# Questions\n\n## Salt & pepper\n\n## Café\n',
  'site/content/gear/ropes.md': '# Ropes\n',
  'site/static/moon.png': '',
}
const START = 'site/content/start.md'
const siteWith = (start, more = ZOLA) => folderOf({ ...PAGES, ...more, [START]: start })
const needs = (name) => ({ 'site/package.json': JSON.stringify({ devDependencies: { [name]: '1' } }) })

describe('a sign of a generator', () => {
  const page = '[a](FAQ.md#salt-pepper)'

  test.each([
    ['Zola', ZOLA],
    ['Pelican', { 'pelicanconf.py': '' }],
    ['Pelican', { 'requirements.txt': 'markdown\npelican==4.9' }],
    ['mdBook', { 'site/book.toml': '' }],
    ['Nextra', { ...needs('nextra'), 'site/next.config.mjs': '' }],
    ['Eleventy', needs('@11ty/eleventy')],
    ['Middleman', { Gemfile: "gem 'middleman'" }],
    ['Docsify', { 'site/content/index.html': '<script>window.$docsify = {}</script>' }],
    ['Gatsby', { 'web/gatsby-config.js': '' }],
    ['Zola', { ...ZOLA, 'api/mkdocs.yml': 'site_name: T' }],
  ])('of %s holds back an edit, whichever folder is named: %j', async (title, files) => {
    const { markmoor, text } = siteWith(page, files)
    for (const path of ['.', 'site/content', START]) {
      const { err } = await markmoor(`check ${path} --fix`)
      expect(err).toContain(
        `${START}:1:5: not changed: "FAQ.md#salt-pepper" might become "FAQ.md#salt--pepper".`,
      )
      expect(err.match(/is a sign of [\w.]+/g)).toEqual([`is a sign of ${title}`])
      expect(err).toMatch(/--built.*--style.*--profile/)
    }
    expect(text(START)).toBe(page)
  })

  test.each([
    [{ 'site/config.toml': 'port = 1' }],
    [{ 'site/package.json': '{ "keywords": ["next"], "peerDependencies": { "astro": "5" } }' }],
    [{ 'requirements.txt': 'pelican-tools' }],
    [{ 'examples/blog/book.toml': '' }],
  ])('is not %j', async (files) => {
    const { markmoor, text } = siteWith(page, files)
    await markmoor('check --fix')
    expect(text(START)).toBe('[a](FAQ.md#salt--pepper)')
  })

  test('may be a URL that names no file, and several of them are no findings', async () => {
    const one = siteWith(`[a](/faq/) ${page}`, {})
    expect((await one.markmoor('check site/content --fix')).err).toContain('The URL "/faq/" names no file')
    expect([one.text(START), (await one.findings('site/content')).length]).toEqual([`[a](/faq/) ${page}`, 2])
    expect(await siteWith('[a](/faq/) [a](/tags/) [a](/2024/x/)', {}).findings()).toEqual([])
  })

  test('may be a top that is below the folder which is checked', async () => {
    const { markmoor, text } = siteWith('[a](/gear/ropes.md#ropes)', {})
    expect((await markmoor('check --fix')).out).toContain('There is no page or file')
    expect(text(START)).toBe('[a](/gear/ropes.md#ropes)')
  })
})

describe('check', () => {
  test.each([
    '[a](/faq/#anything)',
    '[a](../faq/)',
    '[a](/feed.xml)',
    '![a](moon.png)',
    '[a](@/gear/ropes.md) [a]({filename}/gear/ropes.md) [a](ropes.md)',
    '[a](FAQ.md#salt-and-pepper) [a](FAQ.md#Salt_Pepper) [a](FAQ.md#caf) [a](FAQ.md#cafe)',
    '## 1. Own\n\n[a](#own) [a](#_1-own)',
    '## Title [#own]\n\n[a](#own)',
    '{{ x }} {% tabs() %}\n\n[a](#tab-1)',
    'Press {kdb}`Esc`.',
  ])('counts %j as not checked', async (page) => {
    const site = siteWith(page)
    const { status, err } = await site.markmoor('check --unchecked')
    expect([status, err]).toEqual([0, expect.stringMatching(/not checked: .*Links: \d+ checked, [1-4] not/s)])
    expect(await site.findings('--profile none')).not.toEqual([])
  })

  test.each([
    '[a](gone.md)',
    '[a](./ropes.md)',
    '![a](gone.png)',
    '[a](FAQ.md#sugar)',
    '[a](#own)',
    '[a](www.example.org)',
  ])('reports %j, which no generator would mend', async (page) =>
    expect(await siteWith(page).findings()).toHaveLength(1),
  )

  test('reports our markup where the site runs Markmoor', async () => {
    const files = { 'site/eleventy.config.js': "import markmoor from 'markmoor/eleventy'" }
    expect(await siteWith('Press {kdb}`Esc`.', files).findings()).toHaveLength(1)
  })
})

describe('--fix', () => {
  test.each([
    ['[a](/faq/#café)', '', undefined],
    ['[a](gear/Ropes)', '', undefined],
    ['[a](../ropes/#ropes)', '', undefined],
    ['[a](FAQ.md#CAFÉ)', '', undefined],
    ['[a](/faq/)', '--style github --root site/content', undefined],
    ['[a](faq.md#salt-pepper)', '', '[a](FAQ.md#salt-pepper)'],
    ['[a](./ropes.md) [a](FAQ.md##café)', '', '[a](./gear/ropes.md) [a](FAQ.md#café)'],
    ['[a](FAQ.md#salt-pepper)', '--style github', '[a](FAQ.md#salt--pepper)'],
    ['[a](/faq/)', '--profile none', '[a](/FAQ/)'],
  ])('of %j with %j makes %j', async (before, flags, after) => {
    const { markmoor, text } = siteWith(before)
    await markmoor(`check site/content --fix ${flags}`)
    expect(text(START)).toBe(after ?? before)
  })

  test.each([
    ['{{#include parts/note.md}}', 'parts/note.md'],
    ['{% include "note.md" %}', 'parts/note.md'],
    ["import Note from './parts/note.md'", 'parts/note.md'],
    ['', '_includes/note.md'],
  ])('leaves the paths of a file that %j may pull in from %s', async (page, part) => {
    const file = `site/content/${part}`
    const { markmoor, text } = siteWith(page, { ...ZOLA, [file]: '[a](./FAQ.md) [b](#own)' })
    const { status } = await markmoor('check --fix')
    expect([status, text(file)]).toEqual([0, '[a](./FAQ.md) [b](#own)'])
  })

  test("does not offer to take a generator's own start from a path", async () => {
    const { err } = await siteWith('[a](@/gear/ropes.md) [a]({filename}/FAQ.md)').markmoor('check --fix')
    expect(err).not.toContain('might become')
  })

  test('trusts pageUrl, but not to say that URLs keep their capitals', async () => {
    const { markmoor, text } = siteWith('[a](/faq/) [a](/GEAR/ropes/)', {
      ...ZOLA,
      ...config({ pageUrl: '/{route}/' }),
    })
    await markmoor('check site/content --fix')
    expect(text(START)).toBe('[a](/faq/) [a](/gear/ropes/)')
  })

  test('with --built takes its remedies from the HTML', async () => {
    const { markmoor, text } = siteWith(
      '[a](/FAQ/#salt--pepper)\n[b](@/FAQ.md#Cafe)\n[c](/faq/#cafe)\n[d](/gone/)',
      {
        ...ZOLA,
        'public/faq/index.html': '<h2 id="salt-pepper">Salt &amp; pepper</h2><h2 id="cafe">Café</h2>',
        'public/start/index.html': ['/FAQ/#salt--pepper', '/faq/#Cafe', '/faq/#cafe', '/gone/']
          .map((url) => `<a href="${url}">a</a>`)
          .join(''),
      },
    )
    const { out } = await markmoor('check site/content --built public --fix')
    expect(text(START)).toBe('[a](/faq/#salt-pepper)\n[b](@/FAQ.md#cafe)\n[c](/faq/#cafe)\n[d](/gone/)')
    expect(out.match(/warning: .*/g)).toEqual([expect.stringContaining('"/gone/"')])
  })

  test('with --built tells apart the definitions that lead to one page', async () => {
    const { markmoor, text } = siteWith('[a] [b]\n\n[a]: /faq/#One\n[b]: /faq/#Two', {
      ...ZOLA,
      'public/faq/index.html': '<h2 id="one">1</h2><h2 id="two">2</h2>',
      'public/start/index.html': '<a href="/faq/#One">a</a><a href="/faq/#Two">b</a>',
    })
    await markmoor('check site/content --built public --fix')
    expect(text(START)).toBe('[a] [b]\n\n[a]: /faq/#one\n[b]: /faq/#two')
  })

  test('leaves a URL under a config that could be read only in part', async () => {
    const page = '<a href="/b">b</a> [b](b.md)'
    const { markmoor, text } = folderOf({
      '.vitepress/config.js': 'export default { srcDir: folderOf(process) }',
      'a.md': page,
      'B.md': '',
    })
    expect((await markmoor('check --fix')).err).toContain('not changed: "/b" might become "/B".')
    expect(text('a.md')).toBe('<a href="/b">b</a> [b](B.md)')
  })

  test('--since writes no label, and advises none', async () => {
    const { markmoor, text, write, path, cwd } = siteWith('# A\n\n## Set up\n')
    rmSync(path('.git'), { recursive: true })
    for (const args of ['init -q', 'add -A', '-c user.name=T -c user.email=t@example.com commit -qm T'])
      execFileSync('git', args.split(' '), { cwd })
    write({ [START]: '# A\n\n## Installing\n' })
    const { out } = await markmoor('check --since HEAD --fix')
    expect([text(START), out]).toEqual([
      '# A\n\n## Installing\n',
      expect.stringContaining('put <a id="set-up">'),
    ])
  })
})

describe('mv', () => {
  const MOVE = 'mv site/content/FAQ.md site/content/help/FAQ.md --write'

  test.each([
    ['[a](/FAQ/)', '"/FAQ/" might become "/help/FAQ/"'],
    ['[a](/faq/#x)', '"/faq/#x" may need an edit'],
    ['[a](@/FAQ.md)', '"@/FAQ.md" may need an edit'],
    ['[a]({{ get_url(path="@/FAQ.md") }})', 'may need an edit'],
  ])('is held back by %j, and does not change it when forced', async (link, offer) => {
    const { markmoor, text, path } = siteWith(`${link} [b](FAQ.md)`)
    const { status, err } = await markmoor(MOVE)
    expect([status, err, existsSync(path('site/content/FAQ.md'))]).toEqual([
      1,
      expect.stringContaining(offer),
      true,
    ])
    await markmoor(`${MOVE} --force`)
    expect(text(START)).toBe(`${link} [b](help/FAQ.md)`)
  })

  test('is held back by the URL of a page that is named by its folder', async () => {
    const { markmoor } = siteWith('[a](/knots)', { ...needs('nextra'), 'site/app/knots/page.mdx': '' })
    expect((await markmoor('mv site/app/knots/page.mdx site/app/bends/ --write')).status).toBe(1)
  })

  test('is held back by a URL that counts from the page', async () => {
    const { status } = await siteWith('[a](../tags/)').markmoor(`mv ${START} site/content/gear --write`)
    expect(status).toBe(1)
  })

  test.each([
    ['FAQ.md b.md', { 'site/templates/base.html': '<a href="/faq/">' }, '/faq/'],
    ['FAQ.md b.md', { 'site/content/old.rst': '`a <{filename}/FAQ.md>`_' }, '/FAQ.md'],
    ['FAQ.md b.md', { 'site/content/_meta.js': 'export default { FAQ: "Help" }' }, 'FAQ:'],
    ['FAQ.md b.md', { [START]: '[a](https://example.org/faq/)' }, 'https://example.org/faq/'],
    ['FAQ.md b.md', { [START]: '<Card href={`/faq`} />' }, '{`/faq`}'],
    ['FAQ.md b.md', { [START]: '{{#include p/a.md}}', 'site/content/p/a.md': '[a](./FAQ.md)' }, './FAQ.md'],
    ['../static/moon.png ../static/b.png', { [START]: '---\nimage: /moon.png\n---' }, '/moon.png'],
    [
      'a.rs b.rs',
      { [START]: '```\n{{#include a.rs:2:9}}\n```', 'site/content/a.rs': '' },
      '{{#include a.rs:2:9}}',
    ],
    ['start.md gear/', { [START]: '{{#include a.rs}}', 'site/content/a.rs': '' }, '{{#include a.rs}}'],
    ['gear/ropes.md ropes.md', { [START]: '[a](/category/gear.html)' }, '/category/gear.html'],
    [
      'gear/ropes.md gear/b.md',
      { 'site/content/gear/a.md': '[a](../ropes/)', 'site/content/ropes.md': '' },
      '../ropes/',
    ],
    [
      'gear/index.md gear/b.md',
      { 'site/content/gear/index.md': '', 'site/content/gear/a.md': '[a](../)', 'site/content/index.md': '' },
      '../',
    ],
    ['FAQ.md faq/README.md', { [START]: '[a](FAQ.md)' }, 'FAQ.md'],
    ['FAQ.md _drafts/FAQ.md', { [START]: '[a](FAQ.md)' }, 'FAQ.md'],
    ['FAQ.md ../FAQ.md', { [START]: '[a](FAQ.md)' }, 'FAQ.md'],
  ])('%s is held back by %j', async (paths, files, trace) => {
    const { markmoor, path } = folderOf({ ...PAGES, ...ZOLA, ...files })
    const [from, to] = paths.split(' ').map((each) => `site/content/${each}`)
    const { err } = await markmoor(['mv', from, to, '--write'])
    expect([err, existsSync(path(from))]).toEqual([expect.stringContaining(`not changed: "${trace}"`), true])
  })

  test('mends links to sources, and passes over what only has a like name', async () => {
    const others = '[b](/tags/) [c](../old/FAQ.md) [d](https://example.com/faq/) `/faq/` Read the FAQ.'
    const { markmoor, text } = siteWith(`[a](FAQ.md) ${others}`, {
      ...ZOLA,
      'site/content/FAQ.md': '+++\npath = "/faq/"\n+++',
      'site/templates/base.html': '<Faq>Read the FAQ.</Faq>',
      'site/content/gear/ropes.md': '{{#include start.md}}\n\n```\n{{#include ../start.md}}\n```',
      'site/content/gear/start.md': '',
    })
    const { status, err } = await markmoor(MOVE)
    expect([status, text(START)]).toEqual([0, `[a](help/FAQ.md) ${others}`])
    expect(err).toContain('may need a redirect')
  })
})

test.each([
  ['', '--style NAME, and the form of id that it reads with --syntax NAME.'],
  ['--style github', 'name the form of id that it reads with --syntax NAME.'],
  ['--syntax braces', 'name the style of its ids with --style NAME.'],
])('pin with %j shows its guess and writes nothing', async (flags, remedy) => {
  const { markmoor, text } = siteWith('# A & b\n')
  expect((await markmoor(`pin ${START} ${flags}`)).out).toContain('+# A & b {#a--b}')
  const { status, err } = await markmoor(`pin ${START} --write ${flags}`)
  expect([status, err, text(START)]).toEqual([1, expect.stringContaining(remedy), '# A & b\n'])
  await markmoor(`pin ${START} --write --style python-markdown --syntax braces`)
  expect(text(START)).toBe('# A & b {#a-b}\n')
})

test('pin leaves the headings that are pulled in, and those that follow them', async () => {
  const part = 'site/content/part.md'
  const { markmoor, text } = siteWith('# A\n\n{{#include part.md}}\n\n## Use\n', {
    ...ZOLA,
    [part]: '## Use\n',
  })
  await markmoor('pin site --write --style github --syntax braces')
  expect([text(START), text(part)]).toEqual(['# A {#a}\n\n{{#include part.md}}\n\n## Use\n', '## Use\n'])
})
