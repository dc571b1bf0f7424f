// Citations as footnotes, which the next `footbibliography` of their page shows.
import {
  type Context,
  type Directive,
  defineDirective,
  defineRole,
  type FinishedPage,
  h,
  type Node,
  type Output,
  pending,
  type Role,
  textOf,
} from '#markmoor'
import { idFrom, labelledEntry } from './bibliography.js'
import type { Entry } from './bibtex/entry.js'
import { readKeys } from './cite.js'
import type { Shelf } from './shelf.js'
import { namesIn } from './styles/forms.js'
import { joined } from './styles/phrases.js'
import { referenceOf } from './styles/reference.js'

interface Note {
  entry: Entry
  label: string
  /** The first mark that leads to it. */
  mark?: Node
  /** Its id, once a `footbibliography` has taken it. */
  idIn?(page: FinishedPage): string | undefined
}

const notes = () => new Map<string, Note>()

/** `footcite`, and `footcite:p`, `footcite:t` and their kin. */
export function footciteRoles(shelf: Shelf): Record<string, Role> {
  const roleOf = (form: string) =>
    defineRole({
      content: 'verbatim',
      run({ text }, context) {
        const isTextual = form.includes('t')
        const parts = readKeys(text, context).map(({ key }, index) => {
          const entry = shelf.open(context).entries.get(key)
          if (entry) return [isTextual && namesIn(form, entry, index), markOf(entry, context)]
          return pending((page) => {
            shelf.reportUnknown(key, context, page)
            return `[${key}]`
          }, key)
        })
        return joined(isTextual ? ', ' : '', ...parts)
      },
    })
  const forms = ['p', 'ps', 't', 'ts', 'ct', 'cts']
  return {
    footcite: roleOf('p'),
    ...Object.fromEntries(forms.map((form) => [`footcite:${form}`, roleOf(form)])),
  }
}

/** The notes that have been cited since the last one. */
export function footBibliography(shelf: Shelf): Directive {
  return defineDirective({
    run(_input, context) {
      shelf.reportFaults(context)
      const fresh = [...context.state(notes).values()].filter(({ idIn }) => !idIn)
      if (fresh.length === 0) return undefined
      const fill = (page: FinishedPage) => {
        const [id, ...ids] = page.idsOf(list)
        return h(
          'dl',
          { id },
          fresh.map((note, index) => labelledEntry({ ...note, id: ids[index] }, note.mark, page)),
        )
      }
      const wanted = fresh.map(({ entry }) => ({ id: idFrom('footcite-{key}', entry.key) }))
      const list: Node = pending(fill, '', [{ id: 'footbibliography', isUnnamed: true }, ...wanted])
      for (const [index, note] of fresh.entries()) note.idIn = (page) => page.idsOf(list)[index + 1]
      return h('div', { class: 'markmoor-bibliography' }, list)
    },
  })
}

function markOf(entry: Entry, context: Context): Output {
  const all = context.state(notes)
  const note = all.get(entry.key) ?? { entry, label: String(all.size + 1) }
  all.set(entry.key, note)
  const text = `[${note.label}]`
  const fill = (page: FinishedPage) => {
    if (!note.idIn)
      context.report(
        'unlisted-citation',
        `No footbibliography follows the citation of "${entry.key}" on this page.`,
      )
    const href = note.idIn && page.hrefOf(page.path, note.idIn(page))
    const attributes = {
      id: page.idsOf(mark)[0],
      href,
      title: textOf(referenceOf(entry)),
    }
    return h('sup', { class: 'markmoor-citation' }, h(href ? 'a' : 'span', attributes, text))
  }
  const mark: Node = pending(fill, text, [{ id: `citation-${entry.key}`, isUnnamed: true }])
  note.mark ??= mark
  return mark
}
