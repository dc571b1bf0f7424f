/** A name in BibTeX's four parts, each a list of words in TeX: `Ludwig`, `van`, `Beethoven`, `Jr.`. */
export interface Person {
  given: string[]
  particles: string[]
  family: string[]
  suffix: string[]
}

/** An entry of a BibTeX file. */
export interface Entry {
  key: string
  /** In lower case, such as `article`. */
  type: string
  /** In TeX, by their names in lower case. None is empty. */
  fields: Readonly<Record<string, string | undefined>>
  authors: Person[]
  editors: Person[]
  /** The file that has it. Text from the options has none. */
  file: string | undefined
}

/** What is wrong at a line of a BibTeX file. */
export interface BibtexFault {
  message: string
  file: string | undefined
  line: number
  /** The key of the entry that it is in. */
  key: string | undefined
}
