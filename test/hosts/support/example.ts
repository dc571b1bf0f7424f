// The tests that every project of examples/hosts passes, with fixtures/guide.md among its pages.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { pick } from '../../support/hosts.js'
import { read, writeFiles } from '../../support/project.js'
import { build, folderOf, install } from './build.js'
import { openPage, readPage } from './pages.js'

/**
 * Builds an example and tests it. In `host`:
 * - `pages` is the folder of its pages, `adapt` changes the guide's text for it, and `files` are written too.
 * - `code`, `image` and `math` select what only the host's own highlighter, image handling and math would write.
 * - `main`, `outline`, `tip` and `boxBodies` select the page's body, its outline, the tip, and the other boxes' text.
 * - `own` is what the example's own page must have.
 */
export function describeExample(name, host) {
  describe(`the example for ${name}`, () => testExample(name, host))
}

function testExample(name, host) {
  const { prefix = '', math = '.katex', tip = '.admonition.tip', adapt = (text) => text } = host
  const { boxBodies = '.admonition:not(.tip) > p + p', main = 'main' } = host
  const dist = join(folderOf(name), host.dist ?? 'dist')
  const sections = ['salt-pepper', 'salt-pepper_1', 'Setup.Now', 'setup', 'last'].map((id) => prefix + id)
  const linksTo = (...ids) => ids.map((id) => `#${prefix}${id}`)
  let log = ''
  let guide = ''
  const inGuide = (query) => pick(guide, `${main} ${query.replaceAll(', ', `, ${main} `)}`)

  beforeAll(async () => {
    const folder = await install(name)
    writeFiles(folder, {
      [`${host.pages}/guide.${host.extension ?? 'md'}`]: adapt(read('test/hosts/fixtures/guide.md')),
      [`${host.pages}/moon.svg`]: read('test/hosts/fixtures/moon.svg'),
      ...host.files,
    })
    log = await build(folder)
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
    expect(inGuide(boxBodies)).toEqual(['From reStructuredText.', 'From MyST, with print(x).'])
    expect(inGuide('caption, th, td')).toEqual(['Prices', 'Item', 'Tea'])
    expect(inGuide('nav.table-of-contents')).toHaveLength(1)
    expect(inGuide('nav.table-of-contents a @href')).toEqual(
      expect.arrayContaining(sections.map((id) => `#${id}`)),
    )
    expect(inGuide('h2 a[href] ~ a[href]')).toEqual([])
    expect(pick(guide, main)[0]).not.toMatch(/:::|\{#|\/\*|\[\[toc|substitutions|\$\$|\(setup\)/)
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
}
