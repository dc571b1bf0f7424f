import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createSlugger, slug, styleNames } from '../src/index.js'

const idsOf = (options, headings) => {
  const { slug } = createSlugger(options)
  return headings.map((heading) => slug(heading))
}

describe('a slugger', () => {
  test('is github with no prefix by default', () => {
    expect(createSlugger()).toMatchObject({ style: 'github', prefix: '' })
    expect(createSlugger({ style: { name: 'pod6' }, prefix: 'p-' })).toMatchObject({
      style: 'pod6',
      prefix: 'p-',
    })
  })

  test('reserves, tells and forgets', () => {
    const { slug, reserve, has, reset } = createSlugger()
    expect([reserve('a'), reserve('a'), has('a'), has('a-1')]).toEqual([true, false, true, false])
    expect([slug('A'), slug('A'), has('a-1')]).toEqual(['a-1', 'a-2', true])
    reset()
    expect([has('a'), slug('A'), slug('A')]).toEqual([false, 'a', 'a-1'])
  })

  test.each([
    ['github', '', '', 'new.run', 'new.run-1', 'Mine-1'],
    ['python-markdown', '_1', '_1', 'new.run', 'new.run_1', 'Mine_1'],
    ['docutils', 'section-1', 'section-1', 'new.run', 'new.run-1', 'Mine-1'],
    ['sphinx', 'id1', 'id1', 'new.run', 'new.id1', 'id1'],
    ['markdown2', '-1', '', 'new.run', 'new.run-2', 'Mine-2'],
    ['pandoc', 'section', 'section', 'new.run', 'new.run-1', 'Mine-1'],
    ['foswiki', 'A_', 'A_', 'new.Run', 'new.Run_AN1', 'Mine_AN1'],
    ['pod6', ':', ':', 'new.:Run', 'new.:Run_i1', 'Mine_i1'],
  ])('%s numbers in its own way everywhere', (style, empty, emptyAfterPrefix, child, nextChild, repeat) => {
    expect(createSlugger({ style }).peek('')).toBe(empty)
    const { slug, peek, unique } = createSlugger({ style, prefix: 'p-' })
    expect([peek(''), peek('')]).toEqual([`p-${emptyAfterPrefix}`, `p-${emptyAfterPrefix}`])
    expect([slug('Run', 'p-new'), slug('Run', 'p-new')]).toEqual([`p-${child}`, `p-${nextChild}`])
    expect([unique('p-Mine'), unique('p-Mine')]).toEqual(['p-Mine', `p-${repeat}`])
  })

  test('never numbers or cuts the prefix', () => {
    expect(idsOf({ style: 'python-markdown', prefix: 'v_' }, ['1', '1'])).toEqual(['v_1', 'v_1_1'])
    const prefix = 'p'.repeat(40)
    expect(idsOf({ style: 'foswiki', prefix }, ['A', 'A'])).toEqual([`${prefix}A`, `${prefix}A_AN1`])
  })

  test.each([
    ['github', '', 'My  Label_1!', 'My-Label_1!'],
    ['pod6', 'p-', 'a\tb', 'p-a-b'],
    ['sphinx', '', '2. My_Label', 'my-label'],
    ['docutils', 'du-', '2. My_Label', 'du-2-my-label'],
    ['docutils', 'du-', '标签', ''],
  ])('%s with the prefix "%s" turns the label "%s" into "%s"', (style, prefix, name, id) => {
    const { label, has } = createSlugger({ style, prefix })
    expect(label(name)).toBe(id)
    expect(has(id)).toBe(false)
  })
})

describe("a style of one's own", () => {
  const slug = (text) => text.toUpperCase()

  test('has no name, and numbers with a hyphen unless told', () => {
    expect(createSlugger({ style: { slug } }).style).toBeUndefined()
    expect(idsOf({ style: { slug } }, ['a', 'a'])).toEqual(['A', 'A-1'])
    const style = { slug, dedupe: (id, n) => `${n}~${id}` }
    expect(idsOf({ style, prefix: 'p-' }, ['a', '2~a', 'a', 'a'])).toEqual(['p-A', 'p-2~A', 'p-1~A', 'p-3~A'])
  })

  test('throws when dedupe never gives a free id', () => {
    const style = { slug, dedupe: (id, n) => id + (n % 2) }
    expect(() => idsOf({ style }, ['a', 'a', 'a', 'a'])).toThrow('gave no free id for "A"')
  })
})

