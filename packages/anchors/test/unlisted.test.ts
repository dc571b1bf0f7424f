import { describe, expect, test } from 'vitest'
import { hosts, pick } from '../../../test/support/hosts.js'

describe.each(Object.entries(hosts))('in %s, the contents', (_, host) => {
  const render = host({})

  test.each([
    '## Out <!-- omit from toc -->',
    '## Out <!-- omit in toc --> {#out}',
    '<!-- omit from toc -->\n## Out',
    '## Out {.unnumbered .unlisted}',
    '## Out {: .no_toc }',
  ])('leave out %j, which keeps its id', (heading) => {
    const { html, toc } = render(`[[toc]]\n\n${heading}\n### Below\n## In\n\n\`\`\`{contents}\n\`\`\``)
    expect(toc.map(({ text }) => text)).toEqual(['Below', 'In'])
    expect(pick(html, 'li a')).toEqual(['Below', 'In', 'Below', 'In'])
    expect(pick(html, 'h2[id]')).toEqual(['Out', 'In'])
  })

  test.each([
    '## Use `<!-- omit from toc -->`',
    '<!-- omit from toc -->\n\nText\n\n## In',
    '## In {.listed}',
  ])('keep %j', (page) => expect(render(page).toc).toHaveLength(1))
})
