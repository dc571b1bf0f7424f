import MarkdownIt from 'markdown-it'
import forMarkdownIt from 'markmoor/markdown-it'
import forRemark from 'markmoor/remark'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { brief, hosts, pick, serve } from '../../../test/support/hosts.js'

const substitutions = {
  v: '2.1',
  version: '3',
  url: 'https://example.org',
  tool: '*Kit* {{ v }}',
  zero: 0,
  team: { lead: 'Ada', all: ['x', 'y'] },
}

afterEach(() => {
  vi.useRealTimers()
})

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = (source, options = {}) => host({ substitutions, ...options })(source, 'docs/a.md')

  test.each(['.. rubric:: [x]({{ bad }})', ':::note[![x](|bad|)]\n:::', '{{ link }}', '::include[b.md]'])(
    '%j makes no script address',
    (source) => {
      const link = '[x](javascript:a())'
      const readFile = serve({ 'docs/b.md': link })
      const { html } = render(source, { substitutions: { bad: 'javascript:a()', link }, readFile })
      expect(html).toMatch(/\[x\]|>x<|alt="x"/)
      expect(pick(html, '[href], [src]')).toEqual([])
    },
  )

  test('a definition with the name option is reported, still works, and labels nothing', () => {
    const { html, messages } = render('.. |i| image:: i.png\n   :name: pic\n\n|i| |i|')
    expect([pick(html, 'img @src'), pick(html, '[id]')]).toEqual([['i.png', 'i.png'], []])
    expect(brief(messages)).toEqual(['invalid-option 1:1'])
  })

  test.each([
    ['|v| {{ v }} {{v}} :var[v] {var}`v` :var:`v` {sub-ref}`v`', 'p', ['2.1 2.1 2.1 2.1 2.1 2.1 2.1']],
    ['[a]({{ url }}/A_(b)) [b](/(c)/{{ v }})', 'a @href', ['https://example.org/A_(b)', '/(c)/2.1']],
    ['{{ tool }} and |tool|', 'p em', ['Kit', 'Kit']],
    ['{{ team.lead }} {{ team.all.1 }} {{ zero }}', 'p', ['Ada y 0']],
    ['|V|, **|v|** and x\\ |v|\\ y', 'p', ['2.1, 2.1 and x2.1y']],
    ['|two\nwords|\n\n.. |two  words| replace:: one\n   line', 'p', ['one line']],
    ['|a|\n\n.. |a| replace:: lower\n.. |A| replace:: upper', 'p', ['lower']],
    ['| a | b |\n|---|---|\n| \\|v\\| | {{ v }} |', 'td', ['2.1', '2.1']],
    ['# Kit |v|', 'h1 @id', ['kit-21']],
    ['![Kit |v|](a.png)', 'img @alt', ['Kit 2.1']],
    [
      '[a]({{url}}/a) [b](/v|v|/) [c][d]\n\n[d]: {{url}}/d',
      'a @href',
      ['https://example.org/a', '/v2.1/', 'https://example.org/d'],
    ],
    ['[*a*]({{ url }}/{{ v }} "Title")', 'a[title=Title]:has(em) @href', ['https://example.org/2.1']],
    ['![a](img/{{ v }}.png)', 'img @src', ['img/2.1.png']],
    ['::image[:var[v].png]{alt="Kit {{ v }}"}', 'img[src="2.1.png"] @alt', ['Kit 2.1']],
    [':::note[|tool| `|v|` \\{{ v }}]\nx\n:::', '.admonition-title', ['Kit 2.1 |v| {{ v }}']],
    [':::note[|v|_]\nx\n:::\n\n[v]: /u', 'a @href', ['/u']],
    ['_see |v|_ or |v|_\n\n[v]: /u', 'em, a[href="/u"]', ['see 2.1', '2.1']],
    [
      '|i|\n\n.. |i| image:: {{v}}.png\n   :target: {{url}}',
      'a[href="https://example.org"] img[src="2.1.png"] @alt',
      ['i'],
    ],
    [':var[c] :var[i]\n\n::define[c]{unicode="U+A9"}\n::define[i]{image=a.png}', 'p:has(img)', ['©']],
    // docutils 0.19 gives the same text for the next two.
    [
      '|c|\n\n.. |c| unicode:: 0xA9 169 x41 \\x42 U+43 u44 \\u45 &#x46; word .. comment',
      'p',
      ['©©ABCDEFword'],
    ],
    ['x |---| y\n\n.. |---| unicode:: U+2014\n   :trim:', 'p', ['x—y']],
    ['x\n|l| y |r|\nz\n\n.. |l| unicode:: 40\n   :ltrim:\n.. |r| unicode:: 41\n   :rtrim:', 'p', ['x( y )z']],
    ['|s|\\ x\\ |s|\n\n.. |s| unicode:: U+2A', 'p', ['*x*']],
  ])('%j', (source, query, expected) => {
    const { html, messages } = render(source)
    expect(pick(html, query)).toEqual(expected)
    expect(messages).toEqual([])
  })

  test.each([
    'P(a|v|c), a | v | b, \\|v\\| and \\{{ v }}',
    '`{{ v }}` and\n\n    |v|',
    '{{ team }} {{ team.all.length }} {{ team.constructor }} |__proto__|',
    '{{ page.title }} [a]({{ nope }}) |*a* b|',
    '.. |a| video:: b',
  ])('leaves %j to the host', (source) => {
    const { html, messages } = render(source)
    expect(html).toBe(host(null)(source).html)
    expect(messages).toEqual([])
  })

  test.each([
    ['a {{ verison }}', 'unknown-substitution 1:3', 'Did you mean "version"?'],
    ['{{ team.laed }}', 'unknown-substitution 1:1', 'Did you mean "team.lead"?'],
    ['a [b](/{{verison}})', 'unknown-substitution 1:3', 'Did you mean "version"?'],
    [':var[other]', 'unknown-substitution 1:1', 'Unknown substitution "other".'],
    ['|v|_', 'unknown-reference 1:1', '"v"'],
    ['|a|\n\n.. |a| replace:: |b|\n.. |b| replace:: |a|', 'circular-substitution 4:1', 'a → b → a'],
    ['[x](|a|)\n\n.. |a| replace:: |a|', 'circular-substitution 1:1', 'a → a'],
    ['|a| |a|\n\n.. |a| replace:: {nope}`x`', 'unknown-role 3:1', '"nope"'],
    ['.. |a| replace:: 1\n.. |a| replace:: 2', 'duplicate-substitution 2:1', 'The last is used.'],
    ['::define[a]', 'invalid-option 1:1', 'exactly one of'],
    ['.. |a| unicode:: U+110000', 'invalid-argument 1:1', 'U+110000'],
    ['.. |a| raw:: html\n\n   <b>', 'disabled 1:1', 'allowRaw'],
  ])('reports %j', (source, expected, words) => {
    const { messages } = render(source)
    expect(brief(messages)).toEqual([expected])
    expect(messages[0].message).toContain(words)
  })

  test('date follows strftime', () => {
    vi.useFakeTimers({ now: new Date(2031, 1, 3, 16, 5, 9), toFake: ['Date'] })
    const { html } = render('|a|, |b|\n\n.. |a| date::\n.. |b| date:: %a %-d %B %y, %I:%M %p, %T, %j%% %Q')
    expect(pick(html, 'p')).toEqual(['2031-02-03, Mon 3 February 31, 04:05 PM, 16:05:09, 034% %Q'])
  })

  test('raw is written for HTML only', () => {
    const source = '|a||b|\n\n.. |a| raw:: html\n\n   <br>\n\n.. |b| raw:: latex\n\n   \\newline'
    expect(render(source, { allowRaw: true }).html.trim()).toBe('<p><br></p>')
  })

  test.each([
    ['[[', ']]'],
    ['«', '»'],
    ['@@', '@@'],
    ['<<', '>>'],
  ])('reads %s name %s', (open, close) => {
    const { html } = render(`a ${open} v ${close} {{ v }} [b](/${open}v${close})`, {
      substitutionDelimiters: [open, close],
    })
    expect(pick(html, 'p')).toEqual(['a 2.1 {{ v }} b'])
    expect(pick(html, 'a @href')).toEqual(['/2.1'])
  })

  test('reads only the spellings that are on', () => {
    const { html } = render('|v| {{ v }} :var[v] [a](/{{v}}/|v|)', { syntax: ['rst'] })
    expect(pick(html, 'p')).toEqual(['2.1 {{ v }} :var[v] a'])
    expect(pick(html, 'a @href')).toEqual(['/%7B%7Bv%7D%7D/2.1'])
  })

  test("an included file's definitions keep its paths, and the page outranks them", () => {
    const readFile = serve({
      'docs/sub/d.md': '.. |i| image:: i.png\n.. |l| replace:: [l](l.md)\n.. |n| replace:: theirs',
    })
    const source = '|i| |l| |n|\n\n.. |n| replace:: ours\n.. include:: |dir|/d.md\n.. |dir| replace:: sub'
    const { html, messages } = render(source, { readFile })
    expect([pick(html, 'img @src'), pick(html, 'a @href'), pick(html, 'p')]).toEqual([
      ['sub/i.png'],
      ['sub/l.md'],
      ['l ours'],
    ])
    expect(messages).toEqual([])
  })
})

describe('front matter outranks the site, and the page outranks it', () => {
  const options = { substitutions: { a: 'site', b: 'site', c: 'site' } }
  const page = '|a| |b| |c| |d|\n\n.. |c| replace:: page'
  const expected = '<p>site matter page 2031-02-03</p>'

  test('markdown-it', () => {
    const frontmatter = { substitutions: { b: 'matter', c: 'matter', d: new Date('2031-02-03') } }
    expect(new MarkdownIt().use(forMarkdownIt, options).render(page, { frontmatter }).trim()).toBe(expected)
  })

  test.each(['substitutions: VALUES', 'myst:\n  substitutions: VALUES'])('remark, %j', (yaml) => {
    const matter = yaml.replace('VALUES', '{b: matter, c: matter, d: 2031-02-03}')
    const file = unified()
      .use([remarkParse, remarkFrontmatter, [forRemark, options], remarkRehype, rehypeStringify])
      .processSync(`---\n${matter}\n---\n${page}`)
    expect(String(file)).toBe(expected)
  })
})
