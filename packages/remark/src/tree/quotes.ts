import type { TreeNode } from '../nodes.js'
import type { ParsedTree } from './parsed-tree.js'
import type { Run } from './run.js'

/** The Markdown of a block quote's first line, if that starts a paragraph. */
export function quoteHead({ children, position }: TreeNode, parsed: ParsedTree): string | undefined {
  const first = children?.[0]
  const isOnFirstLine = first?.type === 'paragraph' && first.position?.start.line === position?.start.line
  return isOnFirstLine ? parsed.sourceOf([first])?.split('\n', 1)[0] : undefined
}

/** The blocks of a quote that has a head, less that line. */
export function quoteBody(run: Run, parsed: ParsedTree, { children = [] }: TreeNode): TreeNode[] {
  const [paragraph, ...blocks] = children as [TreeNode, ...TreeNode[]]
  const rest = afterFirstLine(run, parsed, paragraph)
  if (rest.length === 0) return blocks
  const end = paragraph.position?.end
  const start = rest[0]?.position?.start
  return [{ ...paragraph, children: rest, position: start && end && { start, end } }, ...blocks]
}

function afterFirstLine(run: Run, parsed: ParsedTree, paragraph: TreeNode): TreeNode[] {
  const { children = [] } = paragraph
  for (const [index, child] of children.entries()) {
    const { type, value = '', position } = child
    const rest = children.slice(index + 1)
    if (type === 'break') return rest
    if (type === 'text' && value.includes('\n')) {
      const words = value.slice(value.indexOf('\n') + 1)
      const below = position && { start: parsed.lineBelow(position.start), end: position.end }
      return words ? [{ ...child, value: words, position: below }, ...rest] : rest
    }
    // Emphasis or a link that goes on in the second line is none once the first has gone.
    if (position && position.end.line > position.start.line)
      return run.host.readInline((parsed.textAt([paragraph]) ?? '').replace(/.*\n/, ''))
  }
  return []
}
