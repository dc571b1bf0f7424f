import { inspect } from 'node:util'
import MarkdownIt from 'markdown-it'
import { anchors } from 'markmoor/markdown-it'
import { expect, test, vi } from 'vitest'

const PLAIN = {
  toc: [{ id: 'a-b', level: 1, text: 'A b', html: 'A <code>b</code>', children: [] }],
  anchors: [{ id: 'a-b', kind: 'heading', text: 'A b', level: 1 }],
  messages: [],
  dependencies: [],
}

function parse() {
  const env = {}
  const tokens = new MarkdownIt().use(anchors).parse('# A `b`', env)
  return { tokens, results: env.markmoor }
}

test.each([
  ['print', (results) => inspect(results, { depth: null })],
  ['serialise', JSON.stringify],
  ['clone', structuredClone],
  ['spread', (results) => ({ ...results })],
])('results that nobody has read %s as plain data', (_name, use) => {
  expect(use(parse().results)).toEqual(use(PLAIN))
})

test('toc is the same array each time, and can be replaced', () => {
  const { results } = parse()
  expect(results.toc).toBe(results.toc)
  results.toc = []
  expect(results.toc).toEqual([])
})

test('toc has the titles as they were when the page was parsed', () => {
  const { tokens, results } = parse()
  tokens[1].children[0].content = 'Changed'
  expect(results.toc).toEqual(PLAIN.toc)
})

test("a site's own renderInline runs for a title only when its HTML is asked for", () => {
  const md = new MarkdownIt().use(anchors)
  md.renderer.renderInline = vi.fn(() => 'theirs')
  const env = {}
  md.parse('# A', env)
  expect(md.renderer.renderInline).not.toHaveBeenCalled()
  expect(env.markmoor.toc[0].html).toBe('theirs')
})
