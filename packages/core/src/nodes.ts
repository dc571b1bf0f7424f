import type { Content, HostContent } from './content.js'
import type { FinishedPage } from './define/contexts.js'

/** An HTML element. The adapters write it as the host's own heading, link, image and so on. */
export interface Element {
  readonly type: 'element'
  tag: string
  attributes: Record<string, string>
  children: Node[]
  /** Makes the element something that references can point to. */
  target?: TargetSpec
}

/** How references see an element. */
export interface TargetSpec {
  /** The label by which references find it. */
  name?: string | undefined
  /** Its id, without the site's prefix. Default: made from `name`. */
  id?: string | undefined
  /** What a reference with no text of its own shows. */
  title?: Output
  /** What it is counted among: `figure`, `table`, `code` or `equation`. */
  sequence?: Sequence | undefined
  /** A number of its own, in place of the next in `sequence`. */
  number?: string | undefined
}

/** The kinds of things that are numbered. */
export type Sequence = 'figure' | 'table' | 'code' | 'equation' | 'section'

/** A block of code, which goes through the host's highlighter. */
export interface CodeBlock {
  readonly type: 'code'
  text: string
  language: string
  /** What follows the language on a fence, for the highlighter. */
  meta: string
}

/** HTML that goes into the page as it is. */
export interface RawHtml {
  readonly type: 'html'
  value: string
  /** Made by the site's own code, so it is written even where the host drops authors' HTML. */
  trusted: boolean
  /** Its words, for ids and tables of contents. */
  text?: string
}

/** Stands for output that needs the whole page to be known. */
export interface Pending {
  readonly type: 'pending'
  fill: (page: FinishedPage) => Output
  /** Stands in for the output in a heading's id. */
  text: string
}

/** Gives the block after it a name or classes. */
export interface Label {
  readonly type: 'label'
  name?: string | undefined
  classes?: readonly string[] | undefined
}

/** A piece of a page. A string is always text, never HTML. */
export type Node = string | Element | Content | CodeBlock | RawHtml | Pending | Label

/** What a role or directive returns: nodes, nested freely. `null`, `undefined` and `false` are skipped. */
export type Output = Node | null | undefined | false | readonly Output[]

/** An element's attributes. A list is joined by spaces, and an attribute with no value is left out. */
export type Attributes = Record<
  string,
  string | number | boolean | undefined | readonly (string | false | undefined)[]
>

/** Makes an element: `h('p', { class: 'lead' }, 'Hello')`. */
export function h(tag: string, attributes: Attributes = {}, ...children: Output[]): Element {
  const written: Record<string, string> = {}
  for (const name of Object.keys(attributes)) {
    const value = attributes[name]
    if (value === undefined || value === false) continue
    if (typeof value !== 'object') written[name] = value === true ? '' : String(value)
    else if (value.some(Boolean)) written[name] = value.filter(Boolean).join(' ')
  }
  return { type: 'element', tag, attributes: written, children: flatten(children) }
}

/** Makes an element something that references can point to and that can have a number. */
export function target(element: Element, spec: TargetSpec): Element {
  const { type, tag, attributes, children } = element
  return { type, tag, attributes, children, target: { ...element.target, ...spec } }
}

/** Makes a block of code. */
export function codeBlock(text: string, language = '', meta = ''): CodeBlock {
  return { type: 'code', text, language, meta }
}

/** Makes HTML that is not escaped. Never pass it an author's text unless `allowRaw` is on. */
export function rawHtml(value: string): RawHtml {
  return { type: 'html', value, trusted: false }
}

/** Makes a node that `fill` replaces once every id and number of the page is known. */
export function pending(fill: (page: FinishedPage) => Output, text = ''): Pending {
  return { type: 'pending', fill, text }
}

/** Makes a node that gives the block after it a name or classes. */
export function label(spec: Omit<Label, 'type'>): Label {
  return { type: 'label', ...spec }
}

const NODE_TYPES = new Set(['element', 'content', 'code', 'html', 'pending', 'label'])

/** Turns output into a flat list, and throws on what is no node. */
export function flatten(output: Output, nodes: Node[] = []): Node[] {
  if (Array.isArray(output)) for (const part of output) flatten(part, nodes)
  else if (typeof output === 'number') nodes.push(String(output))
  else if (!output) return nodes
  else if (typeof output === 'string' || NODE_TYPES.has((output as Element).type)) nodes.push(output as Node)
  else if (output instanceof Promise) throw new TypeError('it returned a promise, but must be synchronous')
  else throw new TypeError('it returned something that is neither text nor a node made by h()')
  return nodes
}

/** Narrows a node to an element. */
export function isElement(node: Node | undefined): node is Element {
  return typeof node === 'object' && node.type === 'element'
}

const BLOCK_TAGS = new Set(
  `address article aside blockquote caption col colgroup dd details div dl dt fieldset figcaption figure footer
  form h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section summary table tbody td tfoot th thead tr ul`.split(
    /\s+/,
  ),
)
const TEXT_HOLDERS = /^(?:p|h[1-6]|pre|summary|caption|dt)$/

/** Whether a node stands among blocks, as opposed to within a line. */
export function isBlock(node: Node): boolean {
  if (typeof node === 'string') return false
  if (node.type === 'content') return !node.isInline
  if (node.type !== 'element') return true
  // `del`, `ins` and `a` are blocks when they hold blocks.
  return BLOCK_TAGS.has(node.tag) || node.children.some(isAlwaysBlock)
}

function isAlwaysBlock(node: Node): boolean {
  return typeof node !== 'string' && node.type !== 'pending' && node.type !== 'html' && isBlock(node)
}

/** Whether an element's children may be blocks. */
export function holdsBlocks(element: Element): boolean {
  return isBlock(element) && !TEXT_HOLDERS.test(element.tag)
}

/** Whether an element has no closing tag. */
export function isVoid(element: Element): boolean {
  return /^(?:area|br|col|embed|hr|img|input|source|track|wbr)$/.test(element.tag)
}

/** The text of a `script` or `style`, in which HTML has no entities. What could end it gets the language's own escape. */
export function rawTextOf({ tag, children }: Element): string | undefined {
  if (tag === 'script') return textOf(children).replace(/<(?=\/script|!--)/gi, '\\u003C')
  return tag === 'style' ? textOf(children).replace(/<(?=[/!a-z])/gi, '\\3C ') : undefined
}

/** The words of some output. */
export function textOf(output: Output): string {
  return flatten(output)
    .map((node) => {
      if (typeof node === 'string') return node
      if (node.type === 'content') return node.text()
      if (node.type === 'element') return textOf(node.children)
      return 'text' in node ? (node.text ?? '') : ''
    })
    .join('')
}

/** Some nodes for the inside of a link, since HTML has no links within links. */
export function withoutLinks(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (typeof node === 'string') return [node]
    if (node.type === 'content') return [(node as HostContent).hasLink() ? node.asTitle() : node]
    if (node.type !== 'element') return [node]
    const children = withoutLinks(node.children)
    return node.tag === 'a' ? children : [{ ...node, children }]
  })
}

/** A copy of some output that can stand inside a link. */
export function asTitle(output: Output): Node[] {
  return flatten(output).flatMap((node): Node[] => {
    if (typeof node === 'string') return [node]
    if (node.type === 'content') return [node.asTitle()]
    if (node.type !== 'element') return flatten(textOf(node))
    const children = asTitle(node.children)
    return node.tag === 'a' ? children : [h(node.tag, { ...node.attributes, id: undefined }, children)]
  })
}
