import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import MarkdownIt from 'markdown-it'
import markmoor from 'markmoor/markdown-it'
import { describe, expect, test, vi } from 'vitest'
import { directives, roles } from '../../../test/support/features.js'
import { brief, hosts, pick, serve, shape } from '../../../test/support/hosts.js'
import { read, root } from '../../../test/support/project.js'

const ADMONITIONS = 'attention caution danger error hint important info note seealso tip warning'.split(' ')
const ROWS = '* - a\n  - b\n* - c\n  - d'
const FOUR = 'a\nb\nc\nd'
const fence = (head, ...lines) => [`\`\`\`\`${head}`, ...lines, '````'].join('\n')

describe.each(Object.entries(hosts))('directives in %s', (_, setUp) => {
  const render = (source, options = {}, host = {}) => setUp(options, host)(source)

  function expectHtml(source, html, options = {}) {
    const page = render(source, options)
    expect(shape(page.html)).toEqual(shape(html))
    expect(page.messages).toEqual([])
  }

  test.each(ADMONITIONS)('%s has a title that a site can translate', (name) => {
    const box = (title) =>
      `<aside class="admonition ${name}" role="note"><p class="admonition-title">${title}</p><p>a</p></aside>`
    const english = name === 'seealso' ? 'See also' : name[0].toUpperCase() + name.slice(1)
    expectHtml(`.. ${name}:: a`, box(english))
    expectHtml(`.. ${name.toUpperCase()}:: a`, box('*Titel*'), { titles: { [name]: '*Titel*' } })
    expectHtml(`:::${name} *Own*\na\n:::`, box('<em>Own</em>'), { titles: { [name]: 'Titel' } })
  })

  test('every other word that a directive writes can be translated', () => {
    const titles = {
      details: 'Mehr',
      contents: 'Inhalt',
      versionadded: 'Seit {version} neu',
      deprecated: 'Alt seit',
    }
    const { html } = render('::details\n\n::contents\n\n::versionadded[$&]\n\n::deprecated[2]', { titles })
    expect(pick(html, 'summary, p')).toEqual(['Mehr', 'Inhalt', 'Seit $& neu.', 'Alt seit 2.'])
    expect(pick(html, 'nav @ariaLabel')).toEqual(['Inhalt'])
  })

  test.each([
    ['.. versionchanged:: 2', ['Changed in version 2.']],
    ['.. versionchanged:: 2 *Now* so.\n\n   More.', ['Changed in version 2: Now so.', 'More.']],
    ['.. versionchanged:: 2\n   Now so.', ['Changed in version 2: Now so.']],
    [fence('{versionchanged} 2', 'Now so.', '', 'More.'), ['Changed in version 2: Now so.', 'More.']],
    [fence('{versionchanged} 2', '- item'), ['Changed in version 2:', 'item']],
  ])('%j runs on from its label', (source, blocks) => {
    expect(pick(render(source).html, '.versionchanged > *')).toEqual(blocks)
  })

  test.each([
    [
      '::: details *More* {open}\na\n:::',
      '<details class="details" open><summary><em>More</em></summary><p>a</p></details>',
    ],
    [':::container[a b]{#c}\nx\n:::', '<div class="a b" id="c"><p>x</p></div>'],
    [':::container[a ins]\nx\n:::', '<ins class="a"><p>x</p></ins>'],
    [':::container[del ins]\nx\n:::', '<div class="del ins"><p>x</p></div>'],
    ['.. class:: a b\n\n- x\n\ny', '<ul class="a b"><li>x</li></ul><p>y</p>'],
    [
      '.. class:: a\n\n   x\n\n   > y\n\nz',
      '<p class="a">x</p><blockquote class="a"><p>y</p></blockquote><p>z</p>',
    ],
    [':::class[a]\n(l)=\nx\n:::', '<p class="a" id="l">x</p>'],
    ['.. rst-class:: a\n\n# T', '<h1 class="a" id="t">T</h1>'],
    ['.. sidebar::\n\n   x', '<aside class="sidebar" role="note"><p>x</p></aside>'],
    ['::rubric[*A*]{#r .b}', '<p class="rubric b" id="r"><em>A</em></p>'],
  ])('%j', (source, html) => expectHtml(source, html))

  test.each([
    ['x\n\n-- *A*', ['—A']],
    ['x\n\n---A', ['—A']],
    ['x\n\n— A', ['—A']],
    ['x\n\n`--flag`', []],
    ['-- A', []],
  ])('the epigraph %j has the attribution %j', (body, attribution) => {
    for (const typographer of [false, true]) {
      const { html } = render(fence('{epigraph}', body), {}, { typographer })
      expect(pick(html, 'blockquote.epigraph > .attribution')).toEqual(attribution)
      expect(pick(html, 'p')).toHaveLength(body.split('\n\n').length)
    }
  })

  describe('image and figure', () => {
    test.each([
      ['::image[a_b_.png]', '<img src="a_b_.png" alt="a_b_.png">'],
      ['::image[a.png]{alt="" #i .c align=left}', '<img src="a.png" alt="" id="i" class="c align-left">'],
      [
        '::image[a.png]{alt=A width=200px height=4em scale=50}',
        '<img src="a.png" alt="A" width="100" style="height: 2em;">',
      ],
      ['::image[a.png]{alt=A target=b.png}', '<a href="b.png"><img src="a.png" alt="A"></a>'],
      [
        '::figure[a.png]{alt=A .c figclass=f align=center figwidth=200 #n}',
        '<figure class="f align-center" style="width: 200px;" id="n"><img src="a.png" alt="A" class="c"></figure>',
      ],
      [
        ':::figure[a.png]{alt=A figwidth=image}\n..\n\nLegend\n:::',
        '<figure class="fit-image"><img src="a.png" alt="A"><figcaption><div class="legend"><p>Legend</p></div></figcaption></figure>',
      ],
    ])('%j', (source, html) => expectHtml(source, html))

    test('only what has a caption is numbered, each kind by itself', () => {
      const source = [
        '::figure[a.png]',
        ':::figure[b.png]\nOne\n:::',
        fence('{code} js', ':caption: Two', 'x'),
        fence('{list-table} Three', ROWS),
        ':::table[Four]\n| a |\n| - |\n:::',
        '(last)=\n:::figure[c.png]\n*Five*\n:::',
        '{numref}`last` {ref}`last`',
      ].join('\n\n')
      const { html, messages } = render(source, { numberFigures: true })
      expect(pick(html, ':has(> .caption-text)')).toEqual([
        'Fig. 1 One',
        'Listing 1 Two',
        'Table 1 Three',
        'Table 2 Four',
        'Fig. 2 Five',
      ])
      expect(pick(html, 'a[href="#last"]')).toEqual(['Fig. 2', 'Five'])
      expect(messages).toEqual([])
      expect(pick(render(source).html, '.caption-number')).toEqual([])
    })
  })

  describe('code', () => {
    test.each(['code', 'code-block', 'sourcecode'])('%s is the block that a fence makes', (name) => {
      expect(render(fence(`{${name}} js`, 'a', '', '  <b>')).html).toBe(
        render(fence('js', 'a', '', '  <b>')).html,
      )
    })

    test('a caption, name and class go around the block', () => {
      expectHtml(
        fence('{code}', ':caption: *A*', ':name: n', ':class: c', 'x'),
        '<div class="literal-block-wrapper c" id="n"><p class="code-block-caption"><span class="caption-text"><em>A</em></span></p><pre><code>x</code></pre></div>',
      )
    })

    test('a name alone can be linked to', () => {
      const { html, messages } = render(`${fence('{code}', ':name: n', 'x')}\n\n[a](#n)`)
      expect(pick(html, '[id] @id')).toEqual(['n'])
      expect(messages).toEqual([])
    })

    test.each([
      [':dedent:', 'a\n  b\n'],
      [':dedent: 1', ' a\n   b\n'],
      [':dedent: 3', 'a\n b\n'],
    ])('%s takes off nothing but indent', (option, text) => {
      expect(render(fence('{code}', option, '', '  a', '    b')).html).toContain(`<code>${text}</code>`)
    })

    test.each(['0', '3-1', 'x', '-', '1,,2', '2-9'])('emphasize-lines cannot be %s', (lines) => {
      const { html, messages } = render(fence('{code}', `:emphasize-lines: ${lines}`, 'a', 'b'))
      expect(brief(messages)).toEqual(['invalid-option 2:1'])
      expect(pick(html, 'code')).toEqual(['a b'])
    })
  })

  describe('tables', () => {
    test('list-table has headers, stubs and widths', () => {
      expectHtml(
        fence(
          '{list-table}',
          ':header-rows: 1',
          ':stub-columns: 1',
          ':widths: 1, 2',
          ':width: 50%',
          ':align: right',
          '',
          ROWS,
        ),
        `<table class="align-right" style="width: 50%;">
          <colgroup><col style="width: 33.3%;"><col style="width: 66.7%;"></colgroup>
          <thead><tr><th scope="col"><p>a</p></th><th scope="col"><p>b</p></th></tr></thead>
          <tbody><tr><th class="stub" scope="row"><p>c</p></th><td><p>d</p></td></tr></tbody>
        </table>`,
      )
    })

    test('a cell holds blocks, or nothing', () => {
      const { html, messages } = render(fence('{list-table}', '* - - a', '    - b', '  -'))
      expect(pick(html, 'td li')).toEqual(['a', 'b'])
      expect(pick(html, 'td')).toHaveLength(2)
      expect(messages).toEqual([])
    })

    test('table keeps the rows and their alignment', () => {
      const rows = '| a | b |\n| - | -: |\n| *c* | d |'
      const expected = render(rows).html.replace(
        '<table>',
        '<table id="t"><caption><span class="caption-text">T</span></caption>',
      )
      expectHtml(`:::table[T]{#t widths=auto}\n${rows}\n:::`, expected)
    })

    test.each([
      [fence('{table} T', 'a b c d'), 'invalid-body 1:1'],
      [fence('{list-table} T', '* a b\n* c d'), 'invalid-body 1:1'],
      [fence('{list-table} T', '* - a\n* - b\n  - c\n\nd'), 'invalid-body 1:1'],
      [fence('{list-table} T', '* - a\n* - b\n  - c\n  - d'), 'invalid-body 1:1'],
      [fence('{list-table} T', ':widths: 1 2 3', ROWS), 'invalid-option 2:1'],
      [fence('{list-table} T', ':widths: 0 0', ROWS), 'invalid-option 2:1'],
      [fence('{list-table} T', ':header-rows: 3', ROWS), 'invalid-option 2:1'],
      [fence('{list-table} T', ':stub-columns: 3', ROWS), 'invalid-option 2:1'],
    ])('%j is reported and loses no words', (source, message) => {
      const { html, messages } = render(source)
      expect(brief(messages)).toEqual([message])
      expect(pick(html, 'body').join().replaceAll(' ', '')).toBe('Tabcd')
    })
  })

  describe('option-list', () => {
    test('takes synonyms, arguments and descriptions of several blocks', () => {
      const { html, messages } = render(
        fence(
          '{option-list}',
          '-o FILE, --out=FILE  One',
          '                     line.',
          '',
          '                     Two.',
          '/V',
          '    - *Below*.',
        ),
      )
      expect(pick(html, 'dt')).toEqual(['-o FILE, --out=FILE', '/V'])
      expect(pick(html, '.option > var')).toEqual(['FILE', 'FILE'])
      expect(pick(html, 'dd > *')).toEqual(['One line.', 'Two.', 'Below.'])
      expect(messages).toEqual([])
    })

    test('reports a fault on its line, and keeps a line that is no option', () => {
      const { html, messages } = render(
        '.. option-list::\n\n   -a  x\n   -b\n      {nope}`y`\n   stray words',
      )
      expect(messages.map(({ code, line }) => `${code} ${line}`).sort()).toEqual([
        'invalid-body 1',
        'unknown-role 5',
      ])
      expect(pick(html, 'dt')).toEqual(['-a', '-b', 'stray words'])
    })
  })

  test.each([
    ['::contents', ['Contents'], ['A', 'B', 'C', 'D', 'E']],
    ['::contents[*In*]{depth=2 backlinks=none}', ['In'], ['A', 'B', 'C', 'E']],
    ['::contents{local}', [], ['C', 'D']],
    ['::contents{local depth=1}', [], ['C']],
  ])('%s lists its headings', (directive, title, links) => {
    const { html, messages } = render(`# A\n\n# B\n\n${directive}\n\n## C\n\n### D\n\n# E`)
    expect(pick(html, 'nav.contents > .topic-title')).toEqual(title)
    expect(pick(html, 'nav a')).toEqual(links)
    expect(messages).toEqual([])
  })

  describe('raw', () => {
    const options = { allowRaw: true, readFile: serve({ 'a.html': '<hr>' }) }

    test.each([
      ['.. raw:: html latex\n\n   <hr>', '<hr>'],
      ['.. raw:: latex\n\n   \\newpage', ''],
      ['::raw[html]{file=a.html .c}', '<div class="c"><hr></div>'],
    ])('%j', (source, html) => expectHtml(source, html, options))

    test('reads no file while it is off', () => {
      const { messages, dependencies } = render('::raw[html]{file=a.html}', { ...options, allowRaw: false })
      expect(brief(messages)).toEqual(['disabled 1:1'])
      expect(dependencies).toEqual([])
    })
  })

  test.each(['note', 'admonition', 'details', 'topic', 'sidebar', 'rubric'])(
    'a reference to a %s takes its title',
    (name) => {
      const { html } = render(`::${name}[*A*]{#a}\n\n(b)=\n::${name}[B]\n\n{ref}\`a\` [](#b)`)
      expect(pick(html, 'a')).toEqual(['A', 'B'])
    },
  )

  test.each([
    [':::list-table\n* - a[^n] [b]', 'td'],
    [':::figure[a.png]\na[^n] [b]', 'figcaption > :only-child'],
    [':::epigraph\nx\n\n-- a[^n] [b]', '.attribution'],
  ])('definitions are no blocks of %j', (start, selector) => {
    const { html, messages } = render(`${start}\n\n[^n]: Footnote\n\n[b]: /b\n:::`)
    expect(pick(html, `${selector} a[href="/b"]`)).toEqual(['b'])
    expect(pick(html, '.footnotes li').join()).toContain('Footnote')
    expect(messages).toEqual([])
  })

  test('a class that is none is reported, and the body stays', () => {
    const { html, messages } = render(':::container["><b>]\nBody\n:::')
    expect(brief(messages)).toEqual(['invalid-argument 1:1'])
    expect(pick(html, 'p, b')).toEqual(['Body'])
  })

  test('the showcase has no faults, and is the same in every host', () => {
    const source = read('examples/showcase.md')
    expectHtml(source, hosts['markdown-it 15']({})(source).html)
  })
})

