import { describe, expect, test } from 'vitest'
import { AWKWARD_SITE, BROKEN_LINES } from '../../../test/hosts/fixtures/docusaurus-site.js'
import { folderOf } from '../../../test/support/folder.js'

const siteOf = (settings, files) =>
  folderOf({ 'docusaurus.config.js': `export default { presets: ['classic'], ${settings} }`, ...files })

/** Those of some addresses that `check` reports, when a page of the docs links to each. */
async function brokenAmong(addresses, settings, files = {}) {
  const page = addresses.map((address) => `- [a](${address})`).join('\n')
  const findings = await siteOf(settings, { 'docs/a/page.md': page, ...files }).findings()
  return findings.map((finding) => addresses[finding.split(':')[1] - 1])
}

test('reports the broken links of an awkward site, and no other', async () => {
  const findings = await folderOf(AWKWARD_SITE).findings()
  expect(findings.map((finding) => finding.split(':', 2).join(':')).sort()).toEqual(BROKEN_LINES)
})

test('trailingSlash moves relative links', async () => {
  const files = { 'docs/a/b.md': '' }
  expect(await brokenAmong(['./b', '../b'], '', files)).toEqual(['../b'])
  expect(await brokenAmong(['./b', '../b'], 'trailingSlash: true', files)).toEqual(['./b'])
})

test('redirects are followed, be they listed, by extension or made by a function', async () => {
  const settings = `plugins: [['@docusaurus/plugin-client-redirects', {
    redirects: [{ from: ['/old'], to: '/docs/b' }],
    fromExtensions: ['html'],
    createRedirects(path) { if (path.includes('/docs')) return [path.replace('/docs', '/guide')] },
  }]]`
  const addresses = ['/old#here', '/old#gone', '/docs/b.html', '/guide/b', '/guide/c']
  expect(await brokenAmong(addresses, settings, { 'docs/b.md': '## Here' })).toEqual([
    '/old#gone',
    '/guide/c',
  ])
})

test('a plugin that is not known may make pages, but not among the docs', async () => {
  const addresses = ['/showcase', '/docs/api/thing', '/docs/a/gone']
  expect(await brokenAmong(addresses, "plugins: ['./showcase']")).toEqual(['/docs/a/gone'])
  expect(await brokenAmong(addresses, "plugins: ['docusaurus-plugin-sass']")).toEqual(addresses)
})

test('only a component that may make ids keeps fragments from being checked', async () => {
  const showing = (name) => `import X from '@site/src/${name}'\n\n<X />\n`
  const files = {
    'docs/a/plain.mdx': showing('Plain'),
    'docs/a/table.mdx': showing('Table'),
    'src/Plain.js': 'export default () => <b />',
    'src/Table/index.tsx': 'export default ({ name }) => <tr id={name} />',
  }
  expect(await brokenAmong(['plain.mdx#x', 'table.mdx#x'], '', files)).toEqual(['plain.mdx#x'])
})

test('maintainCase keeps capitals in ids', async () => {
  const settings = 'markdown: { anchors: { maintainCase: true } }'
  expect(await brokenAmong(['b.md#Set-Up', 'b.md#set-up'], settings, { 'docs/a/b.md': '## Set Up' })).toEqual(
    ['b.md#set-up'],
  )
})

test('a version that the build copies from the docs is checked there, and a retired one nowhere', async () => {
  const settings = "presets: [['classic', { docs: { includeCurrentVersion: false } }]]"
  const files = { 'versions.json': '["2"]', 'versioned_docs/version-1/old.md': '[a](/docs/gone)' }
  expect(await brokenAmong(['/docs/a/page', '/docs/gone'], settings, files)).toEqual(['/docs/gone'])
})

test('says once what it assumes', async () => {
  const { out, err } = await siteOf("baseUrl: process.env.BASE ?? '/kit/'", { 'docs/a.md': '' }).markmoor(
    'check',
  )
  expect((out + err).match(/baseUrl is computed, so "\/kit\/" is assumed/g)).toHaveLength(1)
})

test("a site that runs Markmoor keeps Docusaurus' directives, and each version its own labels", async () => {
  const page =
    '(mast)=\n## Mast\n\n{ref}`mast`\n\n:::success\nA\n:::\n\n:::note{title="T"}\nB\n:::\n\n:::tip\n:::\n'
  const site = folderOf({
    'docusaurus.config.js':
      "import { withMarkmoor } from 'markmoor/docusaurus'\nexport default withMarkmoor({ presets: ['classic'] })",
    'versions.json': '["1"]',
    'docs/a.md': page,
    'versioned_docs/version-1/a.md': page,
  })
  expect(await site.findings()).toEqual([])
})

describe('pin writes the form that the site reads', () => {
  const manifest = (version) => JSON.stringify({ dependencies: { '@docusaurus/core': version } })
  test.each([
    ['3.10.0', '', 'a.md', '## build:dev it {#build-it}'],
    ['3.10.0', '', 'a.mdx', '## build:dev it {/* #build-it */}'],
    ['3.9.0', '', 'a.mdx', '## build:dev it {#build-it}'],
    ['3.10.0', 'future: { v4: true }', 'a.md', '## build:dev it {/* #build-it */}'],
    ['3.9.0', 'markdown: { mdx1Compat: { headingIds: false } }', 'a.md', '## build:dev it \\{#build-it}'],
  ])('%s %s %s', async (version, settings, name, pinned) => {
    const site = siteOf(settings, {
      'package.json': manifest(version),
      [`docs/${name}`]: '# Title\n\n## build:dev it\n',
    })
    await site.markmoor('pin docs --write')
    expect(site.text(`docs/${name}`)).toBe(`# Title\n\n${pinned}\n`)
  })
})
