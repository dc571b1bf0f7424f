import { posix } from 'node:path'
import {
  defineFeature,
  type Feature,
  type FeatureParts,
  HtmlEditor,
  type HtmlLandmark,
  htmlTags,
  type LinkLandmark,
  type Page,
  type Place,
  pageOf,
  placeOf,
} from '#core'
import type { PageReading, WrittenLink } from '../profile/page-reading.js'

/** The address of a link or an image, and where it stands. */
export interface Address extends WrittenLink {
  place: Place
}

type LinkAttributes = NonNullable<PageReading['linkAttributes']>

/** Sees an address, and may return another for it. */
type AddressVisitor = (address: Address, page: Page) => string | undefined

const URL_ATTRIBUTES = new Set(['href', 'src', 'poster', 'srcset'])
const SHOWS_PAGES = new Set(['iframe', 'embed', 'object'])

/** In a `srcset`, an address is followed by a size or a comma. */
const CANDIDATE = /(?<=^|,\s{0,80})[^\s,]\S*?(?=,?(?:\s|$))/g

/** What looks at a page while it is parsed. */
export interface Visitor {
  /** Sees every address, those in raw HTML and those that references lead to among them. */
  address?: AddressVisitor
  /** Sees the finished page. */
  page?(page: Page): void
}

/** The address of each link before any was looked up. */
const typedAddresses = () => new Map<LinkLandmark, string | undefined>()

/** The feature that shows each page to the visitor of the moment. */
export function visiting(current: () => Visitor, attributes: LinkAttributes = {}): Feature {
  const parts: FeatureParts = {
    identify(_, context) {
      const page = pageOf(context)
      for (const mark of page.landmarks)
        if (mark.kind === 'link') page.state(typedAddresses).set(mark, mark.url)
    },
    link(link, _, context) {
      // The others are among the finished page's landmarks.
      if (link.origin !== 'pending') return
      const address: Address = {
        url: link.url,
        place: placeOf(context),
        isEmbedded: false,
        syntax: 'markdown',
        isMade: true,
      }
      link.url = current().address?.(address, pageOf(context)) ?? link.url
    },
    finish(_, context) {
      const page = pageOf(context)
      const visitor = current()
      if (visitor.address) visitAddresses(page, visitor.address, attributes)
      visitor.page?.(page)
    },
  }
  return defineFeature({ name: 'visiting', setup: () => parts })()
}

function visitAddresses(page: Page, visit: AddressVisitor, attributes: LinkAttributes): void {
  for (const mark of page.landmarks) {
    if (mark.kind === 'html') visitHtml(page, mark, visit, attributes)
    else if ((mark.kind === 'link' || mark.kind === 'image') && mark.url) {
      const url = visit(
        {
          url: mark.url,
          place: mark.place,
          isEmbedded: mark.kind === 'image',
          syntax: 'markdown',
          ...(mark.kind === 'link' && isMade(mark, page.state(typedAddresses).get(mark)) && { isMade: true }),
        },
        page,
      )
      if (url !== undefined) mark.url = url
    }
  }
}

/** A label becomes another file's address, while a link that is only rebased or given an id keeps its file's name. */
function isMade({ isOurs, url }: LinkLandmark, written: string | undefined): boolean {
  const fileOf = (address = '') => posix.basename(address.split(/[?#]/, 1).join(''))
  return isOurs || (url !== written && fileOf(url) !== fileOf(written))
}

function visitHtml(page: Page, mark: HtmlLandmark, visit: AddressVisitor, attributes: LinkAttributes): void {
  const editor = new HtmlEditor(mark)
  for (const tag of htmlTags(editor.html)) {
    for (const [name, { value, start }] of tag.attributes) {
      const isOwn = Object.hasOwn(attributes, tag.name) && attributes[tag.name]?.includes(name)
      const isAddress = isOwn || URL_ATTRIBUTES.has(name) || (name === 'data' && tag.name === 'object')
      // In JSX, braces hold an expression.
      if (!isAddress || editor.html[start] === '{') continue
      const written = page.host.decodeEntities(value).trim()
      const isEmbedded = !isOwn && name !== 'href' && !SHOWS_PAGES.has(tag.name)
      const rewrite = (url: string) =>
        visit({ url, place: editor.placeOf(tag), isEmbedded, syntax: 'html', tag: tag.name }, page) ?? url
      const rewritten = name === 'srcset' ? written.replace(CANDIDATE, rewrite) : rewrite(written)
      if (rewritten !== written) editor.set(tag, name, rewritten)
    }
  }
  editor.write()
}
