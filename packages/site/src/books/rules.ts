import type { IndexedPage, Sequence, WrittenToctree } from '#core'
import type { Outline } from './outline.js'

/** What a generator's config says about the order and the numbers of its pages. */
export interface BookRules {
  /** The file of the first page. */
  root: string | undefined
  /** The lists of pages that the config puts at the end of a page, by its file. */
  toctrees: ReadonlyMap<string, readonly WrittenToctree[]>
  /** Whether a numbered toctree goes on from the last, and does not start at 1. */
  continuesChapters: boolean
  /** Whether things outside the numbered chapters are counted through the book too, and not on each page. */
  countsThroughout: boolean
  /** How many parts of a section's number stand before that of a thing in it. */
  depth: number
  /** The kinds of target that each page counts from 1 all the same. */
  countedByPage: readonly Sequence[]
  /** What stands before the last part of a number, for each kind that has no dot there. */
  separators?: Readonly<Record<Sequence, string>>
  /** The pages that are not Markdown, as far as they can be read. */
  otherPages(): readonly OtherPage[]
}

/** A page that is not Markdown. */
export interface OtherPage extends IndexedPage {
  file: string
  outline: Outline
}
