const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/g

/** How many lines of front matter a file starts with. Any closed fence on the first line counts, whatever it holds. */
export function frontMatterLength(source: string): number {
  // `---`, which may name a language as in `---json`; TOML's `+++`; or the brace of Hugo's bare JSON.
  const opener = /^\uFEFF?(?:(---)[ \t]*([a-z]*)|(\+\+\+|\{))[ \t]*[\r\n]/i
  const [, dashes, language, other] = opener.exec(source) ?? []
  const fence = dashes ?? other
  if (!fence) return 0
  const closers = fence === '{' ? ['}'] : dashes && !language ? [fence, '...'] : [fence]
  const lines: string[] = []
  for (const [, line = ''] of source.matchAll(LINE)) {
    lines.push(line)
    if (lines.length === 1 || !closers.includes(line.trimEnd())) continue
    // In MDX a brace opens an expression.
    return fence === '{' && !isJson(lines.join('\n').trim()) ? 0 : lines.length
  }
  return 0
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}
