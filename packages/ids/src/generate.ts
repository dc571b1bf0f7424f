import { createSlugger, type Slugger } from '#slug'
import type { PageOptions } from './types.js'

/**
 * The slugger of one render, with the reserved ids taken. A shared one knows a page by its path and source, and
 * gives it the ids that it had before.
 */
export function sluggerFor(
  { style, prefix, slugger: shared, reserved = [] }: PageOptions,
  path: string | undefined,
  source: string,
): Slugger {
  const slugger = shared ? (shared.part?.(`${path}\n${source}`) ?? shared) : createSlugger({ style, prefix })
  for (const id of reserved) slugger.reserve(id)
  return slugger
}

/** An id with the slugger's prefix in front, once. */
export function prefixed({ prefix }: Slugger, id: string): string {
  return id.startsWith(prefix) ? id : prefix + id
}

/** The id of a heading of which the style makes nothing. Ask last, so that it moves no id of the style's tool. */
export function fallbackId(slugger: Slugger): string {
  return slugger.unique(prefixed(slugger, 'section'))
}

/** Gives a function that takes the first free id of `stem1`, `stem2`, as docutils does for what has no name. */
export function numberTaker(slugger: Slugger): (stem: string) => string {
  const counts: Record<string, number> = {}
  return (stem) => {
    counts[stem] ??= 1
    while (!slugger.reserve(slugger.prefix + stem + counts[stem])) counts[stem]++
    return slugger.prefix + stem + counts[stem]
  }
}
