import { defineDirective, defineFeature, defineRole, h, pending, rule } from 'markmoor'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

const featureOf = (parts) => defineFeature({ name: 'own', setup: () => parts })()

const verse = rule.block({
  starts: '%',
  hint: /%%/,
  open: (line) =>
    line === '%%'
      ? {
          next: (next) => (next === '%%' ? 'closes' : 'inside'),
          finish: (lines, closed) =>
            closed
              ? { name: 'own verse', spelling: 'marker', text: lines.slice(1, -1).join('|') }
              : undefined,
        }
      : undefined,
})

const mention = rule.inline({
  starts: '@',
  hint: /@\w/,
  read(text, start) {
    const [source, name] = text.match(/@(\w+)/y, start) ?? []
    return source && { name: 'own mention', spelling: 'directive', text: name, options: [], source }
  },
})

const markup = featureOf({
  directives: { 'own verse': defineDirective({ body: 'verbatim', run: ({ body }) => h('pre', {}, body) }) },
  roles: {
    'own mention': defineRole({
      content: 'verbatim',
      knows: ({ text }) => text === 'ada',
      explain: ({ text }) => (text === 'adda' ? ['unknown-person', 'Who?'] : undefined),
      run: ({ text }) => h('b', {}, text),
    }),
    shout: defineRole({ tag: 'strong' }),
  },
  rules: [verse, mention],
})

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = (parts, source, options) => host({ ...options, features: [featureOf(parts)] })(source)

  test.each(['anchors', 'roles', 'directives', 'substitutions', 'references', 'equations', 'default'])(
    'a feature works beside %s',
    (plugin) => {
      const source = '@ada, @adda and @bob :shout[go]\n%%\na\n*b*\n%%'
      const { html, messages } = host({ features: [markup] }, { plugins: [plugin] })(source)
      expect(pick(html, 'p')).toEqual(['ada, @adda and @bob go'])
      expect(pick(html, 'b, strong, pre')).toEqual(['ada', 'go', 'a|*b*'])
      expect(brief(messages)).toEqual(['unknown-person 1:7'])
    },
  )

  test('a block that its reader turns down stays in its paragraph', () => {
    const source = 'Words\n%%\nmore'
    expect(host({ features: [markup] })(source).html).toBe(host(null)(source).html)
  })

  test('identify sees the generated ids, and adds to them and to the permalink', () => {
    const identify = (headings) => {
      for (const heading of headings) {
        heading.addId(heading.id)
        heading.addId(`${heading.text}-${heading.level}`)
        heading.decorate((shown) => [shown, h('i', {}, heading.id)])
      }
    }
    const { html, toc, messages } = render({ identify }, '## Sea\n\n[up](#Sea-2)', { permalink: true })
    expect(pick(html, '[id] @id')).toEqual(['sea', 'Sea-2'])
    expect(pick(html, 'h2')).toEqual(['Sea #sea'])
    expect(toc[0].text).toBe('Sea')
    expect(messages).toEqual([])
  })

  test('link sees links and images of every origin, and what it mends is not reported', () => {
    const seen = []
    const parts = {
      roles: {
        now: defineRole({ run: () => h('a', { href: '#old' }, 'now') }),
        later: defineRole({ run: () => pending(() => h('a', { href: '#old' }, 'later')) }),
      },
      link(link, page) {
        seen.push(`${link.origin} ${link.kind}`)
        link.url = link.url.replace('old', page.headings[0].id)
        link.fill('filled')
      },
    }
    const source = '# Sea\n\n[](#old) ![x](old.png) :now[a] :later[a] <a href="#sea">raw</a>'
    const { html, messages } = render(parts, source)
    expect(seen).toEqual(['markdown link', 'markdown image', 'markup link', 'pending link'])
    expect(pick(html, 'a[href="#sea"]')).toEqual(['filled', 'now', 'later', 'raw'])
    expect(pick(html, 'img @src')).toEqual(['sea.png'])
    expect(messages).toEqual([])
  })

  test('a step reports at its link or at a line, and fail ends that step alone', () => {
    const parts = {
      link: (_link, _page, { fail }) => fail('no-links', 'No.'),
      finish: (page, { report }) => report('found', page.find('sea').href, { line: 3 }),
    }
    const { html, messages } = render(parts, '# Sea\n\nSee [it](a.html).')
    expect(brief(messages)).toEqual(['found 3:1', 'no-links 3:5'])
    expect(messages[0].message).toBe('#sea')
    expect(pick(html, 'a @href')).toEqual(['a.html'])
  })

  test('substitute changes addresses and arguments', () => {
    const { html } = render(
      { substitute: (text) => text.replace('VER', '2') },
      '[VER](VER.html)\n\n::image[VER.png]',
    )
    expect(pick(html, 'a[href="2.html"]')).toEqual(['VER'])
    expect(pick(html, 'img @src')).toEqual(['2.png'])
  })
})

test.each([
  [() => rule.block({ starts: 'a', hint: /a/, open() {} }), 'rule.block: reader.starts must be punctuation'],
  [() => rule.inline({ starts: '@', hint: /@/g, read() {} }), 'without the flags g and y'],
  [() => hosts.remark({ features: [featureOf({ link: 1 })] })(''), 'own.setup().link must be a function'],
])('a wrong part throws: %#', (make, message) => expect(make).toThrow(message))
