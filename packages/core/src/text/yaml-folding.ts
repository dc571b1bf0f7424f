/** What YAML makes of some line breaks within a scalar: one is a space, and each further one stays. */
export function foldBreaks(breaks: string): string {
  return '\n'.repeat(breaks.split('\n').length - 2) || ' '
}

/** The lines below YAML's `>`, without their indent, folded. A line that is indented further keeps the breaks around it. */
export function foldLines(lines: string): string {
  return lines.replace(
    /(?<=^|\n)([^ \t\n][^\n]*)(\n+)(?=[^ \t\n])/g,
    (_, line, breaks) => line + foldBreaks(breaks),
  )
}
