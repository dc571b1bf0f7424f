/** How many lines of front matter a file starts with. Any closed fence on the first line counts, whatever it holds. */
export function frontMatterLength(source: string): number {
  // `---`, which may name a language as in `---json`; TOML's `+++`; or the brace of Hugo's bare JSON.
  const opener = /^\uFEFF?(?:(---)[ \t]*([a-z]*)|(\+\+\+|\{))[ \t]*[\r\n]/i
  const [, dashes, language, other] = opener.exec(source) ?? []
  const fence = dashes ?? other
  if (!fence) return 0
  const closers = fence === '{' ? ['}'] : dashes && !language ? [fence, '...'] : [fence]
  const lines = source.split(/\r\n?|\n/)
  const length = lines.findIndex((line, index) => index > 0 && closers.includes(line.trimEnd())) + 1
  // In MDX a brace opens an expression.
  return fence === '{' && !isJson(lines.slice(0, length).join('\n').trim()) ? 0 : length
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}
