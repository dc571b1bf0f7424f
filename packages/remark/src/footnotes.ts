// remark-rehype makes the ids of footnotes, and takes no prefix for one file. So they are changed in its tree.
import type { Nodes, Properties } from 'hast'
import type { Processor } from 'unified'
import type { VFile } from 'vfile'
import type { Page } from '#core'

/** The pages with a prefix whose footnotes are yet to be written. */
const waiting = new WeakMap<VFile, Page>()

/** Has a page's footnotes get its prefix, if it has one. */
export function notePrefix(file: VFile, page: Page): void {
  if (page.ids.slugger.prefix) waiting.set(file, page)
  else waiting.delete(file)
}

/**
 * Looks for footnotes after each later plugin, since any of them may be the one that makes HTML. The pipeline's
 * end would be too late: a sanitiser must see the final ids, and MDX ends with a program.
 */
export function prefixFootnotes({ transformers }: Processor): void {
  const { use } = transformers
  transformers.use = (transformer) => {
    use(transformer)
    return use(prefixIfWritten)
  }
}

function prefixIfWritten(tree: Nodes, file: VFile): undefined {
  const page = waiting.get(file)
  const section = page && tree.type === 'root' && tree.children.findLast(({ type }) => type === 'element')
  if (!section || !('properties' in section) || !section.properties.dataFootnotes) return
  waiting.delete(file)

  const elements = propertiesIn(tree)
  const links = elements.filter((each) => 'dataFootnoteRef' in each || 'dataFootnoteBackref' in each)
  // Each id of the footnotes is one that their links lead to, or are described by.
  const hostIds = new Set(
    links.flatMap(({ href, ariaDescribedBy }) => [String(href).slice(1), ariaDescribedBy].flat()),
  )
  const renamed = (id: unknown) => page.ids.idOfFootnote(String(id))
  for (const each of [...links, ...propertiesIn(section)])
    if (each.id && hostIds.has(String(each.id))) each.id = renamed(each.id)
  for (const link of links) {
    link.href = `#${renamed(String(link.href).slice(1))}`
    if (Array.isArray(link.ariaDescribedBy)) link.ariaDescribedBy = link.ariaDescribedBy.map(renamed)
  }
}

/** The properties of all elements in a tree. */
function propertiesIn(top: Nodes): Properties[] {
  const nodes = [top]
  for (const node of nodes) if ('children' in node) for (const child of node.children) nodes.push(child)
  return nodes.filter((node) => node.type === 'element').map((node) => node.properties)
}
