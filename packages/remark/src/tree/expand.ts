import {
  type DirectiveUse,
  excerptSource,
  expandDirective,
  expandLoneRole,
  expandRole,
  knowsRole,
  linesBelow,
  type RoleCall,
  reportStrayDirectives,
  reportUnknownFence,
  trimsOf,
  withoutLinks,
} from '#core'
import { bodyOf, HOLDS_TEXT, type TreeNode } from '../nodes.js'
import { imagesWithMarkup } from '../read/from-markdown.js'
import { roleCallOf } from './calls.js'
import { Nodes } from './content.js'
import { isDefinition } from './definitions.js'
import { readHeading } from './heading.js'
import type { ParsedTree } from './parsed-tree.js'
import { quoteBody } from './quotes.js'
import type { Run } from './run.js'
import { writeNodes } from './write.js'

/** Runs the roles and directives among some nodes, in order. */
export function expandNodes(run: Run, parsed: ParsedTree, nodes: TreeNode[]): TreeNode[] {
  const { page } = run
  const expanded: TreeNode[] = []
  const { linkDepth } = run
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as TreeNode
    const { type, value = '' } = node
    // An author's own `<a>` holds the nodes after it, up to its end tag.
    if (type === 'html' && /^<\/?a(?:\s[^<]*)?>$/i.test(value))
      run.linkDepth = linkDepth + Number(value[1] !== '/')
    const use = type === 'text' ? undefined : run.uses.get(node)
    const call = type === 'text' ? undefined : roleCallOf(node, parsed, page.syntax)
    const blocks = type === 'paragraph' ? runLoneRole(run, parsed, node) : undefined
    if (use)
      for (const each of runDirective(run, parsed, node, use, nextShown(nodes, index))) expanded.push(each)
    else if (blocks) for (const each of blocks) expanded.push(each)
    else if (call && knowsRole(page, call)) {
      const trims = trimsOf(page, call)
      const [before, after] = [expanded.at(-1), nodes[index + 1]]
      if (trims?.before && nodes[index - 1]?.type === 'text' && before) before.value = before.value?.trimEnd()
      if (trims?.after && after?.type === 'text') after.value = after.value?.trimStart()
      for (const each of runRole(run, parsed, node, call)) expanded.push(each)
    } else if (call && node.data?.markmoor)
      for (const each of parseAgain(run, parsed, node, call.source)) append(expanded, each)
    else {
      if (type !== 'text') expandWithin(run, parsed, node)
      // Positions in another text would mislead later plugins. The notes keep the places.
      if (parsed.source !== page.source) node.position = undefined
      append(expanded, node)
    }
  }
  run.linkDepth = linkDepth
  return expanded
}

/** Blocks as content. Their definitions go to the page's end. */
export function expandBlocks(run: Run, parsed: ParsedTree, nodes: TreeNode[]): Nodes {
  const blocks: TreeNode[] = []
  for (const node of expandNodes(run, parsed, nodes))
    (isDefinition(node) ? run.definitions.moved : blocks).push(node)
  return new Nodes(run, blocks, false)
}

/** The node after a directive. Definitions show nothing where they stand, so they part no directives. */
function nextShown(nodes: readonly TreeNode[], index: number): TreeNode | undefined {
  let next = index + 1
  while (nodes[next] && isDefinition(nodes[next] as TreeNode)) next++
  return nodes[next]
}

function runDirective(
  run: Run,
  parsed: ParsedTree,
  node: TreeNode,
  use: DirectiveUse,
  after: TreeNode | undefined,
): TreeNode[] {
  const body =
    use.call.fence === undefined
      ? []
      : node.type === 'blockquote'
        ? quoteBody(run, parsed, node)
        : bodyOf(node)
  const nodes = expandDirective(
    run.page,
    use,
    () => expandBlocks(run, parsed, body),
    after && run.uses.get(after),
  )
  return positioned(run, parsed, node, writeNodes(run, nodes, use.place, true))
}

function runRole(run: Run, parsed: ParsedTree, node: TreeNode, call: RoleCall): TreeNode[] {
  const place = parsed.placeOf(node)
  const label = () => new Nodes(run, expandNodes(run, parsed, node.children ?? []), true)
  const expanded = expandRole(run.page, call, place, node.data?.markmoor?.hasLabel ? label : undefined)
  const nodes = run.linkDepth > 0 ? withoutLinks(expanded) : expanded
  return positioned(run, parsed, node, writeNodes(run, nodes, place, false))
}

