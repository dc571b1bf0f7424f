// Runs both sides of each row of the two migration guides, and compares the HTML.
import MarkdownIt from 'markdown-it'
import anchor from 'markdown-it-anchor'
import attrs from 'markdown-it-attrs'
import { full as emoji } from 'markdown-it-emoji'
import footnote from 'markdown-it-footnote'
import { createSlugger } from 'markmoor/slug'
import autolink from 'rehype-autolink-headings'
import rehypeRaw from 'rehype-raw'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { read } from '../../../test/support/project.js'
import forMarkdownIt from '../src/markdown-it.js'
import forRehype from '../src/rehype.js'

const PAGE =
  '# Setup\n\n## Why? `a<b` & *größe*\n\nText\n\n## Setup\n\n> ### See [this](x) ![alt](y) one\n\n#### Deep\n'

/** A guide's tables, each a list of rows, each the code in its two cells. */
function tablesOf(guide) {
  const tables = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .parse(guide)
    .children.filter(({ type }) => type === 'table')
  const codeIn = (cell) => cell.children.find(({ type }) => type === 'inlineCode').value
  return tables.map((table) => table.children.slice(1).map((row) => row.children.map(codeIn)))
}

const evaluate = (code, scope, before = '') =>
  new Function(...Object.keys(scope), `${before}\nreturn ${code}`)(...Object.values(scope))

describe('from markdown-it-anchor', () => {
  const [options, reading, permalinks, older, envs, repeats, ...untested] = tablesOf(
    read('docs/from-markdown-it-anchor.md'),
  )
  const scope = {
    createSlugger,
    slugify: (text) => text.toUpperCase().replace(/\W+/g, '_'),
    slugifyWithState: (text, { env }) => `${env.book}-${text.length}`,
    getTokensText: (tokens) => tokens.map(({ content }) => content).join('+'),
    callback: (token, { slug, title }) => token.attrSet('title', `${slug}: ${title}`),
    renderHref: (id, { env }) => `/${env.book}#${id}`,
    renderAttrs: (id) => ({ title: id }),
    assistiveText: (title) => `To “${title}”`,
    renderPermalink(id, _options, state, index) {
      state.tokens.splice(
        index,
        0,
        Object.assign(new state.Token('html_block', '', 0), { content: `<!--${id}-->` }),
      )
    },
  }
  const object = (code) => evaluate(`{ ${code} }`, scope)
  const theirs = (given, md = new MarkdownIt()) => md.use(anchor, given)
  const ours = (given, md = new MarkdownIt()) =>
    md.use(forMarkdownIt, { style: 'markdown-it-anchor', headingAttributes: { tabindex: -1 }, ...given })
  const render = (md) => md.render(PAGE, { book: 'b' })

  test('has no other table', () => expect(untested).toEqual([]))

  test.each([['', ''], ...options, ...older])('%s', (left, right) => {
    expect(render(ours(object(right)))).toBe(render(theirs(object(left))))
  })

  test.each(permalinks)('%s', (left, right) => {
    const permalink = evaluate(left, {
      ...scope,
      ...anchor.permalink,
      renderHref: scope.renderHref,
      renderAttrs: scope.renderAttrs,
    })
    expect(render(ours({ permalink: evaluate(right, scope) }))).toBe(render(theirs({ permalink })))
  })

  test.each(reading)('smart punctuation, emoji and footnotes', (_, right) => {
    const md = () => new MarkdownIt({ typographer: true }).use(emoji).use(footnote)
    const page = "# Don't -- (c)\n# Done :tada: now[^n]\n\n[^n]: Note"
    expect(ours(object(right), md()).render(page)).toBe(theirs({}, md()).render(page))
    const { slugify } = scope
    expect(ours({ ...object(right), style: { slug: slugify } }, md()).render(page)).toBe(
      theirs({ slugify }, md()).render(page),
    )
  })

  test.each(envs)('in env, %s', (left, right) => {
    const isShared = right.includes('slugger')
    const both = (md, env) => [PAGE, ...(isShared ? ['# Setup'] : [])].map((page) => md.render(page, env))
    expect(both(ours(), object(right))).toEqual(both(theirs(), object(left)))
  })

  test.each(repeats)('%s', (left, right) => {
    const outcome = (md) => {
      try {
        return md.render('# A {#x}\n# B {#x}')
      } catch ({ message }) {
        return /is not unique/.exec(message)[0]
      }
    }
    const md = () => new MarkdownIt().use(attrs)
    expect(outcome(ours(object(right), md()))).toBe(outcome(theirs(object(left), md())))
  })
})

describe('from rehype-slug', () => {
  const guide = read('docs/from-rehype-slug.md')
  const [slugRows, ...linkRows] = tablesOf(guide)
  const element = (tagName, properties, children = []) => ({ type: 'element', tagName, properties, children })
  const scope = {
    content: [{ type: 'text', value: '# ' }, element('svg', { viewBox: '0 0 1 1', strokeWidth: 2 })],
    properties: { className: ['hash', 'grid-[a,b]'], dataKind: 'self' },
    headingProperties: { dataKind: 'title', tabIndex: -1 },
    group: element('header', { className: ['group'] }),
    buildContent: (node) => element('span', { title: node.properties.id }, [...node.children]),
    buildProperties: (node) => ({ ariaLabel: `To ${node.properties.id}` }),
    buildGroup: (node) => element('div', { className: [node.tagName] }),
    isLinked: (node) => node.tagName !== 'h1',
  }
  const object = (code) => evaluate(`{ ${code} }`, scope, /```js\n(const icon.*?)```/s.exec(guide)[1])
  const render = (...plugins) =>
    unified()
      .use(remarkParse)
      .use(remarkGfm)
      .use(remarkRehype, { allowDangerousHtml: true })
      .use(rehypeRaw)
      .use(plugins)
      .use(rehypeStringify)
      .processSync(`${PAGE}\n<div><h2>Raw\n<b>one</b></h2></div>\n\n## Noted[^n]\n\n[^n]: Note`).value
  const ours = (code) => render([forRehype, { style: 'github-slugger', ...object(code) }])

  test.each([['', ''], ...slugRows])('%s', (left, right) => {
    expect(ours(right)).toBe(render([rehypeSlug, object(left)]))
  })

  test.each(linkRows.flat())('%s', (left, right) => {
    expect(ours(right)).toBe(render(rehypeSlug, [autolink, object(left)]))
  })
})
