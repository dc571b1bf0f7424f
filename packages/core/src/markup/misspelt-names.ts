import type { PageOptions } from '../options/options.js'
import type { Grammar } from '../syntax/syntax.js'
import { didYouMean, nearest } from '../text/suggest.js'

type Kind = 'roles' | 'directives'

/**
 * Throws on a key of `titles`, or a name set to `false`, that is a slip for a known name. Other unknown
 * keys pass: they may be meant for a plugin that is not in this pipeline, or for the site's own code.
 */
export function refuseMisspeltNames(features: readonly Grammar[], layers: readonly PageOptions[]): void {
  const definitions = (kind: Kind, holders: readonly (Grammar | PageOptions)[]) =>
    holders.flatMap((holder) => Object.entries<object | false>(holder[kind] ?? {}))
  const namesOf = (kind: Kind) =>
    definitions(kind, [...features, ...layers]).flatMap(([name, definition]) =>
      definition ? [name, ...((definition as { aliases?: string[] }).aliases ?? [])] : [],
    )

  for (const kind of ['roles', 'directives'] as const) {
    for (const [key, definition] of definitions(kind, layers)) {
      if (definition !== false) continue
      const [name, known] = [key.toLowerCase(), namesOf(kind).map((each) => each.toLowerCase())]
      if (!known.includes(name))
        refuse(
          kind,
          key,
          known.find((each) => isSlip(name, each)),
        )
    }
  }

  // A site's own role or directive, and any feature, may read any title.
  const own = [...definitions('roles', layers), ...definitions('directives', layers)]
  if (layers.some(({ features }) => features?.length)) return
  if (own.some(([, definition]) => definition && 'run' in definition)) return
  for (const key of layers.flatMap(({ titles }) => Object.keys(titles ?? {}))) {
    const known = namesOf('directives')
    if (!known.includes(key)) refuse('titles', key, nearest(key, known))
  }
}

function refuse(option: string, key: string, meant: string | undefined): void {
  if (meant) throw new TypeError(`markmoor: unknown name "${key}" in ${option}.${didYouMean(meant)}`)
}

/**
 * Whether two letters are swapped, or one is doubled, or one inside a long name is missing or extra.
 * A looser test would refuse other plugins' names, such as `caption` beside `caution`, or `notes`.
 */
function isSlip(written: string, known: string): boolean {
  const [short, long] = written.length < known.length ? [written, known] : [known, written]
  let at = 0
  while (at < short.length && short[at] === long[at]) at++
  if (short.length === long.length)
    return short.slice(at) === long.charAt(at + 1) + long.charAt(at) + long.slice(at + 2)
  if (short.slice(at) !== long.slice(at + 1) || !/[a-z]/.test(long.charAt(at))) return false
  return long[at] === long[at - 1] || (known.length >= 5 && at > 0 && at < short.length)
}
