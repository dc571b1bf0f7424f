// What only remark has: its trees, its files, and its other plugins.
import { compileSync } from '@mdx-js/mdx'
import markmoor, { syntax } from 'markmoor/remark'
import rehypeStringify from 'rehype-stringify'
import remarkBreaks from 'remark-breaks'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkGithub from 'remark-github'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkSmartypants from 'remark-smartypants'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { VFile } from 'vfile'
import { describe, expect, test } from 'vitest'
import { pick, serve } from '../../../test/support/hosts.js'
import { withoutPositions } from '../../../test/support/trees.js'

const pipeline = (...plugins) => unified().use(remarkParse).use(plugins)
const toHtml = (...plugins) => pipeline(...plugins, remarkRehype, rehypeStringify)
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)]
const treeOf = (processor, value) => {
  const file = new VFile(value)
  return processor.runSync(processor.parse(file), file)
}

describe.each([
  ['before', [remarkDirective, markmoor]],
  ['after', [markmoor, remarkDirective]],
])('with remark-directive %s ours', (_, plugins) => {
  const source = '::::tabs\n:::note[Hi]\n:sub:`a` :badge[:sup[b]] build:code\n:::\n\n::video[c]\n::::'

  test('our names work, and its other nodes are left', () => {
    const nodes = nodesOf(treeOf(pipeline(...plugins), source))
    expect(nodes.filter(({ type }) => type.endsWith('Directive')).map(({ name }) => name)).toEqual([
      'tabs',
      'badge',
      'code',
      'video',
    ])
    expect(nodes.flatMap(({ data }) => data?.hName ?? [])).toEqual(['aside', 'sub', 'sup'])
  })

  test('a word that it has made a node of counts in an id', () => {
    expect(toHtml(...plugins).processSync('## 14:05 start').data.markmoor.toc).toMatchObject([
      { id: '1405-start', text: '14:05 start', html: '14:05 start' },
    ])
  })

  test('nothing is reported of its nodes', () => {
    expect(toHtml(...plugins).processSync(source).messages).toEqual([])
  })
})

test("a tree that remark-directive alone has parsed gets our names' meaning", () => {
  const source = ':::tip[Go *on*]{.wide}\n:strike[*a*]\n:::\n\n:::code-block[js]\nb*c*\n:::\n\n::rubric[D]'
  const processor = toHtml(markmoor)
  const html = processor.stringify(processor.runSync(pipeline(remarkDirective).parse(source), source))
  expect(pick(html, '.tip.wide > .admonition-title em, s em, code.language-js, .rubric')).toEqual([
    'on',
    'a',
    'b*c*',
    'D',
  ])
})

test('the plugin may come before remark-parse, and a processor may be copied', () => {
  const processor = unified().use(markmoor).use(remarkParse).use(remarkRehype).use(rehypeStringify).freeze()
  for (const each of [processor, processor()])
    expect(String(each.processSync(':sub[a]'))).toBe('<p><sub>a</sub></p>')
})

test("output is the host's own kinds of node", () => {
  const tree = treeOf(pipeline(markmoor), '.. figure:: a.png\n   :target: b.md\n\n.. code-block:: js\n\n   c')
  expect(nodesOf(tree).filter(({ url, lang }) => url ?? lang)).toMatchObject([
    { type: 'link', url: 'b.md' },
    { type: 'image', url: 'a.png' },
    { type: 'code', lang: 'js', value: 'c' },
  ])
})

test('smart punctuation after us leaves literal text and TeX alone', () => {
  const html = String(toHtml(markmoor, remarkSmartypants).processSync(":command[a --b] {math}`f'` c -- d"))
  expect(pick(html, 'p')).toEqual(["a --b f' c — d"])
})

test('messages reach file.messages, with the included file that has the fault', () => {
  const readFile = serve({ 'b.md': 'x\n\n[a](#b)' })
  const file = toHtml([markmoor, { readFile }]).processSync({ value: '::include[b.md]', path: 'a.md' })
  expect(file.messages).toMatchObject([
    { source: 'markmoor', ruleId: 'broken-link', file: 'b.md', line: 3, column: 1, fatal: false },
  ])
})

test('nothing is reported of a fence that a later plugin handles', () => {
  const diagrams = () => (tree) => {
    tree.children[0] = { type: 'paragraph', children: [{ type: 'text', value: 'A diagram' }] }
  }
  const file = toHtml(markmoor, diagrams).processSync('```{mermaid}\na\n```\n\n```{nope}\nb\n```')
  expect([file.messages.map(({ line }) => line), file.data.markmoor.messages.length]).toEqual([[5], 1])
})

test("a page's own options go in file.data.markmoor, and reach the parser", () => {
  const file = toHtml(markmoor).processSync({
    value: '# A\n\n$b$',
    data: { markmoor: { prefix: 'p-', dollars: true } },
  })
  expect(pick(String(file), '#p-a, .math-inline')).toEqual(['A', 'b'])
})

test('a byte-order mark shifts nothing, and front matter is read', () => {
  const file = toHtml(remarkFrontmatter, markmoor).processSync(
    '\uFEFF---\nsubstitutions: {v: 1}\n---\n# A {#b}\n\n.. note:: |v|',
  )
  expect(pick(String(file), '#b, aside p')).toEqual(['A', 'Note', '1'])
})

test('MDX takes braces that are ours, and keeps its own', () => {
  const source = '# A {#b}\n\n{{ a.b }}\n\nText\n{sub}`c` {1 + 2} <Chip id="d">:sup[e]</Chip> [f](#d)'
  const file = compileSync(source, { remarkPlugins: [[markmoor, { substitutions: { a: { b: 'deep' } } }]] })
  for (const piece of ['id: "b"', '"deep"', '_components.sub', '1 + 2', '_components.sup'])
    expect(String(file)).toContain(piece)
  expect(file.messages).toEqual([])
})

