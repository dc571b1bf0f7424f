import { h, type Rule } from '#markmoor'
import { schemeLinks } from '../shared/scheme-links.js'
import { linkOrReport } from './link.js'
import type { Projects } from './projects.js'

/** MyST's `inv:project:domain:kind#name`. Each part before the `#` may be left out, or hold a `*`. */
export function invLinks(projects: Projects): Rule {
  return schemeLinks('inv', (address, text, context) => {
    const hash = address.search(/#|$/)
    const [project, domain = '', ...kind] = address.slice(0, hash).split(':')
    const search = {
      name: address.slice(hash + 1),
      project: project && project !== '*' ? project : undefined,
      type: new RegExp(`^${wildcard(domain)}:${wildcard(kind.join(':'))}$`),
    }
    return linkOrReport(projects, search, text && context.parseInline(text).asTitle(), context)
  })
}

/** mystmd's `xref:project/page#name`. Without that project's inventory, the page and the name are its address. */
export function xrefLinks(projects: Projects): Rule {
  return schemeLinks('xref', (address, text, context) => {
    const [, project = '', page = '', name = ''] = /^([^/#]*)\/?([^#]*)#?(.*)$/s.exec(address) ?? []
    const title = text && context.parseInline(text).asTitle()
    const top = projects.urlOf(project)
    if (top === undefined) {
      const unknown = { name: `${project}:${name || page}` }
      context.report('unknown-reference', `No other project has the name "${project}".`, { unknown })
      return title || address
    }
    if (name && !page && projects.isComplete({ project }))
      return linkOrReport(projects, { name, project, type: /./ }, title, context)
    return h('a', { href: top + page + (name && `#${name}`) }, title || name || page || project)
  })
}

function wildcard(part: string): string {
  return part.replace(/[^\w*]/g, '\\$&').replace(/^$|\*+/g, '.*')
}
