import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, serve } from '../../../test/support/hosts.js'

const part = (file, name) =>
  `::include[${file}]{start-after="<!-- ${name} -->" end-before="<!-- /${name} -->"}`
const marked = (name, text) => `<!-- ${name} -->\n${text}\n<!-- /${name} -->`

describe.each(Object.entries(hosts))('%s', (_, host) => {
  const render = (files) => host({ readFile: serve(files) })(files['a.md'], 'a.md')

  test('a page may repeat a part of itself, also by way of another file', () => {
    const { html, messages } = render({
      'a.md': `${marked('x', 'Twice')}\n\n${part('a.md', 'x')}\n\n::include[b.md]`,
      'b.md': part('a.md', 'x'),
    })
    expect(messages).toEqual([])
    expect(pick(html, 'p')).toEqual(['Twice', 'Twice', 'Twice'])
  })

  test('parts that include one another are a ring', () => {
    const lines = (from, to) => `::include[a.md]{start-line=${from} end-line=${to}}`
    const { messages } = render({ 'a.md': `${lines(2, 3)}\n\n${lines(0, 1)}\n\nEnd` })
    expect(brief(messages)).toEqual(['circular-include 1:1', 'circular-include 3:1'])
  })
})
