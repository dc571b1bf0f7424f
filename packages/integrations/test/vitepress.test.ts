import MarkdownIt from 'markdown-it'
import { withMarkmoor } from 'markmoor/vitepress'
import { expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'

/** Takes a config through the steps that VitePress does, and renders a page. */
async function render(exported, text, { isParserFirst = false } = {}) {
  const config = await (typeof exported === 'function' ? exported() : exported)
  const { cwd, path } = folderOf({ 'a.md': text })
  const logged = []
  const logger = { warn: (line) => logged.push(line) }
  const site = { root: cwd, srcDir: cwd, pages: ['a.md'], rewrites: { map: {} }, configDeps: [], logger }
  const md = new MarkdownIt({ html: true })
  if (isParserFirst) config.markdown.config(md)
  const plugin = config.vite.plugins.find(({ name }) => name === 'markmoor')
  await plugin.config({ vitepress: { ...site, markdown: config.markdown } }, { command: 'build' })
  if (!isParserFirst) config.markdown.config(md)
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
