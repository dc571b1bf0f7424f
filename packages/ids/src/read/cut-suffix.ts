import type { HeadingSuffix } from './suffix.js'

/**
 * Takes a suffix off a title that the host has parsed already. `key` is where a child keeps its text. If the
 * suffix is gone, because another plugin has read it or dropped a comment, only its id is left to apply.
 */
export function cutSuffix<Child extends { type: string }>(
  children: Child[],
  key: keyof Child,
  suffix: HeadingSuffix,
  written: (child: Child) => string,
): HeadingSuffix {
  // The parser may have split the suffix, as it does at the emphasis in `{#__init__}`.
  const start = suffix.source.slice(0, 2)
  const index = children.findLastIndex((child) => written(child).includes(start))
  const holder = children[index]
  const isThere = holder && written(children.at(-1) as Child).includes(suffix.source.slice(-1))
  if (isThere) {
    holder[key] = written(holder).slice(0, written(holder).lastIndexOf(start)) as never
    children.length = holder[key] ? index + 1 : index
  }
  const last = children.at(-1)
  if (last?.type === 'text') last[key] = written(last).trimEnd() as never
  return isThere ? suffix : { ...suffix, classes: [], pairs: [] }
}
