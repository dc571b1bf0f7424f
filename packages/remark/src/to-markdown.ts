import type { Heading } from 'mdast'
import { directiveToMarkdown } from 'mdast-util-directive'
import { defaultHandlers, type Handle, type Options } from 'mdast-util-to-markdown'
import { type Syntax, writeDirective } from '#core'
import { lookalikes } from './lookalikes.js'
import { bodyOf, type TreeNode } from './nodes.js'

type Flow = Parameters<Parameters<Handle>[2]['containerFlow']>[0]

/** Lets mdast-util-to-markdown write our markup as it was written. Other directives are written as usual. */
export function toMarkdown(syntax: Syntax): Options {
  const usual = directiveToMarkdown().handlers as Record<string, Handle>
  const directive: Handle = (node: TreeNode, parent, state, info) => {
    const { directive: call, role } = node.data?.markmoor ?? {}
    if (role) return role.source
    if (!call) return usual[node.type]?.(node, parent, state, info) ?? ''
    const children = call.fence === undefined ? [] : bodyOf(node)
    return writeDirective(call, state.containerFlow({ type: 'root', children } as Flow, info))
  }
  const peek = (node: TreeNode) => node.data?.markmoor?.role?.source.charAt(0) ?? ':'
  const handler = Object.assign(directive, { peek })
  const handlers = { containerDirective: handler, leafDirective: handler, textDirective: handler, heading }
  return { handlers: syntax.settings.brackets ? { ...handlers, text } : handlers, unsafe: lookalikes(syntax) }
}

/** Where a backslash before a bracket starts math, a bracket that needs escaping is written as a character reference. */
const text: Handle = (node, parent, state, info) =>
  defaultHandlers
    .text(node, parent, state, info)
    .replace(/\\(.)/g, (pair, character) =>
      '[('.includes(character) ? `&#${character.charCodeAt(0)};` : pair,
    )

const heading: Handle = (node: Heading, parent, state, info) => {
  const suffix = (node as TreeNode).data?.markmoor?.suffix
  const value = `${node.children.length > 0 ? ' ' : ''}${suffix?.source}`
  const children = suffix ? [...node.children, { type: 'html' as const, value }] : node.children
  return defaultHandlers.heading({ ...node, children }, parent, state, info)
}
