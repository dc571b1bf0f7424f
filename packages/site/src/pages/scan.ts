import { resolve } from 'node:path'
import {
  type Anchor,
  anchorRecords,
  type BlockOrigin,
  clockUse,
  inclusions,
  locate,
  type Message,
  outsideNames,
  type Place,
  type Point,
} from '#core'
import { type Outline, outlineOf } from '../books/outline.js'
import { failureOf, readText } from '../files/read.js'
import { isElsewhere, isLocal } from '../links/address.js'
import { onOwnHost, type Published } from '../links/own-host.js'
import type { WrittenLink } from '../profile/page-reading.js'
import type { Visitor } from './addresses.js'
import type { NumberedIds } from './notes.js'
import type { Parser } from './parser.js'

/** A point in a page, or in a file that it includes. */
export interface Position extends Point {
  file: string
}

/** A link or an image that stays within the site. */
export interface Link extends Position, WrittenLink {
  /** The site's own host with its scheme, if that is written before `url`. */
  origin?: string
}

/** What is meant as a link, and becomes one only in the generator. */
export interface UnreadLink extends Position {
  url: string
  /** Why it is not followed, in a clause. */
  reason: string
}

/** Some lines of a file. */
export interface Excerpt {
  file: string
  first: number
  last: number
}

/** What is kept of a page: little enough that a whole site fits in memory. The cache stores it as JSON. */
export interface Scan {
  file: string
  /** If not, `messages` says why. */
  isReadable: boolean
  /** Why it may have ids that cannot be known, if it may. */
  openBecause?: string | undefined
  /** The front matter, unparsed. */
  frontMatter: string
  anchors: Anchor[]
  /** Where each of `anchors` is written. */
  anchorPositions: Position[]
  /** What features add to the site's index. */
  shared?: Record<string, unknown> | undefined
  /** What a book counts and lists in it. */
  outline: Outline
  /** The ids that are no anchors: those that the generator adds, and those of things with no name. */
  otherIds: string[]
  numberedIds: NumberedIds[]
  links: Link[]
  unreadLinks: UnreadLink[]
  /** How many of its links and images lead to other sites. */
  outboundCount: number
  messages: Message[]
  /** A message for each file that the generator should pull in and cannot. */
  missing: Message[]
  /** The files whose text the generator pulls in, or looks for. */
  pulled: string[]
  /** The files that the generator parses apart and shows in it. */
  embeds: string[]
  /** What it includes as Markdown. */
  included: Excerpt[]
  /** The ids that its references would look for on other pages. */
  outsideIds: string[]
  /** Whether it has a reference or an empty link that only an index of the site can complete. */
  needsSite: boolean
  /** The addresses of its links that may be labels of other pages. */
  maybeLabels: string[]
  /** Whether it shows the date, and so may read otherwise at any moment. */
  readsClock?: true
}

