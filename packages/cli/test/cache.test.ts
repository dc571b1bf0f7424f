import { existsSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'
import { run } from '../../../test/support/project.js'

const CACHE = '.markmoor-cache'
const cacheFiles = (site) =>
  readdirSync(site.path(CACHE)).flatMap((name) => (name === '.gitignore' ? [] : `${CACHE}/${name}`))
/** A cache that has been written again is another file. */
const stamps = (site) => cacheFiles(site).map((file) => statSync(site.path(file)).ino)

describe('after random edits, the findings are those of a run with no cache', () => {
  const PIECES = [
    '# One',
    '## Salt & pepper',
    '## Two {#own}',
    '(label)=\n## Labelled',
    '{ref}`label` [](label) {ref}`nothing`',
    '[a](a.md#one) [b](b.md#salt-pepper) [c](c.md#own) [d](a.md#salt--pepper)',
    '[here](#one) [made](#made) ![](moon.png)',
    '```{include} c.md\n```',
    '```{include} part.txt\n```',
    '```{toctree}\n:glob:\n\nb\nc*\n```\n\n{doc}`c` [](b.md)',
    '--8<-- "docs/part.txt"',
    '<!--@include: ./part.txt-->',
    "import Part from './c.md'\n\n<Part />",
    "import Card from './Card.js'\n\n<Card />",
  ]
  // These are never edited, and each depends on other files in one way, so that no way hides a fault in another.
  const STEADY_PAGES = Object.fromEntries(
    PIECES.slice(3).map((piece, index) => [
      `docs/${index || 'a'}.md`,
      `${piece}\n\n[one](#one) [made](#made) [salt](#salt-pepper)`,
    ]),
  )
  const text = fc
    .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
    .map((all) => all.join('\n\n'))
  const oneOf = (name, ...texts) => fc.tuple(fc.constant(name), fc.constantFrom(...texts))
  const SITES = {
    'no generator': ['markmoor.config.json', '{}', '{"style":"python-markdown"}', '{"syntax":["rst"]}'],
    Sphinx: [
      'docs/conf.py',
      "extensions = ['myst_parser']",
      "extensions = ['myst_parser']\nmyst_heading_anchors = 2",
    ],
    MkDocs: ['mkdocs.yml', 'INHERIT: base.yml', 'markdown_extensions: [pymdownx.snippets]'],
    VitePress: [
      'docs/.vitepress/config.js',
      'export default {}',
      'export default { markdown: { attrs: { disable: true } } }',
    ],
    Docusaurus: [
      'docusaurus.config.js',
      "export default { presets: [['classic', {}]] }",
      "export default { presets: [['classic', {}]], markdown: { format: 'md' } }",
    ],
  }

  test.each(Object.entries(SITES))(
    'with %s',
    async (_, [configFile, ...configs]) => {
      const edit = fc.oneof(
        {
          weight: 3,
          arbitrary: fc.tuple(fc.constantFrom('docs/b.md', 'docs/c.md', 'docs/part.txt'), fc.option(text)),
        },
        oneOf(configFile, ...configs),
        oneOf('base.yml', 'markdown_extensions: [attr_list, pymdownx.snippets]', 'site_name: A'),
        oneOf('docs/Card.vue', '<template><p id="made"/></template>', '<template><p/></template>', null),
        oneOf('docs/Card.js', 'export default () => <p id="made"/>', 'export default () => <p/>', null),
      )
      const property = fc.asyncProperty(fc.array(edit, { minLength: 8, maxLength: 8 }), async (edits) => {
        const site = folderOf({ [configFile]: configs[0], ...STEADY_PAGES })
        await site.findings()
        for (const [file, content] of edits) {
          if (content === null) rmSync(site.path(file), { force: true })
          else site.write({ [file]: content })
          expect(await site.markmoor('check --unchecked')).toEqual(
            await site.markmoor('check --unchecked --no-cache'),
          )
        }
        expect(cacheFiles(site)).not.toEqual([])
      })
      await fc.assert(property, { seed: 1, endOnFailure: true, numRuns: Number(process.env.CACHE_RUNS ?? 3) })
    },
    120_000,
  )
})

describe('the cache', () => {
  const files = {
    'a.md': '# A\n\n[b](b.md#two) {ref}`label`\n\n```{include} b.md\n```',
    'b.md': '(label)=\n# One',
  }

  test('serves every page of an unchanged site, and leaves git status clean', async () => {
    const site = folderOf(files)
    rmSync(site.path('.git'), { recursive: true })
    await run(site.cwd, ['git', 'init', '--quiet'])
    const first = await site.findings()
    const before = stamps(site)
    expect(await site.findings()).toEqual(first)
    expect(stamps(site)).toEqual(before)
    expect((await run(site.cwd, ['git', 'status', '--porcelain'])).stdout).toBe('?? a.md\n?? b.md\n')
  })

  test('is in node_modules where there is one, and is not written with --no-cache', async () => {
    const site = folderOf({ ...files, 'node_modules/a.js': '' })
    await site.findings('--no-cache')
    expect(readdirSync(site.path('node_modules'))).toEqual(['a.js'])
    await site.findings()
    expect([CACHE, 'node_modules/.cache/markmoor'].map((each) => existsSync(site.path(each)))).toEqual([
      false,
      true,
    ])
  })

  test.each([
    ['emptied', () => ''],
    ['cut short', (text) => text.slice(0, -40)],
    ['changed', (text) => text.replaceAll('"one"', '"two"')],
  ])('is dropped when it is %s', async (_, damage) => {
    const site = folderOf(files)
    const first = await site.findings()
    const [file] = cacheFiles(site)
    const whole = site.text(file)
    site.write({ [file]: damage(whole) })
    expect(await site.findings()).toEqual(first)
    expect(site.text(file)).toBe(whole)
  })

  test('is done without where it cannot be written', async () => {
    expect(await folderOf({ ...files, [CACHE]: 'a file' }).findings()).toHaveLength(1)
  })

  test("is not used with a config's own functions, which may answer anything", async () => {
    onTestFinished(() => void vi.unstubAllEnvs())
    const site = folderOf({
      'markmoor.config.mjs': 'export default { style: { slug: () => process.env.SLUG } }',
      'a.md': '# A\n\n[a](#one)',
    })
    vi.stubEnv('SLUG', 'one')
    expect(await site.findings()).toEqual([])
    vi.stubEnv('SLUG', 'two')
    expect(await site.findings()).toHaveLength(1)
  })

  test('is used with features that a JSON config names', async () => {
    const site = folderOf({ ...files, ...config({ features: ['glossary'] }) })
    await site.findings()
    expect(cacheFiles(site)).toHaveLength(1)
  })

  test('keeps no page that shows the date', async () => {
    onTestFinished(() => void vi.useRealTimers())
    const site = folderOf({ 'a.md': '.. |year| date:: %Y\n\n# In |year|\n\n[a](#in-2030)' })
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2030, 5) })
    expect(await site.findings()).toEqual([])
    vi.setSystemTime(new Date(2031, 5))
    expect(await site.findings()).toHaveLength(1)
  })

  test('sees that a symbolic link leads elsewhere', async () => {
    const site = folderOf({
      'a.md': '[a](#one)\n\n```{include} in/a.txt\n```',
      'one/a.txt': '# One',
      'two/a.txt': '# Two',
    })
    symlinkSync(site.path('one'), site.path('in'), 'junction')
    expect(await site.findings()).toEqual([])
    rmSync(site.path('in'))
    symlinkSync(site.path('two'), site.path('in'), 'junction')
    expect(await site.findings()).toHaveLength(1)
  })
})
