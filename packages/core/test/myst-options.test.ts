import { readFileSync } from 'node:fs'
import { defineDirective, option } from 'markmoor'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

// Written by scripts/update-myst-fixtures.py.
const { cases } = JSON.parse(readFileSync(new URL('fixtures/myst-options.json', import.meta.url), 'utf8'))

describe.each(Object.entries(hosts))('%s', (_, host) => {
  let seen: unknown
  const { string, flag } = option
  const probe = defineDirective({
    body: 'verbatim',
    options: { alt: string, caption: string, 'start-after': string, end_before: string, open: flag },
    run({ options, body }) {
      seen = { options, body }
    },
  })
  const render = host({ directives: { probe } })
  const read = (content) => {
    seen = undefined
    expect(render(`\`\`\`{probe}\n${content}\n\`\`\``).messages).toEqual([])
    return seen
  }

  test('generated option blocks are read as MyST-Parser reads them', () => {
    expect(cases.length).toBeGreaterThan(0)
    for (const [content, given, body] of cases) {
      // We drop the line breaks at the end of a value in `|` or `>`.
      const isBlock = (name) => new RegExp(`${name}: [|>]`).test(content)
      const options = Object.fromEntries(
        Object.entries(given).map(([name, value]) => [name, isBlock(name) ? value.trimEnd() : value]),
      )
      expect(read(content), content).toEqual({ options, body })
    }
  })

  test.each([
    [':alt: Note: *this*', { alt: 'Note: *this*' }],
    [':alt: "Boats" at sea', { alt: '"Boats" at sea' }],
    [':alt: Step #3 # why', { alt: 'Step #3' }],
    [':alt: "$\\alpha$"', { alt: '$\\alpha$' }],
    [':start-after: # Setup', { 'start-after': '# Setup' }],
    [':class: ["a", \'b\']', { class: ['a', 'b'] }],
    [':class:\n:  - "a"', { class: ['a'] }],
    ['---\nalt:\n  a:\n    b: c\n---', { alt: '  a:\n    b: c' }],
    [':open: # why', { open: true }],
    [':class:\n:  - a\n:  - b', { class: ['a', 'b'] }],
  ])('%j keeps the words that YAML would lose or refuse', (content, options) => {
    expect(read(content)).toEqual({ options, body: '' })
  })

  test.each([':sub:`2` is low', '::tip[Inner]', ':smile:s'])('%j after an option is the body', (body) => {
    expect(read(`:alt: a\n${body}`)).toEqual({ options: { alt: 'a' }, body })
  })

  test('a wrong option is reported on its own line', () => {
    expect(brief(render('```{note}\n  :class: a\n  :  b\n  :clas: c\nBody\n```').messages)).toEqual([
      'invalid-option 4:1',
    ])
  })

  test('in the rst spelling, an indented line still goes on with the option', () => {
    expect(pick(render('.. image:: a.png\n   :alt: A #1\n     # boat').html, 'img @alt')).toEqual([
      'A #1 # boat',
    ])
  })
})
