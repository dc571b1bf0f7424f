import type { Message } from '#core'
import { boxesToDirectives } from '../shared/remark-boxes.js'
import { attachTo } from '../shared/remark-transform.js'
import { nodesOf } from '../shared/remark-tree.js'
import { leaveIdsToDocusaurus } from './headings.js'
import type { Integration } from './integration.js'
import type { MdxOptions, TreeNode } from './types.js'

interface PageFile {
  path: string
  data: { markmoor?: object }
}

type Transform = (tree: TreeNode, file: PageFile) => void

/** Markmoor for one content plugin, whose other plugins are in `own`. */
export function remarkPlugin(
  integrationOf: () => Integration,
  own: MdxOptions,
): (this: unknown) => Transform {
  return function () {
    const integration = integrationOf()
    const transform = attachTo(this, integration.config, namesAny(/math|katex/i, own))

    return (tree, file) => {
      const results = transform(tree, file, integration.indexFor(file.path))
      leaveIdsToDocusaurus(tree, results, integration.hasOwnIds)
      boxesToDirectives()(tree)
      // Docusaurus checks links itself, and knows the ids that partials and components bring.
      const mayLackIds = !integration.isPage(file.path) || nodesOf(tree).some(isComponent)
      const isSure = ({ code }: Message) => !(mayLackIds && code === 'broken-link')
      integration.report(file.path, results, results.messages.filter(isSure))
    }
  }
}

function isComponent(node: TreeNode): boolean {
  return node.type.startsWith('mdxJsx') && /^[A-Z]/.test(String((node as { name?: string }).name))
}

function namesAny(pattern: RegExp, own: MdxOptions): boolean {
  return [
    own.beforeDefaultRemarkPlugins,
    own.remarkPlugins,
    own.beforeDefaultRehypePlugins,
    own.rehypePlugins,
  ]
    .flat(2)
    .some((plugin) => typeof plugin === 'function' && pattern.test(plugin.name))
}
