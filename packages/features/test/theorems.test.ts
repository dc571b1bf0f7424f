import { theorems } from 'markmoor/features'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = host({ features: [theorems()] })

  test.each([
    '```{prf:Theorem} Mean *tide*\n:label: mean\nFlat.\n```',
    ':::theorem[Mean *tide*]{#mean}\nFlat.\n:::',
    '.. prf:theorem:: Mean *tide*\n   :label: mean\n\n   Flat.',
  ])('%j is numbered among its kind, and referred to', (source) => {
    const { html, messages } = render(
      `::lemma\n\n::theorem\n\n${source}\n\n{prf:ref}\`mean\` :ref[mean] {prf:ref}\`it <mean>\``,
    )
    expect(pick(html, '.markmoor-statement-title')).toEqual(['Lemma 1', 'Theorem 1', 'Theorem 2 (Mean tide)'])
    expect(pick(html, 'a[href="#mean"]')).toEqual(['Theorem 2', 'Theorem 2', 'it'])
    expect(messages).toEqual([])
  })

  test('takes kinds, words and formats from the site, and leaves a number out on request', () => {
    const options = {
      features: [theorems({ kinds: { claim: 'Claim' } })],
      titles: { lemma: '{number}. lemma', proof: 'Beweis' },
    }
    const { html } = host(options)(
      '::claim\n\n::lemma\n\n::lemma[Own]{#own nonumber}\n\n:::proof\nSee :ref[own].\n:::',
    )
    expect(pick(html, '.markmoor-statement-title')).toEqual(['Claim 1', '1. lemma', 'lemma (Own)', 'Beweis'])
    expect(pick(html, 'a')).toEqual(['lemma'])
  })

  test('a solution between gates names its exercise, and can start closed', () => {
    const exercise = '```{exercise-start} Tack\n:label: tack\n```\nTurn.\n```{exercise-end}\n```'
    const solution =
      '```{solution-start} tack\n:class: dropdown\n```\n\n```js\npush()\n```\n\n```{solution-end}\n```'
    const { html, messages } = render(`${exercise}\n\n${solution}\n\nAfter.`)
    expect(pick(html, '#tack > p')).toEqual(['Exercise 1 (Tack)', 'Turn.'])
    expect(pick(html, 'details.solution > summary')).toEqual(['Solution to Exercise 1 (Tack)'])
    expect(pick(html, 'details.solution > p > a, summary a @href')).toEqual(['#tack'])
    expect(pick(html, 'details.solution > pre')).toEqual(['push()'])
    expect(pick(html, 'body > p')).toEqual(['After.'])
    expect(messages).toEqual([])
  })

  test('a reference to a solution names its exercise, on its page or on another', () => {
    const source =
      '::exercise[Tack]{#a}\n\n::exercise[Free]{#b nonumber}\n\n::solution[a]{#to-a}\n\n::solution[b]{#to-b}'
    const references = ':ref[to-a] [](#to-a) :ref[to-b] :ref[b]'
    const texts = ['Solution to Exercise 1 (Tack)', 'Solution to Exercise (Free)', 'Exercise']
    const { html, anchors } = render(`${source}\n\n${references}`)
    expect(pick(html, 'body > p a')).toEqual([texts[0], ...texts])
    const site = { version: 1, folder: '.', pages: { 'a.md': { url: 'a.html', anchors } } }
    const other = host({ features: [theorems()], site })(':ref[to-a] :ref[to-b] :ref[b]', 'b.md')
    expect(pick(other.html, 'a')).toEqual(texts)
  })

  test('a theorem and a heading may have labels that are spelled alike', () => {
    const sphinx = host({ features: [theorems()], style: 'sphinx' })
    const { html, messages } = sphinx('(a_b)=\n# Tides\n\n::lemma{label=a_b}\n\n{ref}`a_b` {prf:ref}`a_b`')
    expect([pick(html, 'a'), messages]).toEqual([['Tides', 'Lemma 1'], []])
  })

  test('a missing exercise and a stray gate are reported', () => {
    const { html, messages } = render(':::solution[none]\nWords.\n:::\n\n::solution-end')
    expect(pick(html, '.solution p')).toEqual(['Solution to none', 'Words.'])
    expect(brief(messages)).toEqual(['unknown-reference 1:1', 'unclosed-directive 5:1'])
  })

  test("a solution's title has the math of its exercise", () => {
    const { html } = host({ features: [theorems()], dollars: true })(
      '```{exercise} Find $n!$\n:label: e\na\n```\n\n```{solution} e\nb\n```',
    )
    expect(pick(html, '.markmoor-solution a .math-inline')).toEqual(
      pick(html, '.markmoor-exercise .math-inline'),
    )
    expect(pick(html, '.math-inline')).toHaveLength(2)
  })
})
