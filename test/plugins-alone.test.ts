import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { hosts, pick } from './support/hosts.js'

/** For each plugin: markup that needs no other, and a selector that fits once it has been read. */
const SAMPLES = {
  anchors: ['## Plain heading', 'h2#plain-heading'],
  roles: ['Press {kbd}`Enter`.', 'kbd'],
  directives: ['.. note:: Mind the gap.', '.admonition'],
  substitutions: ['Use |tool|.\n\n.. |tool| image:: kit-{{v}}.png', 'img[src="kit-2.1.png"]'],
  references: ['See {ref}`end`.\n\n(end)=\n### Last', 'a[href="#end"]'],
  equations: ['$$x$$ (mass)\n\nBy {eq}`mass`.', 'a[href="#equation-mass"]'],
}

const names = Object.keys(SAMPLES)
const options = { substitutions: { v: '2.1' }, numberFigures: true }
const samples = Object.values(SAMPLES)
  .map(([source]) => source)
  .join('\n\n')

/** Markup in which the plugins depend on one another. */
const ENTANGLED = `

::sectnum

## Kit {{ v }} with :math[x^2] {#kit}

:::note[See :ref[kit] and :eq[mass]]
:numref[plot] shows :kbd[{{ v }}].
:::

.. figure:: {{v}}.png
   :name: plot

   By |tool|

[[toc]]
`

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = (plugins, source) => host(options, { plugins })(source)

  test.each(names)('%s works alone', (name) => {
    const [source, selector] = SAMPLES[name]
    const { html, messages } = render([name], source)
    expect(pick(html, selector)).toHaveLength(1)
    expect(messages).toEqual([])
  })

  test("each set of plugins reads its own markup, and no other's", () => {
    for (let set = 1; set < 2 ** names.length; set++) {
      const plugins = names.filter((_, index) => set & (1 << index))
      for (const order of [plugins, plugins.toReversed()]) {
        const { html } = render(order, samples)
        const read = names.filter((name) => pick(html, SAMPLES[name][1]).length > 0)
        expect(read).toEqual(plugins)
      }
    }
  })

  test('all six in any order give what the preset gives', () => {
    const preset = render(['default'], samples + ENTANGLED)
    expect(preset.messages).toEqual([])
    fc.assert(
      fc.property(fc.shuffledSubarray(names, { minLength: names.length }), (plugins) => {
        expect(render(plugins, samples + ENTANGLED)).toEqual(preset)
      }),
      { seed: 1, numRuns: 40 },
    )
  })

  test('a plugin added beside the preset changes nothing', () => {
    expect(render(['equations', 'default', 'anchors'], samples)).toEqual(render(['default'], samples))
  })
})
