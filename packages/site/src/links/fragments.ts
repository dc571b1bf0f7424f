import { dirname } from 'node:path'
import { decodePercents, htmlTags, IdHints, idPartOf } from '#core'
import { isPage, pathFrom } from '../files/paths.js'
import { textOf } from '../files/read.js'
import type { NumberedIds } from '../pages/notes.js'
import type { Link, Scan } from '../pages/scan.js'
import type { Generator } from '../project/generator.js'
import type { Verdict } from './verdict.js'

/** The ids of something that a link leads to. */
export interface Ids {
  known: Set<string>
  numbered?: readonly NumberedIds[]
  /** Why it may have others. */
  openBecause?: string | undefined
  hints?: IdHints
}

/** GitHub's link to a line of a file's source. */
const SOURCE_LINE = /^L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?$/

/** Checks fragments against the ids that one generator gives to files. */
export class Fragments {
  private readonly ids = new Map<string, Ids | undefined>()

  constructor(private readonly generator: Generator) {}

  /** Whether a file has the id that a link names. `page` is the page that shows the link. */
  inFile(file: string, fragment: string, link: Link, page?: string): Verdict {
    if (idPartOf(fragment) === undefined) return {}
    if (SOURCE_LINE.test(fragment) && !this.generator.site.pages) return {}
    if (!this.ids.has(file)) this.ids.set(file, this.readIds(file))
    const ids = this.ids.get(file)
    const where = file === page ? 'on this page' : `in "${pathFrom(dirname(link.file), file) || '.'}"`
    return ids ? fragmentVerdict(ids, fragment, where) : {}
  }

  /** Only pages and HTML have ids to check. In a PDF or a source file, a fragment means something else. */
  private readIds(file: string): Ids | undefined {
    if (!isPage(file)) return /\.html?$/i.test(file) ? idsOfHtml(file) : undefined
    const scans = shownBy(this.generator, file)
    const ids = scans.flatMap(({ anchors, otherIds }) => [...anchors.map(({ id }) => id), ...otherIds])
    return {
      known: new Set([...ids, ...this.generator.settingsOf(file).reserved]),
      numbered: scans.flatMap(({ numberedIds }) => numberedIds),
      openBecause: scans.some(({ isReadable }) => !isReadable)
        ? 'the page, or a part of it, cannot be read'
        : scans.find(({ openBecause }) => openBecause)?.openBecause,
    }
  }
}

/** The scans of a page and of all that it embeds. */
export function shownBy(generator: Generator, page: string): Scan[] {
  const files = new Set([page])
  for (const file of files) for (const each of generator.scan(file).embeds) files.add(each)
  return [...files].map((file) => generator.scan(file))
}

/** Whether a fragment is among some ids. `where` is such as `in "a.md"`. */
export function fragmentVerdict(ids: Ids, fragment: string, where: string): Verdict {
  const written = idPartOf(fragment)
  if (written === undefined) return {}
  const id = decodePercents(written)
  if (ids.known.has(id) || ids.known.has(written) || isNumbered(ids, id)) return {}
  if (ids.openBecause) return { unchecked: ids.openBecause }
  if (id.startsWith('#'))
    return { fault: `The link has two "#" signs before the id "${id.slice(1)}".`, missingId: id }
  ids.hints ??= new IdHints(ids.known)
  return { fault: `Nothing ${where} has the id "${id}".${ids.hints.hintFor(id)}`, missingId: id }
}

function isNumbered({ numbered = [] }: Ids, id: string): boolean {
  const number = Number(/(?<!\d)\d+$/.exec(id)?.[0])
  return numbered.some(([prefix, first, last]) => id === prefix + number && number >= first && number <= last)
}

function idsOfHtml(file: string): Ids | undefined {
  const html = textOf(file)
  if (html === undefined) return undefined
  const ids = [...htmlTags(html)].flatMap(({ name, attributes }) =>
    (name === 'a' ? ['id', 'name'] : ['id']).flatMap((key) => attributes.get(key)?.value ?? []),
  )
  return { known: new Set(ids) }
}
