import type { Settings } from '#core'

/** The source of an expression for what may be a label after a display: `(label)`, which may hold parentheses, or `{#label}`. */
export const LABEL: string = String.raw`\(((?:[^()\n]|\([^()\n]*\))+)\)|\{#([^\s{}]+)\}`

/** Several words, Markdown or TeX: a remark on the display, as in `(by parts)`. */
const REMARK = /[\s$\\*`[\]<>=^,;"]/

/** The label that a match of `LABEL` gives, unless it is words of the page. */
export function labelOf(
  [, inParentheses, inBraces]: readonly (string | undefined)[],
  { labelSyntax }: Settings,
): string | undefined {
  if (inBraces) return labelSyntax.includes('braces') ? inBraces : undefined
  const label = inParentheses?.trim()
  return label && labelSyntax.includes('parens') && !REMARK.test(label) ? label : undefined
}
