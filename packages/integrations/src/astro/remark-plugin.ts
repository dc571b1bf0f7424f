import { createRequire } from 'node:module'
import type { Message, Results } from '#core'
import markmoor from '#remark'
import { textOf } from '#site'
import { boxesToDirectives } from '../shared/remark-boxes.js'
import { withoutPlainMath } from '../shared/remark-math.js'
import type { AstroSite } from './site.js'
import type { PageFile, TreeNode } from './types.js'

type Transform = (tree: TreeNode, file: PageFile) => void

/** The pages that have none of our markup, and so are Astro's alone. */
export const untouched: WeakSet<PageFile> = new WeakSet()

/**
 * Markmoor for the pages of a site.
 *
 * @param hasOwnIds Whether the options ask for no other ids than Astro's own.
 * @param hasMath Whether the site has a plugin that typesets math.
 */
export function remarkPlugin(
  site: AstroSite,
  hasOwnIds: boolean,
  hasMath: boolean,
): (this: unknown) => Transform {
  const { config } = site.options
  function remarkMarkmoor(this: unknown): Transform {
    const transform = Reflect.apply(markmoor, this, [hasMath ? config : { renderMath, ...config }]) as
      | Transform
      | undefined
    if (!transform)
      throw new Error('markmoor: the integration adds the remark plugin, so take it out of the config.')
    return (tree, file) => {
      const { path = '' } = file
      file.data.markmoor = { ...file.data.markmoor, site: site.indexFor(path) }
      const unnamed = nodesOf(tree).filter(({ type, data }) => type === 'heading' && !data?.hProperties?.id)
      if (hasMath && !config.numberAll) withoutPlainMath(tree, () => transform(tree, file))
      else transform(tree, file)
      boxesToDirectives()(tree)
      const { anchors, messages } = file.data.markmoor as Results
      const namesIds = anchors.some(({ custom, label }) => custom || label !== undefined)
      if (hasOwnIds && !namesIds && !file.data.astro?.isChangedByMarkmoor) {
        for (const { data } of unnamed) delete data?.hProperties?.id
        untouched.add(file)
      }
      // Layouts and components add ids that are not known here, so links within a page are left to `markmoor check`.
      const sure = messages.filter(({ code }) => code !== 'broken-link')
      if (path) site.report(path, asWritten(sure, path, String(file.value)))
    }
  }
  // Astro empties its content cache when the JSON of its config changes.
  return Object.assign(remarkMarkmoor, { toJSON: () => site.fingerprint })
}

function nodesOf(node: TreeNode): TreeNode[] {
  return [node, ...(node.children ?? []).flatMap(nodesOf)]
}

/** Astro cuts the front matter off a page, or blanks it, so lines are counted anew from the page's end. */
function asWritten(messages: Message[], path: string, parsed: string): Message[] {
  if (messages.length === 0) return messages
  const countLines = (text: string) => text.trimEnd().split(/\r\n?|\n/).length
  const shift = Math.max(0, countLines(textOf(path) ?? parsed) - countLines(parsed))
  return messages.map((each) => (each.file === path ? { ...each, line: each.line + shift } : each))
}

/** Astro has no renderer of its own, and MathML needs no stylesheet or fonts. */
function renderMath(tex: string, options: object): string {
  const katex: typeof import('katex').default = createRequire(import.meta.url)('katex')
  return katex.renderToString(tex, { ...options, output: 'mathml' })
}