test.each([
  [() => createSlugger('github'), /options must be an object of style and prefix, not a string/],
  [() => createSlugger({ stile: 'github' }), /"stile".*style, prefix/],
  [() => createSlugger({ prefix: 1 }), /"prefix" must be a string, not a number/],
  [() => createSlugger({ style: 'gitlab' }), /Unknown style "gitlab".*github, github-slugger, .*hash/],
  [() => createSlugger({ style: 'toString' }), /Unknown style "toString"/],
  [() => createSlugger({ style: null }), /one of github, .*not null/],
  [() => createSlugger({ style: {} }), /one of github, .*not undefined/],
  [() => createSlugger({ style: { name: 'github', separator: '_' } }), /"separator".*name, keepCase/],
  [() => createSlugger({ style: { name: 'github', keepCase: 'yes' } }), /"keepCase" must be a boolean/],
  [() => createSlugger({ style: { slug: 'a' } }), /"slug" must be a function/],
  [() => createSlugger({ style: { slug: String, dedupe: 1 } }), /"dedupe" must be a function/],
  [() => createSlugger({ style: { slug: String, unique: String } }), /"unique".*slug, dedupe/],
  [() => createSlugger({ style: { slug: () => {} } }).slug('a'), /slug\(\) returns must be a string/],
  [() => createSlugger().slug(12), /text must be a string, not a number/],
  [() => ['a'].map(createSlugger().slug), /parent's id must be a string, not a number/],
])('bad input throws: %#', (run, message) => {
  expect(run).toThrow(message)
})

describe.each(styleNames)('%s', (style) => {
  const pieces = ['a', 'A', ' ', '-', '_', '1', '2', '_AN1', '_i1', 'id', 'section', '?', 'é', 'x'.repeat(27)]
  const text = fc.oneof(
    { weight: 4, arbitrary: fc.string({ unit: fc.constantFrom(...pieces), maxLength: 3 }) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
  )
  const step = fc.tuple(fc.constantFrom('slug', 'child', 'unique', 'reserve'), text)
  const page = fc.array(step, { maxLength: 60, size: 'max' })

  /** The ids that the steps were given or managed to reserve. */
  function run(slugger, steps) {
    return steps.flatMap(([action, value]) => {
      if (action === 'reserve') return slugger.reserve(value) ? [value] : []
      return action === 'child' ? slugger.slug(value, 'a') : slugger[action](value)
    })
  }

  test('gives unique ids, and the same ones on every run', () => {
    const property = fc.property(page, fc.constantFrom('', 'a-', 'a_'), (steps, prefix) => {
      const slugger = createSlugger({ style, prefix })
      const ids = run(slugger, steps)
      expect(new Set(ids).size).toBe(ids.length)
      expect(run(createSlugger({ style, prefix }), steps)).toEqual(ids)
      slugger.reset()
      expect(run(slugger, steps)).toEqual(ids)
    })
    fc.assert(property, { seed: 1, numRuns: 150 })
  })

  afterEach(() => vi.restoreAllMocks())

  const count = 1500
  const times = (make) => Array.from({ length: count }, (_, n) => make(n))
  const equal = times(() => 'a')
  const twice = (headings) => [...headings, ...headings]

  test.each([
    ['equal headings', equal],
    ['empty headings', times(() => '')],
    ['numbers that are taken', [...idsOf({ style }, equal), ...equal]],
    ['counters in the headings', twice(times((n) => `a_${n}`))],
    ['pod6 counters in the headings', twice(times((n) => `a_i${n}`))],
    ['long headings that differ at the end', twice(times((n) => 'x'.repeat(26) + n))],
  ])('looks up a few ids for each of many %s', (_, headings) => {
    const { slug } = createSlugger({ style })
    const has = vi.spyOn(Set.prototype, 'has')
    for (const heading of headings) slug(heading)
    const lookUps = has.mock.calls.length
    has.mockRestore()
    expect(lookUps).toBeGreaterThanOrEqual(headings.length)
    expect(lookUps).toBeLessThan(headings.length * 8)
  })
})

describe('slug', () => {
  test('takes a style by name or as an object, and remembers nothing', () => {
    expect(['A & b', 'A & b'].map(slug)).toEqual(['a--b', 'a--b'])
    expect(slug('A & b', 'python-markdown')).toBe('a-b')
    expect(slug('A & b', { name: 'github', keepCase: true })).toBe('A--b')
    expect(slug('A', { slug: (text) => `${text}!` })).toBe('A!')
  })

  test('refuses what is no text, and an unknown style', () => {
    expect(() => slug(undefined)).toThrow('The text must be a string, not undefined.')
    expect(() => slug('A', 'gitlab')).toThrow(/gitlab.*github/)
  })
})
