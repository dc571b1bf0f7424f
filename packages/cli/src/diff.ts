const CONTEXT = 3

/** A unified diff of two versions that have the same number of lines, each with its own ending. */
export function unifiedDiff(path: string, before: readonly string[], after: readonly string[]): string {
  const hunks: { start: number; end: number }[] = []
  for (const [index, line] of before.entries()) {
    if (line === after[index]) continue
    const [start, end] = [Math.max(0, index - CONTEXT), Math.min(before.length, index + CONTEXT + 1)]
    const last = hunks.at(-1)
    if (last && start <= last.end) last.end = end
    else hunks.push({ start, end })
  }
  const texts = hunks.map(({ start, end }) => {
    const lines = before.slice(start, end).map((line, offset) => {
      const changed = after[start + offset] ?? ''
      return line === changed ? diffLine(' ', line) : diffLine('-', line) + diffLine('+', changed)
    })
    const range = `${start + 1},${end - start}`
    return `@@ -${range} +${range} @@\n${lines.join('')}`
  })
  // A tab tells `patch` where a name with spaces ends.
  const name = path.includes(' ') ? `${path}\t` : path
  return `--- a/${name}\n+++ b/${name}\n${texts.join('')}`
}

function diffLine(sign: string, line: string): string {
  if (line.endsWith('\n')) return sign + line
  return line.endsWith('\r') ? `${sign}${line}\n` : `${sign}${line}\n\\ No newline at end of file\n`
}
