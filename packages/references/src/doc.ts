import {
  type Context,
  defineRole,
  didYouMean,
  h,
  pending,
  placeOf,
  type Role,
  type SiteView,
  siteView,
  splitTitle,
  textOf,
} from '#core'

/** Reports a name that means no page where it is written. */
export function reportMissingPage(context: Context, name: string, line?: number): void {
  const site = context.state(siteView)
  const suggestion = site?.suggestPage(name, placeOf(context).source.linkFolder)
  const message = site
    ? `The site has no page "${name}".${didYouMean(suggestion)}`
    : `The page "${name}" cannot be found without the site option.`
  context.report('unknown-reference', message, { line, unknown: { name, suggestion, isPage: true } })
}

/** Sphinx stops at the site's top where a name climbs above it. */
function fromTop(site: SiteView, name: string): string {
  return `/${site.resolve(name).replace(/^(?:\.\.\/)+/, '')}`
}

/** A link to another page, with its title as the text. */
export const docRole: Role = defineRole({
  content: 'verbatim',
  aliases: ['std:doc'],
  run(input, context) {
    if (input.text.startsWith('!')) return input.text.slice(1)
    const { title, target } = splitTitle(input, context)
    const name = context.substitute(target)
    // Pending, so that a heading's id is the same with the index as it was when the index was made.
    return pending(
      () => {
        const site = context.state(siteView)
        // In an included file, Sphinx counts from the page.
        const path =
          site?.findPage(name, placeOf(context).source.linkFolder) ?? site?.findPage(fromTop(site, name))
        if (site && path !== undefined)
          return h('a', { href: site.hrefOf(path) }, title ?? (site.pageAt(path)?.title || name))
        reportMissingPage(context, name)
        return title ?? name
      },
      textOf(title ?? name),
    )
  },
})
