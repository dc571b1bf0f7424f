// Builds each project of examples/hosts against the packed tarball, with fixtures/guide.md among its pages.
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { pick } from '../support/hosts.js'
import { packRoot } from '../support/pack.js'
import { root } from '../support/project.js'
import { build, openPage, readPage } from './build.js'

// `code`, `image` and `math` select what only the host's own highlighter, image handling and math would write.
// `own` is what the example's own page must have.
const HOSTS = {
  'markdown-it': {
    pages: 'pages',
    code: '.hljs-keyword',
    image: 'img[src="./moon.svg"]',
    math: '.math-display, .math-inline',
    own: { h1: ['Markmoor in markdown-it #'], 'main > p a @href': ['#why'] },
  },
  remark: {
    pages: 'pages',
    code: '.hljs-keyword',
    image: 'img[src="./moon.svg"]',
    own: { h1: ['Markmoor in remark #'], 'main > p a': ['(1)'] },
  },
  vitepress: {
    pages: '.',
    outline: '.VPDocAsideOutline .outline-link',
    outlineNeedsScripts: true,
    code: '.shiki .line > span:first-child',
    image: 'img[src^="data:image/svg"]',
    own: {
      title: ['Markmoor in VitePress | VitePress'],
      '.custom-block.tip kbd kbd': ['Ctrl', 'S'],
      '.admonition.note p + p': ['Vue keeps the braces that name no substitution: 2.'],
      'main h2 .header-anchor @href': ['#salt-pepper', '#why'],
    },
  },
  eleventy: {
    pages: 'pages',
    folderOfGuide: 'guide',
    code: '.token.keyword',
    image: 'img[src="./moon.svg"]',
    own: { h1: ['Markmoor in Eleventy'], 'main > p': ['Liquid runs first, and knows this page as /.'] },
  },
  astro: {
    pages: 'src/content',
    outline: '.outline a',
    code: '.astro-code .line > span:first-child',
    image: 'img[src^="/_astro/moon."]',
    own: { title: ['Markmoor in Astro'], '.outline a @href': ['#salt-pepper'] },
  },
  docusaurus: {
    pages: 'docs',
    outline: '.theme-doc-toc-desktop a',
    code: '.token.keyword',
    image: 'img[src^="data:image/svg"]',
    tip: '.theme-admonition-tip',
    own: {
      'main h1': ['Markmoor in Docusaurus'],
      '.theme-admonition-tip kbd kbd': ['Ctrl', 'S'],
      '.theme-doc-toc-desktop a': ['Salt & pepper', 'Why it works'],
      '.theme-doc-toc-desktop a @href': ['#salt-pepper', '#why'],
    },
  },
  'react-markdown': {
    pages: 'pages',
    prefix: 'user-content-',
    code: 'pre[tabindex] > .language-js',
    image: 'img[loading=lazy]',
    math: '.math-display, .math-inline',
    own: { h1: ['Markmoor in react-markdown'], 'a @href': ['#user-content-why'] },
  },
  mdx: {
    pages: 'pages',
    extension: 'mdx',
    code: 'pre[tabindex] > .language-js',
    image: 'img[loading=lazy]',
    math: '.math-display, .math-inline',
    own: { h1: ['Markmoor in MDX'], '.admonition mark': ['2'], 'main a @href': ['#seasoning'] },
  },
}

const temporary = mkdtempSync(join(tmpdir(), 'markmoor-hosts-'))
let tarball = ''
beforeAll(async () => {
  tarball = await packRoot(temporary)
})
afterAll(() => rmSync(temporary, { recursive: true }))

test('every example is built', () => {
  expect(readdirSync(join(root, 'examples/hosts')).sort()).toEqual(Object.keys(HOSTS).sort())
})

