// The remark plugin, as the generators that are built on remark run it.
import { createRequire } from 'node:module'
import type { Options, Results, SiteIndex } from '#core'
import markmoor from '#remark'
import { withoutPlainMath } from './remark-math.js'

type Tree = Parameters<typeof withoutPlainMath>[0]
type File = { data: { markmoor?: object | undefined } }

/**
 * Adds Markmoor to a processor, and gives the function that runs it on a page.
 *
 * @param hasMath Whether the site has a plugin that typesets math.
 */
export function attachTo(
  processor: unknown,
  config: Options,
  hasMath: boolean,
): (tree: Tree, file: File, site: SiteIndex | undefined) => Results {
  const options: Options = hasMath ? config : { renderMath, ...config }
  const transform = Reflect.apply(markmoor, processor, [options]) as
    | ((tree: Tree, file: File) => void)
    | undefined
  if (!transform)
    throw new Error('markmoor: the integration adds the remark plugin, so take it out of the config.')
  return (tree, file, site) => {
    file.data.markmoor = { ...file.data.markmoor, site }
    if (hasMath && !config.numberAll) withoutPlainMath(tree, () => transform(tree, file))
    else transform(tree, file)
    return file.data.markmoor as Results
  }
}

/** For a site with no renderer of its own: MathML needs no stylesheet or fonts. */
function renderMath(tex: string, options: object): string {
  const katex: typeof import('katex').default = createRequire(import.meta.url)('katex')
  return katex.renderToString(tex, { ...options, output: 'mathml' })
}
