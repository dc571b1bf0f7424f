// What `ids` does to a page, whatever the host.
import { createSlugger, type HeadingPart, type Slugger } from '#slug'
import { fallbackId, numberTaker, prefixed, sluggerFor } from './generate.js'
import { checkPermalink } from './options.js'
import { addPermalink, type PermalinkWriter } from './permalink.js'
import { attributesIn, type HeadingSuffix } from './read/suffix.js'
import type { Attributes, Heading, IdsOptions, ListedHeading, PageOptions } from './types.js'

/** A heading that a host has found and read. */
export interface FoundHeading<Node, Child> extends PermalinkWriter<Child, unknown> {
  /** Its `id` is the one that it has already, or `''`. */
  heading: Heading<Node, Child>
  /** The id and attributes that are written at its end. */
  suffix: HeadingSuffix | undefined
  parts: HeadingPart[]
  source: string
  /** How many footnote marks stand after the heading before it, up to its own end. */
  footnotes: number
  /** Sets attributes on the heading. Classes are added to those that it has. */
  set(attributes: Attributes): void
}

/** Where a page's own options come from, and its list of headings goes: `env` or `file.data`. */
export interface PageData {
  markmoor?: PageOptions & { path?: string; headings?: ListedHeading[] }
}

/** What a host tells of a page, besides its headings. */
export interface Page<Context> {
  context: Context
  data: PageData
  /** Decodes HTML's character references. */
  decode(text: string): string
  /** Puts the links that stand outside their headings into the page. */
  write(): void
}

/** The slugger of a page, whose own options come before the plugin's. */
export function pageSlugger(options: PageOptions, data: PageData, source: string, path?: string): Slugger {
  const page = { ...options, ...data.markmoor }
  return sluggerFor(page, path ?? page.path, source)
}

/** Gives a page's headings their ids, attributes and permalinks, and lists them in `data`. */
export function identify<Node, Child, Context>(
  found: FoundHeading<Node, Child>[],
  slugger: Slugger,
  options: IdsOptions<Node, Child, Context>,
  { context, data, decode, write }: Page<Context>,
): void {
  const { levels, text, headingAttributes, permalink, callback } = options
  const reader = slugger.reader ?? createSlugger().reader
  const chosen = found.filter(({ heading }) => levels?.includes(heading.level) ?? true)

  // The ids that an author or another plugin chose come first, so that no generated id takes one.
  for (const { heading, suffix, set } of found) {
    if (suffix) set(attributesIn(suffix))
    const wanted = heading.id || (suffix?.id && prefixed(slugger, suffix.id))
    if (wanted) heading.id = slugger.unique(wanted)
  }
  const takeNumber = numberTaker(slugger)
  for (const { heading, parts, source, footnotes } of found) {
    for (let left = footnotes; reader.unnamed && left > 0; left--)
      takeNumber(reader.unnamed('footnote-reference'))
    if (levels?.includes(heading.level) ?? true)
      heading.id ||= slugger.slug(text ? text(heading, context) : reader.read({ parts, source, decode }))
  }
  for (const { heading } of chosen) heading.id ||= fallbackId(slugger)
  for (const { heading, set } of found) if (heading.id) set({ id: heading.id })

  for (const each of chosen) {
    const { heading } = each
    if (headingAttributes)
      each.set(
        typeof headingAttributes === 'function' ? headingAttributes(heading, context) : headingAttributes,
      )
    const look = typeof permalink === 'function' ? permalink(heading, context) : permalink
    if (look !== permalink) checkPermalink(look)
    if (look) addPermalink(look, heading, each)
  }
  const headings = chosen.map(({ heading: { id, level, text } }) => ({ id, level, text }))
  // A frozen `env` is no fault.
  Reflect.set(data, 'markmoor', { ...data.markmoor, headings })
  write()
  for (const { heading } of chosen) callback?.(heading, context)
}
