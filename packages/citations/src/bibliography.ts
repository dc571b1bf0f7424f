import {
  type Context,
  type Directive,
  defineDirective,
  type FinishedPage,
  h,
  type Node,
  type Output,
  option,
  pending,
} from '#markmoor'
import { readFilter } from './filter.js'
import { entriesFor, type Listed, listingsOf } from './listings.js'
import type { Shelf } from './shelf.js'
import { STYLES } from './styles/labels.js'
import { referenceOf } from './styles/reference.js'
import { type List, markupOf } from './usage.js'

const ENUMERATIONS = { arabic: undefined, loweralpha: 'a', upperalpha: 'A', lowerroman: 'i', upperroman: 'I' }

/** The number at which `:start: continue` goes on. */
const enumeration = () => ({ next: 1 })

/** A list of the works that the site cites, or of those that a filter chooses. */
export function bibliographyDirective(shelf: Shelf): Directive {
  return defineDirective({
    arguments: { optional: 1, spaces: true },
    body: 'verbatim',
    options: {
      cited: option.flag,
      notcited: option.flag,
      all: option.flag,
      filter: (text) => readFilter(text) && text,
      style: option.choice(...STYLES),
      list: option.choice('citation', 'bullet', 'enumerated'),
      enumtype: option.choice(...(Object.keys(ENUMERATIONS) as (keyof typeof ENUMERATIONS)[])),
      start: (text) => (text === 'continue' ? text : option.nonNegativeInteger(text)),
      labelprefix: option.string,
      keyprefix: option.string,
      title: option.string,
    },
    run({ args, body, options }, context) {
      const { list: kind = 'citation', start = 1 } = options
      const list: List = {
        style: options.style ?? shelf.options.style,
        filter: options.filter ?? (options.all ? 'True' : options.notcited ? 'not cited' : 'cited'),
        keys: body.match(/\S+/g) ?? [],
        files: filesNamed(args[0], shelf, context),
        keyPrefix: options.keyprefix ?? '',
        labelPrefix: options.labelprefix ?? '',
        isLabelled: kind === 'citation',
      }
      const library = shelf.open(context)
      shelf.reportFaults(context)
      const { lists, citations } = markupOf(context)
      const place = lists.length

      function fill(page: FinishedPage): Output {
        for (const key of list.keys) if (!library.entries.has(key)) shelf.reportUnknown(key, context, page)
        const listed = listingsOf(page, library, shelf.options.perPage).byPage.get(page.path)?.[place] ?? []
        if (listed.length === 0) return undefined
        const [id] = page.idsOf(node)
        if (list.isLabelled)
          return h(
            'dl',
            { id },
            listed.map((each) => labelledEntry(each, citations.get(each.key), page)),
          )
        const items = listed.map((each) => h('li', { id: each.id }, referenceOf(each.entry)))
        if (kind === 'bullet') return h('ul', { id }, items)
        const counter = context.state(enumeration)
        const first = start === 'continue' ? counter.next : start
        counter.next = first + items.length
        return h(
          'ol',
          { id, start: first !== 1 && first, type: ENUMERATIONS[options.enumtype ?? 'arabic'] },
          items,
        )
      }

      // Which entries are shown is known only later, so each gets an id, as in Sphinx.
      const keys = entriesFor(library, list).map(({ key }) => key)
      const { entryId } = shelf.options
      const idOf = (key: string) => ({
        id: idFrom(
          (entryId || 'cite-{key}').replace('{bibliography_count}', String(place + 1)),
          list.keyPrefix + key,
        ),
        isUnnamed: !entryId,
      })
      const title = options.title && h('p', { class: 'rubric' }, options.title)
      const withTitle = (page: FinishedPage) => {
        const shown = fill(page)
        return shown && [title, shown]
      }
      const node = pending(withTitle, '', [{ id: 'bibliography', isUnnamed: true }, ...keys.map(idOf)])
      lists.push({ list, node, keys })
      return h('div', { class: 'markmoor-bibliography' }, node)
    },
  })
}

/** An entry's id, by the rule of docutils. */
export function idFrom(format: string, key: string): string {
  return format
    .replace('{key}', () => key)
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\P{ASCII}/gu, '')
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^[\d-]+|-$/g, '')
}

/** An entry after its label, which leads back to the first citation of it on the page. */
export function labelledEntry(
  { entry, id, label }: Pick<Listed, 'entry' | 'id' | 'label'>,
  citation: Node | undefined,
  page: FinishedPage,
): Output {
  const back = citation && page.idsOf(citation)[0]
  const shown = back ? h('a', { href: page.hrefOf(page.path, back) }, label) : label
  return [h('dt', { id }, '[', shown, ']'), h('dd', {}, referenceOf(entry))]
}

function filesNamed(argument: string | undefined, shelf: Shelf, context: Context): string[] {
  const known = shelf.options.files.map((path) => context.resolvePath(`/${path}`))
  return (argument?.match(/\S+/g) ?? []).flatMap((path) => {
    const file = context.resolvePath(path)
    // Sphinx counts a path that starts with `/` from its own folder, which may be below `root`.
    const found = known.find((each) => each === file || (path.startsWith('/') && each.endsWith(path)))
    if (found === undefined)
      context.report('invalid-argument', `"${path}" is none of the site's BibTeX files.`)
    return found ?? []
  })
}
