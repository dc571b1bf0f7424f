import { describe, expect, test } from 'vitest'
import { hosts, pick, serve } from '../../../test/support/hosts.js'

const places = ({ messages }) => messages.map(({ code, file, line }) => `${code} ${file}:${line}`)
const FIVE = 'one\ntwo\nthree\nfour\nfive\n'

describe.each(Object.entries(hosts))('include in %s', (_, setUp) => {
  const render = (source, files, options = {}) =>
    setUp({ readFile: serve(files), ...options })(source, 'docs/a.md')
  const withPart = (source, text, options = {}) => render(source, { 'docs/p.md': text }, options)
  const codeOf = ({ html }) => /<code[^>]*>(.*?)<\/code>/s.exec(html)?.[1]

  test('a link definition that starts with a substitution can be a whole URL', () => {
    const files = { 'docs/sub/b.md': '[d]\n\n[d]: {{u}}/z' }
    const { html } = render('::include[sub/b.md]', files, { substitutions: { u: 'https://example.org' } })
    expect(pick(html, 'a @href')).toEqual(['https://example.org/z'])
  })

  test('paths count from the including file, and addresses from the page', () => {
    const page = render('::include[sub/b.md]', {
      'docs/sub/b.md': '![](b.png) [x](../x.md#y) [r] [w](/w)\n\n[r]: r.md\n\n::include[../../c.md]',
      'c.md': '::image[c.png]\n\n{download}`c.zip`\n\n::literalinclude[c.txt]',
      'c.txt': 'text',
    })
    expect(pick(page.html, 'img @src')).toEqual(['sub/b.png', '../c.png'])
    expect(pick(page.html, 'a @href')).toEqual(['x.md#y', 'sub/r.md', '/w', '../c.zip'])
    expect(page.dependencies).toEqual(['docs/sub/b.md', 'c.md', 'c.txt'])
    expect(page.messages).toEqual([])
  })

  test('a path that starts with a slash counts from the root', () => {
    expect(render('::include[/b.md]', { 'docs/b.md': 'B' }, { root: 'docs' }).dependencies).toEqual([
      'docs/b.md',
    ])
  })

  test.each([
    ['start-line=1 end-line=3', 'two three'],
    ['start-line=-2', 'four five'],
    ['end-line=-4', 'one'],
    ['lines=1,4-', 'one four five'],
    ['lines=3,-2', 'three one two'],
    ['start-after=tw end-before=ur', 'o three fo'],
    ['start-at=wo end-at=ou', 'two three four'],
    ['start-at=o end-before=o', 'one'],
    ['start-after=two lines=2', 'four'],
  ])('include with %s', (options, text) => {
    const page = withPart(`::include[p.md]{${options}}`, FIVE)
    expect(pick(page.html, 'p')).toEqual([text])
    expect(page.messages).toEqual([])
  })

  test.each([
    ['', FIVE],
    ['start-after=tw end-before=iv', 'three\nfour\n'],
    ['start-at=tw end-at=hr', 'two\nthree\n'],
    ['start-after=one lines=1,3', 'two\nfour\n'],
    ['lines=2 prepend=a append=b', 'a\ntwo\nb\n'],
  ])('literalinclude with %s', (options, text) => {
    expect(codeOf(withPart(`::literalinclude[p.md]{${options}}`, FIVE))).toBe(text)
  })

  test.each(['start-line=4', 'start-after="<!-- here -->"', 'start-at=nope', 'lines=3,6-', ''])(
    'a fault keeps its true line with %s',
    (options) => {
      const part = '---\ntitle: T\n---\n<!-- here -->\n\ntext\n\n{nope}`x`\n'
      expect(places(withPart(`::include[p.md]{${options}}`, part))).toEqual(['unknown-role docs/p.md:8'])
    },
  )

  test.each([
    ['---\ntitle: T\n---\nText', ['Text']],
    ['\uFEFF---\r\ntitle: T\r\n---\r\nText', ['Text']],
    ['+++\ntitle = "T"\n+++\nText', ['Text']],
    ['---\n---\nText', ['Text']],
    ['---\n\nNote: one\n\n---\nText', ['Text']],
    ['---json\n{}\n---\nText', ['Text']],
    ['---\nNote: never closed', ['Note: never closed']],
  ])('front matter, and nothing else, is left out of %j', (part, paragraphs) => {
    expect(pick(withPart('::include[p.md]', part).html, 'p, h2')).toEqual(paragraphs)
  })

  test('headings move by the offset, within 1 to 6', () => {
    const { toc } = withPart(
      '::include[p.md]{heading-offset=-1}\n\n::include[p.md]{heading-offset=9}',
      '## T',
    )
    expect(toc).toMatchObject([{ level: 1, id: 't', children: [{ level: 6, id: 't-1' }] }])
  })

  test('a name labels the first block, and classes go around them all', () => {
    expect(pick(withPart('::include[p.md]{#n}', 'a\n\nb').html, '#n')).toEqual(['a'])
    expect(pick(withPart('::include[p.md]{.c}', 'a\n\nb').html, '.c > p')).toEqual(['a', 'b'])
  })

  test.each([
    ['::include[p.md]{literal}', 'code'],
    ['::include[p.md]{code=md}', 'code.language-md'],
    ['::literalinclude[p.md]{language=md}', 'code.language-md'],
  ])('%s shows the text as it is', (source, selector) => {
    const page = withPart(source, '---\na: *b*\n---\n::include[p.md]')
    expect(pick(page.html, `pre > ${selector}`)).toEqual(['--- a: *b* --- ::include[p.md]'])
    expect(page.messages).toEqual([])
  })

  test('tabs, indent and substitutions change on request', () => {
    const source = '::literalinclude[p.md]{tab-width=4 dedent substitutions}'
    expect(codeOf(withPart(source, '\ta\tb\n\t\t{{ v }}', { substitutions: { v: 2 } }))).toBe(
      'a   b\n    2\n',
    )
  })

  test('an empty caption is the path', () => {
    const { html } = render('::literalinclude[__init__.py]{caption}', { 'docs/__init__.py': 'x' })
    expect(pick(html, '.code-block-caption')).toEqual(['__init__.py'])
  })

  describe.each(['include', 'literalinclude'])('%s reports', (name) => {
    test('a missing file, and still lists it', () => {
      const page = render(`a\n\n::${name}[gone.md]`, {})
      expect(places(page)).toEqual(['include-failed docs/a.md:3'])
      expect(page.dependencies).toEqual(['docs/gone.md'])
    })

    test.each([
      ['start-after=six', 'include-failed'],
      ['end-before=six', 'include-failed'],
      ['start-after', 'invalid-option'],
      ['lines=4-6', 'invalid-option'],
      ['tab-width=1000000', 'invalid-option'],
      ['lines=1-,1-,1-,1-,1-', 'limit-exceeded'],
    ])('%s', (options, code) => {
      const page = withPart(`::${name}[p.md]{${options}}`, FIVE, { limits: { expansion: 100 } })
      expect(places(page)).toEqual([`${code} docs/a.md:1`])
    })

    test('that it is off without readFile', () => {
      expect(places(setUp({})(`::${name}[p.md]`, 'a.md'))).toEqual(['disabled a.md:1'])
    })
  })

  test('a page cannot include itself, but can show itself', () => {
    const source = '::include[./a.md]\n\n::literalinclude[a.md]'
    expect(places(render(source, { 'docs/a.md': source }))).toEqual(['circular-include docs/a.md:1'])
  })
})
