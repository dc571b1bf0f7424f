import { slugify } from '@mdit-vue/shared'
import fc from 'fast-check'
import GithubSlugger, { slug as githubSlug } from 'github-slugger'
import MarkdownIt from 'markdown-it'
import anchor from 'markdown-it-anchor'
import { describe, expect, test } from 'vitest'
import headings from '../fixtures/headings.json'
import fixtures from '../fixtures/ids.json'
import { createSlugger } from '../src/index.js'

const idsOf = (options, page) => {
  const { slug } = createSlugger(options)
  return page.map((heading) => slug(heading))
}

test.each(fixtures.pages)('gives what the real tool gave: $page, $options', ({ page, options, ids }) => {
  expect(idsOf(options, headings.pages[page])).toEqual(ids)
})

describe('agrees with', () => {
  const pieces = [...'aAΣ -_1.?’é\u0301\u00a0\t\ufeff', '-1', '__proto__', 'constructor']
  const heading = fc.oneof(
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 3 }),
    fc.string({ unit: 'binary-ascii', maxLength: 300, size: 'max' }),
    fc.string({ unit: 'grapheme' }),
    fc.string({ unit: 'binary' }),
  )
  const pages = fc.array(heading, { maxLength: 40, size: 'max' })
  const agree = (style, tool) =>
    fc.assert(
      fc.property(pages, (page) => {
        expect(idsOf({ style }, page)).toEqual(tool(page))
      }),
      { seed: 2, numRuns: 200, examples: [[['__proto__', '__proto__']]] },
    )

  /** Runs the real plugin on headings that hold just the given texts. */
  function anchorIds(page, options) {
    const texts = [...page]
    const md = new MarkdownIt().use(anchor, { ...options, getTokensText: () => texts.shift() })
    const tokens = md.parse('# x\n'.repeat(page.length), {})
    return tokens.filter(({ type }) => type === 'heading_open').map((token) => token.attrGet('id'))
  }

  test.each([false, true])('github-slugger, with keepCase %s', (keepCase) => {
    agree({ name: 'github-slugger', keepCase }, (page) => {
      const slugger = new GithubSlugger()
      return page.map((text) => slugger.slug(text, keepCase))
    })
  })

  test('markdown-it-anchor', () => agree('markdown-it-anchor', (page) => anchorIds(page, {})))

  test('VitePress', () => agree('vitepress', (page) => anchorIds(page, { slugify })))

  test.each([
    ['github-slugger', githubSlug],
    ['vitepress', slugify],
    ['markdown-it-anchor', anchor.defaults.slugify],
  ])('%s on every code point', (style, tool) => {
    const { peek } = createSlugger({ style })
    for (let start = 0; start < 0x110000; start += 0x800) {
      if (start === 0xd800) continue
      const text = Array.from({ length: 0x800 }, (_, index) => String.fromCodePoint(start + index)).join('x')
      expect(peek(text)).toBe(tool(text))
    }
  })
})

const long = 'The quick brown fox jumped o ver it'

test.each([
  ['github', ['ΚΟΣΜΟΣ', 'a\u200db', ' Hi! ', 'Ⓩ²', '?', '?'], ['κοσμοσ', 'a\u200db', '-hi-', 'ⓩ', '', '-1']],
  [{ name: 'github', keepCase: true }, ['Read Me!', 'Été Σ'], ['Read-Me', 'Été-Σ']],
  [{ name: 'python-markdown', separator: '$&]' }, ['a b-c'], ['a$&]b-c']],
  [
    'markdown2',
    ['Fußball 安装', 'Déjà', 'a', 'a', 'a 2', 'a 3', 'a'],
    ['fußball-安装', 'deja', 'a', 'a-2', 'a-2-2', 'a-3', 'a-4'],
  ],
  ['markdown-it-anchor', ['a\ud800'], ['a%EF%BF%BD']],
  [
    'foswiki',
    [' Read  me ', 'a-b', 'a - b', 'Café 安装', '1. Go', 'a\u0001', '安装', '安装'],
    ['Read_me', 'a_45b', 'a_45_b', 'Caf_233', 'A_1._Go', 'a_01', 'A_', 'A_AN1'],
  ],
  [
    'foswiki',
    [long, long, long],
    [
      'The_quick_brown_fox_jumped_o_ver_it',
      'The_quick_brown_fox_jumped_o_AN1',
      'The_quick_brown_fox_jumped_o_AN2',
    ],
  ],
  [
    'pod6',
    [' In/out put ', '<b>x</b><![CDATA[y]]> é!', 'a\nb <c', 'a_i9', 'a_i9', 'b', 'b', 'b'],
    [':In.out_put', ':xy_', ':a_b_c', ':a_i9', ':a_i10', ':b', ':b_i1', ':b_i2'],
  ],
  [{ name: 'pod6', namespace: 'lib/My.pod' }, ['Name'], ['lib.My.pod:Name']],
  // FNV-1a is 811c9dc5 for nothing and e40c292c for "a".
  ['hash', ['', 'a', 'a'], ['1c9d44', '0c29c8', '0c29c8-1']],
])('%j gives the ids of %j', (style, page, ids) => {
  expect(idsOf({ style }, page)).toEqual(ids)
})

test('foswiki cuts further as the number grows, and drops the underscores that the cut lays bare', () => {
  expect(idsOf({ style: 'foswiki' }, Array(11).fill(long)).at(-1)).toBe('The_quick_brown_fox_jumped_AN10')
})

test('markdown-it-anchor avoids a reserved __proto__', () => {
  const { reserve, slug } = createSlugger({ style: 'markdown-it-anchor' })
  reserve('__proto__')
  expect(slug('__proto__')).toBe('__proto__-1')
})
