import type { HeadingReader } from './reader.js'
import type { Registry } from './registry.js'

/** What a style must say: how it reads a heading, how that text becomes a slug, and how a repeat is numbered. */
export interface Rule extends HeadingReader {
  slug(text: string): string
  /** A free id that starts with `head`. */
  number(head: string, slug: string, registry: Registry): string
  /** Whether an empty slug is numbered even the first time. */
  numbersEmpty?(head: string): boolean
  /** The slug for an explicit label, where the tool normalises those. */
  label?(name: string): string
  /** An id that the tool fails to remember, and so gives again. */
  forgets?: string
}

/** A style whose rule depends on its tool's settings, or on the prefix. */
export interface Tunable<Knobs> {
  /** The settings, with their defaults. */
  knobs: Required<Knobs>
  rule(knobs: Required<Knobs>, prefix: string): Rule
}

/** The commonest candidates: `a-1`, `a-2`. */
export const hyphenated = (slug: string, n: number): string => `${slug}-${n}`

/** Numbers `a` as the first free one of `a-1`, `a-2`. */
export const numberWithHyphen: Rule['number'] = (head, slug, registry) =>
  registry.count(head, slug, hyphenated)

/** Numbers `a` as `a_1`, and `a_9` as `a_10`, where `_` is the marker. */
export function numberByCountingUp(marker: string): Rule['number'] {
  const counter = new RegExp(`(?<=${marker})\\d+$`)
  const next = (slug: string): string => {
    const match = counter.exec(slug)
    return match ? slug.slice(0, match.index) + (BigInt(match[0]) + 1n) : `${slug}${marker}1`
  }
  return (head, slug, registry) => registry.follow(head, next(slug), next)
}
