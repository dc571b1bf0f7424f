import type { Filled, SequenceSpec } from '#core'

/** The options of the `equations` plugin. */
export interface EquationOptions {
  /** Number equations that have no label too. @default false */
  numberAll?: boolean
  /** @default '({number})' */
  equationFormat?: string
  /** Read `$x$` as inline math. `'loose'` is MyST's rule, which reads `$ x $` too. @default false */
  dollars?: boolean | 'loose'
  /** Read `\(x\)` as inline math and `\[x\]` as a display. @default false */
  brackets?: boolean
  /** Which spellings after a display are its label: `{#label}` and `(label)`. @default ['braces', 'parens'] */
  labelSyntax?: readonly ('braces' | 'parens')[]
  /** Turns TeX into HTML. KaTeX's and Temml's `renderToString` fit. */
  renderMath?: (tex: string, options: { displayMode: boolean; throwOnError: true }) => string
}

type EquationSettings = Filled<EquationOptions, 'renderMath'>

declare module '#core' {
  interface PageOptions extends EquationOptions {}
  interface Settings extends EquationSettings {}
}

/** The defaults of the `equations` plugin. */
export const equationDefaults: EquationSettings = {
  numberAll: false,
  equationFormat: '({number})',
  dollars: false,
  brackets: false,
  labelSyntax: ['braces', 'parens'],
  renderMath: undefined,
}

/** The kind of number that equations have. As in Sphinx, their names are apart from labels. */
export function equationSequences({ equationFormat }: EquationSettings): Record<string, SequenceSpec> {
  return { equation: { format: equationFormat, ownNames: 'fallback' } }
}
