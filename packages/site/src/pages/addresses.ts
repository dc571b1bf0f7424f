import { HtmlEditor, type HtmlMark, htmlTags, type Page, type Place } from '#core'

/** The address of a link or an image. */
export interface Address {
  url: string
  place: Place
  /** Whether it is loaded into the page, and not followed. */
  isEmbedded: boolean
}

/** Sees an address, and may return another for it. */
export type AddressVisitor = (address: Address) => string | undefined

const URL_ATTRIBUTES = new Set(['href', 'src', 'poster'])

/** Visits every address of a finished page, those in raw HTML too. */
export function visitAddresses(page: Page, visit: AddressVisitor): void {
  for (const mark of page.landmarks) {
    if (mark.kind === 'html') visitHtml(page, mark, visit)
    else if ((mark.kind === 'link' || mark.kind === 'image') && mark.url) {
      const url = visit({ url: mark.url, place: mark.place, isEmbedded: mark.kind === 'image' })
      if (url !== undefined) mark.url = url
    }
  }
}

function visitHtml(page: Page, mark: HtmlMark, visit: AddressVisitor): void {
  const editor = new HtmlEditor(mark)
  for (const tag of htmlTags(editor.html)) {
    for (const [name, { value, start }] of tag.attributes) {
      // In JSX, braces hold an expression.
      if (!URL_ATTRIBUTES.has(name) || editor.html[start] === '{') continue
      const written = page.host.decodeEntities(value).trim()
      const url = visit({ url: written, place: editor.placeOf(tag), isEmbedded: name !== 'href' })
      if (url !== undefined) editor.set(tag, name, url)
    }
  }
  editor.write()
}
