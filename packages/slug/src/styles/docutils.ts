import { byParts, words } from '../reader.js'
import { hyphenated, type Rule, type Tunable } from '../rule.js'
import { collapseSpaces, toAscii } from './python.js'

// Letters that have no decomposition, and that docutils spells in ASCII.
const LETTERS = 'øđħıłŧƀƃƈƌƒƙƚƞƥƫƭƴƶǥȥȴȵȶȷȼȿɀɇɉɋɍɏßæœȸȹ'
const SPELLINGS = [...'odhiltbbcdfklnpttyzgzlntjcszejqry', 'sz', 'ae', 'oe', 'db', 'qp']
const spelled = new RegExp(`[${LETTERS}]`, 'g')

function hyphenate(name: string): string {
  const latin = name.toLowerCase().replace(spelled, (letter) => SPELLINGS[LETTERS.indexOf(letter)] ?? letter)
  return toAscii(collapseSpaces(latin).replace(/^ /, ''))
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/-$/, '')
}

/** An id must start with a letter, unless a prefix starts it. */
const startingWithLetter = (name: string): string => hyphenate(name).replace(/^[\d-]+/, '')

// Only a footnote that its author numbered has text by the time that ids are made.
const read = byParts({ ...words, footnote: ({ value }) => (/^\d+$/.test(value) ? value : '') })

function ruleWith(prefix: string, numbering: Pick<Rule, 'number' | 'unnamed' | 'footnotesInPlace'>): Rule {
  const slug = prefix ? hyphenate : startingWithLetter
  return { ...numbering, read, slug, label: slug, numbersEmpty: () => true }
}

/** docutils with its own default `auto_id_prefix`: `a-1` for a repeat, `section-1` for nothing. */
export const docutils: Tunable<unknown> = {
  knobs: {},
  rule: (_, prefix) =>
    ruleWith(prefix, {
      number: (head, slug, registry) => registry.count(head, slug || 'section', hyphenated),
      unnamed: (kind) => `${kind}-`,
    }),
}

/** docutils as Sphinx sets it up: `id1` for a repeat and for nothing. `version` is Sphinx's. */
export const sphinx: Tunable<{ version?: number }> = {
  knobs: { version: 9 },
  rule: ({ version }, prefix) =>
    ruleWith(prefix, {
      number: (head, _slug, registry) => registry.count(head, 'id', (stem, n) => stem + n),
      unnamed: () => 'id',
      footnotesInPlace: version > 5,
    }),
}
