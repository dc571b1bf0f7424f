import MarkdownIt from 'markdown-it'
import { check, defineDirective, defineFeature, defineRole, h, pending, rule, target } from 'markmoor'
import markmoor from 'markmoor/markdown-it'
import { syntax } from 'markmoor/remark'
import { indexSite } from 'markmoor/site'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

const uses = () => ({ count: 0 })

const nested = defineFeature({ name: 'nested', defaults: { look: { size: 1 } }, setup: () => ({}) })

const knots = defineFeature({
  name: 'knots',
  defaults: { word: 'Knot', sides: ['port'] },
  checks: { sides: check.listOf(check.oneOf('port', 'starboard')) },
  setup: ({ word }) => ({
    sequences: { knot: { format: `${word} {number}` }, rope: { ownNames: true } },
    directives: {
      knot: defineDirective({
        body: 'markdown',
        run({ body }) {
          const number = pending((page) => page.numberOf(box))
          const box = target(h('div', { class: 'knot' }, h('b', {}, number), body), { sequence: 'knot' })
          return box
        },
      }),
      rope: defineDirective({
        arguments: { required: 1 },
        run: ({ args: [name] }) =>
          target(h('p', {}, name), { name, title: `${name} rope`, sequence: 'rope' }),
      }),
    },
    roles: {
      nth: defineRole({ run: (_, { state }) => h('i', {}, String(++state(uses).count)) }),
      rope: defineRole({
        run: ({ text }) =>
          pending((page) => {
            const found = page.findAmong('rope', text)
            return found ? h('a', { href: found.href }, page.titleOf(found)) : h('s', {}, text)
          }),
      }),
    },
    rules: [
      rule.line({
        starts: '%',
        pattern: /^%% (.+)/,
        run: ([, words], { parseInline }) => h('aside', {}, parseInline(words)),
      }),
      rule.line({ starts: '@', pattern: /@end/, run: () => h('hr') }),
      rule.mark({
        starts: '=',
        pattern: /(?<!\w)==([^=]+)==(!)?/,
        run: ([, words, loud], { parseInline }) => h('mark', { title: loud }, parseInline(words)),
      }),
      rule.mark({
        starts: '§',
        pattern: /§(\d+)/,
        run: ([, number], { fail }) => (number === '0' ? fail('no-section', 'None.') : h('u', {}, number)),
      }),
    ],
  }),
})

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = host({ features: [knots()] })

  test('a kind of number has its own count and format, which references show', () => {
    const page =
      ':::knot\nOne\n:::\n\n$$x$$ (x)\n\n.. knot::\n   :name: reef\n\n   Two\n\n{ref}`reef`, {numref}`reef`'
    const { html, anchors, messages } = host({ features: [knots({ word: 'Bend' })] })(page)
    expect(pick(html, '.knot b')).toEqual(['Bend 1', 'Bend 2'])
    expect(pick(html, 'a[href="#reef"]')).toEqual(['Bend 2', 'Bend 2'])
    expect(anchors).toContainEqual({
      id: 'reef',
      kind: 'target',
      label: 'reef',
      number: '2',
      sequence: 'knot',
    })
    expect(messages).toEqual([])
  })

  test('a kind that no feature declares has bare numbers, and an equation of a site keeps its name as its id', () => {
    const thing = defineRole({ run: ({ text }) => target(h('b'), { name: text, sequence: text }) })
    const { html } = host({ roles: { thing } })(':thing[odd] :thing[equation] :ref[odd] :ref[equation]')
    expect(pick(html, 'b @id')).toEqual(['odd', 'equation'])
    expect(pick(html, 'a')).toEqual(['1', '(1)'])
  })

  test('names that are apart from labels are neither found nor suggested for one', async () => {
    const hint = defineRole({
      run: () => pending((page) => h('i', {}, page.suggest('halyad', 'rope'), ' ', page.suggest('halyad'))),
    })
    const options = { features: [knots()], roles: { hint } }
    const site = await indexSite(folderOf({ 'a.md': '::rope[halyard]\n\n(halyards)=\n# A' }).cwd, options)
    const { html } = host({ ...options, site })(
      '# Halyard\n\n::rope[stay]\n\n:ref[Halyard] :ref[stay] :hint[x]',
      'b.md',
    )
    expect(pick(html, 'a @href')).toEqual(['#halyard'])
    expect(pick(html, 'i')).toEqual(['halyard halyards'])
  })

  test.each(['>! a', '+ a', '- - a', '* a', 'a\n===', 'a\n---'])(
    "%j stays Markdown's, whatever a line rule fits",
    (page) => {
      const greedy = withParts({ rules: [rule.line({ starts: '>+-*=', pattern: /.+/, run: () => 'taken' })] })
      expect(host({ features: [greedy] })(page).html).toBe(host({})(page).html)
    },
  )

  test('a style of the site gets each run of text as one part', () => {
    const style = { slug: (text) => text, read: ({ parts }) => parts.map(({ value }) => value).join('+') }
    expect(host({ style })('# a\\_b&amp;c`d`').anchors[0].id).toBe('a_b&c+d')
  })

  test('state lasts for one page', () => {
    expect(pick(render('{nth}`a` :nth[b]').html, 'i')).toEqual(['1', '2'])
    expect(pick(render('{nth}`a`').html, 'i')).toEqual(['1'])
  })

  test('a kind with names of its own stands beside a label that is spelled alike', () => {
    const { html, messages } = render(
      '(sheet)=\n# Paper\n\n::rope[sheet]\n\n:rope[sheet] :ref[sheet] :rope[paper]',
    )
    expect(pick(html, 'a @href')).toEqual(['#rope-sheet', '#sheet'])
    expect(pick(html, 'a')).toEqual(['sheet rope', 'Paper'])
    expect(pick(html, 's')).toEqual(['paper'])
    expect(messages).toEqual([])
  })

  test('targets reach other pages through the index', async () => {
    const options = { features: [knots()] }
    const folder = folderOf({ 'a.md': ':::knot{#reef}\nx\n:::\n\n::rope[sheet]', 'b.md': '(sheet)=\n# B' })
    const site = await indexSite(folder.cwd, options)
    const { html } = host({ ...options, site })('(sheet)=\n# B\n\n:ref[reef] :rope[sheet]', 'b.md')
    expect(pick(html, 'a @href')).toEqual(['a.html#reef', 'a.html#rope-sheet'])
    expect(pick(html, 'a')).toEqual(['Knot 1', 'sheet rope'])
  })

  test('a line rule takes its line, in a paragraph and in a quote, and never words beyond its pattern', () => {
    const { html } = render('Above\n%% *Aside*\nBelow\n\n> %% Quoted\n\n@end\n\n@end of it\n\n    %% code')
    expect(pick(html, 'aside')).toEqual(['Aside', 'Quoted'])
    expect(pick(html, 'p')).toEqual(['Above', 'Below', '@end of it'])
    expect(pick(html, 'hr')).toHaveLength(1)
    expect(pick(html, 'code')).toEqual(['%% code'])
  })

  test('a mark rule sees what stands before it, and leaves code and escapes alone', () => {
    const { html } = render('==*a*==! x==b== `==c==` \\==d== see §12 ==e==')
    expect(pick(html, 'mark')).toEqual(['a', 'e'])
    expect(pick(html, 'mark @title')).toEqual(['!', ''])
    expect(pick(html, 'u')).toEqual(['12'])
  })

  test('a rule that fails gives a message and keeps its text', () => {
    const { html, messages } = render('See §0.')
    expect(pick(html, 'p')).toEqual(['See §0.'])
    expect(brief(messages)).toEqual(['no-section 1:5'])
  })

  test('an override can turn a feature on, and the last of one name is used', () => {
    const some = host({ overrides: [{ files: 'sea', features: [knots(), knots({ word: 'Hitch' })] }] })
    expect(pick(some(':::knot\nx\n:::', 'sea/a.md').html, 'b')).toEqual(['Hitch 1'])
    expect(pick(some(':::knot\nx\n:::', 'land/a.md').html, 'b')).toEqual([])
  })

  test.each(['roles', 'directives', 'substitutions', 'references', 'equations'])(
    'a feature works beside %s alone',
    (plugin) => {
      const { html } = host({ features: [knots()] }, { plugins: [plugin] })(':::knot\n:nth[a] §1\n:::')
      expect(pick(html, '.knot :is(b, i, u)')).toEqual(['Knot 1', '1', '1'])
    },
  )

  test('options that need an absent plugin do no harm', () => {
    const options = {
      features: [knots()],
      roles: { new: { tag: 'mark' } },
      dollars: true,
      pageUrl: '{route}',
    }
    const page = '# Sea\n\n:new[a] $b$'
    expect(host(options, { plugins: ['anchors'] })(page)).toEqual(host({}, { plugins: ['anchors'] })(page))
  })

  test('settings have the options of absent plugins, and numbers their formats', () => {
    const see = defineRole({
      run(_, { settings }) {
        const box = target(h('b', {}, settings.equationFormat, settings.levels.length), {
          sequence: 'equation',
        })
        return [box, pending((page) => page.numberOf(box))]
      },
    })
    expect(pick(host({ roles: { see } }, { plugins: ['roles'] })(':see[x]').html, 'p')).toEqual([
      '({number})6(1)',
    ])
  })

  test.each([
    '::target[end]',
    ':::target[end]\n:::',
    '.. target:: end',
    '```{target} end\n```',
    '(end)=',
    '.. _end:',
    '::target[end]{to=https://example.org}',
  ])('anchors alone reads the label %j as the preset does', (label) => {
    const page = `${label}\n\n# Last\n\n[there][end]`
    const { html } = host({}, { plugins: ['anchors'] })(page)
    expect(html).toBe(host({})(page).html)
    expect(pick(html, 'a')).toEqual(['there'])
  })
})

