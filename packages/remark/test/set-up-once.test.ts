// react-markdown makes a processor for each render, and a chat gives each render its own options.
import { defineFeature } from 'markmoor'
import markmoor, { anchors, equations } from 'markmoor/remark'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { expect, test, vi } from 'vitest'

const processor = (...plugins) => unified().use([remarkParse, ...plugins, remarkRehype, rehypeStringify])
const render = (file, ...plugins) => String(processor(...plugins).processSync(file))

test('equal options are set up once, in new processors and for each file', () => {
  const setup = vi.fn(() => ({}))
  const features = [defineFeature({ name: 'counted', setup })()]
  const renderAs = (prefix) =>
    render({ value: '# A', data: { markmoor: { prefix } } }, [markmoor, { features }])
  renderAs('a-')
  setup.mockClear()
  expect([renderAs('a-'), setup.mock.calls.length]).toEqual(['<h1 id="a-a">A</h1>', 0])
  expect([renderAs('b-'), setup.mock.calls.length]).toEqual(['<h1 id="b-a">A</h1>', 1])
})

test('options that have been changed in place count for the next processor', () => {
  const options = { prefix: 'a-', substitutions: { n: 1 } }
  const page = () => render('# |n|', [markmoor, options])
  expect(page()).toBe('<h1 id="a-1">1</h1>')
  options.substitutions.n = 2
  expect(page()).toBe('<h1 id="a-2">2</h1>')
  options.prefix = 'b-'
  expect(page()).toBe('<h1 id="b-2">2</h1>')
})

test('a plugin that joins one processor does not reach another', () => {
  expect(render('$$a$$', anchors, equations)).toContain('math-display')
  expect(render('$$a$$', anchors)).toBe('<p>$$a$$</p>')
})

test('a fault in the options throws each time', () => {
  for (const _ of [1, 2])
    expect(() => render('', [markmoor, { streaming: 'yes' }])).toThrow(/streaming must be/)
})
