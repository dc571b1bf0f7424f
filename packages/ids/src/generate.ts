import type { Slugger } from '#slug'
import type { IdMaker } from '#slug/internal'

/** What one render takes of a shared slugger. It knows a page by its path and source, and gives it the ids that it had before. */
export function partOf(shared: Slugger, path: unknown, source: string): Slugger {
  return shared.part?.(`${path}\n${source}`) ?? shared
}

/** An id with the slugger's prefix in front, once. */
export function prefixed({ prefix }: IdMaker, id: string): string {
  return id.startsWith(prefix) ? id : prefix + id
}

/** The id of a heading of which the style makes nothing. Ask last, so that it moves no id of the style's tool. */
export function fallbackId(slugger: IdMaker): string {
  return slugger.unique(prefixed(slugger, 'section'))
}

/** Takes the first free number from `first` on after a stem, as docutils does for what has no name. */
export function takeNumber(slugger: IdMaker, stem: string, first: number): number {
  let number = first
  while (!slugger.reserve(slugger.prefix + stem + number)) number++
  return number
}
