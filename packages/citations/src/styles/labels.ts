// The order and the labels of a list, as sphinxcontrib-bibtex' built-in styles give them. Both look at names as they are
// written in TeX, so `M{\"u}ller` is not shortened where `Müller` is.
import type { Entry, Person } from '../bibtex/entry.js'
import { invertedName } from '../bibtex/names.js'

/** How a bibliography is ordered and labelled. */
export type BibliographyStyle = 'alpha' | 'plain' | 'unsrt' | 'unsrtalpha'

/** Every style's name. */
export const STYLES: readonly BibliographyStyle[] = ['alpha', 'plain', 'unsrt', 'unsrtalpha']

/** Some entries, which come in the order of their first citations, in a style's order and with its labels. */
export function labelled(
  entries: readonly Entry[],
  style: BibliographyStyle,
): { entry: Entry; label: string }[] {
  const ordered = style.startsWith('unsrt') ? entries : sorted(entries)
  if (!style.endsWith('alpha')) return ordered.map((entry, index) => ({ entry, label: String(index + 1) }))
  const items = ordered.map((entry) => ({ entry, label: alphaLabel(entry) }))
  const totals = new Map<string, number>()
  for (const { label } of items) totals.set(label, (totals.get(label) ?? 0) + 1)
  const counts = new Map<string, number>()
  return items.map(({ entry, label }) => {
    const count = counts.get(label) ?? 0
    counts.set(label, count + 1)
    return { entry, label: totals.get(label) === 1 ? label : label + letters(count) }
  })
}

/** A label such as `Knu84` or `GKP94`, before those that are alike get a letter. */
export function alphaLabel(entry: Entry): string {
  const { type, fields, key } = entry
  const persons = type === 'proceedings' ? entry.editors : makersOf(entry)
  const organization = /^(?:proceedings|manual)$/.test(type)
    ? fields.organization?.replace(/^The /, '')
    : undefined
  const stem =
    persons.length > 0 ? initialsOf(persons) : (fields.key?.slice(0, 3) ?? organization ?? key.slice(0, 3))
  return stem + (fields.year?.slice(-2) ?? '')
}

function letters(count: number): string {
  return (count >= 26 ? letters(Math.floor(count / 26) - 1) : '') + String.fromCharCode(97 + (count % 26))
}

function makersOf({ type, authors, editors }: Entry): Person[] {
  return authors.length === 0 && /^(?:in)?book$/.test(type) ? editors : authors
}

const ascii = (words: readonly string[]) =>
  words
    .join('')
    .normalize('NFD')
    .replace(/[^a-zA-Z\d]/g, '')

function initialsOf(persons: readonly Person[]): string {
  const initials = ({ particles, family }: Person) =>
    ascii(
      [...particles, ...family]
        .flatMap((word) => word.split(/[\s-]/))
        .map((word) => word.replace(/^(\p{L})\p{L}*$/u, '$1')),
    )
  const [only, second] = persons
  if (only && !second) return initials(only).length < 2 ? ascii(only.family).slice(0, 3) : initials(only)
  if (persons.length > 4) return `${persons.slice(0, 3).map(initials).join('')}+`
  return persons.map((person) => (invertedName(person) === 'others' ? '+' : initials(person))).join('')
}

function sorted(entries: readonly Entry[]): Entry[] {
  const nameKey = ({ particles, family, given, suffix }: Person) =>
    [[...particles, ...family], given, suffix].map((words) => words.join(' ')).join('  ')
  return entries
    .map((entry) => {
      const names = makersOf(entry).map(nameKey).join('   ').toLowerCase()
      return { entry, key: [names, entry.fields.year, entry.fields.title].join('\0') }
    })
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ entry }) => entry)
}
