import MarkdownIt from 'markdown-it'
import anchor from 'markdown-it-anchor'
import { full as emoji } from 'markdown-it-emoji'
import footnote from 'markdown-it-footnote'
import rehypeSlug from 'rehype-slug'
import remarkGemoji from 'remark-gemoji'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import fixtures from '../fixtures/ids.json'
import { createSlugger } from '../src/index.js'

const md = new MarkdownIt({ html: true }).use(emoji).use(footnote).use(anchor)
const parse = (source) => md.parse(`# ${source}\n\n[^note]: A note.\n\n[^7]: Another.`, {})
const kinds = { text: 'text', code_inline: 'code', image: 'image', html_inline: 'html' }

function partsOf(source) {
  return parse(source)[1].children.flatMap(({ type, content, markup, meta }) => {
    if (type === 'emoji') return { kind: 'emoji', value: markup, shown: content }
    if (type === 'footnote_ref') return { kind: 'footnote', value: meta.label }
    return type in kinds ? { kind: kinds[type], value: content } : []
  })
}

function idOf(style, parts, source = '') {
  const slugger = createSlugger({ style })
  return slugger.slug(slugger.reader.read({ parts, source, decode: md.utils.unescapeAll }))
}

describe.each(fixtures.markup)('$heading', ({ heading, ids }) => {
  const ours = (style) => idOf(style, partsOf(heading), heading)

  test.each(Object.entries(ids))('is read as %s read it', (style, id) => {
    expect(ours(style)).toBe(id)
  })

  test('is read as markdown-it-anchor reads it', () => {
    expect(ours('markdown-it-anchor')).toBe(parse(heading)[0].attrGet('id'))
  })

  test('is read as rehype-slug reads it', () => {
    const processor = unified().use(remarkParse).use(remarkGemoji).use(remarkRehype).use(rehypeSlug)
    const tree = processor.runSync(processor.parse(`# ${heading}`))
    expect(ours('github-slugger')).toBe(tree.children[0].properties.id)
  })
})

test("a style of one's own reads as github", () => {
  expect(idOf({ slug: (text) => text }, partsOf(':tada: Go ![ci](b.svg)'))).toBe(':tada: Go ')
})

test.each([
  ['github', 'emoji', 'tada', 'atadab'],
  ['github', 'image', 'logo', 'ab'],
  ['github', 'math', 'x^2', 'ax2b'],
  ['github', 'break', '', 'ab'],
  ['python-markdown', 'text', '\u2028', 'a-b'],
  ['docutils', 'footnote', '7', 'a7b'],
  ['sphinx', 'footnote', 'note', 'ab'],
  ['sphinx', 'break', '', 'a-b'],
  ['pandoc', 'math', 'x^2', 'ax2b'],
  ['vitepress', 'image', 'logo', 'ab'],
  ['vitepress', 'emoji', 'tada', 'ab'],
  ['vitepress', 'code', ' :tada: ', 'a-tada-b'],
  ['vitepress', 'text', ' :tada::+1: :100: ', 'a-b'],
  ['vitepress', 'text', ' 12:30:45 std::vec::Vec ', 'a-12-30-45-std-vec-vec-b'],
  ['markdown-it-anchor', 'math', 'x', 'ab'],
  ['foswiki', 'html', '<i>', 'ab'],
])('%s, with the %s %j between two letters, gives %s', (style, kind, value, id) => {
  expect(
    idOf(style, [
      { kind: 'text', value: 'a' },
      { kind, value },
      { kind: 'text', value: 'b' },
    ]),
  ).toBe(id)
})
