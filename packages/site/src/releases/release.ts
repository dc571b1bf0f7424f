// The two sides that `--since` compares.
import type { Anchor, IndexedPage } from '#core'
import type { UrlTable } from '../links/url-table.js'
import type { Position } from '../pages/scan.js'

/** The pages that a site had. */
export interface Release {
  pages: readonly OldPage[]
  /** The submodules whose old pages could not be read. */
  unread?: readonly string[]
}

/** A page of an earlier release. */
export interface OldPage extends IndexedPage {
  /** Where its Markdown would be in today's tree, and the folder from which its URL counts. Built HTML has neither. */
  source?: { file: string; folder: string }
  /** For a git revision, whether a profile has told `url`, which then has the base. An index does not say. */
  isExact?: boolean
  /** Its Markdown, if it has no anchors by which to know it again. */
  text?: string | undefined
  /** For a git revision, the text under each heading, by its id. */
  sections?: ReadonlyMap<string, string>
}

/** What a page has today. */
export interface Contents {
  title: string
  anchors: readonly Anchor[]
  /** Where each of `anchors` is written. */
  positions(): readonly Position[]
  /** Whether a link to an id arrives. */
  has(id: string): boolean
}

/** Where a site serves what. */
export interface Server {
  base: string
  urls: UrlTable
}

/** The site of today, be it Markdown or built HTML. */
export interface Today {
  /** The file of every page. */
  files: readonly string[]
  /** An old page's own file, if that is still served at the same URL. */
  unmoved(page: OldPage): string | undefined
  /** The sites that may serve an old page's URL. */
  serversOf(page: OldPage): readonly Server[]
  /** A file's URL, in the form that an old page's has. */
  urlOf(file: string, like: OldPage): string | undefined
  /** Gives nothing for a file that cannot be read. */
  contentsOf(file: string): Contents | undefined
  /** How to give a page exactly this id, in whole sentences. `heir` is the heading that has taken its place. */
  adviceToKeep(id: string, file: string, heir: Anchor | undefined): string
  /** The file, which need not exist, at which a page that is gone is reported. */
  placeOf(page: OldPage): string
}
