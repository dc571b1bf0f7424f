// A node's position is no proof of its source. A plugin may have changed the node, or parsed it from another text.
import { decodeString } from 'micromark-util-decode-string'
import type { TreeNode } from '../nodes.js'

/** The letters and digits of a text, which smart punctuation and emoji leave as they are. */
export function lettersOf(text: string): string {
  // Emoji and signs such as ©, both as they are written and as a plugin shows them.
  const pictures = /:[\w+-]+:|\((?:c|r|tm)\)|\d\uFE0F?\u20E3|\p{Extended_Pictographic}/giu
  const word = /[\p{L}\p{N}]+/gu
  return text.replace(pictures, '').match(word)?.join('') ?? ''
}

/** The text in some nodes, with our roles as they were written. `withUrls` puts each address after its link's text. */
export function textIn(nodes: readonly TreeNode[], withUrls = false): string {
  let text = ''
  for (const { value, alt, url, children = [], data } of nodes) {
    const { role, hasLabel } = data?.markmoor ?? {}
    if (role && !hasLabel) text += role.source
    else text += (role?.source.slice(0, role.labelStart) ?? value ?? alt ?? '') + textIn(children, withUrls)
    if (withUrls && url) text += url
  }
  return text
}

/** Whether some Markdown has all the letters and digits of some nodes, in their order. */
export function hasWordsOf(markdown: string, nodes: readonly TreeNode[]): boolean {
  // An entity counts as written in code, and as its character elsewhere.
  const source = markdown.replace(/&#?\w+;/g, (entity) => entity + decodeString(entity))
  let at = 0
  for (const letter of lettersOf(textIn(nodes))) {
    at = source.indexOf(letter, at) + 1
    if (at === 0) return false
  }
  return true
}
