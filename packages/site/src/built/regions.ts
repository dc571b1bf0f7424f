import type { Attributes } from './addresses.js'

/** The kinds of region that an element lies in, as bits. */
export type Within = number

const MAIN = 1
const ARTICLE = 2
const NAVIGATION = 4
const MARGIN = 8
const MACHINE = 16
const INERT = 32

const BY_TAG = new Map<string, Within>([
  ['main', MAIN],
  ['article', ARTICLE],
  ['nav', NAVIGATION],
  ['head', NAVIGATION],
  ['template', INERT],
  ...['header', 'footer', 'aside'].map((name) => [name, MARGIN] as const),
  ...['svg', 'pre', 'script', 'style', 'link', 'input', 'label', 'button', 'form', 'select'].map(
    (name) => [name, MACHINE] as const,
  ),
])

const BY_ROLE = new Map<string | undefined, Within>([
  ['main', MAIN],
  ['navigation', NAVIGATION],
  ['search', NAVIGATION],
  ['banner', MARGIN],
  ['contentinfo', MARGIN],
])

/** Follows the open elements of a page, to tell its content from its layout. */
export class Regions {
  private readonly outer: Within[] = []
  private within: Within = 0
  private seen: Within = 0

  /** Whether the browser leaves the present element out of the page. */
  get isInert(): boolean {
    return (this.within & INERT) !== 0
  }

  /** Whether ids here are for scripts and styles, as in a drawing, a control or highlighted code. */
  get hasMachineIds(): boolean {
    return (this.within & MACHINE) !== 0
  }

  open(name: string, { role, shadowrootmode }: Attributes): Within {
    this.outer.push(this.within)
    // A page may leave out the end of its head.
    if (name === 'body') this.within = 0
    if (shadowrootmode === undefined) this.within |= (BY_TAG.get(name) ?? 0) | (BY_ROLE.get(role) ?? 0)
    this.seen |= this.within
    return this.within
  }

  close(): void {
    this.within = this.outer.pop() ?? 0
  }

  /** Once the page is read: content is what lies in its main part, or else its articles, or else not in its margins. */
  isContent(within: Within): boolean {
    const marked = this.seen & MAIN || this.seen & ARTICLE
    return (within & NAVIGATION) === 0 && (marked ? (within & marked) !== 0 : (within & MARGIN) === 0)
  }
}
