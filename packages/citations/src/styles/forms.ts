// What a citation shows in the text.
import { h, type Output, textOf } from '#markmoor'
import type { Entry } from '../bibtex/entry.js'
import { joined, makersOf, yearOf } from './phrases.js'

/** What stands for a work in the text: its label, its authors and year, or its label raised. */
export type ReferenceStyle = 'label' | 'author_year' | 'super'

/** The kinds of citation, by what follows `cite:`. */
export const FORMS: readonly string[] =
  'p ps alp alps t ts ct cts author authors cauthor cauthors authorpar authorpars label labelpar year yearpar empty'.split(
    ' ',
  )

/** One work of a citation. */
export interface CitedWork {
  /** What is shown where no entry is found. */
  key: Output
  before: Output
  after: Output
  found?: { entry: Entry; label: string; link(shown: Output): Output } | undefined
}

/** A citation of some works in one of `FORMS`. */
export function citationOf(
  works: readonly CitedWork[],
  form: string,
  style: ReferenceStyle,
  brackets: string,
): Output {
  if (form === 'empty') return undefined
  const [open, close] = brackets
  const isTextual = /^c?ts?$/.test(form)
  const parts = works.map(({ key, before, after, found }, index) => {
    const withNotes = (shown: Output) => joined(' ', before, joined(', ', shown, after))
    if (!found) return withNotes(key)
    const { entry, label, link } = found
    const year = joined('', yearOf(entry)) || 'n.d.'
    const makers = namesIn(form, entry, index)
    if (isTextual) {
      const mark = withNotes(link(style === 'author_year' ? year : label))
      return style === 'super' ? [makers, h('sup', {}, mark)] : [makers, ' ', open, mark, close]
    }
    if (form.includes('author')) return withNotes(link(makers))
    if (form.startsWith('year')) return withNotes(link(year))
    return withNotes(
      link(style === 'author_year' && !form.startsWith('label') ? [makers, ', ', year] : label),
    )
  })
  if (style === 'super' && /^(?:al)?ps?$/.test(form))
    return form.startsWith('al') ? joined(',', ...parts) : h('sup', {}, joined(',', ...parts))
  return /^ps?$|par/.test(form) ? [open, joined(', ', ...parts), close] : joined(', ', ...parts)
}

/** The names of the work at `index` of a citation. A final `s` asks for all, and a first `c` for a capital. */
export function namesIn(form: string, entry: Entry, index: number): Output {
  const names = makersOf(entry, form.endsWith('s'))
  if (!form.startsWith('c') || index > 0 || !Array.isArray(names)) return names
  const [first, ...rest] = names
  return [textOf(first).replace(/^./u, (letter) => letter.toUpperCase()), rest]
}