describe('the syntax plugin', () => {
  const processor = pipeline(remarkGfm, syntax, remarkStringify)

  test('gives the nodes of mdast-util-directive, with true positions', () => {
    expect(
      processor.parse('> .. admonition:: Hi\n>    :class: a\n>\n>    :sub[*b*]').children[0].children,
    ).toMatchObject([
      {
        type: 'containerDirective',
        name: 'admonition',
        attributes: { class: 'a' },
        children: [
          { data: { directiveLabel: true }, children: [{ value: 'Hi' }] },
          {
            children: [
              {
                type: 'textDirective',
                name: 'sub',
                children: [{ type: 'emphasis', position: { start: { line: 4, column: 11, offset: 48 } } }],
              },
            ],
          },
        ],
      },
    ])
  })

  test.each([
    '# A {#b .c}\n\n[[toc]]\n\n(d)=\n\n.. _e: https://example.org/a_b\n',
    '::::note[A]{.b}\n:::tip\nc\n:::\n::::\n',
    '.. figure:: a_b.png\n   :alt: c\n\n   D *e*\n',
    '```{code-block} js\n:caption: a\n\nb *c*\n```\n',
    '{py:func}`a_b` :sub[c]{.d} |e_f| {{ g }} `h`_ I\\ :sup:`2`\\ C\n',
    '$$\na_b * c\n$$ (d)\n\n:::nope\na\n:::\n',
  ])('writes %j as it was', (source) => {
    expect(String(processor.processSync(source))).toBe(source)
  })

  test.each([
    '\\:sub:`a` \\{sub}`b` \\:sub[c] \\{{ d }} \\|e| `f`\\_ \\\\ref{g}',
    '\\:::note\n\n\\.. note:: a\n\n\\(b)=\n\n\\$$c$$\n\n\\[[toc]]\n\n# d \\{#e}',
    '\\\\begin{equation}x\\\\end{equation}\n\na \\$$b$$',
    '| \\|a\\| | :code:`b\\|c` |\n| - | - |',
  ])('keeps the meaning of %j', (source) => {
    const tree = processor.parse(source)
    expect(withoutPositions(processor.parse(processor.stringify(tree)))).toEqual(withoutPositions(tree))
  })

  test('keeps escaped dollars from becoming math', () => {
    const source = '\\$HOME/\\$USER\n'
    expect(String(pipeline([syntax, { dollars: true }], remarkStringify).processSync(source))).toBe(source)
  })

  test("writes remark-directive's own nodes as that would", () => {
    const source = ':::tabs{a="b"}\n:sub:`c`\n:::\n'
    expect(String(pipeline(syntax, remarkDirective, remarkStringify).processSync(source))).toBe(source)
  })
})

describe('in Docusaurus', () => {
  const render = (value, data = { compilerName: 'server' }) =>
    String(toHtml(markmoor).processSync({ value, data }))

  test('the ids that it would not know are on an empty `a`', () => {
    const html = render('# Title\n\n(old)=\n## New\n\n$$x$$ (one)\n\n(para)=\nText')
    expect(pick(html, 'a:empty @id')).toEqual(['title', 'new', 'equation-one', 'para'])
    expect(pick(html, '[id]:not(a) @id')).toEqual(['old'])
  })

  test('an id that it would slug again is given in its own spelling', () => {
    expect(render('## A {#v1.2}')).toBe('<h2>A{#v1.2}</h2>')
  })

  test('the backslash that it puts before `{#` is passed over', () => {
    expect(render('## A \\{#b .c}')).toBe('<h2 class="c" id="b">A</h2>')
    expect(render('## A \\{#b}', {})).toBe('<h2 id="a-b">A {#b}</h2>')
  })

  test("a local image's class and width go on a box around it", () => {
    const html = render('::image[a.png]{width=40 align=left}\n\n::image[https://example.org/a.png]{width=40}')
    expect(pick(html, 'span.image-box.align-left @style')).toEqual(['width: 40px;'])
    expect(pick(html, 'span > img @src')).toEqual(['a.png'])
  })

  test('nothing is moved once its own plugins have run', () => {
    const data = { compilerName: 'server', contentTitle: 'Title' }
    expect(pick(render('# Title\n\n## A {#v1.2}', data), 'h1, h2 @id')).toEqual(['title', 'v1.2'])
  })
})

test("remark-breaks after ours breaks the author's lines alone", () => {
  const page = '[[toc]]\n\n# A\n\n:::note\none\ntwo\n:::\n\n$$\na\nb\n$$'
  const html = String(toHtml(markmoor, remarkBreaks).processSync(page))
  expect(pick(html, ':has(> br)')).toEqual(['one two'])
})

test('remark-frontmatter does not take the rules of an included file', () => {
  const readFile = serve({ 'a.md': '# T\n---\n\nwords [a](#b)\n\n---' })
  const file = toHtml(remarkFrontmatter, [markmoor, { readFile }]).processSync(
    '::include[a.md]{start-line=1}',
  )
  expect(pick(String(file), 'hr, p')).toEqual(['', 'words a', ''])
  expect(file.data.markmoor.messages).toMatchObject([{ file: 'a.md', line: 4, column: 7 }])
})

test('remark-github after ours links prose, and leaves verbatim text whole', () => {
  const page = '#4 {math}`c = 299792458` {command}`npm i @scope/kit` :kbd[#5]'
  const html = String(toHtml(markmoor, [remarkGithub, { repository: 'a/b' }]).processSync(page))
  expect([pick(html, 'a'), pick(html, '.math-inline')]).toEqual([['#4'], ['c = 299792458']])
})
