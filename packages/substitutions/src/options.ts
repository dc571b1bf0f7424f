import type { Filled } from '#core'

/** A substitution's inline Markdown, or further values that dotted names reach. */
export type SubstitutionValue =
  string | number | boolean | readonly SubstitutionValue[] | { readonly [name: string]: SubstitutionValue }

/** The options of the `substitutions` plugin. */
export interface SubstitutionOptions {
  /** The site's substitutions, by name. */
  substitutions?: Readonly<Record<string, SubstitutionValue>>
  /** What stands around a substitution's name in the `myst` spelling. @default ['{{', '}}'] */
  substitutionDelimiters?: readonly [open: string, close: string]
}

declare module '#core' {
  interface PageOptions extends SubstitutionOptions {}
  interface Settings extends Filled<SubstitutionOptions> {}
}

/** The defaults of the `substitutions` plugin. */
export const substitutionDefaults: Filled<SubstitutionOptions> = {
  substitutions: {},
  substitutionDelimiters: ['{{', '}}'],
}
