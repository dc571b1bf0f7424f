/** How many lines of YAML or TOML a file starts with. A rule with prose below it is not front matter. */
export function frontMatterLength(source: string): number {
  const fence = /^(---|\+\+\+)[ \t]*\n(?=\1|[#[]|["']?[\w$][^\n:=]*[:=])/.exec(source)?.[1]
  if (!fence) return 0
  const closers = fence === '---' ? [fence, '...'] : [fence]
  return source.split('\n').findIndex((line, index) => index > 0 && closers.includes(line.trimEnd())) + 1
}
