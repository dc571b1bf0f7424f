import type { InlineRule, InlineText, RoleCall } from '#core'
import { LABEL, nextDelimiter } from './delimiters.js'
import { trimTex } from './display.js'
import { TEX_REF } from './eq.js'
import { REFERENCE } from './tex-references.js'

const REFERENCE_HERE = new RegExp(REFERENCE, 'y')
const LABEL_HERE = new RegExp(`[ \\t]*(?:${LABEL})(?=[ \\t]*$)`, 'my')
const QUOTED = /\$`([^`]+)`\$/y

/** `\ref{label}` and `\eqref{label}` in text. */
export const texRefRule: InlineRule = {
  starts: '\\',
  hint: /\\(?:eq)?ref\s*\{/,
  read(text, start) {
    const source = text.match(REFERENCE_HERE, start)?.[0]
    return source ? { name: TEX_REF, spelling: 'tex', text: source, options: [], source } : undefined
  },
}

/** `$x$` by pandoc's rule, which leaves prices alone; GitHub's form with backticks; and `$$x$$` within a line. */
export const dollarsRule: InlineRule = {
  starts: '$',
  hint: /\$[^$]+\$/,
  read(text, start, { settings }) {
    if (text.value[start - 1] === '\\') return undefined
    if (text.value[start + 1] === '$') return readDisplay(text, start)
    const [quoted, code = ''] = text.match(QUOTED, start) ?? []
    if (quoted) return mathCall(code, quoted)
    const close = nextDelimiter(text, start + 1)
    if (text.value[close] !== '$') return undefined
    const tex = text.value.slice(start + 1, close)
    const mayBePrices = tex.trim() !== tex || /\d/.test(text.value.charAt(close + 1))
    if (mayBePrices && settings.dollars !== 'loose') return undefined
    return mathCall(trimTex(tex), text.value.slice(start, close + 1))
  },
}

function readDisplay(text: InlineText, start: number): RoleCall | undefined {
  const close = nextDelimiter(text, start + 2)
  if (close < 0 || !text.value.startsWith('$$', close)) return undefined
  const tex = text.value.slice(start + 2, close)
  // Within a line, parentheses after a display are prose.
  const [written = '', inParentheses, inBraces] =
    (tex.includes('\n') && text.match(LABEL_HERE, close + 2)) || []
  const label = (inParentheses ?? inBraces)?.trim()
  const options = [{ name: 'display', value: '', line: 0 }]
  return mathCall(label ? `\\label{${label}}${tex}` : tex, `$$${tex}$$${written}`, options)
}

function mathCall(text: string, source: string, options: RoleCall['options'] = []): RoleCall | undefined {
  return text.trim() ? { name: 'math', spelling: 'tex', text, options, source } : undefined
}
