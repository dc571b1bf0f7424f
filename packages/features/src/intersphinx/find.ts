import { type FeatureParts, h } from '#markmoor'
import { PYTHON_ROLES } from '../shared/python-roles.js'
import type { Projects } from './projects.js'

/** Finds a name in the inventories, for a link, `any` or the roles of `objects`. A page needs its project's prefix. */
export function finderOf(projects: Projects): NonNullable<FeatureParts['find']> {
  return (written, _page, role) => {
    const { name, project } = projects.split(written.replace(/\(\)$/, ''))
    const anyType = project === undefined ? '(?!std:doc).*' : '.*'
    const types = role?.startsWith('py:')
      ? `py:(?:${PYTHON_ROLES[role.slice('py:'.length)]})`
      : (role ?? anyType)
    const found = projects.find({ name, project, type: new RegExp(`^${types}$`) })
    if (!found) return undefined
    return {
      href: found.href,
      title: found.title ?? (found.type.startsWith('std:') ? name : h('code', {}, name)),
    }
  }
}