test.each([
  [fence('{code} js', ':emphasize-lines: 1, 3-', ':linenos:', FOUR), '{1,3-4} showLineNumbers'],
  [fence('{code} js', ':emphasize-lines: -2,4-9,7', FOUR), '{1-2,4}'],
  [fence('{code} js', ':number-lines: 10', FOUR), 'showLineNumbers=10'],
  ['::literalinclude[a.js]{language=js start-after=b lineno-match}', 'showLineNumbers=3'],
])('the highlighter hears what %j asks for', (source, meta) => {
  const highlight = vi.fn(() => '')
  new MarkdownIt({ highlight }).use(markmoor, { readFile: () => FOUR }).render(source)
  expect(highlight).toHaveBeenCalledExactlyOnceWith(expect.any(String), 'js', meta)
})

test.each([
  ['docs/roles.md', { ...roles.roles, ...roles.directives }],
  ['docs/directives.md docs/include.md', directives.directives],
])('%s has every name and option', (paths, definitions) => {
  const pages = paths.split(' ').map((path) => hosts['markdown-it 15'](null)(read(path)).html)
  const named = pick(pages.join(''), 'code')
  for (const [name, { aliases = [], options = {} }] of Object.entries(definitions)) {
    expect(named).toEqual(expect.arrayContaining([name, ...aliases, ...Object.keys(options)]))
  }
})

