import { h, type Output, textOf } from '#markmoor'
import type { Entry, Person } from '../bibtex/entry.js'
import { fromTex } from '../bibtex/tex.js'

/** The parts that have words, with a separator between them. */
export function joined(separator: string, ...parts: Output[]): Output {
  const kept = parts.filter((part) => textOf(part) !== '')
  return kept.length > 0 && kept.flatMap((part, index) => (index > 0 ? [separator, part] : [part]))
}

/** `A`, `A and B`, or `A, B, and C`. */
export function listed(items: readonly Output[]): Output {
  return items.length > 2
    ? [joined(', ', ...items.slice(0, -1)), ', and ', items.at(-1)]
    : joined(' and ', ...items)
}

/** A field in italics, if the entry has it. */
export function emphasised(tex: string | undefined): Output {
  return tex !== undefined && h('em', {}, fromTex(tex))
}

/** Some words of a name, as text. */
export function wordsOf(...words: string[]): string {
  return textOf(fromTex(words.join(' ')))
}

/** Whom a citation names: the authors, the editors, or else the title. More than two are shortened unless `isFull`. */
export function makersOf({ authors, editors, fields, key }: Entry, isFull: boolean): Output {
  const surname = ({ particles, family }: Person) => wordsOf(...particles, ...family)
  const names = (authors.length > 0 ? authors : editors).map(surname)
  if (names.length === 0) return emphasised(fields.title ?? key)
  return names.length > 2 && !isFull ? [names[0], ' ', h('em', {}, 'et al.')] : listed(names)
}

/** An entry's year. BibLaTeX has it in `date`. */
export function yearOf({ fields }: Entry): Output {
  return fromTex(fields.year ?? fields.date?.match(/^\d{4}/)?.[0])
}
