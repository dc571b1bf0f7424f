import { hyphenated, type Rule } from '../rule.js'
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

function docutilsRule(prefix: string, number: Rule['number']): Rule {
  const slug = prefix ? hyphenate : startingWithLetter
  return { slug, label: slug, number, numbersEmpty: () => true }
}

/** docutils with its own default `auto_id_prefix`: `a-1` for a repeat, `section-1` for nothing. */
export const docutils = (prefix: string): Rule =>
  docutilsRule(prefix, (head, slug, registry) => registry.count(head, slug || 'section', hyphenated))

/** docutils as Sphinx sets it up: `id1` for a repeat and for nothing. */
export const sphinx = (prefix: string): Rule =>
  docutilsRule(prefix, (head, _slug, registry) => registry.count(head, 'id', (stem, n) => stem + n))
