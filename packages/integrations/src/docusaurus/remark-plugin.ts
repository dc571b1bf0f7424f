import { createRequire } from 'node:module'
import type { Message, Options, Results } from '#core'
import markmoor from '#remark'
import { boxesToDirectives } from '../shared/remark-boxes.js'
import { withoutPlainMath } from '../shared/remark-math.js'
import { leaveIdsToDocusaurus, nodesOf } from './headings.js'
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
    const { config } = integration
    const hasMath = namesAny(/math|katex/i, own)
    const options: Options = hasMath ? config : { renderMath, ...config }
    const transform = Reflect.apply(markmoor, this, [options]) as Transform | undefined
    if (!transform)
      throw new Error('markmoor: withMarkmoor adds the remark plugin, so take it out of the config.')

    return (tree, file) => {
      file.data.markmoor = { ...file.data.markmoor, site: integration.indexFor(file.path) }
      if (hasMath && !config.numberAll) withoutPlainMath(tree, () => transform(tree, file))
      else transform(tree, file)
      const results = file.data.markmoor as Results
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

/** Docusaurus has no renderer of its own, and MathML needs no stylesheet or fonts. */
function renderMath(tex: string, options: object): string {
  const katex = createRequire(import.meta.url)('katex') as typeof import('katex').default
  return katex.renderToString(tex, { ...options, output: 'mathml' })
}
