import type { Rule } from '#markmoor'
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

function wildcard(part: string): string {
  return part.replace(/[^\w*]/g, '\\$&').replace(/^$|\*+/g, '.*')
}