const corpora = join(root, '../shared/corpora')

describe.skipIf(!existsSync(corpora)).each(['redux', 'myst'])('the real pages of %s', (corpus) => {
  const bare = hosts['markdown-it 15'](null)
  const wordsOf = (text) => text.toLowerCase().match(/\p{L}{2,}/gu) ?? []
  const pages = () =>
    readdirSync(join(corpora, corpus), { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.md'))
      .map((path) => [path, read('../shared/corpora', corpus, path).replace(/^---\n.*?\n---\n/s, '')])

  /** How many admonitions a page opens outside code, by the bare host's idea of what is code. */
  function admonitionsIn(source) {
    const isAdmonition = (name) => name === 'admonition' || ADMONITIONS.includes(name)
    let count = 0
    for (const { type, info, content } of new MarkdownIt().parse(source, {})) {
      const name = /^\{(.*?)\}/.exec(info)?.[1] ?? ''
      if (type === 'inline') count += content.match(/(?<=^:{3,} ?\{?)\w+/gm)?.filter(isAdmonition).length ?? 0
      else if (directives.directives[name]?.body === 'markdown') {
        count += Number(isAdmonition(name)) + admonitionsIn(content)
      }
    }
    return count
  }

  /** What is markup and not prose: names, option lines and blocks, labels, targets and hidden lists of pages. */
  const MARKUP =
    /\{toctree\}\n:hidden:[^`]*|\{[\w:-]+\}(?:.*\n---\n[^`]*?\n---)?|<[\w:/-]+>`|^[\s>]*(?::[\w-]+:.*|:::+ ?\w+|\(.*\)=)/gm

  test.each(Object.entries(hosts))('keep their admonitions and words in %s', (_, setUp) => {
    const render = setUp({})
    for (const [path, source] of pages()) {
      const { html } = render(source, path)
      expect.soft(pick(html, 'aside.admonition'), path).toHaveLength(admonitionsIn(source))

      const spare = new Map()
      for (const word of wordsOf(`${html} ${source.match(MARKUP)}`))
        spare.set(word, (spare.get(word) ?? 0) + 1)
      const lost = wordsOf(bare(source).html.replace(/<[^<>]*>|&\w+;/g, ' ')).filter(
        (word) => spare.set(word, (spare.get(word) ?? 0) - 1).get(word) < 0,
      )
      expect.soft(lost, path).toEqual([])
    }
  })
})
