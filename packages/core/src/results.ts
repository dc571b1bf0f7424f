/** A kind of target: a key of some feature's `sequences`. */
export type Sequence = string

/** How bad a fault is: an `error` shows in the page, a `warning` may be meant. */
export type Severity = 'error' | 'warning'

/** A name that leads nowhere, as data, so that no program need read it out of a message's words. */
export interface UnknownName {
  name: string
  /** A known name that is close to it. */
  suggestion?: string | undefined
  /** Set when it should name a page. */
  isPage?: true
}

/** A fault in a page. Lines and columns count from 1. */
export interface Message {
  code: string
  severity: Severity
  message: string
  /** The page, or the included file that has the fault. Absent when the page has no path. */
  file: string | undefined
  line: number
  column: number
  /** For a message about a name that nothing has. */
  unknown?: UnknownName
}

/** A heading in the table of contents. */
export interface TocEntry {
  id: string
  level: number
  text: string
  /** The title as HTML, without links, so that it can stand inside one. */
  html: string
  children: TocEntry[]
}

/** An id that a link can point to. */
export interface Anchor {
  id: string
  /**
   * `heading` and `target` are the ids of a heading and of anything else with a name, `alias` is
   * a further id of one of those, and `html` an id that raw HTML or another plugin has set.
   */
  kind: 'heading' | 'target' | 'alias' | 'html'
  /** The title or caption. */
  text?: string
  /** A sentence about it, such as a term's definition. */
  summary?: string
  /** A heading's level. */
  level?: number
  /** The label that names it, in lower case. */
  label?: string
  /** That label as it is spelled, where two of its kind may differ only in case. */
  name?: string
  /** Set when the id is written in the heading, as `{#id}`. */
  custom?: true
  /** Its number, without the format around it. */
  number?: string
  /** What it is counted among. */
  sequence?: Sequence
}

/** What Markmoor learned of a page: `env.markmoor` in markdown-it, `file.data.markmoor` in remark. */
export interface Results {
  toc: TocEntry[]
  anchors: Anchor[]
  messages: Message[]
  /** The files that the page asked for, missing ones too. */
  dependencies: string[]
  /** What features add to the site's index, by the name that each has given it. */
  shared?: Record<string, unknown>
}

/** One page of a site index. */
export interface IndexedPage {
  /** Where the page is served. Links to it are made relative unless this starts with `/` or a scheme. */
  url: string
  title: string
  anchors: Anchor[]
  /** Its lists of other pages. */
  toctrees?: Toctree[]
  /** The numbers that it has as a part of a book. */
  book?: BookNumbers
  /** What features have added, by the name that each has given it. */
  shared?: Record<string, unknown>
}

/** A page's list of other pages. */
export interface Toctree {
  /** The id of the heading under which it stands. */
  under?: string
  /** Set where it follows the sections below that heading. */
  last?: true
  caption?: string
  hidden?: true
  entries: ToctreeEntry[]
}

/** A page of the index, an address or, with neither, a name that leads nowhere. */
export interface ToctreeEntry {
  path?: string
  url?: string
  /** The text that stands in for the page's title. */
  title?: string
  /** Set where a page lists itself, with nothing below it. */
  self?: true
}

/** The numbers that a book gives to one page. */
export interface BookNumbers {
  /** The page's own number. */
  number?: string
  /** The id and the number of each heading that has one. */
  sections: [id: string, number: string][]
  /** For each kind of target, the numbers of those that are counted, in page order. */
  targets: Record<Sequence, string[]>
}

/** Every page of a site, as plain JSON. */
export interface SiteIndex {
  version: 1
  /** The name of the folder that was indexed, by which a page with a longer path finds itself. */
  folder: string
  /** By path within that folder, with `/` between names. */
  pages: Record<string, IndexedPage>
  /** The profiles by which `markmoor index` read the pages. Older indexes do not say. */
  profiles?: string[]
}
