import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import markmoor from 'markmoor/remark'
import remarkDirective from 'remark-directive'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { expect, onTestFinished, test } from 'vitest'
import { writeFiles } from '../../../test/support/project.js'
import { siteContext } from '../../site/src/profile/context.js'
import { starlight } from '../src/starlight/index.js'

function open({ astro = '', options = '', imports = '' }, pages = []) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'markmoor-starlight-')))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFiles(folder, {
    'astro.config.mjs': `${imports}\nimport starlight from '@astrojs/starlight'
export default { integrations: [starlight({ ${options} })], ${astro} }`,
    ...Object.fromEntries(pages.map((path) => [path, '---\ntitle: T\n---\n'])),
  })
  return starlight.open(siteContext(folder, join(folder, 'astro.config.mjs'), folder, {}))
}

const urlsOf = (site) =>
  site
    .pages()
    .map(({ url }) => url)
    .sort()

test.each([
  ['', ['/', '/a-b/v12/']],
  ["base: 'docs', trailingSlash: 'never'", ['/docs/', '/docs/a-b/v12']],
  ["build: { format: 'file' }", ['/', '/a-b/v12.html']],
])('gives pages their URLs under { %s }', (astro, urls) => {
  const pages = ['index.md', 'A b/v1.2.mdx', '_part.md'].map((path) => `src/content/docs/${path}`)
  expect(urlsOf(open({ astro }, pages))).toEqual(urls)
})

test('serves a missing translation from the default language', () => {
  const pages = ['en/a.md', 'en/b.md', 'de/b.md', 'de/c.md'].map((path) => `site/content/docs/${path}`)
  const site = open(
    { astro: "srcDir: 'site'", options: "defaultLocale: 'en', locales: { en: {}, de: {} }" },
    pages,
  )
  expect(urlsOf(site)).toEqual(['/de/a/', '/de/b/', '/de/c/', '/en/a/', '/en/b/'])
})

test('follows redirects with parameters, and doubts only what a computed route may serve', () => {
  const site = open({ astro: "redirects: { '/old/[...slug]': '/new/[...slug]' }" }, [
    'src/pages/tags/[tag].astro',
  ])
  expect(site.served('/old/a/b/index.html')).toEqual({ kind: 'redirect', to: '/new/a/b' })
  expect(site.mayServe('/tags/x/')).toContain('[tag].astro')
  expect(site.mayServe('/other/')).toBeUndefined()
})

test('says what it assumes of a computed base', () => {
  expect(open({ astro: 'base: await fetchBase()' }).assumptions).toMatchObject([
    { assumed: expect.stringContaining('base') },
  ])
})

test('offers a form for ids only where the site reads one', () => {
  const pinning = (imports) => open({ imports }).ids.pinning({ file: 'a.md' })
  expect(pinning('')).toMatchObject({ forms: [], whyNoForm: expect.stringContaining('markmoor/astro') })
  for (const entry of ['markmoor/astro', '@markmoor/integrations/astro', '@markmoor/remark'])
    expect(pinning(`import markmoor from '${entry}'`).forms, entry).toMatchObject([{ syntax: 'braces' }])
})

test.each([
  ['', 'new-sails-badgenewvarianttip-badgebeta'],
  ["import badges from 'starlight-heading-badges'", 'new-sails'],
])('in remark too, a heading with badges has the id that Starlight gives it, with "%s"', (imports, id) => {
  const { style } = open({ imports }).options
  const remark = unified().use(remarkParse).use(remarkDirective).use(markmoor, { style })
  const page = '## New sails :badge[New]{variant=tip} :badge[Beta]'
  expect(remark.runSync(remark.parse(page), page).children[0].data.hProperties.id).toBe(id)
})
