import { type HeadingSuffix, readHeadingSuffix, type Syntax } from '#core'
import type { TreeNode } from '../nodes.js'

/**
 * Takes `{#id}` and its like off a heading that our parser has not read. `written` is the source at its position,
 * and `isExact` says whether that is known to be the heading's own.
 */
export function takeSuffix(
  heading: TreeNode,
  { idSyntax, headingReader }: Syntax,
  written: string,
  isExact: boolean,
): HeadingSuffix | undefined {
  const { children = [] } = heading
  const last = children.at(-1)
  if (last?.type !== 'text' && last?.type !== 'html') return undefined
  const suffix = readHeadingSuffix(isExact ? written : (last.value ?? '').trimEnd(), idSyntax, headingReader)
  if (!suffix || written.endsWith(`\\${suffix.source}`)) return undefined

  // The parser may have split the suffix, as it does at the emphasis in `{#__init__}`.
  const start = last.value?.includes(suffix.source) ? suffix.source : suffix.source.charAt(0)
  const index = children.findLastIndex(({ value }) => value?.includes(start))
  const holder = children[index]
  if (holder?.value === undefined) return undefined
  holder.value = holder.value.slice(0, holder.value.lastIndexOf(start))
  children.length = holder.value ? index + 1 : index
  const end = children.at(-1)
  if (end?.type === 'text') end.value = end.value?.trimEnd()
  heading.data = { ...heading.data, markmoor: { suffix } }
  return suffix
}
