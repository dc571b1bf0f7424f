import { describe, expect, test } from 'vitest'
import { hosts, pick } from '../../../test/support/hosts.js'

const FILE = `---
title: Tides
---
# Tides

(setup)=
## Set *up* {#own}

See [the plan][plan].[^1]

\`\`\`sh
# no heading
\`\`\`

### Below

(next)=
Next
----

Rest.

[plan]: https://example.org/plan
[^1]: A note.
`

describe.each(Object.entries(hosts))('in %s', (_, host) => {
  const include = (section) => host({ readFile: () => FILE })(`::include[a.md]{section="${section}"}`, 'b.md')

  test.each(['setup', 'own', 'Set *up*', 'set up', 'set-up'])('%s names a section', (name) => {
    const { html, messages, anchors } = include(name)
    expect(messages).toEqual([])
    expect(anchors.filter(({ kind }) => kind === 'heading').map(({ text }) => text)).toEqual([
      'Set up',
      'Below',
    ])
    expect(anchors.flatMap(({ label }) => label ?? [])).toEqual(['setup'])
    expect(pick(html, 'a @href')).toContain('https://example.org/plan')
    expect(html).toContain('A note.')
  })

  test('the last section runs to the end', () => {
    expect(pick(include('next').html, 'h2, h3, p')).toEqual(['Next', 'Rest.'])
  })

  test.each(['no heading', 'title: Tides'])('%s names none', (name) => {
    expect(include(name).messages.map(({ code }) => code)).toEqual(['include-failed'])
  })
})
