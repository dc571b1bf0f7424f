import { type Context, type Output, textOf } from '#markmoor'

const given = () => new Map<string, number>()

/**
 * The `name` that some tabs share. A browser keeps one of a name open in the whole document, so it is made from
 * their words: a count would start again in each of the snippets that share a page.
 */
export function nameOfSet(tabs: Output, { settings: { slugger, prefix }, state }: Context): string {
  let hash = 0
  for (const letter of textOf(tabs).replace(/[^\p{L}\p{N}]/gu, ''))
    hash = (Math.imul(hash, 31) + letter.charCodeAt(0)) >>> 0
  const name = `${slugger?.prefix ?? prefix}tabs-${hash.toString(36)}`
  if (slugger) return slugger.unique(name)
  const count = state(given).get(name) ?? 0
  state(given).set(name, count + 1)
  return count > 0 ? `${name}-${count}` : name
}
