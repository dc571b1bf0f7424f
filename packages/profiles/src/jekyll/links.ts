// What Jekyll's tags and filters, and jekyll-relative-links, do with a link.
import { dirname, join, posix } from 'node:path'
import type { LinkToFollow, Route } from '#site/public'
import { fieldsIn } from '../shared/fields.js'
import { ARGUMENT } from '../shared/templates.js'
import { isPage, pathFrom } from '../shared/tools.js'
import type { JekyllConfig } from './config.js'
import type { SiteFiles } from './files.js'

/** Where a link leads. In a tag, `attributes` is `baseurl` if the author has put the base before it. */
export function follow(link: LinkToFollow, config: JekyllConfig, files: SiteFiles): Route {
  const { path, syntax, tag, attributes, file } = link
  const { base, source, plugins, fields } = config
  if (tag === ARGUMENT) return { kind: 'unchecked', reason: 'an include or a plugin decides where it leads' }
  if (syntax === 'template' && (tag === 'link' || tag === 'post_url')) {
    const bases = Number(config.tagsAddBase) + Number(attributes === 'baseurl')
    if (base !== '/' && bases === 2)
      return {
        kind: 'broken',
        message: `Since Jekyll 4, ${tag} adds the base itself, so this link has it twice.`,
      }
    if (base !== '/' && bases === 0)
      return { kind: 'broken', message: `Before Jekyll 4, ${tag} needs {{ site.baseurl }} in front of it.` }
    const name = tag === 'link' ? path.replace(/^\//, '') : [...files.published.keys()].find(isPost(path))
    const route = routeTo(name, files)
    if (route) return route
    const why = files.leftOut.get(join(source, path))
    if (!why && config.hasOtherPlugins && !isPage(path) && tag === 'link')
      return { kind: 'unchecked', reason: 'a plugin may make that page' }
    const message = `Jekyll publishes no ${tag === 'link' ? 'file' : 'post'} "${path}"${why ? `: ${why}` : ''}.`
    return { kind: 'broken', message }
  }
  if (syntax === 'template')
    return { kind: 'url', path: attributes === 'baseurl' ? posix.join(base, path) : path }

  const isDocument = /(?:^|\/)_/.test(pathFrom(source, file))
  const isRewritten =
    syntax === 'markdown' &&
    plugins.has('jekyll-relative-links') &&
    (!isDocument || fieldsIn(fields, 'relative_links').collections === true)
  const name = pathFrom(source, join(path.startsWith('/') ? source : dirname(file), path))
  const route = isRewritten ? routeTo(name, files) : undefined
  const hint = isPage(path) && !isRewritten && 'Jekyll leaves it as it is. Use the tag link.'
  return route ?? { kind: 'url', path, ...(hint && { hint }) }
}

/** `post_url` takes a post's name without its extension, and may have the folders around `_posts` before it. */
function isPost(path: string): (name: string) => boolean {
  const wanted = path.replace(/^\//, '')
  return (name) =>
    name.includes('_posts/') &&
    [name.replace('_posts/', ''), posix.basename(name)].some((each) => each.replace(/\.\w+$/, '') === wanted)
}

function routeTo(name: string | undefined, { published, leftOut }: SiteFiles): Route | undefined {
  const found = published.get(name ?? '')
  if (!found) return undefined
  const isOwnPage = isPage(found.file) && !leftOut.has(found.file)
  return isOwnPage ? { kind: 'file', file: found.file } : { kind: 'url', path: found.url }
}
