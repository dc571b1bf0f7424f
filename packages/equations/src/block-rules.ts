import { type BlockRule, type BlockScanner, bodiless, type DirectiveCall, isBlank } from '#core'
import { ENVIRONMENTS } from './environments.js'

const BEGIN = `\\\\begin\\{((?:${[...ENVIRONMENTS.keys()].join('|')})\\*?)\\}`
const BEGIN_LINE = new RegExp(`^${BEGIN}`)
const LABEL = /^(?:\(([^()]+)\)|\{#([^\s{}]+)\})?$/
const LABELLED_FENCE = /^\s*\$\$\s*(?:\(|\{#)/

/** `$$ … $$`, perhaps with `(label)` after it. */
export const dollarsBlock: BlockRule = {
  starts: '$',
  hint: /\$\$/,
  open(line, syntax) {
    if (!/^\$\$(?!\$)/.test(line) || !syntax.directive('math')) return undefined
    return texBlock(line.slice(2), '$$', (source) => {
      const close = indexOfUnescaped(source, '$$', 2)
      const tail = LABEL.exec(source.slice(close + 2).trim())
      const text = source.slice(2, close).trim()
      if (!tail || !text) return undefined
      const value = (tail[1] ?? tail[2])?.trim()
      return { text, options: value ? [{ name: 'label', value, line: 0 }] : [] }
    })
  },
}

/** `\begin{align} … \end{align}` and the like. */
export const amsmathBlock: BlockRule = {
  starts: '\\',
  hint: new RegExp(BEGIN),
  open(line, syntax) {
    const name = BEGIN_LINE.exec(line)?.[1]
    if (!name || !syntax.directive('math')) return undefined
    const end = `\\end{${name}}`
    return texBlock(line, end, (source) => (source.trimEnd().endsWith(end) ? { text: source } : undefined))
  },
}

/**
 * Scans to the line that has `closer`. TeX has no blank line in a display, so one means that this is prose,
 * unless both fences stand alone and the second has a label.
 */
function texBlock(
  first: string,
  closer: string,
  read: (source: string) => Partial<DirectiveCall> | undefined,
): BlockScanner {
  const closes = (line: string) => indexOfUnescaped(line, closer, 0) >= 0
  const finish = (lines: string[]) => {
    const call = read(lines.join('\n'))
    return call && bodiless({ name: 'math', spelling: 'tex', ...call }, lines)
  }
  if (closes(first)) return { tentative: true, finish }
  let hasBlankLine = false
  return {
    tentative: true,
    next(line) {
      hasBlankLine ||= isBlank(line)
      if (hasBlankLine && !isBlank(first)) return 'outside'
      if (!closes(line)) return 'inside'
      return !hasBlankLine || LABELLED_FENCE.test(line) ? 'closes' : 'outside'
    },
    finish: (lines, closed) => (closed ? finish(lines) : undefined),
  }
}

function indexOfUnescaped(text: string, wanted: string, from: number): number {
  for (let index = text.indexOf(wanted, from); index >= 0; index = text.indexOf(wanted, index + 1)) {
    let backslashes = 0
    while (text[index - backslashes - 1] === '\\') backslashes++
    if (backslashes % 2 === 0) return index
  }
  return -1
}
