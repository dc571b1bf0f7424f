import { pathToFileURL } from 'node:url'
import { defineProfile, indexSite, profiles } from 'markmoor/site'
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'
import { root, run } from '../../../test/support/project.js'

describe("the guide's profile for mdBook", () => {
  const example = pathToFileURL(`${root}/examples/profile/markmoor.config.js`)
  const BOOK = {
    'markmoor.config.mjs': `export { default } from '${example}'`,
    'guide/book.toml': '[book]\nsrc = "text"\n',
    'guide/text/SUMMARY.md': '- [Start](README.md)\n- [Ropes](./gear/ropes.md)\n',
    'guide/text/README.md':
      '[a](gear/ropes.md#salt--pepper) ![b](knot.png)\n\n[c](gear/ropes.md#salt-pepper)\n',
    'guide/text/gear/ropes.md':
      '# Salt & pepper\n\n[a](../index.html)\n\n[b](../README.md)\n\n[c](../draft.md)\n',
    'guide/text/draft.md': '# Draft\n',
    'guide/text/knot.png': '',
  }
  const command = (cwd, ...args) =>
    run(cwd, [process.execPath, `${root}/packages/cli/dist/markmoor.js`, ...args]).catch((error) => error)

  test('finds the links that the built book would have broken', async () => {
    const { stdout } = await command(folderOf(BOOK).cwd, 'check', '--format', 'json')
    expect(JSON.parse(stdout).map(({ file, line }) => `${file}:${line}`)).toEqual([
      'guide/text/README.md:3',
      'guide/text/gear/ropes.md:5',
      'guide/text/gear/ropes.md:7',
    ])
  })

  test('lets --fix mend an id by the style that it names', async () => {
    const site = folderOf(BOOK)
    await command(site.cwd, 'check', '--fix')
    expect(site.text('guide/text/README.md')).toContain('[c](gear/ropes.md#salt--pepper)')
  })
})

test('a profile keeps the answers and the options of the one that it extends', async () => {
  const site = folderOf({ 'mkdocs.yml': 'site_name: T\n', 'docs/a.md': '# A & b\n' })
  const profile = defineProfile({
    name: 'mine',
    extends: profiles.mkdocs,
    open: (_, base) => ({
      options: { prefix: 'x-' },
      pages: () => base.pages().map((page) => ({ ...page, url: `/v2${page.url}` })),
    }),
  })
  const { pages } = await indexSite(site.path('docs'), { profile, root: site.cwd })
  expect(pages['a.md']).toMatchObject({ url: '/v2/a/', anchors: [{ id: 'x-a-b' }] })
})

test.each([
  ['a.json', '{ "site": { "top": "x" } }', { site: { top: 'x' } }],
  ['a.yml', 'site:\n  top: x\n', { site: { top: 'x' } }],
  ['a.toml', '[site]\ntop = "x"\n', { site: { top: 'x' } }],
  ['a.ts', "const top = 'x'\nexport default { site: { top, when: new Date() } }", { site: { top: 'x' } }],
  ['a.toml', '[site', {}],
])('readConfig reads %s', async (name, text, expected) => {
  const site = folderOf({ [name]: text, 'a.md': '' })
  let read: unknown
  const open = ({ readConfig, configFile }) => {
    read = readConfig(configFile)
    return {}
  }
  await indexSite(site.cwd, {
    root: site.cwd,
    profile: defineProfile({ name: 'a', configFiles: [name], open }),
  })
  expect(read).toEqual(expected)
})

test.each([
  [undefined, 'a name and a function open'],
  [{ name: 'a' }, 'a name and a function open'],
  [{ name: 'a', open() {}, extends: 'mkdocs' }, 'must extend a profile'],
])('defineProfile refuses %o', (spec, words) => {
  expect(() => defineProfile(spec)).toThrow(words)
})
