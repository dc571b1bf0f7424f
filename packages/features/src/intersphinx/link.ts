import { type Context, h, type Output } from '#markmoor'
import type { Projects, Search } from './projects.js'

/** A link to what must be in another project. What is not there keeps its words, and is reported. */
export function linkOrReport(projects: Projects, search: Search, title: Output, context: Context): Output {
  const { name, project } = search
  const found = projects.find(search)
  if (found)
    return h(
      'a',
      { href: found.href },
      title || (found.title ?? (found.type.startsWith('std:') ? name : h('code', {}, name))),
    )
  if (projects.isComplete(search))
    context.report('unknown-reference', `No inventory${project ? ` of "${project}"` : ''} has "${name}".`, {
      unknown: { name },
    })
  return title || name
}
