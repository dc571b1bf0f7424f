/** What is known of an environment that makes a display of its own. */
export interface Environment {
  /** The unnumbered environment that the renderer gets in its place, if any. */
  rendered?: string
  /** Whether each row has a number, as opposed to the whole. */
  numbersRows?: true
}

/** LaTeX's and amsmath's display environments. Each has a starred form too. */
export const ENVIRONMENTS: ReadonlyMap<string, Environment> = new Map([
  ['equation', {}],
  ['multline', { rendered: 'multline*' }],
  ['gather', { rendered: 'gather*', numbersRows: true }],
  ['align', { rendered: 'align*', numbersRows: true }],
  ['alignat', { rendered: 'alignat*', numbersRows: true }],
  ['flalign', { rendered: 'align*', numbersRows: true }],
  ['eqnarray', { rendered: 'align*', numbersRows: true }],
])

/** The environment whose displays share one number, each with a letter after it. */
export const SUBEQUATIONS = 'subequations'
