import { resolve } from 'node:path'
import { type Anchor, anchorRecords, locate, type Message, type Page, type Place, type Point } from '#core'
import { failureOf, readText } from '../files/read.js'
import { isLocal } from '../links/address.js'
import { visitAddresses } from './addresses.js'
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

/** What is kept of a page: little enough that a whole site fits in memory. */
export interface Scan {
  file: string
  /** If not, `messages` says why. */
  isReadable: boolean
  /** Whether the host would add to it, so that its ids are not all known. */
  isPartial: boolean
  /** The front matter, unparsed. */
  yaml: string
  anchors: Anchor[]
  /** Where each of `anchors` is written. */
  anchorPositions: Position[]
  links: Link[]
  messages: Message[]
  /** The files that it includes. */
  included: string[]
  /** Whether an index of the site could change its links or messages. */
  needsSite: boolean
}

/** The messages about names that another page may define. */
const SITE_CODES = new Set(['unknown-reference', 'broken-link'])

/** Reads and parses a page. A file that cannot be read gives a message. */
export function scanPage(parser: Parser, file: string): Scan {
  const scan: Scan = {
    file,
    isReadable: false,
    isPartial: false,
    yaml: '',
    anchors: [],
    anchorPositions: [],
    links: [],
    messages: [],
    included: [],
    needsSite: false,
  }
  try {
    const { results, yaml, isPartial } = parser.parse(readText(file).text, file, (page) =>
      collect(page, scan),
    )
    const { anchors, messages } = results
    const included = results.dependencies.map((path) => resolve(path)).filter((path) => path !== file)
    const needsSite = scan.needsSite || messages.some(({ code }) => SITE_CODES.has(code))
    // A string that was cut from the source keeps the whole source alive, and a copy does not.
    return structuredClone({
      ...scan,
      isReadable: true,
      isPartial,
      yaml,
      anchors,
      messages,
      included,
      needsSite,
    })
  } catch (error) {
    return { ...scan, messages: [failureOf('read', file, error)] }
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

function collect(page: Page, scan: Scan): void {
  scan.anchorPositions = anchorRecords(page).map(({ place }) => positionOf(place, scan.file))
  scan.needsSite = page.landmarks.some((mark) => mark.kind === 'link' && mark.isEmpty)
  visitAddresses(page, ({ url, place, isEmbedded }) => {
    if (isLocal(url)) scan.links.push({ url, isEmbedded, ...positionOf(place, scan.file) })
    return undefined
  })
}
