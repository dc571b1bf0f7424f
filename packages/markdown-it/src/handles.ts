import type { Token } from 'markdown-it'
import type {
  BlockLandmark,
  Element,
  HeadingLandmark,
  HeadingSuffix,
  HostContent,
  HtmlLandmark,
  LabelLandmark,
  LandmarkElement,
  LinkLandmark,
  Node,
  Place,
} from '#core'
import { InlineTokens } from './content/inline.js'
import type { Run } from './run.js'
import { noteOf } from './token-notes.js'
import { attributeOf, removeAttribute } from './tokens.js'
import { normalizeAddress, writeBlocks, writeInline } from './write.js'

/** What the handles of headings and other blocks share. */
class TokenElement implements LandmarkElement {
  readonly element: Element | undefined
  readonly id: string | undefined

  constructor(
    protected readonly token: Token,
    readonly place: Place,
    readonly labels: readonly LabelLandmark[],
  ) {
    this.element = noteOf(token)?.element
    this.id = attributeOf(token, 'id')
  }

  set(name: string, value: string): void {
    this.token.attrSet(name, value)
  }

  addClasses(classes: readonly string[]): void {
    if (classes.length > 0) this.token.attrJoin('class', classes.join(' '))
  }
}

/** The handle of a block or an element. */
export class TokenBlock extends TokenElement implements BlockLandmark {
  readonly kind = 'block' as const

  constructor(
    token: Token,
    place: Place,
    labels: readonly LabelLandmark[],
    readonly takesId: boolean,
  ) {
    super(token, place, labels)
  }
}

/** The handle of a heading's three tokens. */
export class TokenHeading extends TokenElement implements HeadingLandmark {
  readonly kind = 'heading' as const
  readonly level: number
  readonly title: HostContent
  readonly plainTitle: HostContent
  readonly markdown: string
  readonly suffix: HeadingSuffix | undefined

  constructor(
    private readonly run: Run,
    private readonly tokens: [open: Token, inline: Token, close: Token],
    place: Place,
    labels: readonly LabelLandmark[],
  ) {
    super(tokens[0], place, labels)
    const [open, { children, content }] = tokens
    this.level = Number(open.tag[1])
    this.title = this.plainTitle = new InlineTokens(run, children ?? [], content)
    this.markdown = this.element ? this.title.text() : content
    this.suffix = noteOf(open)?.suffix
  }

  setLevel(level: number): void {
    const [open, , close] = this.tokens
    open.tag = close.tag = `h${level}`
  }

  setTitle(nodes: Node[]): void {
    this.tokens[1].children = writeInline(this.run, nodes, this.place)
  }

  wrap(wrapper: Element): void {
    const [open, , close] = this.tokens
    const written = writeBlocks(this.run, [wrapper], this.place)
    this.run.replace(open, [...written.slice(0, 1), open])
    this.run.replace(close, [close, ...written.slice(1)])
  }
}

/** The handle of a link or an image. */
export class TokenLink implements LinkLandmark {
  readonly kind: 'link' | 'image'
  readonly isOurs: boolean
  readonly isEmpty: boolean
  private readonly attribute: string
  private address: string | undefined

  constructor(
    private readonly run: Run,
    private readonly token: Token,
    readonly place: Place,
    closesAtOnce: boolean,
  ) {
    this.kind = token.type === 'image' ? 'image' : 'link'
    this.attribute = this.kind === 'image' ? 'src' : 'href'
    this.address = attributeOf(token, this.attribute)
    this.isOurs = noteOf(token)?.element !== undefined
    this.isEmpty = this.kind === 'link' && closesAtOnce
  }

  get url(): string | undefined {
    return this.address
  }

  set url(url: string | undefined) {
    const address = url === undefined ? undefined : normalizeAddress(this.run, url)
    this.address = address
    if (address === undefined) removeAttribute(this.token, this.attribute)
    else this.token.attrSet(this.attribute, address)
  }

  isDefined(): boolean {
    return noteOf(this.token)?.isDefined ?? false
  }

  fill(nodes: Node[]): void {
    this.run.replace(this.token, [this.token, ...writeInline(this.run, nodes, this.place)])
  }
}

/** The handle of raw HTML. */
export class TokenHtml implements HtmlLandmark {
  readonly kind = 'html' as const

  constructor(
    private readonly run: Run,
    private readonly token: Token,
    readonly place: Place,
    private readonly siblings: Token[] | null,
  ) {}

  contentBefore(later: TokenHtml): HostContent | undefined {
    const { run, siblings, token } = this
    if (!siblings || siblings !== later.siblings) return undefined
    const start = siblings.indexOf(token) + 1
    return new InlineTokens(run, siblings.slice(start, siblings.indexOf(later.token, start)))
  }

  get html(): string {
    return this.token.content
  }

  set html(html: string) {
    this.token.content = html
  }
}
