import { type DirectiveCall, leavesColons, type RoleCall, type Syntax, type WrittenOption } from '#core'
import { bodyOf, type TreeNode, visit } from '../nodes.js'
import type { ParsedTree } from './parsed-tree.js'
import { quoteHead } from './quotes.js'

/** The call of a known directive: one that we have read, one in a node of remark-directive or remark-math, or a rule's for a quote or fence. */
export function directiveCallOf(
  node: TreeNode,
  parsed: ParsedTree,
  syntax: Syntax,
): DirectiveCall | undefined {
  const { type } = node
  if (type === 'code') return syntax.readFence(`${node.lang ?? ''} ${node.meta ?? ''}`, node.value ?? '')
  if (type === 'blockquote') return syntax.readQuote(() => quoteHead(node, parsed))
  if (type !== 'containerDirective' && type !== 'leafDirective' && type !== 'math') return undefined
  const name = node.name ?? type
  const directive = syntax.directive(name)
  const own = node.data?.markmoor?.directive
  if (own) return syntax.directive(name) ? own : undefined
  if (!directive || leavesColons(directive)) return undefined
  const source = parsed.sourceOf([node]) ?? ''
  if (type === 'math') {
    const text = node.value?.replace(/\r\n?/g, '\n') ?? ''
    return { name, spelling: 'tex', argument: '', options: [], text, textLine: 1, source }
  }
  if (!syntax.reads('directive')) return undefined

  const isLeaf = type === 'leafDirective'
  const label = isLeaf ? node : node.children?.find(({ data }) => data?.directiveLabel)
  const argument = markdownOf(label?.children, parsed)
  const call = {
    name,
    spelling: 'directive' as const,
    argument,
    options: optionsOf(node),
    text: '',
    textLine: 1,
    source,
  }
  if (isLeaf) return call
  if (directive.body !== 'markdown') return { ...call, text: markdownOf(bodyOf(node), parsed) }
  return { ...call, source: argument ? `${name}[${argument}]` : name, fence: ':' }
}

/** The call of a role: one that we have read, or one in a node of remark-directive or remark-math. */
export function roleCallOf(node: TreeNode, parsed: ParsedTree, syntax: Syntax): RoleCall | undefined {
  const { type, children } = node
  if (type !== 'textDirective' && type !== 'inlineMath') return undefined
  const own = node.data?.markmoor?.role
  if (own) return own
  const source = parsed.sourceOf([node]) ?? ''
  if (type === 'inlineMath')
    return { name: 'math', spelling: 'tex', text: node.value ?? '', options: [], source }
  // remark-directive makes a node of any word after a colon, as in `build:code`.
  if (!children?.length || !node.name || !syntax.reads('directive')) return undefined
  const text = markdownOf(children, parsed)
  return {
    name: node.name,
    spelling: 'directive',
    text,
    options: optionsOf(node),
    source,
    labelStart: node.name.length + 2,
  }
}

function optionsOf({ attributes }: TreeNode): WrittenOption[] {
  const pairs = Array.isArray(attributes) ? [] : Object.entries(attributes ?? {})
  return pairs.map(([name, value]) => ({ name: name === 'id' ? 'name' : name, value: value ?? '', line: 0 }))
}

function markdownOf(nodes: TreeNode[] | undefined, parsed: ParsedTree): string {
  let words = ''
  for (const node of nodes ?? []) {
    visit(node, ({ value = '' }) => {
      words += value
    })
  }
  return parsed.sourceOf(nodes ?? []) ?? words
}
