import type { Output } from '../nodes/nodes.js'
import type { RunContext } from './contexts.js'

/** The two halves of `title <target>`. */
export interface TitleAndTarget {
  /** Absent when the role has a target alone. */
  title: Output
  target: string
}

/** Splits a verbatim role's `title <target>`. In brackets the title is Markdown. */
export function splitTitle(
  { text, spelling }: { text: string; spelling: string },
  context: Pick<RunContext, 'parseInline'>,
): TitleAndTarget {
  const { title, target } = splitAngleBrackets(text)
  if (!title) return { title: undefined, target }
  return {
    title: spelling === 'directive' ? context.parseInline(title).asTitle() : removeEscapes(title),
    target,
  }
}

/** Splits `title <target>` as written. `embedded` says whether there were angle brackets. */
export function splitAngleBrackets(text: string): { title: string; target: string; embedded: boolean } {
  const trimmed = text.trim()
  const open = trimmed.endsWith('>') ? trimmed.lastIndexOf('<') : -1
  const target = trimmed.slice(open + 1, -1).trim()
  if (open < 0 || trimmed[open - 1] === '\\' || !target)
    return { title: '', target: trimmed, embedded: false }
  return { title: trimmed.slice(0, open).trim(), target, embedded: true }
}

/** Text without its backslash escapes, where `\ ` is nothing at all, as in reStructuredText. */
export function removeEscapes(text: string): string {
  return text.replace(/\\(?: |([!-/:-@[-`{-~]))/g, '$1')
}