/** The blocks that take the place of a paragraph with one role in it, if that role gives any. */
function runLoneRole(run: Run, parsed: ParsedTree, paragraph: TreeNode): TreeNode[] | undefined {
  const only = paragraph.children?.length === 1 ? paragraph.children[0] : undefined
  const call = only && roleCallOf(only, parsed, run.page.syntax)
  if (!call) return undefined
  const place = parsed.placeOf(paragraph)
  const nodes = expandLoneRole(run.page, call, place)
  return nodes && positioned(run, parsed, paragraph, writeNodes(run, nodes, place, true))
}

function positioned(run: Run, parsed: ParsedTree, { position }: TreeNode, written: TreeNode[]): TreeNode[] {
  if (parsed.source === run.page.source) for (const node of written) node.position ??= position
  return written
}

/** What the host makes of some Markdown that starts at a node, now that the page knows all its names. */
function parseAgain(run: Run, parsed: ParsedTree, start: TreeNode, markdown: string): TreeNode[] {
  return (run.page.host.parseInline(markdown, excerptSource(parsed.placeOf(start), 0)) as Nodes).take()
}

/** Keeps text in one node, as the bare host has it. */
function append(nodes: TreeNode[], node: TreeNode): void {
  const last = node.type === 'text' ? nodes.at(-1) : undefined
  if (last?.type !== 'text' || last.data || node.data) nodes.push(node)
  else
    nodes[nodes.length - 1] = { ...last, value: `${last.value}${node.value}`, position: spanning(last, node) }
}

function spanning({ position: first }: TreeNode, { position: last }: TreeNode): TreeNode['position'] {
  return first && last ? { start: first.start, end: last.end } : first
}

function expandWithin(run: Run, parsed: ParsedTree, node: TreeNode): void {
  const { page } = run
  const { type, children } = node
  if (type === 'heading') readHeading(run, parsed, node)
  else if (parsed.source !== page.source) run.note(node, { place: parsed.placeOf(node) })

  if (type === 'paragraph') reportParagraph(run, parsed, node)
  else if (type === 'code' && node.lang?.startsWith('{'))
    reportUnknownFence(page, node.lang, parsed.placeOf(node))
  else if (node.alt && imagesWithMarkup.has(node)) {
    node.alt = page.host.parseInline(node.alt, excerptSource(parsed.placeOf(node), 2)).text()
  }
  // Most nodes hold words alone, in which nothing can run.
  if (!children || (children.length === 1 && children[0]?.type === 'text' && isAsParsed(run, parsed))) return
  const late =
    run.definitions.mayBeLate && HOLDS_TEXT.test(type) && children.some((child) => hasLateLabel(run, child))
  const markdown = late ? parsed.sourceOf(children) : undefined
  const step = Number(type === 'link' || type === 'linkReference')
  run.linkDepth += step
  node.children = markdown
    ? parseAgain(run, parsed, children[0] as TreeNode, markdown)
    : expandNodes(run, parsed, children)
  run.linkDepth -= step
}

/** Whether a text node stays as it is: it is the page's own, and no included file can have made a link of it. */
function isAsParsed({ page, definitions }: Run, { source }: ParsedTree): boolean {
  return source === page.source && !definitions.mayBeLate
}

function reportParagraph({ page }: Run, parsed: ParsedTree, paragraph: TreeNode): void {
  if (
    !parsed.hasDoubleColon ||
    !paragraph.children?.some(({ type, value }) => type === 'text' && value?.includes(':'))
  )
    return
  if (!parsed.textAt([paragraph])?.includes('::')) return
  reportStrayDirectives(page, parsed.sourceOf([paragraph]) ?? '', (line) =>
    linesBelow(parsed.placeOf(paragraph), line),
  )
}

/** Whether a node's text has a label in brackets that an included file has defined since it was parsed. */
function hasLateLabel(run: Run, node: TreeNode): boolean {
  if (node.type !== 'text') return node.children?.some((child) => hasLateLabel(run, child)) ?? false
  return [...(node.value ?? '').matchAll(/\[([^[\]]+)\]/g)].some(([, label = '']) =>
    run.definitions.find(label),
  )
}
