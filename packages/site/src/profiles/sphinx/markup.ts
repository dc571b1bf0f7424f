// The markup that needs a Sphinx project's config, or all of its kinds of name.
import {
  contentsItems,
  type Directive,
  defineDirective,
  defineFeature,
  defineRole,
  type Feature,
  h,
  label,
  navigationName,
  pending,
  placeOf,
  type Role,
  reportUnknownReference,
  rule,
  siteView,
  splitAngleBrackets,
  splitTitle,
  textOf,
} from '#core'

/** What the config says. */
export interface SphinxMarkupOptions {
  /** Whether `{#id .class}` on a line of its own is read. */
  attributes?: boolean
  /** What `sub-ref` knows. */
  names?: Record<string, string>
  /** The prefixes of other projects. */
  projects?: string[]
  /** The way from the `root` option to the project's folder. */
  folder?: string
}

/** A link to whatever has a name: a label, a page or a term. */
const anyRole = defineRole({
  content: 'verbatim',
  run(input, context) {
    const { title, target } = splitTitle(input, context)
    return pending(
      (page) => {
        const site = context.state(siteView)
        const path = site?.findPage(target, placeOf(context).source.linkFolder)
        const found =
          site && path !== undefined
            ? { href: site.hrefOf(path), title: site.pageAt(path)?.title }
            : (page.find(target, 'label') ?? page.findAmong('term', target))
        if (found) return h('a', { href: found.href }, title ?? (page.titleOf(found) || target))
        reportUnknownReference(context, page, target)
        return h('code', {}, title ?? target)
      },
      textOf(title ?? target),
    )
  },
})

/** Shows the lists that the book's config gives the page. */
const tableOfContents = defineDirective({
  run(_input, context) {
    const site = context.state(siteView)
    const lists = site?.pageAt(site.path)?.toctrees?.filter(({ last }) => last) ?? []
    return lists.map(({ caption, entries }) =>
      h(
        'nav',
        { class: 'toctree-wrapper', 'aria-label': caption && navigationName(context, caption) },
        caption && h('p', { class: 'caption' }, caption),
        pending(() => {
          const items = contentsItems(site, entries, { titlesonly: true })
          return h(
            'ul',
            {},
            items.map(({ text, href }) => h('li', {}, href ? h('a', { href }, text) : text)),
          )
        }),
      ),
    )
  },
})

/** No inventory is read, so a name in another project gives a message, which `check` counts as not checked. */
function notingProjects(role: Role, projects: readonly string[]): Role {
  return {
    ...role,
    run(input, context) {
      const { target } = splitAngleBrackets(input.text)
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

/** The feature that follows the optional ones. */
export const sphinxMarkup: (options: SphinxMarkupOptions) => Feature = defineFeature<
  Required<SphinxMarkupOptions>
>({
  name: 'sphinx',
  defaults: { attributes: false, names: {}, projects: [], folder: '' },
  setup: ({ attributes, names, projects, folder }, _settings, earlier) => ({
    roles: {
      ...Object.fromEntries(
        Object.entries(earlier.roles)
          .filter(([name]) => /^(?:ref|doc|term)$/.test(name))
          .map(([name, role]) => [name, notingProjects(role, projects)]),
      ),
      any: earlier.roles.any ?? anyRole,
      'sub-ref': defineRole({
        content: 'verbatim',
        run: ({ text }) => (Object.hasOwn(names, text) ? String(names[text]) : `|${text}|`),
      }),
    },
    directives: {
      ...Object.fromEntries(
        Object.entries(earlier.directives)
          .filter(([name]) => /^(?:literal)?include$/.test(name))
          .map(([name, directive]) => [name, countingFrom(folder, directive)]),
      ),
      tableofcontents: tableOfContents,
    },
    rules: attributes
      ? [
          rule.line({
            starts: '{',
            pattern: /\{((?: *(?:[#.][\w:.-]+|[\w-]+=(?:"[^"]*"|[^\s"}]+))(?=[ }]))+) *\}/,
            run([, written = '']) {
              const marked = (mark: string) =>
                written.split(' ').flatMap((word) => (word.startsWith(mark) ? word.slice(1) : []))
              return label({ name: marked('#')[0], classes: marked('.') })
            },
          }),
        ]
      : [],
  }),
})
