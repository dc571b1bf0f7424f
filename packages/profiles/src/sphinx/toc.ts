// The order of a book, from Jupyter Book's `_toc.yml` or the `toc` of `myst.yml`.

import type { WrittenToctree } from '#site/public'
import { type Fields, fieldsIn, stringsIn, textIn } from '../shared/fields.js'
import { ALL_LEVELS, isRecord } from '../shared/tools.js'
import type { SphinxSettings } from './settings.js'

/** A book's first page, and the lists below each page. Names count from the top, and may lack their extension. */
export interface Toc {
  root: string | undefined
  lists: Map<string, WrittenToctree[]>
}

/** Reads the file that has a book's order. */
export function readToc({ format, content }: NonNullable<SphinxSettings['toc']>): Toc {
  const fields = isRecord(content) ? content : {}
  return format === 'myst' ? fromMyst(fields) : fromJupyterBook(fields)
}

function fromJupyterBook(toc: Fields): Toc {
  const lists = new Map<string, WrittenToctree[]>()
  function visit(name: string, page: Fields): void {
    if (lists.has(name)) return
    const subtrees = itemsIn(page, 'parts', 'subtrees')
    const own = (
      subtrees.length > 0 ? subtrees : [{ ...page, caption: undefined, ...fieldsIn(page, 'options') }]
    )
      .map((subtree) => ({ subtree, entries: itemsIn(subtree, 'chapters', 'sections', 'entries', 'items') }))
      .filter(({ entries }) => entries.length > 0)
    const written = own.map(({ subtree, entries }) => {
      const options: Fields = { ...fieldsIn(toc, 'defaults'), ...subtree }
      const { numbered, reversed, restart_numbering: restarts } = options
      const levels = numbered === true ? ALL_LEVELS : Number(numbered) || 0
      const [style, ...lowerStyles] = stringsIn(options, 'style')
      return {
        ...listOf(entries, textIn(options, 'caption'), levels),
        reversed: reversed === true,
        style,
        lowerStyles,
        restarts: typeof restarts === 'boolean' ? restarts : undefined,
      }
    })
    lists.set(name, written)
    for (const entry of own.flatMap(({ entries }) => entries))
      if (entry.file !== undefined) visit(String(entry.file), entry)
  }
  const root = textIn(toc, 'root')
  if (root !== undefined) visit(root, toc)
  return { root, lists }
}

/** How the parts of a book that are not its chapters are numbered, by their `section`. */
const SECTIONS: Record<string, Partial<WrittenToctree>> = {
  appendices: { style: 'alphaupper' },
  frontmatter: { numbered: 0 },
  backmatter: { numbered: 0 },
}

function fromMyst(project: Fields): Toc {
  const lists = new Map<string, WrittenToctree[]>()
  const isOn = (value: unknown) => value === true || (isRecord(value) && value.enabled !== false)
  const { titles, title, book, headings } = fieldsIn(project, 'numbering')
  const levels = isOn(titles ?? title ?? book) ? (isOn(headings) ? ALL_LEVELS : 1) : 0
  const seen = new Set<Fields>()

  /** An entry with a title and no file heads a list of its own. */
  function listsOf(
    entries: readonly Fields[],
    caption: string | undefined,
    numbered: number,
  ): WrittenToctree[] {
    const found: WrittenToctree[] = []
    let run: Fields[] = []
    const endRun = () => {
      if (run.length > 0) found.push(listOf(run, caption, numbered))
      run = []
    }
    for (const entry of entries.filter((each) => !seen.has(each))) {
      seen.add(entry)
      const children = itemsIn(entry, 'children')
      if ((entry.file ?? entry.pattern ?? entry.url) === undefined) {
        endRun()
        const below = listsOf(children, textIn(entry, 'title'), numbered)
        found.push(...below.map((list) => ({ ...list, ...SECTIONS[String(entry.section)] })))
      } else run.push(entry)
      if (entry.file !== undefined) lists.set(String(entry.file), listsOf(children, undefined, 0))
    }
    endRun()
    return found
  }
  const [first = {}, ...others] = itemsIn(project, 'toc')
  const root = textIn(first, 'file')
  if (root !== undefined)
    lists.set(root, listsOf([...itemsIn(first, 'children'), ...others], undefined, levels))
  return { root, lists }
}

function listOf(entries: readonly Fields[], caption: string | undefined, numbered: number): WrittenToctree {
  const lines = entries.map(({ file, glob, pattern, url, title }) => {
    const target = url ?? `/${file ?? glob ?? pattern}`
    return title === undefined ? String(target) : `${title} <${target}>`
  })
  return { lines, folder: '', glob: true, numbered, ...(caption && { caption: caption.trim() }) }
}

function itemsIn(fields: Fields, ...keys: string[]): Fields[] {
  return keys.flatMap((key) => (Array.isArray(fields[key]) ? fields[key].filter(isRecord) : []))
}
