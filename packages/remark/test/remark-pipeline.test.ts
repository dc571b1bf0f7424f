// What other plugins and tools do around a remark page: changed and foreign trees, remark-stringify, and files.
import markmoor, { syntax } from 'markmoor/remark'
import rehypeStringify from 'rehype-stringify'
import remarkDirective from 'remark-directive'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkSmartypants from 'remark-smartypants'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { pick, serve } from '../../../test/support/hosts.js'

const pipeline = (...plugins) => unified().use(remarkParse).use(plugins)
const toHtml = (...plugins) => pipeline(...plugins, remarkRehype, rehypeStringify)
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)]
const adding = (markdown) => () => (tree) => {
  tree.children.push(...pipeline(remarkDirective).parse(markdown).children)
}
const replacing = (name) => () => (tree) => {
  for (const node of nodesOf(tree)) node.value &&= node.value.replace('%NAME%', name)
}

describe('after a plugin that', () => {
  const outer = '## Some other heading, which is long\n\nText that is longer than what is added.'

  test.each([
    ['github', 'café-menu'],
    ['markdown2', 'cafe-menu'],
  ])('adds a heading, its %s id comes from its own words', (style, id) => {
    const html = toHtml(adding('## Café menu'), [markmoor, { style }]).processSync(outer)
    expect(pick(String(html), 'h2 @id')[1]).toBe(id)
  })

  test('adds a directive, its argument comes from its own words', () => {
    const html = toHtml(adding('::rubric[Quiz]'), markmoor).processSync(outer)
    expect(pick(String(html), '.rubric')).toEqual(['Quiz'])
  })

  test.each([
    ['github', 'About %NAME%', 'Zürich', 'about-zürich'],
    ['github', '[About](b.md) *%NAME%*', '東京', 'about-東京'],
    ['github', 'About :sub[%NAME%]', 'Zürich', 'about-zürich'],
    ['github', 'About %NAME% \\{#a}', 'Zürich', 'about-zürich-a'],
    ['markdown2', 'About %NAME%', 'Bern', 'about-bern'],
    ['markdown2', 'About%NAME%', '', 'about'],
  ])('replaces words, the %s id of %j has the new ones', (style, title, name, id) => {
    const html = toHtml(replacing(name), [markmoor, { style }]).processSync(`## ${title}`)
    expect(pick(String(html), 'h2 @id')).toEqual([id])
  })

  test('changes only punctuation, the id still comes from the source', () => {
    const html = toHtml(remarkSmartypants, markmoor).processSync('## a -- &eacute; [b][c]\n\n[c]: d.md')
    expect(pick(String(html), 'h2 @id')).toEqual(['a----é-b'])
  })
})

describe('a tree that was parsed elsewhere', () => {
  const render = (source, file) => {
    const processor = toHtml(markmoor)
    return processor.stringify(processor.runSync(pipeline().parse(source), file))
  }

  test.each([
    ['## A {#b .c}', '<h2 class="c" id="b">A</h2>'],
    ['*A* {#b}\n---', '<h2 id="b"><em>A</em></h2>'],
    ['## A <!-- #b -->', '<h2 id="b">A</h2>'],
    ['## `A {#b}`', '<h2 id="a-b"><code>A {#b}</code></h2>'],
  ])('has %j read, with or without its source', (source, html) => {
    expect([render(source, source), render(source)]).toEqual([html, html])
  })

  test.each([
    ['## A \\{#b}', '<h2 id="a-b">A {#b}</h2>'],
    ['## A {#__b__}', '<h2 id="__b__">A</h2>'],
  ])('has %j read by its source', (source, html) => {
    expect(render(source, source)).toBe(html)
  })
})

describe('with remark-stringify', () => {
  const format = (source, ...plugins) => String(pipeline(...plugins, remarkStringify).processSync(source))

  test.each([
    '# A {#b .c}\n\n> ## D <!-- #e -->\n\n[f](#b) {{ page.title }}\n',
    '# A \\{#b}\n\n:sub\\:`c`\n',
  ])('the preset writes %j back', (source) => expect(format(source, markmoor)).toBe(source))

  test('a suffix is written once beside the syntax plugin', () => {
    expect(format('# A {#b}\n', syntax, markmoor)).toBe('# A {#b}\n')
  })

  test.each([':sub[a]', '{code}`a`', '(a)=\n# B', ':::note\na\n:::', '|v|', '[a]({{v}})', '.. _a: /b'])(
    'the preset refuses %j, and names the syntax plugin',
    (source) => expect(() => format(source, [markmoor, { substitutions: { v: 'x' } }])).toThrow('`syntax`'),
  )

  test('a pipeline that goes on to HTML is not refused', () => {
    expect(String(toHtml(remarkStringify, markmoor).processSync(':sub[a]'))).toBe('<p><sub>a</sub></p>')
  })
})

test('an override may name a path in full', () => {
  const processor = toHtml([markmoor, { overrides: [{ files: '**/site/*.md', prefix: 's-' }] }])
  const file = processor.processSync({ cwd: '/site', path: '/site/a.md', value: '# A' })
  expect(pick(String(file), 'h1 @id')).toEqual(['s-a'])
})

describe('file.cwd', () => {
  const readFile = serve({ '/site/docs/b.md': '[b](c.md) [d](#e)', '/site/top.md': 'Top' })
  const overrides = [{ files: 'docs/**', prefix: 'd-' }]
  const value = '# A\n\n::include[b.md]\n\n::include[/top.md]\n\n[f](#g)'

  test.each([
    ['docs/a.md', undefined, 'docs/b.md'],
    ['docs/a.md', '/site', 'docs/b.md'],
    ['/site/docs/a.md', undefined, '/site/docs/b.md'],
  ])('is where %s and the root %s count from', (path, root, included) => {
    const file = toHtml([markmoor, { readFile, overrides, root }]).processSync({ cwd: '/site', path, value })
    expect(pick(String(file), '#d-a, p')).toEqual(['A', 'b d', 'Top', 'f'])
    expect(file.data.markmoor.messages.map(({ file }) => file)).toEqual([path, included])
  })
})

test("a reporter is given no place in the page for an included file's fault", () => {
  const readFile = serve({ 'b.md': 'x\n\n[a](#b)' })
  const file = toHtml([markmoor, { readFile }]).processSync({ value: '::include[b.md]', path: 'a.md' })
  expect(file.messages).toMatchObject([{ place: undefined, message: expect.stringMatching(/^b\.md:3:1: /) }])
})

test('a heading that is parsed again for its id leaves messages on its own line', () => {
  const options = { substitutions: { c: ':ref:`nowhere`' } }
  const { messages } = toHtml(remarkSmartypants, [markmoor, options]).processSync("x\n\n# It's |c|\n\n|c|")
  expect(messages.map(({ ruleId, line }) => [ruleId, line])).toEqual([['unknown-reference', 3]])
})