describe.each(Object.entries(HOSTS))('%s', (name, host) => {
  const { prefix = '', math = '.katex', tip = '.admonition.tip' } = host
  const dist = join(temporary, name, 'dist')
  const sections = ['salt-pepper', 'salt-pepper_1', 'Setup.Now', 'setup', 'last'].map((id) => prefix + id)
  const linksTo = (...ids) => ids.map((id) => `#${prefix}${id}`)
  let log = ''
  let guide = ''
  const inGuide = (query) => pick(guide, `main ${query.replaceAll(', ', ', main ')}`)

  beforeAll(async () => {
    log = await build(name, join(temporary, name), tarball, host)
    guide = readPage(dist, 'guide')
  })

  test('builds with no warning about a page', () => {
    expect(log).not.toMatch(/(?:guide|index)\.mdx?\b/)
  })

  test("renders the example's own page", () => {
    const html = readPage(dist, 'index')
    for (const [query, texts] of Object.entries(host.own)) expect(pick(html, query), query).toEqual(texts)
  })

  test('has our ids, once each, and every in-page link arrives', () => {
    const ids = inGuide('[id] @id')
    expect(inGuide('h2 @id')).toEqual(sections)
    expect(ids).toEqual([...new Set(ids)])
    expect(ids).toContain(`${prefix}set-up-21`)
    expect(ids).toEqual(expect.arrayContaining(inGuide('a[href^="#"] @href').map((href) => href.slice(1))))
  })

  test.runIf(host.outline)("links the host's outline to our ids", async () => {
    const html = host.outlineNeedsScripts ? await openPage(dist, 'guide', host.outline) : guide
    const titles = ['Salt & pepper', 'Salt & pepper', 'Install it', 'Set up 2.1', 'The end']
    expect(pick(html, `${host.outline} @href`).slice(0, 5)).toEqual(sections.map((id) => `#${id}`))
    expect(pick(html, host.outline).slice(0, 5)).toEqual(titles)
  })

  test("applies the front matter's substitutions, and resolves references", () => {
    expect(inGuide('h1 em')).toEqual(['Kit'])
    expect(inGuide('h1[id], h1 > [id] @id')).toEqual([`${prefix}guide-to-moor-kit`])
    expect(inGuide('p')[0]).toBe('Release 2.1. See Set up 2.1, the end, (1) and the repeat.')
    expect(inGuide('p a @href')).toEqual(linksTo('setup', 'last', 'equation-half', 'salt-pepper_1'))
  })

  test('renders roles and directives, and nothing twice', () => {
    expect(inGuide('p')).toContain('Press Esc, choose File ‣ Save, and drink H2O at 14:05.')
    expect(inGuide('kbd, .menuselection, sub')).toEqual(['Esc', 'File ‣ Save', '2'])
    expect(inGuide(`${tip} em`)).toEqual(['once'])
    expect(inGuide(tip)[0]).toMatch(/^Shared name ?Said once\.$/)
    expect(inGuide('.admonition:not(.tip) > p + p')).toEqual([
      'From reStructuredText.',
      'From MyST, with print(x).',
    ])
    expect(inGuide('caption, th, td')).toEqual(['Prices', 'Item', 'Tea'])
    expect(inGuide('nav.table-of-contents')).toHaveLength(1)
    expect(inGuide('nav.table-of-contents a @href')).toEqual(
      expect.arrayContaining(sections.map((id) => `#${id}`)),
    )
    expect(inGuide('h2 a[href] ~ a[href]')).toEqual([])
    expect(pick(guide, 'main')[0]).not.toMatch(/:::|\{#|\/\*|\[\[toc|substitutions|\$\$|\(setup\)/)
  })

  test("sends a directive's code through the host's highlighter", () => {
    expect(inGuide(host.code)).toEqual([expect.stringMatching(/^const\b/)])
    expect(inGuide('p > code')).toEqual(['print(x)', '{{ kept }}'])
  })

  test("sends a figure's image through the host's image handling", () => {
    expect(inGuide(`figure ${host.image} @alt`)).toEqual(['The moon'])
    const [source] = inGuide('figure img @src')
    expect(source.startsWith('data:') || existsSync(join(dist, host.folderOfGuide ?? '', source))).toBe(true)
  })

  test('sets math, with its braces as written', () => {
    expect(inGuide(math)).toEqual([
      expect.stringContaining('\\frac{{1}}{2} < x^{{2}}'),
      expect.stringContaining('\\sqrt{{y}}'),
    ])
    expect(inGuide('.math .eqno')).toEqual(['(1)'])
  })
})
