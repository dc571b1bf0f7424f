import type { Slugger } from '#slug'
import type { IdMaker } from '#slug/internal'

/** What one render takes of a shared slugger. It knows a page by its path and source, and gives it the ids that it had before. */
export function partOf(shared: Slugger, path: unknown, source: string): Slugger {
  // Snippets with no path may have the same text, and each is one more.
  return (path ? shared.part?.(`${path}\n${source}`) : undefined) ?? shared
}

/** An id with the slugger's prefix in front, once. */
export function prefixed({ prefix }: IdMaker, id: string): string {
  return id.startsWith(prefix) ? id : prefix + id
}

/** The id of a heading of which the style makes nothing. Ask last, so that it moves no id of the style's tool. */
export function fallbackId(slugger: IdMaker): string {
  return slugger.unique(prefixed(slugger, 'section'))
}
