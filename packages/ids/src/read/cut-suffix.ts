import type { HeadingSuffix } from './suffix.js'

/**
 * Takes a suffix off a title that the host has parsed already. `key` is where a child keeps its text. If the
 * suffix is gone, because another plugin has read it or dropped a comment, only its id is left to apply.
 */
export function cutSuffix<Key extends string, Child extends { type: string } & { [_ in Key]?: string }>(
  children: Child[],
  key: Key,
  suffix: HeadingSuffix,
  written: (child: Child) => string = (child) => child[key] ?? '',
): HeadingSuffix {
  // The parser may have split the suffix, as it does at the emphasis in `{#__init__}`.
  const start = suffix.source.slice(0, 2)
  const index = children.findLastIndex((child) => written(child).includes(start))
  const holder = children[index]
  const isThere = holder && written(children.at(-1) as Child).endsWith(suffix.source.slice(-1))
  if (isThere) {
    const kept = written(holder).slice(0, written(holder).lastIndexOf(start))
    children.length = kept ? index + 1 : index
    Object.assign(holder, { [key]: kept })
  }
  const last = children.at(-1)
  if (last?.type === 'text') Object.assign(last, { [key]: written(last).trimEnd() })
  return isThere ? suffix : { ...suffix, classes: [], pairs: [] }
}
