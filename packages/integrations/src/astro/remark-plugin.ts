import type { Message } from '#core'
import { textOf } from '#site'
import { boxesToDirectives } from '../shared/remark-boxes.js'
import { attachTo } from '../shared/remark-transform.js'
import { nodesOf } from '../shared/remark-tree.js'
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
    const transform = attachTo(this, config, hasMath)
    return (tree, file) => {
      const { path = '' } = file
      const unnamed = nodesOf(tree).filter(({ type, data }) => type === 'heading' && !data?.hProperties?.id)
      const { anchors, messages } = transform(tree, file, site.indexFor(path))
      boxesToDirectives()(tree)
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

/** Astro cuts the front matter off a page, or blanks it, so lines are counted anew from the page's end. */
function asWritten(messages: Message[], path: string, parsed: string): Message[] {
  if (messages.length === 0) return messages
  const countLines = (text: string) => text.trimEnd().split(/\r\n?|\n/).length
  const shift = Math.max(0, countLines(textOf(path) ?? parsed) - countLines(parsed))
  return messages.map((each) => (each.file === path ? { ...each, line: each.line + shift } : each))
}