test("remark-stringify writes a feature's markup back", () => {
  const page = '%% *Aside*\n\n==a==! and §1\n'
  const processor = unified()
    .use(remarkParse)
    .use(syntax, { features: [knots()] })
    .use(remarkStringify)
  expect(String(processor.processSync(page))).toBe(page)
})

test.each([
  [() => knots({ wrod: 'x' }), 'unknown option "wrod" in knots. Did you mean "word"? Valid: word, sides'],
  [() => knots({ word: 3 }), 'knots.word must be a string, not 3'],
  [() => knots({ sides: ['aft'] }), 'knots.sides[0] must be one of port, starboard, not "aft"'],
  [() => nested({ look: { size: '1' } }), 'nested.look.size must be a number'],
  [() => nested({ look: { tone: 1 } }), 'unknown option "tone" in nested.look'],
  [() => defineFeature({ name: 'empty' }), 'the feature.setup must be a function'],
  [() => use(knots), 'options.features[0] must be a feature, made by calling what defineFeature returns'],
  [() => use(withParts({ role: {} })), 'unknown option "role" in odd.setup(). Did you mean "roles"?'],
  [() => use(withParts({ sequences: { a: { format: 'A' } } })), 'must be a string with {number} in it'],
  [() => rule.mark({ starts: 'a', pattern: /a/, run() {} }), 'starts must be punctuation'],
  [() => rule.line({ starts: '=', run() {} }), 'pattern must be a regular expression'],
  [() => rule.between('start'), 'rule.between: closer must be a string'],
  [() => rule.row([{}], () => {}), 'rule.row: names[0] must be a string'],
  [() => rule.unknownDirective(), 'rule.unknownDirective: show must be a function'],
  [
    () => use(withParts({ rules: [{ starts: '=', pattern: /=/, run() {} }] })),
    'rules[0] must be made by rule.line',
  ],
])('a fault throws at set-up: %#', (setUp, message) => {
  expect(setUp).toThrow(message)
})

function use(feature) {
  return new MarkdownIt().use(markmoor, { features: [feature] })
}

function withParts(parts) {
  return defineFeature({ name: 'odd', setup: () => parts })()
}
