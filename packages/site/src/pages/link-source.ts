import type { Point } from '#core'

const LINK_OR_TAG = /^(?:!?\[(?:[^[\]]|\[[^[\]]*\])*\](?:\([^()]*\)|\[[^[\]]*\])?|<[a-z][^<>]*>)/i
/** How many lines a link may be wrapped over. */
const MOST_LINES = 5

/** The link or tag that is written at a point of some lines, or `''`, and the text after it. */
export function linkAt(
  lines: readonly string[],
  { line, column }: Point,
): { written: string; after: string } {
  const rest = lines
    .slice(line - 1, line - 1 + MOST_LINES)
    .join('\n')
    .slice(column - 1)
  const written = LINK_OR_TAG.exec(rest)?.[0] ?? ''
  return { written, after: rest.slice(written.length) }
}
