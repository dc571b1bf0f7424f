import type { TreeNode } from './tree-node.js'

/** The title in the Markdown of a whole heading, or nothing if that is not a heading's. */
export function titleIn(heading: string): string | undefined {
  const lines = heading.split(/(?:\r\n?|\n)[ \t>]*/)
  if (/^[=-]/.test(lines.pop() as string)) return lines.join('\n').trim()
  return heading[0] === '#' ? heading.replace(/^#+|[ \t]#+[ \t]*$/g, '').trim() : undefined
}

/** The Markdown of a heading's title, if the page has that at its position. A plugin may have changed or added it. */
export function sourceOf({ position, children = [] }: TreeNode, page: string): string | undefined {
  const title = position && titleIn(page.slice(position.start.offset, position.end.offset))
  return children.every(({ value }) => title?.includes(value?.match(/\w+/)?.[0] ?? '')) ? title : undefined
}

/** A node's text as it was written, with the marks around a comment. */
export function written({ type, value = '' }: TreeNode): string {
  if (type === 'comment') return `<!--${value}-->`
  return type === 'mdxTextExpression' ? `{${value}}` : type === 'inlineCode' ? '' : value
}
