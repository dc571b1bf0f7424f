// Verdicts that the tests in test/hosts compare with real builds, with the words in which they are given.
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'

const findingsOf = (files, args) => folderOf(files).findings(args)
const linesOf = async (files) => (await findingsOf(files)).map((each) => each.split(/:\d+ /)[0])

describe('VitePress', () => {
  const site = (settings, page, major = 1) => ({
    'package.json': JSON.stringify({ devDependencies: { vitepress: `^${major}.0.0` } }),
    'docs/.vitepress/config.js': `export default ${JSON.stringify(settings)}`,
    'docs/index.md': page,
    'docs/ropes.md': '## Hitch {#Big_Hitch}',
  })

  test.each([1, 2])('%i leaves the ending of a link with a target or a download', async (major) => {
    const page = `[a](ropes.md){target="_blank"}
> [a
> b](ropes.md){.wide download}

[a][r]{target=_self}
[a](ropes.html#Big_Hitch){target=_self} [a](ropes.md){title="a target"} [a](ropes.md) {target=_self}

[r]: ropes.md`
    expect(await linesOf(site({}, page, major))).toEqual([1, 2, 5].map((line) => `docs/index.md:${line}`))
  })

  test('a link above the pages is dead, unless the build ignores dead links and a browser gets there', async () => {
    expect(await findingsOf(site({}, '[a](../ropes.md)'))).toEqual([expect.stringContaining('for dead')])
    expect(await findingsOf(site({ base: '/b/' }, '[a](../README.md)'))).toHaveLength(1)
    expect(await findingsOf(site({ ignoreDeadLinks: true }, '[a](../ropes.md)'))).toEqual([])
  })

  test('Index.md does not stand for its folder', async () => {
    const page = '[a](rig/Index.md)\n[a](rig/)\n[a](rig/Index.html) [a](Index.md)'
    expect(await findingsOf({ ...site({}, page), 'docs/rig/Index.md': '' })).toEqual([
      expect.stringMatching(/:1:1 .* only index\.md stands, in lower case\.$/),
      expect.stringMatching(/:2:1 .* only index\.md stands for its folder\.$/),
    ])
  })
})

describe('Starlight', () => {
  const page = (body) => `---\ntitle: T\n---\n${body}`
  const config = (astro, starlight = '', imports = '') => ({
    'astro.config.js': `import starlight from '@astrojs/starlight'\n${imports}
export default { ${astro} integrations: [starlight({ ${starlight} })] }`,
  })
  const BASELESS = {
    ...config("base: '/kit',"),
    'src/content/docs/index.md': page('[a](/ropes/) [b](/shop/) [c](/)'),
    'src/content/docs/ropes.md': page(''),
    'dist/index.html': '<a href="/ropes/">a</a> <a href="/shop/">b</a> <a href="/">c</a>',
    'dist/ropes/index.html': '',
  }

  test.each(['', '--built dist --base /kit/'])(
    'check %s reports a link that lacks the base',
    async (args) => {
      expect(await findingsOf(BASELESS, args)).toEqual([
        expect.stringContaining(`"/ropes/" lacks the site's base. Did you mean "/kit/ropes/"?`),
      ])
    },
  )

  test('--fix leaves such a link, since another site may serve it', async () => {
    const { markmoor, text } = folderOf(BASELESS)
    await markmoor('check --fix')
    expect(text('src/content/docs/index.md')).toBe(BASELESS['src/content/docs/index.md'])
  })

  test.each([
    ["import badges from 'starlight-heading-badges'", 5],
    ['', 4],
  ])('a badge is part of an id unless a plugin takes it, with "%s"', async (imports, line) => {
    const body = '[a](#reef)\n[a](#reef-badgebetavarianttip)\n## Reef :badge[Beta]{variant=tip}'
    const files = { ...config('', '', imports), 'src/content/docs/a.md': page(body) }
    expect(await linesOf(files)).toEqual([`src/content/docs/a.md:${line}`])
  })

  test('a link of an untranslated page is reported once, with a URL at which it breaks', async () => {
    const files = {
      ...config('', "locales: { root: { lang: 'en' }, de: {}, fr: {} }"),
      'src/content/docs/start.md': page('[a](../ropes/#hitch) [b](/ropes/#hitch) [c](../ropes/)'),
      'src/content/docs/ropes.md': page('## Hitch'),
      'src/content/docs/de/ropes.md': page('## Stek'),
      'src/content/docs/fr/ropes.md': page('## Nœud'),
    }
    expect(await findingsOf(files)).toEqual([
      'src/content/docs/start.md:4:1 Nothing in "de/ropes.md" has the id "hitch". The link breaks at "/de/start/", where this page stands in for a translation.',
    ])
  })
})

test("MkDocs' i18n plugin leads an untranslated page's link to the translation", async () => {
  const files = {
    'mkdocs.yml': 'plugins: [{i18n: {languages: [{locale: en, default: true}, {locale: fr}]}}]',
    'docs/index.md': '[a](ropes.md#hitch)\n[a](ropes.md)',
    'docs/ropes.md': '# Hitch',
    'docs/ropes.fr.md': '# Nœud',
  }
  expect(await linesOf(files)).toEqual(['docs/index.md:1'])
})
