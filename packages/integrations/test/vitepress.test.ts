import MarkdownIt from 'markdown-it'
import { withMarkmoor } from 'markmoor/vitepress'
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'

const layersOf = (config) => (config ? [...layersOf(config.extends), config] : [])

/** Takes a config through the steps that VitePress does, and renders a page. */
async function render(exported, text, { isParserFirst = false, major = 1 } = {}) {
  const config = await (typeof exported === 'function' ? exported() : exported)
  const { cwd, path } = folderOf({ 'a.md': text })
  const logged = []
  const logger = { warn: (line) => logged.push(line) }
  const site = { root: cwd, srcDir: cwd, pages: ['a.md'], rewrites: { map: {} }, configDeps: [], logger }
  const md = new MarkdownIt({ html: true })
  const layers = layersOf(config)
  const hooks = layers.flatMap(({ markdown }) => markdown?.config ?? [])
  const setUp = () => {
    for (const hook of major === 1 ? hooks.slice(-1) : hooks) hook(md)
  }
  if (isParserFirst) setUp()
  const plugins = layers.flatMap(({ vite }) => vite?.plugins ?? []).filter(({ name }) => name === 'markmoor')
  for (const plugin of plugins)
    await plugin.config({ vitepress: { ...site, markdown: config.markdown } }, { command: 'build' })
  if (!isParserFirst) setUp()
  for (const plugin of plugins) plugin.buildEnd()
  return { config, logged, html: md.render(text, { path: path('a.md'), realPath: path('a.md') }) }
}

const own = { markdown: { config: (md) => md.disable('emphasis') } }

test.each([
  ['an object', own],
  ['a promise', Promise.resolve(own)],
  ['a function', async () => own],
  ['one that extends another', { extends: own }],
  ['one that extends a function', { extends: async () => own }],
])("takes %s, and keeps the site's own set-up of the parser", async (_, config) => {
  const { html } = await render(withMarkmoor(config), '# 2 *masts*')
  expect(html).toBe('<h1 id="_2-masts">2 *masts*</h1>\n')
})

describe.each([1, 2])('where one config extends another, in VitePress %i', (major) => {
  const marking = (mark) => ({
    markdown: {
      config: (md) =>
        md.core.ruler.before('block', mark, (state) => Object.assign(state, { src: state.src + mark })),
    },
  })
  const both = major === 1 ? 'T' : 'BT'

  test.each([
    ['only the base has a hook', () => withMarkmoor({ extends: marking('B') }), 'B'],
    ['both have one', () => withMarkmoor({ ...marking('T'), extends: marking('B') }), both],
    ['the base has Markmoor', () => ({ extends: withMarkmoor(marking('B')), markdown: {} }), 'B'],
    [
      'both have Markmoor',
      () => withMarkmoor({ ...marking('T'), extends: withMarkmoor(marking('B')) }),
      both,
    ],
    ['a config gets Markmoor twice', () => withMarkmoor({ ...withMarkmoor(marking('T')) }), 'T'],
  ])('each hook and Markmoor run once if %s', async (_, config, marks) => {
    const { html, logged } = await render(config(), '# A\n\n{ref}`gone` ', { major })
    expect(html).toMatch(new RegExp(`^<h1 id="a">A</h1>\n<p>.* ${marks}</p>`))
    expect(logged).toHaveLength(1)
  })

  test("the base's options and slug function hold, under the site's own", async () => {
    const anchor = { slugify: (text) => text.toUpperCase() }
    const base = withMarkmoor({ markdown: { anchor } }, { substitutions: { boat: 'ketch' }, prefix: 'base-' })
    const { html } = await render(withMarkmoor({ extends: base }, { prefix: 'own-' }), '# a\n|boat|', {
      major,
    })
    expect(html).toBe('<h1 id="own-A">a</h1>\n<p>ketch</p>\n')
  })
})

test("says so if VitePress 1 drops the base's hook, and Markmoor with it", async () => {
  const { logged } = await render({ ...own, extends: withMarkmoor({}) }, 'A')
  expect(logged).toEqual([expect.stringContaining('Put withMarkmoor around the outermost config.')])
})

test('joins a parser that VitePress has made before the hooks of Vite run', async () => {
  expect((await render(withMarkmoor({}), ':kbd[A]', { isParserFirst: true })).html).toContain('<kbd>A</kbd>')
})

test("follows the site's slug function and levels", async () => {
  const anchor = { slugify: (text) => text.toUpperCase(), level: 2 }
  const { html } = await render(withMarkmoor({ markdown: { anchor } }), '# a\n## b')
  expect(html).toBe('<h1>a</h1>\n<h2 id="B">b</h2>\n')
})

test("titles a box with the site's label", async () => {
  const { html } = await render(
    withMarkmoor({ markdown: { container: { tipLabel: 'Tipp' } } }),
    '.. tip:: Words.',
  )
  expect(html.replaceAll('\n', '')).toBe(
    '<div class="tip custom-block"><p class="custom-block-title">Tipp</p><p>Words.</p></div>',
  )
})

test('slugifies a fragment unless it is an id', async () => {
  const { config } = await render(withMarkmoor({}), '## A {#Setup.Now}')
  expect(['Setup.Now', 'Other.Words'].map(config.markdown.anchor.slugify)).toEqual([
    'Setup.Now',
    'other-words',
  ])
})

test('logs a message about the page', async () => {
  const { logged } = await render(withMarkmoor({}), '\n{ref}`gone`')
  expect(logged).toEqual([expect.stringMatching(/a\.md:2:1: .*\[unknown-reference\]$/)])
})
