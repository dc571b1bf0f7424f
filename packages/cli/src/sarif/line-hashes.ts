// GitHub knows an alert again by a hash of its line. Its upload action computes one too, and warns if ours differs.

const [WINDOW, FACTOR] = [100, 37n]
const END_OF_FILE = '\uffff'

/** For each line, a hash of the next hundred characters that are no spaces or tabs, and which of its like it is. */
export function lineHashes(lines: readonly string[]): string[] {
  const dense = lines.map((line) => line.replace(/[ \t]/g, ''))
  const text = dense.join('\n') + END_OF_FILE + '\0'.repeat(WINDOW)
  const counts = new Map<bigint, number>()
  let start = 0
  return dense.map(({ length }) => {
    let hash = 0n
    for (let at = start; at < start + WINDOW; at++)
      hash = BigInt.asUintN(64, hash * FACTOR + BigInt(text.charCodeAt(at)))
    start += length + 1
    counts.set(hash, (counts.get(hash) ?? 0) + 1)
    return `${hash.toString(16)}:${counts.get(hash)}`
  })
}
