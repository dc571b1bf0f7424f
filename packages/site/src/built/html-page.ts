// Reads one HTML file as a stream of tags, with no tree.
import { readFileSync } from 'node:fs'
import type { Parser } from 'htmlparser2'
import type { Point } from '#core'
import { decode } from '../files/decode.js'
import { type Attributes, addressesOf } from './addresses.js'
import { AnchorCollector, type HtmlAnchor } from './anchors.js'
import { Regions, type Within } from './regions.js'

/** A link of a built page. `offset` is where its tag starts. */
export interface HtmlLink {
  url: string
  isEmbedded: boolean
  offset: number
  within: Within
}

/** What a built page holds. Its strings keep the whole file in memory, so copy those that are to last. */
export interface HtmlPage {
  title: string
  /** Every id that a fragment can name. */
  ids: Set<string>
  anchors: HtmlAnchor[]
  links: HtmlLink[]
  /** The address in `<base>`. */
  base?: string | undefined
  /** The address that it gives as its own. */
  canonical?: string | undefined
  /** Where it sends the browser at once. */
  redirect?: string | undefined
  /** Whether a script of it reads the fragment, as one must that passes it on. */
  readsFragment: boolean
  /** Whether something is in the page's own content, as against the layout around it. */
  isContent(part: { within: Within }): boolean
  pointAt(offset: number): Point
}

/** Reads a file, and throws if it cannot. */
export type HtmlReader = (file: string) => HtmlPage

const REFRESH = /^\s*[\d.]+\s*[;,\s]\s*(?:url\s*=\s*)?["']?([^"']+)/i

/** Loads the parser, which most runs do not need. */
export async function htmlReader(): Promise<HtmlReader> {
  const { Parser } = await import('htmlparser2')
  return (file) => readHtml(textOfHtml(file), Parser)
}

function readHtml(html: string, HtmlParser: typeof Parser): HtmlPage {
  const regions = new Regions()
  const collector = new AnchorCollector()
  const page: HtmlPage = {
    title: '',
    ids: new Set(),
    anchors: collector.anchors,
    links: [],
    readsFragment: false,
    isContent: ({ within }) => regions.isContent(within),
    pointAt: pointsIn(html),
  }
  let innermost = ''

  function open(name: string, attributes: Attributes): void {
    innermost = name
    const within = regions.open(name, attributes)
    if (regions.isInert) return
    const offset = parser.startIndex
    const ids = attributes.id ? [attributes.id] : []
    if (name === 'a' && attributes.name) ids.push(attributes.name)
    for (const id of ids) page.ids.add(id)
    collector.open(name, attributes, regions.hasMachineIds ? [] : ids, { offset, within })
    for (const { url, isEmbedded } of addressesOf(name, attributes))
      page.links.push({ url, isEmbedded, offset, within })
    if (name === 'base') page.base ??= attributes.href
    if (name === 'link' && attributes.rel === 'canonical') page.canonical = attributes.href
    if (name !== 'meta') return
    if (attributes.property === 'og:url') page.canonical ??= attributes.content
    const target =
      /^refresh$/i.test(attributes['http-equiv'] ?? '') && REFRESH.exec(attributes.content ?? '')?.[1]
    if (!target) return
    page.redirect = target.trim()
    page.links.push({ url: page.redirect, isEmbedded: false, offset, within })
  }

  const parser = new HtmlParser({
    onopentag: open,
    onclosetag(name) {
      innermost = ''
      if (!regions.isInert) collector.close(name)
      regions.close()
    },
    ontext(text) {
      if (innermost === 'script') page.readsFragment ||= text.includes('.hash')
      else if (innermost === 'title' && !regions.hasMachineIds) page.title += text
      else collector.text(text)
    },
  })
  parser.end(html)
  const heading = page.anchors.find((each) => each.anchor.level === 1 && page.isContent(each))
  page.title = heading?.anchor.text ?? collector.firstTitle ?? page.title.trim()
  return page
}

/** A browser shows a page in any encoding, so none is refused. */
function textOfHtml(file: string): string {
  const bytes = readFileSync(file)
  try {
    return decode(bytes).text
  } catch {
    const declared = /<meta[^>]+charset=["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 1024))?.[1]
    try {
      return new TextDecoder(declared ?? 'windows-1252').decode(bytes)
    } catch {
      return bytes.toString()
    }
  }
}

/** Counts lines on from the offset that was last asked for, since most are asked for in order. */
function pointsIn(text: string): (offset: number) => Point {
  let [line, start, end] = [0, 0, -1]
  return (offset) => {
    if (offset < start) [line, end] = [0, -1]
    while (end < offset && end < text.length) {
      start = end + 1
      end = text.indexOf('\n', start)
      if (end < 0) end = text.length
      line++
    }
    return { line, column: offset - start + 1 }
  }
}
