import { type HeadingSuffix, readHeadingSuffix, type Syntax } from '#core'
import { cutSuffix } from '#ids'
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

  cutSuffix(children, 'value', suffix, ({ value = '' }) => value)
  heading.data = { ...heading.data, markmoor: { suffix } }
  return suffix
}
