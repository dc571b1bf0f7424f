/** How many lines of YAML or TOML a file starts with. A rule with prose below it is not front matter. */
export function frontMatterLength(source: string): number {
  const fence = /^(---|\+\+\+)[ \t]*\n(?=\1|[#[]|["']?[\w$][^\n:=]*[:=])/.exec(source)?.[1]
  if (!fence) return 0
  return source.split('\n').findIndex((line, index) => index > 0 && line.trimEnd() === fence) + 1
}
