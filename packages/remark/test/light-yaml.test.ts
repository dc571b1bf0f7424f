import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { parseYaml } from '../src/yaml/light.js'

const RUNS = { seed: 10, numRuns: 500 }
const REFUSED = Symbol('refused')

function attempt(read, text) {
  try {
    return read(text)
  } catch {
    return REFUSED
  }
}

const library = (text) => parse(text, { logLevel: 'error' })
const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((each) => each.join(''))

const WORDS = ['a', 'word', 'é', '1', '1.10', '0x1F', '1e3', '.inf', 'true', 'no', 'null', '~', '2030-01-31']
const SIGNS = [...':#-?,[]{}&*!|>\'"%\\\u00a0', ': ', ' #', '- ', '\\n', '<<', '__proto__']
const words = joined([...WORDS, ...SIGNS, ' ', ' ', ' ', '\n'], 8).filter((text) => !/^ +$/m.test(text))
const keys = joined([...WORDS, ...SIGNS, ' '], 3)

const { map } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    words,
    fc.double(),
    fc.boolean(),
    fc.constant(null),
    tie('list'),
    tie('map'),
  ),
  list: fc.array(tie('value'), { maxLength: 3 }),
  map: fc.dictionary(keys, tie('value'), { maxKeys: 3 }),
}))

const layouts = fc.record({
  indent: fc.constantFrom(2, 4),
  indentSeq: fc.boolean(),
  collectionStyle: fc.constantFrom('any', 'any', 'flow'),
  defaultStringType: fc.constantFrom(
    'PLAIN',
    'QUOTE_SINGLE',
    'QUOTE_DOUBLE',
    'BLOCK_FOLDED',
    'BLOCK_LITERAL',
  ),
  defaultKeyType: fc.constant('PLAIN'),
  lineWidth: fc.constantFrom(24, 80),
  minContentWidth: fc.constant(4),
})

// A map that stands twice is written as an anchor and an alias.
const documents = fc
  .tuple(map, map, layouts)
  .map(([shared, substitutions, layout]) => stringify({ shared, substitutions, again: shared }, layout))

function expectSameOrRefusal(text) {
  const value = attempt(parseYaml, text)
  if (value !== REFUSED) expect(value).toEqual(attempt(library, text))
}

test.each([
  'substitutions:\n  a: 1.10\n  b:\n    c: "x\\ty" # note\n\n# note\n  d: [1, {e: f, g}, ]',
  'myst:\r\n  substitutions:\r\n    a: |\r\n      one\r\n\r\n        two\r\n    b: >-\r\n      one\r\n      two',
  'base: &base\n  name: &name Markmoor\nsubstitutions: {all: *base, one: *name, <<: *base}',
  "a:\n- b: it's\n  c: 'it''s'\n- - https://example.org/#x\n-\nd: two\n  lines",
  '{"substitutions": {"a":[true,null]}}',
  '# Nothing.',
])('reads %j as the library does', (text) => {
  expect(parseYaml(text)).toEqual(library(text))
})

test.each([
  'a: !!str 1',
  '? a\n: b',
  'a: *b',
  'a: &a [*a]',
  'a: 1\na: 2',
  'a: b: c',
  'a: "\\q"',
  'a:\n\tb: c',
])('refuses %j', (text) => {
  expect(() => parseYaml(text)).toThrow(SyntaxError)
})

test('reads whatever the library writes, in any layout', () => {
  fc.assert(
    fc.property(documents, (text) => {
      const expected = attempt(library, text)
      fc.pre(expected !== REFUSED)
      expect(parseYaml(text)).toEqual(expected)
    }),
    RUNS,
  )
})

test('gives the same value as the library, or none, for a document with a slip in it', () => {
  const slips = joined([...SIGNS, ' ', '\n', '\t', '\n  '], 2)
  fc.assert(
    fc.property(documents, fc.nat(), fc.nat(2), slips, (text, place, cut, slip) => {
      const at = place % text.length
      expectSameOrRefusal(text.slice(0, at) + slip + text.slice(at + cut))
    }),
    RUNS,
  )
})

test('gives the same value as the library, or none, for any run of its signs', () => {
  const pieces = [
    ...SIGNS,
    'a',
    'b: ',
    'c:',
    '&x ',
    '*x',
    '|\n',
    '>+\n',
    ' ',
    '\t',
    '\n',
    '\n ',
    '\n  ',
    '\n  ',
  ]
  fc.assert(
    fc.property(joined(pieces, 8), (text) => expectSameOrRefusal(`k: ${text}`)),
    { ...RUNS, numRuns: 5000 },
  )
})
