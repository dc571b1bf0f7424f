import type { CompileContext, Extension, Token } from 'mdast-util-from-markdown'
import type { WrittenOption } from '#core'
import { type TreeNode, text, visit } from '../nodes.js'
import { type ParseState, parseStates } from './parse-state.js'
import { correctSpread } from './spread.js'

/** The images whose alt text holds our markup, as it was written. */
export const imagesWithMarkup: WeakSet<TreeNode> = new WeakSet()

type Entered = Parameters<CompileContext['enter']>[0]

/** Turns our tokens into the nodes of mdast-util-directive, with the markup as written in `data.markmoor`. */
export function fromMarkdownExtension(parseState: ParseState): Extension {
  const items = new Set<TreeNode>()
  // In a quote, the host counts the blank line after a body's list as one of its own.
  const quoted = new Set<TreeNode>()
  return {
    canContainEols: ['textDirective'],
    enter: {
      markmoorDirective(token) {
        const parent = stackOf(this).at(-1)
        if (parent?.type === 'listItem') items.add(parent)
        enterDirective(this, token)
        const stack = stackOf(this)
        if (stack.some(({ type }) => type === 'blockquote') && !stack.some((node) => quoted.has(node)))
          quoted.add(stack.at(-1) as TreeNode)
      },
      markmoorRole: enterRole,
      markmoorSuffix() {
        this.buffer()
      },
    },
    exit: {
      markmoorDirective(token) {
        this.exit(token)
      },
      markmoorRole: exitRole,
      markmoorSuffix: exitSuffix,
    },
    transforms: [
      (tree) => {
        for (const directive of quoted)
          visit(directive, (node) => node.type === 'list' && correctSpread(node))
        items.forEach(correctSpread)
        parseStates.set(tree as TreeNode, parseState)
      },
    ],
  }
}

function stackOf(context: CompileContext): TreeNode[] {
  return context.stack as TreeNode[]
}

function attributesOf(options: readonly WrittenOption[]): Record<string, string> {
  return Object.fromEntries(options.map(({ name, value }) => [name, value]))
}

function enterDirective(context: CompileContext, token: Token): void {
  const call = token._markmoor?.directive
  if (!call) return
  const isContainer = call.fence !== undefined
  const label = call.argument ? [text(call.argument)] : []
  const node: TreeNode = {
    type: isContainer ? 'containerDirective' : 'leafDirective',
    name: call.name,
    attributes: attributesOf(call.options),
    children:
      isContainer && call.argument
        ? [{ type: 'paragraph', data: { directiveLabel: true }, children: label }]
        : label,
    data: { markmoor: { directive: call } },
  }
  context.enter(node as Entered, token)
}

function enterRole(this: CompileContext, token: Token): undefined {
  const call = token._markmoor?.role
  if (!call) return
  const node: TreeNode = {
    type: 'textDirective',
    name: call.name,
    attributes: attributesOf(call.options),
    children: [],
    data: { markmoor: { role: call } },
  }
  this.enter(node as Entered, token)
}

function exitRole(this: CompileContext, token: Token): undefined {
  const stack = stackOf(this)
  const node = stack.at(-1) as TreeNode
  const { role: call, hasLabel } = token._markmoor ?? {}
  this.exit(token)
  if (!call) return
  if (hasLabel && node.data?.markmoor) node.data.markmoor.hasLabel = true
  else node.children = [text(call.text)]
  const image = stack.findLast(({ type }) => type === 'image')
  if (!image) return
  imagesWithMarkup.add(image)
  stack.at(-1)?.children?.pop()
  appendText(stack, call.source, node.position)
}

function exitSuffix(this: CompileContext, token: Token): undefined {
  this.resume()
  const stack = stackOf(this)
  const heading = stack.at(-1) as TreeNode
  const suffix = token._markmoor?.suffix
  if (heading.type !== 'heading') {
    appendText(stack, suffix?.source ?? '', { start: token.start, end: token.end })
    return
  }
  heading.data = { ...heading.data, markmoor: { suffix } }
  const last = heading.children?.at(-1)
  if (last?.type !== 'text' || last.value === undefined) return
  const kept = last.value.trimEnd()
  if (kept === '') heading.children?.pop()
  last.value = kept
}

function appendText(stack: TreeNode[], value: string, position: TreeNode['position']): void {
  const siblings = stack.at(-1)?.children
  const last = siblings?.at(-1)
  if (last?.type === 'text') last.value += value
  else siblings?.push({ ...text(value), position })
}