/** MyST's `[text](label)`, as against what is plainly a path. */
const BARE_NAME = /^(?![./])[^#?]*(?<!\/|\.(?:mdx?|html))$/

/** Reads and parses a page. A file that cannot be read gives a message. */
export function scanPage(parser: Parser, file: string, site: Published): Scan {
  const found: Found = {
    anchorPositions: [],
    outline: { items: [] },
    otherIds: [],
    links: [],
    outboundCount: 0,
    included: [],
    outsideIds: [],
    needsSite: false,
    maybeLabels: [],
  }
  try {
    const { results, frontMatter, notes, falseHeadings, unreadLinks } = parser.skim(
      readText(file).text,
      file,
      collector(found, file, site),
    )
    const isKept = results.anchors.map(({ id }) => !notes.removedIds.has(id))
    const anchors = results.anchors.filter((_, index) => isKept[index])
    const messages = [...results.messages, ...falseHeadings].map((message) => notes.relocate(message))
    const { ids: otherIds, numberedIds, missing, pulled, embeds, openBecause } = notes
    const added = notes.links.flatMap((link) => withinSite({ ...link, file }, site, found) ?? [])
    for (const link of found.links) {
      const attributes = notes.attributesOf(link)
      if (attributes) link.attributes = detached(attributes)
    }
    return {
      ...found,
      ...detached({
        frontMatter,
        anchors,
        shared: results.shared,
        messages,
        otherIds: [...otherIds, ...found.otherIds],
        numberedIds,
        missing,
        pulled,
        embeds,
        openBecause,
      }),
      anchorPositions: found.anchorPositions
        .filter((_, index) => isKept[index])
        .map((at) => notes.relocate(at)),
      links: [...detached(added), ...found.links.map((link) => notes.relocate(link))],
      unreadLinks: unreadLinks.map(({ place, url, reason }) =>
        notes.relocate({ ...positionOf(place, file), url: detached(url), reason }),
      ),
      file,
      isReadable: true,
      needsSite:
        found.needsSite || messages.some(({ code }) => /^un(?:known|numbered)-reference$/.test(code)),
    }
  } catch (error) {
    const messages = [failureOf('read', file, error)]
    return {
      ...found,
      file,
      isReadable: false,
      unreadLinks: [],
      numberedIds: [],
      missing: [],
      pulled: [],
      embeds: [],
      frontMatter: '',
      anchors: [],
      messages,
    }
  }
}

/** Where a place of the page `file` is written. */
export function positionOf(place: Place, file: string): Position {
  const { source } = place
  const { line, column } = locate(place)
  return {
    file: source.file === undefined || source.file === file ? file : resolve(source.file),
    line,
    column,
  }
}

/** A message about a position. */
export function messageAt(
  at: Position,
  code: string,
  message: string,
  severity: Message['severity'] = 'error',
): Message {
  return { code, severity, message, file: at.file, line: at.line, column: at.column }
}

type Found = Pick<
  Scan,
  | 'anchorPositions'
  | 'outline'
  | 'otherIds'
  | 'links'
  | 'outboundCount'
  | 'included'
  | 'outsideIds'
  | 'needsSite'
  | 'maybeLabels'
  | 'readsClock'
>

/** An address as it is followed, if it stays within the site. One that leaves it is only counted. */
function withinSite<Written extends { url: string }>(
  link: Written,
  site: Published,
  found: Found,
): (Written & Pick<Link, 'origin'>) | undefined {
  if (!isElsewhere(link.url)) return link.url === '' ? undefined : link
  const own = onOwnHost(link.url, site)
  if (!own) found.outboundCount++
  return own && { ...link, ...own }
}

function collector(found: Found, file: string, site: Published): Visitor {
  return {
    address({ url, place, ...kind }, page) {
      if (url.startsWith('#') && page.ids.idOfFragment(url.slice(1)) === undefined)
        found.maybeLabels.push(detached(url.slice(1)))
      const address = withinSite({ url }, site, found)
      if (!address) return undefined
      // With spreads, V8 would give each link a shape of its own.
      const link: Link = Object.assign(positionOf(place, file), kind, detached(address))
      if (!link.isEmbedded && isLocal(url) && BARE_NAME.test(url)) found.maybeLabels.push(link.url)
      found.links.push(link)
      return undefined
    },
    page(page) {
      found.anchorPositions = anchorRecords(page).map(({ place }) => positionOf(place, file))
      found.outline = detached(outlineOf(page))
      found.otherIds = [...page.ids.granted.values()].flat().filter((id) => !page.ids.records.has(id))
      found.included = page.state(inclusions).map(excerptOf)
      found.outsideIds = [...page.state(outsideNames)].map((name) => detached(page.ids.prefixed(name)))
      if (page.state(clockUse).isRead) found.readsClock = true
      found.needsSite =
        page.readsShared || page.landmarks.some((mark) => mark.kind === 'link' && mark.isEmpty)
    },
  }
}

function excerptOf({ file = '', line = 1 }: BlockOrigin): Excerpt {
  const [first = 1, last = 0] =
    typeof line === 'number' ? [line, Number.POSITIVE_INFINITY] : [line[0], line.at(-1)]
  return { file: detached(resolve(file)), first, last }
}

/** A string that was cut from the source keeps the whole source alive, and a copy does not. */
function detached<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data))
}
