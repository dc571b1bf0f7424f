import { check, defineFeature, type Feature } from '#markmoor'
import { finderOf } from './find.js'
import { invLinks, xrefLinks } from './inv-links.js'
import { type Inventory, Projects } from './projects.js'
import { projectRoles } from './roles.js'

export type { Inventory }

/** The options of `intersphinx`. */
export interface IntersphinxOptions {
  /** Other Sphinx projects, by the prefix that pages use for them. */
  inventories?: Readonly<Record<string, Inventory>>
}

const bytes = check.that('the bytes of an objects.inv', (value) => value instanceof Uint8Array)

/** Links into other Sphinx projects, through inventories that the site gives, and Python's roles. */
export const intersphinx: (options?: IntersphinxOptions) => Feature = /* @__PURE__ */ defineFeature<
  Required<IntersphinxOptions>
>({
  name: 'intersphinx',
  defaults: { inventories: {} },
  checks: { inventories: check.recordOf(check.shape({ url: check.string, data: bytes }, ['url'])) },
  setup({ inventories }, _settings, earlier) {
    const projects = new Projects(inventories)
    return {
      roles: projectRoles(projects, earlier.roles),
      rules: [invLinks(projects), xrefLinks(projects)],
      find: finderOf(projects),
    }
  },
})
