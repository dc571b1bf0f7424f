import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, serve } from '../../../test/support/hosts.js'

const FIGURE = '\n\n.. figure:: a.png\n   :name: f\n\n   A *cap*'

const heading = (id, level, text, more = {}) => ({ id, kind: 'heading', level, text, ...more })
const site = {
  version: 1,
  folder: 'docs',
  pages: {
    'index.md': { url: 'index.html', title: 'Home', anchors: [heading('home', 1, 'Home')] },
    'guide/a.md': { url: 'guide/a.html', title: 'A', anchors: [] },
    'guide/deep/c.md': { url: 'guide/deep/c.html', title: 'C', anchors: [] },
    'guide/setup.md': {
      url: 'guide/setup.html',
      title: 'Setup',
      anchors: [
        heading('setup', 1, 'Setup'),
        heading('install', 2, 'Install it', { label: 'install' }),
        heading('linux', 3, 'Linux'),
        heading('run', 2, 'Run'),
        { id: 'plot', kind: 'target', label: 'plot', text: 'A plot', number: '3', sequence: 'figure' },
        { id: 'equation-mass', kind: 'target', label: 'mass', number: '2', sequence: 'equation' },
      ],
    },
  },
}

const links = (html, within = 'body') => {
  const addresses = pick(html, `${within} a[href] @href`)
  return pick(html, `${within} a[href]`).map((text, index) => `${text} → ${addresses[index]}`)
}

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  describe('on one page', () => {
    const render = (source, options = {}) => host({ numberFigures: true, ...options })(source)

    test.each([
      ['`Python`_\n\n[python]: /py', ['Python → /py']],
      ['`Python </py>`_ `Python`_', ['Python → /py', 'Python → /py']],
    ])('%j leads to the same place once the heading has its id written in', (source, expected) => {
      for (const suffix of ['', ' {#python}'])
        expect(links(render(`# Python${suffix}\n\n${source}`).html)).toEqual(expected)
    })

    test('a link finds a percent-encoded id by its letters', () => {
      const { html, messages } = render('# Größe\n\n[x](#größe)', { style: 'markdown-it-anchor' })
      expect([links(html), messages]).toEqual([['x → #gr%C3%B6%C3%9Fe'], []])
    })

    test('a label in an unused footnote is unknown, and gets no link', () => {
      const { html, messages } = render(':ref:`a` `a`_\n\n[^n]: Note\n\n    .. _a:\n\n    End')
      expect(links(html)).toEqual([])
      expect(brief(messages)).toEqual(['unknown-reference 1:1', 'unknown-reference 1:10'])
    })

    test.each(['.. _a: #ned', '[a]: #ned'])('a reference through %j is a broken link', (target) => {
      const { html, messages } = render(`:ref:\`a\` \`a\`_\n\n${target}\n\n# End`, { prefix: 'p-' })
      expect(links(html)).toEqual(['a → #p-ned', 'a → #p-ned'])
      expect(brief(messages)).toEqual(['broken-link 1:1', 'broken-link 1:10'])
    })

    test.each([
      [':ref:`My  Label`\n\n.. _my label:\n\n# End', ['End → #my-label']],
      ['[](sec:a) [t](sec:a) [u](tel:1)\n\n(sec:a)=\n# End', ['End → #sec:a', 't → #sec:a', 'u → tel:1']],
      [':std:ref:`a` :ref[*own* <a>] :ref:`!a`\n\n# End {#a}', ['End → #a', 'own → #a']],
      [':ref:`a`\n\n(a)=\nText', ['a → #a']],
      ['[](#a) [](a) [](#end)\n\n(a)=\n# End', ['End → #a', 'End → #a', 'End → #a']],
      [':ref:`a`\n\n# See :eq:`e` {#a}\n\n$$x$$ (e)', ['See (1) → #a', '(1) → #equation-e']],
      ['[see :ref:`a`](/u)\n\n# End {#a}', ['see End → /u']],
      [':target[*a* b] :target:`c <d>` :ref:`a b` :ref:`d`', ['a b → #a-b', 'c → #d']],
      [`:ref:\`f\` [](#f)${FIGURE}`, ['A cap → #f', 'A cap → #f']],
      // Sphinx 5.3 gives the same three texts.
      [
        `:numref:\`f\` :numref:\`No. %s <f>\` :numref:\`{name} {number} <f>\`${FIGURE}`,
        ['Fig. 1 → #f', 'No. 1 → #f', 'A cap 1 → #f'],
      ],
      ['`The  End`_\n\n# The end', ['The End → #the-end']],
      [
        '`py`_ `Py <https://p.org>`_ `x`_\n\n.. _x: Py_',
        ['py → https://p.org', 'Py → https://p.org', 'x → https://p.org'],
      ],
      ['`here </a>`_, `here </b>`_', ['here → /a', 'here → /b']],
      ['`<https://p.org>`_ `me <a@b.org>`__', ['https://p.org → https://p.org', 'me → mailto:a@b.org']],
      ['`Vec<T>`_\n\n.. _Vec<T>: /vec', ['Vec<T> → /vec']],
      ['**`a`_** (`a`_)\n\n[a]: /markdown', ['a → /markdown', 'a → /markdown']],
      ['[text][a] [b]\n\n.. _a: /rst\n.. _b:\n\nText', ['text → /rst', 'b → #b']],
    ])('%j', (source, expected) => {
      const { html, messages } = render(source)
      expect(links(html)).toEqual(expected)
      expect(messages).toEqual([])
    })

    test.each(['_see `code`_', '__see `code`__', '`a`_b and ``c``_ and d`e`_', '`anonymous`__'])(
      'leaves %j to the host',
      (source) => {
        const { html, messages } = render(source)
        expect(html).toBe(host(null)(source).html)
        expect(messages).toEqual([])
      },
    )

    test('a named link that leads nowhere stays a code span', () => {
      const { html, messages } = render('a `instal`_\n\n.. _install: /i')
      expect(html.trim()).toBe('<p>a <code>instal</code>_</p>')
      expect(brief(messages)).toEqual(['unknown-reference 1:3'])
      expect(messages[0].message).toContain('Did you mean "install"?')
    })

    test('targets in a ring lead nowhere', () => {
      expect(brief(render('`a`_\n\n.. _a: b_\n.. _b: a_').messages)).toEqual(['unknown-reference 1:1'])
    })

    test('numref to what has no number links by its title, and says why', () => {
      const { html, messages } = render(`:numref:\`f\`${FIGURE}`, { numberFigures: false })
      expect(links(html)).toEqual(['A cap → #f'])
      expect(brief(messages)).toEqual(['unnumbered-reference 1:1'])
    })

    test("references take the site's formats and prefix", () => {
      const { html } = render(`:numref:\`f\` [](#f)${FIGURE}`, {
        numberFigures: { figure: 'Abb. {number}' },
        prefix: 'x-',
      })
      expect(links(html)).toEqual(['Abb. 1 → #x-f', 'A cap → #x-f'])
    })

    test('sectnum numbers as docutils 0.19 does, and moves no id', () => {
      const page = '# Title\n\n## One\n\n### Sub\n\n#### Deep\n\n## Two'
      const { html, toc } = render(
        `${page}\n\n.. sectnum::\n   :depth: 2\n   :start: 3\n   :prefix: A.\n   :suffix: )`,
      )
      expect(pick(html, 'h1, h2, h3, h4')).toEqual(['Title', 'A.3) One', 'A.3.1) Sub', 'Deep', 'A.4) Two'])
      expect(pick(html, '[id] @id')).toEqual(pick(render(page).html, '[id] @id'))
      expect(toc[0].children.map(({ text }) => text)).toEqual(['A.3) One', 'A.4) Two'])
    })

    test('of several top headings none is the title', () => {
      const { html } = render('::sectnum\n\n# A\n\n### B {#b}\n\n# C\n\n:numref:`b` :ref:`b`')
      expect(pick(html, '.sectnum')).toEqual(['1', '1.1', '2'])
      expect(links(html)).toEqual(['Section 1.1 → #b', 'B → #b'])
    })
  })

  describe('across pages', () => {
    const render = (source, options = {}) => host({ site, ...options })(source, 'docs/guide/a.md')
    const toctree = (options, ...entries) => `\`\`\`{toctree}\n${options}\n\n${entries.join('\n')}\n\`\`\``

    test.each([
      [':ref:`Install` :numref:`plot`', ['Install it → setup.html#install', 'Fig. 3 → setup.html#plot']],
      [':eq:`mass` \\ref{mass}', ['(2) → setup.html#equation-mass', '2 → setup.html#equation-mass']],
      [':ref:`install`\n\n(install)=\n# Mine', ['Mine → #install']],
      ['[](#install) [how](#install)', ['Install it → setup.html#install', 'how → setup.html#install']],
      ['[](setup.md) [](setup.md#run)', ['Setup → setup.md', 'Run → setup.md#run']],
      [
        ':doc:`setup` :doc:`up <../index.md>` :doc:`/guide/deep/c`',
        ['Setup → setup.html', 'up → ../index.html', 'C → deep/c.html'],
      ],
      [
        toctree(':maxdepth: 2', 'setup'),
        ['Setup → setup.html', 'Install it → setup.html#install', 'Run → setup.html#run'],
      ],
      [
        toctree(':titlesonly:', 'self', 'Start <setup>', 'Web <https://e.org>'),
        ['A → a.html', 'Start → setup.html', 'Web → https://e.org'],
      ],
      [toctree(':glob:\n:titlesonly:', '*'), ['Setup → setup.html']],
      [toctree(':glob:\n:reversed:\n:maxdepth: 1', 'setup', '**'), ['C → deep/c.html', 'Setup → setup.html']],
    ])('%j', (source, expected) => {
      const { html, messages } = render(source)
      expect(links(html)).toEqual(expected)
      expect(messages).toEqual([])
    })

    test("toctree nests a page's headings under a caption", () => {
      const { html } = render(toctree(':caption: Guide', 'setup'))
      expect(pick(html, 'nav.toctree-wrapper[aria-label=Guide] > .caption')).toEqual(['Guide'])
      expect(links(html, 'nav li li li')).toEqual(['Linux → setup.html#linux'])
    })

    const siteWith = (pages) => ({ ...site, pages: { ...site.pages, ...pages } })
    const withWrittenId = (id) =>
      siteWith({
        'guide/b.md': { url: 'guide/b.html', title: 'B', anchors: [heading(id, 1, 'B', { custom: true })] },
      })

    test.each(['', ' {#install}'])('a label elsewhere outranks the heading "Install%s"', (suffix) => {
      expect(links(render(`# Install${suffix}\n\n:ref[install]`).html)).toEqual([
        'Install it → setup.html#install',
      ])
    })

    test("the page's own heading outranks an id written elsewhere", () => {
      const { html } = render('# Usage\n\n:ref[usage]', { site: withWrittenId('usage') })
      expect(links(html)).toEqual(['Usage → #usage'])
    })

    test('an id written elsewhere is found without the prefix', () => {
      const { html } = render(':ref[usage] [](#usage)', { site: withWrittenId('p-usage'), prefix: 'p-' })
      expect(links(html)).toEqual(['B → b.html#p-usage', 'B → b.html#p-usage'])
    })

    test('an empty link gets the title of a page that it names by its folder or its HTML', () => {
      expect(links(render('[](../) [](setup.html) [](setup/) [](setup.md?x)').html)).toEqual([
        'Home → ../',
        'Setup → setup.html',
        'Setup → setup/',
        'Setup → setup.md?x',
      ])
    })

    test("a folder with the site folder's name does not confuse two pages", () => {
      const nested = siteWith({ 'docs/index.md': { url: 'docs/index.html', title: 'Inner', anchors: [] } })
      const from = (path) => pick(host({ site: nested })(':ref[install]', path).html, 'a @href')
      expect(from('docs/index.md')).toEqual(['guide/setup.html#install'])
      expect(from('docs/docs/index.md')).toEqual(['../guide/setup.html#install'])
    })

    test('a hidden toctree shows nothing, and still reports a missing page at its line', () => {
      const { html, messages } = render(toctree(':hidden:', 'setup', 'setpu'))
      expect(html.trim()).toBe('')
      expect(brief(messages)).toEqual(['unknown-reference 5:1'])
      expect(messages[0].message).toContain('Did you mean "/guide/setup"?')
    })

    test('in an included file, paths count from that file', () => {
      const readFile = serve({ 'docs/guide/deep/part.md': `:doc:\`c\`\n\n${toctree('', 'c')}` })
      expect(links(render('::include[deep/part.md]', { readFile }).html)).toEqual([
        'C → deep/c.html',
        'C → deep/c.html',
      ])
    })

    test('without an index the words stay, and so does the id of a heading that has them', () => {
      const { html, messages } = host({})('# See :doc:`setup`')
      expect(pick(html, 'h1')).toEqual(['See setup'])
      expect(messages[0].message).toContain('site option')
      expect(pick(render('# See :doc:`deep/c`').html, 'h1 @id')).toEqual(['see-deepc'])
    })
  })
})
