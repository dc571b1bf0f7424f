import { textOf } from 'markmoor'
import { expect, test } from 'vitest'
import { readBibtex } from '../src/bibtex/read.js'
import { fromTex } from '../src/bibtex/tex.js'
import { readFilter } from '../src/filter.js'
import { labelled } from '../src/styles/labels.js'
import { referenceOf } from '../src/styles/reference.js'

const read = (text) => readBibtex([{ text, file: 'a.bib' }])
const entriesOf = (text) => [...read(text).entries.values()]

test.each([
  [String.raw`M{\"u}ller \'{E}t\'e \c{c} \v S {\'\i} Erd\H{o}s`, 'Müller Été ç Š í Erdős'],
  [String.raw`Stra\ss e {\O}rsted R\&D 50\% a~b`, 'Straße Ørsted R&D 50% a\u00a0b'],
  [String.raw`1--2 a---b \emph{it} {\bf bold} $\alpha$ \{x\}`, '1–2 a—b it bold α {x}'],
  [
    String.raw`\url{https://example.org/a\_b} \href{https://example.org}{here}`,
    'https://example.org/a_b here',
  ],
])('the TeX %s is text', (tex, text) => {
  expect(textOf(fromTex(tex))).toBe(text)
})

test('strings, months, concatenation and crossref are followed', () => {
  const { entries, faults } = read(`
    @String{sea = "Sea"} @STRING(press = sea # { Press})
    Words between entries, such as a@b.org, are comments.
    @comment{not = an entry}
    @ InProceedings{Ebb(1990), author = "A. Ebb", title = {On {N}eap Tides}, crossref = {CONF}, pages = {1-9}}
    @proceedings{conf,\u00a0title = {Tides}, publisher = press, month = jan, year = 1990}
    @misc{bare}`)
  expect([[...entries.keys()], faults]).toEqual([['Ebb(1990)', 'conf', 'bare'], []])
  expect(textOf(referenceOf(entries.get('Ebb(1990)')))).toBe(
    'A. Ebb. On Neap tides. In Tides, 1–9. Sea Press, January 1990.',
  )
})

test('each fault has its line, and takes no other entry with it', () => {
  const { entries, faults } = read(`@misc{a, title = {A}}
@misc{comma,
  title = {B}
  year = 1990}
@misc{open, title = {C,
@misc{b, journal = nowhere, crossref = {none}}
@misc{A, title = {Again}}
@misc{title = {No key}}
@misc{c, title = {C}}`)
  expect([...entries.keys()]).toEqual(['a', 'b', 'c'])
  expect(faults.map(({ key, line }) => `${key} ${line}`)).toEqual([
    'comma 4',
    'open 5',
    'b 6',
    'A 7',
    'undefined 8',
    'b 6',
  ])
})

test('an entry with many open braces is refused at once', () => {
  expect(read(`@misc{a, title = ${'{'.repeat(100)}}}\n@misc{b}`)).toMatchObject({
    keys: ['b'],
    faults: [{ key: 'a' }],
  })
})

test('strings that double with each line are cut', () => {
  const lines = Array.from({ length: 40 }, (_, index) => `@string{s${index + 1} = s${index} # s${index}}`)
  const { entries, faults } = read(`@string{s0 = "a"}\n${lines.join('\n')}\n@misc{k, title = s40}`)
  expect([entries.get('k').fields.title.length, faults[0].line]).toEqual([10_000, 15])
})

// The right values are those of sphinxcontrib-bibtex 2.6.5.
test.each([
  ['Ludwig van Beethoven', 'vB90'],
  ['de la Mer, Jr., Jean', 'dlM90'],
  ['{Tide Office}', 'TideOffice90'],
  ['Ann Lloyd-Jones', 'LJ90'],
  ['Émile Müller', 'Mul90'],
  ['Émile Müller'.normalize('NFD'), 'Mul90'],
  [String.raw`E. M{\"u}ller`, 'Muller90'],
  ['A Ebb and B Flood and others', 'EF+90'],
  ['A Ab and B Bc and C Cd and D De', 'ABCD90'],
  ['A Ab and B Bc and C Cd and D De and E Ef', 'ABC+90'],
  ['', 'key90'],
])('the label of %s is %s', (author, label) => {
  expect(labelled(entriesOf(`@misc{keyed, author = {${author}}, year = 1990}`), 'alpha')[0].label).toBe(label)
})

const ENTRIES = entriesOf(`
  @book{z, author = {Z. Zeal}, year = 1980}
  @misc{b, author = {A. Ebb}, title = {B}, year = 1990}
  @misc{a, author = {A. Ebb}, title = {A}, year = 1990}`)

test.each([
  ['alpha', 'a Ebb90a,b Ebb90b,z Zea80'],
  ['plain', 'a 1,b 2,z 3'],
  ['unsrt', 'z 1,b 2,a 3'],
  ['unsrtalpha', 'z Zea80,b Ebb90a,a Ebb90b'],
])('the style %s', (style, expected) => {
  expect(
    labelled(ENTRIES, style)
      .map(({ entry, label }) => `${entry.key} ${label}`)
      .join(),
  ).toBe(expected)
})

test.each([
  ['True', 'zba'],
  ['not cited', 'za'],
  ['docname in docnames', 'b'],
  ['{"other", "x"} & docnames', 'b'],
  ['docnames <= {"page"} and type != "book"', 'a'],
  ['author % "^ebb" and not title == "A" or year < "1990"', 'zb'],
  ["key not in {'a', 'b'}", 'z'],
  ['constructor or title and ("A" in title)', 'a'],
])('the filter %s', (filter, keys) => {
  const passes = (entry) =>
    readFilter(filter)({ entry, docname: 'page', docnames: entry.key === 'b' ? ['page', 'other'] : [] })
  expect(
    ENTRIES.filter(passes)
      .map(({ key }) => key)
      .join(''),
  ).toBe(keys)
})

test.each(['', 'cited and', '(cited', 'cited cited', 'open("x")', 'title % "(a+)+$"', 'title % "["'])(
  'the filter %j is refused',
  (filter) => {
    expect(() => readFilter(filter)).toThrow()
  },
)
