// Several documents on one page, each with a prefix of its own.
import { compile } from '@mdx-js/mdx'
import MarkdownIt from 'markdown-it'
import footnote from 'markdown-it-footnote'
import forMarkdownIt from 'markmoor/markdown-it'
import forRemark from 'markmoor/remark'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { hosts, pick } from './support/hosts.js'

const NOTES =
  '# Tide\n\nOne[^a], again[^a] and two[^ü].\n\n:::note\nThree[^c]\n:::\n\n[^a]: A.\n[^ü]: B[^c].\n[^c]: C.'

const idsOf = (html) => [...pick(html, '[id] @id'), ...pick(html, 'a[name] @name')]
const targetsOf = (html) => [
  ...pick(html, '[href^="#"] @href').map((href) => href.slice(1)),
  ...pick(html, '[aria-describedby] @ariaDescribedBy').flat(),
]

/** Expects that all ids are unique and have the prefix, and that all links arrive. */
function expectSelfContained(html, prefix) {
  const ids = idsOf(html)
  expect(ids.filter((id, index) => !id.startsWith(prefix) || ids.indexOf(id) < index)).toEqual([])
  expect(targetsOf(html)).not.toEqual([])
  expect(targetsOf(html).filter((id) => !ids.includes(id))).toEqual([])
}

describe.each(Object.entries(hosts))('in %s', (name, host) => {
  const [hostId, ourId] = name === 'remark' ? ['user-content-fn-a', 'm1-fn-a'] : ['fn1', 'm1-fn1']

  test.each(['m1-', 'user-content-', 'user-content-m1-', 'a"<$&-'])(
    'the prefix %s reaches footnotes',
    (prefix) => {
      const { html } = host({ prefix })(NOTES)
      expectSelfContained(html, prefix)
      expect(idsOf(html)).toHaveLength(idsOf(host({})(NOTES).html).length)
    },
  )

  test("without a prefix, footnotes stay the host's", () => {
    const source = 'One[^a]\n\n[^a]: A.'
    expect(host({})(source).html).toBe(host(null)(source).html)
  })

  test('a link that an author wrote to a footnote arrives', () => {
    const { html, messages } = host({ prefix: 'm1-' })(`[x](#${hostId}) [y](#${ourId}) One[^a]\n\n[^a]: A.`)
    expect([pick(html, 'p > a @href').slice(0, 2), messages]).toEqual([[`#${ourId}`, `#${ourId}`], []])
    expectSelfContained(html, 'm1-')
  })

  test("a footnote gives way to a heading's id", () => {
    const { html } = host({ prefix: 'm1-' })('# fn1\n\n# Fn a\n\n# Footnote label\n\nOne[^a]\n\n[^a]: A.')
    expect(pick(html, 'h1 @id')).toEqual(['m1-fn1', 'm1-fn-a', 'm1-footnote-label'])
    expectSelfContained(html, 'm1-')
  })

  const RAW = `<h2 id=app>A</h2>

<a name="o&amp;ld"></a><label for="send" aria-describedby="app o&amp;ld">B</label> <area href="#app">

[x](#app) [y](#o&ld) <a href="#app">z</a>`

  test.each([false, true])("a stranger's raw HTML gets the prefix (htmlHeadings: %s)", (htmlHeadings) => {
    const { html, messages } = host({ prefix: 'user-content-m1-', htmlHeadings })(RAW)
    expect([idsOf(html), messages]).toEqual([['user-content-m1-app', 'user-content-m1-o&ld'], []])
    expect(pick(html, 'label @htmlFor')).toEqual([['user-content-m1-send']])
    expectSelfContained(html, 'user-content-m1-')
  })

  test("a site's own raw HTML keeps its ids", () => {
    const { html } = host({ prefix: 'm1-' })(RAW)
    expect(idsOf(html)).toEqual(['app', 'o&ld'])
    expectSelfContained(html, '')
  })
})

describe('one markdown-it parser', () => {
  const md = new MarkdownIt().use(forMarkdownIt).use(footnote)

  test('takes a prefix for each render, whenever its tokens are rendered', () => {
    const bare = md.render(NOTES)
    const parsed = ['m1-', 'm2-'].map((prefix) => [
      prefix,
      md.parse(`${NOTES} ^[Inline]`, { markmoor: { prefix } }),
    ])
    for (const [prefix, tokens] of parsed)
      expectSelfContained(md.renderer.render(tokens, md.options, {}), prefix)
    expect(md.render(NOTES)).toBe(bare)
  })

  test("keeps a site's own rule for footnotes, set at any time", () => {
    const render = () => md.render(NOTES, { markmoor: { prefix: 'm1-' } })
    const before = render()
    const { footnote_ref: earlier } = md.renderer.rules
    md.renderer.rules.footnote_ref = (...args) => `<b>${earlier(...args)}</b>`
    expect(pick(render(), 'b > sup')).toHaveLength(5)
    expect(idsOf(render())).toEqual(idsOf(before))
  })
})

describe('one remark processor', () => {
  const processorWith = (options) =>
    unified().use([
      remarkParse,
      remarkGfm,
      forRemark,
      [remarkRehype, options],
      () => async () => {},
      rehypeStringify,
    ])

  test('takes a prefix for each file, though they are processed at once', async () => {
    const processor = processorWith({})
    const prefixes = ['m1-', 'm2-']
    const files = prefixes.map((prefix) =>
      processor.process({ value: NOTES, data: { markmoor: { prefix } } }),
    )
    for (const [index, file] of (await Promise.all(files)).entries())
      expectSelfContained(String(file), prefixes[index])
  })

  test.each(['', 'm1-', 'other-'])("works beside remark-rehype's clobberPrefix %j", async (clobberPrefix) => {
    const file = await processorWith({ clobberPrefix }).process({
      value: NOTES,
      data: { markmoor: { prefix: 'm1-' } },
    })
    expectSelfContained(String(file), 'm1-')
  })

  test('reaches the footnotes of MDX', async () => {
    const code = String(await compile(NOTES, { remarkPlugins: [remarkGfm, [forRemark, { prefix: 'm1-' }]] }))
    expect(code).toContain('href: "#m1-fn-a"')
    expect(code).not.toMatch(/user-content|"footnote-label/)
  })
})
