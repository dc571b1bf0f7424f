import type { InlineReader, InlineText, RoleCall, Settings } from '#core'
import { closingBracket } from './brackets.js'
import { nextDelimiter } from './delimiters.js'
import { trimTex } from './display.js'
import { TEX_REF } from './eq.js'
import { LABEL, labelOf } from './labels.js'
import { REFERENCE } from './tex-references.js'

const REFERENCE_HERE = new RegExp(REFERENCE, 'y')
const LABEL_HERE = new RegExp(`[ \\t]*(?:${LABEL})(?=[ \\t]*$)`, 'my')
const QUOTED = /\$`([^`]+)`\$/y

/** `\ref{label}` and `\eqref{label}` in text. */
export const texRefRule: InlineReader = {
  starts: '\\',
  hint: /\\(?:eq)?ref\s*\{/,
  read(text, start) {
    const source = text.match(REFERENCE_HERE, start)?.[0]
    return source ? { name: TEX_REF, spelling: 'tex', text: source, options: [], source } : undefined
  },
}

/** `$x$` by pandoc's rule, which leaves prices alone; GitHub's form with backticks; and `$$x$$` within a line. */
export const dollarsRule: InlineReader = {
  starts: '$',
  hint: /\$[^$]+\$/,
  read(text, start, { settings }) {
    if (text.value[start - 1] === '\\') return undefined
    if (text.value[start + 1] === '$') {
      const close = nextDelimiter(text, start + 2)
      return close >= 0 && text.value.startsWith('$$', close)
        ? displayCall(text, start, close, settings)
        : undefined
    }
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

/** `\(x\)`, and `\[x\]` within a line, by the rule of pandoc's `tex_math_single_backslash`. */
export const bracketsRule: InlineReader = {
  starts: '\\',
  hint: /\\[([]/,
  read(text, start, { settings }) {
    const opener = text.value[start + 1]
    if (opener !== '(' && opener !== '[') return undefined
    const close = closingBracket(text, start)
    if (close === undefined) return undefined
    if (opener === '[') return displayCall(text, start, close, settings)
    return mathCall(trimTex(text.value.slice(start + 2, close)), text.value.slice(start, close + 2))
  },
}

/** The display between the delimiters at `start` and `close`, which have two characters each. */
function displayCall(
  text: InlineText,
  start: number,
  close: number,
  settings: Settings,
): RoleCall | undefined {
  const tex = text.value.slice(start + 2, close)
  // Within a line, parentheses after a display are prose.
  const labelled = tex.includes('\n') ? text.match(LABEL_HERE, close + 2) : null
  const label = labelled && labelOf(labelled, settings)
  const source = text.value.slice(start, close + 2)
  const options = [{ name: 'display', value: '', line: 0 }]
  return label
    ? mathCall(`\\label{${label}}${tex}`, source + labelled[0], options)
    : mathCall(tex, source, options)
}

function mathCall(text: string, source: string, options: RoleCall['options'] = []): RoleCall | undefined {
  return text.trim() ? { name: 'math', spelling: 'tex', text, options, source } : undefined
}
