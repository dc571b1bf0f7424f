import { resolve } from 'node:path'
import {
  type Anchor,
  anchorRecords,
  type BlockOrigin,
  inclusions,
  locate,
  type Message,
  outsideNames,
  type Place,
  type Point,
} from '#core'
import { failureOf, readText } from '../files/read.js'
import { isLocal } from '../links/address.js'
import type { Visitor } from './addresses.js'
import type { Parser } from './parser.js'

/** A point in a page, or in a file that it includes. */
export interface Position extends Point {
  file: string
}

/** A link or an image that leads to another file. */
export interface Link extends Position {
  url: string
  isEmbedded: boolean
}

/** Some lines of a file. */
export interface Excerpt {
  file: string
  first: number
  last: number
}

/** What is kept of a page: little enough that a whole site fits in memory. */
export interface Scan {
  file: string
  /** If not, `messages` says why. */
  isReadable: boolean
  /** Whether the host would add to it, so that its ids are not all known. */
  isPartial: boolean
  /** The front matter, unparsed. */
  frontMatter: string
  anchors: Anchor[]
  /** Where each of `anchors` is written. */
  anchorPositions: Position[]
  links: Link[]
  messages: Message[]
  /** What it includes as Markdown. */
  included: Excerpt[]
  /** The ids that its references would look for on other pages. */
  outsideIds: string[]
  /** Whether it has a reference or an empty link that only an index of the site can complete. */
  needsSite: boolean
  /** The addresses of its links that may be labels of other pages. */
  maybeLabels: string[]
}

/** MyST's `[text](label)`, as against what is plainly a path. */
const BARE_NAME = /^(?![./])[^#?]*(?<!\/|\.(?:mdx?|html))$/

/** Reads and parses a page. A file that cannot be read gives a message. */
export function scanPage(parser: Parser, file: string): Scan {
  const found: Found = {
    anchorPositions: [],
    links: [],
    included: [],
    outsideIds: [],
    needsSite: false,
    maybeLabels: [],
  }
  try {
    const { results, frontMatter, isPartial, falseHeadings } = parser.skim(
      readText(file).text,
      file,
      collector(found, file),
    )
    const { anchors } = results
    const messages = [...results.messages, ...falseHeadings]
    return {
      ...found,
      ...detached({ frontMatter, anchors, messages }),
      file,
      isReadable: true,
      isPartial,
      needsSite: found.needsSite || messages.some(({ code }) => code === 'unknown-reference'),
    }
  } catch (error) {
    const messages = [failureOf('read', file, error)]
    return {
      ...found,
      file,
      isReadable: false,
      isPartial: false,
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

type Found = Pick<Scan, 'anchorPositions' | 'links' | 'included' | 'outsideIds' | 'needsSite' | 'maybeLabels'>

function collector(found: Found, file: string): Visitor {
  return {
    address({ url, place, isEmbedded }, page) {
      if (url.startsWith('#') && page.ids.idOfFragment(url.slice(1)) === undefined)
        found.maybeLabels.push(detached(url.slice(1)))
      if (!isLocal(url)) return undefined
      const link = { url: detached(url), isEmbedded, ...positionOf(place, file) }
      if (!isEmbedded && BARE_NAME.test(url)) found.maybeLabels.push(link.url)
      found.links.push(link)
      return undefined
    },
    page(page) {
      found.anchorPositions = anchorRecords(page).map(({ place }) => positionOf(place, file))
      found.included = page.state(inclusions).map(excerptOf)
      found.outsideIds = [...page.state(outsideNames)].map((name) => detached(page.ids.prefixed(name)))
      found.needsSite = page.landmarks.some((mark) => mark.kind === 'link' && mark.isEmpty)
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
