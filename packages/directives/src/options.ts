import type { Filled, SequenceSpec } from '#core'

/** The options of the `directives` plugin. */
export interface DirectiveOptions {
  /** Number what has a caption. An object gives formats, such as `{ figure: 'Abb. {number}' }`. @default false */
  numberFigures?: boolean | Partial<Record<'figure' | 'table' | 'code' | 'section', string>>
}

declare module '#core' {
  interface PageOptions extends DirectiveOptions {}
  interface Settings extends Filled<DirectiveOptions> {}
}

/** The defaults of the `directives` plugin. */
export const directiveDefaults: Filled<DirectiveOptions> = { numberFigures: false }

/** The kinds of number whose formats `numberFigures` gives. */
export function captionSequences({ numberFigures }: Filled<DirectiveOptions>): Record<string, SequenceSpec> {
  const own = typeof numberFigures === 'object' ? numberFigures : {}
  const counted = numberFigures !== false
  return {
    figure: { format: own.figure ?? 'Fig. {number}', counted },
    table: { format: own.table ?? 'Table {number}', counted },
    code: { format: own.code ?? 'Listing {number}', counted },
    section: { format: own.section ?? 'Section {number}', counted },
  }
}
