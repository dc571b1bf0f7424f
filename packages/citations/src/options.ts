import type { ReferenceStyle } from './styles/forms.js'
import type { BibliographyStyle } from './styles/labels.js'

/** The options of `citations`. */
export interface CitationOptions {
  /** The BibTeX files, counted from the `root` option and read through `readFile`. @default [] */
  files?: readonly string[]
  /** BibTeX as text, for a site that reads no files. @default '' */
  bibtex?: string
  /** How a bibliography is ordered and labelled, unless it has `:style:`. @default 'alpha' */
  style?: BibliographyStyle
  /** What a citation shows: the label, the authors and the year, or the label raised. @default 'label' */
  referenceStyle?: ReferenceStyle
  /** The brackets around a citation. @default '[]' */
  brackets?: '[]' | '()'
  /** Whether `[@key]` and `@key` are citations. @default true */
  shorthand?: boolean
  /** Whether each page stands by itself, as in mystmd: a bibliography lists only its own page's citations. @default false */
  perPage?: boolean
  /** The id of an entry, such as `cite-{key}`. Without it, the `sphinx` style numbers entries as Sphinx does. @default '' */
  entryId?: string
}

/** The options with their defaults. */
export type Choices = Readonly<Required<CitationOptions>>
