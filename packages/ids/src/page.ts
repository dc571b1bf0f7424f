// What `ids` does to a page, whatever the host.
import type { HeadingReader, Heading as Title } from '#slug'
import { type IdMaker, idMaker, ruleOf } from '#slug/internal'
import { fallbackId, partOf, prefixed } from './generate.js'
import type { Settings } from './options.js'
import { addPermalink, type PermalinkWriter } from './permalink.js'
import { attributesIn, type HeadingSuffix } from './read/suffix.js'
import type { Attributes, Heading, ListedHeading, PageOptions } from './types.js'

/** A heading that a host has found and read. */
export interface FoundHeading<Node, Child> extends Title, PermalinkWriter<Child, unknown> {
  /** Its `id` is the one that it has already, or `''`. */
  heading: Heading<Node, Child>
  /** The id and attributes that are written at its end. */
  suffix: HeadingSuffix | undefined
  /** How many footnote marks stand after the heading before it, up to its own end. */
  footnotes: number
  /** Sets attributes on the heading. Classes are added to those that it has. */
  set(attributes: Attributes): void
}

/** Where a page's own options come from, and its list of headings goes: `env` or `file.data`. */
export interface PageData {
  markmoor?: PageOptions & { headings?: ListedHeading[] }
}

/** The slugger of a page, with the reserved ids taken. The page's own options come before the plugin's. */
export function pageSlugger(options: PageOptions, data: PageData, source: string, path: unknown): IdMaker {
  const { style, prefix = '', reserved = [], slugger: shared } = { ...options, ...data.markmoor }
  const slugger = shared ? partOf(shared, path, source) : idMaker(ruleOf(style, prefix), prefix)
  for (const id of reserved) slugger.reserve(id)
  return slugger
}

/** Gives a page's headings their ids, attributes and permalinks. Returns those of the chosen levels, and lists them in `data`. */
export function identify<Node, Child, Context>(
  found: FoundHeading<Node, Child>[],
  slugger: IdMaker,
  { levels, text, headingAttributes, permalink }: Settings<Node, Child, Context>,
  context: Context,
  data: PageData,
): Heading<Node, Child>[] {
  const reader = slugger.reader as HeadingReader
  // The ids that an author or another plugin chose come first, so that no generated id takes one.
  for (const each of found) {
    const { heading, suffix } = each
    if (suffix) each.set(attributesIn(suffix))
    heading.writtenId = heading.id || (suffix?.id && prefixed(slugger, suffix.id))
    if (!heading.writtenId) continue
    heading.id = slugger.unique(heading.writtenId)
    each.set({ id: heading.id })
  }

  let number = 1
  const chosen = found.filter((each) => {
    const { heading } = each
    // In docutils and Sphinx, each footnote mark takes the next free number, which a heading then cannot have.
    for (let left = each.footnotes; reader.unnamed && left > 0; )
      if (slugger.reserve(slugger.prefix + reader.unnamed('footnote-reference') + number++)) left--
    if (!levels.includes(heading.level)) return false
    heading.id ||= slugger.slug(text(heading, context) ?? reader.read(each))
    return true
  })

  const headings = chosen.map((each) => {
    const { heading } = each
    heading.id ||= fallbackId(slugger)
    each.set({ id: heading.id, ...headingAttributes })
    const look = typeof permalink === 'function' ? permalink(heading, context) : permalink
    if (look) addPermalink(look, heading, each)
    return heading
  })
  // A frozen `env` is no fault.
  Reflect.set(data, 'markmoor', {
    ...data.markmoor,
    headings: headings.map(({ id, level, text }) => ({ id, level, text })),
  })
  return headings
}
