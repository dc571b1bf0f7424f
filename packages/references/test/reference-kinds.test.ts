// Which of several things with one name a reference leads to.
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

const anchors = [
  { id: 'roles', kind: 'heading', label: 'roles', text: 'Who may' },
  { id: 'equation-drift', kind: 'equation', label: 'drift', number: '4', sequence: 'equation' },
]
const site = { version: 1, folder: 'docs', pages: { 'b.md': { url: 'b.html', anchors } } }

describe.each(Object.entries(hosts))('%s', (_, host) => {
  const render = host({})
  const inSite = (source) => host({ site })(source, 'a.md')

  test.each(['clear', 'eq:clear'])('an empty link to the equation %s shows its number', (name) => {
    const { html } = render(`$$p$$ (${name})\n\n[](${name})`)
    expect(pick(html, 'p a')).toEqual(['(1)'])
    expect(pick(html, 'p a @href')).toEqual([`#equation-${name.replace(':', '-')}`])
  })

  test.each(['(x)=\n# A', '# X', '::figure[a.png]{#x}', '[x]: /x'])('eq does not link to %j', (other) => {
    const { html, messages } = render(`{eq}\`x\`\n\n${other}`)
    expect(pick(html, 'p a')).toEqual([])
    expect(brief(messages)).toEqual(['unknown-reference 1:1'])
  })

  test("eq finds another page's equation behind a label of this page", () => {
    expect(pick(inSite('(drift)=\n# A\n\n{eq}`drift`').html, 'p a @href')).toEqual(['b.html#equation-drift'])
  })

  test("ref takes another page's label before a link definition, and a named link does not", () => {
    const { html } = inSite('{ref}`roles` `roles`_ {ref}`only`\n\n[roles]: /old\n[only]: /only')
    expect(pick(html, 'a @href')).toEqual(['b.html#roles', '/old', '/only'])
  })
})
