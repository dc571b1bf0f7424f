// All that the adapter knows of Docusaurus. Its own plugins run after ours, and would change or drop some of our output.
import type { VFile } from 'vfile'
import { isRelativeUrl } from '#core'
import { ELEMENT, type TreeNode, text } from '../nodes.js'
import { idOf } from '../tree/properties.js'
import type { Run } from '../tree/run.js'

/** Whether Docusaurus is compiling a page. */
export function isDocusaurus(file: VFile): boolean {
  return 'compilerName' in file.data
}

/** The front matter that Docusaurus has parsed. */
export function docusaurusFrontMatter({ data }: VFile): unknown {
  return data.frontMatter
}

/** Whether a page is Docusaurus', and its own plugins are yet to run. */
export function awaitsDocusaurus(root: TreeNode, file: VFile): boolean {
  const hasItsId = ({ type, data }: TreeNode) => type === 'heading' && data !== undefined && 'id' in data
  return isDocusaurus(file) && !('contentTitle' in file.data) && !root.children?.some(hasItsId)
}

/** Puts ids, images and code in the forms that Docusaurus keeps. */
export function fitDocusaurus(run: Run, parent: TreeNode): void {
  if (!parent.children) return
  const isLink = parent.type === 'link' || parent.type === 'linkReference'
  parent.children = parent.children.flatMap((node) => {
    fitDocusaurus(run, node)
    if (node.type === 'heading') return fitHeading(node)
    const id = idOf(node)
    const isOurs = id !== undefined && run.page.ids.records.get(id)?.kind !== 'html'
    // The parts of lists, tables and figures, beside which no `a` may stand.
    const parts = /^(?:li|d[dt]|t[dhr]|t(?:head|body|foot)|(?:fig)?caption|summary)$/
    const keepsId = !isOurs || isLink || node.type === 'link' || parts.test(node.data?.hName ?? '')
    const anchor = keepsId ? undefined : takeId(node)
    return [...(anchor ? [anchor] : []), run.notes.has(node) ? fitElement(node) : node]
  })
}

function fitElement(node: TreeNode): TreeNode {
  if (node.type === 'image' && isLocal(node.url ?? '')) return inBox(node)
  return node.type === ELEMENT && node.data?.hName === 'code' ? asPlainCode(node) : node
}

/** The theme makes a block of any `code` that holds an element, unless the page has written it as JSX. */
function asPlainCode({ children = [], data }: TreeNode): TreeNode {
  const attributes = [
    {
      type: 'mdxJsxAttribute',
      name: 'className',
      value: [data?.hProperties?.className ?? []].flat().join(' '),
    },
  ]
  return { type: 'mdxJsxTextElement', name: 'code', attributes, children, data: { _mdxExplicitJsx: true } }
}

/** Docusaurus drops the id of a title, and slugs any other again unless it is written as `{#id}`. */
function fitHeading(heading: TreeNode): TreeNode {
  const id = idOf(heading)
  if (id === undefined || (heading.depth !== 1 && /^[\w-]+$/.test(id))) return heading
  const anchor = takeId(heading) as TreeNode
  if (heading.depth === 1) heading.children?.unshift(anchor)
  else heading.children?.push(text(`{#${id}}`))
  return heading
}

/** Moves a node's id to an empty `a`. Docusaurus' check of links knows the ids of no other element. */
function takeId(node: TreeNode): TreeNode | undefined {
  const properties = node.data?.hProperties
  if (typeof properties?.id !== 'string') return undefined
  const { id } = properties
  delete properties.id
  return { type: ELEMENT, children: [], data: { hName: 'a', hProperties: { id } } }
}

function isLocal(url: string): boolean {
  return isRelativeUrl(url) || /^\/(?!\/)/.test(url)
}

/** Docusaurus writes a local image anew, without its attributes. */
function inBox(image: TreeNode): TreeNode {
  const { className = [], width, style = '' } = image.data?.hProperties ?? {}
  const size = `${width ? `width: ${width}px;` : ''}${String(style).replace(/\s*height:[^;]*;/, '')}`
  const classes = [className].flat().map(String)
  if (classes.length === 0 && !size) return image
  const hProperties = { className: ['image-box', ...classes], style: size || undefined }
  return { type: ELEMENT, children: [image], data: { hName: 'span', hProperties } }
}
