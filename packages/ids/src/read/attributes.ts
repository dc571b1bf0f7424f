const ENTRY =
  /\s*(?:([#.])([^\s{}"'=<>`]+)|([A-Za-z][\w:.-]*)(?:=(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|((?:[^\s{}"']|\{\{[^\s{}]*\}\})+)))?)(?=[\s}])/sy
const CLOSE = /\s*\}/y

/** What stands in `{#id .class key="value" flag}`. */
export interface AttributeList {
  id?: string
  classes: string[]
  pairs: [name: string, value: string][]
  /** The index after the closing brace. */
  end: number
}

/** Reads an attribute list whose content starts at `start`, just after the opening brace. */
export function readAttributes(text: string, start: number): AttributeList | undefined {
  const list: AttributeList = { classes: [], pairs: [], end: start }
  for (;;) {
    CLOSE.lastIndex = ENTRY.lastIndex = list.end
    if (CLOSE.test(text)) return { ...list, end: CLOSE.lastIndex }
    const entry = ENTRY.exec(text)
    if (!entry) return undefined
    const [, sign, word = '', name = '', doubleQuoted, singleQuoted, bare] = entry
    if (sign === '#') list.id = word
    else if (sign === '.') list.classes.push(...word.split('.').filter(Boolean))
    else list.pairs.push([name, doubleQuoted?.replaceAll('\\"', '"') ?? singleQuoted ?? bare ?? ''])
    list.end = ENTRY.lastIndex
  }
}
