// The markup that needs a Sphinx project's config.

import {
  type Directive,
  defineFeature,
  defineRole,
  type Feature,
  type Role,
  rule,
  splitTitle,
} from '#markmoor'
import { tableOfContents, withTitleId } from './contents.js'
import { type FragmentRules, findStep, linkStep } from './links.js'
import { findingSections, type SectionLabels } from './section-labels.js'

/** What the config says. */
export interface SphinxMarkupOptions {
  /** What `sub-ref` knows. */
  names: Record<string, string>
  /** The prefixes of other projects. */
  projects: string[]
  /** The way from the `root` option to the project's folder. */
  folder: string
  /** Whether `{{ name }}` is read. */
  substitutes: boolean
  /** Whether MyST's `colon_fence` is on. */
  colonFences: boolean
  fragments: FragmentRules
  /** The schemes of addresses that lead to other sites. */
  schemes: string[]
  /** With a depth of 0, no title is a label. */
  sectionLabels: SectionLabels
}

/** A colon fence with no name in braces makes a plain `div`, which shows no more than its body. */
const plainFence = rule.line({ starts: ':', pattern: /:{3,}[\w -]*/, run: () => undefined })

/** No inventory is read, so a name in another project gives a message, which `check` counts as not checked. */
function notingProjects(role: Role, projects: readonly string[]): Role {
  return {
    ...role,
    run(input, context) {
      const { target } = splitTitle({ ...input, spelling: 'myst' }, context)
      if (projects.some((project) => target.startsWith(`${project}:`)))
        context.report('unknown-reference', `"${target}" is in another project.`, {
          unknown: { name: target },
        })
      return role.run(input, context)
    },
  }
}

/** Sphinx counts an included path that starts with `/` from the project's folder. */
function countingFrom(folder: string, directive: Directive): Directive {
  const { declare, run } = directive
  const moved = <Input extends { args: readonly unknown[] }>(input: Input): Input => ({
    ...input,
    args: input.args.map((path) => (String(path).startsWith('/') ? `/${folder}${path}` : path)),
  })
  return {
    ...directive,
    ...(declare && { declare: (input, context) => declare(moved(input), context) }),
    run: (input, context) => run(moved(input), context),
  }
}

function changed<Definition>(
  table: Readonly<Record<string, Definition>>,
  names: RegExp,
  change: (definition: Definition, name: string) => Definition,
): Record<string, Definition> {
  const entries = Object.entries(table).filter(([name]) => names.test(name))
  return Object.fromEntries(entries.map(([name, definition]) => [name, change(definition, name)]))
}

/** The feature that follows the optional ones. */
export const sphinxMarkup: (options: SphinxMarkupOptions) => Feature = defineFeature<SphinxMarkupOptions>({
  name: 'sphinx',
  defaults: {
    names: {},
    projects: [],
    folder: '',
    fragments: { depth: 0, countsFromFirst: false, takesLabels: false },
    schemes: [],
    substitutes: false,
    colonFences: false,
    sectionLabels: { hasPrefix: false, depth: 0 },
  },
  setup: (
    { names, projects, folder, fragments, schemes, sectionLabels, substitutes, colonFences },
    settings,
    earlier,
  ) => ({
    roles: {
      ...changed(earlier.roles, /^(?:ref|doc|term|any)$/, (role, name) => {
        const findsTitles = sectionLabels.depth > 0 && (name === 'ref' || name === 'any')
        return notingProjects(findsTitles ? findingSections(role, sectionLabels) : role, projects)
      }),
      // The `roles` option could remove it too, but a page's front matter could not then bring it back.
      ...(!substitutes && { var: defineRole({ knows: () => false, run: ({ text }) => text }) }),
      'sub-ref': defineRole({
        content: 'verbatim',
        run: ({ text }) => (Object.hasOwn(names, text) ? String(names[text]) : `|${text}|`),
      }),
    },
    directives: {
      ...changed(earlier.directives, /^(?:literal)?include$/, (directive) => countingFrom(folder, directive)),
      ...changed(earlier.directives, /^contents$/, withTitleId),
      tableofcontents: tableOfContents,
    },
    rules: colonFences ? [plainFence] : [],
    link: linkStep(fragments, schemes),
    find: findStep(fragments, settings),
  }),
})
