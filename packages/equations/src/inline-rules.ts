import type { InlineRule, RoleCall } from '#core'
import { TEX_REF } from './eq.js'
import { REFERENCE } from './tex-references.js'

const REFERENCE_HERE = new RegExp(REFERENCE, 'y')

// TeX runs to the next dollar that is not escaped, and never into a code span.
const TEX = '([^\\\\$`]*(?:\\\\[^][^\\\\$`]*)*)'
const DOUBLE = new RegExp(`(?<!\\\\)\\$\\$${TEX}\\$\\$`, 'y')
const SINGLE = new RegExp(`(?<!\\\\)\\$(?!\\s)${TEX}\\$(?<!\\s\\$)(?!\\d)`, 'y')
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
  read(text, start): RoleCall | undefined {
    const display = text.match(DOUBLE, start)
    const [source = '', tex = ''] = display ?? text.match(QUOTED, start) ?? text.match(SINGLE, start) ?? []
    if (!tex.trim()) return undefined
    const options = display ? [{ name: 'display', value: '', line: 0 }] : []
    return { name: 'math', spelling: 'tex', text: tex, options, source }
  },
}
