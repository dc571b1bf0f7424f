import type { ElementContent, Properties, RootContent } from 'hast'
import { find, html, svg } from 'property-information'
import { propertyValue } from '../tree/properties.js'

/** As much of the DOM as is read here. */
interface DomNode {
  readonly nodeType: number
  readonly nodeValue: string
  readonly localName: string
  readonly namespaceURI: string
  readonly attributes: Iterable<{ name: string; value: string }>
  readonly childNodes: Iterable<DomNode>
}

declare const document: { createElement(tag: 'template'): { innerHTML: string; content: DomNode } }

const ELEMENT_NODE = 1
const TEXT_NODE = 3

/** Parses a math renderer's output with the browser's own parser. A template runs and loads nothing. */
export function parseHtml(source: string): RootContent[] {
  const template = document.createElement('template')
  template.innerHTML = source
  return childrenOf(template.content)
}

function childrenOf({ childNodes }: DomNode): ElementContent[] {
  return [...childNodes].flatMap((node): ElementContent | [] => {
    if (node.nodeType === TEXT_NODE) return { type: 'text', value: node.nodeValue }
    if (node.nodeType !== ELEMENT_NODE) return []
    const properties: Properties = {}
    for (const { name, value } of node.attributes) {
      const info = find(node.namespaceURI.endsWith('svg') ? svg : html, name)
      properties[info.property] = propertyValue(info, value)
    }
    return { type: 'element', tagName: node.localName, properties, children: childrenOf(node) }
  })
}
