import { defineDirective, defineFeature, defineRole, h, pending, rule, target } from 'markmoor'
import { syntax } from 'markmoor/remark'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

const crew = defineFeature({
  name: 'crew',
  setup: (_options, _settings, earlier) => ({
    directives: {
      watch: defineDirective({
        arguments: { optional: 1 },
        body: 'markdown',
        declare: ({ args }) => args[0],
        run: ({ body }) => target(h('section', {}, body), { summary: 'Four hours.' }),
      }),
      hand: defineDirective({ run: ({ parent }) => h('h6', {}, `${parent?.name} ${parent?.declared}`) }),
      note: {
        ...earlier.directives.note,
        run: (...given) => h('main', {}, earlier.directives.note.run(...given)),
      },
    },
    roles: {
      about: defineRole({ run: ({ text }) => pending((page) => h('q', {}, page.find(text).summary)) }),
    },
    rules: [
      rule.between('watch', 'watch-end'),
      rule.unknownDirective(({ name, argument, options, body, bodyLine }) =>
        h('samp', {}, [name, argument, JSON.stringify(options), body, bodyLine].join('|')),
      ),
    ],
  }),
})

const options = { features: [crew()], directives: { theirs: false } }

const GATES = [
  ['```{watch} dog\n:name: first\n```', '```{watch-end}\n```'],
  [':::watch[dog]{#first}\n:::', ':::watch-end\n:::'],
  ['::watch[dog]{#first}', '::watch-end'],
  ['.. watch:: dog\n   :name: first', '.. watch-end::'],
]
const gated = ([opener, closer]) =>
  `${opener}\n\nOn *deck*.\n\n::hand\n\n\`\`\`\`\n${closer}\n\`\`\`\`\n\n${closer}\n\nBelow.\n`

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = host(options)

  test.each(GATES)('the body of %j goes on to its closer, past code', (...gate) => {
    const { html, messages } = render(gated(gate))
    expect(pick(html, 'section#first > p')).toEqual(['On deck.'])
    expect(pick(html, 'section > pre')).toHaveLength(1)
    expect(pick(html, 'section > h6')).toEqual(['watch dog'])
    expect(pick(html, 'body > p')).toEqual(['Below.'])
    expect(messages).toEqual([])
  })

  test('with no closer, the body ends with its container and keeps its words', () => {
    const { html, messages } = render('> ```{watch}\n> One.\n> ```\n> Two.\n\nThree.')
    expect(pick(html, 'section p')).toEqual(['One.', 'Two.'])
    expect(pick(html, 'body > p')).toEqual(['Three.'])
    expect(brief(messages)).toEqual(['unclosed-directive 1:3'])
  })

  test('a directive that a site puts in its place keeps a body that is no Markdown', () => {
    const watch = defineDirective({ body: 'verbatim', run: ({ body }) => h('pre', {}, body) })
    const { html } = host({ features: [crew()], directives: { watch } })(':::watch\n*Words*\n:::')
    expect(pick(html, 'pre')).toEqual(['*Words*'])
  })

  test("a site's own directive is not part of a feature's rules", () => {
    const watch = defineDirective({ body: 'markdown', run: ({ body }) => h('section', {}, body) })
    const { html, messages } = host({ features: [crew()], directives: { watch } })(
      ':::watch\nIn.\n:::\n\nOut.',
    )
    expect([pick(html, 'section p'), messages]).toEqual([['In.'], []])
  })

  test('a row goes by name and alias, and holds when a later feature wraps a directive', () => {
    const oar = defineDirective({ aliases: ['scull'], run: () => h('li', {}, 'oar') })
    const gather = (row) =>
      h(
        'ul',
        {},
        row.map(({ output }) => output),
      )
    const boat = defineFeature({
      name: 'boat',
      setup: () => ({ directives: { oar, spare: { run: oar.run } }, rules: [rule.row(['oar'], gather)] }),
    })
    const wrapper = defineFeature({
      name: 'wrapper',
      setup: () => ({ directives: { oar: { ...oar, run: (...given) => oar.run(...given) } } }),
    })
    const { html } = host({ features: [boat(), wrapper()] })('::oar\n::scull\n::spare\n::oar')
    expect([
      pick(html, 'ul').length,
      pick(html, 'ul:first-child li').length,
      pick(html, 'ul li').length,
    ]).toEqual([2, 2, 3])
  })

  test('a directive outside any other has no parent', () => {
    expect(pick(render(':::tip\nx\n:::\n\n::hand').html, 'h6')).toEqual(['undefined undefined'])
  })

  test('a feature can build on a built-in directive', () => {
    expect(pick(render(':::note[Look]\nOut.\n:::').html, 'main > aside.note p')).toEqual(['Look', 'Out.'])
  })

  test("a target's summary reaches references and the results", () => {
    const { html, anchors } = render(`:about[first]\n\n${gated(GATES[0])}`)
    expect(pick(html, 'q')).toEqual(['Four hours.'])
    expect(anchors.find(({ id }) => id === 'first').summary).toBe('Four hours.')
  })

  test('an unknown fence is shown by the feature, and still reported', () => {
    const { html, messages } = render(
      '```{wacth} a b\n:long: yes\n\n*x*\n```\n\n```{theirs}\ny\n```\n\n```js\nz\n```',
    )
    expect(pick(html, 'samp')).toEqual(['wacth|a b|{"long":"yes"}|*x*|4'])
    expect(pick(html, 'pre')).toEqual(['y', 'z'])
    expect(messages).toMatchObject([{ line: 1, message: 'Unknown directive "wacth". Did you mean "watch"?' }])
  })
})

test.each(GATES)('remark-stringify writes %j back with its closer', (opener, closer) => {
  const page = `${opener}\n\nOn *deck*.\n\n${closer}\n\n\`\`\`{odd} a\n:b: c\n\`\`\`\n`
  expect(String(unified().use(remarkParse).use(syntax, options).use(remarkStringify).processSync(page))).toBe(
    page,
  )
})
