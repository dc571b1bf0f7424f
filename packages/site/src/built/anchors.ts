import type { Anchor } from '#core'
import type { Attributes } from './addresses.js'
import type { Within } from './regions.js'

/** An id that a reader may have linked to. */
export interface HtmlAnchor {
  anchor: Anchor
  offset: number
  within: Within
}

const HEADING = /^h[1-6]$/

/** The sign of a permalink, such as `¶`. */
const NO_WORDS = /^[^\p{L}\p{N}]*$/u

type Place = Omit<HtmlAnchor, 'anchor'>

/** Gathers a page's anchors, and gives each heading its id and its words. */
export class AnchorCollector {
  readonly anchors: HtmlAnchor[] = []
  /** The words of the first `h1`, which need have no id. */
  firstTitle: string | undefined
  /** docutils and pandoc put a heading's id on the section that it starts. */
  private section: HtmlAnchor | undefined
  private heading: { name: string; text: string; owner: HtmlAnchor | undefined } | undefined
  /** Where the words of an in-page link start within the heading's. */
  private linkStart: number | undefined

  open(name: string, attributes: Attributes, ids: readonly string[], { offset, within }: Place): void {
    const [first] = ids.map((id) => {
      const found: HtmlAnchor = { anchor: { id, kind: 'html' }, offset, within }
      this.anchors.push(found)
      return found
    })
    if (HEADING.test(name)) this.heading = { name, text: '', owner: first ?? this.section }
    else if (this.heading && name === 'a') {
      this.heading.owner ??= first
      if (attributes.href?.includes('#')) this.linkStart = this.heading.text.length
    }
    if (name === 'section' || (name === 'div' && /(?:^|\s)section(?:\s|$)/.test(attributes.class ?? '')))
      this.section = first
    else if (name !== 'span' && name !== 'a') this.section = undefined
  }

  text(text: string): void {
    if (this.heading) this.heading.text += text
  }

  close(name: string): void {
    const { heading, linkStart } = this
    if (!heading) return
    if (name === 'a') {
      if (linkStart !== undefined && NO_WORDS.test(heading.text.slice(linkStart)))
        heading.text = heading.text.slice(0, linkStart)
      this.linkStart = undefined
    }
    if (name !== heading.name) return
    const text = heading.text.replace(/\s+/g, ' ').trim()
    if (name === 'h1') this.firstTitle ??= text
    if (heading.owner)
      heading.owner.anchor = { id: heading.owner.anchor.id, kind: 'heading', text, level: Number(name[1]) }
    this.heading = undefined
  }
}
