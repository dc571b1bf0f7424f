import type { IdSyntax, Page, Section } from '#core'
import { type LooseHeading, type Parser, positionOf } from '#site'
import type { HeadingReader } from '#slug'

/** What pinning needs to know of a page. */
export interface Headings {
  loose: LooseHeading[]
  /** The ids that its headings have written in them, as written. */
  written: string[]
  idSyntax: readonly IdSyntax[]
  /** How the style's own tool reads braces. */
  reader?: HeadingReader
  /** Whether the host adds to the page what cannot be read here. */
  isPartial: boolean
  /** The front matter, every id and what it stands for, and the headings' words, to compare before and after. */
  fingerprint: string
}

/** Parses a page for its headings. */
export function headingsOf(parser: Parser, text: string, file: string): Headings {
  let found: Omit<Headings, 'fingerprint' | 'isPartial'> = { loose: [], written: [], idSyntax: [] }
  let titles: string[] = []
  const visit = (page: Page) => {
    titles = page.sections.map(({ level, id, title }) => `${level} ${id} ${title.text().trim()}`)
    found = {
      loose: page.sections.flatMap((section) => looseHeading(page, section, file) ?? []),
      written: page.sections.flatMap(({ heading: { suffix } }) =>
        suffix?.id === undefined ? [] : suffix.source,
      ),
      idSyntax: page.settings.idSyntax,
      reader: page.syntax.headingReader,
    }
  }
  const { results, frontMatter, notes } = parser.skim(text, file, { page: visit })
  const ids = results.anchors.map(({ id, kind, text }) => `${id} ${kind} ${text?.trim()}`)
  const loose = found.loose
    .filter(({ fullId }) => !notes.removedIds.has(fullId))
    .map((heading) => ({ ...heading, at: notes.relocate(heading.at) }))
  return {
    ...found,
    loose,
    isPartial: notes.openBecause !== undefined,
    fingerprint: JSON.stringify([frontMatter, ids.sort(), titles]),
  }
}

function looseHeading(
  page: Page,
  { heading, ids, hasCustomId }: Section,
  file: string,
): LooseHeading | undefined {
  const [generated, ...aliases] = ids.filter(({ label }) => label === undefined)
  if (hasCustomId || !generated || heading.element || heading.isRawHtml) return undefined
  const bare = generated.id.slice(page.ids.slugger.prefix.length)
  return {
    at: positionOf(heading.place, file),
    id: bare && page.ids.prefixed(bare) === generated.id ? bare : generated.id,
    fullId: generated.id,
    markdown: heading.markdown,
    isTitle: heading.level === 1 && heading === page.sections[0]?.heading,
    words: heading.plainTitle.text(),
    suffix: heading.suffix?.source,
    hasAliases: aliases.length > 0,
  }
}
