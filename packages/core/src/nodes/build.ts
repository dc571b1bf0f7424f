import type {
  CodeBlock,
  Element,
  FinishedPage,
  Label,
  Node,
  Output,
  Pending,
  RawHtml,
  TargetSpec,
  WantedId,
} from './nodes.js'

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
export function pending(fill: (page: FinishedPage) => Output, text = '', ids?: readonly WantedId[]): Pending {
  return { type: 'pending', fill, text, ...(ids && { ids }) }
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
