import type { Heading } from 'mdast'
import { directiveToMarkdown } from 'mdast-util-directive'
import { defaultHandlers, type Handle, type Options, type Unsafe } from 'mdast-util-to-markdown'
import { escapeRegExp, type Syntax, writeDirective } from '#core'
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
  return { handlers, unsafe: lookalikes(syntax) }
}

const heading: Handle = (node: Heading, parent, state, info) => {
  const suffix = (node as TreeNode).data?.markmoor?.suffix
  const value = `${node.children.length > 0 ? ' ' : ''}${suffix?.source}`
  const children = suffix ? [...node.children, { type: 'html' as const, value }] : node.children
  return defaultHandlers.heading({ ...node, children }, parent, state, info)
}

/** Text that would be read as our markup. Its author has escaped it, and so must the writer. */
function lookalikes({ directives, settings }: Syntax): Unsafe[] {
  const name = `(?:${[...directives.keys()].map(escapeRegExp).join('|')})(?![\\w-])`
  const [open, close] = settings.substitutionDelimiters
  const inText: Unsafe[] = [
    { character: ':', before: ':[\\w+.-]+', after: '`' },
    { character: '}', before: '\\{[\\w+.:-]+', after: '`' },
    { character: '|', before: '(?:^|[^\\w|])', after: '\\w(?:[\\w .-]*\\w)?\\|(?!\\w)' },
    { character: open.charAt(0), after: `${escapeRegExp(open.slice(1))} *[\\w.-]+ *${escapeRegExp(close)}` },
    { character: '_', before: '`' },
    { character: '\\', after: '(?:(?:eq)?ref|begin)\\{' },
    { character: '$', after: settings.dollars ? undefined : '\\$' },
  ]
  return [
    ...inText.map(
      (pattern): Unsafe => ({
        ...pattern,
        inConstruct: 'phrasing',
        notInConstruct: ['image', 'imageReference', 'destinationRaw', 'destinationLiteral', 'autolink'],
      }),
    ),
    { character: '{', after: '[:# .][^{}]*\\}\\s*$', inConstruct: 'headingAtx' },
    { character: ':', atBreak: true, after: `:+ *\\{?${name}` },
    { character: '.', atBreak: true, after: `\\. +(?:${name}::|\\|)` },
    { character: '(', atBreak: true, after: '[^()]+\\)=' },
  ]
}
