import { Registry } from './registry.js'
import type { Rule } from './rule.js'
import type { Slugger } from './types.js'

/** The part of a slugger that hands out ids. */
export type IdMaker = Pick<Slugger, 'prefix' | 'unique' | 'reserve' | 'reader'> & {
  slug(text: string): string
}

/** Hands out the ids of a rule, each with `prefix` in front. */
export function idMaker(rule: Rule, prefix: string, registry: Registry = new Registry()): IdMaker {
  const { taken } = registry
  return {
    prefix,
    reader: rule,
    slug(text) {
      const slug = rule.slug(text)
      const needsNumber = taken.has(prefix + slug) || (slug === '' && rule.numbersEmpty?.(prefix))
      const id = needsNumber ? rule.number(prefix, slug, registry) : prefix + slug
      if (id !== rule.forgets) taken.add(id)
      return id
    },
    unique(id) {
      const head = id.startsWith(prefix) ? prefix : ''
      const free = taken.has(id) ? rule.number(head, id.slice(head.length), registry) : id
      taken.add(free)
      return free
    },
    reserve: (id) => !taken.has(id) && !!taken.add(id),
  }
}
