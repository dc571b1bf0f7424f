import {
  type Context,
  defineRole,
  didYouMean,
  h,
  type IndexedPage,
  pending,
  placeOf,
  type Role,
  type SiteView,
  siteView,
  splitTitle,
  textOf,
} from '#core'

/** A page of the site's index. */
export interface FoundPage extends IndexedPage {
  href(id?: string): string
}

/** The page at a path of the index. */
export function pageAt(site: SiteView, path: string): FoundPage {
  return { ...(site.index.pages[path] as IndexedPage), href: (id) => site.hrefOf(path, id) }
}

/** The page that a name means where it is written. Reports a name that means none. */
export function findPage(context: Context, name: string, line?: number): FoundPage | undefined {
  const site = context.state(siteView)
  const folder = placeOf(context).source.linkFolder
  const path = site?.findPage(name, folder)
  if (site && path !== undefined) return pageAt(site, path)
  const message = site
    ? `The site has no page "${name}".${didYouMean(site.suggestPage(name, folder))}`
    : `The page "${name}" cannot be found without the site option.`
  context.report('unknown-reference', message, { line })
  return undefined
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
        const found = findPage(context, name)
        return found ? h('a', { href: found.href() }, title ?? (found.title || name)) : (title ?? name)
      },
      textOf(title ?? name),
    )
  },
})
