import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, shape } from '../../../test/support/hosts.js'

describe.each(Object.entries(hosts))('roles in %s', (_, setUp) => {
  const render = (source, options = {}, host = {}) => setUp(options, host)(source)

  function expectLine(source, html, options = {}) {
    const page = render(source, options)
    expect(shape(page.html)).toEqual(shape(`<p>${html}</p>`))
    expect(page.messages).toEqual([])
  }

  test.each([':pep[8]', ':sub[:pep[8]]', '|link|'])('%s makes no link within a link', (markup) => {
    const { html } = render(`[see ${markup} now](outer)`, { substitutions: { link: '[PEP 8](inner)' } })
    expect([pick(html, 'a'), pick(html, 'a @href')]).toEqual([['see PEP 8 now'], ['outer']])
  })

  test('a download shows the name that it links to', () => {
    const { html } = render('{download}`a-{{ v }}.zip`', { substitutions: { v: '2' } })
    expect([pick(html, 'a'), pick(html, 'a @href')]).toEqual([['a-2.zip'], ['a-2.zip']])
  })

  test.each([
    ['strike', 'a', '<s>a</s>'],
    ['del', 'a', '<del>a</del>'],
    ['ins', 'a', '<ins>a</ins>'],
    ['sub', 'a', '<sub>a</sub>'],
    ['subscript', 'a', '<sub>a</sub>'],
    ['sup', 'a', '<sup>a</sup>'],
    ['superscript', 'a', '<sup>a</sup>'],
    ['emphasis', 'a', '<em>a</em>'],
    ['strong', 'a', '<strong>a</strong>'],
    ['dfn', 'a', '<dfn>a</dfn>'],
    ['literal', '*a* <b>', '<code>*a* &lt;b></code>'],
    ['code', '*a* \\n', '<code>*a* \\n</code>'],
    ['command', 'rm *', '<strong class="command">rm *</strong>'],
    ['option', '--out <file>', '<code class="option">--out &lt;file></code>'],
    ['abbr', 'GNU (GNU (really) is not Unix)', '<abbr title="GNU (really) is not Unix">GNU</abbr>'],
    ['abbr', 'GNU', '<abbr>GNU</abbr>'],
    ['abbr', '(alone)', '<abbr>(alone)</abbr>'],
    ['file', 'C:\\Users\\\\{name}', '<code class="file">C:\\Users\\<em>name</em></code>'],
    ['samp', 'f({a}, {b})', '<code class="samp">f(<em>a</em>, <em>b</em>)</code>'],
    ['samp', '\\{a\\} {} } {b', '<code class="samp">{a} {} } {b</code>'],
    [
      'guilabel',
      'Cut && &Paste & go',
      '<span class="guilabel">Cut &amp; <span class="accelerator">P</span>aste &amp; go</span>',
    ],
    ['menuselection', 'File --> Open', '<span class="menuselection">File ‣ Open</span>'],
    ['download', 'a.zip', '<a href="a.zip" class="download" download><code>a.zip</code></a>'],
    ['download', 'Get it <a.zip>', '<a href="a.zip" class="download" download>Get it</a>'],
    ['pep', '8', '<a href="https://peps.python.org/pep-0008/" class="pep">PEP 8</a>'],
    ['pep', 'Names <008#names>', '<a href="https://peps.python.org/pep-0008/#names" class="pep">Names</a>'],
    [
      'rfc',
      '822#s-1',
      '<a href="https://datatracker.ietf.org/doc/html/rfc822.html#s-1" class="rfc">RFC 822</a>',
    ],
  ])('%s with %s, in every spelling', (name, text, html) => {
    for (const source of [`:${name}[${text}]`, `:${name}:\`${text}\``, `{${name}}\`${text}\``])
      expectLine(source, html)
  })

  test.each([
    ['Enter', ['Enter']],
    ['Page Down', ['Page Down']],
    ['+', ['+']],
    ['Ctrl++', ['Ctrl', '+']],
    ['Ctrl + Caps Lock', ['Ctrl', 'Caps Lock']],
    ['C-x C-f', ['C', 'x', 'C', 'f']],
    ['Page Upper', ['Page', 'Upper']],
  ])('kbd splits %s into its keys', (text, keys) => {
    const { html } = render(`{kbd}\`${text}\``)
    expect(pick(html, 'kbd:not(.compound)')).toEqual(keys)
    expect(pick(html, 'p')).toEqual([text])
  })

  test('backslashes escape only in reStructuredText, and never in code', () => {
    const { html } = render(':literal:`a\\*b` {literal}`a\\*b` :code:`a\\*b`')
    expect(pick(html, 'code')).toEqual(['a*b', 'a\\*b', 'a\\*b'])
  })

  test('options follow the brackets', () => {
    expectLine(
      ':abbr[CSS]{title="Style sheets" .short}',
      '<abbr title="Style sheets" class="short">CSS</abbr>',
    )
    expectLine(':code[a]{language=js}', '<code class="language-js">a</code>')
  })

  test('the menu separator is text, whatever it holds', () => {
    expectLine(':menuselection[A-->B]', '<span class="menuselection">A&amp;&lt;B</span>', {
      menuSeparator: '&<',
    })
  })

  test('smart punctuation leaves commands and labels alone', () => {
    const { html } = render(':command[git --help] :kbd[Ctrl+--] :option[--all]', {}, { typographer: true })
    expect(pick(html, 'p')).toEqual(['git --help Ctrl+-- --all'])
  })

  test('a wrong number is reported and keeps its text', () => {
    const { html, messages } = render('See :pep:`eight`.')
    expect(pick(html, 'p')).toEqual(['See eight.'])
    expect(brief(messages)).toEqual(['invalid-argument 1:5'])
  })

  test('a download cannot be a script', () => {
    const { html, messages } = render('{download}`x <javascript:a()>`')
    expect(pick(html, '[href]')).toEqual([])
    expect(brief(messages)).toEqual(['unsafe-address 1:1'])
  })

  describe('raw', () => {
    const source =
      '.. role:: html(raw)\n   :format: html\n.. role:: tex(raw)\n   :format: latex\n\n:html:`<b>a</b>`:tex[\\b]'

    test('is off by default, through a declared role too', () => {
      const { html, messages } = render(source)
      expect(pick(html, 'b')).toEqual([])
      expect(messages.map(({ code }) => code)).toEqual(['disabled', 'disabled'])
    })

    test('writes HTML and leaves out other formats', () =>
      expectLine(source, '<span class="html"><b>a</b></span>', { allowRaw: true }))
  })

  describe('role', () => {
    test.each([
      ['::role[Big_Red]', ':big_red[*a*]', '<span class="big-red"><em>a</em></span>'],
      ['::role[x]{.d .e}', ':x[a]{.f}', '<span class="d e f">a</span>'],
      ['::role[mark]', ':mark[a]', '<mark>a</mark>'],
      ['::role[x (sub)]', ':x[a]', '<sub class="x">a</sub>'],
      ['::role[js(code)]{language=js}\n::role[x(js)]', ':x[*a*]', '<code class="language-js x">*a*</code>'],
      ['::role[strong(strong)]{.loud}', ':strong[a]', '<strong class="loud">a</strong>'],
    ])('%s holds before and after itself', (declaration, use, html) => {
      expectLine(`${declaration}\n\n${use}`, html)
      expectLine(`${use}\n\n${declaration}`, html)
    })

    test.each([
      ['.. role:: a b', 'invalid-argument 1:1'],
      ['.. role:: a(nope)', 'unknown-role 1:1'],
      ['.. role:: a(strong)\n   :language: js\n\n:a[x] :a[y]', 'invalid-option 2:1'],
    ])('%j is reported once', (source, message) => expect(brief(render(source).messages)).toEqual([message]))

    test('ends with its page', () => {
      const renderNext = setUp({})
      expect(pick(renderNext('::role[x]\n\n:x[a]').html, '.x')).toEqual(['a'])
      expect(pick(renderNext(':x[a]').html, 'p')).toEqual([':x[a]'])
    })

    test('comes with the roles plugin', () => {
      expect(pick(render('::role[x]\n\n:x[a]', {}, { plugins: ['roles'] }).html, '.x')).toEqual(['a'])
    })
  })
})
